//! The state of each screen: a struct of bytes, its layers in flash, and its functions.

mod items;
mod layers;
mod rows;
mod touch;

use std::collections::BTreeMap;
use std::fmt::Write;

use lcd_input::Place;

use self::items::Item;
use self::layers::{Layers, layer_name};
use super::figures::Scalar;
use super::names::word;
use super::strings::{language_check, language_parameter};
use super::syntax::{Function, by_language, doc_comment};
use super::unit::Unit;
use crate::ir::state::{Medium, State};

/// The expression for a state's language, in a function that has the parameter `state`.
const LANGUAGE: &str = "state->bytes[LCDRT_LANGUAGE]";

/// Whether a function changes its state.
#[derive(Clone, Copy, PartialEq)]
enum Access {
    Reads,
    Writes,
}

/// A function of a state. Its name is without the screen's, and the state is not yet a parameter.
type Method = (Access, Function);

pub(super) fn write(unit: &mut Unit<'_>) {
    let states = &unit.project.states;
    // Screens that show one menu share its events.
    let menus: BTreeMap<_, _> = states
        .iter()
        .flat_map(State::menus)
        .map(|(item, table)| (&item.name.value, (item, table)))
        .collect();
    menus.into_values().for_each(|(item, table)| rows::events(unit, item, table));
    let mut layers = Layers::new(states);
    for state in states {
        unit.heading(&format!("The screen \"{}\"", state.name));
        screen(unit, &mut layers, state);
    }
}

fn screen<'a>(unit: &mut Unit<'_>, layers: &mut Layers<'a>, state: &'a State) {
    let assets = &unit.project.assets;
    let place =
        assets.iter().find(|asset| asset.name == state.name).and_then(|asset| asset.place.as_ref());
    let type_name = unit.names.lower(&format!("{}_state", word(&state.name)), place);
    let summary = format!(
        "The values of the screen \"{}\". All zeros is the screen as the manifest has it, so a static one needs no setting up.",
        state.name
    );
    let _ = writeln!(
        unit.header,
        "\n{}typedef struct {{\n    uint8_t bytes[{}];\n}} {type_name};",
        doc_comment(&summary, None),
        state.size
    );
    unit.demands.hold(Scalar::Offset, state.size as i64);
    let screens = layers.define(unit, state);

    let add = |unit: &mut Unit<'_>, methods: Vec<Method>, place: Option<&Place>| {
        for (access, function) in methods {
            let constness = if access == Access::Reads { "const " } else { "" };
            let name = format!("{}_{}", word(&state.name), function.name);
            unit.function(
                &Function { name, ..function }
                    .taking_first(&format!("{constness}{type_name} *state")),
                place,
            );
        }
    };
    let own = own_methods(unit, state, &by_language(LANGUAGE, &screens));
    add(unit, own, place);
    for item in &state.items {
        let methods = Item::new(state, item).methods(unit);
        add(unit, methods, Some(&item.name.place));
    }
    let touch = touch::methods(unit, state);
    add(unit, touch, place);
}

/// `screen` is an expression for the record of its screen.
fn own_methods(unit: &Unit<'_>, state: &State, screen: &str) -> Vec<Method> {
    let sender = match state.medium {
        Medium::Dots => "lcdrt_send_changes",
        Medium::Cells { .. } => "lcdrt_send_cell_changes",
    };
    let mut summary =
        "Brings the glass in step with it: everything the first time, and then what has changed."
            .to_owned();
    let (mut parameters, mut body) = (Vec::new(), "lcdrt_easel easel;\n".to_owned());
    let mut send = format!("{sender}(&easel, {screen}, state->bytes)");
    if state.list().is_some() {
        summary += "\n\n`row_text` is a `const char *f(uint16_t index, void *context)` that gives the text of a row of the list. It is called many times.";
        parameters = vec!["lcd_row_text row_text", "void *context"];
        body += "lcdrt_lend(&easel, row_text, context);\n";
        send = format!("lcdrt_end_loan(&easel, {send})");
    }
    let _ = write!(body, "return {send};");
    let mut functions = vec![
        Function::new(summary, "lcd_result", "send", &parameters, body),
        Function::new(
            "Makes it as the manifest has it, with no values.",
            "void",
            "reset",
            &[],
            "lcdrt_reset(state->bytes, sizeof state->bytes);",
        ),
        Function::new(
            "Has its next send cover the whole glass, as is needed after drawing over it.",
            "void",
            "invalidate",
            &[],
            "state->bytes[LCDRT_TURN] = 0;",
        ),
    ];
    if !unit.project.languages.is_empty() {
        let own = if state.is_translated {
            "lcdrt_translate(state->bytes, (uint8_t)language);\n"
        } else {
            "(void)state;\n"
        };
        let body = language_check(unit) + own + &rows::follow_language(state) + "return LCD_OK;";
        functions.push(Function::new(
            "Shows it in a language. Its values stay.",
            "lcd_result",
            "translate",
            &[&language_parameter(unit)],
            body,
        ));
    }
    functions.into_iter().map(|function| (Access::Writes, function)).collect()
}

/// A pointer to the `lcdrt_layer` of the layer with this index.
fn place_of(state: &State, layer: usize) -> String {
    format!("&{}.{}", layer_name(state, layer), layers::base_member(&state.layers[layer].kind))
}

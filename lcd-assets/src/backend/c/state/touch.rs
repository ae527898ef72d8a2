//! From a dot to the button or the row under it.

use std::fmt::Write;

use super::items::Item;
use super::rows::event_of;
use super::{Access, Method};
use crate::backend::c::names::word;
use crate::backend::c::syntax::{Function, doc_comment};
use crate::backend::c::unit::{Enumerator, Unit};
use crate::ir::state::{State, StateItem, Takes};
use crate::style::Ink;

fn event_name(state: &State, item: &StateItem) -> String {
    format!("{}_touched_{}", word(&state.name), word(&item.name.value))
}

fn events(unit: &mut Unit<'_>, state: &State, touchables: &[&StateItem]) {
    let mut members = Vec::new();
    for item in touchables.iter().rev() {
        let summary = match item.takes {
            Takes::Touches => format!("The button \"{}\".", item.name.value),
            Takes::Keys | Takes::Rows => {
                format!("A row of \"{}\", which now has the cursor.", item.name.value)
            }
            _ => continue,
        };
        let value = event_of(members.len());
        members.push(Enumerator { summary, name: event_name(state, item), value });
    }
    let members = unit.enumerators(&members, touchables.first().map(|item| &item.name.place));
    let _ =
        writeln!(unit.header, "\n{}{members};", doc_comment("What a touch has landed on.", None));
}

pub(super) fn methods(unit: &mut Unit<'_>, state: &State) -> Vec<Method> {
    let touchables = state.touchables();
    if touchables.is_empty() {
        return Vec::new();
    }
    events(unit, state, &touchables);
    let holds = |item| format!("lcdrt_holds({}, x, y)", Item::new(state, item).place());
    let (mut branches, mut looks, mut releases) =
        (Vec::new(), String::new(), "(void)state;\n".to_owned());
    for &item in &touchables {
        let (own, event) = (
            Item::new(state, item),
            format!("{}_{}", unit.prefix, event_name(state, item)).to_uppercase(),
        );
        let found = match item.takes {
            Takes::Touches => format!("found = {event};"),
            Takes::Keys => format!(
                "if (lcdrt_point_menu({}, y, &index)) found = {event};",
                own.arguments(".menu")
            ),
            Takes::Rows => format!(
                "if (lcdrt_point_list({}, y, &index)) found = {event};",
                own.arguments(".base")
            ),
            _ => "/* An overlay covers what is under it. */".to_owned(),
        };
        let overlay = item.overlay.as_ref().and_then(|overlay| state.item(overlay));
        let conditions: Vec<_> = overlay.into_iter().chain([item]).map(holds).collect();
        branches.push(format!("if ({}) {{\n    {found}\n}}", conditions.join(" && ")));
        if let Takes::Touches = item.takes {
            let rests_inverted = state.layer_of(item, 0).place.ink == Ink::Clears;
            let comparison = if rests_inverted { "!=" } else { "==" };
            let _ = writeln!(
                looks,
                "lcdrt_set_flag({}, LCDRT_INVERTED, found {comparison} {event});",
                own.place()
            );
            let _ = writeln!(
                releases,
                "lcdrt_set_flag({}, LCDRT_INVERTED, {rests_inverted});",
                own.place()
            );
        }
    }
    let touch = Function::new(
        "What lies under a dot, or LCD_NOTHING. A button there is shown pressed and no other is. A row there gets the cursor, and its index goes to `row` unless that is NULL.",
        "lcd_event",
        "touch",
        &["uint16_t x", "uint16_t y", "uint16_t *row"],
        format!(
            "lcd_event found = LCD_NOTHING;\nuint16_t index = 0;\n{}\n{looks}if (row != NULL) *row = index;\nreturn found;",
            branches.join(" else ")
        ),
    );
    vec![
        (Access::Writes, touch),
        (
            Access::Writes,
            Function::new("Shows no button pressed.", "void", "release", &[], releases),
        ),
    ]
}

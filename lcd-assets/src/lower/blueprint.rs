//! From what the lowerings have drawn to the states of all screens.

use std::collections::HashMap;

use lcd_input::{Diagnostic, Spanned};
use lcd_target::{Layer, compress};

use super::assembly::{Assembly, Proof, ProofPurpose, Row};
use super::cells::{self, CellPlan};
use super::dots::{Drawing, Library, Placing, stack_tables};
use super::lowering::Lowering;
use super::names::check_identifier;
use crate::ir::state::{Medium, State, Takes};
use crate::name::constant_name;
use crate::replay::Live;

/// What a screen's state is made from, in one language.
pub(super) enum Blueprint {
    Dots(Vec<Drawing>, Placing),
    Cells(CellPlan),
}

/// A screen in each language, or in the first alone if nothing in it is translated.
pub(super) struct Blueprints {
    pub name: Spanned<String>,
    /// Whether it has anything that constants cannot do.
    pub needs_state: bool,
    pub languages: Vec<Blueprint>,
}

impl Blueprints {
    fn drawings(&self) -> impl Iterator<Item = &[Drawing]> {
        self.languages.iter().filter_map(|blueprint| match blueprint {
            Blueprint::Dots(drawings, _) => Some(drawings.as_slice()),
            Blueprint::Cells(_) => None,
        })
    }

    fn cell_plans(&self) -> impl Iterator<Item = &CellPlan> {
        self.languages.iter().filter_map(|blueprint| match blueprint {
            Blueprint::Cells(plan) => Some(plan),
            Blueprint::Dots(..) => None,
        })
    }
}

/// The states of `screens`, which have no errors. One that is too large is an error only if its
/// screen needs it.
pub(super) fn states(lowering: &Lowering<'_>, screens: &[Blueprints]) -> Vec<State> {
    let library = Library::new(screens.iter().flat_map(Blueprints::drawings));
    let mut states = Vec::new();
    for (screen, number) in screens.iter().zip(1..=u16::MAX) {
        match assemble(lowering, &library, screen, number) {
            Ok(assembly) => {
                check(lowering, &assembly);
                check_rows(lowering, &assembly);
                states.push(assembly.state);
            }
            Err(error) if screen.needs_state => lowering.cx.report(error.or_at(&screen.name.place)),
            Err(_) => {}
        }
    }
    states
}

fn assemble(
    lowering: &Lowering<'_>,
    library: &Library,
    screen: &Blueprints,
    number: u16,
) -> Result<Assembly, Diagnostic> {
    let (target, place) = (lowering.target, &screen.name.place);
    let (medium, tables): (_, Vec<(Vec<Row>, Vec<u8>)>) = match screen.languages.first() {
        Some(&Blueprint::Dots(_, placing)) => {
            let drawings: Vec<_> = screen.drawings().collect();
            let tables = stack_tables(target.graphics_layer(place)?, library, &drawings, placing)?;
            let entry = compress(&lowering.enter(Layer::Graphics), lowering.manifest.optimize);
            (Medium::Dots, tables.into_iter().map(|rows| (rows, entry.clone())).collect())
        }
        _ => {
            let plans: Vec<_> = screen.cell_plans().collect();
            let tables = cells::stack_tables(&plans)?.into_iter().zip(&plans);
            let blank = target.text_layer(place)?.blank;
            (
                Medium::Cells { blank },
                tables.map(|(rows, plan)| (rows, plan.program.clone())).collect(),
            )
        }
    };
    let mut assembly = Assembly::new(State {
        name: screen.name.value.clone(),
        number,
        size: 0,
        is_required: screen.needs_state,
        is_translated: screen.languages.len() > 1,
        medium,
        layers: Vec::new(),
        tables: Vec::new(),
        items: Vec::new(),
    });
    assembly.add_tables(tables)?;
    Ok(assembly)
}

/// Reports the names that give no identifier, and the values of the manifest that the runtime refuses.
fn check(lowering: &Lowering<'_>, Assembly { state, proofs, .. }: &Assembly) {
    for (item, proofs) in state.items.iter().zip(proofs) {
        lowering.cx.ok(check_identifier(&item.name.value, Some(&item.name.place)));
        for Proof { value, purpose } in proofs {
            let (noun, language) = match *purpose {
                // It has been tried on the item's constant.
                ProofPurpose::Sample if !state.is_required => continue,
                ProofPurpose::Sample => ("sample", 0),
                ProofPurpose::Phrase(language) => ("string", language),
            };
            if let Err(refusal) = Live::new(state, language).set(item, Some(&value.value)) {
                let error =
                    Diagnostic::error(format!("this {noun} cannot be shown: {}", refusal.problem));
                let as_key = |example| format!("write, for example, `sample = \"{example}\"`");
                let help = refusal.example.map_or(refusal.help, as_key);
                let error = error.at(&value.place, "").at(&item.name.place, "in this item");
                lowering.cx.report(error.help(help));
            }
        }
    }
}

/// Reports what keeps a screen's menus, lists and buttons from getting their methods and types.
fn check_rows(lowering: &Lowering<'_>, Assembly { state, parts, .. }: &Assembly) {
    let cx = lowering.cx;
    let mut taken: HashMap<_, _> =
        state.items.iter().map(|item| (constant_name(&item.name.value), &item.name)).collect();
    for name in parts {
        cx.ok(check_identifier(&name.value, Some(&name.place)));
        let identifier = constant_name(&name.value);
        if identifier == "CLOSED" {
            let error =
                Diagnostic::error("every menu has an event with this name").at(&name.place, "");
            cx.report(error.help("rename the row"));
        } else if let Some(first) = taken.insert(identifier, name) {
            cx.report(
                Diagnostic::error(format!(
                    "two things on the screen `{}` are called `{}`",
                    state.name, name.value
                ))
                .at(&name.place, "this is the second")
                .at(&first.place, "this is the first")
                .help("rename one of them"),
            );
        }
    }
    if let Some(second) = state.items.iter().filter(|item| matches!(item.takes, Takes::Rows)).nth(1)
    {
        let error = Diagnostic::error("a screen has at most one list").at(&second.name.place, "");
        cx.report(error.help("give this one a screen of its own"));
    }
    let events = state.menus().map(|(item, _)| format!("{}_event", item.name.value));
    let types: Vec<_> =
        events.chain(state.touchables().first().map(|_| format!("{}_touch", state.name))).collect();
    for screen in &lowering.manifest.screens {
        if types.iter().any(|name| constant_name(name) == constant_name(&screen.name.value)) {
            let error = Diagnostic::error(format!(
                "the screen `{}` needs a type with this name",
                state.name
            ));
            cx.report(error.at(&screen.name.place, "").help("rename this screen"));
        }
    }
}

//! From what the lowerings have drawn to the states of all screens.

use lcd_input::{Diagnostic, Spanned};
use lcd_target::{Layer, compress};

use super::assembly::{Assembly, Row};
use super::cells::{self, CellPlan};
use super::dots::{Drawing, Library, Placing, stack_tables};
use super::lowering::Lowering;
use super::state_checks;
use crate::ir::state::{Medium, State};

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
                state_checks::check(lowering, &assembly);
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

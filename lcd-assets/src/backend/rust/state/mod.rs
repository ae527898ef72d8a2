//! The module `lcd_screens`, with a type for the state of each screen.
//!
//! The module holds only the types, so that it needs no name from around it. Their layers and
//! methods are in a block that adds no name.

mod layers;
mod lists;
mod menus;
mod methods;
mod touch;

use std::collections::BTreeMap;
use std::fmt::Write;

use self::layers::Statics;
use super::docs::doc_comment;
use super::literal::indented;
use super::tables::SharedTables;
use crate::ir::Project;
use crate::ir::state::State;
use crate::name::type_name;

const LIVE: &str = "::lcd_runtime::format::live";
const OPTION: &str = "::core::option::Option";
/// The casts are of the indices of options, which are small.
const QUIET: &str = "\
    #[allow(dead_code, non_snake_case, clippy::let_and_return, clippy::if_same_then_else)]\n\
    #[allow(clippy::match_same_arms, clippy::unused_self)]\n\
    #[allow(clippy::cast_sign_loss, clippy::cast_possible_truncation, clippy::cast_possible_wrap)]";

/// Where firmware finds the type of a screen.
pub(super) fn path(screen: &str) -> String {
    format!("lcd_screens::{}", type_name(screen))
}

/// `None` for a project with no screens.
pub(super) fn states(project: &Project, shared: &SharedTables<'_>) -> Option<String> {
    project.states.first()?;
    let mut types: Vec<_> = project.states.iter().map(state_type).collect();
    types.extend(project.states.iter().filter_map(touch::touch_type));
    let (mut statics, mut implementations) = (Statics::new(shared, &project.states), String::new());
    for state in &project.states {
        statics.add(state);
        let _ = write!(implementations, "\n{}", methods::implementation(state, &project.languages));
    }
    // Screens that show one menu share its events.
    let tables: BTreeMap<_, _> = project
        .states
        .iter()
        .flat_map(State::menus)
        .map(|(item, table)| (&item.name.value, table))
        .collect();
    for (menu, table) in tables {
        types.push(menus::event_type(menu, table));
        let _ = write!(implementations, "\n{}", menus::event_decoder(menu, table));
    }
    Some(format!(
        "/// The state of each screen. Set its items, and send its `changes()`.\n\
         #[allow(dead_code, non_camel_case_types)]\npub mod lcd_screens {{\n{}}}\n\n\
         {QUIET}\nconst _: () = {{\n{}}};\n",
        indented(&types.join("\n")),
        indented(&(statics.into_source() + &implementations)),
    ))
}

fn state_type(state: &State) -> String {
    let (size, flash) = (state.size, state.flash_size());
    let summary = format!(
        "The state of the screen \"{}\".\n\n{size} bytes of RAM, and {flash} bytes of flash if used.",
        state.name
    );
    format!(
        "{}#[derive(Debug)]\npub struct {} {{\n    #[doc(hidden)]\n    pub(super) bytes: [u8; {size}],\n}}\n",
        doc_comment(&summary),
        type_name(&state.name),
    )
}

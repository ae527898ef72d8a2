//! From a dot to the button or the row under it.

use std::fmt::Write;

use super::OPTION;
use super::methods::{Method, Methods};
use crate::backend::rust::docs::doc_comment;
use crate::backend::rust::literal::indented;
use crate::ir::state::{State, StateItem, Takes};
use crate::name::type_name;
use crate::style::Ink;

fn touch_name(state: &State) -> String {
    type_name(&format!("{}_touch", state.name))
}

/// For the module of the states. `None` if nothing on the screen can be touched.
pub(super) fn touch_type(state: &State) -> Option<String> {
    let mut variants = String::new();
    for StateItem { name, takes, .. } in state.touchables().into_iter().rev() {
        let (summary, field) = match takes {
            Takes::Touches => (format!("The button \"{}\".", name.value), ""),
            Takes::Keys | Takes::Rows => (
                format!("The row of \"{}\" with this index, which now has the cursor.", name.value),
                "(usize)",
            ),
            _ => continue,
        };
        let _ = writeln!(variants, "{}{}{field},", doc_comment(&summary), type_name(&name.value));
    }
    (!variants.is_empty()).then(|| {
        format!(
            "{}#[derive(Clone, Copy, Debug, PartialEq, Eq)]\n#[allow(clippy::enum_variant_names, clippy::upper_case_acronyms)]\npub enum {} {{\n{}}}\n",
            doc_comment(&format!("What a touch has landed on, on the screen \"{}\".", state.name)),
            touch_name(state),
            indented(&variants),
        )
    })
}

pub(super) fn methods(state: &State) -> Vec<Method> {
    let touchables = state.touchables();
    if touchables.is_empty() {
        return Vec::new();
    }
    let touch = format!("lcd_screens::{}", touch_name(state));
    let holds = |item| format!("{}.holds(&self.bytes, x, y)", Methods::new(state, item).place());
    let (mut search, mut looks, mut releases) = (String::new(), String::new(), String::new());
    for &item in &touchables {
        let methods = Methods::new(state, item);
        let variant = format!("{touch}::{}", type_name(&item.name.value));
        let found = match item.takes {
            Takes::Touches => format!("{OPTION}::Some({variant})"),
            Takes::Keys => {
                format!("{}.point(&mut self.bytes, y).map({variant})", methods.controls())
            }
            Takes::Rows => {
                format!("{}.list().point(&mut self.bytes, y).map({variant})", methods.layer())
            }
            // An overlay, which covers what is under it.
            _ => format!("{OPTION}::None"),
        };
        let overlay = item.overlay.as_ref().and_then(|overlay| state.item(overlay));
        let conditions: Vec<_> = overlay.into_iter().chain([item]).map(holds).collect();
        let _ = write!(search, "if {} {{\n    {found}\n}} else ", conditions.join(" && "));
        if let Takes::Touches = item.takes {
            let place = methods.place();
            let rests_inverted = state.layer_of(item, 0).place.ink == Ink::Clears;
            let comparison = if rests_inverted { "!=" } else { "==" };
            let _ = writeln!(looks, "{place}.invert(&mut self.bytes, found {comparison} {found});");
            let _ = writeln!(releases, "{place}.invert(&mut self.bytes, {rests_inverted});");
        }
    }
    let body = format!(
        "let (x, y) = (x.into(), y.into());\nlet found = {search}{{\n    {OPTION}::None\n}};\n{looks}found"
    );
    let touch = Method::new(
        "What lies under a dot. A button there is shown pressed and no other is; a row there gets the cursor.",
        format!("touch(&mut self, x: u16, y: u16) -> {OPTION}<{touch}>"),
        body,
    );
    let release = Method::new("Shows no button pressed.", "release(&mut self)", releases);
    vec![touch, release]
}

//! What can be checked only once a screen's state is whole: its names, and the values that it must show.

use std::collections::HashMap;

use lcd_input::Diagnostic;

use super::assembly::{Assembly, Proof, ProofPurpose};
use super::lowering::Lowering;
use super::names::check_identifier;
use crate::ir::state::Takes;
use crate::name::constant_name;
use crate::replay::Live;

pub(super) fn check(lowering: &Lowering<'_>, assembly: &Assembly) {
    check_items(lowering, assembly);
    check_rows(lowering, assembly);
}

/// Reports the names that give no identifier, and the values of the manifest that the runtime refuses.
fn check_items(lowering: &Lowering<'_>, Assembly { state, proofs, .. }: &Assembly) {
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

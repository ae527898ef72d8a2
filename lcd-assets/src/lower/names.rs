//! Checks that users' names give identifiers.

use std::collections::HashMap;

use lcd_input::{Context, Diagnostic, Place};

use super::lowering::Output;
use crate::name::constant_name;

/// Reports names that give no identifier, or the same one as another.
pub(super) fn check(cx: &Context, output: &Output) {
    let assets =
        output.assets.iter().map(|asset| (constant_name(&asset.name), asset.place.as_ref()));
    let constants =
        output.constants.iter().map(|plain| (constant_name(&plain.name), Some(&plain.place)));
    let mut taken: HashMap<String, Option<&Place>> = HashMap::new();
    let mut blamed = Vec::new();
    for (identifier, place) in assets.chain(constants) {
        let error = if let Some(first) = taken.get(&identifier) {
            let error = Diagnostic::error(format!("two names give the constant `{identifier}`"));
            let error =
                place.iter().fold(error, |error, place| error.at(place, "this is the second"));
            match first {
                Some(first) => error.at(first, "this is the first").help("rename one of them"),
                None => error.note("every project has that constant").help("rename this one"),
            }
        } else if !is_usable(&identifier) {
            let error = Diagnostic::error("this name gives no identifier");
            let error = place.iter().fold(error, |error, place| error.at(place, ""));
            error.help("use Latin letters, digits, `-` and `_`, such as `boot-logo`")
        } else {
            taken.insert(identifier, place);
            continue;
        };
        // One name gives several constants, and should give one error.
        let span = place.map(|place| place.span.clone());
        if !blamed.contains(&span) {
            blamed.push(span);
            cx.report(error);
        }
    }
}

fn is_usable(identifier: &str) -> bool {
    let is_reserved = identifier.starts_with("__LCD");
    identifier.is_ascii() && identifier.contains(|c: char| c != '_') && !is_reserved
}

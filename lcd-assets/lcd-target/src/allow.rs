//! The `allow` key, which silences warnings by name.

use lcd_input::{Diagnostic, FromValue, Spanned, Table, Warning, suggest};
use lcd_sim::{Rule, Severity};

/// Reads `allow` from a manifest or a module.
pub(crate) fn read_allow(table: &Table<'_>) {
    let cx = table.cx;
    let of_models = || Rule::all().filter(|rule| rule.severity() == Severity::Warning);
    let warnings =
        || of_models().map(Rule::name).chain(Warning::ALL.iter().map(|warning| warning.name()));
    let items = table.value("allow").map_or(&[][..], |value| value.one_or_many());
    for typed in items.iter().filter_map(|item| cx.ok(Spanned::<String>::from_value(item))) {
        let name = typed.value.trim().to_ascii_lowercase().replace('_', "-");
        if warnings().any(|warning| warning == name) {
            cx.allow(&name);
        } else if let Some(rule) = Rule::named(&name) {
            let error = Diagnostic::error(format!("`{name}` is an error, and cannot be allowed"));
            let help = "mend the init, or the module key that it contradicts";
            cx.report(error.at(&typed.place, "").note(rule.summary()).help(help));
        } else {
            let error = Diagnostic::error(format!("there is no warning called `{}`", typed.value));
            cx.report(error.at(&typed.place, "").help(suggest(&name, warnings())));
        }
    }
}

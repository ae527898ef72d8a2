//! Diagnostics as the text of a compiler message.

use std::env;

use lcd_input::{Diagnostic, InitCommand, Operands, Severity, Spelling};

/// A macro takes options as a manifest does, but the commands of an init as calls.
pub(crate) struct MacroSpelling;

impl Spelling for MacroSpelling {
    fn command(&self, InitCommand { name, operands }: &InitCommand) -> String {
        match operands {
            Operands::None => name.clone(),
            _ => format!("{name}({operands})"),
        }
    }
}

/// For a mistake in a file: with the lines quoted.
pub(crate) fn with_source(diagnostic: &Diagnostic) -> String {
    let diagnostic = rule_note(diagnostic).into_iter().fold(diagnostic.clone(), Diagnostic::note);
    diagnostic.render_for_rustc(&env::current_dir().unwrap_or_default())
}

/// For a mistake in the arguments. `excerpt` is the piece of a string at fault, and its line.
pub(crate) fn at_token(diagnostic: &Diagnostic, excerpt: Option<(&str, &str)>) -> String {
    let mut lines = vec![diagnostic.problem().to_owned()];
    if let Some((piece, line)) = excerpt {
        let within = if piece == line { String::new() } else { format!(" in `{line}`") };
        lines.push(format!("note: at `{piece}`{within}"));
    }
    lines.extend(diagnostic.remarks());
    lines.extend(rule_note(diagnostic).map(|note| format!("note: {note}")));
    lines.join("\n")
}

/// For a warning about the arguments of a macro that takes no `allow`.
pub(crate) fn without_rule(diagnostic: &Diagnostic) -> String {
    [diagnostic.problem().to_owned()]
        .into_iter()
        .chain(diagnostic.remarks())
        .collect::<Vec<_>>()
        .join("\n")
}

fn rule_note(diagnostic: &Diagnostic) -> Option<String> {
    diagnostic.rule().map(|rule| match diagnostic.severity() {
        Severity::Error => format!("this breaks the rule `{rule}`"),
        Severity::Warning => format!("`allow = [\"{rule}\"]` silences this"),
    })
}

//! What the two output streams can show.

use std::io::{self, IsTerminal, Write};

use anstream::stream::RawStream;
use anstream::{AutoStream, ColorChoice};
use lcd_input::{Report, Styling};

/// Colour on a terminal, unless `NO_COLOR` or `CLICOLOR_FORCE` says otherwise.
pub fn styling(stream: impl RawStream) -> Styling {
    match AutoStream::auto(stream).current_choice() {
        ColorChoice::Never | ColorChoice::Auto => Styling::Plain,
        ColorChoice::Always | ColorChoice::AlwaysAnsi => Styling::Colour,
    }
}

/// Whether `stream` is a terminal on which what was written can be erased again.
pub fn can_redraw(stream: &impl IsTerminal) -> bool {
    stream.is_terminal() && std::env::var_os("TERM").is_none_or(|term| term != "dumb")
}

/// The columns of `stream`, if it is a terminal.
pub fn columns() -> Option<usize> {
    terminal_size::terminal_size_of(io::stdout()).map(|(width, _)| width.0.into())
}

/// Prints errors and warnings.
pub fn report(report: &Report) {
    if !report.diagnostics().is_empty() {
        say(&report.render(styling(io::stderr())));
    }
}

/// Says which function of a vendor's source was read, since a file may hold several.
pub fn name_init(function: Option<&str>) {
    if let Some(function) = function {
        say(&format!("note: the init is read from `{}`", printable(function)));
    }
}

/// Prints a line that is no result. If nobody reads it, there is nobody to tell either.
pub fn say(line: &str) {
    let _ = writeln!(io::stderr(), "{line}");
}

/// Keeps control codes in users' names away from the terminal.
pub fn printable(text: &str) -> String {
    text.replace(char::is_control, "\u{FFFD}")
}

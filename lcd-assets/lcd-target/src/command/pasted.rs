//! Bytes in trace notation, with the place of each.

use lcd_input::{Context, Diagnostic, Place, Spanned};
use lcd_sim::Trace;

/// Text in trace notation, and what it holds.
#[derive(Clone, Debug)]
pub struct Pasted {
    text: Spanned<String>,
    /// The transfers and marks.
    pub trace: Trace,
}

impl Pasted {
    /// Reports what is not trace notation.
    pub fn parse(cx: &Context, text: Spanned<String>) -> Option<Self> {
        match Trace::parse(&text.value) {
            Ok(trace) => Some(Self { text, trace }),
            Err(errors) => {
                for error in errors {
                    let place = place_in(&text, error.span());
                    cx.report(Diagnostic::error(error.problem()).at(&place, "").help(error.help()));
                }
                None
            }
        }
    }

    /// Where a transfer was typed.
    pub fn place(&self, transfer: usize) -> Option<Place> {
        Some(place_in(&self.text, self.trace.span(transfer)?))
    }
}

/// Finds a part of a TOML string, or of a whole file, in what was typed.
fn place_in(text: &Spanned<String>, part: std::ops::Range<usize>) -> Place {
    let typed = text.place.text();
    if typed.len() == text.value.len() {
        return text.place.part(part);
    }
    // A trace on one line has `\n` between its operations, which is one byte longer than it reads.
    let before = text.value.get(..part.start).unwrap_or_default();
    let start = 1 + part.start + before.matches('\n').count();
    let is_on_one_line = !typed.starts_with("\"\"\"") && !typed.starts_with("'''");
    if is_on_one_line && typed.get(1..start) == Some(&before.replace('\n', "\\n")) {
        return text.place.part(start..start + part.len());
    }
    text.place_of(part)
}

//! Diagnostics as text.

use std::ops::Range;
use std::path::Path;

use annotate_snippets::{AnnotationKind, Group, Level, Origin, Renderer, Snippet};

use super::{Diagnostic, ManifestSpelling, Severity};
use crate::source::Place;

/// Longer lines are named by number and not quoted, since laying them out takes seconds.
const MAX_QUOTED_BYTES: usize = 1 << 13;

/// Whether text for a terminal may hold colour codes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Styling {
    /// It may not.
    Plain,
    /// It may.
    Colour,
}

impl Diagnostic {
    /// The whole message, with the lines at fault quoted.
    pub fn render(&self, styling: Styling) -> String {
        let level = match self.severity() {
            Severity::Error => Level::ERROR,
            Severity::Warning => Level::WARNING,
        };
        let mut title = level.primary_title(self.problem());
        if let Some(rule) = self.rule() {
            title = title.id(rule);
        }
        let renderer = match styling {
            Styling::Plain => Renderer::plain(),
            Styling::Colour => Renderer::styled(),
        };
        renderer.render(&[self.with_details(Group::with_title(title), Path::new(""))])
    }

    /// The message for `rustc` to show, which says "error" itself. Files are named from `folder`,
    /// as `rustc` names them from its working directory, and editors follow such names.
    pub fn render_for_rustc(&self, folder: &Path) -> String {
        let title = Level::ERROR.no_name().primary_title(self.problem());
        Renderer::plain().render(&[self.with_details(Group::with_title(title), folder)])
    }

    /// The lines that follow the title where nothing is quoted, as when a macro points at a token.
    pub fn remarks(&self) -> Vec<String> {
        let labels = self.0.labels.iter().map(|(_, label)| label).filter(|label| !label.is_empty());
        let notes = labels.chain(&self.0.notes).map(|note| format!("note: {note}"));
        notes.chain(self.help_lines().map(|help| format!("help: {help}"))).collect()
    }

    fn help_lines(&self) -> impl Iterator<Item = String> {
        self.0.help.iter().map(|help| help.spelt(&ManifestSpelling))
    }

    fn with_details<'a>(&'a self, mut group: Group<'a>, folder: &Path) -> Group<'a> {
        let (mut notes, mut kind) = (Vec::new(), AnnotationKind::Primary);
        for (place, label) in &self.0.labels {
            let label = Some(label.as_str()).filter(|label| !label.is_empty());
            if place.source.is_arguments() {
                notes.extend(label);
                continue;
            }
            let name = Path::new(&place.source.name).strip_prefix(folder).ok();
            let name = name.and_then(Path::to_str).filter(|_| folder != Path::new(""));
            let name = name.unwrap_or(&place.source.name);
            let (lines, span) = quoted_lines(place);
            group = if lines.len() > MAX_QUOTED_BYTES {
                let column = lines[..span.start].chars().count() + 1;
                let origin = Origin::path(name).line(place.line()).char_column(column);
                group
                    .element(origin)
                    .elements(label.map(|text| Level::NOTE.message(printable(text))))
            } else {
                let snippet = Snippet::source(lines).line_start(place.line()).path(name);
                group.element(snippet.annotation(kind.span(span).label(label)))
            };
            kind = AnnotationKind::Context;
        }
        notes.extend(self.0.notes.iter().map(String::as_str));
        let notes = notes.into_iter().map(|note| Level::NOTE.message(printable(note)));
        let help = self.help_lines().map(|help| Level::HELP.message(printable(&help)));
        group.elements(notes).elements(help)
    }
}

/// The whole lines under `place`, or the first of very many, and its span in them.
fn quoted_lines(place: &Place) -> (&str, Range<usize>) {
    let text = place.source.text.as_str();
    let line_end = |at: usize| text[at..].find('\n').map_or(text.len(), |newline| at + newline);
    let start = place.source.boundary(place.span.start);
    let mut end = place.source.boundary(place.span.end).max(start);
    let first = text[..start].rfind('\n').map_or(0, |newline| newline + 1);
    if line_end(end) - first > MAX_QUOTED_BYTES {
        end = end.min(line_end(start));
    }
    (&text[first..line_end(end)], start - first..end - first)
}

/// Keeps control codes in users' text away from their terminal.
fn printable(text: &str) -> String {
    text.replace(|character: char| character.is_control() && character != '\n', "\u{FFFD}")
}

//! Mistakes in the user's files.

mod need;
mod render;
mod sentence;
mod warning;

use std::fmt;

pub use self::need::Need;
pub use self::render::Styling;
pub use self::sentence::{
    InitCommand, ManifestSpelling, Mention, Operands, OptionValue, Sentence, Spelling,
};
pub use self::warning::Warning;
use crate::source::Place;

/// More than anyone reads, and few enough to print at once.
pub(crate) const MAX_DIAGNOSTICS: usize = 200;

/// Whether a diagnostic fails the build.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Severity {
    /// It does not.
    Warning,
    /// It does.
    Error,
}

/// One mistake: where it is, what follows from it, and how to mend it.
///
/// Its `Display` form is what `rustc` users are used to, with the line quoted.
#[derive(Clone, Debug, PartialEq)]
pub struct Diagnostic(Box<Details>);

#[derive(Clone, Debug, PartialEq)]
struct Details {
    severity: Severity,
    rule: Option<String>,
    title: String,
    /// The first is where the mistake is; the others explain it.
    labels: Vec<(Place, String)>,
    notes: Vec<String>,
    help: Vec<Sentence>,
}

impl Diagnostic {
    /// `title` says what is wrong, in one line.
    pub fn new(severity: Severity, title: impl Into<String>) -> Self {
        Self(Box::new(Details {
            severity,
            rule: None,
            title: title.into(),
            labels: Vec::new(),
            notes: Vec::new(),
            help: Vec::new(),
        }))
    }

    /// A mistake that fails the build.
    pub fn error(title: impl Into<String>) -> Self {
        Self::new(Severity::Error, title)
    }

    /// One of the compiler's own warnings.
    pub fn warning(warning: Warning, title: impl Into<String>) -> Self {
        Self::new(Severity::Warning, title).with_rule(warning.name())
    }

    /// Names the rule that was broken.
    pub fn with_rule(mut self, rule: &str) -> Self {
        self.0.rule = Some(rule.to_owned());
        self
    }

    /// Underlines `place`. The first call says where the mistake is.
    pub fn at(mut self, place: &Place, label: impl Into<String>) -> Self {
        self.0.labels.push((place.clone(), label.into()));
        self
    }

    /// Underlines `place` unless the diagnostic has a place already.
    pub fn or_at(self, place: &Place) -> Self {
        if self.0.labels.is_empty() { self.at(place, "") } else { self }
    }

    /// Adds a fact that explains it.
    pub fn note(mut self, note: impl Into<String>) -> Self {
        self.0.notes.push(note.into());
        self
    }

    /// Adds a remedy. One that names an option is a [`sentence!`](crate::sentence).
    pub fn help(mut self, help: impl Into<Sentence>) -> Self {
        self.0.help.push(help.into());
        self
    }

    /// Whether this fails the build.
    pub fn severity(&self) -> Severity {
        self.0.severity
    }

    /// The name of the rule, if one was broken.
    pub fn rule(&self) -> Option<&str> {
        self.0.rule.as_deref()
    }

    /// What is wrong, in one line.
    pub fn problem(&self) -> &str {
        &self.0.title
    }

    /// Where the mistake is.
    pub fn place(&self) -> Option<&Place> {
        self.0.labels.first().map(|(place, _)| place)
    }

    /// Spells the options in the help as a front end does. A mistake in a file is mended there, so
    /// its help keeps the spelling of a manifest.
    pub(crate) fn spelt_by(mut self, spelling: &dyn Spelling) -> Self {
        if self.place().is_none_or(|place| place.source.is_arguments()) {
            for help in &mut self.0.help {
                *help = help.spelt(spelling).into();
            }
        }
        self
    }
}

/// Makes all that offer a [`Need`] for one key offer the same.
pub(crate) fn reconcile_needs(diagnostics: &mut [Diagnostic]) {
    let help = diagnostics.iter_mut().flat_map(|diagnostic| &mut diagnostic.0.help);
    let needs: Vec<&mut Need> = help.flat_map(Sentence::needs).collect();
    let all: Vec<Need> = needs.iter().map(|need| Need::clone(need)).collect();
    needs.into_iter().for_each(|need| need.meet(&all));
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.render(Styling::Plain))
    }
}

impl std::error::Error for Diagnostic {}

/// All the errors and warnings of one run.
#[derive(Clone, Default)]
pub struct Report(pub(crate) Vec<Diagnostic>);

impl Report {
    /// The diagnostics, in the order in which they were found.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.0
    }

    /// All of them, with a blank line between two.
    pub fn render(&self, styling: Styling) -> String {
        let rendered: Vec<_> = self.0.iter().map(|diagnostic| diagnostic.render(styling)).collect();
        rendered.join("\n\n")
    }
}

impl From<Diagnostic> for Report {
    fn from(diagnostic: Diagnostic) -> Self {
        Self(vec![diagnostic])
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.render(Styling::Plain))
    }
}

/// The same as `Display`, so that `unwrap` and `?` in `main` print something readable.
impl fmt::Debug for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "\n{self}")
    }
}

impl std::error::Error for Report {}

impl FromIterator<Diagnostic> for Report {
    fn from_iter<I: IntoIterator<Item = Diagnostic>>(diagnostics: I) -> Self {
        Self(diagnostics.into_iter().collect())
    }
}

//! Mistakes in the user's files, for a tool of the user's own.

use std::fmt;

use lcd_sim::Severity;

/// One mistake: where it is, what follows from it, and how to mend it.
///
/// Its `Display` form is what `rustc` users are used to, with the line quoted.
#[derive(Clone, Debug, PartialEq)]
pub struct Diagnostic(lcd_input::Diagnostic);

impl Diagnostic {
    /// Whether this fails the build.
    pub fn severity(&self) -> Severity {
        match self.0.severity() {
            lcd_input::Severity::Error => Severity::Error,
            lcd_input::Severity::Warning => Severity::Warning,
        }
    }

    /// The name of the checker rule, if one was broken. `allow` takes the names of warnings.
    pub fn rule(&self) -> Option<&str> {
        self.0.rule()
    }

    /// What is wrong, in one line.
    pub fn problem(&self) -> &str {
        self.0.problem()
    }

    /// Where the mistake is.
    #[doc(hidden)]
    pub fn place(&self) -> Option<&lcd_input::Place> {
        self.0.place()
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl std::error::Error for Diagnostic {}

/// All the errors and warnings of one run.
#[derive(Clone, Default)]
pub struct Report(Vec<Diagnostic>);

impl Report {
    /// The diagnostics, in the order in which they were found.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.0
    }
}

#[doc(hidden)]
impl From<lcd_input::Report> for Report {
    fn from(report: lcd_input::Report) -> Self {
        Self(report.diagnostics().iter().cloned().map(Diagnostic).collect())
    }
}

impl From<Diagnostic> for Report {
    fn from(diagnostic: Diagnostic) -> Self {
        Self(vec![diagnostic])
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let report: lcd_input::Report = self.0.iter().map(|found| found.0.clone()).collect();
        report.fmt(f)
    }
}

/// The same as `Display`, so that `unwrap` and `?` in `main` print something readable.
impl fmt::Debug for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "\n{self}")
    }
}

impl std::error::Error for Report {}

//! The ways in which a command stops early.

use lcd_input::{Diagnostic, Report};

pub type Outcome<T = ()> = Result<T, Failure>;

#[derive(Debug)]
pub enum Failure {
    /// A file is wrong or cannot be written: exit status 1.
    Input(Report),
    /// The arguments make no sense together: exit status 2.
    Usage(String),
    /// The reader has all that it wants, which is no error.
    ClosedPipe,
}

impl Failure {
    pub fn input(problem: impl Into<String>, help: impl Into<String>) -> Self {
        Self::Input(Diagnostic::error(problem).help(help.into()).into())
    }
}

impl From<Report> for Failure {
    fn from(report: Report) -> Self {
        Self::Input(report)
    }
}

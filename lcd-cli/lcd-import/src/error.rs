//! Places in the text, and what is wrong there.

use std::fmt;
use std::ops::Range;

/// A range of bytes in the text.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Span {
    pub start: usize,
    pub end: usize,
}

impl Span {
    /// From here to the end of `last`, unless that comes from a macro further up.
    pub fn to(self, last: Self) -> Self {
        Self { start: self.start, end: self.end.max(last.end) }
    }

    pub fn range(self) -> Range<usize> {
        self.start..self.end
    }
}

/// Something in the source that cannot be read without guessing.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    pub(crate) span: Span,
    pub(crate) problem: String,
    pub(crate) help: String,
}

impl Error {
    pub(crate) fn new(span: Span, problem: impl Into<String>, help: impl Into<String>) -> Self {
        Self { span, problem: problem.into(), help: help.into() }
    }

    /// The bytes of the text that are at fault.
    pub fn span(&self) -> Range<usize> {
        self.span.range()
    }

    /// What is wrong.
    pub fn problem(&self) -> &str {
        &self.problem
    }

    /// What to change in the source.
    pub fn help(&self) -> &str {
        &self.help
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}; {}", self.problem, self.help)
    }
}

impl std::error::Error for Error {}

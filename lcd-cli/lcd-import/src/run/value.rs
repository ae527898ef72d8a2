//! What an expression comes to.

use std::rc::Rc;

use crate::error::{Error, Span};
use crate::syntax::{Name, Type};

/// An element of a block in memory. An array's value points at its first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pointer {
    pub block: usize,
    pub offset: i64,
}

#[derive(Clone, Debug)]
pub enum Kind {
    Int(i64),
    Float(f64),
    Pointer(Pointer),
    /// `None`, or the result of a function that returns nothing.
    Nothing,
    /// A Python object, or a peripheral.
    Object,
    /// Not known, for this reason.
    Unknown(Rc<Error>),
}

#[derive(Clone, Debug)]
pub struct Value {
    pub kind: Kind,
    /// Where it was written.
    pub span: Span,
    /// The constant that it came from, such as `OLED_CMD` or `RESET_PIN`.
    pub name: Option<Name>,
}

impl Value {
    pub fn new(kind: Kind, span: Span) -> Self {
        Self { kind, span, name: None }
    }

    pub fn int(value: i64, span: Span) -> Self {
        Self::new(Kind::Int(value), span)
    }

    pub fn unknown(span: Span, problem: impl Into<String>, help: impl Into<String>) -> Self {
        Self::new(Kind::Unknown(Rc::new(Error::new(span, problem, help))), span)
    }

    /// For what has no value that could be read, though each part of it is known.
    pub fn unreadable(span: Span, problem: &str) -> Self {
        Self::unknown(span, problem, "write the value itself")
    }

    pub fn as_int(&self) -> Option<i64> {
        match self.kind {
            Kind::Int(value) => Some(value),
            _ => None,
        }
    }

    pub fn as_float(&self) -> Option<f64> {
        match self.kind {
            Kind::Int(value) => Some(value as f64),
            Kind::Float(value) => Some(value),
            _ => None,
        }
    }

    pub fn as_pointer(&self) -> Option<Pointer> {
        match self.kind {
            Kind::Pointer(pointer) => Some(pointer),
            _ => None,
        }
    }

    pub fn is_unknown(&self) -> bool {
        matches!(self.kind, Kind::Unknown(_))
    }

    /// Itself if it is unknown, which keeps the reason, or else an unknown value with `problem`.
    pub fn or_unreadable(&self, span: Span, problem: &str) -> Self {
        if self.is_unknown() {
            Self { name: None, ..self.clone() }
        } else {
            Self::unreadable(span, problem)
        }
    }

    /// The error for using it as `what`, when it is not of the kind that is needed.
    pub fn error(&self, what: &str) -> Error {
        match &self.kind {
            Kind::Unknown(cause) => Error::new(
                self.span,
                format!("{what} is not known: {}", cause.problem),
                &cause.help,
            ),
            _ => Error::new(
                self.span,
                format!("{what} is not a whole number in its range"),
                "write the number itself",
            ),
        }
    }

    /// As C converts it on assignment.
    pub fn converted(self, ty: Type) -> Self {
        let whole = match self.kind {
            Kind::Int(value) => value,
            Kind::Float(value) => value as i64,
            _ => return self,
        };
        let kind = match ty {
            Type::Unsigned { bits } => Kind::Int(whole & ((1 << bits) - 1)),
            Type::Signed { bits } => Kind::Int(whole << (64 - bits) >> (64 - bits)),
            Type::Bool => Kind::Int((self.as_float() != Some(0.0)).into()),
            Type::Float => Kind::Float(self.as_float().unwrap_or_default()),
            _ => return self,
        };
        Self { kind, ..self }
    }
}

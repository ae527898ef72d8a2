//! The words of the source.

use std::rc::Rc;

use super::tree::{Character, Name};
use crate::error::{Error, Span};

#[derive(Clone, Debug)]
pub enum Kind {
    Name(Name),
    Int(i64),
    Float(f64),
    Text(Rc<[Character]>),
    Mark(&'static str),
    /// A value that cannot be known, and why.
    Unknown(Rc<Error>),
    /// The start of an `#if` that cannot be decided. All its branches follow.
    OpenBranch(Rc<Error>),
    NextBranch,
    CloseBranch,
    /// The place of an `#include`.
    Include,
}

/// The name of a macro, on the first of the tokens that it stood for.
#[derive(Clone, Debug)]
pub struct Label {
    pub name: Name,
    pub token_count: usize,
}

#[derive(Clone, Debug)]
pub struct Token {
    pub kind: Kind,
    pub span: Span,
    /// Its column, if it is the first on its line.
    pub indent: Option<usize>,
    pub label: Option<Label>,
}

impl Token {
    pub fn new(kind: Kind, span: Span) -> Self {
        Self { kind, span, indent: None, label: None }
    }

    pub fn name(&self) -> Option<&Name> {
        match &self.kind {
            Kind::Name(name) => Some(name),
            _ => None,
        }
    }

    /// The text of a name or a mark; empty for the rest.
    pub fn spelling(&self) -> &str {
        match &self.kind {
            Kind::Name(name) => name,
            Kind::Mark(mark) => mark,
            _ => "",
        }
    }

    pub fn is(&self, spelling: &str) -> bool {
        self.spelling() == spelling
    }

    /// 1 for an opening bracket of any kind, -1 for a closing one.
    pub fn nesting(&self) -> isize {
        match self.spelling() {
            "(" | "[" | "{" => 1,
            ")" | "]" | "}" => -1,
            _ => 0,
        }
    }
}

/// The number of tokens up to the bracket that closes the first one, both included.
pub fn bracketed_len(tokens: &[Token]) -> Option<usize> {
    let mut depth = 0;
    let last = tokens.iter().position(|token| {
        depth += token.nesting();
        depth <= 0
    });
    last.map(|last| last + 1)
}

/// The parts between those commas that are in no bracket.
pub fn split_at_commas(tokens: &[Token]) -> impl Iterator<Item = &[Token]> {
    let mut depth = 0;
    let parts = tokens.split(move |token| {
        depth += token.nesting();
        depth == 0 && token.is(",")
    });
    parts.filter(move |_| !tokens.is_empty())
}

/// The names that are called, or that stand as a statement as a macro may.
pub fn called_names(tokens: &[Token]) -> Vec<Name> {
    let is_called = |at: usize| match tokens.get(at + 1).map(Token::spelling) {
        Some("(") => true,
        Some(";") => at == 0 || matches!(tokens[at - 1].spelling(), ";" | "{" | "}"),
        _ => false,
    };
    (0..tokens.len())
        .filter(|&at| is_called(at))
        .filter_map(|at| tokens[at].name().cloned())
        .collect()
}

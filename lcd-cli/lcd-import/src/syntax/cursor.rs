//! A place in the tokens, and the steps that both parsers take from it.

use std::rc::Rc;

use super::token::{Kind, Token, bracketed_len};
use super::tree::{Expr, ExprKind, Name};
use crate::error::{Error, Span};
use crate::limits::MAX_NESTING;

pub type Parsed<T> = Result<T, Rc<Error>>;

pub struct Cursor<'a> {
    pub tokens: &'a [Token],
    pub at: usize,
    pub depth: usize,
}

impl<'a> Cursor<'a> {
    pub fn new(tokens: &'a [Token]) -> Self {
        Self { tokens, at: 0, depth: 0 }
    }

    pub fn rest(&self) -> &'a [Token] {
        self.tokens.get(self.at..).unwrap_or_default()
    }

    pub fn kind(&self) -> Option<&'a Kind> {
        self.rest().first().map(|token| &token.kind)
    }

    /// The spelling of the token that is `ahead` of the next one.
    pub fn peek(&self, ahead: usize) -> &'a str {
        self.rest().get(ahead).map_or("", Token::spelling)
    }

    pub fn is_name(&self, ahead: usize) -> bool {
        self.rest().get(ahead).is_some_and(|token| token.name().is_some())
    }

    /// The next token's span, or the last one's at the end.
    pub fn span(&self) -> Span {
        self.rest().first().or(self.tokens.last()).map(|token| token.span).unwrap_or_default()
    }

    pub fn eat(&mut self, spelling: &str) -> bool {
        let is_there = self.peek(0) == spelling;
        self.at += usize::from(is_there);
        is_there
    }

    pub fn expect(&mut self, spelling: &str) -> Parsed<()> {
        if self.eat(spelling) { Ok(()) } else { Err(self.unexpected(&format!("`{spelling}`"))) }
    }

    pub fn name(&mut self) -> Parsed<Name> {
        let Some(Kind::Name(name)) = self.kind() else { return Err(self.unexpected("a name")) };
        self.at += 1;
        Ok(name.clone())
    }

    /// Passes over a pair of brackets, and returns what is between them.
    pub fn bracketed(&mut self) -> Parsed<&'a [Token]> {
        let rest = self.rest();
        let Some(length @ 2..) = bracketed_len(rest) else {
            let span = self.span();
            self.at = self.tokens.len();
            return Err(Rc::new(Error::new(span, "this bracket is never closed", "close it")));
        };
        self.at += length;
        Ok(&rest[1..length - 1])
    }

    pub fn unexpected(&self, expected: &str) -> Rc<Error> {
        if let Some(Kind::Unknown(cause) | Kind::OpenBranch(cause)) = self.kind() {
            return cause.clone();
        }
        if let Some(Kind::Include) = self.kind() {
            let problem = "the file that is included here is not at hand";
            return Rc::new(Error::new(
                self.span(),
                problem,
                "paste its text in place of this line",
            ));
        }
        let problem = format!("this cannot be read: expected {expected}");
        let help = "mend it, or write it with plain calls, constants, tables and loops";
        Rc::new(Error::new(self.span(), problem, help))
    }

    fn too_deep(&self) -> Rc<Error> {
        let problem = format!("this is nested more than {MAX_NESTING} deep");
        Rc::new(Error::new(self.span(), problem, "split it into simpler statements"))
    }

    /// Goes a level down. The caller lowers `depth` again.
    pub fn descend(&mut self) -> Parsed<()> {
        if self.depth >= MAX_NESTING {
            return Err(self.too_deep());
        }
        self.depth += 1;
        Ok(())
    }

    /// Makes the tokens from `start` to here an expression, with the macro's name if they are one.
    pub fn finish(&self, start: usize, kind: ExprKind) -> Parsed<Expr> {
        let span = match self.tokens.get(start..self.at).unwrap_or_default() {
            [first, .., last] => first.span.to(last.span),
            [only] => only.span,
            [] => self.span(),
        };
        let expr = self.labelled(start, Expr::new(kind, span));
        if expr.height > MAX_NESTING { Err(self.too_deep()) } else { Ok(expr) }
    }

    pub fn labelled(&self, start: usize, expr: Expr) -> Expr {
        match self.tokens.get(start).and_then(|token| token.label.as_ref()) {
            Some(label) if label.token_count == self.at - start => {
                Expr::new(ExprKind::Macro(label.name.clone(), expr), self.tokens[start].span)
            }
            _ => expr,
        }
    }

    /// A name, a number or a string.
    pub fn atom(&mut self) -> Parsed<Expr> {
        let start = self.at;
        let kind = match self.kind() {
            Some(Kind::Name(name)) => ExprKind::Name(name.clone()),
            Some(Kind::Int(value)) => ExprKind::Int(*value),
            Some(Kind::Float(value)) => ExprKind::Float(*value),
            Some(Kind::Unknown(cause)) => ExprKind::Unknown(cause.clone()),
            Some(Kind::Text(_)) => {
                let mut joined = Vec::new();
                while let Some(Kind::Text(part)) = self.kind() {
                    joined.extend_from_slice(part);
                    self.at += 1;
                }
                return self.finish(start, ExprKind::Text(joined.into()));
            }
            _ => return Err(self.unexpected("a value")),
        };
        self.at += 1;
        self.finish(start, kind)
    }
}

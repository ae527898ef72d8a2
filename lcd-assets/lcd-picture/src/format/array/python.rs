//! What the names in a call of Python stand for: copies of other names, and parameters.

use std::collections::HashMap;

use super::lexer::{Kind, Token};

/// The most names that lead from one to the next, and the most tokens on the right of a copy.
const MAX_STEPS: usize = 8;
const MAX_COPY_TOKENS: usize = 12;

/// The tokens of one argument, and the position of the call or the assignment that holds them.
#[derive(Clone, Copy)]
pub(super) struct Expression<'a> {
    pub tokens: &'a [Token<'a>],
    pub at: usize,
}

/// A function's `def`, and what one call gives to each parameter.
#[derive(Default)]
pub(super) struct Invocation<'a> {
    pub definition: usize,
    pub given: HashMap<&'a str, Expression<'a>>,
}

#[derive(Default)]
pub(super) struct Names<'a> {
    /// The right side of each assignment, such as `buffer = bytearray(logo)`.
    copies: HashMap<&'a str, Vec<Expression<'a>>>,
    /// The position of each function's name, after `def`.
    definitions: Vec<usize>,
    /// The positions at which each name is called.
    calls: HashMap<&'a str, Vec<usize>>,
}

impl<'a> Names<'a> {
    pub fn of(tokens: &'a [Token<'a>]) -> Self {
        let mut names = Self::default();
        for (at, token) in tokens.iter().enumerate() {
            let (Some(name), Some(next)) = (token.word(), tokens.get(at + 1)) else { continue };
            let before = tokens[..at].last();
            let is_target =
                before.is_none_or(|it| it.line < token.line || it.is(b'.') || it.is(b';'));
            if before.is_some_and(|it| it.text == b"def") {
                names.definitions.push(at);
            } else if next.is(b'(') {
                names.calls.entry(name).or_default().push(at);
            } else if next.is(b'=') && is_target {
                let rest = &tokens[at + 2..];
                let goes_on = |it: &&Token<'_>| it.line == token.line && !it.is(b';');
                let length = rest.iter().take(MAX_COPY_TOKENS).take_while(goes_on).count();
                let value = Expression { tokens: &rest[..length], at };
                names.copies.entry(name).or_default().push(value);
            }
        }
        names
    }

    /// The position of the name of the last function that starts before `at`.
    pub fn function_at(&self, at: usize) -> Option<usize> {
        self.definitions[..self.definitions.partition_point(|&it| it < at)].last().copied()
    }

    pub fn calls_of(&self, function: &str) -> &[usize] {
        self.calls.get(function).map_or(&[], Vec::as_slice)
    }

    /// What `expression` was first written as.
    pub fn original(
        &self,
        mut expression: Expression<'a>,
        call: &Invocation<'a>,
    ) -> Expression<'a> {
        let mut given = Some(&call.given);
        for _ in 0..MAX_STEPS {
            let Some(name) = core(expression.tokens).and_then(|it| it.word()) else { break };
            let copies = self.copies.get(name).map_or(&[][..], Vec::as_slice);
            let copy = copies[..copies.partition_point(|it| it.at < expression.at)].last();
            let is_local = copy.is_some_and(|it| it.at > call.definition);
            match (given.and_then(|it| it.get(name)).filter(|_| !is_local), copy) {
                (Some(&argument), _) => (expression, given) = (argument, None),
                (None, Some(&copy)) if core(copy.tokens).is_some() => expression = copy,
                _ => break,
            }
        }
        expression
    }
}

impl<'a> Invocation<'a> {
    /// Of the call at `at`.
    pub fn new(
        definition: usize,
        parameters: &[&'a [Token<'a>]],
        arguments: &[&'a [Token<'a>]],
        at: usize,
    ) -> Self {
        let names = parameters.iter().filter_map(|it| it.first()?.word());
        let mut names = names.filter(|&name| name != "self");
        let bind = |&argument: &&'a [Token<'a>]| match argument {
            [name, equals, tokens @ ..] if equals.is(b'=') => {
                Some((name.word()?, Expression { tokens, at }))
            }
            tokens => Some((names.next()?, Expression { tokens, at })),
        };
        Self { definition, given: arguments.iter().filter_map(bind).collect() }
    }
}

/// The one word or array in `logo`, `self.logo` or `bytearray(logo)`.
fn core<'a>(tokens: &'a [Token<'a>]) -> Option<&'a Token<'a>> {
    match tokens {
        [one] => matches!(one.kind, Kind::Word | Kind::Array(_)).then_some(one),
        [_, dot, rest @ ..] if dot.is(b'.') => core(rest),
        [function, open, inner @ .., close] if open.is(b'(') && close.is(b')') => {
            matches!(function.text, b"bytearray" | b"bytes" | b"memoryview").then(|| core(inner))?
        }
        _ => None,
    }
}

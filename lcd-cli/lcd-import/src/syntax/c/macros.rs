//! `#define`, and the expansion of what it defines.

use std::collections::BTreeMap;
use std::rc::Rc;

use crate::error::{Error, Span};
use crate::limits::{MAX_EXPANDED_TOKENS, MAX_NAME_LEN, MAX_NESTING, SHORTEN};
use crate::names::{self, Role};
use crate::syntax::token::{Kind, Label, Token, bracketed_len, called_names, split_at_commas};
use crate::syntax::tree::Name;

#[derive(Debug)]
pub struct Macro {
    pub name: Name,
    pub span: Span,
    parameters: Option<Vec<Name>>,
    pub body: Vec<Token>,
    /// Whether its name says what it does to the display. Expansion would lose that, so it becomes
    /// a function instead.
    pub is_function: bool,
}

impl Macro {
    /// From the tokens after `#define`.
    pub fn parse(tokens: &[Token]) -> Option<Self> {
        let (first, mut body) = tokens.split_first()?;
        let name = first.name()?.clone();
        let mut parameters = None;
        if body.first().is_some_and(|next| next.is("(") && next.span.start == first.span.end) {
            let (list, rest) = body.split_at(bracketed_len(body)?);
            let name_of = |token: &Token| {
                if token.is("...") { Some("__VA_ARGS__".into()) } else { token.name().cloned() }
            };
            parameters = Some(list.iter().filter_map(name_of).collect());
            body = rest;
        }
        let is_variadic = tokens.iter().any(|token| token.is("..."));
        let assigns = body.iter().any(|token| matches!(token.spelling(), "=" | "|=" | "&=" | ";"));
        let acts = assigns || !called_names(body).is_empty();
        let is_function = acts
            && !is_variadic
            && match names::role(&name) {
                Role::Pin { level, .. } => level.is_some() || parameters.is_some(),
                Role::Write(_) | Role::Wait(_) | Role::Poll => parameters.is_some(),
                _ => false,
            };
        Some(Self { name, span: first.span, parameters, body: body.to_vec(), is_function })
    }

    /// The head of a function that does the same, up to its `{`.
    pub fn function_head(&self) -> Vec<Token> {
        let mut kinds = vec![Kind::Name(self.name.clone()), Kind::Mark("(")];
        for parameter in self.parameters.iter().flatten() {
            kinds.extend([Kind::Name(parameter.clone()), Kind::Mark(",")]);
        }
        kinds.extend([Kind::Mark(")"), Kind::Mark("{")]);
        kinds.into_iter().map(|kind| Token::new(kind, self.span)).collect()
    }
}

#[derive(Default)]
pub struct Macros {
    pub defined: BTreeMap<Name, Rc<Macro>>,
    /// The macros that are being expanded, which do not expand again.
    active: Vec<Name>,
    depth: usize,
    copied_tokens: usize,
}

impl Macros {
    pub fn expand(&mut self, mut tokens: &[Token], output: &mut Vec<Token>) -> Result<(), Error> {
        while let Some((token, after)) = tokens.split_first() {
            tokens = after;
            let is_called = after.first().is_some_and(|next| next.is("("));
            let Some(definition) = self.definition(token, is_called) else {
                output.push(token.clone());
                continue;
            };
            let (mut span, mut arguments) = (token.span, &after[..0]);
            if definition.parameters.is_some() {
                let unclosed = || {
                    Error::new(
                        span,
                        "the arguments of this macro do not end before the next directive",
                        "close the bracket, and keep `#if` outside it",
                    )
                };
                let length = bracketed_len(after).ok_or_else(unclosed)?;
                (arguments, tokens) = (&after[1..length - 1], &after[length..]);
                span = span.to(after[length - 1].span);
            }
            if self.depth >= MAX_NESTING {
                let problem = format!("macros are nested more than {MAX_NESTING} deep here");
                return Err(Error::new(span, problem, "write out the value"));
            }
            self.depth += 1;
            let start = output.len();
            let body = self.substitute(&definition, arguments, span)?;
            self.active.push(definition.name.clone());
            self.expand(&body, output)?;
            self.active.pop();
            self.depth -= 1;

            let expansion = &mut output[start..];
            let token_count =
                expansion.iter().rposition(|token| !token.is(";")).map_or(0, |last| last + 1);
            if let (Some(first), None) = (expansion.first_mut(), &definition.parameters) {
                first.label = Some(Label { name: definition.name.clone(), token_count });
            }
        }
        Ok(())
    }

    /// The macro that `token` stands for, if it is to be expanded here.
    fn definition(&self, token: &Token, is_called: bool) -> Option<Rc<Macro>> {
        let find = |token: &Token| {
            let found = self.defined.get(token.name()?)?;
            (!found.is_function && !self.active.contains(&found.name)).then(|| found.clone())
        };
        let found = find(token)?;
        // Another name for a macro with parameters takes its arguments from outside.
        let aliased = match (&found.parameters, &found.body[..]) {
            (None, [only]) if is_called => find(only).filter(|other| other.parameters.is_some()),
            _ => None,
        };
        aliased.or((is_called || found.parameters.is_none()).then_some(found))
    }

    fn substitute(
        &mut self,
        definition: &Macro,
        arguments: &[Token],
        span: Span,
    ) -> Result<Vec<Token>, Error> {
        self.count(arguments.len() + definition.body.len() + 1, span)?;
        let parameters = definition.parameters.as_deref().unwrap_or_default();
        let parts: Vec<_> = split_at_commas(arguments).collect();
        let argument = |token: &Token| {
            let index = parameters.iter().position(|parameter| token.is(parameter))?;
            if !token.is("__VA_ARGS__") {
                return Some(parts.get(index).copied().unwrap_or_default());
            }
            let skipped: usize = parts.iter().take(index).map(|part| part.len() + 1).sum();
            Some(arguments.get(skipped..).unwrap_or_default())
        };
        // A finding should point at a byte in a table or a row of calls, but at the use of a constant.
        let holds_many = split_at_commas(&definition.body).count() > 1
            || definition.body.iter().rev().skip(1).any(|token| token.is(";") || token.is("{"));
        let keeps_spans = holds_many && parameters.is_empty();

        let mut body: Vec<Token> = Vec::new();
        for (at, token) in definition.body.iter().enumerate().filter(|(_, token)| !token.is("##")) {
            let joins_previous = at > 0 && definition.body[at - 1].is("##");
            let joins_next = definition.body.get(at + 1).is_some_and(|next| next.is("##"));
            let start = body.len();
            match argument(token) {
                Some(tokens) if joins_previous || joins_next => body.extend_from_slice(tokens),
                Some(tokens) => self.expand(tokens, &mut body)?,
                None => body.push(Token::new(
                    token.kind.clone(),
                    if keeps_spans { token.span } else { span },
                )),
            }
            self.count(body.len() - start + parameters.len(), span)?;
            if joins_previous && (1..body.len()).contains(&start) && !body[start - 1].is(",") {
                let right = body.remove(start);
                body[start - 1] = Token::new(joined(&body[start - 1], &right, span), span);
            }
        }
        Ok(body)
    }

    fn count(&mut self, tokens: usize, span: Span) -> Result<(), Error> {
        self.copied_tokens += tokens;
        if self.copied_tokens > MAX_EXPANDED_TOKENS {
            let problem = format!("macros expand to more than {MAX_EXPANDED_TOKENS} tokens");
            return Err(Error::new(span, problem, SHORTEN));
        }
        Ok(())
    }
}

/// What `##` makes of two tokens.
fn joined(left: &Token, right: &Token, span: Span) -> Kind {
    let name = match (&left.kind, &right.kind) {
        (Kind::Name(left), Kind::Name(right)) => Some(format!("{left}{right}")),
        // Only with one digit is it certain how the number was spelled.
        (Kind::Name(left), Kind::Int(digit @ 0..10)) if right.span.range().len() == 1 => {
            Some(format!("{left}{digit}"))
        }
        _ => None,
    };
    match name.filter(|name| name.len() <= MAX_NAME_LEN) {
        Some(name) => Kind::Name(name.into()),
        None => Kind::Unknown(Rc::new(Error::new(
            span,
            "`##` is read only where it makes a name",
            "write out the value",
        ))),
    }
}

//! Directives. Headers are not at hand, so an `#if` may be undecided: then all its branches are
//! kept, between marks, and it is an error only if the init depends on it.

use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use super::condition;
use super::macros::{Macro, Macros};
use crate::error::{Error, Span};
use crate::limits::MAX_NESTING;
use crate::syntax::token::{Kind, Token};
use crate::syntax::tree::Name;

pub fn preprocess(text: &str, mut tokens: &[Token]) -> Result<Vec<Token>, Error> {
    let mut preprocessor =
        Preprocessor { text, switches: switches(text), ..Preprocessor::default() };
    let starts_directive = |token: &Token| token.is("#") && token.indent.is_some();
    while let Some(first) = tokens.first() {
        let is_directive = starts_directive(first);
        let ends = |token: &Token| {
            if is_directive { token.indent.is_some() } else { starts_directive(token) }
        };
        let length = tokens[1..].iter().position(ends).map_or(tokens.len(), |end| end + 1);
        let (part, rest) = tokens.split_at(length);
        tokens = rest;
        if is_directive {
            preprocessor.directive(&part[1..], first.span.to(part[length - 1].span))?;
        } else if preprocessor.is_active() {
            preprocessor.macros.expand(part, &mut preprocessor.output)?;
        }
    }
    preprocessor.finish()
}

/// The names that the file defines or undefines anywhere, if only in a comment. They are the file's
/// own switches, so where it leaves one undefined, no header is meant to define it.
fn switches(text: &str) -> BTreeSet<&str> {
    let is_in_name = |next: char| next.is_alphanumeric() || next == '_';
    let directives = text.split('#').skip(1).map(str::trim_start);
    let operands =
        directives.filter_map(|rest| rest.strip_prefix("define").or(rest.strip_prefix("undef")));
    operands.filter_map(|rest| rest.trim_start().split(|next| !is_in_name(next)).next()).collect()
}

/// An `#if` that has not met its `#endif`.
struct Group {
    span: Span,
    is_active: bool,
    /// Whether a branch so far was certain to be taken if reached.
    is_settled: bool,
    doubt: Option<Rc<Error>>,
    /// Where the present branch starts, which tells it from all others.
    branch: usize,
}

/// The undecided branch in which a macro was defined or undefined.
struct Origin {
    branch: usize,
    cause: Rc<Error>,
}

#[derive(Default)]
struct Preprocessor<'a> {
    text: &'a str,
    switches: BTreeSet<&'a str>,
    macros: Macros,
    doubtful: BTreeMap<Name, Origin>,
    groups: Vec<Group>,
    output: Vec<Token>,
}

impl Preprocessor<'_> {
    fn is_active(&self) -> bool {
        self.groups.last().is_none_or(|group| group.is_active)
    }

    fn origin(&self) -> Option<Origin> {
        let origin =
            |group: &Group| Some(Origin { branch: group.branch, cause: group.doubt.clone()? });
        self.groups.iter().rev().find_map(origin)
    }

    fn directive(&mut self, tokens: &[Token], span: Span) -> Result<(), Error> {
        let Some((keyword, operands)) = tokens.split_first() else { return Ok(()) };
        let unmatched =
            || Error::new(span, "this has no `#if`", "add the `#if`, or delete this line");
        match keyword.spelling() {
            "if" | "ifdef" | "ifndef" => {
                if self.groups.len() >= MAX_NESTING {
                    let problem = format!("`#if` is nested more than {MAX_NESTING} deep");
                    return Err(Error::new(span, problem, "delete the branches that do not apply"));
                }
                let is_settled = !self.is_active();
                self.branch(
                    Group { span, is_active: false, is_settled, doubt: None, branch: 0 },
                    tokens,
                    span,
                )?;
            }
            "elif" | "else" | "elifdef" | "elifndef" => {
                let group = self.groups.pop().ok_or_else(unmatched)?;
                self.branch(group, tokens, span)?;
            }
            "endif" => {
                let group = self.groups.pop().ok_or_else(unmatched)?;
                self.output.extend(group.doubt.map(|_| Token::new(Kind::CloseBranch, span)));
            }
            _ if !self.is_active() => {}
            "define" => Macro::parse(operands).into_iter().for_each(|found| self.define(found)),
            "undef" => operands.iter().filter_map(Token::name).for_each(|name| self.undefine(name)),
            "error" if self.origin().is_none() => {
                return Err(Error::new(
                    span,
                    "the source stops here with `#error`",
                    "define what it asks for, at the top of the file",
                ));
            }
            // Between items this is passed over. In a function or a table, it may hold bytes.
            "include" => self.output.push(Token::new(Kind::Include, span)),
            _ => {}
        }
        Ok(())
    }

    fn branch(&mut self, mut group: Group, directive: &[Token], span: Span) -> Result<(), Error> {
        let holds = if group.is_settled { Ok(false) } else { self.decide(directive, span)? };
        group.is_active = holds != Ok(false);
        group.is_settled |= holds == Ok(true);
        group.branch = span.start;
        match (&group.doubt, holds) {
            (Some(_), _) if group.is_active => self.output.push(Token::new(Kind::NextBranch, span)),
            (None, Err(cause)) => {
                self.output.push(Token::new(Kind::OpenBranch(cause.clone()), span));
                group.doubt = Some(cause);
            }
            _ => {}
        }
        self.groups.push(group);
        Ok(())
    }

    /// Whether a branch is taken, or why that is not known.
    fn decide(
        &mut self,
        directive: &[Token],
        span: Span,
    ) -> Result<Result<bool, Rc<Error>>, Error> {
        let (keyword, operands) = (directive[0].spelling(), &directive[1..]);
        if keyword == "else" {
            return Ok(Ok(true));
        }
        let mut tokens = Vec::new();
        if keyword.ends_with("ndef") {
            tokens.push(Token::new(Kind::Mark("!"), span));
        }
        let mut is_asked_for = keyword.ends_with("def");
        let mut open_name = None;
        for token in operands {
            let Some(name) = token.name() else {
                tokens.push(token.clone());
                continue;
            };
            if token.is("defined") {
                is_asked_for = true;
                continue;
            }
            let kind = match (self.is_defined(name), std::mem::take(&mut is_asked_for)) {
                (Some(is_defined), true) => Kind::Int(is_defined.into()),
                (Some(false), false) => Kind::Int(0),
                (Some(true), false) => token.kind.clone(),
                (None, _) => {
                    open_name.get_or_insert(name.clone());
                    // No macro has an empty name, so it stays unknown.
                    Kind::Name(if matches!(&**name, "true" | "false") {
                        name.clone()
                    } else {
                        "".into()
                    })
                }
            };
            tokens.push(Token::new(kind, token.span));
        }
        let mut expanded = Vec::new();
        self.macros.expand(&tokens, &mut expanded)?;
        let open_name = open_name.or_else(|| expanded.iter().find_map(Token::name).cloned());
        Ok(condition::holds(&expanded).ok_or_else(|| match open_name {
            Some(name) => self.undecided(&name, span),
            None => Rc::new(Error::new(
                span,
                "the value of this `#if` is not known",
                "write `#if 1` or `#if 0`",
            )),
        }))
    }

    fn undecided(&self, name: &Name, span: Span) -> Rc<Error> {
        if let Some(origin) = self.doubtful.get(name) {
            return origin.cause.clone();
        }
        let problem =
            format!("an `#if` depends on `{name}`, which a header or a compiler flag may define");
        let help = format!(
            "add `#define {name} 1`, with the value that you build with, or `#undef {name}` at \
                the top of the file"
        );
        Rc::new(Error::new(span, problem, help))
    }

    fn is_defined(&self, name: &Name) -> Option<bool> {
        let is_elsewhere =
            |origin: &Origin| self.groups.iter().all(|group| group.branch != origin.branch);
        if self.doubtful.get(name).is_some_and(is_elsewhere) {
            return None;
        }
        let is_defined = self.macros.defined.contains_key(name);
        (is_defined || self.switches.contains(&**name)).then_some(is_defined)
    }

    fn define(&mut self, mut definition: Macro) {
        let name = definition.name.clone();
        let spelling = |definition: &Macro| -> Vec<&str> {
            definition.body.iter().map(|token| &self.text[token.span.range()]).collect()
        };
        let differs = self
            .macros
            .defined
            .get(&name)
            .is_some_and(|old| spelling(old) != spelling(&definition));
        match self.origin() {
            Some(origin) => {
                if differs {
                    definition.body =
                        vec![Token::new(Kind::Unknown(origin.cause.clone()), definition.span)];
                }
                self.doubtful.insert(name.clone(), origin);
            }
            None => drop(self.doubtful.remove(&name)),
        }
        self.macros.defined.insert(name, Rc::new(definition));
    }

    fn undefine(&mut self, name: &Name) {
        match self.origin() {
            Some(origin) => drop(self.doubtful.insert(name.clone(), origin)),
            None => {
                self.doubtful.remove(name);
                self.macros.defined.remove(name);
            }
        }
    }

    /// The output, and after it the macros that are read as functions. The last definition of a
    /// name counts, so such a macro can say what a function of the file means.
    fn finish(mut self) -> Result<Vec<Token>, Error> {
        if let Some(group) = self.groups.last() {
            return Err(Error::new(group.span, "this `#if` never ends", "add `#endif`"));
        }
        let functions: Vec<_> =
            self.macros.defined.values().filter(|found| found.is_function).cloned().collect();
        for function in functions {
            self.output.push(Token::new(Kind::Mark(";"), function.span));
            self.output.extend(function.function_head());
            self.output.push(Token::new(Kind::Name("return".into()), function.span));
            let start = self.output.len();
            self.macros.expand(&function.body, &mut self.output)?;
            let is_statement =
                |token: &Token| matches!(token.spelling(), ";" | "{" | "if" | "for" | "while");
            if self.output[start..].iter().any(is_statement) {
                self.output.remove(start - 1);
            }
            self.output.extend([";", "}"].map(|mark| Token::new(Kind::Mark(mark), function.span)));
        }
        Ok(self.output)
    }
}

//! C and C++: the items of a file.

mod condition;
mod declaration;
mod expression;
mod macros;
mod preprocess;
mod statement;

use std::collections::BTreeMap;
use std::rc::Rc;

use super::cursor::{Cursor, Parsed};
use super::token::{Kind, Token, bracketed_len, called_names};
use super::tree::{Function, Name, Program, Statement, Type};
use crate::error::Error;

pub fn parse(text: &str, tokens: &[Token], program: &mut Program) -> Result<(), Error> {
    let tokens = preprocess::preprocess(text, tokens)?;
    Parser::new(&tokens, program).items();
    Ok(())
}

struct Parser<'a> {
    cursor: Cursor<'a>,
    program: &'a mut Program,
    type_names: BTreeMap<Name, Type>,
}

impl<'a> Parser<'a> {
    fn new(tokens: &'a [Token], program: &'a mut Program) -> Self {
        Self { cursor: Cursor::new(tokens), program, type_names: BTreeMap::new() }
    }

    fn nested<T>(&mut self, parse: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        self.cursor.descend()?;
        let parsed = parse(self);
        self.cursor.depth -= 1;
        parsed
    }

    /// Parses other tokens, and comes back.
    fn within<T>(&mut self, tokens: &'a [Token], parse: impl FnOnce(&mut Self) -> T) -> T {
        let inner = Cursor { depth: self.cursor.depth, ..Cursor::new(tokens) };
        let outer = std::mem::replace(&mut self.cursor, inner);
        let parsed = parse(self);
        self.cursor = outer;
        parsed
    }

    fn items(&mut self) {
        let mut doubts: Vec<Rc<Error>> = Vec::new();
        while let Some(kind) = self.cursor.kind() {
            match kind {
                Kind::OpenBranch(cause) => doubts.push(cause.clone()),
                Kind::CloseBranch => drop(doubts.pop()),
                Kind::NextBranch | Kind::Include | Kind::Mark(";" | "{" | "}") => {}
                _ => {
                    self.item(doubts.last());
                    continue;
                }
            }
            self.cursor.at += 1;
        }
    }

    fn item(&mut self, doubt: Option<&Rc<Error>>) {
        let item = &self.cursor.rest()[..item_len(self.cursor.rest())];
        let head_len = item.iter().position(|token| token.is("{")).unwrap_or(item.len());
        let opens_scope = match self.cursor.peek(0) {
            "namespace" | "class" => true,
            "extern" => head_len == 2,
            _ => false,
        };
        if matches!(self.cursor.peek(0), "public" | "private" | "protected") {
            self.cursor.at += 2;
        } else if opens_scope {
            self.cursor.at += head_len;
        } else if let Some(name_at) = function_name_at(item, head_len) {
            self.cursor.at += item.len();
            let function = self.within(item, |parser| parser.function(name_at, head_len));
            self.program
                .functions
                .extend(function.map(|function| Function { doubt: doubt.cloned(), ..function }));
        } else {
            self.top_level_statement(item.len(), doubt);
        }
    }

    fn top_level_statement(&mut self, item_len: usize, doubt: Option<&Rc<Error>>) {
        let start = self.cursor.at;
        let is_declaration = self.starts_declaration();
        // A mistake must not take the rest of the file with it, but these go on after a block.
        let goes_on = matches!(self.cursor.peek(0), "if" | "do");
        let rest = self.cursor.rest();
        let tokens = if goes_on { rest } else { &rest[..item_len] };
        let (parsed, length) = self.within(tokens, |parser| (parser.statement(), parser.cursor.at));
        self.cursor.at += if parsed.is_ok() {
            length.clamp(1, tokens.len())
        } else {
            length.clamp(item_len, tokens.len())
        };

        let tokens = &self.cursor.tokens[start..self.cursor.at];
        let has = |mark| tokens.iter().any(|token| token.is(mark));
        // What has a body and cannot be read may be the init, so its calls count.
        let is_prototype = is_declaration && !has("=") && (parsed.is_ok() || !has("{"));
        if !is_prototype {
            self.program.calls.extend(called_names(tokens));
        }
        let statement = match (parsed, doubt) {
            (Err(_), _) if is_prototype => return,
            (Err(error), _) => Statement::Unreadable(error),
            (Ok(statement), None) => statement,
            (Ok(statement), Some(cause)) => statement::undecided(cause, statement),
        };
        self.program.statements.push(statement);
    }

    fn function(&mut self, name_at: usize, head_len: usize) -> Option<Function> {
        let result = self.type_of(&self.cursor.tokens[..name_at]);
        self.cursor.at = name_at;
        let span = self.cursor.span();
        let name = self.cursor.name().ok()?;
        let parameters = self.cursor.bracketed().and_then(|tokens| self.parameters(tokens));
        self.cursor.at = head_len;
        let calls = called_names(self.cursor.rest());
        let (parameters, body) = match parameters {
            Ok(parameters) => (parameters, self.statement()),
            Err(error) => (Vec::new(), Err(error)),
        };
        let body = body.unwrap_or_else(Statement::Unreadable);
        Some(Function {
            name,
            span,
            class: None,
            parameters,
            rest: None,
            result,
            body,
            calls,
            doubt: None,
        })
    }
}

/// The tokens up to a `;`, or to the end of a block that no declarator follows.
fn item_len(tokens: &[Token]) -> usize {
    let mut at = 0;
    let mut ends_at_block = false;
    let mut has_initializer = false;
    while let Some(token) = tokens.get(at) {
        if at > 0
            && !has_initializer
            && matches!(
                token.kind,
                Kind::OpenBranch(_) | Kind::NextBranch | Kind::CloseBranch | Kind::Include
            )
        {
            break;
        }
        // The items in a scope are items of their own.
        if token.is("{")
            && (matches!(tokens[0].spelling(), "namespace" | "class")
                || at == 2 && tokens[0].is("extern"))
        {
            return at + 1;
        }
        has_initializer |= token.is("=");
        ends_at_block |= token.is("(") && !tokens[0].is("typedef");
        at += if token.nesting() > 0 {
            bracketed_len(&tokens[at..]).unwrap_or(tokens.len() - at)
        } else {
            1
        };
        if token.is(";") || token.is("{") && ends_at_block && !has_initializer {
            break;
        }
    }
    at
}

/// Where the name is, if `item` defines a function.
fn function_name_at(item: &[Token], head_len: usize) -> Option<usize> {
    let head = item.get(..head_len).filter(|_| head_len < item.len())?;
    if matches!(head.first()?.spelling(), "if" | "for" | "while" | "switch" | "else" | "typedef") {
        return None;
    }
    let (mut at, mut found) = (0, None);
    while at < head.len() && !head[at].is(":") {
        if head[at].is("=") {
            return None;
        }
        if head[at].is("(") {
            let name = at.checked_sub(1).and_then(|before| head[before].name());
            if name
                .is_some_and(|name| !name.starts_with("__attr") && !name.starts_with("__interrupt"))
            {
                found = Some(at - 1);
            }
            at += bracketed_len(&head[at..])?;
        } else {
            at += 1;
        }
    }
    found
}

//! Python: lines, blocks and statements.

mod expression;

use std::rc::Rc;

use super::Binary;
use super::cursor::{Cursor, Parsed};
use super::token::{Token, called_names, split_at_commas};
use super::tree::{Expr, ExprKind, Function, Loop, Name, Program, Statement, Type, Variable};
use crate::error::Error;
use crate::limits::MAX_NESTING;
use expression::{expression, expressions, targets};

pub fn parse(tokens: &[Token], program: &mut Program) {
    let mut parser = Parser { program, class: None, depth: 0, is_in_function: false };
    let statements = parser.block(tokens);
    program.statements = statements;
}

/// A line with the deeper lines that follow it.
#[derive(Clone, Copy)]
struct Clause<'a> {
    /// Up to the colon, if it has a body.
    head: &'a [Token],
    body: &'a [Token],
}

const HEADS: [&str; 12] = [
    "def", "class", "if", "elif", "else", "for", "while", "with", "try", "except", "finally",
    "async",
];

fn clauses(mut tokens: &[Token]) -> Vec<Clause<'_>> {
    let mut clauses = Vec::new();
    while let Some(first) = tokens.first() {
        let is_compound = HEADS.contains(&first.spelling());
        let (mut depth, mut colon, mut length) = (0, None, tokens.len());
        for (at, token) in tokens.iter().enumerate() {
            let is_outside = |indent| !is_compound || indent <= first.indent.unwrap_or(0);
            if at > 0
                && depth <= 0
                && (token.indent.is_some_and(is_outside) || !is_compound && tokens[at - 1].is(";"))
            {
                length = at;
                break;
            }
            depth += token.nesting();
            colon = colon.or((is_compound && depth == 0 && token.is(":")).then_some(at));
        }
        let (clause, rest) = tokens.split_at(length);
        clauses.push(match colon {
            Some(colon) => Clause { head: &clause[..colon], body: &clause[colon + 1..] },
            None => Clause { head: clause, body: &[] },
        });
        tokens = rest;
    }
    clauses
}

struct Parser<'a> {
    program: &'a mut Program,
    class: Option<Name>,
    depth: usize,
    is_in_function: bool,
}

impl Parser<'_> {
    fn block(&mut self, tokens: &[Token]) -> Vec<Statement> {
        let clauses = clauses(tokens);
        let continues = |_: &Clause, next: &Clause| {
            matches!(next.head[0].spelling(), "elif" | "else" | "except" | "finally")
        };
        let groups = clauses.chunk_by(continues);
        groups.map(|group| self.statement(group).unwrap_or_else(Statement::Unreadable)).collect()
    }

    fn body(&mut self, clause: Clause) -> Box<Statement> {
        Box::new(Statement::Block(self.block(clause.body)))
    }

    /// A clause, and those that continue it.
    fn statement(&mut self, group: &[Clause]) -> Parsed<Statement> {
        let head = group[0].head;
        if self.depth >= MAX_NESTING / 2 {
            let problem = format!("blocks are nested more than {} deep", MAX_NESTING / 2);
            return Err(Rc::new(Error::new(head[0].span, problem, "split the function")));
        }
        if !self.is_in_function && !matches!(head[0].spelling(), "def" | "class" | "async") {
            self.program.calls.extend(called_names(head));
        }
        let mut cursor = Cursor::new(head);
        cursor.eat("async");
        self.depth += 1;
        let statement = self.keyword_statement(&mut cursor, group);
        self.depth -= 1;
        cursor.eat(";");
        match statement {
            Ok(_) if !cursor.rest().is_empty() => Err(cursor.unexpected("the end of the line")),
            statement => statement,
        }
    }

    fn keyword_statement(&mut self, cursor: &mut Cursor, group: &[Clause]) -> Parsed<Statement> {
        let (clause, later) = (group[0], &group[1..]);
        let keyword = cursor.peek(0);
        if !later.is_empty() && !matches!(keyword, "if" | "elif" | "try") {
            return Err(Cursor::new(later[0].head).unexpected("a statement"));
        }
        cursor.at += 1;
        Ok(match keyword {
            "def" => self.function(cursor, clause)?,
            "class" => self.class(cursor, clause)?,
            "if" | "elif" => {
                let condition = expression(cursor)?;
                let then = self.body(clause);
                let otherwise =
                    if later.is_empty() { Statement::EMPTY } else { self.statement(later)? };
                Statement::If { condition, then, otherwise: Box::new(otherwise) }
            }
            "else" => *self.body(clause),
            "while" => {
                let (condition, body) = (expression(cursor)?, *self.body(clause));
                Statement::Loop(Box::new(Loop::new(condition, None, body)))
            }
            "for" => {
                let target = targets(cursor)?;
                cursor.expect("in")?;
                Statement::ForEach { target, items: expressions(cursor)?, body: self.body(clause) }
            }
            // The init is read as it runs when nothing fails.
            "try" => {
                let taken = group.iter().filter(|clause| !clause.head[0].is("except"));
                Statement::Block(taken.map(|&clause| *self.body(clause)).collect())
            }
            "with" => {
                let resource = Statement::Expr(expression(cursor)?);
                if cursor.eat("as") {
                    cursor.name()?;
                }
                Statement::Block(vec![resource, *self.body(clause)])
            }
            "return" if cursor.rest().is_empty() => Statement::Return(None),
            "return" => Statement::Return(Some(expressions(cursor)?)),
            "break" => Statement::Break,
            "continue" => Statement::Continue,
            "raise" => {
                cursor.at = cursor.tokens.len();
                Statement::Raise(clause.head[0].span)
            }
            "global" => {
                let names = cursor.rest().iter().filter_map(Token::name).cloned().collect();
                cursor.at = cursor.tokens.len();
                Statement::Global(names)
            }
            "import" | "from" | "pass" | "assert" | "@" => {
                cursor.at = cursor.tokens.len();
                Statement::EMPTY
            }
            _ => {
                cursor.at -= 1;
                assignment(cursor)?
            }
        })
    }

    fn class(&mut self, cursor: &mut Cursor, clause: Clause) -> Parsed<Statement> {
        let name = cursor.name()?;
        let bases = if cursor.peek(0) == "(" { cursor.bracketed()? } else { &[] };
        let base = split_at_commas(bases).next().and_then(|base| base.last()?.name().cloned());
        self.program.classes.insert(name.clone(), base);
        let outer = self.class.replace(name);
        let body = self.body(clause);
        self.class = outer;
        Ok(*body)
    }

    fn function(&mut self, cursor: &mut Cursor, clause: Clause) -> Parsed<Statement> {
        let span = cursor.span();
        let name = cursor.name()?;
        let (mut parameters, mut rest) = (Vec::new(), None);
        for part in split_at_commas(cursor.bracketed()?) {
            match part {
                [star, name, ..] if star.is("*") => rest = rest.or(name.name().cloned()),
                [first, ..] if first.is("self") || first.is("cls") => {}
                [first, ..] if first.name().is_some() => {
                    let default = part.iter().position(|token| token.is("=")).map(|at| {
                        expression(&mut Cursor::new(&part[at + 1..])).unwrap_or_else(Expr::unknown)
                    });
                    parameters.push(Variable::untyped(
                        first.spelling().into(),
                        first.span,
                        default,
                    ));
                }
                _ => {}
            }
        }
        cursor.at = cursor.tokens.len();
        let class = self.class.take();
        let was_in_function = std::mem::replace(&mut self.is_in_function, true);
        let body = *self.body(clause);
        self.is_in_function = was_in_function;
        self.class.clone_from(&class);
        let calls = called_names(clause.body);
        self.program.functions.push(Function {
            name,
            span,
            class,
            parameters,
            rest,
            result: Type::Other,
            body,
            calls,
            doubt: None,
        });
        Ok(Statement::EMPTY)
    }
}

fn assignment(cursor: &mut Cursor) -> Parsed<Statement> {
    let start = cursor.at;
    let mut sides = vec![expressions(cursor)?];
    if cursor.eat(":") {
        expression(cursor)?;
    }
    let operator = Binary::assigning(cursor.peek(0));
    while cursor.peek(0) == "=" || operator.is_some() && sides.len() == 1 {
        cursor.at += 1;
        sides.push(expressions(cursor)?);
    }
    let mut value = sides.pop().ok_or_else(|| cursor.unexpected("a value"))?;
    if sides.is_empty() && !value.has_call() {
        // A docstring or an annotation.
        return Ok(Statement::EMPTY);
    }
    for target in sides.into_iter().rev() {
        value = cursor.finish(start, ExprKind::Assign { target, operator, value })?;
    }
    Ok(Statement::Expr(value))
}

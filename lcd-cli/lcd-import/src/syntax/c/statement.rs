//! C's statements.

use std::rc::Rc;

use super::Parser;
use crate::error::Error;
use crate::syntax::cursor::Parsed;
use crate::syntax::token::Kind;
use crate::syntax::tree::{Expr, ExprKind, Loop, Statement};

/// A statement in a branch of an `#if` that cannot be decided.
pub fn undecided(cause: &Rc<Error>, then: Statement) -> Statement {
    let condition = Expr::unknown(cause.clone());
    Statement::If { condition, then: Box::new(then), otherwise: Box::new(Statement::EMPTY) }
}

impl Parser<'_> {
    pub(super) fn statement(&mut self) -> Parsed<Statement> {
        self.nested(|parser| {
            let keyword = parser.cursor.peek(0);
            let parse: fn(&mut Self) -> Parsed<Statement> = match keyword {
                ";" => |_| Ok(Statement::EMPTY),
                "{" => |parser| parser.block().map(Statement::Block),
                "if" => Self::if_statement,
                "for" => Self::for_loop,
                "while" => Self::while_loop,
                "do" => Self::do_loop,
                "switch" => Self::switch,
                "case" => Self::case,
                "default" => |parser| parser.cursor.expect(":").map(|()| Statement::Case(None)),
                "break" => |parser| parser.cursor.expect(";").map(|()| Statement::Break),
                "continue" => |parser| parser.cursor.expect(";").map(|()| Statement::Continue),
                "return" => |parser| parser.expression_before(";").map(Statement::Return),
                "goto" => Self::goto,
                "asm" | "__asm" | "__asm__" => Self::assembly,
                _ => return parser.plain_statement(),
            };
            parser.cursor.at += 1;
            parse(parser)
        })
    }

    fn plain_statement(&mut self) -> Parsed<Statement> {
        if let Some(Kind::OpenBranch(cause)) = self.cursor.kind() {
            self.cursor.at += 1;
            return self.branches(cause).map_err(|_| cause.clone());
        }
        if self.cursor.is_name(0) && self.cursor.peek(1) == ":" {
            self.cursor.at += 2;
            return self.statement();
        }
        if self.starts_declaration() {
            return self.declaration();
        }
        let expr = self.expression()?;
        self.cursor.expect(";")?;
        Ok(Statement::Expr(expr))
    }

    fn branches(&mut self, cause: &Rc<Error>) -> Parsed<Statement> {
        let mut statements = Vec::new();
        loop {
            match self.cursor.kind() {
                Some(Kind::CloseBranch) => break,
                Some(Kind::NextBranch) => self.cursor.at += 1,
                _ => statements.push(undecided(cause, self.statement()?)),
            }
        }
        self.cursor.at += 1;
        Ok(Statement::Branches(statements))
    }

    /// The statements after a `{`.
    fn block(&mut self) -> Parsed<Vec<Statement>> {
        let mut statements = Vec::new();
        while !self.cursor.eat("}") {
            statements.push(self.statement()?);
        }
        Ok(statements)
    }

    fn expression_before(&mut self, end: &str) -> Parsed<Option<Expr>> {
        let expr = if self.cursor.peek(0) == end { None } else { Some(self.expression()?) };
        self.cursor.expect(end)?;
        Ok(expr)
    }

    fn condition(&mut self) -> Parsed<Expr> {
        self.cursor.expect("(")?;
        let condition = self.expression()?;
        self.cursor.expect(")")?;
        Ok(condition)
    }

    fn if_statement(&mut self) -> Parsed<Statement> {
        let condition = self.condition()?;
        let then = Box::new(self.statement()?);
        let otherwise = if self.cursor.eat("else") { self.statement()? } else { Statement::EMPTY };
        Ok(Statement::If { condition, then, otherwise: Box::new(otherwise) })
    }

    fn while_loop(&mut self) -> Parsed<Statement> {
        let (condition, body) = (self.condition()?, self.statement()?);
        Ok(Statement::Loop(Box::new(Loop::new(condition, None, body))))
    }

    fn do_loop(&mut self) -> Parsed<Statement> {
        let body = self.statement()?;
        self.cursor.expect("while")?;
        let condition = self.condition()?;
        self.cursor.expect(";")?;
        Ok(Statement::Loop(Box::new(Loop {
            is_do_while: true,
            ..Loop::new(condition, None, body)
        })))
    }

    fn for_loop(&mut self) -> Parsed<Statement> {
        let span = self.cursor.span();
        self.cursor.expect("(")?;
        let head =
            self.cursor.rest().iter().take_while(|token| token.name().is_some() || token.is("&"));
        let head_len = head.count();
        if head_len > 1 && self.cursor.peek(head_len) == ":" {
            self.cursor.at += head_len - 1;
            return self.range_loop();
        }
        let start = self.statement()?;
        let condition = self.expression_before(";")?.unwrap_or(Expr::new(ExprKind::Int(1), span));
        let (step, body) = (self.expression_before(")")?, self.statement()?);
        let repeat = Statement::Loop(Box::new(Loop::new(condition, step, body)));
        Ok(Statement::Block(vec![start, repeat]))
    }

    /// C++'s `for (uint8_t byte : table)`, from the name on.
    fn range_loop(&mut self) -> Parsed<Statement> {
        let target = self.cursor.atom()?;
        self.cursor.expect(":")?;
        let items = self.expression()?;
        self.cursor.expect(")")?;
        Ok(Statement::ForEach { target, items, body: Box::new(self.statement()?) })
    }

    fn switch(&mut self) -> Parsed<Statement> {
        let value = self.condition()?;
        self.cursor.expect("{")?;
        Ok(Statement::Switch { value, body: self.block()? })
    }

    fn case(&mut self) -> Parsed<Statement> {
        self.expression_before(":").map(Statement::Case)
    }

    fn goto(&mut self) -> Parsed<Statement> {
        let error = Error::new(
            self.cursor.span(),
            "`goto` is not followed",
            "write a loop or an `if` instead",
        );
        self.expression_before(";")?;
        Ok(Statement::Unreadable(Rc::new(error)))
    }

    fn assembly(&mut self) -> Parsed<Statement> {
        let span = self.cursor.span();
        while self.cursor.is_name(0) {
            self.cursor.at += 1;
        }
        let is_nop = match self.cursor.bracketed()?.first().map(|token| &token.kind) {
            Some(Kind::Text(text)) => {
                text.iter().map(|letter| letter.code.to_ascii_lowercase()).eq(*b"nop")
            }
            _ => false,
        };
        self.cursor.eat(";");
        let error = Error::new(span, "assembly code is not read", "delete it if it sends nothing");
        Ok(if is_nop { Statement::EMPTY } else { Statement::Unreadable(Rc::new(error)) })
    }
}

//! C's expressions.

use super::Parser;
use crate::syntax::cursor::Parsed;
use crate::syntax::tree::{Argument, Expr, ExprKind, Language};
use crate::syntax::{Binary, Unary};

impl Parser<'_> {
    pub(super) fn expression(&mut self) -> Parsed<Expr> {
        let start = self.cursor.at;
        let mut left = self.assignment()?;
        while self.cursor.eat(",") {
            let right = self.assignment()?;
            left = self.cursor.finish(start, ExprKind::Sequence(left, right))?;
        }
        Ok(left)
    }

    pub(super) fn assignment(&mut self) -> Parsed<Expr> {
        let start = self.cursor.at;
        let left = self.binary(0)?;
        let operator = Binary::assigning(self.cursor.peek(0));
        let kind = if self.cursor.eat("?") {
            let then = self.nested(Self::expression)?;
            self.cursor.expect(":")?;
            ExprKind::Conditional {
                condition: left,
                then,
                otherwise: self.nested(Self::assignment)?,
            }
        } else if operator.is_some() || self.cursor.peek(0) == "=" {
            self.cursor.at += 1;
            ExprKind::Assign { target: left, operator, value: self.nested(Self::assignment)? }
        } else {
            return Ok(left);
        };
        self.cursor.finish(start, kind)
    }

    /// Operands joined by operators that bind tighter than `above`.
    fn binary(&mut self, above: u8) -> Parsed<Expr> {
        let start = self.cursor.at;
        let mut left = self.nested(Self::unary)?;
        while let Some(operator) = Binary::spelled(self.cursor.peek(0)) {
            let precedence = operator.precedence(Language::C);
            if precedence <= above {
                break;
            }
            self.cursor.at += 1;
            let right = self.nested(|parser| parser.binary(precedence))?;
            left = self.cursor.finish(start, ExprKind::Binary(operator, left, right))?;
        }
        Ok(left)
    }

    fn unary(&mut self) -> Parsed<Expr> {
        let start = self.cursor.at;
        let mark = self.cursor.peek(0);
        let kind = if let Some(ty) = self.cast() {
            ExprKind::Cast(ty, self.nested(Self::unary)?)
        } else if self.cursor.eat("sizeof") {
            match self.cast() {
                Some(ty) => ExprKind::SizeOfType(ty),
                None => ExprKind::SizeOf(self.nested(Self::unary)?),
            }
        } else if matches!(mark, "-" | "+" | "!" | "~" | "*" | "&" | "++" | "--") {
            self.cursor.at += 1;
            let operand = self.nested(Self::unary)?;
            prefixed(mark, operand)
        } else {
            let primary = self.primary()?;
            return self.suffixed(start, primary);
        };
        self.cursor.finish(start, kind)
    }

    fn suffixed(&mut self, start: usize, mut expr: Expr) -> Parsed<Expr> {
        loop {
            let kind = if self.cursor.eat("(") {
                let values = self.list(")")?.into_iter();
                ExprKind::Call(
                    expr,
                    values.map(|value| Argument { keyword: None, value }).collect(),
                )
            } else if self.cursor.eat("[") {
                let index = self.expression()?;
                self.cursor.expect("]")?;
                ExprKind::Index(expr, index)
            } else if self.cursor.eat(".") || self.cursor.eat("->") {
                ExprKind::Member(expr, self.cursor.name()?)
            } else if self.cursor.eat("::") {
                ExprKind::Name(self.cursor.name()?)
            } else if self.cursor.eat("++") {
                ExprKind::Postfix(expr, Binary::Add)
            } else if self.cursor.eat("--") {
                ExprKind::Postfix(expr, Binary::Subtract)
            } else {
                return Ok(expr);
            };
            expr = self.cursor.finish(start, kind)?;
        }
    }

    fn primary(&mut self) -> Parsed<Expr> {
        let start = self.cursor.at;
        if self.cursor.eat("(") {
            let inner = self.expression()?;
            self.cursor.expect(")")?;
            return Ok(self.cursor.labelled(start, inner));
        }
        let kind = if self.cursor.eat("{") {
            ExprKind::List(self.list("}")?)
        } else if let Some(ty) = self.named_cast() {
            ExprKind::Cast(ty, self.nested(Self::primary)?)
        } else {
            return self.cursor.atom();
        };
        self.cursor.finish(start, kind)
    }

    /// Values between commas, and the bracket after them.
    fn list(&mut self, close: &str) -> Parsed<Vec<Expr>> {
        let mut items = Vec::new();
        while !self.cursor.eat(close) {
            items.push(self.assignment()?);
            if self.cursor.peek(0) != close {
                self.cursor.expect(",")?;
            }
        }
        Ok(items)
    }
}

fn prefixed(mark: &str, operand: Expr) -> ExprKind {
    let span = operand.span;
    let number = |value| Expr::new(ExprKind::Int(value), span);
    match mark {
        "-" => ExprKind::Unary(Unary::Negate, operand),
        "!" => ExprKind::Unary(Unary::Not, operand),
        "~" => ExprKind::Unary(Unary::Complement, operand),
        "*" => ExprKind::Dereference(operand),
        "&" => ExprKind::AddressOf(operand),
        "++" => ExprKind::Assign { target: operand, operator: Some(Binary::Add), value: number(1) },
        "--" => {
            ExprKind::Assign { target: operand, operator: Some(Binary::Subtract), value: number(1) }
        }
        _ => ExprKind::Binary(Binary::Add, number(0), operand),
    }
}

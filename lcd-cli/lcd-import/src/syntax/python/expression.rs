//! Python's expressions.

use std::rc::Rc;

use crate::error::Error;
use crate::syntax::cursor::{Cursor, Parsed};
use crate::syntax::tree::{Argument, Expr, ExprKind, Language};
use crate::syntax::{Binary, Unary};

const COMPARISON: u8 = 3;

fn nested(cursor: &mut Cursor, parse: impl FnOnce(&mut Cursor) -> Parsed<Expr>) -> Parsed<Expr> {
    cursor.descend()?;
    let parsed = parse(cursor);
    cursor.depth -= 1;
    parsed
}

/// One expression, or a tuple with no brackets.
pub fn expressions(cursor: &mut Cursor) -> Parsed<Expr> {
    tuple(cursor, expression)
}

/// The names between `for` and `in`.
pub fn targets(cursor: &mut Cursor) -> Parsed<Expr> {
    tuple(cursor, unary)
}

fn tuple(cursor: &mut Cursor, item: fn(&mut Cursor) -> Parsed<Expr>) -> Parsed<Expr> {
    let start = cursor.at;
    let first = item(cursor)?;
    if cursor.peek(0) != "," {
        return Ok(first);
    }
    let mut items = vec![first];
    while cursor.eat(",")
        && !cursor.rest().is_empty()
        && !matches!(cursor.peek(0), ")" | "=" | "in")
    {
        items.push(item(cursor)?);
    }
    cursor.finish(start, ExprKind::List(items))
}

pub fn expression(cursor: &mut Cursor) -> Parsed<Expr> {
    let start = cursor.at;
    if cursor.peek(0) == "__name__" && cursor.peek(1) == "==" && cursor.rest().len() > 2 {
        // The file is read as the main program.
        cursor.at += 3;
        return cursor.finish(start, ExprKind::Int(1));
    }
    let then = binary(cursor, 0)?;
    if !cursor.eat("if") {
        return Ok(then);
    }
    let condition = binary(cursor, 0)?;
    cursor.expect("else")?;
    let otherwise = nested(cursor, expression)?;
    cursor.finish(start, ExprKind::Conditional { condition, then, otherwise })
}

/// Operands joined by operators that bind tighter than `above`.
fn binary(cursor: &mut Cursor, above: u8) -> Parsed<Expr> {
    let start = cursor.at;
    let mut left = if cursor.eat("not") {
        let operand = nested(cursor, |cursor| binary(cursor, COMPARISON - 1))?;
        cursor.finish(start, ExprKind::Unary(Unary::Not, operand))?
    } else {
        nested(cursor, unary)?
    };
    let mut has_compared = false;
    loop {
        let (operator, length) = match (cursor.peek(0), cursor.peek(1)) {
            ("is", "not") => (Some(Binary::NotEqual), 2),
            ("is", _) => (Some(Binary::Equal), 1),
            (mark, _) => (Binary::spelled(mark), 1),
        };
        let Some(operator) = operator.filter(|found| found.precedence(Language::Python) > above)
        else {
            return Ok(left);
        };
        if std::mem::replace(&mut has_compared, operator.compares()) && operator.compares() {
            return Err(cursor.unexpected("`and` between two comparisons"));
        }
        cursor.at += length;
        let right = nested(cursor, |cursor| binary(cursor, operator.precedence(Language::Python)))?;
        left = cursor.finish(start, ExprKind::Binary(operator, left, right))?;
    }
}

fn unary(cursor: &mut Cursor) -> Parsed<Expr> {
    let start = cursor.at;
    cursor.eat("await");
    for (mark, operator) in [("-", Unary::Negate), ("~", Unary::Complement)] {
        if cursor.eat(mark) {
            let operand = nested(cursor, unary)?;
            return cursor.finish(start, ExprKind::Unary(operator, operand));
        }
    }
    let mut expr = primary(cursor)?;
    loop {
        let kind = if cursor.eat("(") {
            ExprKind::Call(expr, arguments(cursor)?)
        } else if cursor.eat("[") {
            subscript(cursor, expr)?
        } else if cursor.eat(".") {
            ExprKind::Member(expr, cursor.name()?)
        } else {
            return Ok(expr);
        };
        expr = cursor.finish(start, kind)?;
    }
}

fn arguments(cursor: &mut Cursor) -> Parsed<Vec<Argument>> {
    let mut arguments = Vec::new();
    while !cursor.eat(")") {
        let keyword = if cursor.peek(1) == "=" { Some(cursor.name()?) } else { None };
        cursor.eat("=");
        arguments.push(Argument { keyword, value: expression(cursor)? });
        if cursor.peek(0) != ")" {
            cursor.expect(",")?;
        }
    }
    Ok(arguments)
}

fn subscript(cursor: &mut Cursor, of: Expr) -> Parsed<ExprKind> {
    let bound = |cursor: &mut Cursor| match cursor.peek(0) {
        ":" | "]" => Ok(None),
        _ => expression(cursor).map(Some),
    };
    let kind = match bound(cursor)? {
        Some(index) if cursor.peek(0) != ":" => ExprKind::Index(of, index),
        start => {
            cursor.expect(":")?;
            ExprKind::Slice { of, start, end: bound(cursor)? }
        }
    };
    cursor.expect("]")?;
    Ok(kind)
}

fn primary(cursor: &mut Cursor) -> Parsed<Expr> {
    let start = cursor.at;
    let kind = if cursor.peek(0) == "{" {
        let cause = Error::new(
            cursor.span(),
            "dictionaries and sets are not read",
            "write the value itself",
        );
        cursor.bracketed()?;
        ExprKind::Unknown(Rc::new(cause))
    } else if cursor.peek(0) == "(" && cursor.peek(1) != ")" {
        cursor.at += 1;
        let inner = expressions(cursor)?;
        cursor.expect(")")?;
        return Ok(inner);
    } else if cursor.eat("[") {
        ExprKind::List(items(cursor, "]")?)
    } else if cursor.eat("(") {
        ExprKind::List(items(cursor, ")")?)
    } else {
        return cursor.atom();
    };
    cursor.finish(start, kind)
}

fn items(cursor: &mut Cursor, close: &str) -> Parsed<Vec<Expr>> {
    let mut items = Vec::new();
    while !cursor.eat(close) {
        items.push(expression(cursor)?);
        if cursor.peek(0) != close {
            cursor.expect(",")?;
        }
    }
    Ok(items)
}

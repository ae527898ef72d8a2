//! The value of the expression in an `#if`.

use super::Parser;
use crate::syntax::Binary;
use crate::syntax::token::Token;
use crate::syntax::tree::{Expr, ExprKind, Language, Program};

/// `None` if it depends on a name that is left after expansion, or cannot be parsed.
pub fn holds(tokens: &[Token]) -> Option<bool> {
    let mut scratch = Program::new(Language::C);
    let mut parser = Parser::new(tokens, &mut scratch);
    let condition = parser.expression().ok().filter(|_| parser.cursor.rest().is_empty())?;
    value(&condition).map(|value| value != 0)
}

fn value(expr: &Expr) -> Option<i64> {
    match expr.bare() {
        ExprKind::Int(value) => Some(*value),
        ExprKind::Name(name) if matches!(&**name, "true" | "false") => {
            Some((&**name == "true").into())
        }
        ExprKind::Unary(operator, operand) => Some(operator.apply(value(operand)?)),
        ExprKind::Binary(operator, left, right) => match (operator, value(left), value(right)) {
            (_, Some(left), Some(right)) => operator.apply(left, right, Language::C),
            (Binary::And, left, right) => left.or(right).filter(|&known| known == 0),
            (Binary::Or, left, right) => left.or(right).filter(|&known| known != 0).map(|_| 1),
            _ => None,
        },
        ExprKind::Conditional { condition, then, otherwise } => {
            value(if value(condition)? != 0 { then } else { otherwise })
        }
        _ => None,
    }
}

//! The values of expressions.

use super::memory::size_of;
use super::value::{Kind, Pointer, Value};
use super::variable::{Place, Slot};
use super::{Machine, Outcome};
use crate::error::Span;
use crate::syntax::{Binary, Character, Expr, ExprKind, Language, Name, Type, Unary};

impl Machine<'_> {
    pub(super) fn is_python(&self) -> bool {
        self.program.language == Language::Python
    }

    pub(super) fn evaluate(&mut self, expr: &Expr) -> Outcome<Value> {
        let span = expr.span;
        self.nested(span, |machine| match &*expr.kind {
            ExprKind::Int(value) => Ok(Value::int(*value, span)),
            ExprKind::Float(value) => Ok(Value::new(Kind::Float(*value), span)),
            ExprKind::Text(text) => machine.text(text, span),
            ExprKind::Macro(name, inner) => machine.named(name, inner, span),
            ExprKind::Name(_)
            | ExprKind::Member(..)
            | ExprKind::Index(..)
            | ExprKind::Dereference(_) => machine.load(expr),
            ExprKind::Slice { of, start, end } => machine.slice(of, [start, end], span),
            ExprKind::Call(callee, arguments) => machine.call(callee, arguments, span),
            ExprKind::Unary(operator, operand) => machine.unary(*operator, operand, span),
            ExprKind::Binary(operator, left, right) => machine.binary(*operator, left, right, span),
            ExprKind::Conditional { condition, then, otherwise } => {
                machine.conditional(condition, then, otherwise)
            }
            ExprKind::Assign { target, operator, value } => {
                machine.assign(target, *operator, value, span)
            }
            ExprKind::Postfix(target, operator) => machine.postfix(target, *operator, span),
            ExprKind::Sequence(first, second) => {
                machine.evaluate(first).and_then(|_| machine.evaluate(second))
            }
            ExprKind::Cast(ty, operand) => {
                machine.evaluate(operand).map(|value| value.converted(*ty))
            }
            ExprKind::SizeOf(operand) => machine.size_of_value(operand, span),
            ExprKind::SizeOfType(ty) => Ok(size(machine.size_of_type(*ty), span)),
            ExprKind::AddressOf(operand) => machine.address_of(operand, span),
            ExprKind::List(items) => machine.list(items, span),
            ExprKind::Unknown(cause) => Ok(Value::new(Kind::Unknown(cause.clone()), cause.span)),
        })
    }

    fn load(&mut self, expr: &Expr) -> Outcome<Value> {
        let place = self.place(expr)?;
        Ok(self.read(&place, expr.span))
    }

    fn named(&mut self, name: &Name, inner: &Expr, span: Span) -> Outcome<Value> {
        let value = self.evaluate(inner)?;
        let span = if value.is_unknown() { value.span } else { span };
        Ok(Value { name: Some(name.clone()), span, ..value })
    }

    fn text(&mut self, text: &[Character], span: Span) -> Outcome<Value> {
        let codes = text.iter().map(|character| Value::int(character.code.into(), character.span));
        let end = (!self.is_python()).then(|| Value::int(0, span));
        self.new_list(codes.chain(end).collect(), Type::BYTE, span)
    }

    fn list(&mut self, items: &[Expr], span: Span) -> Outcome<Value> {
        let cells = items.iter().map(|item| self.evaluate(item)).collect::<Outcome<_>>()?;
        self.new_list(cells, Type::Other, span)
    }

    /// `None` if it is not known.
    pub(super) fn truth(&self, value: &Value) -> Option<bool> {
        match value.kind {
            Kind::Int(_) | Kind::Float(_) => Some(value.as_float() != Some(0.0)),
            Kind::Pointer(pointer) => {
                Some(!self.is_python() || !self.memory.cells(pointer).is_empty())
            }
            Kind::Nothing => Some(false),
            Kind::Object => Some(true),
            Kind::Unknown(_) => None,
        }
    }

    fn unary(&mut self, operator: Unary, operand: &Expr, span: Span) -> Outcome<Value> {
        let value = self.evaluate(operand)?;
        Ok(match (operator, &value.kind, self.truth(&value)) {
            (Unary::Not, _, Some(truth)) => Value::int((!truth).into(), span),
            (_, Kind::Int(whole), _) => Value::int(operator.apply(*whole), span),
            (Unary::Negate, Kind::Float(real), _) => Value::new(Kind::Float(-real), span),
            _ => value.or_unreadable(span, "the operator does not suit its operand"),
        })
    }

    fn binary(
        &mut self,
        operator: Binary,
        left: &Expr,
        right: &Expr,
        span: Span,
    ) -> Outcome<Value> {
        let first = self.evaluate(left)?;
        if !matches!(operator, Binary::And | Binary::Or) {
            let second = self.evaluate(right)?;
            return self.combine(operator, &first, &second, span);
        }
        let deciding = Some(operator == Binary::Or);
        let result = match self.truth(&first) {
            None => {
                let second = self.in_doubt(&first, left, |machine| machine.evaluate(right))?;
                if self.truth(&second) == deciding && !self.is_python() { second } else { first }
            }
            truth if truth == deciding => first,
            _ => self.evaluate(right)?,
        };
        let truth = self.truth(&result).filter(|_| !self.is_python());
        Ok(truth.map_or(result, |truth| Value::int(truth.into(), span)))
    }

    fn combine(
        &mut self,
        operator: Binary,
        left: &Value,
        right: &Value,
        span: Span,
    ) -> Outcome<Value> {
        let language = self.program.language;
        let whole = |left, right| operator.apply(left, right, language).map(Kind::Int);
        let is_equality = matches!(operator, Binary::Equal | Binary::NotEqual);
        let kind = match (&left.kind, &right.kind) {
            (Kind::Unknown(_), _) => return Ok(Value { name: None, ..left.clone() }),
            (_, Kind::Unknown(_)) => return Ok(Value { name: None, ..right.clone() }),
            (Kind::Nothing, Kind::Nothing) if is_equality => whole(0, 0),
            (Kind::Nothing, _) | (_, Kind::Nothing) if is_equality => whole(0, 1),
            (Kind::Pointer(_), _) | (_, Kind::Pointer(_)) if self.is_python() => {
                return self.combine_lists(operator, left, right, span);
            }
            (Kind::Pointer(_), Kind::Int(0)) if is_equality => whole(1, 0),
            (Kind::Pointer(pointer), Kind::Int(step))
                if matches!(operator, Binary::Add | Binary::Subtract) =>
            {
                let offset = operator.apply(pointer.offset, *step, language);
                offset.map(|offset| Kind::Pointer(Pointer { offset, ..*pointer }))
            }
            (Kind::Pointer(left), Kind::Pointer(right)) if left.block == right.block => {
                whole(left.offset, right.offset)
            }
            (Kind::Int(left), Kind::Int(right))
                if operator != Binary::Divide || !self.is_python() =>
            {
                whole(*left, *right)
            }
            _ => left.as_float().zip(right.as_float()).and_then(|(left, right)| match operator {
                Binary::Add => Some(Kind::Float(left + right)),
                Binary::Subtract => Some(Kind::Float(left - right)),
                Binary::Multiply => Some(Kind::Float(left * right)),
                Binary::Divide if right != 0.0 => Some(Kind::Float(left / right)),
                _ if operator.compares() => whole(left.partial_cmp(&right)? as i64, 0),
                _ => None,
            }),
        };
        let problem = "this overflows, divides by zero or mixes kinds of values";
        Ok(kind.map_or_else(|| Value::unreadable(span, problem), |kind| Value::new(kind, span)))
    }

    fn combine_lists(
        &mut self,
        operator: Binary,
        left: &Value,
        right: &Value,
        span: Span,
    ) -> Outcome<Value> {
        let cells = match (operator, &left.kind, &right.kind) {
            (Binary::Add, Kind::Pointer(left), Kind::Pointer(right)) => {
                [self.memory.cells(*left), self.memory.cells(*right)].concat()
            }
            (Binary::Multiply, Kind::Pointer(list), Kind::Int(count))
            | (Binary::Multiply, Kind::Int(count), Kind::Pointer(list)) => {
                let length = self
                    .reserve(count.saturating_mul(self.memory.cells(*list).len() as i64), span)?;
                self.memory.cells(*list).iter().cycle().take(length).cloned().collect()
            }
            _ => {
                return Ok(Value::unreadable(
                    span,
                    "this operator is not read for lists and strings",
                ));
            }
        };
        self.new_list(cells, Type::Other, span)
    }

    fn slice(&mut self, of: &Expr, bounds: [&Option<Expr>; 2], span: Span) -> Outcome<Value> {
        let list = self.evaluate(of)?;
        let Some(pointer) = list.as_pointer() else {
            return Ok(list.or_unreadable(span, "this is no list"));
        };
        let length = self.memory.cells(pointer).len() as i64;
        let mut ends = [0, length];
        for (end, bound) in ends.iter_mut().zip(bounds) {
            let Some(bound) = bound else { continue };
            let bound = self.evaluate(bound)?;
            let Some(at) = bound.as_int() else {
                return Ok(bound.or_unreadable(span, "this is no index"));
            };
            *end = if at < 0 { at + length } else { at }.clamp(0, length);
        }
        let cells = self.copy_cells(
            Pointer { offset: ends[0], ..pointer },
            (ends[1] - ends[0]).max(0) as usize,
            span,
        )?;
        self.new_list(cells, Type::Other, span)
    }

    fn conditional(&mut self, condition: &Expr, then: &Expr, otherwise: &Expr) -> Outcome<Value> {
        let value = self.evaluate(condition)?;
        match self.truth(&value) {
            Some(truth) => self.evaluate(if truth { then } else { otherwise }),
            None => {
                self.in_doubt(&value, condition, |machine| {
                    machine.evaluate(then).and_then(|_| machine.evaluate(otherwise))
                })?;
                Ok(Value { name: None, ..value })
            }
        }
    }

    pub(super) fn place(&mut self, expr: &Expr) -> Outcome<Place> {
        let span = expr.span;
        Ok(match expr.bare() {
            ExprKind::Name(name) => Place::Variable(name.clone()),
            ExprKind::Member(owner, field) => self.member(owner, field)?,
            ExprKind::Index(list, index) => {
                let (list, index) = (self.evaluate(list)?, self.evaluate(index)?);
                self.element(&list, &index, span)
            }
            ExprKind::Dereference(pointer) => {
                let pointer = self.evaluate(pointer)?;
                self.element(&pointer, &Value::int(0, span), span)
            }
            ExprKind::Slice { of, .. } => {
                let list = self.evaluate(of)?;
                self.element(
                    &list,
                    &Value::unreadable(span, "assignments to slices are not followed"),
                    span,
                )
            }
            _ => Place::Unknown(Value::unreadable(span, "this is no variable")),
        })
    }

    fn element(&self, list: &Value, index: &Value, span: Span) -> Place {
        let Some(pointer) = list.as_pointer() else {
            return Place::Unknown(list.or_unreadable(span, "this is no array"));
        };
        match index.as_int() {
            Some(at) => {
                let from_end = if at < 0 && self.is_python() {
                    self.memory.cells(pointer).len() as i64
                } else {
                    0
                };
                Place::Cell(Pointer {
                    offset: pointer.offset.saturating_add(at + from_end),
                    ..pointer
                })
            }
            None => Place::Somewhere(pointer, index.or_unreadable(span, "this is no index")),
        }
    }

    fn member(&mut self, owner: &Expr, field: &Name) -> Outcome<Place> {
        let value = self.evaluate(owner)?;
        let is_record = |pointer: &Pointer| self.memory.blocks[pointer.block].record.is_some();
        // `p->field`, where `p` points into a table of structures.
        let inner =
            value.as_pointer().and_then(|pointer| self.memory.cells(pointer).first()?.as_pointer());
        let cell = value.as_pointer().filter(is_record).or(inner).and_then(|pointer| {
            let fields = &self.program.records[self.memory.blocks[pointer.block].record?];
            Some(Pointer {
                offset: fields.iter().position(|found| found.name == *field)? as i64,
                ..pointer
            })
        });
        let owner = match (&value.kind, owner.last_name()) {
            (Kind::Object, _) => Some("self".into()),
            (_, Some(name)) => Some(name.clone()),
            (_, None) if cell.is_none() => {
                return Ok(Place::Unknown(
                    value.or_unreadable(owner.span, "its type is not in the file"),
                ));
            }
            (_, None) => None,
        };
        Ok(cell.map_or(Place::Attribute { owner, field: field.clone() }, Place::Cell))
    }

    fn assign(
        &mut self,
        target: &Expr,
        operator: Option<Binary>,
        source: &Expr,
        span: Span,
    ) -> Outcome<Value> {
        let mut value = self.evaluate(source)?;
        if let ExprKind::List(_) = &*target.kind {
            self.unpack(target, value.clone())?;
            return Ok(value);
        }
        let place = self.place(target)?;
        if self.assign_hardware(target, &place, operator, (source, &value), span)? {
            return Ok(value);
        }
        if let Some(operator) = operator {
            let before = self.read(&place, target.span);
            value = self.combine(operator, &before, &value, span)?;
        }
        self.write(&place, value)?;
        Ok(self.read(&place, span))
    }

    /// Assigns to a name, or to each in a tuple.
    pub(super) fn unpack(&mut self, target: &Expr, value: Value) -> Outcome<()> {
        let ExprKind::List(targets) = &*target.kind else {
            let place = self.place(target)?;
            return self.write(&place, value);
        };
        for (at, target) in targets.iter().enumerate() {
            let place = self.element(&value, &Value::int(at as i64, target.span), target.span);
            let part = self.read(&place, target.span);
            self.nested(target.span, |machine| machine.unpack(target, part))?;
        }
        Ok(())
    }

    fn postfix(&mut self, target: &Expr, operator: Binary, span: Span) -> Outcome<Value> {
        let place = self.place(target)?;
        let before = self.read(&place, target.span);
        let after = self.combine(operator, &before, &Value::int(1, span), span)?;
        self.write(&place, after)?;
        Ok(before)
    }

    fn address_of(&mut self, operand: &Expr, span: Span) -> Outcome<Value> {
        Ok(match self.place(operand)? {
            Place::Variable(name) => {
                Value { name: Some(name.clone()), ..self.address_of_variable(&name, span)? }
            }
            Place::Cell(pointer) => Value::new(Kind::Pointer(pointer), span),
            other => self.read(&other, span).or_unreadable(span, "this address is not followed"),
        })
    }

    fn size_of_type(&self, ty: Type) -> Option<i64> {
        let Type::Record(record) = ty else { return size_of(ty) };
        let fields = self.program.records[record].iter();
        fields.map(|field| size_of(field.ty).filter(|_| field.lengths.is_empty())).sum()
    }

    fn size_of_value(&mut self, operand: &Expr, span: Span) -> Outcome<Value> {
        let place = self.place(operand)?;
        let value = self.read(&place, operand.span);
        let ty = match &place {
            Place::Variable(name) => match self.slot(name) {
                Some(Slot::Scalar(_, ty)) => return Ok(size(size_of(*ty), span)),
                Some(&mut Slot::Cell(cell)) => {
                    return Ok(size(size_of(self.memory.blocks[cell.block].ty), span));
                }
                _ => Type::Other,
            },
            Place::Cell(cell) => self.memory.blocks[cell.block].ty,
            _ => Type::Other,
        };
        Ok(match value.as_pointer() {
            Some(whole) if ty != Type::Pointer => size(self.memory.blocks[whole.block].size, span),
            None if value.is_unknown() && ty == Type::Other => value,
            _ => size(size_of(ty), span),
        })
    }
}

fn size(bytes: Option<i64>, span: Span) -> Value {
    let unknown = || {
        Value::unknown(
            span,
            "the size of this type is not in the file",
            "write the number, or declare the table as `uint8_t`",
        )
    };
    bytes.map_or_else(unknown, |bytes| Value::int(bytes, span))
}

//! Declaring, finding and assigning variables.

use std::collections::BTreeMap;

use super::memory::{Block, size_of};
use super::value::{Kind, Pointer, Value};
use super::{Machine, Outcome};
use crate::error::Span;
use crate::syntax::{Expr, ExprKind, Language, Name, Type, Variable};

pub type Scope = BTreeMap<Name, Slot>;

#[derive(Clone, Debug)]
pub enum Slot {
    Scalar(Value, Type),
    /// A scalar whose address has been taken.
    Cell(Pointer),
    /// An array or a structure.
    Aggregate(Value),
}

/// What can be assigned to.
pub enum Place {
    Variable(Name),
    Cell(Pointer),
    Attribute {
        owner: Option<Name>,
        field: Name,
    },
    /// An element of this block, but which one is not known.
    Somewhere(Pointer, Value),
    /// A register or a pin, perhaps.
    Unknown(Value),
}

type Initializers<'a> = std::iter::Peekable<std::slice::Iter<'a, Expr>>;

/// What is being made from initializers.
#[derive(Clone, Copy)]
struct Shape<'a> {
    variable: &'a Variable,
    lengths: &'a [Option<Expr>],
    /// What a cell with no initializer holds.
    blank: &'a Value,
}

fn is_one_string(items: &[Expr]) -> bool {
    matches!(items, [only] if matches!(only.bare(), ExprKind::Text(_)))
}

impl<'a> Machine<'a> {
    pub(super) fn is_local(&self, name: &str) -> bool {
        self.frame.scopes.iter().any(|scope| scope.contains_key(name))
    }

    pub(super) fn slot(&mut self, name: &str) -> Option<&mut Slot> {
        let local = self.frame.scopes.iter_mut().rev().find_map(|scope| scope.get_mut(name));
        local.or_else(|| self.globals.get_mut(name))
    }

    pub(super) fn bind(&mut self, name: &Name, slot: Slot) {
        self.frame.scopes.last_mut().unwrap_or(&mut self.globals).insert(name.clone(), slot);
    }

    pub(super) fn declare(&mut self, variable: &'a Variable) -> Outcome<()> {
        let (name, span) = (&variable.name, variable.span);
        let is_global = self.frame.scopes.is_empty();
        if let Some(slot) = self.statics.get(&span.start).filter(|_| variable.is_static).cloned() {
            self.bind(name, slot);
            return Ok(());
        }
        let blank = if is_global || variable.is_static || variable.initial.is_some() {
            Value::int(0, span)
        } else {
            Value::unknown(
                span,
                format!("`{name}` has been given no value"),
                "assign one before it is used",
            )
        };
        let is_aggregate = !variable.lengths.is_empty() || matches!(variable.ty, Type::Record(_));
        let mut items = variable.initial.as_slice().iter().peekable();
        let value = match variable.initial.as_ref().map(Expr::bare) {
            None | Some(ExprKind::List(_) | ExprKind::Text(_)) => self
                .build(Shape { variable, lengths: &variable.lengths, blank: &blank }, &mut items)?,
            Some(_) => {
                let value = items.next().map_or(Ok(blank), |initial| self.evaluate(initial))?;
                let copy = || value.or_unreadable(span, "copies of structures are not followed");
                if is_aggregate && !value.is_unknown() { copy() } else { value }
            }
        };
        // Of two definitions in an undecided `#if`, either may count. A lone one has no rival.
        let has_rival = self.frame.scopes.last().unwrap_or(&self.globals).contains_key(name);
        let value = if has_rival { self.doubted(value, name) } else { value };
        let slot = if is_aggregate {
            Slot::Aggregate(value)
        } else {
            Slot::Scalar(value.converted(variable.ty), variable.ty)
        };
        self.bind(name, slot);
        if variable.is_static && !is_global {
            if !is_aggregate {
                self.address_of_variable(name, span)?;
            }
            let slot = self.slot(name).cloned();
            self.statics.extend(slot.map(|slot| (span.start, slot)));
        }
        Ok(())
    }

    /// Makes one value from the next initializers. C lets inner braces be left out.
    fn build(&mut self, shape: Shape<'_>, items: &mut Initializers<'_>) -> Outcome<Value> {
        let Variable { ty, span, .. } = *shape.variable;
        self.nested(span, |machine| {
            let is_scalar = shape.lengths.is_empty() && !matches!(ty, Type::Record(_));
            let is_bytes = shape.lengths.len() == 1 && size_of(ty).is_some();
            match items.peek().map(|item| item.bare()) {
                Some(ExprKind::List(inner)) if is_bytes && is_one_string(inner) => {
                    items.next();
                    machine.string_array(shape, &inner[0])
                }
                Some(ExprKind::List(inner)) if !is_scalar || size_of(ty).is_some() => {
                    items.next();
                    machine.fill(shape, &mut inner.iter().peekable())
                }
                Some(ExprKind::Text(_)) if is_bytes => items
                    .next()
                    .map_or(Ok(shape.blank.clone()), |text| machine.string_array(shape, text)),
                _ => machine.fill(shape, items),
            }
        })
    }

    fn string_array(&mut self, shape: Shape<'_>, text: &Expr) -> Outcome<Value> {
        let value = self.evaluate(text)?;
        let length = shape.lengths[0].as_ref().map(|length| self.evaluate(length)).transpose()?;
        if let (Some(pointer), Some(length)) =
            (value.as_pointer(), length.and_then(|length| length.as_int()))
        {
            let length = self.reserve(length, text.span)?;
            let mut cells = self.copy_cells(pointer, length, text.span)?;
            cells.resize(length, Value::int(0, text.span));
            return self.add_block(Block::new(cells, Type::BYTE), text.span);
        }
        Ok(value)
    }

    fn fill(&mut self, shape: Shape<'_>, items: &mut Initializers<'_>) -> Outcome<Value> {
        let Variable { ty, span, .. } = *shape.variable;
        let mut cells = Vec::new();
        let record = match (shape.lengths.split_first(), ty) {
            (Some((length, lengths)), _) => {
                let length = length.as_ref().map(|length| self.evaluate(length)).transpose()?;
                if let Some(length) = length.as_ref().filter(|length| length.as_int().is_none()) {
                    return Ok(
                        length.or_unreadable(span, "the length of the array is no whole number")
                    );
                }
                let length = length.and_then(|length| length.as_int());
                while length.map_or(items.peek().is_some(), |length| (cells.len() as i64) < length)
                {
                    self.reserve(1, span)?;
                    cells.push(self.build(Shape { lengths, ..shape }, items)?);
                }
                None
            }
            (None, Type::Record(record)) => {
                for variable in &self.program.records[record] {
                    self.reserve(1, span)?;
                    cells.push(
                        self.build(Shape { variable, lengths: &variable.lengths, ..shape }, items)?,
                    );
                }
                Some(record)
            }
            (None, _) => {
                let value =
                    items.next().map_or(Ok(shape.blank.clone()), |item| self.evaluate(item))?;
                return Ok(value.converted(ty));
            }
        };
        let fields = record.map(|record| &self.program.records[record]);
        let size = |(at, cell): (usize, &Value)| match (
            fields.map_or(ty, |fields| fields[at].ty),
            cell.as_pointer(),
        ) {
            (Type::Pointer, _) => None,
            (_, Some(inner)) => self.memory.blocks[inner.block].size,
            (ty, None) => size_of(ty),
        };
        let size = cells.iter().enumerate().map(size).sum();
        self.add_block(Block { cells, ty, record, size }, span)
    }

    pub(super) fn address_of_variable(&mut self, name: &Name, span: Span) -> Outcome<Value> {
        let pointer = match self.slot(name).cloned() {
            Some(Slot::Scalar(value, ty)) => self.new_list(vec![value], ty, span)?,
            Some(Slot::Cell(pointer)) => return Ok(Value::new(Kind::Pointer(pointer), span)),
            Some(Slot::Aggregate(value)) => return Ok(value),
            None => return Ok(self.read_variable(name, span)),
        };
        if let (Some(slot), Some(cell)) = (self.slot(name), pointer.as_pointer()) {
            *slot = Slot::Cell(cell);
        }
        Ok(pointer)
    }

    pub(super) fn read_variable(&mut self, name: &Name, span: Span) -> Value {
        let value = match self.slot(name).cloned() {
            Some(Slot::Scalar(value, _) | Slot::Aggregate(value)) => value,
            Some(Slot::Cell(pointer)) => self.read(&Place::Cell(pointer), span),
            None => return Value { name: Some(name.clone()), ..self.undeclared(name, span) },
        };
        match &value.kind {
            Kind::Unknown(cause)
                if value.name.is_some() || cause.span == value.span && !self.is_local(name) =>
            {
                value
            }
            _ if !self.is_local(name) => Value { span, name: Some(name.clone()), ..value },
            // Its first use says more than its declaration.
            Kind::Unknown(cause) if cause.span == value.span => Value { span, ..value },
            _ => value,
        }
    }

    pub(super) fn read(&mut self, place: &Place, span: Span) -> Value {
        match place {
            Place::Variable(name) => self.read_variable(name, span),
            Place::Cell(pointer) => match self.memory.cell(*pointer) {
                Some(cell) => cell.clone(),
                None => Value::unknown(
                    span,
                    "this lies outside its array",
                    "mend the index or the length",
                ),
            },
            Place::Attribute { owner, field } => {
                let stored =
                    self.attributes.get(field).filter(|(stored_for, _)| stored_for == owner);
                let stored = stored.map(|(_, value)| value.clone());
                let is_python = self.program.language == Language::Python;
                let value = match stored {
                    Some(value) => value,
                    None if is_python && self.globals.contains_key(field) => {
                        self.read_variable(field, span)
                    }
                    None if matches!(&**field, "HIGH" | "LOW") => self.undeclared(field, span),
                    None => Value::unreadable(span, &format!("the file gives `{field}` no value")),
                };
                Value { span, name: Some(field.clone()), ..value }
            }
            Place::Somewhere(_, unknown) | Place::Unknown(unknown) => unknown.clone(),
        }
    }

    /// `value`, or an unknown one if this code may not run.
    fn doubted(&self, value: Value, name: &str) -> Value {
        let Some(doubt) = self.current_doubt() else { return value };
        let cause = &doubt.error;
        let problem = format!("`{name}` changes under a condition, and {}", cause.problem);
        // Reasons must not grow without end as one doubt leads to another.
        let problem = if problem.len() > 400 { cause.problem.clone() } else { problem };
        Value::unknown(cause.span, problem, &cause.help)
    }

    pub(super) fn write(&mut self, place: &Place, value: Value) -> Outcome<()> {
        match place {
            Place::Variable(name) => {
                let value = self.doubted(value, name);
                let is_python = self.program.language == Language::Python;
                let is_global = self.frame.global_names.contains(name);
                match self.slot(name) {
                    _ if is_python && !is_global => {
                        self.bind(name, Slot::Scalar(value, Type::Other))
                    }
                    Some(Slot::Scalar(stored, ty)) => *stored = value.converted(*ty),
                    Some(&mut Slot::Cell(pointer)) => self.write(&Place::Cell(pointer), value)?,
                    Some(Slot::Aggregate(stored)) => {
                        *stored =
                            value.or_unreadable(value.span, "copies of structures are not followed")
                    }
                    None => {
                        drop(self.globals.insert(name.clone(), Slot::Scalar(value, Type::Other)))
                    }
                }
            }
            Place::Cell(pointer) => {
                let block = &self.memory.blocks[pointer.block];
                let field = block
                    .record
                    .and_then(|record| self.program.records[record].get(pointer.offset as usize));
                let value = self
                    .doubted(value, "an element")
                    .converted(field.map_or(block.ty, |field| field.ty));
                match self.memory.cell(*pointer) {
                    Some(cell) => *cell = value,
                    None => self.fail(
                        value.span,
                        "this is stored outside its array",
                        "mend the index or the length",
                    ),
                }
            }
            Place::Attribute { owner, field } => {
                let value = self.doubted(value, field);
                self.attributes.insert(field.clone(), (owner.clone(), value));
            }
            Place::Somewhere(pointer, unknown) => self.forget(*pointer, unknown)?,
            Place::Unknown(_) => {}
        }
        Ok(())
    }
}

//! The constants and functions that the languages and the usual headers provide.

use super::call::Call;
use super::memory::Block;
use super::value::{Kind, Pointer, Value};
use super::variable::Place;
use super::{Machine, Outcome};
use crate::error::Span;
use crate::syntax::{Expr, ExprKind, Name, Type};

impl Machine<'_> {
    /// The value of a name that the file does not declare.
    pub(super) fn undeclared(&self, name: &Name, span: Span) -> Value {
        // Arduino's `B00101000`.
        let bits = name.strip_prefix('B').filter(|bits| bits.len() <= 8);
        if let Some(value) = bits.and_then(|bits| i64::from_str_radix(bits, 2).ok()) {
            return Value::int(value, span);
        }
        let kind = match &**name {
            "true" | "True" | "TRUE" | "HIGH" | "GPIO_PIN_SET" | "Bit_SET" => Kind::Int(1),
            "false" | "False" | "FALSE" | "LOW" | "GPIO_PIN_RESET" | "Bit_RESET" | "NULL"
            | "nullptr" => Kind::Int(0),
            "None" => Kind::Nothing,
            "self" | "this" | "cls" => Kind::Object,
            _ if self.program.classes.contains_key(name) => Kind::Object,
            _ => {
                let definition = if self.is_python() {
                    format!("{name} = VALUE")
                } else {
                    format!("#define {name} VALUE")
                };
                let help = format!(
                    "add `{definition}` at the top of the file, or paste the header that has it there"
                );
                return Value::unknown(span, format!("`{name}` is not defined in the file"), help);
            }
        };
        Value::new(kind, span)
    }

    /// `None` if the call is to no such function.
    pub(super) fn builtin(&mut self, callee: &Expr, call: &Call) -> Outcome<Option<Value>> {
        if let ExprKind::Member(owner, _) = callee.bare()
            && &*call.name != "const"
        {
            return self.builtin_method(owner, call);
        }
        let span = call.span;
        let whole = |value: &Value, result: Option<i64>| match result {
            Some(result) => Value::int(result, span),
            None => value.or_unreadable(span, "the argument does not suit the function"),
        };
        Ok(Some(match (&*call.name, &call.values[..]) {
            (
                "const" | "F" | "PSTR" | "ESP_ERROR_CHECK" | "_u" | "UINT8_C" | "memoryview",
                [value],
            ) => value.clone(),
            ("_BV" | "BIT" | "bit", [bit]) => {
                whole(bit, bit.as_int().filter(|bit| (0..32).contains(bit)).map(|bit| 1 << bit))
            }
            ("lowByte", [value]) => whole(value, value.as_int().map(|value| value & 0xFF)),
            ("highByte", [value]) => whole(value, value.as_int().map(|value| value >> 8 & 0xFF)),
            ("pdMS_TO_TICKS", [_]) => call.unknown_result(),
            ("int", [value]) => whole(value, value.as_float().map(|value| value as i64)),
            ("bool", [value]) => whole(value, self.truth(value).map(i64::from)),
            ("min" | "max", [first, second]) => {
                let pick = if &*call.name == "min" { i64::min } else { i64::max };
                let result =
                    first.as_int().zip(second.as_int()).map(|(first, second)| pick(first, second));
                whole(if first.is_unknown() { first } else { second }, result)
            }
            ("len" | "ARRAY_SIZE" | "count_of" | "countof" | "_countof", [list]) => {
                whole(list, list.as_pointer().map(|list| self.memory.cells(list).len() as i64))
            }
            ("strlen", [text]) => {
                let cells = text.as_pointer().map_or(&[][..], |text| self.memory.cells(text));
                let length =
                    cells.iter().position(|cell| cell.as_int().is_none_or(|code| code == 0));
                let result = whole(
                    text,
                    length.filter(|&at| !cells[at].is_unknown()).map(|length| length as i64),
                );
                self.spend(cells.len(), span)?;
                result
            }
            ("pgm_read_byte" | "pgm_read_byte_near" | "pgm_read_word" | "ord", [value]) => {
                match value.as_pointer() {
                    Some(pointer) => self.read(&Place::Cell(pointer), span),
                    None => whole(value, value.as_int().filter(|_| self.is_python())),
                }
            }
            ("memset", [to, value, count]) => {
                self.copy_into(to, std::slice::from_ref(value), count, call)?
            }
            ("memcpy" | "memcpy_P", [to, from, count]) => {
                let most =
                    count.as_int().and_then(|count| usize::try_from(count).ok()).unwrap_or(0);
                let cells = from
                    .as_pointer()
                    .map_or(Ok(Vec::new()), |from| self.copy_cells(from, most, span))?;
                self.copy_into(to, if cells.len() == most { &cells } else { &[] }, count, call)?
            }
            ("bytes" | "bytearray" | "list" | "tuple", values @ ([] | [_])) => {
                self.list_from(values.first(), span)?
            }
            ("enumerate", [Value { kind: Kind::Pointer(list), .. }]) => {
                let mut pairs = Vec::new();
                for (at, item) in (0..).zip(self.copy_cells(*list, usize::MAX, span)?) {
                    pairs.push(self.new_list(
                        vec![Value::int(at, span), item],
                        Type::Other,
                        span,
                    )?);
                }
                self.new_list(pairs, Type::Other, span)?
            }
            ("range", values @ [_, ..]) => self.range(values, span)?,
            ("FrameBuffer", [buffer, ..]) => {
                self.frame_buffer = Some(buffer.clone());
                Value::new(Kind::Object, span)
            }
            _ => return Ok(None),
        }))
    }

    fn builtin_method(&mut self, owner: &Expr, call: &Call) -> Outcome<Option<Value>> {
        match (&*call.name, &call.values[..], self.frame_buffer.clone()) {
            ("__init__" | "FrameBuffer", values, _) => {
                let is_there = self.program.vocabulary.contains("FrameBuffer");
                if !is_there && !values.is_empty() {
                    return Ok(None);
                }
                self.frame_buffer = values.first().cloned();
                return Ok(Some(Value::new(Kind::Object, call.span)));
            }
            ("fill", [Value { kind: Kind::Int(colour @ (0 | 1)), .. }], Some(buffer)) => {
                let count = buffer.as_pointer().map_or(0, |buffer| self.memory.cells(buffer).len());
                self.copy_into(
                    &buffer,
                    &[Value::int(colour * 0xFF, call.span)],
                    &Value::int(count as i64, call.span),
                    call,
                )?;
            }
            ("append" | "extend", [added], _) => {
                let Some(list) = self.evaluate(owner)?.as_pointer() else {
                    return Ok(Some(call.nothing()));
                };
                let cells = match added.as_pointer().filter(|_| &*call.name == "extend") {
                    Some(more) => self.copy_cells(more, usize::MAX, call.span)?,
                    None => vec![added.clone()],
                };
                self.reserve(cells.len() as i64, call.span)?;
                for cell in cells {
                    let end = Pointer {
                        offset: self.memory.blocks[list.block].cells.len() as i64,
                        ..list
                    };
                    self.memory.blocks[list.block].cells.push(call.nothing());
                    self.write(&Place::Cell(end), cell)?;
                }
            }
            _ => {
                // Any other method of a list may change it.
                if self.is_python()
                    && !owner.has_call()
                    && let Some(list) = self.evaluate(owner)?.as_pointer()
                {
                    self.forget(
                        list,
                        &Value::unreadable(call.span, &format!("`{}` may change it", call.name)),
                    )?;
                }
                return Ok(None);
            }
        }
        Ok(Some(call.nothing()))
    }

    /// Writes `count` bytes, going round `cells`.
    fn copy_into(
        &mut self,
        to: &Value,
        cells: &[Value],
        count: &Value,
        call: &Call,
    ) -> Outcome<Value> {
        let Some(start) = to.as_pointer() else { return Ok(call.nothing()) };
        let mut rows = vec![start];
        let mut targets = Vec::new();
        // The rows of a table lie one after another.
        while let Some(row) = rows.pop() {
            let row_cells = self.copy_cells(row, usize::MAX, call.span)?;
            if row_cells.first().is_some_and(|cell| cell.as_pointer().is_some()) {
                rows.extend(row_cells.iter().rev().filter_map(Value::as_pointer));
            } else {
                targets.extend(
                    (0..row_cells.len() as i64)
                        .map(|at| Pointer { offset: row.offset + at, ..row }),
                );
            }
        }
        let has_bytes = self.is_python() || self.memory.blocks[start.block].ty == Type::BYTE;
        let count = count.as_int().and_then(|count| usize::try_from(count).ok());
        match count
            .and_then(|count| targets.get(..count))
            .filter(|_| has_bytes && !cells.is_empty())
        {
            Some(targets) => {
                for (&target, cell) in targets.iter().zip(cells.iter().cycle()) {
                    self.write(&Place::Cell(target), cell.clone())?;
                }
            }
            None => {
                let problem = format!("what `{}` writes there is not known", call.name);
                self.forget(start, &Value::unreadable(call.span, &problem))?;
            }
        }
        Ok(to.clone())
    }

    fn list_from(&mut self, source: Option<&Value>, span: Span) -> Outcome<Value> {
        let cells = match source {
            None => Vec::new(),
            Some(&Value { kind: Kind::Int(count), .. }) => {
                let cells = vec![Value::int(0, span); self.reserve(count, span)?];
                return self.add_block(Block::new(cells, Type::Other), span);
            }
            Some(&Value { kind: Kind::Pointer(list), .. }) => {
                self.copy_cells(list, usize::MAX, span)?
            }
            Some(other) => return Ok(other.or_unreadable(span, "this is no list")),
        };
        self.new_list(cells, Type::Other, span)
    }

    fn range(&mut self, values: &[Value], span: Span) -> Outcome<Value> {
        let numbers: Option<Vec<i32>> =
            values.iter().map(|value| value.as_int()?.try_into().ok()).collect();
        let [start, end, step] = match numbers.as_deref() {
            Some(&[end]) => [0, end, 1],
            Some(&[start, end]) => [start, end, 1],
            Some(&[start, end, step]) if step != 0 => [start, end, step],
            _ => {
                return Ok(values
                    .iter()
                    .find(|value| value.is_unknown())
                    .unwrap_or(&values[0])
                    .or_unreadable(span, "this is no range"));
            }
        }
        .map(i64::from);
        let count = self.reserve((end - start + step - step.signum()) / step, span)? as i64;
        let cells = (0..count).map(|at| Value::int(start + at * step, span)).collect();
        self.add_block(Block::new(cells, Type::Other), span)
    }
}

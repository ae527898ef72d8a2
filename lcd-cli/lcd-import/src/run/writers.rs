//! Calls that send bytes.

use lcd_sim::Transfer;

use super::call::Call;
use super::value::{Kind, Value};
use super::wire::{Fault, Lines};
use super::{Machine, Outcome};
use crate::error::Error;
use crate::names::{self, Select, Writer};
use crate::syntax::{Function, Name, Type};

pub fn transfer(select: Select, byte: u8) -> Transfer {
    match select {
        Select::Command => Transfer::Command(byte),
        Select::Data => Transfer::Data(byte),
    }
}

/// A byte may be negative, as `~0x51` is.
pub fn byte_of(value: &Value) -> Result<u8, Error> {
    match value.as_int() {
        Some(byte @ -256..=255) => Ok(byte as u8),
        Some(wide) => Err(Error::new(
            value.span,
            format!("{wide} does not fit in a byte"),
            "add `& 0xFF` if its low byte is meant",
        )),
        None => Err(value.error("the byte")),
    }
}

impl<'a> Machine<'a> {
    /// A function that sends nothing by the look of it. It may still be a writer with an odd name.
    pub(super) fn call_helper(&mut self, function: &'a Function, call: &Call) -> Outcome<Value> {
        if self.flag_among(&call.values, call).is_none() {
            return self.run_function(function, call);
        }
        self.call_writer(Writer::Plain, Some(function), call)?;
        Ok(call.unknown_result())
    }

    /// A function that sets up the microcontroller. Only its waits and a reset pulse count.
    pub(super) fn call_set_up(&mut self, function: &'a Function, call: &Call) -> Outcome<Value> {
        let (earlier, levels) = (self.wire.errors.len(), self.wire.levels.clone());
        let result = self.run_function(function, call)?;
        self.wire.errors.truncate(earlier);
        self.wire.levels = levels;
        Ok(result)
    }

    /// The place and the meaning of the one argument that is named as a command/data flag.
    pub(super) fn flag_among(&self, values: &[Value], call: &Call) -> Option<(usize, Select)> {
        let flag = |(at, value): (usize, &Value)| {
            let is_flag_value = value.is_unknown()
                || matches!(value.as_int(), Some(0 | 1 | 0x40 | 0x80 | 0xC0 | 0xF8 | 0xFA));
            let name = value.name.as_ref().filter(|_| is_flag_value)?;
            let select = self.traits(name).flag?;
            self.is_surely_flag(name, &call.name).then_some((at, select))
        };
        let mut flags =
            values.iter().enumerate().filter(|_| (2..=4).contains(&values.len())).filter_map(flag);
        flags.next().filter(|_| flags.next().is_none())
    }

    fn is_surely_flag(&self, name: &Name, function: &Name) -> bool {
        let is_in_file = |other: &str| self.program.vocabulary.contains(other);
        let mut flags = self.flags.borrow_mut();
        *flags
            .entry((name.clone(), function.clone()))
            .or_insert_with(|| names::is_surely_flag(name, function, is_in_file))
    }

    /// The arguments as the function gets them, but for the device that it works on.
    fn operands(&self, function: Option<&Function>, call: &Call) -> Vec<(Value, u8)> {
        let parameter = |at: usize| function.and_then(|function| function.parameters.get(at));
        let operand = |(at, value): (usize, &Value)| {
            let flag_likeness = parameter(at)
                .filter(|_| call.values.len() > 1)
                .map_or(0, |found| self.traits(&found.name).flag_likeness);
            (
                value.clone().converted(parameter(at).map_or(Type::Other, |found| found.ty)),
                flag_likeness,
            )
        };
        let has_handle = call.values.len() > 1 && {
            let name = call.arguments[0].value.last_name().or(call.values[0].name.as_ref());
            let is_named_so = name
                .into_iter()
                .chain(parameter(0).map(|found| &found.name))
                .any(|name| self.traits(name).is_handle);
            let is_table = call.values[0].as_pointer().is_some_and(|table| {
                self.is_python() || self.memory.blocks[table.block].ty == Type::BYTE
            });
            is_named_so && !is_table || matches!(call.values[0].kind, Kind::Object)
        };
        let is_sent = |(at, _): &(usize, &Value)| {
            *at == 0 || !parameter(*at).is_some_and(|found| self.traits(&found.name).is_poll_switch)
        };
        call.values
            .iter()
            .enumerate()
            .skip(has_handle.into())
            .filter(is_sent)
            .map(operand)
            .collect()
    }

    /// The bytes in one byte, an array, or an array and its length.
    pub(super) fn payload(
        &mut self,
        operands: &[Value],
        call: &Call,
    ) -> Outcome<Option<Vec<Value>>> {
        let Some(first) = operands.first() else { return Ok(None) };
        let Some(array) = first.as_pointer() else {
            let is_plain = operands.len() == 1 || first.is_unknown() && operands.len() == 2;
            return Ok(is_plain.then(|| vec![first.clone()]));
        };
        let room = self.memory.cells(array).len();
        let length = match &operands[1..] {
            [] if self.is_python() => room,
            [length] => match length.as_int().and_then(|length| usize::try_from(length).ok()) {
                Some(length) if length <= room => length,
                Some(wanted) => {
                    let problem = format!("{wanted} bytes are sent from an array of {room}");
                    return Ok(Some(vec![Value::unknown(length.span, problem, "mend the length")]));
                }
                None => {
                    return Ok(Some(vec![
                        length.or_unreadable(length.span, "the length is no whole number"),
                    ]));
                }
            },
            _ => return Ok(None),
        };
        self.copy_cells(array, length, call.span).map(Some)
    }

    pub(super) fn call_writer(
        &mut self,
        writer: Writer,
        function: Option<&'a Function>,
        call: &Call,
    ) -> Outcome<()> {
        let (mut operands, likeness): (Vec<_>, Vec<_>) =
            self.operands(function, call).into_iter().unzip();
        let lines = self.wire.lines;
        let flag = self
            .flag_among(&operands, call)
            .filter(|_| matches!(writer, Writer::Plain | Writer::I2c | Writer::BusData));
        let flag = flag.filter(|_| writer != Writer::I2c || operands.len() == 2);
        let mut select = match writer {
            _ if flag.is_some() => flag.map(|(_, select)| select),
            Writer::Command => Some(Select::Command),
            Writer::BusData if lines.select.is_some() || lines.frame.is_open() => None,
            Writer::Data | Writer::Character | Writer::BusData => Some(Select::Data),
            Writer::Nibble | Writer::Plain | Writer::I2c => None,
        };
        if let Some((at, _)) = flag {
            operands.remove(at);
        }
        if writer == Writer::Nibble {
            self.send_nibble(&operands, call);
            return Ok(());
        }
        let Some(function) = function else {
            return self.send_by_name(writer, select, &operands, call);
        };

        let is_bare = select.is_none() && operands.len() == 1;
        let (mut trial, _) = self.trial(
            function,
            call,
            if is_bare { lines } else { Lines { select: None, ..lines } },
        )?;
        if flag.is_some() && !trial.doubtful.is_empty() {
            let lines = Lines { select: None, ..lines };
            trial = self.trial_of_both_flags(function, call, lines)?.unwrap_or(trial);
        }
        if let (None, false, Some(level)) =
            (select, is_bare, trial.select_at_work.or(trial.lines.select))
        {
            let likeliest = likeness.iter().copied().max().filter(|&most| most > 0);
            let mut flags = (0..likeness.len()).filter(|&at| Some(likeness[at]) == likeliest);
            if let (Some(at), None) = (flags.next(), flags.next()) {
                operands.remove(at);
                select = Some(level);
            }
        }
        let payload = self.payload(&operands, call)?;
        self.judge(trial, select, payload, call);
        Ok(())
    }

    pub(super) fn unclear_arguments(&mut self, call: &Call) {
        let problem = format!("the file does not say what the arguments of `{}` mean", call.name);
        self.fail(
            call.span,
            problem,
            "call `write_command(byte)` and `write_data(byte)` instead, or define it with them",
        );
    }

    fn send_by_name(
        &mut self,
        writer: Writer,
        select: Option<Select>,
        operands: &[Value],
        call: &Call,
    ) -> Outcome<()> {
        if writer == Writer::I2c && select.is_none() && self.send_i2c_frame(call)? {
            return Ok(());
        }
        let operands = match (&*call.name, operands) {
            ("shiftOut", [_, _, order, byte]) if order.name.as_deref() == Some("MSBFIRST") => {
                std::slice::from_ref(byte)
            }
            // STM32's HAL takes a time-out after the length.
            ("HAL_SPI_Transmit", [bytes @ .., _]) => bytes,
            _ => operands,
        };
        match self.payload(operands, call)? {
            Some(payload) => self.send(select, &payload, call),
            None => self.unclear_arguments(call),
        }
        Ok(())
    }

    pub(super) fn send(&mut self, select: Option<Select>, payload: &[Value], call: &Call) {
        for value in payload {
            match (select, byte_of(value)) {
                (None, _) => self.send_bare(value, call),
                (Some(select), Ok(byte)) => self.emit(transfer(select, byte), value.span),
                (_, Err(error)) => self.wire.report(error, Fault::LostByte),
            }
        }
        if select.is_some() && !self.wire.is_trial {
            self.wire.lines.select = None;
        }
    }

    fn send_nibble(&mut self, operands: &[Value], call: &Call) {
        let is_command = |flag: &Value| {
            flag.name
                .as_ref()
                .and_then(|name| self.traits(name).flag)
                .map_or(flag.as_int() == Some(0), |select| select == Select::Command)
        };
        let value = match operands {
            [value] if self.wire.lines.select != Some(Select::Data) => value,
            [value, flag]
                if is_command(flag)
                    && self.flag_among(operands, call).is_none_or(|(at, _)| at == 1) =>
            {
                value
            }
            [flag, value] if is_command(flag) => value,
            _ => {
                let problem = format!("`{}` is not given one nibble of a command", call.name);
                return self.fail(
                    call.span,
                    problem,
                    "call `write_nibble(3)` for a lone nibble, and `write_data(byte)` for data",
                );
            }
        };
        match byte_of(value) {
            Ok(low @ 0..=0x0F) => self.emit(Transfer::Nibble(low), value.span),
            Ok(high) if high & 0x0F == 0 => self.emit(Transfer::Nibble(high >> 4), value.span),
            Ok(both) => self.fail(
                value.span,
                format!("either half of {both:#04X} may be the nibble"),
                "write the nibble alone",
            ),
            Err(error) => self.wire.report(error, Fault::LostByte),
        }
    }
}

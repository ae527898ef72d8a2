//! Writers that the file defines. The body is tried first. One that passes bytes on to other
//! writers is believed. One that works the pins is taken at its name, flag or select line.

use lcd_sim::Transfer;

use super::call::Call;
use super::value::{Kind, Value};
use super::wire::{Fault, Lines, Sent, Wire};
use super::writers::byte_of;
use super::{Machine, Outcome};
use crate::names::Select;
use crate::syntax::Function;

/// Shorter waits inside a writer only pace the bus, which is the bus's own business.
const LEAST_KEPT_WAIT_US: u32 = 100;

/// The bytes that a trial wrote, unless any is in doubt or was not sent as `select`.
fn bytes_sent_as(trial: &Wire, select: Select) -> Option<Vec<u8>> {
    let byte = |sent: &Sent| match (sent.transfer, select) {
        (Transfer::Command(byte), Select::Command) | (Transfer::Data(byte), Select::Data) => {
            Some(byte)
        }
        _ => None,
    };
    let writes = trial.sent.iter().filter(|sent| sent.is_write());
    writes.map(byte).collect::<Option<_>>().filter(|_| trial.doubtful.is_empty())
}

impl<'a> Machine<'a> {
    /// Runs a function on a wire of its own.
    pub(super) fn trial(
        &mut self,
        function: &'a Function,
        call: &Call,
        lines: Lines,
    ) -> Outcome<(Wire, Value)> {
        let outer =
            std::mem::replace(&mut self.wire, Wire { lines, is_trial: true, ..Wire::default() });
        let result = self.run_function(function, call);
        let trial = std::mem::replace(&mut self.wire, outer);
        self.spend(trial.sent.len(), call.span)?;
        Ok((trial, result?))
    }

    /// The trial of a writer that branches on a flag from a header, if 0 and 1 differ only in
    /// sending commands or data. The flag's name then says which of them it is.
    pub(super) fn trial_of_both_flags(
        &mut self,
        function: &'a Function,
        call: &Call,
        lines: Lines,
    ) -> Outcome<Option<Wire>> {
        let flag = self.flag_among(&call.values, call);
        let Some((at, select)) = flag.filter(|&(at, _)| call.values[at].is_unknown()) else {
            return Ok(None);
        };
        let mut try_with = |level| {
            let mut call = call.clone();
            call.values[at].kind = Kind::Int(level);
            self.trial(function, &call, lines).map(|(trial, _)| trial)
        };
        let (low, high) = (try_with(0)?, try_with(1)?);
        let is_pair = |commands, data| {
            let bytes = bytes_sent_as(commands, Select::Command);
            bytes.is_some() && bytes == bytes_sent_as(data, Select::Data)
        };
        let (commands, data) = match (is_pair(&low, &high), is_pair(&high, &low)) {
            (true, false) => (low, high),
            (false, true) => (high, low),
            _ => return Ok(None),
        };
        Ok(Some(if select == Select::Command { commands } else { data }))
    }

    /// Takes over all that a trial did.
    fn believe(&mut self, trial: Wire) {
        trial.sent.iter().for_each(|sent| self.emit(sent.transfer, sent.span));
        trial.errors.into_iter().for_each(|(error, fault)| self.wire.report(error, fault));
        self.wire.lines = trial.lines;
        self.wire.has_used_bus |= trial.has_used_bus;
    }

    /// Sends what the body did, or else what the call says.
    pub(super) fn judge(
        &mut self,
        mut trial: Wire,
        select: Option<Select>,
        payload: Option<Vec<Value>>,
        call: &Call,
    ) {
        let writes: Vec<_> = trial.sent.iter().copied().filter(Sent::is_write).collect();
        let works_pins =
            trial.select_at_work.or(trial.lines.select).is_some() || !trial.levels.is_empty();
        let Some(payload) = payload else {
            if works_pins && writes.is_empty() {
                self.unclear_arguments(call);
            } else {
                self.believe(trial);
            }
            return;
        };
        let bytes: Vec<_> = payload.iter().filter_map(|value| byte_of(value).ok()).collect();
        let is_as_named = |sent: &Sent| match sent.transfer {
            Transfer::Command(_) => select != Some(Select::Data),
            Transfer::Data(_) => select != Some(Select::Command),
            _ => false,
        };
        let passes_on =
            writes.iter().any(is_as_named) && !self.is_split_in_nibbles(&writes, &bytes);
        let sends_more = writes.len() > payload.len();
        let is_clean = trial.errors.is_empty();
        let is_believed = match select {
            _ if passes_on => is_clean || sends_more || !(works_pins || trial.has_used_bus),
            // It has passed on an address or a control byte.
            None => is_clean && trial.has_used_bus,
            Some(_) => false,
        };
        if is_believed {
            if select.is_some() && !sends_more {
                trial
                    .sent
                    .retain(|sent| !matches!(sent.transfer, Transfer::Wait(..LEAST_KEPT_WAIT_US)));
                trial.lines.select = None;
            }
            return self.believe(trial);
        }
        if bytes.len() == payload.len() {
            self.report_further_bytes(&trial, &bytes);
        }
        if passes_on && writes.len() == payload.len() {
            writes.iter().for_each(|sent| self.emit(sent.transfer, sent.span));
        } else {
            self.send(select, &payload, call);
        }
        self.keep_waits(&trial.sent, call);
    }

    /// Reports what a body sends, or may send, besides the `bytes` that it was given.
    fn report_further_bytes(&mut self, trial: &Wire, bytes: &[u8]) {
        for (error, _) in trial.errors.iter().filter(|(_, fault)| *fault == Fault::LostByte) {
            self.wire.report(error.clone(), Fault::LostByte);
        }
        for (write, error) in &trial.doubtful {
            if matches!(write, Transfer::Command(byte) | Transfer::Data(byte) if !bytes.contains(byte))
            {
                self.wire.report(error.clone(), Fault::LostByte);
            }
        }
    }

    /// Whether a writer has put out the halves of its byte, through a function that is named for data.
    fn is_split_in_nibbles(&self, writes: &[Sent], bytes: &[u8]) -> bool {
        let (&[byte], [first, second]) = (bytes, writes) else { return false };
        let (Transfer::Data(first), Transfer::Data(second)) = (first.transfer, second.transfer)
        else {
            return false;
        };
        let halves = [
            [byte >> 4, byte & 0x0F],
            [byte & 0xF0, byte << 4],
            [byte >> 4, byte],
            [byte, byte << 4],
        ];
        self.family.is_like_hd44780() && halves.contains(&[first, second])
    }

    /// The waits and the poll with which a writer lets a slow instruction finish.
    fn keep_waits(&mut self, inside: &[Sent], call: &Call) {
        let micros = inside.iter().filter_map(|sent| match sent.transfer {
            Transfer::Wait(micros @ LEAST_KEPT_WAIT_US..) => Some(micros),
            _ => None,
        });
        let total = micros.fold(0, u32::saturating_add);
        let is_slow = self
            .wire
            .sent
            .last()
            .is_some_and(|last| matches!(last.transfer, Transfer::Command(1..=3)));
        if total > 0 {
            self.emit(Transfer::Wait(total), call.span);
        }
        if is_slow
            && self.family.is_like_hd44780()
            && inside.iter().any(|sent| sent.transfer == Transfer::Poll)
        {
            self.emit(Transfer::Poll, call.span);
        }
    }
}

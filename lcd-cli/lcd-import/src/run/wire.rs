//! What has reached the display, and the state of its pins.

use std::collections::BTreeMap;

use lcd_sim::Transfer;

use super::Machine;
use super::serial::Frame;
use crate::error::{Error, Span};
use crate::limits::MAX_ERRORS;
use crate::names::{Level, Select};

#[derive(Clone, Copy, Debug)]
pub struct Sent {
    pub transfer: Transfer,
    pub span: Span,
}

impl Sent {
    pub fn is_write(&self) -> bool {
        matches!(self.transfer, Transfer::Command(_) | Transfer::Data(_) | Transfer::Nibble(_))
    }
}

/// What an error means inside a function whose name already says what it sends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    /// It is part of how the function works the pins.
    Unclear,
    /// The function sends something more, which cannot be known.
    LostByte,
}

/// What the next byte on a bare bus means.
#[derive(Clone, Copy, Debug, Default)]
pub struct Lines {
    pub select: Option<Select>,
    pub frame: Frame,
    pub i2c_address: Option<i64>,
}

#[derive(Default)]
pub struct Wire {
    pub sent: Vec<Sent>,
    pub errors: Vec<(Error, Fault)>,
    pub lines: Lines,
    /// Whether this records the body of a writer, to see what it does.
    pub is_trial: bool,
    pub has_written: bool,
    /// Whether a byte has gone to a bare bus, if only an address or a control byte.
    pub has_used_bus: bool,
    /// The select line when a trial first did anything else.
    pub select_at_work: Option<Select>,
    /// Writes in a trial that may or may not happen.
    pub doubtful: Vec<(Transfer, Error)>,
    /// Where the reset pin went low, while it is.
    pub reset_since: Option<Span>,
    /// Whichever of `On` and `Off` came first for the reset pin, and so means low.
    pub reset_word: Option<Level>,
    /// The levels of strobes and of pins with no telling name.
    pub levels: BTreeMap<String, Level>,
}

impl Wire {
    pub fn report(&mut self, error: Error, fault: Fault) {
        let alike = self.errors.iter().filter(|(_, earlier)| *earlier == fault).count();
        let is_repeated = self.errors.iter().any(|(earlier, _)| {
            earlier.span == error.span
                || earlier.problem == error.problem && earlier.problem.contains('`')
        });
        if alike < MAX_ERRORS && !is_repeated {
            self.errors.push((error, fault));
        }
    }

    /// Notes that something other than the select line is being worked.
    pub fn work(&mut self) {
        self.select_at_work = self.select_at_work.or(self.lines.select);
    }
}

impl Machine<'_> {
    pub(super) fn emit(&mut self, transfer: Transfer, span: Span) {
        let sent = Sent { transfer, span };
        if let Some(doubt) = self.current_doubt() {
            let error = (*doubt.error).clone();
            if self.wire.is_trial && sent.is_write() && self.wire.doubtful.len() < MAX_ERRORS {
                self.wire.doubtful.push((transfer, error.clone()));
            }
            if transfer != Transfer::Poll {
                self.wire.report(error, Fault::Unclear);
            }
            return;
        }
        match (self.wire.reset_since, transfer) {
            // The time that reset is held for is part of the pulse.
            (Some(_), Transfer::Wait(_)) => {}
            (Some(since), _) if sent.is_write() => {
                self.wire.reset_since = None;
                self.reset_is_held(since);
            }
            (_, Transfer::Poll)
                if self.wire.sent.last().is_some_and(|last| last.transfer == transfer) => {}
            _ => self.wire.sent.push(sent),
        }
        self.wire.has_written |= sent.is_write();
    }

    fn reset_is_held(&mut self, since: Span) {
        let help = "raise the pin before the first byte; if the board inverts it, write \
            `reset_pin(0)` and `reset_pin(1)` instead";
        self.fail(since, "the reset pin goes low here and stays so", help);
    }

    /// Reports what is left half done at the end.
    pub(super) fn finish_wire(&mut self) {
        if let Some(since) = self.wire.reset_since {
            self.reset_is_held(since);
        }
        self.finish_frame();
    }
}

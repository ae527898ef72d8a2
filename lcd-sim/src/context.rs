//! What a model may do besides changing its own state: report, name a command, be busy.

use std::fmt;

use crate::violation::Log;
use crate::{Rule, rules};

/// What a model made of one transfer.
#[derive(Clone, Debug)]
pub(crate) enum Decoded {
    /// It is part of a command that is not complete.
    Nothing,
    Command(String),
    Write {
        memory: &'static str,
        address: usize,
    },
}

/// A time that the sender has to wait out, as opposed to the pace that a bus keeps by itself.
#[derive(Clone, Copy, Debug)]
pub(crate) struct LongWait {
    /// Completes "only 100 µs pass after ...".
    pub after: &'static str,
    /// Less than this is an error.
    pub least_us: u32,
    /// Less than this is a warning.
    pub safe_us: u32,
    /// Whether the status tells when the wait is over.
    pub pollable: bool,
    pub effect: &'static str,
}

#[derive(Clone, Copy, Debug)]
struct Waiting {
    wait: LongWait,
    since_ns: u64,
    blame: Option<usize>,
}

/// When one chip can take its next byte.
#[derive(Clone, Debug, Default)]
pub(crate) struct Timer {
    pub until_ns: u64,
    waiting: Option<Waiting>,
}

impl Timer {
    pub fn start(&mut self, wait: LongWait, now_ns: u64, blame: Option<usize>) {
        self.until_ns = self.until_ns.max(now_ns.saturating_add(u64::from(wait.least_us) * 1000));
        self.waiting = Some(Waiting { wait, since_ns: now_ns, blame });
    }

    /// A wait that turns out too short is the best place to point at.
    pub fn blame(&mut self, transfer: usize) {
        if let Some(waiting) = &mut self.waiting {
            waiting.blame = Some(transfer);
        }
    }

    pub fn pollable(&self) -> bool {
        self.waiting.is_none_or(|waiting| waiting.wait.pollable)
    }

    /// The sender has read the status, and may rely on what it said.
    pub fn polled(&mut self, now_ns: u64) {
        if now_ns >= self.until_ns && self.pollable() {
            self.waiting = None;
        }
    }
}

/// One chip's surroundings during one transfer.
pub(crate) struct Context<'a> {
    pub log: &'a mut Log,
    pub timer: &'a mut Timer,
    pub decoded: &'a mut Option<Decoded>,
    pub now_ns: u64,
    /// The index of the current transfer.
    pub transfer: usize,
    /// The byte came from one strobe of a 4-bit bus, so its low four bits are only pull-ups.
    pub floating: bool,
    /// Set by a model when more of its RAM has come into view.
    pub revealed: bool,
}

impl Context<'_> {
    pub fn explaining(&self) -> bool {
        self.decoded.is_some()
    }

    pub fn name(&mut self, text: fmt::Arguments<'_>) {
        if let Some(decoded) = self.decoded {
            *decoded = Decoded::Command(text.to_string());
        }
    }

    /// Names the current transfer as one of a run of writes to `memory`.
    pub fn name_write(&mut self, memory: &'static str, address: usize) {
        if let Some(decoded) = self.decoded {
            *decoded = Decoded::Write { memory, address };
        }
    }

    /// The value, as set by the current transfer.
    pub fn set<T>(&self, value: T) -> Register<T> {
        Register { value, at: Some(self.transfer) }
    }

    pub fn is_busy(&self) -> bool {
        self.now_ns < self.timer.until_ns
    }

    /// Makes the chip busy for an ordinary time, which a bus allows for by itself.
    pub fn busy_for(&mut self, nanos: u64) {
        self.timer.until_ns = self.now_ns.saturating_add(nanos);
    }

    pub fn require(&mut self, wait: LongWait) {
        self.timer.start(wait, self.now_ns, Some(self.transfer));
    }

    /// Judges a long wait that ends now. Returns whether it was reported as too short.
    pub fn end_wait(&mut self) -> bool {
        let Some(Waiting { wait, since_ns, blame }) = self.timer.waiting.take() else {
            return false;
        };
        let LongWait { after, least_us, safe_us, effect, .. } = wait;
        let waited = self.now_ns.saturating_sub(since_ns) / 1000;
        let at = blame.or(Some(self.transfer));
        let or_poll = if wait.pollable { ", or poll the status (`P`)" } else { "" };
        if waited < least_us.into() {
            report!(self, rules::SHORT_WAIT, at at,
                "{waited} µs pass after {after}, but the controller needs {least_us} µs",
                "{effect}",
                "wait {safe_us} µs (`W {safe_us}`){or_poll}");
        } else if waited < safe_us.into() {
            report!(self, rules::TIGHT_WAIT, at at,
                "{waited} µs pass after {after}, but a slow chip may need {safe_us} µs",
                "on some modules, {effect}",
                "wait {safe_us} µs (`W {safe_us}`){or_poll}");
        }
        waited < least_us.into()
    }

    pub fn undefined(&mut self, opcode: u8, help: &str) {
        name!(self, "undefined command");
        report!(
            self,
            rules::UNDEFINED_COMMAND,
            "{opcode:02X} is not a command of this controller",
            "what the controller does with it is undefined",
            "{help}"
        );
    }

    /// Reports `value` unless it is within `first..=last`. Returns whether it is.
    pub fn in_range(&mut self, what: &str, value: u8, first: u8, last: u8) -> bool {
        let valid = (first..=last).contains(&value);
        if !valid {
            report!(
                self,
                rules::OUT_OF_RANGE,
                "{what} is {value} (hex {value:02X}), outside its range of {first} to {last}",
                "what the controller does with it is undefined",
                "use a value from {first} to {last} (hex {first:02X} to {last:02X})"
            );
        }
        valid
    }

    /// The bits of `value` that the chip reads. Warns if others are set.
    pub fn masked(&mut self, what: &str, value: u8, mask: u8) -> u8 {
        let read = value & mask;
        if read != value {
            report!(
                self,
                rules::IGNORED_BITS,
                "{what} is {value:02X}, but the controller reads only the bits of {mask:02X}",
                "it is taken as {read:02X}",
                "send {read:02X}, if that is what is meant"
            );
        }
        read
    }

    /// Warns of an address beyond `last`, which does no harm until data is sent there.
    pub fn expect_address(&mut self, what: &str, address: usize, last: usize, at: Option<usize>) {
        if address > last {
            report!(self, rules::NO_SUCH_ADDRESS, at at,
                "{what} is {address}, outside its range of 0 to {last}",
                "nothing on the glass lies there",
                "use a value from 0 to {last} (hex 00 to {last:02X})");
        }
    }

    /// Warns of a command that does nothing.
    pub fn ignored(&mut self, opcode: u8, why: &str) {
        name!(self, "ignored");
        report!(
            self,
            rules::IGNORED_COMMAND,
            "{opcode:02X} {why}",
            "the controller ignores it",
            "leave it out"
        );
    }

    /// Warns of an operand that works, although the datasheet has only those that are `listed`.
    pub fn unlisted(&mut self, opcode: u8, value: u8, listed: &str) {
        report!(
            self,
            rules::UNLISTED_VALUE,
            "the datasheet does not list {value:02X} as an operand of {opcode:02X}",
            "it works on many panels, but may not on all",
            "use {listed}"
        );
    }

    /// Reports a register that was never written.
    pub fn require_set<T>(
        &mut self,
        register: &Register<T>,
        what: &str,
        effect: &str,
        help: fmt::Arguments<'_>,
    ) {
        self.report_unset(&rules::UNSET_REGISTER, register.at, what, effect, help);
    }

    /// Warns of a register that was never written, but probably resets to a usable value.
    pub fn prefer_set<T>(
        &mut self,
        register: &Register<T>,
        what: &str,
        effect: &str,
        help: fmt::Arguments<'_>,
    ) {
        self.report_unset(&rules::RESET_VALUE, register.at, what, effect, help);
    }

    fn report_unset(
        &mut self,
        rule: &'static Rule,
        at: Option<usize>,
        what: &str,
        effect: &str,
        help: fmt::Arguments<'_>,
    ) {
        if at.is_none() {
            self.log.add(
                rule,
                None,
                [
                    format_args!("{what} is never set"),
                    format_args!("{effect}"),
                    format_args!("send {help}"),
                ],
            );
        }
    }

    /// Warns unless the display is on. `command` switches it on.
    pub fn expect_on(&mut self, on: Register<bool>, command: &str) {
        if !on.value {
            report!(self, rules::DISPLAY_OFF, at on.at,
                "the init ends with the display off",
                "the glass stays blank",
                "end the init with {command}");
        }
    }
}

/// A register's value, and the transfer that set it, if one has since reset.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Register<T> {
    pub value: T,
    pub at: Option<usize>,
}

impl<T> Register<T> {
    /// A register at its reset value.
    pub const fn reset(value: T) -> Self {
        Self { value, at: None }
    }

    pub fn is_set(&self) -> bool {
        self.at.is_some()
    }
}

pub(crate) fn on_off(on: bool) -> &'static str {
    if on { "on" } else { "off" }
}

/// Whether bit `index` of `byte` is set.
pub(crate) fn bit(byte: u8, index: u8) -> bool {
    byte >> index & 1 == 1
}

//! When the controller can take the next byte.

use crate::bus::{Interface, Select, Status};

/// Far beyond the slowest command, an ST7920's clear at 10 ms.
const TIMEOUT_NS: u32 = 100_000_000;

/// What must happen before the next byte.
pub enum Next {
    Ready,
    Wait(u32),
    /// Read the status of this one chip, and pass it to [`Pace::polled`].
    Poll(u8, Status),
}

/// What a bus that polls remembers. Any other waits straight after each byte, and has none.
#[derive(Debug, Default)]
pub struct Pace {
    /// The worst-case busy time of the latest byte.
    busy_ns: u32,
    /// The least time between the latest byte and the next strobe.
    elapsed_ns: u32,
    /// The chips whose status has yet to say ready. With none, the busy time is waited out.
    unconfirmed: u8,
    /// The ready bits of the controller's auto mode, or zero outside it.
    auto_mask: u8,
}

impl Pace {
    /// Follows the commands that change what the status means.
    #[inline(always)]
    pub fn follow(&mut self, interface: &Interface, command: u8) {
        match interface.status().and_then(|status| status.auto_modes()) {
            Some(modes) if command == modes.write.0 => self.auto_mask = modes.write.1,
            Some(modes) if command == modes.read.0 => self.auto_mask = modes.read.1,
            Some(modes) if command == modes.end => self.auto_mask = 0,
            _ => {}
        }
    }

    /// Notes a byte, after which `idle_ns` pass anyway. The chips in `polled` will be asked.
    #[inline(always)]
    pub fn sent(
        &mut self,
        interface: &Interface,
        select: Select,
        busy_ns: u32,
        idle_ns: u32,
        polled: u8,
    ) {
        (self.busy_ns, self.elapsed_ns) = (busy_ns, idle_ns);
        // Data is waited out where that ends before the first poll may start. A command never is,
        // so that a dead controller is still noticed.
        let first_poll_ns = match (select, interface.status()) {
            (Select::Data, Some(status)) => status.delay_ns(),
            _ => 0,
        };
        self.unconfirmed = if self.busy_ns > first_poll_ns { polled } else { 0 };
    }

    pub fn waited(&mut self, nanos: u32) {
        self.elapsed_ns = self.elapsed_ns.saturating_add(nanos);
    }

    /// Sends the next byte without a poll: the status means nothing in the first steps of an init.
    pub fn go_blind(&mut self) {
        self.unconfirmed = 0;
    }

    /// Assumes that the slowest command is running, unless the chips in `polled` say otherwise.
    #[inline(always)]
    pub fn expect_slowest(&mut self, interface: &Interface, polled: u8) {
        self.busy_ns = self.busy_ns.max(interface.longest_wait_ns());
        self.unconfirmed = polled;
    }

    #[inline(always)]
    pub fn next(&self, interface: &Interface) -> Next {
        let status = interface.status().filter(|_| self.unconfirmed != 0);
        let due = status.map_or(self.busy_ns, |status| status.delay_ns());
        match (due.saturating_sub(self.elapsed_ns), status) {
            (0, None) => Next::Ready,
            // One chip at a time, or they would fight over the data lines.
            (0, Some(status)) => {
                Next::Poll(self.unconfirmed & self.unconfirmed.wrapping_neg(), status)
            }
            (nanos, _) => Next::Wait(nanos),
        }
    }

    /// Takes the status of `chip`, which took `poll_ns` to read. Returns how long to pause, or
    /// `None` if it is time to give up.
    #[inline(always)]
    pub fn polled(&mut self, status: Status, chip: u8, value: u8, poll_ns: u32) -> Option<u32> {
        self.waited(poll_ns);
        let (mask, ready) = match self.auto_mask {
            0 => (status.mask(), status.ready()),
            mask => (mask, mask),
        };
        if value & mask == ready {
            self.unconfirmed &= !chip;
            if self.unconfirmed == 0 {
                self.busy_ns = 0;
            }
            return Some(0);
        }
        // Pauses grow with the time spent: at most a sixteenth is lost, and other tasks get to run.
        let pause = self.elapsed_ns / 16 + 1;
        // One poll falls on the end of the worst case, and does not straddle it.
        let remaining = self.busy_ns.saturating_sub(self.elapsed_ns);
        let is_last = remaining != 0 && remaining <= pause.saturating_add(poll_ns);
        (self.elapsed_ns < TIMEOUT_NS).then_some(if is_last { remaining } else { pause })
    }
}

//! The interface of HD44780-style controllers, which take a byte whole or as two nibbles.

use lcd_runtime::Select;

use crate::context::{Context, bit};
use crate::rules;

/// Whether a controller has a 4-bit mode.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Nibbles {
    No,
    /// It has, and its reset pin leaves that mode. Its serial bus has no width.
    WithReset,
    /// It has, and only instructions leave that mode, so an init must work from any state.
    WithoutReset,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
struct State {
    four_bit: bool,
    /// The byte whose high nibble has crossed the bus.
    half: Option<u8>,
    /// The last function set.
    function: u8,
    /// The byte that the last strobe completed, unless that was a function set.
    delivered: Option<u8>,
}

impl State {
    fn latch(&mut self, select: Select, lines: u8) -> Option<u8> {
        self.delivered = None;
        let byte = match (self.four_bit, self.half.take()) {
            (false, _) => lines,
            (true, Some(high)) => high & 0xF0 | lines >> 4,
            (true, None) => {
                self.half = Some(lines);
                return None;
            }
        };
        if is_function_set(select, byte) {
            self.four_bit = !bit(byte, 4);
            self.function = byte;
        } else {
            self.delivered = Some(byte);
        }
        Some(byte)
    }
}

fn is_function_set(select: Select, byte: u8) -> bool {
    select == Select::Command && byte & 0xE0 == 0x20
}

/// Puts strobes together into bytes, and proves that an init also works after a warm restart.
#[derive(Clone, Debug)]
pub(crate) struct Port {
    state: State,
    /// Only DB7-DB4 are connected.
    pub four_wires: bool,
    /// What has become of each state that a restart may have left the chip in.
    warm: Vec<State>,
    first_function_set: Option<usize>,
    last_function_set: Option<usize>,
}

impl Port {
    pub fn new(nibbles: Nibbles, four_wires: bool) -> Self {
        let halves = (0..16).map(|nibble| Some(nibble << 4)).chain([None]);
        let warm = match nibbles {
            Nibbles::WithoutReset => {
                halves.map(|half| State { four_bit: true, half, ..State::default() }).collect()
            }
            _ => Vec::new(),
        };
        Self {
            state: State::default(),
            four_wires,
            warm,
            first_function_set: None,
            last_function_set: None,
        }
    }

    pub fn reset(&mut self) {
        self.state = State::default();
    }

    pub fn is_mid_byte(&self) -> bool {
        self.state.half.is_some()
    }

    /// Takes one write strobe. Returns the byte that it completes.
    pub fn latch(&mut self, select: Select, lines: u8, cx: &mut Context) -> Option<u8> {
        cx.floating = self.four_wires && !self.state.four_bit;
        // Open data lines are pulled up.
        let lines = if self.four_wires { lines | 0x0F } else { lines };
        for state in &mut self.warm {
            state.latch(select, lines);
        }
        let byte = self.state.latch(select, lines)?;
        if is_function_set(select, byte) {
            self.first_function_set.get_or_insert(cx.transfer);
            self.last_function_set = Some(cx.transfer);
            if self.state.four_bit && !self.four_wires {
                let wanted = byte | 0x10;
                self.assume_four_wires(
                    format_args!("function set {byte:02X} selects 4-bit mode"),
                    wanted,
                    cx,
                );
            }
        } else if select == Select::Data || !cx.floating {
            // An instruction from one nibble is what some inits send on their way to 4-bit mode.
            self.settle(cx);
        }
        Some(byte)
    }

    /// Takes one read strobe. `fetch` is asked once for each byte.
    #[cfg(feature = "pins")]
    pub fn read(&mut self, fetch: impl FnOnce() -> u8) -> u8 {
        if !self.state.four_bit {
            return fetch();
        }
        match self.state.half.take() {
            Some(byte) => byte << 4,
            None => *self.state.half.insert(fetch()) & 0xF0,
        }
    }

    /// Reports 4-bit traffic on an 8-bit bus, then follows it, so that one mistake is one error.
    pub fn assume_four_wires(
        &mut self,
        what: std::fmt::Arguments<'_>,
        wanted: u8,
        cx: &mut Context,
    ) {
        self.four_wires = true;
        report!(
            cx,
            rules::BUS_WIDTH,
            "{what}, but the module is wired with 8 data lines",
            "the controller takes each two bytes for one, and shows garbage or nothing",
            "send whole bytes, with function set {wanted:02X}, or say `bus = \"4-bit\"` in the module"
        );
    }

    /// Judges the function sets so far, now that other instructions depend on them.
    pub fn settle(&mut self, cx: &mut Context) {
        if self.four_wires && !self.state.four_bit {
            self.warm.clear();
            // After a broken transfer a new init passes through 8-bit mode, so this is judged once.
            if let Some(at) = self.last_function_set.take() {
                report!(cx, rules::BUS_WIDTH, at Some(at),
                    "the controller is left in 8-bit mode, but the module is wired with 4 data lines",
                    "each nibble runs as an instruction of its own, and the glass shows garbage or nothing",
                    "send the lone nibble 2 (`N 2`), then a function set with DL=0, such as 28");
            }
        }
        if self.warm.is_empty() {
            return;
        }
        let cold = self.state;
        let in_step = |warm: &State| {
            (warm.four_bit, warm.half, warm.delivered) == (cold.four_bit, cold.half, cold.delivered)
                && (!self.four_wires || warm.function == cold.function)
        };
        if let Some(lost) = self.warm.iter().rev().find(|warm| !in_step(warm)) {
            let aligned_fails = self.warm.last().is_some_and(|aligned| std::ptr::eq(aligned, lost));
            let state = if aligned_fails {
                "in 4-bit mode"
            } else {
                "half-way through a byte in 4-bit mode"
            };
            let steps = match self.four_wires {
                true => "`N 3`, `W 4100`, `N 3`, `W 100`, `N 3`, `N 2`",
                false => "`C 30`, `W 4100`, `C 30`, `W 100`, `C 30`",
            };
            report!(cx, WARM_START, at self.first_function_set.or(Some(cx.transfer)),
                "the init fails if it finds the controller {state}; it takes three 3s to leave every state",
                "the display works after power-on, but may show garbage when only the microcontroller restarts",
                "begin with {steps}, then the function set");
        }
        self.warm.clear();
    }
}

rules! {
    WARM_START: Warning "warm-start" "The init does not reach a known state from 8-bit mode, 4-bit mode and half a byte alike.";
}

use lcd_runtime::Select;

use crate::context::{Context, Timer};
use crate::model::Model;
use crate::port::{Nibbles, Port};
use crate::{Blink, Glass, rules};

/// A model in its socket: behind its bus interface, with its own busy time.
#[derive(Clone, Debug)]
pub(super) struct Chip {
    pub core: Core,
    pub timer: Timer,
}

#[derive(Clone, Debug)]
pub(super) struct Core {
    pub model: Box<dyn Model>,
    pub port: Option<Port>,
    pub nibbles: Nibbles,
    pub written_to: bool,
    /// The first of the bytes that have started half-way through another.
    pub out_of_step: Option<usize>,
    /// Drawing the glass is slow, so it is searched for unwritten RAM only so many times.
    pub searches_left: u8,
}

impl Core {
    /// A whole byte from a bus that keeps the pace of ordinary bytes.
    pub fn byte(&mut self, select: Select, byte: u8, cx: &mut Context) {
        pace(cx);
        let Some(port) = self.port.as_ref().filter(|port| port.four_wires) else {
            return self.strobe(select, byte, cx);
        };
        if !port.is_mid_byte() {
            self.out_of_step = None;
        } else if select == Select::Command {
            // The nibbles may still pair up before the init ends.
            self.out_of_step.get_or_insert(cx.transfer);
        } else {
            self.report_out_of_step(
                "data is sent while the controller waits for half of a byte",
                cx,
            );
        }
        self.strobe(select, byte, cx);
        pace(cx);
        self.strobe(select, byte << 4, cx);
    }

    pub fn nibble(&mut self, nibble: u8, cx: &mut Context) {
        cx.in_range("the nibble", nibble, 0, 0x0F);
        let Some(port) = &mut self.port else {
            return report!(
                cx,
                rules::BUS_WIDTH,
                "a lone nibble is sent, but this controller or its bus has no 4-bit mode",
                "the controller takes it for a whole command",
                "send whole bytes"
            );
        };
        if !port.four_wires {
            port.assume_four_wires(format_args!("a lone nibble is sent"), 0x38, cx);
        }
        pace(cx);
        self.strobe(Select::Command, nibble << 4, cx);
    }

    /// One write strobe with `lines` on DB7-DB0.
    pub fn strobe(&mut self, select: Select, lines: u8, cx: &mut Context) {
        self.written_to = true;
        let byte = match &mut self.port {
            None => lines,
            Some(port) => match port.latch(select, lines, cx) {
                Some(byte) => byte,
                None => return,
            },
        };
        match select {
            Select::Command => self.model.command(byte, cx),
            Select::Data => self.model.data(byte, cx),
        }
    }

    pub fn read_status(&mut self, cx: &mut Context) -> u8 {
        cx.timer.polled(cx.now_ns);
        self.model.read_status(cx)
    }

    pub fn poll(&mut self, cx: &mut Context) {
        if cx.timer.pollable() {
            cx.now_ns = cx.now_ns.max(cx.timer.until_ns);
        }
        self.read_status(cx);
    }

    pub fn reset(&mut self, cx: &mut Context) {
        if let (Some(port), Nibbles::WithReset) = (&mut self.port, self.nibbles) {
            port.reset();
        }
        self.model.reset(cx);
    }

    pub fn check_finished(&mut self, cx: &mut Context) {
        if self.port.as_ref().is_some_and(Port::is_mid_byte) {
            self.report_out_of_step("the sequence ends half-way through a byte", cx);
        }
        self.model.check_finished(cx);
    }

    fn report_out_of_step(&self, problem: &str, cx: &mut Context) {
        report!(cx, rules::NIBBLE_PAIRING, at self.out_of_step.or(Some(cx.transfer)),
            "{problem}",
            "every later byte is made of the wrong two nibbles",
            "send lone nibbles only at the start of the init: 3, 3, 3, 2");
    }

    /// Warns, once, if the chip shows RAM that was never written.
    pub fn check_written(&mut self, blank: &Glass, at: Option<usize>, cx: &mut Context) {
        if self.searches_left == 0 {
            return;
        }
        self.searches_left -= 1;
        let mut glass = blank.clone();
        self.model.draw(&mut glass, Blink::Shown);
        if let Some((x, y)) = glass.first_unwritten() {
            self.searches_left = 0;
            let count = glass.unwritten_count();
            report!(cx, rules::UNWRITTEN_RAM, at at,
                "the display is on while {count} dots, the first at ({x}, {y}), come from RAM that was never written",
                "the glass shows random dots until they are drawn over",
                "clear all the RAM that is shown before switching the display on");
        }
    }
}

/// Judges any long wait, then lets the ordinary busy time pass, as a bus would.
pub(super) fn pace(cx: &mut Context) {
    cx.end_wait();
    if cx.now_ns < cx.timer.until_ns {
        cx.now_ns = cx.timer.until_ns;
    }
}

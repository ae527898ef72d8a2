//! The commands that set registers, and what the registers mean.

use crate::context::{Context, Register, bit};
use crate::rules;

pub(super) const SYSTEM_SET: u8 = 0x40;
pub(super) const MWRITE: u8 = 0x42;
pub(super) const MREAD: u8 = 0x43;
pub(super) const SCROLL: u8 = 0x44;
const CSRW: u8 = 0x46;
pub(super) const CSRR: u8 = 0x47;
const SLEEP_IN: u8 = 0x53;
const DISP_OFF: u8 = 0x58;
const DISP_ON: u8 = 0x59;
const HDOT_SCR: u8 = 0x5A;
const OVLAY: u8 = 0x5B;
pub(super) const CGRAM_ADR: u8 = 0x5C;
const CSRFORM: u8 = 0x5D;

/// A command's name, and how many parameters may be written to it.
pub(super) fn describe(opcode: u8) -> Option<(&'static str, usize)> {
    Some(match opcode {
        SYSTEM_SET => ("SYSTEM SET", 8),
        MWRITE => ("MWRITE", usize::MAX),
        MREAD => ("MREAD", 0),
        SCROLL => ("SCROLL", 10),
        CSRW => ("CSRW", 2),
        CSRR => ("CSRR", 0),
        0x4C => ("CSRDIR right", 0),
        0x4D => ("CSRDIR left", 0),
        0x4E => ("CSRDIR up", 0),
        0x4F => ("CSRDIR down", 0),
        SLEEP_IN => ("SLEEP IN", 0),
        DISP_OFF => ("DISP OFF", 1),
        DISP_ON => ("DISP ON", 1),
        HDOT_SCR => ("HDOT SCR", 1),
        OVLAY => ("OVLAY", 1),
        CGRAM_ADR => ("CGRAM ADR", 2),
        CSRFORM => ("CSRFORM", 2),
        _ => return None,
    })
}

#[derive(Clone, Debug, Default)]
pub(super) struct Registers {
    /// P1 to P8 of SYSTEM SET.
    pub system: [Register<u8>; 8],
    /// SAD1 to SAD4.
    pub block_starts: [Register<u16>; 4],
    /// SL1 and SL2.
    pub block_lines: [Register<u8>; 2],
    pub glyph_base: Register<u16>,
    pub pointer: [Register<u8>; 2],
    pub direction: Register<u8>,
    pub cursor_form: [Register<u8>; 2],
    pub dot_scroll: Register<u8>,
    pub overlay: Register<u8>,
    /// The parameter of DISP ON and DISP OFF.
    pub flashing: Register<u8>,
    pub on: Register<bool>,
    pub asleep: bool,
}

impl Registers {
    pub fn has_system(&self) -> bool {
        self.system[7].is_set()
    }

    /// M0.
    pub fn external_glyphs(&self) -> bool {
        bit(self.system[0].value, 0)
    }

    /// M1.
    pub fn second_bank(&self) -> bool {
        bit(self.system[0].value, 1)
    }

    /// H, from M2.
    pub fn glyph_height(&self) -> usize {
        if bit(self.system[0].value, 2) { 16 } else { 8 }
    }

    /// W/S.
    pub fn dual_scan(&self) -> bool {
        bit(self.system[0].value, 3)
    }

    /// IV=0.
    pub fn text_lowered(&self) -> bool {
        !bit(self.system[0].value, 5)
    }

    /// FX.
    pub fn cell_width(&self) -> usize {
        usize::from(self.system[1].value & 7) + 1
    }

    /// FY.
    pub fn cell_height(&self) -> usize {
        usize::from(self.system[2].value & 0x0F) + 1
    }

    /// C/R.
    pub fn line_bytes(&self) -> usize {
        usize::from(self.system[3].value) + 1
    }

    /// TC/R.
    pub fn line_period(&self) -> usize {
        usize::from(self.system[4].value) + 1
    }

    /// L/F.
    pub fn lines(&self) -> usize {
        usize::from(self.system[5].value) + 1
    }

    /// AP.
    pub fn stride(&self) -> usize {
        (self.system[7].value as usize) << 8 | self.system[6].value as usize
    }

    pub fn pointer(&self) -> usize {
        (self.pointer[1].value as usize) << 8 | self.pointer[0].value as usize
    }

    /// OV.
    pub fn three_layers(&self) -> bool {
        bit(self.overlay.value, 4)
    }

    /// Does what an opcode does without its parameters.
    pub fn begin(&mut self, opcode: u8, cx: &mut Context) {
        let Some((name, _)) = describe(opcode) else {
            return cx.undefined(opcode, "if it is a parameter, send it as data (A0 low)");
        };
        name!(cx, "{name}");
        match opcode {
            SYSTEM_SET | DISP_OFF => self.on = cx.set(false),
            SLEEP_IN => (self.on, self.asleep) = (cx.set(false), true),
            DISP_ON => self.on = cx.set(!self.asleep),
            0x4C..=0x4F => self.direction = cx.set(opcode & 3),
            _ => {}
        }
    }

    /// Takes parameter `index`, which is the second of `bytes`; the first came before it.
    pub fn parameter(&mut self, opcode: u8, index: usize, bytes: [u8; 2], cx: &mut Context) {
        let (byte, word) = (bytes[1], u16::from_le_bytes(bytes));
        match (opcode, index) {
            (SYSTEM_SET, _) => self.set_system(index, byte, cx),
            (SCROLL, 1 | 4 | 7 | 9) => {
                name!(cx, "  block {} at {word:04X}", index / 3 + 1);
                self.block_starts[index / 3] = cx.set(word);
            }
            (SCROLL, 2 | 5) => {
                name!(cx, "  block {} has {} lines", index / 3 + 1, usize::from(byte) + 1);
                self.block_lines[index / 3] = cx.set(byte);
            }
            (CGRAM_ADR, 1) => {
                name!(cx, "  glyph base {word:04X}");
                self.glyph_base = cx.set(word);
            }
            (CSRW, _) => {
                self.pointer[index] = cx.set(byte);
                name!(cx, "  pointer {} byte: {:04X}", ["low", "high"][index], self.pointer());
            }
            (DISP_OFF | DISP_ON, _) => {
                let [cursor, first, second, third] = [0, 2, 4, 6]
                    .map(|at| ["off", "on", "flashing", "flashing"][usize::from(byte >> at & 3)]);
                name!(
                    cx,
                    "  block 1 {first}, blocks 2 and 4 {second}, block 3 {third}, cursor {cursor}"
                );
                self.flashing = cx.set(byte);
                cx.revealed = self.on.value;
            }
            (HDOT_SCR, _) => {
                name!(cx, "  {byte} dots to the left");
                cx.masked("the dot scroll", byte, 7);
                self.dot_scroll = cx.set(byte & 7);
            }
            (OVLAY, _) => {
                let [first, third] =
                    [2, 3].map(|at| if bit(byte, at) { "graphics" } else { "text" });
                let combine = ["OR", "XOR", "AND", "priority OR"][usize::from(byte & 3)];
                name!(
                    cx,
                    "  {} layers by {combine}, block 1 {first}, block 3 {third}",
                    2 + (byte >> 4 & 1)
                );
                cx.masked("the OVLAY parameter", byte, 0x1F);
                self.overlay = cx.set(byte);
            }
            (CSRFORM, 0) => {
                name!(cx, "  cursor width {}", usize::from(byte) + 1);
                cx.masked("the cursor width less one", byte, 0x0F);
                self.cursor_form[0] = cx.set(byte & 0x0F);
            }
            (CSRFORM, _) => {
                name!(
                    cx,
                    "  {} cursor to row {}",
                    if bit(byte, 7) { "block" } else { "underline" },
                    (byte & 0x7F) + 1
                );
                if cx.masked("the cursor's form and row", byte, 0x8F) & 0x0F == 0 {
                    cx.unlisted(opcode, byte, "a row from 1 to F");
                }
                self.cursor_form[1] = cx.set(byte);
            }
            // The low byte of an address, which takes effect with the high byte.
            _ => {}
        }
    }

    fn set_system(&mut self, index: usize, byte: u8, cx: &mut Context) {
        self.system[index] = cx.set(byte);
        self.asleep = false;
        match index {
            0 => {
                let source = if self.external_glyphs() { "external" } else { "internal" };
                let scan = if self.dual_scan() { "dual" } else { "single" };
                name!(
                    cx,
                    "  {source} character ROM, glyphs of {} rows, {scan} scan",
                    self.glyph_height()
                );
                if !bit(cx.masked("P1", byte, 0x3F), 4) {
                    let fixed = byte & 0x3F | 0x10;
                    report!(
                        cx,
                        rules::OUT_OF_RANGE,
                        "P1 of SYSTEM SET is {byte:02X}, but bit 4 must be set",
                        "what the controller does is undefined",
                        "send {fixed:02X}"
                    );
                }
            }
            1 => {
                name!(cx, "  FX: {} dots a byte", self.cell_width());
                cx.masked("P2", byte, 0x87);
            }
            2 => {
                name!(cx, "  FY: {} rows a character", self.cell_height());
                cx.masked("FY less one (P3)", byte, 0x0F);
            }
            3 => {
                name!(cx, "  C/R: {} bytes a line", self.line_bytes());
                cx.in_range("C/R less one (P4)", byte, 0, 239);
            }
            4 => name!(cx, "  TC/R: a line takes {} byte times", self.line_period()),
            5 => name!(cx, "  L/F: {} lines", self.lines()),
            6 => {}
            _ => name!(cx, "  AP: {} bytes from row to row", self.stride()),
        }
    }
}

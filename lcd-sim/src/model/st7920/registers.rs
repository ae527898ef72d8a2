//! The registers, and the commands that touch nothing else.

use super::{CGRAM, DDRAM, FUNCTION_BITS, HALF_WORD, ROW};
use crate::context::{Context, Register, bit, on_off};
use crate::rules;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Memory {
    #[default]
    Text,
    Glyphs,
    Graphics {
        row: usize,
    },
}

#[derive(Clone, Debug, Default)]
pub(super) struct Registers {
    four_bit: bool,
    pub extended: bool,
    pub graphics: bool,
    pub on: Register<bool>,
    pub standby: bool,
    pub underline: bool,
    pub blink: bool,
    pub decrement: bool,
    pub shift_on_write: bool,
    /// Words to the left, modulo 16.
    pub shift: usize,
    /// Whether 40-7F of the extended set is the scroll offset.
    scroll_selected: bool,
    pub scroll: usize,
    pub inverted_line: Option<usize>,
    pub memory: Memory,
    /// The word that is accessed next. In graphics RAM it is 16 after the last of a row.
    pub word: usize,
    /// How often data has run past the end of the graphics row.
    pub laps: usize,
    /// The transfer of a high byte whose low byte is due.
    high_byte: Option<usize>,
    /// A graphics row whose word address is due.
    pending_row: Option<Register<usize>>,
    /// A function set that changed too much at once, unless it is repeated straight away.
    hasty_function: Option<Register<u8>>,
    /// The dummy read has been made.
    pub primed: bool,
}

impl Registers {
    pub fn point(&mut self, memory: Memory, word: u8) {
        (self.memory, self.word, self.high_byte, self.primed) = (memory, word.into(), None, false);
        self.laps = 0;
    }

    /// Returns the address of the next byte, and advances it.
    pub fn access(&mut self, transfer: usize) -> usize {
        let (start, words) = match self.memory {
            Memory::Text => (DDRAM, 64),
            Memory::Glyphs => (CGRAM, 64),
            Memory::Graphics { row } => (row * ROW, 16),
        };
        self.word %= words;
        let address = start + 2 * self.word;
        if self.high_byte.take().is_none() {
            self.high_byte = Some(transfer);
            return address;
        }
        self.word = if self.decrement && words == 64 { self.word + 63 } else { self.word + 1 };
        address + 1
    }

    /// `has_width` is false on the serial bus, where DL means nothing.
    pub fn function_set(&mut self, byte: u8, has_width: bool, cx: &mut Context) {
        let four_bit = !bit(byte, 4);
        let width_changes =
            std::mem::replace(&mut self.four_bit, four_bit) != four_bit && has_width;
        let bits = if four_bit { 4 } else { 8 };
        if cx.floating {
            return name!(cx, "function set: {bits}-bit");
        }
        // G belongs to the extended form of the instruction, and keeps its value through the basic one.
        let (extended, graphics) =
            (bit(byte, 2), if bit(byte, 2) { bit(byte, 1) } else { self.graphics });
        name!(
            cx,
            "function set: {bits}-bit, {} instructions, graphics {}",
            if extended { "extended" } else { "basic" },
            on_off(graphics)
        );
        let changes = [width_changes, extended && !self.extended, graphics && !self.graphics];
        if changes.iter().filter(|changed| **changed).count() > 1 {
            self.hasty_function = Some(cx.set(byte));
        }
        (self.extended, self.graphics) = (extended, graphics);
    }

    /// `next` is the command that follows, if one does.
    pub fn check_function_finished(&mut self, next: Option<u8>, cx: &mut Context) {
        if let Some(Register { value: byte, at }) = self.hasty_function.take()
            && next != Some(byte)
        {
            let (basic, then) = (byte & 0x30, byte & 0x34);
            report!(cx, FUNCTION_BITS, at at,
                "function set {byte:02X} changes more than one of DL, RE and G",
                "on some chips only one change takes effect, so graphics stay off",
                "change them in turn: {basic:02X}, {then:02X}, {byte:02X}");
        }
    }

    pub fn extended_command(&mut self, byte: u8, cx: &mut Context) {
        match byte {
            0x01 => {
                name!(cx, "standby");
                self.standby = true;
            }
            0x02 | 0x03 => {
                name!(
                    cx,
                    "40-7F set the {}",
                    if byte == 3 { "scroll offset" } else { "CGRAM address" }
                );
                self.scroll_selected = byte == 3;
            }
            0x04..=0x07 => {
                name!(cx, "invert text line {}, or restore it", byte & 3);
                self.inverted_line = self.inverted_line.xor(Some(usize::from(byte & 3)));
            }
            // Early revisions call it sleep, and it blanks the glass just the same.
            0x08..=0x0F => {
                name!(cx, "display {}", on_off(bit(byte, 2)));
                self.on = cx.set(bit(byte, 2));
            }
            0x40..=0x7F if self.scroll_selected => {
                name!(cx, "scroll offset {}", byte & 0x3F);
                self.scroll = usize::from(byte & 0x3F);
            }
            0x40..=0x7F => {
                name!(cx, "CGRAM address {:02X}", byte & 0x3F);
                self.point(Memory::Glyphs, byte & 0x3F);
            }
            0x80.. => match self.pending_row.take() {
                None => {
                    cx.in_range("the graphics row", byte & 0x7F, 0, 63);
                    self.pending_row = Some(cx.set(usize::from(byte & 0x3F)));
                }
                Some(Register { value: row, .. }) => {
                    name!(cx, "graphics address: row {row}, word {}", byte & 0x7F);
                    cx.in_range("the word in a graphics row", byte & 0x7F, 0, 15);
                    self.point(Memory::Graphics { row }, byte & 0x0F);
                }
            },
            _ => cx.ignored(byte, "is no command of the extended set (RE=1), which is chosen"),
        }
    }

    pub fn check_row_finished(&mut self, cx: &mut Context) {
        if let Some(Register { at, .. }) = self.pending_row.take() {
            report!(cx, rules::MISSING_OPERAND, at at,
                "a graphics row is addressed with no word address after it",
                "the data lands at the old address",
                "send 80 + row and then 80 + word; for a text address, choose RE=0 first");
        }
    }

    pub fn check_word_finished(&mut self, cx: &mut Context) {
        // Text may end after any half-width character.
        if self.memory != Memory::Text
            && let Some(at) = self.high_byte.take()
        {
            report!(cx, HALF_WORD, at Some(at),
                "only the first byte of a 16-bit word is written",
                "those eight dots may be lost",
                "write an even number of bytes");
        }
    }
}

//! From RAM to the glass.

use super::{CGRAM, DDRAM, Memory, ROW, St7920};
use crate::context::Context;
use crate::glass::Dots;
use crate::rom::Rom;
use crate::{Blink, Glass, glyphs, rules};

static HALF_WIDTH: Rom = Rom::St7920(None);

/// What one half of a text word shows.
enum Half {
    Rom(u8),
    /// The address of its top row; its other rows are a word apart.
    User(usize),
    /// The whole word.
    Chinese([u8; 2]),
}

impl St7920 {
    fn is_lit(&self) -> bool {
        self.registers.on.value && !self.registers.standby
    }

    /// The row of graphics RAM, and the byte in it, under a byte of the glass.
    fn place(&self, column: usize, y: usize) -> (usize, usize) {
        ((y % 32 + self.registers.scroll) % 64, y / 32 * self.width / 8 + column)
    }

    fn text_address(&self, column: usize, y: usize) -> usize {
        let (row, byte) = self.place(column, y);
        DDRAM + row / 16 * ROW + (byte + 2 * self.registers.shift) % ROW
    }

    fn half(&self, address: usize) -> Half {
        match [address & !1, address | 1].map(|address| self.ram.read(address)) {
            [0, low @ 0..=7] => Half::User(CGRAM + usize::from(low / 2) * 32 + address % 2),
            word @ [0x80..=0xFF, _] => Half::Chinese(word),
            _ => Half::Rom(self.ram.read(address)),
        }
    }

    pub(super) fn draw_layers(&self, glass: &mut Glass, blink: Blink) {
        for y in (0..self.height).filter(|_| self.is_lit()) {
            for column in 0..self.width / 8 {
                let (row, byte) = self.place(column, y);
                let bitmap = if self.registers.graphics {
                    self.ram.dots(row * ROW + byte)
                } else {
                    Dots::NONE
                };
                glass.put(
                    column * 8,
                    y,
                    self.text_dots(self.text_address(column, y), row % 16, blink) ^ bitmap,
                    8,
                );
            }
        }
    }

    fn text_dots(&self, address: usize, line: usize, blink: Blink) -> Dots {
        let registers = &self.registers;
        let dots = match self.half(address) {
            Half::Rom(code) => Dots::known(HALF_WIDTH.glyphs()[usize::from(code)][line / 2] >> 1),
            Half::User(glyph) => self.ram.dots(glyph + 2 * line),
            Half::Chinese(_) => Dots::known(match line {
                0 | 15 => 0,
                1 | 14 => [0x7F, 0xFE][address % 2],
                _ => [0x40, 0x02][address % 2],
            }),
        }
        .chosen_by(self.ram.dots(address));
        let at_cursor =
            registers.memory == Memory::Text && (address - DDRAM) / 2 == registers.word % 64;
        let blinks = at_cursor && registers.blink && blink == Blink::Shown;
        match blinks != (registers.inverted_line == Some((address - DDRAM) / ROW)) {
            _ if at_cursor && registers.underline && line == 15 => Dots::ALL,
            true => !dots,
            false => dots,
        }
    }

    /// A wide character is one `char` for its two cells.
    pub(super) fn text_rows(&self) -> Vec<String> {
        let character = |address: usize| match self.half(address) {
            _ if !self.is_lit() => Some(' '),
            _ if self.ram.written(address).is_none() => Some(glyphs::UNWRITTEN),
            Half::Rom(code) => Some(HALF_WIDTH.character(code).unwrap_or(glyphs::UNRECOGNISED)),
            Half::Chinese(word) => match self.chinese.and_then(|set| set.character(word)) {
                Some(wide) => address.is_multiple_of(2).then_some(wide),
                None => Some(glyphs::UNRECOGNISED),
            },
            Half::User(_) => Some(glyphs::UNRECOGNISED),
        };
        let row = |row| {
            (0..self.width / 8)
                .filter_map(|column| character(self.text_address(column, row * 16)))
                .collect()
        };
        (0..self.height / 16).map(row).collect()
    }

    pub(super) fn check_glyphs(&self, cx: &mut Context) {
        let words = (0..self.height)
            .step_by(16)
            .flat_map(|y| (0..self.width / 8).step_by(2).map(move |column| (column, y)));
        for address in words.map(|(column, y)| self.text_address(column, y)) {
            if let (Half::User(glyph), Some(code)) =
                (self.half(address), self.ram.written(address + 1))
                && (glyph..glyph + 32).all(|row| self.ram.written(row).is_none())
            {
                let command = 0x40 + (glyph - CGRAM) / 2;
                report!(cx, rules::GLYPH_NOT_LOADED, at self.ram.writer(address),
                    "code {code:04X} is on the glass, but its glyph is never loaded",
                    "the character shows as noise",
                    "send {command:02X}, then the glyph's 32 bytes as data; a space is 20");
            }
        }
    }
}

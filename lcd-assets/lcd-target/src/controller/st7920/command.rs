//! The function set and the extended instructions. The basic ones are the HD44780's.

use crate::command::table::{commands, flag, opcodes};

pub(super) const SELECT_GLYPHS: u8 = 0x02;
pub(super) const SELECT_SCROLL: u8 = 0x03;
pub(super) const SCROLL: u8 = 0x40;
pub(super) const GRAPHICS_ADDRESS: u8 = 0x80;

pub(super) fn function_set(eight_bit: bool, extended: bool, graphics: bool) -> u8 {
    0x20 | flag(eight_bit, 0x10) | flag(extended, 4) | flag(graphics, 2)
}

commands! {
    /// An instruction that the HD44780 does not have in this form.
    Command {
        /// `20` to `36`. Change only one of the three at a time.
        FunctionSet { eight_bit: bool, extended: bool = false, graphics: bool = false } =>
            opcodes([function_set(eight_bit, extended, graphics)]);
        /// `01`, of the extended set. Any other instruction ends it.
        Standby => opcodes([0x01]);
        /// `02`, `03`, of the extended set: whether `40` to `7F` set the scroll offset.
        SelectScroll(on: bool) => opcodes([if on { SELECT_SCROLL } else { SELECT_GLYPHS }]);
        /// `04` to `07`, of the extended set: inverts a line of text, or restores it.
        InvertLine(line: u8 [0..=3]) => opcodes([0x04 + line]);
        /// `40` to `7F`, of the extended set.
        ScrollOffset(rows: u8 [0..=63]) => opcodes([SCROLL + rows]);
        /// `80` + row and `80` + word, of the extended set.
        GraphicsAddress { row: u8 [0..=63], word: u8 [0..=15] } =>
            opcodes([GRAPHICS_ADDRESS + row, GRAPHICS_ADDRESS + word]);
    }
}

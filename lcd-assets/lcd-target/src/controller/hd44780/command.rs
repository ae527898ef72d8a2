//! The instruction set.

use crate::command::table::{choices, commands, flag, opcodes};

pub(crate) const SET_DDRAM: u8 = 0x80;
pub(crate) const SET_CGRAM: u8 = 0x40;

choices! {
    /// Which way the cursor or the picture moves.
    Side { "left" => Left = 0, "right" => Right = 4 }
}

commands! {
    /// An instruction of the HD44780. The ST7920 has these too.
    Basics {
        /// `01`: fills the text with spaces and goes home. Wait afterwards.
        Clear => opcodes([0x01]);
        /// `02`: sets address 0 and undoes any shift. Wait afterwards.
        Home => opcodes([0x02]);
        /// `04` to `07`: whether the address counts up, and whether writing shifts the picture.
        EntryMode { increment: bool = true, shift: bool = false } =>
            opcodes([0x04 | flag(increment, 2) | flag(shift, 1)]);
        /// `08` to `0F`.
        Display { on: bool, cursor: bool = false, blink: bool = false } =>
            opcodes([0x08 | flag(on, 4) | flag(cursor, 2) | flag(blink, 1)]);
        /// `0C`: on, with no cursor.
        DisplayOn => opcodes([0x0C]);
        /// `08`.
        DisplayOff => opcodes([0x08]);
        /// `10`, `14`.
        MoveCursor(side: Side) => opcodes([0x10 + side as u8]);
        /// `18`, `1C`.
        ShiftDisplay(side: Side) => opcodes([0x18 + side as u8]);
        /// `40` to `7F`: data goes to the user glyphs from here.
        CgramAddress(address: u8 [0..=63]) => opcodes([SET_CGRAM + address]);
        /// `80` to `FF`: data goes to the text from here.
        DdramAddress(address: u8 [0..=127]) => opcodes([SET_DDRAM + address]);
    }
}

commands! {
    /// The instruction that only the HD44780 has.
    Command {
        /// `20` to `3F`: the bus width, the line count, and the 5x11 font.
        FunctionSet { eight_bit: bool, two_lines: bool = false, tall_font: bool = false } =>
            opcodes([0x20 | flag(eight_bit, 0x10) | flag(two_lines, 8) | flag(tall_font, 4)]);
    }
}

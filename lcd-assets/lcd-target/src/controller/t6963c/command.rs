//! The instruction set. Operands go first, at the data level.

use lcd_sim::Transfer;

use crate::command::table::{choices, commands, data, flag, opcodes};

pub(super) const CURSOR: u8 = 0x21;
pub(super) const POINTER: u8 = 0x24;
pub(super) const GRAPHIC_HOME: u8 = 0x42;
pub(super) const AUTO_WRITE: u8 = 0xB0;
pub(super) const AUTO_READ: u8 = 0xB1;
pub(super) const AUTO_END: u8 = 0xB2;
pub(super) const WRITE: u8 = 0xC0;
pub(super) const CLEAR_BIT: u8 = 0xF0;
pub(super) const SET_BIT: u8 = 0xF8;

fn after(operands: &[u8], opcode: u8) -> Vec<Transfer> {
    [data(operands), opcodes([opcode])].concat()
}

choices! {
    /// How text and graphics are put together.
    Combine { "or" => Or = 0, "xor" => Xor = 1, "and" => And = 3, "attributes" => Attributes = 4 }
}

choices! {
    /// What the pointer does after a single access.
    Then { "increment" => Increment = 0, "decrement" => Decrement = 2, "stay" => Stay = 4 }
}

commands! {
    /// A command of the T6963C.
    Command {
        /// `21`: the cell of the visible cursor.
        CursorPosition { column: u8 [0..=79], row: u8 [0..=31] } => after(&[column, row], CURSOR);
        /// `22`: the 2 KiB block that holds the user glyphs.
        GlyphOffset(block: u8 [0..=31]) => after(&[block, 0], 0x22);
        /// `24`: the address pointer.
        Address(address: u16) => after(&address.to_le_bytes(), POINTER);
        /// `40`.
        TextHome(address: u16) => after(&address.to_le_bytes(), 0x40);
        /// `41`: bytes in a row of text.
        TextArea(columns: u8 [1..=255]) => after(&[columns, 0], 0x41);
        /// `42`.
        GraphicHome(address: u16) => after(&address.to_le_bytes(), GRAPHIC_HOME);
        /// `43`: bytes in a row of dots.
        GraphicArea(columns: u8 [1..=255]) => after(&[columns, 0], 0x43);
        /// `80` to `8C`. Without the ROM all 256 codes are user glyphs.
        Mode { combine: Combine, rom: bool = true } => opcodes([0x80 | combine as u8 | flag(!rom, 8)]);
        /// `90` to `9F`.
        Display { graphics: bool = false, text: bool = false, cursor: bool = false, blink: bool = false } =>
            opcodes([0x90 | flag(graphics, 8) | flag(text, 4) | flag(cursor, 2) | flag(blink, 1)]);
        /// `9C`: text and graphics.
        DisplayOn => opcodes([0x9C]);
        /// `90`.
        DisplayOff => opcodes([0x90]);
        /// `A0` to `A7`, in rows of dots.
        CursorHeight(rows: u8 [1..=8]) => opcodes([0xA0 + rows - 1]);
        /// `B0`: data goes to RAM until `auto_end`.
        AutoWrite => opcodes([AUTO_WRITE]);
        /// `B1`.
        AutoRead => opcodes([AUTO_READ]);
        /// `B2`.
        AutoEnd => opcodes([AUTO_END]);
        /// `C0`, `C2`, `C4`: writes one byte.
        Write { byte: u8, then: Then = Then::Increment } => after(&[byte], WRITE + then as u8);
        /// `C1`, `C3`, `C5`: fetches one byte.
        Read(then: Then) => opcodes([WRITE + 1 + then as u8]);
        /// `E0`.
        ScreenPeek => opcodes([0xE0]);
        /// `E8`.
        ScreenCopy => opcodes([0xE8]);
        /// `F0` to `F7`.
        ClearBit(bit: u8 [0..=7]) => opcodes([CLEAR_BIT + bit]);
        /// `F8` to `FF`.
        SetBit(bit: u8 [0..=7]) => opcodes([SET_BIT + bit]);
    }
}

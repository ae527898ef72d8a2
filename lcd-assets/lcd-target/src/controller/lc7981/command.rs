//! The registers. A command is a register's number, and its value follows at the data level.

use lcd_sim::Transfer;

use crate::command::table::{commands, flag, opcodes, with_data};

pub(super) const START: u8 = 0x08;
pub(super) const POINTER: u8 = 0x0A;
pub(super) const WRITE: u8 = 0x0C;
pub(super) const CLEAR_BIT: u8 = 0x0E;
pub(super) const SET_BIT: u8 = 0x0F;

/// The low byte may carry into the high one, so it always goes first.
fn pair(register: u8, address: u16) -> Vec<Transfer> {
    let [low, high] = address.to_le_bytes();
    [with_data(register, &[low]), with_data(register + 1, &[high])].concat()
}

commands! {
    /// A command of the LC7981 or HD61830.
    Command {
        /// `00`. Graphics allow no blink, cursor or external character ROM.
        Mode {
            on: bool,
            graphics: bool,
            master: bool = true,
            blink: bool = false,
            cursor: bool = false,
            external_rom: bool = false,
        } => {
            let text = flag(blink, 8) | flag(cursor, 4) | flag(external_rom, 1);
            with_data(0x00, &[flag(on, 0x20) | flag(master, 0x10) | flag(graphics, 2) | text])
        };
        /// `01`: dots in a byte, and rows in a character.
        Pitch { width: u8 [6..=8], height: u8 [1..=16] = 1 } =>
            with_data(0x01, &[16 * (height - 1) + width - 1]);
        /// `02`: bytes in a row, an even number. One less is sent.
        RowBytes(count: u16 [2..=256]) => with_data(0x02, &[(count - 1) as u8]);
        /// `03`: rows in a scan. One less is sent.
        Duty(rows: u16 [1..=256]) => with_data(0x03, &[(rows - 1) as u8]);
        /// `04`, counted from 1.
        CursorRow(row: u8 [1..=16]) => with_data(0x04, &[row - 1]);
        /// `08` and `09`: the address of the top left byte.
        StartAddress(address: u16) => pair(START, address);
        /// `0A` and `0B`: the pointer, which is also the cursor.
        Address(address: u16) => pair(POINTER, address);
        /// `0C`: data goes to RAM until the next command.
        Write => opcodes([WRITE]);
        /// `0D`.
        Read => opcodes([0x0D]);
        /// `0E`. The pointer moves on.
        ClearBit(bit: u8 [0..=7]) => with_data(CLEAR_BIT, &[bit]);
        /// `0F`. The pointer moves on.
        SetBit(bit: u8 [0..=7]) => with_data(SET_BIT, &[bit]);
    }
}

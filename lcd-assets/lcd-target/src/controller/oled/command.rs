//! The commands of both makers' chips, and those of Sino Wealth's.

use crate::command::table::{choices, commands, flag, opcodes};
use crate::controller::pages::{CONTRAST, PAGE, column_nibbles};

pub(super) const PAGE_MODE: u8 = 0x20;
pub(super) const VERTICAL_MODE: u8 = 0x21;
pub(super) const START_COLUMN: u8 = 0xDC;

choices! {
    /// How the rows of the glass are shared out among the common pins.
    ComPins { "sequential" => Sequential = 0, "alternating" => Alternating = 0x10 }
}

choices! {
    /// How an SH1107's pointer moves.
    Advance { "page" => Page = 0, "vertical" => Vertical = 1 }
}

commands! {
    /// The commands that every OLED controller has, beside those that the ST7565 has too.
    Common {
        /// `81`: the segment current.
        Contrast(level: u8) => opcodes([CONTRAST, level]);
        /// `D5`: the oscillator's setting, and what it is divided by.
        Clock { frequency: u8 [0..=15], divider: u8 [1..=16] = 1 } =>
            opcodes([0xD5, 16 * frequency + (divider - 1)]);
        /// `D9`: the two phases, in clock periods.
        Precharge { first: u8 [1..=15], second: u8 [1..=15] } => opcodes([0xD9, 16 * second + first]);
        /// `DB`: the voltage of the rows that are not selected, as the chip's own code.
        VcomLevel(code: u8) => opcodes([0xDB, code]);
    }
}

commands! {
    /// The commands of the chips with 64 commons.
    Rows {
        /// `B0` to `B7`.
        Page(page: u8 [0..=7]) => opcodes([PAGE + page]);
        /// `A8`: the rows that are scanned. One less is sent.
        Multiplex(rows: u8 [1..=64]) => opcodes([0xA8, rows - 1]);
        /// `D3`: the common output at which the scan starts.
        DisplayOffset(rows: u8 [0..=63]) => opcodes([0xD3, rows]);
        /// `DA`.
        ComPins { layout: ComPins, swap: bool = false } =>
            opcodes([0xDA, 0x02 | layout as u8 | flag(swap, 0x20)]);
    }
}

commands! {
    /// Read-modify-write.
    Modify {
        /// `E0`: reads stop advancing the column.
        BeginModify => opcodes([0xE0]);
        /// `EE`: returns to the column of `begin_modify`.
        EndModify => opcodes([0xEE]);
    }
}

commands! {
    /// The commands that only the SH1106 has.
    Sh1106 {
        /// `1x 0x`.
        Column(column: u8 [0..=131]) => column_nibbles(column);
        /// `AD`: the chip's own supply for the panel.
        Converter(on: bool) => opcodes([0xAD, 0x8A | flag(on, 1)]);
        /// `30` to `33`.
        PumpVoltage(level: u8 [0..=3]) => opcodes([0x30 + level]);
    }
}

commands! {
    /// The commands that only the SH1107 has.
    Sh1107 {
        /// `B0` to `BF`.
        Page(page: u8 [0..=15]) => opcodes([PAGE + page]);
        /// `10` to `17`, then `0x`.
        Column(column: u8 [0..=127]) => column_nibbles(column);
        /// `20`, `21`, which have no operand.
        Addressing(mode: Advance) => opcodes([PAGE_MODE + mode as u8]);
        /// `A8`: the columns that are scanned. One less is sent.
        Multiplex(columns: u8 [1..=128]) => opcodes([0xA8, columns - 1]);
        /// `D3`: the common output at which the scan of the columns starts.
        DisplayOffset(columns: u8 [0..=127]) => opcodes([0xD3, columns]);
        /// `DC`: the RAM column that is scanned first.
        StartLine(column: u8 [0..=127]) => opcodes([START_COLUMN, column]);
        /// `AD`: the chip's own supply for the panel, and the code of its frequency.
        Converter { on: bool, frequency: u8 [0..=7] = 0 } =>
            opcodes([0xAD, 0x80 + 2 * frequency + flag(on, 1)]);
    }
}

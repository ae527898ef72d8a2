//! The instruction set, beside what [`pages::Shared`](super::pages::Shared) has.

use crate::command::table::{choices, commands, flag, opcodes};
use crate::controller::pages::{CONTRAST, PAGE, column_nibbles};

choices! {
    /// The bias at a duty of 1/65. Shorter duties give other ratios from the same two commands.
    Bias { "ninth" => Ninth = 0, "seventh" => Seventh = 1 }
}

choices! {
    /// The highest factor of the booster.
    Booster { "up-to-four" => UpToFour = 0, "five" => Five = 1, "six" => Six = 3 }
}

choices! {
    /// What the static indicator does while it is on.
    Indicator { "dark" => Dark = 0, "slow" => Slow = 1, "fast" => Fast = 2, "steady" => Steady = 3 }
}

commands! {
    /// A command of the whole family.
    Command {
        /// `B0` to `B8`; page 8 is the row of icons.
        Page(page: u8 [0..=8]) => opcodes([PAGE + page]);
        /// `1x 0x`.
        Column(column: u8 [0..=131]) => column_nibbles(column);
        /// `A2`, `A3`, named for what they give at a duty of 1/65.
        Bias(bias: Bias) => opcodes([0xA2 + bias as u8]);
        /// `28` to `2F`.
        Power { booster: bool, regulator: bool, follower: bool } =>
            opcodes([0x28 | flag(booster, 4) | flag(regulator, 2) | flag(follower, 1)]);
        /// `20` to `27`: the coarse part of the drive voltage.
        ResistorRatio(ratio: u8 [0..=7]) => opcodes([0x20 + ratio]);
        /// `81`: the electronic volume, which is the fine part.
        Contrast(volume: u8 [0..=63]) => opcodes([CONTRAST, volume]);
        /// `F8`.
        BoosterRatio(ratio: Booster) => opcodes([0xF8, ratio as u8]);
        /// `AD`.
        IndicatorOn(mode: Indicator) => opcodes([0xAD, mode as u8]);
        /// `AC`.
        IndicatorOff => opcodes([0xAC]);
        /// `E0`: reads stop advancing the column.
        BeginModify => opcodes([0xE0]);
        /// `EE`: returns to the column of `begin_modify`.
        EndModify => opcodes([0xEE]);
        /// `E2`. It does not replace a pulse on the reset pin.
        SoftReset => opcodes([0xE2]);
    }
}

commands! {
    /// The command that only the UC1701 has.
    Uc1701 {
        /// `FA`: a temperature slope of -0.11 %/°C, and whether the pointer wraps.
        AdvancedControl { steep_slope: bool = true, wrap_column: bool = false, wrap_page: bool = false } =>
            opcodes([0xFA, 0x10 | flag(steep_slope, 0x80) | flag(wrap_column, 2) | flag(wrap_page, 1)]);
    }
}

//! The UC1701, which has the ST7565's commands but makes another voltage from them.

use super::Controller;
use super::pages::Shared;
use super::st7565::{self, ST7565, St7565, Variant};
use crate::command::table::{commands, flag, opcodes};

pub(super) static UC1701: Controller = Controller {
    names: &["uc1701", "uc1701x"],
    commands: &[Shared::SYNTAX, st7565::Command::SYNTAX, Command::SYNTAX],
    read: |draft| St7565::read(draft, &ULTRACHIP),
    ..ST7565
};

const ULTRACHIP: Variant = Variant {
    reference_volts: 1.68,
    gains: [3.769, 4.396, 5.020, 5.643, 6.266, 6.891, 7.517, 8.143],
    most_volts: 11.5,
    reset_pulse_ns: 1_000_000,
    reset_wait_us: 5000,
};

commands! {
    /// The command that only the UC1701 has.
    Command {
        /// `FA`: a temperature slope of -0.11 %/°C, and whether the pointer wraps.
        AdvancedControl { steep_slope: bool = true, wrap_column: bool = false, wrap_page: bool = false } =>
            opcodes([0xFA, 0x10 | flag(steep_slope, 0x80) | flag(wrap_column, 2) | flag(wrap_page, 1)]);
    }
}

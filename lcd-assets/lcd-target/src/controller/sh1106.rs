//! The SH1106: an OLED controller with 132 columns, and page addressing only.

use std::sync::Arc;

use lcd_input::Diagnostic;

use super::oled::{self, Common, Oled, Variant};
use super::pages::{self, PageMoves, Shared, column_nibbles};
use super::{Controller, Driver, State, Unit};
use crate::command::Script;
use crate::command::table::{commands, flag, opcodes};
use crate::control::Control;
use crate::ram::Ram;

const COLUMNS: u16 = 132;

pub(super) static SH1106: Controller = Controller {
    names: &["sh1106"],
    family: "oled",
    unit: Unit::Dots,
    largest: [COLUMNS, 64],
    buses: oled::BUSES,
    commands: &[Shared::SYNTAX, Common::SYNTAX, Command::SYNTAX],
    read: |draft| Arc::new(Sh1106(Oled::read(draft, &SINO_WEALTH))),
};

const SINO_WEALTH: Variant = Variant {
    columns: COLUMNS,
    contrast: 0x80,
    frequency: 5,
    vcom_level: 0x35,
    cycle_ns: 600,
    spi_clock_hz: 4_000_000,
    reset_pulse_ns: 10_000,
};

commands! {
    /// The commands that only the SH1106 has.
    Command {
        /// `1x 0x`.
        Column(column: u8 [0..=131]) => column_nibbles(column);
        /// `AD`: the chip's own supply for the panel.
        Converter(on: bool) => opcodes([0xAD, 0x8A | flag(on, 1)]);
        /// `30` to `33`.
        PumpVoltage(level: u8 [0..=3]) => opcodes([0x30 + level]);
        /// `E0`: reads stop advancing the column.
        BeginModify => opcodes([0xE0]);
        /// `EE`: returns to the column of `begin_modify`.
        EndModify => opcodes([0xEE]);
    }
}

#[derive(Debug)]
struct Sh1106(Oled);

impl Driver for Sh1106 {
    fn init(&self) -> Script {
        self.0.init(1, vec![Command::Converter(self.0.has_converter), Command::PumpVoltage(2)])
    }

    fn ram(&self, state: &State<'_>) -> Result<Ram, Diagnostic> {
        let surface = PageMoves::with_nibbles(COLUMNS).surface(self.0.size);
        pages::ram(state, self.0.size, self.0.on_bus(surface))
    }

    fn controls(&self, state: &State<'_>, _: &Ram) -> Vec<Control> {
        self.0.controls(state, Command::Converter)
    }
}

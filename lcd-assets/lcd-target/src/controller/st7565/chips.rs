//! What sets each chip of the family apart. Their models know where else they differ.

use super::St7565;
use super::command::{Command, Uc1701};
use crate::bus::BusKind;
use crate::controller::pages::{Lines, Shared};
use crate::controller::{Controller, Unit};

pub(super) const COLUMNS: u16 = 132;

/// How one chip makes its voltage, and how long it takes to start.
pub(super) struct Variant {
    pub reference_volts: f64,
    /// The regulator's gain at each resistor ratio.
    pub gains: [f64; 8],
    pub most_volts: f64,
    pub reset_wait_us: u32,
}

pub(in crate::controller) static ST7565: Controller = Controller {
    names: &["st7565", "st7565s", "st7565p", "st7565r", "splc502"],
    family: "st7565",
    unit: Unit::Dots,
    largest: [COLUMNS, 64],
    buses: &[BusKind::Spi, BusKind::Parallel8080, BusKind::Parallel6800],
    commands: &[Shared::SYNTAX, Lines::SYNTAX, Command::SYNTAX],
    read: |draft| St7565::read(draft, &SITRONIX),
};

const SITRONIX: Variant = Variant {
    reference_volts: 2.1,
    gains: [3.0, 3.5, 4.0, 4.5, 5.0, 5.5, 6.0, 6.5],
    most_volts: 13.6,
    reset_wait_us: 1000,
};

pub(in crate::controller) static KS0713: Controller = Controller { names: &["ks0713"], ..ST7565 };
pub(in crate::controller) static NT7534: Controller = Controller { names: &["nt7534"], ..ST7565 };
pub(in crate::controller) static ST7567: Controller = Controller { names: &["st7567"], ..ST7565 };
pub(in crate::controller) static ST7567A: Controller = Controller { names: &["st7567a"], ..ST7565 };

pub(in crate::controller) static ST7567S: Controller = Controller {
    names: &["st7567s"],
    buses: &[BusKind::I2c, BusKind::Spi, BusKind::Parallel8080, BusKind::Parallel6800],
    ..ST7565
};

pub(in crate::controller) static UC1701: Controller = Controller {
    names: &["uc1701", "uc1701x"],
    commands: &[Shared::SYNTAX, Lines::SYNTAX, Command::SYNTAX, Uc1701::SYNTAX],
    read: |draft| St7565::read(draft, &ULTRACHIP),
    ..ST7565
};

const ULTRACHIP: Variant = Variant {
    reference_volts: 1.68,
    gains: [3.769, 4.396, 5.020, 5.643, 6.266, 6.891, 7.517, 8.143],
    most_volts: 11.5,
    reset_wait_us: 5000,
};

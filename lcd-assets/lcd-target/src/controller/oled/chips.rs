//! What sets each OLED controller apart.

use super::Oled;
use super::command::{Advance, Common, Modify, Rows, Sh1106, Sh1107};
use super::solomon::{
    Columns, PumpLevel, Pumped, RangedScroll, Reference, Solomon, Ssd1305, Ssd1306, Ssd1309,
};
use crate::bus::BusKind;
use crate::command::Script;
use crate::controller::pages::{Lines, Shared};
use crate::controller::{Controller, Unit};

/// One chip.
#[derive(Debug)]
pub(super) struct Variant {
    pub columns: u16,
    pub commons: Commons,
    /// The shortest scan that it takes.
    pub fewest_rows: u16,
    /// Whether it has horizontal addressing and an address window, or page addressing only.
    pub has_windows: bool,
    pub converter: Converter,
    /// Adds what only this chip has to be told.
    pub own_init: fn(Script) -> Script,
    pub contrast: u8,
    pub frequency: u8,
    pub precharge: [u8; 2],
    pub vcom_level: u8,
    pub cycle_ns: u32,
    pub spi_clock_hz: u32,
    /// From `display_on` until the chip takes more.
    pub settle_us: Option<u32>,
}

/// What the common outputs drive.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Commons {
    /// The 64 lines of RAM.
    Rows,
    /// The columns of RAM, while its 128 lines drive the segments.
    Columns,
}

/// What makes the panel's voltage on the chip.
#[derive(Clone, Copy, Debug)]
pub(super) enum Converter {
    None,
    /// Solomon's, with its volts. These chips can also make their own reference current.
    Pump {
        levels: &'static [(f64, PumpLevel)],
        usual_reference: Reference,
    },
    Sh1106,
    Sh1107,
}

const PUMP_LEVELS: &[(f64, PumpLevel)] = &[
    (6.0, PumpLevel::Six),
    (7.5, PumpLevel::Usual),
    (8.5, PumpLevel::High),
    (9.0, PumpLevel::Nine),
];

pub(in crate::controller) static SSD1306: Controller = Controller {
    names: &["ssd1306", "ssd1306b"],
    family: "oled",
    unit: Unit::Dots,
    largest: [128, 64],
    buses: &[BusKind::I2c, BusKind::Spi, BusKind::Parallel8080, BusKind::Parallel6800],
    commands: &[
        Shared::SYNTAX,
        Lines::SYNTAX,
        Common::SYNTAX,
        Rows::SYNTAX,
        Solomon::SYNTAX,
        Columns::SYNTAX,
        Pumped::SYNTAX,
        Ssd1306::SYNTAX,
    ],
    read: |draft| Oled::read(draft, &SSD1306_CHIP),
};

const SSD1306_CHIP: Variant = Variant {
    columns: 128,
    commons: Commons::Rows,
    fewest_rows: 16,
    has_windows: true,
    converter: Converter::Pump { levels: PUMP_LEVELS, usual_reference: Reference::External },
    own_init: |script| script,
    contrast: 0x7F,
    frequency: 8,
    precharge: [2, 2],
    vcom_level: 0x20,
    cycle_ns: 300,
    spi_clock_hz: 10_000_000,
    settle_us: None,
};

pub(in crate::controller) static SSD1305: Controller = Controller {
    names: &["ssd1305"],
    largest: [132, 64],
    commands: &[
        Shared::SYNTAX,
        Lines::SYNTAX,
        Common::SYNTAX,
        Rows::SYNTAX,
        Solomon::SYNTAX,
        Modify::SYNTAX,
        Ssd1305::SYNTAX,
    ],
    read: |draft| Oled::read(draft, &SSD1305_CHIP),
    ..SSD1306
};

const SSD1305_CHIP: Variant = Variant {
    columns: 132,
    converter: Converter::None,
    own_init: |script| script.send([Ssd1305::ExternalSupply]),
    contrast: 0x80,
    precharge: [1, 15],
    vcom_level: 0x34,
    spi_clock_hz: 4_000_000,
    ..SSD1306_CHIP
};

pub(in crate::controller) static SSD1309: Controller = Controller {
    names: &["ssd1309"],
    commands: &[
        Shared::SYNTAX,
        Lines::SYNTAX,
        Common::SYNTAX,
        Rows::SYNTAX,
        Solomon::SYNTAX,
        Columns::SYNTAX,
        RangedScroll::SYNTAX,
        Ssd1309::SYNTAX,
    ],
    read: |draft| Oled::read(draft, &SSD1309_CHIP),
    ..SSD1306
};

const SSD1309_CHIP: Variant = Variant {
    converter: Converter::None,
    own_init: |script| script.send([Ssd1309::Lock(false)]),
    contrast: 0x6F,
    frequency: 10,
    precharge: [3, 13],
    vcom_level: 0x34,
    ..SSD1306_CHIP
};

pub(in crate::controller) static SSD1315: Controller = Controller {
    names: &["ssd1315"],
    commands: &[
        Shared::SYNTAX,
        Lines::SYNTAX,
        Common::SYNTAX,
        Rows::SYNTAX,
        Solomon::SYNTAX,
        Columns::SYNTAX,
        Pumped::SYNTAX,
        RangedScroll::SYNTAX,
    ],
    read: |draft| Oled::read(draft, &SSD1315_CHIP),
    ..SSD1306
};

const SSD1315_CHIP: Variant = Variant {
    converter: Converter::Pump {
        levels: PUMP_LEVELS.split_at(1).1,
        usual_reference: Reference::Internal,
    },
    frequency: 9,
    vcom_level: 0x30,
    ..SSD1306_CHIP
};

pub(in crate::controller) static SH1106: Controller = Controller {
    names: &["sh1106"],
    largest: [132, 64],
    commands: &[
        Shared::SYNTAX,
        Lines::SYNTAX,
        Common::SYNTAX,
        Rows::SYNTAX,
        Modify::SYNTAX,
        Sh1106::SYNTAX,
    ],
    read: |draft| Oled::read(draft, &SH1106_CHIP),
    ..SSD1306
};

const SH1106_CHIP: Variant = Variant {
    columns: 132,
    fewest_rows: 1,
    has_windows: false,
    converter: Converter::Sh1106,
    contrast: 0x80,
    frequency: 5,
    vcom_level: 0x35,
    cycle_ns: 600,
    spi_clock_hz: 4_000_000,
    ..SSD1306_CHIP
};

pub(in crate::controller) static SH1107: Controller = Controller {
    names: &["sh1107"],
    family: "sh1107",
    largest: [128, 128],
    commands: &[Shared::SYNTAX, Common::SYNTAX, Modify::SYNTAX, Sh1107::SYNTAX],
    read: |draft| Oled::read(draft, &SH1107_CHIP),
    ..SSD1306
};

const SH1107_CHIP: Variant = Variant {
    columns: 128,
    commons: Commons::Columns,
    converter: Converter::Sh1107,
    own_init: |script| script.send([Sh1107::Addressing(Advance::Page)]),
    settle_us: Some(100_000),
    ..SH1106_CHIP
};

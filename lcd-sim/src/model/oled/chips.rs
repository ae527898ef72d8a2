//! What sets each chip of the family apart.

use lcd_runtime::Select;

use super::commands::{Command, Effect::*, command, commands};
use super::{Oled, RULES};
use crate::model::Controller;
use crate::model::pages::{Advance, Axis};
use crate::port::Nibbles;
use crate::settings::Setting;

/// One chip.
#[derive(Debug)]
pub(super) struct Variant {
    pub columns: u16,
    pub pages: u16,
    pub commons: Axis,
    /// How the pointer moves after a reset.
    pub advance: Advance,
    /// A0 and A1 affect only the data that is written afterwards.
    pub remaps_on_write: bool,
    /// The fewest rows that A8 takes.
    pub fewest_rows: u8,
    /// What makes the panel's voltage, if the chip can.
    pub converter: Option<Converter>,
    /// Tables of commands, of which the first that has an opcode counts.
    pub commands: &'static [&'static [Command]],
}

#[derive(Debug)]
pub(super) struct Converter {
    /// The command that starts it.
    pub start: &'static str,
    pub on_at_reset: bool,
    /// Whether most modules rely on it.
    pub is_usual: bool,
    /// The voltages that can be chosen. The first is the one after a reset.
    pub levels: &'static [Level],
}

/// A voltage of the converter.
#[derive(Debug)]
pub(super) struct Level {
    pub volts: &'static str,
    /// The byte that chooses it: an operand of 8D, or a command.
    pub code: u8,
    /// All the bytes that do, for a message.
    pub commands: &'static str,
}

const fn level(volts: &'static str, code: u8, commands: &'static str) -> Level {
    Level { volts, code, commands }
}

pub(super) const VARIANTS: [&Variant; 6] =
    [&SSD1306_CHIP, &SSD1305_CHIP, &SSD1309_CHIP, &SSD1315_CHIP, &SH1106_CHIP, &SH1107_CHIP];

const FAMILY: Controller = Controller {
    names: &["ssd1306", "ssd1306b"],
    facts: &["com_pins", "com_swap", "iref", "power", "pump_volts", "row_offset", "scan_rows"],
    rules: &[],
    nibbles: Nibbles::No,
    command_high: false,
    status_select: Select::Command,
    build: |hardware| Oled::build(hardware, &SSD1306_CHIP),
};

const PUMPLESS_FACTS: &[&str] = &["com_pins", "com_swap", "power", "row_offset", "scan_rows"];

const EVERY_CHIP: &[Command] = &[
    command(0x81, 1, Contrast),
    command(0xA8, 1, Multiplex),
    command(0xD3, 1, Offset),
    command(0xD5, 1, Clock),
    command(0xD9, 1, Precharge),
    command(0xDB, 1, Analogue(Setting::VCOM_LEVEL.0)),
];

const SIXTY_FOUR_ROWS: &[Command] =
    &[commands(0x40..=0x7F, 0, StartLine), command(0xDA, 1, ComPins)];

const READ_MODIFY_WRITE: &[Command] = &[command(0xE0, 0, Modify), command(0xEE, 0, Modify)];

const SOLOMON: &[Command] = &[
    command(0x20, 1, AddressingMode),
    command(0x21, 2, ColumnWindow),
    command(0x22, 2, PageWindow),
    commands(0x26..=0x27, 6, ScrollSetUp),
    commands(0x29..=0x2A, 5, ScrollSetUp),
    commands(0x2E..=0x2F, 0, Scroll),
    command(0xA3, 2, ScrollArea),
];

const SOLOMON_WITH_PUMP: &[Command] = &[
    command(0x23, 1, Analogue("fade or blink")),
    command(0x8D, 1, Pump),
    command(0xAD, 1, Reference),
    command(0xD6, 1, Analogue("zoom")),
];

const PUMP_LEVELS: &[Level] = &[
    level("7.5", 0x14, "8D 14"),
    level("8.5", 0x94, "8D 94"),
    level("9", 0x95, "8D 95"),
    level("6", 0x15, "8D 15"),
];

const PUMP: Converter =
    Converter { start: "8D 14", on_at_reset: false, is_usual: true, levels: PUMP_LEVELS };

pub(crate) static SSD1306: Controller = Controller { rules: RULES, ..FAMILY };

/// Boards do not say which revision they carry, so this has the SSD1306B's commands too.
const SSD1306_CHIP: Variant = Variant {
    columns: 128,
    pages: 8,
    commons: Axis::Y,
    advance: Advance::AroundPage,
    remaps_on_write: true,
    fewest_rows: 16,
    converter: Some(PUMP),
    commands: &[SOLOMON_WITH_PUMP, SOLOMON, SIXTY_FOUR_ROWS, EVERY_CHIP],
};

pub(crate) static SSD1305: Controller = Controller {
    names: &["ssd1305"],
    facts: PUMPLESS_FACTS,
    build: |hardware| Oled::build(hardware, &SSD1305_CHIP),
    ..FAMILY
};

const SSD1305_CHIP: Variant = Variant {
    columns: 132,
    converter: None,
    commands: &[
        &[
            commands(0x26..=0x27, 4, ScrollSetUp),
            command(0x82, 1, Analogue("brightness")),
            commands(0x91..=0x93, 4, Analogue("colour table")),
            command(0xAB, 3, Analogue("dim mode set-up")),
            command(0xAC, 0, OnDimmed),
            command(0xAD, 1, ExternalSupply),
            command(0xD8, 1, Analogue("area colour and low power")),
        ],
        READ_MODIFY_WRITE,
        SOLOMON,
        SIXTY_FOUR_ROWS,
        EVERY_CHIP,
    ],
    ..SSD1306_CHIP
};

pub(crate) static SSD1309: Controller = Controller {
    names: &["ssd1309"],
    facts: PUMPLESS_FACTS,
    build: |hardware| Oled::build(hardware, &SSD1309_CHIP),
    ..FAMILY
};

const SSD1309_CHIP: Variant = Variant {
    converter: None,
    commands: &[
        &[
            commands(0x26..=0x27, 7, ScrollSetUp),
            commands(0x29..=0x2A, 7, ScrollSetUp),
            commands(0x2C..=0x2D, 7, ScrollOnce),
            command(0xDC, 1, Analogue("GPIO")),
            command(0xFD, 1, Lock),
        ],
        SOLOMON,
        SIXTY_FOUR_ROWS,
        EVERY_CHIP,
    ],
    ..SSD1306_CHIP
};

pub(crate) static SSD1315: Controller = Controller {
    names: &["ssd1315"],
    build: |hardware| Oled::build(hardware, &SSD1315_CHIP),
    ..FAMILY
};

const SSD1315_CHIP: Variant = Variant {
    converter: Some(Converter { levels: PUMP_LEVELS.split_at(3).0, ..PUMP }),
    commands: &[
        &[commands(0x29..=0x2A, 7, ScrollSetUp), commands(0x2C..=0x2D, 6, ScrollOnce)],
        SOLOMON_WITH_PUMP,
        SOLOMON,
        SIXTY_FOUR_ROWS,
        EVERY_CHIP,
    ],
    ..SSD1306_CHIP
};

pub(crate) static SH1106: Controller = Controller {
    names: &["sh1106"],
    facts: &["com_pins", "com_swap", "power", "pump_volts", "row_offset", "scan_rows"],
    build: |hardware| Oled::build(hardware, &SH1106_CHIP),
    ..FAMILY
};

const SH1106_CHIP: Variant = Variant {
    columns: 132,
    pages: 8,
    commons: Axis::Y,
    advance: Advance::UpToLastColumn,
    remaps_on_write: false,
    fewest_rows: 1,
    converter: Some(Converter {
        start: "AD 8B",
        on_at_reset: true,
        is_usual: true,
        levels: &[
            level("8", 0x32, "32"),
            level("6.4", 0x30, "30"),
            level("7.4", 0x31, "31"),
            level("9", 0x33, "33"),
        ],
    }),
    commands: &[
        &[commands(0x30..=0x33, 0, PumpLevel), command(0xAD, 1, DcDc { free_bits: 0x01 })],
        READ_MODIFY_WRITE,
        SIXTY_FOUR_ROWS,
        EVERY_CHIP,
    ],
};

pub(crate) static SH1107: Controller = Controller {
    names: &["sh1107"],
    facts: &["first_page", "power", "row_offset", "scan_rows"],
    build: |hardware| Oled::build(hardware, &SH1107_CHIP),
    ..FAMILY
};

const SH1107_CHIP: Variant = Variant {
    columns: 128,
    pages: 16,
    commons: Axis::X,
    advance: Advance::AroundPage,
    converter: Some(Converter { start: "AD 8B", on_at_reset: true, is_usual: false, levels: &[] }),
    commands: &[
        &[
            commands(0x20..=0x21, 0, PageOrVertical),
            command(0xAD, 1, DcDc { free_bits: 0x0F }),
            command(0xDC, 1, StartColumn),
        ],
        READ_MODIFY_WRITE,
        EVERY_CHIP,
    ],
    ..SH1106_CHIP
};

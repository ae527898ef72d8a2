//! The SSD1306: an OLED controller with 128 columns, and an address window.

mod command;
mod windows;

use std::sync::Arc;

use lcd_input::Diagnostic;
use lcd_sim::ram_map::Addressing;

use self::command::{COLUMN_WINDOW, Command, Mode, PAGE_WINDOW};
use self::windows::Windows;
use super::oled::{self, Common, Oled, Variant};
use super::pages::{self, Column, PAGE, PageMoves, Shared};
use super::{Controller, Driver, State, Unit};
use crate::command::Script;
use crate::control::Control;
use crate::ram::Ram;
use crate::surface::{Bits, Surface, Template};

const COLUMNS: u16 = 128;
const LAST_COLUMN: u8 = COLUMNS as u8 - 1;
const PAGE_MOVES: PageMoves =
    PageMoves { page: PAGE, column: Column::NibblePair, columns: COLUMNS, wraps: false };

pub(super) static SSD1306: Controller = Controller {
    names: &["ssd1306"],
    family: "oled",
    unit: Unit::Dots,
    largest: [COLUMNS, 64],
    buses: oled::BUSES,
    commands: &[Shared::SYNTAX, Common::SYNTAX, Command::SYNTAX],
    read: |draft| Arc::new(Ssd1306(Oled::read(draft, &SOLOMON))),
};

const SOLOMON: Variant = Variant {
    columns: COLUMNS,
    contrast: 0x7F,
    frequency: 8,
    vcom_level: 0x20,
    cycle_ns: 300,
    spi_clock_hz: 10_000_000,
    reset_pulse_ns: 3000,
};

#[derive(Debug)]
struct Ssd1306(Oled);

/// Opens a window on the rest of one page, which fills alike in horizontal and vertical addressing.
fn one_page_window() -> Template {
    Template::default()
        .command(COLUMN_WINDOW, Bits::NONE)
        .command(0, Bits::LOW_BYTE)
        .command(LAST_COLUMN, Bits::NONE)
        .command(PAGE_WINDOW, Bits::NONE)
        .command(0, Bits::HIGH_BYTE)
        .command(0, Bits::HIGH_BYTE)
}

impl Driver for Ssd1306 {
    fn init(&self) -> Script {
        let pump = Command::ChargePump(self.0.has_converter);
        self.0.init(2, vec![Command::StopScroll, pump, Command::Addressing(Mode::Horizontal)])
    }

    fn ram(&self, state: &State<'_>) -> Result<Ram, Diagnostic> {
        let paged = PAGE_MOVES.surface(self.0.size);
        let surface = match state.map.addressing {
            Addressing::Page => paged,
            Addressing::Forward => {
                Surface { open: one_page_window(), planner: Some(Arc::new(Windows)), ..paged }
            }
            _ => Surface { open: one_page_window(), planner: None, ..paged },
        };
        pages::ram(state, self.0.size, self.0.on_bus(surface))
    }

    fn controls(&self, state: &State<'_>, _: &Ram) -> Vec<Control> {
        self.0.controls(state, Command::ChargePump)
    }
}

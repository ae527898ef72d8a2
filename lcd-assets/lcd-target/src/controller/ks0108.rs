//! The KS0108 and its copies: one chip for each 64 columns, with the first on the left.

use std::sync::Arc;

use lcd_input::Diagnostic;
use lcd_runtime::Select;
use lcd_runtime::bus::{ChipLines, Interface, Level, Status, Timing};
use lcd_runtime::format::{Area, Tile};

use super::pages::{self, Column, PAGE_STRIDE, PageMoves};
use super::{Controller, Driver, RESET_PULSE_NS, State, Unit, fixed, on_chips, summary};
use crate::bus::BusKind;
use crate::command::table::{choices, commands, opcodes};
use crate::command::{Basic, Script};
use crate::control::Control;
use crate::controller::Draft;
use crate::ram::Ram;

/// Of one chip.
const COLUMNS: u16 = 64;
const COLUMN: u8 = 0x40;
const PAGE: u8 = 0xB8;
const START_LINE: u8 = 0xC0;
/// The clock that the chips get, where the module does not say. A transfer takes three periods.
const USUAL_KHZ: u32 = 250;
/// Some boards have a reset circuit of their own, which is this slow to let go.
const RESET_WAIT_US: u32 = 50_000;
/// Bits of the status.
const BUSY: u8 = 0x80;
const RESETTING: u8 = 0x10;

pub(super) static KS0108: Controller = Controller {
    names: &["ks0108", "hd61202", "s6b0108", "nt7108"],
    family: "ks0108",
    unit: Unit::Dots,
    largest: [4 * COLUMNS, 64],
    buses: &[BusKind::Parallel6800],
    commands: &[Command::SYNTAX],
    read: Ks0108::read,
};

choices! {
    /// The level that selects a chip.
    Active { "high" => High = 1, "low" => Low = 0 }
}

commands! {
    /// A command of the KS0108. `chips` says which chips get it.
    Command {
        /// `3F`.
        DisplayOn => opcodes([0x3F]);
        /// `3E`.
        DisplayOff => opcodes([0x3E]);
        /// `40` to `7F`, within the chip.
        Column(column: u8 [0..=63]) => opcodes([COLUMN + column]);
        /// `B8` to `BF`.
        Page(page: u8 [0..=7]) => opcodes([PAGE + page]);
        /// `C0` to `FF`: the RAM line that is scanned first.
        StartLine(line: u8 [0..=63]) => opcodes([START_LINE + line]);
    }
}

#[derive(Debug)]
struct Ks0108 {
    size: [u16; 2],
    /// The mask of all the chips, or 0 if there is only one.
    chips: u8,
}

impl Ks0108 {
    fn read(draft: &mut Draft<'_>) -> Arc<dyn Driver> {
        let count = draft.size[0].div_ceil(COLUMNS) as u8;
        let active = match draft.keys.get("chip_select") {
            Some(Active::Low) => Level::Low,
            _ => Level::High,
        };
        let khz = draft.number("oscillator_khz", 10..=2000).unwrap_or(USUAL_KHZ);
        draft.fact("oscillator_khz", khz);
        let busy_ns = 3_000_000_u32.div_ceil(khz);
        let timing = Timing::new()
            .with_cycle_ns(1000)
            .with_strobe_ns(450)
            .with_strobe_gap_ns(450)
            .with_select_setup_ns(140)
            .with_select_hold_ns(10)
            .with_data_setup_ns(200)
            .with_data_hold_ns(10)
            .with_read_access_ns(320)
            .with_read_release_ns(20);
        draft.interface = Interface::new()
            .with_timing(timing)
            .with_reset_pulse_ns(RESET_PULSE_NS)
            .with_command_wait_ns(busy_ns)
            .with_data_wait_ns(busy_ns)
            .with_longest_wait_ns(busy_ns)
            .with_status(Some(Status::new(Select::Command, BUSY | RESETTING, 0)))
            .with_chips(count)
            .with_chip_lines(ChipLines::Selects(active));
        Arc::new(Self { size: draft.size, chips: if count > 1 { (1 << count) - 1 } else { 0 } })
    }
}

impl Driver for Ks0108 {
    fn init(&self) -> Script {
        let all = || (self.chips != 0).then_some(Basic::Chips(self.chips));
        Script::after_reset(RESET_WAIT_US)
            .send(all())
            .send([Command::DisplayOff, Command::StartLine(0)])
            .clear_ram()
            .send(all())
            .send([Command::DisplayOn])
    }

    fn ram(&self, state: &State<'_>) -> Result<Ram, Diagnostic> {
        let moves = PageMoves { page: PAGE, column: Column::Whole(COLUMN), columns: COLUMNS };
        let mut surface = moves.surface(self.size);
        let (width, lines) = (surface.columns, surface.lines);
        let tile = |chip: u16| {
            let area = Area::new(chip * COLUMNS, 0, COLUMNS.min(width - chip * COLUMNS), lines);
            Tile::new(area, 0, PAGE_STRIDE, self.chips & (1 << chip))
        };
        surface.tiles = (0..width.div_ceil(COLUMNS)).map(tile).collect();
        Ok(pages::ram(state, self.size, surface))
    }

    fn controls(&self, state: &State<'_>, _: &Ram) -> Vec<Control> {
        let sleep = fixed("sleep", summary::SLEEP, &[Command::DisplayOff]);
        let wake = fixed("wake", summary::WAKE, &[Command::DisplayOn]);
        on_chips(self.chips, vec![sleep, wake, pages::scroll(state, START_LINE)])
    }
}

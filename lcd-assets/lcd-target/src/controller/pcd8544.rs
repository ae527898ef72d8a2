//! The PCD8544, of the Nokia 5110 and 3310 displays.

use std::sync::Arc;

use lcd_input::Diagnostic;
use lcd_runtime::bus::Interface;
use lcd_sim::Transfer;
use lcd_sim::ram_map::Addressing;

use super::pages::{self, Column, PageMoves};
use super::{Controller, Driver, RESET_PULSE_NS, State, Unit, contrast, fixed, summary};
use crate::bus::BusKind;
use crate::command::Script;
use crate::command::table::{choices, commands, flag, opcodes};
use crate::control::Control;
use crate::controller::Draft;
use crate::ram::Ram;
use crate::surface::{Bits, Cell, Costs, Planner, Surface, Template};

const COLUMNS: u16 = 84;
const FUNCTION: u8 = 0x20;
const EXTENDED: u8 = 0x01;
const VERTICAL: u8 = 0x02;
const PAGE: u8 = 0x40;
/// The column in the basic set, and Vop in the extended one.
const COLUMN: u8 = 0x80;
const HIGHEST_VOP: u8 = 127;
const LEAST_VOLTS: f64 = 3.06;
const VOLTS_PER_STEP: f64 = 0.06;
/// The chip's bias code and the number under the 1 of the bias add up to this.
const BIAS_SUM: u8 = 11;
const RESET_WAIT_US: u32 = 2000;
const MOVES: PageMoves = PageMoves { page: PAGE, column: Column::Whole(COLUMN), columns: COLUMNS };

pub(super) static PCD8544: Controller = Controller {
    names: &["pcd8544"],
    family: "pcd8544",
    unit: Unit::Dots,
    largest: [COLUMNS, 48],
    buses: &[BusKind::Spi],
    commands: &[Command::SYNTAX],
    read: Pcd8544::read,
};

/// A look-alike with more RAM, on the same glass.
pub(super) static TLS8204: Controller = Controller { names: &["tls8204"], ..PCD8544 };

choices! {
    /// What the glass shows.
    Show { "blank" => Blank = 0, "all-on" => AllOn = 1, "normal" => Normal = 4, "inverse" => Inverse = 5 }
}

commands! {
    /// A command of the PCD8544.
    Command {
        /// `00`.
        Nop => opcodes([0x00]);
        /// `20` to `27`: chooses the basic or the extended set, among other things.
        FunctionSet { extended: bool, vertical: bool = false, power_down: bool = false } =>
            opcodes([FUNCTION | flag(power_down, 4) | flag(vertical, VERTICAL) | flag(extended, EXTENDED)]);
        /// `08` to `0D`, of the basic set.
        Display(show: Show) => opcodes([0x08 + show as u8]);
        /// `40` to `45`, of the basic set. The datasheet calls it a bank.
        Page(page: u8 [0..=5]) => opcodes([PAGE + page]);
        /// `80` to `D3`, of the basic set.
        Column(column: u8 [0..=83]) => opcodes([COLUMN + column]);
        /// `04` to `07`, of the extended set.
        TemperatureCoefficient(code: u8 [0..=3]) => opcodes([0x04 + code]);
        /// `10` to `17`, of the extended set. 3 suits 48 rows.
        BiasSystem(code: u8 [0..=7]) => opcodes([0x10 + code]);
        /// `80` to `FF`, of the extended set: Vop, for 3.06 V plus 0.06 V a step.
        Contrast(vop: u8 [0..=127]) => opcodes([COLUMN + vop]);
    }
}

#[derive(Debug)]
struct Pcd8544 {
    size: [u16; 2],
    bias: u8,
    vop: u8,
    temperature_coefficient: u8,
}

impl Pcd8544 {
    fn read(draft: &mut Draft<'_>) -> Arc<dyn Driver> {
        draft.interface =
            Interface::new().with_reset_pulse_ns(RESET_PULSE_NS).with_spi_clock_hz(4_000_000);
        let bias = draft.bias(4..=BIAS_SUM).unwrap_or(8);
        let steps = (draft.drive_voltage(3.2..=8.4, 6.9) - LEAST_VOLTS) / VOLTS_PER_STEP;
        let vop = draft.number("contrast", 1..=HIGHEST_VOP).unwrap_or(steps.round() as u8);
        let temperature_coefficient = draft.number("temperature_coefficient", 0..=3).unwrap_or(2);
        Arc::new(Self { size: draft.size, bias, vop, temperature_coefficient })
    }
}

fn function(extended: bool, power_down: bool) -> Command {
    Command::FunctionSet { extended, vertical: false, power_down }
}

/// Ends each drawing with a command, since some chips hold the last byte back until another comes.
#[derive(Debug)]
struct Flushed;

impl Planner for Flushed {
    fn plans(&self, cells: &[Cell], costs: Costs) -> Vec<Vec<Transfer>> {
        let mut plans = MOVES.plans(cells, costs);
        plans.iter_mut().for_each(|plan| plan.push(Transfer::Command(PAGE)));
        plans
    }
}

impl Driver for Pcd8544 {
    fn init(&self) -> Script {
        Script::after_reset(RESET_WAIT_US)
            .send([
                function(true, false),
                Command::TemperatureCoefficient(self.temperature_coefficient),
                Command::BiasSystem(BIAS_SUM - self.bias),
                Command::Contrast(self.vop),
                function(false, false),
            ])
            .clear_ram()
            .send([Command::Display(Show::Normal)])
    }

    fn ram(&self, state: &State<'_>) -> Result<Ram, Diagnostic> {
        let command = |opcode| Template::default().command(opcode, Bits::NONE);
        let paged = MOVES.surface(self.size);
        let surface = match state.map.addressing {
            Addressing::Forward => Surface {
                close: command(PAGE),
                close_only_flushes: true,
                planner: Some(Arc::new(Flushed)),
                ..paged
            },
            _ => Surface {
                open: command(FUNCTION).then(&paged.open),
                close: command(FUNCTION | VERTICAL),
                planner: None,
                ..paged
            },
        };
        Ok(pages::ram(state, self.size, surface))
    }

    fn controls(&self, _: &State<'_>, _: &Ram) -> Vec<Control> {
        let vop = Template::default()
            .command(FUNCTION | EXTENDED, Bits::NONE)
            .command(COLUMN, Bits::LOW_BYTE)
            .command(FUNCTION, Bits::NONE);
        vec![
            fixed("sleep", summary::SLEEP, &[function(false, true)]),
            fixed("wake", summary::WAKE, &[function(false, false)]),
            contrast(HIGHEST_VOP.into(), self.vop, vop),
            fixed("invert_on", summary::INVERT_ON, &[Command::Display(Show::Inverse)]),
            fixed("invert_off", summary::INVERT_OFF, &[Command::Display(Show::Normal)]),
        ]
    }
}

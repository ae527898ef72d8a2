//! The ST7565, and the chips that copy its commands but make another voltage from them.

mod command;

use std::ops::RangeInclusive;
use std::sync::Arc;

use lcd_runtime::bus::{Interface, Timing};

pub(super) use self::command::Command;
use self::command::{Bias, Booster};
use super::pages::{self, Direction, PageMoves, Scan, Shared};
use super::{Controller, Driver, State, Unit, fixed, summary};
use crate::bus::BusKind;
use crate::command::Script;
use crate::command::table::choices;
use crate::control::Control;
use crate::controller::Draft;
use crate::ram::Ram;
use lcd_input::Diagnostic;

const COLUMNS: u16 = 132;
const MIDDLE_VOLUME: u8 = 32;
const HIGHEST_VOLUME: u8 = 63;

pub(super) static ST7565: Controller = Controller {
    names: &["st7565", "st7565s", "st7565p", "st7565r"],
    family: "st7565",
    unit: Unit::Dots,
    largest: [COLUMNS, 64],
    buses: &[BusKind::Spi, BusKind::Parallel8080, BusKind::Parallel6800],
    commands: &[Shared::SYNTAX, Command::SYNTAX],
    read: |draft| St7565::read(draft, &SITRONIX),
};

/// What sets one chip of the family apart.
pub(super) struct Variant {
    pub reference_volts: f64,
    /// The regulator's gain at each resistor ratio.
    pub gains: [f64; 8],
    pub most_volts: f64,
    pub reset_pulse_ns: u32,
    pub reset_wait_us: u32,
}

const SITRONIX: Variant = Variant {
    reference_volts: 2.1,
    gains: [3.0, 3.5, 4.0, 4.5, 5.0, 5.5, 6.0, 6.5],
    most_volts: 13.6,
    reset_pulse_ns: 2000,
    reset_wait_us: 1000,
};

impl Variant {
    fn volts(&self, ratio: u8, volume: u8) -> f64 {
        self.gains[usize::from(ratio)] * self.reference_volts * (99.0 + f64::from(volume)) / 162.0
    }

    /// The ratio that gives `volts` with the most room for the volume either way.
    fn ratio_for(&self, volts: f64) -> u8 {
        nearest(0..=7, volts, |ratio| self.volts(ratio, MIDDLE_VOLUME))
    }

    fn volume_for(&self, ratio: u8, volts: f64) -> u8 {
        nearest(0..=HIGHEST_VOLUME, volts, |volume| self.volts(ratio, volume))
    }
}

/// The setting whose voltage is nearest to `wanted`.
fn nearest(settings: RangeInclusive<u8>, wanted: f64, volts: impl Fn(u8) -> f64) -> u8 {
    let error = |setting| (volts(setting) - wanted).abs();
    settings.min_by(|&a, &b| error(a).total_cmp(&error(b))).unwrap_or(0)
}

choices! {
    /// The first of the chip's own supply circuits that the module uses.
    Power {
        "internal" => Internal = 7,
        "regulator" => Regulator = 3,
        "follower" => Follower = 1,
        "external" => External = 0,
    }
}

choices! {
    /// The level of the IRS pin: high for the internal resistors.
    Irs { "high" => High = 1, "low" => Low = 0 }
}

#[derive(Debug)]
pub(super) struct St7565 {
    scan: Scan,
    start_line: u8,
    bias: Bias,
    ratio: u8,
    volume: u8,
    power: Power,
    booster: Booster,
    reset_wait_us: u32,
}

impl St7565 {
    pub fn read(draft: &mut Draft<'_>, variant: &Variant) -> Arc<dyn Driver> {
        let timing = Timing::new()
            .with_cycle_ns(400)
            .with_strobe_ns(220)
            .with_strobe_gap_ns(180)
            .with_data_setup_ns(40)
            .with_read_access_ns(140)
            .with_read_release_ns(100);
        draft.interface = Interface::new()
            .with_timing(timing)
            .with_reset_pulse_ns(variant.reset_pulse_ns)
            .with_spi_clock_hz(10_000_000);
        let scan = Scan::read(draft, COLUMNS, 0, [Direction::Normal, Direction::Reversed]);
        let height = draft.size[1];
        // An odd duty counts the row of icons.
        let scanned = (draft.duty(65).unwrap_or(height) & !1).clamp(height, 64);
        let bias = read_bias(draft, scanned);

        let least = (variant.volts(0, 0) * 10.0).ceil() / 10.0;
        let usual = if scanned > 32 { 8.5 } else { 6.0 };
        let volts = draft.drive_voltage(least..=variant.most_volts, usual);
        let ratio = draft.number("resistor_ratio", 0..=7).unwrap_or(variant.ratio_for(volts));
        let volume = draft
            .number("contrast", 0..=HIGHEST_VOLUME)
            .unwrap_or(variant.volume_for(ratio, volts));

        let keys = draft.keys;
        let power = keys.get("power").unwrap_or(Power::Internal);
        draft.fact("power", power.word());
        if let Some(irs) = keys.get::<Irs>("irs") {
            draft.fact("irs", irs.word());
        }
        let booster = match draft.fact_in("booster", 2..=6_u8) {
            Some(5) => Booster::Five,
            Some(6) => Booster::Six,
            _ => Booster::UpToFour,
        };
        draft.fact_in("booster_limit", 1.0..=100.0);
        if let Some(exists) = keys.get::<bool>("booster_command") {
            draft.fact("booster_command", exists);
        }
        let start_line = scan.start_line(scanned, scan.turned);
        let reset_wait_us = variant.reset_wait_us;
        Arc::new(Self { scan, start_line, bias, ratio, volume, power, booster, reset_wait_us })
    }
}

fn read_bias(draft: &mut Draft<'_>, scanned: u16) -> Bias {
    match (draft.bias(5..=9), scanned) {
        (Some(5 | 7), _) | (Some(6), 33..) => Bias::Seventh,
        _ => Bias::Ninth,
    }
}

impl Driver for St7565 {
    fn init(&self) -> Script {
        let circuit = |bit: u8| self.power as u8 & bit != 0;
        let booster = (self.booster != Booster::UpToFour).then_some(self.booster);
        // A command that was cut short takes the no-operation as its operand.
        Script::after_reset(self.reset_wait_us)
            .send([Shared::Nop, Shared::DisplayOff])
            .send([Command::Bias(self.bias)])
            .send(self.scan.directions())
            .send([Command::ResistorRatio(self.ratio), Command::Contrast(self.volume)])
            .send(booster.map(Command::BoosterRatio))
            .send([Command::Power {
                booster: circuit(4),
                regulator: circuit(2),
                follower: circuit(1),
            }])
            .send([
                Shared::StartLine(self.start_line),
                Shared::Invert(false),
                Shared::AllDotsOn(false),
            ])
            .clear_ram()
            .send([Shared::DisplayOn])
    }

    fn ram(&self, state: &State<'_>) -> Result<Ram, Diagnostic> {
        pages::ram(state, self.scan.size, PageMoves::with_nibbles(COLUMNS).surface(self.scan.size))
    }

    fn controls(&self, state: &State<'_>, _: &Ram) -> Vec<Control> {
        let power_save = "Switches the display and its drive circuits off. RAM keeps its contents.";
        let mut controls = vec![
            fixed("sleep", power_save, &[Shared::DisplayOff, Shared::AllDotsOn(true)]),
            fixed("wake", summary::WAKE, &[Shared::AllDotsOn(false), Shared::DisplayOn]),
        ];
        controls.extend(pages::controls(state, HIGHEST_VOLUME.into(), self.volume));
        controls
    }
}

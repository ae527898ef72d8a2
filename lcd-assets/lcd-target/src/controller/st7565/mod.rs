//! The ST7565, and the chips that copy its commands but make another voltage from them.

pub(super) mod chips;
mod command;

use std::ops::RangeInclusive;
use std::sync::Arc;

use lcd_input::Diagnostic;
use lcd_runtime::bus::{Interface, Timing};

use self::chips::{COLUMNS, Variant};
use self::command::{Bias, Booster, Command};
use super::pages::{self, Direction, LINES, Lines, PageMoves, START_LINE, Shared};
use super::scan::{Outputs, Scan};
use super::{Driver, RESET_PULSE_NS, State, fixed, summary};
use crate::bus::BusKind;
use crate::command::Script;
use crate::command::table::choices;
use crate::control::Control;
use crate::controller::Draft;
use crate::ram::Ram;
use crate::surface::Surface;

const MIDDLE_VOLUME: u8 = 32;
const HIGHEST_VOLUME: u8 = 63;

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
struct St7565 {
    scan: Scan,
    start_line: u8,
    bias: Bias,
    ratio: u8,
    volume: u8,
    power: Power,
    booster: Booster,
    reset_wait_us: u32,
    switch_cost: u8,
}

impl St7565 {
    fn read(draft: &mut Draft<'_>, variant: &Variant) -> Arc<dyn Driver> {
        let timing = Timing::new()
            .with_cycle_ns(400)
            .with_strobe_ns(220)
            .with_strobe_gap_ns(180)
            .with_data_setup_ns(40)
            .with_read_access_ns(140)
            .with_read_release_ns(100);
        draft.interface = Interface::new()
            .with_timing(timing)
            .with_reset_pulse_ns(RESET_PULSE_NS)
            .with_spi_clock_hz(10_000_000);
        if draft.controller.buses.contains(&BusKind::I2c) {
            draft.interface = pages::with_i2c(draft.interface);
        }
        let outputs = Outputs {
            columns: COLUMNS,
            commons: LINES,
            columns_wrap: false,
            usual_offset: 0,
            upright: [Direction::Normal, Direction::Reversed],
        };
        let scan = Scan::read(draft, outputs);
        let height = draft.size[1];
        let usual_duty = if scan.row_offset == 0 { height } else { LINES };
        // An odd duty counts the row of icons.
        let scanned = (draft.duty(65).unwrap_or(usual_duty) & !1).clamp(height, LINES);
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
        Arc::new(Self {
            scan,
            start_line: scan.offset(height, scanned),
            bias,
            ratio,
            volume,
            power,
            booster,
            reset_wait_us: variant.reset_wait_us,
            switch_cost: pages::switch_cost(draft.bus),
        })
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
            .send([Lines::StartLine(self.start_line)])
            .send([Shared::Invert(false), Shared::AllDotsOn(false)])
            .clear_ram()
            .send([Shared::DisplayOn])
    }

    fn ram(&self, state: &State<'_>) -> Result<Ram, Diagnostic> {
        let surface = PageMoves::with_nibbles(COLUMNS).surface(self.scan.size);
        Ok(pages::ram(state, self.scan.size, Surface { switch_cost: self.switch_cost, ..surface }))
    }

    fn controls(&self, state: &State<'_>, _: &Ram) -> Vec<Control> {
        let power_save = "Switches the display and its drive circuits off. RAM keeps its contents.";
        let mut controls = vec![
            fixed("sleep", power_save, &[Shared::DisplayOff, Shared::AllDotsOn(true)]),
            fixed("wake", summary::WAKE, &[Shared::AllDotsOn(false), Shared::DisplayOn]),
        ];
        controls.extend(pages::controls(HIGHEST_VOLUME.into(), self.volume));
        controls.push(pages::scroll(state, START_LINE));
        controls
    }
}

//! The booster, regulator and follower that make the LCD voltage.

use super::chips::{Booster, Variant};
use super::{BOOSTER_TOO_LOW, OVERVOLTAGE, WRONG_BIAS};
use crate::context::{Context, Register, bit, on_off};
use crate::model::pages::{DRIVE_VOLTAGE, POWER_OFF, Pending};
use crate::settings::{Setting, Settings};
use crate::{Hardware, facts, rules};

/// What the module needs from those circuits.
#[derive(Clone, Debug)]
pub(super) struct Supply {
    /// The low three bits of the power command.
    circuits: u8,
    internal_resistors: bool,
    volts: Option<f64>,
    booster: Option<u8>,
    booster_limit: Option<f64>,
    booster_command: bool,
    window: Option<(f64, f64)>,
    bias: Option<u8>,
    /// What A2 and A3 give at this duty.
    biases: [u8; 2],
}

impl Supply {
    pub fn new(hardware: &Hardware, variant: &Variant, scanned: usize) -> facts::Result<Self> {
        let circuits = [("internal", 7), ("regulator", 3), ("follower", 1), ("external", 0)];
        let bias = hardware.number("bias", 5..=9)?;
        let biases = match (bias, scanned) {
            (Some(7 | 9), _) | (None, 55..) => [9, 7],
            (Some(5), _) | (Some(6) | None, ..=32) => [6, 5],
            _ => [8, 6],
        };
        Ok(Self {
            circuits: hardware.choice("power", &circuits)?,
            internal_resistors: hardware.choice("irs", &[("high", true), ("low", false)])?,
            volts: hardware.volts("supply")?,
            booster: hardware.number("booster", 2..=8)?,
            booster_limit: hardware.volts("booster_limit")?,
            booster_command: hardware
                .flag("booster_command")?
                .unwrap_or(!matches!(variant.booster, Booster::Absent)),
            window: hardware.volts("drive_min")?.zip(hardware.volts("drive_max")?),
            bias,
            biases,
        })
    }
}

#[derive(Clone, Debug)]
pub(super) struct Power {
    pub ratio: Register<u8>,
    pub volume: Register<u8>,
    circuits: Register<u8>,
    low_bias: Register<bool>,
    /// The factor that F8 chose.
    booster: Register<u8>,
}

impl Default for Power {
    fn default() -> Self {
        Self {
            ratio: Register::default(),
            volume: Register::reset(Self::RESET_VOLUME),
            circuits: Register::default(),
            low_bias: Register::default(),
            booster: Register::reset(4),
        }
    }
}

impl Power {
    pub const RESET_VOLUME: u8 = 0x20;

    pub fn settings(&self) -> Settings {
        Settings::from([
            (Setting::RESISTOR_RATIO, self.ratio.value.into()),
            (Setting::CONTRAST, self.volume.value.into()),
            (Setting::POWER, self.circuits.value.into()),
            (Setting::BIAS, self.low_bias.value.into()),
            (Setting::BOOSTER, self.booster.value.into()),
        ])
    }

    pub fn soft_reset(&mut self) {
        self.ratio = Register::default();
        self.volume = Register::reset(Self::RESET_VOLUME);
    }

    pub fn set_ratio(&mut self, ratio: u8, variant: &Variant, cx: &mut Context) {
        name!(cx, "resistor ratio {ratio}: gain {}", variant.ratios[usize::from(ratio)]);
        self.ratio = cx.set(ratio);
    }

    pub fn set_circuits(&mut self, circuits: u8, cx: &mut Context) {
        let [booster, regulator, follower] = [2, 1, 0].map(|index| on_off(bit(circuits, index)));
        name!(cx, "power: booster {booster}, regulator {regulator}, follower {follower}");
        self.circuits = cx.set(circuits);
    }

    pub fn set_bias(&mut self, low: bool, supply: &Supply, cx: &mut Context) {
        name!(cx, "bias 1/{}", supply.biases[usize::from(low)]);
        self.low_bias = cx.set(low);
    }

    pub fn set_booster(
        &mut self,
        command: &Pending,
        variant: &Variant,
        supply: &Supply,
        cx: &mut Context,
    ) {
        let operand = command.field("the booster ratio", 3, cx);
        name!(cx, "booster ratio {operand:02X}");
        if !supply.booster_command {
            report!(cx, rules::UNLISTED_VALUE, at Some(cx.transfer.saturating_sub(1)),
                "F8 sets the booster ratio, but this module's chip lacks that command",
                "the chip may enter a factory test",
                "leave F8 and its operand out; the capacitors choose 2x to 4x");
        }
        match &variant.booster {
            Booster::Unconfirmed if operand > 1 => report!(
                cx,
                rules::UNLISTED_VALUE,
                "{operand:02X} is not known to be a booster ratio of this chip",
                "the booster's output is uncertain",
                "follow F8 with 00 for 4x or 01 for 5x"
            ),
            Booster::Unconfirmed | Booster::Ignored | Booster::Absent => {}
            Booster::Ratios(factors) => match factors.get(usize::from(operand)) {
                Some(&Some(factor)) => self.booster = cx.set(factor),
                _ => report!(
                    cx,
                    rules::OUT_OF_RANGE,
                    "{operand:02X} is not a booster ratio",
                    "the booster's output is undefined; if this byte is meant as a command, it is swallowed",
                    "follow F8 with 00 for 2x to 4x, 01 for 5x or 03 for 6x"
                ),
            },
        }
    }

    pub fn check(&self, variant: &Variant, supply: &Supply, cx: &mut Context) {
        let (sent, needed) = (0x28 | self.circuits.value, 0x28 | supply.circuits);
        if sent & needed != needed {
            report!(cx, POWER_OFF, at self.circuits.at,
                "the power setting ends as {sent:02X}, but this module needs {needed:02X}",
                "the glass has no drive voltage and stays blank",
                "send {needed:02X}, after the ratio and the volume");
        } else if sent != needed {
            report!(cx, rules::UNLISTED_VALUE, at self.circuits.at,
                "the power setting ends as {sent:02X}, but this module needs only {needed:02X}",
                "a circuit runs that the module supplies from outside",
                "send {needed:02X}");
        }
        let bias = supply.biases[usize::from(self.low_bias.value)];
        if let Some(wanted) = supply.bias.filter(|wanted| *wanted != bias) {
            let command = 0xA2 | u8::from(!self.low_bias.value);
            report!(cx, WRONG_BIAS, at self.low_bias.at,
                "the bias is 1/{bias}, but the glass is made for 1/{wanted}",
                "the picture is washed out, or undriven dots turn dark",
                "send {command:02X}");
        }
        let output = self.check_booster(variant, supply, cx);
        if !supply.internal_resistors || !bit(supply.circuits, 1) {
            return;
        }
        match self.ratio.at.map(|_| self.ratio.value).or(variant.reset_ratio) {
            Some(ratio) => self.check_voltage(ratio, output, variant, supply, cx),
            None => {
                let setting = advice(variant, supply, output);
                let effect = "the drive voltage is undefined, so the glass is blank or washed out";
                cx.require_set(
                    &self.ratio,
                    "the resistor ratio",
                    effect,
                    format_args!("{setting}"),
                );
            }
        }
    }

    /// Returns the booster's output, where that is known.
    fn check_booster(&self, variant: &Variant, supply: &Supply, cx: &mut Context) -> Option<f64> {
        let volts = supply.volts.filter(|_| bit(supply.circuits, 2))?;
        let factor = match (&variant.booster, self.booster.value) {
            (Booster::Ratios(_), 4) => supply.booster?.min(4),
            (Booster::Ratios(_), chosen) => chosen,
            _ => supply.booster?,
        };
        let output = volts * f64::from(factor);
        if let Some(limit) = supply.booster_limit.filter(|limit| output > limit + 1e-6) {
            let remedy = match (limit / volts).floor() {
                most @ 4.0.. => format!("boost by {most}x at most; 2x to 4x need no F8"),
                most @ 2.0.. => format!(
                    "boost by {most}x at most, as the capacitors choose, and say so in `booster`"
                ),
                _ => format!(
                    "lower `supply` to {:.1} V or less",
                    (limit / f64::from(factor) * 10.0).floor() / 10.0
                ),
            };
            report!(cx, OVERVOLTAGE, at self.booster.at.or(self.circuits.at),
                "a {factor}x booster makes {output:.1} V from {volts} V, over the module's limit of {limit} V",
                "the controller may be damaged",
                "{remedy}");
        }
        Some(output)
    }

    fn check_voltage(
        &self,
        ratio: u8,
        output: Option<f64>,
        variant: &Variant,
        supply: &Supply,
        cx: &mut Context,
    ) {
        let (command, volume) = (0x20 | ratio, self.volume.value);
        let volts = drive_volts(variant, ratio, volume);
        let at = self.volume.at.max(self.ratio.at);
        let setting = advice(variant, supply, output);
        let (low, high) = supply.window.unwrap_or((0.0, f64::MAX));
        if let Some(output) = output.filter(|output| volts >= *output) {
            let remedy =
                if low >= output { "use a higher booster ratio or supply, with" } else { "send" };
            report!(cx, BOOSTER_TOO_LOW, at at,
                "ratio {command:02X} and volume {volume:02X} ask for {volts:.2} V, but the booster gives only {output:.2} V",
                "the voltage is not regulated, so the contrast drifts with the supply and the picture",
                "{remedy} {setting}");
        } else if let Some(limit) = variant.max_volts.filter(|limit| volts > *limit) {
            report!(cx, DRIVE_VOLTAGE, at at,
                "ratio {command:02X} and volume {volume:02X} give {volts:.2} V, over the controller's {limit} V",
                "the glass is too dark, and the controller is overloaded",
                "send {setting}");
        } else if !(low - 0.005..=high + 0.005).contains(&volts) {
            let look = if volts < low { "faint or blank" } else { "too dark" };
            report!(cx, DRIVE_VOLTAGE, at at,
                "ratio {command:02X} and volume {volume:02X} give {volts:.2} V, but the glass needs {low:.2} to {high:.2} V",
                "the picture is {look}",
                "send {setting}");
        }
    }
}

fn drive_volts(variant: &Variant, ratio: u8, volume: u8) -> f64 {
    variant.ratios[usize::from(ratio)] * variant.reference_volts * (99.0 + f64::from(volume))
        / 162.0
}

/// The setting nearest the middle of the window that leaves the volume the most room either way.
fn advice(variant: &Variant, supply: &Supply, booster_output: Option<f64>) -> String {
    let usual = booster_output.map_or(8.5, |output| (output * 0.9).min(8.5));
    let target = supply.window.map_or(usual, |(low, high)| (low + high) / 2.0);
    let error = |ratio, volume| (drive_volts(variant, ratio, volume) - target).abs();
    let ratio = (0..8).min_by(|&a, &b| error(a, 0x20).total_cmp(&error(b, 0x20))).unwrap_or(4);
    let volume =
        (0..64).min_by(|&a, &b| error(ratio, a).total_cmp(&error(ratio, b))).unwrap_or(0x20);
    format!(
        "`{:02X}` and `81 {volume:02X}`, for {:.2} V",
        0x20 | ratio,
        drive_volts(variant, ratio, volume)
    )
}

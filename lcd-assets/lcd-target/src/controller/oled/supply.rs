//! The panel's voltage, and the reference for its current.

use lcd_input::{Diagnostic, Spanned};
use lcd_sim::Transfer;

use super::chips::Converter;
use super::command::{Sh1106, Sh1107};
use super::solomon::{CHARGE_PUMP, PumpLevel, Pumped, Reference};
use crate::command::Script;
use crate::command::table::{Instruction, choices};
use crate::controller::{Draft, State};

/// The volts of the SH1106's pump, with their codes.
const SH1106_LEVELS: &[(f64, u8)] = &[(6.4, 0), (7.4, 1), (8.0, 2), (9.0, 3)];
const SH1106_USUAL_LEVEL: u8 = 2;

choices! {
    /// Where the panel's high voltage comes from.
    Power { "internal" => Internal = 1, "external" => External = 0 }
}

/// What a module needs from its chip's converter.
#[derive(Clone, Copy, Debug)]
pub(super) enum Supply {
    /// The chip has none, or it stays as a reset leaves it.
    Untouched,
    Pump {
        power: Power,
        level: PumpLevel,
        reference: Reference,
    },
    Sh1106 {
        power: Power,
        level: u8,
    },
    Sh1107(Power),
}

impl Supply {
    pub fn read(draft: &mut Draft<'_>, converter: Converter) -> Self {
        let stated = draft.keys.get::<Power>("power");
        let power = stated.unwrap_or(Power::Internal);
        let supply = match converter {
            Converter::None => {
                if stated == Some(Power::Internal) {
                    let title = format!("the {} has no charge pump", draft.controller.title());
                    draft.conflict(&["power"], title, "say `power = \"external\"`".into());
                }
                return Self::Untouched;
            }
            Converter::Sh1107 if stated.is_none() => return Self::Untouched,
            Converter::Sh1107 => Self::Sh1107(power),
            Converter::Sh1106 => {
                let level = pump_level(draft, SH1106_LEVELS).unwrap_or(SH1106_USUAL_LEVEL);
                Self::Sh1106 { power, level }
            }
            Converter::Pump { levels, usual_reference } => {
                let reference = draft.keys.get::<Reference>("iref");
                if reference.is_some_and(|reference| reference != Reference::External) {
                    draft.fact("iref", "internal");
                }
                let level = pump_level(draft, levels).unwrap_or(PumpLevel::Usual);
                Self::Pump { power, level, reference: reference.unwrap_or(usual_reference) }
            }
        };
        draft.fact("power", power.word());
        supply
    }

    pub fn init(self, script: Script) -> Script {
        match self {
            Self::Untouched => script,
            Self::Pump { power, level, reference } => {
                let pump = match (power, level) {
                    (Power::External, _) => Pumped::ChargePump(false),
                    (Power::Internal, PumpLevel::Usual) => Pumped::ChargePump(true),
                    (Power::Internal, level) => Pumped::PumpLevel(level),
                };
                let internal = Some(reference).filter(|&source| source != Reference::External);
                script.send(internal.map(Pumped::Iref)).send([pump])
            }
            Self::Sh1106 { power, level } => script
                .send([Sh1106::Converter(power == Power::Internal), Sh1106::PumpVoltage(level)]),
            Self::Sh1107(power) => {
                script.send([Sh1107::Converter { on: power == Power::Internal, frequency: 0 }])
            }
        }
    }

    /// Switches the converter off, or on again as the init had it, if the panel lives on it.
    pub fn switch(self, on: bool, state: &State<'_>) -> Vec<Transfer> {
        match self {
            Self::Pump { power: Power::Internal, level, .. } if on => {
                Pumped::PumpLevel(last_pump_level(state).unwrap_or(level)).encode()
            }
            Self::Pump { power: Power::Internal, .. } => Pumped::ChargePump(false).encode(),
            Self::Sh1106 { power: Power::Internal, .. } => Sh1106::Converter(on).encode(),
            Self::Sh1107(Power::Internal) => Sh1107::Converter { on, frequency: 0 }.encode(),
            _ => Vec::new(),
        }
    }
}

fn last_pump_level(state: &State<'_>) -> Option<PumpLevel> {
    let levels = [PumpLevel::Six, PumpLevel::Usual, PumpLevel::High, PumpLevel::Nine];
    state.sent.windows(2).rev().find_map(|pair| {
        levels.into_iter().find(|&level| pair == [CHARGE_PUMP, level as u8].map(Transfer::Command))
    })
}

/// Reads `pump_volts`, which is one of `levels`.
fn pump_level<T: Copy>(draft: &mut Draft<'_>, levels: &[(f64, T)]) -> Option<T> {
    let Spanned { value, place } = draft.keys.get::<Spanned<f64>>("pump_volts")?;
    let Some(&(volts, level)) = levels.iter().find(|(volts, _)| *volts == value) else {
        let listed: Vec<_> = levels.iter().map(|(volts, _)| volts.to_string()).collect();
        let title = format!("the {}'s pump cannot give {value} V", draft.controller.title());
        let error = Diagnostic::error(title).at(&place, "");
        return draft.keys.cx.ok(Err(error.help(format!("use {}", listed.join(" or ")))));
    };
    draft.fact("pump_volts", volts);
    Some(level)
}

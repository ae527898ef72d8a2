//! The panel's voltage and the reference for its current.

use super::REFERENCE_CURRENT;
use super::chips::{Level, Variant};
use crate::context::{Context, Register, bit, on_off};
use crate::model::pages::{DRIVE_VOLTAGE, POWER_OFF, POWER_ORDER, View};
use crate::settings::{Setting, Settings};
use crate::{Hardware, facts};

/// What the module needs from the chip.
#[derive(Clone, Debug)]
pub(super) struct Supply {
    /// The command that starts the converter, if the module has no other supply.
    start: Option<&'static str>,
    level: Option<&'static Level>,
    internal_reference: bool,
}

impl Supply {
    pub fn new(hardware: &Hardware, variant: &'static Variant) -> facts::Result<Self> {
        let mut sources = vec![("external", None)];
        let mut levels: &[Level] = &[];
        if let Some(converter) = &variant.converter {
            sources.insert(usize::from(!converter.is_usual), ("internal", Some(converter.start)));
            levels = converter.levels;
        }
        let listed: Vec<_> = levels.iter().map(|level| format!("`{}`", level.volts)).collect();
        let find = |volts: &str| levels.iter().find(|level| level.volts == volts);
        Ok(Self {
            start: hardware.choice("power", &sources)?,
            level: hardware.parsed("pump_volts", listed.join(" or "), find)?,
            internal_reference: hardware
                .choice("iref", &[("external", false), ("internal", true)])?,
        })
    }
}

#[derive(Clone, Debug)]
pub(super) struct Power {
    converter: Register<bool>,
    level: Register<Option<&'static Level>>,
    /// Bits 4 and 5 of the operand of AD.
    reference: Register<u8>,
}

fn find_level(variant: &'static Variant, code: u8) -> Option<&'static Level> {
    variant.converter.as_ref()?.levels.iter().find(|level| level.code == code)
}

impl Power {
    pub fn new(variant: &'static Variant) -> Self {
        let converter = variant.converter.as_ref();
        Self {
            converter: Register::reset(converter.is_some_and(|converter| converter.on_at_reset)),
            level: Register::reset(converter.and_then(|converter| converter.levels.first())),
            reference: Register::default(),
        }
    }

    pub fn settings(&self) -> Settings {
        let mut settings = Settings::from([
            (Setting::POWER, self.converter.value.into()),
            (Setting::REFERENCE, self.reference.value.into()),
        ]);
        let level = self.level.value.filter(|_| self.converter.value);
        settings.extend(level.map(|level| (Setting::PUMP_LEVEL, level.code.into())));
        settings
    }

    /// Takes the operand of 8D.
    pub fn set_pump(&mut self, value: u8, variant: &'static Variant, cx: &mut Context) {
        name!(cx, "charge pump {}", on_off(bit(value, 2)));
        match find_level(variant, value) {
            Some(level) => self.level = cx.set(Some(level)),
            None if value == 0x10 => {}
            None => cx.unlisted(0x8D, value, "14 for on or 10 for off"),
        }
        self.switch(bit(value, 2), cx);
    }

    pub fn set_level(&mut self, opcode: u8, variant: &'static Variant, cx: &mut Context) {
        name!(cx, "pump voltage {}", opcode & 3);
        self.level = cx.set(find_level(variant, opcode));
    }

    /// Takes the operand of a Sino Wealth chip's AD.
    pub fn set_converter(&mut self, value: u8, free_bits: u8, cx: &mut Context) {
        name!(cx, "converter {}", on_off(bit(value, 0)));
        if value | free_bits != 0x8A | free_bits {
            cx.unlisted(0xAD, value, "8B for on or 8A for off");
        }
        self.switch(bit(value, 0), cx);
    }

    /// Takes the operand of a Solomon chip's AD.
    pub fn set_reference(&mut self, value: u8, cx: &mut Context) {
        let source = match value & 0x30 {
            0x10 => "internal, 19 µA",
            0x30 => "internal, 30 µA",
            _ => "external",
        };
        name!(cx, "reference current {source}");
        if value & !0x30 != 0 {
            cx.unlisted(
                0xAD,
                value,
                "00 for the module's resistor, or 10 or 30 for the chip's own",
            );
        }
        self.reference = cx.set(if bit(value, 4) { value & 0x30 } else { 0 });
    }

    fn switch(&mut self, on: bool, cx: &Context) {
        // Starting it a second time does not make it late.
        if !(on && self.converter.value) {
            self.converter = cx.set(on);
        }
    }

    pub fn check(&self, supply: &Supply, view: &View, cx: &mut Context) {
        if supply.internal_reference && self.reference.value == 0 {
            report!(cx, REFERENCE_CURRENT, at self.reference.at,
                "the reference current is left external, but the module has no resistor for it",
                "the panel is very dim",
                "send `AD 30`");
        }
        let Some(start) = supply.start else { return };
        if !self.converter.value {
            return report!(cx, POWER_OFF, at self.converter.at.or(view.on.at),
                "the voltage converter is left off, and the module has no other supply for the panel",
                "the panel stays dark",
                "send `{start}` before AF");
        }
        if view.on.value && self.converter.at > view.on.at {
            report!(cx, POWER_ORDER, at self.converter.at,
                "the voltage converter is switched on after the display",
                "some chips start it only with AF, and stay dark",
                "send `{start}` before AF");
        }
        if let (Some(Level { volts: wanted, commands, .. }), Some(Level { volts, .. })) =
            (supply.level, self.level.value)
            && wanted != volts
        {
            report!(cx, DRIVE_VOLTAGE, at self.level.at,
                "the pump gives {volts} V, but the panel is made for {wanted} V",
                "the panel is dim, or ages early",
                "send `{commands}`");
        }
    }
}

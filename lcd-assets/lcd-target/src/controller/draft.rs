//! A module while its keys are being read, as its controller sees it.

use std::fmt::Display;
use std::ops::RangeInclusive;

use lcd_input::{Diagnostic, FromValue, Place, Spanned, Table, keywords};
use lcd_runtime::bus::Interface;
use lcd_runtime::format::Rotation;
use lcd_sim::{Geometry, Hardware};

use crate::bus::BusKind;
use crate::controller::{Controller, Unit};

/// What a driven dot looks like.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Polarity {
    /// Dark on a light ground.
    Positive,
    /// Light on a dark ground.
    Negative,
}

keywords!(Polarity { "positive" => Positive, "negative" => Negative });

impl Polarity {
    /// As the key `polarity` takes it.
    pub fn word(self) -> &'static str {
        match self {
            Self::Positive => "positive",
            Self::Negative => "negative",
        }
    }
}

/// How much slower than a typical one a chip is.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Pace {
    typical: u32,
    khz: u32,
}

impl Pace {
    /// The time that this chip needs where a typical one is given `time`.
    pub fn of(self, time: u32) -> u32 {
        (u64::from(time) * u64::from(self.typical)).div_ceil(self.khz.into()) as u32
    }
}

/// What a controller reads its keys from, and adds its facts to.
pub(crate) struct Draft<'a> {
    pub keys: &'a Table<'a>,
    pub controller: &'static Controller,
    /// In the controller's unit, and within its limits.
    pub size: [u16; 2],
    pub rotation: Rotation,
    pub bus: BusKind,
    /// The controller's own figures. The module's `timing` and clock keys are applied afterwards.
    pub interface: Interface,
    /// The polarity of a module that does not state one.
    pub usual_polarity: Polarity,
    /// The wait before the init of a module that does not state one.
    pub usual_power_on_wait_ms: u32,
    /// The keys of every module that the controller has read, because it has limits of its own.
    pub judged: Vec<&'static str>,
    pub hardware: Hardware,
}

impl<'a> Draft<'a> {
    /// Upright, and on the controller's usual bus.
    pub fn new(keys: &'a Table<'a>, controller: &'static Controller, size: [u16; 2]) -> Self {
        let [across, down] = size;
        let geometry = match controller.unit {
            Unit::Dots => Geometry::Dots { width: across, height: down },
            Unit::Characters => Geometry::Characters { columns: across, rows: down },
        };
        Self {
            keys,
            controller,
            size,
            rotation: Rotation::None,
            bus: controller.buses[0],
            interface: Interface::new(),
            usual_polarity: Polarity::Positive,
            usual_power_on_wait_ms: 0,
            judged: Vec::new(),
            hardware: Hardware::new(controller.names[0], geometry),
        }
    }

    /// Tells the model a fact.
    pub fn fact(&mut self, name: &str, value: impl Display) {
        self.hardware = self.hardware.clone().with(name, value);
    }

    /// Reads a number that only the compiler needs.
    pub fn number<T>(&self, key: &'static str, range: RangeInclusive<T>) -> Option<T>
    where
        T: FromValue + PartialOrd + Display,
    {
        Some(self.keys.get_in(key, range)?.value)
    }

    /// Reads a number that the model knows by the same name.
    pub fn fact_in<T>(&mut self, key: &'static str, range: RangeInclusive<T>) -> Option<T>
    where
        T: FromValue + PartialOrd + Display,
    {
        self.judged.push(key);
        let value = self.number(key, range)?;
        self.fact(key, &value);
        Some(value)
    }

    /// Reads a number that has to be one of a few, and that the model knows by the same name.
    pub fn number_of(&mut self, key: &'static str, allowed: &[u8]) -> Option<u8> {
        let Spanned { value, place } = self.keys.get::<Spanned<i64>>(key)?;
        let Some(&value) = allowed.iter().find(|&&number| i64::from(number) == value) else {
            let allowed: Vec<_> = allowed.iter().map(u8::to_string).collect();
            let error = Diagnostic::error(format!("`{key}` cannot be {value}")).at(&place, "");
            return self.keys.cx.ok(Err(error.help(format!("use {}", allowed.join(" or ")))));
        };
        self.fact(key, value);
        Some(value)
    }

    /// Where a key's value was typed.
    pub fn place(&self, key: &str) -> Option<Place> {
        self.keys.last_of(&[key]).cloned()
    }

    /// Reports keys that do not go together, at whichever of them was set last.
    pub fn conflict(&self, keys: &[&str], title: String, help: String) {
        let place = self.keys.last_of(keys).unwrap_or(self.keys.place);
        self.keys.cx.report(Diagnostic::error(title).at(place, "").help(help));
    }

    /// Reads `oscillator_khz`, and gives what stretches a wait that suits a chip of `typical` kHz.
    /// No wait gets shorter, since the key is there for slow chips.
    pub fn pace(&mut self, range: RangeInclusive<u32>, typical: u32) -> Pace {
        let khz = self.fact_in("oscillator_khz", range).map_or(typical, |khz| khz.min(typical));
        Pace { typical, khz }
    }

    /// The lines that are scanned, if they are stated: at least those of the glass.
    pub fn duty(&mut self, most: u16) -> Option<u16> {
        self.fact_in("duty", self.size[1].min(most)..=most)
    }

    /// The number under the 1 of the bias, on a controller that sets it.
    pub fn bias(&mut self, range: RangeInclusive<u8>) -> Option<u8> {
        self.fact_in("bias", range)
    }

    /// The voltage across the glass, on a controller that sets it, and the window around that.
    pub fn drive_voltage(&mut self, reach: RangeInclusive<f64>, usual: f64) -> f64 {
        self.judged.push("drive_voltage");
        let tolerance = self.keys.get_in("drive_tolerance", 0.05..=10.0);
        let Some(volts) = self.keys.get_in("drive_voltage", reach) else { return usual };
        let tolerance = tolerance.map_or(0.5, |tolerance| tolerance.value);
        self.fact("drive_min", format_args!("{:.2}", (volts.value - tolerance).max(0.0)));
        self.fact("drive_max", format_args!("{:.2}", volts.value + tolerance));
        volts.value
    }

    /// The bytes of external RAM, of which the derived RAM map takes `needed`.
    pub fn ram(&mut self, usual: usize, needed: usize) -> usize {
        const MOST: usize = 1 << 16;
        let enough = needed.next_power_of_two();
        // A size that is only too small for the glass gets a message of its own.
        let is_size =
            |typed| u32::from_value(typed).is_ok_and(|bytes| (1..=MOST as u32).contains(&bytes));
        let least = if self.keys.value("ram").is_some_and(is_size) { 1 } else { enough.min(MOST) };
        let typed =
            self.keys.get_in("ram", least as u32..=MOST as u32).map(|typed| typed.value as usize);
        let bytes = typed.unwrap_or(usual.max(enough).min(MOST));
        let [width, height] = self.size;
        let keys = ["ram", "width", "height", "font_width"];
        if needed > bytes {
            let title =
                format!("{width}x{height} dots need {needed} bytes of RAM, but there are {bytes}");
            let help = match enough {
                ..=MOST => format!("if the module has that much, say `ram = {enough}`"),
                _ => "the controller addresses no more; check the size".into(),
            };
            self.conflict(&keys, title, help);
        } else if !bytes.is_power_of_two() {
            let help = format!("give it in bytes, such as `ram = {}`", bytes.next_power_of_two());
            self.conflict(&["ram"], format!("no RAM chip holds {bytes} bytes"), help);
        }
        self.fact("ram", bytes);
        bytes
    }
}

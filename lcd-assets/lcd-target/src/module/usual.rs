//! What a controller and a size say about a panel, going by those in the catalogue.

use lcd_input::{Context, Diagnostic, FromValue, Value, ValueKind, Warning};

use super::Definition;
use super::catalogue::{self, Entry};
use crate::controller::Controller;

/// Keys that make sense only together, so that a module gets all of them from its size, or none.
#[derive(Debug)]
struct Aspect {
    /// Such as "the drive voltage".
    name: &'static str,
    /// A module that states one of these has made up its mind.
    keys: &'static [&'static str],
    /// What those depend on.
    companions: &'static [&'static str],
    scope: Scope,
}

/// How much a module takes from its size.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Scope {
    Nothing,
    /// The outputs that the glass is on.
    Wiring,
    All,
}

const PLACE: &Aspect = &Aspect {
    name: "where the glass is wired",
    keys: &["column_offset", "row_offset", "duty", "first_page"],
    companions: &["upright_segments", "upright_commons"],
    scope: Scope::Wiring,
};
const COM_PINS: &Aspect = &Aspect {
    name: "the order of the rows",
    keys: &["com_pins"],
    companions: &[],
    scope: Scope::Wiring,
};
const IREF: &Aspect =
    &Aspect { name: "the reference current", keys: &["iref"], companions: &[], scope: Scope::All };
const PUMP: &Aspect = &Aspect {
    name: "the pump's voltage",
    keys: &["pump_volts"],
    companions: &[],
    scope: Scope::All,
};
const VOLTAGE: &Aspect = &Aspect {
    name: "the drive voltage",
    keys: &["drive_voltage", "contrast", "resistor_ratio", "irs"],
    companions: &["bias", "booster"],
    scope: Scope::All,
};

/// What is known of the panels that have the controller and the size of `module`.
#[derive(Clone, Copy, Debug)]
struct Size {
    module: &'static str,
    /// What a module of this size takes from that one.
    takes: &'static [&'static Aspect],
    /// What those panels differ in. Which way is up does not count.
    disputed: &'static [&'static Aspect],
}

const fn agreed(module: &'static str, takes: &'static [&'static Aspect]) -> Size {
    Size { module, takes, disputed: &[] }
}

/// The panels of any other size in the catalogue have their controller's defaults.
const SIZES: &[Size] = &[
    agreed("sh1106-64x32", &[PLACE, COM_PINS, PUMP]),
    agreed("sh1106-72x40", &[PLACE, PUMP]),
    Size { module: "sh1106-128x32", takes: &[PLACE, COM_PINS], disputed: &[PLACE, COM_PINS] },
    agreed("sh1107-64x128", &[PLACE]),
    agreed("sh1107-80x128", &[PLACE]),
    Size { module: "seeed-96x96", takes: &[PLACE], disputed: &[PLACE] },
    Size { module: "sh1107-128x128", takes: &[], disputed: &[PLACE] },
    Size { module: "ssd1305-128x32", takes: &[PLACE, COM_PINS], disputed: &[PLACE] },
    Size { module: "ssd1305-128x64", takes: &[], disputed: &[PLACE] },
    Size { module: "ssd1306-64x32", takes: &[COM_PINS], disputed: &[PLACE] },
    agreed("ssd1306-72x40", &[IREF]),
    agreed("ssd1306-96x16", &[PLACE]),
    agreed("ssd1306-96x39", &[PLACE]),
    agreed("ssd1306-96x40", &[PLACE, COM_PINS]),
    agreed("EA-OLEDS102", &[IREF, PUMP]),
    Size { module: "ssd1306-128x64", takes: &[], disputed: &[COM_PINS] },
    agreed("NHD-C12832", &[VOLTAGE]),
    agreed("EA-DOGM132", &[VOLTAGE]),
    Size { module: "st7565-128x64", takes: &[], disputed: &[VOLTAGE, PLACE] },
    Size { module: "st7567-64x32", takes: &[PLACE], disputed: &[VOLTAGE, PLACE] },
    agreed("st7567-122x32", &[PLACE, VOLTAGE]),
    agreed("LW12832", &[VOLTAGE]),
    agreed("ERC13232", &[VOLTAGE]),
    agreed("st7567-132x64", &[VOLTAGE]),
    Size { module: "st7567-128x64", takes: &[], disputed: &[VOLTAGE, PLACE] },
    agreed("ks0713-128x64", &[PLACE, VOLTAGE]),
    agreed("TG12864R", &[PLACE, VOLTAGE]),
    agreed("EA-DOGS102", &[PLACE, VOLTAGE]),
    agreed("MINI12864", &[VOLTAGE]),
];

/// What cannot be known of a size that the catalogue lacks, for each family of controllers.
const UNKNOWN_SIZES: &[(&str, &[&Aspect])] = &[("st7565", &[VOLTAGE]), ("sh1107", &[PLACE])];

/// A module whose size is its own, and what that size says.
#[derive(Clone, Debug)]
pub(super) struct Usual {
    stated: Definition,
    controller: &'static Controller,
    size: [u16; 2],
    /// The catalogue's module, and what is taken from it.
    model: Option<(Definition, Vec<&'static Aspect>)>,
    disputed: &'static [&'static Aspect],
}

impl Usual {
    /// `None` if the size is that of a catalogue module, which says all there is to say.
    pub fn of(cx: &Context, stated: &Definition) -> Option<Self> {
        let controller = Controller::named(&String::from_value(stated.value("controller")?).ok()?)?;
        let (width, height) = (stated.value("width")?, stated.value("height")?);
        if catalogue::holds(&width.place) && catalogue::holds(&height.place) {
            return None;
        }
        let size = [u16::from_value(width).ok()?, u16::from_value(height).ok()?];
        let mut usual =
            Self { stated: stated.clone(), controller, size, model: None, disputed: &[] };
        let is_alike = |entry: &Entry| usual.has_controller_of(entry) && entry.size == size;
        match SIZES.iter().find(|known| catalogue::entry(known.module).is_some_and(is_alike)) {
            Some(known) => {
                let model = Definition::named(&cx.apart(), known.module)?;
                let suits = |aspect: &&Aspect| aspect.suits(stated, &model);
                let taken = known.takes.iter().copied().filter(suits).collect();
                usual.model = Some((model, taken));
                usual.disputed = known.disputed;
            }
            None => {
                let unknown = UNKNOWN_SIZES.iter().find(|(family, _)| *family == controller.family);
                usual.disputed = unknown?.1;
            }
        }
        Some(usual)
    }

    pub fn adds_keys(&self) -> bool {
        self.model.as_ref().is_some_and(|(_, taken)| !taken.is_empty())
    }

    /// The stated keys, and those of the size as far as `scope` goes.
    pub fn definition(&self, scope: Scope) -> Definition {
        let Some((model, taken)) = &self.model else { return self.stated.clone() };
        let taken = taken.iter().filter(|aspect| aspect.scope <= scope);
        let keys: Vec<_> = taken.flat_map(|aspect| aspect.all_keys()).collect();
        let entries = model.entries().iter().filter(|(key, _)| keys.contains(&key.value.as_str()));
        self.stated.after(entries.cloned().collect())
    }

    /// The warning for a module that leaves open what panels like it differ in.
    pub fn doubt(&self) -> Option<Diagnostic> {
        let is_open =
            |aspect: &&&Aspect| aspect.keys.iter().all(|key| self.stated.value(key).is_none());
        let open: Vec<_> = self.disputed.iter().filter(is_open).collect();
        let names: Vec<_> = open.iter().map(|aspect| aspect.name).collect();
        let keys: Vec<_> = open.iter().map(|aspect| aspect.keys[0]).collect();
        if open.is_empty() {
            return None;
        }
        let (chip, [width, height]) = (self.controller.title(), self.size);
        let is_known = self.model.is_some();
        let is_candidate = |entry: &&Entry| match is_known {
            true => self.has_controller_of(entry) && entry.size == self.size,
            false => Controller::named(entry.controller)
                .is_some_and(|it| it.family == self.controller.family),
        };
        let mut candidates: Vec<_> = catalogue::entries().filter(is_candidate).collect();
        let note = if is_known {
            format!("{width}x{height} panels with the {chip} differ in that")
        } else {
            let distance = |entry: &Entry| {
                let [across, down] = entry.size;
                let turned = across.abs_diff(height) + down.abs_diff(width);
                turned.min(across.abs_diff(width) + down.abs_diff(height))
            };
            let least = candidates.iter().map(|entry| distance(entry)).min();
            candidates.retain(|entry| Some(distance(entry)) == least);
            format!(
                "no {width}x{height} panel with the {chip} is known; a size is before any `rotation`"
            )
        };
        let candidates: Vec<_> = candidates.iter().map(|entry| entry.name).collect();
        let title = format!("the init has to guess {}", names.join(" and "));
        let warning = Diagnostic::warning(Warning::UncertainPanel, title)
            .at(self.stated.likeliest(&["width", "height"])?, "")
            .note(note)
            .help(format!(
                "in place of `controller` and the size, extend the module that is yours: `{}`",
                candidates.join("`, `")
            ))
            .help(format!("or state `{}`", keys.join("` and `")));
        Some(warning)
    }

    fn has_controller_of(&self, entry: &Entry) -> bool {
        self.controller.names.contains(&entry.controller)
    }
}

impl Aspect {
    fn all_keys(&self) -> impl Iterator<Item = &'static str> {
        self.keys.iter().chain(self.companions).copied()
    }

    /// Whether `stated` says nothing about this that `model` does not say too.
    fn suits(&self, stated: &Definition, model: &Definition) -> bool {
        self.all_keys().all(|key| match (stated.value(key), model.value(key)) {
            (None, _) => true,
            (Some(own), Some(usual)) => is_same(own, usual),
            // Datasheets state a duty even where it only follows from the size.
            (Some(_), None) => key == "duty",
        })
    }
}

fn is_same(first: &Value, second: &Value) -> bool {
    match (&first.value, &second.value) {
        (ValueKind::String(first), ValueKind::String(second)) => first.eq_ignore_ascii_case(second),
        _ => f64::from_value(first).is_ok_and(|first| f64::from_value(second).ok() == Some(first)),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::module::Module;

    #[test]
    fn the_index_is_true_to_the_files_and_each_name_means_one_module() {
        for entry in catalogue::entries() {
            let module = Module::named(&Context::default(), entry.name).unwrap();
            assert_eq!((module.controller.names[0], module.size), (entry.controller, entry.size));
            for name in entry.aliases.iter().chain([&entry.name]) {
                assert_eq!(catalogue::entry(name).unwrap().name, entry.name);
            }
        }
        for known in SIZES {
            assert!(catalogue::entry(known.module).is_some(), "{}", known.module);
        }
    }
}

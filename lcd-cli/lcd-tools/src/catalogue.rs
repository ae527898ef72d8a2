//! Modules in words, for `lcd modules` and the manual.

use lcd_input::{Context, FromValue, Report};
use lcd_target::Module;

/// A module in one line.
#[derive(Clone, Debug)]
pub struct Listing {
    /// As `module` takes it.
    pub name: String,
    /// As a datasheet writes it.
    pub controller: String,
    /// Such as `128x64 dots`.
    pub size: String,
    /// By the names that `bus` takes.
    pub buses: String,
}

/// A module in full.
#[derive(Clone, Debug)]
pub struct Datasheet {
    /// As `module` takes it.
    pub name: String,
    /// Each after its label.
    pub facts: Vec<(&'static str, String)>,
    /// From pin 1.
    pub pins: Vec<String>,
    /// The derived init, as the items of an `init` list.
    pub init: Vec<String>,
}

/// Every built-in module.
pub fn catalogue(cx: &Context) -> Result<Vec<Listing>, Report> {
    let listing = |name| {
        let module = module(cx, name)?;
        let (size, buses) = (module.size_in_words(), bus_names(&module));
        Ok(Listing { controller: module.controller.title(), size, buses, name: module.name })
    };
    lcd_target::catalogue::names().map(listing).collect()
}

/// All that is known of one module.
pub fn datasheet(cx: &Context, name_or_path: &str) -> Result<Datasheet, Report> {
    let module = module(cx, name_or_path)?;
    Ok(Datasheet {
        facts: facts(&module),
        pins: key(&module, "pins").unwrap_or_default(),
        init: module.derived_init().iter().map(ToString::to_string).collect(),
        name: module.name,
    })
}

/// The module that a `--module` argument names.
pub(crate) fn module(cx: &Context, name_or_path: &str) -> Result<Module, Report> {
    let cx = &cx.apart();
    cx.finish(Module::named(cx, name_or_path)).map(|(module, _)| module)
}

fn key<T: FromValue>(module: &Module, key: &str) -> Option<T> {
    T::from_value(module.definition.value(key)?).ok()
}

fn bus_names(module: &Module) -> String {
    module.buses.iter().map(|bus| bus.name()).collect::<Vec<_>>().join(", ")
}

/// Labelled lines with all that is known, apart from the pins and the init.
fn facts(module: &Module) -> Vec<(&'static str, String)> {
    let volts = |name| key::<f64>(module, name).map(|volts| format!("{volts} V"));
    let fraction = |name| key::<u16>(module, name).map(|number| format!("1/{number}"));
    let fact = |name, unit| module.hardware().fact(name).map(|value| format!("{value}{unit}"));
    let joined = |main: Option<String>, detail: Option<String>| match (main, detail) {
        (Some(main), Some(detail)) => Some(format!("{main} {detail}")),
        (main, detail) => main.or(detail),
    };
    let range =
        key(module, "supply_range").map(|[low, high]: [f64; 2]| format!("({low} to {high} V)"));
    let tolerance = volts("drive_tolerance").map(|volts| format!("± {volts}"));
    let timing = module.interface.timing();
    let strobe = format!("strobe {} ns, cycle {} ns", timing.strobe_ns(), timing.cycle_ns());
    let lines = [
        ("Description", key(module, "description")),
        ("Driver", Some(module.controller.title())),
        ("Size", Some(module.size_in_words())),
        ("Buses", Some(bus_names(module))),
        ("Bus timing", (timing.strobe_ns() > 0).then_some(strobe)),
        ("Polarity", Some(module.polarity.word().to_owned())),
        ("Dot size", fact("dot_size", " mm")),
        ("Dot pitch", fact("dot_pitch", " mm")),
        ("Duty", fraction("duty")),
        ("Bias", fraction("bias")),
        ("Supply", joined(volts("supply"), range)),
        ("Input high", volts("input_high").map(|volts| format!("at least {volts}"))),
        ("Drive voltage", joined(volts("drive_voltage"), tolerance)),
        ("RAM", fact("ram", " bytes")),
        ("ROM", fact("rom", "")),
        ("Assumed", key::<Vec<String>>(module, "assumed").map(|keys| keys.join(", "))),
        ("Verified", key(module, "verified")),
    ];
    lines.into_iter().filter_map(|(label, text)| Some((label, text?))).collect()
}

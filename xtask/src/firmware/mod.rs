//! `cargo xtask firmware`: builds the Cortex-M0 images, runs them, and checks their pictures.

mod cross;
mod elf;
mod expected;
mod instruments;
mod pins;
mod qemu;

use std::fs;
use std::path::PathBuf;
use std::time::Duration;

pub use cross::Toolchain;
pub use elf::Elf;
use expected::Dots;
use lcd_sim::{Simulator, Trace, Transfer};

use crate::shell::{self, Result};
use crate::traffic;

const ST7565: &str = "PE12864WRF-001HL6Q";
const T6963C: &str = "PG24064WRM-EGAI04Q";

/// The benchmark workloads.
const WORKLOADS: [&str; 11] = [
    "oven",
    "menu",
    "splash",
    "dashboard",
    "status",
    "status-longer",
    "status-constants",
    "graph",
    "rows-graph",
    "oled-splash",
    "counter",
];

/// The runtime's kinds of layer, all of which the image `layers` has to hold.
const LAYER_KINDS: [&str; 19] = [
    "Art",
    "Solid",
    "Negative",
    "Pictures",
    "Labels",
    "Field",
    "Text",
    "Bar",
    "Chart",
    "Needle",
    "Sketchpad",
    "CellBackground",
    "CellField",
    "CellNumber",
    "CellBar",
    "CellChoice",
    "CellMenu",
    "CellList",
    "PaintedBy",
];

/// Each does the same as the workload of its name, with other crates.
const PEERS: [&str; 5] =
    ["peer-menu", "peer-splash", "peer-dashboard", "peer-oled-splash", "peer-counter"];

pub fn image(name: &str) -> PathBuf {
    shell::root().join(format!("target/firmware/{name}.elf"))
}

/// Leaves each workload and peer in `target/firmware`, and as `NAME-report` a variant of each
/// that prints its traffic. Returns the folder that has all the images of that kind.
pub fn build_workloads(toolchain: Toolchain) -> Result<PathBuf> {
    fs::create_dir_all(shell::root().join("target/firmware"))?;
    let build = |arguments: &[&str], suffix: &str| -> Result<PathBuf> {
        let built = toolchain.cargo("firmware", "build", arguments)?;
        for name in WORKLOADS.into_iter().chain(PEERS) {
            fs::copy(built.join(name), image(&format!("{name}{suffix}")))?;
        }
        Ok(built)
    };
    build(&[], "")?;
    build(&["--features", "report"], "-report")
}

pub fn run() -> Result<()> {
    let built = build_workloads(Toolchain::find()?)?;
    for name in WORKLOADS {
        check_symbols(name)?;
        qemu::run(&image(name), &[])?;
    }
    fs::copy(built.join("buses"), image("buses"))?;
    check_buses()?;
    fs::copy(built.join("layers"), image("layers"))?;
    check_layers()?;
    for instrument in instruments::all()? {
        fs::copy(built.join(instrument.binary), image(instrument.module))?;
        check_symbols(instrument.module)?;
        check_picture(instrument.module, instrument.module, &instrument.expected)?;
    }
    if Elf::read(&image("peer-dashboard"))?.unwanted_symbols().is_empty() {
        return Err("peer-dashboard can panic, so the search for panic code must be broken".into());
    }

    let workloads = [
        ("splash", ST7565, Dots::splash(|grey| grey < 128)?),
        ("dashboard", ST7565, Dots::dashboard()),
        ("oled-splash", "ssd1306-128x64", Dots::splash(|grey| grey >= 128)?),
    ];
    for (name, module, expected) in workloads {
        check_picture(&format!("{name}-report"), module, &expected)?;
        check_picture(&format!("peer-{name}-report"), module, &expected)?;
    }
    for name in ["status", "status-constants"] {
        check_first_and_last(name, &Dots::status_first(), &Dots::status_last())?;
    }
    check_first_and_last("graph", &Dots::graph_first(), &Dots::graph_last())?;
    check_menu("menu")?;
    check_menu("peer-menu")?;
    check_picture("oven-report", ST7565, &Dots::oven_settings())?;
    check_picture("rows-graph-report", T6963C, &Dots::graph(101))?;
    for name in ["counter", "peer-counter"] {
        println!("{name}-report: its pins give the right text in {:?}", time_on_pins(name)?);
    }
    Ok(())
}

/// Plays a counter image's pins on the model, checks the text, and gives the time that took.
pub fn time_on_pins(name: &str) -> Result<Duration> {
    let bench = pins::replay(&qemu::run(&image(&format!("{name}-report")), &[])?)?;
    let model = bench.simulator();
    // The ROM has no degree sign but this kana mark.
    if model.text() != ["Flow            ", " 24.5ﾟC         "] {
        return Err(format!("{name} shows {:?}", model.text()).into());
    }
    check_rules(name, &model).map(|()| bench.elapsed())
}

/// The peers' inits and timing are their own business.
fn check_rules(name: &str, model: &Simulator) -> Result<()> {
    match model.violations().first().filter(|_| !name.starts_with("peer-")) {
        Some(violation) => Err(format!("{name} breaks a rule: {violation}").into()),
        None => Ok(()),
    }
}

/// `cargo xtask examples`: lints the crates that build for a microcontroller, and links the RP2040's.
pub fn examples() -> Result<()> {
    let toolchain = Toolchain::find()?;
    toolchain.cargo("rp2040", "build", &[])?;
    // Debian's compiler comes without a Clippy to match.
    if toolchain == Toolchain::Rustup {
        toolchain.cargo("rp2040", "clippy", &["--", "-D", "warnings"])?;
        toolchain.cargo("firmware", "clippy", &["--", "-D", "warnings"])?;
        toolchain.cargo("firmware", "clippy", &["--features", "report", "--", "-D", "warnings"])?;
    }
    Ok(())
}

fn check_symbols(name: &str) -> Result<()> {
    match Elf::read(&image(name))?.unwanted_symbols().as_slice() {
        [] => Ok(()),
        found => {
            Err(format!("{name} holds panic, allocator, formatting or float code: {found:#?}")
                .into())
        }
    }
}

/// No blocking bus may panic, divide or compute in 64 bits, whatever the module's figures.
fn check_buses() -> Result<()> {
    check_symbols("buses")?;
    if Elf::read(&image("peer-dashboard"))?.slow_arithmetic().is_empty() {
        return Err("peer-dashboard divides, so the search for division must be broken".into());
    }
    match Elf::read(&image("buses"))?.slow_arithmetic().as_slice() {
        [] => Ok(()),
        found => Err(format!("the buses divide or compute in 64 bits: {found:#?}").into()),
    }
}

/// No kind of layer may panic, format or use floats, in any layout of bytes.
fn check_layers() -> Result<()> {
    let elf = Elf::read(&image("layers"))?;
    if let Some(kind) = LAYER_KINDS.into_iter().find(|kind| !elf.has_painter(kind)) {
        return Err(format!("the image `layers` has no layer of the kind {kind}").into());
    }
    check_symbols("layers")?;
    qemu::run(&image("layers"), &[])?;
    println!("layers: all kinds link without panic, formatting or float code");
    Ok(())
}

/// Runs an image that reports its traffic.
pub fn trace(name: &str) -> Result<Trace> {
    let printed = qemu::run(&image(name), &[])?;
    Ok(Trace::parse(&printed).map_err(|errors| format!("{name} printed no trace: {errors:?}"))?)
}

/// The command and data bytes of each of a workload's updates.
pub fn update_writes(name: &str) -> Result<Vec<u64>> {
    let trace = trace(&format!("{name}-report"))?;
    Ok(traffic::writes_after_marks(&trace))
}

/// The updates rewrite only one item, so the picture is checked before them as well as after.
fn check_first_and_last(name: &str, first: &Dots, last: &Dots) -> Result<()> {
    let trace = trace(&format!("{name}-report"))?;
    let first_update = trace.marks().first().ok_or(format!("{name} marks no update"))?.position();
    let before_updates = &trace.transfers()[..first_update];
    check_transfers(&format!("{name}-first"), ST7565, before_updates, first)?;
    check_transfers(&format!("{name}-last"), ST7565, trace.transfers(), last)
}

/// Checks the picture after each number of keys at which no edit is open.
fn check_menu(name: &str) -> Result<()> {
    let trace = trace(&format!("{name}-report"))?;
    for keys in [0, 4, 7, 12, 15] {
        let end = trace.marks().get(keys).map_or(trace.transfers().len(), |mark| mark.position());
        let (name, transfers) = (format!("{name}-{keys}"), &trace.transfers()[..end]);
        check_transfers(&name, ST7565, transfers, &Dots::menu(keys))?;
    }
    Ok(())
}

/// Checks what an image that reports its traffic leaves on the glass.
fn check_picture(name: &str, module: &str, expected: &Dots) -> Result<()> {
    check_transfers(name, module, trace(name)?.transfers(), expected)
}

/// Plays `transfers` on the module's model, and leaves its picture beside the images as `NAME.png`.
fn check_transfers(
    name: &str,
    module: &str,
    transfers: &[Transfer],
    expected: &Dots,
) -> Result<()> {
    let mut model: Simulator = crate::projects::simulator(module)?;
    model.extend(transfers.iter().copied());
    let glass = model.glass();
    fs::write(image(name).with_extension("png"), glass.render().to_png())?;
    if Dots::on(&glass) != *expected || glass.unwritten_count() > 0 {
        return Err(format!("{name} shows the wrong picture:\n{glass}").into());
    }
    check_rules(name, &model)?;
    println!("{name}: {} transfers give the right picture", transfers.len());
    Ok(())
}

/// What a workload's image takes.
pub struct Footprint {
    pub flash: u64,
    pub static_ram: u64,
    pub instructions: u64,
    pub updates: Vec<u64>,
    pub peak_stack: u64,
}

pub fn flash(name: &str) -> Result<u64> {
    Ok(Elf::read(&image(name))?.flash)
}

pub fn footprint(name: &str) -> Result<Footprint> {
    let elf = Elf::read(&image(name))?;
    let qemu::Profile { instructions, updates, peak_stack } =
        qemu::profile(&image(name), elf.update_address())?;
    Ok(Footprint {
        flash: elf.flash,
        static_ram: elf.static_ram,
        instructions,
        updates,
        peak_stack,
    })
}

//! Runs the five instruments on the controller models, draws them in the terminal, and writes a PNG
//! of each to `target/instruments`, or to the folder that is given as an argument. A GIF of the oven
//! goes there too.

mod film;
mod poster;
mod terminal;

use std::convert::Infallible;
use std::error::Error;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::{env, fs};

use lcd_examples::{npc1602, pe12864, pg24064_lc7981, pg24064_t6963c, pg320240};
use lcd_runtime::{Display, Panel};
use lcd_sim::{Glass, Simulator};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

/// What an instrument leaves on the glass.
struct Shown {
    /// Its folder in `examples/instruments`.
    name: &'static str,
    module: &'static str,
    controller: &'static str,
    /// One for each language.
    glasses: Vec<Glass>,
}

fn main() -> Result<()> {
    let instruments = instruments()?;
    let folder = env::args_os().nth(1).map_or_else(default_folder, PathBuf::from);
    fs::create_dir_all(&folder)?;
    fs::write(folder.join("modules.png"), poster::png(&instruments)?)?;
    fs::write(folder.join("oven.gif"), film::gif()?)?;
    let mut text = String::new();
    for Shown { name, module, controller, glasses } in &instruments {
        fs::write(folder.join(name).with_extension("png"), glasses[0].render().to_png())?;
        text += &format!("{module} ({controller}), examples/instruments/{name}\n");
        text.extend(glasses.iter().map(|glass| terminal::draw(glass) + "\n"));
    }
    match writeln!(io::stdout(), "{text}The pictures are in {}", folder.display()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(error.into()),
        _ => Ok(()),
    }
}

fn default_folder() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).with_file_name("target").join("instruments")
}

fn instruments() -> Result<[Shown; 5]> {
    let thermostat = |language| {
        glass(npc1602::Panel, |display| {
            display.send(npc1602::INIT)?;
            let mut home = npc1602::lcd_screens::Home::new();
            home.translate(language);
            npc1602::warm_up(display, &mut home)
        })
    };
    Ok([
        Shown {
            name: "pg320240",
            module: "PG320240WRF-DE4-HY4",
            controller: "SED1335",
            glasses: vec![glass(pg320240::Panel, pg320240::run)?],
        },
        Shown {
            name: "pg24064_t6963c",
            module: "PG24064WRM-EGAI04Q",
            controller: "T6963C",
            glasses: vec![glass(pg24064_t6963c::Panel, pg24064_t6963c::run)?],
        },
        Shown {
            name: "pg24064_lc7981",
            module: "PG24064WRU-AYA-HL1",
            controller: "LC7981",
            glasses: vec![glass(pg24064_lc7981::Panel, pg24064_lc7981::run)?],
        },
        Shown {
            name: "pe12864",
            module: "PE12864WRF-001HL6Q",
            controller: "ST7565S",
            glasses: vec![glass(pe12864::Panel, pe12864::run)?],
        },
        Shown {
            name: "npc1602",
            module: "NPC1602WRP-JWA-I",
            controller: "ST7066U",
            glasses: npc1602::Language::ALL.into_iter().map(thermostat).collect::<Result<_>>()?,
        },
    ])
}

/// Runs firmware with a model in place of the bus.
fn glass<M: Panel>(
    panel: M,
    firmware: impl FnOnce(
        &mut Display<Simulator, M>,
    ) -> std::result::Result<(), lcd_runtime::Error<Infallible>>,
) -> Result<Glass> {
    let mut display = Display::new(Simulator::new(panel), panel);
    firmware(&mut display)?;
    Ok(display.into_bus().glass())
}

//! Text-mode screens, from the manifest through the real runtime to a model.

mod console;
mod errors;
mod glyphs;
mod layers;
mod live;
mod other_roms;
mod rom;
mod states;
mod wide;

use lcd_assets::replay::{self, Screens, Shot};
use lcd_assets::{Project, Report};
use lcd_sim::{Simulator, Transfer};

use crate::support::{Inspect, assert_mentions, model_of, sent, try_compile};

pub const A00: &str = "module = 'NPC1602WRP-JWA-I'";
pub const A02: &str = "module = { extends = 'NPC1602WRP-JWA-I', rom = 'A02' }";
pub const T6963C: &str = "module = 'PG24064WRM-EGAI04Q'";
const T6963C_NARROW: &str = "module = { extends = 'PG24064WRM-EGAI04Q', font_width = 6 }";
pub const SED1335: &str = "module = 'PG320240WRF-DE4-HY4'";
pub const LC7981: &str = "module = 'PG24064WRU-AYA-HL1'";
pub const ST7920: &str = "module = 'st7920-128x64'";

pub fn hd44780(columns: u16, rows: u16) -> String {
    format!("module = 'hd44780-{columns}x{rows}'")
}

fn compile(module: &str, rest: &str) -> Result<Project, Report> {
    try_compile(&format!("{module}\n{rest}"))
}

pub fn project(module: &str, rest: &str) -> Project {
    compile(module, rest).unwrap_or_else(|report| panic!("{report}"))
}

/// A project whose one screen is called `home`.
fn home(module: &str, keys: &str) -> Project {
    project(module, &format!("[screens.home]\n{keys}"))
}

/// The one error of a screen.
#[track_caller]
fn error(module: &str, keys: &str) -> String {
    let Err(report) = compile(module, &format!("[screens.home]\n{keys}")) else {
        panic!("this compiled: {keys}");
    };
    assert_eq!(report.diagnostics().len(), 1, "{report}");
    report.to_string()
}

/// The model after the init and the steps, none of which may break a rule.
#[track_caller]
pub fn shown(project: &Project, steps: &[&str]) -> Simulator {
    after(project, project.play(steps).unwrap())
}

/// The same for steps that act on the screens' states.
#[track_caller]
fn state_shown(project: &Project, steps: &[&str]) -> Simulator {
    after(project, replay::play_steps(project.ir(), steps, Screens::AsStates).unwrap())
}

#[track_caller]
fn after(project: &Project, shots: Vec<Shot>) -> Simulator {
    let mut model = model_of(project);
    for (index, shot) in shots.into_iter().enumerate() {
        model.extend(shot.transfers);
        if index == 0 {
            model.end_init();
            model.take_violations();
        } else {
            model.end_sequence();
        }
    }
    assert!(model.violations().is_empty(), "{:?}", model.violations());
    model
}

fn ram(model: &Simulator, start: usize, count: usize) -> Vec<u8> {
    (start..start + count).map(|address| model.peek(0, address).unwrap()).collect()
}

/// The rows of the glass, without their trailing spaces.
pub fn rows(model: &Simulator) -> Vec<String> {
    model.text().iter().map(|row| row.trim_end().to_owned()).collect()
}

/// The driven dots in a stretch of one row of dots.
fn driven(model: &Simulator, xs: std::ops::Range<usize>, y: usize) -> usize {
    let glass = model.glass();
    xs.filter(|&x| glass.is_driven(x, y)).count()
}

//! Visits every screen of the oven, and then redraws its menu in Russian.
#![no_std]
#![no_main]

#[path = "../../../oven/mod.rs"]
mod interface;

use core::convert::Infallible;
use core::hint::black_box;

use interface::{INIT, Oven, Panel, Reading};
use lcd_firmware::{Wire, mark_update};
use lcd_runtime::live::Key::{self, Back, Enter, Next, Previous};
use lcd_runtime::{Display, Error};

const PROFILES: &[&str] = &["Bleifrei, große Platine", "Без свинца"];

const READING: Reading = Reading {
    phase: 4,
    seconds: 305,
    temperature: 1540,
    target: 245,
    board: 198,
    highest: 247,
    rate: -125,
    heater: 72,
    airflow: 80,
};

/// To the status, the gauge, the files and the settings; down to the language, and on to the third.
const KEYS: [Key; 20] = [
    Back, Next, Back, Previous, Back, Enter, Next, Next, Next, Next, Next, Next, Next, Next, Next,
    Next, Enter, Next, Next, Enter,
];

lcd_firmware::entry!(main);

fn main() -> Result<(), Error<Infallible>> {
    let mut display = Display::new(Wire, Panel);
    let oven = lcd_firmware::state!(Oven = Oven::NEW);
    display.send(INIT)?;
    oven.boot(black_box("v1.4.2"))?;
    for &key in &KEYS {
        oven.measure(black_box(&READING))?;
        oven.show(&mut display, black_box(PROFILES))?;
        black_box(oven.press(black_box(key), black_box(PROFILES))?);
    }
    update(&mut display, oven)
}

/// The benchmark finds an update by this function's address. A new language repaints the glass.
#[inline(never)]
fn update(display: &mut Display<Wire, Panel>, oven: &mut Oven) -> Result<(), Error<Infallible>> {
    mark_update();
    oven.show(display, black_box(PROFILES))
}

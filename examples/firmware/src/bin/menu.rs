//! Initialises a 128x64 ST7565, shows a menu of twelve rows, and gives it fifteen keys.
#![no_std]
#![no_main]

use core::convert::Infallible;
use core::hint::black_box;

use lcd_firmware::{MENU_KEYS, Wire, mark_update};
use lcd_runtime::live::Key;
use lcd_runtime::{Display, Error};

use crate::lcd_screens::Home;

include!(concat!(env!("OUT_DIR"), "/menu.rs"));

lcd_firmware::entry!(main);

fn main() -> Result<(), Error<Infallible>> {
    let mut display = Display::new(Wire, Panel);
    let home = lcd_firmware::state!(Home);
    display.send(INIT)?;
    display.send(home.changes())?;
    MENU_KEYS.iter().try_for_each(|&key| update(&mut display, home, black_box(key)))
}

/// The benchmark finds an update by this function's address.
#[inline(never)]
fn update(
    display: &mut Display<Wire, Panel>,
    home: &mut Home,
    key: Key,
) -> Result<(), Error<Infallible>> {
    mark_update();
    black_box(home.press_settings(key));
    display.send(home.changes())
}

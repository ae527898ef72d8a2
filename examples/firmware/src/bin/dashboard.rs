//! Initialises a 128x64 ST7565, shows a label and a frame, and updates a number and a bar.
#![no_std]
#![no_main]

use core::convert::Infallible;

use lcd_firmware::{UPDATES, Wire, mark_update, tenths};
use lcd_runtime::{Display, Error, Fixed};

include!(concat!(env!("OUT_DIR"), "/dashboard.rs"));

lcd_firmware::entry!(main);

fn main() -> Result<(), Error<Infallible>> {
    let mut display = Display::new(Wire, Panel);
    display.send(INIT)?;
    display.send(HOME)?;
    (0..UPDATES).try_for_each(|index| update(&mut display, index))
}

/// The benchmark finds an update by this function's address.
#[inline(never)]
fn update(display: &mut Display<Wire, Panel>, index: u16) -> Result<(), Error<Infallible>> {
    mark_update();
    display.send(TEMPERATURE.value(Fixed::new(tenths(index), 1)))?;
    display.send(LEVEL.value(4 * index))
}

//! Initialises a 128x64 ST7565, shows a line chart of 100 samples, and adds 10 more.
#![no_std]
#![no_main]

use core::convert::Infallible;

use lcd_firmware::{Wire, mark_update, sample};
use lcd_runtime::{Display, Error};

use crate::lcd_screens::Home;

include!(concat!(env!("OUT_DIR"), "/graph.rs"));

lcd_firmware::entry!(main);

fn main() -> Result<(), Error<Infallible>> {
    let mut display = Display::new(Wire, Panel);
    let home = lcd_firmware::state!(Home);
    display.send(INIT)?;
    (0..101).for_each(|index| home.push_flow(sample(index)));
    display.send(home.changes())?;
    (101..111).try_for_each(|index| update(&mut display, home, sample(index)))
}

/// The benchmark finds an update by this function's address.
#[inline(never)]
fn update(
    display: &mut Display<Wire, Panel>,
    home: &mut Home,
    sample: i32,
) -> Result<(), Error<Infallible>> {
    mark_update();
    home.push_flow(sample);
    display.send(home.changes())
}

//! The status workload with a constant for each item, and no state.
#![no_std]
#![no_main]

use core::convert::Infallible;
use core::hint::black_box;

use lcd_firmware::{Wire, mark_update};
use lcd_runtime::{Display, Error, Fixed};

include!(concat!(env!("OUT_DIR"), "/status.rs"));

lcd_firmware::entry!(main);

fn main() -> Result<(), Error<Infallible>> {
    let mut display = Display::new(Wire, Panel);
    display.send(INIT)?;
    display.send(HOME)?;
    display.send(TEMP.value(tenths(235)))?;
    display.send(FLOW.value(tenths(120)))?;
    display.send(SET.value(tenths(240)))?;
    display.send(FAN.value(black_box(1200)))?;
    display.send(VOLT.value(tenths(121)))?;
    display.send(HOURS.value(black_box(873)))?;
    display.send(TEMP_BAR.value(black_box(35)))?;
    display.send(FLOW_BAR.value(black_box(14)))?;
    (1..11).try_for_each(|index| update(&mut display, black_box(1200 + 37 * index)))
}

/// A number with one decimal, which the optimiser cannot see.
fn tenths(value: i32) -> Fixed {
    Fixed::new(black_box(value), 1)
}

/// The benchmark finds an update by this function's address.
#[inline(never)]
fn update(display: &mut Display<Wire, Panel>, fan: i32) -> Result<(), Error<Infallible>> {
    mark_update();
    display.send(FAN.value(fan))
}

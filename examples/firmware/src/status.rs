// The status workload, for whichever screen has been included before it.

use core::convert::Infallible;
use core::hint::black_box;

use lcd_firmware::{Wire, mark_update};
use lcd_runtime::{Display, Error, Fixed};

use crate::lcd_screens::Home;

lcd_firmware::entry!(main);

fn main() -> Result<(), Error<Infallible>> {
    let mut display = Display::new(Wire, Panel);
    let home = lcd_firmware::state!(Home);
    display.send(INIT)?;
    home.set_temp(tenths(235))?;
    home.set_flow(tenths(120))?;
    home.set_set(tenths(240))?;
    home.set_fan(black_box(1200))?;
    home.set_volt(tenths(121))?;
    home.set_hours(black_box(873))?;
    home.set_temp_bar(black_box(35))?;
    home.set_flow_bar(black_box(14))?;
    display.send(home.changes())?;
    for index in 1..11 {
        update(&mut display, home, black_box(1200 + 37 * index))?;
    }
    Ok(())
}

/// A number with one decimal, which the optimiser cannot see.
fn tenths(value: i32) -> Fixed {
    Fixed::new(black_box(value), 1)
}

/// The benchmark finds an update by this function's address.
#[inline(never)]
fn update(
    display: &mut Display<Wire, Panel>,
    home: &mut Home,
    fan: i32,
) -> Result<(), Error<Infallible>> {
    mark_update();
    home.set_fan(fan)?;
    display.send(home.changes())
}

//! A bench multimeter, on a 240x64 LC7981.

use lcd_runtime::{Bus, Display, Error, Fixed};

use self::lcd_screens::Home;

include!(concat!(env!("OUT_DIR"), "/pg24064_lc7981.rs"));

/// An option of the choice `ranging`.
const AUTO: usize = 1;

/// The ends of the dial, in steps of 100 µV.
const FULL_SCALE: i32 = 200_000;

/// In steps of 100 µV. There are four, so that their mean takes no division.
const READINGS: [i32; 4] = [-138_012, -137_561, -138_390, -137_946];

/// Starts the display, and shows a few measurements and their statistics.
pub fn run<B: Bus>(display: &mut Display<B, Panel>) -> Result<(), Error<B::Error>> {
    let volts = |steps| Fixed::new(steps, 4);
    display.send(INIT)?;
    let mut home = Home::new();
    home.set_ranging(AUTO)?;
    let (mut lowest, mut highest, mut sum) = (i32::MAX, i32::MIN, 0);
    for reading in READINGS {
        (lowest, highest, sum) = (lowest.min(reading), highest.max(reading), sum + reading);
        home.set_reading(volts(reading))?;
        home.set_swing(((FULL_SCALE + reading) / 16) as u16)?;
        home.set_lowest(volts(lowest))?;
        home.set_highest(volts(highest))?;
        display.send(home.changes())?;
    }
    home.set_mean(volts(sum / 4))?;
    display.send(home.changes())
}

//! A bench power supply, on a 128x64 ST7565.

use lcd_runtime::{Bus, Display, Error, Fixed, Invalid};

use self::lcd_screens::Home;

include!(concat!(env!("OUT_DIR"), "/pe12864.rs"));

const SET_CENTIVOLTS: u16 = 1200;
const LIMIT_MILLIAMPS: u16 = 2000;

/// Options of the choice `output`.
const CONSTANT_VOLTAGE: usize = 1;
const CONSTANT_CURRENT: usize = 2;

/// Hundredths of a volt, milliamps, and hundredths of a watt.
const READINGS: [[u16; 3]; 12] = [
    [1200, 0, 0],
    [385, 2000, 770],
    [790, 2000, 1580],
    [1140, 2000, 2280],
    [1200, 1640, 1968],
    [1200, 1210, 1452],
    [1200, 880, 1056],
    [1200, 720, 864],
    [1200, 705, 846],
    [1200, 1050, 1260],
    [1200, 1340, 1608],
    [1200, 1386, 1663],
];

/// How many columns of the chart a reading lasts for.
const COLUMNS_PER_READING: usize = 6;

/// Starts the display, and shows a motor that runs up at the current limit and is then loaded.
pub fn run<B: Bus>(display: &mut Display<B, Panel>) -> Result<(), Error<B::Error>> {
    display.send(INIT)?;
    let mut home = Home::new();
    home.set_target(Fixed::new(SET_CENTIVOLTS.into(), 2))?;
    home.set_limit(Fixed::new(LIMIT_MILLIAMPS.into(), 3))?;
    for &reading in &READINGS {
        measure(&mut home, reading)?;
        display.send(home.changes())?;
    }
    Ok(())
}

/// Takes a reading in, and warns for as long as the current is limited.
pub fn measure(
    home: &mut Home,
    [centivolts, milliamps, centiwatts]: [u16; 3],
) -> Result<(), Invalid> {
    let is_limited = milliamps >= LIMIT_MILLIAMPS;
    home.show_overload(is_limited);
    home.set_output(if is_limited { CONSTANT_CURRENT } else { CONSTANT_VOLTAGE })?;
    home.set_volts(Fixed::new(centivolts.into(), 2))?;
    home.set_amps(Fixed::new(milliamps.into(), 3))?;
    home.set_watts(Fixed::new(centiwatts.into(), 2))?;
    for _ in 0..COLUMNS_PER_READING {
        home.push_load(milliamps.into());
    }
    Ok(())
}

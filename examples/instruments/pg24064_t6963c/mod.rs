//! A sound level meter with an octave-band analyser, on a 240x64 T6963C.

use lcd_runtime::{Bus, Display, Error, Fixed, Invalid};

use self::lcd_screens::Home;

include!(concat!(env!("OUT_DIR"), "/pg24064_t6963c.rs"));

type SetBand = fn(&mut Home, u16) -> Result<(), Invalid>;

const BANDS: [SetBand; 10] = [
    Home::set_band_31,
    Home::set_band_63,
    Home::set_band_125,
    Home::set_band_250,
    Home::set_band_500,
    Home::set_band_1k,
    Home::set_band_2k,
    Home::set_band_4k,
    Home::set_band_8k,
    Home::set_band_16k,
];

/// Sixteen weighted levels in tenths of a decibel, and then each band in decibels.
const READINGS: [([u16; 16], [u8; 10]); 3] = [
    (
        [520, 510, 535, 560, 640, 710, 680, 600, 550, 525, 515, 505, 520, 540, 515, 529],
        [41, 47, 52, 50, 49, 48, 45, 39, 30, 18],
    ),
    (
        [535, 550, 545, 580, 610, 605, 650, 700, 730, 790, 820, 870, 905, 940, 955, 963],
        [62, 75, 84, 90, 93, 92, 89, 81, 70, 52],
    ),
    (
        [950, 915, 880, 820, 770, 735, 690, 660, 650, 675, 700, 745, 780, 810, 835, 846],
        [38, 59, 77, 88, 83, 72, 78, 62, 43, 21],
    ),
];

/// Starts the display, and shows traffic passing.
pub fn run<B: Bus>(display: &mut Display<B, Panel>) -> Result<(), Error<B::Error>> {
    display.send(INIT)?;
    let mut home = Home::new();
    home.set_battery(3)?;
    let mut peak = 0;
    for (levels, spectrum) in &READINGS {
        for &level in levels {
            peak = peak.max(level);
            home.push_history(level.into());
            home.set_level(Fixed::new(level.into(), 1))?;
        }
        home.set_peak(Fixed::new(peak.into(), 1))?;
        for (set_band, &decibels) in BANDS.iter().zip(spectrum) {
            set_band(&mut home, decibels.into())?;
        }
        display.send(home.changes())?;
    }
    Ok(())
}

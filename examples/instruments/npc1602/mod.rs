//! A room thermostat in four languages, on a 16x2 character display.

use lcd_runtime::{Bus, Display, Error, Fixed};

use self::lcd_screens::Home;

include!(concat!(env!("OUT_DIR"), "/npc1602.rs"));

/// Tenths of a degree, and how far the valve is open in percent.
const READINGS: [(i16, u16); 3] = [(-15, 100), (128, 90), (195, 63)];

/// Starts the display, and shows a room warming up. Then it goes through the languages to English.
pub fn run<B: Bus>(display: &mut Display<B, Panel>) -> Result<(), Error<B::Error>> {
    display.send(INIT)?;
    let mut home = Home::new();
    warm_up(display, &mut home)?;
    for language in Language::ALL.into_iter().rev() {
        home.translate(language);
        display.send(home.changes())?;
    }
    Ok(())
}

/// Shows the room warming up, in the language of `home`.
pub fn warm_up<B: Bus>(
    display: &mut Display<B, Panel>,
    home: &mut Home,
) -> Result<(), Error<B::Error>> {
    for (tenths, valve) in READINGS {
        home.set_room(Fixed::new(tenths.into(), 1))?;
        home.set_valve(valve)?;
        home.set_burner(usize::from(valve > 0))?;
        display.send(home.changes())?;
    }
    Ok(())
}

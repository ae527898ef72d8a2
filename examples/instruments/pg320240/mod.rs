//! The controller of a small brewery, on a 320x240 SED1335.

use lcd_runtime::{Bus, Display, Error, Fixed, Invalid};

use self::lcd_screens::Home;

include!(concat!(env!("OUT_DIR"), "/pg320240.rs"));

/// Where the frame around the first step lies, and the rows from one step to the next.
const FIRST_STEP: (i16, i16) = (191, 153);
const STEP_HEIGHT: i16 = 13;

struct Vessel {
    /// Of a degree.
    tenths: i32,
    litres: u16,
    /// In percent.
    heat: u16,
}

struct Moment {
    /// Since midnight.
    seconds: u32,
    minutes_left: u8,
    step: u8,
    is_filling: bool,
    is_test_due: bool,
    /// In percent.
    pump: u16,
    water: Vessel,
    mash: Vessel,
    kettle: Vessel,
    /// How the mash has warmed since the moment before: so many samples, each so many tenths higher.
    ramps: &'static [(u8, i32)],
}

const MOMENTS: [Moment; 2] = [
    Moment {
        seconds: (9 * 60 + 41) * 60,
        minutes_left: 90,
        step: 1,
        is_filling: false,
        is_test_due: false,
        pump: 30,
        water: Vessel { tenths: 712, litres: 45, heat: 100 },
        mash: Vessel { tenths: 520, litres: 21, heat: 15 },
        kettle: Vessel { tenths: 184, litres: 0, heat: 0 },
        ramps: &[(8, 0), (13, 6), (4, -2), (5, 0)],
    },
    Moment {
        seconds: (10 * 60 + 27) * 60,
        minutes_left: 44,
        step: 2,
        is_filling: true,
        is_test_due: true,
        pump: 70,
        water: Vessel { tenths: 785, litres: 38, heat: 70 },
        mash: Vessel { tenths: 632, litres: 28, heat: 35 },
        kettle: Vessel { tenths: 209, litres: 6, heat: 0 },
        ramps: &[(11, 0), (20, 6), (18, -1), (10, 1), (10, 0)],
    },
];

/// Starts the display, and shows two moments of a mash.
pub fn run<B: Bus>(display: &mut Display<B, Panel>) -> Result<(), Error<B::Error>> {
    display.send(INIT)?;
    let mut home = Home::new();
    home.set_recipe(("Märzen", ", batch ", 14))?;
    let mut tenths = 450;
    for moment in &MOMENTS {
        for &(samples, rise) in moment.ramps {
            for _ in 0..samples {
                tenths += rise;
                home.push_mash_log(tenths);
            }
        }
        set_vessels(&mut home, moment)?;
        set_progress(&mut home, moment)?;
        display.send(home.changes())?;
    }
    Ok(())
}

fn set_vessels(home: &mut Home, now: &Moment) -> Result<(), Invalid> {
    let Moment { water, mash, kettle, .. } = now;
    home.set_water_temp(Fixed::new(water.tenths, 1))?;
    home.set_water_litres(water.litres)?;
    home.set_water_level(water.litres)?;
    home.set_water_heat(water.heat)?;

    home.set_mash_temp(Fixed::new(mash.tenths, 1))?;
    home.set_mash_litres(mash.litres)?;
    home.set_mash_level(mash.litres)?;
    home.set_mash_heat(mash.heat)?;

    home.set_kettle_temp(Fixed::new(kettle.tenths, 1))?;
    home.set_kettle_litres(kettle.litres)?;
    home.set_kettle_level(kettle.litres)?;
    home.set_kettle_heat(kettle.heat)?;

    home.set_inlet(now.is_filling.into())?;
    home.set_outlet(0)?;
    home.set_pump(now.pump)
}

fn set_progress(home: &mut Home, now: &Moment) -> Result<(), Invalid> {
    let (x, y) = FIRST_STEP;
    home.move_running(x, y + STEP_HEIGHT * i16::from(now.step));
    home.show_reminder(now.is_test_due);
    home.set_done(now.step.into())?;
    home.set_clock(now.seconds)?;
    home.set_minutes_left(now.minutes_left)
}

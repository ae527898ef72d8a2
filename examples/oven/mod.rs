//! The whole interface of a reflow oven, in three languages. It is `no_std`, and takes any bus.

use lcd_runtime::live::{Key, ListEvent};
use lcd_runtime::{Bus, Display, Error, Fixed, Invalid};

use self::lcd_screens::{Boot, Files, Gauge, SettingsEvent, Setup, Status};

include!(concat!(env!("OUT_DIR"), "/oven.rs"));

/// What the oven's controller reports.
#[derive(Clone, Copy, Debug, Default)]
pub struct Reading {
    /// From 0, which is ready, to 4, which is cooling.
    pub phase: usize,
    /// Since the start.
    pub seconds: u32,
    /// Of the air, in tenths of a degree.
    pub temperature: i32,
    /// What the air should have, in degrees.
    pub target: i32,
    /// Of the circuit board, in degrees.
    pub board: i32,
    /// Of the air so far, in degrees.
    pub highest: i32,
    /// In hundredths of a degree a second.
    pub rate: i32,
    /// In percent.
    pub heater: u16,
    /// In percent.
    pub airflow: u16,
}

/// The screen in sight. Those that keep nothing while they are closed share their RAM.
#[repr(u8)] // With this a new oven is all zeros, and takes no flash.
enum Page {
    Boot(Boot),
    Status,
    Settings,
    Gauge(Gauge),
    Files(Files),
}

/// All that the interface remembers.
pub struct Oven {
    page: Page,
    status: Status,
    /// The settings, for the controller to read and to store.
    pub setup: Setup,
}

impl Oven {
    /// What the heater draws for each percent.
    const WATTS: i32 = 15;

    /// It starts at the boot screen.
    pub const NEW: Self =
        Self { page: Page::Boot(Boot::new()), status: Status::new(), setup: Setup::new() };

    /// Fills in the boot screen, which stays until a key is pressed.
    pub fn boot(&mut self, version: &str) -> Result<(), Invalid> {
        let Page::Boot(boot) = &mut self.page else { return Ok(()) };
        boot.translate(self.setup.get_language());
        boot.set_version(version)
    }

    /// Takes a reading, whichever screen is in sight.
    pub fn measure(&mut self, reading: &Reading) -> Result<(), Invalid> {
        let status = &mut self.status;
        status.set_phase(reading.phase)?;
        status.show_heating(reading.heater > 0);
        status.show_blowing(reading.airflow > 0);
        status.show_locked(reading.phase > 0);
        status.set_time(reading.seconds)?;
        status.set_temperature(Fixed::new(reading.temperature, 1))?;
        status.set_target(reading.target)?;
        status.set_board(reading.board)?;
        status.set_highest(reading.highest)?;
        status.set_rate(Fixed::new(reading.rate, 2))?;
        status.set_watts(Self::WATTS * i32::from(reading.heater))?;
        status.set_heater(reading.heater)?;
        status.set_airflow(reading.airflow)?;
        status.push_history(reading.temperature);
        if let Page::Gauge(gauge) = &mut self.page {
            gauge.set_needle(reading.heater)?;
            gauge.set_power(i32::from(reading.heater))?;
        }
        Ok(())
    }

    /// Takes a key, and gives the index of the one of `profiles` that it has chosen.
    pub fn press(&mut self, key: Key, profiles: &[&str]) -> Result<Option<usize>, Invalid> {
        let (language, mut chosen) = (self.setup.get_language(), None);
        match (&mut self.page, key) {
            (Page::Status, Key::Enter) => self.page = Page::Settings,
            (Page::Status, Key::Next) => self.page = Page::Gauge(Gauge::new()),
            (Page::Status, Key::Previous) => self.page = Page::Files(Files::new()),
            (Page::Settings, _) => match self.setup.press_settings(key) {
                Some(SettingsEvent::Reset) => {
                    self.setup = Setup::new();
                    self.setup.translate(language);
                }
                Some(SettingsEvent::Closed) => self.page = Page::Status,
                _ => {}
            },
            (Page::Files(files), _) => match files.press_profiles(key) {
                Some(ListEvent::Chosen(index)) => (self.page, chosen) = (Page::Status, Some(index)),
                Some(_) => self.page = Page::Status,
                None => {}
            },
            _ => self.page = Page::Status,
        }
        match &mut self.page {
            Page::Status => self.status.translate(language),
            Page::Gauge(gauge) => gauge.translate(language),
            Page::Files(files) if files.get_profiles().is_none() => {
                files.translate(language);
                files.set_profiles(profiles.len())?;
            }
            _ => {}
        }
        Ok(chosen)
    }

    /// Brings the glass in step. Call it at a steady pace: each call moves a long name on by a dot.
    pub fn show<B: Bus>(
        &mut self,
        display: &mut Display<B, Panel>,
        profiles: &[&str],
    ) -> Result<(), Error<B::Error>> {
        let name = |index: usize| profiles.get(index).copied().unwrap_or_default();
        match &mut self.page {
            Page::Boot(boot) => display.send(boot.changes()),
            Page::Status => display.send(self.status.changes()),
            Page::Settings => display.send(self.setup.changes()),
            Page::Gauge(gauge) => display.send(gauge.changes()),
            Page::Files(files) => {
                files.tick_profiles(files.get_profiles().map_or("", name));
                display.send(files.changes(name))
            }
        }
    }
}

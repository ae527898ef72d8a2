//! SPI with a select line.

use embedded_hal::digital::OutputPin;

use super::pin::drive;
use super::send_loop::{LONGEST_BURST, next_burst, pause_ns};
use super::{Error, HasSpi, Level, Select, Signal};
use crate::Panel;

/// 4-wire SPI: clock, data and chip select from an `SpiDevice`, and a select line (A0 or D/C).
///
/// Set the device to mode 0, most significant bit first, and no faster than
/// [`spi_clock_hz`](super::Interface::spi_clock_hz).
///
/// ```
/// # lcd_macros::panel!("st7565-128x64");
/// use embedded_hal::{delay::DelayNs, digital::OutputPin, spi::SpiDevice};
/// use lcd_runtime::{Display, bus::Spi};
///
/// fn start<O: OutputPin>(device: impl SpiDevice, a0: O, reset: O, delay: impl DelayNs) {
///     let bus = Spi::new(Panel, device, a0, delay).with_reset(reset);
///     Display::new(bus, Panel).send(INIT).unwrap();
/// }
/// # fn main() {}
/// ```
#[derive(Debug)]
pub struct Spi<P, S, O, D, R = O> {
    panel: P,
    device: S,
    select: O,
    delay: D,
    reset: Option<R>,
}

impl<P: Panel + HasSpi, S, O: OutputPin, D> Spi<P, S, O, D> {
    /// A bus with no reset pin.
    pub fn new(panel: P, device: S, select: O, delay: D) -> Self {
        Self { panel, device, select, delay, reset: None }
    }

    /// Adds the reset pin, which the init pulses low.
    pub fn with_reset<R: OutputPin<Error = O::Error>>(self, pin: R) -> Spi<P, S, O, D, R> {
        let Self { panel, device, select, delay, .. } = self;
        Spi { panel, device, select, delay, reset: Some(pin) }
    }
}

macro_rules! send_loop {
    ($($async:tt $await:tt)?) => {
        impl<P, S, O, D, R> Bus for Spi<P, S, O, D, R>
        where
            P: Panel,
            S: hal::spi::SpiDevice,
            O: OutputPin,
            D: hal::delay::DelayNs,
            R: OutputPin<Error = O::Error>,
        {
            type Error = Error<S::Error, O::Error>;

            $($async)? fn write(&mut self, select: Select, mut bytes: &[u8]) -> Result<(), Self::Error> {
                let pause = pause_ns(self.panel.interface(), select);
                drive(&mut self.select, self.panel.interface().level(select))?;
                while let Some(burst) = next_burst(&mut bytes, LONGEST_BURST, pause) {
                    self.device.write(burst)$(.$await)?.map_err(Error::Transfer)?;
                    if pause > 0 {
                        self.delay.delay_ns(pause)$(.$await)?;
                    }
                }
                Ok(())
            }

            repeat_in_chunks!($($async $await)?);
            wait_and_signal!($($async $await)?);
        }
    };
}

blocking_and_async!(send_loop);

//! I2C to a controller that speaks it itself.

use embedded_hal::digital::OutputPin;

use super::batch::Batch;
use super::pin::drive;
use super::send_loop::pause_ns;
use super::{Error, HasI2c, Level, NoPin, Select, Signal};
use crate::Panel;

/// I2C to an SSD1306 or SH1106, where a control byte takes the place of the select line.
///
/// Writes are gathered into transactions of up to 32 bytes. A character module with an I2C board
/// on its back needs [`Backpack`](super::Backpack) instead.
///
/// ```
/// # lcd_macros::panel!("ssd1306-128x64");
/// use embedded_hal::{delay::DelayNs, i2c};
/// use lcd_runtime::{Display, bus::I2c};
///
/// fn start(i2c: impl i2c::I2c, delay: impl DelayNs) {
///     let bus = I2c::new(Panel, i2c, 0x3C, delay);
///     Display::new(bus, Panel).send(INIT).unwrap();
/// }
/// # fn main() {}
/// ```
#[derive(Debug)]
pub struct I2c<P, I, D, R = NoPin> {
    panel: P,
    i2c: I,
    address: u8,
    delay: D,
    reset: Option<R>,
    batch: Batch,
}

impl<P: Panel + HasI2c, I, D> I2c<P, I, D> {
    /// A bus to the 7-bit `address`: `0x3C` or `0x3D`, which boards print as `0x78` and `0x7A`.
    pub fn new(panel: P, i2c: I, address: u8, delay: D) -> Self {
        Self { panel, i2c, address, delay, reset: None, batch: Batch::new() }
    }

    /// Adds the reset pin, which the init pulses low.
    pub fn with_reset<R: OutputPin>(self, pin: R) -> I2c<P, I, D, R> {
        let Self { panel, i2c, address, delay, batch, .. } = self;
        I2c { panel, i2c, address, delay, reset: Some(pin), batch }
    }
}

macro_rules! send_loop {
    ($($async:tt $await:tt)?) => {
        impl<P, I, D, R> Bus for I2c<P, I, D, R>
        where
            P: Panel,
            I: hal::i2c::I2c,
            D: hal::delay::DelayNs,
            R: OutputPin,
        {
            type Error = Error<I::Error, R::Error>;

            $($async)? fn write(&mut self, select: Select, bytes: &[u8]) -> Result<(), Self::Error> {
                let control = self.panel.interface().prefix(select);
                let pause = pause_ns(self.panel.interface(), select);
                for &byte in bytes {
                    if self.batch.first() != Some(control) {
                        self.flush()$(.$await)??;
                        self.batch.push(control);
                    }
                    self.batch.push(byte);
                    if self.batch.is_full() || pause > 0 {
                        self.flush()$(.$await)??;
                    }
                    if pause > 0 {
                        self.delay.delay_ns(pause)$(.$await)?;
                    }
                }
                Ok(())
            }

            wait_and_signal!($($async $await)?);

            $($async)? fn flush(&mut self) -> Result<(), Self::Error> {
                let Some(bytes) = self.batch.take() else { return Ok(()) };
                self.i2c.write(self.address, bytes)$(.$await)?.map_err(Error::Transfer)
            }
        }
    };
}

blocking_and_async!(send_loop);

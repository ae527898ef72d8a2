//! A 4-bit bus behind a PCF8574 or an MCP23008.

use super::batch::Batch;
use super::expander::{Expander, Masks};
use super::expander_chip::{ExpanderChip, Mcp23008, Pcf8574};
use super::send_loop::{pause_ns, saturating_ns};
use super::{Backlight, BackpackWiring, Error, HasBackpack, Select, Signal};
use crate::Panel;

/// A character module with an I2C board on its back, which has a PCF8574 or an MCP23008.
///
/// The time that I2C takes covers the controller's busy time, so the clock must be no faster than
/// [`i2c_clock_hz`](super::Interface::i2c_clock_hz). About eight characters share a transaction.
///
/// ```
/// # lcd_macros::panel!({ extends = "hd44780-16x2", bus = "backpack" });
/// use embedded_hal::{delay::DelayNs, i2c};
/// use lcd_runtime::{Display, bus::Backpack};
///
/// fn start(i2c: impl i2c::I2c, delay: impl DelayNs) {
///     let bus = Backpack::new(Panel, i2c, 0x27, delay);
///     Display::new(bus, Panel).send(INIT).unwrap();
/// }
/// # fn main() {}
/// ```
#[derive(Debug)]
pub struct Backpack<P, I, D, X = Pcf8574> {
    panel: P,
    i2c: I,
    address: u8,
    delay: D,
    expander: Expander,
    batch: Batch,
    chip: X,
}

impl<P: Panel + HasBackpack, I, D> Backpack<P, I, D> {
    /// A bus to a PCF8574, with the common wiring and the backlight on.
    ///
    /// With no jumper closed, the 7-bit `address` is `0x27` on a PCF8574 and `0x3F` on a PCF8574A.
    pub fn new(panel: P, i2c: I, address: u8, delay: D) -> Self {
        let expander = Expander::new(BackpackWiring::Common.masks());
        Self { panel, i2c, address, delay, expander, batch: Batch::new(), chip: Pcf8574 }
    }

    /// Chooses another wiring.
    #[must_use]
    pub fn with_wiring(self, wiring: BackpackWiring) -> Self {
        Self { expander: Expander::new(wiring.masks()), ..self }
    }
}

impl<P: Panel + HasBackpack, I, D> Backpack<P, I, D, Mcp23008> {
    /// A bus to Adafruit's backpack, with the backlight on.
    ///
    /// With no jumper closed, the 7-bit `address` is `0x20`. GP1 is RS, GP2 is E, GP3-GP6 are
    /// DB4-DB7 and GP7 is the backlight. On a 40x4 module, GP0 drives the second enable line.
    pub fn new_mcp23008(panel: P, i2c: I, address: u8, delay: D) -> Self {
        let expander = Expander::new(Masks::ADAFRUIT);
        Self { panel, i2c, address, delay, expander, batch: Batch::new(), chip: Mcp23008::new() }
    }
}

impl<P: Panel, I, D, X: ExpanderChip> Backpack<P, I, D, X> {
    /// Switches the backlight at once.
    pub fn set_backlight(&mut self, backlight: Backlight) -> Result<(), Error<I::Error>>
    where
        I: embedded_hal::i2c::I2c,
        D: embedded_hal::delay::DelayNs,
    {
        self.queue_backlight(backlight);
        super::Bus::flush(self)
    }

    /// As [`set_backlight`](Self::set_backlight), on an async bus.
    #[cfg(feature = "async")]
    pub async fn set_backlight_async(&mut self, backlight: Backlight) -> Result<(), Error<I::Error>>
    where
        I: embedded_hal_async::i2c::I2c,
        D: embedded_hal_async::delay::DelayNs,
    {
        self.queue_backlight(backlight);
        super::AsyncBus::flush(self).await
    }

    fn queue_backlight(&mut self, backlight: Backlight) {
        self.expander.set_backlight(backlight);
        let outputs = self.expander.rest(self.panel.interface());
        self.queue(outputs);
    }

    #[inline(always)] // So that a PCF8574 pays for no more than the push.
    fn queue(&mut self, outputs: u8) {
        if let (Some(register), None) = (X::OUTPUT_REGISTER, self.batch.first()) {
            self.batch.push(register);
        }
        self.batch.push(outputs);
    }
}

macro_rules! send_loop {
    ($($async:tt $await:tt)?) => {
        $($async)? fn send_nibbles<P: Panel, I: hal::i2c::I2c, D: hal::delay::DelayNs, X: ExpanderChip>(
            bus: &mut Backpack<P, I, D, X>,
            select: Select,
            nibbles: &[u8],
        ) -> Result<(), Error<I::Error>> {
            let panel = bus.panel;
            for &nibble in nibbles {
                let mut strobed = false;
                while let Some(outputs) = bus.expander.next(panel.interface(), select, nibble, &mut strobed) {
                    bus.queue(outputs);
                    if bus.batch.is_full() {
                        bus.flush()$(.$await)??;
                    }
                }
            }
            bus.expander.owed_ns = pause_ns(panel.interface(), select);
            Ok(())
        }

        impl<P: Panel, I: hal::i2c::I2c, D: hal::delay::DelayNs, X: ExpanderChip> Bus for Backpack<P, I, D, X> {
            type Error = Error<I::Error>;

            $($async)? fn write(&mut self, select: Select, bytes: &[u8]) -> Result<(), Self::Error> {
                for &byte in bytes {
                    send_nibbles(self, select, &[byte >> 4, byte])$(.$await)??;
                }
                Ok(())
            }

            $($async)? fn wait_us(&mut self, micros: u32) -> Result<(), Self::Error> {
                if self.expander.outputs.is_none() {
                    // E may be high. It must fall before the wait, as that starts an instruction.
                    let outputs = self.expander.rest(self.panel.interface());
                    self.queue(outputs);
                }
                self.flush()$(.$await)??;
                self.delay.delay_us(micros)$(.$await)?;
                self.expander.owed_ns = self.expander.owed_ns.saturating_sub(saturating_ns(micros));
                Ok(())
            }

            $($async)? fn signal(&mut self, signal: Signal) -> Result<(), Self::Error> {
                match signal {
                    Signal::Nibble(nibble) => {
                        // Only an init has lone nibbles, and it must mend a board that lost power.
                        self.chip.forget_settings();
                        send_nibbles(self, Select::Command, &[nibble])$(.$await)??;
                    }
                    Signal::Chips(chips) => self.expander.address(self.panel.interface(), chips),
                    Signal::Poll => {
                        self.flush()$(.$await)??;
                        self.delay.delay_ns(self.panel.interface().longest_wait_ns())$(.$await)?;
                    }
                    Signal::Reset => {}
                }
                Ok(())
            }

            $($async)? fn flush(&mut self) -> Result<(), Self::Error> {
                let Some(bytes) = self.batch.take() else { return Ok(()) };
                // The outputs stay unknown unless the whole transaction gets through.
                let outputs = self.expander.outputs.take();
                for setting in self.chip.missing_settings() {
                    // A copy, as the DMA of some HALs cannot read flash.
                    self.i2c.write(self.address, &{ *setting })$(.$await)?.map_err(Error::Transfer)?;
                }
                self.chip.settings_sent();
                self.i2c.write(self.address, bytes)$(.$await)?.map_err(Error::Transfer)?;
                self.expander.outputs = outputs;
                Ok(())
            }
        }
    };
}

blocking_and_async!(send_loop);

//! Pins and a delay on the GPIO registers, for both generations of `embedded-hal`.

use core::convert::Infallible;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{ErrorType, OutputPin};
use embedded_hal_02::blocking::delay::{DelayMs, DelayUs};

use crate::register::{Register, store};
use crate::wire::note;

/// An output, by its bit in the port.
pub struct Pin(u32);

impl Pin {
    /// Pin `number` of the port.
    pub const fn new(number: u8) -> Self {
        Self(1 << number)
    }
}

impl ErrorType for Pin {
    type Error = Infallible;
}

impl OutputPin for Pin {
    #[inline]
    fn set_low(&mut self) -> Result<(), Infallible> {
        note("low", self.0);
        store(Register::Clear, self.0);
        Ok(())
    }

    #[inline]
    fn set_high(&mut self) -> Result<(), Infallible> {
        note("high", self.0);
        store(Register::Set, self.0);
        Ok(())
    }
}

impl embedded_hal_02::digital::v2::OutputPin for Pin {
    type Error = Infallible;

    #[inline]
    fn set_low(&mut self) -> Result<(), Infallible> {
        OutputPin::set_low(self)
    }

    #[inline]
    fn set_high(&mut self) -> Result<(), Infallible> {
        OutputPin::set_high(self)
    }
}

/// A delay of any length is one store.
pub struct Delay;

impl DelayNs for Delay {
    #[inline]
    fn delay_ns(&mut self, nanos: u32) {
        note("ns", nanos);
        store(Register::Delay, nanos);
    }

    #[inline]
    fn delay_us(&mut self, micros: u32) {
        note("us", micros);
        store(Register::Delay, micros);
    }

    #[inline]
    fn delay_ms(&mut self, millis: u32) {
        note("ms", millis);
        store(Register::Delay, millis);
    }
}

impl DelayUs<u16> for Delay {
    #[inline]
    fn delay_us(&mut self, micros: u16) {
        DelayNs::delay_us(self, micros.into());
    }
}

impl DelayMs<u8> for Delay {
    #[inline]
    fn delay_ms(&mut self, millis: u8) {
        DelayNs::delay_ms(self, millis.into());
    }
}

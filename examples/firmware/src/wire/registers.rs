//! The benchmarks' bus: one volatile store for a byte, one for the select line, one for a delay.

use core::convert::Infallible;

use lcd_runtime::{Bus, Select, Signal};

use crate::register::{Register, store};

/// The display's bus.
pub struct Wire;

/// Only the bus that reports has a use for these.
#[inline(always)]
pub(crate) fn note(_event: &str, _number: u32) {}

/// Only the bus that reports marks where an update starts.
#[inline(always)]
pub fn mark_update() {}

impl Bus for Wire {
    type Error = Infallible;

    #[inline]
    fn write(&mut self, select: Select, bytes: &[u8]) -> Result<(), Infallible> {
        store(Register::Set, select as u32);
        bytes.iter().for_each(|&byte| store(Register::Out, byte.into()));
        Ok(())
    }

    #[inline]
    fn repeat(&mut self, byte: u8, count: usize) -> Result<(), Infallible> {
        store(Register::Set, Select::Data as u32);
        (0..count).for_each(|_| store(Register::Out, byte.into()));
        Ok(())
    }

    #[inline]
    fn wait_us(&mut self, micros: u32) -> Result<(), Infallible> {
        store(Register::Delay, micros);
        Ok(())
    }

    /// This bus has no reset pin, no status and one chip.
    #[inline]
    fn signal(&mut self, _: Signal) -> Result<(), Infallible> {
        Ok(())
    }
}

//! Bus cycles made by a memory controller.

use core::convert::Infallible;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;

use super::{Fault, Latest, Pace, Parallel, Target, Wires, pause};
use crate::Panel;
use crate::bus::pin::drive_if_wired;
use crate::bus::{HasMemoryMapped, Interface, Level, NoPin, Phases};

/// A module in the address space, behind an external memory controller such as an STM32's FMC.
///
/// Each call is one volatile access, which has ended when the call returns. Program the memory
/// controller with the set-up, strobe and hold times of [`Timing`](crate::bus::Timing); the bus
/// keeps the cycle and busy times.
pub trait Registers {
    /// Writes to the address that puts the select line at `select`. `chip` counts from 0.
    fn write(&mut self, chip: u8, select: Level, byte: u8);

    /// Reads from that address. Only a bus made [`with_polling`](Parallel::with_polling) calls it.
    fn read(&mut self, chip: u8, select: Level) -> u8;
}

/// The registers `M` and the reset pin `R` of a memory-mapped [`Parallel`] bus.
#[derive(Debug)]
pub struct Mapped<M, R = NoPin> {
    registers: M,
    reset: Option<R>,
    pace: Option<Pace>,
    latest: Latest,
}

impl<P: Panel + HasMemoryMapped, M: Registers, D> Parallel<P, Mapped<M>, D> {
    /// A memory-mapped bus that only writes, with no reset pin.
    pub fn new_mapped(panel: P, registers: M, delay: D) -> Self {
        Self::on(
            panel,
            Mapped { registers, reset: None, pace: None, latest: Latest::default() },
            delay,
        )
    }
}

impl<P, M, R, D> Parallel<P, Mapped<M, R>, D> {
    /// Polls the status, if the controller has one to poll.
    #[must_use]
    pub fn with_polling(mut self) -> Self {
        self.wires.pace = Some(Pace::default());
        self
    }

    /// Adds the reset pin, which the init pulses low.
    pub fn with_reset<O: OutputPin>(self, pin: O) -> Parallel<P, Mapped<M, O>, D> {
        self.rewire(|Mapped { registers, pace, latest, .. }| Mapped {
            registers,
            reset: Some(pin),
            pace,
            latest,
        })
    }
}

impl<M: Registers, R: OutputPin> Wires for Mapped<M, R> {
    type TransferError = Infallible;
    type PinError = R::Error;
    const IS_FOUR_BIT: bool = false;

    #[inline(always)]
    fn pace(&mut self) -> Option<&mut Pace> {
        self.pace.as_mut()
    }

    fn latest(&mut self) -> &mut Latest {
        &mut self.latest
    }

    fn wired_chips(&self) -> u8 {
        u8::MAX
    }

    fn end_strobes(&mut self, _: &Interface) -> Result<(), Fault<Self>> {
        Ok(())
    }

    fn deselect(&mut self, _: &Interface) -> Result<(), Fault<Self>> {
        Ok(())
    }

    fn set_reset(&mut self, level: Level) -> Result<bool, Fault<Self>> {
        drive_if_wired(&mut self.reset, level).map(|()| self.reset.is_some())
    }

    #[inline(always)]
    fn write_cycle(
        &mut self,
        interface: &Interface,
        delay: &mut impl DelayNs,
        Target { chips, select }: Target,
        bits: u8,
    ) -> Result<(), Fault<Self>> {
        for chip in 0..interface.chips() {
            if chips.unbounded_shr(chip.into()) & 1 != 0 {
                self.registers.write(chip, select, bits);
                pause(delay, Phases::write(&interface.timing()).recovery);
            }
        }
        Ok(())
    }

    #[inline(always)]
    fn read(
        &mut self,
        interface: &Interface,
        delay: &mut impl DelayNs,
        Target { chips, select }: Target,
    ) -> Result<u8, Fault<Self>> {
        let value = self.registers.read(chips.trailing_zeros() as u8, select);
        pause(delay, Phases::read(&interface.timing()).recovery);
        Ok(value)
    }
}

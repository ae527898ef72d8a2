//! The data lines of a parallel bus.

use embedded_hal::digital::{InputPin, OutputPin};

use super::pace::Pace;

/// The data lines, as outputs.
///
/// An array of pins is a port, lowest bit first: DB0-DB7, or DB4-DB7 on a 4-bit bus. Implement the
/// trait yourself to set all the lines with one register write.
pub trait Port<const LINES: usize = 8> {
    /// What the hardware reports when it fails.
    type Error;

    /// Drives the lines with the low `LINES` bits of `bits`, also if they were released.
    fn write(&mut self, bits: u8) -> Result<(), Self::Error>;
}

/// Data lines that can be read too, so that the bus can poll the controller's status.
///
/// `embedded-hal` has no trait for a pin that changes direction. Implement this one on your HAL's
/// flexible pins or port registers, or use [`OpenDrain`].
pub trait ReadPort<const LINES: usize = 8>: Port<LINES> {
    /// Stops driving the lines, until the next write.
    fn release(&mut self) -> Result<(), Self::Error>;

    /// Samples the released lines into the low `LINES` bits.
    fn read(&mut self) -> Result<u8, Self::Error>;
}

impl<O: OutputPin, const LINES: usize> Port<LINES> for [O; LINES] {
    type Error = O::Error;

    fn write(&mut self, mut bits: u8) -> Result<(), O::Error> {
        // Four to a pass, because a loop costs nearly as much for each pin as setting it does.
        let (fours, rest) = self.as_chunks_mut();
        for [first, second, third, fourth] in fours {
            first.set_state((bits & 1 != 0).into())?;
            second.set_state((bits & 2 != 0).into())?;
            third.set_state((bits & 4 != 0).into())?;
            fourth.set_state((bits & 8 != 0).into())?;
            bits >>= 4;
        }
        for pin in rest {
            pin.set_state((bits & 1 != 0).into())?;
            bits >>= 1;
        }
        Ok(())
    }
}

impl<T: Port<LINES>, const LINES: usize> Port<LINES> for &mut T {
    type Error = T::Error;

    fn write(&mut self, bits: u8) -> Result<(), T::Error> {
        T::write(self, bits)
    }
}

impl<T: ReadPort<LINES>, const LINES: usize> ReadPort<LINES> for &mut T {
    fn release(&mut self) -> Result<(), T::Error> {
        T::release(self)
    }

    fn read(&mut self) -> Result<u8, T::Error> {
        T::read(self)
    }
}

/// A readable port made of open-drain pins with pull-up resistors, lowest bit first.
///
/// It releases a line by setting it high, so push-pull pins would fight the controller.
#[derive(Debug)]
pub struct OpenDrain<O, const LINES: usize = 8>(pub [O; LINES]);

impl<O: OutputPin, const LINES: usize> Port<LINES> for OpenDrain<O, LINES> {
    type Error = O::Error;

    fn write(&mut self, bits: u8) -> Result<(), O::Error> {
        self.0.write(bits)
    }
}

impl<O: OutputPin + InputPin, const LINES: usize> ReadPort<LINES> for OpenDrain<O, LINES> {
    fn release(&mut self) -> Result<(), O::Error> {
        self.0.write(0xFF)
    }

    fn read(&mut self) -> Result<u8, O::Error> {
        self.0.iter_mut().try_rfold(0, |bits, pin| Ok(bits << 1 | u8::from(pin.is_high()?)))
    }
}

/// A port whose bus polls the status; made by [`with_read`](super::Parallel::with_read).
#[derive(Debug)]
pub struct ReadBack<T> {
    port: T,
    pace: Pace,
}

impl<T> ReadBack<T> {
    pub(super) fn new(port: T) -> Self {
        Self { port, pace: Pace::default() }
    }
}

/// A port, and in its type whether it is read: a write-only bus then holds no polling code,
/// and none of its state.
pub trait DataLines<const LINES: usize> {
    type Error;
    const IS_READ: bool;

    fn pace(&mut self) -> Option<&mut Pace>;
    fn drive(&mut self, bits: u8) -> Result<(), Self::Error>;
    fn release(&mut self) -> Result<(), Self::Error>;
    /// The levels on the lines, if they can be read.
    fn sample(&mut self) -> Result<Option<u8>, Self::Error>;
}

impl<T: Port<LINES>, const LINES: usize> DataLines<LINES> for T {
    type Error = T::Error;
    const IS_READ: bool = false;

    fn pace(&mut self) -> Option<&mut Pace> {
        None
    }

    fn drive(&mut self, bits: u8) -> Result<(), T::Error> {
        self.write(bits)
    }

    fn release(&mut self) -> Result<(), T::Error> {
        Ok(())
    }

    fn sample(&mut self) -> Result<Option<u8>, T::Error> {
        Ok(None)
    }
}

impl<T: ReadPort<LINES>, const LINES: usize> DataLines<LINES> for ReadBack<T> {
    type Error = T::Error;
    const IS_READ: bool = true;

    fn pace(&mut self) -> Option<&mut Pace> {
        Some(&mut self.pace)
    }

    fn drive(&mut self, bits: u8) -> Result<(), T::Error> {
        self.port.write(bits)
    }

    fn release(&mut self) -> Result<(), T::Error> {
        ReadPort::release(&mut self.port)
    }

    fn sample(&mut self) -> Result<Option<u8>, T::Error> {
        self.port.read().map(Some)
    }
}

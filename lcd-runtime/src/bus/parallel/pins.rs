//! Bus cycles made with GPIO pins.

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;

use super::chip_pins::ChipPins;
use super::port::DataLines;
use super::{Fault, Latest, Pace, Parallel, Port, ReadBack, ReadPort, Target, Wires, pause};
use crate::Panel;
use crate::bus::pin::{drive, drive_if_wired};
use crate::bus::{ChipLines, Error, Has4Bit, Has6800, Has8080, Interface, Level, Phases};

/// The port `T` and the control pins `O` of a [`Parallel`] bus.
#[derive(Debug)]
pub struct Pins<T, O, const LINES: usize = 8> {
    data: T,
    control: Control<O, LINES>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Protocol {
    /// /WR and /RD are strobes, active low.
    Intel8080,
    /// E is the only strobe, active high, and R/W gives the direction.
    Motorola6800,
}

#[derive(Debug)]
struct Control<O, const LINES: usize> {
    protocol: Protocol,
    select: O,
    /// /WR or E.
    strobe: O,
    /// /RD or R/W.
    read: Option<O>,
    reset: Option<O>,
    chip_pins: ChipPins<O>,
    /// The chips whose chip select is active, or [`UNKNOWN`].
    selected: u8,
    latest: Latest,
}

/// No module has eight chips, so this differs from every mask that is asked for.
const UNKNOWN: u8 = u8::MAX;

impl<T, O, const LINES: usize> Pins<T, O, LINES> {
    fn new(panel: impl Panel, protocol: Protocol, data: T, select: O, strobe: O) -> Self {
        let control = Control {
            protocol,
            select,
            strobe,
            read: None,
            reset: None,
            chip_pins: ChipPins::new(panel.interface().chip_lines()),
            selected: UNKNOWN,
            latest: Latest::default(),
        };
        Self { data, control }
    }
}

impl<P: Panel, T: Port, O: OutputPin, D> Parallel<P, Pins<T, O>, D> {
    /// An 8080 bus: DB0-DB7, the select line (A0 or C/D) and /WR. Tie /RD high, or use
    /// [`with_read`](Self::with_read).
    pub fn new_8080(panel: P, data: T, select: O, write: O, delay: D) -> Self
    where
        P: Has8080,
    {
        Self::on(panel, Pins::new(panel, Protocol::Intel8080, data, select, write), delay)
    }

    /// An 8-bit 6800 bus: DB0-DB7, the select line (RS) and E. Tie R/W low, or use
    /// [`with_read`](Self::with_read).
    pub fn new_6800(panel: P, data: T, select: O, enable: O, delay: D) -> Self
    where
        P: Has6800,
    {
        Self::on(panel, Pins::new(panel, Protocol::Motorola6800, data, select, enable), delay)
    }
}

impl<P: Panel + Has4Bit, T: Port<4>, O: OutputPin, D> Parallel<P, Pins<T, O, 4>, D> {
    /// A 4-bit 6800 bus: DB4-DB7, the select line (RS) and E. Tie R/W low, or use
    /// [`with_read`](Self::with_read).
    pub fn new_4bit(panel: P, data: T, select: O, enable: O, delay: D) -> Self {
        Self::on(panel, Pins::new(panel, Protocol::Motorola6800, data, select, enable), delay)
    }
}

impl<P, T, O, D, const LINES: usize> Parallel<P, Pins<T, O, LINES>, D> {
    /// Adds /RD or R/W. The bus then polls the status, if the controller has one to poll.
    ///
    /// A 5 V module drives 5 V onto the data lines while it is read.
    pub fn with_read(self, pin: O) -> Parallel<P, Pins<ReadBack<T>, O, LINES>, D>
    where
        T: ReadPort<LINES>,
    {
        self.rewire(|Pins { data, control }| Pins {
            data: ReadBack::new(data),
            control: Control { read: Some(pin), ..control },
        })
    }

    /// Adds the reset pin, which the init pulses low.
    #[must_use]
    pub fn with_reset(mut self, pin: O) -> Self {
        self.wires.control.reset = Some(pin);
        self
    }

    /// Adds a chip select for each chip, leftmost chip first. They are idle between sends, so other
    /// devices can share the data lines. A lone chip's select may be tied active instead.
    #[must_use]
    pub fn with_chip_selects<const CHIPS: usize>(mut self, pins: [O; CHIPS]) -> Self {
        const { assert!(CHIPS <= 3, "a module has at most three chip selects") };
        self.wires.control.chip_pins.wire_selects(pins.into_iter());
        self
    }

    /// Adds E2, which drives the lower two rows of a 40x4 module.
    #[must_use]
    pub fn with_second_enable(mut self, pin: O) -> Self {
        self.wires.control.chip_pins.wire_second_enable(pin);
        self
    }
}

impl<O: OutputPin, const LINES: usize> Control<O, LINES> {
    #[inline(always)]
    fn is_8080(&self) -> bool {
        LINES == 8 && self.protocol == Protocol::Intel8080
    }

    #[inline(always)]
    fn choose<E>(&mut self, interface: &Interface, chips: u8) -> Result<(), Error<E, O::Error>> {
        let ChipLines::Selects(active) = interface.chip_lines() else { return Ok(()) };
        if self.selected != chips {
            self.selected = UNKNOWN;
            let mut rest = chips;
            for pin in self.chip_pins.selects().iter_mut().take(interface.chips().into()) {
                drive(pin, if rest & 1 != 0 { active } else { !active })?;
                rest >>= 1;
            }
            self.selected = chips;
        }
        Ok(())
    }

    /// Drives /WR or E; `level` is as for E, and so high for active.
    #[inline(always)]
    fn set_strobe<E>(
        &mut self,
        interface: &Interface,
        chips: u8,
        level: Level,
    ) -> Result<(), Error<E, O::Error>> {
        let level = if self.is_8080() { !level } else { level };
        let two_enables = interface.chip_lines() == ChipLines::Enables && interface.chips() > 1;
        if !two_enables || chips & 1 != 0 {
            drive(&mut self.strobe, level)?;
        }
        if two_enables
            && chips & 2 != 0
            && let Some(pin) = self.chip_pins.second_enable()
        {
            drive(pin, level)?;
        }
        Ok(())
    }
}

impl<T: DataLines<LINES>, O: OutputPin, const LINES: usize> Pins<T, O, LINES> {
    /// Puts `bits` on the data lines and strobes them in, once the control lines are set.
    #[inline(always)] // A call for each nibble would take another frame of stack.
    fn strobe(
        &mut self,
        interface: &Interface,
        delay: &mut impl DelayNs,
        chips: u8,
        bits: u8,
    ) -> Result<(), Fault<Self>> {
        let phases = Phases::write(&interface.timing());
        self.data.drive(bits).map_err(Error::Transfer)?;
        pause(delay, phases.setup);
        self.control.set_strobe(interface, chips, Level::High)?;
        pause(delay, phases.strobe);
        self.control.set_strobe(interface, chips, Level::Low)?;
        pause(delay, phases.recovery);
        Ok(())
    }
}

impl<T: DataLines<LINES>, O: OutputPin, const LINES: usize> Wires for Pins<T, O, LINES> {
    type TransferError = T::Error;
    type PinError = O::Error;
    const IS_FOUR_BIT: bool = LINES == 4;

    #[inline(always)]
    fn pace(&mut self) -> Option<&mut Pace> {
        self.data.pace()
    }

    fn latest(&mut self) -> &mut Latest {
        &mut self.control.latest
    }

    fn wired_chips(&self) -> u8 {
        self.control.chip_pins.wired_chips()
    }

    #[inline(always)]
    fn end_strobes(&mut self, interface: &Interface) -> Result<(), Fault<Self>> {
        self.control.set_strobe(interface, u8::MAX, Level::Low)?;
        if T::IS_READ && self.control.is_8080() {
            drive_if_wired(&mut self.control.read, Level::High)?;
        }
        Ok(())
    }

    #[inline(always)]
    fn deselect(&mut self, interface: &Interface) -> Result<(), Fault<Self>> {
        self.control.choose(interface, 0)
    }

    #[inline(always)]
    fn set_reset(&mut self, level: Level) -> Result<bool, Fault<Self>> {
        drive_if_wired(&mut self.control.reset, level).map(|()| self.control.reset.is_some())
    }

    #[inline(always)]
    fn write(
        &mut self,
        interface: &Interface,
        delay: &mut impl DelayNs,
        target: Target,
        byte: u8,
    ) -> Result<(), Fault<Self>> {
        if !Self::IS_FOUR_BIT {
            return self.write_cycle(interface, delay, target, byte);
        }
        self.write_cycle(interface, delay, target, byte >> 4)?;
        // Or the optimiser copies the pins to the stack for the second nibble, which gains nothing.
        core::hint::black_box(self).strobe(interface, delay, target.chips, byte & 0x0F)
    }

    #[inline(always)]
    fn write_cycle(
        &mut self,
        interface: &Interface,
        delay: &mut impl DelayNs,
        Target { chips, select }: Target,
        bits: u8,
    ) -> Result<(), Fault<Self>> {
        let control = &mut self.control;
        control.choose(interface, chips)?;
        drive(&mut control.select, select)?;
        if T::IS_READ && !control.is_8080() {
            drive_if_wired(&mut control.read, Level::Low)?;
        }
        self.strobe(interface, delay, chips, bits)
    }

    #[inline(always)]
    fn read(
        &mut self,
        interface: &Interface,
        delay: &mut impl DelayNs,
        Target { chips, select }: Target,
    ) -> Result<u8, Fault<Self>> {
        let (control, phases) = (&mut self.control, Phases::read(&interface.timing()));
        let set_strobe = |control: &mut Control<O, LINES>, level: Level| match control.is_8080() {
            true => drive_if_wired(&mut control.read, !level),
            false => control.set_strobe(interface, chips, level),
        };
        self.data.release().map_err(Error::Transfer)?;
        control.choose(interface, chips)?;
        drive(&mut control.select, select)?;
        if !control.is_8080() {
            drive_if_wired(&mut control.read, Level::High)?;
        }
        pause(delay, phases.setup);
        set_strobe(control, Level::High)?;
        pause(delay, phases.strobe);
        let bits = self.data.sample().map_err(Error::Transfer)?;
        set_strobe(control, Level::Low)?;
        pause(delay, phases.recovery);
        Ok(bits.unwrap_or_default())
    }
}

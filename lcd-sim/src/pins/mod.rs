//! Simulated pins, SPI, I2C and a delay, wired to a model and run on a virtual clock.
//!
//! A [`Bench`] hands out parts that implement the `embedded-hal` traits, blocking and async, so any
//! driver can run on it. Only delays and serial transfers take time: the processor is infinitely
//! fast, which is the worst case for timing. Each edge is checked against the module's figures, and
//! what breaks them joins the model's [violations](crate::Simulator::violations).

mod gpio;
mod i2c;
mod mcp23008;
mod spi;
mod strobes;
mod vcd;
mod wires;

use std::cell::RefCell;
use std::fmt;
use std::rc::Rc;
use std::time::Duration;

use lcd_runtime::Panel;
use lcd_runtime::bus::{Interface, Level};

pub use gpio::{Delay, Pin, Port, Registers};
pub use i2c::I2c;
pub use spi::{SpiBus, SpiDevice};
use wires::Wires;

use crate::Simulator;

/// A pin of the module.
///
/// A line that no part is made for is tied so that it does no harm: /RD and reset high, R/W low,
/// and a lone chip selected.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Line {
    /// The reset pin, active low.
    Reset,
    /// The chip select of chip 0, 1 or 2, active at the module's level.
    ChipSelect(u8),
    /// The chip select of the ST7920's serial bus, active high.
    SerialSelect,
    /// RS, A0, C/D or D/C.
    Select,
    /// /WR of an 8080 bus.
    Write,
    /// /RD of an 8080 bus.
    Read,
    /// R/W of a 6800 bus.
    ReadWrite,
    /// E of a 6800 bus: 0, or 1 for the second chip of a 40x4 module.
    Enable(u8),
    /// DB0 to DB7.
    Data(u8),
    /// SCK or SCL.
    Clock,
    /// MOSI or SDA.
    SerialData,
    /// The switch of the backlight.
    Backlight,
}

impl Line {
    /// What P0 to P7 drive on most PCF8574 backpacks.
    pub const COMMON_BACKPACK: [Self; 8] = [
        Self::Select,
        Self::ReadWrite,
        Self::Enable(0),
        Self::Backlight,
        Self::Data(4),
        Self::Data(5),
        Self::Data(6),
        Self::Data(7),
    ];
}

/// The error of every simulated part.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Fault {
    /// The failure that [`Bench::fail_after`] asked for.
    Injected,
    /// No device has that I2C address.
    NoAcknowledge,
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Injected => "an injected failure",
            Self::NoAcknowledge => "no device has that I2C address",
        })
    }
}

impl std::error::Error for Fault {}

type Shared = Rc<RefCell<Wires>>;

/// A module that has just been powered on, and the parts to wire it up with.
///
/// Pins start at their idle levels, and the data lines undriven.
#[derive(Debug)]
pub struct Bench {
    wires: Shared,
}

impl Bench {
    /// Sets up the module of a generated `Panel`.
    ///
    /// # Panics
    ///
    /// As [`Simulator::new`].
    #[track_caller]
    pub fn new(panel: impl Panel) -> Self {
        Self::with_figures(Simulator::new(panel), panel.interface())
    }

    /// Takes only limits from `figures`. What the levels and the status mean is the model's affair.
    #[doc(hidden)]
    pub fn with_figures(simulator: Simulator, figures: &Interface) -> Self {
        Self { wires: Rc::new(RefCell::new(Wires::new(simulator, *figures))) }
    }

    /// A push-pull output.
    ///
    /// # Panics
    ///
    /// If the number in `line` is out of range.
    #[track_caller]
    pub fn pin(&self, line: Line) -> Pin {
        Pin::new(&self.wires, line, gpio::Output::PushPull)
    }

    /// An open-drain output with a pull-up, which can be read back.
    ///
    /// # Panics
    ///
    /// If the number in `line` is out of range.
    #[track_caller]
    pub fn open_drain_pin(&self, line: Line) -> Pin {
        Pin::new(&self.wires, line, gpio::Output::OpenDrain)
    }

    /// The data lines as one port that can change direction: DB0-DB7, or DB4-DB7 as a `Port<4>`.
    pub fn port(&self) -> Port {
        Port(self.wires.clone())
    }

    /// A memory controller that keeps the module's set-up and strobe times, and no others.
    pub fn registers(&self) -> Registers {
        Registers::new(&self.wires)
    }

    /// A delay that moves the virtual clock on. The async form yields once.
    pub fn delay(&self) -> Delay {
        Delay(self.wires.clone())
    }

    /// SPI with its own chip select, for use with a [`Line::Select`] pin.
    pub fn spi_device(&self, clock_hz: u32) -> SpiDevice {
        SpiDevice::new(&self.wires, clock_hz)
    }

    /// SPI to the ST7920's serial input, for use with a [`Line::SerialSelect`] pin.
    pub fn spi_bus(&self, clock_hz: u32) -> SpiBus {
        SpiBus::new(&self.wires, clock_hz)
    }

    /// I2C to a controller that takes control bytes, as the SSD1306 does.
    pub fn i2c(&self, address: u8, clock_hz: u32) -> I2c {
        I2c::new(&self.wires, address, clock_hz, i2c::Device::Controller)
    }

    /// I2C to a PCF8574 whose pins P0 to P7 drive `lines`, such as [`Line::COMMON_BACKPACK`].
    ///
    /// # Panics
    ///
    /// If the number in a line is out of range.
    #[track_caller]
    pub fn backpack(&self, address: u8, clock_hz: u32, lines: [Line; 8]) -> I2c {
        I2c::new(&self.wires, address, clock_hz, i2c::Device::Pcf8574(lines))
    }

    /// I2C to an MCP23008 that is wired as on Adafruit's backpack. On a module with two chips, GP0
    /// drives the second E.
    pub fn mcp23008(&self, address: u8, clock_hz: u32) -> I2c {
        I2c::new(&self.wires, address, clock_hz, i2c::Device::Mcp23008)
    }

    /// A copy of the model as it is now, with its glass and its violations.
    pub fn simulator(&self) -> Simulator {
        self.wires.borrow().simulator.clone()
    }

    /// The time since power-on.
    pub fn elapsed(&self) -> Duration {
        Duration::from_nanos(self.wires.borrow().now())
    }

    /// The level on a line.
    ///
    /// # Panics
    ///
    /// If the number in `line` is out of range.
    #[track_caller]
    pub fn level(&self, line: Line) -> Level {
        self.wires.borrow().level(line)
    }

    /// Lets `operations` more succeed, and fails the next one, once and with no effect.
    ///
    /// An operation is one call to a pin or port, or one byte on SPI or I2C.
    pub fn fail_after(&self, operations: usize) {
        let mut wires = self.wires.borrow_mut();
        wires.failing = wires.operations.checked_add(operations);
    }

    /// The number of operations so far.
    pub fn operation_count(&self) -> usize {
        self.wires.borrow().operations
    }

    /// Makes every read give `byte`, as a dead controller would; `None` mends it.
    pub fn stick_reads(&self, byte: Option<u8>) {
        self.wires.borrow_mut().stuck = byte;
    }

    /// Starts to record every edge, for [`to_vcd`](Self::to_vcd).
    pub fn record(&self) {
        self.wires.borrow_mut().start_recording();
    }

    /// The edges since [`record`](Self::record) as a VCD file, which GTKWave and PulseView open.
    pub fn to_vcd(&self) -> String {
        let wires = self.wires.borrow();
        vcd::write(wires.edges.as_deref().unwrap_or_default(), wires.now())
    }
}

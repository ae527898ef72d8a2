//! The wires between the microcontroller and the module.
//!
//! | Wiring | Make the bus with |
//! |---|---|
//! | 8080, 6800 or 4-bit parallel | `Parallel::new_8080`, `new_6800`, `new_4bit` |
//! | Parallel, behind a memory controller | `Parallel::new_mapped` |
//! | SPI with a select line | `Spi::new` |
//! | I2C to an OLED | `I2c::new` |
//! | I2C to a PCF8574 backpack | `Backpack::new` |
//! | I2C to an MCP23008 backpack | `Backpack::new_mcp23008` |
//! | The ST7920's serial bus | `Serial::new` |
//! | Any `display-interface` implementation | `DisplayInterface::new` |
//!
//! Each takes the generated `Panel` first, and does not compile for a module that lacks that bus.
//! Each is a [`Bus`] on `embedded-hal` parts and, with the `async` feature, an `AsyncBus` on
//! `embedded-hal-async` parts. To keep a pin or a peripheral, lend it with `&mut`.

mod markers;
mod phases;
mod traits;

pub use markers::{
    AnyPanel, Has4Bit, Has6800, Has8080, HasBackpack, HasDisplayInterface, HasI2c, HasMemoryMapped,
    HasSerial, HasSpi,
};
pub use phases::Phases;
#[cfg(feature = "async")]
pub use traits::AsyncBus;
pub use traits::Bus;

pub use crate::panel::{AutoModes, ChipLines, Interface, Level, SlowData, Status, Timing};
pub use crate::traffic::{Select, Signal};

#[cfg(feature = "hal")]
#[macro_use]
mod send_loop;

#[cfg(feature = "display-interface")]
mod adapter;
#[cfg(feature = "hal")]
mod backpack;
#[cfg(feature = "hal")]
mod batch;
#[cfg(feature = "hal")]
mod error;
#[cfg(feature = "hal")]
mod expander;
#[cfg(feature = "hal")]
mod expander_chip;
#[cfg(feature = "hal")]
mod i2c;
#[cfg(feature = "hal")]
mod parallel;
#[cfg(feature = "hal")]
mod pin;
#[cfg(feature = "hal")]
mod serial;
#[cfg(feature = "hal")]
mod spi;

#[cfg(feature = "display-interface")]
pub use adapter::DisplayInterface;
#[cfg(feature = "hal")]
pub use {
    backpack::Backpack,
    error::Error,
    expander::{Backlight, BackpackWiring},
    expander_chip::Mcp23008,
    i2c::I2c,
    parallel::{Mapped, OpenDrain, Parallel, Pins, Port, ReadBack, ReadPort, Registers},
    pin::NoPin,
    serial::Serial,
    spi::Spi,
};

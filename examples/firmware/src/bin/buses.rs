//! Links every blocking bus, so that its code can be searched for panics and slow arithmetic.
//!
//! The optimiser sees neither the module's figures nor what the hardware answers, and so keeps
//! every path.
#![no_std]
#![no_main]

use core::hint::black_box;

use display_interface::{DataFormat, DisplayError, WriteOnlyDataCommand};
use embedded_hal::{delay, digital, i2c, spi};
use lcd_runtime::bus::{
    AnyPanel, Backlight, Backpack, DisplayInterface, I2c, Interface, Level, OpenDrain, Parallel,
    Registers, Serial, Spi,
};
use lcd_runtime::{Bus, Select, Signal};

lcd_firmware::entry!(main);

fn main() -> Result<(), ()> {
    let panel = AnyPanel(black_box(&const { Interface::new() }));
    let parallel = Parallel::new_8080(panel, OpenDrain([Part; 8]), Part, Part, Part);
    drive(parallel.with_read(Part).with_reset(Part).with_chip_selects([Part; 3]))?;
    drive(Parallel::new_6800(panel, [Part; 8], Part, Part, Part).with_second_enable(Part))?;
    drive(Parallel::new_4bit(panel, OpenDrain([Part; 4]), Part, Part, Part).with_read(Part))?;
    drive(Parallel::new_mapped(panel, Part, Part).with_polling().with_reset(Part))?;
    drive(Spi::new(panel, Part, Part, Part).with_reset(Part))?;
    drive(Serial::new(panel, Part, Part, Part).with_reset(Part))?;
    drive(I2c::new(panel, Part, 0x3C, Part).with_reset(Part))?;
    drive(DisplayInterface::new(panel, Part, Part).with_reset(Part))?;
    drive(Backpack::new_mcp23008(panel, Part, 0x20, Part))?;
    let mut backpack = Backpack::new(panel, Part, 0x27, Part);
    backpack.set_backlight(black_box(Backlight::Off)).map_err(drop)?;
    drive(backpack)
}

#[inline(never)]
fn drive(mut bus: impl Bus) -> Result<(), ()> {
    let bus = black_box(&mut bus);
    bus.signal(black_box(Signal::Reset)).map_err(drop)?;
    bus.wait_us(black_box(1)).map_err(drop)?;
    bus.write(black_box(Select::Command), black_box(&[1, 2][..])).map_err(drop)?;
    bus.repeat(black_box(0), black_box(40)).map_err(drop)?;
    bus.flush().map_err(drop)
}

/// Any part of a HAL.
#[derive(Clone, Copy)]
struct Part;

/// Succeeds, though the optimiser cannot tell.
fn outcome<E>(used: impl Sized) -> Result<(), E> {
    black_box(used);
    black_box(Ok(()))
}

impl delay::DelayNs for Part {
    fn delay_ns(&mut self, nanos: u32) {
        black_box(nanos);
    }
}

impl digital::ErrorType for Part {
    type Error = digital::ErrorKind;
}

impl digital::OutputPin for Part {
    fn set_low(&mut self) -> Result<(), Self::Error> {
        outcome(false)
    }

    fn set_high(&mut self) -> Result<(), Self::Error> {
        outcome(true)
    }
}

impl digital::InputPin for Part {
    fn is_high(&mut self) -> Result<bool, Self::Error> {
        black_box(Ok(false))
    }

    fn is_low(&mut self) -> Result<bool, Self::Error> {
        black_box(Ok(true))
    }
}

impl Registers for Part {
    fn write(&mut self, chip: u8, select: Level, byte: u8) {
        black_box((chip, select, byte));
    }

    fn read(&mut self, chip: u8, _: Level) -> u8 {
        black_box(chip)
    }
}

impl i2c::ErrorType for Part {
    type Error = i2c::ErrorKind;
}

impl i2c::I2c for Part {
    fn transaction(&mut self, _: u8, parts: &mut [i2c::Operation]) -> Result<(), Self::Error> {
        outcome(parts)
    }
}

impl spi::ErrorType for Part {
    type Error = spi::ErrorKind;
}

impl spi::SpiDevice for Part {
    fn transaction(&mut self, parts: &mut [spi::Operation<u8>]) -> Result<(), Self::Error> {
        outcome(parts)
    }
}

impl spi::SpiBus for Part {
    fn read(&mut self, read: &mut [u8]) -> Result<(), Self::Error> {
        outcome(read)
    }

    fn write(&mut self, write: &[u8]) -> Result<(), Self::Error> {
        outcome(write)
    }

    fn transfer(&mut self, read: &mut [u8], write: &[u8]) -> Result<(), Self::Error> {
        outcome((read, write))
    }

    fn transfer_in_place(&mut self, both: &mut [u8]) -> Result<(), Self::Error> {
        outcome(both)
    }

    fn flush(&mut self) -> Result<(), Self::Error> {
        outcome(())
    }
}

impl WriteOnlyDataCommand for Part {
    fn send_commands(&mut self, bytes: DataFormat<'_>) -> Result<(), DisplayError> {
        outcome(bytes)
    }

    fn send_data(&mut self, bytes: DataFormat<'_>) -> Result<(), DisplayError> {
        outcome(bytes)
    }
}

//! I2C, to a controller or to a port expander.

use embedded_hal::i2c::{self, NoAcknowledgeSource, Operation};
use lcd_runtime::Select;
use lcd_runtime::bus::Level;

use super::wires::{Wires, level_of, period_ns, violation, worst_order};
use super::{Fault, Line, Shared, mcp23008};
use crate::{pin_rules, rules};

/// An I2C bus with one device; see [`Bench::i2c`](super::Bench::i2c),
/// [`Bench::backpack`](super::Bench::backpack) and [`Bench::mcp23008`](super::Bench::mcp23008).
#[derive(Debug)]
pub struct I2c {
    wires: Shared,
    address: u8,
    clock_hz: u32,
    device: Device,
}

/// What answers to the address.
#[derive(Clone, Copy, Debug)]
pub(super) enum Device {
    Controller,
    /// With the lines that its pins drive.
    Pcf8574([Line; 8]),
    Mcp23008,
}

/// What a controller takes the next byte of a transaction for.
#[derive(Clone, Copy)]
enum Expecting {
    Control,
    One(Select),
    Stream(Select),
}

impl I2c {
    #[track_caller]
    pub(super) fn new(shared: &Shared, address: u8, clock_hz: u32, device: Device) -> Self {
        let mut wires = shared.borrow_mut();
        match device {
            Device::Controller => {}
            // It powers up with every pin high.
            Device::Pcf8574(lines) => {
                for line in lines {
                    wires.connect_at(line, Level::High);
                }
            }
            Device::Mcp23008 => mcp23008::connect(&mut wires),
        }
        for line in [Line::Clock, Line::SerialData] {
            wires.connect_at(line, Level::High);
        }
        Self { wires: shared.clone(), address, clock_hz, device }
    }

    /// Eight bits and the acknowledge.
    fn shift(&self, wires: &mut Wires, byte: u8, acknowledged: bool) -> Result<(), Fault> {
        wires.operate()?;
        wires.shift(u16::from(byte) << 1 | u16::from(!acknowledged), 9, period_ns(self.clock_hz));
        Ok(())
    }

    /// A start if SDA goes to low while the clock is high, or a stop if it goes to high.
    fn condition(&self, wires: &mut Wires, data: Level) {
        let period = period_ns(self.clock_hz);
        if wires.level(Line::SerialData) == data || data == Level::High {
            wires.set(Line::Clock, Level::Low);
            wires.set(Line::SerialData, !data);
        }
        wires.wait(period / 4);
        wires.set(Line::Clock, Level::High);
        wires.wait(period / 4);
        wires.set(Line::SerialData, data);
        wires.wait(period / 2);
    }

    fn run(
        &self,
        wires: &mut Wires,
        address: u8,
        operations: &mut [Operation<'_>],
    ) -> Result<(), Fault> {
        let mut reading = None;
        let mut expecting = Expecting::Control;
        let mut is_first_byte = true;
        for operation in operations {
            let is_read = matches!(operation, Operation::Read(_));
            if reading.replace(is_read) != Some(is_read) {
                self.condition(wires, Level::Low);
                self.shift(wires, address << 1 | u8::from(is_read), address == self.address)?;
                if address != self.address {
                    return Err(Fault::NoAcknowledge);
                }
                expecting = Expecting::Control;
                is_first_byte = true;
            }
            match operation {
                Operation::Write(bytes) => {
                    for &byte in *bytes {
                        self.shift(wires, byte, true)?;
                        match self.device {
                            Device::Controller => expecting = receive(wires, expecting, byte),
                            Device::Pcf8574(lines) => set_pcf8574(wires, lines, byte),
                            Device::Mcp23008 if is_first_byte => mcp23008::point(wires, byte),
                            Device::Mcp23008 => mcp23008::write(wires, byte),
                        }
                        is_first_byte = false;
                    }
                }
                Operation::Read(bytes) => {
                    for byte in bytes.iter_mut() {
                        *byte = self.read(wires);
                        self.shift(wires, *byte, true)?;
                    }
                }
            }
        }
        Ok(())
    }

    fn read(&self, wires: &mut Wires) -> u8 {
        let lines = match self.device {
            Device::Pcf8574(lines) => lines,
            Device::Mcp23008 => return mcp23008::read(wires),
            Device::Controller => {
                violation!(
                    wires,
                    rules::WRITE_ONLY_BUS,
                    "the controller is read over I2C",
                    "the answer is noise",
                    "only write"
                );
                return 0xFF;
            }
        };
        wires.sample();
        lines.iter().rfold(0, |byte, &line| byte << 1 | u8::from(wires.level(line) == Level::High))
    }
}

/// Bit 7 of a control byte says that another follows the next byte; bit 6 says data.
fn receive(wires: &mut Wires, expecting: Expecting, byte: u8) -> Expecting {
    match expecting {
        Expecting::Control => {
            if byte & 0x3F != 0 {
                violation!(
                    wires,
                    pin_rules::SERIAL_FRAMING,
                    "{byte:02X} stands where a control byte belongs",
                    "the byte is lost, and commands may be taken for data",
                    "begin each transaction with 00 for commands or 40 for data"
                );
            }
            let select = if byte & 0x40 == 0 { Select::Command } else { Select::Data };
            if byte & 0x80 == 0 { Expecting::Stream(select) } else { Expecting::One(select) }
        }
        Expecting::One(select) => {
            wires.latch(1, select, byte);
            Expecting::Control
        }
        Expecting::Stream(select) => {
            wires.latch(1, select, byte);
            expecting
        }
    }
}

fn set_pcf8574(wires: &mut Wires, lines: [Line; 8], byte: u8) {
    let mut pins: [_; 8] = std::array::from_fn(|pin| (lines[pin], byte >> pin & 1 == 1));
    pins.sort_by_key(|&(line, high)| worst_order(line, high));
    for (line, high) in pins {
        match line {
            // A high output is only a weak pull-up.
            Line::Data(bit) => wires.set_data(1 << bit, u8::from(!high) << bit, 0),
            _ => wires.set(line, level_of(high)),
        }
    }
}

impl i2c::Error for Fault {
    fn kind(&self) -> i2c::ErrorKind {
        match self {
            Self::Injected => i2c::ErrorKind::Other,
            Self::NoAcknowledge => i2c::ErrorKind::NoAcknowledge(NoAcknowledgeSource::Address),
        }
    }
}

impl i2c::ErrorType for I2c {
    type Error = Fault;
}

impl i2c::I2c for I2c {
    fn transaction(&mut self, address: u8, operations: &mut [Operation<'_>]) -> Result<(), Fault> {
        let wires = &mut *self.wires.borrow_mut();
        wires.check_clock("I2C", self.clock_hz, wires.figures.i2c_clock_hz());
        let result = self.run(wires, address, operations);
        self.condition(wires, Level::High);
        result
    }
}

impl embedded_hal_async::i2c::I2c for I2c {
    async fn transaction(
        &mut self,
        address: u8,
        operations: &mut [Operation<'_>],
    ) -> Result<(), Fault> {
        i2c::I2c::transaction(self, address, operations)
    }
}

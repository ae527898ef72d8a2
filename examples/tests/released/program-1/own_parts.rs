//! The traits that users implement, with only the methods that they have to.

use core::convert::Infallible;

use display_interface::{DataFormat, DisplayError, WriteOnlyDataCommand};
use lcd_runtime::bus::{DisplayInterface, Level, Parallel, Port, ReadPort, Registers};
use lcd_runtime::{AsyncBus, AsyncDisplay, Bus, Display, Select, Signal};
use lcd_sim::pins::{self, Bench, Delay, Line};
use lcd_sim::{Simulator, Transfer};

use crate::graphics::pg24064_t6963c::{DONE, INIT, Panel};
use crate::support::{block_on, glass_after, started};

fn expected() -> lcd_sim::Glass {
    let mut display = started(Panel, INIT);
    send!(display, DONE);
    display.into_bus().glass()
}

struct OwnBus(Simulator);

impl Bus for OwnBus {
    type Error = Infallible;

    fn write(&mut self, select: Select, bytes: &[u8]) -> Result<(), Infallible> {
        let transfer = match select {
            Select::Command => Transfer::Command,
            Select::Data => Transfer::Data,
        };
        self.0.extend(bytes.iter().copied().map(transfer));
        Ok(())
    }

    fn wait_us(&mut self, micros: u32) -> Result<(), Infallible> {
        self.0.apply(Transfer::Wait(micros));
        Ok(())
    }

    fn signal(&mut self, signal: Signal) -> Result<(), Infallible> {
        self.0.extend(match signal {
            Signal::Reset => Some(Transfer::Reset),
            Signal::Poll => Some(Transfer::Poll),
            Signal::Nibble(nibble) => Some(Transfer::Nibble(nibble)),
            Signal::Chips(mask) => Some(Transfer::Chips(mask)),
            _ => None,
        });
        Ok(())
    }
}

/// It also overrides the methods that have a default.
struct OwnAsyncBus<'a>(&'a mut dyn Bus<Error = Infallible>);

impl AsyncBus for OwnAsyncBus<'_> {
    type Error = Infallible;

    async fn write(&mut self, select: Select, bytes: &[u8]) -> Result<(), Infallible> {
        self.0.write(select, bytes)
    }

    async fn repeat(&mut self, byte: u8, count: usize) -> Result<(), Infallible> {
        self.0.repeat(byte, count)
    }

    async fn wait_us(&mut self, micros: u32) -> Result<(), Infallible> {
        self.0.wait_us(micros)
    }

    async fn signal(&mut self, signal: Signal) -> Result<(), Infallible> {
        self.0.signal(signal)
    }

    async fn flush(&mut self) -> Result<(), Infallible> {
        self.0.flush()
    }
}

/// A module that is not plugged in.
struct Unplugged;

impl AsyncBus for Unplugged {
    type Error = ();

    async fn write(&mut self, _: Select, _: &[u8]) -> Result<(), ()> {
        Err(())
    }

    async fn wait_us(&mut self, _: u32) -> Result<(), ()> {
        Ok(())
    }

    async fn signal(&mut self, _: Signal) -> Result<(), ()> {
        Ok(())
    }
}

#[test]
fn own_buses_carry_a_screen() {
    let mut bus = OwnBus(Simulator::new(Panel));
    send!(Display::new(&mut bus, Panel), INIT);
    block_on(AsyncDisplay::new(&mut OwnAsyncBus(&mut bus), Panel).send(DONE)).unwrap();
    assert_eq!(bus.0.glass(), expected());
    let result = block_on(AsyncDisplay::new(Unplugged, Panel).send(INIT));
    assert_eq!(result, Err(lcd_runtime::Error::Bus(())));
}

struct OwnPort<'a>(&'a mut dyn ReadPort<8, Error = pins::Fault>);

impl Port for OwnPort<'_> {
    type Error = pins::Fault;

    fn write(&mut self, bits: u8) -> Result<(), Self::Error> {
        self.0.write(bits)
    }
}

impl ReadPort for OwnPort<'_> {
    fn release(&mut self) -> Result<(), Self::Error> {
        self.0.release()
    }

    fn read(&mut self) -> Result<u8, Self::Error> {
        self.0.read()
    }
}

#[test]
fn an_own_port_carries_a_screen() {
    let bench = Bench::new(Panel);
    let mut lines = bench.port();
    let mut port = OwnPort(&mut lines);
    let [select, write, read] = [Line::Select, Line::Write, Line::Read].map(|line| bench.pin(line));
    let bus = Parallel::new_8080(Panel, &mut port, select, write, bench.delay()).with_read(read);
    assert_eq!(glass_after(bus, Panel, [INIT, DONE], || bench.simulator()), expected());
}

struct OwnRegisters(Box<dyn Registers>);

impl Registers for OwnRegisters {
    fn write(&mut self, chip: u8, select: Level, byte: u8) {
        self.0.write(chip, select, byte);
    }

    fn read(&mut self, chip: u8, select: Level) -> u8 {
        self.0.read(chip, select)
    }
}

#[test]
fn own_registers_carry_a_screen() {
    let bench = Bench::new(Panel);
    let registers = OwnRegisters(Box::new(bench.registers()));
    let bus = Parallel::new_mapped(Panel, registers, bench.delay()).with_polling();
    assert_eq!(glass_after(bus, Panel, [INIT, DONE], || bench.simulator()), expected());
}

struct OwnInterface(pins::Registers);

impl OwnInterface {
    fn send(&mut self, select: Level, format: DataFormat<'_>) -> Result<(), DisplayError> {
        let bytes = match format {
            DataFormat::U8(bytes) => bytes.to_vec(),
            DataFormat::U8Iter(bytes) => bytes.collect(),
            _ => return Err(DisplayError::DataFormatNotImplemented),
        };
        bytes.into_iter().for_each(|byte| self.0.write(0, select, byte));
        Ok(())
    }
}

impl WriteOnlyDataCommand for OwnInterface {
    fn send_commands(&mut self, format: DataFormat<'_>) -> Result<(), DisplayError> {
        self.send(Level::Low, format)
    }

    fn send_data(&mut self, format: DataFormat<'_>) -> Result<(), DisplayError> {
        self.send(Level::High, format)
    }
}

#[test]
fn a_display_interface_carries_a_screen() {
    use crate::graphics::pe12864::{DONE, INIT, Panel};

    let bench = Bench::new(Panel);
    let bus: DisplayInterface<Panel, OwnInterface, Delay> =
        DisplayInterface::new(Panel, OwnInterface(bench.registers()), bench.delay());
    let bus = bus.with_reset(bench.pin(Line::Reset));
    let glass = glass_after(bus, Panel, [INIT, DONE], || bench.simulator());
    glass.assert_picture((1, 1), &["###"]);
}

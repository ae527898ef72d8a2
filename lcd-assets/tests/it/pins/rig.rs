//! Wires any module to a bench, in each way that its bus allows.

use display_interface::{
    AsyncWriteOnlyDataCommand, DataFormat, DisplayError, WriteOnlyDataCommand,
};
use display_interface_i2c::I2CInterface;
use display_interface_spi::SPIInterface;
use embedded_hal::delay::DelayNs;
use lcd_runtime::bus::{
    self, AnyPanel, Backpack, ChipLines, I2c, Interface, Level, OpenDrain, Parallel, Phases, Pins,
    Registers as _, Serial, Spi,
};
use lcd_sim::pins::{Bench, Delay, Line, Pin, Registers};
use lcd_target::BusKind;

use super::send::{Sender, sender};

/// How the host is attached.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Attachment {
    /// A pin for each line, or a serial peripheral.
    Plain,
    /// A port that can be read.
    PolledPort,
    PolledOpenDrain,
    Mapped,
    PolledMapped,
    DisplayInterface,
    /// A backpack with this chip instead of a PCF8574.
    Mcp23008,
}

impl Attachment {
    pub fn all(bus: BusKind) -> &'static [Self] {
        use Attachment::*;
        match bus {
            BusKind::Parallel8080 => {
                &[Plain, PolledPort, PolledOpenDrain, Mapped, PolledMapped, DisplayInterface]
            }
            BusKind::Parallel6800 => &[Plain, PolledPort, PolledOpenDrain, Mapped, PolledMapped],
            BusKind::FourBit => &[Plain, PolledPort, PolledOpenDrain],
            BusKind::Spi | BusKind::I2c => &[Plain, DisplayInterface],
            BusKind::Backpack => &[Plain, Mcp23008],
            _ => &[Plain],
        }
    }

    pub fn reads(self) -> bool {
        matches!(self, Self::PolledPort | Self::PolledOpenDrain | Self::PolledMapped)
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Rig {
    pub bus: BusKind,
    pub attachment: Attachment,
    pub has_reset: bool,
    pub is_async: bool,
}

pub trait AnyDelay: DelayNs + embedded_hal_async::delay::DelayNs {}
impl<D: DelayNs + embedded_hal_async::delay::DelayNs> AnyDelay for D {}

impl Rig {
    pub fn connect<'a>(
        self,
        bench: &Bench,
        interface: &'a Interface,
        delay: impl AnyDelay + 'a,
    ) -> Sender<'a> {
        use Attachment::*;
        let panel = AnyPanel(interface);
        let pin = |line| bench.pin(line);
        macro_rules! finish {
            ($bus:expr) => {
                match self.has_reset && interface.reset_pulse_ns() > 0 {
                    true => sender(self.is_async, $bus.with_reset(pin(Line::Reset))),
                    false => sender(self.is_async, $bus),
                }
            };
        }
        macro_rules! parallel {
            ($new:ident, $strobe:expr, $read:expr, $bits:expr) => {{
                let (select, strobe) = (pin(Line::Select), pin($strobe));
                match self.attachment {
                    PolledPort => {
                        let bus = Parallel::$new(panel, bench.port(), select, strobe, delay);
                        finish!(with_chips(bus, bench, interface).with_read(pin($read)))
                    }
                    PolledOpenDrain => {
                        let data =
                            OpenDrain($bits.map(|bit| bench.open_drain_pin(Line::Data(bit))));
                        let bus = Parallel::$new(panel, data, select, strobe, delay);
                        finish!(with_chips(bus, bench, interface).with_read(pin($read)))
                    }
                    _ => {
                        let data = $bits.map(|bit| pin(Line::Data(bit)));
                        finish!(with_chips(
                            Parallel::$new(panel, data, select, strobe, delay),
                            bench,
                            interface
                        ))
                    }
                }
            }};
        }
        let (spi_hz, i2c_hz) = (interface.spi_clock_hz(), interface.i2c_clock_hz());
        let byte = [0, 1, 2, 3, 4, 5, 6, 7];
        match (self.bus, self.attachment) {
            (_, Mcp23008) => {
                let i2c = bench.mcp23008(0x20, i2c_hz);
                sender(self.is_async, Backpack::new_mcp23008(panel, i2c, 0x20, delay))
            }
            (_, Mapped) => finish!(Parallel::new_mapped(panel, bench.registers(), delay)),
            (_, PolledMapped) => {
                finish!(Parallel::new_mapped(panel, bench.registers(), delay).with_polling())
            }
            (BusKind::Parallel8080, DisplayInterface) => {
                let recovery_ns = Phases::write(&interface.timing()).recovery;
                let inner = Interface8080 {
                    registers: bench.registers(),
                    delay: bench.delay(),
                    recovery_ns,
                };
                finish!(bus::DisplayInterface::new(panel, inner, delay))
            }
            (BusKind::I2c, DisplayInterface) => {
                let inner = I2CInterface::new(bench.i2c(0x3C, i2c_hz), 0x3C, 0x40);
                finish!(bus::DisplayInterface::new(panel, inner, delay))
            }
            (_, DisplayInterface) => {
                let inner = SPIInterface::new(bench.spi_device(spi_hz), pin(Line::Select));
                finish!(bus::DisplayInterface::new(panel, inner, delay))
            }
            (BusKind::Parallel8080, _) => parallel!(new_8080, Line::Write, Line::Read, byte),
            (BusKind::Parallel6800, _) => {
                parallel!(new_6800, Line::Enable(0), Line::ReadWrite, byte)
            }
            (BusKind::FourBit, _) => {
                parallel!(new_4bit, Line::Enable(0), Line::ReadWrite, [4, 5, 6, 7])
            }
            (BusKind::Spi, _) => {
                finish!(Spi::new(panel, bench.spi_device(spi_hz), pin(Line::Select), delay))
            }
            (BusKind::I2c, _) => finish!(I2c::new(panel, bench.i2c(0x3C, i2c_hz), 0x3C, delay)),
            (BusKind::Serial, _) => {
                finish!(Serial::new(panel, bench.spi_bus(spi_hz), pin(Line::SerialSelect), delay))
            }
            (BusKind::Backpack, _) => {
                let mut lines = Line::COMMON_BACKPACK;
                if interface.chips() > 1 {
                    lines[1] = Line::Enable(1);
                }
                sender(
                    self.is_async,
                    Backpack::new(panel, bench.backpack(0x27, i2c_hz, lines), 0x27, delay),
                )
            }
        }
    }
}

fn with_chips<P, T, D, const LINES: usize>(
    bus: Parallel<P, Pins<T, Pin, LINES>, D>,
    bench: &Bench,
    interface: &Interface,
) -> Parallel<P, Pins<T, Pin, LINES>, D> {
    let select = |chip| bench.pin(Line::ChipSelect(chip));
    match (interface.chip_lines(), interface.chips()) {
        (ChipLines::Enables, 1) => bus,
        (ChipLines::Enables, _) => bus.with_second_enable(bench.pin(Line::Enable(1))),
        (_, 1) => bus.with_chip_selects([0].map(select)),
        (_, 2) => bus.with_chip_selects([0, 1].map(select)),
        _ => bus.with_chip_selects([0, 1, 2].map(select)),
    }
}

/// Like any `display-interface` implementation, it drives the select line low for commands.
struct Interface8080 {
    registers: Registers,
    delay: Delay,
    recovery_ns: u32,
}

impl Interface8080 {
    fn send(&mut self, select: Level, bytes: DataFormat<'_>) -> Result<(), DisplayError> {
        let DataFormat::U8(bytes) = bytes else {
            return Err(DisplayError::DataFormatNotImplemented);
        };
        for &byte in bytes {
            self.registers.write(0, select, byte);
            self.delay.delay_ns(self.recovery_ns);
        }
        Ok(())
    }
}

impl WriteOnlyDataCommand for Interface8080 {
    fn send_commands(&mut self, bytes: DataFormat<'_>) -> Result<(), DisplayError> {
        self.send(Level::Low, bytes)
    }

    fn send_data(&mut self, bytes: DataFormat<'_>) -> Result<(), DisplayError> {
        self.send(Level::High, bytes)
    }
}

impl AsyncWriteOnlyDataCommand for Interface8080 {
    async fn send_commands(&mut self, bytes: DataFormat<'_>) -> Result<(), DisplayError> {
        self.send(Level::Low, bytes)
    }

    async fn send_data(&mut self, bytes: DataFormat<'_>) -> Result<(), DisplayError> {
        self.send(Level::High, bytes)
    }
}

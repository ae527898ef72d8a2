//! Plays what a sketch did to an Uno's pins on the simulated pins of a module.

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use embedded_hal::i2c::I2c;
use embedded_hal::spi::{SpiBus, SpiDevice};
use lcd_assets::ir::Project;
use lcd_sim::pins::{Bench, Line};
use lcd_target::BusKind;

use super::simavr::{CYCLES_PER_SECOND, Event, Run};
use crate::shell::Result;

/// The pin of an SPI module's chip select. The simulated SPI has its own, so this one is only checked.
const SPI_CHIP_SELECT: u8 = 10;

/// Arduino's number for bit 0 of a port.
fn first_pin(event: &str) -> Option<u8> {
    [("port-d", 0), ("port-b", 8), ("port-c", 14)]
        .into_iter()
        .find_map(|(name, first)| (name == event).then_some(first))
}

/// `wiring` has Arduino's numbers.
pub fn replay(run: &Run, project: &Project, wiring: &[(u8, Line)]) -> Result<Bench> {
    let (target, bus) = (&project.target, project.target.module.bus);
    let bench = Bench::with_figures(target.module.simulator(), &target.interface);
    let (spi_hz, i2c_hz) = (target.interface.spi_clock_hz(), target.interface.i2c_clock_hz());
    let mut pins: Vec<_> =
        wiring.iter().map(|&(number, line)| (number, line, bench.pin(line))).collect();
    // A pin floats until the sketch makes it an output, so the data lines start at a level.
    pins.iter_mut()
        .filter(|(_, line, _)| matches!(line, Line::Data(_) | Line::Select))
        .try_for_each(|(.., pin)| pin.set_low())?;
    let mut spi = (bus == BusKind::Spi).then(|| bench.spi_device(spi_hz));
    let mut serial = (bus == BusKind::Serial).then(|| bench.spi_bus(spi_hz));
    let mut i2c = match bus {
        BusKind::I2c => Some(bench.i2c(0, i2c_hz)),
        BusKind::Backpack => Some(bench.backpack(0, i2c_hz, Line::COMMON_BACKPACK)),
        _ => None,
    };
    let (mut levels, mut transaction, mut last_cycle) = (0_u32, Vec::new(), 0);
    for Event { name, cycle, value } in run.events() {
        // simavr's own transfer times are not real, so only the time between other events is passed on.
        if name != "spi" && (!name.starts_with("i2c") || transaction.is_empty()) {
            bench
                .delay()
                .delay_ns(u32::try_from((cycle - last_cycle) * 1_000_000_000 / CYCLES_PER_SECOND)?);
        }
        last_cycle = cycle;
        match (name, &mut spi, &mut serial, &mut i2c) {
            ("spi", Some(device), ..) if levels >> SPI_CHIP_SELECT & 1 == 0 => {
                device.write(&[value])?
            }
            ("spi", _, Some(bus), _) => bus.write(&[value]).and_then(|()| bus.flush())?,
            ("spi-start", ..) => {}
            ("i2c", ..) => transaction.push(value),
            ("i2c-stop", .., Some(device)) => device.write(0, &std::mem::take(&mut transaction))?,
            _ => {
                let first =
                    first_pin(name).ok_or(format!("the sketch should not use `{name}` here"))?;
                let mask = if first == 0 { 0xFF } else { 0x3F << first };
                let changes = (levels ^ u32::from(value) << first) & mask;
                levels ^= changes;
                for (number, _, pin) in
                    pins.iter_mut().filter(|(number, ..)| changes >> number & 1 == 1)
                {
                    pin.set_state((levels >> *number & 1 == 1).into())?;
                }
            }
        }
    }
    Ok(bench)
}

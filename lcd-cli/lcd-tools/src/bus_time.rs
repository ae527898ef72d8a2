//! How long writes take on each kind of bus.

use std::time::Duration;

use lcd_runtime::Select;
use lcd_runtime::bus::{Interface, Phases};
use lcd_sim::Transfer;
use lcd_target::BusKind;

/// How many bytes the I2C buses gather for one transaction.
const I2C_BATCH: u64 = 32;

/// Roughly how long `transfers` take on `bus`: write-only, at the module's fastest clock, and with
/// a processor that takes no time.
pub fn bus_time(interface: &Interface, bus: BusKind, transfers: &[Transfer]) -> Duration {
    let mut total = Duration::ZERO;
    let mut command = 0;
    // The select level of the open I2C transaction, and how many bytes it holds.
    let mut batch = None;
    for &transfer in transfers {
        let nanos = match transfer {
            Transfer::Command(byte) => {
                command = byte;
                byte_ns(interface, bus, Select::Command, command, &mut batch)
            }
            Transfer::Nibble(_) => byte_ns(interface, bus, Select::Command, command, &mut batch),
            Transfer::Data(_) => byte_ns(interface, bus, Select::Data, command, &mut batch),
            Transfer::Wait(micros) => u64::from(micros) * 1000,
            Transfer::Poll => interface.longest_wait_ns().into(),
            Transfer::Reset => interface.reset_pulse_ns().into(),
            _ => 0,
        };
        total = total.saturating_add(Duration::from_nanos(nanos));
    }
    total
}

fn byte_ns(
    interface: &Interface,
    bus: BusKind,
    select: Select,
    command: u8,
    batch: &mut Option<(Select, u64)>,
) -> u64 {
    let busy = u64::from(interface.wait_after_ns(select, command));
    let phases = Phases::write(&interface.timing());
    let cycle = u64::from(phases.total());
    let paced_cycle = cycle + busy.saturating_sub(phases.idle().into());
    let spi_byte = 8_000_000_000 / u64::from(interface.spi_clock_hz().max(1));
    let i2c_byte = u64::from(interface.i2c_byte_ns()).max(1);
    let held = batch.filter(|&(open, _)| open == select).map_or(0, |(_, held)| held);
    *batch = Some((select, held + 1));
    match bus {
        BusKind::Parallel8080 | BusKind::Parallel6800 => paced_cycle,
        BusKind::FourBit => cycle + paced_cycle,
        BusKind::Spi => spi_byte + busy,
        BusKind::Serial => 3 * spi_byte + busy,
        // A transaction opens with the address and the control byte.
        BusKind::I2c => i2c_byte * if held.is_multiple_of(I2C_BATCH) { 3 } else { 1 },
        BusKind::Backpack => {
            // Two writes a nibble, one more when RS changes, and idle writes while the chip is busy.
            let writes = 3 + u64::from(held == 0) + busy.div_ceil(i2c_byte).max(1);
            writes * i2c_byte * (I2C_BATCH + 1) / I2C_BATCH
        }
    }
}

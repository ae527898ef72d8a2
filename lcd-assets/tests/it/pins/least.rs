//! The least time in which a module can take a list of transfers, from its figures and its model.
//! None of this comes from the buses.

use lcd_runtime::Select;
use lcd_sim::Transfer;
use lcd_target::BusKind;

use super::Case;

/// The least nanoseconds for `transfers`, from power-on.
///
/// A wiring has to allow for the module's worst case, unless it `polls` and so learns sooner that
/// the model is ready. Serial transfers may overlap the busy time of the byte before.
pub fn least_ns(case: &Case, polls: bool, transfers: &[Transfer]) -> u64 {
    let (mut model, figures, bus) = (case.model(), &case.interface, case.bus);
    let t = figures.timing();
    let cycle = |strobe: u32, hold: u32| {
        let framed = t.select_setup_ns() + strobe + t.select_hold_ns().max(hold);
        u64::from(t.cycle_ns().max(strobe + t.strobe_gap_ns()).max(framed))
    };
    let write = cycle(t.strobe_ns(), 0).max((t.data_setup_ns() + t.data_hold_ns()).into());
    let read = cycle(t.strobe_ns().max(t.read_access_ns()), 0);
    let spi_byte = 8_000_000_000 / u64::from(figures.spi_clock_hz());
    let i2c_byte = 9_000_000_000 / u64::from(figures.i2c_clock_hz());
    let status = figures.status().filter(|_| polls);

    let (mut total, mut worst_case, mut command) = (0, 0_u64, 0);
    // The select level of the byte before, unless something came between.
    let mut previous = None;
    for &transfer in transfers {
        let before = model.elapsed();
        model.apply(transfer);
        let busy = (model.elapsed() - before).as_nanos() as u64;
        let (select, strobes) = match transfer {
            Transfer::Command(byte) => {
                command = byte;
                (Select::Command, 1 + u64::from(bus.is_four_bit()))
            }
            Transfer::Data(_) => (Select::Data, 1 + u64::from(bus.is_four_bit())),
            Transfer::Nibble(_) => (Select::Command, 1),
            Transfer::Wait(_) | Transfer::Poll => {
                total += busy;
                (worst_case, previous) = (worst_case.saturating_sub(busy), None);
                continue;
            }
            Transfer::Reset => {
                total += u64::from(figures.reset_pulse_ns());
                continue;
            }
            _ => continue,
        };
        let opens = u64::from(previous != Some(select));
        let blind = write.max(worst_case) + write * (strobes - 1);
        total += match (bus, status) {
            (BusKind::Spi, _) => spi_byte.max(worst_case),
            (BusKind::Serial, _) => (3 * spi_byte).max(worst_case),
            // The address and a control byte open each run of commands or of data.
            (BusKind::I2c, _) => i2c_byte * (1 + 2 * opens),
            // E goes up and down for each nibble, and RS needs a write of its own.
            (BusKind::Backpack, _) => {
                (i2c_byte * (2 + opens)).max(worst_case) + i2c_byte * 2 * (strobes - 1)
            }
            (_, Some(status)) => {
                blind.min(busy.max(status.delay_ns().into()) + strobes * (read + write))
            }
            (_, None) => blind,
        };
        worst_case = figures.wait_after_ns(select, command).into();
        previous = Some(select);
    }
    total
}

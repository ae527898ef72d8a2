//! A module's timing and framing, as the macros that the runtime's buses read.

use lcd_runtime::bus::{ChipLines, Interface, Level, Phases};
use lcd_target::BusKind;

use super::figures::Figures;

/// The figures that every bus reads.
pub(super) fn timing(figures: &mut Figures, interface: &Interface) {
    let mut nanos =
        |name: &str, nanos: u32| figures.set(&format!("{name}_NS"), format!("{nanos}L"));
    nanos("RESET_PULSE", interface.reset_pulse_ns());
    nanos("COMMAND_WAIT", interface.command_wait_ns());
    nanos("DATA_WAIT", interface.data_wait_ns());
    nanos("SLOW_DATA_WAIT", interface.slow_data().map_or(0, |slow| slow.wait_ns));
    nanos("LONGEST_WAIT", interface.longest_wait_ns());
    figures.flag("COMMANDS_ARE_HIGH", interface.command_level() == Level::High);
    figures.set("CHIP_COUNT", interface.chips());
}

/// Those of one kind of bus. `upper` is the prefix of macros.
pub(super) fn kind_figures(
    figures: &mut Figures,
    kind: BusKind,
    interface: &Interface,
    upper: &str,
) {
    let byte = |byte: u8| format!("{byte:#04X}");
    match kind {
        BusKind::Spi => return,
        BusKind::Backpack => {
            figures.set("BOARD", format!("(int){upper}_BUS_BOARD"));
            return figures.set("I2C_BYTE_NS", format!("{}UL", interface.i2c_byte_ns().max(1)));
        }
        BusKind::I2c | BusKind::Serial => {
            figures.set("COMMAND_PREFIX", byte(interface.command_prefix()));
            return figures.set("DATA_PREFIX", byte(interface.data_prefix()));
        }
        BusKind::Parallel8080 | BusKind::Parallel6800 | BusKind::FourBit => {}
    }
    figures.flag("IS_8080", kind == BusKind::Parallel8080);
    figures.flag("IS_FOUR_BIT", kind.is_four_bit());
    figures.set(
        "IS_MAPPED",
        if kind.is_four_bit() { "0".to_owned() } else { format!("{upper}_BUS_MAPPED") },
    );
    figures.flag("HAS_ENABLES", interface.chip_lines() == ChipLines::Enables);
    figures.flag("SELECTS_ARE_HIGH", interface.chip_lines() == ChipLines::Selects(Level::High));
    let (write, read) = (Phases::write(&interface.timing()), Phases::read(&interface.timing()));
    let mut nanos =
        |name: &str, nanos: u32| figures.set(&format!("{name}_NS"), format!("{nanos}L"));
    nanos("SETUP", write.setup);
    nanos("WRITE_STROBE", write.strobe);
    nanos("WRITE_RECOVERY", write.recovery);
    nanos("READ_STROBE", read.strobe);
    nanos("READ_RECOVERY", read.recovery);
    let (first, last) = interface.slow_data().map_or((0, 0), |slow| slow.commands);
    figures.set("FIRST_SLOW_COMMAND", byte(first));
    figures.set("SLOW_COMMANDS", u16::from(last - first) + 1);
    let Some(status) = interface.status() else { return figures.flag("POLLS", false) };
    figures.set("POLLS", format!("{upper}_BUS_POLLS"));
    figures.flag("STATUS_IS_HIGH", interface.level(status.select()) == Level::High);
    figures.set("STATUS_MASK", byte(status.mask()));
    figures.set("STATUS_READY", byte(status.ready()));
    figures.set("STATUS_DELAY_NS", format!("{}L", status.delay_ns()));
    let modes = status.auto_modes();
    for (name, (command, mask)) in [
        ("WRITE", modes.map_or((0, 0), |modes| modes.write)),
        ("READ", modes.map_or((0, 0), |modes| modes.read)),
    ] {
        figures.set(&format!("AUTO_{name}"), byte(command));
        figures.set(&format!("AUTO_{name}_MASK"), byte(mask));
    }
    figures.set("AUTO_END", byte(modes.map_or(0, |modes| modes.end)));
}

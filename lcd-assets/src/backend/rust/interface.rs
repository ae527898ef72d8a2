//! What the generated `Panel` tells the buses.

use std::fmt::Write as _;

use lcd_runtime::bus::{AutoModes, ChipLines, Interface, SlowData, Status, Timing};
use lcd_target::BusKind;

const PATH: &str = "::lcd_runtime::bus";

fn markers(bus: BusKind) -> &'static [&'static str] {
    match bus {
        BusKind::Parallel8080 => &["Has8080", "HasMemoryMapped", "HasDisplayInterface"],
        BusKind::Parallel6800 => &["Has6800", "HasMemoryMapped"],
        BusKind::FourBit => &["Has4Bit"],
        BusKind::Backpack => &["HasBackpack"],
        BusKind::Spi => &["HasSpi", "HasDisplayInterface"],
        BusKind::I2c => &["HasI2c", "HasDisplayInterface"],
        BusKind::Serial => &["HasSerial"],
    }
}

/// The paths of the marker traits for a module that has `buses` and is compiled for `selected`.
///
/// Buses of another width are left out, because the compiled init would not work on them.
pub(super) fn marker_traits(buses: &[BusKind], selected: BusKind) -> Vec<String> {
    let usable = buses.iter().filter(|bus| bus.is_four_bit() == selected.is_four_bit());
    let mut names: Vec<_> = usable.chain([&selected]).flat_map(|&bus| markers(bus)).collect();
    names.sort_unstable();
    names.dedup();
    names.into_iter().map(|name| format!("{PATH}::{name}")).collect()
}

/// A constant Rust expression that equals `interface`, with one builder call on each line.
pub(super) fn interface_source(interface: &Interface) -> String {
    /// Appends a builder call for each getter whose value is not the default.
    macro_rules! calls {
        ($source:ident, $indent:literal, $value:expr, $default:expr; $($getter:ident: $show:expr),+) => {$(
            if $value.$getter() != $default.$getter() {
                let argument = $show($value.$getter());
                let _ = write!($source, "\n{}.with_{}({argument})", $indent, stringify!($getter));
            }
        )+};
    }
    let number = |value: u32| value.to_string();
    let byte = |value: u8| format!("{value:#04X}");
    let level = |level| format!("{PATH}::Level::{level:?}");
    let timing = |timing: Timing| {
        let mut source = format!("{PATH}::Timing::new()");
        calls!(source, "        ", timing, Timing::new();
            cycle_ns: number, strobe_ns: number, strobe_gap_ns: number, select_setup_ns: number,
            select_hold_ns: number, data_setup_ns: number, data_hold_ns: number,
            read_access_ns: number, read_release_ns: number);
        source
    };
    let auto_modes = optional(|AutoModes { write, read, end, .. }| {
        let (write, read) = (pair(write), pair(read));
        format!("{PATH}::AutoModes::new({write}, {read}, {end:#04X})")
    });
    let status = optional(|status: Status| {
        let (select, mask, ready) = (status.select(), status.mask(), status.ready());
        let mut source =
            format!("{PATH}::Status::new({PATH}::Select::{select:?}, {mask:#04X}, {ready:#04X})");
        calls!(source, "        ", status, Status::new(select, mask, ready);
            delay_ns: number, auto_modes: auto_modes);
        source
    });
    let slow_data = optional(|SlowData { commands, wait_ns, .. }| {
        format!("{PATH}::SlowData::new({}, {wait_ns})", pair(commands))
    });
    let chip_lines = |lines| match lines {
        ChipLines::Selects(active) => format!("{PATH}::ChipLines::Selects({})", level(active)),
        other => format!("{PATH}::ChipLines::{other:?}"),
    };

    let mut source = format!("{PATH}::Interface::new()");
    calls!(source, "    ", interface, Interface::new();
        timing: timing, command_level: level, reset_pulse_ns: number, command_wait_ns: number,
        data_wait_ns: number, longest_wait_ns: number, slow_data: slow_data, status: status,
        chips: |chips: u8| chips.to_string(), chip_lines: chip_lines, spi_clock_hz: number,
        i2c_clock_hz: number, command_prefix: byte, data_prefix: byte);
    source
}

fn pair((first, second): (u8, u8)) -> String {
    format!("({first:#04X}, {second:#04X})")
}

fn optional<T>(show: impl Fn(T) -> String) -> impl Fn(Option<T>) -> String {
    move |value| match value {
        Some(value) => format!("::core::option::Option::Some({})", show(value)),
        None => "::core::option::Option::None".to_owned(),
    }
}

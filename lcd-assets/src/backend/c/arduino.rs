//! `PREFIX_CONNECT`, which joins a display to an object of an Arduino class.

use std::fmt::Write;

use lcd_runtime::bus::ChipLines;
use lcd_target::{BusKind, Target};

use super::syntax::{Function, doc_comment};
use super::unit::Unit;

const IN_A_SKETCH: &str = "#if defined(ARDUINO) && defined(__cplusplus)";

/// The classes that suit a bus, and the `lcdrt::Serves` that they have.
fn classes(bus: BusKind) -> (&'static str, &'static str) {
    match bus {
        BusKind::Spi | BusKind::Serial => ("an LcdSpi, from LcdSpi.h", "spi"),
        BusKind::I2c | BusKind::Backpack => ("an LcdWire, from LcdWire.h, or an LcdAvrI2c", "i2c"),
        BusKind::FourBit => ("an Lcd4Bit, from LcdPins.h", "four_bits"),
        BusKind::Parallel8080 | BusKind::Parallel6800 => {
            ("an Lcd8Bit, from LcdPins.h", "eight_bits")
        }
    }
}

/// A control line that a class's constructor lets the user leave out.
struct NeededLine {
    /// Without `LCD_PIN_`.
    name: String,
    /// The macro that says whether it is needed, unless it always is.
    condition: Option<String>,
}

fn needed_lines(target: &Target, upper: &str) -> Vec<NeededLine> {
    let (bus, interface) = (target.module.bus, &target.interface);
    let always = |name: String| NeededLine { name, condition: None };
    let mut lines = Vec::from_iter((bus == BusKind::Spi).then(|| always("SELECT".into())));
    if !bus.can_read() {
        return lines;
    }
    match interface.chip_lines() {
        _ if interface.chips() == 1 => {}
        ChipLines::Enables => lines.push(always("STROBE_2".into())),
        _ => lines.extend((1..=interface.chips()).map(|chip| always(format!("CHIP_{chip}")))),
    }
    let condition = Some(format!("{upper}_BUS_POLLS"));
    lines.extend(interface.status().map(|_| NeededLine { name: "READ".into(), condition }));
    lines
}

/// Declares `PREFIX_begin` in the main header, and gives the macro that defines it and `ports`.
/// `start` is the statement that starts the object.
pub(super) fn connection(unit: &mut Unit<'_>, ports: &[Function], start: &str) -> String {
    let (prefix, target) = (unit.prefix, &unit.project.target);
    let (begin, connect) = (unit.names.lower("begin", None), unit.names.upper("connect", None));
    let summary =
        format!("Sets the pins and the bus up, and sends the init. {connect} defines it.");
    let _ = writeln!(
        unit.header,
        "\n{IN_A_SKETCH}\n{}lcd_result {begin}(void);\n#endif",
        doc_comment(&summary, None)
    );

    let (classes, serves) = classes(target.module.bus);
    let mut lines = vec![format!(
        "static_assert(decltype(wiring)::SERVES == lcdrt::Serves::{serves}, \"the manifest's bus takes {classes}\");"
    )];
    for port in ports.iter().filter(|port| !port.body.is_empty()) {
        let signature = port.signature(&format!("{prefix}_{}", port.name));
        lines.push(format!("{signature} {{ {} }}", port.body));
    }
    lines.push(format!("lcd_result {begin}(void) {{"));
    for NeededLine { name, condition } in needed_lines(target, &prefix.to_string().to_uppercase()) {
        let condition = condition.map_or(String::new(), |condition| format!("if ({condition}) "));
        lines.push(format!("    {condition}LCDRT_NEED_PIN(wiring, LCD_PIN_{name});"));
    }
    lines.push(format!("    {start} return {prefix}_init();"));
    // A declaration, which takes the semicolon after the macro.
    lines.push(format!("}} lcd_result {begin}(void)"));
    let summary = format!("Joins the display to {classes}. Write it once, outside any function.");
    format!(
        "\n{IN_A_SKETCH}\n\n{}#define {connect}(wiring) \\\n    {}\n\n#endif\n",
        doc_comment(&summary, None),
        lines.join(" \\\n    "),
    )
}

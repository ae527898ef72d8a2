//! The MCP23008 on Adafruit's character backpack.

use lcd_runtime::bus::Level;

use super::Line;
use super::wires::{Wires, level_of, violation, worst_order};
use crate::pin_rules;

const IODIR: usize = 0x00;
const IPOL: usize = 0x01;
const IOCON: usize = 0x05;
const INTF: usize = 0x07;
const INTCAP: usize = 0x08;
const GPIO: usize = 0x09;
const OLAT: usize = 0x0A;
const REGISTER_COUNT: usize = 11;
/// The bit of IOCON that stops the pointer advancing.
const SEQOP: u8 = 0x20;

/// What GP0 to GP7 drive. The board leaves GP0 free, so it can serve a second chip.
const LINES: [Line; 8] = [
    Line::Enable(1),
    Line::Select,
    Line::Enable(0),
    Line::Data(4),
    Line::Data(5),
    Line::Data(6),
    Line::Data(7),
    Line::Backlight,
];

/// The chip's state, which outlasts a restart of the host.
#[derive(Debug)]
pub(super) struct Mcp23008 {
    registers: [u8; REGISTER_COUNT],
    pointer: usize,
}

impl Mcp23008 {
    /// The chip after power-on: every pin is an input.
    pub fn new() -> Self {
        let mut registers = [0; REGISTER_COUNT];
        registers[IODIR] = 0xFF;
        Self { registers, pointer: 0 }
    }

    /// The register for the next byte.
    fn advance(&mut self) -> usize {
        let register = self.pointer;
        if self.registers[IOCON] & SEQOP == 0 {
            self.pointer = (register + 1) % REGISTER_COUNT;
        }
        register
    }
}

/// The pins that lead to the module, each as its bit and its line.
fn wired(wires: &Wires) -> impl Iterator<Item = (u8, Line)> + use<> {
    let has_second_chip = wires.simulator.chip_count() > 1;
    let pins = LINES.into_iter().enumerate().map(|(pin, line)| (1 << pin, line));
    pins.filter(move |&(_, line)| has_second_chip || line != Line::Enable(1))
}

pub(super) fn connect(wires: &mut Wires) {
    for (_, line) in wired(wires) {
        wires.connect(line);
    }
}

/// Takes the first byte of a write, which chooses a register.
pub(super) fn point(wires: &mut Wires, byte: u8) {
    if usize::from(byte) < REGISTER_COUNT {
        wires.mcp23008.pointer = byte.into();
        return;
    }
    violation!(
        wires,
        pin_rules::SERIAL_FRAMING,
        "{byte:02X} stands where a register of the MCP23008 belongs",
        "the pins are not set",
        "begin each transaction with a register from 00 to 0A; 09 sets the pins"
    );
}

pub(super) fn write(wires: &mut Wires, byte: u8) {
    let chip = &mut wires.mcp23008;
    match chip.advance() {
        INTF | INTCAP => {}
        GPIO => chip.registers[OLAT] = byte,
        register => chip.registers[register] = byte,
    }
    let outputs = !chip.registers[IODIR];
    let highs = chip.registers[OLAT] & outputs;
    let mut pins: Vec<_> = wired(wires).collect();
    pins.sort_by_key(|&(bit, line)| worst_order(line, highs & bit != 0));
    for (bit, line) in pins {
        let is_high = highs & bit != 0;
        match line {
            Line::Data(data) => {
                let driven = u8::from(outputs & bit != 0) << data;
                wires.set_data(1 << data, driven, u8::from(is_high) << data);
            }
            // A control line that nothing drives counts as low.
            _ => wires.set(line, level_of(is_high)),
        }
    }
}

pub(super) fn read(wires: &mut Wires) -> u8 {
    let register = wires.mcp23008.advance();
    let registers = wires.mcp23008.registers;
    if register != GPIO {
        return registers[register];
    }
    let highs = wired(wires).filter(|&(_, line)| wires.level(line) == Level::High);
    highs.fold(0, |byte, (bit, _)| byte | bit) ^ (registers[IPOL] & registers[IODIR])
}

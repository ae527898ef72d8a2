//! The PCD8544, and the TLS8204, which has its commands but a larger RAM.
//!
//! Facts read: `drive_min` and `drive_max`, the window of the LCD voltage in volts.

use lcd_runtime::Select;

use super::pages::{ALL_DOTS_ON, DRIVE_VOLTAGE, POWER_OFF, draw_line};
use super::{Chips, Controller, Model};
use crate::context::{Context, Register, bit};
use crate::glass::Dots;
use crate::port::Nibbles;
use crate::ram::Ram;
use crate::ram_map::{Addressing, GraphicsArea, RamMap};
use crate::settings::{Setting, Settings};
use crate::{Blink, Glass, Hardware, facts, rules};

rules! {
    INSTRUCTION_SET: Error "instruction-set" "A command is sent while the other instruction set (H) is chosen.";
    LATE_RESET: Warning "late-reset" "The first reset pulse comes more than 30 ms after power-on.";
}

pub(super) static CONTROLLER: Controller = Controller { rules: RULES, ..FAMILY };

pub(super) static TLS8204: Controller = Controller {
    names: &["tls8204"],
    build: |hardware| build(hardware, Variant { columns: 102, banks: 9, has_start_line: true }),
    ..FAMILY
};

const FAMILY: Controller = Controller {
    names: &["pcd8544"],
    facts: &["drive_max", "drive_min"],
    rules: &[],
    nibbles: Nibbles::No,
    command_high: false,
    status_select: Select::Command,
    build: |hardware| build(hardware, Variant { columns: 84, banks: 6, has_start_line: false }),
};

#[derive(Clone, Copy, Debug)]
struct Variant {
    columns: usize,
    banks: usize,
    /// With H=1, 04, 05 and 40 to 7F set a start line. The model takes them, and does not scroll.
    has_start_line: bool,
}

/// The most that the glass may be driven with when it is cold.
const MAX_VOLTS: f64 = 8.5;

fn build(hardware: &Hardware, variant: Variant) -> facts::Result<Chips> {
    let (_, height) = hardware.dots(variant.columns as u16, (variant.banks as u16 * 8).min(68))?;
    let low = hardware.volts("drive_min")?.unwrap_or(0.0);
    let high = hardware.volts("drive_max")?.unwrap_or(MAX_VOLTS).min(MAX_VOLTS);
    let ram = Ram::new(variant.columns * variant.banks);
    Ok(vec![Box::new(Pcd8544 {
        variant,
        height,
        window: (low, high),
        ram,
        was_reset: false,
        registers: Registers::default(),
    })])
}

#[derive(Clone, Debug, Default)]
struct Registers {
    awake: Register<bool>,
    vertical: bool,
    extended: Register<bool>,
    /// The D and E bits: 0 blank, 1 all on, 4 normal, 5 inverse.
    display: Register<u8>,
    bias: Register<u8>,
    vop: Register<u8>,
    temperature: u8,
    /// The last command from 40 to 7F of the extended set.
    lost_bank: Option<usize>,
    x: usize,
    bank: usize,
}

impl Registers {
    fn shows_ram(&self) -> bool {
        self.awake.value && bit(self.display.value, 2)
    }
}

#[derive(Clone, Debug)]
struct Pcd8544 {
    variant: Variant,
    height: usize,
    window: (f64, f64),
    ram: Ram,
    was_reset: bool,
    registers: Registers,
}

fn drive_volts(vop: u8) -> f64 {
    3.06 + 0.06 * f64::from(vop)
}

fn wrong_set(opcode: u8, meaning: &str, extended: bool, cx: &mut Context) {
    let (now, function) = if extended { ("extended", 0x20) } else { ("basic", 0x21) };
    name!(cx, "a command of the other instruction set");
    report!(
        cx,
        INSTRUCTION_SET,
        "{opcode:02X} is no command of the {now} set, which is chosen; in the other it sets {meaning}",
        "the setting is lost, and the glass may stay blank",
        "send {function:02X} first"
    );
}

impl Pcd8544 {
    fn read(cx: &mut Context) -> u8 {
        report!(
            cx,
            rules::WRITE_ONLY_BUS,
            "the PCD8544 is read or polled, but it has no output",
            "the answer is noise",
            "leave the read out; the controller needs no waits"
        );
        0xFF
    }

    fn check_voltage(&self, cx: &mut Context) {
        let Register { value: vop, at } = self.registers.vop;
        let (volts, (low, high)) = (drive_volts(vop), self.window);
        let target = if low > 0.0 { (low + high) / 2.0 } else { drive_volts(0x40).min(high) };
        let command = 0x80 | (((target - 3.06) / 0.06).round() as u8).clamp(1, 0x7F);
        if vop == 0 {
            report!(cx, POWER_OFF, at at,
                "Vop is 0, which stops the voltage pump; it is set only while H=1",
                "the glass stays blank",
                "send `21 {command:02X} 20`");
        } else if !(low - 0.005..=high + 0.005).contains(&volts) {
            let (look, limit) = if volts < low {
                ("faint", format!("under {low:.2}"))
            } else {
                ("too dark", format!("over {high:.2}"))
            };
            report!(cx, DRIVE_VOLTAGE, at at,
                "Vop {vop} gives {volts:.2} V, which is {limit} V",
                "the picture is {look}",
                "send `21 {command:02X} 20`");
        }
    }
}

impl Model for Pcd8544 {
    fn command(&mut self, byte: u8, cx: &mut Context) {
        let registers = &mut self.registers;
        let shown = registers.shows_ram();
        let Variant { columns, banks, has_start_line } = self.variant;
        match (byte, registers.extended.value) {
            (0x00, _) => name!(cx, "no operation"),
            (0x20..=0x27, _) => {
                (registers.awake, registers.vertical, registers.extended) =
                    (cx.set(!bit(byte, 2)), bit(byte, 1), cx.set(bit(byte, 0)));
                let [power, addressing, set] = [
                    (2, ["active", "power-down"]),
                    (1, ["horizontal", "vertical"]),
                    (0, ["basic", "extended"]),
                ]
                .map(|(index, words)| words[usize::from(bit(byte, index))]);
                name!(cx, "function set: {power}, {addressing} addressing, {set} instructions");
            }
            (0x08 | 0x09 | 0x0C | 0x0D, false) => {
                name!(
                    cx,
                    "display {}",
                    ["blank", "all dots on", "normal", "inverse"]
                        [usize::from(byte >> 1 & 2 | byte & 1)]
                );
                registers.display = cx.set(byte & 5);
            }
            (0x40..=0x4F, false) => {
                name!(cx, "bank {}", byte & 0x0F);
                registers.bank = usize::from(byte & 0x0F);
                cx.expect_address("the bank", registers.bank, banks - 1, Some(cx.transfer));
            }
            (0x04 | 0x05 | 0x40..=0x7F, true) if has_start_line => name!(cx, "start line"),
            (0x80.., false) if usize::from(byte & 0x7F) < columns => {
                name!(cx, "column {}", byte & 0x7F);
                registers.x = usize::from(byte & 0x7F);
            }
            (0x04..=0x07, true) => {
                name!(cx, "temperature coefficient {}", byte & 3);
                registers.temperature = byte & 3;
            }
            (0x10..=0x17, true) => {
                name!(cx, "bias system {}", byte & 7);
                registers.bias = cx.set(byte & 7);
            }
            (0x80.., true) => {
                name!(cx, "Vop {}: {:.2} V", byte & 0x7F, drive_volts(byte & 0x7F));
                registers.vop = cx.set(byte & 0x7F);
            }
            (0x08 | 0x09 | 0x0C | 0x0D, true) => wrong_set(byte, "the display mode", true, cx),
            (0x40..=0x7F, true) => {
                cx.ignored(byte, "is no command of the extended set, but a TLS8204's start line");
                registers.lost_bank = Some(cx.transfer);
            }
            (0x04..=0x07, false) => {
                cx.ignored(byte, "sets the temperature coefficient only after 21")
            }
            (0x10..=0x17, false) => wrong_set(byte, "the bias", false, cx),
            (0x80.., false) => {
                wrong_set(byte, "Vop (as a column it is beyond the last)", false, cx)
            }
            _ => cx.undefined(
                byte,
                "leave it out, or check that the bytes are meant for this controller",
            ),
        }
        cx.revealed = !shown && registers.shows_ram();
    }

    fn data(&mut self, byte: u8, cx: &mut Context) {
        let registers = &mut self.registers;
        let lost_address = registers.vop.at.max(registers.lost_bank);
        if registers.extended.value && lost_address > registers.extended.at {
            report!(cx, INSTRUCTION_SET, at lost_address,
                "data follows an address while the extended set is chosen, where 80 and up set Vop",
                "the contrast may change, and the data lands at the old address",
                "send 20 before any address");
        }
        let Variant { columns, banks, .. } = self.variant;
        let address = registers.bank * columns + registers.x;
        cx.name_write("RAM", address);
        if registers.bank >= banks {
            // A clear may go where there is no RAM, but dots may not.
            if byte != 0 {
                cx.in_range("the bank that gets dots", registers.bank as u8, 0, banks as u8 - 1);
            }
            return;
        }
        self.ram.write(address, byte, cx.transfer);
        let next =
            if registers.vertical { registers.x * banks + registers.bank + 1 } else { address + 1 }
                % self.ram.len();
        (registers.x, registers.bank) = if registers.vertical {
            (next / banks, next % banks)
        } else {
            (next % columns, next / columns)
        };
    }

    fn read_status(&mut self, cx: &mut Context) -> u8 {
        Self::read(cx)
    }

    fn read_data(&mut self, cx: &mut Context) -> u8 {
        Self::read(cx)
    }

    fn reset(&mut self, cx: &mut Context) {
        let millis = cx.now_ns / 1_000_000;
        if !std::mem::replace(&mut self.was_reset, true) && millis > 30 {
            report!(
                cx,
                LATE_RESET,
                "the first reset pulse comes {millis} ms after power-on",
                "the controller may be damaged while it runs without one",
                "pulse the reset pin within 30 ms, before any long wait"
            );
        }
        self.registers = Registers::default();
    }

    fn check_finished(&mut self, cx: &mut Context) {
        if self.registers.extended.value {
            report!(cx, INSTRUCTION_SET, at self.registers.extended.at,
                "the sequence ends with the extended set chosen",
                "the next address sets Vop instead",
                "send 20 after the extended commands");
        }
    }

    fn check_init(&self, cx: &mut Context) {
        let registers = &self.registers;
        if !self.was_reset {
            report!(cx, rules::NO_RESET, at None,
                "the reset pin is never pulsed",
                "the registers are undefined, and the controller may be damaged",
                "begin with a reset pulse: `R`");
        }
        self.check_voltage(cx);
        // 14 is for 40 rows, and in wide use.
        if !matches!(registers.bias.value, 3 | 4) {
            let command = 0x10 | registers.bias.value;
            report!(cx, rules::WRONG_DUTY, at registers.bias.at,
                "the bias system is {command:02X}, which suits another duty than 1/48",
                "the contrast is poor",
                "send `21 13 20`");
        }
        if registers.awake.value && registers.display.value == 1 {
            report!(cx, ALL_DOTS_ON, at registers.display.at,
                "the init ends with 09, all dots on, in force",
                "the glass is solid, whatever the RAM holds",
                "send 0C to show the RAM");
        } else {
            let at = if registers.awake.value { registers.display.at } else { registers.awake.at };
            cx.expect_on(Register { value: registers.shows_ram(), at }, "`20 0C`");
        }
    }

    fn draw(&self, glass: &mut Glass, _: Blink) {
        let columns: Vec<_> = (0..self.variant.columns).collect();
        let style = |dots: Dots| match self.registers.display.value {
            0 => Dots::NONE,
            1 => Dots::ALL,
            4 => dots,
            _ => !dots,
        };
        for y in (0..self.height).filter(|_| self.registers.awake.value) {
            draw_line(glass, (0, y), &self.ram, y / 8 * columns.len(), y % 8, &columns, style);
        }
    }

    fn ram(&self) -> &Ram {
        &self.ram
    }

    fn settings(&self) -> Settings {
        let registers = &self.registers;
        Settings::from([
            (Setting::ON, registers.awake.value.into()),
            (Setting("display mode"), registers.display.value.into()),
            (Setting::BIAS, registers.bias.value.into()),
            (Setting::CONTRAST, registers.vop.value.into()),
            (Setting::TEMPERATURE, registers.temperature.into()),
        ])
    }

    fn ram_map(&self) -> RamMap {
        let graphics = GraphicsArea {
            stride: self.variant.columns,
            dots_per_byte: 8,
            shown: true,
            ..GraphicsArea::default()
        };
        let addressing =
            if self.registers.vertical { Addressing::Down } else { Addressing::Forward };
        RamMap { graphics: Some(graphics), addressing, ..RamMap::default() }
    }
}

//! The LC7981 and HD61830.
//!
//! Facts read: `ram`, `duty` (the rows of one scan), `oscillator_khz` (1000), and these:
//!
//! | Fact | Value | Default |
//! | --- | --- | --- |
//! | `hd61830` | the chip stops at 128 bytes a row and 128 lines: `yes`, `no` | `yes` under that name |
//! | `external_cg` | a character ROM is fitted: `yes`, `no`. It is drawn like the internal one | `no` |
//! | `dual_scan` | the glass is scanned as an upper and a lower half: `yes`, `no` | `no` |

mod checks;
mod display;

use lcd_runtime::Select;

use super::{Chips, Controller, Model, areas};
use crate::context::{Context, Register, bit, on_off};
use crate::port::Nibbles;
use crate::ram::Ram;
use crate::ram_map::RamMap;
use crate::settings::{Setting, Settings};
use crate::{Blink, Glass, Hardware, facts, rules};

rules! {
    WRITE_TO_READ_REGISTER: Error "write-to-read-register" "Data is written through 0D, which reads.";
    SLAVE_MODE: Error "slave-mode" "The master bit is clear on a lone controller.";
    GRAPHICS_MODE_BITS: Error "graphics-mode-bits" "Graphics mode is combined with blink, cursor or the external character ROM.";
    NO_EXTERNAL_ROM: Error "no-external-rom" "The external character ROM is chosen, but none is fitted.";
    POINTER_CARRY: Error "pointer-carry" "The low byte of the pointer (0A) carries into the high byte, which is not set again.";
    LONE_LOW_BYTE: Warning "lone-low-byte" "The low byte of the pointer (0A) is not followed by the high byte (0B).";
    WIDE_ROW: Warning "wide-row" "A row has more bytes than the glass needs.";
    HIDDEN_CURSOR: Warning "hidden-cursor" "The cursor row is below the character cell.";
    REPEATED_BIT_OPERATION: Warning "repeated-bit-operation" "Bit operations follow one another with no new pointer, though each advances it.";
}

pub(super) static CONTROLLER: Controller = Controller {
    names: &["lc7981", "hd61830", "hd61830b"],
    facts: &["dual_scan", "external_cg", "hd61830"],
    rules: RULES,
    nibbles: Nibbles::No,
    command_high: true,
    status_select: Select::Command,
    build,
};

fn build(hardware: &Hardware) -> facts::Result<Chips> {
    let (width, height) = hardware.dots(2048, 512)?;
    let dual_scan = hardware.flag("dual_scan")?.unwrap_or(false);
    let lines = if dual_scan { height.div_ceil(2) } else { height };
    let hd61830 = hardware.flag("hd61830")?.unwrap_or(hardware.controller().starts_with("hd61830"));
    let mut chip = Lc7981 {
        width,
        height,
        lines,
        duty: hardware.number("duty", 1..=256)?.unwrap_or(lines),
        max_count: if hd61830 { 128 } else { 256 },
        external_rom: hardware.flag("external_cg")?.unwrap_or(false),
        period_ns: 1_000_000 / hardware.number("oscillator_khz", 100..=20_000)?.unwrap_or(1000),
        ram: Ram::new(areas::ram_size(hardware, 8192)?),
        registers: Default::default(),
        selected: None,
        value_due: false,
        lone_low_byte: None,
        after_bit_operation: false,
        latch: 0xFF,
        reads: Register::default(),
    };
    chip.clear_registers();
    Ok(vec![Box::new(chip)])
}

const MODE: usize = 0x00;
const PITCH: usize = 0x01;
const ROW_BYTES: usize = 0x02;
const DUTY: usize = 0x03;
const CURSOR_ROW: usize = 0x04;
const START_LOW: usize = 0x08;
const START_HIGH: usize = 0x09;
const POINTER_LOW: usize = 0x0A;
const POINTER_HIGH: usize = 0x0B;
const WRITE: usize = 0x0C;
const READ: usize = 0x0D;
const CLEAR_BIT: usize = 0x0E;
const SET_BIT: usize = 0x0F;

#[derive(Clone, Copy, Debug)]
struct Mode {
    on: bool,
    master: bool,
    blink: bool,
    cursor: bool,
    graphics: bool,
    external_rom: bool,
}

#[derive(Clone, Debug)]
struct Lc7981 {
    width: usize,
    height: usize,
    /// Rows of the glass in one scan.
    lines: usize,
    duty: usize,
    /// The most bytes in a row, and the most lines.
    max_count: usize,
    external_rom: bool,
    period_ns: u64,
    ram: Ram,
    registers: [Register<u8>; WRITE],
    selected: Option<Register<usize>>,
    /// The selected register needs a value and has had none.
    value_due: bool,
    /// The write to 0A that no write to 0B has followed, and whether it carried.
    lone_low_byte: Option<Register<bool>>,
    after_bit_operation: bool,
    latch: u8,
    /// Reads since the pointer moved otherwise, and the last of them.
    reads: Register<usize>,
}

impl Lc7981 {
    /// A reset leaves the other registers alone.
    fn clear_registers(&mut self) {
        self.registers[MODE] = Register::default();
        self.registers[PITCH] = Register::reset(self.registers[PITCH].value & 0xF0 | 5);
    }

    fn mode(&self) -> Mode {
        let [on, master, blink, cursor, graphics, external_rom] =
            [5, 4, 3, 2, 1, 0].map(|index| bit(self.registers[MODE].value, index));
        Mode { on, master, blink, cursor, graphics, external_rom }
    }

    /// A register that holds one less than it means.
    fn count(&self, register: usize) -> usize {
        usize::from(self.registers[register].value) + 1
    }

    /// Dots across and down a cell: Hp and Vp.
    fn pitch(&self) -> (usize, usize) {
        let pitch = usize::from(self.registers[PITCH].value);
        ((pitch & 7) + 1, (pitch >> 4) + 1)
    }

    fn word(&self, low: usize) -> usize {
        (self.registers[low + 1].value as usize) << 8 | self.registers[low].value as usize
    }

    /// Returns the pointer for a RAM access, and advances it.
    fn access(&mut self, cx: &mut Context) -> usize {
        self.check_pointer(cx);
        let address = self.word(POINTER_LOW);
        self.registers[POINTER_LOW].value = (address + 1) as u8;
        self.registers[POINTER_HIGH].value = ((address + 1) >> 8) as u8;
        address
    }

    fn set_register(&mut self, register: usize, value: u8, cx: &mut Context) {
        let value = match register {
            MODE => cx.masked("the mode", value, 0x3F),
            CURSOR_ROW => cx.masked("the cursor row less one", value, 0x0F),
            _ => value,
        };
        let old = std::mem::replace(&mut self.registers[register], cx.set(value)).value;
        let count = self.count(register);
        match register {
            MODE => {
                let Mode { on, master, blink, cursor, graphics, .. } = self.mode();
                let (role, kind) = (
                    if master { "master" } else { "slave" },
                    if graphics { "graphics" } else { "text" },
                );
                name!(
                    cx,
                    "mode: display {}, {role}, {kind}, cursor {}, blink {}",
                    on_off(on),
                    on_off(cursor),
                    on_off(blink)
                );
                cx.revealed = on && !bit(old, 5);
            }
            PITCH => name!(
                cx,
                "pitch: {} dots a byte, {} rows a character",
                self.pitch().0,
                self.pitch().1
            ),
            ROW_BYTES => name!(cx, "{count} bytes a row"),
            DUTY => name!(cx, "duty 1/{count}"),
            CURSOR_ROW => name!(cx, "cursor row {count}"),
            START_LOW | START_HIGH => {
                name!(
                    cx,
                    "start address {} byte: {:04X}",
                    if register == START_LOW { "low" } else { "high" },
                    self.word(START_LOW)
                );
            }
            _ => {
                let carries = register == POINTER_LOW && bit(old, 7) && !bit(value, 7);
                if carries {
                    self.registers[POINTER_HIGH].value =
                        self.registers[POINTER_HIGH].value.wrapping_add(1);
                }
                self.lone_low_byte = (register == POINTER_LOW).then(|| cx.set(carries));
                self.after_bit_operation = false;
                name!(
                    cx,
                    "pointer {} byte: {:04X}",
                    if register == POINTER_LOW { "low" } else { "high" },
                    self.word(POINTER_LOW)
                );
            }
        }
    }

    fn change_bit(&mut self, index: u8, set: bool, cx: &mut Context) {
        cx.masked("the bit number", index, 7);
        if std::mem::replace(&mut self.after_bit_operation, true) {
            report!(
                cx,
                REPEATED_BIT_OPERATION,
                "a bit operation follows another with no new pointer, but each one advances the pointer",
                "the bit changes in the next byte",
                "set the pointer (0A, then 0B) before each bit operation"
            );
        }
        let address = self.access(cx);
        name!(cx, "{} bit {index} at {address:04X}", if set { "set" } else { "clear" });
        areas::check_write(address, self.ram.len(), || false, cx);
        self.ram.write_bit(address, index & 7, set, cx.transfer);
    }
}

impl Model for Lc7981 {
    fn command(&mut self, byte: u8, cx: &mut Context) {
        self.check_value_sent(cx);
        let register = usize::from(byte);
        self.selected = Some(cx.set(register));
        self.value_due =
            matches!(register, MODE..=CURSOR_ROW | START_LOW..=POINTER_HIGH | CLEAR_BIT | SET_BIT);
        if !self.value_due && !matches!(register, WRITE | READ) {
            cx.undefined(byte, "the registers are 00 to 04 and 08 to 0F; RS is high for their numbers and low for values, unlike an HD44780's");
        }
    }

    fn data(&mut self, byte: u8, cx: &mut Context) {
        self.value_due = false;
        let Some(Register { value: register, .. }) = self.selected else {
            name!(cx, "data with no register");
            return report!(
                cx,
                rules::WRONG_SELECT,
                "data is written before any register number",
                "nothing works if RS is driven as for an HD44780",
                "send the register number first, with RS high (`C`), then its value with RS low (`D`)"
            );
        };
        let periods = match register {
            WRITE => {
                let address = self.access(cx);
                cx.name_write("RAM", address);
                areas::check_write(
                    address,
                    self.ram.len(),
                    || self.ram.written(address) == Some(byte),
                    cx,
                );
                self.ram.write(address, byte, cx.transfer);
                self.after_bit_operation = false;
                6
            }
            CLEAR_BIT | SET_BIT => {
                self.change_bit(byte, register == SET_BIT, cx);
                36
            }
            MODE..=CURSOR_ROW | START_LOW..=POINTER_HIGH => {
                self.set_register(register, byte, cx);
                4
            }
            READ => {
                cx.name_write("the read register", self.word(POINTER_LOW));
                report!(
                    cx,
                    WRITE_TO_READ_REGISTER,
                    "data is written to register 0D, which reads RAM",
                    "nothing is written, and the glass does not change",
                    "write through 0C"
                );
                6
            }
            _ => {
                name!(cx, "value for an undefined register");
                4
            }
        };
        cx.busy_for(periods * self.period_ns);
    }

    fn read_status(&mut self, cx: &mut Context) -> u8 {
        // The other bits are undefined.
        u8::from(cx.is_busy()) << 7 | 0x55
    }

    fn read_data(&mut self, cx: &mut Context) -> u8 {
        if self.selected.is_none_or(|register| register.value != READ) {
            report!(
                cx,
                rules::INVALID_READ,
                "data is read while register 0D is not selected",
                "the byte that comes back is stale",
                "send 0D first"
            );
            return self.latch;
        }
        cx.busy_for(6 * self.period_ns);
        self.reads = cx.set(self.reads.value + 1);
        let address = self.access(cx);
        std::mem::replace(&mut self.latch, self.ram.read(address))
    }

    fn reset(&mut self, cx: &mut Context) {
        self.clear_registers();
        self.value_due = false;
        self.reads = Register::default();
        cx.busy_for(0);
    }

    fn check_finished(&mut self, cx: &mut Context) {
        self.check_value_sent(cx);
    }

    fn check_picture(&self, cx: &mut Context) {
        self.check_registers(cx);
    }

    fn check_init(&self, cx: &mut Context) {
        self.check_duty(cx);
        let mode = &self.registers[MODE];
        cx.require_set(
            mode,
            "the mode register",
            "the controller does not scan",
            format_args!("`C 00`, `D 32` for graphics or `D 30` for text"),
        );
        if mode.is_set() {
            cx.expect_on(
                Register { value: self.mode().on, at: mode.at },
                "`C 00`, `D 32` for graphics or `D 30` for text",
            );
        }
    }

    fn draw(&self, glass: &mut Glass, blink: Blink) {
        self.draw_rows(glass, blink);
    }

    fn text(&self) -> Vec<String> {
        self.text_rows()
    }

    fn ram(&self) -> &Ram {
        &self.ram
    }

    fn settings(&self) -> Settings {
        let mode = self.mode();
        let cursor = u32::from(mode.cursor) << 1 | u32::from(mode.blink);
        Settings::from([
            (Setting::ON, mode.on.into()),
            (Setting::CURSOR, cursor),
            (Setting::DUTY, self.count(DUTY) as u32),
            (Setting::EXTERNAL_GLYPHS, mode.external_rom.into()),
            (Setting("master mode"), mode.master.into()),
            (Setting("bytes in a line"), self.count(ROW_BYTES) as u32),
        ])
    }

    fn ram_map(&self) -> RamMap {
        self.map()
    }
}

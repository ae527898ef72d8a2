//! The T6963C and SAP1024B.
//!
//! Facts read: `ram`, `reads`, `oscillator_khz` (6000), and these:
//!
//! | Fact | Value | Default |
//! | --- | --- | --- |
//! | `font_width` | dots in a byte, as the FS pins set it: 5 to 8 | `8` |
//! | `dual_scan` | the lower half of the glass reads from 8000 higher: `yes`, `no` | `no` |
//!
//! A command is busy for 32 oscillator periods. Data has no stated time, and is given 8.

mod checks;
mod commands;
mod display;

use lcd_runtime::Select;

use super::areas::{self, ADDRESSES};
use super::{Chips, Controller, Model};
use crate::context::{Context, Register, bit, on_off};
use crate::port::Nibbles;
use crate::ram::Ram;
use crate::ram_map::RamMap;
use crate::settings::{Setting, Settings};
use crate::{Blink, Glass, Hardware, facts, rules};

rules! {
    OPERAND_ORDER: Error "operand-order" "The high byte of an operand pair is sent first.";
    AUTO_MODE: Error "auto-mode" "A command other than B2 is sent in auto mode, or the sequence ends in it.";
    STATUS_MASK: Error "status-mask" "A byte follows a status read whose bits for the current mode said not ready.";
    BITMAP_AS_ATTRIBUTES: Error "bitmap-as-attributes" "The graphic area holds a bitmap while it is read as text attributes.";
    ASCII_SPACE: Warning "ascii-space" "Text is cleared with 20, which is `@` in this ROM.";
    AND_WITH_BLANK: Warning "and-with-blank" "The layers are combined by AND while one is blank.";
    NO_POLLING: Warning "no-polling" "The wiring cannot read the status, which the controller expects before every byte.";
}

pub(super) static CONTROLLER: Controller = Controller {
    names: &["t6963c", "t6963", "sap1024b", "ra6963"],
    facts: &["dual_scan", "font_width"],
    rules: RULES,
    nibbles: Nibbles::No,
    command_high: true,
    status_select: Select::Command,
    build,
};

/// What the address of the lower half of a dual-scan panel adds.
const LOWER_HALF: usize = 0x8000;

fn build(hardware: &Hardware) -> facts::Result<Chips> {
    let (width, height) = hardware.dots(640, 256)?;
    let dual_scan = hardware.flag("dual_scan")?.unwrap_or(false) && height > 1;
    let ram_size = areas::ram_size(hardware, 8192)?;
    Ok(vec![Box::new(T6963c {
        width,
        height,
        font_width: hardware.number("font_width", 5..=8)?.unwrap_or(8),
        dual_scan,
        bank_size: if dual_scan { ram_size / 2 } else { ram_size },
        period_ns: 1_000_000 / hardware.number("oscillator_khz", 100..=20_000)?.unwrap_or(6000),
        can_poll: hardware.flag("reads")?.unwrap_or(true),
        is_ra6963: hardware.controller() == "ra6963",
        ram: Ram::new(if dual_scan { ADDRESSES } else { ram_size }),
        registers: Registers::default(),
        bus: Interface::default(),
    })])
}

#[derive(Clone, Copy, Debug, Default)]
struct Layer {
    home: Register<u16>,
    stride: Register<u8>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Combine {
    #[default]
    Or,
    Xor,
    And,
    Attributes,
}

#[derive(Clone, Debug, Default)]
struct Registers {
    text: Layer,
    graphics: Layer,
    offset: Register<u8>,
    pointer: Register<u16>,
    cursor: Register<[u8; 2]>,
    /// Rows less one.
    cursor_height: Register<u8>,
    combine: Register<Combine>,
    rom_off: bool,
    reversed: bool,
    /// The low four bits of the display mode command.
    display: Register<u8>,
}

impl Registers {
    fn graphics_on(&self) -> bool {
        bit(self.display.value, 3)
    }

    fn text_on(&self) -> bool {
        bit(self.display.value, 2)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Auto {
    Write,
    Read,
}

#[derive(Clone, Debug, Default)]
struct Interface {
    /// The last two data bytes, the newer one second.
    operands: [u8; 2],
    /// Data bytes since the last command, and the first of them.
    received: Register<usize>,
    auto: Option<Register<Auto>>,
    fetched: Option<u8>,
    peek_failed: bool,
    /// The last thing that the sender did was to read a status of "not ready".
    told_to_wait: bool,
    noise: bool,
}

#[derive(Clone, Debug)]
struct T6963c {
    width: usize,
    height: usize,
    font_width: usize,
    dual_scan: bool,
    /// The RAM of one half of a dual-scan panel, or else all of it.
    bank_size: usize,
    period_ns: u64,
    can_poll: bool,
    is_ra6963: bool,
    ram: Ram,
    registers: Registers,
    bus: Interface,
}

impl Model for T6963c {
    fn command(&mut self, byte: u8, cx: &mut Context) {
        self.check_handshake(cx);
        cx.busy_for(32 * self.period_ns);
        self.check_command(byte, cx);
        match byte {
            0x21 | 0x22 | 0x24 | 0x40..=0x43 => self.set_register(byte, cx),
            0x80..=0x8F => self.set_mode(byte, cx),
            0x90..=0x9F => {
                let [graphics, text, cursor, blink] =
                    [3, 2, 1, 0].map(|index| on_off(bit(byte, index)));
                name!(
                    cx,
                    "display: graphics {graphics}, text {text}, cursor {cursor}, blink {blink}"
                );
                cx.revealed = byte & !self.registers.display.value & 0x0C != 0;
                self.registers.display = cx.set(byte & 0x0F);
            }
            0xA0..=0xA7 => {
                name!(cx, "cursor height {}", (byte & 7) + 1);
                self.registers.cursor_height = cx.set(byte & 7);
            }
            0xB0 | 0xB1 => {
                name!(cx, "begin auto {}", if byte == 0xB0 { "write" } else { "read" });
                self.bus.auto = Some(cx.set(if byte == 0xB0 { Auto::Write } else { Auto::Read }));
            }
            0xB2 | 0xB3 => name!(cx, "end auto mode"),
            0xC0..=0xC5 => self.access(byte, cx),
            0x50 | 0x60 | 0x70 | 0xD0 => self.raio_command(byte, cx),
            0xE0 | 0xE8 => self.peek_or_copy(byte == 0xE8, cx),
            0xF0.. => {
                let address = self.pointer(cx);
                name!(
                    cx,
                    "{} bit {} at {address:04X}",
                    if bit(byte, 3) { "set" } else { "clear" },
                    byte & 7
                );
                self.ram.write_bit(address, byte & 7, bit(byte, 3), cx.transfer);
            }
            _ => cx.undefined(byte, "if it is an operand, send it as data, before its command"),
        }
    }

    fn data(&mut self, byte: u8, cx: &mut Context) {
        self.check_handshake(cx);
        cx.busy_for(8 * self.period_ns);
        match self.bus.auto {
            Some(Register { value: Auto::Write, .. }) => {
                cx.name_write("RAM", self.registers.pointer.value as usize);
                self.write(byte, cx);
                self.move_pointer(1);
            }
            Some(_) => report!(
                cx,
                AUTO_MODE,
                "data is written in auto read mode",
                "the controller may hang",
                "enter auto write mode with B0, or leave auto mode with B2"
            ),
            None => {
                self.bus.operands = [self.bus.operands[1], byte];
                self.bus.received.value += 1;
                self.bus.received.at.get_or_insert(cx.transfer);
            }
        }
    }

    fn read_status(&mut self, cx: &mut Context) -> u8 {
        const RUNNING: u8 = 0x20;
        const BLINK_SHOWN: u8 = 0x80;
        let live = match self.bus.auto.map(|auto| auto.value) {
            None => 0x03,
            Some(Auto::Read) => 0x04,
            Some(Auto::Write) => 0x08,
        };
        // The bits of the other modes mean nothing, so a sender must not get away with using them.
        self.bus.noise = !self.bus.noise;
        self.bus.told_to_wait = cx.is_busy();
        let ready = if cx.is_busy() { 0 } else { live };
        let noise = if self.bus.noise { 0x0F & !live } else { 0 };
        ready | noise | RUNNING | u8::from(self.bus.peek_failed) << 6 | BLINK_SHOWN
    }

    fn read_data(&mut self, cx: &mut Context) -> u8 {
        self.check_handshake(cx);
        cx.busy_for(8 * self.period_ns);
        if self.bus.auto.is_some_and(|auto| auto.value == Auto::Read) {
            let byte = self.ram.read(self.pointer(cx));
            self.move_pointer(1);
            return byte;
        }
        self.bus.fetched.take().unwrap_or_else(|| {
            report!(
                cx,
                rules::INVALID_READ,
                "data is read, but no command has fetched any",
                "the byte that comes back is stale",
                "send C1, C3, C5 or B1 first"
            );
            0xFF
        })
    }

    fn reset(&mut self, cx: &mut Context) {
        self.registers = Registers::default();
        self.bus = Interface::default();
        cx.busy_for(0);
    }

    fn check_finished(&mut self, cx: &mut Context) {
        self.check_idle(cx);
    }

    fn check_picture(&self, cx: &mut Context) {
        self.check_layers(cx);
    }

    fn check_init(&self, cx: &mut Context) {
        let Registers { combine, display, .. } = &self.registers;
        cx.prefer_set(
            combine,
            "the mode",
            "the layers may be combined in any way",
            format_args!("80"),
        );
        cx.expect_on(
            Register { value: display.value & 0x0C != 0, at: display.at },
            "98 for graphics, 94 for text or 9C for both",
        );
        self.check_glyph_upload(cx);
        if !self.can_poll {
            report!(cx, NO_POLLING, at None,
                "the wiring cannot read, so the status is never polled",
                "the controller may drop bytes, or stall until its status is read",
                "connect /RD and use a bus that reads");
        }
    }

    fn draw(&self, glass: &mut Glass, blink: Blink) {
        for y in 0..self.height {
            for column in 0..self.columns() {
                let dots = self.dots(column, y, blink);
                glass.put(
                    column * self.font_width,
                    y,
                    if self.registers.reversed { !dots } else { dots },
                    self.font_width,
                );
            }
        }
    }

    fn text(&self) -> Vec<String> {
        let columns = self.width / self.font_width;
        (0..self.height / 8)
            .map(|row| (0..columns).map(|column| self.character(column, row)).collect())
            .collect()
    }

    fn ram(&self) -> &Ram {
        &self.ram
    }

    fn settings(&self) -> Settings {
        let registers = &self.registers;
        // One layer alone looks the same by OR and by XOR.
        let is_alone = !(registers.text_on() && registers.graphics_on());
        let combine = match registers.combine.value {
            Combine::Xor if is_alone => Combine::Or,
            combine => combine,
        };
        Settings::from([
            (Setting::ON, (registers.text_on() || registers.graphics_on()).into()),
            (Setting::CURSOR, (registers.display.value & 3).into()),
            (Setting::COMBINE, combine as u32),
            (Setting::INVERSE, registers.reversed.into()),
            (Setting::EXTERNAL_GLYPHS, (registers.rom_off && registers.text_on()).into()),
        ])
    }

    fn ram_map(&self) -> RamMap {
        self.map()
    }
}

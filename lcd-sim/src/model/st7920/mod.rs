//! The ST7920. A glass of more than 32 rows is folded: its lower half continues the upper one.
//!
//! Facts read: `bus`, `rom`, and `oscillator_khz` (540), by which the busy times scale.
//! The model has no Chinese font, and draws such a character as a box.

mod display;
mod registers;

use lcd_runtime::Select;

use self::registers::{Memory, Registers};
use super::pages::PAGE_OVERRUN;
use super::{Chips, Controller, Model};
use crate::context::{Context, LongWait, bit, on_off};
use crate::port::Nibbles;
use crate::ram::Ram;
use crate::ram_map::{Addressing, GlyphArea, GraphicsArea, RamMap, TextArea};
use crate::rom::Chinese;
use crate::settings::{Setting, Settings};
use crate::{Blink, Glass, Hardware, HardwareError, facts, rules};

rules! {
    FUNCTION_BITS: Warning "function-bits" "One function set changes more than one of DL, RE and G, and is not repeated.";
    HALF_WORD: Error "half-word" "Graphics or glyph RAM gets only one byte of a 16-bit word.";
}

pub(super) static CONTROLLER: Controller = Controller {
    names: &["st7920"],
    facts: &[],
    rules: RULES,
    nibbles: Nibbles::WithReset,
    command_high: false,
    status_select: Select::Command,
    build,
};

/// Bytes in a row of graphics RAM, and in a line of text.
const ROW: usize = 32;
/// Where the other memories lie in the model's RAM, after the graphics.
const DDRAM: usize = 64 * ROW;
const CGRAM: usize = DDRAM + 128;
/// The oscillator that the datasheet's times are for.
const TYPICAL_KHZ: u32 = 540;

fn build(hardware: &Hardware) -> facts::Result<Chips> {
    let (width, height) = hardware.dots(256, 64)?;
    if width % 16 != 0 || height > 32 && width > 128 {
        let message =
            "one ST7920 drives up to 256x32 or 128x64 dots, in a width that is a multiple of 16";
        return Err(HardwareError::new("geometry", message));
    }
    Ok(vec![Box::new(St7920 {
        width,
        height,
        khz: hardware.number("oscillator_khz", 100..=1000)?.unwrap_or(TYPICAL_KHZ),
        is_serial: hardware.fact("bus").is_none_or(|bus| bus.eq_ignore_ascii_case("serial")),
        chinese: chinese(hardware),
        ram: Ram::new(CGRAM + 128),
        registers: Registers::default(),
    })])
}

/// Any module may state a `rom`, and one of another chip says nothing about this one.
fn chinese(hardware: &Hardware) -> Option<Chinese> {
    let fact = hardware.fact("rom")?;
    Chinese::NAMED.iter().find(|(name, _)| name.eq_ignore_ascii_case(fact)).map(|&(_, set)| set)
}

#[derive(Clone, Debug)]
struct St7920 {
    width: usize,
    height: usize,
    khz: u32,
    is_serial: bool,
    chinese: Option<Chinese>,
    ram: Ram,
    registers: Registers,
}

impl St7920 {
    fn start_instruction(&self, cx: &mut Context) {
        cx.busy_for((72_000 * TYPICAL_KHZ / self.khz).into());
    }

    fn basic_command(&mut self, byte: u8, cx: &mut Context) {
        let registers = &mut self.registers;
        match byte {
            0x00 => cx.ignored(byte, "is no instruction; clear is 01"),
            0x01 => {
                name!(cx, "clear the text");
                (DDRAM..CGRAM).for_each(|address| self.ram.write(address, 0x20, cx.transfer));
                (registers.decrement, registers.shift) = (false, 0);
                registers.point(Memory::Text, 0);
                let least_us = 1600 * TYPICAL_KHZ / self.khz;
                cx.require(LongWait {
                    after: "clear (01)",
                    least_us,
                    safe_us: least_us,
                    pollable: true,
                    effect: "the next bytes are lost",
                });
            }
            0x02 | 0x03 => {
                name!(cx, "home");
                registers.shift = 0;
                registers.point(Memory::Text, 0);
            }
            0x04..=0x07 => {
                name!(
                    cx,
                    "entry mode: count {}, shift {}",
                    if bit(byte, 1) { "up" } else { "down" },
                    on_off(bit(byte, 0))
                );
                (registers.decrement, registers.shift_on_write) = (!bit(byte, 1), bit(byte, 0));
            }
            0x08..=0x0F => {
                name!(
                    cx,
                    "display {}, cursor {}, blink {}",
                    on_off(bit(byte, 2)),
                    on_off(bit(byte, 1)),
                    on_off(bit(byte, 0))
                );
                (registers.on, registers.underline, registers.blink) =
                    (cx.set(bit(byte, 2)), bit(byte, 1), bit(byte, 0));
            }
            0x10..=0x17 => {
                name!(cx, "move the cursor {}", if bit(byte, 2) { "right" } else { "left" });
                registers.word = (registers.word + if bit(byte, 2) { 1 } else { 63 }) % 64;
            }
            0x18..=0x3F => {
                name!(cx, "shift the display {}", if bit(byte, 2) { "right" } else { "left" });
                registers.shift = (registers.shift + if bit(byte, 2) { 15 } else { 1 }) % 16;
            }
            0x40..=0x7F => {
                name!(cx, "CGRAM address {:02X}", byte & 0x3F);
                registers.point(Memory::Glyphs, byte & 0x3F);
            }
            0x80.. => {
                name!(cx, "DDRAM address {:02X}", byte & 0x7F);
                cx.masked("the DDRAM address", byte & 0x7F, 0x3F);
                registers.point(Memory::Text, byte & 0x3F);
            }
        }
    }
}

/// A clear may run past the end of a row once. One that goes on expects the row to advance.
fn check_overrun(is_spare: bool, cx: &mut Context) {
    if is_spare {
        report!(
            cx,
            rules::SPARE_DATA,
            "a fill runs past word 15",
            "the spare bytes change nothing, and do not reach the next row",
            "end each row's data after 32 bytes"
        );
    } else {
        report!(
            cx,
            PAGE_OVERRUN,
            "data runs past word 15, but the graphics row never advances by itself",
            "it overwrites the same row, and the other rows keep what they held",
            "address every row: 80 + row, then 80"
        );
    }
}

impl Model for St7920 {
    fn power_on_wait(&self) -> Option<LongWait> {
        Some(LongWait {
            after: "power-on",
            least_us: 10_000,
            safe_us: 40_000,
            pollable: false,
            effect: "the init is lost at random",
        })
    }

    fn command(&mut self, byte: u8, cx: &mut Context) {
        self.start_instruction(cx);
        let registers = &mut self.registers;
        registers.standby = false;
        registers.check_function_finished(Some(byte), cx);
        registers.check_word_finished(cx);
        if byte < 0x80 {
            registers.check_row_finished(cx);
        }
        match byte {
            0x20..=0x3F => registers.function_set(byte, !self.is_serial, cx),
            _ if registers.extended => registers.extended_command(byte, cx),
            _ => self.basic_command(byte, cx),
        }
    }

    fn data(&mut self, byte: u8, cx: &mut Context) {
        self.start_instruction(cx);
        let registers = &mut self.registers;
        registers.standby = false;
        registers.check_row_finished(cx);
        let wraps = matches!(registers.memory, Memory::Graphics { .. }) && registers.word == 16;
        registers.laps += usize::from(wraps);
        let address = registers.access(cx.transfer);
        match registers.memory {
            Memory::Text => cx.name_write("DDRAM", (address - DDRAM) / 2),
            Memory::Glyphs => cx.name_write("CGRAM", (address - CGRAM) / 2),
            Memory::Graphics { .. } => cx.name_write("graphics RAM", address),
        }
        if registers.laps > 0 {
            check_overrun(registers.laps == 1 && self.ram.written(address) == Some(byte), cx);
        }
        self.ram.write(address, byte, cx.transfer);
        if registers.shift_on_write && registers.memory == Memory::Text && address % 2 == 1 {
            registers.shift = (registers.shift + if registers.decrement { 15 } else { 1 }) % 16;
        }
    }

    fn read_status(&mut self, cx: &mut Context) -> u8 {
        u8::from(cx.is_busy()) << 7 | (self.registers.word % 64) as u8
    }

    fn read_data(&mut self, cx: &mut Context) -> u8 {
        self.start_instruction(cx);
        if !std::mem::replace(&mut self.registers.primed, true) {
            return 0xFF;
        }
        self.ram.read(self.registers.access(cx.transfer))
    }

    fn reset(&mut self, _: &mut Context) {
        self.registers = Registers::default();
    }

    fn check_finished(&mut self, cx: &mut Context) {
        self.registers.check_function_finished(None, cx);
        self.registers.check_row_finished(cx);
        self.registers.check_word_finished(cx);
    }

    fn check_picture(&self, cx: &mut Context) {
        self.check_glyphs(cx);
    }

    fn check_init(&self, cx: &mut Context) {
        cx.expect_on(self.registers.on, "0C");
    }

    fn draw(&self, glass: &mut Glass, blink: Blink) {
        self.draw_layers(glass, blink);
    }

    fn text(&self) -> Vec<String> {
        self.text_rows()
    }

    fn ram(&self) -> &Ram {
        &self.ram
    }

    fn settings(&self) -> Settings {
        let registers = &self.registers;
        Settings::from([
            (Setting::ON, (registers.on.value && !registers.standby).into()),
            (Setting::CURSOR, u32::from(registers.underline) << 1 | u32::from(registers.blink)),
            (Setting::SHIFT, registers.shift as u32),
            (Setting::START_LINE, registers.scroll as u32),
            (Setting::INVERSE, registers.inverted_line.map_or(0, |line| 1 << line)),
        ])
    }

    fn ram_map(&self) -> RamMap {
        let lower_base = (self.height > 32).then_some(self.width / 8);
        let (first_line, shown) = (self.registers.scroll, self.registers.graphics);
        RamMap {
            graphics: Some(GraphicsArea {
                stride: ROW,
                dots_per_byte: 8,
                first_line,
                lower_base,
                shown,
                ..GraphicsArea::default()
            }),
            text: Some(TextArea {
                base: 0,
                stride: ROW,
                cell_width: 8,
                cell_height: 16,
                lower_base,
                shown: true,
            }),
            glyphs: Some(GlyphArea { base: 0, first_code: 0, count: 4, bytes_per_glyph: 32 }),
            addressing: if self.registers.decrement {
                Addressing::Backward
            } else {
                Addressing::Forward
            },
        }
    }
}

//! The ST7920. A glass of more than 32 rows is folded: its lower half continues the upper one.
//!
//! Facts read: `bus`, and `oscillator_khz` (540), by which the busy times scale.
//! The model has no Chinese font, and draws such a character as a box.

mod display;

use lcd_runtime::Select;

use super::pages::PAGE_OVERRUN;
use super::{Chips, Controller, Model};
use crate::context::{Context, LongWait, Register, bit, on_off};
use crate::port::Nibbles;
use crate::ram::Ram;
use crate::ram_map::{Addressing, GlyphArea, GraphicsArea, RamMap, TextArea};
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
        ram: Ram::new(CGRAM + 128),
        registers: Registers::default(),
    })])
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Memory {
    #[default]
    Text,
    Glyphs,
    Graphics {
        row: usize,
    },
}

#[derive(Clone, Debug, Default)]
struct Registers {
    four_bit: bool,
    extended: bool,
    graphics: bool,
    on: Register<bool>,
    standby: bool,
    underline: bool,
    blink: bool,
    decrement: bool,
    shift_on_write: bool,
    /// Words to the left, modulo 16.
    shift: usize,
    /// Whether 40-7F of the extended set is the scroll offset.
    scroll_selected: bool,
    scroll: usize,
    inverted_line: Option<usize>,
    memory: Memory,
    /// The word that is accessed next. In graphics RAM it is 16 after the last of a row.
    word: usize,
    /// The transfer of a high byte whose low byte is due.
    high_byte: Option<usize>,
    /// A graphics row whose word address is due.
    pending_row: Option<Register<usize>>,
    /// A function set that changed too much at once, unless it is repeated straight away.
    hasty_function: Option<Register<u8>>,
    /// The dummy read has been made.
    primed: bool,
}

#[derive(Clone, Debug)]
struct St7920 {
    width: usize,
    height: usize,
    khz: u32,
    is_serial: bool,
    ram: Ram,
    registers: Registers,
}

impl Registers {
    fn point(&mut self, memory: Memory, word: u8) {
        (self.memory, self.word, self.high_byte, self.primed) = (memory, word.into(), None, false);
    }

    /// Returns the address of the next byte, and advances it.
    fn access(&mut self, transfer: usize) -> usize {
        let (start, words) = match self.memory {
            Memory::Text => (DDRAM, 64),
            Memory::Glyphs => (CGRAM, 64),
            Memory::Graphics { row } => (row * ROW, 16),
        };
        self.word %= words;
        let address = start + 2 * self.word;
        if self.high_byte.take().is_none() {
            self.high_byte = Some(transfer);
            return address;
        }
        self.word = if self.decrement && words == 64 { self.word + 63 } else { self.word + 1 };
        address + 1
    }

    /// `has_width` is false on the serial bus, where DL means nothing.
    fn function_set(&mut self, byte: u8, has_width: bool, cx: &mut Context) {
        let four_bit = !bit(byte, 4);
        let width_changes =
            std::mem::replace(&mut self.four_bit, four_bit) != four_bit && has_width;
        let bits = if four_bit { 4 } else { 8 };
        if cx.floating {
            return name!(cx, "function set: {bits}-bit");
        }
        // G belongs to the extended form of the instruction, and keeps its value through the basic one.
        let (extended, graphics) =
            (bit(byte, 2), if bit(byte, 2) { bit(byte, 1) } else { self.graphics });
        name!(
            cx,
            "function set: {bits}-bit, {} instructions, graphics {}",
            if extended { "extended" } else { "basic" },
            on_off(graphics)
        );
        let changes = [width_changes, extended && !self.extended, graphics && !self.graphics];
        if changes.iter().filter(|changed| **changed).count() > 1 {
            self.hasty_function = Some(cx.set(byte));
        }
        (self.extended, self.graphics) = (extended, graphics);
    }

    /// `next` is the command that follows, if one does.
    fn check_function_finished(&mut self, next: Option<u8>, cx: &mut Context) {
        if let Some(Register { value: byte, at }) = self.hasty_function.take()
            && next != Some(byte)
        {
            let (basic, then) = (byte & 0x30, byte & 0x34);
            report!(cx, FUNCTION_BITS, at at,
                "function set {byte:02X} changes more than one of DL, RE and G",
                "on some chips only one change takes effect, so graphics stay off",
                "change them in turn: {basic:02X}, {then:02X}, {byte:02X}");
        }
    }

    fn extended_command(&mut self, byte: u8, cx: &mut Context) {
        match byte {
            0x01 => {
                name!(cx, "standby");
                self.standby = true;
            }
            0x02 | 0x03 => {
                name!(
                    cx,
                    "40-7F set the {}",
                    if byte == 3 { "scroll offset" } else { "CGRAM address" }
                );
                self.scroll_selected = byte == 3;
            }
            0x04..=0x07 => {
                name!(cx, "invert text line {}, or restore it", byte & 3);
                self.inverted_line = self.inverted_line.xor(Some(usize::from(byte & 3)));
            }
            // Early revisions call it sleep, and it blanks the glass just the same.
            0x08..=0x0F => {
                name!(cx, "display {}", on_off(bit(byte, 2)));
                self.on = cx.set(bit(byte, 2));
            }
            0x40..=0x7F if self.scroll_selected => {
                name!(cx, "scroll offset {}", byte & 0x3F);
                self.scroll = usize::from(byte & 0x3F);
            }
            0x40..=0x7F => {
                name!(cx, "CGRAM address {:02X}", byte & 0x3F);
                self.point(Memory::Glyphs, byte & 0x3F);
            }
            0x80.. => match self.pending_row.take() {
                None => {
                    cx.in_range("the graphics row", byte & 0x7F, 0, 63);
                    self.pending_row = Some(cx.set(usize::from(byte & 0x3F)));
                }
                Some(Register { value: row, .. }) => {
                    name!(cx, "graphics address: row {row}, word {}", byte & 0x7F);
                    cx.in_range("the word in a graphics row", byte & 0x7F, 0, 15);
                    self.point(Memory::Graphics { row }, byte & 0x0F);
                }
            },
            _ => cx.ignored(byte, "is no command of the extended set (RE=1), which is chosen"),
        }
    }

    fn check_row_finished(&mut self, cx: &mut Context) {
        if let Some(Register { at, .. }) = self.pending_row.take() {
            report!(cx, rules::MISSING_OPERAND, at at,
                "a graphics row is addressed with no word address after it",
                "the data lands at the old address",
                "send 80 + row and then 80 + word; for a text address, choose RE=0 first");
        }
    }

    fn check_word_finished(&mut self, cx: &mut Context) {
        // Text may end after any half-width character.
        if self.memory != Memory::Text
            && let Some(at) = self.high_byte.take()
        {
            report!(cx, HALF_WORD, at Some(at),
                "only the first byte of a 16-bit word is written",
                "those eight dots may be lost",
                "write an even number of bytes");
        }
    }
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
        if matches!(registers.memory, Memory::Graphics { .. }) && registers.word == 16 {
            report!(
                cx,
                PAGE_OVERRUN,
                "data runs past word 15, but the graphics row never advances by itself",
                "it overwrites the same row, and the other rows keep what they held",
                "address every row: 80 + row, then 80"
            );
        }
        let address = registers.access(cx.transfer);
        match registers.memory {
            Memory::Text => cx.name_write("DDRAM", (address - DDRAM) / 2),
            Memory::Glyphs => cx.name_write("CGRAM", (address - CGRAM) / 2),
            Memory::Graphics { .. } => cx.name_write("graphics RAM", address),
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

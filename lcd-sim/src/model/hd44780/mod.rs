//! The HD44780 and ST7066U, from 8x1 to 40x4 characters. More than 80 characters take two chips.
//!
//! Facts read: `bus`, `rom`, `supply` (under 4.5 V lengthens the power-on wait), `oscillator_khz`
//! (270 is typical and 190 the slowest), and these:
//!
//! | Fact | Value | Default |
//! | --- | --- | --- |
//! | `split` | one row that is wired as two lines side by side: `yes`, `no` | `no` |
//! | `font_height` | rows of dots in a cell: `8`, `11` | `8` |

mod checks;
mod display;

use lcd_runtime::Select;

use self::display::Layout;
use super::{Chips, Controller, Model};
use crate::context::{Context, LongWait, Register, bit, on_off};
use crate::port::Nibbles;
use crate::ram::Ram;
use crate::ram_map::{Addressing, GlyphArea, RamMap, TextArea};
use crate::rom::Rom;
use crate::settings::{Setting, Settings};
use crate::{Blink, Glass, Hardware, facts, rules};

rules! {
    EARLY_POLL: Warning "early-poll" "The busy flag is polled before the first three function sets are over.";
    TALL_FONT_TWO_LINES: Warning "tall-font-two-lines" "The 5x11 font is chosen together with two lines.";
    ROW_ADDRESS: Error "row-address" "Text is written at the row addresses of a 20x4 on a narrower module.";
    TEXT_IN_CGRAM: Error "text-in-cgram" "Text follows a glyph upload with no DDRAM address, clear or home.";
    DECREMENT_LOST: Warning "decrement-lost" "Decrement mode is set before a clear, which undoes it.";
    CGRAM_BACKWARDS: Warning "cgram-backwards" "Glyphs are loaded in decrement mode.";
    WIDE_GLYPH_ROW: Warning "wide-glyph-row" "A glyph row is above 1F.";
    ENTRY_SHIFT: Warning "entry-shift" "The init ends in an entry mode that shifts the display on every write.";
    FUNCTION_CHANGED: Warning "function-changed" "The line count or font is changed after text has been written.";
}

pub(super) static CONTROLLER: Controller = Controller {
    names: &["hd44780", "hd44780u", "st7066", "st7066u", "ks0066", "splc780d", "aip31066"],
    facts: &["font_height", "split"],
    rules: RULES,
    nibbles: Nibbles::WithoutReset,
    command_high: false,
    status_select: Select::Command,
    build,
};

/// Where CGRAM lies in the model's RAM, after DDRAM.
const CGRAM: usize = 0x80;
const TYPICAL_KHZ: u32 = 270;
/// What most drivers allow for a clear. It suits an oscillator down to 205 kHz.
const USUAL_CLEAR_US: u32 = 2000;
/// How long the chip's own reset keeps it busy.
const RESET_US: u32 = 10_000;

fn build(hardware: &Hardware) -> facts::Result<Chips> {
    let layout = Layout::new(hardware)?;
    let chip = Hd44780 {
        layout,
        first_row: 0,
        rom: Rom::of_hd44780(hardware)?,
        khz: hardware.number("oscillator_khz", 50..=1000)?.unwrap_or(TYPICAL_KHZ),
        low_supply: hardware.volts("supply")?.is_some_and(|volts| volts < 4.5),
        ram: Ram::new(CGRAM + 0x40),
        function: Register::default(),
        text_function: None,
        lost_decrement: None,
        entry: Register::reset(Entry { increment: true, shift: false }),
        on: Register::default(),
        underline: false,
        blink: false,
        shift: 0,
        counter: 0,
        in_cgram: false,
        run: Run::default(),
        can_read: false,
        step: Step::First,
    };
    let chips =
        (0..layout.chips).map(|index| Hd44780 { first_row: index * layout.rows, ..chip.clone() });
    Ok(chips.map(|chip| Box::new(chip) as _).collect())
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
struct Function {
    two_lines: bool,
    tall: bool,
}

#[derive(Clone, Copy, Debug)]
struct Entry {
    increment: bool,
    shift: bool,
}

/// Which function set of the initialisation by instruction comes next.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Step {
    First,
    Second,
    Third,
    /// The lone nibble 2 of a 4-bit bus.
    Fourth,
    Done,
}

/// The data writes since the address counter was set.
#[derive(Clone, Copy, Debug, Default)]
struct Run {
    start: Register<u8>,
    len: usize,
    /// It has been reported.
    faulty: bool,
}

#[derive(Clone, Debug)]
struct Hd44780 {
    layout: Layout,
    first_row: usize,
    rom: Rom,
    khz: u32,
    low_supply: bool,
    ram: Ram,
    function: Register<Function>,
    /// The function under which text was first written.
    text_function: Option<Function>,
    /// The entry mode whose decrement a clear has undone.
    lost_decrement: Option<usize>,
    entry: Register<Entry>,
    on: Register<bool>,
    underline: bool,
    blink: bool,
    /// Shifts to the left, modulo 80.
    shift: usize,
    counter: u8,
    in_cgram: bool,
    run: Run,
    can_read: bool,
    step: Step,
}

impl Hd44780 {
    fn busy_for(&self, typical_us: u64, cx: &mut Context) {
        cx.busy_for(typical_us * 1000 * u64::from(TYPICAL_KHZ) / u64::from(self.khz));
    }

    fn function_set(&mut self, byte: u8, cx: &mut Context) {
        let function = Function { two_lines: bit(byte, 3), tall: bit(byte, 2) };
        let bits = if bit(byte, 4) { 8 } else { 4 };
        match (cx.floating, function) {
            (true, _) => name!(cx, "function set: {bits}-bit"),
            (_, Function { two_lines: true, .. }) => {
                name!(cx, "function set: {bits}-bit, two lines")
            }
            (_, Function { tall, .. }) => {
                name!(cx, "function set: {bits}-bit, one line, 5x{}", if tall { 11 } else { 8 })
            }
        }
        self.function =
            Register { value: function, at: Some(cx.transfer).filter(|_| !cx.floating) };
        // A chip whose own reset has worked needs no more than the time of an instruction.
        let wait = |after, safe_us| LongWait {
            after,
            least_us: 0,
            safe_us,
            pollable: false,
            effect: "the init is lost at random",
        };
        self.step = match self.step {
            Step::First if bits == 8 => {
                cx.require(wait("the first function set", 4100));
                Step::Second
            }
            Step::Second if bits == 8 => {
                cx.require(wait("the second function set", 100));
                Step::Third
            }
            Step::Third if bits == 8 && cx.floating => Step::Fourth,
            _ => Step::Done,
        };
    }

    fn home(&mut self, after: &'static str, cx: &mut Context) {
        self.shift = 0;
        self.point(0, false, cx);
        let least_us = 1520 * TYPICAL_KHZ / self.khz;
        cx.require(LongWait {
            after,
            least_us,
            safe_us: least_us.max(USUAL_CLEAR_US),
            pollable: true,
            effect: "the next characters vanish",
        });
    }

    fn point(&mut self, address: u8, in_cgram: bool, cx: &Context) {
        (self.counter, self.in_cgram, self.can_read) = (address, in_cgram, true);
        self.run = Run { start: cx.set(address), ..Run::default() };
    }

    fn move_counter(&mut self, up: bool) {
        let two_lines = self.function.value.two_lines;
        self.counter = match (self.counter, up) {
            (counter, true) if self.in_cgram => (counter + 1) & 0x3F,
            (counter, false) if self.in_cgram => counter.wrapping_sub(1) & 0x3F,
            (0x27, true) if two_lines => 0x40,
            (0x67, true) if two_lines => 0x00,
            (0x40, false) if two_lines => 0x27,
            (0x00, false) if two_lines => 0x67,
            (0x4F, true) if !two_lines => 0x00,
            (0x00, false) => 0x4F,
            (counter, true) => (counter + 1) & 0x7F,
            (counter, false) => counter - 1,
        };
    }

    fn shift_display(&mut self, left: bool) {
        self.shift = (self.shift + if left { 1 } else { 79 }) % 80;
    }

    fn address(&self) -> usize {
        usize::from(self.counter) + if self.in_cgram { CGRAM } else { 0 }
    }
}

impl Model for Hd44780 {
    fn power_on_wait(&self) -> Option<LongWait> {
        Some(LongWait {
            after: "power-on",
            least_us: RESET_US,
            safe_us: if self.low_supply { 40_000 } else { 15_000 },
            pollable: false,
            effect: "the init is lost at random",
        })
    }

    fn command(&mut self, byte: u8, cx: &mut Context) {
        self.busy_for(37, cx);
        if let 0x20..=0x3F = byte {
            return self.function_set(byte, cx);
        }
        self.step = Step::Done;
        match byte {
            0x00 => cx.ignored(byte, "is no instruction; clear is 01"),
            0x01 => {
                name!(cx, "clear");
                if !self.entry.value.increment {
                    self.lost_decrement = self.entry.at;
                }
                (0..CGRAM).for_each(|address| self.ram.write(address, 0x20, cx.transfer));
                self.entry.value.increment = true;
                self.home("clear (01)", cx);
            }
            0x02 | 0x03 => {
                name!(cx, "home");
                self.home("home (02)", cx);
            }
            0x04..=0x07 => {
                let (increment, shift) = (bit(byte, 1), bit(byte, 0));
                name!(
                    cx,
                    "entry mode: count {}, shift {}",
                    if increment { "up" } else { "down" },
                    on_off(shift)
                );
                self.entry = cx.set(Entry { increment, shift });
                self.lost_decrement = None;
            }
            0x08..=0x0F => {
                (self.on, self.underline, self.blink) =
                    (cx.set(bit(byte, 2)), bit(byte, 1), bit(byte, 0));
                name!(
                    cx,
                    "display {}, cursor {}, blink {}",
                    on_off(self.on.value),
                    on_off(self.underline),
                    on_off(self.blink)
                );
            }
            0x10..=0x17 => {
                name!(cx, "move the cursor {}", if bit(byte, 2) { "right" } else { "left" });
                self.move_counter(bit(byte, 2));
                self.can_read = true;
            }
            0x18..=0x3F => {
                name!(cx, "shift the display {}", if bit(byte, 2) { "right" } else { "left" });
                self.shift_display(!bit(byte, 2));
            }
            0x40..=0x7F => {
                name!(cx, "CGRAM address {:02X}", byte & 0x3F);
                self.point(byte & 0x3F, true, cx);
            }
            0x80.. => {
                name!(cx, "DDRAM address {:02X}", byte & 0x7F);
                self.point(byte & 0x7F, false, cx);
                self.check_address(cx);
            }
        }
    }

    fn data(&mut self, byte: u8, cx: &mut Context) {
        // The address counter settles 4 µs after the write.
        self.busy_for(41, cx);
        self.check_select(byte, cx);
        self.step = Step::Done;
        if !self.in_cgram && self.function.is_set() {
            self.text_function.get_or_insert(self.function.value);
        }
        cx.name_write(if self.in_cgram { "CGRAM" } else { "DDRAM" }, self.counter.into());
        self.check_data(byte, cx);
        self.ram.write(self.address(), byte, cx.transfer);
        let Entry { increment, shift } = self.entry.value;
        self.move_counter(increment);
        if shift && !self.in_cgram {
            self.shift_display(increment);
        }
        self.run.len += 1;
        self.can_read = false;
    }

    fn read_status(&mut self, cx: &mut Context) -> u8 {
        if self.step != Step::Done {
            report!(
                cx,
                EARLY_POLL,
                "the busy flag is polled during the first function sets, when it cannot be used",
                "the init is lost at random",
                "wait instead: 50000 µs after power-on, then 4100, 100 and 53 µs after the three 3s"
            );
        }
        u8::from(cx.is_busy()) << 7 | self.counter
    }

    fn read_data(&mut self, cx: &mut Context) -> u8 {
        self.busy_for(41, cx);
        if !self.can_read {
            report!(
                cx,
                rules::INVALID_READ,
                "RAM is read with no address set since the last write",
                "the byte that comes back is stale",
                "set the DDRAM or CGRAM address first"
            );
        }
        let byte = self.ram.read(self.address());
        self.move_counter(self.entry.value.increment);
        byte
    }

    /// There is no reset pin.
    fn reset(&mut self, _: &mut Context) {}

    fn check_finished(&mut self, _: &mut Context) {}

    fn check_picture(&self, cx: &mut Context) {
        if self.function.is_set() {
            self.check_function(cx);
        }
        self.check_decrement(cx);
        self.check_codes(cx);
    }

    fn check_init(&self, cx: &mut Context) {
        self.check_function(cx);
        self.check_entry(cx);
        let effect = "after a restart of only the microcontroller, text may drift or run backwards";
        cx.prefer_set(&self.entry, "the entry mode", effect, format_args!("06"));
        cx.expect_on(self.on, "0C");
    }

    fn draw(&self, glass: &mut Glass, blink: Blink) {
        self.draw_cells(glass, blink);
    }

    fn cell_size(&self) -> (usize, usize) {
        (5, self.layout.cell_height)
    }

    fn text(&self) -> Vec<String> {
        (0..self.layout.rows)
            .map(|row| (0..self.layout.columns).map(|column| self.character(column, row)).collect())
            .collect()
    }

    fn ram(&self) -> &Ram {
        &self.ram
    }

    fn settings(&self) -> Settings {
        Settings::from([
            (Setting::ON, self.on.value.into()),
            (Setting::CURSOR, u32::from(self.underline) << 1 | u32::from(self.blink)),
            (Setting::SHIFT, self.shift as u32),
            (Setting::TWO_LINES, self.function.value.two_lines.into()),
            (Setting::TALL_FONT, self.is_tall().into()),
        ])
    }

    fn ram_map(&self) -> RamMap {
        let bytes_per_glyph = if self.is_tall() { 16 } else { 8 };
        let cell_height = self.glyph_height() as u8;
        RamMap {
            graphics: None,
            text: Some(TextArea {
                base: 0,
                stride: 0x40,
                cell_width: 5,
                cell_height,
                lower_base: None,
                shown: true,
            }),
            glyphs: Some(GlyphArea {
                base: 0,
                first_code: 0,
                count: 64 / bytes_per_glyph,
                bytes_per_glyph,
            }),
            addressing: if self.entry.value.increment {
                Addressing::Forward
            } else {
                Addressing::Backward
            },
        }
    }
}

//! What the page-addressed controllers share: RAM of vertical bytes with bit 0 on top, a pointer
//! set by page and column nibbles, and operands that are sent at the command level.

mod operands;
mod pointer;
mod wiring;

pub(crate) use self::operands::{Operands, Pending};
pub(crate) use self::pointer::{Advance, Pointer};
pub(crate) use self::wiring::{Axis, Wiring};
use crate::Glass;
use crate::context::{Context, Register, bit, on_off};
use crate::glass::Dots;
use crate::ram::Ram;
use crate::settings::{Setting, Settings};

rules! {
    PAGE_OVERRUN: Error "page-overrun" "Data runs past the last column, as if it would wrap to the next page.";
    UNFINISHED_MODIFY: Warning "unfinished-modify" "A sequence ends inside read-modify-write.";
    ALL_DOTS_ON: Error "all-dots-on" "The init ends with every dot forced on, or in power save.";
    POWER_OFF: Error "power-off" "The init leaves off a supply circuit that the module needs.";
    HALF_COLUMN: Warning "half-column" "Only one nibble of the column is set, while the other is not known.";
    STALE_OFFSET: Warning "stale-offset" "A full row is written from column 0, or from the offset of the other segment direction, and misses the glass.";
    DRIVE_VOLTAGE: Warning "drive-voltage" "The drive voltage is not the module's.";
    WRONG_OFFSET: Warning "wrong-offset" "The start line or the display offset is not the one that the glass is wired for.";
    POWER_ORDER: Warning "power-order" "An OLED's converter is switched on only after the display.";
}

/// The display registers that the ST7565 and the OLED controllers have in common.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct View {
    pub on: Register<bool>,
    pub all_on: Register<bool>,
    pub inverse: bool,
    pub segments_reversed: bool,
    pub commons_reversed: Register<bool>,
    pub start_line: Register<u8>,
}

impl View {
    /// Runs `opcode` if it is one of the common display commands.
    pub fn command(&mut self, opcode: u8, cx: &mut Context) -> bool {
        let set = bit(opcode, 0);
        let direction = |reversed| if reversed { "reversed" } else { "normal" };
        match opcode {
            0x40..=0x7F => {
                self.start_line = cx.set(opcode & 0x3F);
                name!(cx, "start line {}", opcode & 0x3F);
            }
            0xA0 | 0xA1 => {
                self.segments_reversed = set;
                name!(cx, "segment direction {}", direction(set));
            }
            0xA4 | 0xA5 => {
                cx.revealed = self.on.value && self.all_on.value && !set;
                self.all_on = cx.set(set);
                name!(cx, "{}", if set { "all dots on" } else { "show RAM" });
            }
            0xA6 | 0xA7 => {
                self.inverse = set;
                name!(cx, "inverse {}", on_off(set));
            }
            0xAE | 0xAF => {
                cx.revealed = set && !self.on.value;
                self.on = cx.set(set);
                name!(cx, "display {}", on_off(set));
            }
            0xC0..=0xCF => {
                self.commons_reversed = cx.set(bit(opcode, 3));
                name!(cx, "common direction {}", direction(bit(opcode, 3)));
            }
            0xE3 => name!(cx, "no operation"),
            _ => return false,
        }
        true
    }

    pub fn settings(&self) -> Settings {
        Settings::from([
            (Setting::ON, self.on.value.into()),
            (Setting::ALL_DOTS_ON, self.all_on.value.into()),
            (Setting::INVERSE, self.inverse.into()),
            (Setting::SEGMENTS, self.segments_reversed.into()),
            (Setting::COMMONS, self.commons_reversed.value.into()),
            (Setting::START_LINE, self.start_line.value.into()),
        ])
    }

    pub fn check_init(&self, cx: &mut Context) {
        cx.expect_on(self.on, "AF");
        if self.all_on.value {
            let glass = if self.on.value {
                "is solid, whatever the RAM holds"
            } else {
                "stays blank, and solid after AF"
            };
            report!(cx, ALL_DOTS_ON, at self.all_on.at,
                "the init ends with A5, all dots on, in force",
                "the glass {glass}",
                "send A4 to show the RAM");
        }
    }

    /// Draws the glass, whose dots show the RAM columns and lines of `window`.
    pub fn draw(&self, glass: &mut Glass, ram: &Ram, stride: usize, window: &Window) {
        if !self.on.value {
            return;
        }
        let style = |dots: Dots| match self {
            Self { all_on: Register { value: true, .. }, .. } => Dots::ALL,
            Self { inverse: true, .. } => !dots,
            _ => dots,
        };
        let mut left = 0;
        for run in window.columns.split(Option::is_none) {
            let columns: Vec<_> = run.iter().flatten().copied().collect();
            for (y, line) in window.lines.iter().enumerate() {
                let Some(line) = line else { continue };
                draw_line(glass, (left, y), ram, line / 8 * stride, line % 8, &columns, style);
            }
            left += run.len() + 1;
        }
    }
}

/// The RAM column under each x and the RAM line under each y, where the glass is scanned.
pub(crate) struct Window {
    pub columns: Vec<Option<usize>>,
    pub lines: Vec<Option<usize>>,
}

/// Draws bit `bit` of the given columns of the page at `page_start`, from `left` rightwards.
pub(crate) fn draw_line(
    glass: &mut Glass,
    (left, y): (usize, usize),
    ram: &Ram,
    page_start: usize,
    bit: usize,
    columns: &[usize],
    style: impl Fn(Dots) -> Dots,
) {
    for (index, eight) in columns.chunks(8).enumerate() {
        let mut dots = Dots::NONE;
        let mut place = 8;
        for column in eight {
            let byte = ram.dots(page_start + column);
            place -= 1;
            dots.driven |= (byte.driven >> bit & 1) << place;
            dots.unwritten |= (byte.unwritten & 1) << place;
        }
        glass.put(left + index * 8, y, style(dots), eight.len());
    }
}

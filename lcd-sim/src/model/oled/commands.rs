//! What the commands of the family do. Which chip has which is in [`chips`](super::chips).

use std::ops::RangeInclusive;

use super::chips::Variant;
use super::{Oled, WRITE_WHILE_SCROLLING};
use crate::context::{Context, bit, on_off};
use crate::model::pages::{Advance, Pending};
use crate::settings::Setting;

/// A row of a chip's command table.
#[derive(Debug)]
pub(super) struct Command {
    opcodes: RangeInclusive<u8>,
    pub operands: usize,
    pub effect: Effect,
}

pub(super) const fn command(opcode: u8, operands: usize, effect: Effect) -> Command {
    commands(opcode..=opcode, operands, effect)
}

pub(super) const fn commands(
    opcodes: RangeInclusive<u8>,
    operands: usize,
    effect: Effect,
) -> Command {
    Command { opcodes, operands, effect }
}

impl Variant {
    pub(super) fn command(&self, opcode: u8) -> Option<&'static Command> {
        self.commands.iter().copied().flatten().find(|command| command.opcodes.contains(&opcode))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Effect {
    /// A setting of this name, which does not change the model's picture.
    Analogue(&'static str),
    Contrast,
    Clock,
    Precharge,
    OnDimmed,
    Lock,
    // The pointer.
    AddressingMode,
    PageOrVertical,
    ColumnWindow,
    PageWindow,
    Modify,
    // The scan.
    Multiplex,
    Offset,
    StartLine,
    StartColumn,
    ComPins,
    ScrollSetUp,
    ScrollArea,
    Scroll,
    ScrollOnce,
    // The supply.
    Pump,
    PumpLevel,
    /// The operand is 8A but for `free_bits`.
    DcDc {
        free_bits: u8,
    },
    ExternalSupply,
    Reference,
}

impl Oled {
    pub(super) fn run(&mut self, effect: Effect, command: &Pending, cx: &mut Context) {
        let (opcode, [value, second, third, fourth, ..]) = (command.opcode, command.operands);
        let (variant, state) = (self.variant, &mut self.state);
        match effect {
            Effect::Analogue(name) => {
                name!(cx, "{name} {value:02X}");
                let operands = [value, second, third, fourth];
                state.analogue.insert(Setting(name), u32::from_le_bytes(operands));
            }
            Effect::Contrast => {
                name!(cx, "contrast {value}");
                state.analogue.insert(Setting::CONTRAST, value.into());
            }
            Effect::Clock => {
                let (frequency, divider) = (value >> 4, (value & 0x0F) + 1);
                name!(cx, "clock: frequency {frequency}, divided by {divider}");
                state.analogue.insert(Setting::CLOCK_FREQUENCY, frequency.into());
                state.analogue.insert(Setting::CLOCK_DIVIDER, divider.into());
            }
            Effect::Precharge => {
                name!(cx, "precharge: phases of {} and {} clocks", value & 0x0F, value >> 4);
                state.analogue.insert(Setting::PRECHARGE, value.into());
                if value >> 4 == 0 || value & 0x0F == 0 {
                    cx.unlisted(opcode, value, "1 to F for each nibble");
                }
            }
            Effect::OnDimmed => {
                state.view.command(0xAF, cx);
                name!(cx, "display on, dimmed");
                state.analogue.insert(Setting("dim mode"), 1);
            }
            Effect::Lock => {
                name!(cx, "command lock {}", on_off(bit(value, 2)));
                state.locked = cx.set(bit(value, 2));
            }
            Effect::AddressingMode => {
                let (advance, name) = match command.field("the addressing mode", 3, cx) {
                    0 => (Advance::Across, "horizontal"),
                    1 => (Advance::Down, "vertical"),
                    _ => (Advance::AroundPage, "page"),
                };
                name!(cx, "{name} addressing");
                if value == 3 {
                    cx.unlisted(opcode, value, "00, 01 or 02");
                }
                state.pointer.advance = advance;
            }
            Effect::PageOrVertical => {
                name!(cx, "{} addressing", if bit(opcode, 0) { "vertical" } else { "page" });
                state.pointer.advance =
                    if bit(opcode, 0) { Advance::AroundColumn } else { Advance::AroundPage };
            }
            Effect::ColumnWindow => {
                state.pointer.set_column_window([value, second], cx);
                state.placed_by_window = Some(cx.transfer);
            }
            Effect::PageWindow => {
                state.pointer.set_page_window([value, second], cx);
                state.placed_by_window = Some(cx.transfer);
            }
            Effect::Modify => state.pointer.modify(opcode == 0xE0, cx),
            Effect::Multiplex => state.scan.set_rows(command, variant.fewest_rows, cx),
            Effect::Offset => state.scan.set_offset(command, cx),
            Effect::StartLine => _ = state.view.command(opcode, cx),
            Effect::StartColumn => {
                let line = command.field("the start line", 0x7F, cx);
                name!(cx, "start line {line}");
                state.view.start_line = cx.set(line);
            }
            Effect::ComPins => state.scan.set_pins(command, cx),
            Effect::ScrollSetUp => {
                self.check_still("the scroll set-up", cx);
                self.state.scroll_pages = scroll_pages("scroll set-up", command, cx);
            }
            Effect::ScrollArea => {
                name!(cx, "vertical scroll area: {second} rows below {value} fixed ones");
                if cx.in_range("the count of fixed rows", value, 0, 63) {
                    cx.in_range("the count of scrolling rows", second, 0, 64 - value);
                }
            }
            Effect::Scroll => {
                let scrolling = bit(opcode, 0);
                name!(cx, "{} scrolling", if scrolling { "start" } else { "stop" });
                if std::mem::replace(&mut state.scrolling, scrolling) && !scrolling {
                    // Scrolling has moved the bytes by an amount that nobody knows.
                    self.forget(self.state.scroll_pages.clone());
                }
            }
            Effect::ScrollOnce => self.forget(scroll_pages("scroll by a column", command, cx)),
            Effect::Pump => state.power.set_pump(value, variant, cx),
            Effect::PumpLevel => state.power.set_level(opcode, variant, cx),
            Effect::DcDc { free_bits } => state.power.set_converter(value, free_bits, cx),
            Effect::ExternalSupply => {
                name!(cx, "external supply");
                if value != 0x8E {
                    cx.unlisted(opcode, value, "8E");
                }
            }
            Effect::Reference => state.power.set_reference(value, cx),
        }
    }

    pub(super) fn check_still(&self, what: &str, cx: &mut Context) {
        if self.state.scrolling {
            report!(
                cx,
                WRITE_WHILE_SCROLLING,
                "{what} is touched while a scroll runs",
                "the picture is corrupted",
                "send 2E first, and then write the RAM again"
            );
        }
    }

    fn forget(&mut self, pages: RangeInclusive<usize>) {
        let columns = self.panel.wiring.columns;
        pages.for_each(|page| self.ram.forget(page * columns..(page + 1) * columns));
    }
}

/// The pages that a scroll command names.
fn scroll_pages(name: &str, command: &Pending, cx: &mut Context) -> RangeInclusive<usize> {
    let [_, first, _, last, ..] = command.operands;
    let side = if matches!(command.opcode, 0x26 | 0x29 | 0x2C) { "right" } else { "left" };
    name!(cx, "{name}: pages {first} to {last}, to the {side}");
    let first = cx.masked("the first page to scroll", first, 7);
    let last = cx.masked("the last page to scroll", last, 7);
    cx.in_range("the last page to scroll", last, first, 7);
    first.into()..=last.into()
}

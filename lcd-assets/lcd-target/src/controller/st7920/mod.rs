//! The ST7920: text and graphics in RAM of 16-bit words, behind two instruction sets.
//!
//! A glass of more than 32 rows is folded: its lower half continues the rows of the upper one.
//! Addresses here count bytes, and the templates halve them.

mod command;

use std::sync::Arc;

use lcd_input::{Diagnostic, sentence};
use lcd_runtime::format::{Area, Layout, Rotation, Tile};
use lcd_sim::Transfer;
use lcd_sim::ram_map::Addressing;
use lcd_sim::rom::Rom;

use self::command::{
    Command, GRAPHICS_ADDRESS, SCROLL, SELECT_GLYPHS, SELECT_SCROLL, function_set,
};
use super::hd44780::command::{Basics, SET_CGRAM, SET_DDRAM};
use super::{Controller, Driver, RESET_PULSE_NS, State, Unit, hd44780, rom, setting, unusable};
use crate::bus::BusKind;
use crate::command::table::Instruction;
use crate::command::{Basic, Script};
use crate::control::{Action, Control};
use crate::controller::draft::{Draft, Pace};
use crate::plan::{PlainRuns, shortest_path};
use crate::ram::{Cursor, GlyphRam, Graphics, Layers, Ram, Takes, Text};
use crate::surface::{Bits, Cell, Costs, Planner, Surface, Template};

/// The rows of dots that the chip scans.
const SCANNED: u16 = 32;
const CELL_HEIGHT: u16 = 16;
/// The bytes in a line of text RAM, and in a user glyph.
const LINE_BYTES: u16 = 32;
/// The pointer never leaves a row of graphics RAM, so rows get addresses that are far apart.
const ROW_STRIDE: u16 = 256;
const WORD: Bits = Bits { shift: 1, mask: 0x3F };
const BUSY_NS: u32 = 72_000;
/// What the datasheet's init allows for an instruction, and for a clear.
const STEP_US: u32 = 110;
const CLEAR_US: u32 = 10_000;
const TYPICAL_KHZ: u32 = 540;

pub(super) static ST7920: Controller = Controller {
    names: &["st7920"],
    family: "st7920",
    unit: Unit::Dots,
    largest: [256, 2 * SCANNED],
    buses: &[BusKind::Serial, BusKind::Parallel6800, BusKind::FourBit],
    commands: &[Basics::SYNTAX, Command::SYNTAX],
    read: St7920::read,
};

#[derive(Debug)]
struct St7920 {
    size: [u16; 2],
    eight_bit: bool,
    rom: Rom,
    pace: Pace,
}

/// The commands around instructions of one set. Both are empty if the init ends in that set.
struct Visit {
    enter: Template,
    leave: Template,
}

impl Visit {
    fn around(&self, writes: &Template) -> Template {
        self.enter.clone().then(writes).then(&self.leave)
    }
}

impl St7920 {
    fn read(draft: &mut Draft<'_>) -> Arc<dyn Driver> {
        let size @ [width, height] = draft.size;
        if width % 16 != 0 || height > SCANNED && width > 128 {
            let title = format!("one ST7920 cannot drive {width}x{height} dots");
            let help = "it drives up to 256x32 or 128x64, in a width that is a multiple of 16";
            draft.conflict(&["width", "height"], title, help.into());
        }
        if draft.bus == BusKind::Parallel6800 {
            draft.fact("bus", 8);
        }
        let pace = draft.pace(100..=1000, TYPICAL_KHZ);
        let rom = rom::of_st7920(draft);
        let interface = hd44780::interface();
        draft.interface = interface
            .with_timing(interface.timing().with_cycle_ns(1800))
            .with_reset_pulse_ns(RESET_PULSE_NS)
            .with_command_wait_ns(pace.of(BUSY_NS))
            .with_data_wait_ns(pace.of(BUSY_NS))
            .with_longest_wait_ns(pace.of(1_600_000))
            .with_spi_clock_hz(1_600_000)
            .with_command_prefix(0xF8)
            .with_data_prefix(0xFA);
        Arc::new(Self { size, eight_bit: !draft.bus.is_four_bit(), rom, pace })
    }

    /// The graphics bit stays as it is, since only one bit may change at a time.
    fn visit(&self, state: &State<'_>, extended: bool) -> Visit {
        let last = state.last_opcode(|opcode| opcode & 0xE0 == 0x20).unwrap_or(0);
        let graphics = state.map.graphics.as_ref().is_some_and(|area| area.shown);
        let choose = |set| match (last & 4 != 0) == extended {
            true => Template::default(),
            false => {
                Template::default().command(function_set(self.eight_bit, set, graphics), Bits::NONE)
            }
        };
        Visit { enter: choose(extended), leave: choose(!extended) }
    }

    /// A layer whose lines are `line_height` dots high.
    fn folded(&self, line_height: u16, stride: u16, visit: &Visit, address: &Template) -> Surface {
        let size @ [columns, lines] = [self.size[0] / 8, self.size[1] / line_height];
        let mut surface = words(size, stride, visit, address);
        let upper = SCANNED / line_height;
        if lines > upper {
            surface.tiles[0].area.lines = upper;
            surface.tiles.push(Tile::new(
                Area::new(0, upper, columns, lines - upper),
                columns,
                stride,
                0,
            ));
        }
        Surface { planner: Some(Arc::new(Unfolded(surface.clone()))), ..surface }
    }

    fn text(&self, basic: &Visit) -> Text {
        let address = |opcode| Template::default().command(opcode, WORD);
        let glyphs = GlyphRam {
            codes: vec![0, 2, 4, 6],
            width: 16,
            origin: [1, 14],
            layout: Layout::RowsMsbFirst(8),
            surface: words([LINE_BYTES, 4], LINE_BYTES, basic, &address(SET_CGRAM)),
        };
        Text {
            surface: self.folded(CELL_HEIGHT, LINE_BYTES, basic, &address(SET_DDRAM)),
            blank: b' ',
            rom: Some(self.rom.clone()),
            cursor: Some(Cursor {
                template: basic.around(&address(SET_DDRAM)),
                takes: Takes::Address,
            }),
            glyphs: Some(glyphs),
        }
    }
}

fn words(size: [u16; 2], stride: u16, visit: &Visit, address: &Template) -> Surface {
    let surface = Surface::new(size, 0, stride, visit.enter.clone().then(address));
    Surface { word: 2, close: visit.leave.clone(), ..surface }
}

/// Writes in the order of RAM, so that a row of each half shares one address.
#[derive(Debug)]
struct Unfolded(Surface);

impl Planner for Unfolded {
    fn plans(&self, cells: &[Cell], costs: Costs) -> Vec<Vec<Transfer>> {
        let mut cells = cells.to_vec();
        cells.sort_by_key(|cell| cell.address);
        vec![shortest_path(&PlainRuns(&self.0), &cells, costs)]
    }
}

impl Driver for St7920 {
    fn init(&self) -> Script {
        let [step_us, clear_us] = [STEP_US, CLEAR_US].map(|time| self.pace.of(time));
        let function = |extended, graphics| Command::FunctionSet {
            eight_bit: self.eight_bit,
            extended,
            graphics,
        };
        // With no reset pin wired, the chip may be half-way through a byte, which may be a clear.
        let mut script = Script::after_reset(50_000);
        if !self.eight_bit {
            script = script.send([Basic::Nibble(3)]).wait_us(clear_us);
            script = script.send_slowly([3, 3, 2].map(Basic::Nibble), step_us);
        }
        script
            .send_slowly([function(false, false), function(false, false)], step_us)
            .send_slowly([Basics::DisplayOff], step_us)
            .send_slowly([Basics::Clear], clear_us)
            .send_slowly(
                [Basics::EntryMode { increment: true, shift: false }, Basics::DisplayOn],
                step_us,
            )
            .send_slowly([function(true, false)], step_us)
            .send([
                Command::SelectScroll(true),
                Command::ScrollOffset(0),
                Command::SelectScroll(false),
            ])
            .clear_ram()
            .send([function(true, true)])
    }

    fn ram(&self, state: &State<'_>) -> Result<Ram, Diagnostic> {
        let [width, height] = self.size;
        let graphics = state.graphics().map(|_| {
            let row = Template::default().command(GRAPHICS_ADDRESS, Bits::HIGH_BYTE);
            let address = row.command(GRAPHICS_ADDRESS, WORD);
            let surface = self.folded(1, ROW_STRIDE, &self.visit(state, true), &address);
            Graphics {
                width,
                height,
                layout: Layout::RowsMsbFirst(8),
                rotation: Rotation::None,
                surface,
            }
        });
        let text = (height >= CELL_HEIGHT).then(|| self.text(&self.visit(state, false)));
        Ok(Ram { graphics, text, layers: Layers::Overlaid })
    }

    fn review(&self, state: &State<'_>, _: &mut Ram) -> Option<Diagnostic> {
        if state.map.addressing != Addressing::Forward {
            let upwards = Basics::EntryMode { increment: true, shift: false };
            let help = sentence!["send `06`, or ", upwards.typed()];
            return Some(unusable("the init leaves the address counting down", help));
        }
        let is_scrolled = state.map.graphics.as_ref().is_some_and(|area| area.first_line != 0);
        is_scrolled
            .then(|| unusable("the init leaves the picture scrolled", "set a scroll offset of 0"))
    }

    fn controls(&self, state: &State<'_>, _: &Ram) -> Vec<Control> {
        let Visit { enter, leave } = self.visit(state, false);
        let mut controls = hd44780::display_controls(state);
        for control in &mut controls {
            if let Action::Fixed(transfers) = &mut control.action {
                transfers.splice(..0, enter.transfers(0));
                transfers.extend(leave.transfers(0));
            }
        }
        let offset = Template::default()
            .command(SELECT_SCROLL, Bits::NONE)
            .command(SCROLL, Bits::LOW_BYTE)
            .command(SELECT_GLYPHS, Bits::NONE);
        let summary = "Moves each half of 32 rows up by this many rows. The rows that come in \
            below show RAM that the init does not clear.";
        controls.push(setting("scroll", summary, 0..=63, self.visit(state, true).around(&offset)));
        controls
    }
}

//! The T6963C and SAP1024B.

mod command;
mod moves;

use std::sync::Arc;

use lcd_input::{Diagnostic, sentence};
use lcd_runtime::Select;
use lcd_runtime::bus::{AutoModes, Interface, Level, Status, Timing};
use lcd_runtime::format::Layout;
use lcd_sim::rom::Rom;

use self::command::{
    AUTO_END, AUTO_READ, AUTO_WRITE, CURSOR, Combine, Command, GRAPHIC_HOME, POINTER,
};
use self::moves::RamMoves;
use super::linear::{Linear, Writer};
use super::{Controller, Driver, RESET_PULSE_NS, State, Unit, fixed, summary};
use crate::bus::BusKind;
use crate::command::Script;
use crate::command::table::Instruction;
use crate::control::Control;
use crate::controller::Draft;
use crate::ram::{Cursor, Layers, Ram, Takes, Text};
use crate::surface::{Bits, Template};

/// The glyphs of codes 80 to FF are the upper half of such a block.
const GLYPH_BLOCK: usize = 2048;
const BLANK: u8 = 0x00;

/// Modules seldom state their clock, so waits allow for one that is slower than any usual one.
const SLOW_KHZ: u32 = 2000;

pub(super) static T6963C: Controller = Controller {
    names: &["t6963c", "t6963", "sap1024b"],
    family: "t6963c",
    unit: Unit::Dots,
    largest: [640, 256],
    buses: &[BusKind::Parallel8080],
    commands: &[Command::SYNTAX],
    read: T6963c::read,
};

/// Its model takes a few more commands.
pub(super) static RA6963: Controller = Controller { names: &["ra6963"], ..T6963C };

#[derive(Debug)]
struct T6963c {
    glass: Linear,
    font_width: u8,
    /// Bytes in a row of either layer.
    columns: u8,
    graphic_home: u16,
}

impl T6963c {
    fn read(draft: &mut Draft<'_>) -> Arc<dyn Driver> {
        let mut glass = Linear::read(draft, 256);
        let font_width = draft.fact_in("font_width", 5..=8_u8).unwrap_or(8);
        let columns = usize::from(draft.size[0].div_ceil(font_width.into()));
        if columns > 80 {
            let title =
                format!("a row would have {columns} bytes, but the T6963C scans at most 80");
            let help =
                format!("use a width of up to {}, or a wider font", 80 * u16::from(font_width));
            draft.conflict(&["width", "font_width"], title, help);
        }
        let lines = usize::from(glass.lines());
        let graphic_home = (columns * lines.div_ceil(8)).next_multiple_of(0x200);
        let bank = (graphic_home + columns * lines + GLYPH_BLOCK / 2).max(GLYPH_BLOCK);
        // Each half of a dual-scan panel has half of the RAM.
        let banks = if glass.dual_scan { 2 } else { 1 };
        glass.ram = draft.ram(8192, bank * banks) / banks;

        let khz = draft.fact_in("oscillator_khz", 400..=20_000).unwrap_or(SLOW_KHZ);
        let periods = |count: u32| (count * 1_000_000).div_ceil(khz);
        let timing = Timing::new()
            .with_strobe_ns(80)
            .with_select_setup_ns(100)
            .with_select_hold_ns(10)
            .with_data_setup_ns(80)
            .with_data_hold_ns(40)
            .with_read_access_ns(150)
            .with_read_release_ns(50);
        let auto_modes = AutoModes::new((AUTO_WRITE, 0x08), (AUTO_READ, 0x04), AUTO_END);
        draft.interface = Interface::new()
            .with_timing(timing)
            .with_command_level(Level::High)
            .with_reset_pulse_ns(RESET_PULSE_NS)
            .with_command_wait_ns(periods(32))
            .with_data_wait_ns(periods(8))
            .with_longest_wait_ns(periods(32))
            .with_status(Some(
                Status::new(Select::Command, 3, 3).with_auto_modes(Some(auto_modes)),
            ));
        Arc::new(Self {
            glass,
            font_width,
            columns: columns as u8,
            graphic_home: graphic_home as u16,
        })
    }

    /// The last block of RAM.
    fn glyph_block(&self) -> u8 {
        (self.glass.ram / GLYPH_BLOCK).saturating_sub(1) as u8
    }
}

/// A 16-bit operand, and then `opcode`.
fn with_word(opcode: u8) -> Template {
    Template::default().data(0, Bits::LOW_BYTE).data(0, Bits::HIGH_BYTE).command(opcode, Bits::NONE)
}

impl Driver for T6963c {
    fn init(&self) -> Script {
        Script::after_reset(6000)
            .send([
                Command::AutoEnd,
                Command::DisplayOff,
                Command::TextHome(0),
                Command::TextArea(self.columns),
                Command::GraphicHome(self.graphic_home),
                Command::GraphicArea(self.columns),
                Command::GlyphOffset(self.glyph_block()),
                Command::Mode { combine: Combine::Or, rom: true },
                Command::CursorPosition { column: 0, row: 0 },
                Command::CursorHeight(1),
            ])
            .clear_ram()
            .send([Command::DisplayOn])
    }

    fn ram(&self, state: &State<'_>) -> Result<Ram, Diagnostic> {
        let writer = Writer {
            open: with_word(POINTER).command(AUTO_WRITE, Bits::NONE),
            close: Template::default().command(AUTO_END, Bits::NONE),
            planner: Some(Arc::new(RamMoves)),
        };
        let layout = Layout::RowsMsbFirst(self.font_width);
        let graphics = state.graphics().map(|area| self.glass.graphics(area, layout, &writer));
        let text = state.text().and_then(|area| {
            let shape = (layout, [self.font_width.saturating_sub(6), 7]);
            let glyphs = state.map.glyphs.as_ref();
            let mode = state.last_opcode(|opcode| opcode & 0xF0 == 0x80).unwrap_or(0);
            Some(Text {
                surface: self.glass.cells(state, area, &writer)?,
                blank: BLANK,
                rom: (mode & 8 == 0).then_some(Rom::T6963c),
                cursor: Some(Cursor { template: with_word(CURSOR), takes: Takes::Position }),
                glyphs: glyphs
                    .and_then(|glyphs| self.glass.glyphs((glyphs, area), shape, BLANK, &writer)),
            })
        });
        Ok(Ram { graphics, text, layers: Layers::Overlaid })
    }

    fn review(&self, state: &State<'_>, ram: &mut Ram) -> Option<Diagnostic> {
        let block = self.glyph_block();
        let help = sentence![
            "move the layers, or the glyphs: ",
            Command::GlyphOffset(block).typed(),
            format!(", or `D {block:02X} 00`, `C 22`, puts them at the end of RAM")
        ];
        Linear::review_glyphs(state, ram, help)
    }

    fn controls(&self, state: &State<'_>, ram: &Ram) -> Vec<Control> {
        let shown = state.last_opcode(|opcode| opcode & 0xF0 == 0x90).unwrap_or(0);
        let (graphics, text) = (ram.graphics.is_some() || shown & 8 != 0, ram.text.is_some());
        let display = |cursor, blink| [Command::Display { graphics, text, cursor, blink }];
        let mut controls = vec![
            fixed("sleep", summary::SLEEP, &[Command::DisplayOff]),
            fixed("wake", summary::WAKE, &display(shown & 2 != 0, shown & 1 != 0)),
        ];
        if text {
            controls.extend([
                fixed("cursor_on", summary::CURSOR_ON, &display(true, false)),
                fixed("cursor_blink", summary::CURSOR_BLINK, &display(true, true)),
                fixed("cursor_off", summary::CURSOR_OFF, &display(false, false)),
            ]);
        }
        controls.extend(self.glass.scroll(ram, with_word(GRAPHIC_HOME)));
        controls
    }
}

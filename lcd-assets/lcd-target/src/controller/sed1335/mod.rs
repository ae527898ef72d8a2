//! The SED1335, and the S1D13305, SED1330 and RA8835 that share its commands.

mod command;
mod moves;

use std::sync::Arc;

use lcd_input::{Diagnostic, InitCommand, sentence};
use lcd_runtime::bus::{Interface, Level, Timing};
use lcd_runtime::format::Layout;
use lcd_sim::ram_map::Addressing;
use lcd_sim::rom::Rom;

use self::command::{
    CSRDIR, CSRW, Combine, Command, DISP_OFF, DISP_ON, Direction, MWRITE, SCROLL, SYSTEM_SET, Show,
};
use self::moves::BothWays;
use super::linear::{Linear, Writer};
use super::{Controller, Driver, RESET_PULSE_NS, State, Unit, fixed, sequence, summary, unusable};
use crate::bus::BusKind;
use crate::command::Script;
use crate::command::table::with_data;
use crate::control::Control;
use crate::controller::Draft;
use crate::ram::{Cursor, Layers, Ram, Takes, Text};
use crate::surface::{Bits, Template};

/// The 32 user glyphs of 8 rows.
const GLYPH_BYTES: usize = 0x100;
/// They have the codes from 80, and so lie this far past the address that is set.
const GLYPH_OFFSET: usize = 0x400;
const STROBE_NS: u32 = 220;

pub(super) static SED1335: Controller = Controller {
    names: &["sed1335", "s1d13305", "sed1330", "ra8835"],
    family: "sed1335",
    unit: Unit::Dots,
    largest: [1920, 512],
    buses: &[BusKind::Parallel8080, BusKind::Parallel6800],
    commands: &[Command::SYNTAX],
    read: Sed1335::read,
};

#[derive(Debug)]
struct Sed1335 {
    glass: Linear,
    row_bytes: u16,
    line_period: u16,
}

impl Sed1335 {
    fn read(draft: &mut Draft<'_>) -> Arc<dyn Driver> {
        let mut glass = Linear::read(draft, 256);
        let [width, height] = glass.size;
        let row_bytes = width.div_ceil(8);
        let layers = usize::from(row_bytes) * usize::from(height.div_ceil(8) + height);
        glass.ram = draft.ram(32768, layers.max(GLYPH_OFFSET) + GLYPH_BYTES);

        let khz = draft.fact_in("oscillator_khz", 100..=60_000_u32);
        let hertz = draft.keys.get_in("frame_rate_hz", 10..=500_u32).map(|rate| rate.value);
        if hertz.is_some() && khz.is_none() {
            let title = "the frame rate cannot be set while the oscillator is unknown".into();
            let help = "add `oscillator_khz`; it is printed on the module's crystal".into();
            draft.conflict(&["frame_rate_hz"], title, help);
        }
        // With the oscillator unknown, aim for what is bearable at anything from 6 to 10 MHz.
        let (clock, hertz) = khz.map_or((8000, 63), |khz| (khz, hertz.unwrap_or(60)));
        let line_clocks = clock * 1000 / (hertz * u32::from(glass.lines()));
        let line_period = (line_clocks.saturating_sub(1) / 9).clamp(u32::from(row_bytes) + 4, 256);

        let cycle = khz.map_or(1000, |khz| 4_000_000_u32.div_ceil(khz) + STROBE_NS + 30);
        let timing = Timing::new()
            .with_cycle_ns(cycle)
            .with_strobe_ns(STROBE_NS)
            .with_select_setup_ns(30)
            .with_select_hold_ns(10)
            .with_data_setup_ns(120)
            .with_data_hold_ns(10)
            .with_read_access_ns(120)
            .with_read_release_ns(50);
        draft.interface = Interface::new()
            .with_timing(timing)
            .with_command_level(Level::High)
            .with_reset_pulse_ns(RESET_PULSE_NS);
        Arc::new(Self { glass, row_bytes, line_period: line_period as u16 })
    }

    /// Puts the user glyphs at the end of RAM.
    fn cgram_address(&self) -> u16 {
        self.glass.ram.saturating_sub(GLYPH_OFFSET + GLYPH_BYTES) as u16
    }
}

fn with_word(start: Template) -> Template {
    start.data(0, Bits::LOW_BYTE).data(0, Bits::HIGH_BYTE)
}

impl Driver for Sed1335 {
    fn init(&self) -> Script {
        let Self { glass: Linear { size: [_, height], dual_scan, .. }, row_bytes, line_period } =
            *self;
        let lines = self.glass.lines();
        let graphics = row_bytes * height.div_ceil(8);
        let lower = |address: u16| if dual_scan { address } else { 0 };
        let (block1, block2, cursor) = (Show::On, Show::On, Show::Off);
        let block3 = if dual_scan { Show::On } else { Show::Off };
        Script::after_reset(3000)
            .send([
                Command::SystemSet {
                    row_bytes,
                    line_period,
                    lines,
                    stride: row_bytes,
                    cell_width: 8,
                    cell_height: 8,
                    dual_scan,
                    external_glyphs: false,
                    second_bank: false,
                    tall_glyphs: false,
                    lower_text: false,
                    two_frame_drive: true,
                },
                Command::Scroll {
                    address1: 0,
                    lines1: lines,
                    address2: graphics,
                    lines2: lines,
                    address3: lower(graphics / 2),
                    address4: lower(graphics + row_bytes * lines),
                },
                Command::DotScroll(0),
                Command::Overlay {
                    combine: Combine::Or,
                    graphics1: false,
                    graphics3: false,
                    three_layers: false,
                },
                Command::DisplayOff { block1, block2, block3, cursor },
                Command::CursorForm { width: 5, height: 8, block: false },
                Command::CgramAddress(self.cgram_address()),
                Command::CursorDirection(Direction::Right),
            ])
            .clear_ram()
            .send([Command::DisplayOn { block1, block2, block3, cursor }])
    }

    fn ram(&self, state: &State<'_>) -> Result<Ram, Diagnostic> {
        let goes_right = state.map.addressing == Addressing::Forward;
        let start = Template::default();
        let start = if goes_right { start } else { start.command(CSRDIR, Bits::NONE) };
        let pointer = with_word(start.command(CSRW, Bits::NONE));
        let writer = |stride: usize| Writer {
            open: pointer.clone().command(MWRITE, Bits::NONE),
            close: Template::default(),
            planner: goes_right.then(|| Arc::new(BothWays { stride: stride as u16 }) as _),
        };
        let layout = Layout::RowsMsbFirst(8);
        let text = state.text().and_then(|area| {
            let (writer, glyphs) = (writer(area.stride), state.map.glyphs.as_ref());
            let shape = (layout, [0, 7]);
            Some(Text {
                surface: self.glass.cells(state, area, &writer)?,
                blank: b' ',
                rom: glyphs.is_none_or(|glyphs| glyphs.first_code != 0).then_some(Rom::Sed1335),
                cursor: Some(Cursor { template: pointer.clone(), takes: Takes::Address }),
                glyphs: glyphs
                    .and_then(|glyphs| self.glass.glyphs((glyphs, area), shape, b' ', &writer)),
            })
        });
        // Narrow cells drop the low bits of a bitmap's bytes too. Such a layer is only cleared.
        let graphics = match state.graphics() {
            Some(area) if area.dots_per_byte == 8 || state.purpose == super::Purpose::Clearing => {
                let layout = Layout::RowsMsbFirst(area.dots_per_byte);
                Some(self.glass.graphics(area, layout, &writer(area.stride)))
            }
            Some(area) if text.is_none() => {
                let problem =
                    format!("the init shows only {} dots of each byte", area.dots_per_byte);
                return Err(unusable(
                    problem,
                    "set a cell width of 8: P2 of SYSTEM SET is then 87",
                ));
            }
            _ => None,
        };
        Ok(Ram { graphics, text, layers: Layers::Overlaid })
    }

    fn review(&self, state: &State<'_>, ram: &mut Ram) -> Option<Diagnostic> {
        let [low, high] = self.cgram_address().to_le_bytes();
        let help = sentence![
            "move the layers, or the glyphs: ",
            InitCommand::with("cgram_address", format_args!("0x{high:02X}{low:02X}")),
            format!(", or `C 5C`, `D {low:02X} {high:02X}`, puts 8-row glyphs at the end of RAM")
        ];
        Linear::review_glyphs(state, ram, help)
    }

    fn controls(&self, state: &State<'_>, ram: &Ram) -> Vec<Control> {
        let first = |operands: Vec<u8>| operands.first().copied().unwrap_or(0);
        let system = first(state.operands(|opcode| opcode == SYSTEM_SET));
        let shown = first(state.operands(|opcode| matches!(opcode, DISP_OFF | DISP_ON)));
        let cursor = |show: Show| with_data(DISP_ON, &[shown & !3 | show as u8]);
        let wake = [with_data(SYSTEM_SET, &[system]), with_data(DISP_ON, &[shown])].concat();
        let mut controls = vec![
            fixed(
                "sleep",
                "Stops the display and the oscillator. RAM keeps its contents.",
                &[Command::Sleep],
            ),
            sequence("wake", summary::WAKE, wake),
        ];
        if ram.text.is_some() && state.operands(|opcode| opcode == 0x5D).len() == 2 {
            controls.extend([
                sequence("cursor_on", summary::CURSOR_ON, cursor(Show::On)),
                sequence("cursor_blink", summary::CURSOR_BLINK, cursor(Show::Flash)),
                sequence("cursor_off", summary::CURSOR_OFF, cursor(Show::Off)),
            ]);
        }
        // If the graphics are block 2, their address comes after the three parameters of block 1.
        let blocks = state.operands(|opcode| opcode == SCROLL);
        let base =
            ram.graphics.as_ref().map(|graphics| graphics.surface.tiles[0].base.to_le_bytes());
        let at = [0, 3]
            .into_iter()
            .find(|&at| blocks.get(at..at + 2) == base.as_ref().map(|base| &base[..]));
        if let Some(before) = at.and_then(|at| blocks.get(..at)) {
            let start = Template::default().command(SCROLL, Bits::NONE);
            let start = before.iter().fold(start, |start, &byte| start.data(byte, Bits::NONE));
            controls.extend(self.glass.scroll(ram, with_word(start)));
        }
        controls
    }
}

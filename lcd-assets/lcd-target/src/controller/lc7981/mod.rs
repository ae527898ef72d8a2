//! The LC7981 and HD61830, which show graphics or text but never both.
//!
//! Plain runs are all that is planned. A bit command costs as much as a byte, the low address byte
//! is not safe alone, and a module's datasheet says the same of the high one.

mod command;

use std::sync::Arc;

use lcd_input::Diagnostic;
use lcd_runtime::Select;
use lcd_runtime::bus::{Interface, Level, SlowData, Status, Timing};
use lcd_runtime::format::Layout;
use lcd_sim::ram_map::{GraphicsArea, TextArea};
use lcd_sim::rom::Rom;

use self::command::{CLEAR_BIT, Command, POINTER, SET_BIT, START, WRITE};
use super::linear::{Linear, Writer};
use super::{Controller, Driver, RESET_PULSE_NS, State, Unit, fixed, summary};
use crate::bus::BusKind;
use crate::command::Script;
use crate::command::table::encode;
use crate::control::Control;
use crate::controller::Draft;
use crate::ram::{Cursor, Layer, Layers, Ram, Takes, Text};
use crate::surface::{Bits, Template};

/// Text mode has 12-bit addresses.
const TEXT_ADDRESSES: usize = 4096;
/// The HD61830 takes 6 periods for a byte. The LC7981 is said to take two more than the pitch.
const BYTE_PERIODS: u32 = 10;
const USUAL_CELL_WIDTH: u8 = 6;
const CELL_HEIGHT: u8 = 8;

pub(super) static LC7981: Controller = Controller {
    names: &["lc7981"],
    family: "lc7981",
    unit: Unit::Dots,
    largest: [2048, 512],
    buses: &[BusKind::Parallel6800],
    commands: &[Command::SYNTAX],
    read: |draft| Lc7981::read(draft, 256),
};

pub(super) static HD61830: Controller = Controller {
    names: &["hd61830", "hd61830b"],
    largest: [1024, 256],
    read: |draft| Lc7981::read(draft, 128),
    ..LC7981
};

#[derive(Debug)]
struct Lc7981 {
    glass: Linear,
    duty: u16,
    /// The most bytes in a row.
    most_bytes: usize,
    cell_width: u8,
}

impl Lc7981 {
    /// `most` is the limit of both the bytes in a row and the rows in a scan.
    fn read(draft: &mut Draft<'_>, most: u16) -> Arc<dyn Driver> {
        let mut glass = Linear::read(draft, most);
        let duty = draft.fact_in("duty", glass.lines().min(most)..=most).unwrap_or(glass.lines());
        glass.ram = draft.ram(8192, row_bytes(glass.size[0], 8) * usize::from(glass.size[1]));
        if let Some(is_fitted) = draft.keys.get::<bool>("external_rom") {
            draft.fact("external_cg", is_fitted);
        }

        let khz = draft.fact_in("oscillator_khz", 100..=20_000_u32).unwrap_or(1000);
        let periods = |count: u32| (count * 1_000_000).div_ceil(khz);
        let timing = Timing::new()
            .with_cycle_ns(1000)
            .with_strobe_ns(450)
            .with_select_setup_ns(90)
            .with_select_hold_ns(10)
            .with_data_setup_ns(220)
            .with_data_hold_ns(20)
            .with_read_access_ns(140)
            .with_read_release_ns(10);
        draft.interface = Interface::new()
            .with_timing(timing)
            .with_command_level(Level::High)
            .with_reset_pulse_ns(RESET_PULSE_NS)
            .with_data_wait_ns(periods(BYTE_PERIODS))
            .with_slow_data(Some(SlowData::new((CLEAR_BIT, SET_BIT), periods(36))))
            .with_longest_wait_ns(periods(36))
            .with_status(Some(Status::new(Select::Command, 0x80, 0)));
        let cell_width = draft.number("font_width", 6..=8).unwrap_or(USUAL_CELL_WIDTH);
        Arc::new(Self { glass, duty, most_bytes: most.into(), cell_width })
    }

    fn graphics_at(&self, base: usize) -> GraphicsArea {
        let stride = row_bytes(self.glass.size[0], 8);
        GraphicsArea { base, stride, dots_per_byte: 8, ..GraphicsArea::default() }
    }

    fn text_at(&self, base: usize) -> TextArea {
        let (cell_width, cell_height) = (self.cell_width, CELL_HEIGHT);
        let stride = row_bytes(self.glass.size[0], cell_width);
        TextArea { base, stride, cell_width, cell_height, ..TextArea::default() }
    }

    fn graphics_len(&self, area: &GraphicsArea) -> usize {
        area.stride * usize::from(self.glass.size[1])
    }

    fn text_len(&self, area: &TextArea) -> usize {
        area.stride * usize::from(self.glass.size[1].div_ceil(area.cell_height.max(1).into()))
    }

    /// The layer that the init has set up, and the other one if there is free RAM for it.
    fn areas(&self, state: &State<'_>) -> (Option<GraphicsArea>, Option<TextArea>) {
        // As far behind as it can lie, which leaves room to scroll; or else in front.
        let beside = |start: usize, length: usize, wanted: usize, end: usize| {
            let last = end.min(self.glass.ram).checked_sub(wanted)?;
            if last >= start + length { Some(last) } else { (wanted <= start).then_some(0) }
        };
        match (state.map.graphics.clone(), state.map.text.clone()) {
            (Some(graphics), _) => {
                let text = self.text_at(0);
                let wanted = self.text_len(&text);
                let base =
                    beside(graphics.base, self.graphics_len(&graphics), wanted, TEXT_ADDRESSES);
                let base = base.filter(|_| text.stride <= self.most_bytes);
                (Some(graphics), base.map(|base| self.text_at(base)))
            }
            (None, Some(text)) => {
                let wanted = self.graphics_len(&self.graphics_at(0));
                let base = beside(text.base, self.text_len(&text), wanted, usize::MAX);
                (base.map(|base| self.graphics_at(base)), Some(text))
            }
            (None, None) => (None, None),
        }
    }
}

fn row_bytes(width: u16, pitch: u8) -> usize {
    usize::from(width).div_ceil(pitch.into()).next_multiple_of(2)
}

/// Writes a 16-bit number to `register` and the next.
fn pair(register: u8) -> Template {
    let low = Template::default().command(register, Bits::NONE).data(0, Bits::LOW_BYTE);
    low.command(register + 1, Bits::NONE).data(0, Bits::HIGH_BYTE)
}

fn mode(on: bool, layer: Layer, cursor: bool, blink: bool) -> Command {
    let graphics = layer == Layer::Graphics;
    Command::Mode { on, graphics, master: true, blink, cursor, external_rom: false }
}

fn show_graphics(area: &GraphicsArea) -> Vec<Command> {
    vec![
        Command::Pitch { width: area.dots_per_byte, height: 1 },
        Command::RowBytes(area.stride as u16),
        Command::StartAddress(area.base as u16),
        mode(true, Layer::Graphics, false, false),
    ]
}

fn show_text(area: &TextArea, cursor: bool, blink: bool) -> Vec<Command> {
    vec![
        Command::Pitch { width: area.cell_width, height: area.cell_height },
        Command::RowBytes(area.stride as u16),
        Command::CursorRow(area.cell_height),
        Command::StartAddress(area.base as u16),
        mode(true, Layer::Text, cursor, blink),
    ]
}

impl Driver for Lc7981 {
    fn init(&self) -> Script {
        // The text goes after the graphics, unless its addresses do not reach that far.
        let (graphics, text) = (self.graphics_at(0), self.text_len(&self.text_at(0)));
        let both = self.graphics_len(&graphics) + text;
        let start = if both > TEXT_ADDRESSES && both <= self.glass.ram { text } else { 0 };
        Script::after_reset(10_000)
            .send([
                mode(false, Layer::Graphics, false, false),
                Command::Pitch { width: 8, height: 1 },
                Command::RowBytes(graphics.stride as u16),
                Command::Duty(self.duty),
                Command::StartAddress(start as u16),
            ])
            .clear_ram()
            .send([mode(true, Layer::Graphics, false, false)])
    }

    fn ram(&self, state: &State<'_>) -> Result<Ram, Diagnostic> {
        let open = pair(POINTER).command(WRITE, Bits::NONE);
        let writer = Writer { open, close: Template::default(), planner: None };
        let (dots, cells) = self.areas(state);
        let graphics = dots.as_ref().map(|area| {
            self.glass.graphics(area, Layout::RowsLsbFirst(area.dots_per_byte.clamp(6, 8)), &writer)
        });
        let text = cells.as_ref().and_then(|area| {
            let surface = self.glass.cells(state, area, &writer)?;
            let cursor = Some(Cursor { template: pair(POINTER), takes: Takes::Address });
            Some(Text { surface, blank: b' ', rom: Some(Rom::Lc7981), cursor, glyphs: None })
        });
        let layers = match (dots, cells) {
            (Some(dots), Some(cells)) if text.is_some() => Layers::Switched {
                after_init: if state.map.graphics.is_some() {
                    Layer::Graphics
                } else {
                    Layer::Text
                },
                to_graphics: encode(&show_graphics(&dots)),
                to_text: encode(&show_text(&cells, false, false)),
            },
            _ => Layers::Overlaid,
        };
        Ok(Ram { graphics, text, layers })
    }

    fn controls(&self, state: &State<'_>, ram: &Ram) -> Vec<Control> {
        let (dots, cells) = self.areas(state);
        let graphics = dots.as_ref().map(show_graphics);
        let text = |cursor, blink| cells.as_ref().map(|area| show_text(area, cursor, blink));
        let (layer, name, wake) = match state.map.graphics {
            Some(_) => (Layer::Graphics, "graphics", graphics.clone()),
            None => (Layer::Text, "text", text(false, false)),
        };
        let with_text = |summary| format!("{summary} This switches to the text layer.");
        let controls = [
            ("sleep", summary::SLEEP.into(), Some(vec![mode(false, layer, false, false)])),
            ("wake", format!("Shows the {name} layer again after SLEEP."), wake),
            ("show_graphics", "Switches the display on, showing the graphics.".into(), graphics),
            ("show_text", "Switches the display on, showing the text.".into(), text(false, false)),
            ("cursor_on", with_text(summary::CURSOR_ON), text(true, false)),
            ("cursor_blink", with_text(summary::CURSOR_BLINK), text(true, true)),
            ("cursor_off", with_text(summary::CURSOR_OFF), text(false, false)),
        ];
        let controls = controls.into_iter();
        let controls = controls
            .filter_map(|(name, summary, commands)| Some(fixed(name, &summary, &commands?)));
        controls.chain(self.glass.scroll(ram, pair(START))).collect()
    }
}

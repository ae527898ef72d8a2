//! The HD44780 and its copies, such as the ST7066U.

pub(super) mod command;
mod moves;

use std::sync::Arc;

use lcd_input::Diagnostic;
use lcd_runtime::Select;
use lcd_runtime::bus::{ChipLines, Interface, Status, Timing};
use lcd_runtime::format::{Area, Layout, Rotation, Tile};
use lcd_sim::Transfer;
use lcd_sim::ram_map::Addressing;
use lcd_sim::rom::Rom;

use self::command::{Basics, Command, SET_CGRAM, SET_DDRAM, Side};
use self::moves::TextMoves;
use super::{Controller, Driver, State, Unit, fixed, on_chips, rom, sequence, summary};
use crate::bus::BusKind;
use crate::command::table::Instruction;
use crate::command::{Basic, Script};
use crate::control::Control;
use crate::controller::draft::{Draft, Pace};
use crate::ram::{Cursor, GlyphRam, Layers, Ram, Takes, Text};
use crate::surface::{Bits, Surface, Template};

const LINE_LENGTH: u16 = 40;
const SECOND_LINE: u16 = 0x40;
/// The entry mode in which the address counts up.
const COUNT_UP: u8 = 0x06;
/// Clear and home at the slowest oscillator, 190 kHz.
const CLEAR_US: u32 = 2160;
const TYPICAL_KHZ: u32 = 270;

pub(super) static HD44780: Controller = Controller {
    names: &["hd44780", "st7066u", "st7066", "ks0066", "splc780d", "aip31066"],
    family: "hd44780",
    unit: Unit::Characters,
    largest: [2 * LINE_LENGTH, 4],
    buses: &[BusKind::Parallel6800, BusKind::FourBit, BusKind::Backpack],
    commands: &[Basics::SYNTAX, Command::SYNTAX],
    read: Hd44780::read,
};

#[derive(Debug)]
struct Hd44780 {
    size: [u16; 2],
    /// One row that is wired as two lines side by side.
    split: bool,
    tall_font: bool,
    rom: Rom,
    four_bit: bool,
    pace: Pace,
}

impl Hd44780 {
    fn read(draft: &mut Draft<'_>) -> Arc<dyn Driver> {
        let size @ [columns, rows] = draft.size;
        if rows == 3 || rows > 1 && columns > LINE_LENGTH {
            let title = format!("no HD44780 module has {columns}x{rows} characters");
            let help = "it drives 1 row of up to 80 characters, or 2 or 4 rows of up to 40".into();
            draft.conflict(&["columns", "rows"], title, help);
        }
        if draft.rotation != Rotation::None {
            let title = "a character display cannot turn its characters".into();
            draft.conflict(&["rotation"], title, "leave `rotation` out".into());
        }
        let rom = rom::of_hd44780(draft);
        let height = draft.number_of("font_height", &[8, 11]).unwrap_or(8);
        // Nearly all 16x1 modules are built that way, to save a segment driver.
        let split = draft.keys.get("split").unwrap_or(size == [16, 1] && height == 8);
        if split && (rows != 1 || columns % 2 == 1) {
            let title = "only one row with an even number of characters can be split".into();
            draft.conflict(&["split", "columns", "rows"], title, "say `split = false`".into());
        } else if height == 11 && (rows != 1 || split) {
            let title = "the 5x11 font needs a single row that is not split".into();
            draft.conflict(
                &["font_height", "rows", "split"],
                title,
                "say `font_height = 8`".into(),
            );
        }
        if split {
            draft.fact("split", "yes");
        }
        let pace = draft.pace(50..=1000, TYPICAL_KHZ);
        let chip = Self {
            size,
            split,
            tall_font: height == 11,
            rom,
            four_bit: draft.bus.is_four_bit(),
            pace,
        };
        draft.interface = interface()
            .with_command_wait_ns(pace.of(53_000))
            .with_data_wait_ns(pace.of(59_000))
            .with_longest_wait_ns(pace.of(CLEAR_US) * 1000)
            .with_chips(if chip.chips() == 0 { 1 } else { 2 });
        Arc::new(chip)
    }

    /// The mask of both chips where there are two, and otherwise 0.
    fn chips(&self) -> u8 {
        if self.size[0] * self.size[1] > 2 * LINE_LENGTH { 3 } else { 0 }
    }

    fn two_lines(&self) -> bool {
        self.size[1] > 1 || self.split
    }

    fn tiles(&self) -> Vec<Tile> {
        let [columns, rows] = self.size;
        let tile = |area, base, chips| Tile::new(area, base, SECOND_LINE, chips);
        let (upper, lower) = (Area::new(0, 0, columns, rows.min(2)), Area::new(0, 2, columns, 2));
        let half = columns / 2;
        match rows {
            1 if self.split => vec![
                tile(Area::new(0, 0, half, 1), 0, 0),
                tile(Area::new(half, 0, half, 1), SECOND_LINE, 0),
            ],
            ..=2 => vec![tile(upper, 0, 0)],
            _ if self.chips() != 0 => vec![tile(upper, 0, 1), tile(lower, 0, 2)],
            // The third and fourth rows continue the first and second.
            _ => vec![tile(upper, 0, 0), tile(lower, columns, 0)],
        }
    }
}

/// A bus that suits Hitachi's and Sitronix's chips at any supply.
pub(super) fn interface() -> Interface {
    let timing = Timing::new()
        .with_cycle_ns(1200)
        .with_strobe_ns(450)
        .with_select_setup_ns(60)
        .with_select_hold_ns(20)
        .with_data_setup_ns(195)
        .with_data_hold_ns(10)
        .with_read_access_ns(360)
        .with_read_release_ns(10);
    Interface::new()
        .with_timing(timing)
        .with_status(Some(Status::new(Select::Command, 0x80, 0)))
        .with_chip_lines(ChipLines::Enables)
}

/// Sleep, the cursor, and a wake that restores the cursor of the init.
pub(super) fn display_controls(state: &State<'_>) -> Vec<Control> {
    let shown = state.last_opcode(|opcode| opcode & 0xF8 == 0x08).unwrap_or(0);
    let display = |cursor, blink| [Basics::Display { on: true, cursor, blink }];
    vec![
        fixed("sleep", summary::SLEEP, &[Basics::DisplayOff]),
        fixed("wake", summary::WAKE, &display(shown & 2 != 0, shown & 1 != 0)),
        fixed("cursor_on", summary::CURSOR_ON, &display(true, false)),
        fixed("cursor_blink", summary::CURSOR_BLINK, &display(false, true)),
        fixed("cursor_off", summary::CURSOR_OFF, &display(false, false)),
    ]
}

impl Driver for Hd44780 {
    fn init(&self) -> Script {
        let chips = self.chips();
        let script = Script::default().send((chips != 0).then_some(Basic::Chips(chips)));
        // Three of these reach 8-bit mode from any state, even from half-way through a byte.
        let eight_bit = |script: Script| match self.four_bit {
            true => script.send([Basic::Nibble(3)]),
            false => script.send([Command::FunctionSet {
                eight_bit: true,
                two_lines: false,
                tall_font: false,
            }]),
        };
        let script = eight_bit(script.wait_us(50_000)).wait_us(self.pace.of(4500));
        let script = eight_bit(eight_bit(script).wait_us(self.pace.of(150)));
        let (two_lines, tall_font) = (self.two_lines(), self.tall_font);
        script
            .send(self.four_bit.then_some(Basic::Nibble(2)))
            .send([Command::FunctionSet { eight_bit: !self.four_bit, two_lines, tall_font }])
            .send([Basics::DisplayOff, Basics::Clear])
            .wait_us(self.pace.of(CLEAR_US))
            .send([Basics::EntryMode { increment: true, shift: false }, Basics::DisplayOn])
    }

    fn ram(&self, state: &State<'_>) -> Result<Ram, Diagnostic> {
        let counts_up = state.map.addressing == Addressing::Forward;
        let start = Template::default();
        let start = if counts_up { start } else { start.command(COUNT_UP, Bits::NONE) };
        let open = |opcode| start.clone().command(opcode, Bits::LOW_BYTE);

        let mut surface = Surface::new(self.size, 0, SECOND_LINE, open(SET_DDRAM));
        surface.tiles = self.tiles();
        if counts_up {
            let function = state.last_opcode(|opcode| opcode & 0xE0 == 0x20).unwrap_or(0);
            surface.planner = Some(Arc::new(TextMoves { two_lines: function & 8 != 0 }));
        }

        let is_tall = state.map.text.as_ref().is_some_and(|text| text.cell_height > 8);
        let (rows, stride, step) = if is_tall { (11, 16, 2) } else { (8, 8, 1) };
        let codes: Vec<u8> = (0..8).step_by(step).collect();
        let mut slots = Surface::new([rows, codes.len() as u16], 0, stride, open(SET_CGRAM));
        slots.tiles[0].chips = self.chips();
        let layout = Layout::RowsMsbFirst(5);
        let glyphs = Some(GlyphRam { codes, width: 5, origin: [0, 7], layout, surface: slots });
        let cursor = Some(Cursor { template: open(SET_DDRAM), takes: Takes::Address });
        let text = Text { surface, blank: b' ', rom: Some(self.rom.clone()), cursor, glyphs };
        Ok(Ram { graphics: None, text: Some(text), layers: Layers::Overlaid })
    }

    fn controls(&self, state: &State<'_>, _: &Ram) -> Vec<Control> {
        let slow = |name, summary: &str, command: Basics| {
            let wait = Transfer::Wait(self.pace.of(CLEAR_US));
            sequence(name, summary, [command.encode(), vec![wait]].concat())
        };
        let shift = |name, side: Side| {
            let summary = format!("Moves all the text one cell to the {}.", side.word());
            fixed(name, &summary, &[Basics::ShiftDisplay(side)])
        };
        let mut controls = display_controls(state);
        controls.extend([
            slow("clear", "Blanks the glass and undoes any scrolling.", Basics::Clear),
            slow("scroll_home", "Undoes any scrolling.", Basics::Home),
            shift("scroll_left", Side::Left),
            shift("scroll_right", Side::Right),
        ]);
        on_chips(self.chips(), controls)
    }
}

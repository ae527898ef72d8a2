//! What the page-addressed controllers share: RAM of vertical bytes, a page and a column.
//!
//! An address here is `page * 256 + column`, so that a template finds both without dividing.

use std::sync::Arc;

use lcd_runtime::bus::Interface;
use lcd_runtime::format::{Area, Layout, Rotation, Tile};
use lcd_sim::Transfer;

use super::{State, contrast, fixed, stepped, summary};
use crate::bus::BusKind;
use crate::command::table::{choices, commands, flag, opcodes};
use crate::control::Control;
use crate::plan::{Moves, Sink, shortest_path};
use crate::ram::{Graphics, Layers, Ram};
use crate::surface::{Bits, Cell, Costs, Planner, Surface, Template};

pub(super) const PAGE_STRIDE: u16 = 256;
pub(super) const PAGE: u8 = 0xB0;
pub(super) const CONTRAST: u8 = 0x81;
const COLUMN_HIGH: u8 = 0x10;
const COLUMN_LOW: u8 = 0x00;
pub(super) const START_LINE: u8 = 0x40;
pub(super) const LINES: u16 = 64;

choices! {
    /// The order in which segment or common outputs are scanned.
    Direction { "normal" => Normal = 0, "reversed" => Reversed = 1 }
}

impl Direction {
    pub(super) fn flipped(self, flip: bool) -> Self {
        if (self == Self::Reversed) == flip { Self::Normal } else { Self::Reversed }
    }
}

commands! {
    /// The commands that the ST7565 and the OLED controllers have in common.
    Shared {
        /// `AF`.
        DisplayOn => opcodes([0xAF]);
        /// `AE`.
        DisplayOff => opcodes([0xAE]);
        /// `A0`, `A1`: left to right, or right to left.
        SegmentDirection(direction: Direction) => opcodes([0xA0 + direction as u8]);
        /// `C0`, `C8`: top to bottom, or bottom to top.
        CommonDirection(direction: Direction) => opcodes([0xC0 + 8 * direction as u8]);
        /// `A6`, `A7`.
        Invert(on: bool) => opcodes([0xA6 | flag(on, 1)]);
        /// `A4`, `A5`: drives every dot, whatever the RAM holds.
        AllDotsOn(on: bool) => opcodes([0xA4 | flag(on, 1)]);
        /// `E3`.
        Nop => opcodes([0xE3]);
    }
}

commands! {
    /// The command of those among them that scan 64 lines of RAM.
    Lines {
        /// `40` to `7F`: the RAM line that is scanned first.
        StartLine(line: u8 [0..=63]) => opcodes([START_LINE + line]);
    }
}

/// Adds the I2C bus, on which a control byte tells commands from data.
pub(super) fn with_i2c(interface: Interface) -> Interface {
    interface.with_i2c_clock_hz(400_000).with_data_prefix(0x40)
}

/// On I2C a change between commands and data costs the address and a control byte.
pub(super) fn switch_cost(bus: BusKind) -> u8 {
    if bus == BusKind::I2c { 2 } else { 0 }
}

/// Both nibbles of a column address.
pub(super) fn column_nibbles(column: u8) -> Vec<Transfer> {
    opcodes([COLUMN_HIGH + column / 16, COLUMN_LOW + column % 16])
}

/// How a column is set.
#[derive(Clone, Copy, Debug)]
pub(super) enum Column {
    /// By two commands, which always go together, as the datasheets show them.
    Nibbles,
    /// By two commands, both sent at every jump. The SSD1306's set a *start* column, so what is
    /// left out may be taken from the last start and not from the pointer.
    NibblePair,
    /// By this command plus the column.
    Whole(u8),
}

/// Writes pages, and sends only those parts of an address that change.
#[derive(Clone, Copy, Debug)]
pub(super) struct PageMoves {
    /// The command for page 0.
    pub page: u8,
    pub column: Column,
    /// Columns of RAM.
    pub columns: u16,
}

/// The chips that are addressed, and their pointer if it is known.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Pointer {
    chips: u8,
    address: Option<u16>,
}

impl PageMoves {
    /// The moves of the ST7565 and its like.
    pub fn with_nibbles(columns: u16) -> Self {
        Self { page: PAGE, column: Column::Nibbles, columns }
    }

    /// Sets a whole address.
    pub fn open(&self) -> Template {
        let page = Template::default().command(self.page, Bits::HIGH_BYTE);
        match self.column {
            Column::Nibbles | Column::NibblePair => page
                .command(COLUMN_HIGH, Bits { shift: 4, mask: 0x0F })
                .command(COLUMN_LOW, Bits { shift: 0, mask: 0x0F }),
            Column::Whole(opcode) => page.command(opcode, Bits::LOW_BYTE),
        }
    }

    /// A surface for `size` dots, whose top left byte is the first of RAM.
    pub fn surface(self, [width, height]: [u16; 2]) -> Surface {
        let surface = Surface::new([width, height.div_ceil(8)], 0, PAGE_STRIDE, self.open());
        Surface { planner: Some(Arc::new(self)), ..surface }
    }
}

impl Moves for PageMoves {
    type State = Pointer;

    fn write(&self, state: Pointer, cell: &Cell, _: u8, out: &mut impl Sink) -> Option<Pointer> {
        let mut known = state.address;
        if state.chips != cell.chips {
            out.push(Transfer::Chips(cell.chips));
            known = None;
        }
        let [column, page] = cell.address.to_le_bytes();
        let wrong = known.map_or(u16::MAX, |known| known ^ cell.address);
        if wrong != 0 {
            let mut set = |bits: u16, command: u8| {
                if wrong & bits != 0 {
                    out.push(Transfer::Command(command));
                }
            };
            set(0xFF00, self.page + page);
            match self.column {
                Column::Nibbles => {
                    set(0xFF, COLUMN_HIGH + column / 16);
                    set(0xFF, COLUMN_LOW + column % 16);
                }
                Column::NibblePair => {
                    set(u16::MAX, COLUMN_HIGH + column / 16);
                    set(u16::MAX, COLUMN_LOW + column % 16);
                }
                Column::Whole(opcode) => set(0xFF, opcode + column),
            }
        }
        out.push(Transfer::Data(cell.new));
        // Chips that are sold as equal differ in where the pointer goes after the last column.
        let address = (u16::from(column) + 1 < self.columns).then_some(cell.address + 1);
        Some(Pointer { chips: cell.chips, address })
    }
}

impl Planner for PageMoves {
    fn plans(&self, cells: &[Cell], costs: Costs) -> Vec<Vec<Transfer>> {
        let mut cells = cells.to_vec();
        cells.sort_by_key(|cell| cell.chips);
        vec![shortest_path(self, &cells, costs)]
    }
}

/// The RAM of a controller that scans its lines. `surface` is moved to where the glass shows.
pub(super) fn ram(state: &State<'_>, size: [u16; 2], mut surface: Surface) -> Ram {
    let column = state.map.graphics.as_ref().map_or(0, |area| area.base as u16);
    // The lines wrap, so the glass may show the last pages and then the first.
    let first_page = state.followed_pages();
    let before_wrap = surface.lines.min(LINES / 8 - first_page);
    let mut tiles = Vec::new();
    for tile in &surface.tiles {
        let upper = Area { lines: before_wrap, ..tile.area };
        tiles.push(Tile { area: upper, base: first_page * PAGE_STRIDE + column, ..*tile });
        if before_wrap < surface.lines {
            let lower = Area { line: before_wrap, lines: surface.lines - before_wrap, ..tile.area };
            tiles.push(Tile { area: lower, base: column, ..*tile });
        }
    }
    surface.tiles = tiles;
    one_layer(size, surface)
}

pub(super) fn one_layer([width, height]: [u16; 2], surface: Surface) -> Ram {
    let graphics =
        Graphics { width, height, layout: Layout::Pages, rotation: Rotation::None, surface };
    Ram { graphics: Some(graphics), text: None, layers: Layers::Overlaid }
}

/// Adds to the start line of the init, which is set by the command `opcode` plus that line.
pub(super) fn scroll(state: &State<'_>, opcode: u8) -> Control {
    let summary = "Scrolls the picture by this many rows of the controller. The 64 lines of RAM \
        wrap around, and the init clears only those on the glass.";
    let start = state.map.graphics.as_ref().map_or(0, |area| area.start_line);
    let template = Template::default().command(opcode, Bits { shift: 0, mask: 0x3F });
    stepped("scroll", summary, 0..=LINES - 1, (start.into(), 1), template)
}

/// The controls that [`Shared`] gives, and a contrast that runs up to `highest`.
pub(super) fn controls(highest: u16, usual: u8) -> Vec<Control> {
    let level = Template::default().command(CONTRAST, Bits::NONE).command(0, Bits::LOW_BYTE);
    vec![
        contrast(highest, usual, level),
        fixed("invert_on", summary::INVERT_ON, &[Shared::Invert(true)]),
        fixed("invert_off", summary::INVERT_OFF, &[Shared::Invert(false)]),
    ]
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::plan::assert_optimal;

    #[test]
    fn no_other_choice_of_moves_is_cheaper() {
        let whole = PageMoves { column: Column::Whole(0x80), ..PageMoves::with_nibbles(20) };
        let pair = PageMoves { column: Column::NibblePair, ..PageMoves::with_nibbles(20) };
        for moves in [PageMoves::with_nibbles(20), pair, whole] {
            assert_optimal(&moves, &moves.surface([20, 16]));
        }
    }
}

//! What the page-addressed controllers share: RAM of vertical bytes, a page and a column.
//!
//! An address here is `page * 256 + column`, so that a template finds both without dividing.

use std::sync::Arc;

use lcd_input::Diagnostic;
use lcd_runtime::format::{Area, Layout, Rotation, Tile};
use lcd_sim::Transfer;

use super::{State, contrast, fixed, stepped, summary, unusable};
use crate::command::table::{choices, commands, flag, opcodes};
use crate::control::Control;
use crate::controller::Draft;
use crate::plan::{Moves, Sink, shortest_path};
use crate::ram::{Graphics, Layers, Ram};
use crate::surface::{Bits, Cell, Costs, Planner, Surface, Template};

pub(super) const PAGE_STRIDE: u16 = 256;
pub(super) const PAGE: u8 = 0xB0;
pub(super) const CONTRAST: u8 = 0x81;
const COLUMN_HIGH: u8 = 0x10;
const COLUMN_LOW: u8 = 0x00;
const START_LINE: u8 = 0x40;
const LINES: u16 = 64;

choices! {
    /// The order in which segment or common outputs are scanned.
    Direction { "normal" => Normal = 0, "reversed" => Reversed = 1 }
}

impl Direction {
    fn flipped(self, flip: bool) -> Self {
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
        /// `40` to `7F`: the RAM line that is scanned first.
        StartLine(line: u8 [0..=63]) => opcodes([START_LINE + line]);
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

/// Both nibbles of a column address.
pub(super) fn column_nibbles(column: u8) -> Vec<Transfer> {
    opcodes([COLUMN_HIGH + column / 16, COLUMN_LOW + column % 16])
}

/// How the glass is connected to the outputs, and so how it has to be scanned.
#[derive(Clone, Copy, Debug)]
pub(super) struct Scan {
    pub size: [u16; 2],
    pub segments: Direction,
    pub commons: Direction,
    /// Whether those directions turn the picture by half a turn.
    pub turned: bool,
}

impl Scan {
    /// Reads `column_offset`, `upright_segments` and `upright_commons`, given their defaults.
    pub fn read(draft: &mut Draft<'_>, columns: u16, offset: u16, upright: [Direction; 2]) -> Self {
        let (width, keys) = (draft.size[0], draft.keys);
        let most = columns - width;
        let typed = keys.get_in("column_offset", 0..=u16::MAX);
        if let Some(typed) = typed.as_ref().filter(|typed| typed.value > most) {
            let (chip, end) =
                (draft.controller.title(), u32::from(typed.value) + u32::from(width) - 1);
            let label = format!(
                "{width} columns from here end at {end}, but the {chip} ends at {}",
                columns - 1
            );
            let help = match most {
                0 => "use an offset of 0".to_owned(),
                _ => format!(
                    "use an offset from 0 to {most}; a centred {width}-column panel uses {}",
                    most / 2
                ),
            };
            let error = Diagnostic::error("the panel does not fit in the controller's RAM");
            let error = error.at(&typed.place, label).help(help);
            keys.cx.report(draft.place("width").iter().fold(error, |e, at| e.at(at, "the width")));
        }
        draft.fact("column_offset", typed.map_or(offset, |typed| typed.value).min(most));
        let segments = keys.get("upright_segments").unwrap_or(upright[0]);
        let commons = keys.get("upright_commons").unwrap_or(upright[1]);
        draft.fact("upright_segments", segments.word());
        draft.fact("upright_commons", commons.word());
        let turned = draft.rotation == Rotation::Half;
        let (segments, commons) = (segments.flipped(turned), commons.flipped(turned));
        Self { size: draft.size, segments, commons, turned }
    }

    /// The start line that puts RAM line 0 at the edge of the glass, when `scanned` rows are
    /// scanned. From the far end, the scan reaches the glass only after the rows that it lacks.
    pub fn start_line(&self, scanned: u16, from_far_end: bool) -> u8 {
        if from_far_end { ((LINES - (scanned - self.size[1])) % LINES) as u8 } else { 0 }
    }

    pub fn directions(&self) -> [Shared; 2] {
        [Shared::SegmentDirection(self.segments), Shared::CommonDirection(self.commons)]
    }
}

/// How a column is set.
#[derive(Clone, Copy, Debug)]
pub(super) enum Column {
    /// By two commands, either of which may be left out if its nibble is right.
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
    /// Whether the pointer goes on from the last column to the next page.
    pub wraps: bool,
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
        Self { page: PAGE, column: Column::Nibbles, columns, wraps: false }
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
                    set(0xF0, COLUMN_HIGH + column / 16);
                    set(0x0F, COLUMN_LOW + column % 16);
                }
                Column::NibblePair => {
                    set(u16::MAX, COLUMN_HIGH + column / 16);
                    set(u16::MAX, COLUMN_LOW + column % 16);
                }
                Column::Whole(opcode) => set(0xFF, opcode + column),
            }
        }
        out.push(Transfer::Data(cell.new));
        let address = if u16::from(column) + 1 < self.columns {
            Some(cell.address + 1)
        } else {
            self.wraps.then_some((u16::from(page) + 1) * PAGE_STRIDE)
        };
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

/// The one layer of a page-addressed controller. `surface` is moved to where the glass shows.
pub(super) fn ram(
    state: &State<'_>,
    [width, height]: [u16; 2],
    mut surface: Surface,
) -> Result<Ram, Diagnostic> {
    let area = state.map.graphics.clone().unwrap_or_default();
    if !area.first_line.is_multiple_of(8) {
        let line = area.first_line;
        return Err(unusable(
            format!(
                "the init puts RAM line {line}, which starts no page, at the edge of the glass"
            ),
            format!("lower the start line (`start_line`, 40 to 7F) or the offset by {}", line % 8),
        ));
    }
    // The lines wrap, so the glass may show the last pages and then the first.
    let first_page = area.first_line as u16 / 8;
    let (before_wrap, column) = (LINES / 8 - first_page, area.base as u16);
    let mut tiles = Vec::new();
    for tile in &surface.tiles {
        let upper = Area { lines: surface.lines.min(before_wrap), ..tile.area };
        let lower = Area { line: upper.lines, lines: surface.lines - upper.lines, ..tile.area };
        tiles.push(Tile { area: upper, base: first_page * PAGE_STRIDE + column, ..*tile });
        tiles.extend((lower.lines > 0).then_some(Tile { area: lower, base: column, ..*tile }));
    }
    surface.tiles = tiles;
    let graphics =
        Graphics { width, height, layout: Layout::Pages, rotation: Rotation::None, surface };
    Ok(Ram { graphics: Some(graphics), text: None, layers: Layers::Overlaid })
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
pub(super) fn controls(state: &State<'_>, highest: u16, usual: u8) -> Vec<Control> {
    let level = Template::default().command(CONTRAST, Bits::NONE).command(0, Bits::LOW_BYTE);
    vec![
        contrast(highest, usual, level),
        fixed("invert_on", summary::INVERT_ON, &[Shared::Invert(true)]),
        fixed("invert_off", summary::INVERT_OFF, &[Shared::Invert(false)]),
        scroll(state, START_LINE),
    ]
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::plan::assert_optimal;

    #[test]
    fn no_other_choice_of_moves_is_cheaper() {
        let whole =
            PageMoves { column: Column::Whole(0x80), wraps: true, ..PageMoves::with_nibbles(20) };
        let pair = PageMoves { column: Column::NibblePair, ..PageMoves::with_nibbles(20) };
        for moves in [PageMoves::with_nibbles(20), pair, whole] {
            assert_optimal(&moves, &moves.surface([20, 16]));
        }
    }
}

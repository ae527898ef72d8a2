//! Plans writes in horizontal addressing, where one address window takes a whole rectangle.

use lcd_sim::Transfer;

use super::solomon::{COLUMN_WINDOW, Columns, Mode, PAGE_WINDOW, Solomon};
use crate::command::table::Instruction;
use crate::controller::pages::{Column, PageMoves};
use crate::plan::shortest_path;
use crate::surface::{Bits, Cell, Costs, Planner, Template};

/// Of the widest chip.
const COLUMNS: usize = 132;
/// The bytes that set the columns of a window, or its pages.
const HALF_WINDOW: usize = 3;

/// Offers a window for each run, windows over several pages, and a spell in page addressing, whose
/// shorter jumps suit scattered changes.
#[derive(Clone, Copy, Debug)]
pub(super) struct Windows {
    /// Of RAM.
    pub columns: u16,
}

/// The first and last of the columns, and of the pages.
#[derive(Clone, Copy, PartialEq)]
struct Window {
    columns: [u8; 2],
    pages: [u8; 2],
}

impl Window {
    fn union(self, other: Self) -> Self {
        let both = |a: [u8; 2], b: [u8; 2]| [a[0].min(b[0]), a[1].max(b[1])];
        Self { columns: both(self.columns, other.columns), pages: both(self.pages, other.pages) }
    }

    fn area(self) -> usize {
        let length = |[first, last]: [u8; 2]| usize::from(last - first) + 1;
        length(self.columns) * length(self.pages)
    }
}

/// The bytes that may be written, by page and column.
struct Picture([[Option<u8>; COLUMNS]; 8]);

impl Picture {
    fn new(cells: &[Cell]) -> Self {
        let mut pages = [[None; COLUMNS]; 8];
        for cell in cells {
            let [column, page] = cell.address.to_le_bytes().map(usize::from);
            pages[page][column] = Some(cell.new);
        }
        Self(pages)
    }

    fn rows(&self, Window { columns, pages }: Window) -> impl Iterator<Item = &[Option<u8>]> {
        let pages = &self.0[pages[0].into()..=pages[1].into()];
        pages.iter().map(move |page| &page[columns[0].into()..=columns[1].into()])
    }

    /// One window for two, if it takes in at most `spare` more bytes and all of them are known.
    fn joined(&self, first: Window, second: Window, spare: usize) -> Option<Window> {
        let both = first.union(second);
        let is_cheaper = both.area() <= first.area() + second.area() + spare;
        (is_cheaper && self.rows(both).all(|row| !row.contains(&None))).then_some(both)
    }

    /// Windows of one page each that hold the required cells.
    fn runs(&self, cells: &[Cell], spare: usize) -> Vec<Window> {
        let mut runs: Vec<Window> = Vec::new();
        for cell in cells.iter().filter(|cell| cell.required) {
            let [column, page] = cell.address.to_le_bytes();
            let single = Window { columns: [column; 2], pages: [page; 2] };
            let goes_on = |run: &&mut Window| {
                let gap = Window { columns: [run.columns[1]; 2], ..**run };
                run.pages == single.pages && self.joined(gap, single, spare).is_some()
            };
            match runs.last_mut().filter(goes_on) {
                Some(run) => run.columns[1] = column,
                None => runs.push(single),
            }
        }
        runs
    }

    /// Joins each window to any earlier ones with which that saves bytes.
    fn merged(&self, runs: &[Window], spare: usize) -> Vec<Window> {
        let mut windows: Vec<Window> = Vec::new();
        for mut window in runs.iter().copied() {
            while let Some((index, both)) = (windows.iter().enumerate().rev())
                .find_map(|(index, &other)| Some((index, self.joined(other, window, spare)?)))
            {
                windows.remove(index);
                window = both;
            }
            windows.push(window);
        }
        windows
    }

    /// A full window leaves the pointer at its start, so a half that stays is not sent again.
    fn transfers(&self, windows: &[Window]) -> Vec<Transfer> {
        let (mut transfers, mut open) = (Vec::new(), None::<Window>);
        for &window in windows {
            if open.is_none_or(|open| open.columns != window.columns) {
                let [first, last] = window.columns;
                transfers.extend(Columns::ColumnWindow { first, last }.encode());
            }
            if open.is_none_or(|open| open.pages != window.pages) {
                let [first, last] = window.pages;
                transfers.extend(Solomon::PageWindow { first, last }.encode());
            }
            transfers.extend(self.rows(window).flatten().flatten().copied().map(Transfer::Data));
            open = Some(window);
        }
        transfers
    }
}

impl Windows {
    /// The moves of page addressing.
    pub fn page_moves(self) -> PageMoves {
        PageMoves { column: Column::NibblePair, ..PageMoves::with_nibbles(self.columns) }
    }

    /// Opens a window on the rest of one page, which fills alike in horizontal and vertical
    /// addressing.
    pub fn one_page(self) -> Template {
        Template::default()
            .command(COLUMN_WINDOW, Bits::NONE)
            .command(0, Bits::LOW_BYTE)
            .command(self.last_column(), Bits::NONE)
            .command(PAGE_WINDOW, Bits::NONE)
            .command(0, Bits::HIGH_BYTE)
            .command(0, Bits::HIGH_BYTE)
    }

    fn last_column(self) -> u8 {
        (self.columns - 1) as u8
    }

    fn in_page_addressing(self, cells: &[Cell], costs: Costs) -> Vec<Transfer> {
        // The datasheet leaves open whether page addressing heeds the last column of the window.
        let widest = Columns::ColumnWindow { first: 0, last: self.last_column() }.encode();
        let mode = |mode| Solomon::Addressing(mode).encode();
        let writes = shortest_path(&self.page_moves(), cells, costs);
        [widest, mode(Mode::Page), writes, mode(Mode::Horizontal)].concat()
    }
}

impl Planner for Windows {
    fn plans(&self, cells: &[Cell], costs: Costs) -> Vec<Vec<Transfer>> {
        let (picture, switches) = (Picture::new(cells), 2 * usize::from(costs.switch));
        let runs = picture.runs(cells, HALF_WINDOW + switches);
        let merged = picture.merged(&runs, 2 * HALF_WINDOW + switches);
        let mut plans = vec![picture.transfers(&merged)];
        if merged.len() > 1 {
            plans.extend([picture.transfers(&runs), self.in_page_addressing(cells, costs)]);
        }
        plans
    }
}

//! A picture that is cut into equal cells, one for each character.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use lcd_input::{FromValue, Table};
use lcd_picture::Bitmap;

use super::encoding::Encoding;
use super::packed::check_count;
use crate::charset::Character;
use crate::face::Face;
use crate::fault::Fault;
use crate::glyph::Extent;
use crate::{Glyph, limits, normalise};

/// The keys that say where the cells are, and which character each one holds.
pub struct Ruling {
    cell: [usize; 2],
    gap: [usize; 2],
    margin: [usize; 2],
    first: Option<char>,
    /// One string runs through all the rows; of several, each starts a row.
    order: Option<Vec<String>>,
}

impl Ruling {
    /// `None` if the table has no `cell`.
    pub fn read(table: &Table) -> Option<Self> {
        let pair = |key| table.get::<[u16; 2]>(key).map(|pair| pair.map(usize::from));
        let row = |value| table.cx.ok(String::from_value(value)).map(|text| normalise(&text));
        let order = table.value("order");
        let order = order.map(|rows| rows.one_or_many().iter().filter_map(row).collect());
        let first = table.get("first").map(|Character(first)| first);
        let (gap, margin) = (pair("gap").unwrap_or_default(), pair("margin").unwrap_or_default());
        Some(Self { cell: pair("cell")?, gap, margin, first, order })
    }

    /// The cells along an axis, if they leave no more over than a margin or a gap.
    fn count(&self, axis: usize, length: usize) -> Option<usize> {
        let (cell, gap, margin) = (self.cell[axis], self.gap[axis], self.margin[axis]);
        let after_first = length.checked_sub(margin + cell)?;
        (after_first % (cell + gap) <= margin.max(gap)).then(|| after_first / (cell + gap) + 1)
    }

    /// Each character with the number of its cell.
    fn characters(
        &self,
        (columns, rows): (usize, usize),
        encoding: &Encoding,
    ) -> Result<Vec<(char, usize)>, Fault> {
        let count = check_count(columns * rows)?;
        let Some(order) = &self.order else {
            // A sheet of a whole code page starts with the control codes.
            let first =
                self.first.map_or(if matches!(count, 128 | 256) { 0 } else { 0x20 }, u32::from);
            let cells = (first..).zip(0..count);
            return Ok(cells
                .filter_map(|(code, cell)| Some((encoding.decode(code)?, cell)))
                .collect());
        };
        if self.first.is_some() {
            let cause = "`first` and `order` both say which characters it holds";
            return Err(Fault::new(cause, "remove one of them").blame("first"));
        }
        let room = if order.len() == 1 { count } else { columns };
        if order.len() > rows || order.iter().any(|row| row.chars().count() > room) {
            let cause =
                format!("`order` has too many characters for its {rows} rows of {columns} cells");
            return Err(Fault::new(cause, "name each cell once, or check `cell`").blame("order"));
        }
        let numbered =
            order.iter().enumerate().flat_map(|(row, text)| text.chars().zip(row * columns..));
        Ok(numbered.collect())
    }
}

/// Its cells hang from the pen.
pub struct Grid {
    picture: Bitmap,
    cell: [usize; 2],
    corners: BTreeMap<char, [usize; 2]>,
}

impl Grid {
    pub fn cut(picture: Bitmap, ruling: &Ruling, encoding: &Encoding) -> Result<Self, Fault> {
        let Ruling { cell: cell @ [across, down], gap, margin, .. } = *ruling;
        if cell.iter().any(|side| !(1..=limits::GLYPH_SIDE as usize).contains(side)) {
            let help = format!("use 1 to {} dots each way", limits::GLYPH_SIDE);
            return Err(Fault::new(format!("a cell is {across}x{down} dots"), help).blame("cell"));
        }
        let (width, height) = (picture.width(), picture.height());
        let size @ (columns, _) =
            ruling.count(0, width).zip(ruling.count(1, height)).ok_or_else(|| {
                let cause =
                    format!("cells of {across}x{down} do not fill a picture of {width}x{height}");
                Fault::new(
                    cause,
                    "check `cell`; lines between cells are `gap`, and a border is `margin`",
                )
                .blame("cell")
            })?;
        let mut corners = BTreeMap::new();
        for (character, number) in ruling.characters(size, encoding)? {
            let place = [number % columns, number / columns];
            let corner = [0, 1].map(|axis| margin[axis] + place[axis] * (cell[axis] + gap[axis]));
            corners.entry(character).or_insert(corner);
        }
        let grid = Self { picture, cell, corners };
        if grid.dots(' ').is_some_and(|space| !space.dots().contains(&false)) {
            return Err(Fault::new(
                "its space is solid",
                "for light letters on a dark ground, set `invert = true`",
            ));
        }
        Ok(grid)
    }

    fn dots(&self, character: char) -> Option<Bitmap> {
        let [x, y] = *self.corners.get(&character)?;
        Some(self.picture.window(x, y, self.cell[0], self.cell[1]))
    }
}

impl Face for Grid {
    fn extent(&self) -> Extent {
        Extent { ascent: 0, descent: self.cell[1] as i32 }
    }

    fn chars_in(&self, range: RangeInclusive<char>) -> Vec<char> {
        self.corners.keys().copied().filter(|character| range.contains(character)).collect()
    }

    /// A cell that is left empty is a missing glyph, unless it is that of a space.
    fn glyph(&self, character: char) -> Result<Option<Glyph>, Fault> {
        let dots = self
            .dots(character)
            .filter(|dots| character.is_whitespace() || dots.dots().contains(&true));
        Ok(dots.map(|dots| Glyph::new(dots, 0, 0, self.cell[0] as i32)))
    }
}

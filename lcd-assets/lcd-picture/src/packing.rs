//! How dots lie in plain bytes.

use std::fmt;

use crate::Size;
use crate::bitmap::Bitmap;

/// Ends the comment on packed bytes, by which they are known when they are read again.
const SET_BIT_DRIVES: &str = "A set bit drives its dot.";
const FOR_EACH: &str = " bytes for each of ";

/// Which dots make a byte. Rows or pages run from the top, each from the left, and are padded.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Packing {
    /// Eight dots of a column, bit 0 on top.
    Pages,
    /// This many dots of a row; the highest of those bits is leftmost.
    RowsMsbFirst(u8),
    /// This many dots of a row, bit 0 leftmost.
    RowsLsbFirst(u8),
}

impl Packing {
    pub(crate) const ROWS: Self = Self::RowsMsbFirst(8);
    pub(crate) const ROWS_LSB: Self = Self::RowsLsbFirst(8);

    /// The bytes in a line and the number of lines, for so many dots.
    pub(crate) fn grid(self, (width, height): Size) -> Size {
        match self {
            Self::Pages => (width, height.div_ceil(8)),
            Self::RowsMsbFirst(dots) | Self::RowsLsbFirst(dots) => {
                (width.div_ceil(dots.into()), height)
            }
        }
    }

    /// The dots of `size` that `bytes` hold. Missing bytes count as blank.
    pub fn unpack<T: Copy + Into<u32>>(self, bytes: &[T], size @ (width, height): Size) -> Bitmap {
        let columns = self.grid(size).0;
        let place = |x: usize| match self {
            Self::Pages => (x, 0),
            Self::RowsMsbFirst(dots) => (x / dots as usize, dots as usize - 1 - x % dots as usize),
            Self::RowsLsbFirst(dots) => (x / dots as usize, x % dots as usize),
        };
        let places: Vec<_> = (0..width).map(place).collect();
        let (places, mut dots) = (places.as_slice(), vec![false; width * height]);
        for (y, row) in dots.chunks_mut(width.max(1)).enumerate() {
            let (line, row_bit) = if self == Self::Pages { (y / 8, y % 8) } else { (y, 0) };
            let (line, mut x) = (bytes.get(line * columns..).unwrap_or_default(), 0);
            while x < width && places[x].0 < line.len() {
                let (column, bit) = places[x];
                row[x] = line[column].into() >> (bit + row_bit) & 1 == 1;
                x += 1;
            }
        }
        Bitmap::from_dots(width, dots)
    }

    /// The comment on the bytes of a picture of `size`.
    pub fn comment(self, size: Size) -> String {
        let (columns, lines) = self.grid(size);
        format!("{columns}{FOR_EACH}{lines} {self}. {SET_BIT_DRIVES}")
    }

    /// The packing and the bytes in a line, if `text` holds a [`comment`](Self::comment).
    pub(crate) fn from_comment(text: &str) -> Option<(Self, usize)> {
        let (before, after) = text.rsplit_once(SET_BIT_DRIVES)?.0.rsplit_once(FOR_EACH)?;
        let rows = (2..=8).flat_map(|dots| [Self::RowsMsbFirst(dots), Self::RowsLsbFirst(dots)]);
        let packing = rows.chain([Self::Pages]).find(|it| after.contains(&it.to_string()))?;
        Some((packing, before.rsplit(' ').next()?.parse().ok()?))
    }
}

impl fmt::Display for Packing {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (dots, leftmost) = match *self {
            Self::Pages => {
                return f.write_str("pages, a byte being 8 dots of a column with bit 0 on top");
            }
            Self::RowsMsbFirst(dots) => (dots, dots - 1),
            Self::RowsLsbFirst(dots) => (dots, 0),
        };
        let unit = if dots > 8 { "number" } else { "byte" };
        write!(f, "rows, {dots} dots to a {unit} with bit {leftmost} leftmost")
    }
}

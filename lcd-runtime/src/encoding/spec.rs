//! A panel's geometry and addressing, as data.
//!
//! *Native* coordinates are the controller's. *View* coordinates are the user's, and differ when
//! the compiler has to turn the assets. Both count dots from the top left.

use super::Template;
use crate::Invalid;

/// How dots are packed into bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Layout {
    /// A byte is eight dots of a column, bit 0 on top.
    Pages,
    /// A byte is this many dots of a row; the highest of those bits is leftmost.
    RowsMsbFirst(u8),
    /// A byte is this many dots of a row, bit 0 leftmost.
    RowsLsbFirst(u8),
}

impl Layout {
    /// The width and height in dots of one byte.
    #[inline]
    pub const fn byte_size(self) -> (u16, u16) {
        match self {
            Self::Pages => (1, 8),
            Self::RowsMsbFirst(dots) | Self::RowsLsbFirst(dots) => (dots as u16, 1),
        }
    }

    /// The column of bytes that holds the dots at `x`, which is at most 13,000.
    #[inline(always)]
    pub const fn column_of(self, x: u16) -> u16 {
        // A Cortex-M0 cannot divide, and the routine that does is large and slow.
        let reciprocal = match self.byte_size().0 {
            1 => return x,
            5 => 0x1_0000_u32.div_ceil(5),
            6 => 0x1_0000_u32.div_ceil(6),
            7 => 0x1_0000_u32.div_ceil(7),
            _ => return x / 8,
        };
        ((x as u32 * reciprocal) >> 16) as u16
    }

    /// The bit of a byte's dot number `index`, counted from the top or the left.
    #[inline]
    pub const fn bit(self, index: u8) -> u8 {
        1u8.wrapping_shl(match self {
            Self::Pages | Self::RowsLsbFirst(_) => index,
            Self::RowsMsbFirst(dots) => dots.wrapping_sub(1).wrapping_sub(index),
        } as u32)
    }
}

/// How far assets are turned clockwise on their way from view to native coordinates.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Rotation {
    #[default]
    None,
    Quarter,
    Half,
    ThreeQuarters,
}

/// A rectangle of dots.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Rect {
    pub x: u16,
    pub y: u16,
    pub width: u16,
    pub height: u16,
}

/// A rectangle of bytes. A line is a page, a row of dots or a row of characters.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Area {
    pub column: u16,
    pub line: u16,
    pub columns: u16,
    pub lines: u16,
}

impl Area {
    pub const fn new(column: u16, line: u16, columns: u16, lines: u16) -> Self {
        Self { column, line, columns, lines }
    }

    #[inline]
    pub const fn contains(&self, column: u16, line: u16) -> bool {
        column.wrapping_sub(self.column) < self.columns && line.wrapping_sub(self.line) < self.lines
    }
}

/// A part of the glass whose addresses form one grid. Several chips or folded RAM need several.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Tile {
    pub area: Area,
    /// The address of the top left byte.
    pub base: u16,
    /// What one line further down adds to the address.
    pub stride: u16,
    /// The chips to address, or 0 on a module with one chip.
    pub chips: u8,
}

impl Tile {
    pub const fn new(area: Area, base: u16, stride: u16, chips: u8) -> Self {
        Self { area, base, stride, chips }
    }

    /// The address of a byte inside the tile.
    #[inline]
    pub const fn address(&self, column: u16, line: u16) -> u16 {
        let down = line.wrapping_sub(self.area.line).wrapping_mul(self.stride);
        self.base.wrapping_add(down).wrapping_add(column.wrapping_sub(self.area.column))
    }
}

/// The visible bytes of one layer of display RAM, and how to write a run of them.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Plane<'a> {
    pub columns: u16,
    pub lines: u16,
    /// A run starts and ends on a multiple of this many bytes: 1, or 2 for RAM of 16-bit words.
    pub word: u8,
    pub tiles: &'a [Tile],
    /// Goes before a run, and is given its address.
    pub open: Template<'a>,
    /// Goes after a run.
    pub close: Template<'a>,
}

impl<'a> Plane<'a> {
    /// A layer that the module does not have.
    pub const ABSENT: Self = Self::new([0, 0], 1, &[], &[], &[]);

    pub const fn new(
        [columns, lines]: [u16; 2],
        word: u8,
        tiles: &'a [Tile],
        open: &'a [u8],
        close: &'a [u8],
    ) -> Self {
        Self { columns, lines, word, tiles, open: Template::new(open), close: Template::new(close) }
    }

    #[inline]
    pub fn tile_at(&self, column: u16, line: u16) -> Option<&'a Tile> {
        self.tiles.iter().find(|tile| tile.area.contains(column, line))
    }
}

/// All that the runtime knows of a panel's RAM.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Spec<'a> {
    /// The native width in dots; 0 on a character display.
    pub width: u16,
    pub height: u16,
    pub layout: Layout,
    pub rotation: Rotation,
    pub graphics: Plane<'a>,
    pub text: Plane<'a>,
    /// Goes before dots that belong to no screen, where the controller may be showing text instead.
    pub entry: Template<'a>,
}

impl<'a> Spec<'a> {
    pub const fn new(
        [width, height]: [u16; 2],
        layout: Layout,
        rotation: Rotation,
        graphics: Plane<'a>,
        text: Plane<'a>,
    ) -> Self {
        Self { width, height, layout, rotation, graphics, text, entry: Template::new(&[]) }
    }

    pub const fn with_entry(self, entry: &'a [u8]) -> Self {
        Self { entry: Template::new(entry), ..self }
    }

    /// The width and height in view coordinates.
    #[inline]
    pub const fn view_size(&self) -> (u16, u16) {
        match self.rotation {
            Rotation::None | Rotation::Half => (self.width, self.height),
            Rotation::Quarter | Rotation::ThreeQuarters => (self.height, self.width),
        }
    }

    /// Turns a rectangle from view into native coordinates.
    #[inline]
    pub fn native_rect(&self, view: Rect) -> Result<Rect, Invalid> {
        let Rect { x, y, width, height } = view;
        let margin = |whole: u16, start: u16, length: u16| {
            whole.checked_sub(start).and_then(|rest| rest.checked_sub(length))
        };
        let (view_width, view_height) = self.view_size();
        let right = margin(view_width, x, width).ok_or(Invalid::OffGlass)?;
        let below = margin(view_height, y, height).ok_or(Invalid::OffGlass)?;
        Ok(match self.rotation {
            Rotation::None => view,
            Rotation::Quarter => Rect { x: below, y: x, width: height, height: width },
            Rotation::Half => Rect { x: right, y: below, width, height },
            Rotation::ThreeQuarters => Rect { x: y, y: right, width: height, height: width },
        })
    }

    /// The width and height in native dots of the least that can be written.
    #[inline]
    pub const fn grain(&self) -> (u16, u16) {
        let (width, height) = self.layout.byte_size();
        (width.wrapping_mul(self.graphics.word as u16), height)
    }

    /// The bytes that hold any dot of a native rectangle, widened to whole words.
    #[inline]
    pub fn area_of(&self, native: Rect) -> Area {
        let (grain_width, grain_height) = self.grain();
        let span = |start: u16, length: u16, grain: u16| {
            let grain = grain.max(1);
            let first = start / grain;
            (first, start.saturating_add(length).div_ceil(grain).wrapping_sub(first))
        };
        let (word, words) = span(native.x, native.width, grain_width);
        let (line, lines) = span(native.y, native.height, grain_height);
        let bytes = u16::from(self.graphics.word);
        Area { column: word.wrapping_mul(bytes), line, columns: words.wrapping_mul(bytes), lines }
    }

    /// The bytes under a rectangle in view coordinates, whose top left dot must start a word.
    #[inline]
    pub fn aligned_area(&self, view: Rect) -> Result<Area, Invalid> {
        let native = self.native_rect(view)?;
        let corner = self.native_rect(Rect { width: 0, height: 0, ..view })?;
        let (grain_width, grain_height) = self.grain();
        if corner.x % grain_width.max(1) != 0 || corner.y % grain_height.max(1) != 0 {
            return Err(Invalid::Misaligned);
        }
        Ok(self.area_of(native))
    }
}

#[cfg(test)]
mod tests {
    use super::Layout;

    #[test]
    fn the_column_of_a_dot_agrees_with_division() {
        for (dots, x) in (5..=8).flat_map(|dots| (0..=13_000).map(move |x| (dots, x))) {
            assert_eq!(Layout::RowsLsbFirst(dots).column_of(x), x / u16::from(dots));
        }
    }
}

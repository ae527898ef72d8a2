//! The picture of a character, and where it sits.

use lcd_picture::Bitmap;

use super::limits;
use crate::fault::Fault;

/// Ink, cut to its bounding box. A space has an empty bitmap at the pen.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Glyph {
    /// The ink.
    pub bitmap: Bitmap,
    /// From the pen to the bitmap's left edge. It may be negative.
    pub left: i32,
    /// From the pen to the bitmap's top row: negative above the baseline.
    pub top: i32,
    /// From this pen position to the next. It is never negative.
    pub advance: i32,
}

impl Glyph {
    /// Cuts the blank margins off `bitmap`.
    pub fn new(bitmap: Bitmap, left: i32, top: i32, advance: i32) -> Self {
        let (width, height, dots) = (bitmap.width(), bitmap.height(), bitmap.dots());
        let (Some(first), Some(last)) =
            (dots.iter().position(|dot| *dot), dots.iter().rposition(|dot| *dot))
        else {
            return Self::blank(advance);
        };
        let rows = first / width..last / width + 1;
        let has_ink = |x: &usize| rows.clone().any(|y| dots[y * width + x]);
        let columns =
            (0..width).find(has_ink).unwrap_or(0)..(0..width).rfind(has_ink).unwrap_or(0) + 1;
        let is_tight = (columns.len(), rows.len()) == (width, height);
        let bitmap = if is_tight {
            bitmap
        } else {
            bitmap.window(columns.start, rows.start, columns.len(), rows.len())
        };
        Self { bitmap, left: left + columns.start as i32, top: top + rows.start as i32, advance }
    }

    /// A space.
    pub fn blank(advance: i32) -> Self {
        Self { advance, ..Self::default() }
    }

    /// Whether it can be seen.
    pub fn has_ink(&self) -> bool {
        self.bitmap.width() > 0
    }

    /// The first column to the right of the ink.
    pub fn right(&self) -> i32 {
        self.left + self.bitmap.width() as i32
    }

    /// The first row below the ink.
    pub fn bottom(&self) -> i32 {
        self.top + self.bitmap.height() as i32
    }

    /// The rows that the ink takes above and below the baseline.
    pub fn extent(&self) -> Extent {
        Extent { ascent: (-self.top).max(0), descent: self.bottom().max(0) }
    }

    /// Whether the dot at (`x`, `y`) from the pen is ink.
    pub fn dot(&self, x: i32, y: i32) -> bool {
        x >= self.left
            && y >= self.top
            && self.bitmap.get((x - self.left) as usize, (y - self.top) as usize)
    }

    /// The box of the ink, and the advance.
    pub fn metrics(&self) -> Metrics {
        let Self { left, top, advance, .. } = *self;
        Metrics { width: self.right() - left, height: self.bottom() - top, left, top, advance }
    }

    /// With each dot made a square of `factor` dots.
    pub(super) fn enlarged(self, factor: i32) -> Result<Self, Fault> {
        if factor == 1 {
            return Ok(self);
        }
        let Metrics { width, height, left, top, advance } = self.metrics();
        let [width, height, left, top, advance] =
            [width, height, left, top, advance].map(|dots| dots * factor);
        Metrics { width, height, left, top, advance }
            .checked()
            .map_err(|fault| Fault::new(fault.cause, "use a smaller `scale`"))?;
        let dot = |x, y| self.bitmap.get(x / factor as usize, y / factor as usize);
        Ok(Self {
            bitmap: Bitmap::from_fn(width as usize, height as usize, dot),
            left,
            top,
            advance,
        })
    }
}

/// The box and the advance of a glyph or a line of text, measured as for a [`Glyph`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Metrics {
    /// Of the ink.
    pub width: i32,
    /// Of the ink.
    pub height: i32,
    /// From the pen to the ink's left edge.
    pub left: i32,
    /// From the pen to the ink's top row.
    pub top: i32,
    /// From this pen position to the next.
    pub advance: i32,
}

impl Metrics {
    /// Refuses what is impossible or past the limits for one glyph.
    pub(super) fn checked(self) -> Result<Self, Fault> {
        const SIDE: i32 = limits::GLYPH_SIDE;
        let Self { width, height, left, top, advance } = self;
        if width < 0 || height < 0 {
            Err(Fault::damaged(format!("a glyph is {width}x{height} dots")))
        } else if width > SIDE || height > SIDE {
            Err(Fault::too_large(format!(
                "a glyph is {width}x{height} dots; the limit is {SIDE}x{SIDE}"
            )))
        } else if left.saturating_abs() > SIDE || top.saturating_abs() > SIDE {
            Err(Fault::too_large(format!(
                "a glyph lies at ({left}, {top}) from the pen; the limit is {SIDE} dots"
            )))
        } else if !matches!(advance, 0..=SIDE) {
            Err(Fault::too_large(format!(
                "a glyph advances by {advance} dots; the range is 0 to {SIDE}"
            )))
        } else {
            Ok(self)
        }
    }

    /// Reads rows that start `stride` bits apart, most significant bit first. The metrics must be checked.
    pub(super) fn unpack(self, data: &[u8], stride: usize, bits_per_dot: usize) -> Glyph {
        let bitmap = Bitmap::from_fn(self.width as usize, self.height as usize, |x, y| {
            let bit = y * stride + x * bits_per_dot;
            bit / 8 < data.len() && data[bit / 8] & (0x80 >> (bit % 8)) != 0
        });
        Glyph::new(bitmap, self.left, self.top, self.advance)
    }
}

/// Rows above and below the baseline.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Extent {
    /// Rows above the baseline.
    pub ascent: i32,
    /// Rows below the baseline.
    pub descent: i32,
}

impl Extent {
    /// All rows.
    pub fn height(self) -> i32 {
        self.ascent + self.descent
    }

    /// The least extent that holds both.
    pub fn union(self, other: Self) -> Self {
        Self { ascent: self.ascent.max(other.ascent), descent: self.descent.max(other.descent) }
    }
}

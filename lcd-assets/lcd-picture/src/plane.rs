//! Rectangles of one byte a pixel, and the eight ways to turn them.

use std::borrow::Cow;

use super::Size;

/// Row by row, from the top left. It is never empty.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Plane {
    pub width: usize,
    pub height: usize,
    pub values: Vec<u8>,
}

impl Plane {
    pub fn new((width, height): Size, values: Vec<u8>) -> Self {
        debug_assert_eq!(values.len(), width * height);
        Self { width, height, values }
    }

    pub fn filled((width, height): Size, value: u8) -> Self {
        Self { width, height, values: vec![value; width * height] }
    }

    pub fn size(&self) -> Size {
        (self.width, self.height)
    }

    pub fn row(&self, y: usize) -> &[u8] {
        &self.values[y * self.width..][..self.width]
    }

    pub fn row_mut(&mut self, y: usize) -> &mut [u8] {
        &mut self.values[y * self.width..][..self.width]
    }

    /// A part, which must lie inside.
    pub fn window(&self, (left, top): Size, (width, height): Size) -> Self {
        let mut values = Vec::with_capacity(width * height);
        for y in top..top + height {
            values.extend_from_slice(&self.row(y)[left..left + width]);
        }
        Self { width, height, values }
    }
}

/// A turn, a mirroring or both. The steps happen in the order of the fields.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Orientation {
    /// Rows become columns.
    pub transpose: bool,
    /// Left and right swap.
    pub mirror_x: bool,
    /// Top and bottom swap.
    pub mirror_y: bool,
}

impl Orientation {
    /// Turns clockwise.
    pub fn quarter_turns(turns: u8) -> Self {
        let turns = turns % 4;
        Self { transpose: turns % 2 == 1, mirror_x: matches!(turns, 1 | 2), mirror_y: turns >= 2 }
    }

    /// The size afterwards; or, given that, the size before.
    pub fn size(self, (width, height): Size) -> Size {
        if self.transpose { (height, width) } else { (width, height) }
    }

    pub fn apply(self, plane: Cow<'_, Plane>) -> Cow<'_, Plane> {
        if self == Self::default() {
            return plane;
        }
        let mut turned = Plane::filled(self.size(plane.size()), 0);
        let (width, height) = turned.size();
        let (across, down) = if self.transpose { (plane.width, 1) } else { (1, plane.width) };
        let source = plane.values.as_slice();
        for y in 0..height {
            let start = down * if self.mirror_y { height - 1 - y } else { y };
            let (row, mut x) = (turned.row_mut(y), 0);
            while x < width {
                row[if self.mirror_x { width - 1 - x } else { x }] = source[start + x * across];
                x += 1;
            }
        }
        Cow::Owned(turned)
    }
}

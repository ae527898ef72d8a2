//! Draws in view coordinates onto a few bytes of any layout and rotation.

use super::ground::Ink;
use super::packed::PackedGlyph;
use crate::encoding::{Layout, Rotation, Spec};

/// Turns a dot of a picture into native coordinates, in which the picture is `width` by `height`.
#[inline(always)]
pub(super) fn turn(rotation: Rotation, [width, height]: [i32; 2], x: i32, y: i32) -> (i32, i32) {
    let mirror = |size: i32, at: i32| size.wrapping_sub(1).wrapping_sub(at);
    match rotation {
        Rotation::None => (x, y),
        Rotation::Quarter => (mirror(width, y), x),
        Rotation::Half => (mirror(width, x), mirror(height, y)),
        Rotation::ThreeQuarters => (y, mirror(height, x)),
    }
}

/// The column, the line and the bit of a native dot.
#[inline(always)]
pub(super) fn locate(layout: Layout, x: u16, y: u16) -> (usize, usize, u8) {
    let (across, down) = layout.byte_size();
    let (column, line) = (layout.column_of(x), y / down);
    let index = x.wrapping_sub(column.wrapping_mul(across)).wrapping_add(y % down);
    (column.into(), line.into(), layout.bit(index as u8))
}

/// Bytes that lie side by side in one line of display RAM.
pub(super) struct Window<'a> {
    spec: &'a Spec<'a>,
    /// The native position of the first byte's first dot.
    corner: (i32, i32),
    ink: Ink,
    bytes: &'a mut [u8],
}

impl<'a> Window<'a> {
    #[inline(always)]
    pub fn new(spec: &'a Spec<'a>, column: u16, line: u16, ink: Ink, bytes: &'a mut [u8]) -> Self {
        let (across, down) = spec.layout.byte_size();
        let corner = (i32::from(column) * i32::from(across), i32::from(line) * i32::from(down));
        Self { spec, corner, ink, bytes }
    }

    /// The first and the last dot of the bytes along each axis, in view coordinates.
    #[inline(always)]
    fn view(&self) -> [(i32, i32); 2] {
        let (across, down) = self.spec.layout.byte_size();
        let (left, top) = self.corner;
        let right = left + self.bytes.len() as i32 * i32::from(across) - 1;
        let bottom = top + i32::from(down) - 1;
        let (last_x, last_y) = (i32::from(self.spec.width) - 1, i32::from(self.spec.height) - 1);
        match self.spec.rotation {
            Rotation::None => [(left, right), (top, bottom)],
            Rotation::Quarter => [(top, bottom), (last_x - right, last_x - left)],
            Rotation::Half => [(last_x - right, last_x - left), (last_y - bottom, last_y - top)],
            Rotation::ThreeQuarters => [(last_y - bottom, last_y - top), (left, right)],
        }
    }

    /// Draws the part that falls on these bytes of a line of glyphs, with the pen at (`x`, `y`).
    #[inline(always)]
    pub fn draw<'g>(&mut self, glyphs: impl Iterator<Item = PackedGlyph<'g>>, mut x: i32, y: i32) {
        for glyph in glyphs {
            self.draw_glyph(&glyph, x.wrapping_add(glyph.left), y.wrapping_add(glyph.top));
            x = x.wrapping_add(glyph.advance);
        }
    }

    fn draw_glyph(&mut self, glyph: &PackedGlyph<'_>, left: i32, top: i32) {
        // The window's dots, counted from the glyph's corner and cut to the glyph.
        let inside = |(first, last): (i32, i32), start: i32, length: u16| {
            let cut = |at: i32| at.wrapping_sub(start).max(0).min(length.into()) as u16;
            cut(first)..cut(last + 1)
        };
        let [across, down] = self.view();
        let (columns, rows) = (inside(across, left, glyph.width), inside(down, top, glyph.height));
        if columns.is_empty() || rows.is_empty() {
            return;
        }
        let Spec { width, height, layout, rotation, .. } = *self.spec;
        for (x, y) in glyph.ink(rows).filter(|(x, _)| columns.contains(x)) {
            let (x, y) = (left.wrapping_add(x.into()), top.wrapping_add(y.into()));
            let (x, y) = turn(rotation, [width.into(), height.into()], x, y);
            let (x, y) = (x.wrapping_sub(self.corner.0), y.wrapping_sub(self.corner.1));
            let (column, _, bit) = locate(layout, x as u16, y as u16);
            if let Some(byte) = self.bytes.get_mut(column) {
                *byte = self.ink.draw(*byte, bit);
            }
        }
    }
}

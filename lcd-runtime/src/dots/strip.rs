//! A field's glyphs, turned and packed as the controller takes them.
//!
//! All the glyphs fit in one box. For each, the table has its advance and then the bytes of that
//! box, line by line. Across the text the box is already in its place in the field's bytes; along
//! the text it starts a byte.

use super::ground::Ground;
use crate::encoding::{Layout, Rotation, Spec};
use crate::raster::Sweep;

/// Added to positions, since the blank part of a box may lie before the glass. It is wider than a
/// box.
pub const STRIP_BIAS: u16 = 336;

#[derive(Clone, Copy, Debug)]
pub(super) struct Strips<'a> {
    pub bytes: &'a [u8],
    pub columns: u16,
    pub lines: u16,
}

/// How text runs in native coordinates.
#[derive(Clone, Copy, Debug)]
pub struct Course {
    /// Along x rather than y.
    pub is_across: bool,
    /// Towards lower coordinates.
    pub is_backwards: bool,
}

impl Course {
    /// That of text which runs to the right in view coordinates.
    #[inline(always)]
    pub const fn of(rotation: Rotation) -> Self {
        Self {
            is_across: matches!(rotation, Rotation::None | Rotation::Half),
            is_backwards: matches!(rotation, Rotation::Half | Rotation::ThreeQuarters),
        }
    }

    #[inline(always)]
    pub(super) const fn advance(self, position: u16, dots: u16) -> u16 {
        if self.is_backwards { position.wrapping_sub(dots) } else { position.wrapping_add(dots) }
    }
}

impl Strips<'_> {
    /// Where a glyph's bytes start, and its advance. No glyph has the number of an empty slot.
    #[inline(always)]
    pub fn find(&self, number: u16) -> Option<(usize, u8)> {
        let stride = usize::from(self.columns) * usize::from(self.lines) + 1;
        let start = usize::from(number).wrapping_mul(stride);
        self.bytes.get(start).map(|&advance| (start + 1, advance))
    }

    /// Draws on the chunk of `sweep` its part of the glyph whose bytes are at `start`.
    #[inline(always)]
    pub fn draw(
        &self,
        spec: &Spec<'_>,
        start: usize,
        position: u16,
        ground: &Ground<'_>,
        sweep: &mut Sweep,
    ) {
        let (is_across, layout) = (Course::of(spec.rotation).is_across, spec.layout);
        let (across, down) = layout.byte_size();
        let dots = if is_across { across } else { down }.max(1);
        // The bias is rounded up to whole bytes, which it is already unless they hold five dots.
        let bias_bytes = STRIP_BIAS.div_ceil(dots);
        let position =
            position.wrapping_add(bias_bytes.wrapping_mul(dots).wrapping_sub(STRIP_BIAS));
        let index = if is_across { layout.column_of(position) } else { position / down };
        let shift = u32::from(position.wrapping_sub(index.wrapping_mul(dots)));
        let (first, dots) = (usize::from(index).wrapping_sub(bias_bytes.into()), u32::from(dots));
        let ((column, line), columns) = (sweep.position(), usize::from(self.columns));
        // Where a byte has several dots along the text, each of the box's falls on two.
        for spill in 0..if dots > 1 { 2 } else { 1 } {
            let along = first.wrapping_add(spill);
            let (left, top) = if is_across {
                (along, ground.area.line.into())
            } else {
                (ground.area.column.into(), along)
            };
            let (x, y) = (left.wrapping_sub(column.into()), usize::from(line).wrapping_sub(top));
            let meets_chunk = x.wrapping_add(columns) < sweep.chunk().len() + columns;
            if !meets_chunk || !(is_across || y < self.lines.into()) {
                continue;
            }
            let start = start.wrapping_add(y.wrapping_mul(columns));
            let Some(strip) = self.bytes.get(start..start.wrapping_add(columns)) else { return };
            for (offset, &ink) in strip.iter().enumerate() {
                if let Some(byte) = sweep.chunk().get_mut(x.wrapping_add(offset)) {
                    let ink = if dots > 1 { shifted(layout, ink, dots, shift, spill) } else { ink };
                    *byte = ground.ink().draw(*byte, ink);
                }
            }
        }
    }
}

/// What lands `spill` bytes further on when a byte of `dots` dots is moved on by `shift`.
#[inline(always)]
fn shifted(layout: Layout, ink: u8, dots: u32, shift: u32, spill: usize) -> u8 {
    let beyond = dots * spill as u32;
    let (up, down) = match layout {
        Layout::RowsMsbFirst(_) => (beyond, shift),
        _ => (shift, beyond),
    };
    (u32::from(ink).wrapping_shl(up).wrapping_shr(down) & !u32::MAX.wrapping_shl(dots)) as u8
}

//! What menus and lists in dots have in common: lines of text, and a scroll bar.

use super::lines::Lines;
use crate::live::face::Face;
use crate::live::window::Window;
use crate::scale::scale;

/// The scroll bar's thumb is this wide and at least this long. A blank column lies before it.
const THUMB: i32 = 3;

/// Positions count from the top left of a line.
#[derive(Clone, Copy, Debug)]
pub(super) struct DotLines<'a> {
    pub face: &'a Face<'a>,
    /// Without the scroll bar.
    pub width: u16,
    pub padding: u16,
    /// Of a glyph whose pen is at the left edge.
    glyph_left: i16,
    glyph_top: i16,
}

impl<'a> DotLines<'a> {
    pub const fn new([width, padding, left, top]: [u16; 4], face: &'a Face<'a>) -> Self {
        Self { face, width, padding, glyph_left: left as i16, glyph_top: top as i16 }
    }

    /// Has `paint` paint each of `lines` that lies in `window`. It is given the line's number, the
    /// part of the window that it covers, and its top.
    #[inline(always)]
    pub fn each(
        &self,
        lines: &Lines,
        window: &mut Window<'_>,
        mut paint: impl FnMut(u16, &mut Window<'_>, i32),
    ) {
        let mut top = lines.top_of(0);
        for line in 0..lines.count {
            let bottom = top + i32::from(lines.height);
            if bottom > window.top && top < window.top + 8 {
                let rows = window.rows_between(top, bottom);
                paint(line, &mut Window { rows, ..window.narrowed(0, self.width.into()) }, top);
            }
            top = bottom;
        }
    }

    /// Paints a glyph with its pen `x` from the left, in the line that starts at `top`.
    #[inline(always)]
    pub fn glyph(&self, window: &mut Window<'_>, number: u16, x: i32, top: i32) -> i32 {
        self.face.paint(
            window,
            number,
            x + i32::from(self.glyph_left),
            top + i32::from(self.glyph_top),
        )
    }

    /// Paints glyphs from the pen `x` on, as far as the window reaches.
    #[inline(always)]
    pub fn text(
        &self,
        window: &mut Window<'_>,
        numbers: impl Iterator<Item = u16>,
        mut x: i32,
        top: i32,
    ) {
        let end = window.left + window.columns.len() as i32 - i32::from(self.glyph_left);
        for number in numbers {
            if x >= end {
                break;
            }
            x += self.glyph(window, number, x, top);
        }
    }

    /// Paints the bar, if not all of `total` rows fit and the frame has room for it.
    pub fn scroll_bar(
        &self,
        lines: &Lines,
        window: &mut Window<'_>,
        first_seen: u16,
        total: impl FnOnce() -> u16,
    ) {
        let left = i32::from(self.width) + 1;
        if window.span(left, left + THUMB).0.is_empty() {
            return;
        }
        let (total, top, bottom) = (total(), lines.top_of(0), lines.top_of(lines.count));
        let Some(unseen) = total.checked_sub(lines.count).filter(|&unseen| unseen > 0) else {
            return;
        };
        let track = (bottom - top) as u16;
        let thumb = scale(lines.count, total, track).max(THUMB as u16);
        let start = top + i32::from(scale(first_seen, unseen, track.saturating_sub(thumb)));
        window.fill([left + 1, top, left + 2, bottom]);
        window.fill([left, start, left + THUMB, start + i32::from(thumb)]);
    }
}

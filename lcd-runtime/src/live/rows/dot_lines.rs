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

    /// Has `paint` paint each of `lines` that lies in `window`. It is given the line's number and top.
    #[inline(always)]
    pub fn each(
        &self,
        lines: &Lines,
        window: &mut Window<'_>,
        mut paint: impl FnMut(usize, &mut Window<'_>, i32),
    ) {
        let first_row = window.top;
        for line in 0..lines.count() {
            let top = lines.top_of(line);
            if top >= first_row + 8 {
                break;
            }
            if top + i32::from(lines.height) > first_row {
                paint(line, window, top);
            }
        }
    }

    /// The top left dot of a glyph with its pen `x` from the left, in the line that starts at `top`.
    #[inline(always)]
    pub fn origin(&self, x: i32, top: i32) -> (i32, i32) {
        (x + i32::from(self.glyph_left), top + i32::from(self.glyph_top))
    }

    /// Inverts the line that starts at `top`, from `left` to its end.
    #[inline(always)]
    pub fn invert(&self, lines: &Lines, window: &mut Window<'_>, left: i32, top: i32) {
        window.invert([left, top, self.width.into(), top + i32::from(lines.height)]);
    }

    /// Paints the bar, if not all of `total` rows fit and the frame has room for it.
    #[inline(always)]
    pub fn scroll_bar(
        &self,
        lines: &Lines,
        window: &mut Window<'_>,
        first_seen: usize,
        total: impl FnOnce() -> usize,
    ) {
        let left = i32::from(self.width) + 1;
        if window.right() > left {
            paint_bar(lines, window, left, first_seen as u16, total() as u16);
        }
    }
}

#[inline(never)]
pub(super) fn paint_bar(
    lines: &Lines,
    window: &mut Window<'_>,
    left: i32,
    first_seen: u16,
    total: u16,
) {
    let (seen, top, bottom) = (lines.count() as u16, lines.top_of(0), lines.top_of(lines.count()));
    if total <= seen {
        return;
    }
    let track = (bottom - top) as u16;
    let thumb = scale(seen, total, track).max(THUMB as u16);
    let start = top + i32::from(scale(first_seen, total - seen, track.saturating_sub(thumb)));
    window.fill([left + 1, top, left + 2, bottom]);
    window.fill([left, start, left + THUMB, start + i32::from(thumb)]);
}

//! Sets one line of static text. The text must be normalised and checked: a missing character takes no room.

use std::rc::Rc;

use lcd_picture::Bitmap;

use super::Font;
use crate::glyph::{Glyph, Metrics};

/// Far wider than any panel.
const MAX_WIDTH: i32 = 1 << 14;
/// The pen stops here, so that no sum of places overflows.
const PEN_LIMIT: i32 = 1 << 28;

impl Font {
    /// Each glyph with its pen's x, kerned, for a line that starts at 0.
    pub fn positions(&self, text: &str) -> impl Iterator<Item = (i32, Rc<Glyph>)> {
        let (mut pen, mut previous) = (0, None);
        text.chars().filter_map(move |character| {
            let glyph = self.glyph(character)?;
            let x = pen
                + previous
                    .replace(character)
                    .map_or(0, |previous| self.kerning(previous, character));
            pen = (x + glyph.advance).clamp(-PEN_LIMIT, PEN_LIMIT);
            Some((x, glyph))
        })
    }

    /// The box of the line's ink, and where the pen ends.
    pub fn measure(&self, text: &str) -> Metrics {
        let (mut ink, mut advance) = (None, 0);
        for (x, glyph) in self.positions(text) {
            advance = (x + glyph.advance).max(0);
            if glyph.bitmap.width() > 0 {
                let own = [x + glyph.left, glyph.top, x + glyph.right(), glyph.bottom()];
                let [left, top, right, bottom] = ink.unwrap_or(own);
                ink = Some([
                    left.min(own[0]),
                    top.min(own[1]),
                    right.max(own[2]),
                    bottom.max(own[3]),
                ]);
            }
        }
        let [left, top, right, bottom] = ink.unwrap_or_default();
        Metrics { width: right - left, height: bottom - top, left, top, advance }
    }

    /// The whole line as one glyph; where letters overlap, ink wins. `None` if it could fit no panel.
    pub fn draw(&self, text: &str) -> Option<Glyph> {
        let Metrics { width, height, left, top, advance } = self.measure(text);
        if width > MAX_WIDTH || text.len() > 4 * MAX_WIDTH as usize {
            return None;
        }
        let mut bitmap = Bitmap::blank(width as usize, height as usize);
        for (pen, glyph) in self.positions(text) {
            let (x, y) = ((pen + glyph.left - left) as usize, (glyph.top - top) as usize);
            for (index, _) in glyph.bitmap.dots().iter().enumerate().filter(|(_, ink)| **ink) {
                bitmap.set(
                    x + index % glyph.bitmap.width(),
                    y + index / glyph.bitmap.width(),
                    true,
                );
            }
        }
        Some(Glyph { bitmap, left, top, advance })
    }
}

//! One line of glyphs in their places.

use std::rc::Rc;

use lcd_picture::Bitmap;

use super::flaw::Flaw;
use crate::glyph::{Glyph, Metrics};

/// Far wider than any panel.
const MAX_WIDTH: i32 = 1 << 14;
/// The pen stops here, so that no sum of places overflows.
const PEN_LIMIT: i32 = 1 << 28;

/// A line that starts at 0.
#[derive(Clone, Debug, Default)]
pub struct Line {
    /// From left to right.
    pub letters: Vec<Placed>,
    pub(super) flaws: Vec<Flaw>,
}

/// A character, or in shaped text all that make one sign together, such as a letter and its marks.
#[derive(Clone, Debug)]
pub struct Placed {
    /// Of its pen. Only kerning of unshaped text moves it from where the advance before it ends.
    pub x: i32,
    /// The first of its characters.
    pub character: char,
    /// All its ink.
    pub glyph: Rc<Glyph>,
}

impl Line {
    /// Adds a glyph, `shift` dots after the advance of the last.
    pub(super) fn push(&mut self, character: char, glyph: Rc<Glyph>, shift: i32) {
        let x = self.pen().clamp(-PEN_LIMIT, PEN_LIMIT) + shift;
        self.letters.push(Placed { x, character, glyph });
    }

    /// Adds a character that has no glyph. It takes no room.
    pub(super) fn push_missing(&mut self, character: char) {
        self.flaws.push(Flaw::Missing(character));
        self.push(character, Rc::default(), 0);
    }

    fn pen(&self) -> i32 {
        self.letters.last().map_or(0, |last| last.x + last.glyph.advance)
    }

    fn parts(&self) -> Vec<Part> {
        let part = |letter: &Placed| Part { pen: [letter.x, 0], glyph: letter.glyph.clone() };
        self.letters.iter().map(part).collect()
    }

    /// The box of its ink, and where the pen ends.
    pub fn measure(&self) -> Metrics {
        measure(&self.parts(), self.pen())
    }

    /// All of it as one glyph. `None` if it could fit no panel.
    pub fn draw(&self) -> Option<Glyph> {
        merge(&self.parts(), self.pen())
    }
}

/// A glyph that is to be drawn together with others.
pub(super) struct Part {
    pub pen: [i32; 2],
    pub glyph: Rc<Glyph>,
}

fn measure(parts: &[Part], advance: i32) -> Metrics {
    let mut ink = None;
    for Part { pen: [x, y], glyph } in parts.iter().filter(|part| part.glyph.has_ink()) {
        let own = [x + glyph.left, y + glyph.top, x + glyph.right(), y + glyph.bottom()];
        let [left, top, right, bottom] = ink.unwrap_or(own);
        ink = Some([left.min(own[0]), top.min(own[1]), right.max(own[2]), bottom.max(own[3])]);
    }
    let [left, top, right, bottom] = ink.unwrap_or_default();
    Metrics { width: right - left, height: bottom - top, left, top, advance: advance.max(0) }
}

/// One glyph of `parts`; where they overlap, ink wins. `None` if it could fit no panel.
pub(super) fn merge(parts: &[Part], advance: i32) -> Option<Glyph> {
    let Metrics { width, height, left, top, advance } = measure(parts, advance);
    if width.max(height) > MAX_WIDTH || parts.len() > 4 * MAX_WIDTH as usize {
        return None;
    }
    let mut bitmap = Bitmap::blank(width as usize, height as usize);
    for Part { pen, glyph } in parts {
        let (x, y) = ((pen[0] + glyph.left - left) as usize, (pen[1] + glyph.top - top) as usize);
        for (index, _) in glyph.bitmap.dots().iter().enumerate().filter(|(_, ink)| **ink) {
            bitmap.set(x + index % glyph.bitmap.width(), y + index / glyph.bitmap.width(), true);
        }
    }
    Some(Glyph { bitmap, left, top, advance })
}

//! From text to lines.

use std::ops::Range;

use super::Font;
use super::flaw::Flaw;
use super::line::Line;
use crate::glyph::Glyph;
use crate::text::{Flow, SOFT_HYPHEN, Writing, looks_reversed, needs_shaping};

/// What a soft hyphen shows at the end of a line: the first that the font has.
const HYPHENS: [char; 2] = ['-', '\u{2010}'];

/// [Normalised](crate::normalise) text with no line break in it, and how it is to be set.
#[derive(Debug)]
pub struct Paragraph<'a> {
    pub(super) font: &'a Font,
    pub(super) text: &'a str,
    flow: Flow,
    /// What is wrong with each of its lines.
    flaw: Option<Flaw>,
    /// `None` if it is set character by character.
    #[cfg(feature = "shaping")]
    order: Option<crate::text::Order<'a>>,
    #[cfg(feature = "shaping")]
    pub(super) language: Option<&'a str>,
}

impl Font {
    /// `text` must be [normalised](crate::normalise).
    pub fn paragraph<'a>(&'a self, text: &'a str, writing: Writing<'a>) -> Paragraph<'a> {
        let (flow, is_shaped) = (writing.flow_of(text), writing.shapes(text));
        let flaw = if is_shaped {
            looks_reversed(text).then_some(Flaw::Reversed)
        } else {
            (writing.is_shaped && needs_shaping(text)).then_some(Flaw::NoFeature)
        };
        Paragraph {
            font: self,
            text,
            flow,
            flaw,
            #[cfg(feature = "shaping")]
            order: is_shaped.then(|| crate::text::Order::new(text, flow)),
            #[cfg(feature = "shaping")]
            language: writing.language,
        }
    }

    /// Text as one glyph, set character by character. `None` if it could fit no panel.
    pub fn draw(&self, text: &str) -> Option<Glyph> {
        self.paragraph(text, Writing::default()).whole().draw()
    }
}

impl Paragraph<'_> {
    /// The way that it runs.
    pub fn flow(&self) -> Flow {
        self.flow
    }

    /// All of it in one line.
    pub fn whole(&self) -> Line {
        self.line(0..self.text.len())
    }

    /// The line with these bytes of its text.
    pub fn line(&self, part: Range<usize>) -> Line {
        let hyphen = self.hyphen_at(part.end);
        let mut line = Line { letters: Vec::new(), flaws: self.flaw.iter().cloned().collect() };
        #[cfg(feature = "shaping")]
        if let Some(order) = &self.order {
            self.push_shaped(&mut line, order.runs(part), hyphen);
            return line;
        }
        let seen = self.text[part].chars().filter(|&character| !self.font.hides(character));
        for character in seen.chain(hyphen) {
            self.push_kerned(&mut line, character);
        }
        line
    }

    fn push_kerned(&self, line: &mut Line, character: char) {
        let Some(glyph) = self.font.glyph(character) else { return line.push_missing(character) };
        let kerning = line.letters.last().map(|last| self.font.kerning(last.character, character));
        line.push(character, glyph, kerning.unwrap_or(0));
    }

    /// The hyphen of a line that ends here, if that is within a word and after a soft one.
    fn hyphen_at(&self, end: usize) -> Option<char> {
        let (before, after) = self.text.split_at(end);
        let is_in_word = after.starts_with(|next| next != ' ');
        let has_hyphen =
            is_in_word && before.ends_with(SOFT_HYPHEN) && self.font.hides(SOFT_HYPHEN);
        let own = || HYPHENS.into_iter().find(|&hyphen| self.font.glyph(hyphen).is_some());
        has_hyphen.then(|| own().unwrap_or(HYPHENS[0]))
    }
}

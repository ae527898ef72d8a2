//! A built-in font and its glyphs.

use std::fmt;

use crate::sheet::Sheets;

/// The height of the tallest built-in font.
const MAX_ROWS: usize = 20;

/// A monospaced bitmap font.
pub struct Font {
    pub(crate) name: &'static str,
    pub(crate) width: u8,
    pub(crate) advance: u8,
    pub(crate) ascent: u8,
    pub(crate) descent: u8,
    pub(crate) source: Source,
}

pub(crate) enum Source {
    Art(&'static Sheets),
    #[cfg(feature = "large")]
    CodePages(&'static [crate::code_page::CodePage]),
}

impl Font {
    /// The name that follows `builtin:` in a manifest.
    pub fn name(&self) -> &'static str {
        self.name
    }

    /// The dots from the left edge of one glyph to that of the next.
    pub fn advance(&self) -> u32 {
        self.advance.into()
    }

    /// The rows of a glyph above the baseline.
    pub fn ascent(&self) -> u32 {
        self.ascent.into()
    }

    /// The rows of a glyph below the baseline.
    pub fn descent(&self) -> u32 {
        self.descent.into()
    }

    /// The picture of a character, if the font has it.
    pub fn glyph(&self, character: char) -> Option<Glyph> {
        let mut glyph =
            Glyph { width: self.width, height: self.ascent + self.descent, rows: [0; MAX_ROWS] };
        let rows = &mut glyph.rows[..glyph.height.into()];
        match self.source {
            Source::Art(sheets) => rows.copy_from_slice(sheets.glyphs().get(&character)?),
            #[cfg(feature = "large")]
            Source::CodePages(pages) => crate::code_page::draw(pages, character, rows)?,
        }
        Some(glyph)
    }

    /// Every character of the font, in ascending order.
    pub fn chars(&self) -> impl Iterator<Item = char> {
        let chars: Vec<char> = match self.source {
            Source::Art(sheets) => sheets.glyphs().keys().copied().collect(),
            #[cfg(feature = "large")]
            Source::CodePages(pages) => crate::code_page::chars(pages).into_iter().collect(),
        };
        chars.into_iter()
    }
}

impl fmt::Debug for Font {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Font").field("name", &self.name).finish_non_exhaustive()
    }
}

/// The dots of one character.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Glyph {
    width: u8,
    height: u8,
    rows: [u16; MAX_ROWS],
}

impl Glyph {
    /// The width in dots.
    pub fn width(&self) -> u32 {
        self.width.into()
    }

    /// The height in dots: the font's ascent plus its descent.
    pub fn height(&self) -> u32 {
        self.height.into()
    }

    /// The rows from the top. Bit 0 is the rightmost dot, as in CGRAM.
    pub fn rows(&self) -> &[u16] {
        &self.rows[..self.height.into()]
    }

    /// Whether the dot is ink, counting from the top left. Dots outside the glyph are not.
    pub fn dot(&self, x: u32, y: u32) -> bool {
        x < self.width()
            && y < self.height()
            && self.rows[y as usize] >> (self.width() - 1 - x) & 1 == 1
    }
}

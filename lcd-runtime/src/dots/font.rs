use core::marker::PhantomData;

use super::ground::Ink;
use super::packed::{PackedGlyph, PackedGlyphs};
use super::window::Window;
use crate::encoding::{CharMap, Layout, Rect, Spec};
use crate::entry::AfterEntry;
use crate::raster::{Paint, Raster};
use crate::sealed::Sealed;
use crate::{Draw, Invalid};

/// The number of the glyph that stands for any character which a font lacks.
const REPLACEMENT: u16 = 0;

/// A compiled font, for text that is known only at run time.
///
/// It draws one line with no buffer and no kerning. A character that it lacks is shown as a box.
///
/// ```
/// # lcd_macros::include_lcd!("../docs/assets/screens.toml");
/// # fn main() -> Result<(), Box<dyn std::error::Error>> {
/// # let mut display = lcd_runtime::Display::new(lcd_sim::Simulator::new(Panel), Panel);
/// # display.send(INIT)?;
/// // From `[fonts.small]`. This sets the text against the right edge.
/// let name = "Tank 3";
/// display.send(SMALL.text(name).at(Panel::WIDTH - SMALL.width(name), 56))?;
/// # Ok(()) }
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Font<'a, M> {
    ascent: u16,
    descent: u16,
    characters: CharMap<'a>,
    glyphs: PackedGlyphs<'a>,
    panel: PhantomData<M>,
}

/// A font whose `characters` are a [`CharMap`] into its [`PackedGlyphs`].
pub const fn font<'a, M>(
    [ascent, descent]: [u16; 2],
    characters: &'a [u8],
    glyphs: &'a [u8],
) -> Font<'a, M> {
    let (characters, glyphs) = (CharMap::new(characters), PackedGlyphs::new(glyphs));
    Font { ascent, descent, characters, glyphs, panel: PhantomData }
}

impl<'a, M> Font<'a, M> {
    /// The rows of a line, in dots. Every glyph lies within them.
    pub const fn height(&self) -> u16 {
        self.ascent.saturating_add(self.descent)
    }

    /// The rows of a line that lie above the baseline.
    pub const fn ascent(&self) -> u16 {
        self.ascent
    }

    /// The dots across `text`: its advances, and any ink that hangs over either end.
    pub fn width(&self, text: &str) -> u16 {
        self.measure(text).1
    }

    /// Whether `character` has a glyph of its own.
    pub fn contains(&self, character: char) -> bool {
        self.characters.get(character).is_some()
    }

    /// One line of text, to be placed with [`Text::at`].
    #[inline]
    pub const fn text(&'a self, text: &'a str) -> Text<'a, M> {
        Text { font: self, text, least_width: 0, is_inverted: false }
    }

    pub(super) fn glyphs(&self, text: &str) -> impl Iterator<Item = PackedGlyph<'a>> {
        let number = |character| self.characters.get(character).unwrap_or(REPLACEMENT);
        text.chars().map(move |character| self.glyphs.get(number(character)))
    }

    /// How far ink hangs to the left of the first pen position, and the whole width.
    pub(super) fn measure(&self, text: &str) -> (u16, u16) {
        let (mut pen, mut left, mut right) = (0i32, 0, 0);
        for glyph in self.glyphs(text) {
            let ink = pen.saturating_add(glyph.left);
            pen = pen.saturating_add(glyph.advance);
            left = ink.min(left);
            right = ink.saturating_add(glyph.width.into()).max(pen).max(right);
        }
        let dots = |end: i32| u16::try_from(end.saturating_sub(left)).unwrap_or(u16::MAX);
        (dots(0), dots(right))
    }
}

/// A line of text in a [`Font`].
#[derive(Clone, Copy, Debug)]
#[must_use = "place it with `at`, and send it"]
pub struct Text<'a, M> {
    font: &'a Font<'a, M>,
    text: &'a str,
    least_width: u16,
    is_inverted: bool,
}

impl<'a, M> Text<'a, M> {
    /// Blanks what the text leaves of `width` dots, which wipes out a longer text.
    pub const fn padded_to(self, width: u16) -> Self {
        Self { least_width: width, ..self }
    }

    /// Undriven letters on driven dots.
    pub const fn inverted(self) -> Self {
        Self { is_inverted: true, ..self }
    }

    /// The text with the top left dot of its line at (`x`, `y`).
    ///
    /// As for a [`Sprite`](crate::Sprite::at), that dot must start a byte of the display's RAM,
    /// and whole bytes are written. A wrong position is [`Invalid::Misaligned`], and a text that
    /// does not fit is [`Invalid::OffGlass`].
    #[inline]
    pub fn at(self, x: u16, y: u16) -> impl Draw<M> + use<'a, M> {
        Placed { text: self, x, y }
    }
}

struct Placed<'a, M> {
    text: Text<'a, M>,
    x: u16,
    y: u16,
}

impl<M> Sealed for Placed<'_, M> {}

impl<M> Draw<M> for Placed<'_, M> {
    type Steps = AfterEntry<Raster<Self>>;

    #[inline]
    fn steps(self, spec: &Spec<'_>) -> Result<Self::Steps, Invalid> {
        let Self { text: Text { font, text, least_width, .. }, x, y } = self;
        let (overhang, width) = font.measure(text);
        let (width, height) = (width.max(least_width), font.height());
        let area = spec.aligned_area(Rect { x, y, width, height })?;
        // From here on the position is the pen's.
        let (x, y) = (x.wrapping_add(overhang), y.wrapping_add(font.ascent));
        Ok(AfterEntry(Raster::new(area, Self { x, y, ..self })))
    }
}

impl<M> Paint for Placed<'_, M> {
    fn paint(&self, spec: &Spec<'_>, column: u16, line: u16, bytes: &mut [u8]) {
        let Text { font, text, is_inverted, .. } = self.text;
        let (ground, ink) = match spec.layout {
            _ if !is_inverted => (0, Ink::DRIVE),
            Layout::Pages => (0xFF, Ink::CLEAR),
            rows => (!u32::MAX.wrapping_shl(rows.byte_size().0.into()) as u8, Ink::CLEAR),
        };
        bytes.fill(ground);
        let mut window = Window::new(spec, column, line, ink, bytes);
        window.draw(font.glyphs(text), self.x.into(), self.y.into());
    }
}

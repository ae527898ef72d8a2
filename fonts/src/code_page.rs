//! Glyphs from the code pages of an `embedded-graphics` font.

use std::collections::BTreeSet;

use embedded_graphics::geometry::{OriginDimensions, Point};
use embedded_graphics::image::GetPixel;
use embedded_graphics::mono_font::MonoFont;
use embedded_graphics::mono_font::mapping::StrGlyphMapping;

pub(crate) struct CodePage {
    pub mapping: &'static StrGlyphMapping<'static>,
    pub font: &'static MonoFont<'static>,
}

impl CodePage {
    /// Row by row, from the top left.
    fn dots(&self, character: char) -> impl Iterator<Item = bool> {
        let size = self.font.character_size;
        let index = self.font.glyph_mapping.index(character) as u32;
        let columns = self.font.image.size().width / size.width;
        let (left, top) = (index % columns * size.width, index / columns * size.height);
        (0..size.width * size.height).map(move |dot| {
            let place =
                Point::new((left + dot % size.width) as i32, (top + dot / size.width) as i32);
            self.font.image.pixel(place).is_some_and(|dot| dot.is_on())
        })
    }

    /// Where the original font lacks a character of the page, the page has a question mark.
    fn has(&self, character: char) -> bool {
        !character.is_control()
            && self.mapping.contains(character)
            && (character == '?' || self.dots(character).ne(self.dots('?')))
    }
}

/// Fills `rows` with a character's picture, if a page has it.
pub(crate) fn draw(pages: &[CodePage], character: char, rows: &mut [u16]) -> Option<()> {
    let page = pages.iter().find(|page| page.has(character))?;
    let (mut dots, width) = (page.dots(character), page.font.character_size.width as usize);
    for row in rows {
        *row = dots.by_ref().take(width).fold(0, |row, dot| row << 1 | u16::from(dot));
    }
    Some(())
}

pub(crate) fn chars(pages: &[CodePage]) -> BTreeSet<char> {
    let mut chars: BTreeSet<char> = pages.iter().flat_map(|page| page.mapping.chars()).collect();
    chars.retain(|character| pages.iter().any(|page| page.has(*character)));
    chars
}

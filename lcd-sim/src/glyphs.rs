//! The dots of the built-in font, and the characters that user glyphs stand for.

use std::collections::HashMap;
use std::sync::OnceLock;

use lcd_fonts::FONT_5X7;

use crate::ram::Ram;

/// How a cell that was never written reads.
pub(crate) const UNWRITTEN: char = '\u{FFFD}';
/// How a glyph reads that is no character of the built-in font.
pub(crate) const UNRECOGNISED: char = '▒';

/// Eight rows from the top, each with its leftmost dot in bit 7.
pub(crate) type Rows = [u8; 8];

/// What stands for a character that the built-in font lacks.
const BOX: Rows = [0xF8, 0x88, 0x88, 0x88, 0x88, 0x88, 0xF8, 0];

pub(crate) fn font_rows(character: char) -> Rows {
    let Some(glyph) = FONT_5X7.glyph(character) else { return BOX };
    std::array::from_fn(|row| glyph.rows().get(row).map_or(0, |&dots| (dots as u8) << 3))
}

/// Reads the `height` rows of a glyph at `address`, whose leftmost dot is bit `width - 1`.
pub(crate) fn recognise(ram: &Ram, address: usize, width: usize, height: usize) -> char {
    let rows: Option<Vec<u8>> =
        (0..height).map(|row| Some(ram.written(address + row)? << (8 - width))).collect();
    let Some(rows) = rows else { return UNWRITTEN };
    // The font's cell may lie anywhere in a larger one.
    let fits = |top: usize, left: usize| {
        let outside = rows[..top].iter().chain(rows.iter().skip(top + 8)).any(|&row| row != 0);
        let cut = rows.iter().any(|&row| row.leading_zeros() < left as u32);
        let cell: Rows =
            std::array::from_fn(|row| rows.get(top + row).map_or(0, |dots| dots << left));
        characters().get(&cell).copied().filter(|_| !outside && !cut)
    };
    let mut places =
        (0..=height.saturating_sub(8)).flat_map(|top| (0..4).map(move |left| (top, left)));
    places.find_map(|(top, left)| fits(top, left)).unwrap_or(UNRECOGNISED)
}

fn characters() -> &'static HashMap<Rows, char> {
    static CHARACTERS: OnceLock<HashMap<Rows, char>> = OnceLock::new();
    CHARACTERS.get_or_init(|| {
        // Of characters that look the same, Latin wins over Cyrillic, and that over Greek.
        let mut all: Vec<char> = FONT_5X7.chars().collect();
        all.sort_by_key(|&c| std::cmp::Reverse((('\u{370}'..'\u{400}').contains(&c), c)));
        all.into_iter().map(|character| (font_rows(character), character)).collect()
    })
}

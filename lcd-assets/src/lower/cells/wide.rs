//! Characters that take both cells of a word of RAM, as an ST7920's ideographs do. Each starts in an even column.

use lcd_input::Diagnostic;
use lcd_sim::rom::{Chinese, Rom};
use lcd_target::Text;
use lcd_typeset::Font;

use super::palette::{Cell, Mark};
use super::rom::RomCodes;
use super::shape::Shape;

/// Where a wide character comes from.
#[derive(Clone, Copy)]
pub(super) enum Wide {
    Rom([u8; 2]),
    /// It is too wide for one cell, and becomes one user glyph.
    Font,
}

impl Wide {
    /// `None` for a character of one cell.
    pub fn of(character: char, text: &Text, rom: &RomCodes, font: &Font) -> Option<Self> {
        let shape = Shape::of(text).filter(|shape| shape.cells_per_glyph == 2)?;
        if let Some(code) = rom.wide(character) {
            return Some(Self::Rom(code));
        }
        let has_narrow_form = rom.get(character).or(rom.plain(character)).is_some();
        let glyph = font.glyph(character).filter(|_| !has_narrow_form)?;
        (glyph.bitmap.width() > shape.width).then_some(Self::Font)
    }
}

/// Tells the characters that are wide in `text`, on a screen with this `font`.
pub(in crate::lower) fn wide_characters<'a>(
    text: &'a Text,
    font: &'a Font,
) -> impl Fn(char) -> bool + 'a {
    let rom = RomCodes::new(text.rom.as_ref());
    move |character| Wide::of(character, text, &rom, font).is_some()
}

/// The one or two cells of each character.
pub(super) fn characters(marks: &[Mark]) -> impl DoubleEndedIterator<Item = &[Mark]> {
    marks.chunk_by(|(_, cell), _| matches!(cell, Cell::Lead(_)))
}

pub(super) fn has_any<'a>(cells: impl IntoIterator<Item = &'a Cell>) -> bool {
    cells.into_iter().any(|cell| matches!(cell, Cell::Lead(_)))
}

/// `marks` from `column` on, with a `blank` before each wide character that needs one.
pub(super) fn starting_at(column: usize, marks: &[Mark], blank: Cell) -> Vec<Mark> {
    let mut placed = Vec::new();
    for character in characters(marks) {
        if !(column + placed.len()).is_multiple_of(character.len()) {
            placed.push((' ', blank));
        }
        placed.extend(character);
    }
    placed
}

/// `marks` up to the column `end`, with a `blank` after each wide character that needs one.
pub(super) fn ending_at(end: usize, marks: &[Mark], blank: Cell) -> Vec<Mark> {
    let mut backwards = Vec::new();
    for character in characters(marks).rev() {
        if !(end + backwards.len()).is_multiple_of(character.len()) {
            backwards.push((' ', blank));
        }
        backwards.extend(character.iter().rev());
    }
    backwards.reverse();
    backwards
}

/// Adds to an error about `characters` that a Chinese ROM would have them, if the module states another or none.
pub(super) fn offer_rom(error: Diagnostic, text: &Text, characters: &[char]) -> Diagnostic {
    let Some(Rom::St7920(stated)) = text.rom else { return error };
    let has_all = |set: Chinese| characters.iter().all(|&it| set.code(it).is_some());
    let sets = Chinese::NAMED.into_iter().filter(|&(_, set)| Some(set) != stated && has_all(set));
    let keys: Vec<_> = sets.map(|(name, _)| format!("`rom = \"{name}\"`")).collect();
    if characters.is_empty() || keys.is_empty() {
        return error;
    }
    let keys = keys.join(" or ");
    error.help(format!("or give the module {keys}, if its `ROM_CARD` shows that ROM"))
}

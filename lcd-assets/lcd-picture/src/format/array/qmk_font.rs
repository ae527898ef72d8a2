//! The logo in QMK's `glcdfont.c`, where it is cut into characters.

use super::comment::Caption;
use super::listing::Array;
use crate::packing::Packing;

/// The columns of a character, which are a byte each, and the characters of the font.
const COLUMNS: usize = 6;
const CHARACTERS: usize = 224;

/// The first character of each line of the logo, and the number in a line.
const LINES: [usize; 3] = [0x80, 0xA0, 0xC0];
const LINE_CHARACTERS: usize = 21;

/// If `array` is that font, leaves only its logo.
pub(super) fn keep_logo(array: &mut Array) {
    let contents = &mut array.contents;
    if array.declaration.name != "font" || contents.numbers.len() != CHARACTERS * COLUMNS {
        return;
    }
    let size @ (width, _) = (LINE_CHARACTERS * COLUMNS, LINES.len() * 8);
    contents.numbers = LINES.map(|first| &contents.numbers[first * COLUMNS..][..width]).concat();
    contents.nested.clear();
    contents.captions = vec![(0, Caption { title: None, size })];
    array.comments = Packing::Pages.comment(size);
}

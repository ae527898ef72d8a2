//! What comments hold in every language.

use super::braille;
use crate::ir::Sketch;
use crate::ir::state::MenuRow;
use crate::style::RowKind;

/// An editor's hover is small: at most this many dots, two across and four down to a character.
const SKETCH_DOTS: (usize, usize) = (128, 64);

/// Control codes and direction overrides are errors in a comment.
pub(super) fn visible(character: char) -> char {
    let reorders = matches!(character, '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}');
    if character.is_control() || reorders { char::REPLACEMENT_CHARACTER } else { character }
}

/// A small picture, with a bar at both ends of each row.
pub(super) fn sketch_rows(sketch: &Sketch) -> Vec<String> {
    let rows: Vec<String> = match sketch {
        Sketch::Dots(bitmap) => {
            let across = bitmap.width().div_ceil(SKETCH_DOTS.0);
            braille(bitmap, across.max(bitmap.height().div_ceil(SKETCH_DOTS.1)).max(1))
        }
        Sketch::Rows(rows) => rows.iter().map(|row| row.chars().map(visible).collect()).collect(),
    };
    rows.iter().map(|row| format!("│{row}│")).collect()
}

/// What a row's value is, in words.
pub(super) fn meaning(row: &MenuRow) -> String {
    match (row.kind, row.amount) {
        (RowKind::Number | RowKind::Readout, Some(amount)) => {
            let unit = if amount.decimals > 0 {
                format!(", in units of {}", amount.spelt(1))
            } else {
                String::new()
            };
            format!(": {} to {}{unit}", amount.least, amount.most)
        }
        (RowKind::Select, Some(amount)) => {
            format!(": the index of an option, up to {}", amount.most)
        }
        _ => String::new(),
    }
}

//! Doc comments, in which users' text has to stay text.

use crate::backend::braille;
use crate::ir::Sketch;

/// An editor's hover is small: at most this many dots, two across and four down to a character.
const SKETCH_DOTS: (usize, usize) = (128, 64);

/// `text` as `///` lines that hold no Markdown, link or HTML.
pub(super) fn doc_comment(text: &str) -> String {
    let line = |line: &str| {
        let mut comment = String::from("/// ");
        let line = line.trim();
        // A leading dash or number would start a list.
        let marker = line.find(|c: char| !c.is_ascii_digit());
        for (index, character) in line.char_indices() {
            let starts_list = Some(index) == marker && "-+.)=".contains(character);
            if starts_list || "\\`*_[]<>#|~&:".contains(character) && needs_escape(line, index) {
                comment.push('\\');
            }
            comment.push(visible(character));
        }
        comment.trim_end().to_owned() + "\n"
    };
    text.lines().map(line).collect()
}

/// A colon matters only where it would make a bare link.
fn needs_escape(line: &str, index: usize) -> bool {
    !line[index..].starts_with(':') || line[index..].starts_with("://")
}

/// Control codes and direction overrides are errors in a comment.
fn visible(character: char) -> char {
    let reorders = matches!(character, '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}');
    if character.is_control() || reorders { char::REPLACEMENT_CHARACTER } else { character }
}

/// A small picture, to follow a doc comment. The frame keeps any row from ending the code block.
pub(super) fn sketch_comment(sketch: &Sketch) -> String {
    let rows = match sketch {
        Sketch::Dots(bitmap) => {
            let across = bitmap.width().div_ceil(SKETCH_DOTS.0);
            braille(bitmap, across.max(bitmap.height().div_ceil(SKETCH_DOTS.1)).max(1))
        }
        Sketch::Rows(rows) => rows.iter().map(|row| row.chars().map(visible).collect()).collect(),
    };
    let rows: String = rows.iter().map(|row| format!("/// │{row}│\n")).collect();
    format!("///\n/// ```text\n{rows}/// ```\n")
}

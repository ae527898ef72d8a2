//! Doc comments, in which users' text has to stay text.

use crate::backend::comment::{sketch_rows, visible};
use crate::ir::Sketch;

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

/// A small picture, to follow a doc comment. The frame keeps any row from ending the code block.
pub(super) fn sketch_comment(sketch: &Sketch) -> String {
    let rows: String = sketch_rows(sketch).iter().map(|row| format!("/// {row}\n")).collect();
    format!("///\n/// ```text\n{rows}/// ```\n")
}

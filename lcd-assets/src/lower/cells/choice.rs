//! The cells of a choice's options.

use lcd_input::{Diagnostic, Need, Spanned, sentence};

use super::palette::{Cell, Palette};
use super::picture::Pictures;
use super::wide;
use crate::manifest::Label;
use crate::manifest::markup::{self, Placeholder, Token};

/// One option, before its user glyphs have slots.
#[derive(Debug)]
pub(super) struct OptionCells {
    pub label: String,
    pub cells: Vec<Cell>,
}

/// The options of the choice in `placeholder`, padded to one width.
pub(super) fn options(
    palette: &mut Palette<'_>,
    pictures: &Pictures<'_>,
    labels: &[Label],
    placeholder: &Placeholder,
) -> Vec<OptionCells> {
    let Placeholder { name, fill, align, width, .. } = placeholder;
    let mut options: Vec<_> =
        labels.iter().map(|label| option(palette, pictures, &label.text)).collect();
    let widest = options.iter().map(|option| option.cells.len()).fold(1, usize::max);
    let width = width.map_or(widest, usize::from);
    let fill = palette.character(fill.unwrap_or(' '), &name.place);
    for (OptionCells { cells, .. }, label) in options.iter_mut().zip(labels) {
        if cells.len() > width {
            let title = format!("this option takes {} cells, but has {width}", cells.len());
            let enough = Need::at_least(&name.place, "cells", widest as i32);
            palette.lowering.cx.report(
                Diagnostic::error(title)
                    .at(&label.text.place, "too long")
                    .at(&name.place, "shown here")
                    .help(sentence!["shorten it, or write `", placeholder.opening(), enough, "}`"]),
            );
        }
        let spare = width.saturating_sub(cells.len());
        let before = align.unwrap_or_default().cells_before(spare);
        let word = if wide::has_any(&*cells) { 2 } else { 1 };
        cells.splice(..0, vec![fill; before - before % word]);
        cells.resize(width, fill);
    }
    options
}

/// In text mode an option may name the screen's pictures.
fn option(
    palette: &mut Palette<'_>,
    pictures: &Pictures<'_>,
    text: &Spanned<String>,
) -> OptionCells {
    let cx = palette.lowering.cx;
    let mut option = OptionCells { label: String::new(), cells: Vec::new() };
    for token in cx.ok(markup::parse(text)).unwrap_or_default() {
        let rows = match &token {
            Token::Text(text) => {
                option.label += &text.value;
                vec![palette.text(text)]
            }
            Token::Placeholder(placeholder) if pictures.has(&placeholder.name.value) => {
                cx.ok(placeholder.check_bare());
                option.label += &placeholder.name.value;
                let Some(rows) = pictures.cut(palette, &placeholder.name) else { continue };
                rows
            }
            Token::Placeholder(_) | Token::Gap => Vec::new(),
        };
        match rows.as_slice() {
            [row] => {
                let marks = wide::starting_at(option.cells.len(), row, palette.blank);
                option.cells.extend(marks.iter().map(|&(_, cell)| cell));
            }
            _ => cx.report(
                Diagnostic::error("an option holds only text and pictures of one row")
                    .at(&text.place, "")
                    .help("name something in the screen's `pictures`, or write `{{` for a brace"),
            ),
        }
    }
    option
}

//! Shares the cells of a row out among its pieces, for text mode and for `lines` drawn as dots.

use std::ops::Range;

use lcd_input::{Diagnostic, Place, Spanned};

use crate::manifest::Row;
use crate::manifest::markup::Placeholder;
use crate::style::Align;

/// The cells that a piece of a row asks for.
#[derive(Clone, Copy, Debug)]
pub(super) enum Width {
    Exactly(usize),
    /// So many, and an equal share of those that are left over.
    AtLeast(usize),
}

impl Width {
    /// `{...}`
    pub const GAP: Self = Self::AtLeast(0);

    /// Of a bar, which takes the room that is left if its placeholder gives no width.
    pub fn of_bar(typed: Option<u8>) -> Self {
        typed.map_or(Self::AtLeast(1), |cells| Self::Exactly(cells.into()))
    }

    fn least(self) -> usize {
        match self {
            Self::Exactly(cells) | Self::AtLeast(cells) => cells,
        }
    }
}

/// The columns of each piece. If they do not fit, the last ones lie beyond `columns`.
pub(super) fn arrange(align: Align, widths: &[Width], columns: usize) -> Vec<Range<usize>> {
    let mut spare = columns.saturating_sub(least_length(widths));
    let mut stretchy = widths.iter().filter(|width| matches!(width, Width::AtLeast(_))).count();
    let mut column = if stretchy == 0 { align.cells_before(spare) } else { 0 };
    let mut spans = Vec::new();
    for width in widths {
        let start = column;
        column += width.least();
        if let Width::AtLeast(_) = width {
            let share = spare / stretchy;
            column += share;
            spare -= share;
            stretchy -= 1;
        }
        spans.push(start..column);
    }
    spans
}

fn least_length(widths: &[Width]) -> usize {
    widths.iter().map(|width| width.least()).sum()
}

pub(super) fn check_length(row: &Row, widths: &[Width], columns: usize) -> Result<(), Diagnostic> {
    let length = least_length(widths);
    if length <= columns {
        return Ok(());
    }
    Err(Diagnostic::error(format!("this line takes {length} cells, but a row has {columns}"))
        .at(&row.place, "too long")
        .help(format!("shorten it by {}", length - columns)))
}

/// Checks that `module`, which has `room` rows, has enough.
pub(super) fn check_count(rows: &[Row], room: usize, module: &str) -> Result<(), Diagnostic> {
    let Some(extra) = rows.get(room) else { return Ok(()) };
    Err(Diagnostic::error(format!("there are {} lines, but {module} has {room}", rows.len()))
        .at(&extra.place, "no row is left for this")
        .help("move the rest to another screen"))
}

/// The error for a menu or a list whose placeholders make no rectangle.
pub(super) fn not_in_line(name: &Spanned<String>, first: &Place) -> Diagnostic {
    Diagnostic::error(format!("the lines of `{}` are not under one another", name.value))
        .at(&name.place, "")
        .at(first, "it starts here")
        .help("name it in lines that follow one another, with the same cells in each")
}

/// For the placeholder of a menu or a list.
pub(super) fn check_only_width(placeholder: &Placeholder) -> Result<(), Diagnostic> {
    if placeholder.leading_zeros || placeholder.is_padded() {
        return Err(placeholder.idle_format("menus and lists take only a width"));
    }
    Ok(())
}

//! Pictures that are typed into a manifest.

use std::ops::Range;

use lcd_input::{Diagnostic, FromValue, Place, Spanned, Value, ValueKind};

use super::limits;
use crate::bitmap::Bitmap;

const DRIVEN: &str = "#Xx*@1Oo+█▓■●";
/// Besides the space.
const NOT_DRIVEN: &str = ".0-_·░□○";

/// Reads a string with a row on each line, or a list of rows.
pub fn art(value: &Value) -> Result<Bitmap, Diagnostic> {
    if !matches!(value.value, ValueKind::String(_) | ValueKind::Array(_)) {
        return Err(value.expected("rows of `#` and `.`, as a list or as lines in `'''` quotes"));
    }
    let strings = value.one_or_many().iter().map(Spanned::<String>::from_value);
    let strings = strings.collect::<Result<Vec<_>, _>>()?;
    let rows = match (&value.value, strings.as_slice()) {
        (ValueKind::String(text), [string]) if text.contains('\n') => lines(string),
        _ => strings.iter().map(|string| Row { string, span: 0..string.value.len() }).collect(),
    };
    let width = rows.iter().map(Row::width).max().unwrap_or(0);
    let error = |title: &str| Diagnostic::error(title).at(&value.place, "");
    if width == 0 {
        return Err(error("this picture has no dots")
            .help("draw rows of `#` for a driven dot and `.` for one that is not"));
    }
    if width.max(rows.len()) > limits::DOTS {
        return Err(error("this picture is too large")
            .help(format!("text art has at most {} rows and as many columns", limits::DOTS)));
    }
    let mut dots = Vec::new();
    for row in &rows {
        for (at, mark) in row.text().char_indices() {
            dots.push(is_driven(mark).ok_or_else(|| unknown_mark(row, at, mark))?);
        }
    }
    check_widths(&rows)?;
    Ok(Bitmap::from_dots(width, dots))
}

struct Row<'a> {
    string: &'a Spanned<String>,
    span: Range<usize>,
}

impl Row<'_> {
    fn text(&self) -> &str {
        &self.string.value[self.span.clone()]
    }

    fn width(&self) -> usize {
        self.text().chars().count()
    }

    fn indentation(&self) -> usize {
        self.text().len() - self.text().trim_start_matches([' ', '\t']).len()
    }

    fn is_only_spaces(&self) -> bool {
        self.indentation() == self.span.len()
    }

    fn place(&self) -> Place {
        self.string.place_of(self.span.clone())
    }
}

/// The rows of a string of several lines, without what only lays out the manifest.
fn lines(string: &Spanned<String>) -> Vec<Row<'_>> {
    let mut start = 0;
    let row = |line: &str| {
        let span = start..start + line.len();
        start = span.end + 1;
        Row { string, span }
    };
    let mut rows: Vec<_> = string.value.split('\n').map(row).collect();
    let closing_quotes = rows.pop_if(|row| row.is_only_spaces()).map_or(0, |row| row.span.len());
    // Where a visible mark stands for an undriven dot, spaces around the rows are layout.
    let spaces_are_dots = !string.value.contains(|mark| NOT_DRIVEN.contains(mark));
    let is_row = |row: &Row<'_>| !row.span.is_empty() && (spaces_are_dots || !row.is_only_spaces());
    rows.truncate(rows.iter().rposition(is_row).map_or(0, |last| last + 1));
    rows.drain(..rows.iter().position(is_row).unwrap_or(0));
    let common = rows.iter().filter(|row| is_row(row)).map(Row::indentation).min().unwrap_or(0);
    let indentation = if spaces_are_dots { common.min(closing_quotes) } else { common };
    let is_ragged = rows.windows(2).any(|pair| pair[0].width() != pair[1].width());
    for row in &mut rows {
        row.span.start += indentation.min(row.span.len());
        if is_ragged && !spaces_are_dots {
            row.span.end = row.span.start + row.text().trim_end_matches([' ', '\t']).len();
        }
    }
    rows
}

fn is_driven(mark: char) -> Option<bool> {
    match mark {
        '#' => Some(true),
        '.' | ' ' => Some(false),
        _ if DRIVEN.contains(mark) => Some(true),
        _ => NOT_DRIVEN.contains(mark).then_some(false),
    }
}

fn unknown_mark(row: &Row<'_>, at: usize, mark: char) -> Diagnostic {
    let start = row.span.start + at;
    let listed = |marks: &str| marks.chars().map(String::from).collect::<Vec<_>>().join(" ");
    Diagnostic::error(format!("{mark:?} is not a dot"))
        .at(&row.string.place_of(start..start + mark.len_utf8()), "")
        .note(format!("driven: {}", listed(DRIVEN)))
        .note(format!("not driven: {} and the space", listed(NOT_DRIVEN)))
        .help("use `#` for a driven dot and `.` for one that is not")
}

/// Blames a row that differs from most others, which is likelier the slip than the second row.
fn check_widths(rows: &[Row<'_>]) -> Result<(), Diagnostic> {
    let widths: Vec<_> = rows.iter().map(Row::width).collect();
    let mut sorted = widths.clone();
    sorted.sort_unstable();
    let commonest = sorted.chunk_by(usize::eq).max_by_key(|run| run.len());
    let usual = commonest.map_or(0, |run| run[0]);
    let Some(odd) = widths.iter().position(|&width| width != usual) else { return Ok(()) };
    Err(Diagnostic::error("the rows of this picture differ in length")
        .at(&rows[odd].place(), format!("row {} has {} dots, not {usual}", odd + 1, widths[odd]))
        .help("fill short rows with `.`; editors often remove spaces at the end of a line"))
}

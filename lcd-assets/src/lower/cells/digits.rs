//! Digits of three cells by two, built from a solid block and three user glyphs.

use lcd_input::Spanned;
use lcd_picture::Bitmap;

use super::palette::{Cell, Palette, Usage};

/// The top and bottom row of each of [`lcd_runtime::format::DIGIT_SHAPES`], in that order.
const SHAPES: [[&str; 2]; 14] = [
    ["   ", "   "],
    ["█▀█", "█▄█"],
    ["▀█ ", "▄█▄"],
    ["==█", "█▄▄"],
    ["▀=█", "▄▄█"],
    ["█▄█", "  █"],
    ["█==", "▄▄█"],
    ["█==", "█▄█"],
    ["▀▀█", "  █"],
    ["█=█", "█▄█"],
    ["█=█", "▄▄█"],
    [" ▄▄", "   "],
    ["   ", ".  "],
    ["·  ", "·  "],
];

/// One row of a number that is all eights, for a sketch.
pub(super) fn sketch(length: u8, row: usize) -> String {
    vec![SHAPES[9][row]; length.into()].join(" ")
}

/// The cells of all shapes, as the runtime's table has them.
pub(super) fn shapes(palette: &mut Palette<'_>, name: &Spanned<String>) -> Option<Vec<Cell>> {
    let what = format!("the number `{}`", name.value);
    let shape = palette.shape_for(&what, &name.place)?;
    let rows = shape.height;
    let stroke = rows * 3 / 8;
    let cell = |part: char| {
        let (top, bottom) = match part {
            '█' => (rows, 0),
            '▀' => (stroke, 0),
            '▄' => (0, stroke),
            '=' => (stroke, stroke),
            _ => return palette.character(part, &name.place),
        };
        let is_ink = |_, y| y < top || (rows - bottom..rows).contains(&y);
        let dots = Bitmap::from_fn(shape.width, shape.height, is_ink);
        palette.draw(dots, Usage::Item(what.clone()), &name.place)
    };
    Some(SHAPES.as_flattened().iter().flat_map(|row| row.chars()).map(cell).collect())
}

//! What is drawn in character cells. Positions are a column and a row, counted from 0.

pub(crate) mod bar;
pub(crate) mod charset;
mod console;
pub(crate) mod digits;
pub(crate) mod field;
mod row;

pub use bar::CellBar;
pub use charset::{CellText, Charset};
pub use console::Console;
pub use digits::CellNumber;
pub use field::CellField;

use crate::encoding::{Area, Plane, Spec};
use crate::raster::{Paint, Raster};

/// Gives the character code of each cell.
pub trait Codes {
    /// Sets every one of `codes`, which lie side by side from `column` of `row` on.
    fn fill(&self, column: u16, row: u16, codes: &mut [u8]);
}

/// Paints [`Codes`] into the text layer.
pub struct Cells<C>(C);

impl<C: Codes> Paint for Cells<C> {
    fn paint(&self, _: &Spec<'_>, column: u16, line: u16, bytes: &mut [u8]) {
        self.0.fill(column, line, bytes);
    }

    fn plane<'a>(spec: &'a Spec<'a>) -> &'a Plane<'a> {
        &spec.text
    }
}

/// The steps that write `area`, widened to whole words where the RAM has two cells to a word.
#[inline(always)]
fn raster<C: Codes>(spec: &Spec<'_>, area: Area, codes: C) -> Raster<Cells<C>> {
    let odd = if area.columns == 0 { 0 } else { u16::from(spec.text.word).wrapping_sub(1) };
    let column = area.column & !odd;
    let end = area.column.wrapping_add(area.columns).wrapping_add(odd) & !odd;
    Raster::new(Area { column, columns: end.wrapping_sub(column), ..area }, Cells(codes))
}

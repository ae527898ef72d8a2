//! The layers of a text-mode screen. Their values mean the same in every language, though their
//! places and codes may not.

use super::cell_screen::CellPaint;
use super::entries::Entries;
use super::face::spell;
use super::layer::{Layer, Paint};
use super::place::{number, replace_number};
use super::window::Window;
use crate::cells::Codes;
use crate::cells::digits::{Placed, SHAPE_NUMBERS, place};
use crate::cells::field::cell_align;
use crate::encoding::CharMap;
use crate::scale::scale;
use crate::{Invalid, Value};

/// Sets each cell of `window` to what `code` gives for its column in the frame, if anything.
#[inline(always)]
fn paint_cells(window: &mut Window<'_>, code: impl Fn(usize) -> Option<u8>) {
    for (cell, column) in window.columns.iter_mut().zip(window.left as usize..) {
        *cell = code(column).unwrap_or(*cell);
    }
}

/// The static codes, for a display that writes an item's neighbours with it.
#[derive(Clone, Copy, Debug)]
pub struct CellBackground<'a> {
    columns: u16,
    codes: &'a [u8],
}

impl<'a> CellBackground<'a> {
    /// From whole rows of so many codes.
    pub const fn new([columns]: [u16; 1], codes: &'a [u8]) -> Self {
        Self { columns, codes }
    }
}

impl Paint for CellBackground<'_> {
    fn paint(&self, window: &mut Window<'_>, _: &[u8]) {
        let row = window.top as usize * usize::from(self.columns);
        paint_cells(window, |column| self.codes.get(row + column).copied());
    }
}

impl CellPaint for CellBackground<'_> {
    fn is_set(&self, _: &[u8]) -> bool {
        false
    }
}

/// A text or number. Its values are the numbers of its characters, after the empty slots.
#[derive(Clone, Copy, Debug)]
pub struct CellField<'a> {
    length: u8,
    align: u8,
    fill: u8,
    characters: CharMap<'a>,
    /// The code of each number from 1. If there is none, that is the number less one.
    codes: &'a [u8],
}

impl<'a> CellField<'a> {
    /// `numbers` are the length, the alignment, and the code that it is padded with.
    pub const fn new(
        [length, align, fill]: [u16; 3],
        characters: &'a [u8],
        codes: &'a [u8],
    ) -> Self {
        Self {
            length: length as u8,
            align: align as u8,
            fill: fill as u8,
            characters: CharMap::new(characters),
            codes,
        }
    }

    /// What one of its cells shows for `values`. An empty field shows nothing.
    fn code(&self, values: &[u8], cell: usize) -> Option<u8> {
        let slots = values.get(..self.length.into())?;
        let spare = slots.iter().position(|&number| number != 0)?;
        let first = slots.get(spare).map(|&number| number.into());
        let slot = match self.align {
            cell_align::LEFT => cell + spare,
            cell_align::CENTER => cell + spare - spare / 2,
            cell_align::SIGN_FIRST if first == self.characters.get('-') && cell <= spare => {
                if cell == 0 { spare } else { slots.len() }
            }
            _ => cell,
        };
        let index = slots.get(slot).and_then(|number| number.checked_sub(1));
        Some(index.map_or(self.fill, |index| {
            self.codes.get(usize::from(index)).copied().unwrap_or(index)
        }))
    }
}

impl Paint for CellField<'_> {
    fn paint(&self, window: &mut Window<'_>, values: &[u8]) {
        paint_cells(window, |cell| self.code(values, cell));
    }
}

impl CellPaint for CellField<'_> {
    fn is_set(&self, values: &[u8]) -> bool {
        self.code(values, 0).is_some()
    }
}

impl Layer<CellField<'_>> {
    /// Shows `value`. `scratch` has an empty slot for each cell.
    #[inline]
    pub fn set(
        &self,
        state: &mut [u8],
        value: impl Value,
        least_digits: u8,
        scratch: &mut [[u8; 1]],
    ) -> Result<(), Invalid> {
        spell(self.kind.characters, value.characters(least_digits), scratch)?;
        self.store(state, scratch.as_flattened())
    }

    /// Marks the cells whose codes differ.
    fn store(&self, state: &mut [u8], new: &[u8]) -> Result<(), Invalid> {
        let (mut marks, values) = self.place.write(state)?;
        for cell in 0..new.len() {
            if self.kind.code(values, cell) != self.kind.code(new, cell) {
                marks.span(cell as i32, cell as i32 + 1);
            }
        }
        // Compared first, since a plain loop of copies would be made a call of `memcpy`.
        values
            .iter_mut()
            .zip(new)
            .filter(|(old, new)| *old != *new)
            .for_each(|(old, new)| *old = *new);
        Ok(())
    }
}

/// A number in digits that are two rows high. Its values are the shape of each digit, and of the
/// gap after it.
#[derive(Clone, Copy, Debug)]
pub struct CellNumber<'a> {
    length: u8,
    shapes: &'a [[u8; 3]],
}

impl<'a> CellNumber<'a> {
    /// Of so many digits.
    pub const fn new([length]: [u16; 1], shapes: &'a [u8]) -> Self {
        Self { length: length as u8, shapes: shapes.as_chunks().0 }
    }

    fn places<'v>(&self, values: &'v [u8]) -> &'v [[u8; 2]] {
        values.as_chunks().0.get(..self.length.into()).unwrap_or_default()
    }
}

impl Paint for CellNumber<'_> {
    fn paint(&self, window: &mut Window<'_>, values: &[u8]) {
        let placed = Placed { column: 0, row: 0, shapes: self.shapes, places: self.places(values) };
        placed.fill(window.left as u16, window.top as u16, window.columns);
    }
}

impl CellPaint for CellNumber<'_> {
    fn is_set(&self, values: &[u8]) -> bool {
        self.places(values).as_flattened().iter().any(|&shape| shape != 0)
    }
}

impl Layer<CellNumber<'_>> {
    /// Shows `value`. `scratch` has four empty slots for each digit.
    pub fn set(
        &self,
        state: &mut [u8],
        value: impl Value,
        least_digits: u8,
        scratch: &mut [[u8; 1]],
    ) -> Result<(), Invalid> {
        let halves =
            scratch.as_flattened_mut().split_at_mut_checked(2 * usize::from(self.kind.length));
        let (spelt, new) = halves.ok_or(Invalid::TooLong)?;
        let start = crate::value::spell(value, SHAPE_NUMBERS, least_digits, spelt)?;
        place(spelt.get(start..).unwrap_or_default(), new)?;

        let (mut marks, values) = self.place.write(state)?;
        for ((shape, &new), index) in values.iter_mut().zip(&*new).zip(0..) {
            if core::mem::replace(shape, new) != new {
                let digit = 4 * (index / 2);
                marks.span(digit + 3 * (index % 2), digit + 3 + index % 2);
            }
        }
        Ok(())
    }
}

/// A bar in one row or column of cells. Its value takes two bytes.
#[derive(Clone, Copy, Debug)]
pub struct CellBar<'a> {
    cells: u16,
    max: u16,
    is_reversed: bool,
    /// The code of a cell at each step, from empty to full.
    codes: &'a [u8],
    /// For each step, the program that loads its glyph.
    uploads: Entries<'a>,
}

impl<'a> CellBar<'a> {
    /// `numbers` are the cells, the maximum, and 1 if it grows towards lower coordinates.
    pub const fn new(
        [cells, max, is_reversed]: [u16; 3],
        codes: &'a [u8],
        uploads: &'a [u8],
    ) -> Self {
        Self { cells, max, is_reversed: is_reversed != 0, codes, uploads: Entries(uploads) }
    }

    /// The full cells for `value`, and the step of the one after them.
    fn tip(&self, value: u16) -> (u16, u16) {
        let per_cell = (self.codes.len() as u16).saturating_sub(1).max(1);
        let (mut full, mut step) =
            (0, scale(value.min(self.max), self.max, self.cells.wrapping_mul(per_cell)));
        // Counted out rather than divided, since a Cortex-M0's division routine is large.
        while step >= per_cell && full < self.cells {
            (full, step) = (full + 1, step - per_cell);
        }
        (full, step)
    }

    /// Between cells from its start and cells from its frame's.
    fn turned(&self, cell: i32) -> i32 {
        if self.is_reversed { i32::from(self.cells) - 1 - cell } else { cell }
    }
}

impl Paint for CellBar<'_> {
    fn paint(&self, window: &mut Window<'_>, values: &[u8]) {
        let ((full, step), row) = (self.tip(number(values)), window.top);
        paint_cells(window, |column| match self.turned(column as i32 + row).cmp(&full.into()) {
            core::cmp::Ordering::Less => self.codes.last().copied(),
            core::cmp::Ordering::Equal => self.codes.get(usize::from(step)).copied(),
            core::cmp::Ordering::Greater => self.codes.first().copied(),
        });
    }
}

impl CellPaint for CellBar<'_> {
    fn is_set(&self, values: &[u8]) -> bool {
        number(values) != 0
    }

    fn upload(&self, values: &mut [u8], step: &mut usize) -> Option<&[u8]> {
        (*step == 0).then(|| self.uploads.get(self.tip(number(values)).1.into()))
    }
}

impl Layer<CellBar<'_>> {
    /// Shows `value`, to the nearest dot.
    pub fn set(&self, state: &mut [u8], value: u16) -> Result<(), Invalid> {
        let (bar, (mut marks, values)) = (&self.kind, self.place.write(state)?);
        if value > bar.max {
            return Err(Invalid::OutOfRange);
        }
        let (old, new) = (bar.tip(replace_number(values, value)), bar.tip(value));
        if old != new {
            let ((first, _), (last, step)) = (old.min(new), old.max(new));
            let (first, last) =
                (bar.turned(first.into()), bar.turned(i32::from(last) - i32::from(step == 0)));
            marks.span(first.min(last), first.max(last) + 1);
        }
        Ok(())
    }
}

/// One of several texts. Its value is the option plus one, or 0 for none, in two bytes.
#[derive(Clone, Copy, Debug)]
pub struct CellChoice<'a> {
    codes: Entries<'a>,
    uploads: Entries<'a>,
}

impl<'a> CellChoice<'a> {
    /// From the codes of each option, and the program that loads its glyphs.
    pub const fn new(codes: &'a [u8], uploads: &'a [u8]) -> Self {
        Self { codes: Entries(codes), uploads: Entries(uploads) }
    }
}

fn chosen<'a>(entries: Entries<'a>, values: &[u8]) -> &'a [u8] {
    number(values).checked_sub(1).map_or(&[], |option| entries.get(option.into()))
}

impl Paint for CellChoice<'_> {
    fn paint(&self, window: &mut Window<'_>, values: &[u8]) {
        let codes = chosen(self.codes, values);
        paint_cells(window, |cell| codes.get(cell).copied());
    }
}

impl CellPaint for CellChoice<'_> {
    fn is_set(&self, values: &[u8]) -> bool {
        number(values) != 0
    }

    fn upload(&self, values: &mut [u8], step: &mut usize) -> Option<&[u8]> {
        (*step == 0).then(|| chosen(self.uploads, values))
    }
}

use core::marker::PhantomData;

use super::{Codes, raster};
use crate::encoding::{Area, CharMap, Spec};
use crate::raster::Sweep;
use crate::sealed::Sealed;
use crate::step::{Start, Steps};
use crate::value::spell;
use crate::{Draw, Invalid, Value};

/// The characters of two-row digits, in the order of their shapes.
pub const DIGIT_SHAPES: &str = " 0123456789-.:";

/// [`DIGIT_SHAPES`] as a map, digits first.
pub(crate) const SHAPE_NUMBERS: CharMap<'_> =
    CharMap::new(b"0\0\0\x09\x01\0 \0\0\0\0\0-\0\0\x01\x0B\0:\0\0\0\x0D\0");

const BLANK: u8 = 0;

/// This shape and those after it take no digit's place, but the gap after one.
const FIRST_MARK: u8 = 12;

/// A number in digits that are two rows high, on a text-mode screen. `N` is room for its digits.
///
/// It works like a seven-segment display: the value lies on the right, a minus sign takes a
/// digit's place, and a point or a colon lies in the gap between two digits.
#[derive(Clone, Copy, Debug)]
pub struct CellNumber<'a, M, const N: usize> {
    column: u16,
    row: u16,
    length: u8,
    least_digits: u8,
    /// For each shape its top row and its bottom row, of three codes each. A mark uses the first.
    shapes: &'a [[u8; 3]],
    panel: PhantomData<M>,
}

/// `length` counts digits, and `least_digits` those that are shown even if they are leading zeros.
pub const fn cell_number<M, const N: usize>(
    [column, row, length, least_digits]: [u16; 4],
    shapes: &[u8],
) -> CellNumber<'_, M, N> {
    let (least_digits, shapes) = (least_digits as u8, shapes.as_chunks().0);
    CellNumber { column, row, length: length as u8, least_digits, shapes, panel: PhantomData }
}

impl<'a, M: Copy, const N: usize> CellNumber<'a, M, N> {
    /// The number showing `value`: an integer, a [`Fixed`](crate::Fixed), or a text of digits,
    /// spaces, `-`, `.` and `:`.
    ///
    /// A value that does not fit is [`Invalid::TooLong`], and any other character is
    /// [`Invalid::UnknownCharacter`].
    #[inline]
    pub fn value<V: Value>(&self, value: V) -> impl Draw<M> + use<'a, M, N, V> {
        Entry { number: *self, value }
    }
}

struct Entry<'a, M, const N: usize, V> {
    number: CellNumber<'a, M, N>,
    value: V,
}

impl<M, const N: usize, V> Sealed for Entry<'_, M, N, V> {}

impl<M, const N: usize, V: Value> Draw<M> for Entry<'_, M, N, V> {
    type Steps = Self;

    #[inline(always)]
    fn steps(self, _: &Spec<'_>) -> Result<Self, Invalid> {
        Ok(self)
    }
}

/// The shape of each digit, and of the gap after it.
#[repr(align(4))] // A Cortex-M0 then fills a short one without a call.
struct Places<const N: usize>([[u8; 2]; N]);

impl<const N: usize> Default for Places<N> {
    #[inline(always)]
    fn default() -> Self {
        Self([[BLANK; 2]; N])
    }
}

impl<M, const N: usize, V: Value> Start for Entry<'_, M, N, V> {
    type Room = (Sweep, Places<N>);

    const SHARES_STEPS: bool = true;

    #[inline(always)]
    fn start<'s>(
        &'s mut self,
        spec: &Spec<'_>,
        (sweep, Places(places)): &'s mut Self::Room,
    ) -> Result<impl Steps, Invalid> {
        let CellNumber { column, row, length, least_digits, shapes, .. } = self.number;
        let mut spelt = Places::<N>::default();
        let spelt = spelt.0.as_flattened_mut();
        let start = spell(self.value, SHAPE_NUMBERS, least_digits, spelt)?;
        let used = places.get_mut(..length.into()).unwrap_or_default();
        place(spelt.get(start..).unwrap_or_default(), used.as_flattened_mut())?;
        let area = Area::new(column, row, (4 * u16::from(length)).saturating_sub(1), 2);
        Ok(raster(spec, area, Placed { column, row, shapes, places }).on(sweep))
    }
}

/// Deals shapes out from the right: digits to the even places, marks to the odd ones.
pub(crate) fn place(shapes: &[u8], places: &mut [u8]) -> Result<(), Invalid> {
    // The last digit has no gap after it.
    let mut free = places.len().wrapping_sub(1);
    for &shape in shapes.iter().rev() {
        let is_gap_next = free.is_multiple_of(2);
        free = free.wrapping_sub(if is_gap_next == (shape >= FIRST_MARK) { 1 } else { 2 });
        *places.get_mut(free).ok_or(Invalid::TooLong)? = shape;
    }
    Ok(())
}

pub(crate) struct Placed<'a> {
    pub column: u16,
    pub row: u16,
    pub shapes: &'a [[u8; 3]],
    pub places: &'a [[u8; 2]],
}

impl Codes for Placed<'_> {
    fn fill(&self, column: u16, row: u16, codes: &mut [u8]) {
        let code = |cell: usize| {
            let &[digit, gap] = self.places.get(cell / 4)?;
            let (shape, across) = if cell % 4 == 3 { (gap, 0) } else { (digit, cell % 4) };
            let half = self.shapes.get(2 * usize::from(shape) + usize::from(row != self.row))?;
            half.get(across).copied()
        };
        let first = usize::from(column.wrapping_sub(self.column));
        for (index, byte) in codes.iter_mut().enumerate() {
            *byte = code(first.wrapping_add(index)).unwrap_or_default();
        }
    }
}

//! A text or number on one line. Its values are the numbers of its glyphs, after the empty slots.

use super::face::{Face, Slot, number_in, spell};
use super::layer::{Layer, Paint};
use super::window::Window;
use crate::value::Slots;
use crate::{Invalid, Value};

/// A field that refuses what does not fit. A glyph's number takes `W` bytes.
#[derive(Clone, Copy, Debug)]
pub struct Field<'a, const W: usize> {
    pub(super) face: &'a Face<'a>,
    /// The top left dot of the first glyph of a value that fills the field.
    pub(super) left: i16,
    pub(super) top: i16,
    /// The most that a value's advances may add up to.
    pub(super) width: u16,
    pub(super) length: u8,
    /// How many halves of the spare width go before the value.
    pub(super) align: u8,
}

impl<'a, const W: usize> Field<'a, W> {
    /// `numbers` are the left, the top, the width, the length and the alignment.
    pub const fn new(numbers: [u16; 5], face: &'a Face<'a>) -> Self {
        let [left, top, width, length, align] = numbers;
        Self {
            face,
            left: left as i16,
            top: top as i16,
            width,
            length: length as u8,
            align: align as u8,
        }
    }

    /// Where a line starts that leaves `spare` dots of the width.
    #[inline(always)]
    pub(super) fn start(&self, spare: i32) -> i32 {
        i32::from(self.left) + ((spare * i32::from(self.align)) >> 1)
    }

    #[inline(always)]
    pub(super) fn slots<'v>(&self, values: &'v [u8]) -> &'v [Slot<W>] {
        values.as_chunks().0.get(..self.length.into()).unwrap_or_default()
    }

    #[inline(never)]
    fn spare(&self, slots: &[Slot<W>]) -> i32 {
        slots
            .iter()
            .fold(self.width.into(), |spare, slot| spare - self.face.advance(number_in(slot)))
    }
}

impl<const W: usize> Paint for Field<'_, W> {
    fn paint(&self, window: &mut Window<'_>, values: &[u8]) {
        let slots = self.slots(values);
        let mut x = self.start(self.spare(slots));
        for slot in slots {
            x += self.face.paint(window, number_in(slot), x, self.top.into());
        }
    }
}

impl<const W: usize> Layer<Field<'_, W>> {
    /// Shows `value` in a field of up to `N` characters. Fields with one `N` share this function,
    /// so that each call is short.
    #[inline(never)]
    pub fn set_up_to<const N: usize>(
        &self,
        state: &mut [u8],
        value: impl Value,
        least_digits: u8,
    ) -> Result<(), Invalid> {
        let mut slots = Slots([[0; W]; N]);
        let scratch = slots.0.get_mut(..self.kind.length.into()).ok_or(Invalid::TooLong)?;
        self.set(state, value, least_digits, scratch)
    }

    /// Shows `value`. `scratch` has an empty slot for each character that the field holds.
    #[inline(always)]
    pub fn set(
        &self,
        state: &mut [u8],
        value: impl Value,
        least_digits: u8,
        scratch: &mut [Slot<W>],
    ) -> Result<(), Invalid> {
        self.set_characters(state, value.characters(least_digits), scratch)
    }

    /// Values of several types share this, since all numbers are spelt by one iterator.
    fn set_characters(
        &self,
        state: &mut [u8],
        characters: impl Iterator<Item = u32>,
        scratch: &mut [Slot<W>],
    ) -> Result<(), Invalid> {
        spell(self.kind.face.characters(), characters, scratch)?;
        self.store(state, scratch)
    }

    /// Marks the glyphs from the first to the last that differ, or all if the width does.
    #[inline(never)]
    fn store(&self, state: &mut [u8], new: &[Slot<W>]) -> Result<(), Invalid> {
        let (field, spare) = (&self.kind, self.kind.spare(new));
        if spare < 0 {
            return Err(Invalid::TooLong);
        }
        let (mut marks, values) = self.place.write(state)?;
        let (mut x, mut old_spare) = (field.start(spare), i32::from(field.width));
        let (mut start, mut end) = (i32::MAX, 0);
        for (slot, new) in values.as_chunks_mut::<W>().0.iter_mut().zip(new) {
            let (old, new) = (number_in(&core::mem::replace(slot, *new)), number_in(new));
            let next = x + field.face.advance(new);
            old_spare -= field.face.advance(old);
            if old != new {
                (start, end) = (start.min(x), next + field.face.extra());
            }
            x = next;
        }
        if old_spare != spare {
            (start, end) = (0, i32::MAX);
        }
        marks.span(start, end);
        Ok(())
    }
}

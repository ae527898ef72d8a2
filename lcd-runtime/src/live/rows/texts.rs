//! The texts of a menu, as glyph numbers or character codes of `W` bytes.

use super::menu::Line;
use crate::Value;
use crate::live::face::{Slot, number_in};

/// What the first text of each language has a glyph for. Numbers are spelt from it.
pub const NUMERALS: &str = "-./0123456789";

#[derive(Clone, Copy, Debug)]
pub(super) struct Texts<'a, const W: usize> {
    /// From a text to its translation: 0 if there is one language.
    stride: u16,
    /// Where each text starts, and where the last one ends.
    starts: &'a [[u8; 2]],
    slots: &'a [Slot<W>],
}

impl<'a, const W: usize> Texts<'a, W> {
    pub const fn new(stride: u16, starts: &'a [u8], slots: &'a [u8]) -> Self {
        Self { stride, starts: starts.as_chunks().0, slots: slots.as_chunks().0 }
    }

    pub fn get(&self, language: u8, text: u16) -> &'a [Slot<W>] {
        let index = usize::from(language) * usize::from(self.stride) + usize::from(text);
        let Some([start, end, ..]) = self.starts.get(index..) else { return &[] };
        let [start, end] = [start, end].map(|bytes| usize::from(u16::from_le_bytes(*bytes)));
        self.slots.get(start..end).unwrap_or_default()
    }

    /// The value of `line`, from its last character to its first.
    #[inline(always)]
    pub fn value(&self, language: u8, line: &Line) -> impl Iterator<Item = u16> {
        let (mut suffix, numerals) =
            (self.get(language, line.suffix).iter(), self.get(language, 0));
        let mut number = line.number.map(|number| number.characters(1));
        core::iter::from_fn(move || {
            let numeral =
                || numerals.get(number.as_mut()?.next()?.wrapping_sub('-'.into()) as usize);
            suffix.next_back().or_else(numeral).map(number_in)
        })
    }
}

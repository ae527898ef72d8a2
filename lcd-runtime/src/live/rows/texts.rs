//! The texts of a menu, as glyph numbers or character codes of `W` bytes.

use crate::live::face::Slot;
use crate::{Fixed, Value};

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

    /// Which of the texts of all languages it is.
    #[inline(always)]
    pub fn index(&self, language: u8, text: usize) -> usize {
        usize::from(language) * usize::from(self.stride) + text
    }

    #[inline(always)]
    pub fn get(&self, language: u8, text: usize) -> &'a [Slot<W>] {
        let index = self.index(language, text);
        let Some(&[start, end, ..]) = self.starts.get(index..) else { return &[] };
        let (start, end) = (u16::from_le_bytes(start), u16::from_le_bytes(end));
        self.slots.get(start.into()..end.into()).unwrap_or_default()
    }

    /// The characters of `number`, from the last to the first.
    #[inline(always)]
    pub fn numerals(&self, language: u8, number: Fixed) -> impl Iterator<Item = &'a Slot<W>> {
        let numerals = self.get(language, 0);
        let index = |character: u32| character.wrapping_sub('-'.into()) as usize;
        number.characters(1).map_while(move |character| numerals.get(index(character)))
    }
}

//! Glyphs that are painted straight from flash, at any dot.
//!
//! They are numbered from 1, and 0 is no glyph. All have one height, and `extra` more columns than
//! their advance. Their dots are one stream of bits, lowest first: a blank byte, then each glyph
//! column by column from the top, then a blank byte.

use super::window::Window;
use crate::Invalid;
use crate::encoding::CharMap;

/// A glyph's number in `W` bytes, low first. Two are needed only for over 255 glyphs.
pub(super) type Slot<const W: usize> = [u8; W];

#[inline(always)]
pub(super) fn number_in<const W: usize>(slot: &Slot<W>) -> u16 {
    slot.iter().rfold(0, |number, &byte| number << 8 | u16::from(byte))
}

/// The glyphs of one font, and those of them that a field takes.
#[derive(Clone, Copy, Debug)]
pub struct Face<'a> {
    height: u16,
    /// Of every glyph, if there are no `starts`.
    advance: u16,
    extra: i16,
    dots: &'a [u8],
    /// The sum of the advances before each glyph, and of all.
    starts: &'a [[u8; 2]],
    characters: CharMap<'a>,
}

impl<'a> Face<'a> {
    /// `numbers` are the height, the common advance and the extra columns.
    pub const fn new(
        numbers: [u16; 3],
        dots: &'a [u8],
        starts: &'a [u8],
        characters: &'a [u8],
    ) -> Self {
        let ([height, advance, extra], starts) = (numbers, starts.as_chunks().0);
        Self {
            height,
            advance,
            extra: extra as i16,
            dots,
            starts,
            characters: CharMap::new(characters),
        }
    }

    pub(super) fn characters(&self) -> CharMap<'a> {
        self.characters
    }

    /// By how much a glyph's columns pass its advance.
    pub(super) fn extra(&self) -> i32 {
        self.extra.into()
    }

    /// The sum of the advances of the first `count` glyphs.
    #[inline(always)]
    fn start(&self, count: u16) -> i32 {
        match self.starts.get(usize::from(count)) {
            Some(&start) => u16::from_le_bytes(start).into(),
            None => i32::from(count) * i32::from(self.advance),
        }
    }

    #[inline(never)]
    pub(super) fn advance(&self, number: u16) -> i32 {
        if number == 0 {
            return 0;
        }
        let number = usize::from(number);
        match self.starts.get(number - 1..=number) {
            Some(&[start, end]) => {
                i32::from(u16::from_le_bytes(end)) - i32::from(u16::from_le_bytes(start))
            }
            _ => self.advance.into(),
        }
    }

    /// Whether glyphs whose top is at `y` reach into the window's rows.
    pub(super) fn meets(&self, window: &Window<'_>, y: i32) -> bool {
        y < window.top + 8 && y + i32::from(self.height) > window.top
    }

    /// Paints a glyph with its top left dot at (`x`, `y`), and gives its advance.
    pub(super) fn paint(&self, window: &mut Window<'_>, number: u16, x: i32, y: i32) -> i32 {
        let advance = self.advance(number);
        let right = x + advance + self.extra();
        if number != 0 && right > window.left {
            let column = self.start(number - 1) + i32::from(number - 1) * self.extra();
            let (height, skipped) = (i32::from(self.height), (window.left - x).max(0));
            let bit = 8 + (column + skipped) * height + window.top - y;
            let rows = window.rows_between(y, y + height);
            self.paint_columns(window.columns_between(x, right), bit as usize, rows);
        }
        advance
    }

    /// The advance of a glyph that exists. It is a constant where the optimiser knows the face.
    #[inline(always)]
    pub(super) fn advance_of<const W: usize>(&self, slot: &Slot<W>) -> i32 {
        if self.starts.is_empty() { self.advance.into() } else { self.advance(number_in(slot)) }
    }

    /// Paints glyphs that exist side by side, the first with its top left dot at (`x`, `y`).
    #[inline(always)]
    pub(super) fn paint_all<const W: usize>(
        &self,
        window: &mut Window<'_>,
        slots: &[Slot<W>],
        x: i32,
        y: i32,
    ) {
        let (mut rest, mut x) = (slots, x - window.left);
        while let [first, later @ ..] = rest
            && x + self.advance_of(first) + self.extra() <= 0
        {
            (rest, x) = (later, x + self.advance_of(first));
        }
        if rest.is_empty() || !self.meets(window, y) {
            return;
        }
        let (height, end) = (i32::from(self.height), window.columns.len() as i32);
        let (rows, first_bit) = (window.rows_between(y, y + height), 8 + window.top - y);
        while let [slot, later @ ..] = rest
            && x < end
        {
            let (advance, before) = (self.advance_of(slot), number_in(slot).wrapping_sub(1));
            let (first, right) = (x.max(0), end.min(x + advance + self.extra()));
            let column = self.start(before) + i32::from(before) * self.extra() + first - x;
            if let Some(columns) = window.columns.get_mut(first as usize..right as usize) {
                self.paint_glyph(columns, (first_bit + column * height) as usize, rows);
            }
            (rest, x) = (later, x + advance);
        }
    }

    #[inline(never)] // So that its loop has all the registers.
    fn paint_glyph(&self, columns: &mut [u8], bit: usize, rows: u8) {
        self.paint_columns(columns, bit, rows);
    }

    /// Paints the `rows` of `columns` with the dots from number `bit` on.
    #[inline(always)]
    fn paint_columns(&self, columns: &mut [u8], mut bit: usize, rows: u8) {
        for column in columns {
            let index = bit >> 3;
            let Some(&[low, high]) = self.dots.get(index..index + 2) else { return };
            *column |= (u32::from_le_bytes([low, high, 0, 0]) >> (bit & 7)) as u8 & rows;
            bit = bit.wrapping_add(self.height.into());
        }
    }
}

/// Puts the numbers of `characters`, which come last first, at the end of `slots`.
pub(super) fn spell<const W: usize>(
    map: CharMap<'_>,
    characters: impl Iterator<Item = u32>,
    slots: &mut [Slot<W>],
) -> Result<(), Invalid> {
    let mut slots = slots.iter_mut();
    for character in characters {
        let slot = slots.next_back().ok_or(Invalid::TooLong)?;
        let mut number = map.find(character).ok_or(Invalid::UnknownCharacter)?;
        for byte in slot {
            (*byte, number) = (number as u8, number >> 8);
        }
    }
    Ok(())
}

//! The programs with which a menu loads its glyphs at run time.

use lcd_picture::Bitmap;
use lcd_sim::Transfer;
use lcd_target::{Optimize, compress};

use super::shape::Shape;
use crate::ir::state::GlyphSlot;

/// What loads one slot, in three parts, so that any glyph can go into any slot.
pub(super) struct Upload<'a> {
    shape: &'a Shape<'a>,
    slot: usize,
    /// With a blank glyph.
    transfers: Vec<Transfer>,
    /// Where that has the glyph's dots.
    dots: std::ops::Range<usize>,
}

impl<'a> Upload<'a> {
    pub fn new(shape: &'a Shape<'a>, slot: usize) -> Self {
        let [blank, solid] = [false, true].map(|dot| {
            shape.upload([(
                slot,
                &Bitmap::from_fn(shape.ram.width.into(), shape.height, |_, _| dot),
            )])
        });
        let pairs = || blank.iter().zip(&solid);
        let first = pairs().position(|(one, other)| one != other).unwrap_or(0);
        let end = pairs().rposition(|(one, other)| one != other).map_or(0, |last| last + 1);
        Self { shape, slot, transfers: blank, dots: first..end }
    }

    pub fn slot(&self) -> GlyphSlot {
        GlyphSlot {
            code: self.shape.ram.codes[self.slot],
            opening: compress(&self.transfers[..self.dots.start], Optimize::Speed),
            closing: compress(&self.transfers[self.dots.end..], Optimize::Speed),
        }
    }

    pub fn dots(&self, glyph: &Bitmap) -> Vec<u8> {
        compress(
            self.shape.upload([(self.slot, glyph)]).get(self.dots.clone()).unwrap_or_default(),
            Optimize::Size,
        )
    }
}

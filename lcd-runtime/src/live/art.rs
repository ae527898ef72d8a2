//! Dots that were drawn during the build.
//!
//! A picture is cut into bands of eight rows, each of which is one of some [`Entries`]. A band is a
//! list of [`op`]s from left to right, and is blank after the last.

use super::entries::Entries;
use super::layer::Paint;
use super::window::Window;

/// The first byte of an operation is one of these, plus its number of columns less one.
pub mod op {
    /// Blank columns.
    pub const SKIP: u8 = 0x00;
    /// One byte follows, which all the columns have.
    pub const REPEAT: u8 = 0x40;
    /// A byte for each column follows.
    pub const LITERAL: u8 = 0x80;
    /// The most columns in one operation.
    pub const MAX_COLUMNS: u8 = 0x40;
}

/// A picture that fills its frame from the top left.
#[derive(Clone, Copy, Debug)]
pub struct Art<'a>(&'a [u8]);

impl<'a> Art<'a> {
    /// From its bands.
    pub const fn new(bands: &'a [u8]) -> Self {
        Self(bands)
    }
}

impl Paint for Art<'_> {
    fn paint(&self, window: &mut Window<'_>, _: &[u8]) {
        // Where the band's top row lies in the window.
        let mut row = -window.top;
        for band in Entries(self.0) {
            if row > -8 {
                paint_band(window, band, (8 - row) as u32);
            }
            row += 8;
            if row >= 8 {
                break;
            }
        }
    }
}

/// A band's byte is moved to its rows by shifting it up by 8 and down by `shift`.
#[inline(always)]
fn paint_band(window: &mut Window<'_>, mut band: &[u8], shift: u32) {
    let (rows, mut left) = (window.rows, 0);
    while let [first, rest @ ..] = band {
        let count = usize::from(first % op::MAX_COLUMNS) + 1;
        let step = usize::from(*first >= op::LITERAL);
        let length = if *first < op::REPEAT { 0 } else { 1 + (count - 1) * step };
        let Some((bytes, rest)) = rest.split_at_checked(length) else { return };
        let right = left + count as i32;
        if right > window.left && length != 0 {
            let (columns, before) = window.span(left, right);
            let mut index = before * step;
            for column in columns {
                let byte = u32::from(bytes.get(index).copied().unwrap_or(0));
                *column |= (byte << 8).wrapping_shr(shift) as u8 & rows;
                index += step;
            }
        }
        (band, left) = (rest, right);
    }
}

/// Ink all over its frame. Inverted, it is the blank ground of an overlay.
#[derive(Clone, Copy, Debug)]
pub struct Solid;

impl Paint for Solid {
    fn paint(&self, window: &mut Window<'_>, _: &[u8]) {
        for column in &mut *window.columns {
            *column |= window.rows;
        }
    }
}

/// Swaps the driven and undriven dots under it. Showing it inverts an overlay.
#[derive(Clone, Copy, Debug)]
pub struct Negative;

impl Paint for Negative {
    fn paint(&self, window: &mut Window<'_>, _: &[u8]) {
        window.flip(0);
    }
}

/// Paints nothing. It is there to be marked, so that what lies in its frame is painted again.
#[derive(Clone, Copy, Debug)]
pub struct Blank;

impl Paint for Blank {
    fn paint(&self, _: &mut Window<'_>, _: &[u8]) {}
}

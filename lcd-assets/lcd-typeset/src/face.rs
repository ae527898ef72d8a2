//! What every kind of font file offers, once it is open.

use std::ops::RangeInclusive;

use crate::fault::Fault;
use crate::glyph::{Extent, Glyph};

/// One font file at one size.
pub trait Face {
    /// The rows of a line above and below the baseline.
    fn extent(&self) -> Extent;

    /// The characters of `range` that the face maps, in ascending order.
    fn chars_in(&self, range: RangeInclusive<char>) -> Vec<char>;

    /// Draws a character; `None` if the face lacks it.
    fn glyph(&self, character: char) -> Result<Option<Glyph>, Fault>;

    /// Dots to add to the advance of `left` when `right` follows it.
    fn kerning(&self, _left: char, _right: char) -> i32 {
        0
    }
}

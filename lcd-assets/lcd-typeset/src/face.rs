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

    /// `None` for a kind of file that has no rules for shaping.
    #[cfg(feature = "shaping")]
    fn rules(&self) -> Option<&dyn Rules> {
        None
    }
}

/// What a file offers that may have rules for shaping.
#[cfg(feature = "shaping")]
pub trait Rules {
    /// `None` if this one has none that can be used.
    fn shaper(&self) -> Option<crate::shaper::Shaper>;

    /// Draws a glyph by its number in the file.
    fn numbered_glyph(&self, number: u16) -> Result<Glyph, Fault>;
}

//! Fonts that are only a row of equal cells, and have to be told where their baseline is.

use std::ops::RangeInclusive;

use crate::Glyph;
use crate::face::Face;
use crate::fault::Fault;
use crate::glyph::Extent;

/// Letters that stand flat on the baseline.
const STANDING: &str = "HEZ20xz1НΗ";

/// Puts a baseline through a face whose cells hang from the pen.
pub struct Cells {
    hanging: Box<dyn Face>,
    ascent: i32,
    is_proportional: bool,
}

impl Cells {
    /// Without an `ascent`, the baseline is under the feet of the letters, or else under the cell.
    pub fn new(
        hanging: Box<dyn Face>,
        ascent: Option<i32>,
        is_proportional: bool,
    ) -> Result<Self, Fault> {
        let height = hanging.extent().height();
        let feet =
            |letter| Some(hanging.glyph(letter).ok()??.bottom()).filter(|bottom| *bottom > 0);
        let ascent = ascent.or_else(|| STANDING.chars().find_map(feet)).unwrap_or(height);
        if ascent > height {
            let help = format!("use an `ascent` of at most {height}");
            return Err(
                Fault::new(format!("its cells have only {height} rows"), help).blame("ascent")
            );
        }
        Ok(Self { hanging, ascent, is_proportional })
    }
}

impl Face for Cells {
    fn extent(&self) -> Extent {
        Extent { ascent: self.ascent, descent: self.hanging.extent().height() - self.ascent }
    }

    fn chars_in(&self, range: RangeInclusive<char>) -> Vec<char> {
        self.hanging.chars_in(range)
    }

    fn glyph(&self, character: char) -> Result<Option<Glyph>, Fault> {
        Ok(self.hanging.glyph(character)?.map(|glyph| {
            let (width, top) = (glyph.bitmap.width() as i32, glyph.top - self.ascent);
            match (width, self.is_proportional) {
                (0, false) => glyph,
                (0, true) => Glyph::blank((glyph.advance + 1) / 2),
                (_, false) => Glyph { top, ..glyph },
                (_, true) => Glyph { top, left: 0, advance: width + 1, ..glyph },
            }
        }))
    }
}

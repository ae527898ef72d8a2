//! What shaping needs of the file: its rules, and glyphs that no character maps to.

use ttf_parser::{GlyphId, Tag};

use super::{Sfnt, checks, parse};
use crate::face::Rules;
use crate::fault::Fault;
use crate::glyph::Glyph;
use crate::limits;
use crate::shaper::Shaper;

impl Rules for Sfnt {
    fn shaper(&self) -> Option<Shaper> {
        let face = parse(&self.data, self.index).ok()?;
        // Bitmaps with no rules are a bitmap font in another wrapping.
        if self.renderer.is_none() && face.raw_face().table(Tag::from_bytes(b"GSUB")).is_none() {
            return None;
        }
        let dots_per_em = (self.scale * f64::from(face.units_per_em())).round() as i32;
        #[cfg(feature = "hinting")]
        let location = self.design.coords();
        #[cfg(not(feature = "hinting"))]
        let location = &[];
        Shaper::new(&self.data, self.index, dots_per_em, location)
    }

    fn numbered_glyph(&self, number: u16) -> Result<Glyph, Fault> {
        checks::contained(|| {
            let raw = self.raw()?;
            let drawn =
                self.strike.as_ref().map_or(Ok(None), |strike| strike.glyph(&raw, number))?;
            match (drawn, &self.renderer) {
                (Some(glyph), _) => Ok(glyph),
                (None, Some(renderer)) => self.render(renderer, GlyphId(number)),
                // Strikes may leave out what has no dots.
                (None, None) => {
                    let advance = self.advance(&parse(&self.data, self.index)?, GlyphId(number));
                    Ok(Glyph::blank((advance.round() as i32).min(limits::GLYPH_SIDE)))
                }
            }
        })
    }
}

//! A font: its own glyphs, and those of its fallbacks.

mod flaw;
mod line;
mod missing;
mod paragraph;
#[cfg(feature = "shaping")]
mod shaped;

use std::collections::BTreeSet;
use std::fmt;
use std::rc::Rc;

use lcd_input::Place;

pub use self::flaw::SWITCH_OFF;
pub use self::line::{Line, Placed};
pub use self::paragraph::Paragraph;
use crate::glyph::{Extent, Glyph};
use crate::layer::{Found, Layer};
use crate::text::is_invisible;

/// A font as the manifest defines it. Glyphs are drawn when they are first asked for.
pub struct Font {
    pub(crate) name: String,
    pub(crate) place: Option<Place>,
    /// The font's own glyphs, then those of each fallback.
    pub(crate) layers: Vec<Rc<Layer>>,
    pub(crate) declared: Option<BTreeSet<char>>,
}

impl Font {
    /// The name in the manifest, or one such as `builtin:5x7`.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Where the name was typed; `None` for a built-in font used without a table.
    pub fn place(&self) -> Option<&Place> {
        self.place.as_ref()
    }

    /// The characters of `chars` and `ranges`, each of which has a glyph. `None` means "what the screens use".
    ///
    /// This is what goes in flash for run-time text. Static text may use any character of the source.
    pub fn declared(&self) -> Option<&BTreeSet<char>> {
        self.declared.as_ref()
    }

    /// The rows of a line, as the font's designer meant it. Some glyphs may reach further.
    pub fn extent(&self) -> Extent {
        self.layers.first().map(|layer| layer.extent()).unwrap_or_default()
    }

    /// The glyph of a [normalised](crate::normalise) character. If there is none, [`missing`](Self::missing) says why.
    pub fn glyph(&self, character: char) -> Option<Rc<Glyph>> {
        if self.hides(character) {
            return Some(Rc::default());
        }
        self.find(character)?.1.ok()
    }

    /// Whether `character` is invisible, so that it has a glyph with no ink and no advance.
    pub fn hides(&self, character: char) -> bool {
        is_invisible(character) && !self.layers.iter().any(|layer| layer.has_picture_at(character))
    }

    /// False if its table says `shaping = false`.
    pub fn is_shaped(&self) -> bool {
        self.layers.first().is_none_or(|layer| layer.is_shaped())
    }

    /// Makes `glyph` that of a private `code` which the font lacks, for a text that was shaped
    /// during the build and is drawn character by character at run time.
    pub fn adopt(&self, code: char, glyph: Rc<Glyph>) {
        if let Some(layer) = self.layers.first() {
            layer.adopt(code, glyph);
        }
    }

    /// Dots to add to the advance of `left` when `right` follows it.
    pub fn kerning(&self, left: char, right: char) -> i32 {
        match (self.find(left), self.find(right)) {
            (Some((first, _)), Some((second, _))) if Rc::ptr_eq(first, second) => {
                first.kerning(left, right)
            }
            _ => 0,
        }
    }

    pub(crate) fn find(&self, character: char) -> Option<(&Rc<Layer>, Found)> {
        self.layers.iter().find_map(|layer| Some((layer, layer.glyph_or_equivalent(character)?)))
    }
}

impl fmt::Debug for Font {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Font").field("name", &self.name).finish_non_exhaustive()
    }
}

//! Which characters of each font go into flash.

use std::cell::RefCell;
use std::collections::{BTreeSet, HashMap};

use lcd_typeset::Font;

use super::font::{self, printable_ascii};
use super::lowering::Lowering;
use crate::ir::{Asset, Origin};
use crate::manifest::{Content, Manifest};

/// The characters that screens of dots take from each font.
#[derive(Debug, Default)]
pub(super) struct FontUse(RefCell<HashMap<String, BTreeSet<char>>>);

impl FontUse {
    pub fn add(&self, font: &Font, characters: impl IntoIterator<Item = char>) {
        self.0.borrow_mut().entry(font.name().to_owned()).or_default().extend(characters);
    }

    /// The asset of each font that has a table, if the display has dots to draw it with.
    pub fn assets(&self, lowering: &Lowering<'_>) -> Vec<Asset> {
        let used = self.0.borrow();
        let asset = |font: &Font| {
            let name = font.place()?.with(font.name().to_owned());
            lowering.cx.progress(format_args!("{}", name.value));
            if let Some(characters) = font.declared().or(used.get(font.name())) {
                return font::asset(lowering, &name, font, characters);
            }
            let asset = font::asset(lowering, &name, font, &printable_ascii(font))?;
            let origin = if serves_others(font, lowering.manifest) {
                Origin::Extra
            } else {
                Origin::Declared
            };
            Some(Asset { origin, ..asset })
        };
        let has_dots = lowering.target.ram.graphics.is_some();
        lowering.manifest.fonts.iter().filter(|_| has_dots).filter_map(|font| asset(font)).collect()
    }
}

/// Whether `font` is a fallback or a source of user glyphs, and so may never be drawn itself.
fn serves_others(font: &Font, manifest: &Manifest) -> bool {
    let of_screens = manifest.screens.iter().filter_map(|screen| match &screen.content {
        Some(Content::Lines(lines)) => Some(&lines.font),
        _ => None,
    });
    let mut sources = of_screens.chain(manifest.glyph_sets.iter().map(|set| &set.font));
    manifest.fonts.is_fallback(font) || sources.any(|source| source.name() == font.name())
}

//! Which characters of each font go into flash.

use std::cell::RefCell;
use std::collections::{BTreeSet, HashMap};

use lcd_typeset::Font;

use super::font::{self, printable_ascii};
use super::lowering::Lowering;
use crate::ir::{Asset, Origin};
use crate::manifest::{Content, Manifest};

/// What screens of dots take from each font.
#[derive(Debug, Default)]
pub(super) struct FontUse(RefCell<HashMap<String, Taken>>);

#[derive(Debug, Default)]
struct Taken {
    characters: BTreeSet<char>,
    /// Whether a field has the font's own `chars` and `ranges` as its characters.
    is_lent_whole: bool,
    /// The characters of the `[strings]` that name the font.
    of_phrases: BTreeSet<char>,
}

impl FontUse {
    pub fn add(&self, font: &Font, characters: impl IntoIterator<Item = char>) {
        self.0
            .borrow_mut()
            .entry(font.name().to_owned())
            .or_default()
            .characters
            .extend(characters);
    }

    /// Notes that firmware draws `characters` with `font` itself.
    pub fn keep(&self, font: &Font, characters: impl IntoIterator<Item = char>) {
        self.0
            .borrow_mut()
            .entry(font.name().to_owned())
            .or_default()
            .of_phrases
            .extend(characters);
    }

    /// Notes that a field takes whatever characters `font` declares.
    pub fn lend_whole(&self, font: &Font) {
        self.0.borrow_mut().entry(font.name().to_owned()).or_default().is_lent_whole = true;
    }

    /// The asset of each font that has a table, if the display has dots to draw it with.
    pub fn assets(&self, lowering: &Lowering<'_>) -> Vec<Asset> {
        let used = self.0.borrow();
        let asset = |font: &Font| {
            let name = font.place()?.with(font.name().to_owned());
            lowering.cx.progress(format_args!("{}", name.value));
            let own;
            let (characters, origin) = match (font.declared(), used.get(font.name())) {
                (declared, Some(taken)) if !taken.of_phrases.is_empty() => {
                    own =
                        declared.into_iter().flatten().chain(&taken.of_phrases).copied().collect();
                    (&own, Origin::Declared)
                }
                (Some(declared), Some(taken)) if taken.is_lent_whole => {
                    (declared, Origin::Ingredient)
                }
                // Nothing else needs these characters, so they are for text at run time.
                (Some(declared), _) => (declared, Origin::Declared),
                (None, Some(taken)) => (&taken.characters, Origin::Ingredient),
                // After an error only its name matters, and nothing in it can be wrong.
                (None, None) if lowering.cx.error_count() > 0 => (&BTreeSet::new(), Origin::Extra),
                (None, None) => {
                    own = printable_ascii(font);
                    let is_extra = serves_others(font, lowering.manifest);
                    (&own, if is_extra { Origin::Extra } else { Origin::Declared })
                }
            };
            Some(Asset { origin, ..font::asset(lowering, &name, font, characters)? })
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

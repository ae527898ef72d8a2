//! What the items of a screen are drawn with.

use lcd_input::{Context, Diagnostic, Spanned, suggest};
use lcd_picture::Bitmap;
use lcd_target::Graphics;
use lcd_typeset::Writing;

use super::position::Position;
use super::region::Region;
use crate::lower::font_use::FontUse;
use crate::lower::lowering::Lowering;
use crate::manifest::{Frame, Language};

/// What all screens share.
#[derive(Clone, Copy)]
pub(in crate::lower) struct Materials<'a> {
    pub lowering: &'a Lowering<'a>,
    /// The `[images]` by name. `None` is one whose error has been reported.
    pub pictures: &'a [(&'a str, Option<Bitmap>)],
    pub font_use: &'a FontUse,
}

/// How the user put the items on a screen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::lower) enum Placing {
    AtDots,
    InLines,
}

/// One screen in one language.
pub(super) struct Drafting<'a> {
    pub materials: Materials<'a>,
    pub cx: &'a Context,
    pub graphics: &'a Graphics,
    pub language: Language,
    pub placing: Placing,
}

impl<'a> Drafting<'a> {
    pub fn new(
        materials: Materials<'a>,
        graphics: &'a Graphics,
        language: Language,
        placing: Placing,
    ) -> Self {
        Self { materials, cx: materials.lowering.cx, graphics, language, placing }
    }

    pub fn writing(&self, frame: &Frame) -> Writing<'a> {
        self.materials.lowering.manifest.writing_in(self.language, frame)
    }

    /// Whether its language mirrors menus and default alignment.
    pub fn is_mirrored(&self) -> bool {
        self.materials.lowering.manifest.is_mirrored(self.language)
    }

    pub fn glass(&self) -> Region {
        Region::glass(self.graphics)
    }

    pub fn position(&self, frame: &Frame) -> Position {
        Position {
            at: frame.at.value,
            place: frame.at.place.clone(),
            glass: self.glass(),
            placing: self.placing,
        }
    }

    /// The dots of a `noun` that has a `size`, or a report that they are not all on the glass.
    pub fn sized(&self, frame: &Frame, noun: &str) -> Option<Region> {
        let region = Region::new(frame.at.value, frame.size());
        self.cx.ok(self.position(frame).check(region, noun, "make its `size` smaller"))?;
        Some(region)
    }

    /// The entry of `[images]` that `name` means.
    pub fn picture(&self, name: &Spanned<String>) -> Option<&'a Bitmap> {
        let pictures = self.materials.pictures;
        if let Some((_, picture)) = pictures.iter().find(|(known, _)| *known == name.value) {
            return picture.as_ref();
        }
        let help = if name.value.contains('.') {
            let file = &name.value;
            format!("give the file a table, `[images.NAME]` with `source = {file:?}`, and use NAME")
        } else {
            suggest(&name.value, pictures.iter().map(|&(known, _)| known))
        };
        let error = Diagnostic::error(format!("there is no image `{}`", name.value));
        self.cx.ok(Err(error.at(&name.place, "").help(help)))
    }
}

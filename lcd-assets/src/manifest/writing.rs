//! Which way a manifest's languages run, and which of its texts are shaped.

use lcd_typeset::{Flow, Font, Writing};

use super::{Frame, Language, Manifest};

impl Manifest {
    /// For text in `font` that has no `shaping` key of its own.
    pub fn writing(&self, language: Language, font: &Font) -> Writing<'_> {
        Writing {
            is_shaped: self.is_shaped && font.is_shaped(),
            language: self.languages.code(language),
        }
    }

    /// For the text of an item.
    pub fn writing_in(&self, language: Language, frame: &Frame) -> Writing<'_> {
        let writing = self.writing(language, &frame.font);
        Writing { is_shaped: writing.is_shaped && frame.is_shaped, ..writing }
    }

    /// Whether menus and default alignment are mirrored in `language`.
    pub fn is_mirrored(&self, language: Language) -> bool {
        self.is_shaped
            && self.languages.code(language).map(Flow::of_language) == Some(Flow::RightToLeft)
    }

    /// Whether they are in any language.
    pub fn is_ever_mirrored(&self) -> bool {
        self.mirrorings().any(|is_mirrored| is_mirrored)
    }

    /// Whether they are in some languages, and not in others.
    pub fn is_two_way(&self) -> bool {
        self.is_ever_mirrored() && !self.mirrorings().all(|is_mirrored| is_mirrored)
    }

    fn mirrorings(&self) -> impl Iterator<Item = bool> {
        (0..self.languages.codes().len()).map(|index| self.is_mirrored(Language::at(index)))
    }
}

//! A manifest as typed definitions, with the place of everything that can be wrong.
//!
//! This is the last stage that sees TOML. It checks what the text alone shows, and knows no bytes.
//! A definition that had an error is left out or marked, so that later stages find only new ones.

mod declarations;
mod frame;
mod glyph_set;
mod item;
mod language;
mod lines;
pub(crate) mod markup;
mod media;
mod reader;
mod screen;

use lcd_input::{Spanned, Table};
use lcd_target::Optimize;
use lcd_typeset::Fonts;

pub(crate) use self::frame::Frame;
pub(crate) use self::glyph_set::{GlyphKey, GlyphSet};
pub(crate) use self::item::{
    Bar, Characters, Choice, Field, Item, Label, Number, Options, Placed, Rectangle,
};
pub(crate) use self::language::{Language, Languages, Translated};
pub(crate) use self::lines::{CellPicture, Lines, Piece, Row};
pub(crate) use self::media::{Animation, Image};
use self::reader::Reader;
pub(crate) use self::screen::{Content, Items, Screen, Transition};

/// All of a manifest but its module and init, which are the target's.
pub(crate) struct Manifest {
    /// For what has no key of its own, such as the init.
    pub optimize: Optimize,
    pub flash_budget: Option<Spanned<u32>>,
    pub languages: Languages,
    pub fonts: Fonts,
    pub images: Vec<Image>,
    pub animations: Vec<Animation>,
    /// Those with `items`, then those with `lines`.
    pub screens: Vec<Screen>,
    pub glyph_sets: Vec<GlyphSet>,
    pub transitions: Vec<Transition>,
}

impl Manifest {
    /// `glass` is the width and height in dots, on a display that has them.
    pub fn read(root: &Table<'_>, glass: Option<(usize, usize)>) -> Self {
        let optimize = root.get("optimize").unwrap_or_default();
        let flash_budget = root.get("flash_budget");
        let mut screens = root.named_tables("screens");
        screens.sort_by_key(|(_, table)| table.has("lines"));
        let [images, animations, fonts, glyph_sets, transitions] =
            ["images", "animations", "fonts", "glyphs", "transitions"]
                .map(|key| root.named_tables(key));
        let languages = Languages::read(root);
        root.finish();

        let fonts = Fonts::read(&fonts);
        let reader = Reader::new(&languages, &fonts, optimize, glass);
        Self {
            images: reader.each(&images, Image::read),
            animations: reader.each(&animations, Animation::read),
            screens: reader.each(&screens, Screen::read),
            glyph_sets: reader.each(&glyph_sets, GlyphSet::read).into_iter().flatten().collect(),
            transitions: reader.each(&transitions, Transition::read),
            optimize,
            flash_budget,
            languages,
            fonts,
        }
    }

    /// Whether an item of any screen shows the entry `name` of `[images]`.
    pub fn shows_image(&self, name: &str) -> bool {
        let placed = self.screens.iter().flat_map(|screen| match &screen.content {
            Some(Content::Items(items)) => items.placed.as_slice(),
            _ => &[],
        });
        placed.flat_map(|placed| placed.item.images()).any(|shown| shown.value == name)
    }
}

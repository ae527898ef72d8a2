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
mod menu;
mod phrase;
mod reader;
mod screen;

use std::rc::Rc;

use lcd_input::{Spanned, Table};
use lcd_target::Optimize;
use lcd_typeset::{Font, Fonts};

pub(crate) use self::frame::Frame;
pub(crate) use self::glyph_set::{GlyphArt, GlyphKey, GlyphSet};
use self::item::DecimalSign;
pub(crate) use self::item::{
    Angles, Arc, Bar, Button, ButtonFace, Characters, Chart, Choice, Field, Handling, Item, Items,
    Label, Line, List, MenuItem, Needle, Number, Options, Overlay, Placed, Rectangle, RowStyle,
    Ticks,
};
pub(crate) use self::language::{Language, Languages, Translated};
pub(crate) use self::lines::{CellPicture, Lines, Piece, Row};
pub(crate) use self::media::{Animation, Image};
use self::menu::Menus;
pub(crate) use self::menu::{MAX_ROWS as MAX_MENU_ROWS, Menu, MenuRow, Words};
pub(crate) use self::phrase::{Phrase, Phrases};
use self::reader::Reader;
pub(crate) use self::screen::{Content, Screen, Transition};

/// All of a manifest but its module and init, which are the target's.
pub(crate) struct Manifest {
    /// For what has no key of its own, such as the init.
    pub optimize: Optimize,
    pub flash_budget: Option<Spanned<u32>>,
    pub languages: Languages,
    pub fonts: Fonts,
    pub phrases: Phrases,
    /// The decimal sign of menus, and of the fields that ask for it.
    pub decimal: Option<Translated<Spanned<char>>>,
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
        let [images, animations, fonts, glyph_sets, transitions, menus] =
            ["images", "animations", "fonts", "glyphs", "transitions", "menus"]
                .map(|key| root.named_tables(key));
        let languages = Languages::read(root);
        let decimal = root.value("decimal").and_then(|typed| languages.translated(root.cx, typed));
        let decimal = decimal.map(DecimalSign::all);
        let strings = root.table("strings");
        root.finish();

        let fonts = Fonts::read(&fonts);
        let phrases =
            strings.map(|table| Phrases::read(&table, &languages, &fonts)).unwrap_or_default();
        let (width, height) = glass.unwrap_or((u16::MAX.into(), u16::MAX.into()));
        let reader = Reader {
            languages: &languages,
            fonts: &fonts,
            phrases: &phrases,
            menus: &Menus::read(&menus, &languages),
            decimal: decimal.clone(),
            most_width: width as i32,
            most_height: height as i32,
            usual_optimize: optimize,
        };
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
            phrases,
            decimal,
        }
    }

    /// The font of the first field that lists `phrase` in its `strings`.
    pub fn font_of_field_with(&self, phrase: &Phrase) -> Option<Rc<Font>> {
        let takes = |item: &Item| matches!(item, Item::Field(field) if field.phrases.iter().any(|taken| std::ptr::eq(&**taken, phrase)));
        self.screens.iter().find_map(|screen| match screen.content.as_ref()? {
            Content::Lines(lines) => lines.items().any(takes).then(|| lines.font.clone()),
            Content::Items(items) => {
                let mut placed = items.placed.iter().flat_map(Placed::with_parts);
                placed.find(|placed| takes(&placed.item)).map(|placed| placed.frame.font.clone())
            }
        })
    }

    /// Whether an item of any screen shows the entry `name` of `[images]`.
    pub fn shows_image(&self, name: &str) -> bool {
        let mut placed = self.screens.iter().flat_map(|screen| match &screen.content {
            Some(Content::Items(items)) => items.placed.as_slice(),
            _ => &[],
        });
        placed.any(|placed| placed.item.shows_image(name))
    }
}

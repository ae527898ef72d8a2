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
mod writing;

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
    /// False switches all shaping and mirroring off.
    pub is_shaped: bool,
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

/// A field on a screen.
pub(crate) struct FieldUse<'a> {
    pub field: &'a Field,
    pub font: Rc<Font>,
    /// `None` for one in `lines`.
    pub frame: Option<&'a Frame>,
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
        let is_shaped = root.get("shaping").unwrap_or(true);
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
            is_shaped,
            fonts,
            phrases,
            decimal,
        }
    }

    /// The fields that list `phrase` in their `strings`.
    pub fn fields_with(&self, phrase: &Phrase) -> Vec<FieldUse<'_>> {
        let mut uses = Vec::new();
        for content in self.screens.iter().filter_map(|screen| screen.content.as_ref()) {
            let items: Vec<_> = match content {
                Content::Lines(lines) => {
                    lines.items().map(|item| (item, &lines.font, None)).collect()
                }
                Content::Items(items) => {
                    let placed = items.placed.iter().flat_map(Placed::with_parts);
                    placed.map(|it| (&*it.item, &it.frame.font, Some(&it.frame))).collect()
                }
            };
            for (item, font, frame) in items {
                if let Item::Field(field) = item
                    && field.phrases.iter().any(|taken| std::ptr::eq(&**taken, phrase))
                {
                    uses.push(FieldUse { field, font: font.clone(), frame });
                }
            }
        }
        uses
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

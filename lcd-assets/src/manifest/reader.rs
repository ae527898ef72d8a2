//! What a table may refer to while it is read.

use std::rc::Rc;

use lcd_input::{Spanned, Table};
use lcd_target::Optimize;
use lcd_typeset::{Font, Fonts};

use super::language::{Languages, Translated};
use super::menu::Menus;
use super::phrase::Phrases;

/// The parts of a manifest that the others depend on.
pub(super) struct Reader<'a> {
    pub languages: &'a Languages,
    pub fonts: &'a Fonts,
    pub phrases: &'a Phrases,
    pub menus: &'a Menus,
    /// The sign of the fields that say `decimal = true`.
    pub decimal: Option<Translated<Spanned<char>>>,
    /// The most dots that anything can take across.
    pub most_width: i32,
    /// The same downwards.
    pub most_height: i32,
    pub usual_optimize: Optimize,
}

impl Reader<'_> {
    /// Reads each `[KEY.NAME]` table, and reports the keys that `read` did not ask for.
    pub fn each<T>(
        &self,
        tables: &[(&Spanned<String>, Table<'_>)],
        read: fn(&Self, &Spanned<String>, &Table<'_>) -> T,
    ) -> Vec<T> {
        let mut definitions = Vec::new();
        for (name, table) in tables {
            definitions.push(read(self, name, table));
            table.finish();
        }
        definitions
    }

    pub fn optimize(&self, table: &Table<'_>) -> Optimize {
        table.get("optimize").unwrap_or(self.usual_optimize)
    }

    /// The `font` of a table, or else `inherited`. `None` if its error has been reported.
    pub fn font_or(&self, table: &Table<'_>, inherited: Option<Rc<Font>>) -> Option<Rc<Font>> {
        match table.value("font") {
            Some(_) => self.fonts.get(table.cx, &table.get("font")?),
            None => inherited,
        }
    }

    /// The `font` of a table, or else the built-in one.
    pub fn font(&self, table: &Table<'_>) -> Option<Rc<Font>> {
        self.font_or(table, Some(self.fonts.default_font()))
    }
}

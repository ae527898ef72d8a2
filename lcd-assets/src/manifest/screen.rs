//! `[screens.NAME]` and `[transitions.NAME]`.

use lcd_input::{Diagnostic, Spanned, Table};
use lcd_target::Optimize;

use super::item::{Item, Items, Placed};
use super::lines::Lines;
use super::reader::Reader;

pub(crate) struct Screen {
    pub name: Spanned<String>,
    /// `None` if its error has been reported.
    pub content: Option<Content>,
    pub optimize: Optimize,
}

/// The two ways to put items on a screen.
pub(crate) enum Content {
    /// Each at a dot of its own.
    Items(Items),
    /// In rows of cells.
    Lines(Lines),
}

impl Screen {
    pub(super) fn read(reader: &Reader<'_>, name: &Spanned<String>, table: &Table<'_>) -> Self {
        let optimize = reader.optimize(table);
        let content = match table.value("lines") {
            Some(lines) => Lines::read(reader, lines, table).map(Content::Lines),
            None => Items::read(reader, name, table).map(Content::Items),
        };
        Self { name: name.clone(), content, optimize }
    }

    /// Those in its overlays too.
    pub fn items(&self) -> Vec<&Item> {
        match &self.content {
            Some(Content::Items(items)) => {
                items.placed.iter().flat_map(Placed::with_parts).map(|it| &*it.item).collect()
            }
            Some(Content::Lines(lines)) => lines.items().collect(),
            None => Vec::new(),
        }
    }
}

impl Items {
    fn read(reader: &Reader<'_>, name: &Spanned<String>, table: &Table<'_>) -> Option<Self> {
        let (cx, font) = (table.cx, reader.font(table));
        let Some(list) = table.value("items") else {
            // An unknown key is likely a misspelling of `items` or `lines`, and has its own error.
            if !table.has_unknown_keys() {
                let error = Diagnostic::error("this screen shows nothing").at(&name.place, "");
                cx.report(
                    error.help("add `items = [...]` for dots, or `lines = [...]` for text mode"),
                );
            }
            return None;
        };
        Placed::read_list(reader, cx, list, font)
    }
}

/// From one screen to another, writing only what differs.
pub(crate) struct Transition {
    pub name: Spanned<String>,
    /// `None` if its error has been reported.
    pub from: Option<Spanned<String>>,
    pub to: Option<Spanned<String>>,
    pub optimize: Optimize,
}

impl Transition {
    pub(super) fn read(reader: &Reader<'_>, name: &Spanned<String>, table: &Table<'_>) -> Self {
        let [from, to] = ["from", "to"].map(|key| table.require(key, "\"SCREEN\""));
        Self { name: name.clone(), from, to, optimize: reader.optimize(table) }
    }
}

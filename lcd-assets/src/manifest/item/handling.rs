//! The keys with which firmware gets hold of an item, to show, invert or move it.

use lcd_input::{Diagnostic, Spanned, Table};

use super::Item;

#[derive(Clone, Default)]
pub(crate) struct Handling {
    /// A changing item's own, or the `name` of a static one.
    pub name: Option<Spanned<String>>,
    /// At first.
    pub is_hidden: bool,
    pub moves: bool,
}

impl Handling {
    /// With no key typed.
    pub fn of(item: &Item) -> Self {
        Self {
            name: item.name().cloned(),
            is_hidden: matches!(item, Item::Overlay(_)),
            moves: false,
        }
    }

    /// `item` is `None` if its error has been reported.
    pub(super) fn read(table: &Table<'_>, item: Option<&Item>) -> Self {
        let usual = item.map(Self::of).unwrap_or_default();
        let is_fixed = matches!(item, Some(Item::Overlay(_) | Item::Menu(_) | Item::List(_)));
        let handling = Self {
            name: usual.name.or_else(|| table.get("name")),
            is_hidden: table.get("hidden").unwrap_or(usual.is_hidden),
            moves: !is_fixed && table.get("moves").unwrap_or(false),
        };
        let needs_name =
            item.is_some() && !table.has("name") && (handling.is_hidden || handling.moves);
        if let Some(place) =
            table.last_of(&["hidden", "moves"]).filter(|_| needs_name && handling.name.is_none())
        {
            let error = Diagnostic::error("firmware cannot reach an item that has no name");
            table.cx.report(error.at(place, "").help("add `name = \"...\"`"));
        }
        handling
    }
}

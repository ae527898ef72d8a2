//! Rectangles that hold more than the manifest's own dots: overlays and canvases.

use lcd_input::{Diagnostic, Spanned};

use super::{Item, Placed};
use crate::manifest::frame::ItemTable;

/// A blank rectangle with items of its own, which hides what is under it.
pub(crate) struct Overlay {
    pub name: Spanned<String>,
    pub has_border: bool,
    /// Their positions count from the glass's top left, as those of all items do.
    pub items: Vec<Placed>,
}

/// `{ overlay = NAME, at = [x, y], size = [width, height], items = [...] }`
pub(super) fn overlay(keys: &ItemTable<'_>) -> Option<Placed> {
    let (table, cx) = (keys.table, keys.table.cx);
    let (name, frame) = (table.get("overlay"), keys.sized_frame("size"));
    let has_border = table.get("border").unwrap_or(true);
    let font = keys.reader.font_or(table, keys.screen_font.clone());
    let [left, top] = frame.as_ref().map_or([0, 0], |frame| frame.at.value);
    let example = format!("[{{ text = \"OK\", at = [{}, {}] }}]", left + 2, top + 9);
    let list = table.require_value("items", &example);
    let items = list.and_then(|list| Placed::read_list(keys.reader, cx, list, font))?.placed;
    for Placed { item, frame, handling } in &items {
        let (title, help) = match **item {
            Item::Overlay(_) => {
                ("an overlay cannot hold another", "put this one after the outer one")
            }
            _ if handling.moves => {
                ("an item of an overlay cannot move", "put it after the overlay")
            }
            _ => continue,
        };
        cx.report(Diagnostic::error(title).at(&frame.at.place, "").help(help));
    }
    Some(Placed::new(Item::Overlay(Overlay { name: name?, has_border, items }), frame?))
}

/// `{ canvas = NAME, at = [x, y], size = [width, height] }`
pub(super) fn canvas(keys: &ItemTable<'_>) -> Option<Placed> {
    let (name, frame) = (keys.table.get("canvas"), keys.sized_frame("size"));
    Some(Placed::new(Item::Canvas(name?), frame?))
}

//! Lines and boxes.

use lcd_input::{Diagnostic, FromValue, Spanned};

use super::{Item, Placed};
use crate::manifest::frame::ItemTable;

/// A box, whose size is its frame's.
#[derive(Clone, Copy)]
pub(crate) struct Rectangle {
    pub is_filled: bool,
    /// Of its corners.
    pub radius: i32,
}

/// `{ line = [[x, y], [x, y], ...] }`
pub(super) fn line(keys: &ItemTable<'_>) -> Option<Placed> {
    let typed = keys.table.value("line")?;
    let points = Vec::<Spanned<[u16; 2]>>::from_value(typed).unwrap_or_default();
    let frame = keys.frame_at(points.first().cloned());
    if points.len() < 2 {
        let error = Diagnostic::error("a line takes two or more points").at(&typed.place, "");
        let help = "write each as `[x, y]` from 0 up: `line = [[0, 10], [63, 10]]`";
        keys.table.cx.report(error.help(help));
        return None;
    }
    Some(Placed::new(Item::Line(points), frame?))
}

/// `{ box = [width, height], at = [x, y] }`
pub(super) fn rectangle(keys: &ItemTable<'_>) -> Option<Placed> {
    let frame = keys.sized_frame("box");
    let is_filled = keys.table.get("fill").unwrap_or(false);
    let size = frame.as_ref().map(|frame| frame.size());
    let most = size.map_or(i32::MAX, |[width, height]| (width.min(height) - 1) / 2);
    let radius = keys.table.get_in("radius", 0..=most).map_or(0, |radius| radius.value);
    Some(Placed::new(Item::Box(Rectangle { is_filled, radius }), frame?))
}

//! Lines and boxes.

use lcd_input::{Diagnostic, FromValue, Spanned, Table, ValueKind};

use super::{Item, Placed};
use crate::manifest::frame::ItemTable;

/// Straight pieces through two or more points.
pub(crate) struct Line {
    pub points: Vec<Spanned<[u16; 2]>>,
    /// One dot in so many is drawn.
    pub dot_spacing: u8,
}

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
    let dot_spacing = dot_spacing(keys.table);
    if points.len() < 2 {
        let error = Diagnostic::error("a line takes two or more points").at(&typed.place, "");
        let help = "write each as `[x, y]` from 0 up: `line = [[0, 10], [63, 10]]`";
        keys.table.cx.report(error.help(help));
        return None;
    }
    Some(Placed::new(Item::Line(Line { points, dot_spacing }), frame?))
}

/// `dotted`: `true` for every other dot, or one dot in so many.
pub(super) fn dot_spacing(table: &Table<'_>) -> u8 {
    match table.value("dotted").map(|typed| &typed.value) {
        Some(ValueKind::Integer(_)) => {
            table.get_in("dotted", 1..=u8::MAX).map_or(1, |typed| typed.value)
        }
        _ => 1 + u8::from(table.get("dotted").unwrap_or(false)),
    }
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

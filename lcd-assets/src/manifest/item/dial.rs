//! Needles, and the circles, arcs and ticks of their dials. The `at` of each is its centre.

use lcd_input::{Diagnostic, Spanned, Table};

use super::shape::dot_spacing;
use super::{Item, Placed, whole_sample};
use crate::manifest::frame::ItemTable;

/// More than any glass has room for.
const MAX_RADIUS: u16 = 4096;
const MAX_TICKS: u16 = 361;

/// From one direction to another, in degrees counter-clockwise from the right.
#[derive(Clone, Copy)]
pub(crate) struct Angles {
    pub from: f64,
    pub to: f64,
}

#[derive(Clone)]
pub(crate) struct Needle {
    pub name: Spanned<String>,
    pub length: u16,
    /// For the values 0 and `max`.
    pub angles: Angles,
    pub max: u16,
    /// The value that previews show.
    pub sample: Option<Spanned<String>>,
}

/// A circle, or a part of one.
#[derive(Clone, Copy)]
pub(crate) struct Arc {
    pub radius: u16,
    pub angles: Angles,
    pub is_filled: bool,
    /// One dot in so many is drawn.
    pub dot_spacing: u8,
}

/// Evenly spaced strokes that point at the centre. The first and the last lie at the `angles`.
#[derive(Clone, Copy)]
pub(crate) struct Ticks {
    pub count: u16,
    /// Of their outer ends.
    pub radius: u16,
    pub length: u16,
    pub angles: Angles,
}

/// `{ needle = NAME, at = [x, y], length = N, angles = [from, to], max = N }`
pub(super) fn needle(keys: &ItemTable<'_>) -> Option<Placed> {
    let table = keys.table;
    let (name, frame) = (table.get("needle"), keys.frame());
    let (length, angles) = (required(table, "length", MAX_RADIUS), angles(table));
    let (max, sample) = (table.get_in("max", 1..=u16::MAX), whole_sample(table));
    let max = max.map_or(100, |max| max.value);
    let needle = Needle { name: name?, length: length?, angles: angles?, max, sample };
    Some(Placed::new(Item::Needle(needle), frame?))
}

/// `{ circle = RADIUS, at = [x, y] }`
pub(super) fn circle(keys: &ItemTable<'_>) -> Option<Placed> {
    round(keys, "circle", Some(Angles { from: 0.0, to: 360.0 }))
}

/// `{ arc = RADIUS, at = [x, y], angles = [from, to] }`
pub(super) fn arc(keys: &ItemTable<'_>) -> Option<Placed> {
    round(keys, "arc", angles(keys.table))
}

fn round(keys: &ItemTable<'_>, key: &'static str, angles: Option<Angles>) -> Option<Placed> {
    let table = keys.table;
    let (radius, frame) = (required(table, key, MAX_RADIUS), keys.frame());
    let (is_filled, dot_spacing) = (table.get("fill").unwrap_or(false), dot_spacing(table));
    if let Some(place) = table.last_of(&["fill", "dotted"]).filter(|_| is_filled && dot_spacing > 1)
    {
        let error = Diagnostic::error("a filled shape cannot be dotted").at(place, "");
        table.cx.report(error.help("remove `fill` or `dotted`"));
    }
    Some(Placed::new(
        Item::Arc(Arc { radius: radius?, angles: angles?, is_filled, dot_spacing }),
        frame?,
    ))
}

/// `{ ticks = COUNT, at = [x, y], radius = N, length = N, angles = [from, to] }`
pub(super) fn ticks(keys: &ItemTable<'_>) -> Option<Placed> {
    let table = keys.table;
    let (count, frame) = (required(table, "ticks", MAX_TICKS), keys.frame());
    let (radius, angles) = (required(table, "radius", MAX_RADIUS), angles(table));
    let most = radius.unwrap_or(MAX_RADIUS);
    let length = table.get_in("length", 1..=most).map_or(most.min(3), |length| length.value);
    let ticks = Ticks { count: count?, radius: radius?, length, angles: angles? };
    Some(Placed::new(Item::Ticks(ticks), frame?))
}

fn required(table: &Table<'_>, key: &'static str, most: u16) -> Option<u16> {
    table.require_value(key, "20")?;
    table.get_in(key, 1..=most).map(|number| number.value)
}

fn angles(table: &Table<'_>) -> Option<Angles> {
    let typed: Spanned<[f64; 2]> = table.require("angles", "[180, 0]")?;
    let [from, to] = typed.value;
    if from.abs() <= 720.0 && (to - from).abs() <= 360.0 && from != to {
        return Some(Angles { from, to });
    }
    let error =
        Diagnostic::error("these angles do not span a part of one turn").at(&typed.place, "");
    let help = "write two that are up to 360 apart, in degrees counter-clockwise from the right: `[180, 0]`";
    table.cx.ok(Err(error.help(help)))
}

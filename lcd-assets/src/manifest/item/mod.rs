//! The things that a screen can show. Each is defined once, for dots and cells alike.
//!
//! A screen's `items` give each a [`Frame`]. Its `lines` name it in a placeholder instead.

mod bar;
mod choice;
mod field;
mod number;
mod shape;

use std::rc::Rc;

use lcd_input::{Diagnostic, FromValue, Spanned, Table, Value, nearest};
use lcd_typeset::Font;

pub(crate) use self::bar::Bar;
pub(crate) use self::choice::{Choice, Label, Options};
pub(super) use self::field::FieldValues;
pub(crate) use self::field::{Characters, Field};
pub(crate) use self::number::Number;
pub(crate) use self::shape::Rectangle;
use super::frame::{Frame, ItemTable};
use super::language::Translated;
use super::reader::Reader;

/// Of one kind on one screen. It is far more than a glass has room for.
pub(super) const MAX_ITEMS: usize = 1024;

/// What is shown, without its place.
pub(crate) enum Item {
    Text(Translated<Spanned<String>>),
    /// One of the manifest's `[images]`, or in cells one of the screen's `pictures`.
    Image(Spanned<String>),
    /// Straight pieces through two or more points.
    Line(Vec<Spanned<[u16; 2]>>),
    Box(Rectangle),
    Field(Field),
    Bar(Bar),
    Choice(Choice),
    Number(Number),
}

impl Item {
    /// The names of the pictures that it may show.
    pub fn images(&self) -> &[Spanned<String>] {
        match self {
            Self::Image(name) => std::slice::from_ref(name),
            Self::Choice(Choice { options: Options::Images(names), .. }) => names,
            _ => &[],
        }
    }

    /// Whether its dots differ between languages. A field's do not: it has the glyphs of all.
    pub fn has_translated_text(&self) -> bool {
        match self {
            Self::Text(text) => text.is_translated(),
            Self::Choice(Choice { options: Options::Texts(labels), .. }) => labels.is_translated(),
            _ => false,
        }
    }
}

/// An item on a screen of dots.
pub(crate) struct Placed {
    pub item: Rc<Item>,
    pub frame: Frame,
}

type Read = fn(&ItemTable<'_>) -> Option<Placed>;

/// The key that says what one of a screen's `items` is, and how the rest of it is read.
const KINDS: [(&str, Read); 7] = [
    ("text", text),
    ("image", image),
    ("line", shape::line),
    ("box", shape::rectangle),
    ("field", field::placed),
    ("bar", bar::placed),
    ("choice", choice::placed),
];

impl Placed {
    /// The padding of static text, which sets inverted letters off from the ground's edge.
    pub const TEXT_PADDING: i32 = 1;

    pub fn new(item: Item, frame: Frame) -> Self {
        Self { item: Rc::new(item), frame }
    }

    pub(super) fn read(
        reader: &Reader<'_>,
        table: &Table<'_>,
        screen_font: Option<Rc<Font>>,
    ) -> Option<Self> {
        let kinds: Vec<_> = KINDS.iter().filter(|(key, _)| table.has(key)).collect();
        let [(_, read)] = kinds[..] else {
            table.cx.report(unclear_kind(table, kinds.iter().map(|(key, _)| *key).collect()));
            return None;
        };
        let errors = table.cx.error_count();
        let placed = read(&ItemTable { reader, table, screen_font });
        table.finish();
        placed.filter(|_| table.cx.error_count() == errors)
    }
}

fn text(keys: &ItemTable<'_>) -> Option<Placed> {
    let (typed, frame) = (keys.table.value("text")?, keys.paragraph_frame(Placed::TEXT_PADDING));
    let text = keys.reader.languages.translated(keys.table.cx, typed)?;
    Some(Placed::new(Item::Text(text), frame?))
}

fn image(keys: &ItemTable<'_>) -> Option<Placed> {
    let (name, frame) = (keys.table.get("image"), keys.picture_frame());
    Some(Placed::new(Item::Image(name?), frame?))
}

/// An item's `sample` as a step would give it: a text, or anything else as it was typed.
fn sample(table: &Table<'_>) -> Option<Spanned<String>> {
    let typed: &Value = table.value("sample")?;
    let text = String::from_value(typed).unwrap_or_else(|_| typed.place.text().to_owned());
    Some(typed.place.with(text))
}

fn unclear_kind(table: &Table<'_>, found: Vec<&str>) -> Diagnostic {
    if let [first, second, ..] = found[..] {
        return Diagnostic::error(format!("this item has both `{first}` and `{second}`"))
            .at(table.place, "")
            .help("make it two items, each in its own `{ ... }`");
    }
    let kinds = || KINDS.iter().map(|(key, _)| *key);
    let misspelt = table.entries().iter().find_map(|(key, _)| {
        if ["rect", "rectangle", "frame"].contains(&key.value.as_str()) {
            return Some((&key.place, "box"));
        }
        Some((&key.place, nearest(&key.value, kinds()).filter(|_| key.value != "font")?))
    });
    let error = Diagnostic::error("this item does not say what it is");
    match misspelt {
        _ if table.has("animation") => error.at(table.place, "").help(
            "an animation is no item: give its own table an `at`, and send it after the screen",
        ),
        Some((place, kind)) => error.at(place, "").help(format!("did you mean `{kind}`?")),
        None => {
            let kinds: Vec<_> = kinds().map(|kind| format!("`{kind}`")).collect();
            error.at(table.place, "").help(format!("give it one of the keys {}", kinds.join(", ")))
        }
    }
}

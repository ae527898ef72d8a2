//! The things that a screen can show. Each is defined once, for dots and cells alike.
//!
//! A screen's `items` give each a [`Frame`]. Its `lines` name it in a placeholder instead.

mod bar;
mod chart;
mod choice;
mod dial;
mod field;
mod format;
mod handling;
mod number;
mod overlay;
mod rows;
mod shape;

use std::rc::Rc;

use lcd_input::{Context, Diagnostic, FromValue, Spanned, Table, Value, ValueKind, nearest};
use lcd_typeset::Font;

pub(crate) use self::bar::Bar;
pub(crate) use self::chart::Chart;
pub(crate) use self::choice::{Choice, Label, Options};
pub(crate) use self::dial::{Angles, Arc, Needle, Ticks};
pub(super) use self::field::FieldValues;
pub(crate) use self::field::{Characters, Field};
pub(super) use self::format::DecimalSign;
pub(crate) use self::handling::Handling;
pub(crate) use self::number::Number;
pub(crate) use self::overlay::Overlay;
pub(crate) use self::rows::{Button, ButtonFace, List, MenuItem, RowStyle};
pub(crate) use self::shape::{Line, Rectangle};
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
    Line(Line),
    Box(Rectangle),
    Arc(Arc),
    Ticks(Ticks),
    Field(Field),
    Bar(Bar),
    Choice(Choice),
    Number(Number),
    Chart(Chart),
    Needle(Needle),
    /// A rectangle that firmware draws on, by its name.
    Canvas(Spanned<String>),
    Overlay(Overlay),
    Menu(MenuItem),
    List(List),
    Button(Button),
}

impl Item {
    /// Its name, if it changes at run time.
    pub fn name(&self) -> Option<&Spanned<String>> {
        match self {
            Self::Text(_)
            | Self::Image(_)
            | Self::Line(_)
            | Self::Box(_)
            | Self::Arc(_)
            | Self::Ticks(_) => None,
            Self::Field(Field { name, .. })
            | Self::Bar(Bar { name, .. })
            | Self::Choice(Choice { name, .. })
            | Self::Number(Number { name, .. })
            | Self::Chart(Chart { name, .. })
            | Self::Needle(Needle { name, .. })
            | Self::Overlay(Overlay { name, .. })
            | Self::Menu(MenuItem { name, .. })
            | Self::List(List { name, .. })
            | Self::Button(Button { name, .. })
            | Self::Canvas(name) => Some(name),
        }
    }

    /// Whether it may show the entry `name` of `[images]`.
    pub fn shows_image(&self, name: &str) -> bool {
        match self {
            Self::Image(shown) | Self::Button(Button { face: ButtonFace::Icon(shown), .. }) => {
                shown.value == name
            }
            Self::Choice(Choice { options: Options::Images(names), .. }) => {
                names.iter().any(|shown| shown.value == name)
            }
            Self::Overlay(overlay) => {
                overlay.items.iter().any(|placed| placed.item.shows_image(name))
            }
            _ => false,
        }
    }

    /// Whether its dots differ between languages. A field has the glyphs of all.
    pub fn has_translated_text(&self) -> bool {
        match self {
            Self::Text(text) | Self::Button(Button { face: ButtonFace::Label(text), .. }) => {
                text.is_translated()
            }
            Self::Menu(item) => item.is_translated,
            Self::Choice(Choice { options: Options::Texts(labels), .. }) => labels.is_translated(),
            Self::Field(field) => field.format.is_translated(),
            Self::Overlay(overlay) => {
                overlay.items.iter().any(|placed| placed.item.has_translated_text())
            }
            _ => false,
        }
    }
}

/// An item on a screen of dots.
pub(crate) struct Placed {
    pub item: Rc<Item>,
    pub frame: Frame,
    pub handling: Handling,
}

/// A list of `items`.
pub(crate) struct Items {
    /// In the order in which they are drawn.
    pub placed: Vec<Placed>,
    /// Whether none was left out for an error. The rest are drawn anyway, to find their mistakes.
    pub is_whole: bool,
}

type Read = fn(&ItemTable<'_>) -> Option<Placed>;

/// The key that says what one of a screen's `items` is, and how the rest of it is read.
const KINDS: [(&str, Read); 17] = [
    ("text", text),
    ("image", image),
    ("line", shape::line),
    ("box", shape::rectangle),
    ("field", field::placed),
    ("bar", bar::placed),
    ("choice", choice::placed),
    ("chart", chart::placed),
    ("needle", dial::needle),
    ("circle", dial::circle),
    ("arc", dial::arc),
    ("ticks", dial::ticks),
    ("canvas", overlay::canvas),
    ("overlay", overlay::overlay),
    ("menu", rows::menu),
    ("list", rows::list),
    ("button", rows::button),
];

impl Placed {
    /// The padding of static text, which sets inverted letters off from the ground's edge.
    pub const TEXT_PADDING: i32 = 1;

    pub fn new(item: Item, frame: Frame) -> Self {
        Self::shared(Rc::new(item), frame)
    }

    pub fn shared(item: Rc<Item>, frame: Frame) -> Self {
        Self { handling: Handling::of(&item), item, frame }
    }

    /// Itself, and then the items in it.
    pub fn with_parts(&self) -> impl Iterator<Item = &Self> {
        let parts = match &*self.item {
            Item::Overlay(overlay) => overlay.items.as_slice(),
            _ => &[],
        };
        [self].into_iter().chain(parts)
    }

    /// Whether a right-to-left language mirrors it, or anything in it.
    pub fn follows_flow(&self) -> bool {
        self.with_parts().any(|Self { item, frame, .. }| match **item {
            Item::Menu(_) | Item::List(_) => true,
            Item::Text(_) | Item::Field(_) | Item::Choice(_) => {
                frame.align.is_none() && frame.width.is_some()
            }
            _ => false,
        })
    }

    /// `font` is for those that name none.
    pub(super) fn read_list(
        reader: &Reader<'_>,
        cx: &Context,
        list: &Value,
        font: Option<Rc<Font>>,
    ) -> Option<Items> {
        let values = match &list.value {
            ValueKind::Array(values) if values.len() <= MAX_ITEMS => values,
            _ => return cx.ok(Err(list.expected(&format!("a list of up to {MAX_ITEMS} items")))),
        };
        let read = |value| Self::read(reader, &Table::new(cx, value)?, font.clone());
        let placed: Vec<_> = values.iter().filter_map(read).collect();
        Some(Items { is_whole: placed.len() == values.len(), placed })
    }

    fn read(reader: &Reader<'_>, table: &Table<'_>, screen_font: Option<Rc<Font>>) -> Option<Self> {
        let kinds: Vec<_> = KINDS.iter().filter(|(key, _)| table.has(key)).collect();
        let [(_, read)] = kinds[..] else {
            table.cx.report(unclear_kind(table, kinds.iter().map(|(key, _)| *key).collect()));
            return None;
        };
        let errors = table.cx.error_count();
        let placed = read(&ItemTable { reader, table, screen_font });
        let handling = Handling::read(table, placed.as_ref().map(|placed| &*placed.item));
        table.finish();
        Some(Self { handling, ..placed.filter(|_| table.cx.error_count() == errors)? })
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

/// The same for an item that takes a whole number, which TOML has several ways to write.
fn whole_sample(table: &Table<'_>) -> Option<Spanned<String>> {
    match table.value("sample")? {
        Value { value: ValueKind::Integer(number), place } => Some(place.with(number.to_string())),
        _ => sample(table),
    }
}

fn unclear_kind(table: &Table<'_>, found: Vec<&str>) -> Diagnostic {
    if found == ["text", "button"] || found == ["image", "button"] {
        let error =
            Diagnostic::error(format!("a button has no `{}`", found[0])).at(table.place, "");
        return error.help("use `label` for a text, and `icon` for one of the `[images]`");
    }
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
        let is_usual = ["font", "at", "chars"].contains(&key.value.as_str());
        Some((&key.place, nearest(&key.value, kinds()).filter(|_| !is_usual)?))
    });
    let error = Diagnostic::error("this item does not say what it is");
    match misspelt {
        _ if table.has("animation") => error.at(table.place, "").help(
            "an animation is no item: give its own table an `at`, and send it after the screen",
        ),
        _ if table.has("images") || table.has("options") => error
            .at(table.place, "")
            .help("for one that shows these by turns, add `choice = \"...\"`"),
        Some((place, kind)) => error.at(place, "").help(format!("did you mean `{kind}`?")),
        None => {
            let kinds: Vec<_> = kinds().map(|kind| format!("`{kind}`")).collect();
            error.at(table.place, "").help(format!("give it one of the keys {}", kinds.join(", ")))
        }
    }
}

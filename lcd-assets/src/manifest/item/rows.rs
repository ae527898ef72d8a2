//! Menus and lists on a screen, and buttons.

use std::rc::Rc;

use lcd_input::{Context, Diagnostic, Spanned, Table};

use super::{Item, Placed};
use crate::manifest::frame::{Frame, ItemTable};
use crate::manifest::language::Translated;
use crate::manifest::menu::{Menu, Words};
use crate::manifest::reader::Reader;

const USUAL_PADDING: i32 = 2;

/// How rows are laid out in dots. Their font and padding are their frame's.
#[derive(Clone)]
pub(crate) struct RowStyle {
    /// `None` is two more than the font's.
    pub height: Option<Spanned<i32>>,
    pub has_scroll_bar: bool,
}

impl RowStyle {
    /// Of rows in a screen's `lines`.
    pub const IN_LINES: Self = Self { height: None, has_scroll_bar: false };
}

pub(crate) struct MenuItem {
    /// As it was typed on the screen.
    pub name: Spanned<String>,
    pub menu: Rc<Menu>,
    pub style: RowStyle,
    /// Whether it shows its menu's title, if there is one. `None` is where there are three lines.
    pub shows_title: Option<bool>,
    /// Whether its texts or its decimal sign differ between languages.
    pub is_translated: bool,
}

impl MenuItem {
    /// As a screen's `lines` have it.
    pub(in crate::manifest) fn new(
        reader: &Reader<'_>,
        cx: &Context,
        name: Spanned<String>,
    ) -> Option<Self> {
        let menu = reader.menus.get(cx, &name)?;
        let is_translated =
            menu.is_translated || reader.decimal.as_ref().is_some_and(Translated::is_translated);
        Some(Self { name, menu, style: RowStyle::IN_LINES, shows_title: None, is_translated })
    }

    /// Whether the first of so many `lines` is for the title.
    pub fn has_title(&self, lines: usize) -> bool {
        self.menu.title.is_some() && self.shows_title.unwrap_or(lines > 2)
    }
}

/// Rows that are known only at run time.
pub(crate) struct List {
    pub name: Spanned<String>,
    /// What it shows beside printable ASCII, or beside its font's `chars`.
    pub characters: Option<Spanned<String>>,
    pub wraps: bool,
    /// The rows that previews show.
    pub sample: Vec<String>,
    pub style: RowStyle,
}

pub(crate) struct Button {
    pub name: Spanned<String>,
    pub face: ButtonFace,
    /// Of its corners.
    pub radius: i32,
}

/// What is in the middle of a button.
pub(crate) enum ButtonFace {
    Label(Words),
    /// One of the manifest's `[images]`.
    Icon(Spanned<String>),
}

impl List {
    /// `lists.NAME`
    pub fn declared(name: &Spanned<String>, table: &Table<'_>) -> Self {
        let usual = || (1..=12).map(|number| format!("Row {number}")).collect();
        Self {
            name: name.clone(),
            characters: table.get("chars"),
            wraps: table.get("wrap").unwrap_or(false),
            sample: table.get("sample").unwrap_or_else(usual),
            style: RowStyle::IN_LINES,
        }
    }
}

/// `{ menu = NAME, at = [x, y], size = [width, height] }`
pub(super) fn menu(keys: &ItemTable<'_>) -> Option<Placed> {
    let table = keys.table;
    let (name, (frame, style), shows_title) = (table.get("menu"), layout(keys), table.get("title"));
    let item = MenuItem::new(keys.reader, table.cx, name?)?;
    let shows_title = Some(shows_title.unwrap_or(true));
    Some(Placed::new(Item::Menu(MenuItem { style, shows_title, ..item }), frame?))
}

/// `{ list = NAME, at = [x, y], size = [width, height] }`
pub(super) fn list(keys: &ItemTable<'_>) -> Option<Placed> {
    // After an error in the name, the other keys are still checked.
    let name = keys.table.get("list").unwrap_or_else(|| keys.table.place.with(String::new()));
    let (frame, style) = layout(keys);
    Some(Placed::new(Item::List(List { style, ..List::declared(&name, keys.table) }), frame?))
}

fn layout(keys: &ItemTable<'_>) -> (Option<Frame>, RowStyle) {
    let (table, frame) = (keys.table, lettered_frame(keys));
    let padding = table.get_in("padding", 0..=255).map_or(USUAL_PADDING, |typed| typed.value);
    let height = table.get_in("row_height", 1..=keys.reader.most_height);
    let style = RowStyle { height, has_scroll_bar: table.get("scrollbar").unwrap_or(true) };
    (frame.map(|frame| Frame { padding, ..frame }), style)
}

fn lettered_frame(keys: &ItemTable<'_>) -> Option<Frame> {
    let (frame, font) =
        (keys.sized_frame("size"), keys.reader.font_or(keys.table, keys.screen_font.clone()));
    let is_shaped = keys.is_shaped();
    Some(Frame { font: font?, is_shaped, ..frame? })
}

/// `{ button = NAME, at = [x, y], size = [width, height], label = TEXT }`, or the same with `icon`.
pub(super) fn button(keys: &ItemTable<'_>) -> Option<Placed> {
    let (table, cx) = (keys.table, keys.table.cx);
    let (name, frame) = (table.get("button"), lettered_frame(keys));
    let most = frame
        .as_ref()
        .map(Frame::size)
        .map_or(i32::MAX, |[width, height]| (width.min(height) - 1) / 2);
    let radius = table.get_in("radius", 0..=most).map_or(0, |radius| radius.value);
    let face = match (table.value("label"), table.value("icon")) {
        (Some(label), None) => ButtonFace::Label(keys.reader.languages.translated(cx, label)?),
        (None, Some(_)) => ButtonFace::Icon(table.get("icon")?),
        _ => {
            let error =
                Diagnostic::error("a button has either a `label` or an `icon`").at(table.place, "");
            return cx.ok(Err(
                error.help("write `label = \"Start\"`, or name one of the `[images]` with `icon`")
            ));
        }
    };
    Some(Placed::new(Item::Button(Button { name: name?, face, radius }), frame?))
}

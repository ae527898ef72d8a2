//! One of several texts or pictures, chosen at run time.

use lcd_input::{Context, Diagnostic, FromValue, Place, Spanned, Table, Value, ValueKind};

use super::{Item, Placed, sample};
use crate::manifest::frame::ItemTable;
use crate::manifest::language::{Languages, Translated};

/// So that all the programs can be found with 24 bits, even if each fills a large glass.
const MAX_OPTIONS: usize = 256;
const EXAMPLE: &str = r#"["Off", "On"]"#;

pub(crate) struct Choice {
    pub name: Spanned<String>,
    pub options: Options,
    /// The option that previews show.
    pub sample: Option<Spanned<String>>,
}

pub(crate) enum Options {
    /// As many in each language.
    Texts(Translated<Vec<Label>>),
    /// Names of `[images]`. An empty one shows nothing.
    Images(Vec<Spanned<String>>),
}

/// The text of an option.
#[derive(Clone)]
pub(crate) struct Label {
    pub text: Spanned<String>,
    /// Whether this option is inverted even if its choice is not.
    pub is_inverted: bool,
}

impl Label {
    fn plain(text: Spanned<String>) -> Self {
        Self { text, is_inverted: false }
    }
}

impl Choice {
    /// `choices.NAME`
    pub fn declared(
        languages: &Languages,
        name: &Spanned<String>,
        table: &Table<'_>,
    ) -> Option<Self> {
        let (list, sample) = (table.require_value("options", EXAMPLE), sample(table));
        let (list, cx) = (list?, table.cx);
        let texts = languages.translated_list(cx, list)?;
        let count = texts.all()[0].len();
        if texts.all().iter().any(|texts| texts.len() != count) {
            let error = Diagnostic::error("the languages differ in their number of options");
            return cx.ok(Err(error.at(&list.place, "").help("translate each option")));
        }
        cx.ok(check_count(count, &list.place))?;
        let labels = texts.map(|texts| texts.into_iter().map(Label::plain).collect());
        Some(Self { name: name.clone(), options: Options::Texts(labels), sample })
    }
}

/// `{ choice = NAME, at = [x, y], options = [...] }`, or the same with `images`.
pub(super) fn placed(keys: &ItemTable<'_>) -> Option<Placed> {
    let (table, cx) = (keys.table, keys.table.cx);
    let name = table.get("choice");
    let (frame, options) = if table.has("images") {
        let names = each_option(table, "images", |value| cx.ok(Spanned::from_value(value)));
        (keys.picture_frame(), names.map(Options::Images))
    } else {
        let frame = keys.paragraph_frame(0);
        let labels = each_option(table, "options", |value| label(cx, keys.reader.languages, value));
        (frame, labels.map(Translated::list_of).map(Options::Texts))
    };
    let choice = Choice { name: name?, options: options?, sample: None };
    Some(Placed::new(Item::Choice(choice), frame?))
}

/// Reads every option in the list under `key`.
fn each_option<T>(
    table: &Table<'_>,
    key: &'static str,
    read: impl Fn(&Value) -> Option<T>,
) -> Option<Vec<T>> {
    let list = table.require_value(key, EXAMPLE)?;
    let ValueKind::Array(values) = &list.value else {
        return table.cx.ok(Err(list.expected("a list in square brackets")));
    };
    table.cx.ok(check_count(values.len(), &list.place))?;
    let options: Vec<_> = values.iter().map(read).collect();
    options.into_iter().collect()
}

fn check_count(count: usize, list: &Place) -> Result<(), Diagnostic> {
    if (1..=MAX_OPTIONS).contains(&count) {
        return Ok(());
    }
    let error = Diagnostic::error(format!("this choice has {count} options")).at(list, "");
    Err(error.help(format!("list 1 to {MAX_OPTIONS}")))
}

/// A text, its translations, or `{ text = ..., invert = true }`.
fn label(cx: &Context, languages: &Languages, value: &Value) -> Option<Translated<Label>> {
    let is_table = matches!(value.value, ValueKind::Table(_));
    let table = is_table.then(|| Table::new(cx, value)).flatten();
    let Some(table) = table.filter(|table| table.has("text")) else {
        return Some(languages.translated(cx, value)?.map(Label::plain));
    };
    let text = languages.translated(cx, table.value("text")?);
    let is_inverted = table.get("invert").unwrap_or(false);
    table.finish();
    Some(text?.map(|text| Label { text, is_inverted }))
}

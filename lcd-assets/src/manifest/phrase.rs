//! `[strings]`: texts that firmware uses at run time.

use std::rc::Rc;

use lcd_input::{Context, Diagnostic, FromValue, Spanned, Table, Value, ValueKind, suggest};
use lcd_typeset::{Font, Fonts, normalise};

use super::language::{Languages, Translated};

/// One entry of `[strings]`.
#[derive(Clone)]
pub(crate) struct Phrase {
    pub name: Spanned<String>,
    pub text: Translated<Spanned<String>>,
    /// The font that firmware draws it with itself.
    pub font: Option<Rc<Font>>,
    /// The most that it may take: dots, or cells on a module that has no dots.
    pub width: Option<Spanned<u16>>,
}

impl Phrase {
    /// In any language.
    pub fn most_characters(&self) -> usize {
        self.text.all().iter().map(|text| normalise(&text.value).chars().count()).max().unwrap_or(0)
    }
}

#[derive(Default)]
pub(crate) struct Phrases {
    pub all: Vec<Rc<Phrase>>,
    /// Those that had an error too.
    names: Vec<String>,
}

impl Phrases {
    pub(super) fn read(table: &Table<'_>, languages: &Languages, fonts: &Fonts) -> Self {
        let read = |(name, value): &(Spanned<String>, Value)| {
            phrase(table.cx, name, value, languages, fonts)
        };
        Self {
            all: table.entries().iter().filter_map(read).map(Rc::new).collect(),
            names: table.entries().iter().map(|(name, _)| name.value.clone()).collect(),
        }
    }

    /// Those that the key `strings` of a field names. `true` names all.
    pub(super) fn named_in(&self, field: &Table<'_>) -> Vec<Rc<Phrase>> {
        let Some(typed) = field.value("strings") else { return Vec::new() };
        if let ValueKind::Boolean(takes_all) = typed.value {
            return if takes_all { self.all.clone() } else { Vec::new() };
        }
        let find = |typed| {
            let name = field.cx.ok(Spanned::<String>::from_value(typed))?;
            if !self.names.contains(&name.value) {
                let error = Diagnostic::error(format!("`[strings]` has no `{}`", name.value));
                field.cx.report(
                    error
                        .at(&name.place, "")
                        .help(suggest(&name.value, self.names.iter().map(String::as_str))),
                );
            }
            self.all.iter().find(|phrase| phrase.name.value == name.value).cloned()
        };
        typed.one_or_many().iter().filter_map(find).collect()
    }
}

/// A text, its translations, or `{ text = ..., font = ..., width = ... }`.
fn phrase(
    cx: &Context,
    name: &Spanned<String>,
    value: &Value,
    languages: &Languages,
    fonts: &Fonts,
) -> Option<Phrase> {
    let name = name.clone();
    let table = matches!(value.value, ValueKind::Table(_)).then(|| Table::new(cx, value)).flatten();
    let Some(table) =
        table.filter(|table| ["text", "font", "width"].iter().any(|key| table.has(key)))
    else {
        return Some(Phrase {
            name,
            text: languages.translated(cx, value)?,
            font: None,
            width: None,
        });
    };
    let errors = cx.error_count();
    let text =
        table.require_value("text", "\"Too hot\"").and_then(|text| languages.translated(cx, text));
    let font = table.get("font").and_then(|name| fonts.get(cx, &name));
    let width = table.get_in("width", 1..=u16::MAX);
    let is_whole = cx.error_count() == errors && font.is_some() == table.has("font");
    table.finish();
    is_whole.then_some(Phrase { name, text: text?, font, width })
}

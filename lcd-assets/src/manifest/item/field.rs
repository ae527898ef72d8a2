//! A text or number that is given at run time.

use std::rc::Rc;

use lcd_input::{Diagnostic, Spanned, Table, ValueKind};

use super::format::Format;
use super::{Item, Placed, sample};
use crate::manifest::frame::ItemTable;
use crate::manifest::language::Translated;
use crate::manifest::phrase::Phrase;
use crate::manifest::reader::Reader;
use crate::style::{Clock, Overflow};

#[derive(Clone)]
pub(crate) struct Field {
    pub name: Spanned<String>,
    /// The most characters in a value. The runtime counts them with a byte.
    pub length: u8,
    /// A number with fewer digits before its point gets leading zeros.
    pub least_digits: u8,
    pub characters: Characters,
    /// The `[strings]` that it has to be able to show.
    pub phrases: Vec<Rc<Phrase>>,
    pub format: Format,
    pub overflow: Overflow,
    /// The value that previews show.
    pub sample: Option<Spanned<String>>,
}

impl Field {
    /// The first of its keys that a constant cannot serve.
    pub fn state_key(&self) -> Option<&'static str> {
        let keys = [
            ("unit", self.format.unit.is_some()),
            ("clock", self.format.clock.is_some()),
            ("overflow", self.overflow != Overflow::Refuse),
        ];
        keys.into_iter().find(|&(_, is_typed)| is_typed).map(|(key, _)| key)
    }
}

/// The characters that a field can show.
#[derive(Clone, Default)]
pub(crate) enum Characters {
    /// Those of its font or ROM.
    #[default]
    Usual,
    /// `chars` in a screen's `items`.
    Only(Spanned<String>),
    /// `chars` in a screen's `fields`, which adds to the usual ones.
    Also(Translated<Spanned<String>>),
}

/// `{ field = NAME, length = N, at = [x, y] }`
pub(super) fn placed(keys: &ItemTable<'_>) -> Option<Placed> {
    let table = keys.table;
    let (name, overflow) = (table.get("field"), overflow(table));
    let frame =
        if overflow == Some(Overflow::Wrap) { keys.paragraph_frame(0) } else { keys.line_frame(0) };
    let (format, phrases) = (Format::read(keys.reader, table), keys.reader.phrases.named_in(table));
    let length = length(table, format.clock, &phrases);
    let least_digits = table.get_in("digits", 1..=length.unwrap_or(u8::MAX));
    let least_digits = least_digits.map_or(1, |digits| digits.value);
    let characters = table.get("chars").map_or(Characters::Usual, Characters::Only);
    let sample = match table.value("sample").map(|typed| &typed.value) {
        Some(ValueKind::Integer(_) | ValueKind::Float(_)) => sample(table),
        _ => table.get("sample"),
    };
    let field = Field {
        name: name?,
        length: length?,
        least_digits,
        characters,
        phrases,
        format,
        overflow: overflow?,
        sample,
    };
    Some(Placed::new(Item::Field(field), frame?))
}

/// `length`, or else that of the clock or the longest of `phrases`.
fn length(table: &Table<'_>, clock: Option<Clock>, phrases: &[Rc<Phrase>]) -> Option<u8> {
    let longest =
        phrases.iter().map(|phrase| phrase.most_characters().clamp(1, u8::MAX.into()) as u8).max();
    let usual = clock.map(Clock::length).or(longest);
    // A `clock` or `strings` with an error of its own might have given one.
    let has_failed = (table.has("clock") || table.has("strings")) && table.cx.error_count() > 0;
    if table.value("length").is_none() && (usual.is_some() || has_failed) {
        return usual;
    }
    table.require_value("length", "5")?;
    table.get_in("length", clock.map_or(1, Clock::length)..=u8::MAX).map(|length| length.value)
}

fn overflow(table: &Table<'_>) -> Option<Overflow> {
    let Some(typed) = table.value("overflow") else { return Some(Overflow::Refuse) };
    let overflow = table.get("overflow")?;
    let needed = match overflow {
        Overflow::Refuse => [].as_slice(),
        Overflow::Wrap => &["width", "height"],
        _ => &["width"],
    };
    for key in needed.iter().filter(|key| !table.has(key)) {
        let error =
            Diagnostic::error(format!("this needs the field's `{key}`")).at(&typed.place, "");
        table.cx.report(error.help(format!("add `{key} = ...`, in dots")));
    }
    Some(overflow)
}

/// What `fields.NAME` says of a field in a line. Its placeholder says the rest.
#[derive(Clone, Default)]
pub(crate) struct FieldValues {
    characters: Characters,
    phrases: Vec<Rc<Phrase>>,
    format: Format,
    sample: Option<Spanned<String>>,
}

impl FieldValues {
    pub fn read(reader: &Reader<'_>, table: &Table<'_>) -> Self {
        for (key, format) in [("length", "5"), ("align", ">5"), ("digits", "05"), ("at", "5")] {
            let Some(value) = table.value_if_present(key) else { continue };
            let error = Diagnostic::error(format!("a field in `lines` has no `{key}`"));
            let help =
                format!("say it in the line, with a placeholder such as `{{name:{format}}}`");
            table.cx.report(error.at(&value.place, "").help(help));
        }
        let format = Format::read(reader, table);
        if let Some(unit) = &format.unit {
            let error =
                Diagnostic::error("a field in `lines` has no `unit`").at(&unit.all()[0].place, "");
            table.cx.report(error.help("write the unit in the line, after the placeholder"));
        }
        let chars =
            table.value("chars").and_then(|chars| reader.languages.translated(table.cx, chars));
        Self {
            characters: chars.map_or(Characters::Usual, Characters::Also),
            phrases: reader.phrases.named_in(table),
            format,
            sample: sample(table),
        }
    }

    pub fn clock(&self) -> Option<Clock> {
        self.format.clock
    }

    pub fn field(self, name: Spanned<String>, length: u8, least_digits: u8) -> Field {
        let Self { characters, phrases, format, sample } = self;
        Field {
            name,
            length,
            least_digits,
            characters,
            phrases,
            format,
            overflow: Overflow::Refuse,
            sample,
        }
    }
}

//! A text or number that is given at run time.

use lcd_input::{Diagnostic, Spanned, Table, ValueKind};

use super::{Item, Placed, sample};
use crate::manifest::frame::ItemTable;
use crate::manifest::language::{Languages, Translated};

pub(crate) struct Field {
    pub name: Spanned<String>,
    /// The most characters in a value. The runtime counts them with a byte.
    pub length: u8,
    /// A number with fewer digits before its point gets leading zeros.
    pub least_digits: u8,
    pub characters: Characters,
    /// The value that previews show.
    pub sample: Option<Spanned<String>>,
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
    let (name, frame) = (table.get("field"), keys.line_frame(0));
    let length =
        table.require_value("length", "5").and_then(|_| table.get_in("length", 1..=u8::MAX));
    let length = length.map(|length| length.value);
    let least_digits = table.get_in("digits", 1..=length.unwrap_or(u8::MAX));
    let least_digits = least_digits.map_or(1, |digits| digits.value);
    let characters = table.get("chars").map_or(Characters::Usual, Characters::Only);
    let sample = match table.value("sample").map(|typed| &typed.value) {
        Some(ValueKind::Integer(_) | ValueKind::Float(_)) => sample(table),
        _ => table.get("sample"),
    };
    let field = Field { name: name?, length: length?, least_digits, characters, sample };
    Some(Placed::new(Item::Field(field), frame?))
}

/// What `fields.NAME` says of a field in a line. Its placeholder says the rest.
#[derive(Clone, Default)]
pub(crate) struct FieldValues {
    characters: Characters,
    sample: Option<Spanned<String>>,
}

impl FieldValues {
    pub fn read(languages: &Languages, table: &Table<'_>) -> Self {
        for (key, format) in [("length", "5"), ("align", ">5"), ("digits", "05"), ("at", "5")] {
            let Some(value) = table.value_if_present(key) else { continue };
            let error = Diagnostic::error(format!("a field in `lines` has no `{key}`"));
            let help =
                format!("say it in the line, with a placeholder such as `{{name:{format}}}`");
            table.cx.report(error.at(&value.place, "").help(help));
        }
        let chars = table.value("chars").and_then(|chars| languages.translated(table.cx, chars));
        Self {
            characters: chars.map_or(Characters::Usual, Characters::Also),
            sample: sample(table),
        }
    }

    pub fn field(self, name: Spanned<String>, length: u8, least_digits: u8) -> Field {
        Field { name, length, least_digits, characters: self.characters, sample: self.sample }
    }
}

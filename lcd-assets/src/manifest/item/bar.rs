//! A bar whose length shows a number.

use lcd_input::{Diagnostic, FromValue, Spanned, Table, Value, ValueKind};
use lcd_typeset::normalise;

use super::{Item, Placed, sample};
use crate::manifest::frame::ItemTable;
use crate::style::Direction;

pub(crate) struct Bar {
    pub name: Spanned<String>,
    /// The value at which it is full. `None` is its length in dots.
    pub max: Option<u16>,
    pub direction: Direction,
    /// The value that previews show.
    pub sample: Option<Spanned<String>>,
    /// In cells: the character of a full one.
    pub full: Option<Spanned<char>>,
    /// In cells: the character of an empty one.
    pub empty: Option<Spanned<char>>,
}

impl Bar {
    fn read(name: Spanned<String>, table: &Table<'_>) -> Self {
        let direction = table.get("direction").unwrap_or_default();
        let max = table.get_in("max", 1..=u16::MAX).map(|max| max.value);
        // TOML has several ways to write a whole number, and a step has one.
        let sample = match table.value("sample") {
            Some(Value { value: ValueKind::Integer(number), place }) => {
                Some(place.with(number.to_string()))
            }
            _ => sample(table),
        };
        Self { name, max, direction, sample, full: None, empty: None }
    }

    /// `bars.NAME`
    pub fn declared(name: &Spanned<String>, table: &Table<'_>) -> Self {
        let bar = Self::read(name.clone(), table);
        let character = |key| table.cx.ok(one_character(table.value(key)?));
        Self { full: character("full"), empty: character("empty"), ..bar }
    }
}

/// `{ bar = NAME, at = [x, y], size = [width, height] }`
pub(super) fn placed(keys: &ItemTable<'_>) -> Option<Placed> {
    // After an error in the name, the other keys are still checked.
    let name = keys.table.get("bar").unwrap_or_else(|| keys.table.place.with(String::new()));
    let frame = keys.sized_frame("size");
    Some(Placed::new(Item::Bar(Bar::read(name, keys.table)), frame?))
}

fn one_character(value: &Value) -> Result<Spanned<char>, Diagnostic> {
    match normalise(&String::from_value(value)?).parse() {
        Ok(character) => Ok(value.place.with(character)),
        Err(_) => Err(Diagnostic::error("expected one character")
            .at(&value.place, "")
            .help("write the character of one cell, such as \"■\" or \"·\"")),
    }
}

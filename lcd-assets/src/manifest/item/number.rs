//! A number in digits that are two rows of cells high.

use lcd_input::{Spanned, Table};

use super::sample;

/// More than the widest row holds.
const MAX_DIGITS: u8 = 32;

pub(crate) struct Number {
    pub name: Spanned<String>,
    /// In digits.
    pub length: u8,
    /// A number with fewer digits gets leading zeros.
    pub least_digits: u8,
    /// The value that previews show.
    pub sample: Option<Spanned<String>>,
}

impl Number {
    /// `numbers.NAME`
    pub fn declared(name: &Spanned<String>, table: &Table<'_>) -> Option<Self> {
        let length =
            table.require_value("length", "4").and_then(|_| table.get_in("length", 1..=MAX_DIGITS));
        let length = length.map(|length| length.value);
        let least_digits = table.get_in("digits", 1..=length.unwrap_or(MAX_DIGITS));
        let least_digits = least_digits.map_or(1, |digits| digits.value);
        let sample = sample(table);
        Some(Self { name: name.clone(), length: length?, least_digits, sample })
    }
}

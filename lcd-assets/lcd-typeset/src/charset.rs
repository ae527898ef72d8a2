//! Characters, as a manifest spells them.

use lcd_input::{Diagnostic, FromValue, Spanned, Value, ValueKind};
use unicode_normalization::UnicodeNormalization;

/// Text in the form in which glyphs are looked up: NFC, without the invisible selectors that follow pasted emoji.
pub fn normalise(text: &str) -> String {
    if text.is_ascii() {
        return text.to_owned();
    }
    text.chars().filter(|character| !matches!(character, '\u{FE0E}' | '\u{FE0F}')).nfc().collect()
}

/// A character for a message: `` `ü` (U+00FC) ``.
pub fn describe(character: char) -> String {
    let number = format!("U+{:04X}", u32::from(character));
    let is_invisible = character.escape_debug().len() > 2 || character.is_control();
    if is_invisible { number } else { format!("`{character}` ({number})") }
}

/// Reads one character, or its number as `U+00FC` or `0xFC`.
pub fn code_point(text: &str) -> Option<char> {
    match ["U+", "u+", "0x", "0X"].iter().find_map(|prefix| text.trim().strip_prefix(prefix)) {
        Some(digits) => char::from_u32(u32::from_str_radix(digits, 16).ok()?),
        None => normalise(text).parse().ok(),
    }
}

/// One character: itself, `"U+00FC"` or a number.
pub(super) struct Character(pub char);

impl Character {
    pub fn from_text(text: &Spanned<String>) -> Result<char, Diagnostic> {
        code_point(&text.value).ok_or_else(|| {
            Diagnostic::error("this is not one character")
                .at(&text.place, "")
                .help("write the character itself, or its code point such as \"U+00FC\"")
        })
    }
}

impl FromValue for Character {
    fn from_value(value: &Value) -> Result<Self, Diagnostic> {
        let text = match value.value {
            ValueKind::Integer(number) => {
                Spanned { value: format!("U+{number:X}"), place: value.place.clone() }
            }
            _ => Spanned::from_value(value)?,
        };
        Self::from_text(&text).map(Self)
    }
}

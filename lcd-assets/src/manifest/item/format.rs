//! How a field spells its value.

use lcd_input::{Diagnostic, FromValue, Spanned, Table, Value, ValueKind};
use lcd_runtime::format::live::ClockFormat;

use super::bar::one_character;
use crate::manifest::language::Translated;
use crate::manifest::reader::Reader;
use crate::style::Clock;

#[derive(Clone, Default)]
pub(crate) struct Format {
    /// What is shown for a point.
    pub decimal: Option<Translated<Spanned<char>>>,
    /// What follows the value.
    pub unit: Option<Translated<Spanned<String>>>,
    /// If it takes seconds.
    pub clock: Option<Clock>,
}

impl Format {
    pub(super) fn read(reader: &Reader<'_>, table: &Table<'_>) -> Self {
        let cx = table.cx;
        let decimal = table.value("decimal").and_then(|typed| match typed.value {
            ValueKind::Boolean(false) => None,
            ValueKind::Boolean(true) => cx.ok(reader.decimal.clone().ok_or_else(|| {
                Diagnostic::error("the manifest has no `decimal` for this field to take")
                    .at(&typed.place, "")
                    .help("add `decimal = \",\"` at the top, or write the sign here")
            })),
            _ => reader.languages.translated(cx, typed).map(DecimalSign::all),
        });
        let unit = table.value("unit").and_then(|typed| reader.languages.translated(cx, typed));
        for key in ["digits", "strings"].into_iter().filter(|_| table.has("clock")) {
            let Some(typed) = table.value_if_present(key) else { continue };
            let error = Diagnostic::error(format!("a clock has no `{key}`")).at(&typed.place, "");
            cx.report(
                error.help("remove it; a clock takes seconds, and spells them as `clock` says"),
            );
        }
        Self { decimal, unit, clock: table.get("clock") }
    }

    pub fn is_translated(&self) -> bool {
        self.decimal.as_ref().is_some_and(Translated::is_translated)
            || self.unit.as_ref().is_some_and(Translated::is_translated)
    }
}

/// The value of a `decimal` in one language.
pub(crate) struct DecimalSign(Spanned<char>);

impl DecimalSign {
    pub fn all(signs: Translated<Self>) -> Translated<Spanned<char>> {
        signs.map(|Self(sign)| sign)
    }
}

impl FromValue for DecimalSign {
    fn from_value(value: &Value) -> Result<Self, Diagnostic> {
        one_character(value).map(Self).map_err(|_| value.expected("one character, such as \",\""))
    }
}

impl FromValue for Clock {
    fn from_value(value: &Value) -> Result<Self, Diagnostic> {
        let typed = String::from_value(value)?;
        let (first, rest) = typed.split_once(':').unwrap_or_default();
        let made_of = |letter| (1..=6).contains(&first.len()) && first.chars().all(|c| c == letter);
        let format = match rest {
            "ss" if made_of('m') => ClockFormat::MinutesSeconds,
            "mm" if made_of('h') => ClockFormat::HoursMinutes,
            "mm:ss" if made_of('h') => ClockFormat::HoursMinutesSeconds,
            _ => {
                return Err(Diagnostic::error("this is no clock format")
                    .at(&value.place, "")
                    .help("use \"mm:ss\", \"hh:mm\" or \"hh:mm:ss\"; with one first letter there is no leading zero"));
            }
        };
        Ok(Self { format, first_digits: first.len() as u8 })
    }
}

//! A TOML document in which every key and value remembers where it was typed.

use std::ops::Range;
use std::sync::Arc;

use toml::de::{DeTable, DeValue};

use crate::context::Context;
use crate::diagnostic::Diagnostic;
use crate::source::{Place, Source, Spanned};

/// Later syntax errors mostly follow from the first ones.
const MAX_SYNTAX_ERRORS: usize = 5;

/// A TOML value and where it was typed.
pub type Value = Spanned<ValueKind>;

/// What a [`Value`] holds.
#[derive(Clone, Debug)]
pub enum ValueKind {
    /// Text in quotes.
    String(String),
    /// A whole number.
    Integer(i64),
    /// A number with a point or an exponent.
    Float(f64),
    /// `true` or `false`.
    Boolean(bool),
    /// A date or a time, which nothing takes.
    Datetime,
    /// A list.
    Array(Vec<Value>),
    /// In the order of the file.
    Table(Vec<(Spanned<String>, Value)>),
}

impl Value {
    /// Parses a whole file into a table.
    pub fn parse(cx: &Context, source: &Arc<Source>) -> Option<Self> {
        cx.ok(super::size::check(source))?;
        let (table, mut errors) = DeTable::parse_recoverable(&source.text);
        if errors.is_empty() {
            return cx.ok(convert(source, 0..0, &DeValue::Table(table.into_inner())));
        }
        let place = |error: &toml::de::Error| source.place(error.span().unwrap_or(0..0));
        errors.truncate(MAX_SYNTAX_ERRORS);
        errors.dedup_by_key(|error| place(error).line());
        for error in &errors {
            cx.report(syntax_error(error.message(), &place(error)));
        }
        None
    }

    /// What kind of value this is, for a message.
    pub fn describe(&self) -> &'static str {
        match self.value {
            ValueKind::String(_) => "text",
            ValueKind::Integer(_) => "a whole number",
            ValueKind::Float(_) => "a fraction",
            ValueKind::Boolean(_) => "true or false",
            ValueKind::Datetime => "a date",
            ValueKind::Array(_) => "a list",
            ValueKind::Table(_) => "a table",
        }
    }

    /// The error for a value that should have been `wanted`, such as "a list".
    pub fn expected(&self, wanted: &str) -> Diagnostic {
        // A number as a datasheet prints it: "5V", "12px", "1/64".
        let number = match &self.value {
            ValueKind::String(text) if wanted.ends_with("number") => {
                let text = text.strip_prefix("1/").unwrap_or(text);
                let digits = text.trim_end_matches(|c: char| c.is_alphabetic() || c == ' ');
                let fits = |number: &f64| number.fract() == 0.0 || !wanted.contains("whole");
                digits.parse().ok().filter(fits)
            }
            _ => None,
        };
        Diagnostic::error(format!("expected {wanted}"))
            .at(&self.place, format!("this is {}", self.describe()))
            .help(match number {
                Some(number) => format!("write the number alone, such as `{number}`"),
                None => format!("write {wanted} here"),
            })
    }

    /// The items of a list, or else the value itself as the only item.
    pub fn one_or_many(&self) -> &[Value] {
        match &self.value {
            ValueKind::Array(items) => items,
            _ => std::slice::from_ref(self),
        }
    }
}

fn syntax_error(message: &str, place: &Place) -> Diagnostic {
    let line = place.source.text.lines().nth(place.line() - 1).unwrap_or_default();
    let is_repeated = message.contains("duplicate key");
    let help = if is_repeated && line.trim_start().starts_with("[module]") {
        "write one `[module]` table, with `extends = \"NAME\"` in place of `module = \"NAME\"`"
    } else if is_repeated {
        "remove or rename one of the two"
    } else if message.contains("missing comma") {
        "end the item before this one with a comma"
    } else if line.contains('\\') {
        r"put a Windows path or other text with backslashes in single quotes: 'art\logo.png'"
    } else if line.contains(['“', '”', '‘', '’']) {
        "use straight quotes (\") around text, not typographic ones"
    } else if line.starts_with("```") {
        "remove the Markdown fence that was copied along with the text"
    } else if line.contains('\u{A0}') {
        "this line holds a no-break space; type a plain space instead"
    } else {
        "TOML takes `key = value` lines under `[table]` headings, with text in quotes"
    };
    Diagnostic::error("this is not valid TOML").at(place, message).help(help)
}

fn convert(source: &Arc<Source>, span: Range<usize>, value: &DeValue) -> Result<Value, Diagnostic> {
    let place = source.place(span);
    let too_large =
        || Diagnostic::error("this number is too large").at(&place, "").help("use a smaller one");
    let child = |value: &toml::Spanned<DeValue>| convert(source, value.span(), value.get_ref());
    let value = match value {
        DeValue::String(text) => ValueKind::String(text.to_string()),
        DeValue::Integer(digits) => ValueKind::Integer(
            i64::from_str_radix(digits.as_str(), digits.radix()).map_err(|_| too_large())?,
        ),
        DeValue::Float(digits) => {
            ValueKind::Float(digits.as_str().parse().map_err(|_| too_large())?)
        }
        DeValue::Boolean(value) => ValueKind::Boolean(*value),
        DeValue::Datetime(_) => ValueKind::Datetime,
        DeValue::Array(items) => {
            ValueKind::Array(items.iter().map(child).collect::<Result<_, _>>()?)
        }
        DeValue::Table(table) => {
            let mut entries = Vec::new();
            for (key, value) in table {
                let place = source.place(key.span());
                entries.push((Spanned { value: key.get_ref().to_string(), place }, child(value)?));
            }
            entries.sort_by_key(|(key, _)| key.place.span.start);
            ValueKind::Table(entries)
        }
    };
    Ok(Spanned { value, place })
}

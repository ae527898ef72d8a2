//! From TOML values to Rust types.

use super::{Value, ValueKind};
use crate::diagnostic::Diagnostic;
use crate::source::Spanned;
use crate::suggest::suggest;

/// A type that a TOML value can be read as.
pub trait FromValue: Sized {
    /// The error points at the value, and says what to write instead.
    fn from_value(value: &Value) -> Result<Self, Diagnostic>;
}

impl<T: FromValue> FromValue for Spanned<T> {
    fn from_value(value: &Value) -> Result<Self, Diagnostic> {
        Ok(Spanned { value: T::from_value(value)?, place: value.place.clone() })
    }
}

impl FromValue for String {
    fn from_value(value: &Value) -> Result<Self, Diagnostic> {
        match &value.value {
            ValueKind::String(text) => Ok(text.clone()),
            _ => Err(value.expected("text in quotes")),
        }
    }
}

impl FromValue for bool {
    fn from_value(value: &Value) -> Result<Self, Diagnostic> {
        match value.value {
            ValueKind::Boolean(value) => Ok(value),
            _ => Err(value.expected("`true` or `false`")),
        }
    }
}

impl FromValue for f64 {
    fn from_value(value: &Value) -> Result<Self, Diagnostic> {
        match value.value {
            ValueKind::Float(number) if number.is_finite() => Ok(number),
            ValueKind::Integer(number) => Ok(number as f64),
            _ => Err(value.expected("a finite number")),
        }
    }
}

macro_rules! integers {
    ($($integer:ty),*) => {$(
        impl FromValue for $integer {
            fn from_value(value: &Value) -> Result<Self, Diagnostic> {
                let ValueKind::Integer(number) = value.value else {
                    return Err(value.expected("a whole number"));
                };
                Self::try_from(number).map_err(|_| {
                    let bound = if number < 0 {
                        format!("at least {}", Self::MIN)
                    } else {
                        format!("far smaller; nothing here goes above {}", Self::MAX)
                    };
                    Diagnostic::error(format!("{number} is out of range"))
                        .at(&value.place, "")
                        .help(format!("use a number that is {bound}"))
                })
            }
        }
    )*};
}

integers!(u8, u16, u32, i16, i32, i64);

impl<T: FromValue> FromValue for Vec<T> {
    fn from_value(value: &Value) -> Result<Self, Diagnostic> {
        match &value.value {
            ValueKind::Array(items) => items.iter().map(T::from_value).collect(),
            _ => Err(value.expected("a list in square brackets")),
        }
    }
}

impl<T: FromValue> FromValue for [T; 2] {
    fn from_value(value: &Value) -> Result<Self, Diagnostic> {
        match &value.value {
            ValueKind::Array(items) if items.len() == 2 => {
                Ok([T::from_value(&items[0])?, T::from_value(&items[1])?])
            }
            _ => Err(value.expected("a pair such as `[8, 16]`")),
        }
    }
}

/// Lets an enum be read from one of some words, in any letter case and with `_` for `-`:
/// `keywords!(Optimize { "size" => Size, "speed" => Speed })`.
#[macro_export]
macro_rules! keywords {
    ($type:ty { $($word:literal => $variant:ident),+ $(,)? }) => {
        impl $crate::FromValue for $type {
            fn from_value(
                value: &$crate::Value,
            ) -> Result<Self, $crate::Diagnostic> {
                value.keyword(&[$(($word, Self::$variant)),+])
            }
        }
    };
}

impl Value {
    /// The meaning of whichever of `words` this value is.
    pub fn keyword<T: Clone>(&self, words: &[(&str, T)]) -> Result<T, Diagnostic> {
        let names = || words.iter().map(|&(word, _)| word);
        let ValueKind::String(typed) = &self.value else {
            let quoted: Vec<_> = names().map(|word| format!("\"{word}\"")).collect();
            return Err(self.expected(&quoted.join(" or ")));
        };
        let plain = typed.trim().replace('_', "-");
        let found = words.iter().find(|(word, _)| word.eq_ignore_ascii_case(&plain));
        found.map(|(_, meaning)| meaning.clone()).ok_or_else(|| {
            Diagnostic::error(format!("`{typed}` is not one of the choices"))
                .at(&self.place, "")
                .help(suggest(typed, names()))
        })
    }
}

//! The manifest's `languages`, and values that differ between them.

use lcd_input::{Context, Diagnostic, FromValue, Spanned, Table, Value, ValueKind, suggest};

use crate::name::variant_name;

/// Every screen is compiled once for each.
const MAX_LANGUAGES: usize = 64;

/// The languages of a project, in the manifest's order. Most projects declare none.
#[derive(Debug, Default)]
pub(crate) struct Languages {
    codes: Vec<Spanned<String>>,
}

/// One of the [`Languages`]. The default is the first, which is also that of a project with none.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Language(usize);

impl Language {
    /// The one with this index in the manifest's list.
    pub fn at(index: usize) -> Self {
        Self(index)
    }
}

/// A value that is the same in all languages, or given for each.
#[derive(Clone, Debug)]
pub(crate) struct Translated<T>(Vec<T>);

impl<T> Translated<T> {
    /// The same in all languages.
    pub fn same(value: T) -> Self {
        Self(vec![value])
    }

    pub fn map<U>(self, change: impl FnMut(T) -> U) -> Translated<U> {
        Translated(self.0.into_iter().map(change).collect())
    }

    /// A value that is the same in all languages counts as that of the first.
    pub fn map_each<U>(&self, mut change: impl FnMut(Language, &T) -> U) -> Translated<U> {
        Translated(
            self.0.iter().enumerate().map(|(index, it)| change(Language(index), it)).collect(),
        )
    }

    /// A failure in one language does not keep the others from being checked.
    pub fn try_map<U>(&self, change: impl FnMut(&T) -> Option<U>) -> Option<Translated<U>> {
        let changed: Vec<_> = self.0.iter().map(change).collect();
        changed.into_iter().collect::<Option<_>>().map(Translated)
    }

    pub fn get(&self, language: Language) -> &T {
        self.0.get(language.0).unwrap_or(&self.0[0])
    }

    pub fn is_translated(&self) -> bool {
        self.0.len() > 1
    }

    /// Each value that was typed.
    pub fn all(&self) -> &[T] {
        &self.0
    }
}

impl<T: Clone> Translated<Vec<T>> {
    /// A list for each language, from items that are translated one by one.
    pub fn list_of(items: Vec<Translated<T>>) -> Self {
        let languages = items.iter().map(|item| item.0.len()).max().unwrap_or(1);
        let list = |index| items.iter().map(|item| item.get(Language(index)).clone()).collect();
        Self((0..languages).map(list).collect())
    }
}

impl Languages {
    pub fn read(root: &Table<'_>) -> Self {
        let mut codes: Vec<Spanned<String>> = Vec::new();
        for code in root.get::<Vec<Spanned<String>>>("languages").unwrap_or_default() {
            let is_plain = |c: char| c.is_ascii_alphanumeric() || c == '-' || c == '_';
            let variant = variant_name(&code.value);
            let (title, help) = if !code.value.starts_with(|c: char| c.is_ascii_alphabetic())
                || !code.value.chars().all(is_plain)
                || variant == "Self"
            {
                ("this is not a language code", "use a code such as `en`, `de` or `pt-BR`".into())
            } else if codes.iter().any(|known| variant_name(&known.value) == variant) {
                ("this language is listed twice", "remove one".into())
            } else if codes.len() == MAX_LANGUAGES {
                ("too many languages", format!("list at most {MAX_LANGUAGES}"))
            } else {
                codes.push(code);
                continue;
            };
            root.cx.report(Diagnostic::error(title).at(&code.place, "").help(help));
        }
        Self { codes }
    }

    pub fn codes(&self) -> &[Spanned<String>] {
        &self.codes
    }

    /// `None` in a project that lists no languages.
    pub fn code(&self, language: Language) -> Option<&str> {
        self.codes.get(language.0).map(|code| code.value.as_str())
    }

    /// Reads a `T`, or a table with a `T` for each language.
    pub fn translated<T: FromValue>(&self, cx: &Context, value: &Value) -> Option<Translated<T>> {
        let ValueKind::Table(entries) = &value.value else {
            return cx.ok(T::from_value(value)).map(|value| Translated(vec![value]));
        };
        if self.codes.is_empty() {
            let keys: Vec<_> = entries.iter().map(|(key, _)| format!("{:?}", key.value)).collect();
            cx.report(
                Diagnostic::error("this is translated, but the manifest lists no languages")
                    .at(&value.place, "")
                    .help(format!("add `languages = [{}]` at the top", keys.join(", "))),
            );
            return None;
        }
        let errors = cx.error_count();
        let mut found = vec![None; self.codes.len()];
        for (key, value) in entries {
            let variant = variant_name(&key.value);
            match self.codes.iter().position(|code| variant_name(&code.value) == variant) {
                Some(index) if found[index].is_none() => found[index] = Some(value),
                Some(_) => cx.report(
                    Diagnostic::error("this language is given twice")
                        .at(&key.place, "")
                        .help("remove one"),
                ),
                None => cx.report(
                    Diagnostic::error(format!("`{}` is not in `languages`", key.value))
                        .at(&key.place, "")
                        .help(self.other_code(&key.value, entries)),
                ),
            }
        }
        // A misspelt code explains a missing one.
        let is_spelt_right = cx.error_count() == errors;
        let values = self.codes.iter().zip(found).map(|(code, found)| {
            if found.is_none() && is_spelt_right {
                cx.report(
                    Diagnostic::error(format!("the translation for `{}` is missing", code.value))
                        .at(&value.place, "")
                        .help(format!("add `{} = ...`", code.value)),
                );
            }
            cx.ok(T::from_value(found?))
        });
        let values: Vec<_> = values.collect();
        values.into_iter().collect::<Option<_>>().map(Translated)
    }

    /// Help for the unknown code `typed` among `entries`, which cannot hold a language twice.
    fn other_code(&self, typed: &str, entries: &[(Spanned<String>, Value)]) -> String {
        let is_given = |code: &str| {
            entries.iter().any(|(key, _)| variant_name(&key.value) == variant_name(code))
        };
        let codes = self.codes.iter().map(|code| code.value.as_str());
        let missing: Vec<_> = codes.filter(|code| !is_given(code)).collect();
        if missing.is_empty() {
            return format!("add `{typed:?}` to `languages`, or remove this translation");
        }
        suggest(typed, missing)
    }

    /// Reads a list of texts, which is translated as a whole or text by text.
    pub fn translated_list(
        &self,
        cx: &Context,
        value: &Value,
    ) -> Option<Translated<Vec<Spanned<String>>>> {
        let ValueKind::Array(texts) = &value.value else { return self.translated(cx, value) };
        let texts: Vec<_> = texts.iter().map(|text| self.translated(cx, text)).collect();
        texts.into_iter().collect::<Option<_>>().map(Translated::list_of)
    }

    /// Makes something for every language if `is_translated`, else for the first alone.
    /// A failure in one language does not keep the others from being checked.
    pub fn each<T>(
        &self,
        is_translated: bool,
        make: impl FnMut(Language) -> Option<T>,
    ) -> Option<Vec<T>> {
        let count = if is_translated { self.codes.len().max(1) } else { 1 };
        let made: Vec<_> = (0..count).map(Language).map(make).collect();
        made.into_iter().collect()
    }
}

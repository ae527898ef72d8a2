//! The characters that a font's table asks for.

use std::collections::BTreeSet;
use std::ops::RangeInclusive;

use lcd_input::{Diagnostic, FromValue, Spanned, Table, Value, Warning};

use crate::charset::{code_point, normalise};
use crate::font::Font;

/// `"U+0020-U+007E"`, `"A-Z"` or one character.
struct Range(RangeInclusive<char>);

impl FromValue for Range {
    fn from_value(value: &Value) -> Result<Self, Diagnostic> {
        let text = String::from_value(value)?;
        let end = |text: &str| code_point(text).or_else(|| code_point(text.trim()));
        let split = |separator: &str| {
            text.match_indices(separator).take(3).find_map(|(at, _)| {
                let (first, last) = (&text[..at], &text[at + separator.len()..]);
                // As in CSS, the second number may leave out its `U+`.
                let bare = || end(&format!("U+{last}")).filter(|_| first.starts_with(['U', 'u']));
                end(first).zip(end(last).or_else(bare))
            })
        };
        let ends = end(&text)
            .map(|only| (only, only))
            .or_else(|| ["-", "..=", "..", "–"].into_iter().find_map(split));
        let error = |title| Diagnostic::error(title).at(&value.place, "");
        match ends {
            Some((first, last)) if first <= last => Ok(Self(first..=last)),
            Some(_) => {
                Err(error("this range runs backwards").help("put the lower code point first"))
            }
            None => Err(error("this is not a range of characters")
                .help("write \"U+0020-U+007E\" or \"A-Z\"")),
        }
    }
}

/// The keys `chars` and `ranges`.
pub(super) struct Declaration {
    chars: Option<Spanned<String>>,
    ranges: Option<Vec<Spanned<Range>>>,
}

impl Declaration {
    pub fn read(table: &Table) -> Self {
        let range = |value| table.cx.ok(Spanned::from_value(value));
        let ranges =
            table.value("ranges").map(|list| list.one_or_many().iter().filter_map(range).collect());
        Self { chars: table.get("chars"), ranges }
    }

    /// The characters that are asked for and that `font` has. Each of `chars` must be there; a range may have gaps.
    pub fn resolve(&self, table: &Table, font: &Font) -> Option<BTreeSet<char>> {
        let mut set = BTreeSet::new();
        if let Some(typed) = &self.chars {
            set.extend(
                normalise(&typed.value)
                    .chars()
                    .filter(|character| !matches!(character, '\n' | '\r')),
            );
            font.check(table.cx, set.iter().copied(), typed);
            set.retain(|character| font.glyph(*character).is_some());
        }
        let mut ranges: Vec<_> = self.ranges.iter().flatten().collect();
        ranges.sort_by_key(|range| *range.value.0.start());
        // Each code point is tried once, however much the ranges overlap.
        let mut untried = '\0'..=char::MAX;
        for Spanned { value: Range(range), place } in ranges {
            let fresh = *range.start().max(untried.start())..=*range.end();
            for character in font.layers.iter().flat_map(|layer| layer.chars_in(fresh.clone())) {
                match font.find(character) {
                    Some((_, Ok(_))) if !character.is_control() => _ = set.insert(character),
                    Some((_, Err(_))) => {
                        table.cx.report(font.missing(character, place));
                        return Some(set);
                    }
                    _ => {}
                }
            }
            untried = (*range.end()..=char::MAX).nth(1).unwrap_or(char::MAX).max(*untried.start())
                ..=char::MAX;
            if set.range(range.clone()).next().is_none() {
                let title = format!("font `{}` has no character in this range", font.name);
                let warning = Diagnostic::warning(Warning::EmptyRange, title).at(place, "");
                table.cx.report(
                    warning.help(
                        "check the numbers, or add a `fallback` font that has these characters",
                    ),
                );
            }
        }
        (self.chars.is_some() || self.ranges.is_some()).then_some(set)
    }
}

//! The manifest that a macro's arguments stand for, with a way back from its bytes to the tokens.

use std::fmt::Write;
use std::ops::Range;

use proc_macro2::TokenStream;

use crate::value::{Entry, Kind, Value};

#[derive(Default)]
pub(crate) struct MadeManifest {
    pub text: String,
    /// Inner parts come before those that hold them.
    parts: Vec<Part>,
}

struct Part {
    bytes: Range<usize>,
    tokens: TokenStream,
}

impl MadeManifest {
    pub fn new(entries: &[Entry]) -> Self {
        let mut manifest = Self::default();
        for entry in entries {
            manifest.entry(entry);
            manifest.text.push('\n');
        }
        manifest
    }

    /// The fewest tokens that gave `bytes`.
    pub fn tokens(&self, bytes: &Range<usize>) -> Option<&TokenStream> {
        self.part(bytes).map(|part| &part.tokens)
    }

    /// If `bytes` are a piece of a string: that piece, and the line of the string that it is on.
    /// Stable Rust cannot point inside a literal.
    pub fn excerpt(&self, bytes: &Range<usize>) -> Option<(&str, &str)> {
        let Range { start, end } = self.part(bytes)?.bytes;
        if !self.text[start..].starts_with('"') || bytes.start == start || bytes.is_empty() {
            return None;
        }
        let before = self.text.get(start + 1..bytes.start)?.rsplit("\\n").next()?;
        let after = self.text.get(bytes.end..end - 1)?.split("\\n").next()?;
        let line = &self.text[bytes.start - before.len()..bytes.end + after.len()];
        Some((&self.text[bytes.clone()], line.trim()))
    }

    fn part(&self, bytes: &Range<usize>) -> Option<&Part> {
        let holds = |part: &&Part| part.bytes.start <= bytes.start && bytes.end <= part.bytes.end;
        self.parts.iter().find(holds)
    }

    fn entry(&mut self, Entry { key, key_tokens, value }: &Entry) {
        self.record(key_tokens, |manifest| match key.is_ascii() {
            true => manifest.text.push_str(key),
            false => manifest.string(key),
        });
        self.text.push_str(" = ");
        self.value(value);
    }

    fn value(&mut self, value: &Value) {
        self.record(&value.tokens, |manifest| match &value.kind {
            Kind::Text(text) => manifest.string(text),
            Kind::Plain(spelling) => manifest.text.push_str(spelling),
            Kind::List(items) => manifest.enclosed(["[", "]"], items, Self::value),
            Kind::Table(entries) => manifest.enclosed(["{ ", " }"], entries, Self::entry),
        });
    }

    fn enclosed<T>(&mut self, [open, close]: [&str; 2], items: &[T], write: fn(&mut Self, &T)) {
        self.text.push_str(open);
        for (index, item) in items.iter().enumerate() {
            self.text.push_str(if index == 0 { "" } else { ", " });
            write(self, item);
        }
        self.text.push_str(close);
    }

    fn string(&mut self, text: &str) {
        self.text.push('"');
        for character in text.chars() {
            match character {
                '"' | '\\' => self.text.extend(['\\', character]),
                '\n' => self.text.push_str("\\n"),
                _ if character.is_control() && character != '\t' => {
                    let _ = write!(self.text, "\\u{:04X}", u32::from(character));
                }
                _ => self.text.push(character),
            }
        }
        self.text.push('"');
    }

    fn record(&mut self, tokens: &TokenStream, write: impl FnOnce(&mut Self)) {
        let start = self.text.len();
        write(self);
        self.parts.push(Part { bytes: start..self.text.len(), tokens: tokens.clone() });
    }
}

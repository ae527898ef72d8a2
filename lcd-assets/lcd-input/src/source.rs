//! Users' text, and places in it.

use std::ops::Range;
use std::path::PathBuf;
use std::sync::Arc;

/// A decoded text file, or the text that a front end wrote from its arguments.
#[derive(Debug)]
pub struct Source {
    /// What diagnostics call it.
    pub name: String,
    /// What the paths in it are relative to.
    pub folder: PathBuf,
    /// With `\n` line ends and no byte-order mark.
    pub text: String,
    is_arguments: bool,
}

impl Source {
    /// Text that the user typed.
    pub fn new(name: impl Into<String>, folder: impl Into<PathBuf>, text: &str) -> Arc<Self> {
        let text = text.trim_start_matches('\u{FEFF}').replace("\r\n", "\n").replace('\r', "\n");
        Arc::new(Self { name: name.into(), folder: folder.into(), text, is_arguments: false })
    }

    /// TOML that stands for a front end's arguments. The user never saw it, so it is never quoted.
    pub fn arguments(folder: impl Into<PathBuf>, text: String) -> Arc<Self> {
        Arc::new(Self {
            name: "<arguments>".into(),
            folder: folder.into(),
            text,
            is_arguments: true,
        })
    }

    /// Whether this was made by [`arguments`](Self::arguments).
    pub fn is_arguments(&self) -> bool {
        self.is_arguments
    }

    /// The place of some of its bytes.
    pub fn place(self: &Arc<Self>, span: Range<usize>) -> Place {
        Place { source: self.clone(), span }
    }

    /// The start of the character that `index` lies in, or the end of the text.
    pub(crate) fn boundary(&self, index: usize) -> usize {
        let mut starts = (0..=index.min(self.text.len())).rev();
        starts.find(|&at| self.text.is_char_boundary(at)).unwrap_or(0)
    }
}

/// A stretch of a text file.
#[derive(Clone, Debug)]
pub struct Place {
    /// The text that it is in.
    pub source: Arc<Source>,
    /// Its bytes in that text.
    pub span: Range<usize>,
}

impl PartialEq for Place {
    fn eq(&self, other: &Self) -> bool {
        self.span == other.span && self.source.name == other.source.name
    }
}

impl Place {
    /// The line on which the place starts, counted from 1.
    pub fn line(&self) -> usize {
        let text = &self.source.text;
        text[..self.source.boundary(self.span.start)].matches('\n').count() + 1
    }

    /// The text of the place as the user typed it.
    pub fn text(&self) -> &str {
        self.source.text.get(self.span.clone()).unwrap_or_default()
    }

    /// `value`, as if it had been typed here.
    pub fn with<T>(&self, value: T) -> Spanned<T> {
        Spanned { value, place: self.clone() }
    }

    /// A part of this place, given relative to its start. A part that is not in it gives the whole.
    pub fn part(&self, part: Range<usize>) -> Self {
        let start = self.span.start;
        match self.text().get(part.clone()) {
            Some(_) => {
                Self { source: self.source.clone(), span: start + part.start..start + part.end }
            }
            None => self.clone(),
        }
    }
}

/// A value and where it was typed.
#[derive(Clone, Debug)]
pub struct Spanned<T> {
    /// What was typed.
    pub value: T,
    /// Where.
    pub place: Place,
}

impl Spanned<String> {
    /// Where a part of the string was typed. If escapes make that uncertain, the whole string.
    pub fn place_of(&self, part: Range<usize>) -> Place {
        let typed = self.place.text();
        let quotes = if typed.starts_with("\"\"\"") || typed.starts_with("'''") { 3 } else { 1 };
        // A bare key has none, nor has a part of a string.
        let quotes = if typed == self.value { 0 } else { quotes };
        match typed.len().checked_sub(quotes + self.value.len()) {
            Some(start) if typed.get(start..typed.len() - quotes) == Some(&self.value) => {
                self.place.part(start + part.start..start + part.end)
            }
            _ => self.place.clone(),
        }
    }
}

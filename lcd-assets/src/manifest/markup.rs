//! The placeholders in a line of text.

use std::ops::Range;

use lcd_input::{Diagnostic, Place, Spanned};
use lcd_typeset::normalise;

use crate::style::Align;

const SYNTAX: &str = "write `{name:5}`, `{name:>5}`, `{name:^5}` or `{name:02}`; `{{` is a brace";

/// Far more than a row holds, and more than there are user glyphs and characters in a ROM.
const MAX_CHARACTERS: usize = 1024;

/// A stretch of a line, as it was typed.
#[derive(Debug)]
pub(crate) enum Token {
    Text(Spanned<String>),
    /// `{...}`: the cells that the rest of the line leaves over.
    Gap,
    Placeholder(Placeholder),
}

/// `{name:[[fill]align][0][width]}`, as in Rust's `format!`.
#[derive(Clone, Debug)]
pub(crate) struct Placeholder {
    /// Its place is the whole placeholder.
    pub name: Spanned<String>,
    pub fill: Option<char>,
    pub align: Option<Align>,
    pub leading_zeros: bool,
    pub width: Option<u8>,
}

impl Placeholder {
    /// Whether it says how to fill spare cells.
    pub fn is_padded(&self) -> bool {
        self.fill.is_some() || self.align.is_some()
    }

    /// What stands before its width, such as `{name:>`.
    pub fn opening(&self) -> String {
        let mut opening = format!("{{{}:", self.name.value);
        opening.extend(self.fill);
        opening.extend(self.align.map(|align| match align {
            Align::Left => '<',
            Align::Center => '^',
            Align::Right => '>',
        }));
        opening.extend(self.leading_zeros.then_some('0'));
        opening
    }

    /// The error for a format that would do nothing, but for its width.
    pub fn idle_format(&self, problem: &str) -> Diagnostic {
        Self { fill: None, align: None, leading_zeros: false, ..self.clone() }.offer(problem)
    }

    /// An error that this placeholder would mend.
    pub fn offer(&self, problem: &str) -> Diagnostic {
        let width = self.width.map(|width| width.to_string()).unwrap_or_default();
        let typed = self.opening() + &width;
        let help = format!("write `{}}}`", typed.trim_end_matches(':'));
        Diagnostic::error(problem).at(&self.name.place, "").help(help)
    }

    /// Refuses any format, for an item that has a size of its own.
    pub fn check_bare(&self) -> Result<(), Diagnostic> {
        if self.is_padded() || self.width.is_some() {
            let bare = Self { width: None, ..self.clone() };
            return Err(bare.idle_format("two-row numbers and pictures have their own size"));
        }
        Ok(())
    }
}

/// Refuses a text that is not worth looking at character by character.
pub(crate) fn check_length(text: &Spanned<String>) -> Result<(), Diagnostic> {
    if text.value.chars().count() <= MAX_CHARACTERS {
        return Ok(());
    }
    Err(Diagnostic::error(format!("this text has more than {MAX_CHARACTERS} characters"))
        .at(&text.place, "")
        .help("share it out among several screens"))
}

pub(crate) fn parse(line: &Spanned<String>) -> Result<Vec<Token>, Diagnostic> {
    check_length(line)?;
    let (typed, mut tokens, mut start) = (line.value.as_str(), Vec::new(), 0);
    let text = |part: Range<usize>| {
        Token::Text(Spanned { value: typed[part.clone()].to_owned(), place: line.place_of(part) })
    };
    while let Some(brace) = typed[start..].find(['{', '}']).map(|at| start + at) {
        let rest = &typed[brace..];
        if rest.starts_with("{{") || rest.starts_with("}}") {
            tokens.push(text(start..brace + 1));
            start = brace + 2;
            continue;
        }
        let Some(length) = rest.find('}').filter(|&length| length > 0) else {
            let (sign, place) = (&rest[..1], line.place_of(brace..brace + 1));
            return Err(Diagnostic::error(format!("this `{sign}` has no partner"))
                .at(&place, "")
                .help(format!(
                    "write `{sign}{sign}` to show a brace, or a field as `{{name:5}}`"
                )));
        };
        tokens.push(text(start..brace));
        start = brace + length + 1;
        tokens.push(match &rest[1..length] {
            "..." | "…" => Token::Gap,
            inside => Token::Placeholder(placeholder(inside, line.place_of(brace..start))?),
        });
    }
    tokens.push(text(start..typed.len()));
    Ok(tokens)
}

fn placeholder(inside: &str, place: Place) -> Result<Placeholder, Diagnostic> {
    let error = |title: &str| Diagnostic::error(title).at(&place, "");
    let (name, format) = inside.split_once(':').unwrap_or((inside, ""));
    let name = name.trim();
    if name.is_empty() || name.contains('{') {
        return Err(error("this placeholder has no name").help(SYNTAX));
    }
    let align_of = |sign: char| match sign {
        '<' => Some(Align::Left),
        '^' => Some(Align::Center),
        '>' => Some(Align::Right),
        _ => None,
    };
    let format = normalise(format);
    let mut signs = format.chars();
    let (first, after_first) = (signs.next(), signs.as_str());
    let (fill, align, digits) = match (first.and_then(align_of), signs.next().and_then(align_of)) {
        (_, Some(align)) => (first, Some(align), signs.as_str()),
        (Some(align), None) => (None, Some(align), after_first),
        (None, None) => (None, None, format.as_str()),
    };
    if digits.contains('.') {
        return Err(error("a field has no precision").help(
            "give only its width; the firmware sets the decimals, as in `Fixed::new(235, 1)`",
        ));
    }
    if !digits.bytes().all(|digit| digit.is_ascii_digit()) {
        return Err(error(&format!("`{format}` is not a width")).help(SYNTAX));
    }
    let width = digits.parse().ok().filter(|&width| width > 0);
    if width.is_none() && !digits.is_empty() {
        return Err(error("this width is out of range").help("use 1 to 255 cells"));
    }
    let (name, leading_zeros) =
        (Spanned { value: name.to_owned(), place }, digits.starts_with('0'));
    Ok(Placeholder { name, fill, align, leading_zeros, width })
}

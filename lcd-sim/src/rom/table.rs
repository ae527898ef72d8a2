//! The ROM of an HD44780 as a table in text, with lines such as `A0 БГЁ`, `20-7A U+0020` and `CC № ?`.

use std::fmt::Write;
use std::ops::{Range, RangeInclusive};
use std::sync::OnceLock;

use crate::glyphs::Rows;

/// The codes before this one show user glyphs.
const FIRST_CODE: u8 = 0x10;
/// Where every known ROM has ASCII, and so does a table that says nothing else.
const USUAL: [RangeInclusive<u8>; 2] = [0x20..=0x5A, 0x61..=0x7A];
const LINE_FORM: &str = "write a code in hexadecimal and then its character: `A0 Б` or `A0 U+0411`";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Entry {
    character: char,
    is_confirmed: bool,
}

/// What each code shows, as far as that is known.
#[derive(Debug)]
pub struct Table {
    entries: [Option<Entry>; 256],
    pub(super) glyphs: OnceLock<[Rows; 256]>,
}

/// The first mistake in the text of a [`Table`].
#[derive(Clone, Debug)]
pub struct TableError {
    /// The bytes of its line.
    pub span: Range<usize>,
    /// What is wrong.
    pub message: String,
    /// What to write instead.
    pub help: &'static str,
}

impl TableError {
    fn new(message: impl Into<String>, help: &'static str) -> Self {
        Self { span: 0..0, message: message.into(), help }
    }
}

impl Table {
    /// Reads a table whose lines end in `\n`.
    pub fn parse(text: &str) -> Result<Self, TableError> {
        let mut table = Self { entries: [None; 256], glyphs: OnceLock::new() };
        let mut start = 0;
        for line in text.split('\n') {
            let span = start..start + line.len();
            start = span.end + 1;
            table.add_line(line.trim()).map_err(|error| TableError { span, ..error })?;
        }
        if table.entries.iter().all(Option::is_none) {
            return Err(TableError::new("the table lists no code", LINE_FORM));
        }
        for code in USUAL.into_iter().flatten() {
            let character = char::from(code);
            let is_elsewhere = table.entries.iter().flatten().any(|it| it.character == character);
            if !is_elsewhere || character == ' ' {
                table.entries[usize::from(code)]
                    .get_or_insert(Entry { character, is_confirmed: true });
            }
        }
        Ok(table)
    }

    /// Reads what [`as_fact`](Self::as_fact) gives.
    pub(super) fn from_fact(fact: &str) -> Option<Self> {
        Self::parse(&fact.replace(',', " ").replace(';', "\n")).ok()
    }

    /// The table as one word, which is the value of the fact `rom`.
    pub fn as_fact(&self) -> String {
        let listed: Vec<_> =
            (0_u32..).zip(self.entries).filter_map(|(code, it)| Some((code, it?))).collect();
        let runs = listed.chunk_by(|(code, entry), (next_code, next)| {
            *next_code == code + 1
                && u32::from(next.character) == u32::from(entry.character) + 1
                && next.is_confirmed == entry.is_confirmed
        });
        let mut fact = String::new();
        for run in runs {
            let ((first, entry), (last, _)) = (run[0], run[run.len() - 1]);
            let range = if first == last { String::new() } else { format!("-{last:X}") };
            let doubt = if entry.is_confirmed { "" } else { ",?" };
            _ = write!(fact, "{first:X}{range},U+{:X}{doubt};", u32::from(entry.character));
        }
        fact
    }

    pub(super) fn character(&self, code: u8) -> Option<char> {
        Some(self.entries[usize::from(code)]?.character)
    }

    /// Whether `code` is the first that is known for sure to show its character.
    pub(super) fn encodes_to(&self, code: u8) -> bool {
        let (earlier, entry) = (&self.entries[..code.into()], self.entries[usize::from(code)]);
        entry.is_some_and(|entry| entry.is_confirmed) && !earlier.contains(&entry)
    }

    fn add_line(&mut self, line: &str) -> Result<(), TableError> {
        if line.is_empty() || line.starts_with('#') {
            return Ok(());
        }
        let is_separator = |sign: char| sign.is_whitespace() || ",;:=".contains(sign);
        let (codes, rest) = line
            .split_once(is_separator)
            .ok_or_else(|| TableError::new("this line has no character", LINE_FORM))?;
        let (first, last) = match codes.split_once('-') {
            Some((first, last)) => (code(first)?, Some(code(last)?)),
            None => (code(codes)?, None),
        };
        let (word, is_confirmed) = words_after_code(rest)?;
        let mut characters = characters(word, first)?;
        if let Some(last) = last {
            let count = (first..=last).len();
            if let [only] = characters[..] {
                characters = (only..=char::MAX).take(count).collect();
            }
            if count == 0 || characters.len() != count {
                let help =
                    "write the lower code first, and then the first character or all of them";
                return Err(TableError::new("these characters do not match the codes", help));
            }
        }
        for (code, character) in (usize::from(first)..).zip(characters) {
            self.add(code, Entry { character, is_confirmed })?;
        }
        Ok(())
    }

    fn add(&mut self, code: usize, entry: Entry) -> Result<(), TableError> {
        let refuse = |message: String, help| Err(TableError::new(message, help));
        match self.entries.get_mut(code) {
            None => refuse("these characters run past code FF".into(), "list fewer"),
            Some(_) if code < FIRST_CODE.into() => {
                refuse(format!("code {code:02X} shows a user glyph"), "list codes from 10 to FF")
            }
            Some(Some(_)) => refuse(format!("code {code:02X} is listed twice"), "keep one"),
            Some(_) if code == 0x20 && (entry.character != ' ' || !entry.is_confirmed) => {
                refuse("code 20 is the space, since the chip clears to it".into(), "leave it out")
            }
            Some(_) if entry.character.is_control() => {
                refuse(format!("code {code:02X} is given a control character"), "leave it out")
            }
            Some(free) => {
                *free = Some(entry);
                Ok(())
            }
        }
    }
}

fn code(word: &str) -> Result<u8, TableError> {
    let digits = word.strip_prefix("0x").or(word.strip_prefix("0X")).unwrap_or(word);
    u8::from_str_radix(digits, 16)
        .map_err(|_| TableError::new("this line does not start with a code up to FF", LINE_FORM))
}

/// The word with the characters, and whether no `?` follows it.
fn words_after_code(rest: &str) -> Result<(&str, bool), TableError> {
    let mut words = rest.split_whitespace();
    let first =
        words.next().ok_or_else(|| TableError::new("this line has no character", LINE_FORM))?;
    let others: Vec<_> = words.take_while(|word| !word.starts_with('#')).take(3).collect();
    match (first, &others[..]) {
        (word, []) => Ok((word, true)),
        (word, ["?"]) | ("=", &[word, "?"]) => Ok((word, false)),
        ("=", &[word]) => Ok((word, true)),
        _ => Err(TableError::new(
            "this line goes on after its characters",
            "write the characters with no spaces between them, and start a comment with `#`",
        )),
    }
}

/// `U+0411` and `0x0411` are one character, and any other word stands for itself.
fn characters(word: &str, first_code: u8) -> Result<Vec<char>, TableError> {
    if let Some(digits) = ["U+", "u+", "0x", "0X"].iter().find_map(|it| word.strip_prefix(it)) {
        let character = u32::from_str_radix(digits, 16).ok().and_then(char::from_u32);
        return character
            .map(|it| vec![it])
            .ok_or_else(|| TableError::new("this is no code point", LINE_FORM));
    }
    // Taken at its word, it would move the question mark to a code that shows something else.
    let mut codes = (usize::from(first_code)..).zip(word.trim_matches(['"', '\'']).chars());
    if codes.any(|(code, character)| character == '?' && code != usize::from(b'?')) {
        let help = "leave out a code that is not known; a question mark itself is `U+003F`";
        return Err(TableError::new("this `?` stands in the place of a character", help));
    }
    let unquoted =
        |quote| word.strip_prefix(quote)?.strip_suffix(quote).filter(|it| !it.is_empty());
    let word = unquoted('"').or(unquoted('\'')).unwrap_or(word);
    // `0411` or `alpha` was meant as one character.
    if word.len() > 1
        && word.is_ascii()
        && !word.bytes().eq((first_code..=u8::MAX).take(word.len()))
    {
        return Err(TableError::new(
            "this is no character, nor ASCII in its usual place",
            LINE_FORM,
        ));
    }
    let is_mark = |it| matches!(it, '\u{300}'..='\u{36F}' | '\u{3099}' | '\u{309A}' | '\u{FE0F}');
    if word.contains(is_mark) {
        let help = "write the whole letter as one code point, such as `U+0439`";
        return Err(TableError::new("a combining mark here would take a code of its own", help));
    }
    Ok(word.chars().take(257).collect())
}

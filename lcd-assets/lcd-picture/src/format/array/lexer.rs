//! The tokens of C, Rust and Python, as far as arrays of bytes need them.

use crate::format::Fault;

/// The most tokens other than the numbers and commas of arrays.
const MAX_TOKENS: usize = 500_000;

/// The most numbers in a file: a little more than the largest picture takes.
pub(super) const MAX_NUMBERS: usize = 8_500_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Language {
    /// Rust too. A `#` that starts no directive starts a comment, so most Python passes for it.
    C,
    Python,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    /// A name or a number.
    Word,
    /// With its quotes.
    Text,
    /// `b"..."`, with its prefix and its quotes.
    Bytes,
    Comment,
    /// `#define`
    Define,
    /// A whole line that starts with `#if`, `#ifdef`, `#else` or the like.
    Condition,
    /// `::`, `==` and the other pairs that hold a `:` or a `=`.
    Operator,
    Mark(u8),
    /// Stands for the array of this number, once that has been read.
    Array(usize),
    End,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Token<'a> {
    pub kind: Kind,
    pub text: &'a [u8],
    pub line: usize,
}

impl<'a> Token<'a> {
    pub fn is(&self, mark: u8) -> bool {
        matches!(self.kind, Kind::Mark(found) if found == mark)
    }

    pub fn as_str(&self) -> &'a str {
        str::from_utf8(self.text).unwrap_or_default()
    }

    pub fn word(&self) -> Option<&'a str> {
        matches!(self.kind, Kind::Word).then(|| self.as_str())
    }
}

#[derive(Clone)]
pub(super) struct Lexer<'a> {
    pub language: Language,
    text: &'a [u8],
    at: usize,
    line: usize,
    tokens: usize,
    numbers: usize,
}

impl<'a> Lexer<'a> {
    pub fn new(text: &'a str, language: Language) -> Self {
        Self { language, text: text.as_bytes(), at: 0, line: 1, tokens: 0, numbers: 0 }
    }

    /// Counts numbers that are about to be kept.
    pub fn count_numbers(&mut self, count: usize) -> Result<(), Fault> {
        self.numbers += count;
        if self.numbers > MAX_NUMBERS { Err(too_long(MAX_NUMBERS, "numbers")) } else { Ok(()) }
    }

    /// Takes the numbers that come next, and the commas among them. That is nearly all of a large
    /// file, so it is one loop. Gives the length of the longest in hexadecimal digits.
    pub fn take_numbers(&mut self, numbers: &mut Vec<u32>, most: u32) -> Result<usize, Fault> {
        let mut digits = 0;
        loop {
            self.skip_space(true);
            let end = self.word_end(self.at);
            let word = &self.text[self.at..end];
            match number(word, self.language) {
                Some(number) if number <= most => numbers.push(number),
                _ => return Ok(digits),
            }
            if word.len() > digits + 2 && word[1] == b'x' && word[word.len() - 2] != b'u' {
                digits = word.len() - 2;
            }
            self.at = end;
            self.count_numbers(1)?;
        }
    }

    /// The next token that is no comment, which is not taken.
    pub fn peek(&self) -> Token<'a> {
        const MOST_COMMENTS: usize = 64;
        let mut ahead = self.clone();
        let mut tokens = std::iter::repeat_with(|| ahead.token()).take(MOST_COMMENTS);
        let end = Token { kind: Kind::End, text: &[], line: self.line };
        tokens.find(|token| token.kind != Kind::Comment).unwrap_or(end)
    }

    pub fn next(&mut self) -> Result<Token<'a>, Fault> {
        self.tokens += 1;
        if self.tokens > MAX_TOKENS {
            return Err(too_long(MAX_TOKENS, "words and marks"));
        }
        Ok(self.token())
    }

    fn token(&mut self) -> Token<'a> {
        self.skip_space(false);
        let (start, line, is_c) = (self.at, self.line, self.language == Language::C);
        let (kind, end) = match self.text[start..] {
            [] => (Kind::End, start),
            [b'/', b'/', ..] if is_c => (Kind::Comment, self.line_end(start)),
            [b'/', b'*', ..] if is_c => (Kind::Comment, self.comment_end(start + 2)),
            [b'#', b'[', ..] | [b'#', b'!', b'[', ..] if is_c => (Kind::Mark(b'#'), start + 1),
            [b'#', ..] if is_c => self.directive(start),
            [b'#', ..] => (Kind::Comment, self.line_end(start)),
            // The quote of a lifetime starts no string.
            [b'&' | b'<', b'\'', ..] if is_c => (Kind::Mark(self.text[start]), start + 2),
            [b'b' | b'B', b'"' | b'\'', ..] => (Kind::Bytes, self.string_end(start + 1)),
            [b'"' | b'\'', ..] => (Kind::Text, self.string_end(start)),
            [b':', b':', ..] | [b'=', b'>', ..] => (Kind::Operator, start + 2),
            [b'=' | b'!' | b'<' | b'+' | b'-' | b'|' | b'&' | b'^' | b'*', b'=', ..] => {
                (Kind::Operator, start + 2)
            }
            [first, ..] => match self.word_end(start) {
                end if end > start => (Kind::Word, end),
                _ => (Kind::Mark(first), start + 1),
            },
        };
        self.at = end;
        Token { kind, text: &self.text[start..end], line }
    }

    fn skip_space(&mut self, and_commas: bool) {
        let (text, mut at) = (self.text, self.at);
        while at < text.len() {
            match text[at] {
                b' ' | b'\t' | b'\\' | 0x0B | 0x0C | 0x1A => {}
                b',' if and_commas => {}
                b'\n' => self.line += 1,
                b'\r' => self.line += (at + 1 == text.len() || text[at + 1] != b'\n') as usize,
                // Code that is copied from a web page has no-break spaces.
                0xC2 if at + 1 < text.len() && text[at + 1] == 0xA0 => at += 1,
                _ => break,
            }
            at += 1;
        }
        self.at = at;
    }

    fn word_end(&self, mut at: usize) -> usize {
        let text = self.text;
        while at < text.len() {
            match text[at] {
                0xC2 if at + 1 < text.len() && text[at + 1] == 0xA0 => break,
                b'0'..=b'9' | b'a'..=b'z' | b'A'..=b'Z' | b'_' | 0x80.. => at += 1,
                _ => break,
            }
        }
        at
    }

    fn line_end(&self, mut at: usize) -> usize {
        let text = self.text;
        while at < text.len() && text[at] != b'\n' && text[at] != b'\r' {
            at += 1;
        }
        at
    }

    fn comment_end(&mut self, mut at: usize) -> usize {
        let text = self.text;
        while at + 1 < text.len() && !(text[at] == b'*' && text[at + 1] == b'/') {
            self.line += (text[at] == b'\n') as usize;
            at += 1;
        }
        text.len().min(at + 2)
    }

    /// A string in single quotes that is not closed ends with its line.
    fn string_end(&mut self, start: usize) -> usize {
        let (text, quote) = (self.text, self.text[start]);
        let quotes = if text[start..].starts_with(&[quote; 3]) { 3 } else { 1 };
        let mut at = start + quotes;
        while at < text.len() {
            if text[at] == b'\\' && at + 1 < text.len() {
                at += 1 + (text[at + 1] == b'\r' && at + 2 < text.len()) as usize;
            } else if text[at] == quote && (quotes == 1 || text[at..].starts_with(&[quote; 3])) {
                return at + quotes;
            } else if text[at] == b'\n' && quotes == 1 {
                return at;
            }
            self.line += (text[at] == b'\n') as usize;
            at += 1;
        }
        text.len()
    }

    fn directive(&self, start: usize) -> (Kind, usize) {
        let mut name = start + 1;
        while name < self.text.len() && matches!(self.text[name], b' ' | b'\t') {
            name += 1;
        }
        let end = self.word_end(name);
        match &self.text[name..end] {
            b"define" => (Kind::Define, end),
            b"if" | b"ifdef" | b"ifndef" | b"elif" | b"else" | b"endif" => {
                (Kind::Condition, self.line_end(end))
            }
            _ => (Kind::Comment, self.line_end(end)),
        }
    }
}

fn too_long(limit: usize, things: &str) -> Fault {
    let problem = format!("is source code with more than {limit} {things}");
    Fault::new(problem, "that is the limit; copy the picture's array into a file of its own")
}

/// A literal of C, Rust or Python, or one of Arduino's `B00000001`.
pub(super) fn number(word: &[u8], language: Language) -> Option<u32> {
    let (radix, first) = match word {
        [b'0', b'x' | b'X', ..] => (16, 2),
        [b'0', b'b' | b'B', ..] => (2, 2),
        [b'0', b'o' | b'O', ..] => (8, 2),
        [b'B' | b'b', b'0' | b'1', ..] if matches!(language, Language::C) => (2, 1),
        [b'0', ..] => (8, 0),
        [b'1'..=b'9', ..] => (10, 0),
        _ => return None,
    };
    let (mut at, mut value) = (first, 0_u64);
    while at < word.len() {
        let digit = match word[at] {
            digit @ b'0'..=b'9' => digit - b'0',
            letter @ (b'a'..=b'f' | b'A'..=b'F') => (letter | 0x20) - b'a' + 10,
            b'_' => {
                at += 1;
                continue;
            }
            _ => break,
        } as u64;
        value = value * radix + digit;
        if digit >= radix || value > u32::MAX as u64 {
            return None;
        }
        at += 1;
    }
    (at > first && (at == word.len() || is_suffix(&word[at..]))).then_some(value as u32)
}

fn is_suffix(letters: &[u8]) -> bool {
    matches!(
        letters,
        [b'u' | b'U' | b'l' | b'L']
            | [b'u' | b'U', b'l' | b'L' | b'8']
            | [b'u', b'1', b'6']
            | [b'u', b'3', b'2']
            | [b'u', b's', b'i', b'z', b'e']
    )
}

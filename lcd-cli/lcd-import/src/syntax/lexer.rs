//! Text to tokens.

use std::rc::Rc;

use super::token::{Kind, Token};
use super::tree::{Character, Language};
use crate::error::{Error, Span};
use crate::limits::MAX_NAME_LEN;

/// Longer marks come before their starts.
const MARKS: [&str; 50] = [
    "<<=", ">>=", "...", "//=", "->", "++", "--", "<<", ">>", "<=", ">=", "==", "!=", "&&", "||",
    "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=", "::", "##", "//", "(", ")", "[", "]", "{", "}",
    ",", ";", ":", ".", "?", "~", "!", "+", "-", "*", "/", "%", "&", "|", "^", "<", ">", "=",
];

pub fn tokenize(text: &str, language: Language) -> Result<Vec<Token>, Error> {
    let mut lexer = Lexer { text, language, at: 0, indent: Some(0) };
    let mut tokens = Vec::new();
    while let Some(first) = lexer.skip_gaps()? {
        let (start, indent) = (lexer.at, lexer.indent.take());
        let kind = lexer.token(first);
        tokens.push(Token { indent, ..Token::new(kind, lexer.span_from(start)) });
    }
    Ok(tokens)
}

struct Lexer<'a> {
    text: &'a str,
    language: Language,
    at: usize,
    /// The column, while the line has had no token.
    indent: Option<usize>,
}

impl<'a> Lexer<'a> {
    fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    fn span_from(&self, start: usize) -> Span {
        Span { start, end: self.at }
    }

    fn eat(&mut self, expected: &str) -> bool {
        let is_there = self.rest().starts_with(expected);
        self.at += if is_there { expected.len() } else { 0 };
        is_there
    }

    fn take_while(&mut self, mut belongs: impl FnMut(char) -> bool) -> &'a str {
        let rest = self.rest();
        let length = rest.find(|next| !belongs(next)).unwrap_or(rest.len());
        self.at += length;
        &rest[..length]
    }

    fn eat_line_end(&mut self) -> bool {
        self.eat("\r\n") || self.eat("\n") || self.eat("\r")
    }

    /// Skips spaces and comments, and returns the character after them.
    fn skip_gaps(&mut self) -> Result<Option<char>, Error> {
        let is_c = self.language == Language::C;
        while let Some(next) = self.rest().chars().next() {
            let start = self.at;
            if self.eat_line_end() {
                self.indent = Some(0);
            } else if next.is_whitespace()
                || matches!(next, '\u{FEFF}' | '\u{200B}' | '\x1A' | '\0')
            {
                self.at += next.len_utf8();
                let advance = |column| if next == '\t' { column / 8 * 8 + 8 } else { column + 1 };
                self.indent = self.indent.map(advance);
            } else if self.eat(if is_c { "//" } else { "#" }) {
                while self.take_while(|next| next != '\n' && next != '\r').ends_with('\\')
                    && is_c
                    && self.eat_line_end()
                {}
            } else if is_c && self.eat("/*") {
                let Some(length) = self.rest().find("*/") else {
                    let span = self.span_from(start);
                    return Err(Error::new(span, "this comment never ends", "close it with `*/`"));
                };
                self.at += length + 2;
            } else if !self.eat_continuation() {
                return Ok(Some(next));
            }
        }
        Ok(None)
    }

    fn eat_continuation(&mut self) -> bool {
        let start = self.at;
        if self.eat("\\") {
            self.take_while(|next| next == ' ' || next == '\t');
            if self.eat_line_end() {
                return true;
            }
        }
        self.at = start;
        false
    }

    fn token(&mut self, first: char) -> Kind {
        let start = self.at;
        let is_fraction =
            first == '.' && self.rest()[1..].starts_with(|next: char| next.is_ascii_digit());
        if first.is_ascii_digit() || is_fraction {
            return self.number();
        }
        if first == '"' || first == '\'' {
            return self.quoted();
        }
        if first.is_alphabetic() || first == '_' {
            let name = self.take_while(|next| next.is_alphanumeric() || next == '_');
            let is_prefix =
                self.language == Language::Python && self.rest().starts_with(['"', '\'']);
            return match name {
                "b" | "B" | "u" if is_prefix => self.quoted(),
                "f" | "r" | "rb" | "br" if is_prefix => {
                    self.quoted();
                    self.unknown(
                        start,
                        "raw and formatted strings are not read",
                        "write a plain string",
                    )
                }
                _ if name.len() > MAX_NAME_LEN => {
                    self.unknown(start, "the name is too long", "shorten it")
                }
                _ => Kind::Name(name.into()),
            };
        }
        if let Some(mark) = MARKS.into_iter().chain(["#", "@"]).find(|mark| self.eat(mark)) {
            return Kind::Mark(mark);
        }
        self.at += first.len_utf8();
        let problem = format!("`{}` does not belong in code", first.escape_debug());
        self.unknown(start, &problem, "delete it, or write the ASCII character that was meant")
    }

    fn unknown(&self, start: usize, problem: &str, help: &str) -> Kind {
        Kind::Unknown(Rc::new(Error::new(self.span_from(start), problem, help)))
    }

    fn number(&mut self) -> Kind {
        let (start, mut previous) = (self.at, ' ');
        let is_hex = self.rest().starts_with("0x") || self.rest().starts_with("0X");
        let spelling = self.take_while(|next| {
            let is_sign = matches!((previous, next), ('e' | 'E', '-' | '+')) && !is_hex;
            previous = next;
            next.is_ascii_alphanumeric() || next == '_' || next == '.' || is_sign
        });
        let digits = spelling.to_ascii_lowercase().replace('_', "");
        let whole = digits.trim_end_matches(['u', 'l']);
        let is_fraction = !is_hex && digits.contains(['.', 'e']);
        let int = |digits, radix| i64::from_str_radix(digits, radix).ok().map(Kind::Int);
        let kind = match whole.split_at_checked(2) {
            _ if is_fraction => whole.trim_end_matches('f').parse().ok().map(Kind::Float),
            Some(("0x", digits)) => int(digits, 16),
            Some(("0b", digits)) => int(digits, 2),
            Some(("0o", digits)) => int(digits, 8),
            _ => int(whole, if whole.starts_with('0') { 8 } else { 10 }),
        };
        kind.unwrap_or_else(|| {
            self.unknown(start, "this is not a number", "write it as `0xAE`, `174` or `0b10101110`")
        })
    }

    fn quoted(&mut self) -> Kind {
        let start = self.at;
        let is_python = self.language == Language::Python;
        let long_quotes = ["\"\"\"", "'''"].into_iter().filter(|_| is_python);
        let quote = long_quotes.chain(["\"", "'"]).find(|quote| self.eat(quote)).unwrap_or("\"");
        let (mut characters, mut is_readable) = (Vec::new(), true);
        while !self.eat(quote) {
            if self.eat_continuation() {
                continue;
            }
            let character_start = self.at;
            let in_string = |next: &char| quote.len() == 3 || !matches!(next, '\n' | '\r');
            let Some(next) = self.rest().chars().next().filter(in_string) else {
                return self.unknown(
                    start,
                    "this quote is never closed",
                    "close it on the same line",
                );
            };
            self.at += next.len_utf8();
            match if next == '\\' {
                self.escape()
            } else {
                u8::try_from(next).ok().filter(u8::is_ascii)
            } {
                Some(code) => {
                    characters.push(Character { code, span: self.span_from(character_start) })
                }
                None => is_readable = false,
            }
        }
        match characters[..] {
            _ if !is_readable => self.unknown(
                start,
                "the bytes of this text depend on the compiler and the file's encoding",
                "write each byte that is not ASCII as an escape, such as `\\xB0`",
            ),
            [only] if quote == "'" && self.language == Language::C => Kind::Int(only.code.into()),
            _ => Kind::Text(characters.into()),
        }
    }

    /// The byte that the text after a backslash stands for.
    fn escape(&mut self) -> Option<u8> {
        let is_hex = self.eat("x");
        let (radix, mut room) = match (is_hex, self.language) {
            (true, Language::C) => (16, usize::MAX),
            (true, Language::Python) => (16, 2),
            (false, _) => (8, 3),
        };
        let digits = self.take_while(|next| {
            let belongs = room > 0 && next.is_digit(radix);
            room = room.saturating_sub(1);
            belongs
        });
        if is_hex || !digits.is_empty() {
            return u8::from_str_radix(digits, radix).ok();
        }
        let escapes =
            [("n", b'\n'), ("r", b'\r'), ("t", b'\t'), ("\\", b'\\'), ("'", b'\''), ("\"", b'"')];
        escapes.into_iter().find(|(letter, _)| self.eat(letter)).map(|(_, code)| code)
    }
}

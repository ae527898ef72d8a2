//! What an array holds: a list in brackets, a byte string, or a file that is all numbers.

use super::comment::Caption;
use super::lexer::{Kind, Language, Lexer, Token};
use crate::format::Fault;

const WRITE_BYTES: &str = "write numbers from 0 to 255, such as `0xA2`, `0b1010` or `162`";

#[derive(Debug, Default)]
pub(super) struct Contents {
    pub numbers: Vec<u32>,
    /// The most hexadecimal digits that one of them is written with.
    pub digits: usize,
    /// Where each list or string inside the outermost list starts among the numbers.
    pub nested: Vec<usize>,
    /// The comments that announce a picture, and where that starts among the numbers.
    pub captions: Vec<(usize, Caption)>,
    /// The names in it, and how many numbers come before each.
    pub names: Vec<(String, usize)>,
    /// The first thing that keeps it from being a picture. It matters only if it is meant as one.
    pub flaw: Option<Fault>,
}

/// Reads one array from the tokens that follow.
pub(super) struct Reader<'a, 'b> {
    lexer: &'b mut Lexer<'a>,
    /// The largest number that its type holds.
    most: u32,
    contents: Contents,
}

impl<'a, 'b> Reader<'a, 'b> {
    pub fn new(lexer: &'b mut Lexer<'a>, most: u32) -> Self {
        Self { lexer, most, contents: Contents::default() }
    }

    /// Up to the bracket that closes `opening`, or with none to the end of the file.
    pub fn list(mut self, opening: Option<Token<'_>>) -> Result<Contents, Fault> {
        let (mut depth, mut follows_string) = (1_usize, false);
        loop {
            // Strings with no comma between them are one.
            let is_joined = follows_string && self.lexer.peek().kind == Kind::Bytes;
            let digits = self.lexer.take_numbers(&mut self.contents.numbers, self.most)?;
            self.contents.digits = self.contents.digits.max(digits);
            let (token, count) = (self.lexer.next()?, self.contents.numbers.len());
            follows_string = token.kind == Kind::Bytes || is_joined;
            let is_python = self.lexer.language == Language::Python;
            match token.kind {
                Kind::End => match opening {
                    Some(opening) => return Err(unclosed(opening.line)),
                    None => return Ok(self.contents),
                },
                Kind::Comment => {
                    let caption = Caption::read(token.as_str());
                    self.contents.captions.extend(caption.map(|caption| (count, caption)));
                }
                Kind::Mark(mark @ (b'{' | b'[' | b'(')) => {
                    if mark == b'(' && !is_python {
                        self.refuse(token);
                    }
                    self.contents.nested.extend((depth == 1).then_some(count));
                    depth += 1;
                }
                Kind::Mark(b'}' | b']' | b')') if opening.is_some() && depth == 1 => {
                    return Ok(self.contents);
                }
                Kind::Mark(b'}' | b']' | b')') if depth > 1 => depth -= 1,
                Kind::Mark(b'&')
                    if matches!(self.lexer.peek().kind, Kind::Mark(b'[') | Kind::Word) => {}
                Kind::Mark(b'}' | b';') if opening.is_none() => {}
                Kind::Bytes => {
                    self.contents.nested.extend((depth == 1 && !is_joined).then_some(count));
                    self.string(token)?;
                }
                // The keys of a dictionary.
                Kind::Text | Kind::Mark(b':') if is_python => {}
                Kind::Word if matches!(token.text, b"bytes" | b"bytearray") => {}
                Kind::Word if !token.text[0].is_ascii_digit() => {
                    self.contents.names.push((token.as_str().to_owned(), count));
                    self.refuse(token);
                }
                _ => self.refuse(token),
            }
        }
    }

    /// `first`, and the strings that are joined to it.
    pub fn strings(mut self, first: Token<'_>) -> Result<Contents, Fault> {
        self.string(first)?;
        while self.lexer.peek().kind == first.kind || self.lexer.peek().is(b'+') {
            let token = self.lexer.next()?;
            if token.kind == first.kind {
                self.string(token)?;
            }
        }
        if self.lexer.peek().is(b'*') && self.lexer.language == Language::Python {
            self.refuse(self.lexer.peek());
        }
        Ok(self.contents)
    }

    /// Pairs of hexadecimal digits: the strings that follow, or the words up to the end.
    pub fn hexadecimal(mut self, kind: Kind) -> Result<Contents, Fault> {
        while kind == Kind::Word || self.lexer.peek().kind == kind {
            let (token, count) = (self.lexer.next()?, self.contents.numbers.len());
            let digits = match token.kind {
                Kind::End => break,
                Kind::Comment => {
                    let caption = Caption::read(token.as_str());
                    self.contents.captions.extend(caption.map(|caption| (count, caption)));
                    continue;
                }
                Kind::Text | Kind::Bytes => inside(token)?,
                _ => token.text,
            };
            self.lexer.count_numbers(digits.len() / 2)?;
            let mut at = 0;
            while at < digits.len() {
                if digits[at].is_ascii_whitespace() {
                    at += 1;
                } else if let Some(byte) = hex_pair(&digits[at..]) {
                    self.contents.numbers.push(byte.into());
                    at += 2;
                } else {
                    self.refuse(Token { text: &digits[at..], ..token });
                    break;
                }
            }
        }
        Ok(self.contents)
    }

    fn string(&mut self, token: Token<'_>) -> Result<(), Fault> {
        // No character takes more than four to write, so a vast string is refused unread.
        self.lexer.count_numbers(token.text.len() / 4)?;
        let (mut rest, is_rust) = (inside(token)?, self.lexer.language == Language::C);
        let most = self.contents.numbers.len() + token.text.len() / 4;
        while !rest.is_empty() {
            let (byte, length) = match *rest {
                [b'\\', b'\n' | b'\r', ..] => {
                    let after = rest[1..].strip_prefix(b"\r").unwrap_or(&rest[1..]);
                    let after = after.strip_prefix(b"\n").unwrap_or(after);
                    rest = if is_rust { after.trim_ascii_start() } else { after };
                    continue;
                }
                [b'\\', b'x', ..] => (hex_pair(&rest[2..]), 4),
                [b'\\', b'0'..=b'7', ..] if !(is_rust && token.text.starts_with(b"b\"")) => {
                    octal(&rest[1..])
                }
                [b'\\', escaped, ..] => {
                    let index = br#"0abfnrtv\'""#.iter().position(|&known| known == escaped);
                    (index.map(|index| b"\0\x07\x08\x0C\n\r\t\x0B\\'\""[index]), 2)
                }
                _ => (rest[0].is_ascii().then_some(rest[0]), 1),
            };
            let Some(byte) = byte else {
                self.refuse(Token { text: &rest[..length.min(rest.len())], ..token });
                break;
            };
            self.contents.numbers.push(byte as u32);
            if self.contents.numbers.len() > most {
                self.lexer.count_numbers(1)?;
            }
            rest = &rest[length..];
        }
        Ok(())
    }

    fn refuse(&mut self, token: Token<'_>) {
        self.contents.flaw.get_or_insert_with(|| {
            let found = String::from_utf8_lossy(&token.text[..token.text.len().min(20)]);
            let problem = format!("has {found:?} on line {}, where a byte belongs", token.line);
            match token.kind {
                Kind::Condition => Fault::new(problem, "keep only the branch that you want"),
                _ => Fault::new(problem, WRITE_BYTES),
            }
        });
    }
}

/// What is between the quotes of a string.
fn inside(token: Token<'_>) -> Result<&[u8], Fault> {
    let quoted = &token.text[usize::from(token.kind == Kind::Bytes)..];
    let quotes = &quoted[..if quoted.starts_with(&[quoted[0]; 3]) { 3 } else { 1 }];
    quoted[quotes.len()..].strip_suffix(quotes).ok_or_else(|| unclosed(token.line))
}

fn unclosed(line: usize) -> Fault {
    let problem = format!("is cut short: the array that starts on line {line} never ends");
    Fault { problem, ..Fault::cut() }
}

fn hex_pair(text: &[u8]) -> Option<u8> {
    const fn digit(character: u8) -> u8 {
        match character {
            b'0'..=b'9' => character - b'0',
            b'a'..=b'f' | b'A'..=b'F' => (character | 0x20) - b'a' + 10,
            _ => u8::MAX,
        }
    }
    let [high, low, ..] = *text else { return None };
    let (high, low) = (digit(high), digit(low));
    if high | low < 16 { Some(high << 4 | low) } else { None }
}

/// The byte of up to three octal digits, and their length with the backslash.
fn octal(text: &[u8]) -> (Option<u8>, usize) {
    let (mut value, mut length) = (0_u32, 0);
    while length < 3 && length < text.len() && matches!(text[length], b'0'..=b'7') {
        value = value * 8 + (text[length] - b'0') as u32;
        length += 1;
    }
    (u8::try_from(value).ok(), length + 1)
}

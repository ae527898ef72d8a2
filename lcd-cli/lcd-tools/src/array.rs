//! Reads the bytes of an array in C or Rust source.

use std::ops::Range;
use std::sync::Arc;

use lcd_input::{Diagnostic, Source};

/// What a source file says of a picture.
#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Array {
    pub bytes: Vec<u8>,
    /// From constants whose names end in `WIDTH` and `HEIGHT`.
    pub size: Option<[u16; 2]>,
}

/// Reads the one array or byte string in a C or Rust file, or a file that is a bare list of numbers.
pub(crate) fn parse(source: &Arc<Source>) -> Result<Array, Diagnostic> {
    let tokens = tokens(&source.text);
    let text = |token: &Range<usize>| &source.text[token.clone()];
    let is_string = |token: &Range<usize>| text(token).starts_with("b\"");
    let opens = |&index: &usize| {
        let mut before = tokens[..index].iter().rev().map(text);
        is_string(&tokens[index])
            || matches!(text(&tokens[index]), "{" | "[")
                && matches!(before.find(|&token| token != "&"), None | Some("="))
    };
    let starts: Vec<_> = (0..tokens.len()).filter(opens).take(2).collect();
    let bytes = match starts[..] {
        [] if tokens.first().is_some_and(|first| number(text(first)).is_some()) => {
            bytes(source, &tokens)?
        }
        [] => {
            return Err(Diagnostic::error(format!("`{}` holds no array of bytes", source.name))
                .help(
                    "it should have one such as `const unsigned char logo[] = { 0x00, 0xFF };`",
                ));
        }
        [start] if is_string(&tokens[start]) => byte_string(source, tokens[start].clone())?,
        [start] => bytes(source, bracketed(source, &tokens[start..])?)?,
        [first, second, ..] => {
            return Err(Diagnostic::error("this file holds several arrays")
                .at(&source.place(tokens[second].clone()), "this is the second")
                .at(&source.place(tokens[first].clone()), "this is the first")
                .help("copy the one that you want into a file of its own"));
        }
    };
    let constant = |suffix: &str| {
        let name = tokens.iter().position(|token| text(token).ends_with(suffix))?;
        // The value follows at once in a `#define`, or after `: u16 =`.
        let value = tokens[name + 1..].iter().take(4).find_map(|token| number(text(token)));
        u16::try_from(value?).ok().filter(|&dots| dots > 0)
    };
    Ok(Array { bytes, size: constant("WIDTH").zip(constant("HEIGHT")).map(Into::into) })
}

/// Words, string literals and single marks, without comments.
fn tokens(text: &str) -> Vec<Range<usize>> {
    let is_word = |character: char| character.is_alphanumeric() || character == '_';
    let (mut tokens, mut start) = (Vec::new(), 0);
    while let Some(first) = text[start..].chars().next() {
        let rest = &text[start..];
        let through = |end: &str| rest[2..].find(end).map_or(rest.len(), |at| 2 + at + end.len());
        let (length, is_token) = match first {
            '/' if rest.starts_with("//") => (through("\n"), false),
            '/' if rest.starts_with("/*") => (through("*/"), false),
            _ if first == '"' || rest.starts_with("b\"") => (string_length(rest), true),
            _ if is_word(first) => (rest.find(|next| !is_word(next)).unwrap_or(rest.len()), true),
            _ => (first.len_utf8(), !first.is_whitespace()),
        };
        tokens.extend(is_token.then_some(start..start + length));
        start += length;
    }
    tokens
}

fn string_length(text: &str) -> usize {
    let mut bytes = text.bytes().enumerate().skip_while(|&(_, byte)| byte != b'"').skip(1);
    while let Some((index, byte)) = bytes.next() {
        match byte {
            b'"' => return index + 1,
            b'\\' => _ = bytes.next(),
            _ => {}
        }
    }
    text.len()
}

/// The tokens up to the bracket that closes the first.
fn bracketed<'a>(
    source: &Arc<Source>,
    tokens: &'a [Range<usize>],
) -> Result<&'a [Range<usize>], Diagnostic> {
    let mut depth = 0;
    let end = tokens.iter().position(|token| {
        match &source.text[token.clone()] {
            "{" | "[" => depth += 1,
            "}" | "]" => depth -= 1,
            _ => {}
        }
        depth == 0
    });
    end.map(|end| &tokens[..end]).ok_or_else(|| unclosed(source, tokens[0].clone()))
}

fn unclosed(source: &Arc<Source>, opening: Range<usize>) -> Diagnostic {
    Diagnostic::error("this array never ends")
        .at(&source.place(opening), "it starts here")
        .help("the file may have been cut short; copy it again")
}

fn bytes(source: &Arc<Source>, tokens: &[Range<usize>]) -> Result<Vec<u8>, Diagnostic> {
    let is_mark = |token: &str| matches!(token, "," | "{" | "}" | "[" | "]");
    let values = tokens.iter().filter(|&token| !is_mark(&source.text[token.clone()]));
    let byte = |token: &Range<usize>| {
        let byte = number(&source.text[token.clone()]).and_then(|value| u8::try_from(value).ok());
        byte.ok_or_else(|| not_a_byte(source, token.clone()))
    };
    values.map(byte).collect()
}

fn not_a_byte(source: &Arc<Source>, span: Range<usize>) -> Diagnostic {
    Diagnostic::error("this is not a byte")
        .at(&source.place(span), "")
        .help("write numbers from 0 to 255, such as `0xA2`, `0b1010` or `162`")
}

/// A literal of C or Rust, or one of Arduino's `B00000001`.
fn number(token: &str) -> Option<u32> {
    let token = token.to_ascii_lowercase().replace('_', "");
    let token = token.strip_suffix("u8").unwrap_or(&token).trim_end_matches(['u', 'l']);
    let prefixes = [("0x", 16), ("0b", 2), ("b", 2), ("0o", 8), ("0", 8), ("", 10)];
    let (digits, radix) = prefixes.into_iter().find_map(|(prefix, radix)| {
        token.strip_prefix(prefix).filter(|digits| !digits.is_empty()).map(|digits| (digits, radix))
    })?;
    u32::from_str_radix(digits, radix).ok()
}

fn byte_string(source: &Arc<Source>, literal: Range<usize>) -> Result<Vec<u8>, Diagnostic> {
    let (mut bytes, mut rest) =
        (Vec::new(), &source.text.as_bytes()[literal.start + 2..literal.end]);
    loop {
        let at = literal.end - rest.len();
        let (byte, length) = match *rest {
            [] => return Err(unclosed(source, literal.start..literal.start + 2)),
            [b'"', ..] => return Ok(bytes),
            [b'\\', b'\n', ..] => {
                rest = rest[2..].trim_ascii_start();
                continue;
            }
            [b'\\', b'x', high, low, ..] => {
                let digit = |digit: u8| char::from(digit).to_digit(16);
                (digit(high).zip(digit(low)).map(|(high, low)| (high << 4 | low) as u8), 4)
            }
            [b'\\', escaped, ..] => {
                let index = br#"0nrt\'""#.iter().position(|&known| known == escaped);
                (index.map(|index| b"\0\n\r\t\\'\""[index]), 2)
            }
            [plain, ..] => (plain.is_ascii().then_some(plain), 1),
        };
        bytes.push(byte.ok_or_else(|| not_a_byte(source, at..at + length))?);
        rest = &rest[length..];
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn parsed(text: &str) -> Result<Array, Diagnostic> {
        parse(&Source::new("logo.h", "", text))
    }

    #[test]
    fn arrays_are_read_as_people_write_them() {
        for text in [
            "// 'logo', 3x1px\nconst unsigned char logo [] PROGMEM = {\n\t0x01, 0x41, 0xff\n};",
            "#include \"a.h\"\nuint8_t a[1][3] = {{ B00000001, /* = { 7 } */ 0101, 255u, }};",
            "pub static A: &[u8] = &[0b0000_0001, 65_u8, 0xFFu8];",
            "const A: [u8; 3] = *b\"\\x01\\\n    A\\xFF\";",
            "0x01, 0x41, 0XFF,",
        ] {
            assert_eq!(parsed(text).unwrap(), Array { bytes: vec![1, 0x41, 0xFF], size: None });
        }
    }

    #[test]
    fn what_cannot_be_one_array_of_bytes_is_refused() {
        for (text, title) in [
            ("int a[] = { 0x100 };", "this is not a byte"),
            ("int a[] = { -1 };", "this is not a byte"),
            ("const A: [u8; 9] = [0; 9];", "this is not a byte"),
            ("char a[] = { 1, 2", "this array never ends"),
            ("const A: &[u8] = b\"ab", "this array never ends"),
            ("char a[] = { 1 }, b[] = { 2 };", "this file holds several arrays"),
            ("int main() { return 0; }", "`logo.h` holds no array of bytes"),
        ] {
            assert_eq!(parsed(text).unwrap_err().problem(), title, "{text}");
        }
    }

    #[test]
    fn no_jumble_of_tokens_panics() {
        let pieces: Vec<_> = "{ } [ ] = & , \" b\" \\ \\x x 0x 7 é /* */ // \n A_WIDTH A_HEIGHT"
            .split(' ')
            .collect();
        let mut random = fastrand::Rng::with_seed(6);
        let mut read = 0;
        for _ in 0..5000 {
            let count = random.usize(..12);
            let text: String = (0..count).map(|_| pieces[random.usize(..pieces.len())]).collect();
            match parsed(&text) {
                Ok(_) => read += 1,
                Err(error) => assert!(error.to_string().contains("help: "), "{text}"),
            }
        }
        assert!(read > 0);
    }
}

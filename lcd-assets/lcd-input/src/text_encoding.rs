//! Text files as editors save them.

use std::path::Path;
use std::sync::Arc;

use crate::diagnostic::Diagnostic;
use crate::source::{Place, Source};

/// Decodes UTF-8 or UTF-16, with or without a byte-order mark.
pub fn decode_text(path: &Path, bytes: &[u8]) -> Result<Arc<Source>, Diagnostic> {
    let named = |text: &str| {
        Source::new(path.display().to_string(), path.parent().unwrap_or(Path::new("")), text)
    };
    let utf16 = |unit: fn([u8; 2]) -> u16| {
        let (units, odd_byte) = bytes.as_chunks();
        let text = String::from_utf16(&units.iter().copied().map(unit).collect::<Vec<_>>());
        text.ok().filter(|text| odd_byte.is_empty() && !text.contains('\0')).ok_or_else(|| {
            Diagnostic::error(format!("`{}` is neither UTF-8 nor whole UTF-16", path.display()))
                .help("if it is a text file, save it as UTF-8")
        })
    };
    match bytes {
        [0xFF, 0xFE, ..] | [1..=0x7F, 0, ..] => Ok(named(&utf16(u16::from_le_bytes)?)),
        [0xFE, 0xFF, ..] | [0, 1..=0x7F, ..] => Ok(named(&utf16(u16::from_be_bytes)?)),
        _ => match str::from_utf8(bytes) {
            Ok(text) => Ok(named(text)),
            Err(_) if bytes.contains(&0) => {
                Err(Diagnostic::error(format!("`{}` is not a text file", path.display()))
                    .help("check the name; this has to be text in UTF-8 or UTF-16"))
            }
            Err(_) => {
                let bytes = with_ascii_comments(bytes);
                let lossy = named(&String::from_utf8_lossy(&bytes));
                let Err(error) = str::from_utf8(&bytes) else { return Ok(lossy) };
                let (valid, rest) = bytes.split_at(error.valid_up_to());
                let start = named(&String::from_utf8_lossy(valid)).text.len();
                Err(not_utf8(&lossy.place(start..start + 3), rest[0]))
            }
        },
    }
}

fn not_utf8(place: &Place, byte: u8) -> Diagnostic {
    Diagnostic::error(format!("`{}` is not UTF-8", place.source.name))
        .at(place, format!("this is the byte {byte:02X}"))
        .note("it may be in a legacy code page such as Windows-1252, and which one cannot be told")
        .help("save the file as UTF-8")
}

/// A code page makes no difference to a comment of TOML, a trace or C, so such bytes become `?`.
fn with_ascii_comments(file: &[u8]) -> Vec<u8> {
    let (mut bytes, mut at) = (file.to_vec(), 0);
    while at < file.len() {
        let rest = &file[at..];
        let (length, is_comment) = match rest {
            [b'#', ..] | [b'/', b'/', ..] => {
                (rest.iter().position(|byte| matches!(byte, b'\r' | b'\n')), true)
            }
            [b'/', b'*', inside @ ..] => {
                (inside.windows(2).position(|pair| pair == b"*/").map(|end| end + 4), true)
            }
            [b'"', b'"', b'"', ..] | [b'\'', b'\'', b'\'', ..] => (string_length(rest, 3), false),
            [b'"' | b'\'', ..] => (string_length(rest, 1), false),
            _ => (Some(1), false),
        };
        let token = &mut bytes[at..][..length.unwrap_or(rest.len())];
        if is_comment {
            token.iter_mut().filter(|byte| !byte.is_ascii()).for_each(|byte| *byte = b'?');
        }
        at += token.len();
    }
    bytes
}

/// Of the string that `text` opens with so many `quotes`, if it ends.
fn string_length(text: &[u8], quotes: usize) -> Option<usize> {
    let mut at = quotes;
    while !text.get(at..)?.starts_with(&text[..quotes]) {
        at += if text[0] == b'"' && text.get(at) == Some(&b'\\') { 2 } else { 1 };
    }
    // A long string may end in quotes of its own.
    Some(at + text[at..].iter().take_while(|&&byte| byte == text[0]).count())
}

//! Refuses a document of so many pieces that an unoptimised build script would take long to parse it.

use std::sync::Arc;

use crate::diagnostic::Diagnostic;
use crate::source::Source;

/// Words, strings, signs and line ends. The longest init fits, with a command to each line.
const MAX_PIECES: usize = 2_000_000;

pub fn check(source: &Arc<Source>) -> Result<(), Diagnostic> {
    let text = source.text.as_bytes();
    if text.len() <= MAX_PIECES {
        return Ok(());
    }
    let (mut at, mut pieces) = (0, 0);
    while at < text.len() {
        if !matches!(text[at], b' ' | b'\t') {
            pieces += 1;
        }
        if pieces > MAX_PIECES {
            let title = format!("`{}` has over {MAX_PIECES} words, signs and lines", source.name);
            let error = Diagnostic::error(title).at(&source.place(at..at), "the limit is here");
            return Err(error.help("check the name; keep pictures and fonts in files of their own"));
        }
        at = end_of_piece(text, at);
    }
    Ok(())
}

/// Plain loops keep this quick in an unoptimised build script.
fn end_of_piece(text: &[u8], start: usize) -> usize {
    let (mut at, length) = (start + 1, text.len());
    match text[start] {
        b'#' => {
            while at < length && text[at] != b'\n' {
                at += 1;
            }
        }
        b'"' | b'\'' => return end_of_string(text, start),
        first if is_in_word(first) => {
            while at < length && is_in_word(text[at]) {
                at += 1;
            }
        }
        _ => {}
    }
    at
}

fn is_in_word(byte: u8) -> bool {
    matches!(byte, b'0'..=b'9' | b'A'..=b'Z' | b'a'..=b'z' | b'_' | b'-' | 0x80..)
}

fn end_of_string(text: &[u8], start: usize) -> usize {
    let (quote, length) = (text[start], text.len());
    let is_triple = |at: usize| at + 2 < length && text[at + 1] == quote && text[at + 2] == quote;
    let is_long = is_triple(start);
    let quotes = if is_long { 3 } else { 1 };
    let mut at = start + quotes;
    while at < length {
        match text[at] {
            b'\n' if !is_long => return at,
            b'\\' if quote == b'"' => at += 1,
            byte if byte == quote && (!is_long || is_triple(at)) => return at + quotes,
            _ => {}
        }
        at += 1;
    }
    length
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn comments_and_strings_are_one_piece_however_long() {
        let fits = |text: String| check(&Source::new("lcd.toml", "", &text)).is_ok();
        let signs = "=,".repeat(MAX_PIECES / 2);
        for (before, after) in [("# ", "\n"), ("a = \"\\\"", "\""), ("a = '''\n'", "\n'''")] {
            assert!(fits(format!("{before}{signs}{after}")), "{before}");
            assert!(!fits(format!("{before}{after}{signs}")), "{before}");
        }
    }
}

//! Bytes as literals, and their layout on the page.

const BYTES_PER_LINE: usize = 22;

/// A byte string literal, over several lines if it is long.
pub(super) fn byte_string(bytes: &[u8]) -> String {
    let digit = |nibble: u8| char::from(b"0123456789ABCDEF"[usize::from(nibble)]);
    let mut literal = String::from("b\"");
    for (index, &byte) in bytes.iter().enumerate() {
        if index > 0 && index % BYTES_PER_LINE == 0 {
            literal.push_str("\\\n  ");
        }
        literal.push_str("\\x");
        literal.push(digit(byte >> 4));
        literal.push(digit(byte & 15));
    }
    literal + "\""
}

pub(super) fn indented(source: &str) -> String {
    let indent = |line: &str| if line.is_empty() { "\n".into() } else { format!("    {line}\n") };
    source.lines().map(indent).collect()
}

/// A string literal in ASCII, which no lint about invisible characters can object to.
pub(super) fn string(text: &str) -> String {
    format!("\"{}\"", text.escape_default())
}

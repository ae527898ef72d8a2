//! X bitmaps: C source with a width, a height and rows of bits, the lowest bit leftmost.

use super::{Fault, Opened, checked_size, single};
use crate::pixels::{BLACK, Pixels, WHITE};
use crate::plane::Plane;

const EXAMPLE: &str = "an XBM file has `#define NAME_width 16`, the same for `height`, \
                       and then `NAME_bits[] = { 0x00, ... };`";

/// Whether `text` is meant as an XBM file, so that its faults are worth explaining.
pub(crate) fn resembles(text: &str) -> bool {
    !text.contains('\0') && (text.contains("#define") || text.contains('{') && text.contains("[]"))
}

pub(crate) fn open(text: &str) -> Opened<'static> {
    let code = without_comments(text);
    let (head, body) = code.split_once('{').unwrap_or((&code, ""));
    let size @ (width, height) = checked_size(constant(head, "width")?, constant(head, "height")?)?;
    let (body, _) = body.split_once('}').ok_or_else(Fault::cut)?;
    // The older X10 kind has 16 dots in a number.
    let declaration = head.rsplit([';', '#']).next().unwrap_or_default();
    let is_wide = words(declaration).any(|word| matches!(word, "short" | "uint16_t"));
    let bits = if is_wide { 16 } else { 8 };

    let mut numbers = Vec::new();
    for word in body.split(|c: char| c == ',' || c.is_whitespace()).filter(|word| !word.is_empty())
    {
        let number = number(word).filter(|number| number >> bits == 0).ok_or_else(|| {
            let offset = word.as_ptr().addr() - code.as_ptr().addr();
            let line = code[..offset].matches('\n').count() + 1;
            let word: String = word.chars().take(20).collect();
            let problem =
                format!("has {word:?} on line {line}, where a number of {bits} bits belongs");
            Fault::new(problem, EXAMPLE)
        })?;
        numbers.push(number as u16);
    }
    let stride = width.div_ceil(bits);
    if numbers.len() != stride * height {
        let (found, needed) = (numbers.len(), stride * height);
        return Err(Fault::new(
            format!("has {found} numbers, but {width}x{height} dots take {needed}"),
            "check the width and the height; each row is padded to a whole number",
        ));
    }
    single(size, move || {
        let rows = numbers.chunks(stride).flat_map(|row| {
            (0..width)
                .map(move |x| if row[x / bits] >> (x % bits) & 1 == 1 { BLACK } else { WHITE })
        });
        Ok(Pixels::opaque(Plane::new(size, rows.collect())))
    })
}

/// Keeps the line ends, so that lines can still be counted.
fn without_comments(mut text: &str) -> String {
    let mut code = String::with_capacity(text.len());
    while let Some((before, after)) = text.split_once('/') {
        code.push_str(before);
        code.push(' ');
        text = if let Some(comment) = after.strip_prefix('*') {
            let (comment, rest) = comment.split_once("*/").unwrap_or((comment, ""));
            code.extend(comment.matches('\n'));
            rest
        } else if after.starts_with('/') {
            &after[after.find(['\n', '\r']).unwrap_or(after.len())..]
        } else {
            code.push('/');
            after
        };
    }
    code + text
}

fn words(code: &str) -> impl Iterator<Item = &str> {
    code.split(|c: char| c.is_whitespace() || "=;()".contains(c)).filter(|word| !word.is_empty())
}

/// The number that follows a name that ends in `suffix`.
fn constant(head: &str, suffix: &str) -> Result<u32, Fault> {
    let is_name = |word: &str| {
        let start = word.len().saturating_sub(suffix.len());
        word.as_bytes()[start..].eq_ignore_ascii_case(suffix.as_bytes())
    };
    let mut pairs = words(head).zip(words(head).skip(1));
    let value = pairs.find_map(|(name, value)| is_name(name).then(|| number(value)).flatten());
    value.ok_or_else(|| Fault::new(format!("is C source that states no {suffix}"), EXAMPLE))
}

/// A C integer, or Arduino's `B0101`.
fn number(word: &str) -> Option<u32> {
    let (radix, digits) = match word.as_bytes() {
        [b'0', b'x' | b'X', ..] => (16, &word[2..]),
        [b'0', b'b' | b'B', ..] => (2, &word[2..]),
        [b'B', ..] => (2, &word[1..]),
        [b'0', ..] => (8, word),
        _ => (10, word),
    };
    u32::from_str_radix(digits.trim_end_matches(['u', 'U']), radix).ok()
}

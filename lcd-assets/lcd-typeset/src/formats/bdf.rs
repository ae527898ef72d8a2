//! BDF, the text form of X11 bitmap fonts. It is read as bytes, since comments come in any encoding.

use super::packed::{self, Entry, Packed};
use crate::fault::Fault;
use crate::{Metrics, limits};

pub fn read(data: &[u8]) -> Result<Packed, Fault> {
    let mut lines = Lines { data, at: 0, number: 0 };
    read_font(&mut lines).map_err(|fault| Fault {
        cause: format!("line {}: {}", lines.number, fault.cause),
        ..fault
    })
}

/// What a glyph takes from the header where it says nothing itself.
#[derive(Clone, Copy, Default)]
struct Defaults {
    bounds: Option<[i32; 4]>,
    advance: Option<i32>,
}

fn read_font(lines: &mut Lines) -> Result<Packed, Fault> {
    let mut font = Packed::default();
    let mut defaults = Defaults::default();
    let (mut registry, mut encoding, mut name) = (None, None, None);
    let (mut promised, mut found) = (None, 0);
    let mut last_line = &[][..];
    loop {
        let Some(line) = lines.next()? else {
            check_end(promised, found, last_line)?;
            break;
        };
        last_line = line;
        match split(line) {
            (b"STARTCHAR", _) => {
                found = packed::check_count(found + 1)?;
                read_glyph(lines, defaults, &mut font)?;
            }
            (b"ENDFONT", _) => break,
            (b"ENDCHAR" | b"BITMAP", _) => {
                return Err(Fault::damaged("a glyph has no `STARTCHAR`"));
            }
            (b"CHARS", rest) => promised = property(rest).map(|count| count as usize),
            // Converters repeat these among the properties, in quotes. Few glyphs need them at all.
            (b"FONTBOUNDINGBOX", rest) => {
                defaults.bounds = numbers(rest, "FONTBOUNDINGBOX").ok().or(defaults.bounds);
            }
            (b"DWIDTH", rest) => defaults.advance = read_advance(rest).ok().or(defaults.advance),
            (b"FONT_ASCENT", rest) => font.ascent = property(rest),
            (b"FONT_DESCENT", rest) => font.descent = property(rest),
            (b"PIXEL_SIZE", rest) => font.pixel_size = property(rest),
            (b"CHARSET_REGISTRY", rest) => registry = Some(text(rest)),
            (b"CHARSET_ENCODING", rest) => encoding = Some(text(rest)),
            (b"FONT", rest) => name = name.or_else(|| Some(text(rest))),
            (b"SIZE", rest) if matches!(numbers(rest, "SIZE"), Ok([_, _, _, (2..)])) => {
                return Err(Fault::new(
                    "the font has shades of grey",
                    "export it with one bit for each dot",
                ));
            }
            _ => {}
        }
    }
    font.charset = packed::charset(registry, encoding, name);
    Ok(font)
}

/// Icon sets often have no `ENDFONT`, and no `CHARS` either. Only a sign that more was to come is a fault.
fn check_end(promised: Option<usize>, found: usize, last_line: &[u8]) -> Result<(), Fault> {
    match promised {
        Some(promised) if found < promised => Err(Fault::damaged(format!(
            "the file ends after {found} of the {promised} glyphs that `CHARS` gives"
        ))),
        _ if found == 0 => Err(Fault::damaged("the file ends before its first glyph")),
        _ if b"STARTCHAR".starts_with(last_line) => Err(cut_in_glyph()),
        _ => Ok(()),
    }
}

fn cut_in_glyph() -> Fault {
    Fault::damaged("the file ends in the middle of a glyph")
}

/// Converters from outlines leave a fraction on it.
fn read_advance(rest: &[u8]) -> Result<i32, Fault> {
    match str::from_utf8(split(rest).0).map(str::parse::<f64>) {
        Ok(Ok(dots)) if dots.is_finite() => Ok(dots.round() as i32),
        _ => Err(Fault::damaged("`DWIDTH` needs a number")),
    }
}

fn read_glyph(lines: &mut Lines, defaults: Defaults, font: &mut Packed) -> Result<(), Fault> {
    let Defaults { mut bounds, mut advance } = defaults;
    let mut code = None;
    let has_rows = loop {
        match split(lines.next_in_glyph()?) {
            (b"ENCODING", rest) => code = Some(numbers::<1>(rest, "ENCODING")?[0]),
            (b"DWIDTH", rest) => advance = Some(read_advance(rest)?),
            (b"BBX", rest) => bounds = Some(numbers(rest, "BBX")?),
            (b"BITMAP", _) => break true,
            (b"ENDCHAR", _) => break false,
            (b"STARTCHAR" | b"ENDFONT", _) => {
                return Err(Fault::damaged("the glyph before has no `ENDCHAR`"));
            }
            _ => {}
        }
    };
    let code = code.ok_or_else(|| Fault::damaged("the glyph has no `ENCODING`"))?;
    let [width, height, left, bottom] =
        bounds.ok_or_else(|| Fault::damaged("the glyph has no `BBX`"))?;
    let top = bottom.saturating_add(height).saturating_neg();
    // Right-to-left fonts advance backwards; the distance is what counts here.
    let advance = advance.map_or(width, i32::saturating_abs);
    let metrics = Metrics { width, height, left, top, advance }.checked()?;

    let mut entry =
        Entry { metrics, start: font.data.len(), row_bytes: (width as usize).div_ceil(8) };
    if !has_rows || !read_rows(lines, entry, &mut font.data)? {
        entry.metrics.width = 0;
    }
    // A negative code marks a glyph that no character selects.
    if code >= 0 {
        font.entries.push((code as u32, entry));
    }
    Ok(())
}

/// Reads up to `ENDCHAR`, and tells whether there were any rows. Editors write a space with none.
fn read_rows(lines: &mut Lines, entry: Entry, data: &mut Vec<u8>) -> Result<bool, Fault> {
    let Metrics { width, height, .. } = entry.metrics;
    let mut rows = 0;
    loop {
        let line = lines.next_in_glyph()?;
        if matches!(line, b"ENDCHAR") {
            break;
        } else if matches!(line, [b'C', b'O', b'M', b'M', ..]) {
            continue;
        }
        if rows < height {
            push_row(line, width as usize, data)?;
            rows += 1;
        } else if line.iter().any(|digit| *digit != b'0') {
            return Err(Fault::damaged(format!(
                "expected `ENDCHAR` after the {height} rows that `BBX` gives"
            )));
        }
    }
    if rows > 0 && rows < height {
        return Err(Fault::damaged(format!(
            "the glyph has {rows} rows, but its `BBX` gives {height}"
        )));
    }
    Ok(rows > 0)
}

fn push_row(line: &[u8], width: usize, data: &mut Vec<u8>) -> Result<(), Fault> {
    if line.len() * 4 < width {
        return Err(Fault::damaged(format!("the row is too short for a glyph {width} dots wide")));
    }
    let (mut at, mut byte) = (0, 0);
    while at < line.len() || at % 2 == 1 {
        let digit = match if at < line.len() { line[at] } else { b'0' } {
            digit @ b'0'..=b'9' => digit - b'0',
            digit @ b'A'..=b'F' => digit - b'A' + 10,
            digit @ b'a'..=b'f' => digit - b'a' + 10,
            _ => return Err(Fault::damaged("expected a row of hexadecimal digits")),
        };
        byte = byte << 4 | digit;
        if at % 2 == 1 && (at - 1) * 4 < width {
            data.push(byte);
        }
        at += 1;
    }
    Ok(())
}

/// The lines that are not blank, trimmed. Plain loops keep this quick in an unoptimised build script.
struct Lines<'a> {
    data: &'a [u8],
    at: usize,
    number: usize,
}

impl<'a> Lines<'a> {
    fn next(&mut self) -> Result<Option<&'a [u8]>, Fault> {
        let (data, length) = (self.data, self.data.len());
        while self.at < length {
            let (mut start, mut end) = (self.at, self.at);
            while end < length && data[end] != b'\n' && data[end] != b'\r' {
                end += 1;
            }
            self.at = end
                + if end + 1 < length && data[end] == b'\r' && data[end + 1] == b'\n' {
                    2
                } else {
                    1
                };
            self.number += 1;
            if self.number > limits::BDF_LINES {
                return Err(Fault::too_large(format!("the limit is {} lines", limits::BDF_LINES)));
            }
            while start < end && data[start] <= b' ' {
                start += 1;
            }
            while start < end && data[end - 1] <= b' ' {
                end -= 1;
            }
            if start < end {
                return Ok(Some(&data[start..end]));
            }
        }
        Ok(None)
    }

    fn next_in_glyph(&mut self) -> Result<&'a [u8], Fault> {
        match self.next()? {
            Some(line) => Ok(line),
            None => Err(cut_in_glyph()),
        }
    }
}

/// The first word, and what follows it.
fn split(line: &[u8]) -> (&[u8], &[u8]) {
    let mut end = 0;
    while end < line.len() && line[end] > b' ' {
        end += 1;
    }
    let (word, rest) = line.split_at(end);
    (word, rest.trim_ascii_start())
}

fn numbers<const N: usize>(mut rest: &[u8], keyword: &str) -> Result<[i32; N], Fault> {
    let mut numbers = [0; N];
    for number in &mut numbers {
        let word;
        (word, rest) = split(rest);
        *number =
            str::from_utf8(word).ok().and_then(|word| word.parse().ok()).ok_or_else(|| {
                Fault::damaged(format!(
                    "`{keyword}` needs {N} whole number{}",
                    if N == 1 { "" } else { "s" }
                ))
            })?;
    }
    Ok(numbers)
}

/// A property's value, quoted or not. The ones that we read are short.
fn text(value: &[u8]) -> String {
    String::from_utf8_lossy(&value[..value.len().min(256)]).trim_matches('"').trim().to_owned()
}

fn property(value: &[u8]) -> Option<i32> {
    text(value).parse().ok()
}

//! Bytes to text, with no word on the encoding.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_16BE, UTF_16LE};

/// Decodes UTF-8 or UTF-16, with or without a byte order mark, or a legacy encoding such as GBK,
/// Shift-JIS, Big5 or Windows-1251. Every line of the result ends in `\n` alone.
///
/// A legacy encoding is guessed. A wrong guess spoils comments but no code, and text that is not
/// ASCII is never taken for bytes to send.
pub fn decode(bytes: &[u8]) -> String {
    let unicode = Encoding::for_bom(bytes).map(|(encoding, _)| encoding).or(bare_utf16(bytes));
    let text = match (unicode, str::from_utf8(bytes)) {
        (Some(encoding), _) => encoding.decode(bytes).0.into_owned(),
        (None, Ok(text)) => text.to_owned(),
        (None, Err(_)) => decode_legacy(bytes),
    };
    text.replace("\r\n", "\n").replace('\r', "\n")
}

/// In UTF-16, one half of each ASCII character is zero.
fn bare_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let units = bytes.as_chunks::<2>().0;
    let zeros = |half: usize| units.iter().filter(|unit| unit[half] == 0).count();
    let (first, second) = (zeros(0), zeros(1));
    let is_utf16 = first.abs_diff(second) > units.len() / 8;
    is_utf16.then_some(if second > first { UTF_16LE } else { UTF_16BE })
}

fn decode_legacy(bytes: &[u8]) -> String {
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(bytes, true);
    let (guessed, _) = detector.guess(None, Utf8Detection::Deny).decode_without_bom_handling(bytes);

    // After a wrong guess, the second byte of a character may be left as a backslash. At the end
    // of a comment, that would make the next line a comment too.
    let mut text = String::with_capacity(guessed.len());
    for line in guessed.split_inclusive(['\n', '\r']) {
        let content = line.trim_ascii_end();
        match content.strip_suffix('\\') {
            Some(start) if start.ends_with(|last: char| !last.is_ascii()) => {
                text.extend([start, "\u{FFFD}", &line[content.len()..]]);
            }
            _ => text.push_str(line),
        }
    }
    text
}

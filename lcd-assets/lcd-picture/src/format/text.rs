//! The text of the formats that are text.

use std::borrow::Cow;
use std::io::Read;

use super::Fault;

/// The most bytes that a compressed file, such as an SVGZ, may unpack to.
const UNPACKED_BYTES: u64 = 16 << 20;

/// How much of a file is searched for what kind of text it is.
pub(super) const START_BYTES: usize = 1 << 20;

/// The text of an SVG file, plain or compressed, if it is one.
pub(super) fn markup(bytes: &[u8]) -> Result<Option<Cow<'_, str>>, Fault> {
    if is_packed(bytes) {
        let unpacked = unpack(bytes)?;
        return Ok(is_markup(&unpacked).then(|| characters(&unpacked).into_owned().into()));
    }
    Ok(is_markup(bytes).then(|| characters(bytes)))
}

fn is_markup(bytes: &[u8]) -> bool {
    let start = characters(&bytes[..bytes.len().min(START_BYTES)]);
    start.trim_start().starts_with('<') && start.contains("svg")
}

/// The text of a file, plain or compressed, unless it is binary.
pub(super) fn source_code(bytes: &[u8]) -> Option<Cow<'_, str>> {
    let is_text = |bytes: &[u8]| !characters(&bytes[..bytes.len().min(START_BYTES)]).contains('\0');
    if is_packed(bytes) {
        let unpacked = unpack(bytes).ok().filter(|unpacked| is_text(unpacked))?;
        return Some(characters(&unpacked).into_owned().into());
    }
    is_text(bytes).then(|| characters(bytes))
}

fn is_packed(bytes: &[u8]) -> bool {
    bytes.starts_with(&[0x1F, 0x8B])
}

fn unpack(bytes: &[u8]) -> Result<Vec<u8>, Fault> {
    let mut unpacked = Vec::new();
    let mut reader = flate2::read::GzDecoder::new(bytes).take(UNPACKED_BYTES + 1);
    reader.read_to_end(&mut unpacked).map_err(Fault::damaged)?;
    if unpacked.len() as u64 > UNPACKED_BYTES {
        let problem = format!("unpacks to more than {} MiB", UNPACKED_BYTES >> 20);
        return Err(Fault::new(problem, "that is the limit; export it as PNG"));
    }
    Ok(unpacked)
}

/// All that matters in these formats is ASCII, so a comment in a legacy code page does no harm.
fn characters(bytes: &[u8]) -> Cow<'_, str> {
    let utf16 = |bytes: &[u8], unit: fn([u8; 2]) -> u16| {
        let units: Vec<_> = bytes.as_chunks().0.iter().copied().map(unit).collect();
        String::from_utf16_lossy(&units).into()
    };
    match bytes {
        [0xFF, 0xFE, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xFE, 0xFF, rest @ ..] => utf16(rest, u16::from_be_bytes),
        [1..=0x7F, 0, 1..=0x7F, 0, ..] => utf16(bytes, u16::from_le_bytes),
        [0, 1..=0x7F, 0, 1..=0x7F, ..] => utf16(bytes, u16::from_be_bytes),
        [0xEF, 0xBB, 0xBF, rest @ ..] | rest => String::from_utf8_lossy(rest),
    }
}

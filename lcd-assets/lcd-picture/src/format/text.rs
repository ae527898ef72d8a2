//! The text of the formats that are text.

use std::borrow::Cow;
use std::io::Read;

use super::Fault;

/// The most bytes that a compressed file, such as an SVGZ, may unpack to.
const UNPACKED_BYTES: u64 = 16 << 20;

/// All that matters in these formats is ASCII, so a comment in a legacy code page does no harm.
pub(crate) fn decode(bytes: &[u8]) -> Result<Cow<'_, str>, Fault> {
    if !bytes.starts_with(&[0x1F, 0x8B]) {
        return Ok(characters(bytes));
    }
    let mut unpacked = Vec::new();
    let mut reader = flate2::read::GzDecoder::new(bytes).take(UNPACKED_BYTES + 1);
    reader.read_to_end(&mut unpacked).map_err(Fault::damaged)?;
    if unpacked.len() as u64 > UNPACKED_BYTES {
        let problem = format!("unpacks to more than {} MiB", UNPACKED_BYTES >> 20);
        return Err(Fault::new(problem, "that is the limit; export it as PNG"));
    }
    Ok(characters(&unpacked).into_owned().into())
}

fn characters(bytes: &[u8]) -> Cow<'_, str> {
    let utf16 = |bytes: &[u8], unit: fn([u8; 2]) -> u16| {
        let units: Vec<_> = bytes.as_chunks().0.iter().copied().map(unit).collect();
        String::from_utf16_lossy(&units).into()
    };
    match bytes {
        [0xFF, 0xFE, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xFE, 0xFF, rest @ ..] => utf16(rest, u16::from_be_bytes),
        [0xEF, 0xBB, 0xBF, rest @ ..] | rest => String::from_utf8_lossy(rest),
    }
}

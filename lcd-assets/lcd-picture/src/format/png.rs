//! PNG.

use std::io::Cursor;

use image::codecs::png::PngDecoder;

use super::{Fault, Opened, apng, checked_size, codec, scan};
use crate::limits;

const SIGNATURE_BYTES: usize = 8;
/// A chunk's length, type and checksum.
const CHUNK_OVERHEAD: usize = 12;

pub(crate) fn open(bytes: &[u8]) -> Opened<'_> {
    if let Some([b'I', b'H', b'D', b'R', sides @ ..]) = bytes.get(12..24) {
        let sides = sides.as_chunks().0;
        checked_size(u32::from_be_bytes(sides[0]), u32::from_be_bytes(sides[1]))?;
    }
    check_whole(bytes)?;
    // This bounds what a compressed colour profile unpacks to. The pixels do not count.
    let mut metadata = image::Limits::default();
    metadata.max_alloc = Some(limits::FILE_BYTES);
    let decoder = PngDecoder::with_limits(Cursor::new(bytes), metadata).map_err(codec::fault)?;
    let is_animated = decoder.is_apng().map_err(codec::fault)?;
    let opened = if is_animated { apng::open(bytes) } else { codec::picture(decoder) };
    scan::with(opened?, |frames| scan::png::scan(bytes, frames))
}

/// Finds a missing end at once, however long the pixels before it would take to decode.
fn check_whole(bytes: &[u8]) -> Result<(), Fault> {
    let mut rest = bytes.get(SIGNATURE_BYTES..).unwrap_or_default();
    for _ in 0..limits::PIECES {
        let (length, chunk) = rest.split_first_chunk().ok_or_else(Fault::cut)?;
        let length = (u32::from_be_bytes(*length) as usize).saturating_add(CHUNK_OVERHEAD);
        rest = rest.get(length..).ok_or_else(Fault::cut)?;
        if chunk.starts_with(b"IEND") {
            return Ok(());
        }
    }
    Err(Fault::in_too_many_pieces())
}

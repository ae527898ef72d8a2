//! JPEG.

use std::io::Cursor;

use image::codecs::jpeg::JpegDecoder;
use zune_jpeg::zune_core::bytestream::ZCursor;
use zune_jpeg::zune_core::colorspace::ColorSpace;
use zune_jpeg::zune_core::options::DecoderOptions;

use super::{Fault, Opened, codec, scan, single};
use crate::limits;

const END_OF_IMAGE: [u8; 2] = [0xFF, 0xD9];

/// Set bits, as coded data spells them. No Huffman code is all ones.
const INVALID_DATA: [[u8; 2]; 16] = [[0xFF, 0]; 16];

pub(crate) fn open(bytes: &[u8]) -> Opened<'_> {
    let end = end_marker(bytes)?;
    let whole = Cursor::new(&bytes[..end + END_OF_IMAGE.len()]);
    let (size, decode) = codec::prepare(JpegDecoder::new(whole).map_err(codec::fault)?)?;
    let opened = single(size, move || {
        check_data(&bytes[..end])?;
        decode()
    });
    scan::with(opened?, move |_| scan::jpeg::scan(&bytes[..end]))
}

/// Segments are skipped whole, as a thumbnail has such a marker too.
fn end_marker(bytes: &[u8]) -> Result<usize, Fault> {
    let (mut at, mut segments) = (2, 0);
    while at + 1 < bytes.len() {
        at += match [bytes[at], bytes[at + 1]] {
            END_OF_IMAGE => return Ok(at),
            [0xFF, 0xC0..=0xCF | 0xDA..=0xFE] if segments == limits::PIECES => {
                return Err(Fault::in_too_many_pieces());
            }
            [0xFF, 0xC0..=0xCF | 0xDA..=0xFE] => {
                segments += 1;
                2 + usize::from(u16::from_be_bytes(
                    *bytes[at + 2..].first_chunk().ok_or_else(Fault::cut)?,
                ))
            }
            _ => 1,
        };
    }
    Err(Fault::cut())
}

/// `image` paints damaged data grey and reports nothing, and it has no switch for that. So the
/// decoder that it wraps first reads the brightness in strict mode.
fn check_data(without_end: &[u8]) -> Result<(), Fault> {
    // At the end marker even strict mode makes up what is missing, so it must trip before that.
    let file = [without_end, INVALID_DATA.as_flattened(), &END_OF_IMAGE].concat();
    // Stray bytes between headers are common and harmless.
    let lenient = DecoderOptions::default()
        .set_max_width(limits::SIDE)
        .set_max_height(limits::SIDE)
        .set_strict_mode(false);
    let mut decoder = zune_jpeg::JpegDecoder::new_with_options(ZCursor::new(&file), lenient);
    decoder.decode_headers().map_err(Fault::damaged)?;
    let output = match decoder.input_colorspace() {
        Some(ColorSpace::Luma | ColorSpace::YCbCr) => ColorSpace::Luma,
        _ => ColorSpace::RGB,
    };
    decoder.set_options(lenient.set_strict_mode(true).jpeg_set_out_colorspace(output));
    decoder.decode().map(drop).map_err(|_| scan::corrupt())
}

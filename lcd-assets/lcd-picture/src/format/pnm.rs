//! PBM, PGM, PPM and PAM.

use image::codecs::pnm::{PnmDecoder, PnmSubtype, SampleEncoding};

use super::{Fault, Opened, codec, scan};

/// The most bytes in a header, with its comments.
const HEADER_BYTES: usize = 1 << 20;

pub(crate) fn open(bytes: &[u8]) -> Opened<'_> {
    PnmDecoder::new(&bytes[..bytes.len().min(HEADER_BYTES)]).map_err(codec::fault)?;
    let decoder = PnmDecoder::new(bytes).map_err(codec::fault)?;
    let (width, height) = codec::size(&decoder)?;
    // Even at one bit a pixel the file is too short, so there is no need to find that out slowly.
    if width * height / 8 > bytes.len() {
        return Err(Fault::cut());
    }
    scan::with(codec::picture(decoder)?, move |_| {
        let (raster, header) = PnmDecoder::new(bytes).map_err(codec::fault)?.into_inner();
        let (channels, most) = match header.subtype() {
            PnmSubtype::Bitmap(SampleEncoding::Ascii) => (1, 1),
            PnmSubtype::Graymap(SampleEncoding::Ascii) => (1, most(header.maximal_sample())),
            PnmSubtype::Pixmap(SampleEncoding::Ascii) => (3, most(header.maximal_sample())),
            _ => return Ok(()),
        };
        scan::pnm::scan(raster, (width * height * channels) as u64, most)
    })
}

/// The largest number that the decoder takes where the header states this one.
fn most(stated: u32) -> u32 {
    if stated > 0xFF { 0xFFFF } else { 0xFF }
}

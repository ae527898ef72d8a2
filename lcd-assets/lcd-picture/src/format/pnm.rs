//! PBM, PGM, PPM and PAM.

use image::codecs::pnm::PnmDecoder;

use super::{Fault, Opened, codec};

pub(crate) fn open(bytes: &[u8]) -> Opened<'_> {
    let decoder = PnmDecoder::new(bytes).map_err(codec::fault)?;
    let (width, height) = codec::size(&decoder)?;
    // Even at one bit a pixel the file is too short, so there is no need to find that out slowly.
    if width * height / 8 > bytes.len() {
        return Err(Fault::cut());
    }
    codec::picture(decoder)
}

//! Windows bitmaps.

use std::io::Cursor;

use image::codecs::bmp::BmpDecoder;

use super::{Opened, codec, scan, single};
use crate::pixels::{CLEAR, Pixels};

pub(crate) fn open(bytes: &[u8]) -> Opened<'_> {
    let (size, decode) =
        codec::prepare(BmpDecoder::new(Cursor::new(bytes)).map_err(codec::fault)?)?;
    let opened = single(size, move || {
        let pixels = decode()?;
        // Many programs declare an alpha channel and leave it zero. Viewers take that as opaque.
        let is_unused = |alpha: &[u8]| alpha.iter().all(|&alpha| alpha == CLEAR);
        Ok(Pixels { alpha: pixels.alpha.filter(|alpha| !is_unused(&alpha.values)), ..pixels })
    });
    scan::with(opened?, move |_| scan::bmp::scan(bytes, size))
}

//! Finds damage in large files before they are decoded.
//!
//! Unoptimised, the decoders take many seconds to reach a fault near the end of a large picture.
//! These follow only the compressed data and make no pixels, which is several times faster.

#[cfg(feature = "bmp")]
pub(super) mod bmp;
#[cfg(feature = "gif")]
pub(super) mod gif;
#[cfg(feature = "jpeg")]
pub(super) mod jpeg;
#[cfg(feature = "png")]
pub(super) mod png;
#[cfg(feature = "pnm")]
pub(super) mod pnm;

use super::{Decoded, Decoder, Fault, Opened};
use crate::Size;

/// Gives `decoder` a [`Decoder::scan`].
pub(super) fn with<'a>(
    decoder: Box<dyn Decoder + 'a>,
    scan: impl Fn(usize) -> Result<(), Fault> + 'a,
) -> Opened<'a> {
    Ok(Box::new(Scanned { decoder, scan }))
}

struct Scanned<'a, F> {
    decoder: Box<dyn Decoder + 'a>,
    scan: F,
}

impl<F: Fn(usize) -> Result<(), Fault>> Decoder for Scanned<'_, F> {
    fn size(&self) -> Size {
        self.decoder.size()
    }

    fn frame_count(&self) -> usize {
        self.decoder.frame_count()
    }

    fn scan(&self, frames: usize) -> Result<(), Fault> {
        (self.scan)(frames)
    }

    fn next_frame(&mut self) -> Result<Decoded<'_>, Fault> {
        self.decoder.next_frame()
    }
}

pub(super) fn corrupt() -> Fault {
    Fault::damaged("its pixel data is corrupt or incomplete")
}

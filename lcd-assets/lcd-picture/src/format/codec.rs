//! Takes pictures and frames from the decoders of `image`.

use image::metadata::Orientation as Exif;
use image::{Frames, ImageDecoder, ImageError};

use super::{Decoded, Decoder, Fault, Opened, checked_size, single};
use crate::Size;
use crate::pixels::{Colours, Pixels};
use crate::plane::Orientation;

/// The one picture of `decoder`, upright.
pub(crate) fn picture<'a>(decoder: impl ImageDecoder + 'a) -> Opened<'a> {
    let (size, decode) = prepare(decoder)?;
    single(size, decode)
}

/// The upright size, and what decodes the pixels.
pub(crate) fn prepare(
    mut decoder: impl ImageDecoder,
) -> Result<(Size, impl FnOnce() -> Result<Pixels, Fault>), Fault> {
    let (size, orientation) = (size(&decoder)?, orientation(&mut decoder));
    let decode = move || {
        let colour = decoder.color_type();
        let mut samples = vec![0; size.0 * size.1 * usize::from(colour.bytes_per_pixel())];
        decoder.read_image(&mut samples).map_err(fault)?;
        if colour.bytes_per_pixel() == 2 * colour.channel_count() {
            keep_high_bytes(&mut samples);
        }
        Ok(Pixels::from_channels(size, colour.channel_count().into(), samples).turned(orientation))
    };
    Ok((orientation.size(size), decode))
}

pub(crate) fn size(decoder: &impl ImageDecoder) -> Result<Size, Fault> {
    let (width, height) = decoder.dimensions();
    checked_size(width, height)
}

/// In place, because the largest picture takes half a gigabyte at 16 bits.
fn keep_high_bytes(samples: &mut Vec<u8>) {
    let (count, high) = (samples.len() / 2, usize::from(cfg!(target_endian = "little")));
    let (bytes, mut index) = (samples.as_mut_slice(), 0);
    while index < count {
        bytes[index] = bytes[2 * index + high];
        index += 1;
    }
    samples.truncate(count);
}

/// What turns the pixels upright. Viewers ignore damaged EXIF data, and so does this.
fn orientation(decoder: &mut impl ImageDecoder) -> Orientation {
    let exif = decoder.exif_metadata().ok().flatten().unwrap_or_default();
    let exif = Exif::from_exif_chunk(exif.strip_prefix(b"Exif\0\0").unwrap_or(&exif));
    let code = exif.map_or(1, Exif::to_exif);
    Orientation {
        transpose: matches!(code, 5..=8),
        mirror_x: matches!(code, 2 | 3 | 6 | 7),
        mirror_y: matches!(code, 3 | 4 | 7 | 8),
    }
}

/// `frames` all have `size`, and there are `count` of them.
pub(crate) fn animation(frames: Frames<'_>, size: Size, count: usize) -> Opened<'_> {
    Ok(Box::new(Animation { frames, size, count, colours: Colours::default(), shown: None }))
}

struct Animation<'a> {
    frames: Frames<'a>,
    size: Size,
    count: usize,
    colours: Colours,
    shown: Option<Pixels>,
}

impl Decoder for Animation<'_> {
    fn size(&self) -> Size {
        self.size
    }

    fn frame_count(&self) -> usize {
        self.count
    }

    fn next_frame(&mut self) -> Result<Decoded<'_>, Fault> {
        // Frees its memory before the next frame needs as much.
        self.shown = None;
        let frame = self.frames.next().ok_or_else(Fault::cut)?.map_err(fault)?;
        let (milliseconds, divisor) = frame.delay().numer_denom_ms();
        let delay_ms = milliseconds.checked_div(divisor).filter(|&delay| delay > 0);
        let pixels = Pixels::from_channels(self.size, 4, frame.into_buffer().into_raw());
        self.colours.merge(pixels.colours);
        Ok((self.shown.insert(Pixels { colours: self.colours, ..pixels }), delay_ms))
    }
}

pub(crate) fn fault(error: ImageError) -> Fault {
    match error {
        ImageError::IoError(error) if error.kind() == std::io::ErrorKind::UnexpectedEof => {
            Fault::cut()
        }
        ImageError::Unsupported(error) => {
            Fault::new(format!("cannot be read: {error}"), "save it as PNG")
        }
        // The error itself only adds the name of the format.
        ImageError::Decoding(error) => match std::error::Error::source(&error) {
            Some(cause) => Fault::damaged(cause),
            None => Fault::damaged(error),
        },
        other => Fault::damaged(other),
    }
}

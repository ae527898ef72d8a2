//! WebP, still or animated.

use std::io::Cursor;

use image::AnimationDecoder;
use image::codecs::webp::WebPDecoder;

use super::{Fault, Opened, codec};

pub(crate) fn open(bytes: &[u8]) -> Opened<'_> {
    let frame_count = count_frames(bytes).ok_or_else(Fault::cut)?;
    let decoder = WebPDecoder::new(Cursor::new(bytes)).map_err(codec::fault)?;
    if decoder.has_animation() && frame_count > 0 {
        let size = codec::size(&decoder)?;
        return codec::animation(decoder.into_frames(), size, frame_count);
    }
    codec::picture(decoder)
}

/// The number of animation frames, or `None` if a chunk reaches past the end of the file.
fn count_frames(bytes: &[u8]) -> Option<usize> {
    let payload = |chunk| {
        let (length, rest) = <[u8]>::get(chunk, 4..)?.split_first_chunk()?;
        rest.get(..u32::from_le_bytes(*length) as usize)
    };
    let (mut chunks, mut frames) = (payload(bytes)?.get(4..)?, 0);
    while !chunks.is_empty() {
        frames += usize::from(chunks.starts_with(b"ANMF"));
        chunks = chunks.get(8 + payload(chunks)?.len().next_multiple_of(2)..).unwrap_or_default();
    }
    Some(frames)
}

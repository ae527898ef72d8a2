//! GIF.

use std::io::Cursor;

use image::AnimationDecoder;
use image::codecs::gif::GifDecoder;

use super::{Fault, Opened, checked_size, codec, scan};
use crate::{Size, limits};

const EXTENSION: u8 = b'!';
const IMAGE: u8 = b',';
const TRAILER: u8 = b';';

/// Where the width and the height of the screen are.
const SCREEN_SIZE: std::ops::Range<usize> = 6..10;

pub(crate) fn open(bytes: &[u8]) -> Opened<'_> {
    let (size, frames) = survey(bytes)?;
    let mut file = bytes.to_vec();
    let sides = [size.0, size.1].map(|side| (side as u16).to_le_bytes());
    file[SCREEN_SIZE].copy_from_slice(sides.as_flattened());
    let decoder = GifDecoder::new(Cursor::new(file)).map_err(codec::fault)?;
    scan::with(codec::animation(decoder.into_frames(), size, frames.len())?, move |count| {
        frames
            .iter()
            .take(count)
            .try_for_each(|frame| scan::gif::scan(&bytes[frame.start..], frame.pixels))
    })
}

/// Where the codes of a frame start, and how many pixels they stand for.
struct FrameData {
    start: usize,
    pixels: u64,
}

/// Walks the blocks for the size and the frames. A decoder alone would take a file that
/// is cut between two frames for a shorter one.
fn survey(bytes: &[u8]) -> Result<(Size, Vec<FrameData>), Fault> {
    let byte = |at: usize| bytes.get(at).copied().ok_or_else(Fault::cut);
    let word = |at| Ok::<_, Fault>(usize::from(u16::from_le_bytes([byte(at)?, byte(at + 1)?])));
    let palette_bytes = |flags: u8| if flags & 0x80 == 0 { 0 } else { 6 << (flags & 7) };
    let (mut size, mut frames, mut outside) = ((word(6)?, word(8)?), Vec::new(), 0);
    let mut at = 13 + palette_bytes(byte(10)?);
    let mut pieces = 0;
    loop {
        match byte(at)? {
            TRAILER if frames.is_empty() => return Err(Fault::damaged("it has no frames")),
            TRAILER => return Ok((checked_size(size.0, size.1)?, frames)),
            EXTENSION => at += 2,
            IMAGE => {
                let frame = checked_size(word(at + 5)?, word(at + 7)?)?;
                if frames.is_empty() {
                    // Browsers widen a screen that is too small for the first frame.
                    size =
                        (size.0.max(word(at + 1)? + frame.0), size.1.max(word(at + 3)? + frame.1));
                }
                outside += limits::area(frame).saturating_sub(limits::area(size));
                if outside > limits::PIXELS {
                    return Err(Fault::damaged("its frames are far larger than its screen"));
                }
                at += 11 + palette_bytes(byte(at + 9)?);
                frames.push(FrameData { start: at - 1, pixels: limits::area(frame) });
            }
            _ => return Err(Fault::damaged(format!("byte {at} does not start a block"))),
        }
        let mut length = None;
        while length != Some(0) {
            length = Some(byte(at)?);
            (at, pieces) = (at + 1 + usize::from(byte(at)?), pieces + 1);
            if pieces > limits::PIECES {
                return Err(Fault::in_too_many_pieces());
            }
        }
    }
}

//! The length of a BMP file's rows, plain or in runs.

use super::Fault;
use crate::Size;

const DATA_OFFSET: usize = 10;
const HEADER_LENGTH: usize = 14;
const DEPTH: usize = 28;
const COMPRESSION: usize = 30;

/// The header of OS/2 is shorter, and has its fields elsewhere.
const WINDOWS_HEADER: usize = 40;

/// Sees that a file whose header has been accepted holds all its rows.
pub(crate) fn scan(file: &[u8], (width, height): Size) -> Result<(), Fault> {
    let field = |at: usize| {
        let bytes = file.get(at..).and_then(<[u8]>::first_chunk).ok_or_else(Fault::cut)?;
        Ok::<_, Fault>(u32::from_le_bytes(*bytes) as usize)
    };
    if field(HEADER_LENGTH)? < WINDOWS_HEADER {
        return Ok(());
    }
    let (data, depth) =
        (file.get(field(DATA_OFFSET)?..).unwrap_or_default(), field(DEPTH)? & 0xFFFF);
    let is_whole = match field(COMPRESSION)? {
        1 | 2 => has_all_runs(data, height, depth),
        _ => {
            data.len()
                >= (width * depth).div_ceil(32) * 4 * (height - 1) + (width * depth).div_ceil(8)
        }
    };
    if is_whole { Ok(()) } else { Err(Fault::cut()) }
}

fn has_all_runs(data: &[u8], height: usize, depth: usize) -> bool {
    const END_OF_ROW: u8 = 0;
    const END_OF_PICTURE: u8 = 1;
    const MOVE: u8 = 2;
    let (mut at, mut row, end) = (0, 0, data.len());
    while at + 1 < end && row < height {
        match (data[at], data[at + 1]) {
            (1.., _) => {}
            (0, END_OF_ROW) => row += 1,
            (0, END_OF_PICTURE) => return true,
            (0, MOVE) if at + 3 >= end => return false,
            (0, MOVE) => (row, at) = (row + data[at + 3] as usize, at + 2),
            (0, pixels) => at += (pixels as usize * depth).div_ceil(16) * 2,
        }
        at += 2;
    }
    row >= height
}

//! The checksums, the compressed data and the filter types of a PNG file.

use fdeflate::Decompressor;

use super::{Fault, corrupt};
use crate::Size;

const SIGNATURE_BYTES: usize = 8;

/// How far back compressed data can refer.
const WINDOW_BYTES: usize = 1 << 15;

/// The first pixel and the steps of each pass of an interlaced picture.
const ADAM7: [(Size, Size); 7] = [
    ((0, 0), (8, 8)),
    ((4, 0), (8, 8)),
    ((0, 4), (4, 8)),
    ((2, 0), (4, 4)),
    ((0, 2), (2, 4)),
    ((1, 0), (2, 2)),
    ((0, 1), (1, 2)),
];

/// The chunks of one picture's data.
struct Picture<'a> {
    size: Size,
    data: Vec<&'a [u8]>,
}

/// Goes through the first `frames` pictures of a file whose header has been accepted.
pub(crate) fn scan(file: &[u8], frames: usize) -> Result<(), Fault> {
    let number = |bytes: &[u8], at: usize| {
        let bytes = bytes.get(at..).and_then(<[u8]>::first_chunk).ok_or_else(corrupt)?;
        Ok::<_, Fault>(u32::from_be_bytes(*bytes) as usize)
    };
    let (mut rest, mut pictures) = (&file[SIGNATURE_BYTES..], Vec::<Picture<'_>>::new());
    let Some(&[depth, colour, _, _, interlace]) = rest.get(16..21) else { return Err(corrupt()) };
    let (mut size, mut is_new) = ((number(rest, 8)?, number(rest, 12)?), true);
    while !rest.get(4..).is_some_and(|chunk| chunk.starts_with(b"IEND")) {
        let end = number(rest, 0)?.saturating_add(8);
        let chunk = rest.get(4..end).ok_or_else(Fault::cut)?;
        match chunk.split_at(4) {
            (b"fcTL", _) if pictures.len() >= frames => break,
            (b"fcTL", control) => {
                (size, is_new) = ((number(control, 4)?, number(control, 8)?), true)
            }
            (kind @ (b"IDAT" | b"fdAT"), data) => {
                let mut checksum = flate2::Crc::new();
                checksum.update(chunk);
                // The decoder minds no other checksum.
                if kind == b"IDAT" && checksum.sum() as usize != number(rest, end)? {
                    return Err(Fault::damaged("its pixel data has the wrong checksum"));
                }
                pictures.extend(
                    std::mem::take(&mut is_new).then(|| Picture { size, data: Vec::new() }),
                );
                let data = data.get(if kind == b"fdAT" { 4 } else { 0 }..).ok_or_else(corrupt)?;
                pictures.last_mut().ok_or_else(corrupt)?.data.push(data);
            }
            _ => {}
        }
        rest = rest.get(end + 4..).ok_or_else(Fault::cut)?;
    }
    let channels = [1, 0, 3, 1, 2, 0, 4].get(usize::from(colour)).ok_or_else(corrupt)?;
    let passes = if interlace == 1 { &ADAM7[..] } else { &[((0, 0), (1, 1))] };
    let (width, height) = (number(file, 16)?, number(file, 20)?);
    for Picture { size, data } in pictures {
        if size.0 > width || size.1 > height {
            return Err(corrupt());
        }
        inflate(&data, row_lengths(size, passes, channels * usize::from(depth)))?;
    }
    Ok(())
}

/// The bytes of each row, with the one for its filter.
fn row_lengths(
    size: Size,
    passes: &[(Size, Size)],
    bits: usize,
) -> impl Iterator<Item = usize> + Clone {
    passes.iter().flat_map(move |&(first, step)| {
        let width = size.0.saturating_sub(first.0).div_ceil(step.0);
        let height = size.1.saturating_sub(first.1).div_ceil(step.1);
        std::iter::repeat_n(1 + (width * bits).div_ceil(8), if width > 0 { height } else { 0 })
    })
}

fn inflate(chunks: &[&[u8]], mut rows: impl Iterator<Item = usize> + Clone) -> Result<(), Fault> {
    const LAST_FILTER: u8 = 4;
    let (data, mut decompressor) = (chunks.concat(), Decompressor::new());
    decompressor.ignore_adler32();
    // What follows the last row is never unpacked, since the decoder does not mind it.
    let mut missing: usize = rows.clone().sum();
    let (mut data, mut buffer) = (data.as_slice(), vec![0; missing.min(8 * WINDOW_BYTES)]);
    // Both count from the start of the buffer.
    let (mut filled, mut next_row) = (0, 0);
    while missing > 0 {
        buffer.truncate(filled + missing);
        let read = decompressor.read(data, &mut buffer, filled, true);
        let Ok((taken, made @ 1..)) = read else { return Err(corrupt()) };
        (data, filled, missing) = (&data[taken..], filled + made, missing - made);
        while next_row < filled {
            if buffer[next_row] > LAST_FILTER {
                return Err(corrupt());
            }
            next_row += rows.next().ok_or_else(corrupt)?;
        }
        let dropped = filled.saturating_sub(WINDOW_BYTES);
        buffer.copy_within(dropped..filled, 0);
        (filled, next_row) = (filled - dropped, next_row - dropped);
    }
    Ok(())
}

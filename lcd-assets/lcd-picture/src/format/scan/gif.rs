//! The LZW codes of a GIF frame.

use super::{Fault, corrupt};

const MOST_BITS: u32 = 12;
const MOST_CODES: usize = 1 << MOST_BITS;

/// Sees that `blocks`, which start with the size of a code, hold so many `pixels`.
pub(crate) fn scan(blocks: &[u8], pixels: u64) -> Result<(), Fault> {
    let Some((&root_bits @ 1..=11, mut blocks)) = blocks.split_first() else { return Ok(()) };
    let mut data = Vec::new();
    while let Some((&length @ 1.., rest)) = blocks.split_first() {
        let (block, rest) = rest.split_at_checked(length.into()).ok_or_else(Fault::cut)?;
        data.extend_from_slice(block);
        blocks = rest;
    }
    let (data, clear, first_bits) = (data.as_slice(), 1_usize << root_bits, root_bits as u32 + 1);
    // The number of pixels that each code stands for. No code has come since a clear if `last` is 0.
    let (mut lengths, mut last) = ([1_u64; MOST_CODES], 0);
    let (mut next, mut bits) = (clear + 2, first_bits);
    let (mut at, mut held, mut held_bits, mut made) = (0, 0_usize, 0, 0);
    while made < pixels {
        while held_bits < bits {
            if at == data.len() {
                return Err(corrupt());
            }
            held |= (data[at] as usize) << held_bits;
            (at, held_bits) = (at + 1, held_bits + 8);
        }
        let code = held & ((1 << bits) - 1);
        (held, held_bits) = (held >> bits, held_bits - bits);
        if code == clear {
            (next, bits, last) = (clear + 2, first_bits, 0);
            continue;
        }
        if code == clear + 1 || code > next || code == next && last == 0 {
            return Err(corrupt());
        }
        if last > 0 && next < MOST_CODES {
            lengths[next] = last + 1;
            next += 1;
        }
        if next >> bits != 0 && bits < MOST_BITS {
            bits += 1;
        }
        last = lengths[code];
        made += last;
    }
    Ok(())
}

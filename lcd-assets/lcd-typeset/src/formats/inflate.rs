//! Unpacks gzip and zlib streams, and gives up early on one that is too long or yields next to nothing.

use std::cell::Cell;
use std::io::{self, Read};

const CHUNK_BYTES: usize = 16 << 10;
/// How far the input may run ahead of twice the output. A gzip header's longest field fits.
const SLACK_BYTES: usize = 96 << 10;

#[derive(Clone, Copy)]
pub enum Wrapper {
    Gzip,
    #[cfg(feature = "woff")]
    Zlib,
}

/// Stops soon after `limit` bytes, so the result is longer than that if the stream is.
pub fn inflate(packed: &[u8], wrapper: Wrapper, limit: usize) -> io::Result<Vec<u8>> {
    let credit = Cell::new(SLACK_BYTES);
    let input = Rationed { rest: packed, credit: &credit };
    let mut stream: Box<dyn Read> = match wrapper {
        Wrapper::Gzip => Box::new(flate2::read::MultiGzDecoder::new(input)),
        #[cfg(feature = "woff")]
        Wrapper::Zlib => Box::new(flate2::read::ZlibDecoder::new(input)),
    };
    let (mut data, mut chunk) = (Vec::new(), [0; CHUNK_BYTES]);
    while data.len() <= limit {
        let count = stream.read(&mut chunk)?;
        if count == 0 {
            break;
        }
        data.extend_from_slice(&chunk[..count]);
        credit.set((credit.get() + 2 * count).min(SLACK_BYTES));
    }
    Ok(data)
}

/// Input that has to be paid for with output. Empty blocks are slow to decode, and no limit on the output ends them.
struct Rationed<'a> {
    rest: &'a [u8],
    credit: &'a Cell<usize>,
}

impl Read for Rationed<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.rest.read(buffer)?;
        let left = self.credit.get().checked_sub(count);
        self.credit.set(left.ok_or_else(|| io::Error::other("it holds next to nothing"))?);
        Ok(count)
    }
}

//! Unpacks gzip and zlib streams, and gives up early on one that is too long or in too many pieces.

use flate2::Crc;
use flate2::bufread::GzDecoder;
use miniz_oxide::inflate::TINFLStatus;
use miniz_oxide::inflate::core::{DecompressorOxide, decompress, inflate_flags};

use crate::limits;

/// A gzip header of this length takes about as long to read as a block takes to start.
const HEADER_BYTES_PER_BLOCK: usize = 512;

/// Why a stream was not unpacked.
pub enum Failure {
    Broken,
    TooLong,
    TooManyBlocks,
}

/// Unpacks the streams of one file. It counts their blocks, since even an empty one is slow to
/// decode, and so no limit on the output bounds the time.
#[derive(Default)]
pub struct Inflater {
    blocks: usize,
}

impl Inflater {
    /// All the members of a gzip file, which may hold `limit` bytes.
    pub fn gzip(&mut self, mut packed: &[u8], limit: usize) -> Result<Vec<u8>, Failure> {
        let (mut data, mut length) = (vec![0; limit], 0);
        while !packed.is_empty() {
            let member = GzDecoder::new(packed);
            member.header().ok_or(Failure::Broken)?;
            let mut rest = member.into_inner();
            self.count((packed.len() - rest.len()) / HEADER_BYTES_PER_BLOCK)?;
            let written = self.stream(&mut rest, &mut data[length..], 0)?;
            let mut crc = Crc::new();
            crc.update(&data[length..][..written]);
            let trailer = [crc.sum(), crc.amount()].map(u32::to_le_bytes);
            packed = rest.strip_prefix(trailer.as_flattened()).ok_or(Failure::Broken)?;
            length += written;
        }
        data.truncate(length);
        data.shrink_to_fit();
        Ok(data)
    }

    /// A zlib stream that may hold `limit` bytes.
    #[cfg(feature = "woff")]
    pub fn zlib(&mut self, mut packed: &[u8], limit: usize) -> Result<Vec<u8>, Failure> {
        let (mut data, flags) = (vec![0; limit], inflate_flags::TINFL_FLAG_PARSE_ZLIB_HEADER);
        let written = self.stream(&mut packed, &mut data, flags)?;
        data.truncate(written);
        Ok(data)
    }

    /// Takes one stream off the front of `packed`, and gives the bytes that it put into `output`.
    fn stream(
        &mut self,
        packed: &mut &[u8],
        output: &mut [u8],
        flags: u32,
    ) -> Result<usize, Failure> {
        let flags = flags
            | inflate_flags::TINFL_FLAG_USING_NON_WRAPPING_OUTPUT_BUF
            | inflate_flags::TINFL_FLAG_STOP_ON_BLOCK_BOUNDARY;
        let (mut decoder, mut length) = (DecompressorOxide::new(), 0);
        loop {
            self.count(1)?;
            let (status, read, written) = decompress(&mut decoder, packed, output, length, flags);
            *packed = &packed[read..];
            length += written;
            match status {
                TINFLStatus::BlockBoundary => {}
                TINFLStatus::Done => return Ok(length),
                TINFLStatus::HasMoreOutput => return Err(Failure::TooLong),
                _ => return Err(Failure::Broken),
            }
        }
    }

    fn count(&mut self, blocks: usize) -> Result<(), Failure> {
        self.blocks += blocks;
        if self.blocks > limits::DEFLATE_BLOCKS { Err(Failure::TooManyBlocks) } else { Ok(()) }
    }
}

//! PSF 1 and 2, the fonts of the Linux console. They state no baseline, so their glyphs hang from the pen.

use super::packed::{self, Entry, Packed};
use crate::Metrics;
use crate::bytes::{Endian, Reader};
use crate::fault::Fault;

pub const MAGIC_1: &[u8] = b"\x36\x04";
pub const MAGIC_2: &[u8] = b"\x72\xB5\x4A\x86";

/// The characters of one glyph, read from the Unicode table.
type ReadCodes = fn(&mut Reader) -> Result<Vec<u32>, Fault>;

struct Header {
    length: usize,
    count: usize,
    glyph_bytes: usize,
    width: u32,
    height: u32,
    codes: Option<ReadCodes>,
}

pub fn read(data: &[u8]) -> Result<Packed, Fault> {
    let start = Reader::new(data, "header", Endian::Little);
    let header =
        if data.starts_with(MAGIC_1) { header_1(start.at(2)?)? } else { header_2(start.at(8)?)? };
    let (width, height) = (header.width as i32, header.height as i32);
    let metrics = Metrics { width, height, left: 0, top: 0, advance: width }.checked()?;
    let row_bytes = header.width.div_ceil(8) as usize;
    if width == 0 || height == 0 || header.glyph_bytes < row_bytes * height as usize {
        return Err(Fault::damaged(format!(
            "it has glyphs of {width}x{height} dots in {} bytes",
            header.glyph_bytes
        )));
    }

    let size = packed::check_count(header.count)?.saturating_mul(header.glyph_bytes);
    let dots = Reader::new(data, "glyph data", Endian::Little).at(header.length)?.take(size)?;
    let mut table = Reader::new(data, "Unicode table", Endian::Little).at(header.length + size)?;
    let mut entries = Vec::new();
    for index in 0..header.count {
        let entry = Entry { metrics, start: index * header.glyph_bytes, row_bytes };
        let codes = header.codes.map_or(Ok(vec![index as u32]), |read| read(&mut table))?;
        packed::check_count(entries.len() + codes.len())?;
        entries.extend(codes.into_iter().map(|code| (code, entry)));
    }
    let charset = Some(if header.codes.is_some() { "unicode" } else { "cp437" }.to_owned());
    Ok(Packed {
        data: dots.to_vec(),
        entries,
        charset,
        ascent: Some(0),
        descent: Some(height),
        pixel_size: None,
    })
}

fn header_1(mut header: Reader) -> Result<Header, Fault> {
    let (mode, height) = (header.u8()?, header.u8()?);
    let count = if mode & 1 == 0 { 256 } else { 512 };
    let codes = (mode & 6 != 0).then_some(codes_1 as ReadCodes);
    Ok(Header {
        length: 4,
        count,
        glyph_bytes: height.into(),
        width: 8,
        height: height.into(),
        codes,
    })
}

fn header_2(mut header: Reader) -> Result<Header, Fault> {
    let length = header.size()?;
    let flags = header.u32()?;
    let count = header.size()?;
    let glyph_bytes = header.size()?;
    let (height, width) = (header.u32()?, header.u32()?);
    Ok(Header {
        length,
        count,
        glyph_bytes,
        width,
        height,
        codes: (flags & 1 != 0).then_some(codes_2 as ReadCodes),
    })
}

/// Single characters come first; sequences of combining characters, which NFC makes needless, follow `FFFE`.
fn codes_1(table: &mut Reader) -> Result<Vec<u32>, Fault> {
    let mut codes = Vec::new();
    loop {
        match table.u16()? {
            0xFFFF => return Ok(codes.into_iter().take_while(|code| *code != 0xFFFE).collect()),
            code => codes.push(code.into()),
        }
        packed::check_count(codes.len())?;
    }
}

/// As [`codes_1`], in UTF-8 with the marks `FE` and `FF`.
fn codes_2(table: &mut Reader) -> Result<Vec<u32>, Fault> {
    let mut bytes = Vec::new();
    loop {
        match table.u8()? {
            0xFF => break,
            byte => bytes.push(byte),
        }
        packed::check_count(bytes.len())?;
    }
    let singles = bytes.split(|byte| *byte == 0xFE).next().unwrap_or_default();
    let singles =
        str::from_utf8(singles).map_err(|_| Fault::damaged("the Unicode table is not UTF-8"))?;
    Ok(singles.chars().map(u32::from).collect())
}

//! WOFF and WOFF2, which are TrueType or OpenType files with their tables compressed. `wuff` unpacks them.

use lcd_input::decoder_panic;

use super::inflate::Inflater;
use crate::bytes::{Endian, Reader};
use crate::fault::Fault;
use crate::limits;

const HEADER_1_BYTES: usize = 44;
const HEADER_2_BYTES: usize = 48;
/// `wuff` takes a WOFF2 file that is packed more tightly for corrupt, as browsers do.
const MAX_RATIO: u64 = 100;

/// What the table directory promises. The decoders stop there, whatever the streams hold.
#[derive(Default)]
struct Sizes {
    all: u64,
    /// Of the outlines that WOFF2 has taken apart, and that are slow to put together.
    rebuilt: u64,
}

/// The TrueType or OpenType file inside.
pub fn unpack(data: &[u8]) -> Result<Vec<u8>, Fault> {
    let header = Reader::new(data, "WOFF header", Endian::Big);
    let (length, tables) = (header.at(8)?.size()?, header.at(12)?.u16()?);
    let data = data.get(..length).ok_or_else(|| {
        Fault::damaged(format!("it has {} bytes, but its WOFF header gives {length}", data.len()))
    })?;
    let directory = Reader::new(data, "WOFF table directory", Endian::Big);
    let is_version_2 = data.starts_with(b"wOF2");
    let sizes = match is_version_2 {
        true => sizes_2(directory.at(HEADER_2_BYTES)?, tables)?,
        false => sizes_1(directory.at(HEADER_1_BYTES)?, tables)?,
    };
    let stated = u64::from(header.at(16)?.u32()?);
    check("it expands", sizes.all.max(stated).max(length as u64), limits::WEB_FONT_BYTES)?;
    check("its TrueType outlines expand", sizes.rebuilt, limits::WOFF2_OUTLINE_BYTES)?;
    if is_version_2 && sizes.all > MAX_RATIO * length as u64 {
        return Err(Fault::damaged(format!("it claims to expand over {MAX_RATIO} times")));
    }
    let mut inflater = Inflater::default();
    let decode = || match is_version_2 {
        true => wuff::decompress_woff2(data),
        false => wuff::decompress_woff1_with_custom_z(data, &mut |table, bytes| {
            inflater.zlib(table, bytes).map_err(|_| "the table is broken".into())
        }),
    };
    decoder_panic::catch(decode)
        .and_then(Result::ok)
        .ok_or_else(|| Fault::damaged("its WOFF tables cannot be unpacked"))
}

fn check(subject: &str, bytes: u64, limit: u64) -> Result<(), Fault> {
    if bytes <= limit {
        return Ok(());
    }
    Err(Fault::new(
        format!("{subject} to more than {} MiB, the limit for a web font", limit >> 20),
        "use the TTF or OTF that it was made from, or a subset of it",
    ))
}

fn sizes_1(mut directory: Reader, tables: u16) -> Result<Sizes, Fault> {
    let mut sizes = Sizes::default();
    for _ in 0..tables {
        let mut entry = Reader::new(directory.take(20)?, "entry", Endian::Big).at(8)?;
        let (packed, unpacked) = (entry.u32()?, entry.u32()?);
        sizes.all += u64::from(packed.max(unpacked));
    }
    Ok(sizes)
}

fn sizes_2(mut directory: Reader, tables: u16) -> Result<Sizes, Fault> {
    const GLYF: u8 = 10;
    const LOCA: u8 = 11;
    const TAG_FOLLOWS: u8 = 63;
    let mut sizes = Sizes::default();
    for _ in 0..tables {
        let flags = directory.u8()?;
        let (known_tag, transform) = (flags & 0x3F, flags >> 6);
        let is_outlines = match known_tag {
            TAG_FOLLOWS => matches!(directory.take(4)?, b"glyf" | b"loca"),
            _ => matches!(known_tag, GLYF | LOCA),
        };
        let mut bytes = base_128(&mut directory)?;
        // Transform 0 takes outlines apart, but leaves other tables as they are.
        if (transform == 0) == is_outlines {
            let stored = base_128(&mut directory)?;
            sizes.rebuilt += if is_outlines { stored } else { 0 };
            bytes = bytes.max(stored);
        }
        sizes.all += bytes;
    }
    Ok(sizes)
}

/// Seven bits a byte, high ones first; the top bit says that more follow.
fn base_128(directory: &mut Reader) -> Result<u64, Fault> {
    let mut number = 0;
    for _ in 0..5 {
        let byte = directory.u8()?;
        number = number << 7 | u64::from(byte & 0x7F);
        if byte < 0x80 {
            return Ok(number);
        }
    }
    Err(Fault::damaged("the length of one of its tables cannot be read"))
}

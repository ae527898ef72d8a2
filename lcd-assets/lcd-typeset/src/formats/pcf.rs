//! PCF, the compiled form of X11 bitmap fonts.

use super::packed::{self, Entry, Packed};
use crate::Metrics;
use crate::bytes::{Endian, Reader};
use crate::fault::Fault;

pub const MAGIC: &[u8] = b"\x01fcp";

/// A table's number in the table of contents, and its name in messages.
type Kind = (u32, &'static str);

const PROPERTIES: Kind = (1, "property table");
const ACCELERATORS: Kind = (1 << 1, "accelerator table");
const METRICS: Kind = (1 << 2, "metrics table");
const BITMAPS: Kind = (1 << 3, "bitmap table");
const ENCODINGS: Kind = (1 << 5, "encoding table");
const BDF_ACCELERATORS: Kind = (1 << 8, "accelerator table");

const NO_GLYPH: u16 = 0xFFFF;
const MAX_TABLES: usize = 64;
const MAX_PROPERTIES: usize = 4096;

/// The word that starts each table.
#[derive(Clone, Copy)]
struct Format(u32);

impl Format {
    fn row_padding(self) -> usize {
        1 << (self.0 & 3)
    }

    fn high_byte_first(self) -> bool {
        self.0 & 4 != 0
    }

    fn high_bit_first(self) -> bool {
        self.0 & 8 != 0
    }

    fn scan_unit(self) -> usize {
        1 << (self.0 >> 4 & 3)
    }

    fn has_short_metrics(self) -> bool {
        self.0 & 0x100 != 0
    }
}

pub fn read(data: &[u8]) -> Result<Packed, Fault> {
    let required = |kind: Kind| {
        table(data, kind)?.ok_or_else(|| Fault::damaged(format!("it has no {}", kind.1)))
    };
    let mut font = Packed::default();
    if let Some((_, properties)) = table(data, PROPERTIES)? {
        read_properties(properties, &mut font)?;
    }
    if let Some((_, accelerators)) = table(data, BDF_ACCELERATORS)?.or(table(data, ACCELERATORS)?) {
        let mut extent = accelerators.at(8)?;
        (font.ascent, font.descent) = (Some(extent.u32()? as i32), Some(extent.u32()? as i32));
    }
    let metrics = read_metrics(required(METRICS)?)?;
    let glyphs = read_bitmaps(required(BITMAPS)?, &metrics, &mut font.data)?;
    font.entries = read_encodings(required(ENCODINGS)?.1, &glyphs)?;
    Ok(font)
}

/// Finds a table. Its stated size is not used: `bdftopcf` itself overstates the last one.
fn table(data: &[u8], (kind, name): Kind) -> Result<Option<(Format, Reader<'_>)>, Fault> {
    let mut contents = Reader::new(data, "table of contents", Endian::Little).at(MAGIC.len())?;
    let count = contents.size()?;
    if count > MAX_TABLES {
        return Err(Fault::damaged(format!("it claims to have {count} tables")));
    }
    for _ in 0..count {
        let (found, _format, _size, offset) =
            (contents.u32()?, contents.u32()?, contents.u32()?, contents.size()?);
        if found == kind {
            let mut table = Reader::new(data, name, Endian::Little).at(offset)?;
            let format = Format(table.u32()?);
            if format.high_byte_first() {
                table.endian = Endian::Big;
            }
            return Ok(Some((format, table)));
        }
    }
    Ok(None)
}

fn read_properties(mut table: Reader, font: &mut Packed) -> Result<(), Fault> {
    let count = table.size()?;
    if count > MAX_PROPERTIES {
        return Err(Fault::damaged(format!("it claims to have {count} properties")));
    }
    let mut strings = table.at((count * 9).next_multiple_of(4))?;
    let length = strings.size()?;
    let strings = strings.take(length)?;
    let string = |offset: usize| {
        let bytes = strings
            .get(offset..)
            .unwrap_or_default()
            .iter()
            .take(256)
            .take_while(|byte| **byte != 0);
        bytes.map(|byte| char::from(*byte)).collect::<String>()
    };

    let (mut registry, mut encoding, mut name) = (None, None, None);
    for _ in 0..count {
        let (key, is_string, value) = (table.size()?, table.u8()? != 0, table.u32()?);
        let text = || Some(if is_string { string(value as usize) } else { value.to_string() });
        match string(key).as_str() {
            "CHARSET_REGISTRY" => registry = text(),
            "CHARSET_ENCODING" => encoding = text(),
            "FONT" => name = text(),
            "PIXEL_SIZE" if !is_string => font.pixel_size = Some(value as i32),
            "FONT_ASCENT" if !is_string => font.ascent = Some(value as i32),
            "FONT_DESCENT" if !is_string => font.descent = Some(value as i32),
            _ => {}
        }
    }
    font.charset = packed::charset(registry, encoding, name);
    Ok(())
}

fn read_metrics((format, mut table): (Format, Reader)) -> Result<Vec<Metrics>, Fault> {
    let short = format.has_short_metrics();
    let count = packed::check_count(if short { table.u16()?.into() } else { table.size()? })?;
    let mut all = Vec::with_capacity(count);
    for _ in 0..count {
        let mut next =
            || if short { Ok(i32::from(table.u8()?) - 0x80) } else { table.i16().map(i32::from) };
        let (left, right) = (next()?, next()?);
        let advance = next()?;
        let (ascent, descent) = (next()?, next()?);
        if !short {
            let _attributes = table.u16()?;
        }
        let (width, height) = (right - left, ascent + descent);
        all.push(Metrics { width, height, left, top: -ascent, advance: advance.abs() }.checked()?);
    }
    Ok(all)
}

/// Copies the dots to `data` with the leftmost in the high bit of the first byte.
fn read_bitmaps(
    (format, mut table): (Format, Reader),
    metrics: &[Metrics],
    data: &mut Vec<u8>,
) -> Result<Vec<Entry>, Fault> {
    let count = table.size()?;
    if count != metrics.len() {
        return Err(Fault::damaged(format!("it has {count} bitmaps for {} glyphs", metrics.len())));
    }
    let sizes = table.at(count * 4)?;
    let size = sizes.at(format.row_padding().ilog2() as usize * 4)?.size()?;
    *data = sizes.at(16)?.take(size)?.to_vec();
    if !format.high_bit_first() {
        data.iter_mut().for_each(|byte| *byte = byte.reverse_bits());
    }
    if format.high_byte_first() != format.high_bit_first() && format.scan_unit() > 1 {
        data.chunks_exact_mut(format.scan_unit()).for_each(<[u8]>::reverse);
    }

    let mut glyphs = Vec::with_capacity(count);
    for &metrics in metrics {
        let start = table.size()?;
        let row_bytes = (metrics.width as usize).div_ceil(8).next_multiple_of(format.row_padding());
        if start.saturating_add(row_bytes * metrics.height as usize) > size {
            return Err(Fault::damaged("a glyph lies outside the bitmap table"));
        }
        glyphs.push(Entry { metrics, start, row_bytes });
    }
    Ok(glyphs)
}

fn read_encodings(mut table: Reader, glyphs: &[Entry]) -> Result<Vec<(u32, Entry)>, Fault> {
    let (low_bytes, high_bytes) = (table.u16()?..=table.u16()?, table.u16()?..=table.u16()?);
    let _default_character = table.u16()?;
    if *low_bytes.end() > 0xFF || *high_bytes.end() > 0xFF {
        return Err(Fault::damaged("the encoding table's range of codes is impossible"));
    }
    let mut entries = Vec::with_capacity(glyphs.len());
    for high in high_bytes {
        for low in low_bytes.clone() {
            let index = table.u16()?;
            if index != NO_GLYPH {
                let missing = || {
                    Fault::damaged(format!(
                        "the encoding table names glyph {index} of {}",
                        glyphs.len()
                    ))
                };
                entries.push((
                    u32::from(high << 8 | low),
                    *glyphs.get(usize::from(index)).ok_or_else(missing)?,
                ));
            }
        }
    }
    Ok(entries)
}

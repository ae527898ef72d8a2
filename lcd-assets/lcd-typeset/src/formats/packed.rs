//! A bitmap font in memory. Glyphs stay packed until they are asked for, since Unifont has 57,000.

use std::ops::RangeInclusive;

use super::encoding::Encoding;
use crate::face::Face;
use crate::fault::Fault;
use crate::glyph::Extent;
use crate::{Glyph, Metrics, limits};

/// Where a glyph's rows are in [`Packed::data`].
#[derive(Clone, Copy)]
pub struct Entry {
    pub metrics: Metrics,
    pub start: usize,
    pub row_bytes: usize,
}

/// What a reader found in a file.
#[derive(Default)]
pub struct Packed {
    pub data: Vec<u8>,
    /// Glyphs by their code in the file.
    pub entries: Vec<(u32, Entry)>,
    /// The file's name for its encoding, such as `ISO8859-2`.
    pub charset: Option<String>,
    pub ascent: Option<i32>,
    pub descent: Option<i32>,
    pub pixel_size: Option<i32>,
}

impl Packed {
    /// Turns the codes into Unicode. Of two glyphs for one character the first counts.
    pub fn decode(mut self, encoding: &Encoding) -> Result<PackedFace, Fault> {
        if !matches!(encoding, Encoding::Unicode) {
            self.entries.retain_mut(|(code, _)| {
                encoding.decode(*code).map(|found| *code = found.into()).is_some()
            });
        }
        if self.entries.is_empty() {
            return Err(Fault::new(
                "it has no glyph with a character code",
                "give the glyphs codes in a font editor",
            ));
        }
        self.entries.sort_by_key(|(code, _)| *code);
        self.entries.dedup_by_key(|(code, _)| *code);

        // Icon sets state a line of no height.
        if self.ascent.unwrap_or(0) == 0 && self.descent.unwrap_or(0) == 0 {
            (self.ascent, self.descent) = (None, None);
        }
        let rows = |stated: Option<i32>, of: fn(&Metrics) -> i32| {
            let stated = stated.filter(|rows| rows.saturating_abs() <= limits::GLYPH_SIDE);
            stated
                .or_else(|| self.entries.iter().map(|(_, entry)| of(&entry.metrics)).max())
                .unwrap_or(0)
                .max(0)
        };
        let extent = Extent {
            ascent: rows(self.ascent, |m| -m.top),
            descent: rows(self.descent, |m| m.top + m.height),
        };
        Ok(PackedFace { data: self.data, entries: self.entries, extent })
    }
}

pub struct PackedFace {
    data: Vec<u8>,
    /// Sorted by code point.
    entries: Vec<(u32, Entry)>,
    extent: Extent,
}

impl Face for PackedFace {
    fn extent(&self) -> Extent {
        self.extent
    }

    fn chars_in(&self, range: RangeInclusive<char>) -> Vec<char> {
        let first = self.entries.partition_point(|(code, _)| *code < u32::from(*range.start()));
        let codes = self.entries[first..].iter().map(|(code, _)| *code);
        codes
            .take_while(|code| *code <= u32::from(*range.end()))
            .filter_map(char::from_u32)
            .collect()
    }

    fn glyph(&self, character: char) -> Result<Option<Glyph>, Fault> {
        let Ok(index) = self.entries.binary_search_by_key(&character.into(), |(code, _)| *code)
        else {
            return Ok(None);
        };
        let Entry { metrics, start, row_bytes } = self.entries[index].1;
        Ok(Some(metrics.unpack(self.data.get(start..).unwrap_or_default(), row_bytes * 8, 1)))
    }
}

/// Refuses a glyph count before anything is allocated for it.
pub fn check_count(count: usize) -> Result<usize, Fault> {
    if count > limits::GLYPHS {
        return Err(Fault::too_large(format!(
            "it has {count} glyphs; the limit is {}",
            limits::GLYPHS
        )));
    }
    Ok(count)
}

/// The last two parts of an X11 font name, from its properties if it has them.
pub fn charset(
    registry: Option<String>,
    encoding: Option<String>,
    font_name: Option<String>,
) -> Option<String> {
    match (registry.filter(|registry| !registry.is_empty()), encoding) {
        (Some(registry), Some(encoding)) => Some(format!("{registry}-{encoding}")),
        (Some(registry), None) => Some(registry),
        (None, _) => {
            font_name?.splitn(14, '-').nth(13).filter(|name| name.len() > 1).map(str::to_owned)
        }
    }
}

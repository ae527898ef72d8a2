//! From characters to glyph numbers.

use ttf_parser::{GlyphId, PlatformId, RawFace, Tag, cmap};

use crate::fault::Fault;

const MAX_SUBTABLES: usize = 32;

/// The one `cmap` subtable that covers the most.
pub struct Charmap<'a> {
    table: cmap::Subtable<'a>,
    kind: Kind,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Kind {
    /// Mac Roman, of which only ASCII is used.
    Macintosh,
    /// A symbol font: its 8-bit codes sit at U+F000.
    Symbol,
    BasicPlane,
    AllPlanes,
}

impl<'a> Charmap<'a> {
    pub fn new(face: &RawFace<'a>) -> Result<Self, Fault> {
        let table = face.table(Tag::from_bytes(b"cmap")).and_then(cmap::Table::parse);
        let subtables = table.into_iter().flat_map(|table| table.subtables).take(MAX_SUBTABLES);
        let usable = subtables.filter_map(|table| {
            let kind = match (table.format, table.platform_id, table.encoding_id) {
                (
                    cmap::Format::UnicodeVariationSequences(_)
                    | cmap::Format::ManyToOneRangeMappings(_),
                    ..,
                ) => None,
                (cmap::Format::SegmentedCoverage(_), ..) if table.is_unicode() => {
                    Some(Kind::AllPlanes)
                }
                _ if table.is_unicode() => Some(Kind::BasicPlane),
                (_, PlatformId::Windows, 0) => Some(Kind::Symbol),
                (_, PlatformId::Macintosh, 0) => Some(Kind::Macintosh),
                _ => None,
            };
            Some(Self { table, kind: kind? })
        });
        usable
            .max_by_key(|map| map.kind)
            .ok_or_else(|| Fault::damaged("it has no Unicode character map"))
    }

    /// No character past this one has a glyph.
    pub fn last(&self) -> char {
        if self.kind == Kind::AllPlanes { char::MAX } else { '\u{FFFF}' }
    }

    pub fn glyph(&self, character: char) -> Option<GlyphId> {
        // Glyph 0 is the box that stands for a missing character.
        let find = |code| self.table.glyph_index(code).filter(|glyph| glyph.0 != 0);
        match (self.kind, u32::from(character)) {
            (Kind::Macintosh, 0x80..) => None,
            (Kind::Symbol, code @ ..=0xFF) => find(code).or_else(|| find(0xF000 + code)),
            (_, code) => find(code),
        }
    }
}

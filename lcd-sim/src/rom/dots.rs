//! The dots of ROM characters.

use std::sync::OnceLock;

use super::Rom;
use crate::glyphs::{Rows, font_rows};

impl Rom {
    /// A look-alike of the glyph of each code.
    pub(crate) fn glyphs(&self) -> &[Rows; 256] {
        static TABLES: [OnceLock<[Rows; 256]>; 6] = [const { OnceLock::new() }; 6];
        let kept = match self {
            Self::A00 => &TABLES[0],
            Self::A02 => &TABLES[1],
            Self::T6963c => &TABLES[2],
            Self::Sed1335 => &TABLES[3],
            Self::Lc7981 => &TABLES[4],
            Self::St7920(_) => &TABLES[5],
            Self::Table(table) => &table.glyphs,
        };
        kept.get_or_init(|| std::array::from_fn(|code| self.glyph(code as u8)))
    }

    fn glyph(&self, code: u8) -> Rows {
        match (self, code, self.character(code)) {
            (_, _, None) => [0; 8],
            (Self::Sed1335, 0x10..=0x1F, _) => [0xFC; 8],
            (Self::A00 | Self::Lc7981, 0xE9, _) => [0x00, 0x10, 0xD0, 0x10, 0, 0, 0, 0],
            (Self::A00 | Self::Lc7981, 0xF8, _) => {
                let mut rows = font_rows('x');
                rows[0] = 0xF8;
                rows
            }
            (_, _, Some(character)) => font_rows(character),
        }
    }
}

//! The character ROMs: which character each code shows.

mod chinese;
mod dots;
mod table;

use std::sync::{Arc, LazyLock};

pub use self::chinese::Chinese;
pub use self::table::{Table, TableError};
use crate::{Hardware, facts};

/// A character generator ROM.
#[derive(Clone, Debug)]
pub enum Rom {
    /// The HD44780's Japanese ROM, also in the ST7066U-0A.
    A00,
    /// The HD44780's European ROM.
    A02,
    /// The T6963C's mask 0101.
    T6963c,
    /// The SED1335's.
    Sed1335,
    /// The LC7981's and HD61830's, taken to have the glyphs of A00.
    Lc7981,
    /// The ST7920's: half-width characters, and wide ones if it is known which.
    St7920(Option<Chinese>),
    /// Any other of an HD44780.
    Table(Arc<Table>),
}

/// A00 from E0. `⁻` stands for "to the power of minus one", and the `x` at F8 has a bar.
const A00_SYMBOLS: [char; 32] = [
    'α', 'ä', 'β', 'ε', 'μ', 'σ', 'ρ', 'g', '√', '⁻', 'j', 'ˣ', '¢', '£', 'ñ', 'ö', //
    'p', 'q', 'θ', '∞', 'Ω', 'ü', 'Σ', 'π', 'x', 'y', '千', '万', '円', '÷', ' ', '█',
];

/// A02 from 10.
const A02_SIGNS: [char; 16] =
    ['▶', '◀', '“', '”', '⏫', '⏬', '●', '↲', '↑', '↓', '→', '←', '≤', '≥', '▲', '▼'];

/// A02 from 80.
const A02_LETTERS: [char; 64] = [
    'Б', 'Д', 'Ж', 'З', 'И', 'Й', 'Л', 'П', 'У', 'Ц', 'Ч', 'Ш', 'Щ', 'Ъ', 'Ы', 'Э', //
    'α', '♪', 'Γ', 'π', 'Σ', 'σ', '♬', 'τ', '🔔', 'Θ', 'Ω', 'δ', '∞', '♥', 'ε', '∩', //
    '‖', '¡', '¢', '£', '¤', '¥', '¦', '§', 'ƒ', '©', 'ª', '«', 'Ю', 'Я', '®', '‘', //
    '°', '±', '²', '³', '₧', 'μ', '¶', '·', 'ω', '¹', 'º', '»', '¼', '½', '¾', '¿',
];

/// The T6963C from 60.
const T6963C_ACCENTS: [char; 32] = [
    'Ç', 'ü', 'é', 'â', 'ä', 'à', 'å', 'ç', 'ê', 'ë', 'è', 'ï', 'î', 'ì', 'Ä', 'Å', //
    'É', 'æ', 'Æ', 'ô', 'ö', 'ò', 'û', 'ù', 'ÿ', 'Ö', 'Ü', '¢', '£', '¥', '₧', 'ƒ',
];

impl Rom {
    /// The known ROMs of an HD44780, each after its name.
    pub fn hd44780() -> [(&'static str, Self); 4] {
        static TABLES: LazyLock<[Rom; 2]> = LazyLock::new(|| {
            [include_str!("st0b.txt"), include_str!("cyrillic.txt")]
                .map(|text| Rom::Table(Arc::new(Table::parse(text).expect("our tables are valid"))))
        });
        let [western, cyrillic] = TABLES.clone();
        [("A00", Self::A00), ("A02", Self::A02), ("ST0B", western), ("cyrillic", cyrillic)]
    }

    /// The one that the fact `rom` of an HD44780 names or spells out.
    pub(crate) fn of_hd44780(hardware: &Hardware) -> facts::Result<Self> {
        let find = |fact: &str| {
            let named =
                Self::hd44780().into_iter().find(|(name, _)| name.eq_ignore_ascii_case(fact));
            named
                .map(|(_, rom)| rom)
                .or_else(|| Some(Self::Table(Arc::new(Table::from_fact(fact)?))))
        };
        let expected = "`A00`, `A02`, `ST0B`, `cyrillic` or a table";
        Ok(hardware.parsed("rom", expected, find)?.unwrap_or(Self::A00))
    }

    /// The set of the characters that take two cells.
    pub fn wide(&self) -> Option<Chinese> {
        if let Self::St7920(set) = self { *set } else { None }
    }

    /// What a code shows. It is `None` where the ROM has no glyph, as for user codes.
    pub fn character(&self, code: u8) -> Option<char> {
        let index = usize::from(code);
        match (self, code) {
            (Self::Table(table), _) => table.character(code),
            (Self::T6963c, 0x00..=0x5E) => Some(char::from(code + 0x20)),
            (Self::T6963c, 0x5F) => Some(' '),
            (Self::T6963c, 0x60..=0x7F) => Some(T6963C_ACCENTS[index - 0x60]),
            (Self::T6963c, _) => None,
            (Self::A02 | Self::St7920(_), 0x20..=0x7E) | (Self::A02, 0xC0..) => {
                Some(char::from(code))
            }
            (Self::A02, 0x10..=0x1F) => Some(A02_SIGNS[index - 0x10]),
            (Self::A02, 0x7F) => Some('⌂'),
            (Self::A02, 0x80..=0xBF) => Some(A02_LETTERS[index - 0x80]),
            (Self::A02 | Self::St7920(_), _) => None,
            (Self::Sed1335, 0x00..=0x0F) => Some(' '),
            (Self::Sed1335, 0x10..=0x1F) => Some('█'),
            (_, 0x5C) => Some('¥'),
            (_, 0x7E) => Some('→'),
            (_, 0x7F) => Some('←'),
            (_, 0x20..=0x7D) => Some(char::from(code)),
            (_, 0xA0) => Some(' '),
            (_, 0xA1..=0xDF) => char::from_u32(0xFF61 + u32::from(code - 0xA1)),
            (Self::A00 | Self::Lc7981, 0xE0..) => Some(A00_SYMBOLS[index - 0xE0]),
            _ => None,
        }
    }

    /// Each character that text may be encoded to, once, with its code.
    ///
    /// Second forms of a character are left out, as are glyphs that no one character stands for,
    /// and codes that are not confirmed.
    pub fn characters(&self) -> impl Iterator<Item = (u8, char)> {
        let decode_only = move |code| match self {
            Self::A00 | Self::Lc7981 => {
                matches!(code, 0xA0 | 0xE7 | 0xE9 | 0xEA | 0xF0 | 0xF1 | 0xF8 | 0xF9 | 0xFE)
            }
            Self::Sed1335 => matches!(code, 0x00..=0x0F | 0x11..=0x1F | 0xA0),
            Self::T6963c => code == 0x5F,
            Self::A02 | Self::St7920(_) => false,
            Self::Table(table) => !table.encodes_to(code),
        };
        (0..=u8::MAX)
            .filter(move |&code| !decode_only(code))
            .filter_map(move |code| Some((code, self.character(code)?)))
    }
}

//! The ST7920's characters of 16x16 dots, whose codes are two bytes of GB2312 or Big5.

use std::ops::RangeInclusive;

/// GB2312 itself, without what GBK has put in its gaps.
const GB2312: &[RangeInclusive<u16>] = &[
    0xA1A1..=0xA1FE,
    0xA2B1..=0xA2E2,
    0xA2E5..=0xA2EE,
    0xA2F1..=0xA2FC,
    0xA3A1..=0xA4F3,
    0xA5A1..=0xA5F6,
    0xA6A1..=0xA6B8,
    0xA6C1..=0xA6D8,
    0xA7A1..=0xA7C1,
    0xA7D1..=0xA7F1,
    0xA8A1..=0xA8BA,
    0xA8C5..=0xA8E9,
    0xA9A4..=0xA9EF,
    0xB0A1..=0xD7F9,
    0xD8A1..=0xF7FE,
];

/// The signs, the common characters, and as many rare ones as the ROM has room for. No vendor's additions.
const BIG5: &[RangeInclusive<u16>] = &[0xA140..=0xA3BF, 0xA440..=0xC67E, 0xC940..=0xD75F];

/// The character set of an ST7920.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Chinese {
    /// Mask 0B, simplified.
    Gb2312,
    /// Mask 0A, traditional.
    Big5,
}

impl Chinese {
    /// Each, after its value of the fact `rom`.
    pub const NAMED: [(&str, Self); 2] = [("GB2312", Self::Gb2312), ("Big5", Self::Big5)];

    /// Without the feature `cjk-encodings` no character and no code is known.
    pub const IS_KNOWN: bool = cfg!(feature = "cjk-encodings");

    /// What a word of text RAM shows.
    pub fn character(self, code: [u8; 2]) -> Option<char> {
        self.has(code).then(|| self.decode(code))?
    }

    /// The word that shows `character`.
    pub fn code(self, character: char) -> Option<[u8; 2]> {
        self.encode(character).filter(|&code| self.has(code))
    }

    fn has(self, code @ [_, second]: [u8; 2]) -> bool {
        let (ranges, least_second) = match self {
            Self::Gb2312 => (GB2312, 0xA1),
            Self::Big5 => (BIG5, 0x40),
        };
        second >= least_second && ranges.iter().any(|it| it.contains(&u16::from_be_bytes(code)))
    }
}

#[cfg(feature = "cjk-encodings")]
impl Chinese {
    fn codec(self) -> &'static encoding_rs::Encoding {
        match self {
            Self::Gb2312 => encoding_rs::GBK,
            Self::Big5 => encoding_rs::BIG5,
        }
    }

    fn decode(self, code: [u8; 2]) -> Option<char> {
        let (mut decoder, mut text) = (self.codec().new_decoder_without_bom_handling(), [0; 16]);
        let (_, _, length) = decoder.decode_to_utf8_without_replacement(&code, &mut text, true);
        str::from_utf8(&text[..length]).ok()?.parse().ok()
    }

    fn encode(self, character: char) -> Option<[u8; 2]> {
        let (mut encoder, mut code) = (self.codec().new_encoder(), [0; 16]);
        let text = character.to_string();
        let (_, _, length) = encoder.encode_from_utf8_without_replacement(&text, &mut code, true);
        code[..length].try_into().ok()
    }
}

#[cfg(not(feature = "cjk-encodings"))]
impl Chinese {
    fn decode(self, _: [u8; 2]) -> Option<char> {
        None
    }

    fn encode(self, _: char) -> Option<[u8; 2]> {
        None
    }
}

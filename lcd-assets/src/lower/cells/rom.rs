//! From characters to the codes of a ROM.

use std::collections::BTreeMap;

use lcd_sim::rom::{Chinese, Rom};
use lcd_typeset::normalise;
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

/// Each pair is a character, and the one that a ROM without it shows it as.
const STAND_INS: &str = "°ﾟ µμ μµ \u{2126}Ω ∑Σ ßβ ·･ ■█ \u{A0}\u{20} \u{202F}\u{20} \u{2010}- \u{2011}- \
    \u{2012}- –- —- ―- −-";

/// Cyrillic and Greek letters, each with one of another script that has the same shape.
const LOOK_ALIKES: &str = "АA ВB ЕE ЁË ЅS ІI ЇÏ ЈJ КK МM НH ОO РP СC ТT ХX ГΓ аa еe ёë ѕs іi їï јj \
    оo рp сc уy хx ΑA ΒB ΕE ΖZ ΗH ΙI ΚK ΜM ΝN ΟO ΠП ΡP ΤT ΥY ΧX ΪÏ οo όó ПΠ ΓГ";

/// Plain forms that taking the accents off does not give.
const PLAIN_FORMS: &str =
    "ŁL łl ØO øo ĐD đd ÐD ðd ĦH ħh ŦT ŧt ĿL ŀl ıi ‘' ’' ‚' ′' “\" ”\" „\" ″\" ×x";

const HALF_WIDTH_KATAKANA: std::ops::RangeInclusive<char> = '\u{FF61}'..='\u{FF9F}';

fn pairs(list: &str) -> impl Iterator<Item = (char, char)> {
    let mut characters = list.chars();
    std::iter::from_fn(move || {
        let pair = (characters.next()?, characters.next()?);
        characters.next();
        Some(pair)
    })
}

/// All that one ROM can show.
#[derive(Debug, Default)]
pub(super) struct RomCodes {
    narrow: BTreeMap<char, u8>,
    wide: Option<Chinese>,
}

impl RomCodes {
    /// `None` is a controller whose ROM is switched off.
    pub fn new(rom: Option<&Rom>) -> Self {
        let own = rom.into_iter().flat_map(Rom::characters);
        let mut codes: BTreeMap<_, _> = own.map(|(code, character)| (character, code)).collect();
        // A user's table may have a code point that no normalised text holds, such as the ohm sign.
        let normal = |&listed: &char| Some((normalise(&listed.to_string()).parse().ok()?, listed));
        let normal: Vec<_> = codes.keys().filter_map(normal).collect();
        // A ROM that is made for Russian leaves the capital soft sign to its `b`.
        let soft_sign = codes.contains_key(&'ь').then_some(('Ь', 'b'));
        let stand_ins = pairs(STAND_INS).chain(pairs(LOOK_ALIKES)).chain(soft_sign);
        for (alias, shown) in normal.into_iter().chain(stand_ins) {
            if let Some(&code) = codes.get(&shown) {
                codes.entry(alias).or_insert(code);
            }
        }
        Self { narrow: codes, wide: rom.and_then(Rom::wide) }
    }

    /// The code that shows `character` in one cell.
    pub fn get(&self, character: char) -> Option<u8> {
        self.narrow.get(&character).copied()
    }

    /// The codes that show `character` in two.
    pub fn wide(&self, character: char) -> Option<[u8; 2]> {
        self.wide?.code(character)
    }

    /// The code of `character` without its accents.
    pub fn plain(&self, character: char) -> Option<u8> {
        let listed = pairs(PLAIN_FORMS).find(|&(typed, _)| typed == character);
        let mut bases = std::iter::once(character).nfd().filter(|&part| !is_combining_mark(part));
        // `≠` comes apart too, into its opposite.
        let letter = bases.next().filter(|base| base.is_alphabetic() && bases.next().is_none());
        self.get(listed.map(|(_, plain)| plain).or(letter)?)
    }

    pub fn has_katakana(&self) -> bool {
        self.narrow.contains_key(HALF_WIDTH_KATAKANA.start())
    }

    pub fn ascii(&self) -> impl Iterator<Item = (char, u8)> {
        self.narrow.range(' '..='~').map(|(&character, &code)| (character, code))
    }

    /// All its characters of one cell, and `user_glyphs`.
    pub fn with(&self, user_glyphs: &[(char, u8)]) -> Vec<(char, u8)> {
        let mut all = user_glyphs.to_vec();
        all.extend(self.narrow.iter().map(|(&character, &code)| (character, code)));
        // The sort is stable, so a user glyph wins over the ROM's.
        all.sort_by_key(|&(character, _)| character);
        all.dedup_by_key(|&mut (character, _)| character);
        all
    }
}

/// A full-width katakana or Japanese sign in half-width form: two characters if it is voiced.
pub(super) fn half_width(character: char) -> Option<Vec<char>> {
    let narrow = |wide: char| match wide {
        '\u{3000}' => Some(' '),
        '゛' => Some('ﾞ'),
        '゜' => Some('ﾟ'),
        _ => HALF_WIDTH_KATAKANA.clone().find(|&half| std::iter::once(half).nfkd().eq([wide])),
    };
    matches!(character, '\u{3000}'..='\u{30FF}')
        .then(|| std::iter::once(character).nfd().map(narrow).collect())?
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_lists_are_in_step() {
        for list in [STAND_INS, LOOK_ALIKES, PLAIN_FORMS] {
            assert_eq!(list.chars().count() % 3, 2);
            assert!(list.chars().skip(2).step_by(3).all(|separator| separator == ' '));
        }
    }

    #[test]
    fn look_alikes_are_drawn_alike_by_the_built_in_font() {
        let rows = |character| lcd_fonts::FONT_5X7.glyph(character).unwrap().rows().to_vec();
        for (alias, shown) in pairs(LOOK_ALIKES) {
            assert!(!alias.is_ascii(), "{alias}");
            assert_eq!(rows(alias), rows(shown), "{alias}");
        }
    }

    #[test]
    fn a_negated_sign_has_no_plain_form() {
        let rom = RomCodes::new(Some(&Rom::A00));
        assert_eq!(
            ['Å', 'ł', '≠', 'й'].map(|c| rom.plain(c)),
            [Some(b'A'), Some(b'l'), None, None]
        );
    }
}

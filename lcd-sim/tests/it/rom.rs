use std::collections::BTreeSet;

use lcd_sim::rom::Rom;

const ROMS: [Rom; 6] =
    [Rom::A00, Rom::A02, Rom::T6963c, Rom::Sed1335, Rom::Lc7981, Rom::St7920(None)];

fn codes(rom: Rom, text: &str) -> Vec<Option<u8>> {
    text.chars()
        .map(|wanted| {
            rom.characters().find(|(_, character)| *character == wanted).map(|(code, _)| code)
        })
        .collect()
}

#[test]
fn codes_match_the_charts() {
    assert_eq!(
        codes(Rom::A00, " gäöüμ¥→ｱﾟ÷█"),
        [0x20, 0x67, 0xE1, 0xEF, 0xF5, 0xE4, 0x5C, 0x7E, 0xB1, 0xDF, 0xFD, 0xFF].map(Some)
    );
    assert_eq!(codes(Rom::A00, "\\~Ä"), [None; 3]);
    assert_eq!(
        codes(Rom::A02, "\\~Ä▶▼БЭ∩°¿⌂"),
        [0x5C, 0x7E, 0xC4, 0x10, 0x1F, 0x80, 0x8F, 0x9F, 0xB0, 0xBF, 0x7F].map(Some)
    );
    assert_eq!(codes(Rom::T6963c, " A~Çåƒ"), [0x00, 0x21, 0x5E, 0x60, 0x66, 0x7F].map(Some));
    assert_eq!(codes(Rom::Sed1335, " ¥█α"), [Some(0x20), Some(0x5C), Some(0x10), None]);
}

#[test]
fn each_character_has_one_code_and_a_glyph_in_the_built_in_font() {
    for rom in ROMS.into_iter().chain(Rom::hd44780().map(|(_, rom)| rom)) {
        let mut seen = BTreeSet::new();
        for (code, character) in rom.characters() {
            assert!(seen.insert(character), "{rom:?} has a second {character} at {code:02X}");
            assert!(
                lcd_fonts::FONT_5X7.glyph(character).is_some(),
                "{rom:?} {code:02X} cannot be drawn"
            );
        }
    }
}

#[cfg(feature = "cjk-encodings")]
#[test]
fn the_chinese_roms_hold_their_standards_and_nothing_more() {
    use lcd_sim::rom::Chinese;
    // Big5 has 408 signs, 5,401 common characters, and 157 rare ones to a row: 14 rows and 32 more.
    for (set, count) in [(Chinese::Gb2312, 7445), (Chinese::Big5, 408 + 5401 + 14 * 157 + 32)] {
        let all = (0..=u16::MAX).filter_map(|code| set.character(code.to_be_bytes()));
        assert_eq!(all.count(), count, "{set:?}");
    }
    assert_eq!(Chinese::Gb2312.code('€'), None);
}

#[test]
#[ignore = "reads the folder in LCD_SHARED"]
fn the_tables_have_the_codes_of_the_reference() {
    let folder = std::path::PathBuf::from(std::env::var_os("LCD_SHARED").unwrap());
    let [_, _, (_, western), (_, cyrillic)] = Rom::hd44780();
    for (rom, file) in [(western, "st7066u-0b.txt"), (cyrillic, "cyrillic.txt")] {
        let listed = std::fs::read_to_string(folder.join("reference/roms").join(file)).unwrap();
        let line = |code: u8| {
            let doubt = if rom.characters().any(|(sure, _)| sure == code) { "" } else { " ?" };
            Some(format!("{code:02X} U+{:04X}{doubt}", u32::from(rom.character(code)?)))
        };
        assert_eq!(Vec::from_iter((0..=255).filter_map(line)), Vec::from_iter(listed.lines()));
    }
}

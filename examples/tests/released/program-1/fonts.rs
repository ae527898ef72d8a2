//! `lcd-fonts`.

use lcd_fonts::{FONT_5X7, Font, Glyph, ICONS};

#[test]
fn a_font_gives_its_glyphs() {
    let font: &'static Font = &FONT_5X7;
    assert_eq!((font.name(), ICONS.name()), ("5x7", "icons"));
    assert_eq!([font.advance(), font.ascent(), font.descent()], [6u32, 7, 1]);
    assert!(font.chars().any(|character| character == 'Ж'));
    let letter: Glyph = font.glyph('L').unwrap();
    assert_eq!((letter.width(), letter.height()), (5u32, 8u32));
    assert_eq!(letter.rows(), [0x10u16, 0x10, 0x10, 0x10, 0x10, 0x10, 0x1F, 0x00]);
    assert!(letter.dot(0u32, 0u32) && !letter.dot(4, 0));
}

#[test]
fn every_font_keeps_its_name() {
    for name in include_str!("names/fonts.txt").split_whitespace() {
        assert_eq!(lcd_fonts::find(name).map(Font::name), Some(name));
        assert!(lcd_fonts::all().any(|font| font.name() == name));
    }
}

//! `text!`.

use lcd_macros::text;

#[test]
fn a_string_becomes_the_codes_of_the_rom() {
    const UMLAUTS: &[u8; 4] = text!("NPC1602WRP-JWA-I", "äöu\u{308}°");
    assert_eq!(UMLAUTS, b"\xE1\xEF\xF5\xDF");
    assert_eq!(text!("NPC1602WRP-JWA-I", "\u{B5}\u{3BC}"), b"\xE4\xE4");
    assert_eq!(text!({ extends = "NPC1602WRP-JWA-I", rom = "A02" }, r"\~ä"), b"\\~\xE4");
    assert_eq!(text!("NPC1602WRP-JWA-I", ""), b"");
}

#[test]
fn the_t6963c_counts_from_the_space() {
    assert_eq!(text!("PG24064WRM-EGAI04Q", " Az"), &[0x00, 0x21, 0x5A]);
}

#[test]
fn a_glyph_set_adds_its_slots() {
    assert_eq!(
        text!("tests/files/characters.toml", "Äpfel 2€", glyphs = "extra"),
        b"\x01pfel 2\x00"
    );
}

#[test]
#[deny(deprecated)]
fn the_key_ends_the_warning_for_text_that_needs_shaping() {
    assert_eq!(
        text!("tests/files/marks.toml", "Q\u{307}", glyphs = "dot", shaping = false),
        b"Q\x00"
    );
}

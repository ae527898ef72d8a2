#![no_main]

use std::path::Path;

use lcd_typeset::specimen::Specimen;
use lcd_typeset::{Breaks, wrap};

/// A letter of each kind, two joined forms, and marks.
const DRAWN: &str =
    "\u{5D0}\u{627}\u{628}\u{644}\u{FE90}\u{FE91}\u{FEFB}\u{915}\u{93F}\u{E01}\u{307}\u{64E}";

libfuzzer_sys::fuzz_target!(|text: &str| {
    let glyphs: String = DRAWN.chars().map(|it| format!("glyphs.'{it}' = ['##']\n")).collect();
    let manifest = format!("[fonts.a]\nsource = 'builtin:5x7'\n{glyphs}");
    let font = Specimen::open(Path::new(""), &manifest).unwrap();
    _ = font.draw(text).map_err(|report| report.to_string());
    for breaks in Breaks::ALL {
        let lines = wrap(text, breaks, |line| text[line].len() < 12).unwrap_or_default();
        assert!(lines.is_sorted_by(|one, next| one.end <= next.start));
    }
});

//! The built-in bitmap fonts of the display compiler.
//!
//! Every font is monospaced: each glyph is a picture of the font's whole cell, with the baseline
//! [`ascent`](Font::ascent) rows from its top.
//!
//! ```
//! let letter = lcd_fonts::FONT_5X7.glyph('L').unwrap();
//! assert_eq!(letter.rows(), [0x10, 0x10, 0x10, 0x10, 0x10, 0x10, 0x1F, 0x00]);
//! assert!(letter.dot(0, 0) && !letter.dot(4, 0));
//! ```

#[cfg(feature = "large")]
mod code_page;
mod font;
#[cfg(feature = "large")]
mod large;
mod sheet;

use font::Source;
pub use font::{Font, Glyph};
use sheet::Sheets;

/// The font `5x7`: five dots wide like a character ROM's letters, seven rows above the baseline and
/// one below it, so that every glyph fits a 5x8 cell.
///
/// It covers ASCII, Latin-1, Latin Extended-A, Greek, Cyrillic, half-width katakana, the other
/// characters of the common ROMs, symbols, and a narrow form of each of the [`ICONS`].
pub static FONT_5X7: Font = Font {
    name: "5x7",
    width: 5,
    advance: 6,
    ascent: 7,
    descent: 1,
    source: Source::Art(&SHEETS_5X7),
};

/// The font `icons`: status icons of 8x8 dots on the baseline of [`FONT_5X7`].
pub static ICONS: Font = Font {
    name: "icons",
    width: 8,
    advance: 9,
    ascent: 7,
    descent: 1,
    source: Source::Art(&ICON_SHEETS),
};

static SHEETS_5X7: Sheets = Sheets::new(&[
    include_str!("../art/5x7-ascii.txt"),
    include_str!("../art/5x7-latin.txt"),
    include_str!("../art/5x7-greek.txt"),
    include_str!("../art/5x7-cyrillic.txt"),
    include_str!("../art/5x7-katakana.txt"),
    include_str!("../art/5x7-symbols.txt"),
]);

static ICON_SHEETS: Sheets = Sheets::new(&[include_str!("../art/icons.txt")]);

/// Every built-in font. The feature `large` adds the X11 fixed fonts from `4x6` to `10x20`.
pub fn all() -> impl Iterator<Item = &'static Font> {
    let fonts = [&FONT_5X7, &ICONS].into_iter();
    #[cfg(feature = "large")]
    let fonts = fonts.chain(large::FONTS);
    fonts
}

/// The font with this [name](Font::name), in any letter case.
pub fn find(name: &str) -> Option<&'static Font> {
    all().find(|font| font.name.eq_ignore_ascii_case(name))
}

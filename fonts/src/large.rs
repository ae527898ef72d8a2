//! The public-domain X11 fixed fonts of `embedded-graphics`, with each size's code pages joined into one font.

use embedded_graphics::mono_font::{self, MonoFont, mapping};

use crate::code_page::CodePage;
use crate::font::{Font, Source};

macro_rules! pages {
    ($font:ident: $($module:ident $mapping:ident)*) => {
        &[$(CodePage { mapping: &mapping::$mapping, font: &mono_font::$module::$font }),*]
    };
}

macro_rules! font {
    ($name:literal, $font:ident $(, $module:ident $mapping:ident)?) => {
        font($name, pages!($font:
            iso_8859_1 ISO_8859_1 iso_8859_2 ISO_8859_2 iso_8859_3 ISO_8859_3 iso_8859_4 ISO_8859_4
            iso_8859_5 ISO_8859_5 iso_8859_7 ISO_8859_7 iso_8859_9 ISO_8859_9 iso_8859_10 ISO_8859_10
            iso_8859_13 ISO_8859_13 iso_8859_14 ISO_8859_14 iso_8859_15 ISO_8859_15 iso_8859_16 ISO_8859_16
            $($module $mapping)?
        ))
    };
}

pub(crate) static FONTS: &[Font] = &[
    font!("4x6", FONT_4X6),
    font!("5x8", FONT_5X8),
    font!("6x9", FONT_6X9),
    font!("6x10", FONT_6X10),
    font!("6x12", FONT_6X12),
    font!("6x13", FONT_6X13, jis_x0201 JIS_X0201),
    font!("6x13-bold", FONT_6X13_BOLD),
    font!("6x13-italic", FONT_6X13_ITALIC),
    font!("7x13", FONT_7X13),
    font!("7x13-bold", FONT_7X13_BOLD),
    font!("7x13-italic", FONT_7X13_ITALIC),
    font!("7x14", FONT_7X14, jis_x0201 JIS_X0201),
    font!("7x14-bold", FONT_7X14_BOLD),
    font!("8x13", FONT_8X13, jis_x0201 JIS_X0201),
    font!("8x13-bold", FONT_8X13_BOLD),
    font!("8x13-italic", FONT_8X13_ITALIC),
    font!("9x15", FONT_9X15, jis_x0201 JIS_X0201),
    font!("9x15-bold", FONT_9X15_BOLD),
    font!("9x18", FONT_9X18, jis_x0201 JIS_X0201),
    font!("9x18-bold", FONT_9X18_BOLD),
    font!("10x20", FONT_10X20, jis_x0201 JIS_X0201),
];

const fn font(name: &'static str, pages: &'static [CodePage]) -> Font {
    let MonoFont { character_size: size, baseline, .. } = pages[0].font;
    // Their baseline is the last row of a capital; ours is below it.
    let ascent = *baseline as u8 + 1;
    let width = size.width as u8;
    Font {
        name,
        width,
        advance: width,
        ascent,
        descent: size.height as u8 - ascent,
        source: Source::CodePages(pages),
    }
}

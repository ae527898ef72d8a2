//! A font's glyphs, as the runtime decodes them.

use lcd_picture::Bitmap;
use lcd_runtime::format::PackedGlyphs;
use lcd_typeset::Glyph;

/// The glyph with this number in the packed glyphs of a font.
pub fn decode_glyph(table: &[u8], number: u16) -> Glyph {
    let glyph = PackedGlyphs::new(table).get(number);
    let mut bitmap = Bitmap::blank(glyph.width.into(), glyph.height.into());
    glyph.ink(0..glyph.height).for_each(|(x, y)| bitmap.set(x.into(), y.into(), true));
    if glyph.width == 0 {
        return Glyph::blank(glyph.advance);
    }
    Glyph { bitmap, left: glyph.left, top: glyph.top, advance: glyph.advance }
}

//! The fonts of `lcd-fonts`.

use std::ops::RangeInclusive;

use lcd_input::{Diagnostic, Spanned};
use lcd_picture::Bitmap;

use crate::Glyph;
use crate::face::Face;
use crate::fault::Fault;
use crate::glyph::Extent;

/// The font that a name such as `builtin:5x7` stands for; `None` for any other kind of name.
pub fn find(name: &Spanned<String>) -> Option<Result<&'static lcd_fonts::Font, Diagnostic>> {
    let (_, wanted) =
        name.value.split_once(':').filter(|(scheme, _)| scheme.eq_ignore_ascii_case("builtin"))?;
    Some(lcd_fonts::find(wanted.trim()).ok_or_else(|| {
        let names: Vec<_> = lcd_fonts::all().map(lcd_fonts::Font::name).collect();
        let error =
            Diagnostic::error(format!("there is no built-in font `{wanted}`")).at(&name.place, "");
        let error = error.help(format!("after `builtin:` use one of {}", names.join(", ")));
        match lcd_fonts::find("10x20") {
            Some(_) => error,
            None => error
                .help("or turn on the `large-fonts` feature of `lcd-assets` for sizes up to 10x20"),
        }
    }))
}

impl Face for &'static lcd_fonts::Font {
    fn extent(&self) -> Extent {
        Extent { ascent: self.ascent() as i32, descent: self.descent() as i32 }
    }

    fn chars_in(&self, range: RangeInclusive<char>) -> Vec<char> {
        self.chars().filter(|character| range.contains(character)).collect()
    }

    fn glyph(&self, character: char) -> Result<Option<Glyph>, Fault> {
        Ok(lcd_fonts::Font::glyph(self, character).map(|cell| {
            let dot = |x, y| cell.dot(x as u32, y as u32);
            let bitmap = Bitmap::from_fn(cell.width() as usize, cell.height() as usize, dot);
            Glyph::new(bitmap, 0, -(self.ascent() as i32), self.advance() as i32)
        }))
    }
}

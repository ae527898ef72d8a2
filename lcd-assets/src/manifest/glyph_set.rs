//! `[glyphs.NAME]`.

use std::rc::Rc;

use lcd_input::{Context, Diagnostic, Spanned, Table, Value, ValueKind};
use lcd_picture::{Bitmap, Picture};
use lcd_target::Optimize;
use lcd_typeset::{Font, code_point};

use super::markup::check_length;
use super::reader::Reader;

/// User glyphs in the order given, for a console or for another driver.
pub(crate) struct GlyphSet {
    pub name: Spanned<String>,
    pub font: Rc<Font>,
    /// Those that come from the font.
    pub chars: Option<Spanned<String>>,
    /// Those that are drawn in the manifest, or in a file.
    pub art: Vec<(Spanned<GlyphKey>, Spanned<GlyphArt>)>,
    pub optimize: Optimize,
}

/// The dots of one glyph.
pub(crate) enum GlyphArt {
    Drawn(Bitmap),
    /// A table with the keys of a picture.
    Picture(Box<Picture>),
}

impl GlyphArt {
    fn read(cx: &Context, value: &Value) -> Option<Self> {
        if !matches!(value.value, ValueKind::Table(_)) {
            return cx.ok(lcd_picture::art(value)).map(Self::Drawn);
        }
        let table = Table::new(cx, value)?;
        let picture = Picture::read(&table);
        table.finish();
        picture.map(|picture| Self::Picture(Box::new(picture)))
    }
}

/// What a glyph is called in the manifest.
#[derive(Clone, PartialEq)]
pub(crate) enum GlyphKey {
    Character(char),
    Name(String),
}

impl GlyphSet {
    pub(super) fn read(
        reader: &Reader<'_>,
        name: &Spanned<String>,
        table: &Table<'_>,
    ) -> Option<Self> {
        let (cx, errors) = (table.cx, table.cx.error_count());
        let (font, chars) = (reader.font(table), table.get("chars"));
        if let Some(chars) = &chars {
            cx.ok(check_length(chars));
        }
        let drawings = match table.value("art") {
            Some(rows @ Value { value: ValueKind::Array(_) | ValueKind::String(_), .. }) => {
                let error = Diagnostic::error("this glyph has no name").at(&rows.place, "");
                cx.report(error.help("a set holds several: write `art.NAME = [...]` for each"));
                &[]
            }
            _ => table.table("art").map_or(&[][..], |art| art.entries()),
        };
        let mut art = Vec::new();
        for (Spanned { value: typed, place }, rows) in drawings {
            let Some(dots) = GlyphArt::read(cx, rows) else { continue };
            let key = code_point(typed)
                .map_or_else(|| GlyphKey::Name(typed.clone()), GlyphKey::Character);
            art.push((place.with(key), rows.place.with(dots)));
        }
        let optimize = reader.optimize(table);
        let set = Self { name: name.clone(), font: font?, chars, art, optimize };
        (cx.error_count() == errors).then_some(set)
    }
}

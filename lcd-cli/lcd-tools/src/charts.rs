//! Pictures of what is never on the glass all at once: a font's glyphs, and the CGRAM.

use lcd_assets::ir::{Asset, Cgram, Data, Project};
use lcd_assets::{native, replay};
use lcd_fonts::FONT_5X7;
use lcd_picture::Bitmap;
use lcd_sim::Glass;
use lcd_target::GlyphRam;

use crate::view::{Frame, View};
use crate::words::counted;

/// A chart is about as wide as the glass, within these dots.
const WIDTHS: (usize, usize) = (96, 240);
/// A chart of a very large font ends here.
const MAX_HEIGHT: usize = 480;
const GAP: usize = 2;

/// The glyphs of a font, as the runtime decodes them.
pub(crate) fn specimen(asset: &Asset, look: &Glass) -> Option<View> {
    let Data::Font(font) = &asset.data else { return None };
    let decode = |&(character, number)| (character, replay::decode_glyph(&font.glyphs, number));
    let glyphs: Vec<_> = font.characters.entries().iter().map(decode).collect();
    let top = glyphs.iter().map(|(_, glyph)| glyph.top).min().unwrap_or(0);
    let bottom = glyphs.iter().map(|(_, glyph)| glyph.bottom()).max().unwrap_or(0);
    let tiles = glyphs.iter().map(|(_, glyph)| {
        let (left, right) = (glyph.left.min(0), glyph.right().max(glyph.advance));
        let [width, height] = [right - left, bottom - top].map(|dots| dots.max(0) as usize);
        Bitmap::from_fn(width, height, |x, y| glyph.dot(left + x as i32, top + y as i32))
    });
    let (chart, shown) = chart(tiles, look);
    let caption = match counted(glyphs.len(), "character") {
        all if shown == glyphs.len() => all,
        all => format!("the first {shown} of {all}"),
    };
    let text = glyphs[..shown].iter().map(|&(character, _)| character).collect();
    Some(one_picture(caption, Some(text), chart))
}

/// The slots that a screen or a glyph set fills, each under its character code.
pub(crate) fn cgram(project: &Project, asset: &Asset, look: &Glass) -> Option<View> {
    let ram = project.target.ram.text.as_ref()?.glyphs.as_ref()?;
    let Cgram { slots, live } = asset.cgram.as_ref()?;
    let slots = slots.bytes().chunks(ram.surface.columns.max(1).into());
    let tile = |((line, bytes), &code): ((u16, &[Option<u8>]), &u8)| {
        let is_swapped = live.iter().any(|area| area.contains(0, line));
        let rows: Option<Vec<u8>> = bytes.iter().copied().collect();
        (is_swapped || rows.is_some()).then(|| slot(ram, code, rows.as_deref()))
    };
    let tiles: Vec<_> = (0..).zip(slots).zip(&ram.codes).filter_map(tile).collect();
    let swapped = if live.is_empty() { "" } else { "; ? is loaded at run time" };
    let caption = format!("CGRAM: {} of {} slots{swapped}", tiles.len(), ram.codes.len());
    (!tiles.is_empty()).then(|| one_picture(caption, None, chart(tiles.into_iter(), look).0))
}

/// A code in hexadecimal, over its glyph in a frame.
fn slot(ram: &GlyphRam, code: u8, rows: Option<&[u8]>) -> Bitmap {
    let width = usize::from(ram.width);
    let height =
        usize::from(ram.surface.columns) / width.div_ceil(ram.layout.byte_size().0.into()).max(1);
    let glyph =
        rows.map_or_else(|| lettering("?"), |rows| native::unpack(rows, width, height, ram.layout));
    let (right, bottom) = (width.max(7) + 3, height + 3);
    let frame = Bitmap::from_fn(right + 1, bottom + 1, |x, y| x % right == 0 || y % bottom == 0);
    let label = lettering(&format!("{code:02X}"));
    let mut tile =
        Bitmap::blank(frame.width().max(label.width()) + GAP, label.height() + frame.height());
    tile.paste(&label, 0, 0);
    tile.paste(&frame, 0, label.height());
    tile.paste(&glyph.window(0, 0, width, height), (frame.width() - width) / 2, label.height() + 2);
    tile
}

fn lettering(text: &str) -> Bitmap {
    let glyphs: Vec<_> = text.chars().filter_map(|character| FONT_5X7.glyph(character)).collect();
    let (advance, height) = (FONT_5X7.advance() as usize, FONT_5X7.ascent() + FONT_5X7.descent());
    Bitmap::from_fn(glyphs.len() * advance, height as usize, |x, y| {
        glyphs[x / advance].dot((x % advance) as u32, y as u32)
    })
}

/// Tiles of one height in rows, and how many of them there was room for.
fn chart(tiles: impl Iterator<Item = Bitmap>, look: &Glass) -> (Glass, usize) {
    let mut width = look.width().clamp(WIDTHS.0, WIDTHS.1);
    let mut height = 1;
    let mut placed = Vec::new();
    let (mut x, mut y) = (GAP, GAP);
    for tile in tiles {
        if x > GAP && x + tile.width() + GAP > width {
            (x, y) = (GAP, height);
        }
        if y > MAX_HEIGHT {
            break;
        }
        let left = x;
        x += tile.width() + 1;
        (width, height) = (width.max(left + tile.width() + GAP), y + tile.height() + GAP);
        placed.push((tile, left, y));
    }
    let mut dots = Bitmap::blank(width, height);
    placed.iter().for_each(|(tile, x, y)| dots.paste(tile, *x, *y));
    (look.with_dots(width, height, |x, y| dots.get(x, y)), placed.len())
}

fn one_picture(caption: String, text: Option<String>, glass: Glass) -> View {
    View { caption: Some(caption), text, frames: vec![Frame { glass, delay_ms: None }] }
}

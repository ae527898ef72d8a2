//! A field's glyphs, turned and packed as the controller takes them.

use lcd_picture::Bitmap;
use lcd_runtime::format::{Course, STRIP_BIAS};
use lcd_target::Graphics;
use lcd_typeset::Glyph;

use super::claim::Claim;
use super::region::Region;
use crate::ir::Strips;
use crate::native::{pack, turned};

/// `cell` is where the ink of any glyph of the field can fall, seen from its pen.
pub(super) fn strips(
    graphics: &Graphics,
    claim: &Claim,
    cell: Region,
    glyphs: &[(char, Glyph)],
) -> Strips {
    let course = Course::of(graphics.rotation);
    let (area, ink) = (claim.area(graphics), claim.bounds.native(graphics));
    let ((across, down), length) = (graphics.layout.byte_size(), cell.width() as u16);
    let (span, [columns, lines], [left, top]) = if course.is_across {
        let top = ink.y - area.line * down;
        (ink.x..ink.x + ink.width, [length.div_ceil(across), area.lines], [0, top])
    } else {
        let left = ink.x - area.column * across;
        (ink.y..ink.y + ink.height, [area.columns, length.div_ceil(down)], [left, 0])
    };
    let mut bytes = Vec::new();
    for (_, glyph) in glyphs {
        let dot = |x, y| glyph.dot(cell.left + x as i32, cell.top + y as i32);
        let upright = Bitmap::from_fn(cell.width() as usize, cell.height() as usize, dot);
        let mut strip = Bitmap::blank((columns * across).into(), (lines * down).into());
        strip.paste(&turned(&upright, graphics.rotation), left.into(), top.into());
        bytes.push(glyph.advance as u8);
        bytes.extend(pack(&strip, graphics.layout));
    }
    let origin =
        if course.is_backwards { STRIP_BIAS + span.end - length } else { STRIP_BIAS + span.start };
    Strips { origin, columns, lines, bytes }
}

/// Where ink can fall, seen from the pen, if advances add up to no more than `width`.
pub(super) fn ink_region<'a>(
    glyphs: impl IntoIterator<Item = &'a (char, Glyph)>,
    width: i32,
) -> Region {
    let anywhere = |(_, glyph): &(char, Glyph)| {
        let first = Region::of_ink(glyph.metrics(), [0, 0]);
        first.union(first.moved([(width - glyph.advance).max(0), 0]))
    };
    Region::of_all(glyphs.into_iter().map(anywhere))
}

//! The cells that a smooth bar is made of.

use lcd_input::Spanned;
use lcd_picture::Bitmap;

use super::palette::{Cell, Palette, Usage};
use crate::manifest::Bar;

/// A cell of a bar at each step. Without user glyphs a step is a whole cell.
pub(super) fn steps(
    palette: &mut Palette<'_>,
    name: &Spanned<String>,
    bar: &Bar,
) -> Option<Vec<Cell>> {
    let or = |given: &Option<Spanned<char>>, value| {
        given.clone().unwrap_or_else(|| Spanned { value, place: name.place.clone() })
    };
    let shape = palette.shape.filter(|shape| shape.cells_per_glyph == 1);
    let has_block = shape.is_some() || palette.rom.get('█').is_some();
    let (empty, full) = (or(&bar.empty, ' '), or(&bar.full, if has_block { '█' } else { '#' }));
    let empty_cell = palette.character(empty.value, &empty.place);
    let Some(shape) = shape else {
        return Some(vec![empty_cell, palette.character(full.value, &full.place)]);
    };
    let usage = Usage::Item(format!("the bar `{}`", name.value));
    let (full_dots, full_cell) = if full.value == '█' {
        let solid = Bitmap::from_fn(shape.width, shape.height, |_, _| true);
        (solid.clone(), palette.draw(solid, usage.clone(), &name.place))
    } else {
        (palette.dots(full.value, &full.place)?, palette.character(full.value, &full.place))
    };
    let empty_dots = palette.dots(empty.value, &empty.place)?;
    let length = if bar.direction.is_vertical() { shape.height } else { shape.width };
    let step = |filled: usize| {
        let dot = |x, y| {
            let along = if bar.direction.is_vertical() { y } else { x };
            let along = if bar.direction.is_reversed() { length - 1 - along } else { along };
            if along < filled { full_dots.get(x, y) } else { empty_dots.get(x, y) }
        };
        match Bitmap::from_fn(shape.width, shape.height, dot) {
            dots if dots == empty_dots => empty_cell,
            dots if dots == full_dots => full_cell,
            dots => palette.draw(dots, usage.clone(), &name.place),
        }
    };
    Some((0..=length).map(step).collect())
}

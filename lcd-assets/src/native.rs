//! Between dots as the user sees them and bytes as a controller holds them.

use lcd_picture::{Bitmap, Packing};
use lcd_runtime::format::{Layout, Rect, Rotation};
use lcd_target::{Contents, Graphics};

/// Clockwise.
pub fn quarter_turns(rotation: Rotation) -> u8 {
    match rotation {
        Rotation::None => 0,
        Rotation::Quarter => 1,
        Rotation::Half => 2,
        Rotation::ThreeQuarters => 3,
    }
}

/// `dots`, turned clockwise.
pub fn turned(dots: &Bitmap, rotation: Rotation) -> Bitmap {
    let (width, height) = (dots.width(), dots.height());
    match rotation {
        Rotation::None => dots.clone(),
        Rotation::Quarter => Bitmap::from_fn(height, width, |x, y| dots.get(y, height - 1 - x)),
        Rotation::Half => Bitmap::from_dots(width, dots.dots().iter().rev().copied().collect()),
        Rotation::ThreeQuarters => {
            Bitmap::from_fn(height, width, |x, y| dots.get(width - 1 - y, x))
        }
    }
}

/// The bytes in a line and the number of lines, once `dots` are packed.
fn packed_size(dots: &Bitmap, layout: Layout) -> (usize, usize) {
    let (across, down) = layout.byte_size();
    (dots.width().div_ceil(across.into()), dots.height().div_ceil(down.into()))
}

/// Line by line from the top, with rows or pages padded to whole bytes by undriven dots.
pub fn pack(dots: &Bitmap, layout: Layout) -> Vec<u8> {
    let (columns, lines) = packed_size(dots, layout);
    let mut bytes = vec![0; columns * lines];
    let across = byte_positions(layout, Axis::X, dots.width());
    let down = byte_positions(layout, Axis::Y, dots.height());
    for (row, &(line, row_bits)) in dots.dots().chunks(dots.width().max(1)).zip(&down) {
        let bytes = &mut bytes[line * columns..][..columns];
        // Indexed, because build scripts run unoptimised and iterator adapters are slow there.
        let mut x = 0;
        while x < row.len() {
            if row[x] {
                let (column, column_bits) = across[x];
                bytes[column] |= column_bits & row_bits;
            }
            x += 1;
        }
    }
    bytes
}

/// The reverse of [`pack`]. Missing bytes count as blank.
pub fn unpack(bytes: &[u8], width: usize, height: usize, layout: Layout) -> Bitmap {
    packing(layout).unpack(bytes, (width, height))
}

/// `layout`, as the reader of pictures knows it.
pub fn packing(layout: Layout) -> Packing {
    match layout {
        Layout::RowsMsbFirst(dots) => Packing::RowsMsbFirst(dots),
        Layout::RowsLsbFirst(dots) => Packing::RowsLsbFirst(dots),
        _ => Packing::Pages,
    }
}

/// A picture in view coordinates as plain bytes, for a driver of the user's own.
pub fn plain_bytes(graphics: &Graphics, picture: &Bitmap) -> Vec<u8> {
    pack(&turned(picture, graphics.rotation), graphics.layout)
}

/// What [`plain_bytes`] gives, for the comment on them.
pub fn packing_in_words(graphics: &Graphics, picture: &Bitmap) -> String {
    let turned = turned(picture, graphics.rotation);
    packing(graphics.layout).comment((turned.width(), turned.height()))
}

/// The bytes that show `picture` with its top left at `at`, in view coordinates, or `None` if it
/// does not fit. Other dots in those bytes are not driven.
pub fn place(graphics: &Graphics, picture: &Bitmap, [x, y]: [u16; 2]) -> Option<Contents> {
    let spec = graphics.spec();
    let (width, height) = (picture.width().try_into().ok()?, picture.height().try_into().ok()?);
    let native = spec.native_rect(Rect { x, y, width, height }).ok()?;
    let (area, (across, down)) = (spec.area_of(native), graphics.layout.byte_size());

    let mut padded = Bitmap::blank((area.columns * across).into(), (area.lines * down).into());
    let (left, top) = (native.x - area.column * across, native.y - area.line * down);
    padded.paste(&turned(picture, graphics.rotation), left.into(), top.into());
    let mut contents = graphics.surface.unknown();
    contents.write(area, &pack(&padded, graphics.layout));
    Some(contents)
}

#[derive(Clone, Copy)]
enum Axis {
    X,
    Y,
}

/// For each dot along an axis: which byte it is in, and the bits that it may be.
fn byte_positions(layout: Layout, axis: Axis, length: usize) -> Vec<(usize, u8)> {
    let per_byte = usize::from(match axis {
        Axis::X => layout.byte_size().0,
        Axis::Y => layout.byte_size().1,
    });
    let bits = |dot: usize| if per_byte == 1 { 0xFF } else { layout.bit((dot % per_byte) as u8) };
    (0..length).map(|dot| (dot / per_byte, bits(dot))).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn two_left_dots_of_six_in_each_bit_order() {
        let dots = Bitmap::from_fn(6, 1, |x, _| x < 2);
        assert_eq!(pack(&dots, Layout::RowsMsbFirst(6)), [0x30]);
        assert_eq!(pack(&dots, Layout::RowsLsbFirst(6)), [0x03]);
        assert_eq!(pack(&dots, Layout::RowsMsbFirst(8)), [0xC0]);
    }

    #[test]
    fn rows_and_pages_are_padded_with_undriven_dots() {
        let solid = Bitmap::from_fn(17, 13, |_, _| true);
        assert_eq!(pack(&solid, Layout::RowsMsbFirst(8)), [0xFF, 0xFF, 0x80].repeat(13));
        assert_eq!(pack(&solid, Layout::Pages), [[0xFF; 17], [0x1F; 17]].concat());
    }

    #[test]
    fn a_quarter_turn_takes_the_top_left_to_the_top_right() {
        let corner = Bitmap::from_fn(3, 2, |x, y| (x, y) == (0, 0));
        assert_eq!(
            turned(&corner, Rotation::Quarter),
            Bitmap::from_fn(2, 3, |x, y| (x, y) == (1, 0))
        );
        assert_eq!(
            turned(&corner, Rotation::ThreeQuarters),
            Bitmap::from_fn(2, 3, |x, y| (x, y) == (0, 2))
        );
    }
}

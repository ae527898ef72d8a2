//! Between the view coordinates that layers paint in, and the controller's own bytes.

use super::layer::Patch;
use super::place::Edges;
use crate::encoding::{Area, Layout, Rotation, Spec};

/// The columns that are painted at once where they are not the controller's bytes already.
const SCRATCH_COLUMNS: usize = 32;

/// The bytes that hold the part of `view` which is on the glass.
#[inline(always)]
pub(super) fn area_of<const MOVES: bool>(spec: &Spec<'_>, view: Edges) -> Area {
    let (width, height) = (i32::from(spec.width), i32::from(spec.height));
    let [left, top, right, bottom] = view;
    let mut native = match spec.rotation {
        Rotation::None => view,
        Rotation::Quarter => [width - bottom, left, width - top, right],
        Rotation::Half => [width - right, height - bottom, width - left, height - top],
        Rotation::ThreeQuarters => [top, height - right, bottom, height - left],
    };
    if MOVES {
        let [left, top, right, bottom] = native;
        native = [left.max(0), top.max(0), right.min(width), bottom.min(height)];
    }
    let [left, top, right, bottom] = native;
    if left >= right || top >= bottom {
        return Area::default();
    }
    let in_word = u16::from(spec.graphics.word).wrapping_sub(1);
    let column = spec.layout.column_of(left as u16) & !in_word;
    let last_column = spec.layout.column_of(right as u16 - 1) | in_word;
    let line_shift = if spec.layout == Layout::Pages { 3 } else { 0 };
    let (line, last_line) = (top as u16 >> line_shift, (bottom as u16 - 1) >> line_shift);
    Area::new(column, line, last_column + 1 - column, last_line + 1 - line)
}

/// Sets `bytes`, which start at `column` of `line` and are 0, to what `paint` makes of them.
#[inline(always)]
pub(super) fn paint_bytes(
    spec: &Spec<'_>,
    column: u16,
    line: u16,
    bytes: &mut [u8],
    paint: impl Fn(Patch<'_>),
) {
    let (across, down) = spec.layout.byte_size();
    let (across, down) = (i32::from(across), i32::from(down));
    let (mut x, y) = (i32::from(column) * across, i32::from(line) * down);
    if spec.layout == Layout::Pages && spec.rotation == Rotation::None {
        return paint(Patch { columns: bytes, left: x, top: y, height: down });
    }
    // A line of bytes runs across the view or down it, and a patch is at most eight rows high.
    let is_across = matches!(spec.rotation, Rotation::None | Rotation::Half);
    let group = match (is_across, spec.layout) {
        (true, Layout::Pages) => SCRATCH_COLUMNS,
        (true, _) => SCRATCH_COLUMNS / 8,
        (false, Layout::Pages) => 8,
        (false, _) => 1,
    };
    for bytes in bytes.chunks_mut(group) {
        let length = bytes.len() as i32 * across;
        let (first, last) = (in_view(spec, x, y), in_view(spec, x + length - 1, y + down - 1));
        let (left, top) = (first.0.min(last.0), first.1.min(last.1));
        let (width, height) = if is_across { (length, down) } else { (down, length) };

        let mut scratch = [0; SCRATCH_COLUMNS];
        let columns = scratch.get_mut(..width as usize).unwrap_or_default();
        paint(Patch { columns, left, top, height });
        if columns.iter().any(|&column| column != 0) {
            for (byte, start) in bytes.iter_mut().zip((0..).map(|index| x + index * across)) {
                for dot in 0..across * down {
                    let (x, y) = if down == 1 { (start + dot, y) } else { (start, y + dot) };
                    let (x, y) = in_view(spec, x, y);
                    let column = columns.get((x - left) as usize).copied().unwrap_or(0);
                    if column.wrapping_shr((y - top) as u32) & 1 == 1 {
                        *byte |= spec.layout.bit(dot as u8);
                    }
                }
            }
        }
        x += length;
    }
}

/// Where a native dot is seen.
#[inline(always)]
fn in_view(spec: &Spec<'_>, x: i32, y: i32) -> (i32, i32) {
    let (last_x, last_y) = (i32::from(spec.width) - 1, i32::from(spec.height) - 1);
    match spec.rotation {
        Rotation::None => (x, y),
        Rotation::Quarter => (y, last_x - x),
        Rotation::Half => (last_x - x, last_y - y),
        Rotation::ThreeQuarters => (last_y - y, x),
    }
}

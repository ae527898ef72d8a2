//! Between the view coordinates that layers paint in, and the controller's own bytes.

use super::layer::Patch;
use super::place::Edges;
use crate::encoding::{CHUNK_BYTES, Layout, Rotation, Spec};
use crate::raster::{fill_parts, unpainted_pair};

/// The columns that are painted at once where they are not the controller's bytes already.
const SCRATCH_COLUMNS: usize = 2 * CHUNK_BYTES;

#[repr(align(4))] // A Cortex-M0 then clears and tests it a word at a time.
struct Scratch([[u8; CHUNK_BYTES]; 2]);

impl Scratch {
    #[inline(always)]
    fn is_blank(&self) -> bool {
        let words = self.0.as_flattened().as_chunks().0;
        words.iter().all(|&word| u32::from_ne_bytes(word) == 0)
    }
}

/// The edges of the bytes that hold the part of `view` which is on the glass.
#[inline(always)]
pub(super) fn bytes_of<const MOVES: bool>(spec: &Spec<'_>, view: Edges) -> Option<[u16; 4]> {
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
        return None;
    }
    let in_word = u16::from(spec.graphics.word).wrapping_sub(1);
    let column = spec.layout.column_of(left as u16) & !in_word;
    let last_column = spec.layout.column_of(right as u16 - 1) | in_word;
    let line_shift = if spec.layout == Layout::Pages { 3 } else { 0 };
    let (line, last_line) = (top as u16 >> line_shift, (bottom as u16 - 1) >> line_shift);
    Some([column, line, last_column + 1, last_line + 1])
}

/// Sets `bytes`, which start at `column` of `line` and are 0, to what `paint` makes of them.
#[inline(always)]
pub(super) fn paint_bytes(
    spec: &Spec<'_>,
    column: u16,
    line: u16,
    bytes: &mut [u8],
    state: &[u8],
    paint: impl Fn(&mut Patch<'_>),
) {
    let (across, down) = spec.layout.byte_size();
    let (across, down) = (i32::from(across), i32::from(down));
    let (mut x, y) = (i32::from(column) * across, i32::from(line) * down);
    if spec.layout == Layout::Pages && spec.rotation == Rotation::None {
        return paint(&mut Patch { columns: bytes, left: x, top: y, height: down, state });
    }
    // A line of bytes runs across the view or down it, and a patch is at most eight rows high.
    let is_across = matches!(spec.rotation, Rotation::None | Rotation::Half);
    let group = match (is_across, spec.layout) {
        (true, Layout::Pages) => SCRATCH_COLUMNS,
        (true, _) => SCRATCH_COLUMNS / 8,
        (false, Layout::Pages) => 8,
        (false, _) => 1,
    };
    let mut scratch = Scratch(unpainted_pair());
    for bytes in bytes.chunks_mut(group) {
        let length = bytes.len() as i32 * across;
        let (first, last) = (in_view(spec, x, y), in_view(spec, x + length - 1, y + down - 1));
        let (left, top) = (first.0.min(last.0), first.1.min(last.1));
        let (width, height) = if is_across { (length, down) } else { (down, length) };

        fill_parts(&mut scratch.0, 0);
        let Some(columns) = scratch.0.as_flattened_mut().get_mut(..width as usize) else { return };
        paint(&mut Patch { columns, left, top, height, state });
        let is_blank = scratch.is_blank();
        let Some(columns) = scratch.0.as_flattened_mut().get_mut(..width as usize) else { return };
        if is_blank {
            // So are the bytes already.
        } else if is_across && down == 1 {
            pack_row(spec, columns, bytes);
        } else {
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

/// Sets `bytes` to one row of `dots`, each of which is 0 or 1.
#[inline(always)]
fn pack_row(spec: &Spec<'_>, dots: &mut [u8], bytes: &mut [u8]) {
    if spec.rotation == Rotation::Half {
        dots.reverse();
    }
    let (mut rest, across) = (&*dots, usize::from(spec.layout.byte_size().0));
    let append = |byte: u8, dot: &u8| byte << 1 | dot;
    for byte in bytes {
        let Some((own, later)) = rest.split_at_checked(across) else { return };
        *byte = match spec.layout {
            Layout::RowsMsbFirst(_) => own.iter().fold(0, append),
            _ => own.iter().rfold(0, append),
        };
        rest = later;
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

//! Dots as the bands of the runtime's `Art`.

use lcd_picture::Bitmap;
use lcd_runtime::format::Layout;
use lcd_runtime::format::live::op;

use crate::ir::state::entries;
use crate::lower::dots::canvas::{Canvas, Stamp};
use crate::lower::dots::region::Region;
use crate::native::pack;
use crate::style::Ink;

/// The ink of `stamp` from the top left of `frame`, which holds it.
pub(super) fn of_stamp(stamp: &Stamp, frame: Region) -> Vec<u8> {
    let mut canvas = Canvas::blank(frame);
    canvas.ink(stamp, Ink::Drives);
    bands(&canvas.dots)
}

pub(super) fn bands(dots: &Bitmap) -> Vec<u8> {
    let mut bands: Vec<_> =
        pack(dots, Layout::Pages).chunks(dots.width().max(1)).map(band).collect();
    while bands.pop_if(|band| band.is_empty()).is_some() {}
    entries(&bands)
}

fn band(columns: &[u8]) -> Vec<u8> {
    let end = columns.iter().rposition(|&column| column != 0).map_or(0, |last| last + 1);
    let (mut ops, mut literal) = (Vec::new(), Vec::new());
    for run in columns[..end].chunk_by(u8::eq).flat_map(|run| run.chunks(op::MAX_COLUMNS.into())) {
        let first = if run[0] == 0 { op::SKIP } else { op::REPEAT } + (run.len() - 1) as u8;
        let as_op = &[first, run[0]][..1 + usize::from(run[0] != 0)];
        // Literal columns after it need a new first byte.
        if as_op.len() + usize::from(!literal.is_empty()) <= run.len() {
            flush(&mut literal, &mut ops);
            ops.extend(as_op);
        } else {
            literal.extend(run);
        }
    }
    flush(&mut literal, &mut ops);
    ops
}

fn flush(literal: &mut Vec<u8>, ops: &mut Vec<u8>) {
    for columns in std::mem::take(literal).chunks(op::MAX_COLUMNS.into()) {
        ops.push(op::LITERAL + (columns.len() - 1) as u8);
        ops.extend(columns);
    }
}

//! Small pictures as text, for comments.

use lcd_picture::Bitmap;

/// Rows of Braille patterns, in which one raised dot stands for `scale` dots each way.
pub fn braille(bitmap: &Bitmap, scale: usize) -> Vec<String> {
    const BITS: [[u32; 2]; 4] = [[0x01, 0x08], [0x02, 0x10], [0x04, 0x20], [0x40, 0x80]];
    let (columns, rows) = (bitmap.width().div_ceil(2 * scale), bitmap.height().div_ceil(4 * scale));
    // Along its diagonal a block meets every line that crosses it, at a fraction of the work.
    let is_driven =
        |x: usize, y: usize| (0..scale).any(|step| bitmap.get(x * scale + step, y * scale + step));
    let cell = |column: usize, row: usize| {
        let dots = (0..8).filter(|dot| is_driven(2 * column + dot % 2, 4 * row + dot / 2));
        let bits: u32 = dots.map(|dot| BITS[dot / 2][dot % 2]).sum();
        char::from_u32(0x2800 + bits).unwrap_or(' ')
    };
    (0..rows).map(|row| (0..columns).map(|column| cell(column, row)).collect()).collect()
}

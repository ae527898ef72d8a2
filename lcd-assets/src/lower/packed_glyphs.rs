//! Packs a font's glyphs into as few bits as the runtime can decode without a buffer.

use std::collections::HashMap;

use lcd_picture::Bitmap;
use lcd_runtime::format::PackedGlyphs;
use lcd_typeset::Glyph;

/// The table of a [`PackedGlyphs`].
pub(super) fn pack(glyphs: &[Glyph]) -> Vec<u8> {
    // A space has no top, so it takes one that costs no bits.
    let any_top = glyphs.iter().find(|glyph| glyph.has_ink()).map_or(0, |glyph| glyph.top);
    let (mut dots, mut starts) = (Vec::new(), HashMap::new());
    let record = |glyph: &'_ Glyph| {
        let start = *starts.entry(squeeze(&glyph.bitmap)).or_insert_with_key(|bits: &Vec<bool>| {
            dots.extend_from_slice(bits);
            (dots.len() - bits.len()) as i32
        });
        let top = if glyph.has_ink() { glyph.top } else { any_top };
        let (width, height) = (glyph.bitmap.width() as i32, glyph.bitmap.height() as i32);
        [start, glyph.advance, glyph.left, top, width, height]
    };
    let records: Vec<[i32; PackedGlyphs::NUMBERS]> = glyphs.iter().map(record).collect();
    let columns: [_; PackedGlyphs::NUMBERS] = std::array::from_fn(|index| {
        let numbers = || records.iter().map(|record| record[index]);
        let (least, most) = (numbers().min().unwrap_or(0), numbers().max().unwrap_or(0));
        (least, i32::BITS - (most - least).leading_zeros())
    });

    let mut bits = Vec::new();
    let mut push = |number: i32, width: u32| bits.extend((0..width).map(|i| number >> i & 1 == 1));
    for (base, width) in columns {
        push(width as i32, 8);
        push(base, 16);
    }
    let record_bits: u32 = columns.iter().map(|(_, width)| width).sum();
    let dots_at = PackedGlyphs::HEADER_BYTES + (records.len() * record_bits as usize).div_ceil(8);
    push(dots_at as i32, 24);
    for record in &records {
        record.iter().zip(columns).for_each(|(number, (base, width))| push(number - base, width));
    }
    bits.resize(dots_at * 8, false);
    bits.extend(dots);
    let byte = |bits: &[bool]| bits.iter().rfold(0, |byte, &bit| byte << 1 | u8::from(bit));
    bits.chunks(8).map(byte).collect()
}

/// The marks of the rows and columns that the next does not repeat, then the dots where they meet.
fn squeeze(bitmap: &Bitmap) -> Vec<bool> {
    let (width, height) = (bitmap.width(), bitmap.height());
    let rows: Vec<&[bool]> = bitmap.dots().chunks(width.max(1)).collect();
    let mut bits: Vec<bool> = (0..height).map(|y| rows.get(y + 1) != rows.get(y)).collect();
    let kept: Vec<&[bool]> = (0..height).filter(|&y| bits[y]).map(|y| rows[y]).collect();
    let differs = |x: usize| x + 1 == width || kept.iter().any(|row| row[x] != row[x + 1]);
    let columns: Vec<bool> = (0..width).map(differs).collect();
    bits.extend(&columns);
    for row in kept {
        bits.extend((0..width).filter(|&x| columns[x]).map(|x| row[x]));
    }
    bits
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::replay::decode_glyph;

    #[test]
    fn random_glyphs_come_back_from_the_runtime_unchanged() {
        let mut random = fastrand::Rng::with_seed(3);
        for count in [0, 1, 2, 7, 300] {
            let mut glyph = |_| {
                let (width, height) = (random.usize(0..40), random.usize(0..40));
                let (block, seed) = (random.usize(1..5), random.u64(..));
                let dot = |x: usize, y: usize| {
                    fastrand::Rng::with_seed(seed ^ (x / block * 64 + y / block) as u64).bool()
                };
                let bitmap = Bitmap::from_fn(width, height, dot);
                Glyph::new(bitmap, random.i32(-9..9), random.i32(-512..40), random.i32(0..=512))
            };
            let glyphs: Vec<_> = (0..count).map(&mut glyph).collect();
            let table = pack(&glyphs);
            let unpacked: Vec<_> = (0..count).map(|number| decode_glyph(&table, number)).collect();
            assert_eq!(unpacked, glyphs);
        }
    }
}

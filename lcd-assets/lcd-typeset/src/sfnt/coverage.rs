//! Unhinted glyphs: `fontdue` measures how much of each dot an outline covers.
//!
//! `fontdue` prepares every glyph of a file when it opens it, which takes seconds in a build script, and it trusts
//! the file. So it is handed a font of our own making that holds just the one checked outline.

use lcd_picture::Bitmap;

use super::outline::Outline;
use crate::Metrics;
use crate::fault::Fault;

/// The size at which the one-glyph font is drawn.
const EM_DOTS: u16 = 16;

/// Marks the dots that are covered by at least `threshold` in 255. A mark too faint for that keeps its darkest dots.
pub fn fill(outline: &Outline, metrics: Metrics, threshold: u8) -> Result<Bitmap, Fault> {
    let mut bitmap = Bitmap::blank(metrics.width as usize, metrics.height as usize);
    if metrics.width == 0 || metrics.height == 0 {
        return Ok(bitmap);
    }
    let settings = fontdue::FontSettings { load_substitutions: false, ..Default::default() };
    let font = fontdue::Font::from_bytes(one_glyph_font(outline, metrics), settings)
        .map_err(Fault::damaged)?;
    let (place, coverage) = font.rasterize_indexed(0, EM_DOTS.into());
    let threshold = threshold.min(coverage.iter().copied().max().unwrap_or(0)).max(1);
    let top = metrics.height - place.ymin - place.height as i32;
    for (index, _) in coverage.iter().enumerate().filter(|(_, covered)| **covered >= threshold) {
        let (x, y) =
            (place.xmin + (index % place.width) as i32, top + (index / place.width) as i32);
        if (0..metrics.width).contains(&x) && (0..metrics.height).contains(&y) {
            bitmap.set(x as usize, y as usize, true);
        }
    }
    Ok(bitmap)
}

/// A TrueType file whose glyph 0 is the outline, with the bottom left of its box at the origin.
fn one_glyph_font(outline: &Outline, metrics: Metrics) -> Vec<u8> {
    // As fine as 16-bit coordinates allow, and a power of two so that scaling is exact.
    let units = 1 << (i32::from(i16::MAX) / metrics.width.max(metrics.height)).min(512).ilog2();
    let glyph = glyph_table(outline, [metrics.left, -metrics.top - metrics.height], units);

    let mut head = [0; 27];
    (head[0], head[9], head[25]) = (1, units * EM_DOTS, 1); // version, units per em, long offsets
    let mut hhea = [0; 18];
    hhea[0] = 1;
    let loca = [0, 0, (glyph.len() >> 16) as u16, glyph.len() as u16];
    let maxp = [0, 0x5000, 1];
    let tables = [
        (b"glyf", glyph),
        (b"head", words(&head)),
        (b"hhea", words(&hhea)),
        (b"loca", words(&loca)),
        (b"maxp", words(&maxp)),
    ];

    let mut file = words(&[1, 0, tables.len() as u16, 0, 0, 0]);
    let mut offset = file.len() + tables.len() * 16;
    for (tag, table) in &tables {
        file.extend(
            [**tag, [0; 4], (offset as u32).to_be_bytes(), (table.len() as u32).to_be_bytes()]
                .as_flattened(),
        );
        offset += table.len();
    }
    tables.iter().for_each(|(_, table)| file.extend(table));
    file
}

fn glyph_table(outline: &Outline, corner: [i32; 2], units: u16) -> Vec<u8> {
    const ON_CURVE: u8 = 1;
    let mut header = vec![outline.contours.len() as u16, 0, 0, 0, 0];
    let mut points = 0;
    for contour in &outline.contours {
        points += contour.len();
        header.push(points.saturating_sub(1) as u16);
    }
    header.push(0); // no instructions

    let mut table = words(&header);
    table.resize(table.len() + points, ON_CURVE);
    for axis in [0, 1] {
        let mut previous = 0;
        for point in outline.contours.iter().flatten() {
            let place = ((point[axis] - f64::from(corner[axis])) * f64::from(units)).round() as i16;
            table.extend(place.wrapping_sub(previous).to_be_bytes());
            previous = place;
        }
    }
    table
}

fn words(words: &[u16]) -> Vec<u8> {
    words.iter().flat_map(|word| word.to_be_bytes()).collect()
}

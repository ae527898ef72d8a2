//! Scaling by area, which keeps pixel art exact at whole factors and loses no thin line.

use super::placement::Placement;
use super::plane::Plane;

/// The part of `source` that `placement` keeps, each dot the mean of what it covers.
pub(crate) fn scale(source: &Plane, placement: &Placement) -> Plane {
    let (scaled, kept) = (placement.scaled, placement.kept());
    let (left, top) = placement.start_in(scaled);
    if scaled == source.size() {
        return source.window((left, top), kept);
    }
    let columns: Vec<_> =
        (0..kept.0).map(|x| Cover::new(left + x, source.width, scaled.0)).collect();
    let seen = columns[0].first..columns[kept.0 - 1].end();
    let whole = source.width as u64 * source.height as u64;
    let mut result = Plane::filled(kept, 0);
    let mut sums = vec![0_u32; source.width];
    let sums = sums.as_mut_slice();
    for y in 0..kept.1 {
        sums[seen.clone()].fill(0);
        let rows = Cover::new(top + y, source.height, scaled.1);
        for (source_y, &weight) in (rows.first..).zip(&rows.weights) {
            let (row, mut x) = (source.row(source_y), seen.start);
            while x < seen.end {
                sums[x] += row[x] as u32 * weight;
                x += 1;
            }
        }
        for (dot, cover) in result.row_mut(y).iter_mut().zip(&columns) {
            let weights = cover.weights.as_slice();
            let (mut sum, mut index) = (whole / 2, 0);
            while index < weights.len() {
                sum += sums[cover.first + index] as u64 * weights[index] as u64;
                index += 1;
            }
            *dot = (sum / whole) as u8;
        }
    }
    result
}

/// The pixels under one dot, along one axis.
struct Cover {
    first: usize,
    /// How much of the dot each pixel covers. They add up to the number of pixels on the axis.
    weights: Vec<u32>,
}

impl Cover {
    fn new(dot: usize, pixels: usize, dots: usize) -> Self {
        // In these units a pixel is `dots` long and a dot `pixels` long.
        let (pixels, dots) = (pixels as u64, dots as u64);
        let (start, end) = (dot as u64 * pixels, (dot as u64 + 1) * pixels);
        let overlap = |pixel: u64| (end.min((pixel + 1) * dots) - start.max(pixel * dots)) as u32;
        let weights = (start / dots..end.div_ceil(dots)).map(overlap).collect();
        Self { first: (start / dots) as usize, weights }
    }

    fn end(&self) -> usize {
        self.first + self.weights.len()
    }
}

/// Restores the edges that shrinking has softened, which dithering would blur further.
/// Even areas, black and white stay as they are.
pub(crate) fn sharpen(source: &Plane) -> Plane {
    let (width, height) = source.size();
    let mut result = source.clone();
    for y in 0..height {
        let (above, below) = (source.row(y.saturating_sub(1)), source.row((y + 1).min(height - 1)));
        let (middle, row, mut x) = (source.row(y), result.row_mut(y), 0);
        while x < width {
            let (left, right) = (x - (x > 0) as usize, x + (x + 1 < width) as usize);
            let around =
                above[x] as i32 + below[x] as i32 + middle[left] as i32 + middle[right] as i32;
            let value = middle[x] as i32;
            row[x] = (value + (4 * value - around) / 3).clamp(0, 255) as u8;
            x += 1;
        }
    }
    result
}

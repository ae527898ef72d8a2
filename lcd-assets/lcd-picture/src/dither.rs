//! From brightness to light and dark dots.

use super::options::{Dither, Gamma, HALF_BRIGHTNESS};
use super::plane::Plane;

/// White, on the finer scale on which errors are spread.
const FULL: i32 = 255 << 8;

/// The share of light dots that each brightness asks for, from 0 to [`FULL`].
type Curve = [i32; 256];

/// How brightness is cut to one bit.
pub(crate) struct Cut {
    pub dither: Dither,
    pub gamma: Gamma,
    /// The least brightness that is light; with dithering, the one that is treated as mid-grey.
    pub threshold: u8,
    /// The result for a light dot. A dark one gets the opposite.
    pub light: bool,
}

impl Cut {
    /// One result for each pixel of `plane`.
    pub fn apply(&self, plane: &Plane) -> Vec<bool> {
        match self.dither {
            Dither::None => self.plain(&plane.values),
            Dither::Bayer => self.ordered(plane),
            Dither::FloydSteinberg => self.diffuse(plane, &FLOYD_STEINBERG),
            Dither::Atkinson => self.diffuse(plane, &ATKINSON),
        }
    }

    fn plain(&self, values: &[u8]) -> Vec<bool> {
        let mut result = vec![false; values.len()];
        let (dots, mut index, count) = (result.as_mut_slice(), 0, values.len());
        while index < count {
            dots[index] = (values[index] >= self.threshold) == self.light;
            index += 1;
        }
        result
    }

    fn ordered(&self, plane: &Plane) -> Vec<bool> {
        let curve = self.curve();
        let mut result = vec![false; plane.values.len()];
        for (y, dots) in result.chunks_mut(plane.width).enumerate() {
            let levels: [i32; 8] = std::array::from_fn(|x| (2 * bayer(x, y) + 1) * FULL / 128);
            let (row, mut x) = (plane.row(y), 0);
            while x < plane.width {
                dots[x] = (curve[row[x] as usize] > levels[x % 8]) == self.light;
                x += 1;
            }
        }
        result
    }

    /// Rows run in turn to the right and to the left, which keeps errors from forming streaks.
    fn diffuse(&self, plane: &Plane, shares: &[Share]) -> Vec<bool> {
        let (curve, width) = (self.curve(), plane.width);
        let stride = width + 2 * REACH;
        let mut errors = vec![0; stride * (REACH + 1)];
        let errors = errors.as_mut_slice();
        let mut result = vec![false; plane.values.len()];
        for (y, dots) in result.chunks_mut(width).enumerate() {
            let (row, forwards, mut step) = (plane.row(y), y % 2 == 0, 0);
            while step < width {
                let x = if forwards { step } else { width - 1 - step };
                step += 1;
                let wanted = curve[row[x] as usize];
                // Black and white take no error, or specks would stray into them.
                let is_pure = wanted == 0 || wanted == FULL;
                let value = if is_pure { wanted } else { wanted + errors[REACH + x] / 16 };
                let is_light = value > FULL / 2;
                dots[x] = is_light == self.light;
                let (error, mut index) = (if is_light { value - FULL } else { value }, 0);
                while error != 0 && index < shares.len() {
                    let Share { ahead, down, sixteenths } = shares[index];
                    let column = (REACH + x) as isize + if forwards { ahead } else { -ahead };
                    errors[down * stride + column as usize] += error * sixteenths;
                    index += 1;
                }
            }
            errors.copy_within(stride.., 0);
            errors[REACH * stride..].fill(0);
        }
        result
    }

    /// Bends the greys so that the threshold lands on mid-grey, and black and white stay.
    fn curve(&self) -> Curve {
        let (pivot, middle) =
            (usize::from(self.threshold.clamp(1, 254)), usize::from(HALF_BRIGHTNESS));
        std::array::from_fn(|value| {
            let bent: usize = match value.checked_sub(pivot) {
                None => value * middle / pivot,
                Some(above) => middle + above * (255 - middle) / (255 - pivot),
            };
            match self.gamma {
                Gamma::Srgb => (bent as i32) << 8,
                Gamma::Linear => LINEAR_LIGHT[bent],
            }
        })
    }
}

/// How far an error travels, sideways or down.
const REACH: usize = 2;

/// The part of a dot's error that goes to one neighbour.
#[derive(Clone, Copy)]
struct Share {
    ahead: isize,
    down: usize,
    sixteenths: i32,
}

const fn share(ahead: isize, down: usize, sixteenths: i32) -> Share {
    Share { ahead, down, sixteenths }
}

const FLOYD_STEINBERG: [Share; 4] =
    [share(1, 0, 7), share(-1, 1, 3), share(0, 1, 5), share(1, 1, 1)];

/// A quarter of the error is dropped, which gives this method its contrast.
const ATKINSON: [Share; 6] = [
    share(1, 0, 2),
    share(2, 0, 2),
    share(-1, 1, 2),
    share(0, 1, 2),
    share(1, 1, 2),
    share(0, 2, 2),
];

/// An entry of the 8x8 Bayer matrix, from 0 to 63.
fn bayer(x: usize, y: usize) -> i32 {
    let pair = |bit: usize| ((x ^ y) >> bit & 1) << 1 | y >> bit & 1;
    (pair(0) << 4 | pair(1) << 2 | pair(2)) as i32
}

/// The sRGB transfer function. `powf` is not the same on every platform; the basic operations are.
const LINEAR_LIGHT: Curve = {
    let (mut curve, mut value) = ([0; 256], 0);
    while value < 256 {
        let encoded = value as f64 / 255.0;
        let base = (encoded + 0.055) / 1.055;
        // The power 2.4 is the square times its fifth root, which Newton's method finds.
        let (square, mut root, mut round) = (base * base, 1.0, 0);
        while round < 20 {
            root = (4.0 * root + square / (root * root * root * root)) / 5.0;
            round += 1;
        }
        let light = if encoded <= 0.04045 { encoded / 12.92 } else { square * root };
        curve[value] = (light * FULL as f64 + 0.5) as i32;
        value += 1;
    }
    curve
};

//! Pictures of one bit a dot.

use std::fmt;

/// A rectangle of dots. `true` is a driven dot: dark on positive glass, bright on negative.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Bitmap {
    width: usize,
    height: usize,
    dots: Vec<bool>,
}

impl Bitmap {
    /// With no dot driven.
    pub fn blank(width: usize, height: usize) -> Self {
        Self { width, height, dots: vec![false; width * height] }
    }

    /// With the dots for whose x and y `dot` says so.
    pub fn from_fn(width: usize, height: usize, mut dot: impl FnMut(usize, usize) -> bool) -> Self {
        let mut dots = Vec::with_capacity(width * height);
        for y in 0..height {
            dots.extend((0..width).map(|x| dot(x, y)));
        }
        Self { width, height, dots }
    }

    /// From whole rows of `width` dots, the top one first.
    pub fn from_dots(width: usize, dots: Vec<bool>) -> Self {
        Self { width, height: dots.len() / width.max(1), dots }
    }

    /// The dots across.
    pub fn width(&self) -> usize {
        self.width
    }

    /// The dots down.
    pub fn height(&self) -> usize {
        self.height
    }

    /// Row by row, from the top left.
    pub fn dots(&self) -> &[bool] {
        &self.dots
    }

    /// Dots outside the bitmap are not driven.
    pub fn get(&self, x: usize, y: usize) -> bool {
        x < self.width && y < self.height && self.dots[y * self.width + x]
    }

    /// Sets a dot, which must be inside: callers check that things fit, and nothing is clipped.
    pub fn set(&mut self, x: usize, y: usize, driven: bool) {
        self.dots[y * self.width..][..self.width][x] = driven;
    }

    /// Replaces the dots under `other`, which must fit, with its top left at (`x`, `y`).
    pub fn paste(&mut self, other: &Self, x: usize, y: usize) {
        for (row, dots) in other.dots.chunks(other.width.max(1)).enumerate() {
            let target = &mut self.dots[(y + row) * self.width..][..self.width];
            target[x..x + other.width].copy_from_slice(dots);
        }
    }

    /// The `width` by `height` dots from (`x`, `y`) on, blank where that reaches outside.
    pub fn window(&self, x: usize, y: usize, width: usize, height: usize) -> Self {
        Self::from_fn(width, height, |right, down| self.get(x + right, y + down))
    }
}

/// Text art, so that a failed comparison shows both pictures.
impl fmt::Debug for Bitmap {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.dots.chunks(self.width.max(1)).try_for_each(|row| {
            let art: String = row.iter().map(|&dot| if dot { '#' } else { '.' }).collect();
            write!(f, "\n{art}")
        })
    }
}

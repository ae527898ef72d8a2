//! A glyph's outline as closed polygons. Only the four basic operations and square roots are used, here and in
//! the scan converter, so that every machine gets the same dots.

use crate::fault::Fault;
use crate::{Metrics, limits};

/// `[x, y]` in dots from the pen, with y upwards.
pub type Point = [f64; 2];

/// How far a chord may stray from its curve, in dots.
const TOLERANCE: f64 = 1.0 / 256.0;
const MAX_CHORDS: f64 = 64.0;

#[derive(Default)]
pub struct Outline {
    pub contours: Vec<Vec<Point>>,
    scale: f64,
    points: usize,
}

impl Outline {
    /// An empty outline that multiplies what is drawn into it by `scale`.
    pub fn scaled(scale: f64) -> Self {
        Self { scale, ..Self::default() }
    }

    /// The whole dots that hold the outline, if it is within the limits.
    pub fn metrics(&self, advance: f64) -> Result<Metrics, Fault> {
        if self.points > limits::OUTLINE_POINTS {
            return Err(Fault::too_large(format!(
                "an outline has over {} points",
                limits::OUTLINE_POINTS
            )));
        }
        let (low, high) = bounds(self.contours.iter().flatten());
        let ([left, bottom], [right, top]) = (low.map(f64::floor), high.map(f64::ceil));
        let (width, height) = ((right - left) as i32, (top - bottom) as i32);
        Metrics {
            width,
            height,
            left: left as i32,
            top: -top as i32,
            advance: advance.round() as i32,
        }
        .checked()
    }

    fn point(&self, x: f32, y: f32) -> Point {
        [f64::from(x) * self.scale, f64::from(y) * self.scale]
    }

    fn push(&mut self, point: Point) {
        self.points += 1;
        if let Some(contour) =
            self.contours.last_mut().filter(|_| self.points <= limits::OUTLINE_POINTS)
        {
            contour.push(point);
        }
    }

    fn pen(&self) -> Point {
        self.contours.last().and_then(|contour| contour.last()).copied().unwrap_or_default()
    }

    fn start(&mut self, point: Point) {
        if self.points < limits::OUTLINE_POINTS {
            self.contours.push(Vec::new());
        }
        self.push(point);
    }

    fn quadratic(&mut self, control: Point, end: Point) {
        let toward = |from: Point| [0, 1].map(|axis| (from[axis] + 2.0 * control[axis]) / 3.0);
        self.cubic(toward(self.pen()), toward(end), end);
    }

    fn cubic(&mut self, b: Point, c: Point, d: Point) {
        let a = self.pen();
        let bend = |p: Point, q: Point, r: Point| {
            (p[0] - 2.0 * q[0] + r[0]).abs() + (p[1] - 2.0 * q[1] + r[1]).abs()
        };
        let chords =
            (0.75 * bend(a, b, c).max(bend(b, c, d)) / TOLERANCE).sqrt().ceil().min(MAX_CHORDS);
        for step in 1..chords as u32 {
            let t = f64::from(step) / chords;
            let s = 1.0 - t;
            // Measured from `a`, so that a curve along a grid line stays exactly on it.
            let along = |i: usize| {
                a[i] + t
                    * (3.0 * s * (s * (b[i] - a[i]) + t * (c[i] - a[i])) + t * t * (d[i] - a[i]))
            };
            self.push([along(0), along(1)]);
        }
        self.push(d);
    }
}

/// The lowest and the highest corner; the origin twice if there are no points.
pub fn bounds<'a>(points: impl IntoIterator<Item = &'a Point>) -> (Point, Point) {
    let mut points = points.into_iter();
    let first = points.next().copied().unwrap_or_default();
    points.fold((first, first), |(low, high), [x, y]| {
        ([low[0].min(*x), low[1].min(*y)], [high[0].max(*x), high[1].max(*y)])
    })
}

/// Both font libraries draw through a trait with the same five methods.
macro_rules! accept_drawing {
    ($pen:path) => {
        impl $pen for Outline {
            fn move_to(&mut self, x: f32, y: f32) {
                self.start(self.point(x, y));
            }

            fn line_to(&mut self, x: f32, y: f32) {
                self.push(self.point(x, y));
            }

            fn quad_to(&mut self, x1: f32, y1: f32, x: f32, y: f32) {
                self.quadratic(self.point(x1, y1), self.point(x, y));
            }

            fn curve_to(&mut self, x1: f32, y1: f32, x2: f32, y2: f32, x: f32, y: f32) {
                self.cubic(self.point(x1, y1), self.point(x2, y2), self.point(x, y));
            }

            fn close(&mut self) {}
        }
    };
}

accept_drawing!(ttf_parser::OutlineBuilder);
#[cfg(feature = "hinting")]
accept_drawing!(skrifa::outline::OutlinePen);

//! Keeps lines that are thinner than a pixel, as a font's rasteriser does.
//!
//! Such a line covers no pixel enough to pass the threshold, or only some. A finer drawing shows
//! where it crosses the middle of a row or a column, and the pixel there takes its colour. A line
//! just between two pixels gets both if there is room, which keeps an icon symmetrical.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::{Range, RangeInclusive};

use crate::Size;
use crate::pixels::{BLACK, Pixels, WHITE};
use crate::plane::Plane;

/// Puts into `coarse` the lines of `fine`, a whole multiple of its size, that `threshold` would lose.
pub(super) fn restore(coarse: &mut Pixels, fine: &Pixels, threshold: u8) {
    let mut inks = if coarse.is_stencil() { vec![Ink::Any] } else { vec![Ink::Light, Ink::Dark] };
    // Where lines of both kinds meet, those of the rarer one are the drawing, and so come last.
    if inks.len() > 1
        && fine.grey.values.iter().filter(|&&it| it < threshold).count() * 2
            > fine.grey.values.len()
    {
        inks.reverse();
    }
    for ink in inks {
        let (dots, detail) = (ink.mask(coarse, threshold), ink.mask(fine, threshold));
        let mut search = Search {
            factor: detail.width / dots.width,
            dots,
            detail,
            lost: BTreeMap::new(),
            halves: Vec::new(),
        };
        search.cross(Sweep::Rows);
        search.cross(Sweep::Columns);
        search.find_specks();
        for ((x, y), (fine_x, fine_y)) in search.needed() {
            coarse.grey.row_mut(y)[x] = fine.grey.row(fine_y)[fine_x];
            if let (Some(alpha), Some(fine_alpha)) = (&mut coarse.alpha, &fine.alpha) {
                alpha.row_mut(y)[x] = fine_alpha.row(fine_y)[fine_x];
            }
        }
    }
}

#[derive(Clone, Copy)]
enum Ink {
    /// Of a stencil.
    Any,
    Dark,
    Light,
}

impl Ink {
    /// 1 where `pixels` have this ink, and 0 elsewhere.
    fn mask(self, pixels: &Pixels, threshold: u8) -> Plane {
        let (laid, is_light) = match self {
            Self::Any => (pixels.laid_on(WHITE, Some(BLACK)), false),
            Self::Dark => (pixels.laid_on(WHITE, None), false),
            Self::Light => (pixels.laid_on(BLACK, None), true),
        };
        let mut mask = laid.into_owned();
        let (values, mut index) = (mask.values.as_mut_slice(), 0);
        while index < values.len() {
            values[index] = ((values[index] >= threshold) == is_light) as u8;
            index += 1;
        }
        mask
    }
}

#[derive(Clone, Copy)]
enum Sweep {
    Rows,
    Columns,
}

impl Sweep {
    /// From along and across the sweep to x and y, and back.
    fn turn(self, (along, across): Size) -> Size {
        match self {
            Self::Rows => (along, across),
            Self::Columns => (across, along),
        }
    }
}

struct Search {
    dots: Plane,
    detail: Plane,
    factor: usize,
    /// The dots that ink passes through unseen, each with a point of that ink in `detail`.
    lost: BTreeMap<Size, Size>,
    halves: Vec<Half>,
}

/// One of the two dots of a line that runs between them, where one of the two shows.
struct Half {
    dot: Size,
    ink: Size,
    sweep: Sweep,
}

fn has(mask: &Plane, (x, y): Size) -> bool {
    mask.values[y * mask.width + x] == 1
}

/// The eight points around one, as far as they lie within `size`.
fn around((x, y): Size, (width, height): Size) -> impl Iterator<Item = Size> {
    let near = |at: usize, length: usize| at.saturating_sub(1)..length.min(at + 2);
    let all = near(y, height).flat_map(move |y| near(x, width).map(move |x| (x, y)));
    all.filter(move |&point| point != (x, y))
}

/// Takes `start` and all that is joined to it, by way of the points that `take` agrees to.
fn flood(start: Size, size: Size, mut take: impl FnMut(Size) -> bool) -> Vec<Size> {
    let (mut points, mut next) = (Vec::from_iter(take(start).then_some(start)), 0);
    while let Some(&point) = points.get(next) {
        points.extend(around(point, size).filter(|&near| take(near)));
        next += 1;
    }
    points
}

impl Search {
    /// The dot that holds the middle of `start..end` in `detail`, or the two that meet there.
    fn middle(&self, start: usize, end: usize) -> RangeInclusive<usize> {
        (start + end - 1) / (2 * self.factor)..=(start + end) / (2 * self.factor)
    }

    /// Follows the middle of each row or column, and notes the runs of ink that no dot shows.
    fn cross(&mut self, sweep: Sweep) {
        let (length, lines) = sweep.turn(self.dots.size());
        for line in 0..lines {
            // The middle lies between two lines of `detail`. This is how many of them have ink.
            let middle = line * self.factor + self.factor / 2;
            let inked = |along, across| u8::from(has(&self.detail, sweep.turn((along, across))));
            let depths: Vec<_> = (0..length * self.factor)
                .map(|at| inked(at, middle - 1) + inked(at, middle))
                .collect();
            let mut start = 0;
            for run in depths.chunk_by(|a, b| (*a == 0) == (*b == 0)) {
                // What only grazes the middle is the edge of something that lies beside it.
                if let Some(deepest) = run.iter().position(|&depth| depth == 2) {
                    let ink = sweep.turn((start + deepest, middle));
                    self.note(sweep, line, &depths, start..start + run.len(), ink);
                }
                start += run.len();
            }
        }
    }

    /// Gives a dot to `run`, which is a part of `depths` along `line`, unless it has one.
    fn note(&mut self, sweep: Sweep, line: usize, depths: &[u8], run: Range<usize>, ink: Size) {
        let (factor, dot) = (self.factor, |along| sweep.turn((along, line)));
        let (mut first, mut last) = self.middle(run.start, run.end).into_inner();
        if first < last {
            // Two dots must not close the gap to the next line.
            let has_ink = |range: Range<usize>| depths.get(range).is_some_and(|it| it.contains(&2));
            if has_ink(first.saturating_sub(1) * factor..run.start) {
                first = last;
            } else if has_ink(run.end..depths.len().min((last + 2) * factor)) {
                last = first;
            }
        }
        let mut touched = run.start / factor..=(run.end - 1) / factor;
        if !touched.any(|along| has(&self.dots, dot(along))) {
            self.lost.extend((first..=last).map(|along| (dot(along), ink)));
        } else if first < last && run.len() <= factor {
            self.halves.extend([first, last].map(|along| Half { dot: dot(along), ink, sweep }));
        }
    }

    /// Notes the shapes that lie wholly between those middles, such as the dot of an `i`.
    fn find_specks(&mut self) {
        let (factor, size) = (self.factor, self.detail.size());
        let is_shown =
            |search: &Self, dot| has(&search.dots, dot) || search.lost.contains_key(&dot);
        let corners = (1..self.dots.height).flat_map(|y| (1..self.dots.width).map(move |x| (x, y)));
        let corners: Vec<_> = corners.collect();
        for (x, y) in corners {
            // Only what fits between the middles of the four dots at this corner has been missed.
            let (left, top) = (x * factor - factor / 2, y * factor - factor / 2);
            let four = [(x - 1, y - 1), (x, y - 1), (x - 1, y), (x, y)];
            let rows = top..top + factor;
            let has_ink = |y: usize| self.detail.row(y)[left..left + factor].contains(&1);
            if !rows.clone().any(has_ink) || four.iter().any(|&dot| is_shown(self, dot)) {
                continue;
            }
            let points = rows.flat_map(|y| (left..left + factor).map(move |x| (x, y)));
            let ink: Vec<_> = points.filter(|&point| has(&self.detail, point)).collect();
            let is_inside = |(x, y): Size| {
                (left..left + factor).contains(&x) && (top..top + factor).contains(&y)
            };
            let leaves = |&point: &Size| {
                around(point, size).any(|it| !is_inside(it) && has(&self.detail, it))
            };
            if ink.len() * 8 < factor * factor || ink.iter().any(leaves) {
                continue;
            }
            let extent = |axis: fn(&Size) -> usize| {
                let (least, most) = (ink.iter().map(axis).min(), ink.iter().map(axis).max());
                self.middle(least.unwrap_or(0), most.unwrap_or(0) + 1)
            };
            let (across, down) = (extent(|point| point.0), extent(|point| point.1));
            let dots = down.flat_map(|y| across.clone().map(move |x| (x, y)));
            self.lost.extend(dots.map(|dot| (dot, ink[ink.len() / 2])));
        }
    }

    /// The lost dots that make a line or close a gap. Those that only hug what shows, such as the
    /// tip of a corner, are left out, so that an icon which lost nothing stays as it is.
    fn needed(mut self) -> BTreeMap<Size, Size> {
        let (size, mut needed) = (self.dots.size(), BTreeMap::new());
        while let Some((&start, _)) = self.lost.first_key_value() {
            let mut group = Vec::new();
            flood(start, size, |dot| {
                self.lost.remove(&dot).map(|ink| group.push((dot, ink))).is_some()
            });
            let shown =
                |&(dot, _): &(Size, Size)| around(dot, size).filter(|&it| has(&self.dots, it));
            let reaches_out = group.iter().any(|dot| shown(dot).next().is_none());
            let mut beside: BTreeSet<_> = group.iter().flat_map(shown).collect();
            if let Some(&first) = beside.first() {
                flood(first, size, |dot| beside.remove(&dot));
            }
            if reaches_out || !beside.is_empty() {
                needed.extend(group);
            }
        }
        // A line that has been given two dots keeps that width to its end.
        let continues = |half: &&Half| {
            let (along, line) = half.sweep.turn(half.dot);
            let lines = [line.wrapping_sub(1), line + 1];
            lines.into_iter().any(|line| needed.contains_key(&half.sweep.turn((along, line))))
        };
        let ends: Vec<_> =
            self.halves.iter().filter(continues).map(|it| (it.dot, it.ink)).collect();
        needed.extend(ends.into_iter().filter(|&(dot, _)| !has(&self.dots, dot)));
        needed
    }
}

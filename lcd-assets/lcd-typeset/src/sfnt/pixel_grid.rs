//! Tells a pixel-style font, whose outlines are made of equal squares, and the sizes that keep them equal.

use lcd_input::Warning;

use super::outline::{Outline, Point, bounds};
use crate::fault::Fault;
use crate::limits;

/// How many squares an em may have. Finer steps are just the units in which an ordinary font is drawn.
const SQUARES_PER_EM: std::ops::RangeInclusive<f64> = 3.0..=64.0;
/// How far, in squares, rounding to font units may have moved a point.
const DESIGN_ERROR: f64 = 0.1;
/// How far, in dots, an edge may be from its place, and the dot in a corner still be half covered.
const DRAWING_ERROR: f64 = 0.25;
/// How many lengths are tried as the side of a square.
const CANDIDATES: usize = 16;

/// A warning if the glyphs of `sample`, which are in font units, have squares that `size` makes uneven.
pub fn off_grid(sample: &[Outline], units_per_em: f64, size: u32) -> Option<(Warning, Fault)> {
    let grid = Grid::of(sample, units_per_em)?;
    if grid.suits(size) {
        return None;
    }
    let good: Vec<_> = (1..=limits::SIZE).filter(|size| grid.suits(*size)).collect();
    let nearest = good.iter().min_by_key(|good| good.abs_diff(size))?;
    let first: Vec<_> = good.iter().take(4).map(u32::to_string).collect();
    let cause = format!("is a pixel font, and its squares come out uneven at size {size}");
    let help = format!("use `size = {nearest}`; its good sizes are {} and so on", first.join(", "));
    Some((Warning::PixelGrid, Fault::new(cause, help).blame("size")))
}

struct Grid {
    squares_per_em: f64,
    /// The longer side of a middling glyph, in squares.
    glyph_squares: f64,
}

impl Grid {
    fn of(sample: &[Outline], units_per_em: f64) -> Option<Self> {
        // Ordinary fonts have upright glyphs too, such as `H`, but not for the most part.
        let is_most = |count: usize| count * 4 > sample.len() * 3;
        let upright: Vec<_> = sample.iter().filter(|glyph| is_upright(glyph)).collect();
        // A lone rectangle lies on some grid or other.
        let has_steps = |glyph: &&Outline| edges(glyph).count() > 4;
        if !is_most(upright.len()) || !upright.iter().any(has_steps) {
            return None;
        }
        let fits = |side: &f64| is_most(upright.iter().filter(|it| lies_on(it, *side)).count());
        let side = candidates(&upright, units_per_em).into_iter().rev().find(fits)?;

        let mut spans: Vec<_> = upright.iter().map(|glyph| span(glyph)).collect();
        spans.sort_by(f64::total_cmp);
        Some(Self {
            squares_per_em: units_per_em / side,
            glyph_squares: spans[spans.len() / 2] / side,
        })
    }

    /// Whether each square gets the same whole number of dots.
    fn suits(&self, size: u32) -> bool {
        let dots = f64::from(size) / self.squares_per_em;
        (dots - dots.round().max(1.0)).abs() * self.glyph_squares < DRAWING_ERROR
    }
}

/// Lengths that may be a square's side, in ascending order: the shortest edges, and their halves for bold fonts.
fn candidates(glyphs: &[&Outline], units_per_em: f64) -> Vec<f64> {
    let lengths = glyphs.iter().flat_map(|glyph| edges(glyph)).map(|[x, y]| x.max(y));
    let mut sides: Vec<_> = lengths.flat_map(|length| [length, length / 2.0]).collect();
    sides.retain(|side| SQUARES_PER_EM.contains(&(units_per_em / side)));
    sides.sort_by(f64::total_cmp);
    sides.dedup();
    sides.truncate(CANDIDATES);
    for side in &mut sides {
        // A twelfth of 1000 units is stored as 83 or 84.
        let exact = units_per_em / (units_per_em / *side).round();
        if (exact - *side).abs() < 1.0 {
            *side = exact;
        }
    }
    sides
}

/// How far each edge that has a length runs across and up.
fn edges(glyph: &Outline) -> impl Iterator<Item = Point> {
    let ends = glyph.contours.iter().flat_map(|it| it.iter().zip(it.iter().cycle().skip(1)));
    ends.map(|(from, to)| [(to[0] - from[0]).abs(), (to[1] - from[1]).abs()])
        .filter(|edge| *edge != [0.0; 2])
}

fn is_upright(glyph: &Outline) -> bool {
    edges(glyph).all(|[x, y]| x.min(y) == 0.0)
}

/// Measured from the glyph's own corner, since its bearing may be half a square.
fn lies_on(glyph: &Outline, side: f64) -> bool {
    let (corner, _) = bounds(glyph.contours.iter().flatten());
    let is_whole = |units: f64| (units / side - (units / side).round()).abs() < DESIGN_ERROR;
    glyph.contours.iter().flatten().all(|[x, y]| is_whole(x - corner[0]) && is_whole(y - corner[1]))
}

fn span(glyph: &Outline) -> f64 {
    let (low, high) = bounds(glyph.contours.iter().flatten());
    (high[0] - low[0]).max(high[1] - low[1])
}

//! Scan conversion at one bit, after the TrueType rules: a dot is ink if its centre is inside the outline or on it,
//! and a stroke that passes between two centres gets one of them, so that it does not drop out.

use lcd_picture::Bitmap;

use super::outline::{Outline, Point, bounds};
use crate::Metrics;

/// Hinted points are multiples of 1/64 dot; this only absorbs the rounding of crossings.
const EPSILON: f64 = 1.0 / 4096.0;
const HINTED_STEP: f64 = 1.0 / 64.0;

/// Which dot a stroke gets that passes between two centres.
#[derive(Clone, Copy)]
pub enum Dropout {
    Nearer,
    /// The left or lower one, unless that is outside the glyph's box.
    Lower,
}

impl Dropout {
    /// The rule that a font was hinted for. `skrifa` does not tell, so this goes by how the `prep` program says it.
    pub fn of(prep: &[u8]) -> Self {
        const PUSH: u8 = 0xB0;
        const SCANCTRL: u8 = 0x85;
        const SCANTYPE: u8 = 0x8D;
        const LONGEST_PROGRAM: usize = 1 << 20;
        let prep = &prep[..prep.len().min(LONGEST_PROGRAM)];
        // Fonts that want the newer rule set it second, after one that old rasterisers know.
        let is_set_twice = prep.windows(2).any(|pair| pair == [SCANTYPE; 2]);
        let sets_older =
            |code: &[u8]| matches!(code, [_, SCANCTRL, SCANTYPE] | [PUSH, 0 | 1, SCANTYPE]);
        if !is_set_twice && prep.windows(3).any(sets_older) { Self::Lower } else { Self::Nearer }
    }
}

pub fn fill(outline: &Outline, metrics: Metrics, dropout: Dropout) -> Bitmap {
    // From here on, dot centres are at whole numbers, counted from the bottom left.
    let corner = [f64::from(metrics.left) + 0.5, f64::from(-metrics.top - metrics.height) + 0.5];
    let moved = |contour: &Vec<Point>| {
        contour.iter().map(|[x, y]| [x - corner[0], y - corner[1]]).collect()
    };
    let contours: Vec<Vec<Point>> = outline.contours.iter().map(moved).collect();

    let bitmap = Bitmap::blank(metrics.width as usize, metrics.height as usize);
    let mut dots = Dots { bitmap, dropout, bounds: bounds(contours.iter().flatten()) };
    let (rows, columns) = (spans(&contours, Sweep::Rows), spans(&contours, Sweep::Columns));
    for (sweep, spans) in [(Sweep::Rows, rows), (Sweep::Columns, columns)] {
        for span in &spans {
            let (first, last) = span.centres();
            // Rows fill the inside. Columns add only the centres that lie on a level edge.
            let on_edge = |at: &i32| {
                [span.from.at, span.to.at].iter().any(|end| (end - f64::from(*at)).abs() < EPSILON)
            };
            match sweep {
                Sweep::Rows => (first..=last).for_each(|at| dots.set(sweep.dot(span.line, at))),
                Sweep::Columns => [first, last]
                    .into_iter()
                    .filter(on_edge)
                    .for_each(|at| dots.set([span.line, at])),
            }
        }
        spans.iter().for_each(|span| dots.mend_dropout(sweep, span));
    }
    // Holes run the other way round from the glyph as a whole.
    let direction: f64 = contours.iter().map(|contour| signed_area(contour)).sum();
    let solids = contours.iter().filter(|contour| signed_area(contour) * direction > 0.0);
    solids.for_each(|contour| dots.keep_speck(contour));
    dots.bitmap
}

#[derive(Clone, Copy)]
enum Sweep {
    Rows,
    Columns,
}

impl Sweep {
    /// A point's place along the scan line, and across it.
    fn split(self, [x, y]: Point) -> (f64, f64) {
        match self {
            Self::Rows => (x, y),
            Self::Columns => (y, x),
        }
    }

    fn dot(self, line: i32, at: i32) -> [i32; 2] {
        match self {
            Self::Rows => [at, line],
            Self::Columns => [line, at],
        }
    }
}

/// Where a flank, a stretch of a contour that only rises or only falls, meets a scan line.
#[derive(Clone, Copy)]
struct Crossing {
    line: i32,
    at: f64,
    winding: i32,
    /// The flank's lower and upper turning point, each as its number in the glyph and its place across the lines.
    ends: [(usize, f64); 2],
}

/// A stretch of a scan line inside the outline.
struct Span {
    line: i32,
    from: Crossing,
    to: Crossing,
}

impl Span {
    /// The first and last centre inside. If there is none, these are the centres after and before the span.
    fn centres(&self) -> (i32, i32) {
        ((self.from.at - EPSILON).ceil() as i32, (self.to.at + EPSILON).floor() as i32)
    }

    /// Whether this is only the tip of a stroke: both sides meet within half a dot of the scan line.
    fn is_stub(&self, dropout: Dropout) -> bool {
        // Fonts that are hinted for the older rule also count on thin serifs being left off.
        let is_thin = matches!(dropout, Dropout::Lower) && self.to.at - self.from.at < 0.5;
        let limit = if is_thin { 1.0 } else { 0.5 - HINTED_STEP - EPSILON };
        self.from.ends.iter().zip(self.to.ends).any(|(&(turn, across), (other, _))| {
            let reach = (across - f64::from(self.line)).abs();
            turn == other && reach < limit
        })
    }
}

fn spans(contours: &[Vec<Point>], sweep: Sweep) -> Vec<Span> {
    let mut crossings = Vec::new();
    let mut turns = 0;
    for contour in contours {
        let flanks = flanks(contour, sweep);
        for (index, flank) in flanks.iter().enumerate() {
            cross(flank, [turns + index, turns + (index + 1) % flanks.len()], &mut crossings);
        }
        turns += flanks.len();
    }
    crossings.sort_by(|a, b| a.line.cmp(&b.line).then(a.at.total_cmp(&b.at)));

    let (mut spans, mut depth, mut entry) = (Vec::new(), 0, None);
    for crossing in crossings {
        let from = *entry.get_or_insert(crossing);
        depth += crossing.winding;
        if depth == 0 {
            spans.push(Span { line: crossing.line, from, to: crossing });
            entry = None;
        }
    }
    spans
}

/// An edge's two ends, each as (along, across).
type Edge = [(f64, f64); 2];

/// Cuts a contour at its turning points. Edges along the scan lines cross none and are left out.
fn flanks(contour: &[Point], sweep: Sweep) -> Vec<Vec<Edge>> {
    let rises = |[from, to]: &Edge| to.1 > from.1;
    let edges = contour
        .iter()
        .zip(contour.iter().cycle().skip(1))
        .map(|(a, b)| [sweep.split(*a), sweep.split(*b)]);
    let mut edges: Vec<Edge> = edges.filter(|[from, to]| from.1 != to.1).collect();
    let first_turn = edges.iter().position(|edge| Some(rises(edge)) != edges.last().map(rises));
    edges.rotate_left(first_turn.unwrap_or(0));
    edges.chunk_by(|a, b| rises(a) == rises(b)).map(<[Edge]>::to_vec).collect()
}

/// Adds one crossing for each scan line that the flank reaches, its ends included.
fn cross(flank: &[Edge], turns: [usize; 2], crossings: &mut Vec<Crossing>) {
    let (Some([start, _]), Some([_, end])) = (flank.first(), flank.last()) else { return };
    let (winding, ends) = match [(turns[0], start.1), (turns[1], end.1)] {
        [first, last] if last.1 > first.1 => (1, [first, last]),
        [first, last] => (-1, [last, first]),
    };
    let before = crossings.len();
    for &[from, to] in flank {
        let (low, high) = (from.1.min(to.1).ceil() as i32, from.1.max(to.1).floor() as i32);
        for step in 0..=high - low {
            let line = if winding > 0 { low + step } else { high - step };
            // A line through the joint of two edges counts once.
            if crossings[before..].last().is_some_and(|last| last.line == line) {
                crossings.pop();
            }
            let at = from.0 + (to.0 - from.0) * (f64::from(line) - from.1) / (to.1 - from.1);
            crossings.push(Crossing { line, at, winding, ends });
        }
    }
}

/// A bitmap addressed from the bottom left.
struct Dots {
    bitmap: Bitmap,
    dropout: Dropout,
    /// The outline's lowest and highest corner.
    bounds: (Point, Point),
}

impl Dots {
    fn place(&self, [x, y]: [i32; 2]) -> Option<(usize, usize)> {
        let (x, y) = (usize::try_from(x).ok()?, usize::try_from(y).ok()?);
        (x < self.bitmap.width() && y < self.bitmap.height())
            .then(|| (x, self.bitmap.height() - 1 - y))
    }

    fn get(&self, dot: [i32; 2]) -> bool {
        self.place(dot).is_some_and(|(x, y)| self.bitmap.get(x, y))
    }

    fn set(&mut self, dot: [i32; 2]) {
        if let Some((x, y)) = self.place(dot) {
            self.bitmap.set(x, y, true);
        }
    }

    fn mend_dropout(&mut self, sweep: Sweep, span: &Span) {
        let (after, before) = span.centres();
        let neighbours = [before, after].map(|at| sweep.dot(span.line, at));
        if after > before
            && !span.is_stub(self.dropout)
            && !neighbours.iter().any(|dot| self.get(*dot))
        {
            let (low, high) = (sweep.split(self.bounds.0).0, sweep.split(self.bounds.1).0);
            let at = match self.dropout {
                Dropout::Lower if f64::from(before) >= low - EPSILON => before,
                Dropout::Lower if f64::from(after) <= high + EPSILON => after,
                _ => nearest(span.from.at, span.to.at),
            };
            self.set(sweep.dot(span.line, at));
        }
    }

    /// Gives a dot to a contour that has got none, such as a small full stop.
    fn keep_speck(&mut self, contour: &[Point]) {
        let (low, high) = bounds(contour);
        let touched =
            |axis: usize| (low[axis] - 0.5).floor() as i32 + 1..(high[axis] + 0.5).ceil() as i32;
        if !touched(1).any(|y| touched(0).any(|x| self.get([x, y]))) {
            self.set([nearest(low[0], high[0]), nearest(low[1], high[1])]);
        }
    }
}

fn signed_area(contour: &[Point]) -> f64 {
    contour
        .iter()
        .zip(contour.iter().cycle().skip(1))
        .map(|(a, b)| (a[0] * b[1] - b[0] * a[1]) / 2.0)
        .sum()
}

/// The centre nearest to the middle of a stretch; the lower one on a tie.
fn nearest(from: f64, to: f64) -> i32 {
    ((from + to) / 2.0 + 0.5 - HINTED_STEP / 2.0).floor() as i32
}

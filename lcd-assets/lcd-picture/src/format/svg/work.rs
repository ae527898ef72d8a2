//! Estimates what drawing an SVG costs. Counting, unlike a clock, gives every machine one answer.

use resvg::tiny_skia::Transform;
use resvg::usvg::{Group, Node, Paint, Path, Tree};

use super::too_complex;
use crate::format::Fault;
use crate::{Size, limits};

/// The most pixels that may be touched, counting each as often as it is.
pub(super) const MAX_WORK: f32 = 4e8;

/// The most pixels in the layers and tiles that exist at one time.
const MAX_HELD: f32 = 1e8;

/// What setting out to draw any shape costs, in pixels.
const SHAPE_WORK: f32 = 1000.0;

/// What one step of a filter costs for each pixel.
const FILTER_WORK: f32 = 50.0;

/// A layer is cut off at five times the picture's width and height.
const LARGEST_LAYER: f32 = 25.0;

/// Fails if drawing would touch more than `most` pixels.
pub(crate) fn check(tree: &Tree, transform: Transform, size: Size, most: f32) -> Result<(), Fault> {
    let canvas = limits::area(size) as f32;
    Estimate { work: 0.0, most }
        .group(tree.root(), transform, canvas, canvas)
        .ok_or_else(too_complex)
}

struct Estimate {
    work: f32,
    most: f32,
}

impl Estimate {
    fn add(&mut self, work: f32) -> Option<()> {
        self.work += work;
        (self.work <= self.most).then_some(())
    }

    /// `canvas` is the area that is drawn on, and `held` that of all layers around this group.
    fn group(&mut self, group: &Group, outer: Transform, canvas: f32, held: f32) -> Option<()> {
        let transform = outer.pre_concat(group.transform());
        let (mut canvas, mut held) = (canvas, held);
        if group.should_isolate() {
            let bounds = group.layer_bounding_box();
            let layer = bounds.map_or(0.0, |rect| area(rect.width(), rect.height(), transform));
            canvas = layer.min(LARGEST_LAYER * canvas);
            let steps: usize = group.filters().iter().map(|filter| filter.nodes().len()).sum();
            // A filter keeps the result of each step, in floating point.
            held += canvas * (1.0 + 4.0 * steps as f32);
            self.add(SHAPE_WORK + canvas * (4.0 + FILTER_WORK * steps as f32))?;
        }
        if held > MAX_HELD {
            return None;
        }
        for clip in std::iter::successors(group.clip_path(), |clip| clip.clip_path()) {
            self.group(clip.root(), transform, canvas, held + canvas)?;
        }
        for mask in std::iter::successors(group.mask(), |mask| mask.mask()) {
            self.group(mask.root(), transform, canvas, held + canvas)?;
        }
        group.children().iter().try_for_each(|child| match child {
            Node::Group(group) => self.group(group, transform, canvas, held),
            Node::Path(path) => self.path(path, transform, canvas, held),
            _ => Some(()),
        })
    }

    fn path(&mut self, path: &Path, transform: Transform, canvas: f32, held: f32) -> Option<()> {
        let bounds = path.stroke_bounding_box();
        let covered = bounds.map_or(0.0, |rect| area(rect.width(), rect.height(), transform));
        let covered = covered.min(canvas);
        self.add(SHAPE_WORK + covered + 100.0 * path.data().len() as f32)?;
        if let Some(dashes) = path.stroke().and_then(|stroke| stroke.dasharray()) {
            let corners = path.data().points().windows(2);
            let length: f32 = corners.map(|pair| pair[0].distance(pair[1])).sum();
            self.add(SHAPE_WORK * dashes.len() as f32 * length / dashes.iter().sum::<f32>())?;
        }
        let paints = [path.fill().map(|fill| fill.paint()), path.stroke().map(|line| line.paint())];
        for paint in paints.into_iter().flatten() {
            if let Paint::Pattern(pattern) = paint {
                let transform = transform.pre_concat(pattern.transform());
                let tile = area(pattern.rect().width(), pattern.rect().height(), transform);
                self.add(tile + 4.0 * covered)?;
                self.group(pattern.root(), transform, tile, held + tile)?;
            }
        }
        Some(())
    }
}

fn area(width: f32, height: f32, transform: Transform) -> f32 {
    let (across, down) = transform.get_scale();
    (width * across + 1.0) * (height * down + 1.0)
}

//! Images, lines and boxes as dots.

use lcd_input::{Diagnostic, Place, Spanned};
use lcd_picture::Bitmap;

use super::canvas::Stamp;
use super::materials::Drafting;
use super::region::Region;
use crate::manifest::{Frame, Line, Rectangle};

/// The image `name` in `frame`. If it does not fit, `culprit` is blamed.
pub(super) fn image(
    drafting: &Drafting<'_>,
    name: &Spanned<String>,
    frame: &Frame,
    culprit: &Place,
) -> Option<Stamp> {
    let stamp = Stamp::of_picture(frame.at.value, drafting.picture(name)?, frame.ink);
    let shrink = "scale it down with `size` and `fit` in its table";
    drafting.cx.ok(drafting.position(frame).check_at(culprit, stamp.bounds(), "image", shrink))?;
    Some(stamp)
}

pub(super) fn line(
    drafting: &Drafting<'_>,
    Line { points, dot_spacing }: &Line,
    frame: &Frame,
) -> Option<Stamp> {
    let (cx, glass) = (drafting.cx, drafting.glass());
    let mut bounds = Region::default();
    for point in points {
        let dot = Region::new(point.value.map(i32::from), [1, 1]);
        bounds = bounds.union(dot);
        if !glass.holds(dot) {
            let help = format!("use {glass}");
            let error = Diagnostic::error("this point is outside the glass");
            cx.report(error.at(&point.place, "").help(help));
        }
    }
    if !glass.holds(bounds) {
        return None;
    }
    let piece = |pair: &[Spanned<[u16; 2]>]| {
        segment(pair[0].value.map(i64::from), pair[1].value.map(i64::from))
    };
    let mut dots: Vec<_> = points.windows(2).flat_map(piece).collect();
    dots.dedup();
    Some(plotted(dots.into_iter().step_by((*dot_spacing).into()), bounds, frame))
}

/// The stamp of `dots`, which lie in `bounds`.
pub(super) fn plotted(
    dots: impl IntoIterator<Item = [i32; 2]>,
    bounds: Region,
    frame: &Frame,
) -> Stamp {
    let mut picture = Bitmap::blank(bounds.width() as usize, bounds.height() as usize);
    for [x, y] in dots {
        picture.set((x - bounds.left) as usize, (y - bounds.top) as usize, true);
    }
    Stamp::of_dots([bounds.left, bounds.top], picture, frame.ink)
}

/// The dots nearest to a straight line, which are the same from either end.
pub(super) fn segment(from: [i64; 2], to: [i64; 2]) -> impl Iterator<Item = [i32; 2]> {
    let steps = (to[0] - from[0]).abs().max((to[1] - from[1]).abs()).max(1);
    (0..=steps).map(move |step| {
        [0, 1].map(|axis| {
            let sum = from[axis] * (steps - step) + to[axis] * step;
            (2 * sum + steps).div_euclid(2 * steps) as i32
        })
    })
}

pub(super) fn rectangle(
    drafting: &Drafting<'_>,
    rectangle: Rectangle,
    frame: &Frame,
) -> Option<Stamp> {
    let Rectangle { is_filled, radius } = rectangle;
    let (position, [width, height]) = (drafting.position(frame), frame.size());
    drafting.cx.ok(position.check(
        Region::new(position.at, frame.size()),
        "box",
        "make it smaller",
    ))?;

    let is_inside = |x: i32, y: i32| {
        // How far the dot is from the centre of the nearest corner's circle.
        let beyond = |at: i32, length: i32| (radius - at).max(at + radius + 1 - length).max(0);
        let (across, down) = (beyond(x, width), beyond(y, height));
        across.max(down) <= radius && across * across + down * down <= radius * radius + radius / 2
    };
    let dots = Bitmap::from_fn(width as usize, height as usize, |x, y| {
        let (x, y) = (x as i32, y as i32);
        let is_surrounded = || {
            is_inside(x - 1, y) && is_inside(x + 1, y) && is_inside(x, y - 1) && is_inside(x, y + 1)
        };
        is_inside(x, y) && (is_filled || !is_surrounded())
    });
    Some(Stamp::of_dots(position.at, dots, frame.ink))
}

//! Circles, arcs and ticks as dots.

use lcd_input::Diagnostic;

use super::canvas::Stamp;
use super::materials::Drafting;
use super::region::Region;
use super::shape::{plotted, segment};
use crate::manifest::{Angles, Arc, Frame, Ticks};

/// So that a dot which lies exactly at an end of an arc is a part of it.
const SLACK_DEGREES: f64 = 1e-6;

pub(super) fn arc(drafting: &Drafting<'_>, arc: Arc, frame: &Frame) -> Option<Stamp> {
    let radius = i32::from(arc.radius);
    let mut outline = Vec::new();
    // Each dot of an eighth of the circle is the nearest one in its column.
    let rise = |x: i32| f64::from(radius * radius - x * x).sqrt().round() as i32;
    for (x, y) in (0..=radius).map(|x| (x, rise(x))).take_while(|(x, y)| x <= y) {
        outline.extend(
            [[x, y], [y, x]].into_iter().flat_map(|[x, y]| [[x, y], [-x, y], [x, -y], [-x, -y]]),
        );
    }
    let whole = outline.clone();
    outline.retain(|&dot| progress(arc.angles, dot).is_some());
    let along = |&dot: &[i32; 2]| progress(arc.angles, dot).unwrap_or_default();
    outline.sort_by(|one, other| along(one).total_cmp(&along(other)));
    outline.dedup();

    if outline.is_empty() {
        let error =
            Diagnostic::error("this arc is too short to hold a dot").at(&frame.at.place, "");
        return drafting
            .cx
            .ok(Err(error.help("raise its radius, or set its `angles` further apart")));
    }
    let centre = arc.is_filled.then_some([0, 0]);
    let bounds = Region::around(outline.iter().copied().chain(centre));
    check(drafting, bounds, frame, "shape")?;
    let dots: Vec<_> = if arc.is_filled {
        let rows = whole
            .iter()
            .filter(|[x, _]| *x >= 0)
            .flat_map(|&[reach, y]| (-reach..=reach).map(move |x| [x, y]));
        rows.filter(|&dot| {
            bounds.holds_dot(dot) && (dot == [0, 0] || progress(arc.angles, dot).is_some())
        })
        .collect()
    } else {
        outline.into_iter().step_by(arc.dot_spacing.into()).collect()
    };
    Some(about_centre(dots, bounds, frame))
}

/// The degrees from the start of an arc to the direction of a dot, if that is on it.
fn progress(Angles { from, to }: Angles, [x, y]: [i32; 2]) -> Option<f64> {
    let direction = f64::from(-y).atan2(x.into()).to_degrees();
    let turned = ((direction - from) * (to - from).signum() + SLACK_DEGREES).rem_euclid(360.0);
    (turned <= (to - from).abs() + 2.0 * SLACK_DEGREES).then_some(turned)
}

pub(super) fn ticks(drafting: &Drafting<'_>, ticks: Ticks, frame: &Frame) -> Option<Stamp> {
    let Ticks { count, radius, length, angles: Angles { from, to } } = ticks;
    let mut dots = Vec::new();
    for index in 0..count {
        let angle = from + (to - from) * f64::from(index) / f64::from((count - 1).max(1));
        let (sine, cosine) = angle.to_radians().sin_cos();
        let at =
            |radius: u16| [cosine, -sine].map(|part| (part * f64::from(radius)).round() as i64);
        dots.extend(segment(at(radius + 1 - length), at(radius)));
    }
    let bounds = Region::around(dots.iter().copied());
    check(drafting, bounds, frame, "scale")?;
    Some(about_centre(dots, bounds, frame))
}

/// `bounds` counts from the centre.
fn check(drafting: &Drafting<'_>, bounds: Region, frame: &Frame, noun: &str) -> Option<()> {
    drafting.cx.ok(drafting.position(frame).check(
        bounds.moved(frame.at.value),
        noun,
        "lower its radius",
    ))
}

fn about_centre(dots: Vec<[i32; 2]>, bounds: Region, frame: &Frame) -> Stamp {
    let [left, top] = frame.at.value;
    plotted(dots.into_iter().map(|[x, y]| [left + x, top + y]), bounds.moved(frame.at.value), frame)
}

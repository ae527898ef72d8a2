//! Pictures, boxes, lines and the parts of a dial.

use fastrand::Rng;

use super::scene::Model;
use crate::screens::reference::{Dot, Rect, ink_of};

pub struct Shape {
    keys: Box<dyn Fn(Dot) -> String>,
    ink: Vec<Dot>,
    /// Of a line. It has to be on the glass, whether or not it is drawn.
    end: Dot,
    /// Only a picture has one.
    ground: Rect,
}

impl Shape {
    fn new(keys: String, ink: impl IntoIterator<Item = Dot>) -> Self {
        let keys = Box::new(move |_| keys.clone());
        Self { keys, ink: ink.into_iter().collect(), end: (0, 0), ground: Rect::default() }
    }

    pub fn picture(name: &str, art: &[String]) -> Self {
        let ground = Rect::new(0, 0, art[0].len() as i32, art.len() as i32);
        Self { ground, ..Self::new(format!("image = '{name}'"), ink_of(art, (0, 0))) }
    }

    pub fn rectangle(random: &mut Rng) -> Self {
        let (width, height, fill) = (random.i32(1..50), random.i32(1..30), random.bool());
        let (keys, rect) =
            (format!("box = [{width}, {height}], fill = {fill}"), Rect::new(0, 0, width, height));
        if fill { Self::new(keys, rect.dots()) } else { Self::new(keys, rect.outline()) }
    }

    pub fn line(random: &mut Rng) -> Self {
        let (end, spacing) = ((random.i32(1..40), random.i32(-20..20)), random.usize(1..=4));
        let dotted = if spacing > 1 { format!(", dotted = {spacing}") } else { String::new() };
        let keys =
            move |(x, y)| format!("line = [[{x}, {y}], [{}, {}]]{dotted}", x + end.0, y + end.1);
        let ink = line_to(end).step_by(spacing).collect();
        Self { keys: Box::new(keys), ink, end, ground: Rect::default() }
    }

    /// A circle, or its upper half.
    pub fn round(random: &mut Rng) -> Self {
        let (radius, is_half, fill) = (random.i32(1..14), random.bool(), random.bool());
        let rise = |along: i32| f64::from(radius * radius - along * along).sqrt().round() as i32;
        let is_on_rim = |(x, y): Dot| x.abs().max(y.abs()) == rise(x.abs().min(y.abs()));
        let is_inked = |&(x, y): &Dot| match fill {
            true => (x.abs()..=radius).any(|x| is_on_rim((x, y))),
            false => is_on_rim((x, y)),
        };
        let square = Rect::new(0, 0, 1, 1).grown(radius);
        let ink = square.dots().filter(is_inked).filter(|&(_, y)| !is_half || y <= 0);
        let kind = if is_half { "angles = [180, 0], arc" } else { "circle" };
        Self::new(format!("{kind} = {radius}, fill = {fill}"), ink)
    }

    /// To the left, upwards and to the right.
    pub fn ticks(random: &mut Rng) -> Self {
        let radius = random.i32(4..14);
        let length = random.i32(1..=radius);
        let ink = (radius - length + 1..=radius).flat_map(|out| [(-out, 0), (0, -out), (out, 0)]);
        Self::new(
            format!("ticks = 3, radius = {radius}, length = {length}, angles = [180, 0]"),
            ink,
        )
    }
}

/// The dots nearest to the line from (0, 0) to (`x`, `y`). Halves round up.
pub fn line_to((x, y): Dot) -> impl Iterator<Item = Dot> {
    let steps = x.abs().max(y.abs());
    let along = move |end: i32, step: i32| (f64::from(end * step) / f64::from(steps) + 0.5).floor();
    (0..=steps).map(move |step| (along(x, step) as i32, along(y, step) as i32))
}

impl Model for Shape {
    fn keys(&self, _: &str, at: Dot) -> String {
        (self.keys)(at)
    }

    fn reach(&self) -> Rect {
        Rect::around(self.ink.iter().chain([&self.end]).map(|&(x, y)| Rect::new(x, y, 1, 1)))
    }

    fn ink(&self, _: usize) -> Vec<Dot> {
        self.ink.clone()
    }

    fn ground(&self, _: usize) -> Rect {
        self.ground
    }

    fn is_static(&self) -> bool {
        true
    }
}

//! Bars, charts, needles and canvases.

use fastrand::Rng;
use lcd_assets::replay::Verb;

use super::scene::Model;
use super::shapes::line_to;
use crate::screens::reference::{Dot, Rect};
use crate::stage::Change;

/// The nearest of `0..=dots` to `value` in `0..=max`.
fn scaled(value: i32, max: i32, dots: i32) -> i32 {
    (f64::from(value) * f64::from(dots) / f64::from(max)).round() as i32
}

/// Mostly small, and sometimes as wide as `room`.
fn random_rect(random: &mut Rng, room: Rect) -> Rect {
    let most = if random.u8(..4) == 0 { room } else { Rect::new(0, 0, 24, 20) };
    Rect::new(0, 0, random.i32(1..=most.width), random.i32(1..=most.height.min(255)))
}

fn size_key(rect: Rect) -> String {
    format!("size = [{}, {}]", rect.width, rect.height)
}

pub struct Bar {
    rect: Rect,
    direction: &'static str,
    max: i32,
    value: i32,
}

impl Bar {
    pub fn random(random: &mut Rng, room: Rect) -> Self {
        let direction = random.choice(["right", "left", "down", "up"]).unwrap();
        Self { rect: random_rect(random, room), direction, max: random.i32(1..1000), value: 0 }
    }
}

impl Model for Bar {
    fn keys(&self, name: &str, _: Dot) -> String {
        let Self { rect, direction, max, .. } = *self;
        format!("bar = '{name}', {}, direction = '{direction}', max = {max}", size_key(rect))
    }

    fn reach(&self) -> Rect {
        self.rect
    }

    fn ink(&self, _: usize) -> Vec<Dot> {
        let Rect { width, height, .. } = self.rect;
        let [across, down] = [width, height].map(|dots| scaled(self.value, self.max, dots));
        let is_lit = |&(x, y): &Dot| match self.direction {
            "right" => x < across,
            "left" => x >= width - across,
            "down" => y < down,
            _ => y >= height - down,
        };
        self.rect.dots().filter(is_lit).collect()
    }

    fn change(&mut self, random: &mut Rng) -> Option<Change> {
        if random.u8(..8) == 0 {
            return Some(Change::set(self.max + 1).refused());
        }
        self.value = random.i32(-self.max / 4..=self.max * 5 / 4).clamp(0, self.max);
        Some(Change::set(self.value))
    }
}

pub struct Chart {
    pub rect: Rect,
    pub range: [i32; 2],
    pub styles: Vec<&'static str>,
    /// If it sweeps.
    pub gap: Option<usize>,
    pub is_adjustable: bool,
    /// All since it was cleared, each with a value for each series.
    pub samples: Vec<Vec<i32>>,
}

fn random_range(random: &mut Rng) -> [i32; 2] {
    let least = random.i32(-100..100);
    [least, least + random.i32(1..300)]
}

impl Chart {
    pub fn random(random: &mut Rng, room: Rect) -> Self {
        let (rect, series) = (random_rect(random, room), random.usize(1..=3));
        Self {
            rect,
            range: random_range(random),
            styles: (0..series).filter_map(|_| random.choice(["line", "area", "dots"])).collect(),
            gap: (rect.width > 1 && random.bool()).then(|| random.usize(1..rect.width as usize)),
            is_adjustable: random.bool(),
            samples: Vec::new(),
        }
    }

    pub fn push(&mut self, random: &mut Rng, count: usize) -> Change {
        let ([least, most], mut typed) = (self.range, Vec::new());
        for _ in 0..count {
            let mut value = |_| match random.u8(..20) {
                0 => i32::MIN,
                1 => i32::MAX,
                _ => random.i32(least - 9..most + 9),
            };
            let new = self.styles.iter().map(&mut value).collect();
            // A level stretch is what a chart need not paint again.
            let sample = self.samples.last().filter(|_| random.bool()).cloned().unwrap_or(new);
            typed.push(sample.iter().map(i32::to_string).collect::<Vec<_>>().join("/"));
            self.samples.push(sample);
        }
        Change::set(typed.join(","))
    }

    /// The index of the sample in the column `x`.
    fn shown_in(&self, x: usize) -> Option<usize> {
        let (width, count) = (self.rect.width as usize, self.samples.len());
        let Some(gap) = self.gap else { return (count + x).checked_sub(width) };
        let newest = count.checked_sub(1)?;
        let is_in_gap = (1..=gap).any(|ahead| x == newest % width + ahead);
        (0..count).rfind(|index| index % width == x).filter(|_| !is_in_gap)
    }

    fn row(&self, index: usize, series: usize) -> i32 {
        let ([least, most], bottom) = (self.range, self.rect.height - 1);
        let value = self.samples[index][series].clamp(least, most);
        bottom - scaled(value - least, most - least, bottom)
    }
}

impl Model for Chart {
    fn keys(&self, name: &str, _: Dot) -> String {
        let Self { rect, range, styles, is_adjustable, .. } = self;
        let sweep = self.gap.map(|gap| format!(", sweep = true, gap = {gap}")).unwrap_or_default();
        format!(
            "chart = '{name}', {}, range = {range:?}, style = {styles:?}, adjustable = {is_adjustable}{sweep}",
            size_key(*rect)
        )
    }

    fn reach(&self) -> Rect {
        self.rect
    }

    fn ink(&self, _: usize) -> Vec<Dot> {
        let mut dots = Vec::new();
        for x in 0..self.rect.width as usize {
            let Some(index) = self.shown_in(x) else { continue };
            // No line leads out of a sweep's gap.
            let is_joined = index > 0 && (x == 0 || self.shown_in(x - 1).is_some());
            for (series, &style) in self.styles.iter().enumerate() {
                let own = self.row(index, series);
                let other = match style {
                    "area" => self.rect.height - 1,
                    "line" if is_joined => self.row(index - 1, series),
                    _ => own,
                };
                dots.extend((own.min(other)..=own.max(other)).map(|y| (x as i32, y)));
            }
        }
        dots
    }

    fn change(&mut self, random: &mut Rng) -> Option<Change> {
        Some(match random.u8(..12) {
            0 => {
                self.samples.clear();
                Change::plain(Verb::Clear)
            }
            1 => Change::with(Verb::Rescale, "5,5").refused(),
            2 | 3 if self.is_adjustable => {
                self.range = random_range(random);
                Change::with(Verb::Rescale, format!("{},{}", self.range[0], self.range[1]))
            }
            4..8 => self.push(random, 1),
            _ => {
                let count = random.usize(1..=self.rect.width as usize + 2);
                self.push(random, count)
            }
        })
    }
}

pub struct Needle {
    length: i32,
    angles: [i32; 2],
    max: i32,
    value: i32,
}

impl Needle {
    pub fn random(random: &mut Rng) -> Option<Self> {
        let (from, turn) = (random.i32(-180..360), random.i32(1..=360) * random.choice([-1, 1])?);
        let (length, max) = (random.i32(1..16), random.i32(1..300));
        let needle = Self { length, angles: [from, from + turn], max, value: 0 };
        needle.tip(0).map(|_| needle)
    }

    /// `None` if it lies so near to the middle between two dots that either would be right.
    fn tip(&self, value: i32) -> Option<Dot> {
        let [from, to] = self.angles.map(f64::from);
        let angle = (from + (to - from) * f64::from(value) / f64::from(self.max)).to_radians();
        let nearest = |part: f64| {
            let exact = part * f64::from(self.length);
            ((exact - exact.round()).abs() < 0.49).then_some(exact.round() as i32)
        };
        nearest(angle.cos()).zip(nearest(-angle.sin()))
    }
}

impl Model for Needle {
    fn keys(&self, name: &str, _: Dot) -> String {
        let Self { length, angles, max, .. } = self;
        format!("needle = '{name}', length = {length}, angles = {angles:?}, max = {max}")
    }

    fn reach(&self) -> Rect {
        Rect::new(0, 0, 1, 1).grown(self.length)
    }

    fn ink(&self, _: usize) -> Vec<Dot> {
        line_to(self.tip(self.value).unwrap()).collect()
    }

    fn ground(&self, _: usize) -> Rect {
        Rect::default()
    }

    fn change(&mut self, random: &mut Rng) -> Option<Change> {
        if random.u8(..8) == 0 {
            return Some(Change::set(self.max + 1).refused());
        }
        let value = random.i32(0..=self.max);
        self.tip(value)?;
        self.value = value;
        Some(Change::set(value))
    }
}

pub struct Canvas {
    rect: Rect,
    dots: Vec<Dot>,
}

impl Canvas {
    pub fn random(random: &mut Rng, room: Rect) -> Self {
        Self { rect: random_rect(random, room), dots: Vec::new() }
    }
}

impl Model for Canvas {
    fn keys(&self, name: &str, _: Dot) -> String {
        format!("canvas = '{name}', {}", size_key(self.rect))
    }

    fn reach(&self) -> Rect {
        self.rect
    }

    fn ink(&self, _: usize) -> Vec<Dot> {
        self.dots.iter().copied().filter(|&dot| self.rect.holds(dot)).collect()
    }

    fn change(&mut self, random: &mut Rng) -> Option<Change> {
        if random.u8(..8) == 0 {
            self.dots.clear();
            return Some(Change::plain(Verb::Clear));
        }
        let (x, y) = (random.i32(-1..=self.rect.width), random.i32(-1..=self.rect.height));
        self.dots.push((x, y));
        Some(Change::set(format!("{x},{y}")))
    }
}

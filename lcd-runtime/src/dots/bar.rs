use core::marker::PhantomData;

use super::ground::Ground;
use crate::encoding::{Layout, Spec};
use crate::raster::Sweep;
use crate::scale::scale;
use crate::sealed::Sealed;
use crate::step::{Start, Steps};
use crate::traffic::Step;
use crate::{Draw, Invalid};

/// A bar on a graphic screen, whose length shows a number.
///
/// ```
/// # lcd_macros::include_lcd!("../docs/assets/screens.toml");
/// # fn main() -> Result<(), Box<dyn std::error::Error>> {
/// # let mut display = lcd_runtime::Display::new(lcd_sim::Simulator::new(Panel), Panel);
/// # display.send(INIT)?;
/// display.send(HOME)?; // its screen comes first
/// display.send(TANK.value(70))?; // of `max = 100`
/// # Ok(()) }
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Bar<'a, M> {
    ground: Ground<'a>,
    whole: Edges,
    direction: BarDirection,
    max: u16,
    panel: PhantomData<M>,
}

/// The way that a bar grows, in native coordinates.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum BarDirection {
    Right = 0,
    Down = 1,
    Left = 2,
    Up = 3,
}

/// A rectangle of native dots; `right` and `bottom` are just outside it.
#[derive(Clone, Copy, Debug)]
struct Edges {
    left: u16,
    top: u16,
    right: u16,
    bottom: u16,
}

/// `numbers` are the ground's, then the native edges, the [`BarDirection`] and the maximum.
pub const fn bar<M>(numbers: [u16; 13], ground: &[u8]) -> Bar<'_, M> {
    let [ground_numbers @ .., left, top, right, bottom, direction, max] = numbers;
    let direction = match direction {
        0 => BarDirection::Right,
        1 => BarDirection::Down,
        2 => BarDirection::Left,
        _ => BarDirection::Up,
    };
    let (ground, whole) = (Ground::new(ground_numbers, ground), Edges { left, top, right, bottom });
    Bar { ground, whole, direction, max, panel: PhantomData }
}

impl<M> Bar<'_, M> {
    /// The value at which the bar is full.
    pub const fn max(&self) -> u16 {
        self.max
    }

    /// The bar showing `value`, to the nearest dot. One above [`max`](Self::max) is
    /// [`Invalid::OutOfRange`].
    #[inline(always)]
    pub fn value(&self, value: u16) -> impl Draw<M> {
        Level { bar: self, value }
    }
}

struct Level<'a, M> {
    bar: &'a Bar<'a, M>,
    value: u16,
}

impl<M> Sealed for Level<'_, M> {}

impl<M> Draw<M> for Level<'_, M> {
    type Steps = Self;

    #[inline(always)]
    fn steps(self, _: &Spec<'_>) -> Result<Self, Invalid> {
        Ok(self)
    }
}

impl<M> Start for Level<'_, M> {
    type Room = Sweep;

    #[inline(always)]
    fn start<'s>(&'s mut self, _: &Spec<'_>, sweep: &'s mut Sweep) -> Result<impl Steps, Invalid> {
        let (Bar { ground, whole, direction, max, .. }, value) = (self.bar, self.value);
        if value > *max {
            return Err(Invalid::OutOfRange);
        }
        let mut lit = *whole;
        let dots = scale(
            value,
            *max,
            match direction {
                BarDirection::Right | BarDirection::Left => lit.right.wrapping_sub(lit.left),
                BarDirection::Down | BarDirection::Up => lit.bottom.wrapping_sub(lit.top),
            },
        );
        match direction {
            BarDirection::Right => lit.right = lit.left.wrapping_add(dots),
            BarDirection::Down => lit.bottom = lit.top.wrapping_add(dots),
            BarDirection::Left => lit.left = lit.right.wrapping_sub(dots),
            BarDirection::Up => lit.top = lit.bottom.wrapping_sub(dots),
        }
        sweep.cover(ground.area);
        Ok(Filled { sweep, ground, lit })
    }
}

/// A bar is a few runs of equal bytes on each line, so nothing is painted.
struct Filled<'a> {
    sweep: &'a mut Sweep,
    ground: &'a Ground<'a>,
    lit: Edges,
}

impl Steps for Filled<'_> {
    #[inline(always)]
    fn next(&mut self, spec: &Spec<'_>) -> Option<Step<'_>> {
        if !self.sweep.is_in_run() {
            return self.sweep.between_runs(&spec.graphics);
        }
        let (column, line) = self.sweep.position();
        let (ground, ground_end) = self.ground.run(column, line)?;
        let (ink, ink_end) = self.lit.run(spec.layout, column, line);
        Some(self.sweep.repeat(self.ground.ink().draw(ground, ink), ground_end.min(ink_end)))
    }
}

impl Edges {
    /// Its dots in the byte at `column` of `line`, and a column up to which they repeat.
    #[inline(always)]
    fn run(&self, layout: Layout, column: u16, line: u16) -> (u8, usize) {
        let Self { left, top, right, bottom } = *self;
        if layout == Layout::Pages {
            return match column {
                _ if column < left => (0, left.into()),
                _ if column < right => (between(layout, line, top, bottom), right.into()),
                _ => (0, usize::MAX),
            };
        }
        let (first, last) = (layout.column_of(left), layout.column_of(right));
        let end =
            if first < column && column < last { last.into() } else { usize::from(column) + 1 };
        match column {
            _ if column > last || !(top..bottom).contains(&line) => (0, usize::MAX),
            _ if column < first => (0, first.into()),
            _ => (between(layout, column, left, right), end),
        }
    }
}

/// The bits of the dots `start..end` that lie in byte number `index`, along the way of its bits.
#[inline(always)]
fn between(layout: Layout, index: u16, start: u16, end: u16) -> u8 {
    let (across, down) = layout.byte_size();
    let dots = u32::from(across.wrapping_mul(down)).min(8);
    let all = (1 << dots) - 1;
    let from = |edge: u16| {
        let before = (i32::from(edge) - i32::from(index) * dots as i32).clamp(0, 8);
        if matches!(layout, Layout::RowsMsbFirst(_)) { all >> before } else { all << before }
    };
    (from(start) & !from(end) & all) as u8
}

//! A needle. Its values are how far its tip is from where it rests, across and down, in two bytes each.

use super::layer::{Layer, Paint};
use super::place::{number, replace_number};
use super::window::Window;
use crate::Invalid;

/// A whole turn is 2 to the power of 32.
const QUARTER_TURN: u32 = 1 << 30;

/// A straight line that turns about one end.
#[derive(Clone, Copy, Debug)]
pub struct Needle {
    /// In its frame.
    pivot: [i16; 2],
    /// The tip for the value 0, from the pivot.
    rest: [i16; 2],
    length: u16,
    max: u16,
    /// Counter-clockwise from the right, for the value 0.
    angle: u32,
    /// What each further value adds to that.
    step: u32,
}

impl Needle {
    /// `numbers` are the pivot, the length, the maximum, and the low and high halves of the first
    /// angle and of the step.
    pub const fn new(numbers: [u16; 8]) -> Self {
        let [x, y, length, max, angle_low, angle_high, step_low, step_high] = numbers;
        let angle = angle_low as u32 | (angle_high as u32) << 16;
        let step = step_low as u32 | (step_high as u32) << 16;
        let mut needle =
            Self { pivot: [x as i16, y as i16], rest: [0; 2], length, max, angle, step };
        needle.rest = needle.tip(0);
        needle
    }

    /// Where its tip is for `value`, from the pivot.
    pub const fn tip(&self, value: u16) -> [i16; 2] {
        let angle = self.angle.wrapping_add(self.step.wrapping_mul(value as u32));
        [times_sine(self.length, angle.wrapping_add(QUARTER_TURN)), -times_sine(self.length, angle)]
    }

    fn stored_tip(&self, values: &[u8]) -> [i32; 2] {
        let (x, y) = (number(values), number(values.get(2..).unwrap_or_default()));
        [self.rest[0].wrapping_add(x as i16).into(), self.rest[1].wrapping_add(y as i16).into()]
    }
}

/// `length` times the sine of `angle`, rounded. A polynomial gives it within a ten-thousandth.
const fn times_sine(length: u16, angle: u32) -> i16 {
    const ONE: u32 = 1 << 15;
    let in_half_turn = (angle >> 15) % (2 * ONE);
    let x = if in_half_turn > ONE { 2 * ONE - in_half_turn } else { in_half_turn };
    let square = (x * x) >> 15;
    let sine = (x * (51_466 - ((square * (21_077 - ((square * 2_383) >> 15))) >> 15))) >> 15;
    let dots = ((length as u32 * sine + ONE / 2) >> 15) as i16;
    if angle < 2 * QUARTER_TURN { dots } else { dots.wrapping_neg() }
}

impl Paint for Needle {
    /// The dots nearest to the line, as a static line has them.
    fn paint(&self, window: &mut Window<'_>, values: &[u8]) {
        let tip = self.stored_tip(values);
        let steps = tip[0].abs().max(tip[1].abs());
        let (mut dot, mut errors) = ([i32::from(self.pivot[0]), self.pivot[1].into()], [steps; 2]);
        for _ in 0..=steps {
            window.dot(dot[0], dot[1]);
            for ((along, error), reach) in dot.iter_mut().zip(&mut errors).zip(tip) {
                *error += 2 * reach;
                let step = i32::from(*error >= 2 * steps) - i32::from(*error < 0);
                *along += step;
                *error -= 2 * steps * step;
            }
        }
    }
}

impl Layer<Needle> {
    /// Points it at `value`.
    pub fn set(&self, state: &mut [u8], value: u16) -> Result<(), Invalid> {
        let (needle, (mut marks, values)) = (&self.kind, self.place.write(state)?);
        if value > needle.max {
            return Err(Invalid::OutOfRange);
        }
        let (old, [x, y]) = (needle.stored_tip(values), needle.tip(value));
        if old != [x.into(), y.into()] {
            replace_number(values, x.wrapping_sub(needle.rest[0]) as u16);
            replace_number(
                values.get_mut(2..).unwrap_or_default(),
                y.wrapping_sub(needle.rest[1]) as u16,
            );
            let (pivot, x) = (i32::from(needle.pivot[0]), i32::from(x));
            marks.span(pivot + old[0].min(x).min(0), pivot + old[0].max(x).max(0) + 1);
        }
        Ok(())
    }
}

//! A bar that fills its frame. Its value takes two bytes.

use super::layer::{Layer, Paint};
use super::place::{number, replace_number};
use super::window::Window;
use crate::Invalid;
use crate::scale::scale;

/// A bar of dots.
#[derive(Clone, Copy, Debug)]
pub struct Bar {
    max: u16,
    length: u16,
    is_vertical: bool,
    /// Whether it grows towards lower coordinates.
    is_reversed: bool,
}

impl Bar {
    /// `numbers` are the maximum, the length, and 1 or 0 for vertical and for reversed.
    pub const fn new([max, length, is_vertical, is_reversed]: [u16; 4]) -> Self {
        Self { max, length, is_vertical: is_vertical != 0, is_reversed: is_reversed != 0 }
    }

    /// Where it ends in its frame, when it shows `value`.
    fn end(&self, value: u16) -> i32 {
        let dots = scale(value.min(self.max), self.max, self.length);
        if self.is_reversed { self.length.wrapping_sub(dots) } else { dots }.into()
    }
}

impl Paint for Bar {
    fn paint(&self, window: &mut Window<'_>, values: &[u8]) {
        const FAR: i32 = i16::MAX as i32;
        let end = self.end(number(values));
        let (start, end) = if self.is_reversed { (end, FAR) } else { (0, end) };
        window.fill(if self.is_vertical { [0, start, FAR, end] } else { [start, 0, end, FAR] });
    }
}

impl Layer<Bar> {
    /// Shows `value`, to the nearest dot.
    pub fn set(&self, state: &mut [u8], value: u16) -> Result<(), Invalid> {
        let (bar, (mut marks, values)) = (&self.kind, self.place.write(state)?);
        if value > bar.max {
            return Err(Invalid::OutOfRange);
        }

        let (old, new) = (bar.end(replace_number(values, value)), bar.end(value));
        marks.span(old.min(new), old.max(new));
        Ok(())
    }
}

//! What a field can show, spelt without `core::fmt` and without a division routine.

use core::ops::Not;

use crate::Invalid;
use crate::encoding::CharMap;
use crate::sealed::Sealed;

/// A whole number that is shown with a decimal point: `Fixed::new(235, 1)` is `23.5`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Fixed {
    units: i32,
    decimals: u8,
}

impl Fixed {
    /// `units` divided by ten to the power of `decimals`. All those decimals are shown.
    pub const fn new(units: i32, decimals: u8) -> Self {
        Self { units, decimals }
    }
}

/// What a field takes: a `&str`, a `char`, an integer of up to 64 bits, or a [`Fixed`].
///
/// Only this crate implements it.
#[diagnostic::on_unimplemented(
    message = "a field cannot show a `{Self}`",
    note = "it takes a `&str`, a `char`, an integer, or `Fixed::new(235, 1)` for 23.5",
    note = "pass a string buffer as `text.as_str()`, and scale a float to a whole number first"
)]
pub trait Value: Copy + Sealed {
    /// Its code points, from the last to the first. A number gets leading zeros up to
    /// `least_digits` before the point.
    #[doc(hidden)]
    fn characters(self, least_digits: u8) -> impl Iterator<Item = u32>;
}

/// Room for the codes or glyph numbers of a value. All bits of an empty slot are set.
#[repr(align(4))] // A Cortex-M0 then fills a short one without a call.
pub(crate) struct Slots<T, const N: usize>(pub [T; N]);

impl<T: Copy + Default + Not<Output = T>, const N: usize> Default for Slots<T, N> {
    #[inline(always)]
    fn default() -> Self {
        Self([!T::default(); N])
    }
}

/// Puts the codes of `value` at the end of `slots`, and returns the index at which they start.
#[inline]
pub(crate) fn spell(
    value: impl Value,
    characters: CharMap<'_>,
    least_digits: u8,
    slots: &mut [u8],
) -> Result<usize, Invalid> {
    let mut slots = slots.iter_mut();
    for character in value.characters(least_digits) {
        let slot = slots.next_back().ok_or(Invalid::TooLong)?;
        let Some(code) = characters.find_likely_first(character) else {
            return Err(Invalid::UnknownCharacter);
        };
        *slot = code as u8;
    }
    Ok(slots.len())
}

/// The characters of a number that are still to come, from the back.
struct Numeral<T> {
    rest: T,
    /// Counts down with each character: through the decimals, 0 at the point, and on below it.
    place: isize,
    /// The digits before the point that are written even if they are 0.
    least_digits: u8,
    is_negative: bool,
}

impl<T> Numeral<T> {
    #[inline(always)]
    fn new(rest: T, is_negative: bool, decimals: u8, least_digits: u8) -> Self {
        let place = if decimals == 0 { 0 } else { isize::from(decimals) + 1 };
        Self { rest, place, least_digits: least_digits.max(1), is_negative }
    }
}

macro_rules! numerals {
    ($($magnitude:ty: [$($shift:literal),*]),*) => {$(
        impl Iterator for Numeral<$magnitude> {
            type Item = u32;

            #[inline(always)]
            fn next(&mut self) -> Option<u32> {
                self.place = self.place.wrapping_sub(1);
                if self.place == 0 {
                    return Some('.'.into());
                }
                if self.rest == 0 && self.place < -isize::from(self.least_digits) {
                    if !self.is_negative {
                        return None;
                    }
                    self.is_negative = false;
                    return Some('-'.into());
                }
                // A Cortex-M0 has no divider, and its routine is large. Shifts give four fifths,
                // from below, with an error that leaves the tens at most one short.
                let mut tens = (self.rest >> 1) + (self.rest >> 2);
                $(tens += tens >> $shift;)*
                tens >>= 3;
                let digit = (self.rest as u32).wrapping_sub((tens as u32).wrapping_mul(10));
                let (tens, digit) = if digit > 9 { (tens + 1, digit - 10) } else { (tens, digit) };
                self.rest = tens;
                // The mask changes nothing, but shows the optimiser which run of a map has the digit.
                Some(u32::from(b'0') + (digit & 0x0F))
            }
        }
    )*};
}

numerals!(u32: [4, 8, 16], u64: [4, 8, 16, 32]);

macro_rules! values {
    ($($($kind:ty),+ => |$value:ident, $least:pat_param| $characters:expr;)*) => {$($(
        impl Sealed for $kind {}

        impl Value for $kind {
            #[inline(always)]
            fn characters(self, $least: u8) -> impl Iterator<Item = u32> {
                let $value = self;
                $characters
            }
        }
    )+)*};
}

/// The magnitude of a `usize` or an `isize`.
#[cfg(target_pointer_width = "64")]
type Word = u64;
#[cfg(not(target_pointer_width = "64"))]
type Word = u32;

values! {
    &str => |text, _| text.chars().rev().map(u32::from);
    char => |character, _| core::iter::once(character.into());
    Fixed => |it, least| Numeral::new(it.units.unsigned_abs(), it.units < 0, it.decimals, least);
    u8, u16 => |it, least| Numeral::new(u32::from(it), false, 0, least);
    i8, i16 => |it, least| Numeral::new(u32::from(it.unsigned_abs()), it < 0, 0, least);
    u32, u64 => |it, least| Numeral::new(it, false, 0, least);
    i32, i64 => |it, least| Numeral::new(it.unsigned_abs(), it < 0, 0, least);
    usize => |it, least| Numeral::new(it as Word, false, 0, least);
    isize => |it, least| Numeral::new(it.unsigned_abs() as Word, it < 0, 0, least);
}

#[cfg(test)]
mod tests {
    extern crate std;
    use std::string::{String, ToString};

    use super::*;

    /// Maps U+0020 to U+007E to themselves.
    const ASCII: CharMap<'_> = CharMap::new(b" \0\0\x5E \0");

    fn spelt<const N: usize>(value: impl Value, least_digits: u8) -> Result<String, Invalid> {
        let mut slots = [0u8; N];
        let start = spell(value, ASCII, least_digits, &mut slots)?;
        Ok(slots.iter().skip(start).map(|&code| char::from(code)).collect())
    }

    #[test]
    fn integers_agree_with_the_standard_library() {
        let mut random = fastrand::Rng::with_seed(1);
        let samples = (0..20_000).map(|index| random.u32(..) >> (index % 32));
        for number in samples.chain([0, 9, 10, u32::MAX, 1 << 31]) {
            assert_eq!(spelt::<11>(number, 0), Ok(number.to_string()));
            assert_eq!(spelt::<11>(number as i32, 0), Ok((number as i32).to_string()));
        }
        let samples = (0..20_000).map(|index| random.u64(..) >> (index % 64));
        for number in samples.chain([u64::MAX, 1 << 63]) {
            assert_eq!(spelt::<20>(number, 0), Ok(number.to_string()));
            assert_eq!(spelt::<20>(number as isize, 0), Ok((number as isize).to_string()));
        }
    }

    #[test]
    fn fixed_point_keeps_its_sign_and_leading_zero() {
        for (units, decimals, text) in [(235, 1, "23.5"), (-5, 2, "-0.05"), (0, 1, "0.0")] {
            assert_eq!(spelt::<5>(Fixed::new(units, decimals), 0).as_deref(), Ok(text));
        }
    }

    #[test]
    fn leading_zeros_go_behind_the_sign() {
        assert_eq!(spelt::<4>(-7, 2).as_deref(), Ok("-07"));
    }

    #[test]
    fn a_value_is_never_cut() {
        assert_eq!(spelt::<3>(1000, 0), Err(Invalid::TooLong));
        assert_eq!(spelt::<3>(-100, 0), Err(Invalid::TooLong));
        assert_eq!(spelt::<3>("four", 0), Err(Invalid::TooLong));
        assert_eq!(spelt::<3>("é", 0), Err(Invalid::UnknownCharacter));
        assert_eq!(spelt::<0>("", 0).as_deref(), Ok(""));
    }
}

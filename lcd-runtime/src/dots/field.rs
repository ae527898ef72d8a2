use core::marker::PhantomData;

use super::ground::Ground;
use super::strip::{Course, Strips};
use crate::encoding::{CharMap, Spec};
use crate::raster::Sweep;
use crate::sealed::Sealed;
use crate::step::{Start, Steps};
use crate::traffic::Step;
use crate::value::Slots;
use crate::{Draw, Invalid, Value};

/// A place on a graphic screen that shows a text or a number of up to `N` characters.
///
/// It writes only its own bytes, and restores the screen's static dots in them.
///
/// ```
/// # lcd_macros::include_lcd!("../docs/assets/screens.toml");
/// # fn main() -> Result<(), Box<dyn std::error::Error>> {
/// # let mut display = lcd_runtime::Display::new(lcd_sim::Simulator::new(Panel), Panel);
/// # display.send(INIT)?;
/// display.send(HOME)?; // its screen comes first
/// display.send(FLOW.value(lcd_runtime::Fixed::new(235, 1)))?; // 23.5
/// display.send(FLOW.value("--"))?;
/// # Ok(()) }
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Field<'a, M, const N: usize> {
    form: Form<'a, M>,
}

/// All that does not depend on the length, so that the fields of a panel share their code.
#[derive(Clone, Copy, Debug)]
struct Form<'a, M> {
    ground: Ground<'a>,
    /// The native position, along the text, of the first glyph of a value that fills the field.
    origin: u16,
    /// The most that a value's advances may add up to.
    width: u16,
    /// How many halves of the spare width go before the value: 0, 1 or 2.
    align: u8,
    least_digits: u8,
    characters: CharMap<'a>,
    strips: Strips<'a>,
    panel: PhantomData<M>,
}

/// `numbers` are the ground's, then the origin, the width, the alignment, the least digits, and the
/// columns and lines of a glyph.
pub const fn field<'a, M, const N: usize>(
    numbers: [u16; 13],
    ground: &'a [u8],
    characters: &'a [u8],
    glyphs: &'a [u8],
) -> Field<'a, M, N> {
    let [ground_numbers @ .., origin, width, align, least_digits, columns, lines] = numbers;
    let form = Form {
        ground: Ground::new(ground_numbers, ground),
        origin,
        width,
        align: align as u8,
        least_digits: least_digits as u8,
        characters: CharMap::new(characters),
        strips: Strips { bytes: glyphs, columns, lines },
        panel: PhantomData,
    };
    Field { form }
}

impl<M, const N: usize> Field<'_, M, N> {
    /// The field showing `value`: a `&str`, a `char`, an integer or a [`Fixed`](crate::Fixed).
    ///
    /// A value is never cut: it is [`Invalid::TooLong`] or [`Invalid::UnknownCharacter`], and the
    /// glass stays as it was. An empty string clears the field.
    #[inline(always)]
    pub fn value(&self, value: impl Value) -> impl Draw<M> {
        Entry { field: self, value }
    }
}

struct Entry<'a, M, V, const N: usize> {
    field: &'a Field<'a, M, N>,
    value: V,
}

impl<M, V, const N: usize> Sealed for Entry<'_, M, V, N> {}

impl<M, V: Value, const N: usize> Draw<M> for Entry<'_, M, V, N> {
    type Steps = Self;

    #[inline(always)]
    fn steps(self, _: &Spec<'_>) -> Result<Self, Invalid> {
        Ok(self)
    }
}

impl<M, V: Value, const N: usize> Start for Entry<'_, M, V, N> {
    type Room = (Sweep, Slots<u16, N>);

    const SHARES_STEPS: bool = true;

    #[inline(always)]
    fn start<'s>(
        &'s mut self,
        spec: &Spec<'_>,
        (sweep, Slots(slots)): &'s mut Self::Room,
    ) -> Result<impl Steps, Invalid> {
        let form = &self.field.form;
        let position = form.spell(spec, self.value.characters(form.least_digits), slots)?;
        sweep.cover(form.ground.area);
        Ok(Spelt { sweep, form, position, slots })
    }
}

impl<M> Form<'_, M> {
    /// Fills `slots` from the back, and gives the position of the first glyph.
    fn spell(
        &self,
        spec: &Spec<'_>,
        characters: impl Iterator<Item = u32>,
        slots: &mut [u16],
    ) -> Result<u16, Invalid> {
        let (mut slots, mut spare) = (slots.iter_mut(), u32::from(self.width));
        for character in characters {
            let slot = slots.next_back().ok_or(Invalid::TooLong)?;
            let Some(number) = self.characters.find(character) else {
                return Err(Invalid::UnknownCharacter);
            };
            *slot = number;
            let advance = self.strips.find(number).map_or(0, |(_, advance)| advance.into());
            spare = spare.checked_sub(advance).ok_or(Invalid::TooLong)?;
        }
        let indent = (spare * u32::from(self.align)) >> 1;
        Ok(Course::of(spec.rotation).advance(self.origin, indent as u16))
    }
}

/// A value on its way to the glass.
struct Spelt<'a, M> {
    sweep: &'a mut Sweep,
    form: &'a Form<'a, M>,
    position: u16,
    slots: &'a [u16],
}

impl<M> Steps for Spelt<'_, M> {
    #[inline(always)]
    fn next(&mut self, spec: &Spec<'_>) -> Option<Step<'_>> {
        if !self.sweep.is_in_run() {
            return self.sweep.between_runs(&spec.graphics);
        }
        let (Form { ground, strips, .. }, (column, line)) = (self.form, self.sweep.position());
        ground.fill(column, line, self.sweep.chunk());
        let mut position = self.position;
        for (start, advance) in self.slots.iter().filter_map(|&number| strips.find(number)) {
            strips.draw(spec, start, position, ground, self.sweep);
            position = Course::of(spec.rotation).advance(position, advance.into());
        }
        self.sweep.painted()
    }
}

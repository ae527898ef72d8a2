use core::marker::PhantomData;

use crate::encoding::Spec;
use crate::sealed::Sealed;
use crate::step::Cue;
use crate::{Draw, Invalid};

/// A place on a screen that shows one of a list of texts or pictures.
///
/// Each option was drawn during the build, so showing one costs no more than a small picture.
///
/// ```
/// # lcd_macros::include_lcd!("../docs/assets/screens.toml");
/// # fn main() -> Result<(), Box<dyn std::error::Error>> {
/// # let mut display = lcd_runtime::Display::new(lcd_sim::Simulator::new(Panel), Panel);
/// # display.send(INIT)?;
/// display.send(HOME)?; // its screen comes first
/// display.send(MOTOR.value(1))?; // the second of `options = ["Off", "On"]`
/// # Ok(()) }
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Choice<'a, M> {
    /// Where each option's program starts, and where the last ends: three bytes each, low first.
    offsets: &'a [[u8; 3]],
    programs: &'a [u8],
    panel: PhantomData<M>,
}

/// A choice whose options are the parts of `programs` between neighbouring `offsets`.
pub const fn choice<'a, M>(offsets: &'a [u8], programs: &'a [u8]) -> Choice<'a, M> {
    Choice { offsets: offsets.as_chunks().0, programs, panel: PhantomData }
}

impl<'a, M: Copy> Choice<'a, M> {
    /// The number of options.
    pub const fn option_count(&self) -> usize {
        self.offsets.len().saturating_sub(1)
    }

    /// The option at `index`, counted from 0. One past the list is [`Invalid::OutOfRange`].
    #[inline]
    pub fn value(&self, index: usize) -> impl Draw<M> + use<'a, M> {
        Chosen { choice: *self, index }
    }
}

struct Chosen<'a, M> {
    choice: Choice<'a, M>,
    index: usize,
}

impl<M> Sealed for Chosen<'_, M> {}

impl<'a, M> Draw<M> for Chosen<'a, M> {
    type Steps = Cue<'a>;

    #[inline]
    fn steps(self, _: &Spec<'_>) -> Result<Cue<'a>, Invalid> {
        let Choice { offsets, programs, .. } = self.choice;
        let Some(&[start, end, ..]) = offsets.get(self.index..) else {
            return Err(Invalid::OutOfRange);
        };
        let offset = |[low, middle, high]: [u8; 3]| u32::from_le_bytes([low, middle, high, 0]);
        let program = programs.get(..offset(end) as usize).unwrap_or_default();
        Ok(Cue { program, at: offset(start) as usize })
    }
}

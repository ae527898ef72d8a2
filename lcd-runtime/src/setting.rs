use core::marker::PhantomData;
use core::ops::RangeInclusive;

use crate::encoding::{Spec, Template};
use crate::sealed::Sealed;
use crate::step::Steps;
use crate::traffic::Step;
use crate::{Draw, Invalid, Signal};

/// A controller setting that takes a number, such as contrast or scroll position.
///
/// ```
/// # lcd_macros::panel!("st7565-128x64");
/// # fn main() -> Result<(), Box<dyn std::error::Error>> {
/// # let mut display = lcd_runtime::Display::new(lcd_sim::Simulator::new(Panel), Panel);
/// # display.send(INIT)?;
/// display.send(Panel::CONTRAST.value(32))?;
/// assert!(display.send(Panel::CONTRAST.value(64)).is_err()); // an ST7565 takes 0 to 63
/// # Ok(()) }
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Setting<'a, M> {
    least: u16,
    most: u16,
    /// The template is given `base + value * step`.
    base: u16,
    step: u16,
    chips: u8,
    template: Template<'a>,
    panel: PhantomData<M>,
}

/// `numbers` are the least and the greatest value, the base, the step and the mask of chips.
pub const fn setting<M>(numbers: [u16; 5], template: &[u8]) -> Setting<'_, M> {
    let [least, most, base, step, chips] = numbers;
    let template = Template::new(template);
    Setting { least, most, base, step, chips: chips as u8, template, panel: PhantomData }
}

impl<'a, M: Copy> Setting<'a, M> {
    /// The values that the controller accepts.
    pub const fn range(&self) -> RangeInclusive<u16> {
        self.least..=self.most
    }

    /// The command that sets `value`. One outside the range is [`Invalid::OutOfRange`].
    pub fn value(&self, value: u16) -> impl Draw<M> + use<'a, M> {
        let setting = *self;
        SettingValue { setting, value, done: 0, buffer: [0; 8] }
    }
}

struct SettingValue<'a, M> {
    setting: Setting<'a, M>,
    value: u16,
    done: u8,
    buffer: [u8; 8],
}

impl<M> Sealed for SettingValue<'_, M> {}

impl<M: Copy> Draw<M> for SettingValue<'_, M> {
    type Steps = Self;

    fn steps(self, _: &Spec<'_>) -> Result<Self, Invalid> {
        if self.setting.range().contains(&self.value) { Ok(self) } else { Err(Invalid::OutOfRange) }
    }
}

impl<M> Steps for SettingValue<'_, M> {
    fn next(&mut self, _: &Spec<'_>) -> Option<Step<'_>> {
        let Setting { base, step, template, .. } = self.setting;
        match core::mem::take(&mut self.setting.chips) {
            0 => template.continues_after(self.done).then(|| {
                let number = base.wrapping_add(self.value.wrapping_mul(step));
                template.next_write(&mut self.done, number, &mut self.buffer)
            }),
            chips => Some(Step::Signal(Signal::Chips(chips))),
        }
    }
}

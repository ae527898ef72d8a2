use core::marker::PhantomData;

use crate::encoding::Spec;
use crate::sealed::Sealed;
use crate::step::Cue;
use crate::{Draw, Invalid, Panel};

/// Bus traffic that was worked out during the build: an init, a picture, a screen, a command.
///
/// ```
/// # lcd_macros::include_lcd!("../docs/assets/pictures.toml");
/// # fn main() -> Result<(), Box<dyn std::error::Error>> {
/// # let mut display = lcd_runtime::Display::new(lcd_sim::Simulator::new(Panel), Panel);
/// # display.send(INIT)?;
/// display.send(Panel::CLEAR)?;
/// display.send(SUN)?; // from `[images.sun]`
/// # Ok(()) }
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Program<'a, M> {
    bytes: &'a [u8],
    replaces_screen: bool,
    panel: PhantomData<M>,
}

/// `bytes` are instructions, as [`opcode`](crate::format::opcode) describes them.
pub const fn program<M>(bytes: &[u8]) -> Program<'_, M> {
    Program { bytes, replaces_screen: true, panel: PhantomData }
}

/// A program that leaves most of the glass as it is, so that a screen's state need not be painted again.
pub const fn patch<M>(bytes: &[u8]) -> Program<'_, M> {
    Program { bytes, replaces_screen: false, panel: PhantomData }
}

/// For a macro that cannot name the panel's type, and so compares what the panel is made of.
pub const fn checked_program<M: Panel, const FINGERPRINT: u32>(bytes: &[u8]) -> Program<'_, M> {
    const {
        assert!(
            M::FINGERPRINT == FINGERPRINT,
            "this program was compiled for another module, or another RAM map, than the panel's"
        );
    }
    program(bytes)
}

impl<M> Sealed for Program<'_, M> {}

impl<'a, M> Draw<M> for Program<'a, M> {
    type Steps = Cue<'a>;

    #[inline(always)]
    fn replaces_screen(&self) -> bool {
        self.replaces_screen
    }

    #[inline(always)]
    fn steps(self, _: &Spec<'_>) -> Result<Cue<'a>, Invalid> {
        Ok(Cue { program: self.bytes, at: 0 })
    }
}

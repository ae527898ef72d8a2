//! The seam between working out what to send and sending it. Blocking and async displays share
//! everything on the near side.

use crate::Invalid;
use crate::encoding::Spec;
use crate::showing::Showing;
use crate::traffic::Step;

/// A program that is about to be played from `at` on. What lies before may be referred to.
#[derive(Clone, Copy, Debug)]
pub struct Cue<'a> {
    pub(crate) program: &'a [u8],
    pub(crate) at: usize,
}

/// An iterator whose items may borrow from it.
///
/// It is handed the panel's [`Spec`] each time rather than keeping it, which saves stack and lets
/// the optimiser see the constants.
pub trait Steps {
    fn next(&mut self, spec: &Spec<'_>) -> Option<Step<'_>>;

    /// Called once the bus has taken every step without a failure.
    #[inline(always)]
    fn sent(&mut self) {}
}

impl<S: Steps> Steps for &mut S {
    #[inline(always)]
    fn next(&mut self, spec: &Spec<'_>) -> Option<Step<'_>> {
        S::next(self, spec)
    }

    #[inline(always)]
    fn sent(&mut self) {
        S::sent(self);
    }
}

/// Steps, or the little that they are made from. State that is made inside the send loop's
/// function can stay in registers, and each call site has less to set up.
pub trait Start {
    /// Memory that the send loop lends to the steps. What is filled in place is never copied, and
    /// what is not in it may stay in registers.
    type Room: Default;

    /// Whether other types start the same steps, as fields of all lengths and values do.
    const SHARES_STEPS: bool = false;

    /// Whether it claims the glass, which is too much code to repeat wherever it is sent.
    const IS_STATE: bool = false;

    /// The bytes and the place to play them from, if these steps are a program and nothing else.
    #[inline(always)]
    fn as_program(&self) -> Option<(&[u8], usize)> {
        None
    }

    /// Tells the display's memory what is going to be on the glass.
    #[inline(always)]
    fn claim(&mut self, _showing: &mut Showing) {}

    /// The next of the programs that go before the steps. The display sends them with the code that
    /// it has for any program.
    #[inline(always)]
    fn next_program(&mut self) -> Option<Cue<'_>> {
        None
    }

    /// A refusal here sends nothing either.
    fn start<'s>(
        &'s mut self,
        spec: &Spec<'_>,
        room: &'s mut Self::Room,
    ) -> Result<impl Steps, Invalid>;
}

impl<S: Steps> Start for S {
    type Room = ();

    #[inline(always)]
    fn start<'s>(&'s mut self, _: &Spec<'_>, (): &'s mut ()) -> Result<impl Steps, Invalid> {
        Ok(self)
    }
}

//! Brings the layer of dots to the glass before something is drawn on it.

use crate::Invalid;
use crate::encoding::Spec;
use crate::step::{Start, Steps};
use crate::traffic::Step;

/// The panel's entry, and then `S`. On most panels there is none, and this costs nothing.
#[derive(Debug)]
pub struct AfterEntry<S>(pub(crate) S);

impl<S: Start> Start for AfterEntry<S> {
    type Room = S::Room;

    #[inline(always)]
    fn start<'s>(
        &'s mut self,
        spec: &Spec<'_>,
        room: &'s mut S::Room,
    ) -> Result<impl Steps, Invalid> {
        Ok(Entering { done: 0, buffer: [0; 2], drawing: self.0.start(spec, room)? })
    }
}

struct Entering<S> {
    /// How many writes of the entry have been sent.
    done: u8,
    buffer: [u8; 2],
    drawing: S,
}

impl<S: Steps> Steps for Entering<S> {
    #[inline(always)]
    fn next(&mut self, spec: &Spec<'_>) -> Option<Step<'_>> {
        if spec.entry.continues_after(self.done) {
            return Some(spec.entry.next_write(&mut self.done, 0, &mut self.buffer));
        }
        self.drawing.next(spec)
    }

    #[inline(always)]
    fn sent(&mut self) {
        self.drawing.sent();
    }
}

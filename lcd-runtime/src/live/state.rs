//! The bytes of a state that belong to no item.
//!
//! The first is its turn on the display, which is 0 until it has been sent. If anything on the
//! screen is translated, the second is the number of the language.

use crate::showing::Showing;

const TURN: usize = 0;
const LANGUAGE: usize = 1;

/// Has the next changes of `state` cover the whole glass.
#[inline]
pub fn invalidate(state: &mut [u8]) {
    if let Some(turn) = state.get_mut(TURN) {
        *turn = 0;
    }
}

/// The number of a translated screen's language.
#[inline(always)]
pub fn language(state: &[u8]) -> u8 {
    state.get(LANGUAGE).copied().unwrap_or(0)
}

/// Sets that number.
#[inline]
pub fn translate(state: &mut [u8], number: u8) {
    if let Some(language) = state.get_mut(LANGUAGE).filter(|language| **language != number) {
        *language = number;
        invalidate(state);
    }
}

/// Gives the glass to `state`, and says whether it had it already.
#[inline(always)]
pub(super) fn take_over(showing: &mut Showing, screen: u16, state: &mut [u8]) -> bool {
    state.get_mut(TURN).is_some_and(|turn| showing.give_to(screen, turn))
}

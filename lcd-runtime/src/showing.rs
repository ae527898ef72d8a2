//! Which screen's state a display's glass is in step with.

/// All that a display remembers. A state that finds its own number here sends only its changes.
#[derive(Clone, Copy, Debug)]
pub struct Showing {
    /// The number of the screen in its project, from 1. 0 is anything else.
    screen: u16,
    /// Counts the times that a state has taken the glass over, which tells two of one screen apart.
    turn: u8,
}

impl Showing {
    pub(crate) const NOTHING: Self = Self { screen: 0, turn: 0 };

    /// Something else has been drawn, or may have been.
    #[inline(always)]
    pub(crate) fn forget(&mut self) {
        self.screen = 0;
    }

    /// Gives the glass to a state of `screen`, which keeps `turn`. Says whether it had it already.
    #[inline(always)]
    pub(crate) fn give_to(&mut self, screen: u16, turn: &mut u8) -> bool {
        if self.screen == screen && self.turn == *turn {
            return true;
        }
        // No state that has been sent has the turn 0.
        *turn = self.turn.wrapping_add(1).max(1);
        *self = Self { screen, turn: *turn };
        false
    }
}

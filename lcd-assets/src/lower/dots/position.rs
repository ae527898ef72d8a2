//! Where an item is, and whether it fits there.

use lcd_input::{Diagnostic, Place};

use super::region::Region;

/// An item's `at`.
#[derive(Clone, Debug)]
pub(super) struct Position {
    pub at: [i32; 2],
    pub place: Place,
    pub glass: Region,
}

impl Position {
    /// The `at` that moves the item by `shift`, if there is one.
    pub fn after(&self, shift: [i32; 2]) -> Option<String> {
        let (x, y) = (self.at[0] + shift[0], self.at[1] + shift[1]);
        (x >= 0 && y >= 0).then(|| format!("`at = [{x}, {y}]`"))
    }

    /// Checks that `bounds` is on the glass. `shrink` says how to make a `noun` smaller.
    pub fn check(&self, bounds: Region, noun: &str, shrink: &str) -> Result<(), Diagnostic> {
        self.check_at(&self.place, bounds, noun, shrink)
    }

    /// The same, blaming `place`.
    pub fn check_at(
        &self,
        place: &Place,
        bounds: Region,
        noun: &str,
        shrink: &str,
    ) -> Result<(), Diagnostic> {
        let glass = self.glass;
        if glass.holds(bounds) {
            return Ok(());
        }
        let error = Diagnostic::error(format!("the {noun} does not fit on the glass"))
            .at(place, format!("it takes {bounds}"))
            .note(format!("the glass is {}x{} dots", glass.width(), glass.height()));
        let back = |start: i32, end: i32, limit: i32| (-start).max(0) - (end - limit).max(0);
        let shift = [
            back(bounds.left, bounds.right, glass.right),
            back(bounds.top, bounds.bottom, glass.bottom),
        ];
        Err(match self.after(shift).filter(|_| glass.holds(bounds.moved(shift))) {
            Some(at) if bounds.top < 0 && ["text", "field"].contains(&noun) => error
                .note("for text, y is the first row below the baseline, not the top")
                .help(format!("move it to {at}")),
            Some(at) => error.help(format!("move it to {at}, or {shrink}")),
            None => error.help(shrink),
        })
    }
}

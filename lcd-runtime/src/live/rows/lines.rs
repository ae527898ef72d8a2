//! The lines of a menu or a list, and the cursor that moves over them.

use crate::live::place::Marks;

/// Where the cursor is, and which row is in the first line. Hidden rows are not counted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Position {
    pub cursor: usize,
    pub top: usize,
}

impl Position {
    /// The line that the cursor is in.
    pub fn line(self) -> usize {
        self.cursor.wrapping_sub(self.top)
    }
}

/// In dots or in cells, from the top of the layer's frame.
#[derive(Clone, Copy, Debug)]
pub(super) struct Lines {
    count: u16,
    /// Of the first. A title lies above it.
    pub top: u16,
    pub height: u16,
    /// Whether the cursor goes on from one end to the other.
    wraps: bool,
}

impl Lines {
    pub const fn new([count, top, height, wraps]: [u16; 4]) -> Self {
        Self { count, top, height, wraps: wraps != 0 }
    }

    pub fn count(&self) -> usize {
        self.count.into()
    }

    pub fn top_of(&self, line: usize) -> i32 {
        i32::from(self.top) + line as i32 * i32::from(self.height)
    }

    /// The line that holds row `y` of the frame.
    pub fn at(&self, y: i32) -> Option<usize> {
        (0..self.count()).find(|&line| (self.top_of(line)..self.top_of(line + 1)).contains(&y))
    }

    #[inline(never)]
    pub fn mark(&self, marks: &mut Marks<'_>, line: usize) {
        let top = self.top_of(line);
        marks.span(top, top + i32::from(self.height));
    }

    /// Where a cursor gets to that moves over `total` rows. The rows scroll as far as it takes to
    /// keep it in sight.
    #[inline(always)]
    pub fn move_cursor(
        &self,
        marks: &mut Marks<'_>,
        old: Position,
        by: i32,
        total: usize,
    ) -> Position {
        let last = total.saturating_sub(1);
        // A fast turn stops at the end first.
        let cursor = match by {
            ..0 if self.wraps && old.cursor == 0 => last,
            0.. if self.wraps && old.cursor == last && by > 0 => 0,
            ..0 => old.cursor.saturating_sub(by.unsigned_abs() as usize).min(last),
            _ => (old.cursor + by as usize).min(last),
        };
        let highest_top = cursor.min(total.saturating_sub(self.count()));
        let top = old.top.min(highest_top).max((cursor + 1).saturating_sub(self.count()));
        let new = Position { cursor, top };
        if new != old {
            // All that lies between two marks is painted.
            let has_scrolled = top != old.top;
            self.mark(marks, if has_scrolled { 0 } else { old.line() });
            self.mark(marks, if has_scrolled { self.count().wrapping_sub(1) } else { new.line() });
        }
        new
    }
}

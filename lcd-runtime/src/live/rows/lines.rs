//! The lines of a menu or a list, and the cursor that moves over them.

use crate::live::place::{Marks, number, replace_number};

/// Where the cursor is, and which row is in the first line. Hidden rows are not counted.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Position {
    pub cursor: u16,
    pub top: u16,
}

impl Position {
    /// In a state.
    pub const BYTES: usize = 4;

    /// The one that `values` start with.
    pub fn read(values: &[u8]) -> Self {
        Self { cursor: number(values), top: number(values.get(2..).unwrap_or_default()) }
    }

    pub fn write(self, values: &mut [u8]) {
        replace_number(values, self.cursor);
        replace_number(values.get_mut(2..).unwrap_or_default(), self.top);
    }

    /// The line that the cursor is in.
    pub fn line(self) -> u16 {
        self.cursor.wrapping_sub(self.top)
    }
}

/// In dots or in cells, from the top of the layer's frame.
#[derive(Clone, Copy, Debug)]
pub(super) struct Lines {
    pub count: u16,
    /// Of the first. A title lies above it.
    pub top: u16,
    pub height: u16,
    /// Whether the cursor goes on from one end to the other.
    pub wraps: bool,
}

impl Lines {
    pub const fn new([count, top, height, wraps]: [u16; 4]) -> Self {
        Self { count, top, height, wraps: wraps != 0 }
    }

    pub fn top_of(&self, line: u16) -> i32 {
        i32::from(self.top) + i32::from(line) * i32::from(self.height)
    }

    /// The line that holds row `y` of the frame.
    pub fn at(&self, y: i32) -> Option<u16> {
        (0..self.count).find(|&line| (self.top_of(line)..self.top_of(line + 1)).contains(&y))
    }

    pub fn mark(&self, marks: &mut Marks<'_>, line: u16) {
        marks.span(self.top_of(line), self.top_of(line.wrapping_add(1)));
    }

    /// Moves the cursor of the [`Position`] in `values` over `total` rows, and says whether it has
    /// moved. The rows scroll as far as it takes to keep it in sight.
    pub fn move_cursor(
        &self,
        marks: &mut Marks<'_>,
        values: &mut [u8],
        by: i32,
        total: u16,
    ) -> bool {
        let (old, last) = (Position::read(values), total.saturating_sub(1));
        // A fast turn stops at the end first.
        let cursor = match i32::from(old.cursor).saturating_add(by) {
            ..0 if self.wraps && old.cursor == 0 => last,
            _ if self.wraps && old.cursor == last && by > 0 => 0,
            cursor => cursor.min(last.into()).max(0) as u16,
        };
        let top = old
            .top
            .min(cursor)
            .min(total.saturating_sub(self.count))
            .max((cursor + 1).saturating_sub(self.count));
        let new = Position { cursor, top };
        if new != old {
            let (first, second) = if top == old.top {
                (old.line(), new.line())
            } else {
                (0, self.count.wrapping_sub(1))
            };
            self.mark(marks, first);
            self.mark(marks, second);
            new.write(values);
        }
        cursor != old.cursor
    }
}

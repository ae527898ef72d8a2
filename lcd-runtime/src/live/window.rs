//! The few dots that are being painted.
//!
//! Layers paint in view coordinates, onto bytes that are eight dots of a column with bit 0 on top,
//! whatever the controller and the rotation. So each kind of layer is written once.

/// Some columns of up to eight rows, cut to the frame of one layer. On a screen of cells it is
/// some cells of one row, and a byte is a character code.
#[derive(Debug)]
pub struct Window<'a> {
    /// A layer sets the bits of its ink.
    pub(super) columns: &'a mut [u8],
    /// Where the first column lies, from the left of the frame.
    pub(super) left: i32,
    /// Where bit 0 lies, from the top of the frame.
    pub(super) top: i32,
    /// The bits that lie in the frame.
    pub(super) rows: u8,
    pub(super) language: u8,
    /// Whether ink is going to clear dots.
    pub(super) is_inverted: bool,
}

impl Window<'_> {
    /// The bits of the rows `top..bottom`.
    #[inline(never)]
    pub(super) fn rows_between(&self, top: i32, bottom: i32) -> u8 {
        let (first, end) = ((top - self.top).max(0), (bottom - self.top).min(8));
        if first < end { ((1 << end) - (1 << first)) as u8 & self.rows } else { 0 }
    }

    /// Those of the columns `left..right` that are in the window.
    #[inline(never)]
    pub(super) fn columns_between(&mut self, left: i32, right: i32) -> &mut [u8] {
        let (first, end) = (left - self.left, (right - self.left).min(self.columns.len() as i32));
        self.columns.get_mut(first.max(0) as usize..end as usize).unwrap_or_default()
    }

    /// The same, and how many of them lie before.
    #[inline(always)]
    pub(super) fn span(&mut self, left: i32, right: i32) -> (&mut [u8], usize) {
        let before = (self.left - left).max(0) as usize;
        (self.columns_between(left, right), before)
    }

    /// The part of this window that lies in the columns `left..right`.
    pub(super) fn narrowed(&mut self, left: i32, right: i32) -> Window<'_> {
        let Self { top, rows, language, is_inverted, .. } = *self;
        let (columns, before) = self.span(left, right);
        Window { columns, left: left + before as i32, top, rows, language, is_inverted }
    }

    /// Inks the columns `left..right` of the rows `top..bottom`.
    pub(super) fn fill(&mut self, [left, top, right, bottom]: [i32; 4]) {
        let rows = self.rows_between(top, bottom);
        for column in self.columns_between(left, right) {
            *column |= rows;
        }
    }

    /// Takes the ink off such a rectangle.
    pub(super) fn erase(&mut self, [left, top, right, bottom]: [i32; 4]) {
        let rows = self.rows_between(top, bottom);
        for column in self.columns_between(left, right) {
            *column &= !rows;
        }
    }

    /// Swaps the inked and the other dots of such a rectangle.
    #[inline(always)]
    pub(super) fn invert(&mut self, [left, top, right, bottom]: [i32; 4]) {
        let rows = self.rows_between(top, bottom);
        for column in self.columns_between(left, right) {
            *column ^= rows;
        }
    }

    /// Where its columns end.
    #[inline(always)]
    pub(super) fn right(&self) -> i32 {
        self.left + self.columns.len() as i32
    }

    /// Inks every other dot of row `y`, up to the column `right`.
    pub(super) fn dotted_line(&mut self, y: i32, right: i32) {
        let (row, mut x) = (self.rows_between(y, y + 1), self.left);
        for column in self.columns_between(0, right) {
            *column |= if x % 2 == 0 { row } else { 0 };
            x += 1;
        }
    }

    /// Inks one dot.
    pub(super) fn dot(&mut self, x: i32, y: i32) {
        let (column, row) = (self.columns.get_mut((x - self.left) as usize), y - self.top);
        if let Some(column) = column.filter(|_| (0..8).contains(&row)) {
            *column |= (1 << row) & self.rows;
        }
    }

    /// Drives the bits of `ground`, and then swaps driven and undriven dots. Ink that is set
    /// between two such calls ends up clearing its dots.
    #[inline(always)]
    pub(super) fn flip(&mut self, ground: u8) {
        flip(self.columns, ground, self.rows);
    }
}

/// It takes no window, which can then stay in registers.
#[inline(never)]
fn flip(columns: &mut [u8], ground: u8, rows: u8) {
    for column in columns {
        *column = (*column | ground) ^ rows;
    }
}

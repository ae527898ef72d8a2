//! Working a menu, in dots and in cells alike.

use super::Key;
use super::lines::Position;
use super::menu::{
    DRAFT, LEVEL_BYTES, Menu, PAGE, POSITION, Row, byte, mode, position, read, row, write,
};
use crate::Invalid;
use crate::live::place::{Marks, Place};

/// What a key has done that the program has to know of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Report {
    /// The index of the row that has changed or run, or [`Report::CLOSED`].
    pub row: u8,
    /// Its value, if it has one.
    pub value: i32,
}

impl Report {
    /// No row has this index.
    pub const CLOSED: u8 = u8::MAX;
}

/// A menu in its place. Each method is given the state of its screen.
#[derive(Clone, Copy, Debug)]
pub struct MenuControls<'a> {
    place: &'a Place,
    menu: &'a Menu<'a>,
    /// Whether a value is painted through a layer of its own. In cells it may need glyphs loaded.
    is_in_dots: bool,
}

impl<'a> MenuControls<'a> {
    /// Of the layer of dots at `place`.
    pub const fn in_dots(place: &'a Place, menu: &'a Menu<'a>) -> Self {
        Self { place, menu, is_in_dots: true }
    }

    /// Of the layer of cells at `place`.
    pub const fn in_cells(place: &'a Place, menu: &'a Menu<'a>) -> Self {
        Self { place, menu, is_in_dots: false }
    }

    /// Does what `key` means just now.
    pub fn press(self, state: &mut [u8], key: Key) -> Option<Report> {
        match key {
            Key::Next | Key::Previous => {
                self.turn(state, if key == Key::Next { 1 } else { -1 });
                None
            }
            Key::Enter | Key::Back => {
                let (mut marks, values) = self.place.write(state).ok()?;
                let mut open = Open { menu: self.menu, marks: &mut marks, values };
                if key == Key::Enter { open.enter() } else { open.back() }
            }
        }
    }

    /// Moves the cursor by `count` rows, or a value by `count` steps. A number takes that many
    /// steps for each, so that it runs faster the faster an encoder is turned.
    pub fn turn(self, state: &mut [u8], count: i32) {
        let Ok((mut marks, values)) = self.place.write(state) else { return };
        let mut open = Open { menu: self.menu, marks: &mut marks, values };
        if open.mode() == mode::BROWSING {
            return open.move_cursor(count);
        }
        let Some(row) = open.row() else { return };
        let (span, step) =
            self.menu.amount(row).map_or((1, 1), |amount| (amount.span(), amount.step()));
        let (old, turns) = (read(open.values, DRAFT, 4), count.unsigned_abs().min(u8::MAX.into()));
        let mut new = old;
        // Counted out, since a Cortex-M0 needs a large routine to see a product overflow.
        for _ in 0..if row.kind() == row::NUMBER { turns * turns } else { turns } {
            new = if count > 0 {
                new.saturating_add(step).min(span)
            } else {
                new.saturating_sub(step)
            };
        }
        if new != old {
            write(open.values, DRAFT, 4, new);
            if open.mode() == mode::ASKING {
                return marks.values();
            }
            let line = position(open.values).line();
            self.mark_value(state, line);
        }
    }

    fn mark_value(self, state: &mut [u8], line: u16) {
        let marks = if self.is_in_dots {
            self.place.marks_before(state)
        } else {
            self.place.write(state).ok().map(|(marks, _)| marks)
        };
        if let Some(mut marks) = marks {
            self.menu.lines.mark(&mut marks, line);
        }
    }

    /// What Enter would report, while a value is being edited.
    pub fn draft(self, state: &[u8]) -> Option<Report> {
        let values =
            Some(self.place.read(state).1).filter(|values| byte(values, 0) == mode::EDITING)?;
        let row = self.menu.row_at(values, position(values).cursor).ok()?;
        Some(Report { row: row.index, value: self.menu.amount(row)?.value(read(values, DRAFT, 4)) })
    }

    /// The accepted value of the row with this index.
    pub fn get(self, state: &[u8], row: u8) -> i32 {
        let values = self.place.read(state).1;
        let amount = self.menu.row(values, row).and_then(|row| self.menu.amount(row));
        amount.map_or(0, |amount| amount.value(amount.count(values)))
    }

    /// Sets it. An edit of that row goes on.
    pub fn set(self, state: &mut [u8], row: u8, value: i32) -> Result<(), Invalid> {
        let (_, values) = self.place.write(state)?;
        let amount = self
            .menu
            .row(values, row)
            .and_then(|row| self.menu.amount(row))
            .ok_or(Invalid::OutOfRange)?;
        let count = value.abs_diff(amount.value(0));
        if value < amount.value(0) || count > amount.span() {
            return Err(Invalid::OutOfRange);
        }
        if count != amount.count(values) {
            amount.store(values, count);
            let top = position(values).top;
            let shows_it = |&line: &u16| {
                self.menu.row_at(values, top + line).is_ok_and(|shown| shown.index == row)
            };
            if let Some(line) = (0..self.menu.lines.count).find(shows_it) {
                self.mark_value(state, line);
            }
        }
        Ok(())
    }

    /// Shows or hides a row. The cursor stays on its own row if it can.
    pub fn show(self, state: &mut [u8], row: u8, is_shown: bool) {
        self.set_flag(state, row, row::HIDDEN, !is_shown);
    }

    /// Has Enter work on a row, or not.
    pub fn enable(self, state: &mut [u8], row: u8, is_enabled: bool) {
        self.set_flag(state, row, row::DISABLED, !is_enabled);
    }

    fn set_flag(self, state: &mut [u8], index: u8, flag: u8, is_set: bool) {
        let Ok((mut marks, values)) = self.place.write(state) else { return };
        if self.menu.row(values, index).is_none_or(|row| (row.flags & flag != 0) == is_set) {
            return;
        }
        let mut open = Open { menu: self.menu, marks: &mut marks, values };
        if open.row().is_some_and(|row| row.index == index) {
            open.set_mode(mode::BROWSING);
        }
        let (at, shift) = self.menu.flag_bits(index);
        write(open.values, at, 1, (byte(open.values, at) ^ flag >> shift).into());
        if flag == row::HIDDEN {
            open.follow_rows(index, if is_set { -1 } else { 1 });
        }
        if self.menu.rows_of(byte(open.values, PAGE)).contains(&index) {
            open.move_cursor(0);
            marks.values();
        }
    }

    /// Goes back to the first row of the menu itself, and drops any edit.
    pub fn rewind(self, state: &mut [u8]) {
        let Ok((mut marks, values)) = self.place.write(state) else { return };
        for byte in values.iter_mut().take(self.menu.flags.into()) {
            if core::mem::take(byte) != 0 {
                marks.values();
            }
        }
    }

    /// Moves the cursor to the row at `y` on the glass, and gives its index in its page. An edit of
    /// another row is dropped. A question is given the answer there, and that is 1 for yes.
    pub fn point(self, state: &mut [u8], y: i32) -> Option<usize> {
        let line = self.menu.lines.at(y - self.place.frame()[1])?;
        let (mut marks, values) = self.place.write(state).ok()?;
        let mut open = Open { menu: self.menu, marks: &mut marks, values };
        let here = position(open.values);
        if open.mode() == mode::ASKING {
            let answer =
                line.checked_sub(1).filter(|&answer| answer < 2 && self.menu.lines.count > 2)?;
            self.turn(state, if answer == 1 { 1 } else { -1 });
            return Some(answer.into());
        }
        let row = self.menu.row_at(open.values, here.top + line).ok()?;
        if line != here.line() {
            open.set_mode(mode::BROWSING);
            open.move_cursor(i32::from(line) - i32::from(here.line()));
        }
        Some(row.index.wrapping_sub(self.menu.rows_of(byte(open.values, PAGE)).start).into())
    }
}

/// A menu's part of a state, to be changed.
struct Open<'a, 'm, 's> {
    menu: &'a Menu<'a>,
    marks: &'m mut Marks<'s>,
    values: &'m mut [u8],
}

impl<'a> Open<'a, '_, '_> {
    fn mode(&self) -> u8 {
        byte(self.values, 0)
    }

    /// That of the cursor.
    fn row(&self) -> Option<Row<'a>> {
        self.menu.row_at(self.values, position(self.values).cursor).ok()
    }

    fn move_cursor(&mut self, by: i32) {
        let total = self.menu.total(self.values);
        self.menu.lines.move_cursor(
            self.marks,
            self.values.get_mut(POSITION..).unwrap_or_default(),
            by,
            total,
        );
    }

    /// Also marks what that changes, which is at least the cursor's line.
    fn set_mode(&mut self, mode: u8) {
        if self.mode() == mode::ASKING || mode == mode::ASKING {
            self.marks.values();
        }
        self.menu.lines.mark(self.marks, position(self.values).line());
        write(self.values, 0, 1, mode.into());
    }

    fn levels(&mut self) -> &mut [[u8; LEVEL_BYTES]] {
        self.values.get_mut(PAGE..self.menu.flags.into()).unwrap_or_default().as_chunks_mut().0
    }

    fn enter(&mut self) -> Option<Report> {
        let row = self.row().filter(|row| row.flags & row::DISABLED == 0)?;
        let amount = self.menu.amount(row);
        let current = amount.map_or(0, |amount| amount.count(self.values));
        let count = match row.kind() {
            _ if self.mode() != mode::BROWSING => read(self.values, DRAFT, 4),
            row::TOGGLE => current ^ 1,
            row::ACTION => return Some(Report { row: row.index, value: 0 }),
            row::READOUT => return None,
            row::BACK => return self.back(),
            row::SUBMENU => {
                let mut inner = [row.argument(), 0, 0, 0, 0];
                self.levels().iter_mut().for_each(|level| core::mem::swap(level, &mut inner));
                self.marks.values();
                return None;
            }
            kind => {
                write(self.values, DRAFT, 4, current);
                self.set_mode(if kind == row::QUESTION { mode::ASKING } else { mode::EDITING });
                return None;
            }
        };
        self.set_mode(mode::BROWSING);
        // An edit that changes nothing, and the answer no, are not reported.
        let value = amount.map_or(0, |amount| {
            amount.store(self.values, count);
            amount.value(count)
        });
        (count != current).then_some(Report { row: row.index, value })
    }

    fn back(&mut self) -> Option<Report> {
        if self.mode() != mode::BROWSING {
            self.set_mode(mode::BROWSING);
        } else if byte(self.values, PAGE) == 0 {
            return Some(Report { row: Report::CLOSED, value: 0 });
        } else {
            let mut outer = [0; LEVEL_BYTES];
            self.levels().iter_mut().rev().for_each(|level| core::mem::swap(level, &mut outer));
            // Its rows may have been hidden meanwhile.
            self.move_cursor(0);
            self.marks.values();
        }
        None
    }

    /// Keeps the cursors of the open pages on their rows, now that row `index` has come or gone.
    fn follow_rows(&mut self, index: u8, change: i16) {
        for start in (PAGE..self.menu.flags.into()).step_by(LEVEL_BYTES) {
            let (page, menu) = (byte(self.values, start), self.menu);
            let is_shown = |&earlier: &u8| {
                menu.row(self.values, earlier).is_some_and(|row| row.flags & row::HIDDEN == 0)
            };
            let rows = menu.rows_of(page);
            let before = (rows.start..index).filter(is_shown).count() as u16;
            let level = self.values.get_mut(start + 1..).unwrap_or_default();
            let Position { cursor, top } = Position::read(level);
            if rows.contains(&index) && (before < cursor || before == cursor && change > 0) {
                let top = if before < top { top.wrapping_add_signed(change) } else { top };
                Position { cursor: cursor.wrapping_add_signed(change), top }.write(level);
            }
            // The levels after that of the menu itself are not in use.
            if page == 0 {
                break;
            }
        }
    }
}

//! Working a menu, in dots and in cells alike.

use super::Key;
use super::amount::write;
use super::menu::{
    CURSOR, DRAFT, HAS_HIDDEN, LEVEL_BYTES, MODE, Menu, PAGE, Row, TOP, byte, draft, mode,
    position, row, set_byte,
};
use crate::Invalid;
use crate::live::place::Place;

/// More detents at once than these count as these.
const MOST_TURNS: i32 = 255;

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
}

impl<'a> MenuControls<'a> {
    /// Of the layer at `place`.
    pub const fn new(place: &'a Place, menu: &'a Menu<'a>) -> Self {
        Self { place, menu }
    }

    /// Does what `key` means just now.
    pub fn press(self, state: &mut [u8], key: Key) -> Option<Report> {
        let by = match key {
            Key::Next => 1,
            Key::Previous => -1,
            Key::Enter => return self.enter(state),
            Key::Back => return self.back(state),
        };
        if self.is_browsing(state) {
            self.move_cursor(state, by)
        } else {
            self.adjust(state, by)
        }
        None
    }

    /// Moves the cursor by `count` rows, or a value by `count` steps. A number takes that many
    /// steps for each, so that it runs faster the faster an encoder is turned.
    pub fn turn(self, state: &mut [u8], count: i32) {
        if self.is_browsing(state) {
            return self.move_cursor(state, count);
        }
        let turns = count.clamp(-MOST_TURNS, MOST_TURNS);
        let is_number = self.row(state).is_some_and(|row| self.menu.is(row, row::NUMBER));
        self.adjust(state, if is_number { turns * turns.abs() } else { turns });
    }

    /// What Enter would report, while a value is being edited.
    pub fn draft(self, state: &[u8]) -> Option<Report> {
        let values = self.values(state);
        let row = self.row(state).filter(|_| byte(values, MODE) == mode::EDITING)?;
        Some(Report { row: row.index as u8, value: self.menu.amount(row)?.value(draft(values)) })
    }

    /// The accepted value of the row with this index.
    pub fn get(self, state: &[u8], row: u8) -> i32 {
        let amount = self.menu.row(row.into()).and_then(|row| self.menu.amount(row));
        amount.map_or(0, |amount| amount.value(amount.count(self.values(state))))
    }

    /// Sets it. An edit of that row goes on.
    pub fn set(self, state: &mut [u8], row: u8, value: i32) -> Result<(), Invalid> {
        let (_, values) = self.place.write(state)?;
        let amount = self.menu.row(row.into()).and_then(|row| self.menu.amount(row));
        let amount = amount.ok_or(Invalid::OutOfRange)?;
        let count = value.abs_diff(amount.value(0));
        if value < amount.value(0) || count > amount.span() {
            return Err(Invalid::OutOfRange);
        }
        if count != amount.count(values) {
            amount.store(values, count);
            let top = position(values).top;
            let shows_it = |&line: &usize| {
                self.menu.row_at(values, top + line).is_some_and(|shown| shown.index == row.into())
            };
            if let Some(line) = (0..self.menu.lines.count()).find(shows_it) {
                self.mark_value(state, line);
            }
        }
        Ok(())
    }

    /// Shows or hides a row. The cursor stays on its own row if it can.
    pub fn show(self, state: &mut [u8], row: u8, is_shown: bool) {
        self.set_flag(state, row.into(), row::HIDDEN, !is_shown);
    }

    /// Has Enter work on a row, or not.
    pub fn enable(self, state: &mut [u8], row: u8, is_enabled: bool) {
        self.set_flag(state, row.into(), row::DISABLED, !is_enabled);
    }

    /// Goes back to the first row of the menu itself, and drops any edit.
    pub fn rewind(self, state: &mut [u8]) {
        let Ok((mut marks, values)) = self.place.write(state) else { return };
        for byte in values.get_mut(MODE..self.menu.flags.into()).unwrap_or_default() {
            if core::mem::take(byte) != 0 {
                marks.values();
            }
        }
    }

    /// Moves the cursor to the row at `y` on the glass, and gives its index in its page. An edit of
    /// another row is dropped. A question is given the answer there, and that is 1 for yes.
    pub fn point(self, state: &mut [u8], y: i32) -> Option<usize> {
        let (menu, values) = (self.menu, self.values(state));
        let line = menu.lines.at(y - self.place.frame()[1])?;
        if menu.is_asking(values) {
            let answer =
                line.checked_sub(1).filter(|&answer| answer < 2 && menu.lines.count() > 2)?;
            self.adjust(state, if answer == 1 { 1 } else { -1 });
            return Some(answer);
        }
        let (here, first) = (position(values), menu.rows_of(menu.open_page(values)).start);
        let row = menu.row_at(values, here.top + line)?;
        if line != here.line() {
            self.set_mode(state, mode::BROWSING);
            self.move_cursor(state, line as i32 - here.line() as i32);
        }
        Some(row.index.wrapping_sub(first))
    }

    #[inline(always)]
    fn values(self, state: &[u8]) -> &[u8] {
        self.place.read(state).1
    }

    #[inline(always)]
    fn values_mut<'s>(self, state: &'s mut [u8]) -> &'s mut [u8]
    where
        'a: 's,
    {
        self.place.write(state).map(|(_, values)| values).unwrap_or_default()
    }

    #[inline(always)]
    fn levels<'s>(self, state: &'s mut [u8]) -> &'s mut [u8]
    where
        'a: 's,
    {
        self.values_mut(state).get_mut(PAGE..self.menu.flags.into()).unwrap_or_default()
    }

    #[inline(always)]
    fn is_browsing(self, state: &[u8]) -> bool {
        byte(self.values(state), MODE) == mode::BROWSING
    }

    /// That of the cursor.
    #[inline(always)]
    fn row(self, state: &[u8]) -> Option<Row<'a>> {
        let values = self.values(state);
        self.menu.row_at(values, position(values).cursor)
    }

    #[inline(never)]
    fn mark_all(self, state: &mut [u8]) {
        if let Ok((mut marks, _)) = self.place.write(state) {
            marks.values();
        }
    }

    fn mark_value(self, state: &mut [u8], line: usize) {
        let marks = if self.menu.is_in_dots {
            self.place.marks_before(state)
        } else {
            self.place.write(state).ok().map(|(marks, _)| marks)
        };
        if let Some(mut marks) = marks {
            self.menu.lines.mark(&mut marks, line);
        }
    }

    fn move_cursor(self, state: &mut [u8], by: i32) {
        let Ok((mut marks, values)) = self.place.write(state) else { return };
        let new =
            self.menu.lines.move_cursor(&mut marks, position(values), by, self.menu.total(values));
        set_byte(values, PAGE + CURSOR, new.cursor as u8);
        set_byte(values, PAGE + TOP, new.top as u8);
    }

    /// Moves the value that is being edited, or the answer, by so many steps.
    fn adjust(self, state: &mut [u8], steps: i32) {
        let amount = self.row(state).and_then(|row| self.menu.amount(row));
        let (span, step) = amount.map_or((1, 1), |amount| (amount.span(), amount.step()));
        let values = self.values_mut(state);
        let old = draft(values);
        let mut new = old;
        // Counted out, since a Cortex-M0 needs a large routine to see a product overflow.
        for _ in 0..steps.unsigned_abs() {
            new = if steps > 0 {
                new + step.min(span.wrapping_sub(new))
            } else {
                new.saturating_sub(step)
            };
        }
        if new != old {
            write(values, DRAFT, 4, new);
            let line = position(values).line();
            if self.menu.is_asking(values) {
                self.mark_all(state)
            } else {
                self.mark_value(state, line)
            }
        }
    }

    /// Also marks what that changes, which is at least the cursor's line.
    #[inline(never)]
    fn set_mode(self, state: &mut [u8], mode: u8) {
        let Ok((mut marks, values)) = self.place.write(state) else { return };
        let was_asking = self.menu.is_asking(values);
        set_byte(values, MODE, mode);
        self.menu.lines.mark(&mut marks, position(values).line());
        if was_asking || self.menu.is_asking(values) {
            self.mark_all(state);
        }
    }

    fn enter(self, state: &mut [u8]) -> Option<Report> {
        let (menu, values) = (self.menu, self.values(state));
        let row = self.row(state).filter(|&row| !menu.has_flag(values, row, row::DISABLED))?;
        let (amount, is) = (menu.amount(row), |kind| menu.is(row, kind));
        let current = amount.map_or(0, |amount| amount.count(values));
        let count = match row {
            _ if !self.is_browsing(state) => draft(values),
            _ if is(row::TOGGLE) => current ^ 1,
            _ if is(row::ACTION) => return Some(Report { row: row.index as u8, value: 0 }),
            _ if is(row::READOUT) => return None,
            _ if is(row::BACK) => return self.back(state),
            _ if is(row::SUBMENU) => {
                self.open(state, row.argument());
                return None;
            }
            _ => {
                write(self.values_mut(state), DRAFT, 4, current);
                self.set_mode(state, if is(row::QUESTION) { mode::ASKING } else { mode::EDITING });
                return None;
            }
        };
        self.set_mode(state, mode::BROWSING);
        // An edit that changes nothing, and the answer no, are not reported.
        let value = amount.map_or(0, |amount| {
            amount.store(self.values_mut(state), count);
            amount.value(count)
        });
        (count != current).then_some(Report { row: row.index as u8, value })
    }

    /// Opens a submenu, whose level goes before the others.
    fn open(self, state: &mut [u8], page: u8) {
        let levels = self.levels(state);
        for at in (0..levels.len()).rev() {
            set_byte(levels, at, byte(levels, at.wrapping_sub(LEVEL_BYTES)));
        }
        set_byte(levels, 0, page);
        self.mark_all(state);
    }

    fn back(self, state: &mut [u8]) -> Option<Report> {
        if !self.is_browsing(state) {
            self.set_mode(state, mode::BROWSING);
        } else if self.menu.open_page(self.values(state)) == 0 {
            return Some(Report { row: Report::CLOSED, value: 0 });
        } else {
            let levels = self.levels(state);
            for at in 0..levels.len() {
                set_byte(levels, at, byte(levels, at + LEVEL_BYTES));
            }
            // Its rows may have been hidden meanwhile.
            self.move_cursor(state, 0);
            self.mark_all(state);
        }
        None
    }

    fn set_flag(self, state: &mut [u8], index: usize, flag: u8, is_set: bool) {
        let (menu, values) = (self.menu, self.values(state));
        if menu.row(index).is_none_or(|row| menu.has_flag(values, row, flag) == is_set) {
            return;
        }
        if self.row(state).is_some_and(|row| row.index == index) {
            self.set_mode(state, mode::BROWSING);
        }
        let (values, (at, shift)) = (self.values_mut(state), menu.flag_bits(index));
        set_byte(values, at, byte(values, at) ^ flag >> shift);
        if flag == row::HIDDEN {
            set_byte(values, HAS_HIDDEN, 1);
            self.follow_rows(values, index, if is_set { -1 } else { 1 });
        }
        if menu.rows_of(menu.open_page(values)).contains(&index) {
            self.move_cursor(state, 0);
            self.mark_all(state);
        }
    }

    /// Keeps the cursors of the open pages on their rows, now that row `index` has come or gone.
    fn follow_rows(self, values: &mut [u8], index: usize, change: i8) {
        let (menu, mut level) = (self.menu, PAGE);
        loop {
            let page = byte(values, level);
            let (rows, cursor, top) =
                (menu.rows_of(page), byte(values, level + CURSOR), byte(values, level + TOP));
            let earlier = (rows.start..index).filter_map(|index| menu.row(index));
            let before =
                earlier.filter(|&row| !menu.has_flag(values, row, row::HIDDEN)).count() as u8;
            if rows.contains(&index) && (before < cursor || before == cursor && change > 0) {
                set_byte(values, level + CURSOR, cursor.wrapping_add_signed(change));
                if before < top {
                    set_byte(values, level + TOP, top.wrapping_add_signed(change));
                }
            }
            // The menu itself is the last level in use.
            if page == 0 {
                break;
            }
            level += LEVEL_BYTES;
        }
    }
}

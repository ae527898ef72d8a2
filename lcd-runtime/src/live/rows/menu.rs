//! The tables of a menu, and what its lines show.
//!
//! Its values are a byte that is 1 once a row has been hidden, its [`mode`], the value that is being
//! edited in four bytes, and a level for each page that can be open at once, the innermost first. A
//! level is a page and a [`Position`], in a byte each. Then come two bits for each row, and the
//! rows' own values. In dots, the two bytes before its header are that of a blank layer over the
//! values' columns, through which a value is painted.
//!
//! A menu is always passed by a reference of its own. In firmware with one menu the optimiser then
//! reads it during the build, and leaves out the code for all that it lacks.

use core::ops::Range;

use super::amount::{Amount, word};
use super::lines::{Lines, Position};
use crate::Fixed;

/// The first byte of a row is one of these kinds, and perhaps flags.
pub mod row {
    /// Its argument is its amount, and its suffix is its unit.
    pub const NUMBER: u8 = 0;
    /// A number that cannot be edited.
    pub const READOUT: u8 = 1;
    /// Its argument is its amount, and its options are the texts from its suffix on.
    pub const SELECT: u8 = 2;
    /// A selection of two, which is flipped without an edit.
    pub const TOGGLE: u8 = 3;
    /// Its argument is its page.
    pub const SUBMENU: u8 = 4;
    /// It closes its page.
    pub const BACK: u8 = 5;
    /// It is only reported.
    pub const ACTION: u8 = 6;
    /// An action that asks first. The question and its two answers are the texts after its label.
    pub const QUESTION: u8 = 7;
    /// It starts hidden.
    pub const HIDDEN: u8 = 0x40;
    /// It starts disabled.
    pub const DISABLED: u8 = 0x80;
}

/// What the keys work on.
pub(super) mod mode {
    pub const BROWSING: u8 = 0;
    pub const EDITING: u8 = 1;
    /// The value that is being edited is 1 for yes.
    pub const ASKING: u8 = 2;
}

/// Where these lie among its values.
pub(super) const HAS_HIDDEN: usize = 0;
pub(super) const MODE: usize = 1;
pub(super) const DRAFT: usize = 2;
pub(super) const PAGE: usize = 6;
/// Where these lie in a level.
pub(super) const CURSOR: usize = 1;
pub(super) const TOP: usize = 2;
pub(super) const LEVEL_BYTES: usize = 3;
/// The text that is empty in every menu.
const NO_TEXT: usize = 1;

/// A menu with its submenus, each of which is a page. Page 0 is the menu itself.
#[derive(Clone, Copy, Debug)]
pub struct Menu<'a> {
    pub(super) lines: Lines,
    /// Where the bits of its rows start among its values.
    pub(super) flags: u16,
    /// A bit for each kind of row that it has.
    kinds: u8,
    /// The flags that any of its rows starts with.
    first_flags: u8,
    /// Whether a value is painted through a layer of its own. In cells it may need glyphs loaded.
    pub(super) is_in_dots: bool,
    /// The first row, the end of the rows, and the title in two bytes.
    pages: &'a [[u8; 4]],
    /// The kind, the argument, and the label and the suffix in two bytes each.
    rows: &'a [[u8; 6]],
    amounts: &'a [[u8; Amount::BYTES]],
}

const FLAGS: u8 = row::HIDDEN | row::DISABLED;

/// A row of any page.
#[derive(Clone, Copy)]
pub(super) struct Row<'a> {
    pub index: usize,
    bytes: &'a [u8; 6],
}

impl Row<'_> {
    fn kind(self) -> u8 {
        self.bytes[0] & !FLAGS
    }

    pub fn argument(self) -> u8 {
        self.bytes[1]
    }

    fn label(self) -> usize {
        u16::from_le_bytes([self.bytes[2], self.bytes[3]]).into()
    }

    fn suffix(self) -> usize {
        u16::from_le_bytes([self.bytes[4], self.bytes[5]]).into()
    }
}

/// What one line shows.
pub(super) struct Line<'a> {
    pub label: usize,
    /// The text that its value ends with, or the first of its options.
    suffix: usize,
    /// Whose amount it shows, if that has one.
    row: Row<'a>,
    pub focus: Focus,
    pub is_disabled: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Focus {
    None,
    Row,
    /// Its value is being edited.
    Value,
}

impl<'a> Menu<'a> {
    /// The bytes of its values before the first level.
    pub const OWN_BYTES: usize = PAGE;
    /// The bytes of a level.
    pub const LEVEL_BYTES: usize = LEVEL_BYTES;

    /// One in cells. `numbers` are the lines, the top of the first, their height, 1 if the cursor
    /// wraps around, and where the bits of the rows start.
    pub const fn new(
        numbers: [u16; 5],
        pages: &'a [u8],
        rows: &'a [u8],
        amounts: &'a [u8],
    ) -> Self {
        let ([lines @ .., flags], rows) = (numbers, rows.as_chunks::<6>().0);
        let (mut kinds, mut first_flags, mut rest) = (0, 0, rows);
        while let [[first, ..], later @ ..] = rest {
            kinds |= 1_u8.wrapping_shl((*first & !FLAGS) as u32);
            first_flags |= *first & FLAGS;
            rest = later;
        }
        Self {
            lines: Lines::new(lines),
            flags,
            kinds,
            first_flags,
            is_in_dots: false,
            pages: pages.as_chunks().0,
            rows,
            amounts: amounts.as_chunks().0,
        }
    }

    /// The same in dots.
    pub const fn in_dots(self) -> Self {
        Self { is_in_dots: true, ..self }
    }

    #[inline(always)]
    fn has(&self, kind: u8) -> bool {
        self.kinds & 1 << kind != 0
    }

    /// Whether `row` is of this kind.
    #[inline(always)]
    pub(super) fn is(&self, row: Row<'_>, kind: u8) -> bool {
        self.has(kind) && row.kind() == kind
    }

    #[inline(always)]
    pub(super) fn is_asking(&self, values: &[u8]) -> bool {
        self.has(row::QUESTION) && byte(values, MODE) == mode::ASKING
    }

    #[inline(always)]
    pub(super) fn open_page(&self, values: &[u8]) -> u8 {
        if self.has(row::SUBMENU) { byte(values, PAGE) } else { 0 }
    }

    #[inline(always)]
    fn page(&self, page: u8) -> [u8; 4] {
        self.pages.get(usize::from(page)).copied().unwrap_or_default()
    }

    /// The title of the open page.
    #[inline(always)]
    pub(super) fn title(&self, values: &[u8]) -> usize {
        let [.., low, high] = self.page(self.open_page(values));
        u16::from_le_bytes([low, high]).into()
    }

    /// The indices of the rows of a page.
    #[inline(always)]
    pub(super) fn rows_of(&self, page: u8) -> Range<usize> {
        let [first, end, ..] = self.page(page);
        first.into()..end.into()
    }

    /// The byte with the bits of a row, and how far up they have to be moved to be its flags.
    #[inline(always)]
    pub(super) fn flag_bits(&self, index: usize) -> (usize, usize) {
        (usize::from(self.flags) + index / 4, index % 4 * 2)
    }

    /// Whether `row` is [`row::HIDDEN`] or [`row::DISABLED`] just now.
    #[inline(never)]
    pub(super) fn has_flag(&self, values: &[u8], row: Row<'_>, flag: u8) -> bool {
        let (at, shift) = self.flag_bits(row.index);
        (row.bytes[0] & self.first_flags ^ byte(values, at) << shift) & flag != 0
    }

    #[inline(always)]
    pub(super) fn row(&self, index: usize) -> Option<Row<'a>> {
        Some(Row { index, bytes: self.rows.get(index)? })
    }

    /// The index of the row at `position` of the open page, or else how many rows that page shows.
    #[inline(never)]
    fn search(&self, values: &[u8], position: usize) -> Result<usize, usize> {
        let rows = self.rows_of(self.open_page(values));
        if self.first_flags & row::HIDDEN == 0 && byte(values, HAS_HIDDEN) == 0 {
            return if position < rows.len() { Ok(rows.start + position) } else { Err(rows.len()) };
        }
        let mut before = 0;
        for index in rows {
            if self.row(index).is_some_and(|row| !self.has_flag(values, row, row::HIDDEN)) {
                if before == position {
                    return Ok(index);
                }
                before += 1;
            }
        }
        Err(before)
    }

    /// The row at `position` of the open page.
    #[inline(always)]
    pub(super) fn row_at(&self, values: &[u8], position: usize) -> Option<Row<'a>> {
        self.row(self.search(values, position).ok()?)
    }

    /// How many rows the open page shows.
    #[inline(always)]
    pub(super) fn total(&self, values: &[u8]) -> usize {
        let (Ok(total) | Err(total)) = self.search(values, usize::MAX);
        total
    }

    #[inline(always)]
    pub(super) fn amount(&self, row: Row<'_>) -> Option<Amount<'a>> {
        self.amounts
            .get(usize::from(row.argument()))
            .filter(|_| row.kind() <= row::TOGGLE)
            .map(Amount)
    }

    #[inline(always)]
    pub(super) fn line(&self, values: &[u8], line: usize) -> Option<Line<'a>> {
        let (is_asking, position) = (self.is_asking(values), position(values));
        let at = if is_asking { position.cursor } else { position.top + line };
        let row = self.row_at(values, at)?;
        let focus = match byte(values, MODE) {
            _ if at != position.cursor => Focus::None,
            mode::BROWSING => Focus::Row,
            _ => Focus::Value,
        };
        let is_disabled = self.has_flag(values, row, row::DISABLED);
        let shown = Line { label: row.label(), suffix: row.suffix(), row, focus, is_disabled };
        if is_asking { self.question(shown, line, byte(values, DRAFT).into()) } else { Some(shown) }
    }

    /// The value of `line`: perhaps a number, and then a text.
    #[inline(always)]
    pub(super) fn value(&self, values: &[u8], line: &Line<'_>) -> (Option<Fixed>, usize) {
        let Some(amount) = self.amount(line.row) else { return (None, line.suffix) };
        let count = if line.focus == Focus::Value { draft(values) } else { amount.count(values) };
        if line.row.kind() <= row::READOUT {
            (Some(Fixed::new(amount.value(count), amount.decimals())), line.suffix)
        } else {
            (None, line.suffix.wrapping_add(count as usize))
        }
    }

    /// A line of the question of `action`. It has both answers under it if there is room.
    #[inline(always)]
    fn question(&self, action: Line<'a>, line: usize, answer: usize) -> Option<Line<'a>> {
        let (question, no) = (action.label + 1, action.label + 2);
        let (label, suffix, focus) = match (self.lines.count(), line) {
            (1, _) => (question, no + answer, Focus::Value),
            (2, 1) => (no + answer, NO_TEXT, Focus::Row),
            (_, 0..=2) if line == answer + 1 => (question + line, NO_TEXT, Focus::Row),
            (_, 0..=2) => (question + line, NO_TEXT, Focus::None),
            _ => return None,
        };
        Some(Line { label, suffix, focus, ..action })
    }
}

#[inline(always)]
pub(super) fn byte(values: &[u8], at: usize) -> u8 {
    values.get(at).copied().unwrap_or(0)
}

#[inline(always)]
pub(super) fn set_byte(values: &mut [u8], at: usize, new: u8) {
    if let Some(byte) = values.get_mut(at) {
        *byte = new;
    }
}

/// The count of the value that is being edited.
#[inline(always)]
pub(super) fn draft(values: &[u8]) -> u32 {
    word(values, DRAFT)
}

/// On the open page.
#[inline(always)]
pub(super) fn position(values: &[u8]) -> Position {
    Position { cursor: byte(values, PAGE + CURSOR).into(), top: byte(values, PAGE + TOP).into() }
}

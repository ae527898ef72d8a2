//! The tables of a menu, and what its lines show.
//!
//! Its values are its [`mode`], the value that is being edited in four bytes, and a level for each
//! page that can be open at once, the innermost first. A level is a page and a [`Position`]. Then
//! come two bits for each row, and the rows' own values. In dots, the two bytes before its header
//! are that of a blank layer over the values' columns, through which a value is painted.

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

/// The first of a menu's values.
pub(super) mod mode {
    pub const BROWSING: u8 = 0;
    pub const EDITING: u8 = 1;
    /// The value that is being edited is 1 for yes.
    pub const ASKING: u8 = 2;
}

/// Where these lie among its values.
pub(super) const DRAFT: usize = 1;
pub(super) const PAGE: usize = 5;
pub(super) const POSITION: usize = 6;
pub(super) const LEVEL_BYTES: usize = 1 + Position::BYTES;
/// The text that is empty in every menu.
const NO_TEXT: u16 = 1;

/// A menu with its submenus, each of which is a page. Page 0 is the menu itself.
#[derive(Clone, Copy, Debug)]
pub struct Menu<'a> {
    pub(super) lines: Lines,
    /// Where the bits of its rows start among its values.
    pub(super) flags: u16,
    /// The first row, the end of the rows, and the title in two bytes.
    pages: &'a [[u8; 4]],
    /// The kind, the argument, and the label and the suffix in two bytes each.
    rows: &'a [[u8; 6]],
    amounts: &'a [[u8; Amount::BYTES]],
}

/// A row of any page.
#[derive(Clone, Copy)]
pub(super) struct Row<'a> {
    pub index: u8,
    bytes: &'a [u8; 6],
    /// [`row::HIDDEN`] and [`row::DISABLED`], as they are now.
    pub flags: u8,
}

impl Row<'_> {
    pub fn kind(self) -> u8 {
        self.bytes[0] & !(row::HIDDEN | row::DISABLED)
    }

    pub fn argument(self) -> u8 {
        self.bytes[1]
    }

    fn label(self) -> u16 {
        u16::from_le_bytes([self.bytes[2], self.bytes[3]])
    }

    fn suffix(self) -> u16 {
        u16::from_le_bytes([self.bytes[4], self.bytes[5]])
    }
}

/// The value of a row. It is counted from the least, and kept as its exclusive or with the first.
///
/// Its bytes are the least value, the span, the step and the first count in four bytes each, then
/// its place among the values in two, its bytes there, and its decimals.
#[derive(Clone, Copy)]
pub(super) struct Amount<'a>(&'a [u8; Amount::BYTES]);

/// The number in the bytes `start..start + length`, low first.
#[inline(never)]
pub(super) fn read(bytes: &[u8], start: usize, length: usize) -> u32 {
    let own = bytes.get(start..start + length).unwrap_or_default();
    own.iter().rfold(0, |number, &byte| number << 8 | u32::from(byte))
}

#[inline(never)]
pub(super) fn write(bytes: &mut [u8], start: usize, length: usize, mut number: u32) {
    for byte in bytes.get_mut(start..start + length).unwrap_or_default() {
        (*byte, number) = (number as u8, number >> 8);
    }
}

impl Amount<'_> {
    const BYTES: usize = 20;

    /// The value that is `count` above the least.
    pub fn value(self, count: u32) -> i32 {
        read(self.0, 0, 4).wrapping_add(count) as i32
    }

    pub fn span(self) -> u32 {
        read(self.0, 4, 4)
    }

    pub fn step(self) -> u32 {
        read(self.0, 8, 4)
    }

    pub fn count(self, values: &[u8]) -> u32 {
        read(values, read(self.0, 16, 2) as usize, self.0[18].into()) ^ read(self.0, 12, 4)
    }

    pub fn store(self, values: &mut [u8], count: u32) {
        write(values, read(self.0, 16, 2) as usize, self.0[18].into(), count ^ read(self.0, 12, 4));
    }
}

/// What one line shows.
pub(super) struct Line {
    pub label: u16,
    /// Its value is this number, if any, and then the text `suffix`.
    pub number: Option<Fixed>,
    pub suffix: u16,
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

    /// `numbers` are the lines, the top of the first, their height, 1 if the cursor wraps around,
    /// and where the bits of the rows start.
    pub const fn new(
        numbers: [u16; 5],
        pages: &'a [u8],
        rows: &'a [u8],
        amounts: &'a [u8],
    ) -> Self {
        let [lines @ .., flags] = numbers;
        Self {
            lines: Lines::new(lines),
            flags,
            pages: pages.as_chunks().0,
            rows: rows.as_chunks().0,
            amounts: amounts.as_chunks().0,
        }
    }

    #[inline(always)]
    fn page(&self, page: u8) -> [u8; 4] {
        self.pages.get(usize::from(page)).copied().unwrap_or_default()
    }

    /// The title of the open page.
    pub(super) fn title(&self, values: &[u8]) -> u16 {
        let [.., low, high] = self.page(byte(values, PAGE));
        u16::from_le_bytes([low, high])
    }

    /// The indices of the rows of a page.
    #[inline(always)]
    pub(super) fn rows_of(&self, page: u8) -> core::ops::Range<u8> {
        let [first, end, ..] = self.page(page);
        first..end
    }

    /// The byte with the bits of a row, and how far up they have to be moved to be its flags.
    #[inline(always)]
    pub(super) fn flag_bits(&self, index: u8) -> (usize, u8) {
        (usize::from(self.flags) + usize::from(index / 4), index % 4 * 2)
    }

    #[inline(always)]
    pub(super) fn row(&self, values: &[u8], index: u8) -> Option<Row<'a>> {
        let (bytes, (at, shift)) = (self.rows.get(usize::from(index))?, self.flag_bits(index));
        Some(Row {
            index,
            bytes,
            flags: (bytes[0] ^ byte(values, at) << shift) & (row::HIDDEN | row::DISABLED),
        })
    }

    /// The row of the open page at `position`, or else how many rows that page shows.
    #[inline(never)]
    pub(super) fn row_at(&self, values: &[u8], position: u16) -> Result<Row<'a>, u16> {
        let mut before = 0;
        for index in self.rows_of(byte(values, PAGE)) {
            match self.row(values, index) {
                Some(row) if row.flags & row::HIDDEN != 0 => {}
                Some(row) if before == position => return Ok(row),
                _ => before += 1,
            }
        }
        Err(before)
    }

    /// How many rows the open page shows.
    pub(super) fn total(&self, values: &[u8]) -> u16 {
        self.row_at(values, u16::MAX).err().unwrap_or(0)
    }

    #[inline(always)]
    pub(super) fn amount(&self, row: Row<'_>) -> Option<Amount<'a>> {
        self.amounts
            .get(usize::from(row.argument()))
            .filter(|_| row.kind() <= row::TOGGLE)
            .map(Amount)
    }

    pub(super) fn line(&self, values: &[u8], line: u16) -> Option<Line> {
        let (mode, position) = (byte(values, 0), position(values));
        let is_cursor = line == position.line() || mode == mode::ASKING;
        let row = self
            .row_at(values, if is_cursor { position.cursor } else { position.top + line })
            .ok()?;
        let mut shown = Line {
            label: row.label(),
            number: None,
            suffix: row.suffix(),
            focus: Focus::None,
            is_disabled: row.flags & row::DISABLED != 0,
        };
        if mode == mode::ASKING {
            return self.question(shown, line, byte(values, DRAFT).into());
        }
        if is_cursor {
            shown.focus = if mode == mode::EDITING { Focus::Value } else { Focus::Row };
        }
        if let Some(amount) = self.amount(row) {
            let count = if shown.focus == Focus::Value {
                read(values, DRAFT, 4)
            } else {
                amount.count(values)
            };
            if row.kind() <= row::READOUT {
                shown.number = Some(Fixed::new(amount.value(count), amount.0[19]));
            } else {
                shown.suffix = shown.suffix.wrapping_add(count as u16);
            }
        }
        Some(shown)
    }

    /// A line of the question of `action`. It has both answers under it if there is room.
    #[inline(always)]
    fn question(&self, action: Line, line: u16, answer: u16) -> Option<Line> {
        let (question, no) = (action.label.wrapping_add(1), action.label.wrapping_add(2));
        let (label, suffix, focus) = match (self.lines.count, line) {
            (1, _) => (question, no.wrapping_add(answer), Focus::Value),
            (2, 1) => (no.wrapping_add(answer), NO_TEXT, Focus::Row),
            (_, 0..=2) => (
                question.wrapping_add(line),
                NO_TEXT,
                if line == answer + 1 { Focus::Row } else { Focus::None },
            ),
            _ => return None,
        };
        Some(Line { label, suffix, focus, ..action })
    }
}

#[inline(always)]
pub(super) fn byte(values: &[u8], at: usize) -> u8 {
    values.get(at).copied().unwrap_or(0)
}

/// On the open page.
pub(super) fn position(values: &[u8]) -> Position {
    Position::read(values.get(POSITION..).unwrap_or_default())
}

//! The RAM pointer: a page and a column, and how a write moves them.

use super::{Axis, HALF_COLUMN, PAGE_OVERRUN, STALE_OFFSET, UNFINISHED_MODIFY, View, Wiring};
use crate::context::{Context, Register, bit};
use crate::ram::Ram;
use crate::ram_map::Addressing;
use crate::rules;

/// How the pointer moves after an access.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Advance {
    /// To the next column, until it stops at the last.
    UpToLastColumn,
    /// To the next column, and from the last back to column 0.
    AroundPage,
    /// To the next page, and from the last back to page 0.
    AroundColumn,
    /// Along each page of the window in turn.
    Across,
    /// Down each column of the window in turn.
    Down,
}

/// A counter that wraps inside a window.
#[derive(Clone, Copy, Debug)]
struct Counter {
    value: usize,
    first: usize,
    last: usize,
    /// The values that have RAM behind them.
    count: usize,
}

impl Counter {
    fn new(count: usize) -> Self {
        Self { value: 0, first: 0, last: count - 1, count }
    }

    /// Returns whether it wrapped.
    fn step(&mut self) -> bool {
        let wraps = self.value >= self.last;
        self.value = if wraps { self.first } else { self.value + 1 };
        wraps
    }

    /// `what` is `column` or `page`.
    fn set_window(&mut self, what: &str, [first, last]: [u8; 2], cx: &mut Context) {
        name!(cx, "{what} window {first} to {last}");
        let (max, mask) = (self.count as u8 - 1, (self.count.next_power_of_two() - 1) as u8);
        let first_is_valid = cx.in_range(&format!("the first {what}"), first, 0, max);
        let last = cx.masked(&format!("the last {what}"), last, mask);
        if first_is_valid {
            cx.in_range(&format!("the last {what}"), last, first, max);
        }
        (self.first, self.last) = (usize::from(first.min(max)), usize::from(last.min(max)));
        self.value = self.first;
    }
}

/// The data since the last command.
#[derive(Clone, Copy, Debug)]
struct Run {
    start: Register<usize>,
    len: usize,
    /// The bytes that ran past the end of the page and changed nothing, and the first of them.
    spare: Register<usize>,
    overran: bool,
}

#[derive(Clone, Debug)]
pub(crate) struct Pointer {
    pub advance: Advance,
    /// Where it stops, it is one past the last column once that has been accessed.
    column: Counter,
    page: Counter,
    /// Whether the sender can know the low and the high nibble.
    known: [bool; 2],
    /// The nibbles that the latest commands set, and the last of those commands.
    setting: Register<[bool; 2]>,
    /// The last of those commands, if they chose a column that does not exist.
    lost_column: Option<usize>,
    run: Option<Run>,
    /// The column that read-modify-write will return to.
    modify: Option<Register<usize>>,
    latch: u8,
}

impl Pointer {
    pub fn new(columns: usize, pages: usize, advance: Advance) -> Self {
        Self {
            advance,
            column: Counter::new(columns),
            page: Counter::new(pages),
            known: [advance != Advance::UpToLastColumn; 2],
            setting: Register::default(),
            lost_column: None,
            run: None,
            modify: None,
            latch: 0xFF,
        }
    }

    pub fn addressing(&self) -> Addressing {
        match self.advance {
            Advance::UpToLastColumn | Advance::AroundPage => Addressing::Page,
            Advance::AroundColumn => Addressing::Column,
            Advance::Across => Addressing::Forward,
            Advance::Down => Addressing::Down,
        }
    }

    /// Runs `opcode` if it sets the page or a nibble of the column. Every opcode has to come here
    /// first.
    pub fn command(&mut self, opcode: u8, wiring: &Wiring, view: &View, cx: &mut Context) -> bool {
        self.end_run(wiring, view, cx);
        let nibble = usize::from(opcode & 0x0F);
        if opcode <= 0x1F {
            self.set_nibble(bit(opcode, 4), nibble, cx);
            return true;
        }
        self.check_column(cx);
        if opcode & 0xF0 != 0xB0 {
            return false;
        }
        name!(cx, "page {nibble}");
        cx.expect_address("the page", nibble, self.page.count - 1, Some(cx.transfer));
        self.page.value = nibble;
        true
    }

    fn set_nibble(&mut self, high: bool, nibble: usize, cx: &mut Context) {
        let mut column = self.column.value;
        if self.known == [false; 2] {
            column = column.min(self.column.count - 1);
        }
        column = if high { column & 0x0F | nibble << 4 } else { column & 0xF0 | nibble };
        name!(
            cx,
            "column {} nibble {nibble:X}: column {column}",
            if high { "high" } else { "low" }
        );
        self.column.value = column;
        self.lost_column = (column >= self.column.count).then_some(cx.transfer);
        self.known[usize::from(high)] = true;
        self.setting.value[usize::from(high)] = true;
        self.setting.at = Some(cx.transfer);
        if self.setting.value == [true; 2] {
            self.check_column(cx);
        }
    }

    pub fn set_column_window(&mut self, ends: [u8; 2], cx: &mut Context) {
        self.column.set_window("column", ends, cx);
        self.lost_column = None;
    }

    pub fn set_page_window(&mut self, ends: [u8; 2], cx: &mut Context) {
        self.page.set_window("page", ends, cx);
    }

    /// Makes [`Advance::Across`] wrap after `last`.
    pub fn set_last_page(&mut self, last: usize) {
        self.page.last = last;
    }

    /// Runs E0 or EE.
    pub fn modify(&mut self, begin: bool, cx: &mut Context) {
        name!(cx, "{} read-modify-write", if begin { "begin" } else { "end" });
        if begin {
            self.modify = Some(cx.set(self.column.value));
        } else if let Some(start) = self.modify.take() {
            self.column.value = start.value;
        }
    }

    pub fn write(&mut self, byte: u8, ram: &mut Ram, cx: &mut Context) {
        let mut run = match self.run {
            Some(run) => run,
            None => self.begin_run(cx),
        };
        let address = self.address();
        cx.name_write("RAM", address);
        if self.lost_column.is_some() || self.page.value >= self.page.count {
            self.check_lost_byte(byte, cx);
        } else {
            let is_past_end = match self.advance {
                Advance::UpToLastColumn => self.column.value >= self.column.count,
                Advance::AroundPage => run.len >= self.column.count,
                _ => false,
            };
            if is_past_end {
                self.check_overrun(&mut run, ram.written(address) == Some(byte), cx);
            }
            ram.write(address, byte, cx.transfer);
            self.step();
        }
        run.len += 1;
        self.run = Some(run);
    }

    /// Returns the latch and reloads it, so the first read after a move is a dummy.
    pub fn read(&mut self, ram: &Ram) -> u8 {
        let fetched = ram.read(self.address());
        if self.modify.is_none() {
            self.step();
        }
        std::mem::replace(&mut self.latch, fetched)
    }

    pub fn check_finished(&mut self, wiring: &Wiring, view: &View, cx: &mut Context) {
        self.end_run(wiring, view, cx);
        self.check_column(cx);
        if let Some(Register { at, .. }) = self.modify {
            report!(cx, UNFINISHED_MODIFY, at at,
                "read-modify-write (E0) is never ended",
                "reads do not advance the column, and a later EE moves it back",
                "send EE after the last write");
        }
    }

    fn address(&self) -> usize {
        let Counter { value, count, .. } = self.column;
        self.page.value * count + if value < count { value } else { count - 1 }
    }

    fn step(&mut self) {
        let (column, page) = (&mut self.column, &mut self.page);
        match self.advance {
            Advance::UpToLastColumn if column.value + 1 < column.count => column.value += 1,
            // Chips differ in where exactly the counter stops.
            Advance::UpToLastColumn => (column.value, self.known) = (column.count, [false; 2]),
            Advance::AroundPage => column.value = (column.value + 1) % column.count,
            Advance::AroundColumn => page.value = (page.value + 1) % page.count,
            Advance::Across => _ = column.step() && page.step(),
            Advance::Down => _ = page.step() && column.step(),
        }
    }

    fn begin_run(&mut self, cx: &mut Context) -> Run {
        self.check_column(cx);
        let [low, high] = self.known;
        if low != high {
            let (missing, command) = if low { ("high", 0x10) } else { ("low", 0x00) };
            report!(
                cx,
                HALF_COLUMN,
                "data is written with the {missing} nibble of the column not set",
                "the data lands at a column that depends on earlier writes",
                "send both nibbles; {command:02X} sets the {missing} one to 0"
            );
        }
        Run { start: cx.set(self.column.value), len: 0, spare: Register::default(), overran: false }
    }

    /// A clear may go where there is no RAM, but dots may not.
    fn check_lost_byte(&self, byte: u8, cx: &mut Context) {
        if byte != 0 {
            let (what, Counter { value, count, .. }) = match self.lost_column {
                Some(_) => ("column", self.column),
                None => ("page", self.page),
            };
            let last = count - 1;
            report!(
                cx,
                rules::OUT_OF_RANGE,
                "dots are written to {what} {value}, outside its range of 0 to {last}",
                "they are lost, or land in another place",
                "use a {what} from 0 to {last}"
            );
        }
    }

    /// A clear may run a little past the end. One that goes on for a whole page expects a wrap.
    fn check_overrun(&self, run: &mut Run, changes_nothing: bool, cx: &mut Context) {
        let last = self.column.count - 1;
        if changes_nothing && run.spare.value <= last {
            run.spare.value += 1;
            run.spare.at.get_or_insert(cx.transfer);
        } else if !std::mem::replace(&mut run.overran, true) {
            report!(cx, PAGE_OVERRUN, at run.spare.at.or(Some(cx.transfer)),
                "data runs past column {last}, but the page does not advance by itself",
                "the rest of the picture is lost, and the other pages keep what they held",
                "set the page and the column before the data of each page, such as `B1 10 00`");
        }
    }

    fn check_column(&mut self, cx: &mut Context) {
        if std::mem::take(&mut self.setting).at.is_some() {
            cx.expect_address(
                "the column",
                self.column.value,
                self.column.count - 1,
                self.lost_column,
            );
        }
    }

    fn end_run(&mut self, wiring: &Wiring, view: &View, cx: &mut Context) {
        let Some(run) = self.run.take() else { return };
        if run.spare.is_set() && !run.overran {
            let last = self.column.count - 1;
            report!(cx, rules::SPARE_DATA, at run.spare.at,
                "a fill runs past column {last}",
                "the spare bytes change nothing, and do not reach the next page",
                "end each page's data at column {last}");
        }
        let is_row = run.len == wiring.width && self.advance != Advance::Down;
        if !is_row || wiring.commons == Axis::X {
            return;
        }
        let Register { value: start, at } = run.start;
        let first = wiring.first_column(view.segments_reversed);
        let other = wiring.first_column(!view.segments_reversed);
        if (start == other || start == 0) && start != first {
            let (direction, shift) =
                (0xA0 | u8::from(view.segments_reversed), first.abs_diff(start));
            let (high, low) = (0x10 | first >> 4, first & 0x0F);
            report!(cx, STALE_OFFSET, at at,
                "a full row is written from column {start}, but with {direction:02X} the glass starts at column {first}",
                "the picture is shifted by {shift} dots, with noise along one edge",
                "start each row at column {first} (`{high:02X} {low:02X}`)");
        }
    }
}

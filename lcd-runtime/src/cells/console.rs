use core::fmt;

use super::Charset;
use super::charset::Run;
use crate::encoding::Area;
use crate::{Bus, Display, Error, Invalid, Panel};

/// A text display with a position at which the next character goes. It implements
/// [`core::fmt::Write`], and needs no buffer.
///
/// Text runs on from the end of a row into the next, and from the last row into the first: nothing
/// scrolls. `\n` goes to the start of the next row and `\r` to the start of this one.
///
/// ```
/// # lcd_macros::panel!("hd44780-16x2");
/// # fn main() -> Result<(), Box<dyn std::error::Error>> {
/// # let mut display = lcd_runtime::Display::new(lcd_sim::Simulator::new(Panel), Panel);
/// # display.send(INIT)?;
/// use core::fmt::Write;
///
/// let mut console = lcd_runtime::Console::new(&mut display, Panel::ROM);
/// write!(console, "Pulse\n{} μs", 12)?;
/// assert_eq!(display.bus_mut().text()[1].trim_end(), "12 μs");
/// # Ok(()) }
/// ```
pub struct Console<'a, B: Bus, M> {
    display: &'a mut Display<B, M>,
    charset: Charset<'a, M>,
    /// It stays just past a full row, so that a `\n` after one leaves no row empty.
    column: u16,
    row: u16,
    /// The code that was written last.
    before: u8,
    error: Option<Error<B::Error>>,
}

impl<'a, B: Bus, M: Panel> Console<'a, B, M> {
    /// A console at the top left cell, with `Panel::ROM` or a glyph set's characters.
    /// Nothing is sent.
    pub fn new(display: &'a mut Display<B, M>, charset: Charset<'a, M>) -> Self {
        Self { display, charset, column: 0, row: 0, before: 0, error: None }
    }

    /// The column and row at which the next character goes.
    pub fn position(&self) -> (u16, u16) {
        if self.column < self.charset.columns() {
            (self.column, self.row)
        } else {
            (0, self.next_row())
        }
    }

    /// Sets the position. Nothing is sent.
    ///
    /// # Errors
    ///
    /// As for the position of [`CellText::at`](crate::CellText::at).
    pub fn move_to(&mut self, column: u16, row: u16) -> Result<(), Invalid> {
        self.charset.check(column, row)?;
        (self.column, self.row) = (column, row);
        Ok(())
    }

    /// Writes `text` at the position and moves past it, with no `core::fmt` code.
    ///
    /// # Errors
    ///
    /// [`Error::Bus`] if the bus fails.
    pub fn print(&mut self, text: &str) -> Result<(), Error<B::Error>> {
        let mut rest = text.chars();
        loop {
            let mut after = rest.clone();
            match after.next() {
                None => return Ok(()),
                Some('\n') => (self.column, self.row, rest) = (0, self.next_row(), after),
                Some('\r') => (self.column, rest) = (0, after),
                Some(_) => self.print_in_row(&mut rest)?,
            }
        }
    }

    /// Takes characters up to the end of the row or of the line, and at least one.
    fn print_in_row(&mut self, rest: &mut core::str::Chars<'_>) -> Result<(), Error<B::Error>> {
        (self.column, self.row) = self.position();
        let (text, mut end, mut last) = (rest.as_str(), self.column, ' ');
        while let Some(character) = rest.clone().next().filter(|&c| c != '\n' && c != '\r') {
            rest.next();
            (end, last) = (end.wrapping_add(1), character);
            if end >= self.charset.columns() {
                break;
            }
        }
        self.send(text, end)?;
        (self.column, self.before) = (end, self.charset.encoder.code(last));
        Ok(())
    }

    /// Blanks the cells from the position to the end of its row. The position stays, and after a
    /// text that filled its row there is nothing to blank.
    ///
    /// # Errors
    ///
    /// [`Error::Bus`] if the bus fails.
    pub fn clear_rest_of_row(&mut self) -> Result<(), Error<B::Error>> {
        self.send("", self.charset.columns())
    }

    /// Blanks every cell, and goes to the top left.
    ///
    /// # Errors
    ///
    /// [`Error::Bus`] if the bus fails.
    pub fn clear(&mut self) -> Result<(), Error<B::Error>> {
        (self.column, self.row) = (0, 0);
        let area = Area::new(0, 0, self.charset.columns(), self.charset.rows());
        self.display.send(Run { encoder: self.charset.encoder, area, before: 0, text: "" })
    }

    /// Moves the controller's own cursor to the position, as [`Charset::cursor_at`] does.
    ///
    /// # Errors
    ///
    /// As [`Display::send`].
    pub fn place_cursor(&mut self) -> Result<(), Error<B::Error>> {
        let (column, row) = self.position();
        self.display.send(self.charset.cursor_at(column, row))
    }

    /// The error behind the last [`fmt::Error`] that `write!` gave, which has no room for it.
    pub fn take_error(&mut self) -> Option<Error<B::Error>> {
        self.error.take()
    }

    fn next_row(&self) -> u16 {
        let next = self.row.wrapping_add(1);
        if next < self.charset.rows() { next } else { 0 }
    }

    /// Writes the cells from the position up to the column `end`.
    fn send(&mut self, text: &str, end: u16) -> Result<(), Error<B::Error>> {
        let area = Area::new(self.column, self.row, end.wrapping_sub(self.column), 1);
        self.display.send(Run { encoder: self.charset.encoder, area, before: self.before, text })
    }
}

impl<B: Bus, M: Panel> fmt::Write for Console<'_, B, M> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.print(text).map_err(|error| {
            self.error = Some(error);
            fmt::Error
        })
    }
}

impl<B: Bus, M> fmt::Debug for Console<'_, B, M> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut console = f.debug_struct("Console");
        console.field("column", &self.column).field("row", &self.row).finish_non_exhaustive()
    }
}

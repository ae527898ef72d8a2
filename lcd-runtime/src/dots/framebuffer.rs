//! A picture of the whole glass in RAM, for `embedded-graphics`.

use core::convert::Infallible;

use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;

use super::format::framebuffer_bytes;
use super::window::{locate, turn};
use crate::encoding::{Area, Spec};
use crate::entry::AfterEntry;
use crate::raster::{Paint, Sweep};
use crate::sealed::Sealed;
use crate::step::Steps;
use crate::traffic::Step;
use crate::{Draw, Invalid, Panel};

/// Writing this many unchanged bytes costs no more than setting the address again.
const LONGEST_GAP: u16 = 3;

/// A [`DrawTarget`] in the controller's own layout that remembers which bytes have changed.
///
/// [`BinaryColor::On`] is a driven dot. Coordinates follow the module's `rotation`, and dots
/// outside the glass are left out, as `embedded-graphics` expects.
///
/// ```
/// # lcd_macros::panel!("st7565-128x64");
/// # fn main() -> Result<(), Box<dyn std::error::Error>> {
/// # let mut display = lcd_runtime::Display::new(lcd_sim::Simulator::new(Panel), Panel);
/// # display.send(INIT)?;
/// use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
///
/// let mut buffer = lcd_runtime::Framebuffer::new(Panel, [0; Panel::FRAMEBUFFER_BYTES])?;
/// Pixel(Point::new(40, 8), BinaryColor::On).draw(&mut buffer)?;
/// display.send(buffer.changes())?;
/// assert!(display.bus_mut().glass().is_driven(40, 8));
/// # Ok(()) }
/// ```
#[derive(Debug)]
pub struct Framebuffer<M, B> {
    panel: M,
    /// The bytes of display RAM, line by line, then a bit for each that is set if it has changed.
    storage: B,
    /// Whether the display holds the bytes that are not marked as changed.
    is_in_step: bool,
}

impl<M: Panel, B: AsMut<[u8]>> Framebuffer<M, B> {
    /// A blank framebuffer in `storage`: an array of `Panel::FRAMEBUFFER_BYTES`, or a reference
    /// to one.
    ///
    /// # Errors
    ///
    /// [`Invalid::OutOfRange`] if `storage` is too short, and [`Invalid::Unsupported`] on a
    /// character display.
    pub fn new(panel: M, mut storage: B) -> Result<Self, Invalid> {
        match storage.as_mut().get_mut(..framebuffer_bytes(panel.spec())) {
            None => return Err(Invalid::OutOfRange),
            Some([]) => return Err(Invalid::Unsupported),
            Some(bytes) => bytes.fill(0),
        }
        Ok(Self { panel, storage, is_in_step: false })
    }

    /// What has changed since the last time that this was sent; the first time, everything.
    ///
    /// After a send that failed or was dropped it is everything too, because the init that has to
    /// follow clears the display.
    pub fn changes(&mut self) -> impl Draw<M> {
        let (bytes, marks) = split(self.panel.spec(), self.storage.as_mut());
        let (sweep, is_in_step) = (Sweep::default(), &mut self.is_in_step);
        Changes { sweep, bytes: Stored(bytes), marks, is_in_step, column: 0, line: 0 }
    }

    /// Makes the next [`changes`](Self::changes) cover the whole glass. Call it after sending the
    /// display anything else, such as the init or a screen.
    pub fn invalidate(&mut self) {
        self.is_in_step = false;
    }
}

fn split<'a>(spec: &Spec<'_>, storage: &'a mut [u8]) -> (&'a mut [u8], &'a mut [u8]) {
    let count = index(spec, 0, spec.graphics.lines.into());
    let storage = storage.get_mut(..framebuffer_bytes(spec)).unwrap_or_default();
    storage.split_at_mut_checked(count).unwrap_or_default()
}

fn index(spec: &Spec<'_>, column: usize, line: usize) -> usize {
    line.wrapping_mul(spec.graphics.columns.into()).wrapping_add(column)
}

fn store(byte: &mut u8, new: u8, marks: &mut [u8], index: usize) {
    if let Some(mark) = marks.get_mut(index >> 3).filter(|_| *byte != new) {
        *mark |= 1 << (index & 7);
        *byte = new;
    }
}

impl<M: Panel, B> OriginDimensions for Framebuffer<M, B> {
    fn size(&self) -> Size {
        let (width, height) = self.panel.spec().view_size();
        Size::new(width.into(), height.into())
    }
}

impl<M: Panel, B: AsMut<[u8]>> DrawTarget for Framebuffer<M, B> {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I>(&mut self, pixels: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = Pixel<BinaryColor>>,
    {
        let spec = self.panel.spec();
        let (bytes, marks) = split(spec, self.storage.as_mut());
        let size = [spec.width.into(), spec.height.into()];
        for Pixel(Point { x, y }, colour) in pixels {
            let (x, y) = turn(spec.rotation, size, x, y);
            if (0..size[0]).contains(&x) && (0..size[1]).contains(&y) {
                let (column, line, bit) = locate(spec.layout, x as u16, y as u16);
                let index = index(spec, column, line);
                if let Some(byte) = bytes.get_mut(index) {
                    let new = if colour.is_on() { *byte | bit } else { *byte & !bit };
                    store(byte, new, marks, index);
                }
            }
        }
        Ok(())
    }

    fn fill_solid(&mut self, area: &Rectangle, colour: BinaryColor) -> Result<(), Infallible> {
        let shown = area.intersection(&self.bounding_box());
        self.draw_iter(shown.points().map(|point| Pixel(point, colour)))
    }

    fn clear(&mut self, colour: BinaryColor) -> Result<(), Infallible> {
        let spec = self.panel.spec();
        let (across, down) = spec.layout.byte_size();
        let all = !u32::MAX.wrapping_shl(u32::from(across) * u32::from(down)) as u8;
        let (bytes, marks) = split(spec, self.storage.as_mut());
        for (index, byte) in bytes.iter_mut().enumerate() {
            store(byte, if colour.is_on() { all } else { 0 }, marks, index);
        }
        Ok(())
    }
}

struct Changes<'a> {
    sweep: Sweep,
    bytes: Stored<'a>,
    marks: &'a mut [u8],
    is_in_step: &'a mut bool,
    /// Where the search for the next run goes on.
    column: u16,
    line: u16,
}

impl Sealed for Changes<'_> {}

impl<M> Draw<M> for Changes<'_> {
    type Steps = AfterEntry<Self>;

    fn replaces_screen(&self) -> bool {
        true
    }

    fn steps(self, _: &Spec<'_>) -> Result<Self::Steps, Invalid> {
        if !core::mem::take(self.is_in_step) {
            self.marks.fill(0xFF);
        }
        Ok(AfterEntry(self))
    }
}

impl Changes<'_> {
    /// The next stretch of one line that starts and ends with a changed word.
    fn next_run(&mut self, spec: &Spec<'_>) -> Option<Area> {
        let plane = &spec.graphics;
        let word = u16::from(plane.word).max(1);
        while self.line < plane.lines {
            let mut run: Option<(u16, u16)> = None;
            while self.column < plane.columns
                && run.is_none_or(|(_, end)| self.column - end <= LONGEST_GAP)
            {
                let first = index(spec, self.column.into(), self.line.into());
                let is_marked = |at: usize| {
                    self.marks.get(at >> 3).is_some_and(|mark| mark >> (at & 7) & 1 != 0)
                };
                let end = self.column.saturating_add(word);
                if (first..first.saturating_add(word.into())).any(is_marked) {
                    run = Some((run.map_or(self.column, |(start, _)| start), end));
                }
                self.column = end;
            }
            if let Some((start, end)) = run {
                return Some(Area::new(start, self.line, end - start, 1));
            }
            (self.column, self.line) = (0, self.line + 1);
        }
        None
    }
}

impl Steps for Changes<'_> {
    fn next(&mut self, spec: &Spec<'_>) -> Option<Step<'_>> {
        while !self.sweep.is_in_run() {
            match self.sweep.turn(&spec.graphics) {
                Some(turn) => return self.sweep.step(turn),
                None => {
                    let run = self.next_run(spec)?;
                    self.sweep.cover(run);
                }
            }
        }
        self.sweep.paint(spec, &self.bytes)
    }

    fn sent(&mut self) {
        self.marks.fill(0);
        *self.is_in_step = true;
    }
}

struct Stored<'a>(&'a [u8]);

impl Paint for Stored<'_> {
    fn paint(&self, spec: &Spec<'_>, column: u16, line: u16, bytes: &mut [u8]) {
        let stored = self.0.get(index(spec, column.into(), line.into())..).unwrap_or_default();
        for (byte, stored) in bytes.iter_mut().zip(stored) {
            *byte = *stored;
        }
    }
}

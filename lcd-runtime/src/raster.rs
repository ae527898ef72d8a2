//! Writes a rectangle of display RAM whose bytes are worked out on the way, a few at a time.

use core::sync::atomic::{Ordering, compiler_fence};

use crate::encoding::{Area, CHUNK_BYTES, Plane, Spec, Template};
use crate::step::{Start, Steps};
use crate::traffic::Step;
use crate::{Invalid, Select, Signal};

/// Works out bytes of display RAM.
pub trait Paint {
    /// Sets every one of `bytes`, which lie side by side from `column` of `line` on.
    fn paint(&self, spec: &Spec<'_>, column: u16, line: u16, bytes: &mut [u8]);

    /// The layer that is painted.
    #[inline(always)]
    fn plane<'a>(spec: &'a Spec<'a>) -> &'a Plane<'a> {
        &spec.graphics
    }
}

impl<P: Paint> Paint for &P {
    #[inline(always)]
    fn paint(&self, spec: &Spec<'_>, column: u16, line: u16, bytes: &mut [u8]) {
        P::paint(self, spec, column, line, bytes);
    }

    #[inline(always)]
    fn plane<'a>(spec: &'a Spec<'a>) -> &'a Plane<'a> {
        P::plane(spec)
    }
}

/// An area, and the painter that fills it.
#[derive(Debug)]
pub struct Raster<P> {
    area: Area,
    painter: P,
}

impl<P> Raster<P> {
    #[inline(always)]
    pub(crate) const fn new(area: Area, painter: P) -> Self {
        Self { area, painter }
    }

    /// Its steps.
    #[inline(always)]
    pub(crate) fn on(self, sweep: &mut Sweep) -> Painting<'_, P> {
        sweep.cover(self.area);
        Painting { sweep, painter: self.painter }
    }
}

impl<P: Paint> Start for Raster<P> {
    type Room = Sweep;

    #[inline(always)]
    fn start<'s>(&'s mut self, _: &Spec<'_>, sweep: &'s mut Sweep) -> Result<impl Steps, Invalid> {
        Ok(Raster::new(self.area, &self.painter).on(sweep))
    }
}

pub(crate) struct Painting<'a, P> {
    sweep: &'a mut Sweep,
    painter: P,
}

impl<P: Paint> Steps for Painting<'_, P> {
    #[inline(always)]
    fn next(&mut self, spec: &Spec<'_>) -> Option<Step<'_>> {
        if self.sweep.is_in_run() {
            self.sweep.paint(spec, &self.painter)
        } else {
            self.sweep.between_runs(P::plane(spec))
        }
    }
}

/// What has to be sent between two runs. It is small enough to be returned in registers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Turn {
    /// This many bytes of the chunk.
    Commands(u8),
    Data(u8),
    Chips(u8),
}

/// The way through an area: one run for each line and tile. All painters share this code.
#[derive(Debug)]
#[repr(C, align(4))] // A Cortex-M0 then reaches each field, and fills the chunk, without a call.
pub struct Sweep<const PARTS: usize = 1> {
    /// In parts that are short enough to be filled without a call.
    chunk: [[u8; CHUNK_BYTES]; PARTS],
    /// Those that are addressed; 0 before the first run.
    chips: u8,
    /// How many writes of the opening or closing template have been sent.
    done: u8,
    left: u16,
    right: u16,
    bottom: u16,
    column: u16,
    line: u16,
    /// 0 until the run has been opened, and again once it has been closed.
    run_end: u16,
}

impl Default for Sweep<1> {
    #[inline(always)]
    fn default() -> Self {
        // Zeros throughout would be merged into a call of `memclr`, which takes 158 bytes.
        Self::new([[1; CHUNK_BYTES]])
    }
}

impl Default for Sweep<2> {
    #[inline(always)]
    fn default() -> Self {
        Self::new(unpainted_pair())
    }
}

impl<const PARTS: usize> Sweep<PARTS> {
    #[inline(always)]
    fn new(chunk: [[u8; CHUNK_BYTES]; PARTS]) -> Self {
        Self {
            chips: 0,
            done: 0,
            left: 0,
            right: 0,
            bottom: 0,
            column: 0,
            line: 0,
            run_end: 0,
            chunk,
        }
    }

    /// Sets out on `area`. Any earlier one has to be finished.
    #[inline(always)]
    pub(crate) fn cover(&mut self, area: Area) {
        let lines = if area.columns == 0 { 0 } else { area.lines };
        (self.left, self.column, self.line) = (area.column, area.column, area.line);
        self.right = area.column.wrapping_add(area.columns);
        self.bottom = area.line.wrapping_add(lines);
    }

    /// The same by its edges, for an area that is not empty. The last two are just outside.
    #[inline(always)]
    pub(crate) fn cover_between(&mut self, [left, top, right, bottom]: [u16; 4]) {
        (self.left, self.column, self.line) = (left, left, top);
        (self.right, self.bottom) = (right, bottom);
    }

    /// Whether the controller waits for bytes of the area. If not, it is time for a turn.
    #[inline(always)]
    pub(crate) fn is_in_run(&self) -> bool {
        self.column < self.run_end
    }

    /// The column and line of the next byte.
    #[inline(always)]
    pub(crate) fn position(&self) -> (u16, u16) {
        (self.column, self.line)
    }

    /// The next part of closing one run and opening another, or `None` after the last.
    #[inline(always)]
    pub(crate) fn between_runs(&mut self, plane: &Plane<'_>) -> Option<Step<'_>> {
        let turn = self.turn(plane)?;
        self.step(turn)
    }

    /// The same, in a form that does not borrow the sweep; [`step`](Self::step) makes it a step.
    #[inline]
    pub(crate) fn turn(&mut self, plane: &Plane<'_>) -> Option<Turn> {
        if self.run_end != 0 {
            if plane.close.continues_after(self.done) {
                return Some(self.write(plane.close, 0));
            }
            (self.done, self.run_end) = (0, 0);
            // With one tile, a run is a whole line of the area.
            if plane.tiles.len() == 1 || self.column >= self.right {
                (self.column, self.line) = (self.left, self.line.wrapping_add(1));
            }
        }
        if self.line >= self.bottom {
            return None;
        }
        let (tile, end) = match plane.tiles {
            [only] => (only, self.right),
            _ => {
                let tile = plane.tile_at(self.column, self.line)?;
                (tile, self.right.min(tile.area.column.wrapping_add(tile.area.columns)))
            }
        };
        if tile.chips != 0 && tile.chips != self.chips {
            self.chips = tile.chips;
            return Some(Turn::Chips(tile.chips));
        }
        let address = tile.address(self.column, self.line);
        if plane.open.is_one_command() {
            self.run_end = end;
            return Some(Turn::Commands(plane.open.fill(address, self.chunk.as_flattened_mut())));
        }
        let turn = self.write(plane.open, address);
        if !plane.open.continues_after(self.done) {
            (self.done, self.run_end) = (0, end);
        }
        Some(turn)
    }

    #[inline]
    fn write(&mut self, template: Template<'_>, number: u16) -> Turn {
        match template.next_write(&mut self.done, number, self.chunk.as_flattened_mut()) {
            Step::Write(Select::Command, bytes) => Turn::Commands(bytes.len() as u8),
            Step::Write(Select::Data, bytes) => Turn::Data(bytes.len() as u8),
            _ => Turn::Data(0),
        }
    }

    #[inline(always)]
    pub(crate) fn step(&self, turn: Turn) -> Option<Step<'_>> {
        let (select, count) = match turn {
            Turn::Chips(chips) => return Some(Step::Signal(Signal::Chips(chips))),
            Turn::Commands(count) => (Select::Command, count),
            Turn::Data(count) => (Select::Data, count),
        };
        Some(Step::Write(select, self.chunk.as_flattened().get(..count.into())?))
    }

    /// The next bytes of the run.
    #[inline(always)] // Into the send loop, where the painter and the panel's spec are known.
    pub(crate) fn paint(&mut self, spec: &Spec<'_>, painter: &impl Paint) -> Option<Step<'_>> {
        let (column, count) = (self.column, self.advance());
        let bytes = self.chunk.as_flattened_mut().get_mut(..count)?;
        painter.paint(spec, column, self.line, bytes);
        Some(Step::Write(Select::Data, bytes))
    }

    /// The next bytes of the run, all set to `byte`, to be painted on and sent.
    #[inline(always)]
    pub(crate) fn next_bytes(&mut self, byte: u8) -> &mut [u8] {
        let count = self.advance();
        fill_parts(&mut self.chunk, byte);
        self.chunk.as_flattened_mut().get_mut(..count).unwrap_or_default()
    }

    /// As much of the chunk as the run has room for.
    #[inline(always)]
    pub(crate) fn painted(&mut self) -> Option<Step<'_>> {
        let count = self.advance();
        Some(Step::Write(Select::Data, self.chunk.as_flattened().get(..count)?))
    }

    #[inline(always)]
    fn advance(&mut self) -> usize {
        let count =
            usize::from(self.run_end).wrapping_sub(self.column.into()).min(PARTS * CHUNK_BYTES);
        self.column = self.column.wrapping_add(count as u16);
        count
    }

    /// `byte` up to the column `end`, or to the end of the run.
    #[inline(always)]
    pub(crate) fn repeat(&mut self, byte: u8, end: usize) -> Step<'_> {
        let (column, end) = (usize::from(self.column), end.min(self.run_end.into()));
        self.column = end as u16;
        Step::Repeat { byte, count: end.wrapping_sub(column) }
    }
}

impl Sweep {
    /// What [`painted`](Self::painted) sends.
    #[inline(always)]
    pub(crate) fn chunk(&mut self) -> &mut [u8; CHUNK_BYTES] {
        &mut self.chunk[0]
    }
}

/// What a chunk of two parts starts as. One value throughout would take a call of `memset`.
#[inline(always)]
pub(crate) fn unpainted_pair() -> [[u8; CHUNK_BYTES]; 2] {
    let mut pair = [[1; CHUNK_BYTES]; 2];
    if let Some(word) = pair[1].first_chunk_mut() {
        *word = [2; 4];
    }
    pair
}

/// Sets every byte of `parts` by a few stores.
#[inline(always)]
pub(crate) fn fill_parts(parts: &mut [[u8; CHUNK_BYTES]], byte: u8) {
    for part in parts {
        *part = [byte; CHUNK_BYTES];
        // No instruction, but it keeps the stores from being merged into a call of `memclr`.
        compiler_fence(Ordering::SeqCst);
    }
}

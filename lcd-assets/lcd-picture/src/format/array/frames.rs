//! The numbers of the chosen arrays, decoded one picture at a time.

use std::ops::Range;

use lcd_input::Diagnostic;

use super::clues::Origin;
use super::shape::{Measure, Shape};
use crate::format::{Decoded, Decoder, Fault};
use crate::pixels::{BLACK, Pixels, WHITE};
use crate::{Size, limits};

pub(super) struct Frames {
    shape: Shape,
    is_xbm: bool,
    doubts: Vec<Diagnostic>,
    numbers: Vec<u32>,
    /// Where each lies among the numbers, and its delay.
    frames: Vec<(Range<usize>, Option<u32>)>,
    next: usize,
    shown: Option<Pixels>,
}

impl Frames {
    pub fn new(shape: Shape, is_xbm: bool, doubts: Vec<Diagnostic>) -> Self {
        let (numbers, frames) = Default::default();
        Self { shape, is_xbm, doubts, numbers, frames, next: 0, shown: None }
    }

    /// Adds a frame, or as many as `numbers` are a run of.
    pub fn add(&mut self, numbers: &[u32], delay_ms: Option<u32>) -> Result<(), Fault> {
        let (start, count) = (self.numbers.len(), self.shape.count());
        self.numbers.extend_from_slice(numbers.get(self.shape.header()..).unwrap_or_default());
        let end = self.numbers.len();
        if end as u64 > limits::ANIMATION_PIXELS / 8 {
            let problem = format!("has frames of more than {} pixels", limits::ANIMATION_PIXELS);
            return Err(Fault::new(problem, "that is the limit for an animation; list fewer"));
        }
        if self.shape.measure == Measure::Multiple {
            let starts = (start..end).step_by(count).take(limits::FRAMES + 1);
            self.frames.extend(starts.map(|start| (start..end.min(start + count), delay_ms)));
        } else {
            self.frames.push((start..end.min(start + count), delay_ms));
        }
        Ok(())
    }
}

impl Decoder for Frames {
    fn size(&self) -> Size {
        self.shape.size
    }

    fn frame_count(&self) -> usize {
        self.frames.len()
    }

    fn takes_size_key(&self) -> bool {
        self.shape.clue.origin == Origin::SizeKey
    }

    fn doubts(&self) -> &[Diagnostic] {
        &self.doubts
    }

    fn next_frame(&mut self) -> Result<Decoded<'_>, Fault> {
        let (span, delay_ms) = self.frames.get(self.next).cloned().ok_or_else(Fault::cut)?;
        self.next += 1;
        let pixels = self.shape.layout.coding.decode(&self.numbers[span], self.shape.size);
        let on_white = || Pixels::opaque(pixels.laid_on(WHITE, Some(BLACK)).into_owned());
        let pixels = if self.is_xbm && pixels.is_stencil() { on_white() } else { pixels };
        Ok((self.shown.insert(pixels), delay_ms))
    }
}

//! A screen of dots, and sending what has changed on it.

use core::marker::PhantomData;

use super::layer::{Layer, Lent, Paint};
use super::state::take_over;
use super::turn::{bytes_of, paint_bytes};
use crate::encoding::{Area, Spec};
use crate::raster::Sweep;
use crate::sealed::Sealed;
use crate::showing::Showing;
use crate::step::Cue;
use crate::step::{Start, Steps};
use crate::traffic::Step;
use crate::{Draw, Invalid, Select};

/// 32 bytes are painted at once. More take more stack, and fewer more time.
const CHUNK_PARTS: usize = 2;

/// A screen of dots for the panel `M`. `MOVES` is whether anything on it can move.
pub struct Screen<'a, M, const MOVES: bool> {
    number: u16,
    layers: &'a [&'a Layer<dyn Paint + 'a>],
    entry: &'a [u8],
    panel: PhantomData<fn(M)>,
}

impl<'a, M, const MOVES: bool> Screen<'a, M, MOVES> {
    /// `number` tells it from the project's other screens, and `entry` is the program that takes
    /// any text off the glass.
    pub const fn new(
        number: u16,
        layers: &'a [&'a Layer<dyn Paint + 'a>],
        entry: &'a [u8],
    ) -> Self {
        Self { number, layers, entry, panel: PhantomData }
    }

    /// What brings the glass in step with `state`.
    #[inline(always)]
    pub fn changes<'s>(&'s self, state: &'s mut [u8]) -> impl Draw<M> + use<'a, 's, M, MOVES> {
        self.changes_with(state, ())
    }

    /// The same for a screen that has a list.
    #[inline(always)]
    pub fn changes_with<'s, L: Lent>(
        &'s self,
        state: &'s mut [u8],
        lent: L,
    ) -> impl Draw<M> + use<'a, 's, M, L, MOVES> {
        Changes { screen: self, state, lent, is_in_step: false, needs_entry: false }
    }
}

#[repr(C)] // With numbers first, a `Result` of it does not cut a pointer into pieces.
struct Changes<'a, 's, M, L, const MOVES: bool> {
    /// If not, the whole glass is painted, and the marks are only cleared.
    is_in_step: bool,
    needs_entry: bool,
    screen: &'s Screen<'a, M, MOVES>,
    state: &'s mut [u8],
    lent: L,
}

impl<M, L: Lent, const MOVES: bool> Sealed for Changes<'_, '_, M, L, MOVES> {}

impl<M, L: Lent, const MOVES: bool> Draw<M> for Changes<'_, '_, M, L, MOVES> {
    type Steps = Self;

    #[inline(always)]
    fn steps(self, _: &Spec<'_>) -> Result<Self, Invalid> {
        Ok(self)
    }
}

impl<M, L: Lent, const MOVES: bool> Start for Changes<'_, '_, M, L, MOVES> {
    type Room = Sweep<CHUNK_PARTS>;
    const IS_STATE: bool = true;

    #[inline(always)]
    fn claim(&mut self, showing: &mut Showing) {
        self.is_in_step = take_over(showing, self.screen.number, self.state);
        self.needs_entry = !self.is_in_step && !self.screen.entry.is_empty();
    }

    #[inline(always)]
    fn next_program(&mut self) -> Option<Cue<'_>> {
        core::mem::take(&mut self.needs_entry).then_some(Cue { program: self.screen.entry, at: 0 })
    }

    #[inline(always)]
    fn start<'s>(
        &'s mut self,
        _: &Spec<'_>,
        sweep: &'s mut Self::Room,
    ) -> Result<impl Steps, Invalid> {
        Ok(Painter { next: 0, meeting: self.screen.layers, changes: self, sweep })
    }
}

#[repr(C)] // As `Changes`.
struct Painter<'a, 's, 'p, M, L, const MOVES: bool> {
    /// The first layer that may still have a change.
    next: usize,
    /// The layers that may have dots in the area that is being painted.
    meeting: &'a [&'a Layer<dyn Paint + 'a>],
    changes: &'p mut Changes<'a, 's, M, L, MOVES>,
    sweep: &'p mut Sweep<CHUNK_PARTS>,
}

impl<M, L: Lent, const MOVES: bool> Painter<'_, '_, '_, M, L, MOVES> {
    /// Sets out on the next rectangle that has to be painted, if there is one.
    #[inline(never)]
    fn take_change(&mut self, spec: &Spec<'_>) -> Option<()> {
        let Changes { screen: Screen { layers, .. }, state, is_in_step, .. } = self.changes;
        while let Some(Layer { place, .. }) = layers.get(self.next) {
            let Some(change) = place.take_change::<MOVES>(state) else {
                self.next += 1 + place.hidden_children(state);
                continue;
            };
            if *is_in_step && let Some(bytes) = bytes_of::<MOVES>(spec, change) {
                let [before, after] = place.apart;
                self.meeting =
                    layers.get(before.into()..layers.len().wrapping_sub(after.into()))?;
                self.sweep.cover_between(bytes);
                return Some(());
            }
        }
        let was_in_step = core::mem::replace(is_in_step, true);
        let glass = Area::new(0, 0, spec.graphics.columns, spec.graphics.lines);
        (!was_in_step).then(|| self.sweep.cover(glass))
    }

    #[inline(always)]
    fn paint(&mut self, spec: &Spec<'_>) -> Step<'_> {
        let (meeting, Changes { state, lent, .. }) = (self.meeting, &*self.changes);
        let (column, line) = self.sweep.position();
        let bytes = self.sweep.next_bytes(0);
        paint_bytes(spec, column, line, bytes, state, |patch| {
            patch.compose::<_, MOVES>(meeting, lent)
        });
        Step::Write(Select::Data, bytes)
    }
}

impl<M, L: Lent, const MOVES: bool> Steps for Painter<'_, '_, '_, M, L, MOVES> {
    #[inline(always)]
    fn next(&mut self, spec: &Spec<'_>) -> Option<Step<'_>> {
        while !self.sweep.is_in_run() {
            match self.sweep.turn(&spec.graphics) {
                Some(turn) => return self.sweep.step(turn),
                None => self.take_change(spec)?,
            }
        }
        Some(self.paint(spec))
    }
}

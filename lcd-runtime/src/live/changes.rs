//! A screen of dots, and sending what has changed on it.

use core::marker::PhantomData;

use super::layer::{Layer, Lent, Paint, compose};
use super::state::take_over;
use super::turn::{area_of, paint_bytes};
use crate::encoding::{Area, Spec};
use crate::raster::Sweep;
use crate::sealed::Sealed;
use crate::showing::Showing;
use crate::step::Cue;
use crate::step::{Start, Steps};
use crate::traffic::Step;
use crate::{Draw, Invalid, Select};

/// The bytes that are painted at once. More take more stack, and fewer more time.
const CHUNK_BYTES: usize = 32;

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
    pub fn changes<'s>(self, state: &'s mut [u8]) -> impl Draw<M> + use<'a, 's, M, MOVES> {
        self.changes_with(state, ())
    }

    /// The same for a screen that has a list.
    #[inline(always)]
    pub fn changes_with<'s, L: Lent>(
        self,
        state: &'s mut [u8],
        lent: L,
    ) -> impl Draw<M> + use<'a, 's, M, L, MOVES> {
        Changes { screen: self, state, lent, is_in_step: true }
    }
}

struct Changes<'a, 's, M, L, const MOVES: bool> {
    screen: Screen<'a, M, MOVES>,
    state: &'s mut [u8],
    lent: L,
    is_in_step: bool,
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
    type Room = Sweep<CHUNK_BYTES>;

    #[inline(always)]
    fn claim(&mut self, showing: &mut Showing) {
        self.is_in_step = take_over(showing, self.screen.number, self.state);
    }

    #[inline(always)]
    fn next_program(&mut self) -> Option<Cue<'_>> {
        let program = core::mem::take(&mut self.screen.entry);
        (!self.is_in_step && !program.is_empty()).then_some(Cue { program, at: 0 })
    }

    #[inline(always)]
    fn start<'s>(
        &'s mut self,
        spec: &Spec<'_>,
        sweep: &'s mut Self::Room,
    ) -> Result<impl Steps, Invalid> {
        let layers = self.screen.layers;
        if !self.is_in_step {
            sweep.cover(Area::new(0, 0, spec.graphics.columns, spec.graphics.lines));
        }
        let (state, is_in_step) = (&mut *self.state, self.is_in_step);
        Ok(Painter::<_, MOVES> {
            sweep,
            state,
            lent: &self.lent,
            layers,
            meeting: layers,
            next: 0,
            is_in_step,
        })
    }
}

struct Painter<'a, 's, L, const MOVES: bool> {
    sweep: &'s mut Sweep<CHUNK_BYTES>,
    state: &'s mut [u8],
    lent: &'s L,
    layers: &'a [&'a Layer<dyn Paint + 'a>],
    /// The layers that may have dots in the area that is being painted.
    meeting: &'a [&'a Layer<dyn Paint + 'a>],
    /// The first layer that may still have a change.
    next: usize,
    /// If not, the whole glass is painted, and the marks are only cleared.
    is_in_step: bool,
}

impl<L: Lent, const MOVES: bool> Painter<'_, '_, L, MOVES> {
    /// Sets out on the next rectangle that is marked, if there is one.
    #[inline(always)]
    fn take_change(&mut self, spec: &Spec<'_>) -> Option<()> {
        loop {
            let place = &self.layers.get(self.next)?.place;
            match place.take_change::<MOVES>(self.state) {
                Some(change) if self.is_in_step => {
                    let [before, after] = place.apart.map(usize::from);
                    self.meeting =
                        self.layers.get(before..self.layers.len().wrapping_sub(after))?;
                    self.sweep.cover(area_of::<MOVES>(spec, change));
                    return Some(());
                }
                Some(_) => {}
                None => self.next += 1 + place.hidden_children(self.state),
            }
        }
    }
}

impl<L: Lent, const MOVES: bool> Steps for Painter<'_, '_, L, MOVES> {
    #[inline(always)]
    fn next(&mut self, spec: &Spec<'_>) -> Option<Step<'_>> {
        while !self.sweep.is_in_run() {
            match self.sweep.turn(&spec.graphics) {
                Some(turn) => return self.sweep.step(turn),
                None => self.take_change(spec)?,
            }
        }
        let (column, line) = self.sweep.position();
        let bytes = self.sweep.next_bytes(0);
        paint_bytes(spec, column, line, bytes, |patch| {
            compose::<_, MOVES>(self.meeting, self.state, self.lent, patch)
        });
        Some(Step::Write(Select::Data, bytes))
    }
}

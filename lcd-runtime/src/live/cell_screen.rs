//! A text-mode screen, and sending what has changed on it.

use core::marker::PhantomData;

use super::layer::{Layer, Lent, Paint, Patch};
use super::place::flag;
use super::state::take_over;
use crate::encoding::{Area, Spec};
use crate::raster::Sweep;
use crate::sealed::Sealed;
use crate::showing::Showing;
use crate::step::{Cue, Start, Steps};
use crate::traffic::Step;
use crate::{Draw, Invalid, Select};

/// A kind of layer that paints character codes.
pub trait CellPaint: Paint {
    /// Whether it shows anything but what its screen's program leaves there.
    fn is_set(&self, values: &[u8]) -> bool;

    /// Notes that none of its user glyphs is loaded.
    fn forget_glyphs(&self, _values: &mut [u8]) {}

    /// The next of the programs that load the user glyphs which these values need. `step` counts
    /// the calls from 0, and may be set back.
    fn upload(&self, _values: &mut [u8], _step: &mut usize) -> Option<&[u8]> {
        None
    }
}

/// A text-mode screen for the panel `M`, in one language.
pub struct CellScreen<'a, M> {
    number: u16,
    layers: &'a [&'a Layer<dyn CellPaint + 'a>],
    program: &'a [u8],
    blank: u8,
    panel: PhantomData<fn(M)>,
}

impl<'a, M> CellScreen<'a, M> {
    /// `number` tells it from the project's other screens, `program` shows it with its items
    /// empty, and `blank` is the code of a space.
    pub const fn new(
        number: u16,
        layers: &'a [&'a Layer<dyn CellPaint + 'a>],
        program: &'a [u8],
        blank: u8,
    ) -> Self {
        Self { number, layers, program, blank, panel: PhantomData }
    }

    /// What brings the glass in step with `state`.
    #[inline]
    pub fn changes<'s>(self, state: &'s mut [u8]) -> impl Draw<M> + use<'a, 's, M> {
        self.changes_with(state, ())
    }

    /// The same for a screen that has a list.
    #[inline]
    pub fn changes_with<'s, L: Lent>(
        self,
        state: &'s mut [u8],
        lent: L,
    ) -> impl Draw<M> + use<'a, 's, M, L> {
        Changes { screen: self, state, lent, next: 0, step: 0 }
    }
}

struct Changes<'a, 's, M, L> {
    screen: CellScreen<'a, M>,
    state: &'s mut [u8],
    lent: L,
    /// The first layer that may still have glyphs to load.
    next: usize,
    /// Of that layer's upload.
    step: usize,
}

impl<M, L: Lent> Sealed for Changes<'_, '_, M, L> {}

impl<M, L: Lent> Draw<M> for Changes<'_, '_, M, L> {
    type Steps = Self;

    #[inline]
    fn steps(self, _: &Spec<'_>) -> Result<Self, Invalid> {
        Ok(self)
    }
}

impl<M, L: Lent> Start for Changes<'_, '_, M, L> {
    type Room = Sweep;
    const IS_STATE: bool = true;

    fn claim(&mut self, showing: &mut Showing) {
        if take_over(showing, self.screen.number, self.state) {
            self.screen.program = &[];
            return;
        }
        for Layer { place, kind } in self.screen.layers {
            place.take_change::<false>(self.state);
            let (look, values) = place.read(self.state);
            let differs = look.has(flag::HIDDEN) || kind.is_set(values);
            if differs && let Ok((mut marks, values)) = place.write(self.state) {
                marks.all();
                kind.forget_glyphs(values);
            }
        }
    }

    fn next_program(&mut self) -> Option<Cue<'_>> {
        let mut program = core::mem::take(&mut self.screen.program);
        while program.is_empty() {
            let Layer { place, kind } = *self.screen.layers.get(self.next)?;
            let is_marked = place.is_marked(self.state);
            let values = place.write(self.state).ok().filter(|_| is_marked);
            match values.and_then(|(_, values)| kind.upload(values, &mut self.step)) {
                Some(upload) => (program, self.step) = (upload, self.step + 1),
                None => (self.next, self.step) = (self.next + 1, 0),
            }
        }
        Some(Cue { program, at: 0 })
    }

    fn start<'s>(&'s mut self, _: &Spec<'_>, sweep: &'s mut Sweep) -> Result<impl Steps, Invalid> {
        let CellScreen { layers, blank, .. } = self.screen;
        Ok(Painter { sweep, state: self.state, lent: &self.lent, layers, blank, next: 0 })
    }
}

struct Painter<'a, 's, L> {
    lent: &'s L,
    sweep: &'s mut Sweep,
    state: &'s mut [u8],
    layers: &'a [&'a Layer<dyn CellPaint + 'a>],
    blank: u8,
    /// The first layer that may still have a change.
    next: usize,
}

impl<L: Lent> Steps for Painter<'_, '_, L> {
    #[inline]
    fn next(&mut self, spec: &Spec<'_>) -> Option<Step<'_>> {
        while !self.sweep.is_in_run() {
            if let Some(turn) = self.sweep.turn(&spec.text) {
                return self.sweep.step(turn);
            }
            let change = self.layers.get(self.next)?.place.take_change::<false>(self.state);
            self.next += 1;
            if let Some([left, top, right, bottom]) = change {
                let in_word = i32::from(spec.text.word) - 1;
                let (left, right) = (left & !in_word, (right + in_word) & !in_word);
                self.sweep.cover(Area::new(
                    left as u16,
                    top as u16,
                    (right - left) as u16,
                    (bottom - top) as u16,
                ));
            }
        }
        let (column, row) = self.sweep.position();
        let columns = self.sweep.next_bytes(self.blank);
        Patch { columns, left: column.into(), top: row.into(), height: 1, state: self.state }
            .compose::<_, false>(self.layers, self.lent);
        Some(Step::Write(Select::Data, columns))
    }
}

//! A row of a screen's table, and how the rows paint one after another.

use super::place::{Place, flag};
use super::state::language;
use super::window::Window;

/// A kind of layer. Firmware links only the kinds that its tables hold.
pub trait Paint: Sync {
    /// Sets the bits of its ink in `window`. `values` start with its own.
    fn paint(&self, window: &mut Window<'_>, values: &[u8]);
}

/// What the program lends to a screen while it is painted. `()` is nothing.
pub trait Lent {
    /// Adds to what the layer at `place` has painted.
    #[inline(always)]
    fn paint(&self, _place: &Place, _window: &mut Window<'_>, _values: &[u8]) {}
}

impl Lent for () {}

/// One item of a screen, or some static ones together.
#[derive(Debug)]
pub struct Layer<K: ?Sized> {
    /// What all kinds have. It shows, inverts and moves the layer.
    pub place: Place,
    pub(super) kind: K,
}

impl<K> Layer<K> {
    /// A layer of the kind `K`.
    pub const fn new(place: Place, kind: K) -> Self {
        Self { place, kind }
    }
}

/// The part of the glass that is to be painted, in view coordinates.
pub(super) struct Patch<'a> {
    /// They hold the background.
    pub columns: &'a mut [u8],
    pub left: i32,
    pub top: i32,
    /// Up to 8.
    pub height: i32,
    pub state: &'a [u8],
}

/// What one layer is given to paint with.
struct Visit<'a> {
    window: Window<'a>,
    values: &'a [u8],
}

impl Patch<'_> {
    /// Lets each of `layers` that lies in it paint.
    #[inline(always)]
    pub fn compose<K: Paint + ?Sized, const MOVES: bool>(
        &mut self,
        layers: &[&Layer<K>],
        lent: &impl Lent,
    ) {
        let mut next = 0;
        while let Some(layer) = layers.get(next) {
            if let Some(Visit { window, values }) = &mut self.visit::<MOVES>(&layer.place) {
                layer.kind.paint(window, values);
                lent.paint(&layer.place, window, values);
                if window.is_inverted {
                    window.flip(0);
                }
            }
            next += 1 + layer.place.hidden_children(self.state);
        }
    }

    /// `None` if the layer at `place` is hidden or lies elsewhere.
    #[inline(never)] // So that its many variables are off the stack while the layer paints.
    fn visit<const MOVES: bool>(&mut self, place: &Place) -> Option<Visit<'_>> {
        let [left, top, right, bottom] = place.frame_in::<MOVES>(self.state);
        let (first, end) =
            ((left - self.left).max(0), (right - self.left).min(self.columns.len() as i32));
        if first >= end {
            return None;
        }
        let (first_row, end_row) = ((top - self.top).max(0), (bottom - self.top).min(self.height));
        if first_row >= end_row {
            return None;
        }
        let (look, values) = place.read(self.state);
        if look.has(flag::HIDDEN) {
            return None;
        }
        let mut window = Window {
            columns: self.columns.get_mut(first as usize..end as usize)?,
            left: self.left + first - left,
            top: self.top - top,
            rows: ((1 << end_row) - (1 << first_row)) as u8,
            language: language(self.state),
            is_inverted: look.has(flag::INVERTED),
        };
        if window.is_inverted {
            window.flip(if look.has(flag::GROUND) { window.rows } else { 0 });
        }
        Some(Visit { window, values })
    }
}

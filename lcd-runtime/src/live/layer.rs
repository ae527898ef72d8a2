//! A row of a screen's table, and how the rows paint one after another.

use super::place::{Place, flag};
use super::state::language;
use super::window::{Window, bits_from};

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
}

/// Lets each of `layers` that lies in `patch` paint it.
#[inline(always)]
pub(super) fn compose<K: Paint + ?Sized, const MOVES: bool>(
    layers: &[&Layer<K>],
    state: &[u8],
    lent: &impl Lent,
    patch: Patch<'_>,
) {
    let Patch { columns, left: x, top: y, height } = patch;
    let mut rest = layers;
    while let [Layer { place, kind }, later @ ..] = rest {
        rest = later;
        let [left, top, right, bottom] = place.frame_in::<MOVES>(state);
        if bottom <= y || top >= y + height || right <= x || left >= x + columns.len() as i32 {
            continue;
        }
        let (look, values) = place.read(state);
        if look.has(flag::HIDDEN) {
            rest = rest.get(place.children.into()..).unwrap_or_default();
            continue;
        }
        let (first, end) = ((left - x).max(0), (right - x).min(columns.len() as i32));
        let mut window = Window {
            columns: columns.get_mut(first as usize..end as usize).unwrap_or_default(),
            left: x + first - left,
            top: y - top,
            rows: bits_from(top - y) & !bits_from(height.min(bottom - y)),
            language: language(state),
            is_inverted: look.has(flag::INVERTED),
        };
        if window.is_inverted {
            window.flip(if look.has(flag::GROUND) { window.rows } else { 0 });
        }
        kind.paint(&mut window, values);
        lent.paint(place, &mut window, values);
        if window.is_inverted {
            window.flip(0);
        }
    }
}

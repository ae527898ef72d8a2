//! Screens as dots.
//!
//! Each item is drawn in its frame ([`drawing`]); a screen's [`lines`] get frames from a grid first.
//! The drawings become the [`layers`] of the screen's state. They also become constants ([`screen`]):
//! a picture of the static ones, and an asset for each changing one that [`claim`]s bytes of its own.

mod bar;
mod button;
mod canvas;
mod choice;
mod claim;
mod clash;
mod dial;
mod drawing;
mod field;
mod instrument;
mod layers;
mod lines;
mod materials;
mod overlap;
mod position;
mod region;
mod repertoire;
mod row_order;
mod rows;
mod screen;
mod shape;
mod shaped_ink;
mod strips;
mod text;

pub(super) use self::drawing::Drawing;
pub(super) use self::layers::{Library, stack_tables};
pub(super) use self::lines::lower_lines;
pub(super) use self::materials::{Materials, Placing};
pub(super) use self::screen::lower_items;

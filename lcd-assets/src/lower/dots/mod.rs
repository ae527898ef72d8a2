//! Screens as dots.
//!
//! Each item is drawn in its frame ([`screen`]). Static ones become the screen's picture, and a
//! changing one [`claim`]s bytes of its own. A screen's [`lines`] get frames from a grid first.

mod bar;
mod canvas;
mod choice;
mod claim;
mod clash;
mod field;
mod lines;
mod materials;
mod overlap;
mod position;
mod region;
mod screen;
mod shape;
mod strips;
mod text;

pub(super) use self::lines::lower_lines;
pub(super) use self::materials::Materials;
pub(super) use self::screen::lower_items;

//! What the generated state of a screen is made of.
//!
//! A screen is a table of layers in flash, and its state is a few bytes of values. A setter marks
//! the dots that it affects. Sending the state's changes paints what is marked, a few bytes at a
//! time, by letting each layer there paint in turn.

mod art;
mod bar;
mod canvas;
mod cell_screen;
mod cells;
mod changes;
mod chart;
mod entries;
mod face;
mod field;
mod layer;
mod needle;
mod place;
mod rows;
mod state;
mod text;
mod turn;
mod variants;
mod window;

pub use canvas::Canvas;
pub use rows::{Key, ListEvent};

/// This module's part of `format`.
pub(crate) mod format {
    pub use super::art::{Art, Blank, Negative, Solid, op};
    pub use super::bar::Bar;
    pub use super::canvas::Sketchpad;
    pub use super::cell_screen::{CellPaint, CellScreen};
    pub use super::cells::{CellBackground, CellBar, CellChoice, CellField, CellNumber};
    pub use super::changes::Screen;
    pub use super::chart::{Chart, History, Sweeping, style};
    pub use super::face::Face;
    pub use super::field::Field;
    pub use super::layer::{Layer, Lent, Paint};
    pub use super::needle::Needle;
    pub use super::place::{Place, flag};
    pub use super::rows::{
        CellList, CellMenu, DotList, DotMenu, Lending, List, ListControls, Menu, MenuControls,
        NUMERALS, PaintedBy, Report, TwoWayList, TwoWayMenu, row,
    };
    pub use super::state::{invalidate, language, translate};
    pub use super::text::{Text, layout, overflow};
    pub use super::variants::{Labels, Pictures, variant};
    pub use super::window::Window;
}

//! Menus, lists and buttons, from the manifest through the real runtime to a model.

pub mod buttons;
pub mod cells;
pub mod dots;
mod draft;
mod mistakes;
mod player;
mod reference;
mod steps;

/// The events that a run has to have seen, so that it cannot pass by doing nothing.
const MENU_EVENTS: [&str; 7] =
    ["action", "closed", "language", "number", "question", "select", "toggle"];

//! Menus and lists: rows with a cursor, of which a few lines are seen at a time.

mod amount;
mod cell_list;
mod cell_menu;
mod controls;
mod dot_lines;
mod dot_list;
mod dot_menu;
mod lines;
mod list;
mod menu;
mod texts;
mod two_way;

pub use self::cell_list::CellList;
pub use self::cell_menu::CellMenu;
pub use self::controls::{MenuControls, Report};
pub use self::dot_list::DotList;
pub use self::dot_menu::{DotMenu, PaintedBy};
pub use self::list::{Lending, List, ListControls, ListEvent};
pub use self::menu::{Menu, row};
pub use self::texts::NUMERALS;
pub use self::two_way::{TwoWayList, TwoWayMenu};

/// What a menu or a list is worked with.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Key {
    /// Moves the cursor down, or adds a step to the value that is being edited.
    Next,
    /// The opposite.
    Previous,
    /// Flips a toggle, starts or accepts an edit, opens a submenu, or runs an action.
    Enter,
    /// Drops an edit, or closes a question, a submenu or the menu itself.
    Back,
}

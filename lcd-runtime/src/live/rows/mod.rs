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
///
/// ```
/// # lcd_macros::include_lcd!("../docs/assets/menus.toml");
/// # fn main() -> Result<(), Box<dyn std::error::Error>> {
/// # let mut display = lcd_runtime::Display::new(lcd_sim::Simulator::new(Panel), Panel);
/// # display.send(INIT)?;
/// use lcd_runtime::live::Key;
/// use lcd_screens::SettingsEvent;
///
/// // The second row of the menu `settings` is the toggle `beep`, which starts on.
/// let mut setup = lcd_screens::Setup::new();
/// assert_eq!(setup.press_settings(Key::Next), None);
/// assert_eq!(setup.press_settings(Key::Enter), Some(SettingsEvent::Beep(false)));
/// display.send(setup.changes())?;
/// # Ok(()) }
/// ```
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

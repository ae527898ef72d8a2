//! What a menu needs in dots and cells alike: one table of its rows, and the check that they fit.

mod fit;
mod table;

pub(super) use self::fit::Ruler;
pub(super) use self::table::FlatMenu;

//! TOML in which every key and value remembers where it was typed.

mod common_mistakes;
mod convert;
mod document;
mod size;
mod table;

pub use self::convert::FromValue;
pub use self::document::{Value, ValueKind};
pub use self::table::Table;

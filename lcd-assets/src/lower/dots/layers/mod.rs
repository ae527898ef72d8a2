//! From a screen's drawings to the layers of its state.
//!
//! Static items are merged into as few [`plane`]s as their order allows. An item with a name gets a
//! layer of its own ([`item`]). Fields and labels take their glyphs from the project's [`library`].

mod art;
mod item;
mod library;
mod plane;
mod rows;
mod stack;
mod variants;

pub(in crate::lower) use self::library::Library;
pub(in crate::lower) use self::stack::stack_tables;

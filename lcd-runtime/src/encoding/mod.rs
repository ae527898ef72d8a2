//! How the compiler spells programs, RAM maps and character sets. [`crate::format`] exports it.

#![allow(missing_docs)]

mod char_map;
pub mod opcode;
mod spec;
mod template;

pub use char_map::CharMap;
pub use spec::{Area, Layout, Plane, Rect, Rotation, Spec, Tile};
pub(crate) use template::CHUNK_BYTES;
pub use template::Template;

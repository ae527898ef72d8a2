//! What the compiler produces, as enums and structs with named fields. It knows no output language.

mod asset;
mod data;
mod encoding;
mod project;
pub mod state;

pub use self::asset::{Asset, Cgram, Constant, ConstantValue, Origin, Phrase, Sketch};
pub use self::data::*;
pub use self::encoding::Encoded;
pub use self::project::Project;

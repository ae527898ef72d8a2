//! The only code that writes source. A back end reads the `ir`, and knows nothing of how an asset
//! was made.

pub mod array;
pub mod bin;
mod braille;
pub mod rust;

pub use self::braille::braille;

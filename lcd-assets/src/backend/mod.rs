//! The only code that writes source. A back end reads the `ir`, and knows nothing of how an asset
//! was made.

pub mod array;
pub mod bin;
mod braille;
#[cfg(feature = "c-source")]
pub mod c;
mod comment;
pub mod rust;

pub use self::braille::braille;

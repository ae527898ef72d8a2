//! Plays assets through the real runtime on the host, for previews, traces and costs.

mod glyphs;
mod play;
mod recorder;
mod refusal;
mod steps;

pub use self::glyphs::decode_glyph;
pub(crate) use self::play::{plain_number, play};
pub use self::recorder::Shot;
pub use self::steps::{find, play_asset, play_steps};

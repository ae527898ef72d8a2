//! What graphic displays draw at run time: fields, bars, free text, and a framebuffer.

mod bar;
#[cfg(feature = "embedded-graphics")]
mod drawable;
mod field;
mod font;
#[cfg(feature = "embedded-graphics")]
mod framebuffer;
mod ground;
mod packed;
mod strip;
mod window;

pub use bar::Bar;
#[cfg(feature = "embedded-graphics")]
pub use drawable::FontStyle;
pub use field::Field;
pub use font::{Font, Text};
#[cfg(feature = "embedded-graphics")]
pub use framebuffer::Framebuffer;

/// This module's part of [`crate::format`].
pub(crate) mod format {
    pub use super::bar::{BarDirection, bar};
    pub use super::field::field;
    pub use super::font::font;
    pub use super::packed::{PackedGlyph, PackedGlyphs};
    pub use super::strip::{Course, STRIP_BIAS};
    use crate::encoding::Spec;

    /// The bytes of the layer of dots, and one bit for each that says whether it has changed.
    pub const fn framebuffer_bytes(spec: &Spec<'_>) -> usize {
        let bytes = spec.graphics.columns as usize * spec.graphics.lines as usize;
        bytes + bytes.div_ceil(8)
    }
}

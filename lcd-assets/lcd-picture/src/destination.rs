//! What a picture is converted for.

use crate::packing::Packing;

/// How a controller holds dots. Bytes that state nothing else are taken to be a copy of this.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Memory {
    /// Which dots make a byte.
    pub packing: Packing,
    /// How far a picture is turned clockwise before it is packed.
    pub quarter_turns: u8,
    /// The whole glass as the user sees it, or one user glyph.
    pub size: Option<(usize, usize)>,
}

impl Memory {
    /// Where there is no controller to go by.
    pub const PLAIN: Self = Self { packing: Packing::ROWS_LSB, quarter_turns: 0, size: None };
}

/// The pixels of a picture that become driven dots.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Driven {
    /// As on paper.
    Dark,
    /// As on a panel whose dots shine.
    Light,
}

/// The dots that a picture is to be shown on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Destination {
    /// The room that there is, in dots. `fit` fills it, and a larger picture is an error.
    pub size: Option<(usize, usize)>,
    /// Which pixels are driven, unless the picture is inverted.
    pub driven_pixels: Driven,
    /// From one dot to the next, across and down as the user sees them, in any one unit.
    pub pitch: (u32, u32),
    /// What `layout = "native"` stands for.
    pub memory: Memory,
}

impl Destination {
    /// Endless, with square dots that are driven where the picture is dark.
    pub const PAPER: Self =
        Self { size: None, driven_pixels: Driven::Dark, pitch: (1, 1), memory: Memory::PLAIN };

    /// With room for so many dots.
    pub fn with_room(self, width: usize, height: usize) -> Self {
        Self { size: Some((width, height)), ..self }
    }
}

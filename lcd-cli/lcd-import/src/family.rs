//! The little that the reader has to know of the display.

/// Controllers that look alike from the wires.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Family {
    Hd44780,
    St7920,
    /// Several chips, each with a chip select.
    Ks0108,
    /// The select line is high for a command.
    CommandHigh,
    /// The select line is low for a command, and I2C has control bytes.
    Paged,
}

impl Family {
    pub fn of(controller: &str) -> Self {
        match controller {
            "hd44780" => Self::Hd44780,
            "st7920" => Self::St7920,
            "ks0108" => Self::Ks0108,
            "t6963c" | "sed1335" | "lc7981" => Self::CommandHigh,
            _ => Self::Paged,
        }
    }

    /// Whether it has the HD44780's instructions: characters as data, a slow clear, a 4-bit mode.
    pub fn is_like_hd44780(self) -> bool {
        matches!(self, Self::Hd44780 | Self::St7920)
    }
}

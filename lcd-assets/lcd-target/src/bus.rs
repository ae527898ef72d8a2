//! The buses that a module can have.

/// A way of wiring a module to the microcontroller.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]

pub enum BusKind {
    /// Eight data lines, /WR and /RD.
    Parallel8080,
    /// Eight data lines, E and R/W.
    Parallel6800,
    /// Four data lines, E and R/W.
    FourBit,
    /// The 4-bit bus behind a PCF8574 I2C expander.
    Backpack,
    /// SPI with a select line.
    Spi,
    /// I2C with a control byte in place of the select line.
    I2c,
    /// The ST7920's three wires, with a start byte in place of the select line.
    Serial,
}

impl BusKind {
    /// Every kind.
    pub const ALL: &[Self] = &[
        Self::Parallel8080,
        Self::Parallel6800,
        Self::FourBit,
        Self::Backpack,
        Self::Spi,
        Self::I2c,
        Self::Serial,
    ];

    /// The value of the `bus` key that means this kind.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Parallel8080 => "8080",
            Self::Parallel6800 => "6800",
            Self::FourBit => "4-bit",
            Self::Backpack => "backpack",
            Self::Spi => "spi",
            Self::I2c => "i2c",
            Self::Serial => "serial",
        }
    }

    /// Whether the controller receives nibbles, and so needs another init.
    pub const fn is_four_bit(self) -> bool {
        matches!(self, Self::FourBit | Self::Backpack)
    }

    /// Whether the status can be read on this bus, if it is wired for that.
    pub const fn can_read(self) -> bool {
        matches!(self, Self::Parallel8080 | Self::Parallel6800 | Self::FourBit)
    }
}

//! How the chips on I2C backpacks differ.

/// The chip on a backpack. The defaults are those of a chip that has no registers.
pub trait ExpanderChip {
    /// What opens a transaction that sets the pins.
    const OUTPUT_REGISTER: Option<u8> = None;

    /// The registers and values that have to be written before the pins can be set.
    fn missing_settings(&self) -> &'static [[u8; 2]] {
        &[]
    }

    /// Called when those have been written.
    fn settings_sent(&mut self) {}

    /// Called when the chip may have lost its power.
    fn forget_settings(&mut self) {}
}

/// The usual chip: each byte sets its pins.
#[derive(Debug)]
pub struct Pcf8574;

impl ExpanderChip for Pcf8574 {}

/// The chip of a bus from [`Backpack::new_mcp23008`](super::Backpack::new_mcp23008).
#[derive(Debug)]
pub struct Mcp23008 {
    is_set_up: bool,
}

impl Mcp23008 {
    const IODIR: u8 = 0x00;
    const IOCON: u8 = 0x05;
    const GPIO: u8 = 0x09;
    const ALL_OUTPUTS: u8 = 0x00;
    /// Stops the register pointer advancing, so that one transaction sets the pins many times.
    const SEQOP: u8 = 0x20;

    pub(super) const fn new() -> Self {
        Self { is_set_up: false }
    }
}

impl ExpanderChip for Mcp23008 {
    const OUTPUT_REGISTER: Option<u8> = Some(Self::GPIO);

    fn missing_settings(&self) -> &'static [[u8; 2]] {
        if self.is_set_up {
            return &[];
        }
        &[[Self::IOCON, Self::SEQOP], [Self::IODIR, Self::ALL_OUTPUTS]]
    }

    fn settings_sent(&mut self) {
        self.is_set_up = true;
    }

    fn forget_settings(&mut self) {
        self.is_set_up = false;
    }
}

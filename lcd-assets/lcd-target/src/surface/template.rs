//! Writes with a number spread over them, such as an address.

use lcd_sim::Transfer;

/// Builds a [`lcd_runtime::format::Template`]: writes with a number spread over them.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Template(Vec<u8>);

/// The bits `(number >> shift) & mask` of a template's number.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Bits {
    pub shift: u8,
    pub mask: u8,
}

impl Bits {
    pub const NONE: Self = Self { shift: 0, mask: 0 };
    pub const LOW_BYTE: Self = Self { shift: 0, mask: 0xFF };
    pub const HIGH_BYTE: Self = Self { shift: 8, mask: 0xFF };
}

impl Template {
    /// The commands and data of `transfers`, with no number in them.
    pub fn of(transfers: &[Transfer]) -> Self {
        transfers.iter().fold(Self::default(), |template, transfer| match *transfer {
            Transfer::Command(byte) => template.command(byte, Bits::NONE),
            Transfer::Data(byte) => template.data(byte, Bits::NONE),
            _ => template,
        })
    }

    /// Adds the command byte `base | bits`.
    pub(crate) fn command(mut self, base: u8, bits: Bits) -> Self {
        self.0.extend([0, base, bits.shift, bits.mask]);
        self
    }

    /// Adds the data byte `base | bits`.
    pub(crate) fn data(mut self, base: u8, bits: Bits) -> Self {
        self.0.extend([1, base, bits.shift, bits.mask]);
        self
    }

    /// Adds the writes of `next`.
    pub(crate) fn then(mut self, next: &Self) -> Self {
        self.0.extend(&next.0);
        self
    }

    /// In the runtime's format.
    pub fn bytes(&self) -> &[u8] {
        &self.0
    }

    /// What the runtime sends for `number`.
    pub fn transfers(&self, number: u16) -> impl Iterator<Item = Transfer> {
        self.0.as_chunks().0.iter().map(move |&[select, base, shift, mask]| {
            let byte = base | (number >> shift) as u8 & mask;
            if select == 0 { Transfer::Command(byte) } else { Transfer::Data(byte) }
        })
    }
}

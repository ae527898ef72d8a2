//! Commands that firmware sends after the init.

use std::ops::RangeInclusive;

use lcd_sim::Transfer;

use crate::surface::Template;

/// A command that is derived from the module, such as sleep or contrast.
#[derive(Clone, Debug)]
pub struct Control {
    /// In snake case; the constant is this in upper case.
    pub name: &'static str,
    /// A sentence for the constant's documentation.
    pub summary: String,
    /// What it sends.
    pub action: Action,
}

/// What a [`Control`] sends.
#[derive(Clone, Debug)]
pub enum Action {
    /// Always the same.
    Fixed(Vec<Transfer>),
    /// Addresses `chips` unless that is 0, then gives `base + value * step` to the template.
    Setting {
        /// The values that it takes.
        range: RangeInclusive<u16>,
        /// The number for the value 0.
        base: u16,
        /// What each further value adds.
        step: u16,
        /// A mask of chips.
        chips: u8,
        /// The writes.
        template: Template,
    },
}

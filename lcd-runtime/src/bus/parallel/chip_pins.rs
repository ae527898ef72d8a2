//! The pins that tell a module's chips apart.

use crate::bus::ChipLines;

/// A module has enables or chip selects and never both, so they share their room in a bus.
#[derive(Debug)]
pub(super) enum ChipPins<O> {
    OneEnable,
    /// E2. The first enable is the bus's strobe.
    TwoEnables(O),
    NoSelect,
    OneSelect([O; 1]),
    TwoSelects([O; 2]),
    ThreeSelects([O; 3]),
}

impl<O> ChipPins<O> {
    /// With no pin wired yet.
    pub fn new(lines: ChipLines) -> Self {
        match lines {
            ChipLines::Enables => Self::OneEnable,
            ChipLines::Selects(_) => Self::NoSelect,
        }
    }

    fn has_enables(&self) -> bool {
        matches!(self, Self::OneEnable | Self::TwoEnables(_))
    }

    /// A module with chip selects has no use for it.
    pub fn wire_second_enable(&mut self, pin: O) {
        if self.has_enables() {
            *self = Self::TwoEnables(pin);
        }
    }

    /// Takes up to three. A module with enables has no use for them.
    pub fn wire_selects(&mut self, mut pins: impl Iterator<Item = O>) {
        if !self.has_enables() {
            *self = match (pins.next(), pins.next(), pins.next()) {
                (Some(left), Some(middle), Some(right)) => {
                    Self::ThreeSelects([left, middle, right])
                }
                (Some(left), Some(right), None) => Self::TwoSelects([left, right]),
                (Some(only), None, _) => Self::OneSelect([only]),
                (None, ..) => Self::NoSelect,
            };
        }
    }

    pub fn second_enable(&mut self) -> Option<&mut O> {
        match self {
            Self::TwoEnables(pin) => Some(pin),
            _ => None,
        }
    }

    /// Leftmost chip first.
    pub fn selects(&mut self) -> &mut [O] {
        match self {
            Self::OneSelect(pins) => pins,
            Self::TwoSelects(pins) => pins,
            Self::ThreeSelects(pins) => pins,
            _ => &mut [],
        }
    }

    /// The mask of the chips that can be addressed.
    pub fn wired_chips(&self) -> u8 {
        match self {
            Self::NoSelect => 0,
            Self::OneEnable | Self::OneSelect(_) => 0b001,
            Self::TwoEnables(_) | Self::TwoSelects(_) => 0b011,
            Self::ThreeSelects(_) => 0b111,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::bus::Level;

    #[test]
    fn pins_that_the_module_lacks_do_not_displace_those_that_it_has() {
        let mut enables = ChipPins::new(ChipLines::Enables);
        enables.wire_second_enable('e');
        enables.wire_selects("abc".chars());
        assert_eq!((enables.wired_chips(), enables.second_enable()), (0b11, Some(&mut 'e')));

        let mut selects = ChipPins::new(ChipLines::Selects(Level::Low));
        selects.wire_selects("abc".chars());
        selects.wire_second_enable('e');
        assert_eq!((selects.wired_chips(), &*selects.selects()), (0b111, &['a', 'b', 'c'][..]));
    }
}

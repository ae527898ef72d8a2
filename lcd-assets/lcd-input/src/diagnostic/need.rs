//! A number in a remedy that has to suit several mistakes at once.

use crate::source::Place;

/// A number that a help offers for a key.
///
/// Each translation of a text, and each option of a choice, may ask another `width` of the same
/// item. A remedy for only one of them would leave the error, so all offer the largest change.
#[derive(Clone, Debug, PartialEq)]
pub struct Need {
    key: Place,
    part: &'static str,
    present: i32,
    pub(super) needed: i32,
}

impl Need {
    /// The value at `key` has to be `needed` or more. `part` tells the numbers of one key apart.
    pub fn at_least(key: &Place, part: &'static str, needed: i32) -> Self {
        Self::moved(key, part, 0, needed)
    }

    /// It has to go from `present` as far as `needed`, or further.
    pub fn moved(key: &Place, part: &'static str, present: i32, needed: i32) -> Self {
        Self { key: key.clone(), part, present, needed }
    }

    /// Goes as far as any of `others` asks of the same number.
    pub(super) fn meet(&mut self, others: &[Self]) {
        let alike = others.iter().filter(|other| other.key == self.key && other.part == self.part);
        let furthest = alike.max_by_key(|other| other.needed.abs_diff(other.present));
        self.needed = furthest.map_or(self.needed, |other| other.needed);
    }
}

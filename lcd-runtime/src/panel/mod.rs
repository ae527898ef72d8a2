//! A display module as constant data, which buses and displays both read.

mod interface;

pub use interface::{AutoModes, ChipLines, Interface, Level, SlowData, Status, Timing};

use crate::encoding::Spec;

/// One display module. Generated code implements this for a unit struct called `Panel`, and
/// nothing else should.
///
/// Assets carry their panel's type, so they cannot be sent to a display of another module.
pub trait Panel: Copy {
    /// Identifies the module and its RAM map, for assets that a one-off macro makes.
    #[doc(hidden)]
    const FINGERPRINT: u32;

    /// Where dots and characters lie in the controller's RAM.
    #[doc(hidden)]
    fn spec(&self) -> &Spec<'_>;

    /// The timing and handshake that a bus has to keep.
    fn interface(&self) -> &Interface;

    /// The module's hardware as `lcd-sim` reads it.
    #[doc(hidden)]
    fn model(&self) -> &str;
}

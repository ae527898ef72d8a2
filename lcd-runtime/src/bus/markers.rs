//! One trait for each kind of bus. The generated `Panel` implements those that its module has.

use super::Interface;
use crate::Panel;
use crate::encoding::{Layout, Plane, Rotation, Spec};

macro_rules! markers {
    ($($(#[$doc:meta])+ $name:ident, $message:tt, $note:tt;)+) => {$(
        $(#[$doc])+
        ///
        /// Only generated code implements it.
        #[diagnostic::on_unimplemented(
            message = $message,
            label = "not compiled for this bus",
            note = $note,
            note = "`lcd modules NAME` lists the buses that a module has"
        )]
        pub trait $name {}

        #[diagnostic::do_not_recommend]
        impl $name for AnyPanel<'_> {}
    )+};
}

markers! {
    /// A panel with an 8-bit 8080 bus: /WR and /RD.
    Has8080,
    "the module of `{Self}` has no 8080 bus",
    "if it has one, set `bus = \"8080\"` in the manifest's `[module]` table";

    /// A panel with an 8-bit 6800 bus: E and R/W.
    Has6800,
    "the module of `{Self}` is not set up for an 8-bit 6800 bus",
    "if it has one, set `bus = \"6800\"` in the manifest's `[module]` table: the init depends on the width of the bus";

    /// A panel set up for a 6800 bus on DB4-DB7.
    Has4Bit,
    "the module of `{Self}` is not set up for a 4-bit bus",
    "if it has one, set `bus = \"4-bit\"` in the manifest's `[module]` table: the init depends on the width of the bus";

    /// A panel set up for an I2C backpack.
    HasBackpack,
    "the module of `{Self}` is not set up for an I2C backpack",
    "if it takes one, set `bus = \"backpack\"` in the manifest's `[module]` table: the init depends on the width of the bus";

    /// A panel with SPI and a select line.
    HasSpi,
    "the module of `{Self}` has no 4-wire SPI bus",
    "if it has one, set `bus = \"spi\"` in the manifest's `[module]` table";

    /// A panel whose controller speaks I2C itself.
    HasI2c,
    "the module of `{Self}` has no I2C bus of its own",
    "if it has one, set `bus = \"i2c\"` in the manifest's `[module]` table; a character module with an I2C board on its back needs `Backpack` and `bus = \"backpack\"`";

    /// A panel with the ST7920's serial bus, which has no select line.
    HasSerial,
    "the module of `{Self}` is not set up for a 3-wire serial bus",
    "if it has one, set `bus = \"serial\"` in the manifest's `[module]` table";

    /// A panel with an 8-bit parallel bus, which a memory controller can drive.
    HasMemoryMapped,
    "the module of `{Self}` is not set up for an 8-bit parallel bus",
    "if it has one, set `bus = \"8080\"` or `bus = \"6800\"` in the manifest's `[module]` table";

    /// A panel on a bus that `display-interface` implementations cover: 8080, SPI or I2C.
    HasDisplayInterface,
    "the module of `{Self}` has no bus that `display-interface` covers",
    "if it has one, set `bus` to \"8080\", \"spi\" or \"i2c\" in the manifest's `[module]` table";
}

/// A panel that claims every bus and draws nothing: for a host tool to make a bus from an
/// [`Interface`] that is only known at run time.
#[doc(hidden)]
#[derive(Clone, Copy, Debug)]
pub struct AnyPanel<'a>(pub &'a Interface);

impl Panel for AnyPanel<'_> {
    const FINGERPRINT: u32 = 0;

    fn spec(&self) -> &Spec<'_> {
        &const { Spec::new([0, 0], Layout::Pages, Rotation::None, Plane::ABSENT, Plane::ABSENT) }
    }

    fn interface(&self) -> &Interface {
        self.0
    }

    fn model(&self) -> &str {
        ""
    }
}

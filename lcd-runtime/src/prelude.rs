//! What most firmware needs, under no name that generated source defines.
//!
//! Generated source has a type `Panel`, and this crate a trait of that name, so glob imports of
//! both clash. This brings the trait's methods without its name.
//!
//! ```
//! mod lcd {
//!     // Stands for the generated source.
//!     pub struct Panel;
//! }
//! use lcd::*;
//! use lcd_runtime::prelude::*;
//!
//! let (_panel, _tenths) = (Panel, Fixed::new(235, 1));
//! ```

#[cfg(feature = "embedded-graphics")]
pub use crate::Framebuffer;
#[cfg(feature = "async")]
pub use crate::{AsyncBus, AsyncDisplay};
pub use crate::{Bus, Console, Display, Draw, Error, Fixed, Invalid, Panel as _};

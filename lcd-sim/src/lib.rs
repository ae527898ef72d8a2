//! Models of monochrome LCD controllers: bus writes go in; dots, text and rule violations come out.
//!
//! A [`Simulator`] is a [`Bus`](lcd_runtime::Bus), so firmware can draw on it in a host test. Its
//! RAM starts as noise, and it knows which bytes were never written. The models follow the
//! controllers' documents and have not been compared with real glass.
//!
//! ```
//! use lcd_sim::{Simulator, Trace};
//!
//! let mut panel = Simulator::from_hardware(&"st7565 128x64".parse()?)?;
//! panel.play(&Trace::parse("R\nW 1000\nC A2 24 81 20 2F AF B0 10 00\nD 07 04 04")?);
//! panel.assert_picture((0, 0), &[
//!     "#..?",
//!     "#..?",
//!     "###?",
//! ]);
//! assert_eq!(panel.violations()[0].rule().name(), "unwritten-ram");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

#[macro_use]
mod macros;

#[cfg(feature = "async")]
mod async_bus;
mod context;
mod explain;
mod facts;
mod glass;
mod glyphs;
mod hardware;
mod model;
mod pin_rules;
#[cfg(feature = "pins")]
pub mod pins;
mod port;
mod ram;
#[doc(hidden)]
pub mod ram_map;
#[doc(hidden)]
pub mod rom;
mod rule_index;
mod rules;
#[doc(hidden)]
pub mod settings;
mod simulator;
mod trace;
mod transfer;
mod violation;

pub use explain::Explanation;
pub use glass::{Blink, Dot, Glass, Rendering};
pub use hardware::{Geometry, Hardware, HardwareError};
pub use simulator::Simulator;
pub use trace::{Mark, Trace, TraceError, TraceErrors};
pub use transfer::Transfer;
pub use violation::{Rule, Severity, Violation};

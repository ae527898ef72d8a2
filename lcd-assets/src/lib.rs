//! Compiles module definitions, fonts and pictures into byte programs for monochrome LCDs.
//!
//! Call [`build`] from `build.rs`, and `include!` the source that it writes. The constants in it
//! are sent by `lcd-runtime`. A tool of your own calls [`compile`]:
//!
//! ```
//! # let folder = tempfile::tempdir()?;
//! # let manifest = folder.path().join("lcd.toml");
//! std::fs::write(&manifest, "module = 'hd44780-16x2'\nscreens.hello.lines = ['Grüße']")?;
//!
//! let project = lcd_assets::compile(&manifest)?;
//! assert!(project.rust().contains("pub const HELLO"));
//! assert!(project.assets().map(|asset| asset.name()).eq(["init", "hello"]));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! The manifest's keys are in the manual, under `docs/` in the repository.

mod api;
mod lower;
mod manifest;

// For the macros, the command and this workspace's tests.
#[doc(hidden)]
pub mod backend;
#[doc(hidden)]
pub mod ir;
#[doc(hidden)]
pub mod name;
#[doc(hidden)]
pub mod native;
#[doc(hidden)]
pub mod pipeline;
#[doc(hidden)]
pub mod replay;
#[doc(hidden)]
pub mod style;

pub use lcd_sim::Severity;

pub use crate::api::{Asset, Diagnostic, Project, Report, build, build_as, compile};

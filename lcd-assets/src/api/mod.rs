//! The documented API: a thin layer over the stages, so that those are free to change.

mod build_script;
mod project;
mod report;

pub use self::build_script::{build, build_as};
pub use self::project::{Asset, Project, compile};
pub use self::report::{Diagnostic, Report};

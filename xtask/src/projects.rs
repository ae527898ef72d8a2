//! Small projects that are compiled for a measurement.

use lcd_assets::Project;
use lcd_input::Source;
use lcd_sim::Simulator;

use crate::shell::{self, Result};

/// Compiles `text`, in which paths are relative to the benchmark scenes.
pub fn compile(text: &str) -> Result<Project> {
    let folder = shell::root().join("xtask/scenes");
    Ok(Project::from_source(&Source::new("bench.toml", folder, text))?)
}

/// The model of a catalogue module, as it is at power-on.
pub fn simulator(module: &str) -> Result<Simulator> {
    Ok(compile(&format!("module = {module:?}"))?.ir().target.module.simulator())
}

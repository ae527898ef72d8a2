//! A compiled manifest.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use lcd_input::{Context, Source};

use super::Report;
use crate::{backend, ir, pipeline};

/// Compiles the manifest at `manifest`.
///
/// # Errors
///
/// Every mistake that was found, with the warnings.
pub fn compile(manifest: impl AsRef<Path>) -> Result<Project, Report> {
    compile_file(&Context::default(), manifest.as_ref())
}

pub(super) fn compile_file(cx: &Context, manifest: &Path) -> Result<Project, Report> {
    let source = cx.ok(cx.read_text(manifest));
    Project::finish(cx, source.and_then(|source| pipeline::run(cx, &source)))
}

/// A manifest that compiled.
#[derive(Debug)]
pub struct Project {
    ir: ir::Project,
    assets: Vec<Asset>,
    warnings: Report,
    files: Vec<PathBuf>,
}

impl Project {
    fn finish(cx: &Context, project: Option<ir::Project>) -> Result<Self, Report> {
        let (ir, warnings) = cx.finish(project)?;
        let assets = ir.declared().cloned().map(Asset).collect();
        Ok(Self { ir, assets, warnings: warnings.into(), files: cx.files_read() })
    }

    /// The Rust source that defines `Panel`, `INIT` and a constant for each asset.
    pub fn rust(&self) -> String {
        backend::rust::source(&self.ir)
    }

    /// The init, then the assets that the manifest declares.
    pub fn assets(&self) -> impl Iterator<Item = &Asset> {
        self.assets.iter()
    }

    /// The flash that [`assets`](Self::assets) take if all are used, with equal tables counted once.
    /// The state of a screen that needs one is counted too.
    pub fn flash_total(&self) -> usize {
        self.ir.flash_size(self.ir.declared())
    }

    /// The warnings that the manifest does not allow by name.
    pub fn warnings(&self) -> &Report {
        &self.warnings
    }

    /// Every file that was read. The project has to be compiled again when one changes.
    pub fn files(&self) -> &[PathBuf] {
        &self.files
    }

    /// As [`compile`], for a manifest that is no file.
    #[doc(hidden)]
    pub fn from_source(source: &Arc<Source>) -> Result<Self, Report> {
        let cx = &Context::default();
        Self::finish(cx, pipeline::run(cx, source))
    }

    /// The typed assets behind it.
    #[doc(hidden)]
    pub fn ir(&self) -> &ir::Project {
        &self.ir
    }
}

/// One constant of the generated source.
#[derive(Clone, Debug)]
pub struct Asset(ir::Asset);

impl Asset {
    /// Its name in the manifest.
    pub fn name(&self) -> &str {
        &self.0.name
    }

    /// All the bytes that it puts in flash: its numbers, low byte first, then its tables.
    ///
    /// They are in the runtime's own format, and a later release may give others for the same
    /// picture. For a driver of your own, use an image's `NAME_BYTES`.
    pub fn flash_bytes(&self) -> Vec<u8> {
        backend::bin::bytes(&self.0)
    }
}

//! Compiling a manifest, as every command does it.

use std::path::{Path, PathBuf};

use lcd_assets::ir::Project;
use lcd_assets::pipeline;

use crate::failure::Outcome;
use crate::{front_end, progress, terminal};

/// Compiles a manifest and prints its warnings. It also gives the files that were read.
pub fn compile(manifest: &Path) -> Outcome<(Project, Vec<PathBuf>)> {
    let mut files = Vec::new();
    Ok((compile_noting(manifest, &mut files)?, files))
}

/// As [`compile`], and leaves the files that were read in `files` even if it fails.
pub fn compile_noting(manifest: &Path, files: &mut Vec<PathBuf>) -> Outcome<Project> {
    let cx = &front_end::context();
    let source = cx.ok(cx.read_text(manifest));
    let project = progress::during("compiling", || pipeline::run(cx, &source?));
    *files = cx.files_read();
    let (project, warnings) = cx.finish(project)?;
    terminal::report(&warnings);
    Ok(project)
}

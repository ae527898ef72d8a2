//! What a new project calls its module.

use std::path::{self, Component, Path, PathBuf};

use lcd_input::{Disk, resolve};
use lcd_target::catalogue;

/// A catalogue name as the catalogue spells it, or the way from `folder` to a module file.
pub fn as_seen_from(folder: &Path, module: &str) -> String {
    if let Some(entry) = catalogue::entry(module) {
        return entry.name.to_owned();
    }
    let (from, to) = (real(folder), real(&resolve(&Disk, Path::new(""), module)));
    let common = from.components().zip(to.components()).take_while(|(a, b)| a == b).count();
    // With no more than the root in common, the two are not going to move together.
    if common <= 1 {
        return to.to_string_lossy().into_owned();
    }
    let way = from
        .components()
        .skip(common)
        .map(|_| Component::ParentDir)
        .chain(to.components().skip(common));
    way.map(|step| step.as_os_str().to_string_lossy()).collect::<Vec<_>>().join("/")
}

/// An absolute path with no links in it, whose last steps need not exist.
fn real(path: &Path) -> PathBuf {
    let path = path::absolute(path).unwrap_or_else(|_| path.to_owned());
    let resolved =
        |start: &Path| Some(start.canonicalize().ok()?.join(path.strip_prefix(start).ok()?));
    path.ancestors().find_map(resolved).unwrap_or_else(|| path.clone())
}

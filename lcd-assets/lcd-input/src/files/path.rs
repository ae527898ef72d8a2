//! Paths as people type them on any system.

use std::io;
use std::path::{Component, Path, PathBuf};

use super::Files;
use crate::diagnostic::{Diagnostic, Mention, Sentence};
use crate::suggest::nearest;

/// Finds `typed` from `folder`. Backslashes separate folders, and a name in another letter case is
/// taken if it is the only match, so that a project made on Windows builds everywhere.
pub fn resolve(files: &dyn Files, folder: &Path, typed: &str) -> PathBuf {
    let literal = folder.join(typed);
    if files.entry(&literal).is_some() {
        return literal;
    }
    let mut path = folder.to_owned();
    for component in Path::new(&typed.replace('\\', "/")).components() {
        let name = component.as_os_str().to_string_lossy();
        let mut matches = match component {
            Component::Normal(_) if files.entry(&path.join(component)).is_none() => {
                files.names_in(&path)
            }
            _ => Vec::new(),
        };
        matches.retain(|other| other.to_lowercase() == name.to_lowercase());
        match matches.as_slice() {
            [only] => path.push(only),
            _ => path.push(component),
        }
    }
    path
}

/// Says why `path` could not be read, and what to try.
pub(crate) fn unreadable(files: &dyn Files, path: &Path, error: &io::Error) -> Diagnostic {
    let shown = path.display().to_string();
    if error.kind() != io::ErrorKind::NotFound {
        return Diagnostic::error(format!("cannot read `{shown}`: {error}"))
            .help("name a file that you may read");
    }
    let siblings = path.parent().map(|folder| files.names_in(folder)).unwrap_or_default();
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    let help: Sentence = if shown.contains(char::is_control) {
        "in double quotes TOML reads `\\t` or `\\n` as one character; use `/` or single quotes"
            .into()
    } else if let Some(near) = nearest(&name, siblings.iter().map(String::as_str)) {
        format!("did you mean `{near}`?").into()
    } else {
        Mention::PathAdvice.into()
    };
    Diagnostic::error(format!("cannot find `{shown}`")).help(help)
}

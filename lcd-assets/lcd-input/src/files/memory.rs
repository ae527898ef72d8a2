//! Files for a host that has no file system.

use std::io;
use std::path::{Component, Path, PathBuf};

use super::{Entry, Files};

/// Files that are held in memory, under relative paths.
#[derive(Clone, Debug, Default)]
pub struct InMemory(Vec<(PathBuf, Vec<u8>)>);

impl InMemory {
    /// Adds a file, which hides an earlier one of that name.
    pub fn with(mut self, path: impl AsRef<Path>, bytes: impl Into<Vec<u8>>) -> Self {
        self.0.push((self.identity(path.as_ref()), bytes.into()));
        self
    }

    fn find(&self, path: &Path) -> Option<&[u8]> {
        let wanted = self.identity(path);
        self.0.iter().rfind(|(path, _)| *path == wanted).map(|(_, bytes)| bytes.as_slice())
    }
}

impl Files for InMemory {
    fn read(&self, path: &Path, most_bytes: u64) -> io::Result<Vec<u8>> {
        let bytes = self.find(path).ok_or(io::ErrorKind::NotFound)?;
        Ok(bytes[..most_bytes.min(bytes.len() as u64) as usize].to_vec())
    }

    fn entry(&self, path: &Path) -> Option<Entry> {
        match self.find(path) {
            Some(_) => Some(Entry::File),
            None => (!self.names_in(path).is_empty()).then_some(Entry::Folder),
        }
    }

    fn names_in(&self, folder: &Path) -> Vec<String> {
        let folder = self.identity(folder);
        let mut names = Vec::new();
        for (path, _) in &self.0 {
            let name = path.strip_prefix(&folder).ok().and_then(|rest| rest.iter().next());
            names.extend(name.map(|name| name.to_string_lossy().into_owned()));
        }
        names.sort();
        names.dedup();
        names
    }

    fn identity(&self, path: &Path) -> PathBuf {
        let mut plain = PathBuf::new();
        for component in path.components() {
            match component {
                Component::CurDir => {}
                Component::ParentDir if plain.file_name().is_some() => _ = plain.pop(),
                other => plain.push(other),
            }
        }
        plain
    }
}

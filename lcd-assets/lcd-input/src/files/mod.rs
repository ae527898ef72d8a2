//! The one way in which the compiler reads anything.

mod disk;
mod memory;
mod path;

use std::io;
use std::path::{Path, PathBuf};

pub use self::disk::Disk;
pub use self::memory::InMemory;
pub use self::path::resolve;
pub(crate) use self::path::unreadable;

/// What a path leads to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Entry {
    /// Something that can be read.
    File,
    /// A folder.
    Folder,
}

/// Where a front end keeps its user's files.
pub trait Files {
    /// The first `most_bytes` of a file, or all of a shorter one.
    fn read(&self, path: &Path, most_bytes: u64) -> io::Result<Vec<u8>>;

    /// `None` if there is nothing at `path`.
    fn entry(&self, path: &Path) -> Option<Entry>;

    /// The names in a folder, sorted. A folder that cannot be listed has none.
    fn names_in(&self, folder: &Path) -> Vec<String>;

    /// A path that is equal for all the ways to one file.
    fn identity(&self, path: &Path) -> PathBuf;
}

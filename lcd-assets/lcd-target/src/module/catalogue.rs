//! The module files that are built in. The build script indexes them, so finding one parses none.

use std::sync::Arc;

use lcd_input::{Place, Source};

/// The folder that messages give for these files.
const FOLDER: &str = "<catalogue>/";

/// A file of the catalogue.
#[derive(Debug)]
pub struct Entry {
    /// The file's name without `.toml`.
    pub name: &'static str,
    /// Its further names.
    pub aliases: &'static [&'static str],
    pub(super) controller: &'static str,
    pub(super) size: [u16; 2],
    text: &'static str,
}

static ENTRIES: &[Entry] = include!(concat!(env!("OUT_DIR"), "/catalogue.rs"));

/// Every file, by controller and then by size.
pub fn entries() -> impl Iterator<Item = &'static Entry> {
    ENTRIES.iter()
}

/// The names of the modules in the catalogue.
pub fn names() -> impl Iterator<Item = &'static str> {
    entries().map(|entry| entry.name)
}

/// The module with this name or alias, in any letter case.
pub fn entry(typed: &str) -> Option<&'static Entry> {
    let is_typed = |name: &&str| name.eq_ignore_ascii_case(typed.trim());
    entries().find(|entry| is_typed(&entry.name) || entry.aliases.iter().any(is_typed))
}

/// Its proper name, and its text.
pub(super) fn find(typed: &str) -> Option<(&'static str, Arc<Source>)> {
    let &Entry { name, text, .. } = entry(typed)?;
    Some((name, Source::new(format!("{FOLDER}{name}.toml"), "", text)))
}

/// Whether `place` is in one of these files.
pub(super) fn holds(place: &Place) -> bool {
    place.source.name.starts_with(FOLDER)
}

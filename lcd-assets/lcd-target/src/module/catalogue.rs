//! The module files that are built in.

use std::sync::Arc;

use lcd_input::Source;

/// Each file's name without `.toml`, and its text.
static FILES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/catalogue.rs"));

/// The names of the modules in the catalogue.
pub fn names() -> impl Iterator<Item = &'static str> {
    FILES.iter().map(|&(name, _)| name)
}

/// The module with this name in any letter case, under its proper name.
pub(super) fn find(typed: &str) -> Option<(&'static str, Arc<Source>)> {
    let &(name, text) = FILES.iter().find(|(name, _)| name.eq_ignore_ascii_case(typed.trim()))?;
    Some((name, Source::new(format!("<catalogue>/{name}.toml"), "", text)))
}

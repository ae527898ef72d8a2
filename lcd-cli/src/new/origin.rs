//! Where a new project gets the crates that it depends on.

use std::path::Path;

use lcd_tools::toml_string;

use crate::failure::{Failure, Outcome};

const VERSION: &str = env!("CARGO_PKG_VERSION");
/// The folder of a project that holds carried crates.
pub const VENDOR: &str = "vendor";

#[derive(Clone, Copy, Debug)]
#[allow(dead_code, reason = "a build names only the origin that it has")]
pub enum Origin<'a> {
    /// Wherever Cargo finds this version by name, through a `[patch]` or a mirror if need be.
    Registry,
    Git {
        url: &'a str,
        rev: Option<&'a str>,
    },
    /// The root of the workspace.
    Checkout(&'a str),
    /// The files of packaged crates, as `CRATE/PATH` and contents.
    Carried(&'a [(&'a str, &'a [u8])]),
}

impl Origin<'_> {
    /// Where this binary's own siblings came from, as `build.rs` found out.
    pub const BUILT: Origin<'static> = include!(concat!(env!("OUT_DIR"), "/origin.rs"));

    /// The line of `Cargo.toml` for one of the crates.
    pub fn dependency(self, name: &str) -> Outcome<String> {
        let help = "say where they are with --path CHECKOUT or --git URL";
        let source = match self {
            Self::Registry => return Ok(format!("{name} = \"{VERSION}\"")),
            Self::Git { url, rev: None } => format!("git = {}", toml_string(url)),
            Self::Git { url, rev: Some(rev) } => {
                format!("git = {}, rev = {}", toml_string(url), toml_string(rev))
            }
            Self::Checkout(root) => {
                let folder = Path::new(root).join(name);
                if !folder.join("Cargo.toml").is_file() {
                    return Err(Failure::input(
                        format!("the lcd crates are not in `{root}`"),
                        help,
                    ));
                }
                format!("path = {}", toml_string(&folder.to_string_lossy()))
            }
            Self::Carried(_) => format!("path = \"{VENDOR}/{name}\""),
        };
        Ok(format!("{name} = {{ {source} }}"))
    }

    /// The files that the project has to hold for those lines to work.
    pub fn files(self) -> Vec<(String, Vec<u8>)> {
        let Self::Carried(files) = self else { return Vec::new() };
        let file = |&(name, bytes): &(&str, &[u8])| {
            let is_manifest = name.split_once('/').is_some_and(|(_, path)| path == "Cargo.toml");
            let bytes = if is_manifest { with_sibling_paths(bytes) } else { bytes.to_vec() };
            (format!("{VENDOR}/{name}"), bytes)
        };
        files.iter().map(file).collect()
    }
}

/// Packaging leaves `[dependencies.lcd-sim]` with only a version, which would go to the registry.
fn with_sibling_paths(manifest: &[u8]) -> Vec<u8> {
    let line = |line: &str| {
        let heading = line.strip_prefix('[').and_then(|rest| rest.strip_suffix(']'));
        match heading.and_then(|heading| heading.split_once("dependencies.lcd-")) {
            Some((_, sibling)) => format!("{line}\npath = \"../lcd-{sibling}\"\n"),
            None => format!("{line}\n"),
        }
    };
    String::from_utf8_lossy(manifest).lines().map(line).collect::<String>().into_bytes()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn siblings_of_every_kind_get_a_path_and_other_crates_do_not() {
        let packaged = "[dependencies.lcd-sim]\n[dependencies.toml]\n[dev-dependencies.lcd-sim]\n";
        let carried = "[dependencies.lcd-sim]\npath = \"../lcd-sim\"\n[dependencies.toml]\n\
                       [dev-dependencies.lcd-sim]\npath = \"../lcd-sim\"\n";
        assert_eq!(with_sibling_paths(packaged.as_bytes()), carried.as_bytes());
    }
}

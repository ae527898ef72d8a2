//! The files of a new project in Rust.

use std::path::Path;

use super::origin::{Origin, VENDOR};
use crate::failure::Outcome;

/// All but the manifest. `dir` is absolute.
pub fn files(dir: &Path, origin: Origin<'_>) -> Outcome<Vec<(String, Vec<u8>)>> {
    let own = [
        ("Cargo.toml", cargo_toml(&package_name(dir), origin)?),
        ("build.rs", include_str!("../../templates/build.rs.txt").into()),
        ("src/main.rs", include_str!("../../templates/main.rs.txt").into()),
        (".gitignore", "/target\n".into()),
    ];
    let own = own.into_iter().map(|(name, text)| (name.to_owned(), text.into_bytes()));
    Ok(own.chain(origin.files()).collect())
}

fn cargo_toml(name: &str, origin: Origin<'_>) -> Outcome<String> {
    let runtime = origin.dependency("lcd-runtime")?;
    let (sim, assets) = (origin.dependency("lcd-sim")?, origin.dependency("lcd-assets")?);
    let exclude = match origin {
        Origin::Carried(_) => format!("exclude = [\"{VENDOR}\"]\n"),
        _ => String::new(),
    };
    Ok(format!(
        r#"[package]
name = "{name}"
version = "0.1.0"
edition = "2024"

[dependencies]
{runtime}
# The model of the display. Firmware has no need of it.
{sim}

[build-dependencies]
{assets}

# This lets the project build inside another workspace. Remove it to make the project a member.
[workspace]
{exclude}"#
    ))
}

/// A name that Cargo takes for a package and its binary.
fn package_name(dir: &Path) -> String {
    const TAKEN: &str = "build deps examples incremental test std core alloc proc-macro \
        lcd-assets lcd-fonts lcd-input lcd-macros lcd-picture lcd-runtime lcd-sim lcd-target lcd-typeset";
    let folder = dir.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
    let words = folder.split(|character: char| !character.is_ascii_alphanumeric());
    let name = words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join("-");
    let is_taken = TAKEN.split(' ').any(|taken| taken == name);
    match name.chars().next() {
        None => "display".into(),
        Some(first) if first.is_ascii_digit() || is_taken => format!("display-{name}"),
        Some(_) => name,
    }
}

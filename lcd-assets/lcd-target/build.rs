//! Indexes the module files, so that adding one to the catalogue takes no code.

use std::path::Path;
use std::{env, fs, io};

/// What is known of a file without parsing it. The order of the fields is that of the catalogue.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Entry {
    controller: String,
    size: [u16; 2],
    name: String,
    aliases: String,
}

impl Entry {
    /// Each of the keys stands on one line of the file itself.
    fn read(name: &str, text: &str) -> Option<Self> {
        let value =
            |key: &str| text.lines().find_map(|line| line.strip_prefix(key)?.strip_prefix(" = "));
        let number = |dots, characters| value(dots).or(value(characters))?.parse().ok();
        Some(Self {
            controller: value("controller")?.to_owned(),
            size: [number("width", "columns")?, number("height", "rows")?],
            name: name.to_owned(),
            aliases: value("aliases").unwrap_or("[]").to_owned(),
        })
    }

    fn as_rust(&self) -> String {
        let Self { controller, size, name, aliases } = self;
        format!(
            "Entry {{ name: {name:?}, aliases: &{aliases}, controller: {controller}, size: {size:?}, \
            text: include_str!(concat!(env!(\"CARGO_MANIFEST_DIR\"), \"/modules/{name}.toml\")) }},\n"
        )
    }
}

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=modules");
    let mut entries = Vec::new();
    for file in fs::read_dir("modules")? {
        let file = file?;
        let file_name = file.file_name().to_string_lossy().into_owned();
        let Some(name) = file_name.strip_suffix(".toml") else { continue };
        let entry = Entry::read(name, &fs::read_to_string(file.path())?);
        let problem = || format!("modules/{file_name} has to state its controller and its size");
        entries.push(entry.ok_or_else(|| io::Error::other(problem()))?);
    }
    entries.sort();
    let list = format!("&[\n{}]\n", entries.iter().map(Entry::as_rust).collect::<String>());
    let folder = env::var_os("OUT_DIR").ok_or(io::ErrorKind::NotFound)?;
    fs::write(Path::new(&folder).join("catalogue.rs"), list)
}

//! Lists the module files, so that adding one to the catalogue takes no code.

use std::path::Path;
use std::{env, fs, io};

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=modules");
    let mut names = Vec::new();
    for entry in fs::read_dir("modules")? {
        let file = entry?.file_name();
        names.extend(file.to_string_lossy().strip_suffix(".toml").map(str::to_owned));
    }
    // Shorter numbers first, so that 8x2 comes before 16x1.
    names.sort_by_key(|name| {
        let (family, size) = name.split_once('-').unwrap_or((name, ""));
        (family.to_owned(), size.find('x'), size.to_owned())
    });
    let entry = |name: &String| {
        format!(
            "({name:?}, include_str!(concat!(env!(\"CARGO_MANIFEST_DIR\"), \"/modules/{name}.toml\"))),\n"
        )
    };
    let list = format!("&[\n{}]\n", names.iter().map(entry).collect::<String>());
    let folder = env::var_os("OUT_DIR").ok_or(io::ErrorKind::NotFound)?;
    fs::write(Path::new(&folder).join("catalogue.rs"), list)
}

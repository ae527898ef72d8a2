//! The files of a new project in C or for Arduino, beside its manifest.

mod sketch;

use lcd_assets::backend::c::{self, File, Prefix};
use lcd_assets::ir::Project;
use lcd_input::Report;

/// Arduino's tools compile what is under `src`.
pub const SKETCH_FOLDER: &str = "src/lcd";

fn file(path: &str, text: impl Into<String>) -> File {
    File { path: path.to_owned(), text: text.into() }
}

/// A sketch for the folder `name`, with the generated source. `project` is that of a starter manifest.
///
/// # Errors
///
/// As [`c::files`].
pub fn arduino_project(name: &str, project: &Project) -> Result<Vec<File>, Report> {
    let generated = c::files(project, &Prefix::from_stem("lcd"))?;
    let generated = generated
        .into_iter()
        .map(|File { path, text }| file(&format!("{SKETCH_FOLDER}/{path}"), text));
    Ok([file(&format!("{name}.ino"), sketch::sketch(&project.target))]
        .into_iter()
        .chain(generated)
        .collect())
}

/// A CMake project for a starter manifest. It looks for the `lcd` command in `command_folder` too.
pub fn cmake_project(command_folder: &str) -> Vec<File> {
    let quoted = command_folder.replace('\\', "/").replace('"', "\\\"").replace('$', "\\$");
    vec![
        file("CMakeLists.txt", include_str!("CMakeLists.txt").replace("COMMAND_FOLDER", &quoted)),
        file("main.c", include_str!("main.c")),
        file("host_bus.c", include_str!("host_bus.c")),
        file(".gitignore", "/build\n"),
    ]
}

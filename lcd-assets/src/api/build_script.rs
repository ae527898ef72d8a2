//! The front end for `build.rs`.

use std::error::Error;
use std::path::{Path, PathBuf};
use std::{env, fs, process};

use lcd_input::{Context, Diagnostic, decoder_panic, resolve};

use super::project::compile_file;

/// Compiles `manifest` into `$OUT_DIR/lcd.rs`. Call it from `build.rs`.
///
/// The path is relative to the crate's `Cargo.toml`. Cargo is told of every file that was read, and
/// of every warning. On an error this prints all that was found and ends the process, which fails
/// the build.
///
/// ```no_run
/// lcd_assets::build("lcd.toml");
/// ```
pub fn build(manifest: impl AsRef<Path>) {
    build_as(manifest, "lcd.rs");
}

/// As [`build`], but writes `$OUT_DIR/<output>`, for a crate that has several displays.
///
/// Each output defines its own `Panel` and `INIT`, so include each in a `mod` of its own.
pub fn build_as(manifest: impl AsRef<Path>, output: impl AsRef<Path>) {
    decoder_panic::silence();
    if let Err(report) = write_source(manifest.as_ref(), output.as_ref()) {
        eprintln!("{report}");
        process::exit(1);
    }
}

fn write_source(manifest: &Path, output: &Path) -> Result<(), Box<dyn Error>> {
    let folder = |variable: &str| {
        env::var_os(variable).map(PathBuf::from).ok_or_else(|| {
            Diagnostic::error(format!("`{variable}` is not set, so this is not a build script"))
                .help("call `lcd_assets::build` from build.rs; elsewhere use `lcd_assets::compile`")
        })
    };
    let (package, out_dir) = (folder("CARGO_MANIFEST_DIR")?, folder("OUT_DIR")?);
    let cx = &Context::default();
    let manifest = resolve(cx.files(), &package, &manifest.to_string_lossy());
    let outcome = compile_file(cx, &manifest);
    for file in cx.files_read() {
        println!("cargo::rerun-if-changed={}", file.display());
    }
    let project = outcome?;
    for line in project.warnings().to_string().lines() {
        println!(
            "cargo::warning={}",
            line.strip_prefix("warning").map_or(line, |rest| rest.trim_start_matches(": "))
        );
    }
    let (path, partial) = (out_dir.join(output), out_dir.join(output).with_extension("partial"));
    fs::write(&partial, project.rust()).and_then(|()| fs::rename(&partial, &path)).map_err(
        |error| {
            let error = Diagnostic::error(format!("cannot write `{}`: {error}", path.display()));
            error.help("give a plain file name, and check that the disk has room").into()
        },
    )
}

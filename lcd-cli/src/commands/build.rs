//! `lcd build`

use std::fs;
use std::path::{self, Path, PathBuf};

use clap::ValueHint;
use lcd_assets::backend::{self, c};
use lcd_assets::ir::Project;

use crate::compile::compile_noting;
use crate::failure::{Failure, Outcome};
use crate::output::{self, Content, Output};
use crate::terminal;
use crate::watch::watch;

#[derive(Debug, clap::Args)]
#[command(after_help = "\
Examples:
  lcd build lcd.toml -o src/lcd.rs
  lcd build lcd.toml --format c -o src/lcd --watch
  lcd build lcd.toml --format bin -o assets")]
pub struct Args {
    /// The manifest
    #[arg(default_value = "lcd.toml", value_hint = ValueHint::FilePath)]
    manifest: PathBuf,
    /// What to write
    #[arg(short, long, value_enum, ignore_case = true, default_value = "rust")]
    format: Format,
    /// The file for `rust` (default: stdout), or the folder for `c` and `bin`
    #[arg(short, long, value_name = "PATH")]
    output: Option<PathBuf>,
    /// What the names and files of `c` start with (default: the manifest's name)
    #[arg(long, value_name = "NAME")]
    prefix: Option<c::Prefix>,
    /// Also write which files were read, as a rule for make, CMake or Ninja
    #[arg(long, value_name = "FILE", requires = "output")]
    depfile: Option<PathBuf>,
    /// Build again whenever the manifest or a file that it names is saved
    #[arg(short, long, requires = "output")]
    watch: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, clap::ValueEnum)]
enum Format {
    /// The source that a build script would write
    Rust,
    /// Source for C and C++, with its runtime
    C,
    /// NAME.bin for each asset: all the bytes that it puts in flash
    Bin,
}

pub fn run(args: &Args) -> Outcome {
    let output = Output::new(args.output.as_deref(), Content::Text)?;
    if args.prefix.is_some() && args.format != Format::C {
        return Err(Failure::Usage("--prefix is for C; add --format c".into()));
    }
    if let (Format::C | Format::Bin, Output::Stdout) = (args.format, output) {
        let format = if args.format == Format::C { "c" } else { "bin" };
        return Err(Failure::Usage(format!(
            "--format {format} writes several files; name a folder with -o"
        )));
    }
    if !args.watch {
        return build(args, output, &mut Vec::new());
    }
    watch(|inputs| build(args, output, inputs).map(|()| terminal::say("Built.")))
}

/// Leaves the files that it read in `inputs`.
fn build(args: &Args, output: Output<'_>, inputs: &mut Vec<PathBuf>) -> Outcome {
    let project = compile_noting(&args.manifest, inputs)?;
    let written = match (args.format, output) {
        (Format::C, Output::File(folder)) => {
            let stem = args.manifest.file_stem().unwrap_or_default().to_string_lossy();
            let prefix = args.prefix.clone().unwrap_or_else(|| c::Prefix::from_stem(&stem));
            write_c(&project, &prefix, folder, inputs)?;
            folder.join(format!("{prefix}.c"))
        }
        (Format::Bin, Output::File(folder)) => {
            write_bin(&project, folder, inputs)?;
            folder.join(file_name("init"))
        }
        _ => {
            output.write(backend::rust::source(&project), inputs)?;
            args.output.clone().unwrap_or_default()
        }
    };
    args.depfile
        .iter()
        .try_for_each(|path| Output::File(path).write(dependency_rule(&written, inputs), inputs))
}

fn write_c(project: &Project, prefix: &c::Prefix, folder: &Path, inputs: &[PathBuf]) -> Outcome {
    let files = c::files(project, prefix)?;
    // A program that has its own `lcd.c` must not lose it.
    for file in &files {
        let path = folder.join(&file.path);
        if fs::read(&path)
            .is_ok_and(|old| !old.is_empty() && !old.starts_with(c::BANNER.trim_end().as_bytes()))
        {
            let problem =
                format!("`{}` was not generated, and would be overwritten", path.display());
            let help = if file.path.starts_with(&format!("{}/", c::RUNTIME_FOLDER)) {
                "name another folder with -o"
            } else {
                "name another folder with -o, or add `--prefix glass`"
            };
            return Err(Failure::input(problem, help));
        }
    }
    let files: Vec<_> = files.into_iter().map(|file| (file.path, file.text.into_bytes())).collect();
    output::write_folder(folder, &files, inputs)
}

fn write_bin(project: &Project, folder: &Path, inputs: &[PathBuf]) -> Outcome {
    let files =
        project.declared().map(|asset| (file_name(&asset.name), backend::bin::bytes(asset)));
    output::write_folder(folder, &files.collect::<Vec<_>>(), inputs)?;
    for state in project.states.iter().filter(|state| state.is_required) {
        let name = terminal::printable(&state.name);
        terminal::say(&format!(
            "note: the screen `{name}` needs its state, which only --format rust and c write"
        ));
    }
    Ok(())
}

/// Each input also gets an empty rule, so that make goes on when one is deleted.
fn dependency_rule(target: &Path, inputs: &[PathBuf]) -> String {
    let escaped = |path: &Path| {
        let path = path.to_string_lossy().replace(path::MAIN_SEPARATOR, "/");
        path.replace(' ', "\\ ").replace('#', "\\#").replace('$', "$$")
    };
    let existing =
        inputs.iter().filter_map(|input| path::absolute(input).ok()).filter(|input| input.exists());
    let inputs: Vec<_> = existing.map(|input| escaped(&input)).collect();
    let empty_rules: String = inputs.iter().map(|input| format!("{input}:\n")).collect();
    format!("{}: {}\n{empty_rules}", escaped(target), inputs.join(" "))
}

/// A name that stays in its folder on any system. Names stay distinct, because constants' names
/// are, and those have `_` for all these characters too.
fn file_name(asset: &str) -> String {
    let is_forbidden =
        |character: char| character.is_control() || r#"/\:*?"<>|"#.contains(character);
    asset.replace(is_forbidden, "_") + ".bin"
}

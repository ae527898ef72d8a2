//! `lcd build`

use std::path::PathBuf;

use clap::ValueHint;
use lcd_assets::backend;

use crate::compile::compile;
use crate::failure::{Failure, Outcome};
use crate::output::{self, Content, Output};
use crate::terminal;

#[derive(Debug, clap::Args)]
#[command(after_help = "\
Examples:
  lcd build lcd.toml -o src/lcd.rs
  lcd build lcd.toml --format bin -o assets")]
pub struct Args {
    /// The manifest
    #[arg(default_value = "lcd.toml", value_hint = ValueHint::FilePath)]
    manifest: PathBuf,
    /// What to write
    #[arg(short, long, value_enum, ignore_case = true, default_value = "rust")]
    format: Format,
    /// The file for `rust` (default: stdout), or the folder for `bin`
    #[arg(short, long, value_name = "PATH")]
    output: Option<PathBuf>,
}

#[derive(Clone, Copy, Debug, clap::ValueEnum)]
enum Format {
    /// The source that a build script would write
    Rust,
    /// NAME.bin for each asset: all the bytes that it puts in flash
    Bin,
}

pub fn run(args: &Args) -> Outcome {
    let output = Output::new(args.output.as_deref(), Content::Text)?;
    match (args.format, output) {
        (Format::Rust, _) => {
            let (project, inputs) = compile(&args.manifest)?;
            output.write(backend::rust::source(&project), &inputs)
        }
        (Format::Bin, Output::File(folder)) => {
            let (project, inputs) = compile(&args.manifest)?;
            let files = project
                .declared()
                .map(|asset| (file_name(&asset.name), backend::bin::bytes(asset)));
            output::write_folder(folder, &files.collect::<Vec<_>>(), &inputs)?;
            for state in project.states.iter().filter(|state| state.is_required) {
                let name = terminal::printable(&state.name);
                terminal::say(&format!(
                    "note: the screen `{name}` needs its state, which only --format rust writes"
                ));
            }
            Ok(())
        }
        (Format::Bin, Output::Stdout) => {
            Err(Failure::Usage("--format bin writes several files; name a folder with -o".into()))
        }
    }
}

/// A name that stays in its folder on any system. Names stay distinct, because constants' names
/// are, and those have `_` for all these characters too.
fn file_name(asset: &str) -> String {
    let is_forbidden =
        |character: char| character.is_control() || r#"/\:*?"<>|"#.contains(character);
    asset.replace(is_forbidden, "_") + ".bin"
}

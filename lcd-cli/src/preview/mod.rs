//! `lcd preview`: the same exhibits in the terminal, on a sheet, as a film or on a page.

mod canvas;
mod console;
mod film;
mod interactive;
mod page;
mod sheet;

use std::io;
use std::path::{Path, PathBuf};

use clap::ValueHint;

pub use self::console::Console;
use crate::compile::compile_noting;
use crate::failure::{Failure, Outcome};
use crate::format::format_of;
use crate::output::{self, Content, Output};
use crate::{progress, terminal, watch};

const DEFAULT_MANIFEST: &str = "lcd.toml";

#[derive(Debug, clap::Args)]
#[command(after_help = "\
Examples:
  lcd preview lcd.toml
  lcd preview lcd.toml home --watch
  lcd preview --interactive
  lcd preview lcd.toml -o preview.html")]
pub struct Args {
    /// The manifest
    #[arg(default_value = DEFAULT_MANIFEST, value_hint = ValueHint::FilePath)]
    manifest: PathBuf,
    /// Show only these assets
    #[arg(value_name = "NAME")]
    names: Vec<String>,
    /// What to write (default: by the extension of -o, or else `terminal`)
    #[arg(short, long, value_enum, ignore_case = true)]
    format: Option<Format>,
    /// Write to this file instead of stdout
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Draw again whenever the manifest or a file that it names is saved
    #[arg(short, long)]
    watch: bool,
    /// Work the screens with the arrow keys, Enter and Escape, starting on this one
    #[arg(short, long, value_name = "SCREEN", conflicts_with_all = ["format", "output", "watch"])]
    interactive: Option<Option<String>>,
}

#[derive(Clone, Copy, Debug, clap::ValueEnum)]
enum Format {
    /// Block characters
    #[value(alias = "txt")]
    Terminal,
    /// One labelled sheet
    Png,
    /// One asset after another, with animations at their own pace
    Gif,
    /// One self-contained page, with the costs
    #[value(alias = "htm")]
    Html,
}

pub fn run(args: &Args) -> Outcome {
    if let Some(value) = &args.interactive {
        return run_interactive(args, value.as_deref());
    }
    let format = format_of(args.format, args.output.as_deref())?.unwrap_or(Format::Terminal);
    let content = match format {
        Format::Terminal | Format::Html => Content::Text,
        Format::Png | Format::Gif => Content::Binary,
    };
    let output = Output::new(args.output.as_deref(), content)?;
    let show = |files: &mut Vec<PathBuf>| {
        let project = compile_noting(&args.manifest, files)?;
        let bytes = progress::during("drawing", || {
            let gallery = lcd_tools::gallery(&project, &args.names)?;
            match format {
                Format::Terminal => Ok(Console::of(output).gallery(&gallery).into_bytes()),
                Format::Png => sheet::sheet(&gallery),
                Format::Gif => film::film(&gallery),
                Format::Html => page::page(&gallery).map(String::into_bytes),
            }
        })?;
        output.write(bytes, files)
    };
    if !args.watch {
        return show(&mut Vec::new());
    }
    watch::watch(|files| {
        if terminal::can_redraw(&io::stdout()) {
            const CLEAR_SCREEN: &str = "\x1B[H\x1B[2J";
            output::print(CLEAR_SCREEN)?;
        }
        show(files)?;
        if let Output::File(path) = output {
            terminal::say(&format!("Wrote {}.", path.display()));
        }
        Ok(())
    })
}

/// `value` is the word after the flag, which is the manifest in `lcd preview -i oven.toml`.
fn run_interactive(args: &Args, value: Option<&str>) -> Outcome {
    let mut manifest = args.manifest.as_path();
    let mut screens: Vec<_> = args.names.iter().map(String::as_str).collect();
    match value {
        Some(path) if Path::new(path).extension().is_some_and(|found| found == "toml") => {
            // Then the first plain argument, if there is one, is a screen.
            screens.extend(manifest.to_str().filter(|&word| word != DEFAULT_MANIFEST));
            manifest = Path::new(path);
        }
        _ => screens.extend(value),
    }
    if screens.len() > 1 {
        return Err(Failure::Usage(
            "--interactive starts on one screen; Tab shows the next".into(),
        ));
    }
    interactive::run(manifest, screens.first().copied())
}

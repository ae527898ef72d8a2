//! `lcd preview`: the same exhibits in the terminal, on a sheet, as a film or on a page.

mod canvas;
mod console;
mod film;
mod page;
mod sheet;

use std::io;
use std::path::PathBuf;

use clap::ValueHint;

pub use self::console::Console;
use crate::compile::compile_noting;
use crate::failure::Outcome;
use crate::format::format_of;
use crate::output::{self, Content, Output};
use crate::{progress, terminal, watch};

#[derive(Debug, clap::Args)]
#[command(after_help = "\
Examples:
  lcd preview lcd.toml
  lcd preview lcd.toml home --watch
  lcd preview lcd.toml -o preview.html")]
pub struct Args {
    /// The manifest
    #[arg(default_value = "lcd.toml", value_hint = ValueHint::FilePath)]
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

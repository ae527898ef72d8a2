//! `lcd trace`

use std::path::PathBuf;

use clap::ValueHint;

use crate::compile::compile;
use crate::failure::Outcome;
use crate::output::{Content, Output};

#[derive(Debug, clap::Args)]
#[command(after_help = "\
Examples:
  lcd trace lcd.toml home temp=23.5
  lcd trace lcd.toml home | lcd sim - --module ssd1306-128x64")]
pub struct Args {
    /// The manifest
    #[arg(default_value = "lcd.toml", value_hint = ValueHint::FilePath)]
    manifest: PathBuf,
    /// What to send after the init: an asset's NAME, or NAME=VALUE for a field, bar, font or setting
    #[arg(value_name = "STEP")]
    steps: Vec<String>,
    /// Write to this file instead of stdout
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

pub fn run(args: &Args) -> Outcome {
    let output = Output::new(args.output.as_deref(), Content::Text)?;
    let (project, inputs) = compile(&args.manifest)?;
    let steps: Vec<_> = args.steps.iter().map(String::as_str).collect();
    output.write(lcd_tools::trace(&project, &steps)?.to_string(), &inputs)
}

//! `lcd trace`

use std::path::PathBuf;

use clap::ValueHint;
use lcd_assets::replay::Screens;

use crate::compile::compile;
use crate::failure::Outcome;
use crate::output::{Content, Output};

#[derive(Debug, clap::Args)]
#[command(after_help = "\
Examples:
  lcd trace lcd.toml home temp=23.5
  lcd trace lcd.toml home flow=17,18,20 show:alarm move:ball=40,8
  lcd trace lcd.toml setup settings=next,enter,-3,enter contrast=40 disable:beep
  lcd trace lcd.toml files 'fill:names=a.txt|b.txt' tick:names=20 touch=8,56 release
  lcd trace lcd.toml home | lcd sim - --module ssd1306-128x64")]
pub struct Args {
    /// The manifest
    #[arg(default_value = "lcd.toml", value_hint = ValueHint::FilePath)]
    manifest: PathBuf,
    /// What to send after the init: an asset's NAME, NAME=VALUE for an item, font or setting,
    /// or VERB:NAME with show, hide, invert, revert, move, scroll, rescale, clear, enable, disable,
    /// fill or tick. A menu or a list takes next, previous, enter, back or an encoder's count.
    /// touch=X,Y and release work a touch panel
    #[arg(value_name = "STEP")]
    steps: Vec<String>,
    /// Send screens and their items as constants, not as states
    #[arg(long)]
    constants: bool,
    /// Write to this file instead of stdout
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

pub fn run(args: &Args) -> Outcome {
    let output = Output::new(args.output.as_deref(), Content::Text)?;
    let (project, inputs) = compile(&args.manifest)?;
    let steps: Vec<_> = args.steps.iter().map(String::as_str).collect();
    let screens = if args.constants { Screens::AsConstants } else { Screens::AsStates };
    output.write(lcd_tools::trace(&project, &steps, screens)?.to_string(), &inputs)
}

//! `lcd check`

use std::path::{Path, PathBuf};

use clap::ValueHint;
use lcd_tools::{Costs, Playback, Strictness};

use crate::compile::compile;
use crate::failure::{Failure, Outcome};
use crate::output::{Content, Output};
use crate::table::Align::{Left, Right};
use crate::table::table;
use crate::{front_end, progress, terminal};

const SOURCE_EXTENSIONS: [&str; 8] = ["c", "cc", "cpp", "h", "hpp", "ino", "pde", "py"];

#[derive(Debug, clap::Args)]
#[command(after_help = "\
Examples:
  lcd check lcd.toml
  lcd check vendor-init.trace --module st7565-128x64
  lcd check oled.c --module ssd1306-128x64")]
pub struct Args {
    /// A manifest; or, with --module, an init in trace notation, C or Python (`-` is stdin)
    #[arg(default_value = "lcd.toml", value_hint = ValueHint::FilePath)]
    file: PathBuf,
    /// The module that the init is for: a catalogue name or a module file
    #[arg(short, long)]
    module: Option<String>,
    /// Write to this file instead of stdout
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

pub fn run(args: &Args) -> Outcome {
    let output = Output::new(args.output.as_deref(), Content::Text)?;
    let is = |wanted| args.file.extension().is_some_and(|found| found.eq_ignore_ascii_case(wanted));
    match &args.module {
        Some(_) if is("toml") => Err(Failure::Usage(
            "--module is for checking a trace; a manifest names its own module".into(),
        )),
        Some(module) => check_trace(&args.file, module, output),
        None if is("trace") => {
            Err(Failure::Usage("name the module that this trace is for with --module".into()))
        }
        None if SOURCE_EXTENSIONS.into_iter().any(is) => {
            Err(Failure::Usage("name the module that this source is for with --module".into()))
        }
        None => {
            let (project, inputs) = compile(&args.file)?;
            output.write(cost_table(&lcd_tools::costs(&project)?), &inputs)
        }
    }
}

fn check_trace(file: &Path, module: &str, output: Output<'_>) -> Outcome {
    let (cx, file) = (&front_end::context(), front_end::file_or_stdin(file));
    let playback =
        progress::during("checking", || Playback::new(cx, file, module, Strictness::Check))?;
    terminal::report(&playback.warnings);
    terminal::name_init(playback.function.as_deref());
    let warnings = lcd_tools::counted(playback.warnings.diagnostics().len(), "warning");
    let line = format!("no errors and {warnings} on {}; {}\n", playback.module, playback.traffic);
    output.write(line, &playback.files)
}

fn cost_table(costs: &Costs) -> String {
    let mut rows =
        vec![["asset", "kind", "flash bytes", "bus writes", "time", ""].map(String::from)];
    rows.extend(costs.listed().map(|cost| {
        let (flash, writes) = (cost.flash_bytes.to_string(), cost.traffic.writes.to_string());
        [cost.name.clone(), cost.kind.into(), flash, writes, cost.traffic.time(), cost.remark()]
    }));
    let all = costs.traffic();
    let (flash, writes) = (costs.flash_bytes.to_string(), all.writes.to_string());
    rows.push(["total".into(), String::new(), flash, writes, all.time(), costs.remarks()]);
    let heading = terminal::printable(&costs.heading());
    format!(
        "{heading}\n\n{}{}",
        table([Left, Left, Right, Right, Right, Left], &rows),
        state_table(costs)
    )
}

/// With a blank line before it, or nothing for a project with no screens.
fn state_table(costs: &Costs) -> String {
    let mut rows =
        vec![["state of", "RAM bytes", "flash bytes", "bus writes", "time", ""].map(String::from)];
    rows.extend(costs.states.iter().map(|cost| {
        let [ram, flash, writes] =
            [cost.ram_bytes.unwrap_or(0), cost.flash_bytes, cost.traffic.writes]
                .map(|count| count.to_string());
        [cost.name.clone(), ram, flash, writes, cost.traffic.time(), cost.remark()]
    }));
    if costs.states.is_empty() {
        String::new()
    } else {
        "\n".to_owned() + &table([Left, Right, Right, Right, Right, Left], &rows)
    }
}

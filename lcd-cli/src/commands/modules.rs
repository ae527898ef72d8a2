//! `lcd modules`

use lcd_tools::{Datasheet, Listing};

use crate::failure::Outcome;
use crate::table::Align::{Left, Right};
use crate::table::table;
use crate::terminal::printable;
use crate::{front_end, output};

#[derive(Debug, clap::Args)]
#[command(after_help = "\
Examples:
  lcd modules
  lcd modules PE12864WRF-001HL6Q")]
pub struct Args {
    /// A catalogue name or a module file
    name: Option<String>,
}

pub fn run(args: &Args) -> Outcome {
    let cx = &front_end::context();
    output::print(match &args.name {
        Some(name) => describe(lcd_tools::datasheet(cx, name)?),
        None => list(lcd_tools::catalogue(cx)?),
    })
}

fn list(catalogue: Vec<Listing>) -> String {
    let mut rows = vec![["module", "controller", "size", "buses"].map(String::from)];
    rows.extend(catalogue.into_iter().map(|it| [it.name, it.controller, it.size, it.buses]));
    table([Left; 4], &rows)
}

fn describe(Datasheet { name, facts, pins, init }: Datasheet) -> String {
    let facts: Vec<_> = facts.into_iter().map(|(label, text)| [label.into(), text]).collect();
    let mut text = format!("{}\n\n{}", printable(&name), table([Left; 2], &facts));
    if !pins.is_empty() {
        let pins: Vec<_> =
            (1..).zip(pins).map(|(number, pin)| [format!("{number:4}"), pin]).collect();
        text += &format!("\nPins\n{}", table([Right, Left], &pins));
    }
    let items: String = init.iter().map(|item| format!("  {item},\n")).collect();
    format!(
        "{text}\n# What is derived for this module. Copy it into a manifest to change it.\ninit = [\n{items}]\n"
    )
}

//! `lcd modules`

use lcd_tools::{Datasheet, Found, Listing};

use crate::failure::Outcome;
use crate::table::Align::{Left, Right};
use crate::table::table;
use crate::terminal::printable;
use crate::{front_end, output};

#[derive(Debug, clap::Args)]
#[command(after_help = "\
Examples:
  lcd modules
  lcd modules 128x32
  lcd modules oled adafruit
  lcd modules PE12864WRF-001HL6Q")]
pub struct Args {
    /// A catalogue name or a module file to describe, or words and sizes to search for
    #[arg(value_name = "NAME")]
    words: Vec<String>,
}

pub fn run(args: &Args) -> Outcome {
    let cx = &front_end::context();
    output::print(match lcd_tools::find_modules(cx, &args.words)? {
        Found::One(datasheet) => describe(datasheet),
        Found::Listed(listings) => list(&listings),
    })
}

fn list(listings: &[Listing]) -> String {
    let group = |listings: &[Listing]| {
        let row =
            |it: &Listing| [format!("  {}", it.name), it.size.clone(), it.description.clone()];
        let rows: Vec<_> = listings.iter().map(row).collect();
        format!("{}\n{}", listings[0].controller, table([Left; 3], &rows))
    };
    let groups = listings.chunk_by(|first, second| first.controller == second.controller);
    groups.map(group).collect::<Vec<_>>().join("\n")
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

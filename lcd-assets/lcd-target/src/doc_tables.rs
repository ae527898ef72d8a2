//! Keeps the manual's tables of commands and controls true to the code.
//!
//! `UPDATE_DOCS=1 cargo test --workspace doc_tables` rewrites them.

use std::fmt::Write;
use std::path::Path;
use std::{env, fs};

use crate::command::Basic;
use crate::command::table::Syntax;
use crate::control::Action;
use crate::controller::CONTROLLERS;
use crate::init::catalogue_target;
use crate::module::catalogue;
use crate::target::Target;

/// Compares the part of `page` between the markers of `name` with `expected`.
fn check(page: &str, name: &str, expected: &str) {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../docs").join(page);
    let text = fs::read_to_string(&path).unwrap().replace("\r\n", "\n");
    let (start, end) = (format!("<!-- generated: {name} -->\n"), "<!-- end -->");
    let (before, rest) = text.split_once(&start).unwrap();
    let (found, after) = rest.split_once(end).unwrap();
    if env::var_os("UPDATE_DOCS").is_some() {
        fs::write(path, [before, &start, expected, end, after].concat()).unwrap();
    } else {
        assert_eq!(found, expected, "docs/{page} is out of date: run this with UPDATE_DOCS=1");
    }
}

fn targets() -> impl Iterator<Item = Target> {
    catalogue::names().map(catalogue_target)
}

fn command_table(commands: &[Syntax]) -> String {
    let row = |syntax: &Syntax| {
        let (item, summary) = (syntax.usage)();
        format!("| `{}` | {} |\n", item.to_string().replace('|', "\\|"), summary.trim())
    };
    "| Item | Sends |\n| --- | --- |\n".to_owned() + &commands.iter().map(row).collect::<String>()
}

fn commands() -> String {
    let mut sections = vec![("Every controller".to_owned(), command_table(Basic::SYNTAX))];
    for controller in CONTROLLERS {
        for table in controller.commands.iter().map(|commands| command_table(commands)) {
            match sections.iter_mut().find(|(_, earlier)| *earlier == table) {
                Some((heading, _)) => write!(heading, ", {}", controller.title()).unwrap(),
                None => sections.push((controller.title(), table)),
            }
        }
    }
    sections.iter().map(|(heading, table)| format!("### {heading}\n\n{table}\n")).collect()
}

fn controls() -> String {
    let mut table = "| Controller | Controls |\n| --- | --- |\n".to_owned();
    for Target { module, controls, .. } in targets() {
        let start = format!("| {} |", module.controller.title());
        let names = controls.iter().map(|control| match &control.action {
            Action::Setting { range, .. } if control.name == "contrast" => {
                format!("`CONTRAST` ({} to {})", range.start(), range.end())
            }
            _ => format!("`{}`", control.name.to_uppercase()),
        });
        if !table.contains(&start) {
            writeln!(table, "{start} {} |", names.collect::<Vec<_>>().join(", ")).unwrap();
        }
    }
    table
}

#[test]
fn the_tables_of_commands_and_controls_are_the_controllers() {
    check("init.md", "controls", &controls());
    check("init.md", "commands", &commands());
}

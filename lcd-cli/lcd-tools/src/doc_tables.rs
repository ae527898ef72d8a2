//! Keeps the manual's table of modules true to the catalogue.
//!
//! `UPDATE_DOCS=1 cargo test --workspace doc_tables` rewrites it.

#[path = "../../../lcd-assets/lcd-target/src/doc_tables/page.rs"]
mod page;

use std::fmt::Write;

use lcd_input::Context;

use self::page::check;
use crate::catalogue::{Datasheet, datasheet};

fn quoted<'a>(names: impl Iterator<Item = &'a str>) -> String {
    names.map(|name| format!("`{name}`")).collect::<Vec<_>>().join(", ")
}

#[test]
fn the_table_of_modules_is_the_catalogue() {
    let mut table = "| Name | Controller | What it is | Also called | Assumed | Evidence |\n"
        .to_owned()
        + &"| --- ".repeat(6)
        + "|\n";
    let mut methods: Vec<String> = Vec::new();
    for name in lcd_target::catalogue::names() {
        let Datasheet { facts: lines, .. } = datasheet(&Context::default(), name).unwrap();
        let line = |label| &lines.iter().find(|(found, _)| *found == label).expect(label).1;
        if !methods.contains(line("Verified")) {
            methods.push(line("Verified").clone());
        }
        let method = 1 + methods.iter().position(|method| method == line("Verified")).unwrap();
        let aliases = lines.iter().filter(|(label, _)| *label == "Also called");
        let aliases = quoted(aliases.flat_map(|(_, names)| names.split(", ")));
        let (chip, what) = (line("Driver"), line("Description"));
        let assumed = quoted(line("Assumed").split(", "));
        writeln!(table, "| `{name}` | {chip} | {what} | {aliases} | {assumed} | ({method}) |")
            .unwrap();
    }
    table.push('\n');
    (1..).zip(methods).for_each(|(number, method)| writeln!(table, "{number}. {method}").unwrap());
    check("modules.md", "catalogue", &table);
}

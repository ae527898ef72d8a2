//! `cargo xtask bench`: measures the product and its peers. `docs/performance.md` has the method.

mod assets;
mod avr;
mod images;
mod plain_runs;
mod timing;

use std::fs;

use crate::firmware::Toolchain;
use crate::shell::{self, Result};

const PAGE: &str = "docs/performance.md";
const BEGIN: &str = "<!-- counts: written by `cargo xtask bench --record` -->\n";
const END: &str = "<!-- end of counts -->";

/// How much an image may grow when it is built by another compiler than the recorded one.
const OTHER_COMPILER_PERCENT: u64 = 2;

/// One row of a table. Less is better.
struct Figure {
    measure: String,
    ours: u64,
    target: Option<Target>,
    peers: String,
}

#[derive(Clone, Copy)]
enum Target {
    /// A count above it is a fault.
    Held(u64),
    /// It has not been reached. The table says so, and the count must not grow.
    Open(u64),
}

/// What to do with the counts, which unlike the times are the same on every machine.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Mode {
    /// Print them, and the times too.
    Print,
    /// Fail if one misses its target or has grown.
    Check,
    /// Write them into the manual.
    Record,
}

pub fn run(mode: Mode) -> Result<()> {
    let toolchain = Toolchain::find()?;
    let (images, assets) = (images::measure(toolchain)?, assets::measure()?);
    let compiler = format!("Images built with {}.", toolchain.version()?);
    let (avr, avr_compiler) = (
        avr::measure()?,
        format!("Images built with avr-gcc {}.", crate::avr::compiler_version()?),
    );
    let counts = format!(
        "{}\n{compiler}\n\n{}\n{avr_compiler}\n\n{}",
        table(&images),
        table(&avr),
        table(&assets)
    );
    println!("{counts}");

    let path = shell::root().join(PAGE);
    let page = fs::read_to_string(&path)?;
    let (before, rest) = page.split_once(BEGIN).ok_or("the page has no table of counts")?;
    let (recorded, after) = rest.split_once(END).ok_or("the table of counts has no end")?;
    match mode {
        Mode::Print => timing::print(),
        Mode::Record => Ok(fs::write(&path, [before, BEGIN, &counts, END, after].concat())?),
        Mode::Check => {
            let mut faults: Vec<_> =
                images.iter().chain(&avr).chain(&assets).filter_map(Figure::miss).collect();
            for (figures, compiler) in [(&images, &compiler), (&avr, &avr_compiler)] {
                let slack = if recorded.contains(compiler) { 0 } else { OTHER_COMPILER_PERCENT };
                faults.extend(figures.iter().filter_map(|figure| figure.growth(recorded, slack)));
            }
            faults.extend(assets.iter().filter_map(|figure| figure.growth(recorded, 0)));
            if faults.is_empty() { Ok(()) } else { Err(faults.join("\n").into()) }
        }
    }
}

impl Figure {
    fn miss(&self) -> Option<String> {
        let Some(Target::Held(target)) = self.target else { return None };
        (self.ours > target)
            .then(|| format!("{}: {} misses the target of {target}", self.measure, self.ours))
    }

    fn growth(&self, recorded: &str, slack_percent: u64) -> Option<String> {
        let row =
            recorded.lines().find_map(|line| line.strip_prefix(&format!("| {} | ", self.measure)));
        match row.and_then(|row| row.split(' ').next()?.replace(',', "").parse::<u64>().ok()) {
            Some(before) if self.ours <= before + before * slack_percent / 100 => None,
            Some(before) => Some(format!("{} grew from {before} to {}", self.measure, self.ours)),
            None => {
                Some(format!("{} is not in {PAGE}; run `cargo xtask bench --record`", self.measure))
            }
        }
    }
}

fn table(figures: &[Figure]) -> String {
    let row = |figure: &Figure| {
        let target = match figure.target {
            None => String::new(),
            Some(Target::Open(target)) if figure.ours > target => {
                format!("{}: **missed**", grouped(target))
            }
            Some(Target::Held(target) | Target::Open(target)) => grouped(target),
        };
        format!("| {} | {} | {target} | {} |\n", figure.measure, grouped(figure.ours), figure.peers)
    };
    let heading = "| Measure | Ours | Target | Peers |\n| --- | ---: | ---: | --- |\n";
    figures.iter().map(row).fold(heading.to_owned(), |table, row| table + &row)
}

fn grouped(number: u64) -> String {
    match number {
        ..1000 => number.to_string(),
        _ => format!("{},{:03}", grouped(number / 1000), number % 1000),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_count_above_the_recorded_one_or_its_target_is_a_fault() {
        let figure = |ours| Figure {
            measure: "a: flash".into(),
            ours,
            target: Some(Target::Held(1100)),
            peers: String::new(),
        };
        let recorded = table(&[figure(1005)]);
        assert_eq!(figure(1005).growth(&recorded, 0), None);
        assert_eq!(figure(1006).growth(&recorded, 0).unwrap(), "a: flash grew from 1005 to 1006");
        assert!(
            figure(1025).growth(&recorded, 2).is_none()
                && figure(1026).growth(&recorded, 2).is_some()
        );
        assert!(figure(1).growth("", 0).is_some());
        assert!(figure(1100).miss().is_none() && figure(1101).miss().is_some());
    }

    #[test]
    fn the_readme_quotes_the_recorded_counts() {
        let read = |name| fs::read_to_string(shell::root().join(name)).unwrap();
        let (readme, page) = (read("README.md"), read(PAGE));
        // A workload's row, then its peer's, under the heading and the rule.
        let table = readme.lines().skip_while(|line| !line.starts_with("| | Flash")).skip(2);
        let rows: Vec<Vec<_>> = table
            .take_while(|line| line.starts_with('|'))
            .map(|line| line.split('|').skip(2).map(str::trim).collect())
            .collect();
        let update = "instructions for one update";
        let workloads = [
            ("oven", update),
            ("menu", "instructions to move"),
            ("splash", "instructions"),
            ("dashboard", update),
            ("status", update),
            ("graph", update),
        ];
        assert_eq!(rows.len(), 2 * workloads.len());
        for ((workload, instructions), pair) in workloads.into_iter().zip(rows.chunks(2)) {
            for (column, count) in ["flash", "static RAM", instructions].into_iter().enumerate() {
                let start = format!("| {workload}: {count} | {} | ", pair[0][column]);
                let recorded = page.lines().find_map(|line| line.strip_prefix(&start));
                let (_target, peers) = recorded.expect(&start).split_once("| ").unwrap();
                assert_eq!(peers.split([' ', ';']).nth(1), Some(pair[1][column]), "{start}");
            }
        }
    }
}

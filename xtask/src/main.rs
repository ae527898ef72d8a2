//! Chores and benchmarks, run as `cargo xtask TASK`.

mod avr;
mod bench;
mod firmware;
mod glyphs;
mod install;
#[cfg(test)]
mod layers;
mod projects;
mod shell;
mod traffic;

use std::process::ExitCode;

const USAGE: &str = "\
usage: cargo xtask TASK

  bench              measure flash, RAM, CPU, bus writes and build times, and the peers'
  bench --check      fail if a count has grown or misses its target
  bench --record     write the counts into docs/performance.md
  examples           build and lint the crates that are for a microcontroller
  firmware           build the Cortex-M0 and AVR images, run them and check their pictures
  glyphs [FONT...]   compare outline glyphs with FreeType's monochrome rendering
  install-check      install from the packaged crates and from git, and run new projects
sketches           build Arduino sketches, run them under simavr and check their pins";

fn main() -> ExitCode {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let result = match arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["bench"] => bench::run(bench::Mode::Print),
        ["bench", "--check"] => bench::run(bench::Mode::Check),
        ["bench", "--record"] => bench::run(bench::Mode::Record),
        ["examples"] => firmware::examples(),
        ["firmware"] => firmware::run().and_then(|()| avr::check_workloads()),
        ["glyphs", ..] => glyphs::run(&arguments[1..]),
        ["install-check"] => install::run(),
        ["sketches"] => avr::sketches::run(),
        _ => {
            eprintln!("{USAGE}");
            return ExitCode::from(2);
        }
    };
    result.map_or_else(
        |error| {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        },
        |()| ExitCode::SUCCESS,
    )
}

//! Runs an image under simavr, through `simulate.c`.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::OnceLock;

use lcd_sim::Trace;

use crate::firmware::Elf;
use crate::shell::{self, Result};

pub const CYCLES_PER_SECOND: u64 = 16_000_000;

/// What an image did.
pub struct Run(String);

/// Something that a sketch did to the outside, at a time in cycles.
pub struct Event<'a> {
    pub name: &'a str,
    pub cycle: u64,
    pub value: u8,
}

/// It is built once in a run of this program.
fn simulator() -> Result<&'static Path> {
    static BUILT: OnceLock<PathBuf> = OnceLock::new();
    if let Some(program) = BUILT.get() {
        return Ok(program);
    }
    let program = super::scratch("simulator")?.join("simulate");
    let mut gcc = Command::new("gcc");
    gcc.args("-O2 -Wall -Wextra -Werror -isystem /usr/include/simavr".split(' '));
    shell::run(
        gcc.arg(shell::root().join("xtask/src/avr/simulate.c"))
            .args(["-lsimavr", "-lelf", "-o"])
            .arg(&program),
    )?;
    Ok(BUILT.get_or_init(|| program))
}

impl Run {
    /// With an I2C device at `address`.
    pub fn for_seconds(image: &Path, seconds: u64, address: u8) -> Result<Self> {
        let update = Elf::read(image)?.address_of("update").unwrap_or(0);
        let numbers =
            [update, address.into(), seconds * CYCLES_PER_SECOND].map(|number| number.to_string());
        let output =
            shell::run(Command::new(simulator()?).arg("atmega328p").arg(image).args(numbers))?;
        Ok(Self(String::from_utf8_lossy(&output.stdout).into_owned()))
    }

    /// Of a workload, which has to stop with no failure.
    pub fn to_its_end(image: &Path) -> Result<Self> {
        let run = Self::for_seconds(image, 10, 0)?;
        match run.counts("result")[..] {
            [0] => Ok(run),
            _ => Err(format!("{} did not stop with LCD_OK", image.display()).into()),
        }
    }

    /// Those of the lines `#NAME COUNT`.
    pub fn counts(&self, name: &str) -> Vec<u64> {
        let count = |line: &str| {
            line.strip_prefix('#')?.strip_prefix(name)?.strip_prefix(' ')?.parse().ok()
        };
        self.0.lines().filter_map(count).collect()
    }

    pub fn events(&self) -> impl Iterator<Item = Event<'_>> {
        self.0.lines().filter_map(|line| {
            match line.strip_prefix('#')?.split(' ').collect::<Vec<_>>()[..] {
                [name, cycle, value] => {
                    Some(Event { name, cycle: cycle.parse().ok()?, value: value.parse().ok()? })
                }
                _ => None,
            }
        })
    }

    /// What went over the benchmarks' bus.
    pub fn trace(&self) -> Result<Trace> {
        Ok(Trace::parse(&self.0)
            .map_err(|errors| format!("the image printed no trace: {errors:?}"))?)
    }
}

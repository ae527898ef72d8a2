//! Running an image on QEMU's micro:bit.

use std::fs::{self, File};
use std::io::{BufRead, BufReader};
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use crate::shell::{self, Result};

const QEMU: &str = "qemu-system-arm";
const STACK_TOP: u64 = 0x2000_4000;
const PATIENCE: Duration = Duration::from_secs(60);

/// Runs an image until it exits by semihosting, and returns what it printed.
pub fn run(image: &Path, options: &[&str]) -> Result<String> {
    let console = image.with_extension("console");
    let mut command = Command::new(QEMU);
    command
        .args(["-M", "microbit", "-nographic", "-semihosting"])
        .args(options)
        .arg("-kernel")
        .arg(image);
    command.stdin(Stdio::null()).stdout(Stdio::null()).stderr(File::create(&console)?);
    let mut child =
        command.spawn().map_err(|error| format!("cannot start {QEMU}; install it: {error}"))?;
    let started = Instant::now();
    while child.try_wait()?.is_none() && started.elapsed() < PATIENCE {
        std::thread::sleep(Duration::from_millis(10));
    }
    child.kill()?;
    let (status, printed) = (child.wait()?, fs::read_to_string(&console)?);
    fs::remove_file(console)?;
    if !status.success() {
        let last = printed.lines().last().unwrap_or_default();
        return Err(format!("{} hung or failed ({status}): {last}", image.display()).into());
    }
    Ok(printed)
}

/// What a run took.
#[derive(Default)]
pub struct Profile {
    pub instructions: u64,
    /// Of each call of `update`, from its entry to its return.
    pub updates: Vec<u64>,
    pub peak_stack: u64,
}

/// Runs an image an instruction at a time, with the registers logged before each.
pub fn profile(image: &Path, update: Option<u64>) -> Result<Profile> {
    let help = String::from_utf8(shell::run(Command::new(QEMU).arg("-help"))?.stdout)?;
    let stepping = if help.contains("one-insn-per-tb") {
        &["-accel", "tcg,one-insn-per-tb=on"][..]
    } else {
        &["-singlestep"]
    };
    let log = image.with_extension("log");
    run(image, &[stepping, &["-d", "cpu,nochain", "-D", &log.to_string_lossy()]].concat())?;

    let mut counter = Counter { update, ..Counter::default() };
    for line in BufReader::new(File::open(&log)?).lines() {
        if let Some(registers) = Registers::parse(&line?) {
            counter.step(registers);
        }
    }
    fs::remove_file(log)?;
    if counter.profile.instructions == 0 {
        return Err(format!("the log of {QEMU} holds no registers").into());
    }
    Ok(counter.profile)
}

/// As they are before an instruction.
struct Registers {
    stack: u64,
    link: u64,
    address: u64,
}

impl Registers {
    /// Reads a line such as `R12=00000000 R13=20004000 R14=ffffffff R15=00000008`.
    fn parse(line: &str) -> Option<Self> {
        let line = line.strip_prefix("R12=")?;
        let value = |name| u64::from_str_radix(line.split_once(name)?.1.get(..8)?, 16).ok();
        Some(Self { stack: value("R13=")?, link: value("R14=")?, address: value("R15=")? })
    }
}

/// A call of `update` that has not yet returned.
struct Call {
    instructions_before: u64,
    return_address: u64,
}

#[derive(Default)]
struct Counter {
    /// The address of `update`.
    update: Option<u64>,
    call: Option<Call>,
    profile: Profile,
}

impl Counter {
    fn step(&mut self, Registers { stack, link, address }: Registers) {
        let profile = &mut self.profile;
        if let Some(call) = self.call.take_if(|call| call.return_address == address) {
            profile.updates.push(profile.instructions - call.instructions_before);
        }
        if self.update == Some(address) {
            // The lowest bit only marks Thumb code.
            let return_address = link & !1;
            self.call = Some(Call { instructions_before: profile.instructions, return_address });
        }
        profile.instructions += 1;
        profile.peak_stack = profile.peak_stack.max(STACK_TOP - stack);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_update_is_counted_from_its_entry_to_its_return() {
        let mut counter = Counter { update: Some(0x40), ..Counter::default() };
        // Two calls from 0x10, of three instructions and of two.
        for address in [0x10, 0x40, 0x42, 0x44, 0x14, 0x16, 0x10, 0x40, 0x44, 0x14, 0x16, 0x18] {
            let line = format!("R12=00000000 R13=20003ff0 R14=00000015 R15={address:08x}");
            counter.step(Registers::parse(&line).unwrap());
        }
        let Profile { instructions, updates, peak_stack } = counter.profile;
        assert_eq!((instructions, updates, peak_stack), (12, vec![3, 2], 16));
    }
}

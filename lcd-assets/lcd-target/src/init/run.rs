//! Runs a script on the model, and turns what the model objects to into diagnostics.

use lcd_input::{Diagnostic, Place, Severity};
use lcd_sim::{Simulator, Trace, Transfer, Violation};

use super::read::{MAX_TRANSFERS, too_long};
use crate::command::{CLEAR_RAM, Origin, Script, Step, Work};
use crate::controller::{Purpose, State};
use crate::module::Module;

/// The module keys that a rule is about.
const KEYS_OF_RULES: &[(&str, &[&str])] = &[
    ("drive-voltage", &["drive_tolerance", "drive_voltage", "contrast", "resistor_ratio"]),
    ("booster-too-low", &["booster", "supply", "drive_voltage", "contrast", "resistor_ratio"]),
    ("overvoltage", &["booster", "booster_limit", "supply"]),
    ("wrong-bias", &["bias"]),
    ("wrong-duty", &["duty", "bias"]),
    ("wrong-geometry", &["duty", "column_offset", "row_offset"]),
    ("beyond-ram", &["ram"]),
    ("frame-rate", &["frame_rate_hz", "oscillator_khz"]),
    ("no-polling", &["readable"]),
    ("unlisted-value", &["booster_command"]),
];

/// The named commands that choose the RAM line at the edge of the glass.
const SCAN_START_COMMANDS: [&str; 2] = ["start_line", "display_offset"];

/// A longer init is not played again for each mistake, only to try a remedy.
const MAX_REPLAYED: usize = 1 << 15;

/// A script that has been run to its end.
pub(super) struct Run<'a> {
    module: &'a Module,
    script: &'a Script,
    pub simulator: Simulator,
    pub sent: Vec<Transfer>,
    /// The index in `sent` at which each step starts.
    starts: Vec<usize>,
    /// What kept a step from being run.
    pub failures: Vec<Diagnostic>,
}

impl<'a> Run<'a> {
    pub fn new(module: &'a Module, script: &'a Script) -> Self {
        let mut run = Self {
            module,
            script,
            simulator: module.simulator(),
            sent: Vec::new(),
            starts: Vec::new(),
            failures: Vec::new(),
        };
        for step in &script.steps {
            let start = run.sent.len();
            run.starts.push(start);
            match &step.work {
                Work::Send(transfers) => run.sent.extend(transfers),
                Work::ClearRam if start > MAX_TRANSFERS => {
                    run.fail(step, too_long());
                    break;
                }
                Work::ClearRam => match run.clearing() {
                    Ok(transfers) => run.sent.extend(transfers),
                    Err(error) => run.fail(step, error),
                },
            }
            run.simulator.extend(run.sent[start..].iter().copied());
        }
        run.simulator.end_init();
        run
    }

    pub fn state(&self, purpose: Purpose) -> State<'_> {
        let names_scan_start = self.script.steps.iter().any(|step| match &step.origin {
            Origin::Named { name, .. } => SCAN_START_COMMANDS.contains(&name.as_str()),
            _ => false,
        });
        State { map: self.simulator.ram_map(), sent: &self.sent, purpose, names_scan_start }
    }

    fn fail(&mut self, step: &Step, error: Diagnostic) {
        self.failures.push(match &step.origin {
            Origin::Named { place, .. } => error.or_at(place),
            _ => error,
        });
    }

    fn clearing(&self) -> Result<Vec<Transfer>, Diagnostic> {
        let transfers = self.module.driver.ram(&self.state(Purpose::Clearing))?.clearing();
        if transfers.is_empty() {
            return Err(Diagnostic::error("`clear_ram` comes before any RAM is put on the glass")
                .help("move it after the commands that set the addresses and the size of a row"));
        }
        Ok(transfers)
    }

    /// Describes a violation, pointing at the step that is to blame if the user typed it. `None` if
    /// that step has had an error of its own.
    pub fn diagnose(&self, violation: &Violation) -> Option<Diagnostic> {
        let diagnostic = match violation.rule().name() {
            "unwritten-ram" => describe(violation).help(format!(
                "in a list, `\"{CLEAR_RAM}\"` does that, and can stand between pasted lines"
            )),
            "wrong-offset" if self.state(Purpose::Drawing).followed_pages() > 0 => {
                describe(violation).note(
                    "assets are moved in RAM to make up for it, so they show right if the module suits your glass",
                )
            }
            "wrong-offset" => describe(violation).note(
                "assets go to the usual place in RAM, so they show right if the init suits your glass",
            ),
            _ => describe(violation),
        };
        let blamed = violation.transfer().and_then(|transfer| {
            let step = self.step_of(transfer)?;
            Some((self.script.steps.get(step)?, transfer - self.starts[step]))
        });
        Some(match blamed {
            Some((Step { origin: Origin::Pasted(pasted), .. }, offset)) => {
                pasted.place(offset).iter().fold(diagnostic, Diagnostic::or_at)
            }
            Some((Step { origin: Origin::Named { is_guess: true, .. }, .. }, _)) => return None,
            Some((Step { origin: Origin::Named { name, place, .. }, work }, _)) => {
                let mends = |other: &Work| self.is_mended(violation, work, other);
                self.module.script().offer(diagnostic.at(place, sends(work)), name, mends)
            }
            _ => diagnostic,
        })
    }

    fn step_of(&self, transfer: usize) -> Option<usize> {
        self.starts.partition_point(|&start| start <= transfer).checked_sub(1)
    }

    /// Whether `violation` goes if the step at fault does `other` in place of `typed`. The cause may
    /// be another command, as when a wrong resistor ratio shows only with the contrast.
    fn is_mended(&self, violation: &Violation, typed: &Work, other: &Work) -> bool {
        let (Work::Send(typed), Work::Send(other)) = (typed, other) else { return false };
        let step = violation.transfer().and_then(|transfer| self.step_of(transfer));
        let Some(step) = step.filter(|_| self.sent.len() <= MAX_REPLAYED) else { return false };
        let (before, rest) = self.sent.split_at(self.starts[step]);
        let mut simulator = self.module.simulator();
        simulator.extend([before, other, &rest[typed.len()..]].concat());
        simulator.end_init();
        let count = |simulator: &Simulator| {
            simulator.violations().iter().filter(|found| found.rule() == violation.rule()).count()
        };
        count(&simulator) < count(&self.simulator)
    }

    /// The module key that a violation of the derived init follows from.
    pub fn key_at_fault(&self, violation: &Violation) -> Option<&Place> {
        let (_, keys) = KEYS_OF_RULES.iter().find(|(rule, _)| *rule == violation.rule().name())?;
        self.module.definition.likeliest(keys)
    }
}

/// A violation as a diagnostic of its own severity.
pub(super) fn describe(violation: &Violation) -> Diagnostic {
    let is_error = violation.severity() == lcd_sim::Severity::Error;
    describe_violation(violation, if is_error { Severity::Error } else { Severity::Warning })
}

/// A violation as a diagnostic of this severity, which has no place yet.
pub fn describe_violation(violation: &Violation, severity: Severity) -> Diagnostic {
    Diagnostic::new(severity, violation.problem())
        .with_rule(violation.rule().name())
        .note(violation.effect())
        .help(violation.help())
}

/// The models speak of bytes, so a named command is labelled with its own.
fn sends(work: &Work) -> String {
    match work {
        Work::Send(transfers) if transfers.len() <= 12 => {
            let trace = transfers.iter().copied().collect::<Trace>().to_string();
            format!("this sends `{}`", trace.trim_end().replace('\n', "`, `"))
        }
        _ => String::new(),
    }
}

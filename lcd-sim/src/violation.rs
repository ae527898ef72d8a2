use std::fmt;

/// How bad a mistake is. Only an error fails a build.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Severity {
    /// It may work, or work poorly.
    Warning,
    /// The input is invalid, the glass will be wrong, or the controller's behaviour is undefined.
    Error,
}

impl fmt::Display for Severity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Warning => "warning",
            Self::Error => "error",
        })
    }
}

/// A kind of mistake that the models look for.
#[derive(Debug, PartialEq, Eq, Hash)]
pub struct Rule {
    pub(crate) name: &'static str,
    pub(crate) severity: Severity,
    pub(crate) summary: &'static str,
}

impl Rule {
    /// The kebab-case name, by which a manifest allows a warning.
    pub fn name(&self) -> &'static str {
        self.name
    }

    /// Whether breaking it fails a build.
    pub fn severity(&self) -> Severity {
        self.severity
    }

    /// The mistake, in one line.
    pub fn summary(&self) -> &'static str {
        self.summary
    }
}

/// One mistake that a model saw.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Violation {
    rule: &'static Rule,
    transfer: Option<usize>,
    problem: String,
    effect: String,
    help: String,
}

impl Violation {
    /// The rule that was broken.
    pub fn rule(&self) -> &'static Rule {
        self.rule
    }

    /// The rule's severity.
    pub fn severity(&self) -> Severity {
        self.rule.severity
    }

    /// The transfer at fault, counting from the first that the simulator ever saw.
    /// It is `None` where the fault is that something was never sent.
    pub fn transfer(&self) -> Option<usize> {
        self.transfer
    }

    /// What is wrong, with the numbers.
    pub fn problem(&self) -> &str {
        &self.problem
    }

    /// What the glass would do.
    pub fn effect(&self) -> &str {
        &self.effect
    }

    /// What to send instead.
    pub fn help(&self) -> &str {
        &self.help
    }
}

impl fmt::Display for Violation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { rule, problem, effect, help, .. } = self;
        write!(
            f,
            "{}[{}]: {problem}\n  = note: {effect}\n  = help: {help}",
            rule.severity, rule.name
        )
    }
}

/// The violations so far, with repeats left out.
#[derive(Clone, Debug, Default)]
pub(crate) struct Log {
    pub(crate) violations: Vec<Violation>,
    /// Checks of a whole sequence find an old fault again after the next sequence.
    taken: Vec<Violation>,
}

impl Log {
    /// A mistake in a loop should not bury the other mistakes.
    const MAX_PER_RULE: usize = 5;
    const MAX_REMEMBERED: usize = 256;

    /// Records a problem, its effect and its remedy.
    pub(crate) fn add(
        &mut self,
        rule: &'static Rule,
        transfer: Option<usize>,
        texts: [fmt::Arguments<'_>; 3],
    ) {
        let same_rule = |old: &&Violation| std::ptr::eq(old.rule, rule);
        if self.violations.iter().filter(same_rule).count() >= Self::MAX_PER_RULE {
            return;
        }
        let [problem, effect, help] = texts.map(|text| text.to_string());
        let new = Violation { rule, transfer, problem, effect, help };
        let repeated =
            self.violations.iter().filter(same_rule).any(|old| old.problem == new.problem);
        if !repeated && !self.taken.contains(&new) {
            self.violations.push(new);
        }
    }

    pub(crate) fn take(&mut self) -> Vec<Violation> {
        if self.taken.len() < Self::MAX_REMEMBERED {
            self.taken.extend_from_slice(&self.violations);
        }
        std::mem::take(&mut self.violations)
    }
}

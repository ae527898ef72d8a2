//! Traces: what a project sends, and a file of it played on a module's model.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use lcd_assets::ir::Project;
use lcd_assets::replay;
use lcd_input::{Context, Diagnostic, Report, Severity, Source, Spanned};
use lcd_sim::{Explanation, Glass, Simulator, Trace};
use lcd_target::{Module, Pasted, describe_violation};

use crate::costs::Traffic;

/// What the real runtime sends for the init and then for each step, with a mark after each.
pub fn trace(project: &Project, steps: &[&str]) -> Result<Trace, Report> {
    let mut trace = Trace::new();
    for shot in replay::play_steps(project, steps)? {
        trace.extend(shot.transfers);
        trace.mark(&shot.mark);
    }
    Ok(trace)
}

/// How much a broken rule weighs in a trace file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Strictness {
    /// As in an init: what the rule says.
    Check,
    /// Every violation is a warning.
    Warn,
}

/// A trace file that has been played.
#[derive(Debug)]
pub struct Playback {
    /// The module's name.
    pub module: String,
    /// Of the whole trace.
    pub traffic: Traffic,
    /// What the model objected to.
    pub warnings: Report,
    /// The files that were read.
    pub files: Vec<PathBuf>,
    trace: Trace,
    before: Simulator,
    after: Simulator,
}

impl Playback {
    /// Plays `file` from power-on.
    pub fn new(
        cx: &Context,
        file: &Path,
        module: &str,
        strictness: Strictness,
    ) -> Result<Self, Report> {
        let module = Module::named(cx, module);

        let source = cx.ok(cx.read_text(file).and_then(unless_empty));
        let outcome = module.zip(source).and_then(|(module, source)| {
            let place = source.place(0..source.text.len());
            let pasted = Pasted::parse(cx, Spanned { value: source.text.clone(), place })?;
            let module = module.for_own_init(cx, |module| played(module, &pasted.trace));
            let after = played(&module, &pasted.trace);
            let findings = findings(&after, &pasted, strictness);
            for finding in findings.filter_map(|finding| module.unless_allowed(finding)) {
                cx.report(finding.or_at(&source.place(0..0)));
            }
            Some(((pasted.trace, after), module))
        });
        let (((trace, after), module), warnings) = cx.finish(outcome)?;
        Ok(Self {
            traffic: Traffic::of(trace.transfers(), &module.interface, module.bus),
            warnings,
            files: cx.files_read(),
            trace,
            before: module.simulator(),
            after,
            module: module.name,
        })
    }

    /// The glass at the end.
    pub fn glass(&self) -> Glass {
        self.after.glass()
    }

    /// The characters on it, with a line for each row.
    pub fn text(&self) -> Result<String, Report> {
        let rows = self.after.text();
        if rows.is_empty() {
            let problem = format!("{} shows dots, not characters", self.module);
            return Err(Diagnostic::error(problem).help("write a `.png` or `.pbm` file").into());
        }
        Ok(rows.into_iter().map(|row| row + "\n").collect())
    }

    /// Each command, named.
    pub fn explain(&self) -> impl Iterator<Item = Explanation> {
        self.before.explain(&self.trace)
    }
}

/// A failed capture would otherwise pass for a blank glass.
fn unless_empty(source: Arc<Source>) -> Result<Arc<Source>, Diagnostic> {
    if source.text.trim().is_empty() {
        return Err(Diagnostic::error(format!("`{}` is empty", source.name))
            .help("record or paste it again; a trace has lines such as `C AF`"));
    }
    Ok(source)
}

/// The model after a trace from power-on. Its init ends at the mark `init`, or with the trace.
fn played(module: &Module, trace: &Trace) -> Simulator {
    let mut simulator = module.simulator();
    simulator.play(trace);
    simulator
}

/// What the model objected to, each where it was typed.
fn findings(
    simulator: &Simulator,
    pasted: &Pasted,
    strictness: Strictness,
) -> impl Iterator<Item = Diagnostic> {
    let last = pasted.trace.transfers().len().saturating_sub(1);
    let is_init = |mark: &&lcd_sim::Mark| mark.name().eq_ignore_ascii_case("init");
    let end_of_init = pasted.trace.marks().iter().find(is_init).map(|mark| mark.position());
    let end_of_init = end_of_init.map_or(last, |end| end.saturating_sub(1));
    simulator.violations().iter().map(move |violation| {
        let is_error =
            strictness == Strictness::Check && violation.severity() == lcd_sim::Severity::Error;
        let severity = if is_error { Severity::Error } else { Severity::Warning };
        let diagnostic = describe_violation(violation, severity);
        let label = if violation.transfer().is_some() { "" } else { "the init ends here" };
        let place = pasted.place(violation.transfer().unwrap_or(end_of_init));
        place.iter().fold(diagnostic, |diagnostic, place| diagnostic.at(place, label))
    })
}

//! Modules and their inits.

mod assets;
mod catalogue;
mod definitions;
mod derived;
mod panels;
mod plans;
mod rules;
mod typed;

use std::ops::Range;
use std::path::Path;

use lcd_assets::{Diagnostic, Project};
use lcd_sim::{Glass, Simulator, Trace, Transfer};

use crate::support::{Inspect, assert_mentions, model_of, sent, try_compile, try_in};

/// A project that has no warnings.
#[track_caller]
fn compile_in(folder: &Path, text: &str) -> Project {
    let project = try_in(folder, text).unwrap_or_else(|report| panic!("{report}\n{text}"));
    assert!(project.warnings().diagnostics().is_empty(), "{}\n{text}", project.warnings());
    project
}

#[track_caller]
fn compile(text: &str) -> Project {
    compile_in(Path::new(""), text)
}

/// The one mistake in `text`.
#[track_caller]
fn only_error(text: &str) -> Diagnostic {
    let Err(report) = try_compile(text) else { panic!("this compiles:\n{text}") };
    assert_eq!(report.diagnostics().len(), 1, "{report}");
    report.diagnostics()[0].clone()
}

/// The part of `text` that a diagnostic points at.
#[track_caller]
fn blamed(diagnostic: &Diagnostic, text: &str) -> Range<usize> {
    let place = diagnostic.place().unwrap_or_else(|| panic!("no place: {diagnostic}"));
    assert!(place.source.name == "lcd.toml" && place.span.end <= text.len(), "{diagnostic}");
    place.span.clone()
}

/// Checks that `text` has one mistake, at `culprit`, and that the message holds `words`.
#[track_caller]
fn assert_refused(text: &str, culprit: &str, words: &[&str]) {
    let error = only_error(text);
    let text = &text.replace("\r\n", "\n");
    assert_eq!(&text[blamed(&error, text)], culprit, "{error}");
    assert_mentions(&error.to_string(), &[words, &["help: "]].concat());
}

/// Trace notation with `;` between its lines.
#[track_caller]
fn trace(text: &str) -> Vec<Transfer> {
    Trace::parse(&text.replace(';', "\n")).unwrap().transfers().into()
}

#[track_caller]
fn assert_sends(project: &Project, steps: &[&str], expected: &str) {
    let show = |transfers: Vec<Transfer>| transfers.into_iter().collect::<Trace>().to_string();
    assert_eq!(show(sent(project, steps)), show(trace(expected)), "{steps:?}");
}

/// The model after the init and after each shot of `steps`. No rule may be broken on the way.
#[track_caller]
fn stages(project: &Project, steps: &[&str]) -> Vec<Simulator> {
    let mut model = model_of(project);
    let mut stages = Vec::new();
    for shot in project.play(steps).unwrap_or_else(|report| panic!("{report}")) {
        model.extend(shot.transfers);
        model.end_sequence();
        assert_eq!(model.violations(), [], "{} after {}", project.hardware(), shot.mark);
        stages.push(model.clone());
    }
    stages
}

#[track_caller]
fn after(project: &Project, steps: &[&str]) -> Simulator {
    stages(project, steps).pop().unwrap()
}

/// Rows of dots, in which `true` is driven.
#[derive(Clone, PartialEq)]
struct Dots(Vec<Vec<bool>>);

impl Dots {
    fn from_fn([width, height]: [usize; 2], mut dot: impl FnMut(usize, usize) -> bool) -> Self {
        Self((0..height).map(|y| (0..width).map(|x| dot(x, y)).collect()).collect())
    }

    fn blank(size: [usize; 2]) -> Self {
        Self::from_fn(size, |_, _| false)
    }

    #[track_caller]
    fn on(glass: &Glass) -> Self {
        assert_eq!(glass.unwritten_count(), 0, "the glass shows RAM that was never written");
        Self::from_fn([glass.width(), glass.height()], |x, y| glass.is_driven(x, y))
    }

    fn size(&self) -> [usize; 2] {
        [self.0[0].len(), self.0.len()]
    }

    fn with(mut self, part: &Self, [left, top]: [usize; 2]) -> Self {
        for (row, part) in self.0[top..].iter_mut().zip(&part.0) {
            row[left..left + part.len()].copy_from_slice(part);
        }
        self
    }

    /// Clockwise.
    fn turned(self, degrees: usize) -> Self {
        (0..degrees / 90).fold(self, |dots, _| {
            let [width, height] = dots.size();
            Self::from_fn([height, width], |x, y| dots.0[height - 1 - x][y])
        })
    }

    /// As the value of an `art` key.
    fn art(&self) -> String {
        format!("'''{self:?}'''")
    }
}

impl std::fmt::Debug for Dots {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.0.iter().try_for_each(|row| {
            write!(
                f,
                "\n{}",
                row.iter().map(|&dot| if dot { '#' } else { '.' }).collect::<String>()
            )
        })
    }
}

//! What the tests of several topics need.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use lcd_assets::ir::Encoded;
use lcd_assets::replay::{self, Shot};
use lcd_assets::{Project, Report};
use lcd_input::Source;
use lcd_runtime::bus::Interface;
use lcd_runtime::format::Spec;
use lcd_runtime::{Bus, Panel, Select, Signal};
use lcd_sim::{Hardware, Simulator, Transfer};
use tempfile::TempDir;

const MODULES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/lcd-target/modules");

/// The name of every file in `lcd-target/modules/`, in order.
pub fn whole_catalogue() -> Vec<String> {
    let files = fs::read_dir(MODULES).unwrap();
    let mut names: Vec<_> =
        files.map(|file| file.unwrap().path().file_stem().unwrap().display().to_string()).collect();
    names.sort();
    assert!(names.len() >= 30);
    names
}

/// The modules that the slow suites try. Of those that come from recordings, and differ in little
/// but numbers, one stands for each controller and way of placing its glass.
pub fn catalogue() -> Vec<String> {
    let text = |name: &String| fs::read_to_string(format!("{MODULES}/{name}.toml")).unwrap();
    let class = |text: &str| {
        let controller = text.lines().find(|line| line.starts_with("controller")).map(String::from);
        (
            controller,
            ["row_offset =", "first_page =", "column_offset = 96"].map(|key| text.contains(key)),
        )
    };
    let (recorded, mut names): (Vec<_>, Vec<_>) =
        whole_catalogue().into_iter().partition(|name| text(name).contains("From a recording"));
    let mut seen: BTreeSet<_> = names.iter().map(|name| class(&text(name))).collect();
    names.extend(recorded.into_iter().filter(|name| seen.insert(class(&text(name)))));
    names
}

/// A temporary folder that holds `files`.
pub fn folder_of(files: &[(&str, &[u8])]) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    for (name, bytes) in files {
        fs::write(folder.path().join(name), bytes).unwrap();
    }
    folder
}

/// Compiles `text` as if it were the `lcd.toml` of `folder`.
pub fn try_in(folder: &Path, text: &str) -> Result<Project, Report> {
    Project::from_source(&Source::new("lcd.toml", folder, text))
}

pub fn try_compile(text: &str) -> Result<Project, Report> {
    try_in(Path::new(""), text)
}

/// Short ways to the inside of a project.
pub trait Inspect {
    /// What the real runtime sends for the init and then for each step.
    fn play(&self, steps: &[impl AsRef<str>]) -> Result<Vec<Shot>, Report>;

    fn hardware(&self) -> &Hardware;

    fn spec(&self) -> Spec<'_>;

    /// The numbers and tables that generated source gives to the constructor of an asset.
    fn parts(&self, name: &str) -> (&'static [u16], &'static [Vec<u8>]);
}

impl Inspect for Project {
    fn play(&self, steps: &[impl AsRef<str>]) -> Result<Vec<Shot>, Report> {
        Ok(replay::play_steps(
            self.ir(),
            &steps.iter().map(AsRef::as_ref).collect::<Vec<_>>(),
            replay::Screens::AsConstants,
        )?)
    }

    fn hardware(&self) -> &Hardware {
        self.ir().target.module.hardware()
    }

    fn spec(&self) -> Spec<'_> {
        let target = &self.ir().target;
        target.ram.spec().with_entry(target.show_graphics.bytes())
    }

    fn parts(&self, name: &str) -> (&'static [u16], &'static [Vec<u8>]) {
        let Encoded { numbers, tables } =
            replay::find(self.ir(), name, None).unwrap().data.encode();
        (numbers.leak(), tables.leak())
    }
}

/// The model of a project's module, as it is at power-on.
pub fn model_of(project: &Project) -> Simulator {
    Simulator::from_hardware(project.hardware()).unwrap()
}

/// What the last of `steps` sends, or the init if there is none.
#[track_caller]
pub fn sent(project: &Project, steps: &[&str]) -> Vec<Transfer> {
    project.play(steps).unwrap().pop().unwrap().transfers
}

#[track_caller]
pub fn assert_mentions(message: &str, parts: &[&str]) {
    for part in parts {
        assert!(message.contains(part), "no `{part}` in\n{message}");
    }
}

#[track_caller]
pub fn assert_one_error<T>(result: Result<T, impl Into<Report>>, parts: &[&str]) {
    let report: Report = result.err().expect("it should be refused").into();
    assert_eq!(report.diagnostics().len(), 1, "one mistake, one error: {report}");
    assert_mentions(&report.to_string(), parts);
}

/// Stands for the `Panel` of a project's generated source.
#[derive(Clone, Copy, Debug)]
pub struct ProjectPanel<'a>(pub Spec<'a>);

impl Panel for ProjectPanel<'_> {
    const FINGERPRINT: u32 = 0;

    fn spec(&self) -> &Spec<'_> {
        &self.0
    }

    fn interface(&self) -> &Interface {
        const { &Interface::new() }
    }

    fn model(&self) -> &str {
        ""
    }
}

/// A bus on which everything fails.
pub struct BrokenBus;

impl Bus for BrokenBus {
    type Error = &'static str;

    fn write(&mut self, _: Select, _: &[u8]) -> Result<(), Self::Error> {
        Err("no acknowledge")
    }

    fn wait_us(&mut self, _: u32) -> Result<(), Self::Error> {
        Err("no acknowledge")
    }

    fn signal(&mut self, _: Signal) -> Result<(), Self::Error> {
        Err("no acknowledge")
    }
}

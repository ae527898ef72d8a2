//! Generated C on disk, and the programs that compile and run it.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

use lcd_assets::Project;
use lcd_assets::backend::c;
use tempfile::TempDir;

pub const STRICT: [&str; 4] = ["-Wall", "-Wextra", "-pedantic", "-Werror"];
pub const SANITIZERS: [&str; 2] = ["-fsanitize=address,undefined", "-fno-sanitize-recover=all"];

/// A folder with the C of one or more projects.
pub struct Folder(TempDir);

impl Folder {
    /// With the prefix `lcd`.
    pub fn of(project: &Project) -> Self {
        let folder = Self(tempfile::tempdir().unwrap());
        folder.add(project, "lcd");
        folder
    }

    pub fn add(&self, project: &Project, prefix: &str) {
        for file in c::files(project.ir(), &prefix.parse().unwrap()).unwrap() {
            self.write(&file.path, &file.text);
        }
    }

    pub fn write(&self, name: &str, text: &str) {
        let path = self.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }

    pub fn path(&self) -> &Path {
        self.0.path()
    }

    /// Leaves it on disk, for a look at what failed.
    pub fn keep(self) -> PathBuf {
        self.0.keep()
    }

    /// `words` are a program and its arguments.
    pub fn command(&self, words: &[&[&str]]) -> Command {
        let words = words.concat();
        let program =
            words[0].strip_prefix("./").map_or(words[0].into(), |name| self.path().join(name));
        let mut command = Command::new(program);
        command.args(&words[1..]).current_dir(self.path());
        command
    }

    /// What the command printed. It is an error if it fails or has anything to complain of.
    pub fn run(&self, words: &[&[&str]]) -> Result<String, String> {
        let mut command = self.command(words);
        let Output { status, stdout, stderr } =
            command.output().map_err(|error| format!("{command:?}: {error}"))?;
        let (stdout, stderr) = (String::from_utf8_lossy(&stdout), String::from_utf8_lossy(&stderr));
        if status.success() && stderr.is_empty() {
            Ok(stdout.into_owned())
        } else {
            Err(format!("{command:?}: {status}\n{stderr}"))
        }
    }

    /// The same for a command that has to succeed.
    #[track_caller]
    pub fn must(&self, words: &[&[&str]]) -> String {
        self.run(words).unwrap_or_else(|error| panic!("{error}"))
    }

    /// Builds `./simulate`, which runs an AVR image.
    pub fn build_simulator(&self) {
        let source = concat!(env!("CARGO_MANIFEST_DIR"), "/../xtask/src/avr/simulate.c");
        self.must(&[&[
            "gcc",
            "-O1",
            "-isystem",
            "/usr/include/simavr",
            source,
            "-lsimavr",
            "-lelf",
            "-o",
            "simulate",
        ]]);
    }
}

//! What the compiler is told about the command line: where files come from, and how options are typed.

use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::rc::Rc;

use lcd_input::{Context, Disk, Entry, Files, OptionValue, Spelling};

use crate::progress;

/// What messages call the file `-`.
const STDIN: &str = "<stdin>";

/// For one run of the compiler.
pub fn context() -> Context {
    Context::new(Rc::new(DiskOrStdin), &Flags).with_progress(progress::step)
}

/// The name under which the compiler finds an argument that may be `-`.
pub fn file_or_stdin(argument: &Path) -> &Path {
    if argument == Path::new("-") { Path::new(STDIN) } else { argument }
}

struct DiskOrStdin;

impl Files for DiskOrStdin {
    fn read(&self, path: &Path, most_bytes: u64) -> io::Result<Vec<u8>> {
        if path != Path::new(STDIN) {
            return Disk.read(path, most_bytes);
        }
        let mut bytes = Vec::new();
        io::stdin().take(most_bytes).read_to_end(&mut bytes)?;
        Ok(bytes)
    }

    fn entry(&self, path: &Path) -> Option<Entry> {
        Disk.entry(path)
    }

    fn names_in(&self, folder: &Path) -> Vec<String> {
        Disk.names_in(folder)
    }

    fn identity(&self, path: &Path) -> PathBuf {
        Disk.identity(path)
    }
}

struct Flags;

impl Spelling for Flags {
    fn key(&self, key: &str) -> String {
        format!("--{}", key.replace('_', "-"))
    }

    fn setting(&self, key: &str, value: OptionValue) -> String {
        let flag = self.key(key);
        match value {
            OptionValue::On => flag,
            OptionValue::Word(word) => format!("{flag} {word}"),
            OptionValue::Number(number) => format!("{flag} {number}"),
            OptionValue::Size(width, height) => format!("{flag} {width}x{height}"),
        }
    }

    fn path_advice(&self) -> &str {
        "check the name, and the folder that you are in"
    }
}

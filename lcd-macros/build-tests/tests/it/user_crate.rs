//! Crates as a user writes them, built by cargo.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

/// How a crate compiles its `lcd.toml`.
#[derive(Clone, Copy, Debug)]
pub enum FrontEnd {
    Macro,
    BuildScript,
}

pub const FRONT_ENDS: [FrontEnd; 2] = [FrontEnd::Macro, FrontEnd::BuildScript];

impl FrontEnd {
    /// The line that brings in the constants.
    pub fn include(self) -> &'static str {
        match self {
            Self::Macro => r#"lcd_macros::include_lcd!("lcd.toml");"#,
            Self::BuildScript => r#"include!(concat!(env!("OUT_DIR"), "/lcd.rs"));"#,
        }
    }
}

/// A folder with a `Cargo.toml`.
pub struct UserCrate {
    pub folder: PathBuf,
    /// Also that of its binary, so it has to differ between tests.
    pub name: String,
}

/// What `cargo run` printed.
pub struct Run {
    pub has_succeeded: bool,
    pub stdout: String,
    pub stderr: String,
}

impl UserCrate {
    /// A new workspace of one crate. `more` goes at the end of `[dependencies]`.
    pub fn new(name: &str, front_end: FrontEnd, more: &str) -> Self {
        let name = format!("{name}-{front_end:?}").to_lowercase();
        let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("builds").join(&name);
        if folder.exists() {
            fs::remove_dir_all(&folder).unwrap();
        }
        let root = Self { folder, name }.with_manifest(front_end, &format!("{more}\n[workspace]"));
        fs::copy(repository().join("Cargo.lock"), root.folder.join("Cargo.lock")).unwrap();
        root
    }

    /// A crate in the subfolder `name`. It is a member if this crate depends on it.
    pub fn member(&self, name: &str, front_end: FrontEnd, more: &str) -> Self {
        Self { folder: self.folder.join(name), name: name.into() }.with_manifest(front_end, more)
    }

    fn with_manifest(self, front_end: FrontEnd, more: &str) -> Self {
        let ours = |name: &str| {
            let path = repository().join(name);
            format!("{name} = {{ path = '{}', default-features = false }}", path.display())
        };
        let compiler = match front_end {
            FrontEnd::Macro => format!("[dependencies]\n{}", ours("lcd-macros")),
            FrontEnd::BuildScript => {
                self.write("build.rs", r#"fn main() { lcd_assets::build("lcd.toml"); }"#);
                format!("[build-dependencies]\n{}\n[dependencies]", ours("lcd-assets"))
            }
        };
        let package = format!("[package]\nname = '{}'\nedition = '2024'", self.name);
        self.write("Cargo.toml", format!("{package}\n{compiler}\n{}\n{more}", ours("lcd-runtime")));
        self
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        let path = self.folder.join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, contents).unwrap();
    }

    /// Runs `package` from this crate's folder.
    pub fn run_package(&self, package: &str) -> Run {
        self.cargo("run", package)
    }

    pub fn clippy(&self) -> Run {
        self.cargo("clippy", &self.name)
    }

    fn cargo(&self, command: &str, package: &str) -> Run {
        let output = Command::new(env!("CARGO"))
            .args([command, "--offline", "--color=never", "--package", package])
            .current_dir(&self.folder)
            .env("CARGO_TARGET_DIR", crate::target_folder())
            .env("CARGO_INCREMENTAL", "0")
            .output()
            .unwrap();
        let [stdout, stderr] =
            [output.stdout, output.stderr].map(|b| String::from_utf8(b).unwrap());
        Run { has_succeeded: output.status.success(), stdout, stderr }
    }

    pub fn run(&self) -> Run {
        self.run_package(&self.name)
    }
}

impl Run {
    /// What the program printed.
    #[track_caller]
    pub fn output(self) -> String {
        assert!(self.has_succeeded, "{}", self.stderr);
        self.stdout
    }

    #[track_caller]
    pub fn assert_says(&self, part: &str) {
        assert!(self.stderr.contains(part), "{part:?} is not in:\n{}", self.stderr);
    }
}

fn repository() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).ancestors().nth(2).unwrap()
}

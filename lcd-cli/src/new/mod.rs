//! `lcd new`

mod module_name;
mod origin;

use std::path::{self, Path, PathBuf};

use clap::ValueHint;

use self::origin::{Origin, VENDOR};
use crate::failure::{Failure, Outcome};
use crate::{front_end, output, terminal};

#[derive(Debug, clap::Args)]
#[command(after_help = "\
Example:
  lcd new thermometer --module ssd1306-128x64

The project depends on the lcd crates from wherever this command was installed.")]
pub struct Args {
    /// A folder that is missing or empty
    #[arg(value_hint = ValueHint::DirPath)]
    dir: PathBuf,
    /// A catalogue name or a module file
    #[arg(short, long)]
    module: String,
    /// Depend on the lcd crates in this checkout instead
    #[arg(long, value_name = "CHECKOUT", value_hint = ValueHint::DirPath, conflicts_with = "git")]
    path: Option<PathBuf>,
    /// Depend on the lcd crates in this git repository instead
    #[arg(long, value_name = "URL", value_hint = ValueHint::Url)]
    git: Option<String>,
    /// The commit to take from --git
    #[arg(long, requires = "git")]
    rev: Option<String>,
}

pub fn run(args: &Args) -> Outcome {
    let dir = &args.dir;
    if dir.read_dir().is_ok_and(|mut entries| entries.next().is_some()) {
        let problem = format!("`{}` is not empty", dir.display());
        return Err(Failure::input(problem, "name a new folder; nothing was changed"));
    }
    let checkout = args.path.as_deref().map(|path| absolute(path).to_string_lossy().into_owned());
    let origin = match (&checkout, &args.git) {
        (Some(checkout), _) => Origin::Checkout(checkout),
        (None, Some(url)) => Origin::Git { url, rev: args.rev.as_deref() },
        (None, None) => Origin::BUILT,
    };
    let module = module_name::as_seen_from(dir, &args.module);
    let own = [
        ("Cargo.toml", cargo_toml(&package_name(&absolute(dir)), origin)?),
        ("lcd.toml", lcd_tools::starter_manifest(&front_end::context(), &args.module, &module)?),
        ("build.rs", include_str!("../../templates/build.rs.txt").into()),
        ("src/main.rs", include_str!("../../templates/main.rs.txt").into()),
        (".gitignore", "/target\n".into()),
    ];
    let own = own.into_iter().map(|(name, text)| (name.to_owned(), text.into_bytes()));
    output::write_folder(dir, &own.chain(origin.files()).collect::<Vec<_>>(), &[])?;
    output::print(format!(
        "Created {}. In that folder:\n\n  \
         cargo run             shows the screen on a model of the display\n  \
         lcd preview --watch   draws it again whenever you save lcd.toml\n",
        terminal::printable(&dir.to_string_lossy())
    ))
}

fn absolute(path: &Path) -> PathBuf {
    path::absolute(path).unwrap_or_else(|_| path.to_owned())
}

fn cargo_toml(name: &str, origin: Origin<'_>) -> Outcome<String> {
    let runtime = origin.dependency("lcd-runtime")?;
    let (sim, assets) = (origin.dependency("lcd-sim")?, origin.dependency("lcd-assets")?);
    let exclude = match origin {
        Origin::Carried(_) => format!("exclude = [\"{VENDOR}\"]\n"),
        _ => String::new(),
    };
    Ok(format!(
        r#"[package]
name = "{name}"
version = "0.1.0"
edition = "2024"

[dependencies]
{runtime}
# The model of the display. Firmware has no need of it.
{sim}

[build-dependencies]
{assets}

# This lets the project build inside another workspace. Remove it to make the project a member.
[workspace]
{exclude}"#
    ))
}

/// A name that Cargo takes for a package and its binary.
fn package_name(dir: &Path) -> String {
    const TAKEN: &str = "build deps examples incremental test std core alloc proc-macro \
        lcd-assets lcd-fonts lcd-input lcd-macros lcd-picture lcd-runtime lcd-sim lcd-target lcd-typeset";
    let folder = dir.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
    let words = folder.split(|character: char| !character.is_ascii_alphanumeric());
    let name = words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join("-");
    let is_taken = TAKEN.split(' ').any(|taken| taken == name);
    match name.chars().next() {
        None => "display".into(),
        Some(first) if first.is_ascii_digit() || is_taken => format!("display-{name}"),
        Some(_) => name,
    }
}

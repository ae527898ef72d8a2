//! `cargo xtask glyphs [FONT...]`: how many dots our outline glyphs share with FreeType's monochrome rendering.
//!
//! FreeType is called through `glyphs.c`, which is compiled on each run, so that `xtask` builds with only Rust.

use std::collections::BTreeSet;
use std::ops::RangeInclusive;
use std::path::{Path, PathBuf};
use std::process::Command;

use lcd_typeset::specimen::Specimen;

use crate::shell::{self, Result};

const SIZES: RangeInclusive<u32> = 9..=16;
/// The least share for each font at each size.
const TARGET: f64 = 0.97;
const NEEDS: &str =
    "on Debian, install gcc pkg-config libfreetype-dev fonts-dejavu-core fonts-liberation";

const FONT_FOLDER: &str = "/usr/share/fonts/truetype";
const FONTS: [&str; 9] = [
    "dejavu/DejaVuSans.ttf",
    "dejavu/DejaVuSans-Bold.ttf",
    "dejavu/DejaVuSerif.ttf",
    "dejavu/DejaVuSansMono.ttf",
    "liberation/LiberationSans-Regular.ttf",
    "liberation/LiberationSans-Bold.ttf",
    "liberation/LiberationSans-Italic.ttf",
    "liberation/LiberationSerif-Regular.ttf",
    "liberation/LiberationMono-Regular.ttf",
];

/// Prints the table, and fails if a hinted figure is under the target.
pub fn run(arguments: &[String]) -> Result<()> {
    let fonts: Vec<PathBuf> = match arguments {
        [] => FONTS.iter().map(|font| Path::new(FONT_FOLDER).join(font)).collect(),
        named => named.iter().map(PathBuf::from).collect(),
    };
    let program = compile_reference()?;
    let sizes: String = SIZES.map(|size| format!(" {size} |")).collect();
    println!(
        "| Font |{sizes} Equal advances | Unhinted |\n| --- |{}",
        " ---: |".repeat(SIZES.count() + 2)
    );

    let (mut worst, mut version) = (1.0_f64, String::new());
    for font in &fonts {
        let (mut hinted, mut unhinted, mut cells) =
            (Tally::default(), Tally::default(), String::new());
        for size in SIZES {
            let listing = output(Command::new(&program).arg(font).arg(size.to_string()))?;
            let (first_line, reference) =
                listing.split_once('\n').ok_or("FreeType printed nothing")?;
            version = first_line.to_owned();
            let tally = compare(font, size, "mono", reference)?;
            worst = worst.min(tally.share());
            cells += &format!(" {:.1} |", 100.0 * tally.share());
            hinted.add(&tally);
            unhinted.add(&compare(font, size, "none", reference)?);
        }
        let (name, advances) =
            (font.file_stem().unwrap_or_default().display(), hinted.equal_advances as f64);
        let advances = 100.0 * advances / hinted.glyphs as f64;
        println!("| {name} |{cells} {advances:.1} | {:.1} |", 100.0 * unhinted.share());
    }
    println!(
        "\nPer cent, against FreeType {version}. The least hinted figure is {:.1}.",
        100.0 * worst
    );
    if worst >= TARGET { Ok(()) } else { Err(format!("the target is {}%", 100.0 * TARGET).into()) }
}

#[derive(Default)]
struct Tally {
    /// Dots that both draw.
    shared: usize,
    /// Dots that either draws.
    all: usize,
    glyphs: usize,
    equal_advances: usize,
}

impl Tally {
    fn add(&mut self, other: &Self) {
        self.shared += other.shared;
        self.all += other.all;
        self.glyphs += other.glyphs;
        self.equal_advances += other.equal_advances;
    }

    fn share(&self) -> f64 {
        self.shared as f64 / self.all.max(1) as f64
    }
}

/// Lays each of our glyphs over FreeType's at the same pen position.
fn compare(font: &Path, size: u32, hinting: &str, reference: &str) -> Result<Tally> {
    let manifest = format!(
        "[fonts.tried]\nsource = '{}'\nsize = {size}\nhinting = '{hinting}'",
        font.display()
    );
    let specimen = Specimen::open(Path::new(""), &manifest)?;
    let mut tally = Tally::default();
    for line in reference.lines() {
        let numbers =
            line.split(' ').map(str::parse).collect::<std::result::Result<Vec<i32>, _>>()?;
        let [code, advance, dots @ ..] = numbers.as_slice() else {
            return Err("FreeType's listing is cut".into());
        };
        let theirs: BTreeSet<_> = dots.chunks_exact(2).map(|dot| (dot[0], dot[1])).collect();

        let drawing = specimen.draw(&char::from(u8::try_from(*code)?).to_string())?;
        let (left, top) = drawing.corner;
        let mut ours = BTreeSet::new();
        for (y, row) in (top..).zip(&drawing.rows) {
            ours.extend(
                (left..).zip(row.chars()).filter(|(_, dot)| *dot == '#').map(|(x, _)| (x, y)),
            );
        }
        let (shared, all) = (ours.intersection(&theirs).count(), ours.union(&theirs).count());
        tally.add(&Tally {
            shared,
            all,
            glyphs: 1,
            equal_advances: usize::from(drawing.advance == *advance),
        });
    }
    Ok(tally)
}

fn compile_reference() -> Result<PathBuf> {
    let source = Path::new(env!("CARGO_MANIFEST_DIR")).join("src/glyphs.c");
    let program = std::env::current_exe()?.with_file_name("freetype-glyphs");
    let flags = output(Command::new("pkg-config").args(["--cflags", "--libs", "freetype2"]))?;
    output(Command::new("cc").arg(source).arg("-o").arg(&program).args(flags.split_whitespace()))?;
    Ok(program)
}

fn output(command: &mut Command) -> Result<String> {
    let output = shell::run(command).map_err(|error| format!("{error}\n{NEEDS}"))?;
    Ok(String::from_utf8(output.stdout)?)
}

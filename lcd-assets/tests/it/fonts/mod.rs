//! Font input. Every file is written by the test, except in `system`.

pub mod bitmap_files;
mod bitmaps;
mod damaged;
mod manifest;
pub mod outline_files;
pub mod outlines;
mod system;

use lcd_input::Report;
use lcd_typeset::specimen::{Drawing, Specimen};

use crate::support::{assert_one_error, folder_of};

/// Opens `[fonts.a]` with these lines, beside these files.
fn open_with(files: &[(&str, &[u8])], lines: &str) -> Result<Specimen, Report> {
    Specimen::open(folder_of(files).path(), &format!("[fonts.a]\n{lines}"))
}

/// The file has no extension, so its format can only be told by its content.
fn open(file: impl AsRef<[u8]>, lines: &str) -> Result<Specimen, Report> {
    open_with(&[("font", file.as_ref())], &format!("source = 'font'\n{lines}"))
}

fn drawing(corner: (i32, i32), advance: i32, rows: &[&str]) -> Drawing {
    Drawing { corner, advance, rows: rows.iter().map(|row| (*row).to_owned()).collect() }
}

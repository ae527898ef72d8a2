//! Graphic screens, free text and the framebuffer, from the manifest to the glass of a model.

mod choices;
mod embedded_graphics;
mod fields;
mod free_text;
mod languages;
mod lines;
pub mod live;
mod live_mistakes;
mod mistakes;
pub mod random;
pub mod reference;
pub mod rig;
mod still_items;

use lcd_assets::{Project, Report};
use rig::Rig;

use crate::support::{assert_one_error, folder_of, try_in};

/// A panel with pages, and one with rows.
pub const PAGES: &str = "module = 'PE12864WRF-001HL6Q'\n";
const ROWS: &str = "module = 'PG24064WRM-EGAI04Q'\n";

/// Compiles `text` beside a file called `font`.
pub fn compile_with(font: impl AsRef<[u8]>, text: &str) -> Result<Project, Report> {
    try_in(folder_of(&[("font", font.as_ref())]).path(), text)
}

/// Compiles `text` beside [`reference::tiny`], which it may name as `tiny`.
fn compile(text: &str) -> Result<Project, Report> {
    compile_with(reference::tiny().bdf(), &format!("{text}\n[fonts.tiny]\nsource = 'font'"))
}

/// The manifest of a screen called `home`, in the font `tiny`.
fn home(module: &str, items: &str) -> String {
    format!("{module}[screens.home]\nfont = 'tiny'\nitems = [{items}]\n")
}

/// A panel with pages that shows these items.
#[track_caller]
fn showing(items: &str) -> Rig {
    let mut rig = Rig::new(compile(&home(PAGES, items)).unwrap(), 0);
    rig.step("home");
    rig
}

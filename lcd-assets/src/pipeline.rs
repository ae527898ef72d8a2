//! The one way from a manifest to its assets, for every front end.

use std::sync::Arc;

use lcd_input::{Context, Source, Table, Value};

use crate::ir::Project;
use crate::lower::lower;
pub use crate::lower::{character_codes, unshaped_codes};
use crate::manifest::Manifest;

/// Compiles the manifest in `source`. Its mistakes go to `cx`, and if any is an error, the project
/// is missing or only a part: [`Context::finish`] tells.
pub fn run(cx: &Context, source: &Arc<Source>) -> Option<Project> {
    let document = Value::parse(cx, source)?;
    let root = Table::new(cx, &document)?;
    let target = lcd_target::read_target(&root);
    let graphics = target.as_ref().and_then(|target| target.ram.graphics.as_ref());
    let manifest = Manifest::read(&root, graphics.map(|graphics| graphics.view_size()));
    Some(lower(cx, target?, &manifest))
}

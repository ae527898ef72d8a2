//! `flash_budget`: a limit on the bytes that a project's assets take.

use lcd_input::{Diagnostic, Spanned, Warning};

use crate::ir::{Asset, Data, Program, Project, Purpose, flash_size};

/// Budgets were set before screens wiped a layer that no screen uses, and have to keep building.
/// So going over by no more than `wipe_size` for each screen is only a warning.
pub(super) fn check(
    project: &Project,
    budget: &Spanned<u32>,
    wipe_size: usize,
) -> Result<(), Diagnostic> {
    let (total, limit) = (flash_size(project.counted()), budget.value as usize);
    if total <= limit {
        return Ok(());
    }
    let size = |asset: &Asset| asset.data.encode().size();
    let mut assets: Vec<_> = project.counted().collect();
    assets.sort_by_cached_key(|asset| std::cmp::Reverse(size(asset)));
    let largest: Vec<_> =
        assets.iter().take(5).map(|asset| format!("{} {}", asset.name, size(asset))).collect();
    let is_screen = |asset: &&&Asset| {
        matches!(asset.data, Data::Program(Program { purpose: Purpose::Screen, .. }))
    };
    let title = format!("the assets take {total} bytes of flash");
    let diagnostic = if total - limit <= wipe_size * assets.iter().filter(is_screen).count() {
        Diagnostic::warning(Warning::OverBudget, title)
    } else {
        Diagnostic::error(title)
    };
    Err(diagnostic
        .at(&budget.place, format!("{} bytes over this budget", total - limit))
        .note(format!("the largest: {}", largest.join(", ")))
        .help(format!(
            "cut fonts down with `chars`, leave out dithering, or raise the budget to {total}"
        )))
}

//! `flash_budget`: a limit on the bytes that a project's assets take.

use lcd_input::{Diagnostic, Spanned};

use crate::ir::{Asset, Project, flash_size};

pub(super) fn check(project: &Project, budget: &Spanned<u32>) -> Result<(), Diagnostic> {
    let (total, limit) = (flash_size(project.counted()), budget.value as usize);
    if total <= limit {
        return Ok(());
    }
    let size = |asset: &Asset| asset.data.encode().size();
    let mut assets: Vec<_> = project.counted().collect();
    assets.sort_by_cached_key(|asset| std::cmp::Reverse(size(asset)));
    let largest: Vec<_> =
        assets.iter().take(5).map(|asset| format!("{} {}", asset.name, size(asset))).collect();
    Err(Diagnostic::error(format!("the assets take {total} bytes of flash"))
        .at(&budget.place, format!("{} bytes over this budget", total - limit))
        .note(format!("the largest: {}", largest.join(", ")))
        .help(format!(
            "cut fonts down with `chars`, leave out dithering, or raise the budget to {total}"
        )))
}

//! The values that previews show changing items with.

use lcd_input::{Diagnostic, Spanned};

use super::lowering::Lowering;
use crate::ir::{Asset, Data};
use crate::manifest::Language;
use crate::replay;

/// Gives an item the `sample` that the user typed, which has to work in the first language.
pub(super) fn with_typed(
    lowering: &Lowering<'_>,
    mut asset: Asset,
    sample: Option<&Spanned<String>>,
    language: Language,
) -> Asset {
    let Some(sample) = sample else { return asset };
    match replay::play(lowering.target, &asset, Some(&sample.value)) {
        Ok(_) => asset.sample = Some(sample.value.clone()),
        Err(refusal) if language == Language::default() => {
            // A bar's refusal offers a step, which is no help in a manifest.
            let help = match &asset.data {
                Data::Bar(bar) => format!("use 0 to {}", bar.max),
                Data::CellBar(bar) => format!("use 0 to {}", bar.max),
                _ => refusal.help,
            };
            let title = format!("this sample cannot be shown: {}", refusal.problem);
            lowering.cx.report(Diagnostic::error(title).at(&sample.place, "").help(help));
        }
        Err(_) => {}
    }
    asset
}

/// For a field or number of `count` characters.
pub(super) fn digits(count: u8) -> String {
    "1234567890".chars().cycle().take(count.into()).collect()
}

/// For a bar that is full at `max`.
pub(super) fn two_thirds(max: u16) -> String {
    (max - max / 3).to_string()
}

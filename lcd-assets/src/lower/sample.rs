//! The values that previews show changing items with.

use lcd_input::{Diagnostic, Spanned};

use super::lowering::Lowering;
use crate::ir::state::ChartLayer;
use crate::ir::{Asset, Data};
use crate::manifest::Language;
use crate::replay;
use crate::style::Clock;
use lcd_runtime::format::live::ClockFormat;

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

/// A wave for each series of a chart, as a step gives samples. It leaves a part of a sweep unswept.
pub(super) fn waves(chart: &ChartLayer) -> String {
    let count =
        if chart.gap.is_some() { u32::from(chart.width) * 5 / 3 } else { chart.width.into() };
    let sample = |column: u32| {
        let value = |series: usize| {
            let turns = 2.0 * f64::from(column) / f64::from(chart.width) + series as f64 / 3.0;
            let level = (0.5 + 0.4 * (turns * std::f64::consts::TAU).sin()) / (series + 1) as f64;
            (i64::from(chart.least) + (level * f64::from(chart.span)).round() as i64).to_string()
        };
        (0..chart.styles.len()).map(value).collect::<Vec<_>>().join("/")
    };
    (0..count).map(sample).collect::<Vec<_>>().join(",")
}

/// For a clock: 1:02 in its first two parts.
pub(super) fn seconds(clock: Clock) -> String {
    if clock.format == ClockFormat::MinutesSeconds { "62" } else { "3723" }.to_owned()
}

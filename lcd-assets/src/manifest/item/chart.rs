//! A chart with one column for each sample.

use lcd_input::{Diagnostic, FromValue, Spanned, Table, Value, ValueKind};

use super::{Item, Placed};
use crate::manifest::frame::ItemTable;
use crate::style::ChartStyle;

/// The state keeps a sample's row in a byte, where 0 is none.
const MAX_HEIGHT: i32 = u8::MAX as i32;
const MAX_SERIES: usize = 8;
const USUAL_GAP: u16 = 4;

#[derive(Clone)]
pub(crate) struct Chart {
    pub name: Spanned<String>,
    /// The value of the bottom row.
    pub least: i32,
    /// From that to the value of the top row.
    pub span: u16,
    /// One for each series.
    pub styles: Vec<ChartStyle>,
    /// If it sweeps: the empty columns ahead of the newest sample.
    pub gap: Option<u16>,
    /// Whether its range can be set at run time.
    pub is_adjustable: bool,
    /// The samples that previews show.
    pub sample: Option<Spanned<String>>,
}

/// `{ chart = NAME, at = [x, y], size = [width, height], range = [least, most] }`
pub(super) fn placed(keys: &ItemTable<'_>) -> Option<Placed> {
    let (table, cx) = (keys.table, keys.table.cx);
    let (name, frame) = (table.get("chart"), keys.sized_frame("size"));
    let is_adjustable = table.get("adjustable").unwrap_or(false);
    let range = table
        .require("range", "[0, 100]")
        .and_then(|range| cx.ok(check_range(&range, is_adjustable)));
    let width = frame.as_ref().map_or(u16::MAX, |frame| frame.size()[0] as u16);
    let (styles, gap, sample) = (styles(table), gap(table, width), samples(table));
    let (frame, (least, span)) = (frame?, range?);
    if let Some(height) = frame.height.as_ref().filter(|height| height.value > MAX_HEIGHT) {
        let error = Diagnostic::error("this chart is too high").at(&height.place, "");
        return cx.ok(Err(error.help(format!("use at most {MAX_HEIGHT} rows"))));
    }
    let chart = Chart { name: name?, least, span, styles, gap, is_adjustable, sample };
    Some(Placed::new(Item::Chart(chart), frame))
}

/// Gives the least value and the span.
fn check_range(range: &Spanned<[i32; 2]>, is_adjustable: bool) -> Result<(i32, u16), Diagnostic> {
    let [least, most] = range.value;
    let refuse = |title: &str, help: &str| Diagnostic::error(title).at(&range.place, "").help(help);
    if least >= most {
        return Err(refuse(
            "this range holds no values",
            "write the bottom row's value and then a larger one",
        ));
    }
    if is_adjustable && range.value.iter().any(|&end| i16::try_from(end).is_err()) {
        return Err(refuse(
            "an adjustable range reaches from -32768 to 32767",
            "use a coarser unit",
        ));
    }
    let span = most.abs_diff(least).try_into();
    Ok((
        least,
        span.map_err(|_| {
            refuse("the ends of this range are over 65535 apart", "use a coarser unit")
        })?,
    ))
}

/// `style`, which is a list if there are several series.
fn styles(table: &Table<'_>) -> Vec<ChartStyle> {
    let Some(typed) = table.value("style") else { return vec![ChartStyle::Line] };
    let listed = typed.one_or_many();
    if !(1..=MAX_SERIES).contains(&listed.len()) {
        let error = Diagnostic::error(format!("this chart has {} series", listed.len()));
        table.cx.report(error.at(&typed.place, "").help(format!("list 1 to {MAX_SERIES} styles")));
    }
    listed.iter().filter_map(|style| table.cx.ok(ChartStyle::from_value(style))).collect()
}

fn gap(table: &Table<'_>, width: u16) -> Option<u16> {
    let (sweeps, typed) = (table.get("sweep").unwrap_or(false), table.get_in("gap", 0..=width - 1));
    if let Some(typed) = typed.as_ref().filter(|_| !sweeps) {
        let error = Diagnostic::error("only a sweeping chart has a `gap`").at(&typed.place, "");
        table.cx.report(error.help("add `sweep = true`"));
    }
    sweeps.then(|| typed.map_or(USUAL_GAP.min(width - 1), |gap| gap.value))
}

/// `sample` as a step would give it. In a list, a sample of several series is a list too.
fn samples(table: &Table<'_>) -> Option<Spanned<String>> {
    let spelt = |value: &Value| match &value.value {
        ValueKind::Integer(number) => number.to_string(),
        _ => String::from_value(value).unwrap_or_else(|_| value.place.text().to_owned()),
    };
    let series = |sample: &Value| Vec::from_iter(sample.one_or_many().iter().map(spelt)).join("/");
    let typed = table.value("sample")?;
    Some(typed.place.with(Vec::from_iter(typed.one_or_many().iter().map(series)).join(",")))
}

//! Items that the runtime draws from numbers alone: charts, needles and canvases.

use lcd_input::Spanned;
use lcd_runtime::format::live;

use super::materials::Drafting;
use super::region::Region;
use crate::ir::state::{ChartLayer, LayerKind, NeedleLayer, Takes};
use crate::lower::sample;
use crate::manifest::{Chart, Frame, Needle};

/// A layer that needs nothing from the rest of the project.
#[derive(Clone)]
pub(super) struct Instrument {
    /// Where its ink may fall.
    pub region: Region,
    /// Whether it is inverted on a ground of that size.
    pub has_ground: bool,
    pub kind: LayerKind,
    pub noun: &'static str,
    pub takes: Takes,
    pub typed_sample: Option<Spanned<String>>,
    /// For previews, if none was typed.
    pub sample: String,
}

pub(super) fn chart(drafting: &Drafting<'_>, chart: &Chart, frame: &Frame) -> Option<Instrument> {
    let region = drafting.sized(frame, "chart")?;
    let Chart { least, span, gap, is_adjustable, .. } = *chart;
    let (width, height) = (region.width() as u16, region.height() as u8);
    let layer =
        ChartLayer { width, height, least, span, styles: chart.styles.clone(), gap, is_adjustable };
    Some(Instrument {
        region,
        has_ground: true,
        sample: sample::waves(&layer),
        kind: LayerKind::Chart(layer),
        noun: "chart",
        takes: Takes::Samples,
        typed_sample: chart.sample.clone(),
    })
}

pub(super) fn needle(
    drafting: &Drafting<'_>,
    needle: &Needle,
    frame: &Frame,
) -> Option<Instrument> {
    let Needle { length, angles, max, .. } = *needle;
    let in_turns = |degrees: f64| (degrees / 360.0 * 2_f64.powi(32)).round() as i64 as u32;
    let (angle, step) =
        (in_turns(angles.from), in_turns((angles.to - angles.from) / f64::from(max)));
    let layer = NeedleLayer { pivot: [0, 0], length, max, angle, step };
    let at_runtime = live::Needle::new(layer.numbers());
    let tips = (0..=max).map(|value| at_runtime.tip(value).map(i32::from));
    let about_pivot = Region::around(tips.chain([[0, 0]]));
    let region = about_pivot.moved(frame.at.value);
    drafting.cx.ok(drafting.position(frame).check(region, "needle", "lower its `length`"))?;
    let pivot = [-about_pivot.left as i16, -about_pivot.top as i16];
    Some(Instrument {
        region,
        has_ground: false,
        kind: LayerKind::Needle(NeedleLayer { pivot, ..layer }),
        noun: "needle",
        takes: Takes::Level,
        typed_sample: needle.sample.clone(),
        sample: sample::two_thirds(max),
    })
}

pub(super) fn canvas(drafting: &Drafting<'_>, frame: &Frame) -> Option<Instrument> {
    let region = drafting.sized(frame, "canvas")?;
    Some(Instrument {
        region,
        has_ground: true,
        kind: LayerKind::Sketchpad { width: region.width() as u16, height: region.height() as u16 },
        noun: "canvas",
        takes: Takes::Drawing,
        typed_sample: None,
        sample: "cross".to_owned(),
    })
}

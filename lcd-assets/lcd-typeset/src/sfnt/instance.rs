//! A variable font at one place on its axes, which `skrifa` works out.

use skrifa::instance::{Location, NormalizedCoord, Size};
use skrifa::outline::DrawSettings;
use skrifa::raw::TableProvider;
use skrifa::raw::tables::gpos::{
    DeviceOrVariationIndex, PairPos, PositionLookup, PositionSubtables, ValueRecord,
};
use skrifa::raw::tables::variations::DeltaSetIndex;
use skrifa::{FontRef, GlyphId, GlyphId16, MetadataProvider, Tag};

use super::axes::Setting;
use super::outline::Outline;
use crate::fault::Fault;

/// Each method takes the file that the instance was made for.
pub struct Instance {
    index: u32,
    location: Location,
}

impl Instance {
    pub fn new(data: &[u8], index: u32, settings: &[Setting]) -> Result<Self, Fault> {
        let values = settings.iter().filter_map(|setting| {
            Some((Tag::new_checked(setting.axis.as_bytes()).ok()?, setting.value as f32))
        });
        Ok(Self { index, location: font(data, index)?.axes().location(values) })
    }

    /// The place on each axis, from -1 to 1, after `avar`.
    pub fn coords(&self) -> &[NormalizedCoord] {
        self.location.coords()
    }

    /// The unhinted outline, with font units multiplied by `scale`.
    pub fn outline(&self, data: &[u8], glyph: u16, scale: f64) -> Result<Outline, Fault> {
        let unreadable = || Fault::damaged("the glyph's outline cannot be read");
        let glyph = font(data, self.index)?.outline_glyphs().get(GlyphId::from(glyph));
        let settings = DrawSettings::unhinted(Size::unscaled(), self.coords());
        let mut outline = Outline::scaled(scale);
        glyph.ok_or_else(unreadable)?.draw(settings, &mut outline).map_err(|_| unreadable())?;
        Ok(outline)
    }

    /// In font units.
    pub fn advance(&self, data: &[u8], glyph: u16) -> Option<f64> {
        let metrics = font(data, self.index).ok()?.glyph_metrics(Size::unscaled(), self.coords());
        metrics.advance_width(GlyphId::from(glyph)).map(f64::from)
    }

    /// The font units by which one of the font's own measures differs from its default.
    pub fn metric_change(&self, data: &[u8], tag: &[u8; 4]) -> Option<f64> {
        let table = font(data, self.index).ok()?.mvar().ok()?;
        Some(table.metric_delta(Tag::new(tag), self.coords())?.to_f64())
    }

    /// The same for the kerning of a pair. `ttf-parser` cannot find these values for pairs that are listed singly.
    pub fn kerning_change(&self, data: &[u8], lookup: u16, pair: [u16; 2]) -> Option<f64> {
        let font = font(data, self.index).ok()?;
        let store = font.gdef().ok()?.item_var_store()?.ok()?;
        let lookup = font.gpos().ok()?.lookup_list().ok()?.lookups().get(lookup.into()).ok()?;
        let [first, second] = pair_values(&lookup, pair.map(GlyphId16::new))?;
        let change = |device: Option<Result<_, _>>| {
            let DeviceOrVariationIndex::VariationIndex(index) = device?.ok()? else { return None };
            Some(store.compute_delta(DeltaSetIndex::from(index), self.coords())?.to_f64())
        };
        let [advance, own_shift, next_shift] =
            [first.x_advance_device(), first.x_placement_device(), second.x_placement_device()]
                .map(|device| change(device).unwrap_or(0.0));
        Some(advance + next_shift - own_shift)
    }
}

fn pair_values<'a>(
    lookup: &PositionLookup<'a>,
    [left, right]: [GlyphId16; 2],
) -> Option<[ValueRecord<'a>; 2]> {
    let PositionSubtables::Pair(subtables) = lookup.subtables().ok()? else { return None };
    subtables.iter().find_map(|subtable| match subtable.ok()? {
        PairPos::Format1(table) => {
            let set = table.pair_sets().get(table.coverage().ok()?.get(left)? as usize).ok()?;
            let record = set.find_pair_value_record(right)?;
            Some([record.value_record1, record.value_record2])
        }
        PairPos::Format2(table) => {
            table.coverage().ok()?.get(left)?;
            let (first, second) = (table.class_def1().ok()?, table.class_def2().ok()?);
            table.value_record_refs(first.get(left) as u16, second.get(right) as u16)
        }
        _ => None,
    })
}

pub fn font(data: &[u8], index: u32) -> Result<FontRef<'_>, Fault> {
    FontRef::from_index(data, index).map_err(|error| Fault::damaged(error.to_string()))
}

//! Pair kerning, from `GPOS` or else from the older `kern` table.

use std::collections::BTreeSet;

use ttf_parser::gpos::{PairAdjustment, PositioningSubtable};
use ttf_parser::{Face, GlyphId, Tag};

use super::design::Design;

/// How many features, lookups and subtables are searched. Fonts for many scripts have a few dozen.
const SEARCHED: usize = 1024;

#[derive(Default)]
pub struct Kerning {
    /// The `GPOS` lookups of the feature `kern`, in all scripts.
    lookups: BTreeSet<u16>,
}

impl Kerning {
    pub fn new(face: &Face) -> Self {
        let features =
            face.tables().gpos.into_iter().flat_map(|table| table.features).take(16 * SEARCHED);
        let kerning = features.filter(|feature| feature.tag == Tag::from_bytes(b"kern"));
        Self {
            lookups: kerning
                .flat_map(|feature| feature.lookup_indices)
                .take(16 * SEARCHED)
                .collect(),
        }
    }

    /// The change to the advance of `left`, in font units.
    pub fn between(&self, face: &Face, design: &Design, left: GlyphId, right: GlyphId) -> i32 {
        let Some(table) = face.tables().gpos.filter(|_| !self.lookups.is_empty()) else {
            return legacy(face, left, right);
        };
        // A text uses the lookups of one script, and those of other scripts often repeat them,
        // so the first that moves the pair settles it.
        let mut budget = SEARCHED;
        for &index in &self.lookups {
            let Some(lookup) = table.lookups.get(index) else { continue };
            let mut subtables = lookup.subtables.into_iter().take(budget).inspect(|_| budget -= 1);
            let stored = subtables.find_map(|subtable| pair(subtable, left, right));
            match stored.map(|units| units + design.kerning_change(face, index, [left, right])) {
                Some(0) | None => {}
                Some(units) => return units,
            }
        }
        0
    }
}

fn pair(subtable: PositioningSubtable, left: GlyphId, right: GlyphId) -> Option<i32> {
    let PositioningSubtable::Pair(adjustment) = subtable else { return None };
    let index = adjustment.coverage().get(left)?;
    let (first, second) = match adjustment {
        PairAdjustment::Format1 { sets, .. } => sets.get(index)?.get(right)?,
        PairAdjustment::Format2 { classes, matrix, .. } => {
            matrix.get((classes.0.get(left), classes.1.get(right)))?
        }
    };
    Some(i32::from(first.x_advance) + i32::from(second.x_placement) - i32::from(first.x_placement))
}

fn legacy(face: &Face, left: GlyphId, right: GlyphId) -> i32 {
    let subtables = face.tables().kern.into_iter().flat_map(|table| table.subtables).take(SEARCHED);
    let horizontal =
        subtables.filter(|table| table.horizontal && !table.variable && !table.has_cross_stream);
    horizontal.filter_map(|table| table.glyphs_kerning(left, right)).map(i32::from).sum()
}

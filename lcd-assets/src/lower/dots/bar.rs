//! A bar as dots.

use lcd_target::Contents;

use super::canvas::ground_for;
use super::claim::Claim;
use super::materials::Drafting;
use super::region::Region;
use crate::ir::{self, Asset, Data};
use crate::lower::sample;
use crate::manifest::{self, Frame};

pub(super) struct Bar<'a> {
    pub claim: Claim,
    definition: &'a manifest::Bar,
    frame: &'a Frame,
}

impl<'a> Bar<'a> {
    pub fn new(
        drafting: &Drafting<'_>,
        definition: &'a manifest::Bar,
        frame: &'a Frame,
    ) -> Option<Self> {
        let position = drafting.position(frame);
        let bounds = Region::new(position.at, frame.size());
        drafting.cx.ok(position.check(bounds, "bar", "make its `size` smaller"))?;
        let ground = ground_for(frame.ink, bounds);
        let claim = Claim { name: definition.name.clone(), position, bounds, ground };
        Some(Self { claim, definition, frame })
    }

    /// `screen` is what its screen leaves in RAM.
    pub fn asset(&self, drafting: &Drafting<'_>, screen: &Contents) -> Asset {
        let (graphics, bounds) = (drafting.graphics, self.claim.bounds);
        let manifest::Bar { name, max, direction, sample: typed, .. } = self.definition;
        let length = if direction.is_vertical() { bounds.height() } else { bounds.width() };
        let max = max.unwrap_or(length as u16);
        let bar = ir::Bar {
            ground: self.claim.ground_bytes(graphics, screen, self.frame.ink),
            full: bounds.native(graphics),
            direction: direction.turned(graphics.rotation),
            max,
        };
        let summary = format!("A bar for values from 0 to {max}, at {bounds}.");
        let asset = Asset {
            sample: Some(sample::two_thirds(max)),
            ..Asset::declared(name, Data::Bar(bar), summary)
        };
        sample::with_typed(drafting.materials.lowering, asset, typed.as_ref(), drafting.language)
    }
}

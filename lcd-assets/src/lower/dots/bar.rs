//! A bar as dots.

use lcd_target::Contents;

use super::canvas::ground_for;
use super::claim::Claim;
use super::instrument::Instrument;
use super::materials::Drafting;
use crate::ir::state::{BarLayer, LayerKind, Takes};
use crate::ir::{self, Asset, Data};
use crate::lower::sample;
use crate::manifest::{self, Frame};
use crate::style::Ink;

pub(super) struct Bar {
    pub claim: Claim,
    definition: manifest::Bar,
    ink: Ink,
}

impl Bar {
    pub fn new(drafting: &Drafting<'_>, definition: &manifest::Bar, frame: &Frame) -> Option<Self> {
        let (position, bounds) = (drafting.position(frame), drafting.sized(frame, "bar")?);
        let ground = ground_for(frame.ink, bounds);
        let claim = Claim { name: definition.name.clone(), position, bounds, ground };
        Some(Self { claim, definition: definition.clone(), ink: frame.ink })
    }

    fn length(&self) -> u16 {
        let bounds = self.claim.bounds;
        (if self.definition.direction.is_vertical() { bounds.height() } else { bounds.width() })
            as u16
    }

    fn max(&self) -> u16 {
        self.definition.max.unwrap_or(self.length())
    }

    /// As a part of its screen's state.
    pub fn instrument(&self) -> Instrument {
        let (max, length, direction) = (self.max(), self.length(), self.definition.direction);
        Instrument {
            region: self.claim.bounds,
            has_ground: true,
            kind: LayerKind::Bar(BarLayer { max, length, direction }),
            noun: "bar",
            takes: Takes::Level,
            typed_sample: self.definition.sample.clone(),
            sample: sample::two_thirds(max),
        }
    }

    /// `screen` is what its screen leaves in RAM.
    pub fn asset(&self, drafting: &Drafting<'_>, screen: &Contents) -> Asset {
        let (graphics, bounds) = (drafting.graphics, self.claim.bounds);
        let manifest::Bar { name, direction, sample: typed, .. } = &self.definition;
        let max = self.max();
        let bar = ir::Bar {
            ground: self.claim.ground_bytes(graphics, screen, self.ink),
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

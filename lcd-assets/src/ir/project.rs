//! All that one manifest gives.

use lcd_target::Target;

use super::state::State;
use super::{Asset, Constant, Encoded, Origin, Phrase};

/// The assets of a manifest, and the display that they are for.
#[derive(Debug)]
pub struct Project {
    pub target: Target,
    /// The init comes first.
    pub assets: Vec<Asset>,
    /// Sleep, contrast and the like. They belong to the panel, so no asset's name can clash.
    pub controls: Vec<Asset>,
    pub constants: Vec<Constant>,
    /// Of the screens, but for any that is too large for one.
    pub states: Vec<State>,
    pub phrases: Vec<Phrase>,
    /// The codes of the manifest's languages, in its order.
    pub languages: Vec<String>,
    pub flash_budget: Option<u32>,
}

impl Project {
    /// Those of the [`declared`](Self::declared) assets that firmware is expected to link.
    pub fn counted(&self) -> impl Iterator<Item = &Asset> {
        self.assets.iter().filter(|asset| asset.origin == Origin::Declared)
    }

    /// The state of a screen, and the index of the language that `screen` is in.
    pub fn state_of(&self, screen: &Asset) -> Option<(&State, usize)> {
        let first = self
            .assets
            .iter()
            .find(|first| first.translations.contains(&screen.name))
            .unwrap_or(screen);
        let state = self.states.iter().find(|state| state.name == first.name)?;
        Some((state, first.translations.iter().position(|name| *name == screen.name).unwrap_or(0)))
    }

    /// The flash that `assets` and the states that are required take, with equal tables counted once.
    pub fn flash_size<'a>(&self, assets: impl Iterator<Item = &'a Asset>) -> usize {
        let states = self.states.iter().filter(|state| state.is_required).flat_map(State::parts);
        Encoded::total(assets.map(|asset| asset.data.encode()).chain(states))
    }

    /// The init, then the assets that the manifest declares.
    pub fn declared(&self) -> impl Iterator<Item = &Asset> + Clone {
        self.assets.iter().filter(|asset| asset.origin != Origin::Extra)
    }
}

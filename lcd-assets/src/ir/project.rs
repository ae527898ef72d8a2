//! All that one manifest gives.

use lcd_target::Target;

use super::{Asset, Constant, Origin};

/// The assets of a manifest, and the display that they are for.
#[derive(Debug)]
pub struct Project {
    pub target: Target,
    /// The init comes first.
    pub assets: Vec<Asset>,
    /// Sleep, contrast and the like. They belong to the panel, so no asset's name can clash.
    pub controls: Vec<Asset>,
    pub constants: Vec<Constant>,
    /// The codes of the manifest's languages, in its order.
    pub languages: Vec<String>,
    pub flash_budget: Option<u32>,
}

impl Project {
    /// Those of the [`declared`](Self::declared) assets that firmware is expected to link.
    pub fn counted(&self) -> impl Iterator<Item = &Asset> {
        self.assets.iter().filter(|asset| asset.origin == Origin::Declared)
    }

    /// The init, then the assets that the manifest declares.
    pub fn declared(&self) -> impl Iterator<Item = &Asset> + Clone {
        self.assets.iter().filter(|asset| asset.origin != Origin::Extra)
    }
}

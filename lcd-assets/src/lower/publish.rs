//! Gives screens and their changing items their names, in every language.

use std::collections::{HashMap, HashSet};
use std::fmt::Write;

use lcd_input::{Context, Diagnostic, Spanned};

use super::lowering::{Lowering, Scene};
use crate::ir::{Asset, Cgram, Origin};
use crate::name::constant_name;

/// A screen in each language, or in the first alone if nothing in it is translated.
pub(super) type Versions = Vec<Version>;

/// A screen in one language. All its assets have the names that the manifest gives them.
pub(super) struct Version {
    pub screen: Asset,
    pub scene: Scene,
    /// Its fields, bars and choices.
    pub items: Vec<Asset>,
}

/// Adds all of a project's screens to `assets`, and gives their scenes by their names.
pub(super) fn publish(
    lowering: &Lowering<'_>,
    screens: Vec<Versions>,
    assets: &mut Vec<Asset>,
) -> Vec<(String, Scene)> {
    let codes = lowering.manifest.languages.codes();
    let shared_names = names_on_several(&screens);
    let mut scenes = Vec::new();
    for versions in screens.into_iter().filter(|screen| has_same_items(lowering.cx, codes, screen))
    {
        let (first, languages) = (assets.len(), versions.len());
        let suffixes: Vec<_> = (0..languages).map(|index| suffix(codes, index)).collect();
        for (index, version) in versions.into_iter().enumerate() {
            let (named, scene) = version.named(&suffixes[index], &shared_names);
            scenes.push((named[0].name.clone(), scene));
            for mut asset in named {
                if languages > 1 {
                    let code = &codes[index].value;
                    let _ = write!(asset.summary, " This is the one for the language {code}.");
                }
                if languages > 1 && index == 0 {
                    let translation = |suffix| format!("{}{suffix}", asset.name);
                    asset.translations = suffixes.iter().map(translation).collect();
                } else if index > 0 && is_repeated(&assets[first..], &asset) {
                    asset.origin = Origin::Extra;
                }
                assets.push(asset);
            }
        }
    }
    scenes
}

impl Version {
    /// The screen and then its items, each with `suffix`. An item whose name is one of
    /// `shared_names` gets that of its screen in front.
    fn named(self, suffix: &str, shared_names: &HashSet<String>) -> (Vec<Asset>, Scene) {
        let Self { screen, scene, items } = self;
        let (plain, backdrop) = (screen.name.clone(), format!("{}{suffix}", screen.name));
        let cgram =
            scene.glyphs.clone().map(|slots| Cgram { slots, live: scene.live_glyphs.clone() });
        let mut assets = vec![Asset { name: backdrop.clone(), cgram, ..screen }];
        for item in items {
            let name = if shared_names.contains(&constant_name(&item.name)) {
                format!("{plain}_{}{suffix}", item.name)
            } else {
                format!("{}{suffix}", item.name)
            };
            let alias = (name != item.name).then(|| item.name.clone());
            assets.push(Asset { name, alias, backdrop: Some(backdrop.clone()), ..item });
        }
        (assets, scene)
    }
}

/// The constant names of the items that more than one screen has.
fn names_on_several(screens: &[Versions]) -> HashSet<String> {
    let mut screens_with: HashMap<String, usize> = HashMap::new();
    for first in screens.iter().filter_map(|versions| versions.first()) {
        let names: HashSet<_> = first.items.iter().map(|item| constant_name(&item.name)).collect();
        names.into_iter().for_each(|name| *screens_with.entry(name).or_default() += 1);
    }
    screens_with.into_iter().filter(|&(_, screens)| screens > 1).map(|(name, _)| name).collect()
}

fn suffix(codes: &[Spanned<String>], index: usize) -> String {
    if index == 0 { String::new() } else { format!("_{}", codes[index].value) }
}

/// Whether `item` is the same as in the first language, whose assets are among `earlier`.
fn is_repeated(earlier: &[Asset], item: &Asset) -> bool {
    let is_twin = |first: &&Asset| first.translations.contains(&item.name);
    let twin = earlier.iter().find(is_twin).filter(|_| item.backdrop.is_some());
    twin.is_some_and(|twin| twin.data.encode() == item.data.encode())
}

/// Firmware picks an item by language at run time, so it needs one type in all of them.
fn has_same_items(cx: &Context, codes: &[Spanned<String>], versions: &Versions) -> bool {
    let errors = cx.error_count();
    let pairs = (1..versions.len()).flat_map(|other| [(0, other), (other, 0)]);
    for (having, lacking) in pairs {
        for item in &versions[having].items {
            let twin = versions[lacking].items.iter().find(|twin| twin.name == item.name);
            let (problem, help) = match twin {
                None => ("is missing in", "give every language the same changing items"),
                Some(twin) if having > 0 && !twin.data.has_type_of(&item.data) => {
                    ("is not of the same kind and length as in", "make it alike in all languages")
                }
                Some(_) => continue,
            };
            let error =
                Diagnostic::error(format!("`{}` {problem} `{}`", item.name, codes[lacking].value));
            cx.report(item.place.iter().fold(error, Diagnostic::or_at).help(help));
        }
    }
    cx.error_count() == errors
}

//! Which screens get a version in each language only so that they can be mirrored.

use std::collections::HashSet;

use lcd_input::Spanned;

use crate::manifest::{Manifest, Screen};
use crate::name::constant_name;

/// The names of those screens. A screen is left out if the manifest has taken a name that its
/// versions would need, as with a `home_he` that is laid out by hand beside `home`.
pub(super) fn two_way_screens(manifest: &Manifest) -> HashSet<&str> {
    if !manifest.is_two_way() {
        return HashSet::new();
    }
    let taken: HashSet<_> = declared(manifest).map(|name| constant_name(&name.value)).collect();
    let later_codes = manifest.languages.codes().iter().skip(1);
    let is_free = |name: &Spanned<String>| {
        let mut needed = later_codes.clone().map(|code| format!("{}_{}", name.value, code.value));
        needed.all(|needed| !taken.contains(&constant_name(&needed)))
    };
    let screens = manifest.screens.iter().filter(|screen| names_on(screen).all(is_free));
    screens.map(|screen| screen.name.value.as_str()).collect()
}

/// Its own, and those of its changing items.
fn names_on(screen: &Screen) -> impl Iterator<Item = &Spanned<String>> {
    let items = screen.items().into_iter().filter_map(|item| item.name());
    items.chain([&screen.name])
}

fn declared(manifest: &Manifest) -> impl Iterator<Item = &Spanned<String>> {
    (manifest.screens.iter().flat_map(names_on))
        .chain(manifest.images.iter().map(|image| &image.name))
        .chain(manifest.animations.iter().map(|animation| &animation.name))
        .chain(manifest.transitions.iter().map(|transition| &transition.name))
        .chain(manifest.phrases.all.iter().map(|phrase| &phrase.name))
}

//! What every lowering is given, and how it turns the contents of RAM into a program.

use std::collections::HashSet;

use lcd_input::Context;
use lcd_runtime::format::Area;
use lcd_sim::Transfer;
use lcd_target::program::Change;
use lcd_target::{Contents, Layer, Layers, Optimize, Surface, Target, plan};

use super::spelling::Spellings;
use crate::ir::{Asset, Constant, Phrase};
use crate::manifest::{Content, Manifest, Screen};

/// What a screen leaves in the controller's RAM.
#[derive(Clone, Debug)]
pub(super) struct Scene {
    pub layer: Layer,
    pub contents: Contents,
    /// The user glyphs that it needs.
    pub glyphs: Option<Contents>,
    /// The bytes of `contents` that fields and bars change at run time.
    pub live: Vec<Area>,
    /// The glyph slots that change at run time, if any.
    pub live_glyphs: Vec<Area>,
}

impl Scene {
    /// One in which nothing changes, and that has no user glyphs.
    pub fn fixed(layer: Layer, contents: Contents) -> Self {
        Self { layer, contents, glyphs: None, live: Vec::new(), live_glyphs: Vec::new() }
    }
}

/// All that has been made so far.
#[derive(Default)]
pub(super) struct Output {
    pub assets: Vec<Asset>,
    pub constants: Vec<Constant>,
    pub phrases: Vec<Phrase>,
}

pub(super) struct Lowering<'a> {
    pub cx: &'a Context,
    pub target: &'a Target,
    pub manifest: &'a Manifest,
    pub spellings: Spellings,
    /// The names of the screens that may be mirrored in some languages, and not in others.
    pub two_way_screens: HashSet<&'a str>,
}

impl Lowering<'_> {
    /// A program that writes the known bytes of `contents` and touches nothing else.
    pub fn patch(&self, surface: &Surface, contents: &Contents, optimize: Optimize) -> Vec<u8> {
        let change = Change { surface, old: &surface.unknown(), new: contents };
        change.program(&self.before_patch(), optimize)
    }

    /// A picture is laid over any text, unless the controller cannot show both.
    pub fn before_patch(&self) -> Vec<Transfer> {
        switch_to_graphics(self.target, self.manifest)
    }

    /// A program that shows `scene` on the whole glass: after anything, or only after `previous`.
    pub fn screen(&self, previous: Option<&Scene>, scene: &Scene, optimize: Optimize) -> Vec<u8> {
        let same_layer = previous.filter(|previous| previous.layer == scene.layer);
        let mut before = if same_layer.is_some() { Vec::new() } else { self.enter(scene.layer) };
        let settled = |contents: &Contents, live: &[Area]| {
            let mut contents = contents.clone();
            live.iter().for_each(|&area| contents.forget(area));
            contents
        };
        let glyph_ram = self.target.ram.text.as_ref().and_then(|text| text.glyphs.as_ref());
        if let (Some(ram), Some(glyphs)) = (glyph_ram, &scene.glyphs) {
            let old =
                same_layer.and_then(|old| Some(settled(old.glyphs.as_ref()?, &old.live_glyphs)));
            let old = old.unwrap_or_else(|| ram.surface.unknown());
            before.extend(plan::fastest(&ram.surface, &old, glyphs));
        }
        let Some(surface) = self.target.ram.surface(scene.layer) else { return Vec::new() };
        let old =
            same_layer.map_or_else(|| surface.unknown(), |old| settled(&old.contents, &old.live));
        Change { surface, old: &old, new: &scene.contents }.program(&before, optimize)
    }

    /// The most that wiping a layer that no screen uses adds to a screen's program.
    pub fn unused_layer_wipe_size(&self) -> usize {
        let screens = || self.manifest.screens.iter();
        let has_lines = |screen: &Screen| matches!(screen.content, Some(Content::Lines(_)));
        let layer = match (screens().any(has_lines), screens().all(has_lines)) {
            (true, true) => Layer::Text,
            (false, _) => Layer::Graphics,
            (true, false) => return 0,
        };
        let Some(surface) = self.target.ram.surface(layer) else { return 0 };
        let (wipe, nothing) = (self.enter(layer), surface.unknown());
        if wipe.is_empty() || self.manifest.flash_budget.is_none() {
            return 0;
        }
        Change { surface, old: &nothing, new: &nothing }.program(&wipe, Optimize::Size).len()
    }

    /// What it takes for `layer` alone to be seen, whatever was sent before.
    pub fn enter(&self, layer: Layer) -> Vec<Transfer> {
        let ram = &self.target.ram;
        let wipe = |surface: &Surface, blank| {
            plan::fastest(surface, &surface.unknown(), &surface.filled(blank))
        };
        let wiped = match (&ram.layers, layer) {
            (Layers::Switched { to_text, .. }, Layer::Text) => return to_text.clone(),
            (Layers::Switched { .. }, Layer::Graphics) => {
                return switch_to_graphics(self.target, self.manifest);
            }
            (Layers::Overlaid, Layer::Text) => {
                ram.graphics.as_ref().map(|graphics| wipe(&graphics.surface, 0))
            }
            (Layers::Overlaid, Layer::Graphics) => {
                ram.text.as_ref().map(|text| wipe(&text.surface, text.blank))
            }
        };
        wiped.unwrap_or_default()
    }
}

/// What has to go before any dots on a controller that shows one layer at a time. That is nothing
/// if neither the init nor a screen shows text, since switching also wakes the display and undoes
/// a scroll.
pub(super) fn switch_to_graphics(target: &Target, manifest: &Manifest) -> Vec<Transfer> {
    let Layers::Switched { after_init, to_graphics, .. } = &target.ram.layers else {
        return Vec::new();
    };
    let is_text = |screen: &Screen| matches!(screen.content, Some(Content::Lines(_)));
    let may_show_text = *after_init == Layer::Text || manifest.screens.iter().any(is_text);
    if may_show_text { to_graphics.clone() } else { Vec::new() }
}

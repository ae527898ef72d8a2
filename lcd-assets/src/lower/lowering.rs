//! What every lowering is given, and how it turns the contents of RAM into a program.

use lcd_input::Context;
use lcd_runtime::format::Area;
use lcd_sim::Transfer;
use lcd_target::program::Change;
use lcd_target::{Contents, Layer, Layers, Optimize, Surface, Target, plan};

use crate::ir::{Asset, Constant};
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
}

pub(super) struct Lowering<'a> {
    pub cx: &'a Context,
    pub target: &'a Target,
    pub manifest: &'a Manifest,
    /// The layers that any asset of the project draws on.
    layers_in_use: Vec<Layer>,
}

impl<'a> Lowering<'a> {
    pub fn new(cx: &'a Context, target: &'a Target, manifest: &'a Manifest) -> Self {
        let layer_of = |screen: &Screen| match screen.content {
            Some(Content::Lines(_)) => Layer::Text,
            _ => Layer::Graphics,
        };
        let mut layers_in_use: Vec<_> = manifest.screens.iter().map(layer_of).collect();
        if !manifest.images.is_empty() || !manifest.animations.is_empty() {
            layers_in_use.push(Layer::Graphics);
        }
        Self { cx, target, manifest, layers_in_use }
    }

    /// A program that writes the known bytes of `contents` and touches nothing else.
    pub fn patch(&self, surface: &Surface, contents: &Contents, optimize: Optimize) -> Vec<u8> {
        let change = Change { surface, old: &surface.unknown(), new: contents };
        change.program(&self.before_patch(), optimize)
    }

    /// A picture is laid over any text, unless the controller cannot show both.
    pub fn before_patch(&self) -> Vec<Transfer> {
        match self.target.ram.layers {
            Layers::Overlaid => Vec::new(),
            Layers::Switched { .. } => self.enter(Layer::Graphics),
        }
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

    /// What it takes for `layer` alone to be seen, whichever of the project's assets came before.
    fn enter(&self, layer: Layer) -> Vec<Transfer> {
        let ram = &self.target.ram;
        let (other, blank) = match layer {
            Layer::Graphics => (Layer::Text, ram.text.as_ref().map_or(0, |text| text.blank)),
            Layer::Text => (Layer::Graphics, 0),
        };
        let other_is_used = self.layers_in_use.contains(&other);
        match (&ram.layers, ram.surface(other)) {
            (Layers::Overlaid, Some(surface)) if other_is_used => {
                plan::fastest(surface, &surface.unknown(), &surface.filled(blank))
            }
            (Layers::Switched { after_init, to_graphics, to_text }, _)
                if other_is_used || *after_init != layer =>
            {
                match layer {
                    Layer::Graphics => to_graphics.clone(),
                    Layer::Text => to_text.clone(),
                }
            }
            _ => Vec::new(),
        }
    }
}

//! From definitions to assets. There is one lowering of screens to [`dots`], and one to [`cells`].
//!
//! Nothing here knows TOML or an output language.

mod animation;
mod assembly;
mod blueprint;
mod budget;
mod cells;
mod choice;
mod controls;
mod dots;
mod font;
mod font_use;
mod image;
mod lowering;
mod menu;
mod mirroring;
mod names;
mod packed_glyphs;
mod phrase;
mod placement;
mod publish;
mod row;
mod sample;
mod spelling;
mod state_checks;
mod test_card;
mod transition;
mod unshaped;

use lcd_input::{Context, Spanned};
use lcd_target::{Target, Template};

pub use self::cells::character_codes;
use self::dots::Materials;
use self::font_use::FontUse;
use self::lowering::{Lowering, Output, switch_to_graphics};
use self::spelling::Spellings;
pub use self::unshaped::unshaped_codes;
use crate::ir::Project;
use crate::manifest::{Content, Manifest};

/// How many `[strings]` are searched for further mistakes in a manifest that is refused anyway.
const PHRASES_AFTER_ERROR: usize = 10_000;

/// The assets of `manifest`. After an error they are only a part.
pub(crate) fn lower(cx: &Context, mut target: Target, manifest: &Manifest) -> Project {
    target.show_graphics = Template::of(&switch_to_graphics(&target, manifest));
    let spellings = Spellings::new(cx, &target, manifest);
    let two_way_screens = mirroring::two_way_screens(manifest);
    let lowering = &Lowering { cx, target: &target, manifest, spellings, two_way_screens };
    let begin = |name: &Spanned<String>| cx.progress(format_args!("{}", name.value));
    let mut output = Output::default();
    output.assets.push(controls::init(&target, manifest.optimize));

    let mut pictures = Vec::new();
    for image in manifest.images.iter().take_while(|_| !cx.is_flooded()) {
        begin(&image.name);
        pictures.push((image.name.value.as_str(), image::lower(lowering, image, &mut output)));
    }
    for animation in manifest.animations.iter().take_while(|_| !cx.is_flooded()) {
        begin(&animation.name);
        output.assets.extend(animation::lower(lowering, animation));
    }

    let font_use = FontUse::default();
    let materials = Materials { lowering, pictures: &pictures, font_use: &font_use };
    let has_only_dots = target.ram.text.is_none() && target.ram.graphics.is_some();
    let mut screens = Vec::new();
    for screen in &manifest.screens {
        begin(&screen.name);
        screens.extend(match &screen.content {
            Some(Content::Items(items)) => dots::lower_items(materials, screen, items),
            Some(Content::Lines(lines)) if has_only_dots => {
                dots::lower_lines(materials, screen, lines)
            }
            Some(Content::Lines(lines)) => cells::lower_lines(lowering, screen, lines),
            None => None,
        });
    }
    let published = publish::publish(lowering, screens, &mut output);
    for (index, typed) in manifest.phrases.all.iter().enumerate() {
        if index >= PHRASES_AFTER_ERROR && cx.error_count() > 0 {
            break;
        }
        output.phrases.push(phrase::lower(lowering, &font_use, typed));
    }

    for set in &manifest.glyph_sets {
        begin(&set.name);
        cells::lower_glyph_set(lowering, set, &mut output);
    }
    output.assets.extend(font_use.assets(lowering));
    for transition in &manifest.transitions {
        begin(&transition.name);
        let asset = transition::lower(lowering, transition, &published.scenes, &output.assets);
        output.assets.extend(asset);
    }
    names::check(cx, &output);
    let states = if cx.error_count() == 0 {
        blueprint::states(lowering, &published.blueprints)
    } else {
        Vec::new()
    };

    let mut controls: Vec<_> = target.controls.iter().map(controls::control).collect();
    controls.extend(test_card::asset(lowering));
    controls.extend(cells::rom_card(lowering));
    controls.extend(cells::rom_charset(&target));
    let wipe_size = lowering.unused_layer_wipe_size();
    let project = Project {
        target,
        assets: output.assets,
        controls,
        constants: output.constants,
        states,
        phrases: output.phrases,
        languages: manifest.languages.codes().iter().map(|code| code.value.clone()).collect(),
        flash_budget: manifest.flash_budget.as_ref().map(|budget| budget.value),
    };
    if let Some(flash_budget) = &manifest.flash_budget {
        cx.ok(budget::check(&project, flash_budget, wipe_size));
    }
    project
}

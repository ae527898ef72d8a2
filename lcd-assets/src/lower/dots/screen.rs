//! A screen of dots as constants: its static items as one program, and an asset for each field, bar
//! and choice that can do without the screen's state.

use lcd_target::Layer;

use super::canvas::Canvas;
use super::clash::{Scenery, clashes};
use super::drawing::{Drawing, Drawn, draw_all};
use super::materials::{Drafting, Materials, Placing};
use super::overlap::Texts;
use crate::ir::{Asset, Data, Purpose, Sketch};
use crate::lower::blueprint::Blueprint;
use crate::lower::lowering::Scene;
use crate::lower::publish::{Version, Versions, Withheld};
use crate::manifest::{Items, Placed, Screen};

/// A screen with `items`, in each of its languages.
pub(in crate::lower) fn lower_items(
    materials: Materials<'_>,
    screen: &Screen,
    items: &Items,
) -> Option<Versions> {
    let lowering = materials.lowering;
    let graphics = lowering.cx.ok(lowering.target.graphics_layer(&screen.name.place))?;
    let is_two_way = lowering.two_way_screens.contains(screen.name.value.as_str());
    let differs = |it: &Placed| it.item.has_translated_text() || is_two_way && it.follows_flow();
    let is_translated = items.placed.iter().any(differs);
    let versions = lowering.manifest.languages.each(is_translated, |language| {
        version(
            &Drafting::new(materials, graphics, language, Placing::AtDots),
            screen,
            &items.placed,
        )
    });
    versions.filter(|_| items.is_whole)
}

/// The screen in one language, unless an item has an error.
pub(super) fn version(
    drafting: &Drafting<'_>,
    screen: &Screen,
    items: &[Placed],
) -> Option<Version> {
    let (graphics, errors) = (drafting.graphics, drafting.cx.error_count());
    let drawings = draw_all(drafting, items);
    for drawing in &drawings {
        if let Drawn::Overlay(_, parts) = &drawing.drawn {
            compose(drafting, parts);
        }
    }
    let Composition { canvas, clashing } = compose(drafting, &drawings);
    if drafting.cx.error_count() > errors || drawings.len() < items.len() {
        return None;
    }

    let changing = drawings.iter().filter(|drawing| drawing.handling.name.is_some());
    let reach = |drawing: &Drawing| {
        drawing.drawn.claim().map_or(drawing.drawn.bounds(), |claim| claim.region())
    };
    let scene = Scene {
        live: changing.map(|drawing| reach(drawing).area(graphics)).collect(),
        ..Scene::fixed(Layer::Graphics, canvas.contents(graphics))
    };
    let asset = |drawing: &Drawing| match &drawing.drawn {
        _ if why_withheld(drawing).is_some() => None,
        Drawn::Field(field) => Some(field.asset(graphics, &scene.contents)),
        Drawn::Bar(bar) => Some(bar.asset(drafting, &scene.contents)),
        Drawn::Choice(choice) => Some(choice.asset(drafting, &canvas, screen.optimize)),
        _ => None,
    };
    let items = drawings.iter().filter_map(asset).collect();
    let withheld: Vec<_> = drawings.iter().flat_map(withheld).chain(clashing).collect();
    let is_beyond_constants =
        |drawing: &Drawing| drawing.handling.name.is_some() && drawing.drawn.claim().is_none();
    let needs_state = !withheld.is_empty() || drawings.iter().any(is_beyond_constants);

    let program = drafting.materials.lowering.screen(None, &scene, screen.optimize);
    let summary = "A screen. It replaces the whole glass, and leaves its changing items empty.";
    let asset = Asset::declared(&screen.name, Data::program(Purpose::Screen, program), summary);
    Some(Version {
        screen: Asset { sketch: Some(Sketch::Dots(canvas.dots)), ..asset },
        scene,
        items,
        withheld,
        needs_state,
        blueprint: Blueprint::Dots(drawings, drafting.placing),
    })
}

fn why_withheld(drawing: &Drawing) -> Option<String> {
    match &drawing.drawn {
        _ if drawing.handling.is_hidden => Some("it is hidden at first".to_owned()),
        _ if drawing.handling.moves => Some("it moves".to_owned()),
        Drawn::Field(field) => field.definition.state_key().map(Withheld::for_key),
        _ => None,
    }
}

/// The fields, bars and choices of `drawing` that get no constant, whatever lies near them.
fn withheld(drawing: &Drawing) -> impl Iterator<Item = Withheld> {
    let is_overlay = matches!(drawing.drawn, Drawn::Overlay(..));
    drawing.with_parts().filter_map(move |part| {
        let reason =
            if is_overlay { "it is in an overlay".to_owned() } else { why_withheld(part)? };
        Some(Withheld { name: part.drawn.claim()?.name.clone(), reason })
    })
}

struct Composition {
    /// With the changing items empty.
    canvas: Canvas,
    /// The items that share a byte.
    clashing: Vec<Withheld>,
}

/// Draws what is seen at first in its order, and warns of texts that run into others.
fn compose(drafting: &Drafting<'_>, drawings: &[Drawing]) -> Composition {
    let mut canvas = Canvas::blank(drafting.glass());
    let mut scenery = canvas.clone();
    let mut texts = Texts::default();
    let (mut claims, mut worded) = (Vec::new(), Vec::new());
    for Drawing { handling, drawn, .. } in
        drawings.iter().filter(|drawing| !drawing.handling.is_hidden)
    {
        match drawn {
            Drawn::Shape(stamp) | Drawn::Text(stamp, _) | Drawn::Button(stamp) => {
                canvas.draw(stamp);
                scenery.draw(stamp);
            }
            Drawn::Choice(choice) => canvas.fill(choice.ground),
            _ => drawn.claim().into_iter().for_each(|claim| canvas.fill(claim.ground)),
        }
        match drawn {
            _ if handling.moves => continue,
            Drawn::Shape(stamp) => texts.cover(stamp),
            Drawn::Text(stamp, place) => texts.add(stamp, place),
            Drawn::Field(_) | Drawn::Choice(_) => worded.extend(drawn.claim()),
            _ => {}
        }
        claims.extend(drawn.claim());
    }
    texts.check_overlaps(drafting.cx, &worded);
    let clashing =
        clashes(drafting, &claims, &Scenery { canvas: &scenery, texts: texts.regions() });
    Composition { canvas, clashing }
}

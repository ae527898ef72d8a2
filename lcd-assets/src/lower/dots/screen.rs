//! A screen of dots: its static items as one program, and an asset for each changing one.

use lcd_input::{Diagnostic, Place};
use lcd_target::Layer;

use super::bar::Bar;
use super::canvas::{Canvas, Stamp};
use super::choice::Choice;
use super::claim::Claim;
use super::clash::{Scenery, check_clashes};
use super::field::Field;
use super::materials::{Drafting, Materials, Placing};
use super::overlap::Texts;
use super::region::Region;
use super::{shape, text};
use crate::ir::{Asset, Data, Purpose, Sketch};
use crate::lower::lowering::Scene;
use crate::lower::publish::{Version, Versions};
use crate::manifest::{Item, Items, Placed, Screen};

/// A screen with `items`, in each of its languages.
pub(in crate::lower) fn lower_items(
    materials: Materials<'_>,
    screen: &Screen,
    items: &Items,
) -> Option<Versions> {
    let lowering = materials.lowering;
    let graphics = lowering.cx.ok(lowering.target.graphics_layer(&screen.name.place))?;
    let is_translated = items.placed.iter().any(|placed| placed.item.has_translated_text());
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
    let (canvas, live) = compose(drafting, items)?;
    if drafting.cx.error_count() > errors {
        return None;
    }
    let scene = Scene {
        live: live.iter().map(|item| item.claim().area(graphics)).collect(),
        ..Scene::fixed(Layer::Graphics, canvas.contents(graphics))
    };
    let asset = |item: &Live<'_>| match item {
        Live::Field(field) => field.asset(graphics, &scene.contents),
        Live::Bar(bar) => bar.asset(drafting, &scene.contents),
        Live::Choice(choice) => choice.asset(drafting, &canvas, screen.optimize),
    };
    let items = live.iter().map(asset).collect();
    let program = drafting.materials.lowering.screen(None, &scene, screen.optimize);
    let summary = "A screen. It replaces the whole glass, and leaves its changing items empty.";
    let asset = Asset::declared(&screen.name, Data::program(Purpose::Screen, program), summary);
    Some(Version {
        screen: Asset { sketch: Some(Sketch::Dots(canvas.dots)), ..asset },
        scene,
        items,
    })
}

/// An item in its frame.
enum Drawn<'a> {
    /// A picture, a line or a box.
    Shape(Stamp),
    /// With the place where its words were typed.
    Text(Stamp, &'a Place),
    Live(Live<'a>),
}

/// A changing item.
enum Live<'a> {
    Field(Field<'a>),
    Bar(Bar<'a>),
    Choice(Choice<'a>),
}

impl Live<'_> {
    fn claim(&self) -> &Claim {
        match self {
            Self::Field(field) => &field.claim,
            Self::Bar(bar) => &bar.claim,
            Self::Choice(choice) => &choice.claim,
        }
    }

    /// What the screen drives for it.
    fn ground(&self) -> Region {
        match self {
            Self::Choice(choice) => choice.ground,
            _ => self.claim().ground,
        }
    }
}

fn draw<'a>(drafting: &Drafting<'_>, Placed { item, frame }: &'a Placed) -> Option<Drawn<'a>> {
    Some(match &**item {
        Item::Text(translated) => {
            let typed = translated.get(drafting.language);
            Drawn::Text(text::stamp(drafting, typed, frame)?, &typed.place)
        }
        Item::Image(name) => Drawn::Shape(shape::image(drafting, name, frame, &frame.at.place)?),
        Item::Line(points) => Drawn::Shape(shape::line(drafting, points, frame)?),
        Item::Box(rectangle) => Drawn::Shape(shape::rectangle(drafting, *rectangle, frame)?),
        Item::Field(field) => Drawn::Live(Live::Field(Field::new(drafting, field, frame)?)),
        Item::Bar(bar) => Drawn::Live(Live::Bar(Bar::new(drafting, bar, frame)?)),
        Item::Choice(choice) => Drawn::Live(Live::Choice(Choice::new(drafting, choice, frame)?)),
        Item::Number(number) => {
            return drafting.cx.ok(Err(needs_text_mode("numbers", &number.name.place)));
        }
    })
}

/// Draws the items in their order, with the changing ones empty. `None` if one could not be drawn.
fn compose<'a>(drafting: &Drafting<'_>, items: &'a [Placed]) -> Option<(Canvas, Vec<Live<'a>>)> {
    let mut canvas = Canvas::blank(drafting.glass());
    let mut scenery = canvas.clone();
    let (mut live, mut texts, mut is_whole) = (Vec::new(), Texts::default(), true);
    for placed in items {
        match draw(drafting, placed) {
            Some(Drawn::Shape(stamp)) => {
                canvas.draw(&stamp);
                scenery.draw(&stamp);
                texts.cover(&stamp);
            }
            Some(Drawn::Text(stamp, place)) => {
                canvas.draw(&stamp);
                scenery.draw(&stamp);
                texts.add(&stamp, place);
            }
            Some(Drawn::Live(item)) => {
                canvas.fill(item.ground());
                live.push(item);
            }
            None => is_whole = false,
        }
    }
    let claims: Vec<_> = live.iter().map(Live::claim).collect();
    check_clashes(drafting, &claims, &Scenery { canvas: &scenery, texts: texts.regions() });
    let worded = live.iter().filter(|item| !matches!(item, Live::Bar(_)));
    texts.check_overlaps(drafting.cx, &worded.map(Live::claim).collect::<Vec<_>>());
    is_whole.then_some((canvas, live))
}

/// The error for a key of a screen with `lines` that dots have no use for.
pub(super) fn needs_text_mode(key: &str, place: &Place) -> Diagnostic {
    Diagnostic::error(format!("`{key}` is for text mode, which this module does not have"))
        .at(place, "")
        .help("remove it; a screen with `items` can show any font and picture")
}

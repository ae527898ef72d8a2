//! Each item in its frame, in one language.

use lcd_input::{Diagnostic, Place, Spanned};

use super::bar::Bar;
use super::canvas::Stamp;
use super::choice::Choice;
use super::claim::Claim;
use super::field::Field;
use super::instrument::{self, Instrument};
use super::materials::Drafting;
use super::region::Region;
use super::rows::{List, Menu};
use super::{button, dial, shape, text};
use crate::manifest::{Frame, Handling, Item, Overlay, Placed, Rectangle};
use crate::style::Ink;

/// An item that has been drawn or measured.
pub(in crate::lower) struct Drawing {
    pub(super) handling: Handling,
    pub(super) at: Spanned<[i32; 2]>,
    pub(super) ink: Ink,
    pub(super) drawn: Drawn,
}

pub(super) enum Drawn {
    /// A picture, a line, a box or a part of a dial.
    Shape(Stamp),
    /// With the place where its words were typed.
    Text(Stamp, Place),
    Field(Box<Field>),
    Bar(Bar),
    Choice(Choice),
    Instrument(Instrument),
    Overlay(Region, Vec<Drawing>),
    Menu(Box<Menu>),
    List(Box<List>),
    Button(Stamp),
}

impl Drawn {
    /// Where its ink may fall.
    pub fn bounds(&self) -> Region {
        match self {
            Self::Shape(stamp) | Self::Text(stamp, _) | Self::Button(stamp) => stamp.bounds(),
            Self::Menu(menu) => menu.ruling.region,
            Self::List(list) => list.ruling.region,
            Self::Field(field) => field.claim.bounds,
            Self::Bar(Bar { claim, .. }) | Self::Choice(Choice { claim, .. }) => claim.bounds,
            Self::Instrument(Instrument { region, .. }) | Self::Overlay(region, _) => *region,
        }
    }

    /// The bytes that it needs to be a constant, if it is of a kind that can be one.
    pub fn claim(&self) -> Option<&Claim> {
        match self {
            Self::Field(field) => Some(&field.claim),
            Self::Bar(Bar { claim, .. }) | Self::Choice(Choice { claim, .. }) => Some(claim),
            _ => None,
        }
    }
}

impl Drawing {
    /// Itself, and then the items in it.
    pub(super) fn with_parts(&self) -> impl Iterator<Item = &Self> {
        let parts = match &self.drawn {
            Drawn::Overlay(_, parts) => parts.as_slice(),
            _ => &[],
        };
        [self].into_iter().chain(parts)
    }
}

/// Those of `items` that have no error.
pub(super) fn draw_all(drafting: &Drafting<'_>, items: &[Placed]) -> Vec<Drawing> {
    let drawing = |Placed { item, frame, handling }: &Placed| {
        let drawn = draw(drafting, item, frame)?;
        Some(Drawing { handling: handling.clone(), at: frame.at.clone(), ink: frame.ink, drawn })
    };
    items.iter().filter_map(drawing).collect()
}

fn draw(drafting: &Drafting<'_>, item: &Item, frame: &Frame) -> Option<Drawn> {
    Some(match item {
        Item::Text(translated) => {
            let typed = translated.get(drafting.language);
            Drawn::Text(text::stamp(drafting, typed, frame)?, typed.place.clone())
        }
        Item::Image(name) => Drawn::Shape(shape::image(drafting, name, frame, &frame.at.place)?),
        Item::Line(line) => Drawn::Shape(shape::line(drafting, line, frame)?),
        Item::Box(rectangle) => Drawn::Shape(shape::rectangle(drafting, *rectangle, frame)?),
        Item::Arc(arc) => Drawn::Shape(dial::arc(drafting, *arc, frame)?),
        Item::Ticks(ticks) => Drawn::Shape(dial::ticks(drafting, *ticks, frame)?),
        Item::Field(field) => Drawn::Field(Box::new(Field::new(drafting, field, frame)?)),
        Item::Bar(bar) => Drawn::Bar(Bar::new(drafting, bar, frame)?),
        Item::Choice(choice) => Drawn::Choice(Choice::new(drafting, choice, frame)?),
        Item::Chart(chart) => Drawn::Instrument(instrument::chart(drafting, chart, frame)?),
        Item::Needle(needle) => Drawn::Instrument(instrument::needle(drafting, needle, frame)?),
        Item::Canvas(_) => Drawn::Instrument(instrument::canvas(drafting, frame)?),
        Item::Overlay(definition) => overlay(drafting, definition, frame)?,
        Item::Menu(menu) => Drawn::Menu(Box::new(Menu::new(drafting, menu, frame)?)),
        Item::List(list) => Drawn::List(Box::new(List::new(drafting, list, frame)?)),
        Item::Button(definition) => Drawn::Button(button::stamp(drafting, definition, frame)?),
        Item::Number(number) => {
            return drafting.cx.ok(Err(needs_text_mode("numbers", &number.name.place)));
        }
    })
}

fn overlay(drafting: &Drafting<'_>, overlay: &Overlay, frame: &Frame) -> Option<Drawn> {
    let cx = drafting.cx;
    let mut parts = draw_all(drafting, &overlay.items);
    let region = drafting.sized(frame, "overlay")?;
    for part in parts.iter().filter(|part| !region.holds(part.drawn.bounds())) {
        cx.report(
            Diagnostic::error(format!("this item reaches out of `{}`", overlay.name.value))
                .at(&part.at.place, format!("it takes {}", part.drawn.bounds()))
                .at(&frame.at.place, format!("the overlay takes {region}"))
                .note("positions in an overlay count from the top left of the glass")
                .help("move the item into the overlay, or make that larger"),
        );
    }
    let is_whole = parts.len() == overlay.items.len();
    if overlay.has_border {
        let frame = Frame { ink: Ink::Drives, ..frame.clone() };
        let drawn = Drawn::Shape(shape::rectangle(
            drafting,
            Rectangle { is_filled: false, radius: 0 },
            &frame,
        )?);
        parts.insert(
            0,
            Drawing { handling: Handling::default(), at: frame.at, ink: frame.ink, drawn },
        );
    }
    is_whole.then_some(Drawn::Overlay(region, parts))
}

/// The error for a key of a screen with `lines` that dots have no use for.
pub(super) fn needs_text_mode(key: &str, place: &Place) -> Diagnostic {
    Diagnostic::error(format!("`{key}` is for text mode, which this module does not have"))
        .at(place, "")
        .help("remove it; a screen with `items` can show any font and picture")
}

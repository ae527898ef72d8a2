//! The runtime's own layers, built on the host from the bytes that firmware would have.

use lcd_runtime::format::live::{self, CellPaint, Layer, ListControls, MenuControls, Paint, Place};
use lcd_runtime::{Invalid, Value};

use crate::ir::Encoded;
use crate::ir::state::{self, LayerKind};

/// What one layer puts in flash.
pub(super) struct Stored<'a> {
    layer: &'a state::Layer,
    own: Encoded,
    face: Encoded,
}

/// Those that have a setter of their own keep their type.
pub(super) enum Built<'a> {
    Dots(Box<Layer<dyn Paint + 'a>>),
    Field(Layer<live::Field<'a, 1>>),
    WideField(Layer<live::Field<'a, 2>>),
    Text(Layer<live::Text<'a, 1>>),
    WideText(Layer<live::Text<'a, 2>>),
    TwoWayText(Layer<live::Text<'a, 1, true, 1>>),
    WideTwoWayText(Layer<live::Text<'a, 2, true, 1>>),
    Bar(Layer<live::Bar>),
    Chart(Layer<live::Chart<'a>>),
    Needle(Layer<live::Needle>),
    Sketchpad(Layer<live::Sketchpad>),
    DotList(Layer<live::DotList<'a>>),
    TwoWayList(Layer<live::TwoWayList<'a>>),
    Cells(Box<Layer<dyn CellPaint + 'a>>),
    CellList(Layer<live::CellList<'a>>),
    CellField(Layer<live::CellField<'a>>),
    CellNumber(Layer<live::CellNumber<'a>>),
    CellBar(Layer<live::CellBar<'a>>),
}

fn numbers<const N: usize>(encoded: &Encoded) -> [u16; N] {
    std::array::from_fn(|index| encoded.numbers.get(index).copied().unwrap_or(0))
}

fn table(encoded: &Encoded, index: usize) -> &[u8] {
    encoded.tables.get(index).map_or(&[], Vec::as_slice)
}

fn text<'a, const W: usize, const LAYOUT: usize>(
    place: Place,
    own: &'a Encoded,
    face: &'a live::Face<'a>,
) -> Layer<live::Text<'a, W, true, LAYOUT>> {
    Layer::new(place, live::Text::new(numbers(own), table(own, 0), table(own, 1), face))
}

fn dot_menu<'a, const W: usize>(
    own: &'a Encoded,
    face: &'a live::Face<'a>,
) -> live::DotMenu<'a, W, true> {
    let [pages, rows, amounts, starts, texts] = std::array::from_fn(|index| table(own, index));
    live::DotMenu::new(numbers(own), pages, rows, amounts, starts, texts, face)
}

fn two_way_menu<'a, const W: usize>(
    own: &'a Encoded,
    face: &'a live::Face<'a>,
) -> live::TwoWayMenu<'a, W, true> {
    let [pages, rows, amounts, starts, texts, mirrored, leading] =
        std::array::from_fn(|index| table(own, index));
    live::TwoWayMenu::new(
        numbers(own),
        pages,
        rows,
        amounts,
        starts,
        texts,
        mirrored,
        leading,
        face,
    )
}

fn cell_menu<const W: usize>(own: &Encoded) -> live::CellMenu<'_, W> {
    let [pages, rows, amounts, starts, texts, codes, programs] =
        std::array::from_fn(|index| table(own, index));
    live::CellMenu::new(numbers(own), pages, rows, amounts, starts, texts, codes, programs)
}

pub(super) fn place(layer: &state::Layer) -> Place {
    Place::new(layer.place.frame, layer.place.offset, layer.place.numbers())
}

impl<'a> Stored<'a> {
    pub fn new(layer: &'a state::Layer) -> Self {
        let face = layer.kind.glyphs().map(|glyphs| glyphs.face.encode()).unwrap_or_default();
        Self { layer, own: layer.kind.encode(), face }
    }

    /// Has `work` work the layer, which is a menu.
    pub fn with_menu<T>(&self, work: impl FnOnce(MenuControls<'_>) -> T) -> T {
        let (place, own) = (place(self.layer), &self.own);
        let menu = live::Menu::new(numbers(own), table(own, 0), table(own, 1), table(own, 2));
        let menu = if self.layer.kind.glyphs().is_some() { menu.in_dots() } else { menu };
        work(MenuControls::new(&place, &menu))
    }

    /// One with no glyphs, if the layer paints none.
    pub fn face(&self) -> live::Face<'_> {
        let face = &self.face;
        live::Face::new(numbers(face), table(face, 0), table(face, 1), table(face, 2))
    }

    pub fn build<'s>(&'s self, face: &'s live::Face<'s>) -> Built<'s> {
        fn dots<'a>(place: Place, kind: impl Paint + 'a) -> Built<'a> {
            Built::Dots(Box::new(Layer::new(place, kind)))
        }
        fn cells<'a>(place: Place, kind: impl CellPaint + 'a) -> Built<'a> {
            Built::Cells(Box::new(Layer::new(place, kind)))
        }
        let (place, own) = (place(self.layer), &self.own);
        let (first, second) = (table(own, 0), table(own, 1));
        let is_dots = self.layer.kind.glyphs().is_some();
        let is_wide = self.layer.kind.glyphs().is_some_and(|glyphs| glyphs.number_bytes > 1);
        let is_two_way = self.layer.kind.mirror().is_some();
        match self.layer.kind {
            LayerKind::Art(_) => dots(place, live::Art::new(first)),
            LayerKind::Solid => dots(place, live::Solid),
            LayerKind::Blank => dots(place, live::Blank),
            LayerKind::List(_) if is_two_way => Built::TwoWayList(Layer::new(
                place,
                live::TwoWayList::new(numbers(own), first, face),
            )),
            LayerKind::Menu(_) if is_two_way && is_wide => {
                dots(place, two_way_menu::<2>(own, face))
            }
            LayerKind::Menu(_) if is_two_way => dots(place, two_way_menu::<1>(own, face)),
            LayerKind::List(_) if is_dots => {
                Built::DotList(Layer::new(place, live::DotList::new(numbers(own), face)))
            }
            LayerKind::List(_) => {
                Built::CellList(Layer::new(place, live::CellList::new(numbers(own), first)))
            }
            LayerKind::Menu(ref menu) => match (is_dots, menu.number_bytes()) {
                (true, 1) => dots(place, dot_menu::<1>(own, face)),
                (true, _) => dots(place, dot_menu::<2>(own, face)),
                (false, 1) => cells(place, cell_menu::<1>(own)),
                (false, _) => cells(place, cell_menu::<2>(own)),
            },
            LayerKind::Negative => dots(place, live::Negative),
            LayerKind::Pictures(_) => dots(place, live::Pictures::new(numbers(own), first)),
            LayerKind::Labels(..) if is_wide => {
                dots(place, live::Labels::<2>::new(numbers(own), first, face))
            }
            LayerKind::Labels(..) => dots(place, live::Labels::<1>::new(numbers(own), first, face)),
            LayerKind::Field(_) if is_wide => {
                Built::WideField(Layer::new(place, live::Field::new(numbers(own), face)))
            }
            LayerKind::Field(_) => {
                Built::Field(Layer::new(place, live::Field::new(numbers(own), face)))
            }
            LayerKind::Text(_, ref options) => match (options.is_two_way(), is_wide) {
                (false, false) => Built::Text(text(place, own, face)),
                (false, true) => Built::WideText(text(place, own, face)),
                (true, false) => Built::TwoWayText(text(place, own, face)),
                (true, true) => Built::WideTwoWayText(text(place, own, face)),
            },
            LayerKind::Bar(_) => Built::Bar(Layer::new(place, live::Bar::new(numbers(own)))),
            LayerKind::Chart(_) => {
                Built::Chart(Layer::new(place, live::Chart::new(numbers(own), first)))
            }
            LayerKind::Needle(_) => {
                Built::Needle(Layer::new(place, live::Needle::new(numbers(own))))
            }
            LayerKind::Sketchpad { .. } => {
                Built::Sketchpad(Layer::new(place, live::Sketchpad::new(numbers(own))))
            }
            LayerKind::CellBackground { .. } => {
                cells(place, live::CellBackground::new(numbers(own), first))
            }
            LayerKind::CellChoice { .. } => cells(place, live::CellChoice::new(first, second)),
            LayerKind::CellField(_) => Built::CellField(Layer::new(
                place,
                live::CellField::new(numbers(own), first, second),
            )),
            LayerKind::CellNumber { .. } => {
                Built::CellNumber(Layer::new(place, live::CellNumber::new(numbers(own), first)))
            }
            LayerKind::CellBar(_) => {
                Built::CellBar(Layer::new(place, live::CellBar::new(numbers(own), first, second)))
            }
        }
    }
}

impl<'a> Built<'a> {
    pub fn as_dots(&self) -> Option<&Layer<dyn Paint + 'a>> {
        Some(match self {
            Self::Dots(layer) => layer,
            Self::Field(layer) => layer,
            Self::WideField(layer) => layer,
            Self::Text(layer) => layer,
            Self::WideText(layer) => layer,
            Self::TwoWayText(layer) => layer,
            Self::WideTwoWayText(layer) => layer,
            Self::Bar(layer) => layer,
            Self::Chart(layer) => layer,
            Self::Needle(layer) => layer,
            Self::Sketchpad(layer) => layer,
            Self::DotList(layer) => layer,
            Self::TwoWayList(layer) => layer,
            Self::CellList(_)
            | Self::Cells(_)
            | Self::CellField(_)
            | Self::CellNumber(_)
            | Self::CellBar(_) => {
                return None;
            }
        })
    }

    pub fn as_cells(&self) -> Option<&Layer<dyn CellPaint + 'a>> {
        match self {
            Self::Cells(layer) => Some(layer),
            Self::CellField(layer) => Some(layer),
            Self::CellNumber(layer) => Some(layer),
            Self::CellBar(layer) => Some(layer),
            Self::CellList(layer) => Some(layer),
            _ => None,
        }
    }

    /// `slots` is the size of the scratch that its setter needs.
    pub fn set_text(
        &self,
        state: &mut [u8],
        value: impl Value,
        least_digits: u8,
        slots: usize,
    ) -> Result<(), Invalid> {
        let (narrow, wide) = (&mut vec![[0; 1]; slots], &mut vec![[0; 2]; slots]);
        match self {
            Self::Field(layer) => layer.set(state, value, least_digits, narrow),
            Self::WideField(layer) => layer.set(state, value, least_digits, wide),
            Self::Text(layer) => layer.set(state, value, least_digits, narrow),
            Self::WideText(layer) => layer.set(state, value, least_digits, wide),
            Self::TwoWayText(layer) => layer.set(state, value, least_digits, narrow),
            Self::WideTwoWayText(layer) => layer.set(state, value, least_digits, wide),
            Self::CellField(layer) => layer.set(state, value, least_digits, narrow),
            Self::CellNumber(layer) => layer.set(state, value, least_digits, narrow),
            _ => Err(Invalid::Unsupported),
        }
    }

    pub fn set_level(&self, state: &mut [u8], value: u16) -> Result<(), Invalid> {
        match self {
            Self::Bar(layer) => layer.set(state, value),
            Self::Needle(layer) => layer.set(state, value),
            Self::CellBar(layer) => layer.set(state, value),
            _ => Err(Invalid::Unsupported),
        }
    }

    pub fn list(&self) -> Option<ListControls<'_>> {
        match self {
            Self::DotList(layer) => Some(layer.list()),
            Self::TwoWayList(layer) => Some(layer.list()),
            Self::CellList(layer) => Some(layer.list()),
            _ => None,
        }
    }

    pub fn tick(&self, state: &mut [u8], text: &str) {
        match self {
            Self::DotList(layer) => layer.tick(state, text),
            Self::TwoWayList(layer) => layer.tick(state, text),
            Self::CellList(layer) => layer.tick(state, text),
            _ => {}
        }
    }

    pub fn overhang(&self, state: &[u8]) -> u16 {
        match self {
            Self::Text(layer) => layer.overhang(state),
            Self::WideText(layer) => layer.overhang(state),
            Self::TwoWayText(layer) => layer.overhang(state),
            Self::WideTwoWayText(layer) => layer.overhang(state),
            _ => 0,
        }
    }

    pub fn scroll(&self, state: &mut [u8], dots: u16) -> Result<(), Invalid> {
        match self {
            Self::Text(layer) => layer.scroll(state, dots),
            Self::WideText(layer) => layer.scroll(state, dots),
            Self::TwoWayText(layer) => layer.scroll(state, dots),
            Self::WideTwoWayText(layer) => layer.scroll(state, dots),
            _ => Err(Invalid::Unsupported),
        }
    }
}

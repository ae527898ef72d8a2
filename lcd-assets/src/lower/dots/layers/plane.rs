//! Static items that are painted as one layer.

use lcd_picture::Bitmap;

use super::art;
use super::library::{Library, Table};
use super::variants::{Setting, differ};
use crate::ir::state::{Layer, LayerKind, LayerPlace};
use crate::lower::dots::canvas::{Canvas, Lettering, Stamp};
use crate::lower::dots::region::Region;
use crate::style::Ink;

/// Dots that are all driven or all cleared: the ink of a static item, or the ground under it.
pub(super) struct Stroke<'a> {
    pub ink: Ink,
    /// For each language, or one for all. Only their pieces and their lettering count.
    stamps: Vec<Stamp>,
    /// If it is stored as glyph numbers.
    table: Option<&'a Table>,
    pub bounds: Region,
}

impl<'a> Stroke<'a> {
    /// Those of an item that has `stamps` in the screen's languages. A ground is cut to `clip`.
    pub fn of_item(library: &'a Library, stamps: &[&Stamp], clip: Region) -> Vec<Self> {
        let stamps = if differ(stamps) { stamps } else { &stamps[..1] };
        let ground = |stamp: &&Stamp| {
            let ground = stamp.driven_ground().within(clip);
            let solid =
                Bitmap::from_fn(ground.width() as usize, ground.height() as usize, |_, _| true);
            Stamp::of_dots([ground.left, ground.top], solid, Ink::Drives)
        };
        let mut grounds: Vec<_> = stamps.iter().map(ground).collect();
        if !differ(&grounds.iter().collect::<Vec<_>>()) {
            grounds.truncate(1);
        }
        let inks = stamps.iter().copied().cloned().collect();
        let strokes = [
            Self::new(Ink::Drives, grounds, None),
            Self::new(stamps[0].ink, inks, library.for_text(stamps[0])),
        ];
        strokes.into_iter().filter(|stroke| !stroke.bounds.is_empty()).collect()
    }

    fn new(ink: Ink, stamps: Vec<Stamp>, table: Option<&'a Table>) -> Self {
        Self { ink, bounds: Region::of_all(stamps.iter().map(Stamp::bounds)), stamps, table }
    }

    /// Whether it has a dot in `region`. A frame around an item has none in it.
    pub fn meets(&self, region: Region) -> bool {
        self.bounds.meets(region)
            && self.stamps.iter().flat_map(Stamp::dots).any(|dot| region.holds_dot(dot))
    }

    /// Whether it clears the same dots in every language.
    pub fn is_eraser(&self) -> bool {
        self.ink == Ink::Clears && self.stamps.len() == 1
    }
}

/// Strokes of one ink that are stored alike.
pub(super) struct Plane<'a> {
    pub ink: Ink,
    table: Option<&'a Table>,
    /// For each language, or one for all.
    sheets: Vec<Sheet>,
    /// The bounds of its strokes.
    strokes: Vec<Region>,
}

/// A plane in one language.
struct Sheet {
    canvas: Canvas,
    lettering: Option<Lettering>,
}

impl<'a> Plane<'a> {
    /// An empty one that takes `stroke`.
    pub fn for_stroke(stroke: &Stroke<'a>, glass: Region) -> Self {
        let sheets =
            stroke.stamps.iter().map(|_| Sheet { canvas: Canvas::blank(glass), lettering: None });
        Self { ink: stroke.ink, table: stroke.table, sheets: sheets.collect(), strokes: Vec::new() }
    }

    pub fn takes(&self, stroke: &Stroke<'_>) -> bool {
        let address = |table: Option<&Table>| table.map(std::ptr::from_ref);
        self.ink == stroke.ink
            && self.sheets.len() == stroke.stamps.len()
            && address(self.table) == address(stroke.table)
    }

    pub fn add(&mut self, stroke: Stroke<'_>) {
        self.strokes.push(stroke.bounds);
        for (sheet, stamp) in self.sheets.iter_mut().zip(stroke.stamps) {
            sheet.canvas.ink(&stamp, Ink::Drives);
            match (&mut sheet.lettering, stamp.lettering) {
                (Some(all), Some(more)) => all.runs.extend(more.runs),
                (all @ None, more) => *all = more,
                (Some(_), None) => {}
            }
        }
    }

    /// Whether an eraser can be applied to it during the build.
    pub fn is_erasable(&self) -> bool {
        self.ink == Ink::Drives && self.table.is_none()
    }

    pub fn erase(&mut self, eraser: &Stroke<'_>) {
        self.sheets.iter_mut().for_each(|sheet| sheet.canvas.ink(&eraser.stamps[0], Ink::Clears));
    }

    /// Whether it has a dot in `region`, which lies on the glass.
    pub fn meets(&self, region: Region) -> bool {
        self.strokes.iter().any(|stroke| stroke.meets(region))
            && self.sheets.iter().any(|sheet| !sheet.canvas.is_all(region, false))
    }

    pub fn layer(&self) -> Layer {
        let bounds = Region::of_all(self.sheets.iter().map(|sheet| sheet.canvas.bounds()));
        // A band that lies on a page of the controller is painted in one go.
        let frame = Region { top: bounds.top & !7, ..bounds };
        let kind = match (self.table, self.sheets.as_slice()) {
            (None, [sheet]) => LayerKind::Art(art::bands(&sheet.canvas.part(frame).dots)),
            (table, sheets) => {
                // With no ground of its own, a variant that clears would drive the whole frame.
                let ground = if self.ink == Ink::Clears { Region::default() } else { frame };
                let stamp = |Sheet { canvas, lettering }: &Sheet| {
                    let dots =
                        Stamp::of_dots([frame.left, frame.top], canvas.part(frame).dots, self.ink);
                    Stamp { ground, lettering: lettering.clone(), ..dots }
                };
                let stamps: Vec<_> = sheets.iter().map(stamp).collect();
                Setting { frame, ink: self.ink, is_choice: false, table }
                    .layer(&[stamps.iter().collect()])
            }
        };
        Layer {
            place: LayerPlace { frame: frame.edges(), ink: self.ink, ..LayerPlace::default() },
            kind,
        }
    }
}

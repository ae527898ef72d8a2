//! Puts a screen's layers in their order, and finds which of them can meet.

use lcd_input::Diagnostic;
use lcd_target::Graphics;

use super::item::{Layering, stamps};
use super::library::Library;
use super::plane::{Plane, Stroke};
use super::rows::values_layer;
use crate::ir::state::{Layer, LayerKind, LayerPlace};
use crate::lower::assembly::{Holder, Row};
use crate::lower::dots::drawing::{Drawing, Drawn};
use crate::lower::dots::materials::Placing;
use crate::lower::dots::region::Region;
use crate::style::Ink;

/// The tables of a screen that has `drawings` in each of its languages. Items at dots of their own
/// share one. Lines are laid out anew in each language, so each has its own.
pub(in crate::lower) fn stack_tables(
    graphics: &Graphics,
    library: &Library,
    drawings: &[&[Drawing]],
    placing: Placing,
) -> Result<Vec<Vec<Row>>, Diagnostic> {
    let table = |languages: &[&[Drawing]]| {
        let mut stack = Stack { graphics, library, entries: Vec::new(), floor: 0 };
        stack.add_all(languages, Region::glass(graphics))?;
        Ok(stack.finish())
    };
    drawings
        .chunks(if placing == Placing::InLines { 1 } else { drawings.len() })
        .map(table)
        .collect()
}

struct Stack<'a> {
    graphics: &'a Graphics,
    library: &'a Library,
    /// From back to front.
    entries: Vec<Entry<'a>>,
    /// A new stroke goes no further back than this, so that it stays in or over an overlay.
    floor: usize,
}

enum Entry<'a> {
    Plane(Plane<'a>),
    Item(Box<Row>),
}

fn frame_of(place: &LayerPlace) -> Region {
    let [left, top, right, bottom] = place.frame.map(i32::from);
    Region { left, top, right, bottom }
}

impl Entry<'_> {
    /// Whether it may have a dot in `region`.
    fn meets(&self, region: Region) -> bool {
        match self {
            Self::Plane(plane) => plane.meets(region),
            Self::Item(row) if matches!(row.layer.kind, LayerKind::Blank) => false,
            Self::Item(row) => row.layer.place.moves || frame_of(&row.layer.place).meets(region),
        }
    }

    /// Whether it matters which of the two is painted first.
    fn crosses(&self, stroke: &Stroke<'_>) -> bool {
        match self {
            Self::Plane(plane) => plane.meets(stroke.bounds),
            Self::Item(row) => row.layer.place.moves || stroke.meets(frame_of(&row.layer.place)),
        }
    }
}

impl<'a> Stack<'a> {
    /// `languages` has the same items in each. Grounds are cut to `clip`.
    fn add_all(&mut self, languages: &[&[Drawing]], clip: Region) -> Result<(), Diagnostic> {
        for (index, first) in languages[0].iter().enumerate() {
            let drawings: Vec<_> = languages.iter().map(|drawings| &drawings[index]).collect();
            let Some(name) = &first.handling.name else {
                Stroke::of_item(self.library, &stamps(&drawings), clip)
                    .into_iter()
                    .for_each(|stroke| self.add_stroke(stroke));
                continue;
            };
            let layering = Layering { library: self.library, name, drawings: &drawings, clip };
            let (layer, named) = layering.layer().map_err(|error| error.or_at(&name.place))?;
            let values = values_layer(&layer)
                .map(|layer| Row { layer, holder: Holder::ValuesOf(name.value.clone()) });
            let rows =
                [Row { layer, holder: Holder::Item(Box::new(named)) }].into_iter().chain(values);
            self.entries.extend(rows.map(Box::new).map(Entry::Item));
            if let Drawn::Overlay(region, _) = first.drawn {
                self.fill_overlay(&name.value, &drawings, region)
                    .map_err(|error| error.or_at(&name.place))?;
            }
        }
        Ok(())
    }

    /// Adds the layers that are hidden with the latest, which is an overlay's ground.
    fn fill_overlay(
        &mut self,
        name: &str,
        drawings: &[&Drawing],
        region: Region,
    ) -> Result<(), Diagnostic> {
        let parts = drawings.iter().filter_map(|drawing| match &drawing.drawn {
            Drawn::Overlay(_, parts) => Some(parts.as_slice()),
            _ => None,
        });
        let first = self.entries.len();
        self.floor = first;
        self.add_all(&parts.collect::<Vec<_>>(), region)?;
        let is_hidden = drawings[0].ink == Ink::Drives;
        let place = LayerPlace { frame: region.edges(), is_hidden, ..LayerPlace::default() };
        let negative = Row {
            layer: Layer { place, kind: LayerKind::Negative },
            holder: Holder::NegativeOf(name.to_owned()),
        };
        self.entries.push(Entry::Item(Box::new(negative)));
        self.floor = self.entries.len();

        let children = u8::try_from(self.floor - first).map_err(|_| {
            Diagnostic::error("this overlay has too many changing items")
                .help("share them out among several overlays")
        })?;
        for (index, entry) in self.entries.iter_mut().enumerate().skip(first - 1) {
            let Entry::Item(row) = entry else { continue };
            match &mut row.holder {
                _ if index < first => row.layer.place.children = children,
                Holder::Item(named) => named.item.overlay = Some(name.to_owned()),
                _ => {}
            }
        }
        Ok(())
    }

    fn add_stroke(&mut self, stroke: Stroke<'a>) {
        if stroke.is_eraser() && self.erase(&stroke) {
            return;
        }
        // Strokes of one ink can be painted in any order.
        for entry in self.entries[self.floor..].iter_mut().rev() {
            match entry {
                Entry::Plane(plane) if plane.takes(&stroke) => return plane.add(stroke),
                Entry::Plane(plane) if plane.ink == stroke.ink => {}
                _ if entry.crosses(&stroke) => break,
                _ => {}
            }
        }
        let mut plane = Plane::for_stroke(&stroke, Region::glass(self.graphics));
        plane.add(stroke);
        self.entries.push(Entry::Plane(plane));
    }

    /// Takes the dots of `eraser` out of the planes before it, if nothing else lies there.
    fn erase(&mut self, eraser: &Stroke<'_>) -> bool {
        let is_erasable =
            |entry: &Entry<'_>| matches!(entry, Entry::Plane(plane) if plane.is_erasable());
        let (under_floor, above) = self.entries.split_at_mut(self.floor);
        let is_on_overlay = matches!(under_floor.last(), Some(Entry::Item(row)) if row.layer.kind == LayerKind::Solid);
        let meets = |entry: &Entry<'_>| entry.crosses(eraser);
        if !is_on_overlay && under_floor.iter().any(meets)
            || above.iter().any(|entry| !is_erasable(entry) && meets(entry))
        {
            return false;
        }
        for entry in above {
            match entry {
                Entry::Plane(plane) if plane.is_erasable() => plane.erase(eraser),
                _ => {}
            }
        }
        true
    }

    fn finish(self) -> Vec<Row> {
        let apart = |place: &LayerPlace| {
            let bytes = frame_of(place).widened(self.graphics);
            let is_apart = |entry: &&Entry<'_>| !place.moves && !entry.meets(bytes);
            let before = self.entries.iter().take_while(is_apart).count();
            let after = self.entries[before..].iter().rev().take_while(is_apart).count();
            // To start at another layer might be to start in the middle of a hidden overlay.
            [before.try_into().unwrap_or(0), after.try_into().unwrap_or(u8::MAX)]
        };
        let row = |entry: &Entry<'_>| match entry {
            Entry::Plane(plane) => Row { layer: plane.layer(), holder: Holder::Nobody },
            Entry::Item(row) => {
                let mut row = Row::clone(row);
                row.layer.place.apart = apart(&row.layer.place);
                row
            }
        };
        self.entries.iter().map(row).collect()
    }
}

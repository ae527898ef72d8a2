//! One font's own glyphs, without its fallbacks: the source, and what the manifest changes in it.

#[cfg(feature = "shaping")]
mod shaping;

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::ops::RangeInclusive;
use std::rc::Rc;

use lcd_input::{Diagnostic, FromValue, Spanned, Table};

use super::charset::{Character, describe};
use super::{Glyph, drawn, limits, source};
use crate::face::Face;
use crate::fault::Fault;
use crate::glyph::Extent;
use crate::text::SOFT_HYPHEN;

/// Pairs of code points for one sign. A font that lacks the first shows the second.
const EQUIVALENTS: [(char, char); 8] = [
    ('\u{B5}', '\u{3BC}'),
    ('\u{3BC}', '\u{B5}'),
    ('\u{3A9}', '\u{2126}'),
    ('\u{2126}', '\u{3A9}'),
    ('\u{A0}', ' '),
    ('\u{202F}', ' '),
    ('\u{2010}', '-'),
    ('\u{2011}', '-'),
];

/// A glyph, or why the file's glyph cannot be drawn.
pub(super) type Found = Result<Rc<Glyph>, Fault>;

/// A key of `glyphs` or `remap`, its character, and the glyph that this is to have.
type Replacement<'a> = (&'a Spanned<String>, char, Rc<Glyph>);

pub(super) struct Layer {
    /// What the manifest calls the source.
    origin: String,
    face: Option<Box<dyn Face>>,
    scale: i32,
    spacing: i32,
    is_kerned: bool,
    is_shaped: bool,
    /// Glyphs from `glyphs` and `remap`, which hide those of the source.
    replaced: BTreeMap<char, Rc<Glyph>>,
    drawn: RefCell<BTreeMap<char, Option<Found>>>,
    drawn_dots: Cell<usize>,
    kerned: RefCell<BTreeMap<(char, char), i32>>,
    #[cfg(feature = "shaping")]
    prepared: shaping::Prepared,
}

impl Layer {
    pub fn new(origin: String, face: Option<Box<dyn Face>>) -> Self {
        Self {
            origin,
            face,
            scale: 1,
            spacing: 0,
            is_kerned: true,
            is_shaped: true,
            replaced: BTreeMap::new(),
            drawn: RefCell::default(),
            drawn_dots: Cell::new(0),
            kerned: RefCell::default(),
            #[cfg(feature = "shaping")]
            prepared: shaping::Prepared::default(),
        }
    }

    /// `None` after an error.
    pub fn read(table: &Table) -> Option<Self> {
        let errors = table.cx.error_count();
        let is_all_art = table.has("glyphs") && !table.has("source");
        let source = if is_all_art {
            Some(Self::new("glyphs".into(), None))
        } else {
            source::read(table).map(|(origin, face)| Self::new(origin, Some(face)))
        };
        let scale = table.get_in("scale", 1..=16).map_or(1, |scale| scale.value);
        let spacing = table.get_in("spacing", -16..=64).map_or(0, |spacing| spacing.value);
        let is_kerned = table.get("kerning").unwrap_or(true);
        let is_shaped = table.get("shaping").unwrap_or(true);
        let (remap, glyphs) = (table.table("remap"), table.table("glyphs"));

        let mut layer = Self { scale, spacing, is_kerned, is_shaped, ..source? };
        let remapped = remap.iter().flat_map(|remap| layer.remapped(remap));
        let mut replaced = BTreeMap::new();
        for (key, character, glyph) in
            remapped.chain(glyphs.iter().flat_map(|glyphs| layer.art(glyphs)))
        {
            if replaced.insert(character, glyph).is_some() {
                let error = Diagnostic::error(format!("{} is given twice", describe(character)));
                table.cx.report(
                    error.at(&key.place, "").help("keep one, in either `glyphs` or `remap`"),
                );
            }
        }
        layer.replaced = replaced;
        (table.cx.error_count() == errors).then_some(layer)
    }

    fn art<'a>(&self, glyphs: &Table<'a>) -> Vec<Replacement<'a>> {
        let cx = glyphs.cx;
        let entries = glyphs.entries().iter().filter_map(|(key, value)| {
            let character = cx.ok(Character::from_text(key))?;
            let glyph = drawn::read(cx, value, character, self.face.as_deref())?;
            let glyph = self.counted(|| Ok(Some(glyph))).map_err(|fault| {
                Diagnostic::error(fault.cause).at(&value.place, "").help(fault.help)
            });
            Some((key, character, cx.ok(glyph)??))
        });
        entries.collect()
    }

    fn remapped<'a>(&self, remap: &Table<'a>) -> Vec<Replacement<'a>> {
        let entries = remap.entries().iter().filter_map(|(key, value)| {
            let (typed, in_source) = (remap.cx.ok(Character::from_text(key)), Character::from_value(value));
            let Character(in_source) = remap.cx.ok(in_source)?;
            let absent = Fault::new("it has no such glyph", "put the character that you type left of the `=`, and its code in the font right of it");
            // Straight from the source, since icon fonts use the codes of control characters too.
            let glyph = self.face.as_ref().and_then(|face| self.counted(|| face.glyph(in_source)).transpose());
            let glyph = glyph.unwrap_or(Err(absent)).map_err(|fault| {
                let title = format!("cannot take {} from `{}`: {}", describe(in_source), self.origin, fault.cause);
                Diagnostic::error(title).at(&value.place, "").help(fault.help)
            });
            typed.zip(remap.cx.ok(glyph)).map(|(typed, glyph)| (key, typed, glyph))
        });
        entries.collect()
    }

    pub fn origin(&self) -> &str {
        &self.origin
    }

    pub fn extent(&self) -> Extent {
        match self.face.as_ref().map(|face| face.extent()) {
            Some(Extent { ascent, descent }) => {
                Extent { ascent: ascent * self.scale, descent: descent * self.scale }
            }
            None => self
                .replaced
                .values()
                .map(|glyph| glyph.extent())
                .fold(Extent::default(), Extent::union),
        }
    }

    pub fn chars_in(&self, range: RangeInclusive<char>) -> Vec<char> {
        let mut characters =
            self.face.as_ref().map(|face| face.chars_in(range.clone())).unwrap_or_default();
        characters.extend(self.replaced.keys().filter(|character| range.contains(character)));
        characters
    }

    /// `None` if the layer lacks the character.
    pub fn glyph(&self, character: char) -> Option<Found> {
        if let Some(glyph) = self.replaced.get(&character) {
            return Some(Ok(glyph.clone()));
        }
        self.drawn
            .borrow_mut()
            .entry(character)
            .or_insert_with(|| self.draw(character).transpose())
            .clone()
    }

    /// The same, or else the glyph of another code point for the same sign.
    pub fn glyph_or_equivalent(&self, character: char) -> Option<Found> {
        let equivalent = || EQUIVALENTS.iter().find(|(typed, _)| *typed == character);
        self.glyph(character).or_else(|| self.glyph(equivalent()?.1))
    }

    /// Whether the glyph of an invisible character is meant to be seen: the manifest gives it, or
    /// it is one in a run of icons that passes over the code of the soft hyphen.
    pub fn has_picture_at(&self, invisible: char) -> bool {
        let has = |character| self.glyph(character).is_some();
        self.replaced.contains_key(&invisible)
            || invisible == SOFT_HYPHEN && !has('-') && ('\u{AC}'..='\u{AE}').all(has)
    }

    /// Whether `remap` would find a picture at this code, which may be a control character's.
    pub fn has_ink_in_source(&self, code: char) -> bool {
        let glyph = self.face.as_ref().and_then(|face| face.glyph(code).ok()?);
        glyph.is_some_and(|glyph| glyph.has_ink())
    }

    pub fn is_shaped(&self) -> bool {
        self.is_shaped
    }

    pub fn adopt(&self, code: char, glyph: Rc<Glyph>) {
        self.drawn.borrow_mut().insert(code, Some(Ok(glyph)));
    }

    fn draw(&self, character: char) -> Result<Option<Rc<Glyph>>, Fault> {
        let Some(face) = self.face.as_ref().filter(|_| !character.is_control()) else {
            return Ok(None);
        };
        self.counted(|| face.glyph(character))
    }

    /// Styles what `draw` gives, within the limit on all of the layer's dots.
    fn counted(
        &self,
        draw: impl FnOnce() -> Result<Option<Glyph>, Fault>,
    ) -> Result<Option<Rc<Glyph>>, Fault> {
        if self.drawn_dots.get() > limits::DRAWN_DOTS {
            let cause = format!(
                "the glyphs asked of it have over {} million dots",
                limits::DRAWN_DOTS / 1_000_000
            );
            return Err(Fault::new(cause, "ask for fewer characters, or for a smaller size"));
        }
        let Some(glyph) = draw()? else { return Ok(None) };
        let glyph = self.styled(glyph)?;
        self.drawn_dots
            .set(self.drawn_dots.get() + glyph.bitmap.dots().len().max(limits::LEAST_DOTS));
        Ok(Some(Rc::new(glyph)))
    }

    fn styled(&self, glyph: Glyph) -> Result<Glyph, Fault> {
        let mut glyph = glyph.enlarged(self.scale)?;
        // A combining mark has no advance, and must not gain one.
        if glyph.advance > 0 {
            glyph.advance = (glyph.advance + self.spacing).clamp(0, limits::GLYPH_SIDE);
        }
        Ok(glyph)
    }

    pub fn kerning(&self, left: char, right: char) -> i32 {
        let applies = self.is_kerned
            && !self.replaced.contains_key(&left)
            && !self.replaced.contains_key(&right);
        let Some(face) = self.face.as_ref().filter(|_| applies) else { return 0 };
        *self
            .kerned
            .borrow_mut()
            .entry((left, right))
            .or_insert_with(|| face.kerning(left, right) * self.scale)
    }
}

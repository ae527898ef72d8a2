//! A field as dots.

use std::collections::BTreeSet;

use lcd_input::{Diagnostic, Spanned};
use lcd_target::{Contents, Graphics};
use lcd_typeset::{Font, Glyph, normalise};

use super::canvas::ground_for;
use super::claim::Claim;
use super::materials::Drafting;
use super::region::Region;
use super::strips::{ink_region, strips};
use crate::ir::{self, Asset, Data, Sketch};
use crate::lower::font::{glyphs_with_space, printable_ascii};
use crate::lower::sample;
use crate::manifest::{self, Characters, Frame};
use crate::replay::plain_number;

/// An advance is stored in a byte.
const MAX_GLYPH_WIDTH: i32 = u8::MAX as i32;
/// Glyphs are numbered with 16 bits, and the last number stands for none.
const MAX_GLYPHS: usize = u16::MAX as usize;
/// Eight megabytes of strips.
const MAX_GLYPH_DOTS: i64 = 1 << 26;
/// The most characters that a field's documentation lists.
const MAX_LISTED: usize = 48;

pub(super) struct Field<'a> {
    pub claim: Claim,
    definition: &'a manifest::Field,
    frame: &'a Frame,
    /// In the order of their characters.
    glyphs: Vec<(char, Glyph)>,
    /// The most that a value's advances may add up to.
    width: i32,
}

impl<'a> Field<'a> {
    pub fn new(
        drafting: &Drafting<'_>,
        definition: &'a manifest::Field,
        frame: &'a Frame,
    ) -> Option<Self> {
        let glyphs = glyphs(drafting, definition, &frame.font)?;
        let widest = glyphs.iter().map(|(_, glyph)| glyph.advance).max().unwrap_or(0);
        let (width, shrink) = match &frame.width {
            Some(width) => (width.value, "lower its `width` or use a smaller font".to_owned()),
            None => (
                widest * i32::from(definition.length),
                format!(
                    "lower its `length`, cut down its `chars` (the widest takes {widest} dots), or \
                     limit it with `width`"
                ),
            ),
        };
        let position = drafting.position(frame);
        let bounds = ink_region(&glyphs, width).moved(position.at);
        drafting.cx.ok(position.check(bounds, "field", &shrink))?;

        let (extent, [x, y]) = (frame.font.extent(), position.at);
        let line = Region::new([x, y - extent.ascent], [width, extent.height()]);
        let ground = ground_for(frame.ink, line.union(bounds).grown(frame.padding));
        let claim = Claim { name: definition.name.clone(), position, bounds, ground };
        let field = Self { claim, definition, frame, glyphs, width };
        if let Some(typed) = definition.sample.as_ref().filter(|_| !field.can_show(&field.sample()))
        {
            let error =
                Diagnostic::error("the field cannot show its `sample`").at(&typed.place, "");
            return drafting
                .cx
                .ok(Err(error.help("keep to the field's `chars`, `length` and `width`")));
        }
        Some(field)
    }

    fn advance(&self, character: char) -> Option<i32> {
        let index = self.glyphs.binary_search_by_key(&character, |&(known, _)| known).ok()?;
        Some(self.glyphs[index].1.advance)
    }

    /// Whether the field can show `text`, with the zeros that it gets if it is a number.
    fn can_show(&self, text: &str) -> bool {
        let manifest::Field { length, least_digits, .. } = *self.definition;
        let zeros = plain_number(text).map_or(0, |number| number.leading_zeros(least_digits));
        let padded = "0".repeat(zeros) + text;
        let width = || padded.chars().map(|character| self.advance(character)).sum::<Option<i32>>();
        padded.chars().count() <= length.into() && width().is_some_and(|width| width <= self.width)
    }

    /// The user's; or the longest number that fits; or else as many of its characters as do.
    fn sample(&self) -> String {
        if let Some(typed) = &self.definition.sample {
            return normalise(&typed.value);
        }
        let length = self.definition.length;
        let mut text = if ('0'..='9').all(|digit| self.advance(digit).is_some()) {
            sample::digits(length)
        } else {
            self.characters()
                .filter(|&character| character != ' ')
                .cycle()
                .take(length.into())
                .collect()
        };
        while !self.can_show(&text) && text.pop().is_some() {}
        text
    }

    fn characters(&self) -> impl Iterator<Item = char> + Clone {
        self.glyphs.iter().map(|&(character, _)| character)
    }

    /// `screen` is what its screen leaves in RAM.
    pub fn asset(&self, graphics: &Graphics, screen: &Contents) -> Asset {
        let manifest::Field { length, least_digits, .. } = *self.definition;
        let field = ir::Field {
            length,
            ground: self.claim.ground_bytes(graphics, screen, self.frame.ink),
            width: self.width as u16,
            align: self.frame.align,
            least_digits,
            characters: self.characters().zip(0..=u16::MAX).collect(),
            strips: strips(graphics, &self.claim, &self.glyphs),
        };
        let set = match self.glyphs.len() {
            count @ MAX_LISTED.. => format!("a set of {count}"),
            _ => format!("\"{}\"", self.characters().collect::<String>()),
        };
        let summary =
            format!("A field for up to {length} characters of {set}, at {}.", self.claim.bounds);
        let sample = self.sample();
        Asset {
            sketch: self.frame.font.draw(&sample).map(|line| Sketch::Dots(line.bitmap)),
            sample: Some(sample),
            ..Asset::declared(&self.claim.name, Data::Field(field), summary)
        }
    }
}

/// The characters that a field can show, each of which `font` has.
fn characters(
    drafting: &Drafting<'_>,
    field: &manifest::Field,
    font: &Font,
) -> Option<BTreeSet<char>> {
    let usual = || {
        drafting.materials.font_use.lend_whole(font);
        font.declared().cloned().unwrap_or_else(|| printable_ascii(font))
    };
    let listed = |typed: &Spanned<String>| {
        let listed: BTreeSet<_> = normalise(&typed.value).replace(' ', "").chars().collect();
        font.check(drafting.cx, listed.iter().copied(), typed).then_some(listed)
    };
    match &field.characters {
        Characters::Usual => Some(usual()),
        Characters::Only(typed) => listed(typed),
        // Those of every language, so that all can share one field.
        Characters::Also(translated) => {
            let mut characters = usual();
            for typed in translated.all() {
                characters.extend(listed(typed)?);
            }
            Some(characters)
        }
    }
}

/// Their glyphs, with digits of one width so that numbers do not jitter.
fn glyphs(
    drafting: &Drafting<'_>,
    field: &manifest::Field,
    font: &Font,
) -> Option<Vec<(char, Glyph)>> {
    let characters = characters(drafting, field, font)?;
    let mut glyphs = glyphs_with_space(font, &characters);
    drafting.materials.font_use.add(font, characters);

    let digits = glyphs.iter().filter(|(character, _)| character.is_ascii_digit());
    let figure = digits.map(|(_, glyph)| glyph.advance).max().unwrap_or(0);
    for (_, glyph) in glyphs.iter_mut().filter(|(character, _)| character.is_ascii_digit()) {
        glyph.left += (figure - glyph.advance) / 2;
        glyph.advance = figure;
    }

    let cell = ink_region(&glyphs, 0);
    let dots = glyphs.len() as i64 * i64::from(cell.width() + 8) * i64::from(cell.height() + 16);
    let (title, help) = if cell.is_empty() {
        ("this field has no character that can be seen", "list some in `chars`".to_owned())
    } else if glyphs.iter().any(|(_, glyph)| glyph.advance.max(cell.width()) > MAX_GLYPH_WIDTH) {
        ("this field's glyphs are too wide", format!("use at most {MAX_GLYPH_WIDTH} dots a glyph"))
    } else if glyphs.len() > MAX_GLYPHS || dots > MAX_GLYPH_DOTS {
        ("this field has too many characters", "list those that it needs in `chars`".to_owned())
    } else {
        return Some(glyphs);
    };
    let place = match &field.characters {
        Characters::Only(typed) => &typed.place,
        _ => &field.name.place,
    };
    drafting.cx.ok(Err(Diagnostic::error(title).at(place, "").help(help)))
}

//! The glyphs that a field in dots can show.

use std::collections::BTreeSet;

use lcd_input::{Diagnostic, Spanned};
use lcd_runtime::format::live::ClockFormat;
use lcd_typeset::{Font, Glyph, normalise};

use super::materials::Drafting;
use super::strips::ink_region;
use crate::lower::font::{glyphs_of, glyphs_with_space, printable_ascii};
use crate::manifest::{self, Characters, Translated};
use crate::style::{Clock, Overflow};

/// An advance is stored in a byte.
const MAX_GLYPH_WIDTH: i32 = u8::MAX as i32;
/// Glyphs are numbered with 16 bits, and the last number stands for none.
const MAX_GLYPHS: usize = u16::MAX as usize;
/// Eight megabytes of strips.
const MAX_GLYPH_DOTS: i64 = 1 << 26;

/// A glyph, and the character that it stands for.
pub(super) type Letter = (char, Glyph);

pub(super) struct Repertoire {
    /// Those of a value, in the order of their characters. A point has this language's sign.
    pub letters: Vec<Letter>,
    /// The point of each language, if it has a `decimal`.
    pub signs: Option<Translated<Letter>>,
    pub units: Translated<Vec<Letter>>,
    pub ellipsis: Vec<Letter>,
}

impl Repertoire {
    pub fn new(drafting: &Drafting<'_>, field: &manifest::Field, font: &Font) -> Option<Self> {
        let spelt = |typed: &Spanned<String>| spell(drafting, font, typed);
        let sign = |sign: &Spanned<char>| {
            Some(('.', spelt(&sign.place.with(sign.value.into()))?.pop()?.1))
        };
        let (letters, format) = (letters(drafting, field, font), &field.format);
        let signs = format.decimal.as_ref().map(|signs| signs.try_map(sign));
        let units = format
            .unit
            .as_ref()
            .map_or(Some(Translated::same(Vec::new())), |units| units.try_map(spelt));
        let ellipsis = match field.overflow {
            Overflow::Ellipsis if font.glyph('…').is_some() => "…",
            Overflow::Ellipsis => "...",
            _ => "",
        };
        let ellipsis = spelt(&field.name.place.with(ellipsis.to_owned()));
        let signs = match signs {
            Some(signs) => Some(signs?),
            None => None,
        };
        let mut all = Self { letters: letters?, signs, units: units?, ellipsis: ellipsis? };
        if let Some(sign) = all.signs.as_ref().map(|signs| signs.get(drafting.language).clone()) {
            all.put(sign);
        }
        if field.overflow == Overflow::Wrap {
            all.put(('\n', Glyph::blank(all.advance(' ').unwrap_or_default())));
        }
        drafting.cx.ok(all.check(field)).map(|()| all)
    }

    fn put(&mut self, letter: Letter) {
        self.letters.retain(|&(character, _)| character != letter.0);
        self.letters
            .insert(self.letters.partition_point(|&(character, _)| character < letter.0), letter);
    }

    /// What a value may hold in any language.
    fn of_values(&self) -> impl Iterator<Item = &Letter> + Clone {
        self.letters.iter().chain(self.signs.iter().flat_map(Translated::all))
    }

    pub fn all(&self) -> impl Iterator<Item = &Letter> + Clone {
        self.of_values().chain(self.units.all().iter().flatten()).chain(&self.ellipsis)
    }

    /// The largest advance in a value.
    pub fn widest(&self) -> i32 {
        self.of_values().map(|(_, glyph)| glyph.advance).max().unwrap_or(0)
    }

    /// The advance of the longest unit.
    pub fn unit_width(&self) -> i32 {
        self.units.all().iter().map(|unit| total_advance(unit)).max().unwrap_or(0)
    }

    pub fn ellipsis_width(&self) -> i32 {
        total_advance(&self.ellipsis)
    }

    /// The advance of the shortest time. All digits have the same.
    pub fn clock_width(&self, clock: Clock) -> i32 {
        let later_parts = if clock.format == ClockFormat::HoursMinutesSeconds { 2 } else { 1 };
        let time = "0".repeat(clock.first_digits.into()) + &":00".repeat(later_parts);
        time.chars().filter_map(|character| self.advance(character)).sum()
    }

    pub fn advance(&self, character: char) -> Option<i32> {
        let index = self.letters.binary_search_by_key(&character, |&(known, _)| known).ok()?;
        Some(self.letters[index].1.advance)
    }

    pub fn characters(&self) -> impl Iterator<Item = char> + Clone {
        self.letters.iter().map(|&(character, _)| character)
    }

    fn check(&self, field: &manifest::Field) -> Result<(), Diagnostic> {
        let (cell, count) = (ink_region(self.all(), 0), self.letters.len());
        let dots = count as i64 * i64::from(cell.width() + 8) * i64::from(cell.height() + 16);
        let (title, help) = if cell.is_empty() {
            ("this field has no character that can be seen", "list some in `chars`".to_owned())
        } else if self.all().any(|(_, glyph)| glyph.advance.max(cell.width()) > MAX_GLYPH_WIDTH) {
            (
                "this field's glyphs are too wide",
                format!("use at most {MAX_GLYPH_WIDTH} dots a glyph"),
            )
        } else if count > MAX_GLYPHS || dots > MAX_GLYPH_DOTS {
            ("this field has too many characters", "list those that it needs in `chars`".to_owned())
        } else {
            return Ok(());
        };
        let place = match &field.characters {
            Characters::Only(typed) => &typed.place,
            _ => &field.name.place,
        };
        Err(Diagnostic::error(title).at(place, "").help(help))
    }
}

fn total_advance(letters: &[Letter]) -> i32 {
    letters.iter().map(|(_, glyph)| glyph.advance).sum()
}

/// The letters of `typed`, or a report of those that `font` lacks.
pub(super) fn spell(
    drafting: &Drafting<'_>,
    font: &Font,
    typed: &Spanned<String>,
) -> Option<Vec<Letter>> {
    let text = normalise(&typed.value);
    font.check(drafting.cx, text.chars(), typed).then(|| glyphs_of(font, text.chars()))
}

/// The characters that a field can show, each of which `font` has. They are those of every
/// language, so that all can share one field.
fn characters(
    drafting: &Drafting<'_>,
    field: &manifest::Field,
    font: &Font,
) -> Option<BTreeSet<char>> {
    let clock = field.format.clock.map(|_| field.name.place.with("0123456789:".to_owned()));
    let phrases = field.phrases.iter().flat_map(|phrase| phrase.text.all());
    let mut typed: Vec<_> = clock.iter().chain(phrases).collect();
    let mut characters = BTreeSet::new();
    if typed.is_empty() && !matches!(field.characters, Characters::Only(_)) {
        drafting.materials.font_use.lend_whole(font);
        characters = font.declared().cloned().unwrap_or_else(|| printable_ascii(font));
    }
    match &field.characters {
        Characters::Usual => {}
        Characters::Only(chars) => typed.push(chars),
        Characters::Also(translated) => typed.extend(translated.all()),
    }
    let mut is_drawable = true;
    for typed in typed {
        let needs_glyph = |&character: &char| {
            character != ' ' && (character != '\n' || field.overflow != Overflow::Wrap)
        };
        let listed: BTreeSet<_> = normalise(&typed.value).chars().filter(needs_glyph).collect();
        is_drawable &= font.check(drafting.cx, listed.iter().copied(), typed);
        characters.extend(listed);
    }
    is_drawable.then_some(characters)
}

/// Their glyphs, with digits of one width so that numbers do not jitter.
fn letters(drafting: &Drafting<'_>, field: &manifest::Field, font: &Font) -> Option<Vec<Letter>> {
    let characters = characters(drafting, field, font)?;
    let mut glyphs = glyphs_with_space(font, &characters);
    drafting.materials.font_use.add(font, characters);
    make_digits_alike(&mut glyphs);
    Some(glyphs)
}

/// Gives all digits the advance of the widest.
pub(super) fn make_digits_alike(glyphs: &mut [Letter]) {
    let digits = glyphs.iter().filter(|(character, _)| character.is_ascii_digit());
    let figure = digits.map(|(_, glyph)| glyph.advance).max().unwrap_or(0);
    for (_, glyph) in glyphs.iter_mut().filter(|(character, _)| character.is_ascii_digit()) {
        glyph.left += (figure - glyph.advance) / 2;
        glyph.advance = figure;
    }
}

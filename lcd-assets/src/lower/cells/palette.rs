//! What the cells of one screen show, before the user glyphs among them have slots.

use std::collections::HashMap;

use lcd_input::{Diagnostic, Place, Spanned};
use lcd_picture::Bitmap;
use lcd_target::Text;
use lcd_typeset::{Font, describe, visible};

use super::rom::{RomCodes, half_width};
use super::shape::Shape;
use super::wide::{self, Wide};
use crate::lower::lowering::Lowering;
use crate::lower::unshaped;
use crate::manifest::{Language, markup};

/// The size of the ROMs' solid block. In a larger cell it leaves a gap that a drawn one does not.
const ROM_BLOCK: (usize, usize) = (5, 8);

/// The first cell of a word that shows a user glyph.
pub(super) const USER_GLYPH: Cell = Cell::Lead(0);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Cell {
    Rom(u8),
    /// An index into [`Palette::drawings`].
    Drawn(usize),
    /// The first code of a wide character. The next cell is its second code, or its drawing.
    Lead(u8),
}

impl Cell {
    pub fn drawing(self) -> Option<usize> {
        match self {
            Self::Drawn(index) => Some(index),
            Self::Rom(_) | Self::Lead(_) => None,
        }
    }
}

/// A cell, and the character that stands for it in a sketch.
pub(super) type Mark = (char, Cell);

/// What a drawing is for.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Usage {
    Character(char),
    /// Such as "the bar `level`".
    Item(String),
}

/// The dots of a cell that the ROM does not have. No two are equal.
#[derive(Debug)]
pub(super) struct Drawing {
    pub dots: Bitmap,
    pub usages: Vec<Usage>,
    /// Where it was first asked for.
    pub place: Place,
    /// The ROM code of a plain letter that serves all its usages.
    pub plain: Option<u8>,
}

/// Turns characters and dots into cells. A mistake is reported, and gives a blank cell.
pub(super) struct Palette<'a> {
    pub lowering: &'a Lowering<'a>,
    pub layer: &'a Text,
    pub rom: &'a RomCodes,
    /// `None` on a display without user glyphs.
    pub shape: Option<Shape<'a>>,
    pub blank: Cell,
    pub drawings: Vec<Drawing>,
    /// Whether a letter may lose its accent when it cannot have a user glyph.
    pub plain_letters: bool,
    font: &'a Font,
    indices: HashMap<Bitmap, usize>,
    characters: HashMap<char, Cell>,
    /// What would need user glyphs on a display without them.
    impossible: Vec<(char, Place)>,
}

impl<'a> Palette<'a> {
    pub fn new(
        lowering: &'a Lowering<'a>,
        text: &'a Text,
        rom: &'a RomCodes,
        font: &'a Font,
    ) -> Self {
        Self {
            lowering,
            layer: text,
            rom,
            shape: Shape::of(text),
            blank: Cell::Rom(text.blank),
            drawings: Vec::new(),
            plain_letters: false,
            font,
            indices: HashMap::new(),
            characters: HashMap::new(),
            impossible: Vec::new(),
        }
    }

    /// The cells of a text, each with its character. Wide ones may need [blanks](wide::starting_at) between them.
    pub fn text(&mut self, text: &Spanned<String>) -> Vec<Mark> {
        let mut cells = Vec::new();
        let writing = self.lowering.manifest.writing(Language::default(), self.font);
        let warning = unshaped::in_cells(text, writing, self.font);
        warning.into_iter().for_each(|it| self.lowering.cx.report(it));
        for typed in visible(&text.value).chars() {
            let place = || {
                let at = text.value.find(typed);
                at.map_or(text.place.clone(), |at| text.place_of(at..at + typed.len_utf8()))
            };
            if let Some(wide) = Wide::of(typed, self.layer, self.rom, self.font) {
                cells.extend(self.wide(typed, wide, &place()).map(|cell| (typed, cell)));
                continue;
            }
            let narrow = half_width(typed)
                .filter(|_| self.rom.has_katakana() || self.font.glyph(typed).is_none());
            let spelt = narrow.unwrap_or_else(|| vec![typed]);
            for &character in &spelt {
                let known = self.rom.get(character).map(Cell::Rom);
                let known = known.or_else(|| self.characters.get(&character).copied());
                let cell = known.unwrap_or_else(|| self.character(character, &place()));
                cells.push((if spelt.len() == 1 { typed } else { character }, cell));
            }
        }
        cells
    }

    /// The cells of `chars`, from which firmware makes up text with one cell to a character.
    pub fn run_time_characters(&mut self, chars: &Spanned<String>) -> Option<Vec<Mark>> {
        let cx = self.lowering.cx;
        cx.ok(markup::check_length(chars))?;
        let marks = self.text(chars);
        let Some(&[(character, _), _]) = wide::characters(&marks).find(|it| it.len() > 1) else {
            return Some(marks);
        };
        let title = format!("{} takes two cells, so `chars` cannot hold it", describe(character));
        let help = "leave it out, and show it with a choice, a menu or a field's `strings`";
        cx.ok(Err(Diagnostic::error(title).at(&chars.place, "").help(help)))
    }

    fn wide(&mut self, character: char, wide: Wide, place: &Place) -> [Cell; 2] {
        if let Wide::Rom([first, second]) = wide {
            return [Cell::Lead(first), Cell::Rom(second)];
        }
        let word = self.shape.map(Shape::of_whole_slot);
        match word.and_then(|word| self.lowering.cx.ok(word.draw(self.font, character, place))) {
            Some(dots) => [USER_GLYPH, self.draw(dots, Usage::Character(character), place)],
            None => [self.blank; 2],
        }
    }

    pub fn character(&mut self, character: char, place: &Place) -> Cell {
        if let Some(code) = self.rom.get(character) {
            return Cell::Rom(code);
        }
        if let Some(&cell) = self.characters.get(&character) {
            return cell;
        }
        let plain = self.rom.plain(character);
        let dots = self.shape.map(|shape| shape.draw(self.font, character, place));
        let cell = match (dots, plain.filter(|_| self.plain_letters)) {
            (Some(Ok(dots)), _) => self.draw(dots, Usage::Character(character), place),
            (_, Some(code)) => Cell::Rom(code),
            (Some(Err(error)), None) => {
                self.lowering.cx.report(wide::offer_rom(error, self.layer, &[character]));
                self.blank
            }
            (None, None) => {
                self.impossible.push((character, place.clone()));
                self.blank
            }
        };
        self.characters.insert(character, cell);
        cell
    }

    /// A character's dots in the screen's font, whether or not the ROM has it.
    pub fn dots(&self, character: char, place: &Place) -> Option<Bitmap> {
        let shape = self.shape?;
        if character == ' ' {
            return Some(Bitmap::blank(shape.width, shape.height));
        }
        self.lowering.cx.ok(shape.draw(self.font, character, place))
    }

    /// The cell that shows `dots`. A blank one needs no slot, nor does a block that the ROM has.
    pub fn draw(&mut self, dots: Bitmap, usage: Usage, place: &Place) -> Cell {
        if !dots.dots().contains(&true) && self.rom.get(' ').is_some() {
            return self.blank;
        }
        let is_block = (dots.width(), dots.height()) == ROM_BLOCK && !dots.dots().contains(&false);
        if let Some(block) = self.rom.get('█').filter(|_| is_block) {
            return Cell::Rom(block);
        }
        let plain = match usage {
            Usage::Character(character) => self.rom.plain(character),
            Usage::Item(_) => None,
        };
        let index = *self.indices.entry(dots.clone()).or_insert(self.drawings.len());
        if index == self.drawings.len() {
            self.drawings.push(Drawing { dots, usages: Vec::new(), place: place.clone(), plain });
        }
        let drawing = &mut self.drawings[index];
        drawing.plain = drawing.plain.filter(|&code| Some(code) == plain);
        if !drawing.usages.contains(&usage) {
            drawing.usages.push(usage);
        }
        Cell::Drawn(index)
    }

    /// The shape of the cells, or a report that `what` cannot be drawn in single ones.
    pub fn shape_for(&self, what: &str, place: &Place) -> Option<Shape<'a>> {
        let shape = self.shape.filter(|shape| shape.cells_per_glyph == 1);
        if shape.is_none() {
            let name = &self.lowering.target.name;
            let title = format!("{what} needs user glyphs of one cell, and {name} has none");
            self.lowering.cx.report(Diagnostic::error(title).at(place, "").help(GRAPHIC_SCREEN));
        }
        shape
    }

    /// Reports, all at once, the characters that a display without user glyphs cannot show.
    pub fn report_impossible(&self) {
        let Some((_, place)) = self.impossible.first() else { return };
        let characters = || self.impossible.iter().map(|&(character, _)| character);
        let name = &self.lowering.target.name;
        let error = Diagnostic::error(format!("the ROM of {name} lacks {}", listed(characters())))
            .at(place, "not in the ROM")
            .note("this display has no writable CGRAM, so its text mode shows the ROM alone")
            .help(GRAPHIC_SCREEN);
        let has_plain_form = characters().all(|character| self.rom.plain(character).is_some());
        self.lowering.cx.report(if has_plain_form { error.help(PLAIN_LETTERS) } else { error });
    }
}

pub(super) const GRAPHIC_SCREEN: &str =
    "use a graphic screen, with `items` instead of `lines`: it can show any font and picture";

pub(super) const PLAIN_LETTERS: &str =
    "or set `plain_letters = true` on this screen, to show letters without their accents";

/// Characters for a message.
pub(super) fn listed(characters: impl IntoIterator<Item = char>) -> String {
    const MOST: usize = 300;
    let show = |character: char| match character.escape_debug().len() {
        ..=2 if !character.is_control() => format!("`{character}`"),
        _ => format!("U+{:04X}", u32::from(character)),
    };
    let mut characters = characters.into_iter();
    let list = characters.by_ref().take(MOST).map(show).collect::<Vec<_>>().join(" ");
    match characters.count() {
        0 => list,
        more => format!("{list} and {more} more"),
    }
}

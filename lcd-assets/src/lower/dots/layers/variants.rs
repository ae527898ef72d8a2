//! Layers whose dots differ by option, by language, or by both.

use lcd_runtime::format::live::variant;

use super::art;
use super::library::Table;
use crate::ir::state::{LayerKind, Variants, entries};
use crate::lower::dots::canvas::{Lettering, Stamp};
use crate::lower::dots::region::Region;
use crate::style::Ink;

/// What the variants of a layer have in common.
pub(super) struct Setting<'a> {
    pub frame: Region,
    /// A variant whose ink clears while this does not is inverted by itself.
    pub ink: Ink,
    pub is_choice: bool,
    /// If they are stored as glyph numbers.
    pub table: Option<&'a Table>,
}

/// A run of glyphs, from the top left of the frame.
struct Line {
    start: [i32; 2],
    numbers: Vec<u16>,
}

impl Setting<'_> {
    /// `options` has the stamp of each option in each language.
    pub fn layer(&self, options: &[Vec<&Stamp>]) -> LayerKind {
        let is_translated = options.iter().any(|stamps| differ(stamps));
        let languages = if is_translated { options[0].len() } else { 1 };
        let stamps = || options.iter().flat_map(|stamps| &stamps[..languages]);
        let variants = |shown: Vec<Vec<u8>>| {
            let entries =
                stamps().zip(shown).map(|(stamp, shown)| [self.header(stamp), shown].concat());
            Variants {
                languages: languages as u8,
                is_choice: self.is_choice,
                entries: entries.collect(),
            }
        };
        let Some(table) = self.table else {
            return LayerKind::Pictures(variants(
                stamps().map(|stamp| art::of_stamp(stamp, self.frame)).collect(),
            ));
        };
        let texts: Vec<_> = stamps().map(|stamp| self.lines(table, stamp)).collect();
        let highest = texts.iter().flatten().flat_map(|line| &line.numbers).max();
        let glyphs = table.glyphs(&[], highest.copied().unwrap_or(0));
        let line = |Line { start, numbers }: &Line| {
            [coordinates(start), glyphs.bytes(numbers.iter().copied())].concat()
        };
        let text = |lines: &Vec<Line>| entries(&lines.iter().map(line).collect::<Vec<_>>());
        LayerKind::Labels(variants(texts.iter().map(text).collect()), glyphs)
    }

    fn header(&self, stamp: &Stamp) -> Vec<u8> {
        let flags =
            if stamp.ink == Ink::Clears && self.ink == Ink::Drives { variant::INVERTED } else { 0 };
        let ground = stamp.ground.within(self.frame);
        if ground == self.frame {
            return vec![flags];
        }
        let Region { left, top, right, bottom } = if ground.is_empty() {
            ground
        } else {
            ground.moved([-self.frame.left, -self.frame.top])
        };
        [vec![flags | variant::OWN_GROUND], coordinates(&[left, top, right, bottom])].concat()
    }

    fn lines(&self, table: &Table, stamp: &Stamp) -> Vec<Line> {
        let Some(Lettering { runs, .. }) = &stamp.lettering else { return Vec::new() };
        let [left, top] = table.origin;
        let lines = runs.iter().map(|run| Line {
            start: [run.pen[0] + left - self.frame.left, run.pen[1] + top - self.frame.top],
            numbers: run.owned_letters().map(|letter| table.number(&letter)).collect(),
        });
        lines.collect()
    }
}

/// Whether one item's stamps differ between the languages.
pub(super) fn differ(stamps: &[&Stamp]) -> bool {
    stamps.iter().any(|stamp| !stamp.looks_like(stamps[0]))
}

fn coordinates(dots: &[i32]) -> Vec<u8> {
    dots.iter().flat_map(|&dots| (dots as i16).to_le_bytes()).collect()
}

//! Sets a line that needs shaping. It is cut into runs of one direction, and those into stretches
//! of one font and script. The font's own rules shape a stretch, or else [`plain`] does.

mod joining;
mod plain;

use std::ops::Range;
use std::rc::Rc;

use harfrust::Script;
use unicode_normalization::char::is_combining_mark;

use super::flaw::Flaw;
use super::line::{Line, Part, merge};
use super::paragraph::Paragraph;
use crate::fault::Fault;
use crate::layer::Layer;
use crate::shaper::{Cluster, Stretch};
use crate::text::Flow;

/// Some of a paragraph's text that is set in one way.
struct Piece<'a> {
    bytes: Range<usize>,
    /// `None` if no layer has its first character.
    layer: Option<&'a Rc<Layer>>,
    /// Whether the layer's file has rules, and all of the characters.
    has_rules: bool,
    /// `None` for spaces, digits and the like, which take that of their neighbours.
    script: Option<Script>,
}

impl Piece<'_> {
    fn goes_on_with(&self, next: &Self) -> bool {
        self.layer.map(Rc::as_ptr) == next.layer.map(Rc::as_ptr)
            && self.has_rules == next.has_rules
            && self.script.zip(next.script).is_none_or(|(own, other)| own == other)
    }
}

impl<'a> Paragraph<'a> {
    /// Adds `runs`, which come from left to right, and a `hyphen` where they end.
    pub(super) fn push_shaped(
        &self,
        line: &mut Line,
        runs: Vec<(Range<usize>, Flow)>,
        hyphen: Option<char>,
    ) {
        if let Some(hyphen) = hyphen.filter(|_| self.flow() == Flow::RightToLeft) {
            self.push_unkerned(line, hyphen);
        }
        for (run, flow) in runs {
            let mut pieces = self.pieces(run);
            if flow == Flow::RightToLeft {
                pieces.reverse();
            }
            for piece in pieces {
                self.push_piece(line, &piece, flow);
            }
        }
        if let Some(hyphen) = hyphen.filter(|_| self.flow() == Flow::LeftToRight) {
            self.push_unkerned(line, hyphen);
        }
    }

    fn push_unkerned(&self, line: &mut Line, character: char) {
        match self.font.glyph(character) {
            Some(glyph) => line.push(character, glyph, 0),
            None => line.push_missing(character),
        }
    }

    /// Whether `character` belongs to the one before it.
    fn clings(&self, character: char) -> bool {
        is_combining_mark(character) || self.font.hides(character)
    }

    /// Each character of `part` together with those that cling to it, but for invisible ones alone.
    fn signs(&self, part: Range<usize>) -> Vec<Range<usize>> {
        let mut signs: Vec<Range<usize>> = Vec::new();
        for (offset, character) in self.text[part.clone()].char_indices() {
            let start = part.start + offset;
            let end = start + character.len_utf8();
            match signs.last_mut() {
                Some(sign) if self.clings(character) => sign.end = end,
                None if self.font.hides(character) => {}
                _ => signs.push(start..end),
            }
        }
        signs
    }

    /// The characters of `part` that are drawn.
    fn seen(&self, part: Range<usize>) -> impl Iterator<Item = char> + Clone {
        self.text[part].chars().filter(|&character| !self.font.hides(character))
    }

    /// In the order of the text.
    fn pieces(&self, run: Range<usize>) -> Vec<Piece<'a>> {
        let mut pieces: Vec<Piece<'a>> = Vec::new();
        for sign in self.signs(run) {
            let next = self.piece_of(sign);
            match pieces.last_mut().filter(|piece| piece.goes_on_with(&next)) {
                Some(piece) => {
                    piece.bytes.end = next.bytes.end;
                    piece.script = piece.script.or(next.script);
                }
                None => pieces.push(next),
            }
        }
        pieces
    }

    /// A letter and its marks come from one font, if any has them all.
    fn piece_of(&self, sign: Range<usize>) -> Piece<'a> {
        let seen = self.seen(sign.clone());
        let has = |layer: &Layer, character| {
            layer.glyph_or_equivalent(character).is_some()
                || joining::forms(character).iter().any(|&form| layer.glyph(form).is_some())
        };
        let first_with = |count| {
            let layers = &self.font.layers;
            layers.iter().find(|layer| seen.clone().take(count).all(|it| has(layer, it)))
        };
        let layer = first_with(usize::MAX).or_else(|| first_with(1));
        let has_rules = layer.is_some_and(|layer| seen.clone().all(|it| layer.has_rules_for(it)));
        let script = seen
            .map(|character| harfrust::unicode::script(character.into()))
            .find(|script| ![Script::COMMON, Script::INHERITED, Script::UNKNOWN].contains(script));
        Piece { bytes: sign, layer, has_rules, script }
    }

    fn push_piece(&self, line: &mut Line, piece: &Piece<'_>, flow: Flow) {
        let bytes = piece.bytes.clone();
        let Some(layer) = piece.layer else {
            let mut missing: Vec<_> = self.seen(bytes).collect();
            missing.retain(|&character| self.font.glyph(character).is_none());
            return missing.into_iter().for_each(|character| line.push_missing(character));
        };
        if !piece.has_rules {
            return self.push_plain(line, bytes, layer, flow);
        }
        let stretch = Stretch {
            before: &self.text[..bytes.start],
            text: &self.text[bytes.clone()],
            after: &self.text[bytes.end..],
            flow,
            script: piece.script,
            language: self.language,
        };
        match layer.shape(&stretch) {
            Ok(clusters) => {
                for Cluster { character, glyphs, advance } in clusters {
                    let parts = glyphs.into_iter().map(|(pen, glyph)| Part { pen, glyph });
                    line.push_merged(character, &parts.collect::<Vec<_>>(), advance, layer);
                }
            }
            Err(fault) => line.flaws.push(Flaw::Damaged(layer.origin().to_owned(), fault)),
        }
    }
}

impl Line {
    /// Adds one sign that is made of `parts`.
    fn push_merged(&mut self, character: char, parts: &[Part], advance: i32, layer: &Layer) {
        match merge(parts, advance) {
            Some(glyph) => self.push(character, Rc::new(glyph), 0),
            None => {
                let fault = Fault::new("a letter is larger than any glass", "give it fewer marks");
                self.flaws.push(Flaw::Damaged(layer.origin().to_owned(), fault));
            }
        }
    }
}

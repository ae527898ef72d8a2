//! Shapes text in a font that has only a glyph for each character, as bitmap fonts do.

use std::ops::Range;
use std::rc::Rc;

use unicode_bidi::{BidiClass, bidi_class};

use super::joining::{self, Form};
use crate::font::flaw::Flaw;
use crate::font::line::{Line, Part};
use crate::font::paragraph::Paragraph;
use crate::glyph::Glyph;
use crate::layer::Layer;
use crate::text::{Flow, needs_font_rules};

/// A mark is moved by no more rows than this to be seen.
const MAX_LIFT: i32 = 64;

/// A letter in the form that it is drawn in, and its marks.
struct Sign {
    shown: char,
    marks: Vec<char>,
}

impl Paragraph<'_> {
    /// Adds `part`, whose letters `layer` has.
    pub(super) fn push_plain(
        &self,
        line: &mut Line,
        part: Range<usize>,
        layer: &Layer,
        flow: Flow,
    ) {
        let mut signs = self.joined(line, part, layer);
        if flow == Flow::RightToLeft {
            signs.reverse();
        }
        for Sign { shown, marks } in signs {
            let mirrored = unicode_bidi_mirroring::get_mirrored(shown)
                .filter(|&other| flow == Flow::RightToLeft && self.font.glyph(other).is_some());
            let shown = mirrored.unwrap_or(shown);
            let Some(letter) = self.glyph_from(line, layer, shown) else { continue };
            let mut advance = letter.advance;
            let mut parts = vec![Part { pen: [0, 0], glyph: letter }];
            for mark in marks {
                let Some(glyph) = self.glyph_from(line, layer, mark) else { continue };
                let pen = if bidi_class(mark) == BidiClass::NSM {
                    pen_over(&parts, &glyph)
                } else {
                    advance = advance.saturating_add(glyph.advance);
                    [advance - glyph.advance, 0]
                };
                parts.push(Part { pen, glyph });
            }
            line.push_merged(shown, &parts, advance, layer);
        }
    }

    /// That of `layer`, or else of any other.
    fn glyph_from(&self, line: &mut Line, layer: &Layer, character: char) -> Option<Rc<Glyph>> {
        let flaw = match layer.glyph_or_equivalent(character) {
            Some(Ok(glyph)) => return Some(glyph),
            Some(Err(fault)) => Flaw::Damaged(layer.origin().to_owned(), fault),
            None if self.font.glyph(character).is_some() => return self.font.glyph(character),
            None => Flaw::Missing(character),
        };
        line.flaws.push(flaw);
        None
    }

    /// The signs of `part` in the order of the text, with Arabic letters in their joined forms.
    fn joined(&self, line: &mut Line, part: Range<usize>, layer: &Layer) -> Vec<Sign> {
        let first_of = |sign: &Range<usize>| self.seen(sign.clone()).next().unwrap_or_default();
        let marks_of = |sign: &Range<usize>| self.seen(sign.clone()).skip(1).collect::<Vec<_>>();
        let (mut signs, mut typed) = (Vec::new(), self.signs(part).into_iter().peekable());
        while let Some(sign) = typed.next() {
            let (letter, mut marks) = (first_of(&sign), marks_of(&sign));
            let (before, after) =
                (&self.text[..sign.start], &self.text[sign.start + letter.len_utf8()..]);
            let form_among = |forms: &[char]| {
                let form = Form::between(before, forms.len(), after);
                // The letter itself is as good as a fallback's isolated form.
                let may_fall_back = form != Form::Isolated || forms != joining::forms(letter);
                let has = |&it: &char| {
                    layer.glyph(it).is_some() || may_fall_back && self.font.glyph(it).is_some()
                };
                (form, forms.get(form as usize).copied().filter(has))
            };
            let (form, own) = form_among(joining::forms(letter));
            let ligature = typed
                .peek()
                .filter(|_| matches!(form, Form::Initial | Form::Medial))
                .and_then(|next| form_among(joining::ligature_forms(letter, first_of(next))).1);
            if ligature.is_some() {
                marks.extend(typed.next().iter().flat_map(marks_of));
            }
            let shown = ligature.or(own);
            if needs_font_rules(letter) {
                line.flaws.push(Flaw::NoRules(layer.origin().to_owned(), letter));
            } else if shown.is_none() && form != Form::Isolated || joining::lacks_forms(letter) {
                line.flaws.push(Flaw::NoForm(layer.origin().to_owned(), letter));
            }
            signs.push(Sign { shown: shown.unwrap_or(letter), marks });
        }
        signs
    }
}

/// The pen of a `mark` on a letter, which is the first of `parts`.
fn pen_over(parts: &[Part], mark: &Glyph) -> [i32; 2] {
    let letter = &parts[0].glyph;
    let x = match mark.advance {
        // It is drawn to reach back from the next pen position.
        0 if mark.left + mark.right() <= 0 => letter.advance,
        0 => 0,
        cell => (letter.advance - cell) / 2,
    };
    // One that the ink there would swallow moves away from the letter's middle until it is clear.
    let is_inked = |x, y| parts.iter().any(|part| part.glyph.dot(x - part.pen[0], y - part.pen[1]));
    let rows =
        || (mark.top..mark.bottom()).flat_map(|y| (mark.left..mark.right()).map(move |x| (x, y)));
    let ink = || rows().filter(|&(column, row)| mark.dot(column, row));
    if !ink().all(|(column, row)| is_inked(x + column, row)) {
        return [x, 0];
    }
    let step = if mark.top + mark.bottom() <= letter.top + letter.bottom() { -1 } else { 1 };
    let is_clear = |y: &i32| !ink().any(|(column, row)| is_inked(x + column, y + row));
    [x, (0..MAX_LIFT).map(|rows| rows * step).find(is_clear).unwrap_or(0)]
}

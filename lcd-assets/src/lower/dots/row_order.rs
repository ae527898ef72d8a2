//! Puts the pieces of a row that has right-to-left text in the order in which they are seen.

use std::ops::Range;

use lcd_typeset::{Flow, Order, Writing, has_right_to_left, in_visual_order, normalise};

use crate::manifest::{Choice, Item, Language, Options, Piece};

/// Characters with the directions that placeholders count as.
const NUMBER: &str = "0";
const RIGHT_TO_LEFT_WORD: &str = "\u{5D0}";
const OBJECT: &str = "\u{FFFC}";
const SEPARATOR: &str = "\t";

/// The direction of the row, and its pieces from left to right. Texts that meet become one.
pub(super) fn as_seen(
    pieces: &[Piece],
    language: Language,
    writing: Writing<'_>,
) -> (Flow, Vec<Piece>) {
    let (mut text, mut spans) = (String::new(), Vec::new());
    for piece in pieces {
        let start = text.len();
        match piece {
            Piece::Text(typed) => text += &normalise(&typed.value),
            Piece::Gap => text += SEPARATOR,
            Piece::Item(item, _) => text += stand_in(item, language),
        }
        spans.push(start..text.len());
    }
    if !writing.shapes(&text) || !has_right_to_left(&text) {
        return (Flow::LeftToRight, pieces.to_vec());
    }

    let flow = writing.flow_of(&text);
    let mut parts = Vec::new();
    for (run, run_flow) in Order::new(&text, flow).runs(0..text.len()) {
        let within = |span: &Range<usize>| span.start.max(run.start)..span.end.min(run.end);
        let cut = pieces.iter().zip(spans.iter().map(within)).filter(|(_, part)| !part.is_empty());
        let mut own: Vec<_> = cut.map(|(piece, part)| (piece, (&text[part], run_flow))).collect();
        if run_flow == Flow::RightToLeft {
            own.reverse();
        }
        parts.extend(own);
    }
    let is_text = |piece: &Piece| matches!(piece, Piece::Text(_));
    let groups = parts.chunk_by(|(one, _), (other, _)| is_text(one) && is_text(other));
    let seen = groups.map(|group| match group[0].0 {
        Piece::Text(typed) => {
            Piece::Text(typed.place.with(in_visual_order(group.iter().map(|&(_, run)| run))))
        }
        other => other.clone(),
    });
    (flow, seen.collect())
}

fn stand_in(item: &Item, language: Language) -> &'static str {
    let (texts, usual): (Vec<_>, _) = match item {
        Item::Choice(Choice { options: Options::Texts(labels), .. }) => {
            (labels.get(language).iter().map(|label| &label.text).collect(), OBJECT)
        }
        Item::Field(field) => {
            (field.phrases.iter().map(|it| it.text.get(language)).collect(), NUMBER)
        }
        _ => (Vec::new(), OBJECT),
    };
    if texts.iter().any(|text| has_right_to_left(&text.value)) { RIGHT_TO_LEFT_WORD } else { usual }
}

//! A button as dots: a border, and a text or a picture in its middle.

use lcd_input::{Diagnostic, sentence};

use super::canvas::Stamp;
use super::materials::Drafting;
use super::position::size_of_at_least;
use super::shape;
use super::text::{Setter, check_characters};
use crate::manifest::{Button, ButtonFace, Frame, Rectangle};
use crate::style::Align;

/// The border, and a blank dot inside it.
const INSET: i32 = 2;

pub(super) fn stamp(drafting: &Drafting<'_>, button: &Button, frame: &Frame) -> Option<Stamp> {
    let region = drafting.sized(frame, "button")?;
    let border =
        shape::rectangle(drafting, Rectangle { is_filled: false, radius: button.radius }, frame)?;
    let inside = region.grown(-INSET);
    let (face, extent, place) = match &button.face {
        ButtonFace::Icon(name) => {
            let stamp = Stamp::of_picture([0, 0], drafting.picture(name)?, frame.ink);
            (stamp.pieces, stamp.ground, &name.place)
        }
        ButtonFace::Label(label) => {
            let typed = label.get(drafting.language);
            check_characters(drafting, typed, frame)?;
            let width = frame.width.as_ref().map(|typed| typed.place.with(inside.width().max(1)));
            let set = |width, room| {
                let setting =
                    Frame { width, height: None, align: Some(Align::Center), ..frame.clone() };
                Setter::anywhere(drafting, &setting).set(typed, room)
            };
            // What cannot be wrapped is set in one line, to find the `size` that it needs.
            let block = set(width, Some(inside.width())).or_else(|_| set(None, None));
            let block = drafting.cx.ok(block)?;
            (block.stamp.pieces, block.cell, &typed.place)
        }
    };
    let centring =
        |[start, end]: [i32; 2], [from, to]: [i32; 2]| (from + to - start - end + 1).div_euclid(2);
    let x = centring([extent.left, extent.right], [inside.left, inside.right]);
    let y = centring([extent.top, extent.bottom], [inside.top, inside.bottom]);
    let pieces =
        face.into_iter().map(|([left, top], piece)| ([left + x, top + y], piece)).collect();
    let face = Stamp { pieces, ..Stamp::default() };
    if !region.grown(-1).holds(face.bounds()) {
        // The face is centred without what overhangs it, so both sides need room for that.
        let (cell, ink) = (extent.moved([x, y]), face.bounds());
        let across = (cell.left - ink.left).max(ink.right - cell.right).max(0) + INSET;
        let down = (cell.top - ink.top).max(ink.bottom - cell.bottom).max(0) + INSET;
        // A side that is long enough stays, since the wrapping and the `radius` depend on it.
        let least = [
            region.width().max(cell.width() + 2 * across),
            region.height().max(cell.height() + 2 * down),
        ];
        let size = size_of_at_least(&frame.at.place, least);
        let error = Diagnostic::error("this does not fit its button").at(place, "");
        return drafting.cx.ok(Err(error.help(sentence!["give the button ", size])));
    }
    // Pressed, its border clears. A ground inside that leaves the corners round.
    let ground = region.grown(-(button.radius * 3 + 9) / 10);
    Some(Stamp { ground, pieces: [border.pieces, face.pieces].concat(), ..border })
}

//! A screen with `lines` on a module that has no text mode. The glass is ruled into cells, and each
//! piece of a row gets the frame that its cells have.

use std::ops::Range;
use std::rc::Rc;

use lcd_input::{Context, Place};
use lcd_target::Graphics;
use lcd_typeset::{Flow, Font, Writing, normalise};

use super::drawing::needs_text_mode;
use super::materials::{Drafting, Materials, Placing};
use super::region::Region;
use super::row_order::as_seen;
use super::screen::version;
use super::shaped_ink;
use crate::lower::lowering::Lowering;
use crate::lower::publish::Versions;
use crate::lower::row::{self, Width};
use crate::manifest::markup::Placeholder;
use crate::manifest::{
    Choice, Frame, Item, Language, Lines, Options, Piece, Placed, Row, Screen, Translated,
};
use crate::style::Align;

pub(in crate::lower) fn lower_lines(
    materials: Materials<'_>,
    screen: &Screen,
    lines: &Lines,
) -> Option<Versions> {
    let (lowering, cx) = (materials.lowering, materials.lowering.cx);
    let (graphics, errors) =
        (cx.ok(lowering.target.graphics_layer(&screen.name.place))?, cx.error_count());
    refuse_text_mode_keys(cx, lines);
    let is_translated = lines.rows.is_translated()
        || lines.items().any(Item::has_translated_text)
        || lowering.two_way_screens.contains(screen.name.value.as_str());
    let versions = lowering.manifest.languages.each(is_translated, |language| {
        let grid = Grid::new(lowering, graphics, lines, language);
        let rows = lines.rows.get(language);
        cx.ok(row::check_count(rows, grid.rows, &lowering.target.name));
        let numbered = rows.iter().take(grid.rows).enumerate();
        let items = join_rows(cx, numbered.flat_map(|(number, row)| grid.row(row, number)));
        version(&Drafting::new(materials, graphics, language, Placing::InLines), screen, &items)
    });
    versions.filter(|_| lines.is_whole && cx.error_count() == errors)
}

/// Makes one item of a menu or a list that is named in several lines.
fn join_rows(cx: &Context, items: impl Iterator<Item = Placed>) -> Vec<Placed> {
    let mut joined: Vec<Placed> = Vec::new();
    for placed in items {
        let name =
            placed.item.name().filter(|_| matches!(*placed.item, Item::Menu(_) | Item::List(_)));
        let is_same = |earlier: &&mut Placed| {
            earlier.item.name().zip(name).is_some_and(|(one, other)| one.value == other.value)
        };
        let (Some(Placed { frame, .. }), Some(name)) = (joined.iter_mut().find(is_same), name)
        else {
            joined.push(placed);
            continue;
        };
        let ([left, top], [width, height]) = (frame.at.value, frame.size());
        let [more_width, more_height] = placed.frame.size();
        if placed.frame.at.value == [left, top + height] && more_width == width {
            frame.height = Some(frame.at.place.with(height + more_height));
        } else {
            cx.report(row::not_in_line(name, &frame.at.place));
        }
    }
    joined
}

fn refuse_text_mode_keys(cx: &Context, lines: &Lines) {
    let refuse = |key, place: Option<&Place>| {
        place.into_iter().for_each(|place| cx.report(needs_text_mode(key, place)))
    };
    refuse("plain_letters", lines.plain_letters.as_ref().map(|typed| &typed.place));
    refuse("pictures", lines.pictures.first().map(|picture| &picture.name.place));
    for item in lines.items() {
        if let Item::Bar(bar) = item {
            refuse("full", bar.full.as_ref().map(|typed| &typed.place));
            refuse("empty", bar.empty.as_ref().map(|typed| &typed.place));
        }
    }
}

/// The glass, ruled into cells for one font, in one language.
struct Grid<'a> {
    cx: &'a Context,
    font: &'a Rc<Font>,
    language: Language,
    writing: Writing<'a>,
    /// Whether the language starts its rows at the right.
    is_mirrored: bool,
    cell_width: i32,
    /// It is whole bytes, so that no two rows share one.
    cell_height: i32,
    /// From the top of a cell to its baseline.
    ascent: i32,
    glass_height: i32,
    columns: usize,
    rows: usize,
    /// The dots before the first column, for glyphs that reach left of their pen.
    margin: i32,
}

impl<'a> Grid<'a> {
    fn new(
        lowering: &Lowering<'a>,
        graphics: &Graphics,
        lines: &'a Lines,
        language: Language,
    ) -> Self {
        let (Lowering { cx, manifest, .. }, font) = (lowering, &lines.font);
        let shaped = shaped_ink::of_lines(lowering, lines, language);
        let line = shaped_ink::line_for(font, shaped);
        let (glass, height) = (Region::glass(graphics), line.height().max(1));
        let grain = Region::new([0, 0], [1, 1]).widened(graphics).height();
        let glyphs = || (' '..='~').filter_map(|character| font.glyph(character));
        let cell_width = glyphs().map(|glyph| glyph.advance).fold(1, i32::max);
        let margin = glyphs().map(|glyph| -glyph.left).fold((-shaped.left).max(0), i32::max);
        let cell_height = (height + grain - 1) / grain * grain;
        let rows = ((glass.height() - height).div_euclid(cell_height) + 1).max(0) as usize;
        let columns = ((glass.width() - margin).max(0) / cell_width) as usize;
        Self {
            cx,
            font,
            language,
            writing: manifest.writing(language, font),
            is_mirrored: manifest.is_mirrored(language),
            cell_width,
            cell_height,
            ascent: line.ascent,
            glass_height: glass.height(),
            columns,
            rows,
            margin,
        }
    }

    /// The items of one row, or none if it is too long.
    fn row(&self, row: &Row, number: usize) -> Vec<Placed> {
        let (flow, pieces) = as_seen(&row.pieces, self.language, self.writing);
        let measured = pieces.iter().filter_map(|piece| Some((piece, self.width(piece)?)));
        let (pieces, widths): (Vec<_>, Vec<_>) = measured.unzip();
        if self.cx.ok(row::check_length(row, &widths, self.columns)).is_none() {
            return Vec::new();
        }
        let usual =
            if self.is_mirrored || flow == Flow::RightToLeft { Align::Right } else { Align::Left };
        let spans = row::arrange(row.align.unwrap_or(usual), &widths, self.columns);
        pieces
            .into_iter()
            .zip(spans)
            .filter_map(|(piece, span)| self.place(piece, span, number, flow))
            .collect()
    }

    /// `None` for what cannot be drawn as dots, which has been reported.
    fn width(&self, piece: &Piece) -> Option<Width> {
        let (item, placeholder @ Placeholder { fill, width, .. }) = match piece {
            Piece::Gap => return Some(Width::GAP),
            Piece::Text(typed) => return Some(Width::Exactly(self.cells(&typed.value))),
            Piece::Item(item, placeholder) => (&**item, placeholder),
        };
        if let Item::Menu(_) | Item::List(_) = item {
            self.cx.ok(row::check_only_width(placeholder))?;
        }
        if fill.is_some_and(|fill| fill != ' ') {
            let with_spaces = Placeholder { fill: None, ..placeholder.clone() };
            return self.cx.ok(Err(with_spaces.offer("only text mode pads with a character")));
        }
        match (item, width) {
            (Item::Image(_), _) => None,
            (Item::Bar(_) | Item::Menu(_) | Item::List(_), _) => Some(Width::of_bar(*width)),
            (Item::Choice(Choice { options: Options::Texts(labels), .. }), None) => {
                let widths =
                    labels.get(self.language).iter().map(|label| self.cells(&label.text.value));
                Some(Width::Exactly(widths.fold(1, usize::max)))
            }
            _ => Some(Width::Exactly(width.unwrap_or(1).into())),
        }
    }

    /// A text with no glyphs takes a cell too, so that it becomes an item and is reported.
    fn cells(&self, text: &str) -> usize {
        let line = self.font.paragraph(&normalise(text), self.writing).whole();
        let advance = line.measure().advance.max((!line.letters.is_empty()).into());
        (advance as usize).div_ceil(self.cell_width as usize)
    }

    /// A piece in the columns `span` of a row that has this `flow`. A gap or an empty text is no item.
    fn place(&self, piece: &Piece, span: Range<usize>, row: usize, flow: Flow) -> Option<Placed> {
        let left = self.margin + span.start as i32 * self.cell_width;
        let (top, ascent) = (row as i32 * self.cell_height, self.ascent);
        let on_baseline =
            |place: &Place| Frame::new(place.with([left, top + ascent]), self.font.clone());
        match piece {
            Piece::Gap => None,
            Piece::Text(_) if span.is_empty() => None,
            Piece::Text(typed) => {
                let mut frame =
                    Frame { padding: Placed::TEXT_PADDING, ..on_baseline(&typed.place) };
                if flow == Flow::RightToLeft {
                    frame.at.value[0] += span.len() as i32 * self.cell_width;
                    frame.align = Some(Align::Right);
                }
                Some(Placed::new(Item::Text(Translated::same(typed.clone())), frame))
            }
            Piece::Item(item, Placeholder { name, align, .. }) => {
                let place = &name.place;
                let mut frame = on_baseline(place);
                frame.width = Some(place.with(span.len() as i32 * self.cell_width));
                frame.align = align.or((flow == Flow::RightToLeft).then_some(Align::Right));
                // This keeps an option that is too long from wrapping into the next row.
                frame.height = Some(place.with(self.cell_height));
                if let Item::Bar(_) = **item {
                    frame.at = place.with([left, top]);
                    frame.height = Some(place.with(ascent.max(1)));
                }
                if let Item::Menu(_) | Item::List(_) = **item {
                    let rows_left = self.glass_height - top;
                    frame.at = place.with([left, top]);
                    frame.height = Some(place.with(self.cell_height.min(rows_left)));
                    (frame.line_height, frame.padding) = (Some(self.cell_height), 1);
                }
                Some(Placed::shared(item.clone(), frame))
            }
        }
    }
}

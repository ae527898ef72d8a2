//! A screen with `lines`: rows of text, with placeholders for the items that its tables declare.

use std::rc::Rc;

use lcd_input::{Diagnostic, FromValue, Place, Spanned, Table, Value, ValueKind};
use lcd_picture::Picture;
use lcd_typeset::Font;

use super::declarations::Declarations;
use super::item::Item;
use super::language::{Language, Translated};
use super::markup::Placeholder;
use super::reader::Reader;
use crate::style::Align;

pub(crate) struct Lines {
    pub rows: Translated<Vec<Row>>,
    pub font: Rc<Font>,
    /// Whether a letter may lose its accent when it cannot have a user glyph.
    pub plain_letters: Option<Spanned<bool>>,
    pub pictures: Vec<CellPicture>,
    /// Whether nothing was left out for an error. The rest is laid out anyway, to find its mistakes.
    pub is_whole: bool,
}

/// One of the `lines`.
pub(crate) struct Row {
    pub place: Place,
    /// Of the whole row, if nothing in it stretches. `None` is the side that it starts at.
    pub align: Option<Align>,
    pub pieces: Vec<Piece>,
}

#[derive(Clone)]
pub(crate) enum Piece {
    Text(Spanned<String>),
    /// `{...}`: the cells that the rest of the row leaves over.
    Gap,
    Item(Rc<Item>, Placeholder),
}

/// `pictures.NAME`, which is cut into user glyphs.
pub(crate) struct CellPicture {
    pub name: Spanned<String>,
    /// `None` if its error has been reported.
    pub picture: Option<Picture>,
}

impl Lines {
    pub(super) fn read(reader: &Reader<'_>, lines: &Value, table: &Table<'_>) -> Option<Self> {
        let (cx, errors) = (table.cx, table.cx.error_count());
        let lines = reader.languages.translated_list(cx, lines);
        let font = reader.font(table);
        let most_lines = lines.as_ref().and_then(|lines| lines.all().iter().map(Vec::len).max());
        let alignments = alignments(table, most_lines);
        let plain_letters = table.get("plain_letters");
        let declarations = Declarations::read(reader, table);
        if let Some(items) = table.value_if_present("items") {
            cx.report(
                Diagnostic::error("this screen has both `lines` and `items`")
                    .at(&items.place, "")
                    .help(
                        "keep `lines` for text mode, or `items` for dots: those can be texts too",
                    ),
            );
        }
        let rows = lines?.map(|lines| declarations.rows(&lines, &alignments));
        let (pictures, is_whole) = (declarations.pictures, cx.error_count() == errors);
        Some(Self { rows, font: font?, plain_letters, pictures, is_whole })
    }

    /// The items in the rows of the first language, which every other language has too.
    pub fn items(&self) -> impl Iterator<Item = &Item> {
        let pieces = self.rows.get(Language::default()).iter().flat_map(|row| &row.pieces);
        pieces.filter_map(|piece| match piece {
            Piece::Item(item, _) => Some(&**item),
            _ => None,
        })
    }
}

/// One for all lines, or one for each.
fn alignments(table: &Table<'_>, most_lines: Option<usize>) -> Vec<Align> {
    let Some(value) = table.value("align") else { return Vec::new() };
    if let (ValueKind::Array(list), Some(lines)) = (&value.value, most_lines)
        && list.len() != lines
    {
        let title = format!("`align` lists {} values for {lines} lines", list.len());
        let help = "give one for each line, or a single one without brackets for all";
        table.cx.report(Diagnostic::error(title).at(&value.place, "").help(help));
    }
    value.one_or_many().iter().filter_map(|align| table.cx.ok(Align::from_value(align))).collect()
}

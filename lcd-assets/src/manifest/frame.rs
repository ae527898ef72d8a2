//! The keys that put an item on a screen of dots.

use std::rc::Rc;

use lcd_input::{Diagnostic, Spanned, Table};
use lcd_typeset::Font;

use super::reader::Reader;
use crate::style::{Align, Ink};

/// Where and how an item is drawn in dots. Each kind of item heeds the part that applies to it.
#[derive(Clone)]
pub(crate) struct Frame {
    /// The pen of a text, or the top left dot of anything else.
    pub at: Spanned<[i32; 2]>,
    /// The room that a text has, or the size of a box or a bar.
    pub width: Option<Spanned<i32>>,
    pub height: Option<Spanned<i32>>,
    pub ink: Ink,
    pub font: Rc<Font>,
    /// `None` is the side that the text or its language starts at.
    pub align: Option<Align>,
    /// False if its text is to be set as it is typed.
    pub is_shaped: bool,
    /// How far the ground of inverted text reaches past its line.
    pub padding: i32,
    /// `None` is the font's.
    pub line_height: Option<i32>,
}

impl Frame {
    /// With every other key left out.
    pub fn new(at: Spanned<[i32; 2]>, font: Rc<Font>) -> Self {
        Self {
            at,
            width: None,
            height: None,
            ink: Ink::Drives,
            font,
            align: None,
            is_shaped: true,
            padding: 0,
            line_height: None,
        }
    }

    /// The width and height of an item that has both.
    pub fn size(&self) -> [i32; 2] {
        [&self.width, &self.height].map(|side| side.as_ref().map_or(0, |side| side.value))
    }
}

/// The table of one of a screen's `items`, with the keys that several kinds have.
pub(super) struct ItemTable<'a> {
    pub reader: &'a Reader<'a>,
    pub table: &'a Table<'a>,
    /// `None` if its error has been reported.
    pub screen_font: Option<Rc<Font>>,
}

impl ItemTable<'_> {
    /// Reads `invert`.
    pub fn ink(&self) -> Ink {
        if self.table.get("invert") == Some(true) { Ink::Clears } else { Ink::Drives }
    }

    /// Reads `shaping`.
    pub fn is_shaped(&self) -> bool {
        self.table.get("shaping").unwrap_or(true)
    }

    /// For an item with no text, at a place that its caller has read.
    pub fn frame_at(&self, at: Option<Spanned<[u16; 2]>>) -> Option<Frame> {
        let (ink, Spanned { value, place }) = (self.ink(), at?);
        let at = place.with(value.map(i32::from));
        Some(Frame { ink, ..Frame::new(at, self.reader.fonts.default_font()) })
    }

    /// For an item that lies about its `at`.
    pub fn frame(&self) -> Option<Frame> {
        self.required_frame([self.reader.most_width / 2, self.reader.most_height / 2])
    }

    /// `example` is an `at` that suits the item.
    fn required_frame(&self, example: [i32; 2]) -> Option<Frame> {
        self.frame_at(self.table.require("at", &format!("{example:?}")))
    }

    /// For a picture, which is in the top left corner if `at` is left out.
    pub fn picture_frame(&self) -> Option<Frame> {
        match self.table.value("at") {
            Some(_) => self.frame(),
            None => self.frame_at(Some(self.table.place.with([0, 0]))),
        }
    }

    /// For an item whose width and height, each at least one dot, are under `key`.
    pub fn sized_frame(&self, key: &'static str) -> Option<Frame> {
        let (size, frame) =
            (self.table.require::<Spanned<[u16; 2]>>(key, "[48, 16]"), self.required_frame([0, 0]));
        let Spanned { value: size, place } = size?;
        if size.contains(&0) {
            let error = Diagnostic::error("this size holds no dots").at(&place, "");
            self.table.cx.report(error.help("use a width and a height of at least 1"));
            return None;
        }
        let [width, height] = size.map(|side| Some(place.with(side.into())));
        Some(Frame { width, height, ..frame? })
    }

    /// For one line of text.
    pub fn line_frame(&self, usual_padding: i32) -> Option<Frame> {
        let table = self.table;
        let font = self.reader.font_or(table, self.screen_font.clone());
        let ascent = font.as_ref().map_or(0, |font| font.extent().ascent);
        let frame = self.required_frame([0, ascent.max(8)]);
        let padding = table.get_in("padding", 0..=255).map_or(usual_padding, |typed| typed.value);
        let (align, is_shaped) = (table.get("align"), self.is_shaped());
        let width = table.get_in("width", 1..=self.reader.most_width);
        Some(Frame { font: font?, padding, align, is_shaped, width, ..frame? })
    }

    /// For text that may take several lines.
    pub fn paragraph_frame(&self, usual_padding: i32) -> Option<Frame> {
        let (frame, rows) = (self.line_frame(usual_padding), 1..=self.reader.most_height);
        let height = self.table.get_in("height", rows.clone());
        let line_height = self.table.get_in("line_height", rows).map(|typed| typed.value);
        Some(Frame { height, line_height, ..frame? })
    }
}

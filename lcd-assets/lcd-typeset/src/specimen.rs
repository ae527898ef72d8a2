//! Fonts on their own, with no module or screen: for this workspace's tests, fuzz targets and glyph comparison.

use std::path::Path;
use std::rc::Rc;

use lcd_input::{Context, Report, Source, Spanned, Table, Value};

use super::formats::encoding::Encoding;
use super::formats::{self, File};
use super::{Font, Fonts, Writing, normalise};
use crate::face::Face;
use crate::fault::Fault;

/// The first font of a manifest.
#[derive(Debug)]
pub struct Specimen {
    font: Rc<Font>,
    /// What reading the fonts warned of.
    pub warnings: Report,
}

/// A line of text, placed relative to the pen.
#[derive(Debug, PartialEq, Eq)]
pub struct Drawing {
    /// The top left corner of the ink.
    pub corner: (i32, i32),
    /// Where the pen ends.
    pub advance: i32,
    /// The ink as `#` and `.`.
    pub rows: Vec<String>,
}

impl Specimen {
    /// Reads the `[fonts.NAME]` tables of `manifest`, whose paths are relative to `folder`.
    pub fn open(folder: &Path, manifest: &str) -> Result<Self, Report> {
        Self::open_in(Context::default(), folder, manifest)
    }

    /// The same, with the files of `cx`.
    pub fn open_in(cx: Context, folder: &Path, manifest: &str) -> Result<Self, Report> {
        let font =
            Value::parse(&cx, &Source::new("lcd.toml", folder, manifest)).and_then(|document| {
                let tables = Table::new(&cx, &document)?.named_tables("fonts");
                Fonts::read(&tables).iter().next().cloned()
            });
        cx.finish(font).map(|(font, warnings)| Self { font, warnings })
    }

    /// Sets `text` as a screen would.
    pub fn draw(&self, text: &str) -> Result<Drawing, Report> {
        let (cx, quoted) = (Context::default(), format!("'{text}'"));
        let typed = Spanned {
            value: text.to_owned(),
            place: Source::new("text", "", &quoted).place(0..quoted.len()),
        };
        let text = normalise(text);
        let writing = Writing { is_shaped: self.font.is_shaped(), language: None };
        let lines = [self.font.paragraph(&text, writing).whole()];
        self.font.check_lines(&cx, &lines, &typed);
        let (line, _) = cx.finish(lines[0].draw())?;
        let rows = line.bitmap.dots().chunks(line.bitmap.width().max(1));
        let rows =
            rows.map(|row| row.iter().map(|&ink| if ink { '#' } else { '.' }).collect()).collect();
        Ok(Drawing { corner: (line.left, line.top), advance: line.advance, rows })
    }

    /// The rows of a line above and below the baseline.
    pub fn extent(&self) -> (i32, i32) {
        (self.font.extent().ascent, self.font.extent().descent)
    }

    /// What `chars` and `ranges` select.
    pub fn declared(&self) -> Option<String> {
        self.font.declared().map(|set| set.iter().collect())
    }

    /// Parses a BDF, PCF or PSF file, draws its first glyphs, and gives the number of its characters.
    pub fn count_glyphs(file: &[u8]) -> Result<usize, String> {
        let count = || {
            let (File::X11(font) | File::Console(font)) = formats::identify(file.to_vec())? else {
                return Err(Fault::damaged("it is not a bitmap font"));
            };
            let encoding = Encoding::named(font.charset.as_deref().unwrap_or_default())?;
            let face = font.decode(&encoding.unwrap_or(Encoding::Unicode))?;
            let characters = face.chars_in('\0'..=char::MAX);
            characters
                .iter()
                .take(16)
                .try_for_each(|character| face.glyph(*character).map(drop))?;
            Ok(characters.len())
        };
        count().map_err(|fault| fault.cause)
    }
}

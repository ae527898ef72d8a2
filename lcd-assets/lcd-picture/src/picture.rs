//! A single picture: where its pixels come from, and how they become dots.

use lcd_input::{Context, Diagnostic, FromValue, Place, Spanned, Table, Value};

use crate::array_keys::ArrayKeys;
use crate::art::art;
use crate::bitmap::Bitmap;
use crate::convert::Converter;
use crate::destination::Destination;
use crate::file::PictureFile;
use crate::format::Wanted;
use crate::options::{Options, Owner};
use crate::pixels::Pixels;

/// A picture as a table defines it. No file has been opened yet.
#[derive(Debug)]
pub struct Picture {
    input: Input,
    /// `None` after an error in them. The file is opened all the same, to find its faults too.
    options: Option<Options>,
}

impl Picture {
    /// Reads `source` or `art`, and the options.
    pub fn read(table: &Table<'_>) -> Option<Self> {
        let (origin, options) = (Provenance::read(table), Options::read(table));
        let input = match origin? {
            Provenance::Source(value) => Input::file(value),
            Provenance::Art(value) => Input::art(value),
        };
        Some(Self { input: table.cx.ok(input)?, options })
    }

    /// A file at its own size, whose dots are driven below the brightness `threshold`. Of `table`
    /// it takes only the keys for arrays.
    pub fn of_file(table: &Table<'_>, name: Spanned<String>, threshold: Option<u8>) -> Self {
        let (usual, arrays) = (Options::default(), ArrayKeys::read(table));
        let threshold = threshold.unwrap_or(usual.threshold);
        let options = Options { threshold, arrays, owner: Owner::Font, ..usual };
        Self { input: Input::File(name), options: Some(options) }
    }

    /// As with `invert = true`.
    pub fn inverted(self) -> Self {
        Self { options: self.options.map(|options| Options { invert: true, ..options }), ..self }
    }

    /// Its dots. Of an animated file those are the first frame's.
    pub fn load(&self, cx: &Context, destination: &Destination) -> Option<Bitmap> {
        let converter = |options: &Options, size| {
            Converter::new(options, destination, self.input.place(), size)
        };
        match &self.input {
            Input::Art(dots) => {
                let pixels = Pixels::stencil(&dots.value);
                Some(
                    cx.ok(converter(self.options.as_ref()?, pixels.size()))?.convert(&pixels, true),
                )
            }
            Input::File(name) => {
                let file = cx.ok(PictureFile::read(cx, name))?;
                let Some(options) = &self.options else {
                    cx.ok(file.check());
                    return None;
                };
                let mut reader = cx.ok(file.open(options, Wanted::Picture, &destination.memory))?;
                reader.report_doubts(cx);
                let converter = converter(&reader.remaining(options), reader.size());
                let mut converter = cx.ok(converter.map_err(|error| file.named_in(error)))?;
                cx.ok(reader.scan(1))?;
                reader.prefer_size(converter.scaled_size());
                reader.keep_thin_lines(options);
                let (pixels, _) = cx.ok(reader.next_frame())?;
                let bitmap = converter.convert(pixels, pixels.is_stencil());
                converter.warn_if_featureless(cx);
                Some(bitmap)
            }
        }
    }
}

/// One file or drawing.
#[derive(Debug)]
pub(crate) enum Input {
    File(Spanned<String>),
    Art(Spanned<Bitmap>),
}

impl Input {
    pub fn file(name: &Value) -> Result<Self, Diagnostic> {
        Spanned::from_value(name).map(Self::File)
    }

    pub fn art(rows: &Value) -> Result<Self, Diagnostic> {
        Ok(Self::Art(Spanned { value: art(rows)?, place: rows.place.clone() }))
    }

    pub fn place(&self) -> &Place {
        match self {
            Self::File(name) => &name.place,
            Self::Art(dots) => &dots.place,
        }
    }
}

/// The key that a table takes its pixels from.
pub(crate) enum Provenance<'a> {
    Source(&'a Value),
    Art(&'a Value),
}

impl<'a> Provenance<'a> {
    pub fn read(table: &Table<'a>) -> Option<Self> {
        match (table.value("source"), table.value("art")) {
            (None, Some(art)) => {
                if let Some(value) = ArrayKeys::NAMES.into_iter().find_map(|key| table.value(key)) {
                    let error = Diagnostic::error("this key is for a `source` of bytes");
                    table
                        .cx
                        .report(error.at(&value.place, "").help("remove it: `art` is no array"));
                    return None;
                }
                Some(Self::Art(art))
            }
            (_, None) => table.require_value("source", "\"logo.png\"").map(Self::Source),
            (Some(source), Some(art)) => {
                let error = Diagnostic::error("a picture has either `source` or `art`")
                    .at(&art.place, "")
                    .at(&source.place, "this is a picture already");
                table.cx.report(error.help("remove one of them"));
                None
            }
        }
    }
}

//! The frames of an animation: from animated files, lists of files and sprite sheets.

use lcd_input::{
    Context, Diagnostic, FromValue, Mention, OptionValue, Place, Spanned, Table, Value, ValueKind,
    sentence,
};

use crate::bitmap::Bitmap;
use crate::convert::Converter;
use crate::destination::Destination;
use crate::dimensions::Dimensions;
use crate::file::{PictureFile, Reader};
use crate::format::Wanted;
use crate::options::{Fit, Options};
use crate::picture::{Input, Provenance};
use crate::pixels::{Colours, Pixels};
use crate::{Size, limits};

/// For frames that state no delay. It is what browsers use.
const DEFAULT_DELAY_MS: u32 = 100;

/// One picture of an animation.
pub struct Frame {
    /// Its dots.
    pub bitmap: Bitmap,
    /// How long it shows.
    pub delay_ms: u32,
}

/// An animation as a table defines it. No file has been opened yet.
#[derive(Debug)]
pub struct Animation {
    inputs: Vec<Input>,
    /// Where those were typed.
    place: Place,
    options: Options,
    sequence: Sequence,
}

impl Animation {
    /// Reads the keys of a picture, and those that say how it is cut into frames.
    pub fn read(table: &Table<'_>) -> Option<Self> {
        let (origin, options) = (Provenance::read(table), Options::read(table));
        let sequence = Sequence::read(table);
        let (list, values, read): (_, _, fn(&Value) -> _) = match origin? {
            Provenance::Source(value) => (value, value.one_or_many(), Input::file),
            Provenance::Art(value) => (value, drawings(value), Input::art),
        };
        if values.len() > limits::FRAMES {
            let error = too_many_frames(&list.place, values.len());
            return table.cx.ok(Err(error.help("list fewer")));
        }
        let inputs: Vec<_> = values.iter().map(|value| table.cx.ok(read(value))).collect();
        let inputs = inputs.into_iter().collect::<Option<_>>()?;
        Some(Self { inputs, place: list.place.clone(), options: options?, sequence: sequence? })
    }

    /// Hands the frames to `take`: at least one, and all of one size. After `None` those that were
    /// handed over are only a part.
    pub fn load(
        &self,
        cx: &Context,
        destination: &Destination,
        take: &mut dyn FnMut(Frame),
    ) -> Option<()> {
        let loader = Loader { cx, destination, options: &self.options, sequence: &self.sequence };
        let (mut parts, mut bytes) = (Vec::new(), 0);
        for input in &self.inputs {
            parts.push(cx.ok(loader.survey(input, &mut bytes)));
            if bytes > limits::ANIMATION_BYTES {
                let title =
                    format!("these files hold more than {} GiB", limits::ANIMATION_BYTES >> 30);
                let help = "that is the limit for an animation; save them smaller, or list fewer";
                return cx.ok(Err(Diagnostic::error(title).at(&self.place, "").help(help)));
            }
        }
        let mut parts = parts.into_iter().collect::<Option<Vec<_>>>()?;
        let count = cx.ok(loader.check(&self.place, &mut parts))?;

        let mut numbers = 0..count;
        let mut hand_over = |bitmap, stated_delay: Option<u32>| {
            let delay_ms = numbers.next().and_then(|number| self.sequence.delay_ms(number));
            take(Frame { bitmap, delay_ms: delay_ms.or(stated_delay).unwrap_or(DEFAULT_DELAY_MS) });
        };
        let mut earlier: Option<Converter> = None;
        for mut part in parts.into_iter().filter(|part| part.frames > 0) {
            earlier.iter().for_each(|earlier| part.converter.follow(earlier));
            cx.ok(loader.play(&mut part, &mut hand_over))?;
            earlier = matches!(part.input, Input::File(_)).then_some(part.converter);
        }
        if let Some(last) = earlier {
            last.warn_if_featureless(cx);
        }
        Some(())
    }
}

/// The keys that only an animation has.
#[derive(Debug)]
struct Sequence {
    frame_size: Option<Spanned<Dimensions>>,
    count: Option<Spanned<u32>>,
    /// One for all frames, or one for each.
    delays_ms: Option<Spanned<Vec<u32>>>,
}

impl Sequence {
    fn read(table: &Table<'_>) -> Option<Self> {
        let errors = table.cx.error_count();
        let delay = |value: &Value| match i64::from_value(value)?.try_into() {
            Ok(delay @ 0..=limits::DELAY_MS) => Ok(delay),
            _ => Err(Diagnostic::error("`delay_ms` is out of range")
                .at(&value.place, "")
                .help(format!("use 0 to {}", limits::DELAY_MS))),
        };
        let delays_ms = table.value("delay_ms").and_then(|value| {
            let delays = table.cx.ok(value.one_or_many().iter().map(delay).collect())?;
            Some(Spanned { value: delays, place: value.place.clone() })
        });
        let frame_size = table.get("frame_size");
        let count = table.get_in("frames", 1..=limits::FRAMES as u32);
        (table.cx.error_count() == errors).then_some(Self { frame_size, count, delays_ms })
    }

    fn delay_ms(&self, frame: usize) -> Option<u32> {
        let delays = &self.delays_ms.as_ref()?.value;
        delays.get(frame).or(delays.first()).copied()
    }
}

/// `art` is one drawing, or a list of drawings that each have several rows.
fn drawings(value: &Value) -> &[Value] {
    let is_drawing = |item: &Value| match &item.value {
        ValueKind::String(text) => text.contains('\n'),
        other => matches!(other, ValueKind::Array(_)),
    };
    match value.one_or_many() {
        items if items.iter().any(is_drawing) => items,
        _ => std::slice::from_ref(value),
    }
}

/// One file or drawing, measured but not decoded.
struct Part<'a> {
    input: &'a Input,
    place: &'a Place,
    converter: Converter,
    /// The size of the picture, and of a frame in it.
    size: Size,
    cell: Size,
    /// How many frames it adds.
    frames: usize,
}

impl Part<'_> {
    fn cells(&self) -> usize {
        (self.size.0 / self.cell.0) * (self.size.1 / self.cell.1)
    }

    /// How many pictures have to be decoded.
    fn pictures(&self) -> usize {
        self.frames.div_ceil(self.cells())
    }

    /// Converts the frames in `pixels`, which are picture `number`: row by row from the top left.
    fn cut(
        &mut self,
        number: usize,
        pixels: &Pixels,
        is_stencil: bool,
        mut take: impl FnMut(Bitmap),
    ) {
        if self.cells() == 1 {
            return take(self.converter.convert(pixels, is_stencil));
        }
        let (across, cell) = (self.size.0 / self.cell.0, self.cell);
        for index in 0..self.cells().min(self.frames - number * self.cells()) {
            let frame = pixels.window((index % across * cell.0, index / across * cell.1), cell);
            take(self.converter.convert(&frame, is_stencil));
        }
    }
}

struct Loader<'a> {
    cx: &'a Context,
    destination: &'a Destination,
    options: &'a Options,
    sequence: &'a Sequence,
}

impl Loader<'_> {
    /// Files are read twice, so that every mistake is found early and only one is held at a time.
    /// A file's length is added to `bytes`.
    fn survey<'a>(&self, input: &'a Input, bytes: &mut u64) -> Result<Part<'a>, Diagnostic> {
        match input {
            Input::Art(dots) => {
                self.part(input, self.options, (dots.value.width(), dots.value.height()), 1)
            }
            Input::File(name) => {
                let file = PictureFile::read(self.cx, name)?;
                *bytes += file.byte_count();
                let reader = self.open(&file)?;
                reader.report_doubts(self.cx);
                let options = reader.remaining(self.options);
                let part = self.part(input, &options, reader.size(), reader.frame_count());
                part.map_err(|error| file.named_in(error))
            }
        }
    }

    fn open<'a>(&self, file: &'a PictureFile) -> Result<Reader<'a>, Diagnostic> {
        let size = self.sequence.frame_size.as_ref().map(|size| size.value.0);
        file.open(self.options, Wanted::Frames { size }, &self.destination.memory)
    }

    fn part<'a>(
        &self,
        input: &'a Input,
        options: &Options,
        size @ (width, height): Size,
        pictures: usize,
    ) -> Result<Part<'a>, Diagnostic> {
        let frame_size = self.sequence.frame_size.as_ref();
        let cell = frame_size.map_or(size, |cell| cell.value.0);
        if let Some(key) = frame_size.filter(|_| width % cell.0 != 0 || height % cell.1 != 0) {
            let divisor = |whole: usize, near: usize| {
                let divisors = (1..=whole.min(limits::DOTS)).filter(|&n| whole.is_multiple_of(n));
                divisors.min_by_key(|divisor| divisor.abs_diff(near)).unwrap_or(1)
            };
            let nearest = [divisor(width, cell.0), divisor(height, cell.1)];
            return Err(Diagnostic::error("the sheet does not divide into whole frames")
                .at(&key.place, format!("the sheet is {width}x{height}"))
                .help(format!("frames lie edge to edge; `frame_size = {nearest:?}` divides it")));
        }
        let place = input.place();
        let converter = Converter::new(options, self.destination, place, cell)?;
        let mut part = Part { input, place, converter, size, cell, frames: 0 };
        part.frames = pictures.saturating_mul(part.cells());
        Ok(part)
    }

    /// Sees that the parts make one animation, cuts it to `frames`, and gives its length.
    fn check(&self, place: &Place, parts: &mut [Part<'_>]) -> Result<usize, Diagnostic> {
        let Some(first) = parts.first() else {
            let error = Diagnostic::error("this animation has no frames").at(place, "");
            return Err(error.help("list its files, such as `[\"1.png\", \"2.png\"]`"));
        };
        let bounds @ (width, height) = first.converter.bounds();
        if let Some(odd) = parts.iter().find(|part| part.converter.bounds() != bounds) {
            let (odd_width, odd_height) = odd.converter.bounds();
            return Err(Diagnostic::error("the frames differ in size")
                .at(odd.place, format!("this is {odd_width}x{odd_height}"))
                .at(first.place, format!("the first is {width}x{height}"))
                .help(sentence![
                    "add ",
                    Mention::Setting("size", OptionValue::Size(width, height)),
                    " and ",
                    Fit::Contain.mention()
                ]));
        }
        let present = parts.iter().fold(0_usize, |sum, part| sum.saturating_add(part.frames));
        let count = self.sequence.count.as_ref().map_or(present, |count| count.value as usize);
        if let Some(key) = self.sequence.count.as_ref().filter(|_| count > present) {
            let error = Diagnostic::error(format!("there are only {present} frames"));
            return Err(error.at(&key.place, "").help(format!("use 1 to {present}")));
        }
        if count > limits::FRAMES {
            return Err(too_many_frames(place, count)
                .help("shorten it, or take only its start with `frames`"));
        }
        let delays = self.sequence.delays_ms.as_ref();
        if let Some(delays) = delays.filter(|delays| ![1, count].contains(&delays.value.len())) {
            let title = format!("there are {} delays for {count} frames", delays.value.len());
            let error = Diagnostic::error(title).at(&delays.place, "");
            return Err(error.help("give one for each frame, or one number for all"));
        }
        let (mut left, mut decoded) = (count, 0_u64);
        for part in parts {
            part.frames = part.frames.min(left);
            left -= part.frames;
            decoded += limits::area(part.size).min(limits::PIXELS) * part.pictures() as u64;
        }
        let pixels = decoded.max(limits::area(bounds) * count as u64);
        if pixels > limits::ANIMATION_PIXELS {
            let limit = limits::ANIMATION_PIXELS;
            return Err(Diagnostic::error(format!("the animation {} is too large", shown(place)))
                .at(place, format!("its frames have {pixels} pixels, and the limit is {limit}"))
                .help("save it smaller, or take only its start with `frames`"));
        }
        Ok(count)
    }

    fn play(
        &self,
        part: &mut Part<'_>,
        take: &mut impl FnMut(Bitmap, Option<u32>),
    ) -> Result<(), Diagnostic> {
        let file = match part.input {
            Input::File(name) => PictureFile::read(self.cx, name)?,
            Input::Art(dots) => {
                part.cut(0, &Pixels::stencil(&dots.value), true, |bitmap| take(bitmap, None));
                return Ok(());
            }
        };
        let pictures = part.pictures();
        let mut reader = self.open(&file)?;
        reader.scan(pictures)?;
        let all_stencils =
            (pictures > 1).then(|| is_stencil(self.open(&file)?, pictures)).transpose()?;
        if reader.size() != part.size {
            let error = Diagnostic::error("the file changed while it was read").at(part.place, "");
            return Err(file.named_in(error.help("build again")));
        }
        if part.cells() == 1 {
            reader.prefer_size(part.converter.scaled_size());
        }
        reader.keep_thin_lines(self.options);
        for number in 0..pictures {
            let (pixels, delay_ms) = reader.next_frame()?;
            if self.sequence.delays_ms.is_none() && delay_ms > Some(limits::DELAY_MS) {
                let error = Diagnostic::error(format!("frame {} lasts over an hour", number + 1));
                return Err(file.named_in(error.at(part.place, "").help("set `delay_ms`")));
            }
            let is_stencil = all_stencils.unwrap_or_else(|| pixels.is_stencil());
            part.cut(number, pixels, is_stencil, |bitmap| take(bitmap, delay_ms));
        }
        Ok(())
    }
}

/// Judges the frames of a file together, or one that happens to have one colour would flash.
/// Most files have a second colour in their first frame, which settles it.
fn is_stencil(mut reader: Reader<'_>, frames: usize) -> Result<bool, Diagnostic> {
    let mut has_transparency = false;
    for _ in 0..frames {
        let (pixels, _) = reader.next_frame()?;
        if pixels.colours == Colours::Several {
            return Ok(false);
        }
        has_transparency = has_transparency || pixels.is_stencil();
    }
    Ok(has_transparency)
}

fn too_many_frames(place: &Place, count: usize) -> Diagnostic {
    Diagnostic::error(format!("the animation {} has too many frames", shown(place)))
        .at(place, format!("it has {count}, and the limit is {}", limits::FRAMES))
}

/// The name of the file, if there is just one.
fn shown(place: &Place) -> String {
    match place.text() {
        list if list.starts_with('[') || list.contains('\n') => "in this list".to_owned(),
        name => format!("`{}`", name.trim_matches(['"', '\''])),
    }
}

//! A picture file, with its faults turned into diagnostics that name it.

use std::path::{Path, PathBuf};

use lcd_input::{Context, Diagnostic, Place, Spanned, resolve};

use super::array_keys::ArrayKeys;
use super::destination::Memory;
use super::format::{self, Decoded, Decoder, Fault, Request, Wanted};
use super::options::{Dither, Options, Owner};
use super::{Size, limits};

/// Whether the file `name` is plain bytes or source code, and not a picture file such as XBM.
/// `array` is the name of the array in it that is meant.
pub fn holds_bytes(cx: &Context, name: &str, array: Option<&str>) -> bool {
    let path = resolve(cx.files(), Path::new(""), name);
    let names = array.map(str::to_owned).into_iter().collect();
    let options =
        Options { arrays: ArrayKeys { names, ..ArrayKeys::default() }, ..Options::default() };
    let request = request(&path, &options, Wanted::Picture, &Memory::PLAIN);
    let holds =
        |bytes: Vec<u8>| lcd_input::decoder_panic::catch(|| format::holds_bytes(&bytes, &request));
    format::may_hold_bytes(&request)
        && cx.read(&path, limits::FILE_BYTES).ok().and_then(holds) == Some(true)
}

fn request<'a>(
    path: &'a Path,
    options: &'a Options,
    wanted: Wanted,
    memory: &'a Memory,
) -> Request<'a> {
    Request {
        path,
        keys: &options.arrays,
        size: options.size.as_ref().map(|size| size.value.0),
        has_fit: options.fit.is_some(),
        size_key: if options.owner == Owner::Font { "source_size" } else { "size" },
        is_argument: false,
        wanted,
        memory,
    }
}

pub(crate) struct PictureFile {
    path: PathBuf,
    bytes: Vec<u8>,
    place: Place,
}

impl PictureFile {
    pub fn read(cx: &Context, name: &Spanned<String>) -> Result<Self, Diagnostic> {
        let (path, bytes) = cx.read_named(name, limits::FILE_BYTES)?;
        Ok(Self { path, bytes, place: name.place.clone() })
    }

    pub fn byte_count(&self) -> u64 {
        self.bytes.len() as u64
    }

    /// Reads the header and sees that the file is whole, but decodes no pixels yet.
    pub fn open(
        &self,
        options: &Options,
        wanted: Wanted,
        memory: &Memory,
    ) -> Result<Reader<'_>, Diagnostic> {
        let is_argument = self.place.source.is_arguments();
        let request = Request { is_argument, ..request(&self.path, options, wanted, memory) };
        Ok(Reader { file: self, decoder: self.decoding(|| format::open(&self.bytes, &request))? })
    }

    /// Finds the faults of a picture file that do not depend on any option.
    pub fn check(&self) -> Result<(), Diagnostic> {
        let options = Options::default();
        let request = request(&self.path, &options, Wanted::Picture, &Memory::PLAIN);
        if format::may_hold_bytes(&request) {
            return Ok(());
        }
        self.open(&options, Wanted::Picture, &Memory::PLAIN).map(drop)
    }

    /// Adds the file's name to an error that is not the file's fault.
    pub fn named_in(&self, error: Diagnostic) -> Diagnostic {
        error.note(format!("the file is `{}`", self.path.display()))
    }

    /// Decoders are other people's code fed with anyone's bytes, so a panic is one more fault.
    fn decoding<T>(&self, decode: impl FnOnce() -> Result<T, Fault>) -> Result<T, Diagnostic> {
        let result = lcd_input::decoder_panic::catch(decode);
        result.unwrap_or_else(|| Err(Fault::damaged("its decoder gave up"))).map_err(|fault| {
            let title = format!("`{}` {}", self.path.display(), fault.problem);
            Diagnostic::error(title).at(&self.place, "").help(fault.help)
        })
    }
}

/// The frames of a file, one at a time.
pub(crate) struct Reader<'a> {
    file: &'a PictureFile,
    decoder: Box<dyn Decoder + 'a>,
}

impl Reader<'_> {
    /// The size of each frame, upright.
    pub fn size(&self) -> Size {
        self.decoder.size()
    }

    /// At least one.
    pub fn frame_count(&self) -> usize {
        self.decoder.frame_count()
    }

    /// Those of `options` that are left to apply to the frames.
    pub fn remaining(&self, options: &Options) -> Options {
        let size = options.size.clone().filter(|_| !self.decoder.takes_size_key());
        Options { size, ..options.clone() }
    }

    /// Warns of what had to be assumed.
    pub fn report_doubts(&self, cx: &Context) {
        for doubt in self.decoder.doubts() {
            cx.report(doubt.clone().at(&self.file.place, ""));
        }
    }

    /// Refuses a large file at once if one of its first so many frames is damaged.
    pub fn scan(&self, frames: usize) -> Result<(), Diagnostic> {
        let pixels = limits::area(self.size()).saturating_mul(frames as u64);
        if pixels < limits::SCANNED_PIXELS && self.file.byte_count() < limits::SCANNED_BYTES {
            return Ok(());
        }
        self.file.decoding(|| self.decoder.scan(frames))
    }

    /// Has a drawing come out in this size. Pixels keep theirs.
    pub fn prefer_size(&mut self, size: Size) {
        self.decoder.prefer_size(size);
    }

    /// Has a drawing keep the lines that the threshold in `options` would lose. Dithering shows
    /// them as greys.
    pub fn keep_thin_lines(&mut self, options: &Options) {
        if options.dither == Dither::None {
            self.decoder.keep_thin_lines(options.threshold);
        }
    }

    /// May be called [`frame_count`](Self::frame_count) times.
    pub fn next_frame(&mut self) -> Result<Decoded<'_>, Diagnostic> {
        let decoder = &mut self.decoder;
        self.file.decoding(move || {
            // Moving the borrow in lets the frame outlive the closure.
            let decoder = decoder;
            decoder.next_frame()
        })
    }
}

//! A picture file, with its faults turned into diagnostics that name it.

use std::path::PathBuf;

use lcd_input::{Context, Diagnostic, Place, Spanned};

use super::format::{self, Decoded, Decoder, Fault};
use super::{Size, limits};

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
    pub fn open(&self) -> Result<Reader<'_>, Diagnostic> {
        Ok(Reader { file: self, decoder: self.decoding(|| format::open(&self.bytes))? })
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

    /// Has a drawing come out in this size. Pixels keep theirs.
    pub fn prefer_size(&mut self, size: Size) {
        self.decoder.prefer_size(size);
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

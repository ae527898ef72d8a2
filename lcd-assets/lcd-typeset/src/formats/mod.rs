//! Bitmap fonts, and telling font files apart by their content.

mod bdf;
pub mod builtin;
pub mod cells;
pub mod encoding;
pub mod grid;
mod inflate;
pub mod packed;
mod pcf;
mod psf;
#[cfg(feature = "woff")]
mod woff;

use self::inflate::{Failure, Inflater};
use self::packed::Packed;
use super::{limits, sfnt};
use crate::fault::Fault;

/// What a font file turned out to be.
pub enum File {
    /// BDF or PCF.
    X11(Packed),
    /// PSF.
    Console(Packed),
    /// TrueType or OpenType.
    Sfnt(Vec<u8>),
    /// Perhaps a picture.
    Other,
}

pub fn identify(data: Vec<u8>) -> Result<File, Fault> {
    let data = if data.starts_with(b"\x1F\x8B") { gunzip(&data)? } else { data };
    let text = data.strip_prefix(b"\xEF\xBB\xBF").unwrap_or(&data);
    let text_start = text[..text.len().min(4096)].trim_ascii_start();
    let bitmap = |read: fn(&[u8]) -> Result<Packed, Fault>| match text.len() {
        ..=limits::BITMAP_FILE_BYTES => read(text),
        _ => Err(too_long()),
    };
    if text_start.starts_with(b"STARTFONT") || text_start.starts_with(b"COMMENT") {
        bitmap(bdf::read).map(File::X11)
    } else if data.starts_with(pcf::MAGIC) {
        bitmap(pcf::read).map(File::X11)
    } else if data.starts_with(psf::MAGIC_1) || data.starts_with(psf::MAGIC_2) {
        bitmap(psf::read).map(File::Console)
    } else if sfnt::is_sfnt(&data) {
        Ok(File::Sfnt(data))
    } else if data.starts_with(b"wOFF") || data.starts_with(b"wOF2") {
        #[cfg(feature = "woff")]
        return woff::unpack(&data).map(File::Sfnt);
        #[cfg(not(feature = "woff"))]
        Err(Fault::new(
            "it is a WOFF web font, and those are not compiled in",
            "turn on the `woff` feature of `lcd-assets`, or use the TTF or OTF that it was made from",
        ))
    } else {
        unsupported(&data).map_or(Ok(File::Other), Err)
    }
}

fn gunzip(packed: &[u8]) -> Result<Vec<u8>, Fault> {
    Inflater::default().gzip(packed, limits::BITMAP_FILE_BYTES).map_err(|failure| match failure {
        Failure::Broken => Fault::damaged("its gzip stream is broken"),
        Failure::TooLong => too_long(),
        Failure::TooManyBlocks => Fault::new(
            format!("its gzip stream has more than {} blocks", limits::DEFLATE_BLOCKS),
            "unpack it, and name the font inside",
        ),
    })
}

fn too_long() -> Fault {
    Fault::too_large(format!(
        "it holds more than {} MiB, the limit for such a font",
        limits::BITMAP_FILE_BYTES >> 20
    ))
}

/// Names the files that people mistake for a font that we read.
fn unsupported(data: &[u8]) -> Option<Fault> {
    let convert = "convert it to TTF or BDF, for example with FontForge";
    let (cause, help) = match data {
        [] => ("the file is empty", "get a fresh copy"),
        [b'%', b'!', ..] | [0x80, 0x01, ..] => ("it is a PostScript Type 1 font", convert),
        [b'M', b'Z', ..] => ("it is a Windows FON file", convert),
        [b'P', b'K', 3, 4, ..] => ("it is a ZIP archive", "unpack it, and name the font inside"),
        [0xFF, 0xFE, b'S', 0, ..] | [0xFE, 0xFF, 0, b'S', ..] => {
            ("it is saved as UTF-16", "save it as ASCII or UTF-8")
        }
        _ if data.get(34..36) == Some(b"LP") && data[10..12] <= [2, 0][..] => {
            ("it is an Embedded OpenType file", "use the TTF or WOFF2 that comes with it")
        }
        _ if data.starts_with(b"version https://git-lfs") => {
            ("it is a Git LFS pointer", "run `git lfs pull`")
        }
        _ => return None,
    };
    Some(Fault::new(cause, help))
}

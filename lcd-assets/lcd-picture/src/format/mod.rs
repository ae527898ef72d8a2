//! File formats, told by their content.

// What only some formats use is left over when their features are off.
#![cfg_attr(not(all(feature = "gif", feature = "png", feature = "svg")), allow(dead_code))]

#[cfg(feature = "png")]
mod apng;
#[cfg(feature = "bmp")]
mod bmp;
#[cfg(any(
    feature = "bmp",
    feature = "gif",
    feature = "jpeg",
    feature = "png",
    feature = "pnm",
    feature = "webp"
))]
mod codec;
#[cfg(feature = "gif")]
mod gif;
#[cfg(feature = "jpeg")]
mod jpeg;
#[cfg(feature = "png")]
mod png;
#[cfg(feature = "pnm")]
mod pnm;
#[cfg(feature = "svg")]
mod svg;
mod text;
#[cfg(feature = "webp")]
mod webp;
mod xbm;

use std::fmt::Display;

use super::pixels::Pixels;
use super::{Size, limits};

/// A frame as a viewer shows it, and its delay in milliseconds if the file states one.
pub(crate) type Decoded<'a> = (&'a Pixels, Option<u32>);

/// An opened file. A frame's `colours` cover all the frames so far.
pub(crate) trait Decoder {
    fn size(&self) -> Size;

    fn frame_count(&self) -> usize {
        1
    }

    fn prefer_size(&mut self, _size: Size) {}

    fn next_frame(&mut self) -> Result<Decoded<'_>, Fault>;
}

type Opened<'a> = Result<Box<dyn Decoder + 'a>, Fault>;

/// Why a file cannot be used.
#[derive(Debug)]
pub(crate) struct Fault {
    /// Follows the name of the file.
    pub problem: String,
    pub help: String,
}

impl Fault {
    fn new(problem: impl Into<String>, help: impl Into<String>) -> Self {
        Self { problem: problem.into(), help: help.into() }
    }

    pub fn damaged(cause: impl Display) -> Self {
        let cause: String = cause.to_string().chars().take(200).collect();
        let problem = format!("is damaged: {}", cause.trim().replace(char::is_control, " "));
        Self::new(problem, "open it in a picture editor and save it again, as PNG if in doubt")
    }

    fn cut() -> Self {
        Self::new("is cut short", "its end is missing; copy, download or export it again")
    }
}

/// Opens `$bytes` with `$open`, or names the feature that has it.
macro_rules! open_with {
    ($feature:literal, $open:path, $bytes:expr) => {{
        #[cfg(feature = $feature)]
        let opened = $open($bytes);
        #[cfg(not(feature = $feature))]
        let opened = Err(Fault::new(
            format!("is in the {} format, which is switched off", $feature.to_uppercase()),
            concat!(
                "add `features = [\"",
                $feature,
                "\"]` to `lcd-assets` or `lcd-macros` in Cargo.toml"
            ),
        ));
        opened
    }};
}

pub(crate) fn open(bytes: &[u8]) -> Opened<'_> {
    match bytes {
        [] => Err(Fault::new("is empty", "copy, download or export it again")),
        [0x89, b'P', b'N', b'G', ..] => open_with!("png", png::open, bytes),
        [b'G', b'I', b'F', b'8', ..] => open_with!("gif", gif::open, bytes),
        [0xFF, 0xD8, 0xFF, ..] => open_with!("jpeg", jpeg::open, bytes),
        [b'B', b'M', ..] => open_with!("bmp", bmp::open, bytes),
        [b'P', b'1'..=b'7', b' ' | b'\t'..=b'\r' | b'#', ..] => {
            open_with!("pnm", pnm::open, bytes)
        }
        [b'R', b'I', b'F', b'F', _, _, _, _, b'W', b'E', b'B', b'P', ..] => {
            open_with!("webp", webp::open, bytes)
        }
        _ => match (unsupported(bytes), text::decode(bytes)?) {
            (Some(fault), _) => Err(fault),
            (None, text) if text.trim_start().starts_with('<') && text.contains("svg") => {
                open_with!("svg", svg::open, &text)
            }
            (None, text) if xbm::resembles(&text) => xbm::open(&text),
            _ => Err(Fault::new("is not a picture in a known format", KNOWN_FORMATS)),
        },
    }
}

const KNOWN_FORMATS: &str = "save it as PNG, BMP, GIF, JPEG, PNM, WebP, XBM or SVG";

/// Files that people take for pictures that can be read.
fn unsupported(bytes: &[u8]) -> Option<Fault> {
    if bytes.starts_with(b"version https://git-lfs") {
        return Some(Fault::new("is a Git LFS pointer, not the picture", "run `git lfs pull`"));
    }
    let kinds: [(usize, &[u8], &str); 10] = [
        (0, b"II*\0", "a TIFF file"),
        (0, b"MM\0*", "a TIFF file"),
        (0, b"\0\0\x01\0", "a Windows icon"),
        (4, b"ftyp", "a HEIC, AVIF or video file"),
        (0, b"8BPS", "a Photoshop file"),
        (0, b"gimp xcf", "a GIMP file"),
        (0, b"%PDF", "a PDF file"),
        (0, b"/* XPM", "an XPM file"),
        (0, b"<!DOCTYPE html", "a web page"),
        (0, b"<html", "a web page"),
    ];
    let bytes = bytes.trim_ascii_start();
    let has = |at: usize, magic: &[u8]| {
        bytes.get(at..at + magic.len()).is_some_and(|found| found.eq_ignore_ascii_case(magic))
    };
    let (.., kind) = kinds.into_iter().find(|&(at, magic, _)| has(at, magic))?;
    Some(Fault::new(format!("is {kind}, which cannot be read"), KNOWN_FORMATS))
}

/// The size that a header states, if it is within the limits.
fn checked_size(width: impl TryInto<usize>, height: impl TryInto<usize>) -> Result<Size, Fault> {
    let size @ (width, height) =
        (width.try_into().unwrap_or(usize::MAX), height.try_into().unwrap_or(usize::MAX));
    if width == 0 || height == 0 {
        return Err(Fault::damaged(format!("it is {width}x{height} pixels")));
    }
    if width.max(height) > limits::SIDE || limits::area(size) > limits::PIXELS {
        let (pixels, side) = (limits::PIXELS, limits::SIDE);
        return Err(Fault::new(
            format!("is too large: {width}x{height} pixels"),
            format!("save it smaller; the limit is {pixels} pixels, and {side} along a side"),
        ));
    }
    Ok(size)
}

/// A format that holds one picture, which is decoded when it is asked for.
struct Single<F> {
    size: Size,
    decode: Option<F>,
    pixels: Option<Pixels>,
}

fn single<'a>(size: Size, decode: impl FnOnce() -> Result<Pixels, Fault> + 'a) -> Opened<'a> {
    Ok(Box::new(Single { size, decode: Some(decode), pixels: None }))
}

impl<F: FnOnce() -> Result<Pixels, Fault>> Decoder for Single<F> {
    fn size(&self) -> Size {
        self.size
    }

    fn next_frame(&mut self) -> Result<Decoded<'_>, Fault> {
        let decode = self.decode.take().ok_or_else(Fault::cut)?;
        Ok((self.pixels.insert(decode()?), None))
    }
}

//! Bounds on time and memory, far above real use. `docs/limits.md` lists them.

/// The most bytes in a picture file.
pub(crate) const FILE_BYTES: u64 = 64 << 20;

/// The most pixels along one side of a picture.
pub(crate) const SIDE: usize = 65_535;

/// The most pixels in a picture: 8192 by 8192, or a photograph of 64 megapixels.
pub(crate) const PIXELS: u64 = 1 << 26;

/// The most chunks, blocks or segments in a file.
pub(crate) const PIECES: usize = 1_000_000;

/// From so many pixels or bytes on, a file is searched for damage before it is decoded.
pub(crate) const SCANNED_PIXELS: u64 = 1 << 21;
pub(crate) const SCANNED_BYTES: u64 = 4 << 20;

/// The most dots along one side of `size` or of text art.
pub(crate) const DOTS: usize = 4096;

/// The most frames in an animation.
pub(crate) const FRAMES: usize = 10_000;

/// The most pixels in all the frames of an animation, before scaling and after it.
pub(crate) const ANIMATION_PIXELS: u64 = 250_000_000;

/// The most bytes in all the files of an animation.
pub(crate) const ANIMATION_BYTES: u64 = 1 << 30;

/// The longest delay of a frame: an hour.
pub(crate) const DELAY_MS: u32 = 3_600_000;

/// The number of pixels in a rectangle of any size.
pub(crate) fn area((width, height): super::Size) -> u64 {
    (width as u64).saturating_mul(height as u64)
}

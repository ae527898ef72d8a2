//! The search for damage that large files get before they are decoded.

use std::path::{Path, PathBuf};

use image::{DynamicImage, ImageFormat, RgbImage};

use super::{Setup, animations, assert_says, files};
use crate::Memory;
use crate::array_keys::ArrayKeys;
use crate::format::{self, Request, Wanted};

/// Made by libjpeg, with subsampled colour and restart markers.
const PROGRESSIVE: &[u8] = include_bytes!("progressive.jpg");

/// Whether the scan passes all frames, and whether the decoder does. `None` if the header is bad.
fn verdicts(file: &[u8]) -> Option<(bool, bool)> {
    let request = Request {
        is_argument: false,
        path: Path::new("input"),
        keys: &ArrayKeys::default(),
        size: None,
        has_fit: false,
        size_key: "size",
        wanted: Wanted::Picture,
        memory: &Memory::PLAIN,
    };
    let mut decoder = format::open(file, &request).ok()?;
    let frames = decoder.frame_count();
    (crate::limits::area(decoder.size()) < 1 << 16)
        .then(|| (decoder.scan(frames).is_ok(), (0..frames).all(|_| decoder.next_frame().is_ok())))
}

fn noise(width: u32, height: u32) -> DynamicImage {
    let mut random = fastrand::Rng::with_seed(2);
    RgbImage::from_fn(width, height, |_, _| [random.u8(..4) * 80; 3].into()).into()
}

fn lossless_samples() -> Vec<Vec<u8>> {
    let (patches, image) = (animations::all_disposals(), noise(23, 11));
    let mut runs = files::one_bit_bmp([0, 255], 2, &[]);
    (runs[28], runs[30]) = (8, 1);
    runs.extend([8, 1, 0, 0, 0, 3, 1, 0, 1, 0, 0, 2, 2, 0, 3, 1, 0, 1]);
    let formats = [ImageFormat::Png, ImageFormat::Bmp, ImageFormat::Gif];
    let mut samples = formats.map(|format| files::encoded(&image, format)).to_vec();
    samples.extend([files::gif(8, &patches), files::apng(8, &patches), runs]);
    samples.extend(["P1 3 2 101 0 1 0", "P3 1 2 999\n1 20 300\n4 50 600\n"].map(Vec::from));
    samples
}

#[test]
fn a_scan_refuses_only_what_the_decoder_refuses() {
    let mut random = fastrand::Rng::with_seed(4);
    for sample in lossless_samples() {
        assert_eq!(verdicts(&sample), Some((true, true)), "{sample:?}");
        let mut refused = 0;
        for _ in 0..400 {
            let mut file = sample.clone();
            match random.usize(8..sample.len()) {
                at if random.u8(..4) == 0 => file.truncate(at),
                at => file[at] = random.u8(..),
            }
            if let Some((false, decodes)) = verdicts(&file) {
                assert!(!decodes, "{file:?}");
                refused += 1;
            }
        }
        assert!(refused > 0, "{sample:?}");
    }
}

#[test]
fn a_jpeg_passes_whole_and_fails_with_bytes_missing() {
    let mut random = fastrand::Rng::with_seed(5);
    for sample in [PROGRESSIVE.to_vec(), files::encoded(&noise(45, 37), ImageFormat::Jpeg)] {
        assert_eq!(verdicts(&sample), Some((true, true)));
        for lost in 2..12 {
            let file = [&sample[..sample.len() - 2 - lost], &[0xFF, 0xD9]].concat();
            assert!(verdicts(&file).is_none_or(|(passes, _)| !passes), "{lost}");
        }
        let damaged = (0..300).filter_map(|_| {
            let mut file = sample.clone();
            file[random.usize(..sample.len())] = random.u8(..);
            verdicts(&file)
        });
        assert!(damaged.filter(|&(passes, _)| !passes).count() > 0);
    }
}

#[test]
fn a_large_picture_is_scanned() {
    let mut file = files::encoded(&DynamicImage::new_luma8(2048, 1024), ImageFormat::Png);
    let last_checksum = file.len() - 13;
    file[last_checksum] ^= 1;
    assert_says(&Setup::of(file).error("size = '8x8'"), &["pixel data has the wrong checksum"]);
}

#[test]
fn a_file_of_countless_pieces_is_refused() {
    let (gif, count) = (files::encoded(&noise(1, 1), ImageFormat::Gif), 1_000_001);
    let (png, jpeg) = (files::png(&["#"]), files::encoded(&noise(1, 1), ImageFormat::Jpeg));
    for file in [
        [&gif[..gif.len() - 1], &b"!\xFE\0".repeat(count), b";"].concat(),
        [&png[..33], &b"\0\0\0\0IDAT\0\0\0\0".repeat(count), &png[33..]].concat(),
        [&jpeg[..2], &b"\xFF\xFE\0\x02".repeat(count), &jpeg[2..]].concat(),
    ] {
        assert_says(&Setup::of(file).error(""), &["more than 1000000"]);
    }
}

#[test]
#[ignore = "reads PngSuite from the folder in LCD_SHARED"]
fn all_of_pngsuite_passes() {
    let suite = PathBuf::from(std::env::var("LCD_SHARED").unwrap()).join("pngsuite");
    let paths = suite.read_dir().unwrap().map(|entry| entry.unwrap().path());
    let paths: Vec<_> =
        paths.filter(|path| path.extension().is_some_and(|it| it == "png")).collect();
    assert!(paths.len() >= 150);
    for path in paths {
        assert_eq!(verdicts(&std::fs::read(&path).unwrap()), Some((true, true)), "{path:?}");
    }
}

//! Cut, corrupt, foreign and oversized files.

use image::{DynamicImage, ImageFormat};

use super::files::{self, Patch};
use super::{Setup, animations, assert_says};

fn samples() -> Vec<Vec<u8>> {
    let image = DynamicImage::from(files::drawn(&["#.#", ".##"], 3).to_rgb8());
    let formats = [ImageFormat::Png, ImageFormat::Bmp, ImageFormat::Pnm, ImageFormat::WebP];
    let mut samples = formats.map(|format| files::encoded(&image, format)).to_vec();
    let patches = animations::all_disposals();
    samples.extend([
        files::with_exif(&files::encoded(&image, ImageFormat::Jpeg), 6),
        files::gif(8, &patches),
        files::apng(8, &patches),
        files::animated_webp(8, &patches[..1]),
    ]);
    samples
}

#[test]
fn a_file_cut_anywhere_is_an_error_that_names_it() {
    for sample in samples() {
        let mut setup = Setup::of(&sample);
        setup.picture("");
        for length in 0..sample.len() {
            setup = setup.with("input", &sample[..length]);
            let report = setup.try_picture("").expect_err(&format!("{:?}", &sample[..length]));
            assert_says(&report, &["input` "]);
        }
    }
}

#[test]
fn corrupt_files_give_frames_or_an_error() {
    let mut random = fastrand::Rng::with_seed(1);
    let mut setup = Setup::new().on(crate::Destination::PAPER.with_room(64, 64));
    for sample in samples() {
        let mut refused = 0;
        for _ in 0..150 {
            let mut file = sample.clone();
            (0..random.usize(1..4))
                .for_each(|_| file[random.usize(..sample.len())] = random.u8(..));
            setup = setup.with("input", &file);
            if let Err(report) = setup.try_frames("") {
                assert!(!report.contains("gave up"), "a decoder panicked on {file:?}");
                assert_says(&report, &["input`"]);
                refused += 1;
            }
        }
        assert!(refused > 0);
    }
}

#[test]
fn a_jpeg_that_lost_its_middle_is_not_filled_with_grey() {
    let noise = image::GrayImage::from_fn(64, 64, |x, y| [(x * x * 7 + y * x * 13) as u8].into());
    let jpeg = files::encoded(&noise.into(), ImageFormat::Jpeg);
    let file = [&jpeg[..jpeg.len() / 2], &[0xFF, 0xD9]].concat();
    assert_says(&Setup::of(file).error(""), &["input` is"]);
}

#[test]
fn foreign_files_are_called_by_their_names() {
    for (file, name) in [
        (&b""[..], "is empty"),
        (b"II*\0\x08\0\0\0", "TIFF"),
        (b"\0\0\0\x18ftypheic", "HEIC"),
        (b"\n<!doctype HTML><svg>", "web page"),
        (b"version https://git-lfs.github.com/spec/v1\n", "git lfs pull"),
        (b"Dear reader", "not a picture"),
    ] {
        assert_says(&Setup::of(file).error(""), &[name, "input`"]);
    }
}

#[cfg(not(feature = "svg"))]
#[test]
fn a_format_that_is_switched_off_names_its_feature() {
    assert_says(&Setup::of("<svg/>").error(""), &["features = [\"svg\"]"]);
}

#[test]
fn huge_sizes_are_refused_from_the_header() {
    let mut gif = files::gif(8, &animations::all_disposals());
    gif[6..10].fill(0xFF);
    for file in [
        &gif[..],
        b"P5 65535 65535 255 ",
        b"#define a_width 65535\n#define a_height 65535\nchar a_bits[] = {0};",
    ] {
        assert_says(&Setup::of(file).error(""), &["too large: 65535x65535", "67108864"]);
    }
    assert_says(&Setup::of("P1 0 7 ").error(""), &["damaged"]);
}

#[test]
fn too_many_frames_or_pixels_are_refused_before_any_is_decoded() {
    let gif = |frames| {
        let patch = |_| Patch { left: 0, row: "#.", disposal: 1, delay_ms: 0 };
        files::gif(2, &(0..frames).map(patch).collect::<Vec<_>>())
    };
    let two = gif(2);
    let frame = &two[gif(1).len() - 1..two.len() - 1];
    let many = Setup::of([&two[..two.len() - 1], &frame.repeat(9_999), b";"].concat());
    assert_says(&many.try_frames("").unwrap_err(), &["`input` has too many", "10001", "10000"]);
    assert_eq!(many.frames("frames = 3").0.len(), 3);
    let scaled = many.try_frames("frames = 100\nsize = '4096x4096'").unwrap_err();
    assert_says(&scaled, &["`input` is too large", "250000000"]);
}

#[test]
fn too_many_bytes_are_refused_in_one_file_and_in_a_list() {
    let setup = Setup::of("P1 1 1 1");
    let file =
        std::fs::File::options().write(true).open(setup.folder.path().join("input")).unwrap();
    file.set_len((64 << 20) + 1).unwrap();
    assert_says(&setup.error(""), &["input` is larger than 64 MiB"]);
    file.set_len(4 << 20).unwrap();
    let list = format!("source = {:?}", vec!["input"; 300]);
    assert_says(&setup.try_frames(&list).unwrap_err(), &["more than 1 GiB"]);
}

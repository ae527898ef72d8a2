//! Files as people save them.

use std::path::PathBuf;

use image::{DynamicImage, ImageFormat};

use super::{NEGATIVE, Setup, dots, files};
use crate::Destination;

const FLAG: [&str; 2] = ["##.", "#.."];

#[test]
fn every_format_is_told_by_its_content() {
    let image = DynamicImage::from(files::drawn(&FLAG, 8).to_rgb8());
    let formats = ["png", "bmp", "gif", "jpg", "ppm", "webp"].map(ImageFormat::from_extension);
    for format in formats.into_iter().flatten() {
        let setup = Setup::of(files::encoded(&image, format));
        assert_eq!(setup.picture("size = '3x2'"), dots(&FLAG), "{format:?}");
    }
}

#[test]
fn names_may_mislead_and_paths_may_come_from_windows() {
    let png = files::png(&FLAG);
    let setup = Setup::new().with("a.jpg", &png).with("b.PNG", &png).with("my art/c d.png", &png);
    for name in ["a.jpg", "b.PNG", "b.png", "my art/c d.png", r"my art\c d.png"] {
        assert_eq!(setup.picture(&format!("source = '{name}'")), dots(&FLAG), "{name}");
    }
}

#[test]
fn a_stencil_is_driven_where_it_is_opaque_whatever_its_colour_and_the_glass() {
    for grey in [0, 255] {
        let rgba = [255, 255, 255, 255, 0, 0, 0, 0].map(|alpha| [grey, grey, grey, alpha]);
        for file in [files::rgba_png(&rgba), files::palette_png(grey)] {
            assert_eq!(Setup::of(&file).picture(""), dots(&["####...."]));
            assert_eq!(Setup::of(&file).on(NEGATIVE).picture(""), dots(&["####...."]));
            assert_eq!(Setup::of(&file).picture("invert = true"), dots(&["....####"]));
        }
    }
}

#[test]
fn faint_edges_whose_colour_was_rounded_do_not_spoil_a_stencil() {
    let yellow = [[250, 220, 40, 255], [249, 221, 41, 130], [255, 170, 0, 3], [9, 9, 9, 0]];
    assert_eq!(Setup::of(files::rgba_png(&yellow)).picture(""), dots(&["##.."]));
}

#[test]
fn transparent_pixels_among_several_colours_are_never_driven() {
    let file = files::rgba_png(&[[0, 0, 0, 255], [255; 4], [0; 4], [255, 255, 255, 0]]);
    assert_eq!(Setup::of(&file).picture(""), dots(&["#..."]));
    assert_eq!(Setup::of(&file).picture("invert = true"), dots(&[".#.."]));
    assert_eq!(Setup::of(&file).on(NEGATIVE).picture(""), dots(&[".#.."]));
    assert_eq!(Setup::of(&file).on(NEGATIVE).picture("invert = true"), dots(&["#..."]));
    assert_eq!(Setup::of(&file).on(NEGATIVE).picture("threshold = 0"), dots(&[".#.."]));
}

#[test]
fn two_colours_of_one_brightness_are_no_stencil() {
    let file = files::rgba_png(&[[255, 200, 200, 255], [200, 228, 200, 255], [0; 4]]);
    assert_eq!(Setup::of(file).picture(""), dots(&["..."]));
}

#[test]
fn sixteen_bit_greys_are_cut_at_half() {
    let image = image::ImageBuffer::from_raw(2, 1, vec![0x4000, 0xC000]).unwrap();
    let png = files::encoded(&DynamicImage::ImageLuma16(image), ImageFormat::Png);
    assert_eq!(Setup::of(png).picture(""), dots(&["#."]));
    assert_eq!(Setup::of(b"P5 2 1 65535 \x40\xFF\xC0\x00").picture(""), dots(&["#."]));
}

#[test]
fn a_set_bit_of_a_pbm_is_black() {
    assert_eq!(Setup::of("P1\n# flag\n3 2\n110\n100\n").picture(""), dots(&FLAG));
    assert_eq!(Setup::of(b"P4\n3 2\n\xC0\x80").picture(""), dots(&FLAG));
}

#[test]
fn palette_order_and_row_order_of_a_bmp_make_no_difference() {
    let files = [
        files::one_bit_bmp([255, 0], -2, &[0xF0, 0x01]),
        files::one_bit_bmp([255, 0], 2, &[0x01, 0xF0]),
        files::one_bit_bmp([0, 255], -2, &[0x0F, 0xFE]),
        files::one_bit_bmp([0, 255], 2, &[0xFE, 0x0F]),
    ];
    for file in files {
        assert_eq!(Setup::of(file).picture(""), dots(&["####....", ".......#"]));
    }
}

#[test]
fn a_bmp_whose_alpha_is_all_zero_is_opaque() {
    let image = image::RgbaImage::from_raw(2, 1, vec![0, 0, 0, 0, 255, 255, 255, 0]).unwrap();
    assert_eq!(
        Setup::of(files::encoded(&image.into(), ImageFormat::Bmp)).picture(""),
        dots(&["#."])
    );
}

#[test]
fn a_jpeg_is_turned_upright_before_its_size_counts() {
    let stored = files::drawn(&FLAG, 8);
    let jpeg = files::encoded(&stored, ImageFormat::Jpeg);
    for code in 1..=8 {
        let mut upright = stored.clone();
        upright.apply_orientation(image::metadata::Orientation::from_exif(code).unwrap());
        let glass =
            Destination::PAPER.with_room(upright.width() as usize, upright.height() as usize);
        let expected = Setup::of(files::encoded(&upright, ImageFormat::Png)).picture("");
        assert_eq!(Setup::of(files::with_exif(&jpeg, code)).on(glass).picture(""), expected);
    }
}

#[test]
fn stray_bytes_in_and_after_a_jpeg_are_skipped() {
    let jpeg = files::encoded(&files::drawn(&FLAG, 8), ImageFormat::Jpeg);
    let (first_segment, rest) = jpeg.split_at(4 + usize::from(jpeg[5]));
    let file = [first_segment, b"\x01\x02\x03\x04\x05", rest, b"a phone's video"].concat();
    assert_eq!(Setup::of(file).picture("size = '3x2'"), dots(&FLAG));
}

#[test]
#[ignore = "reads PngSuite from the folder in LCD_SHARED"]
fn all_of_pngsuite_loads_and_interlacing_changes_nothing() {
    let suite = PathBuf::from(std::env::var("LCD_SHARED").unwrap()).join("pngsuite");
    let convert = |name: &str| {
        let setup = Setup::of(std::fs::read(suite.join(name)).unwrap());
        [setup.picture(""), setup.picture("dither = 'bayer'")]
    };
    let (mut loaded, mut twins) = (0, 0);
    for entry in suite.read_dir().unwrap() {
        let name = entry.unwrap().file_name().into_string().unwrap();
        if name.ends_with(".png") {
            let pictures = convert(&name);
            loaded += 1;
            let twin = format!("{}n{}", &name[..3], &name[4..]);
            if &name[3..4] == "i" && suite.join(&twin).exists() {
                assert_eq!(pictures, convert(&twin), "{name}");
                twins += 1;
            }
        }
    }
    assert!(loaded >= 150 && twins >= 30, "{loaded} files, {twins} twins");
}

#[test]
fn png_and_webp_are_turned_upright_too() {
    use image::ImageEncoder;
    use image::codecs::{png::PngEncoder, webp::WebPEncoder};

    fn encode(mut encoder: impl ImageEncoder) {
        let clockwise = b"II*\0\x08\0\0\0\x01\0\x12\x01\x03\0\x01\0\0\0\x06\0\0\0\0\0\0\0";
        encoder.set_exif_metadata(clockwise.to_vec()).unwrap();
        let flag = files::drawn(&FLAG, 1);
        encoder.write_image(flag.as_bytes(), 3, 2, flag.color().into()).unwrap();
    }
    let (mut png, mut webp) = (Vec::new(), Vec::new());
    encode(PngEncoder::new(&mut png));
    encode(WebPEncoder::new_lossless(&mut webp));
    for file in [png, webp] {
        assert_eq!(Setup::of(file).picture(""), dots(&["##", ".#", ".."]));
    }
}

//! Picture files, as the bytes that each controller takes.

use std::io::Cursor;

use image::{DynamicImage, GrayImage, ImageBuffer, ImageFormat, RgbaImage};

use crate::support::{folder_of, try_in};

const ST7565: &str = "'PE12864WRF-001HL6Q'";
const LC7981: &str = "'PG24064WRU-AYA-HL1'";
const T6963C: &str = "'PG24064WRM-EGAI04Q'";
const T6963C_NARROW: &str = "{ extends = 'PG24064WRM-EGAI04Q', font_width = 6 }";
const SED1335: &str = "'PG320240WRF-DE4-HY4'";

fn png(image: impl Into<DynamicImage>) -> Vec<u8> {
    let mut file = Cursor::new(Vec::new());
    image.into().write_to(&mut file, ImageFormat::Png).unwrap();
    file.into_inner()
}

/// Black where `is_black`, and white elsewhere.
fn drawn(width: u32, height: u32, is_black: impl Fn(u32, u32) -> bool) -> Vec<u8> {
    png(GrayImage::from_fn(width, height, |x, y| [if is_black(x, y) { 0 } else { 255 }].into()))
}

fn bytes(module: &str, file: &[u8]) -> Vec<u8> {
    let manifest = format!("module = {module}\nimages.a.source = 'a.png'");
    let project = try_in(folder_of(&[("a.png", file)]).path(), &manifest).unwrap();
    match &project.ir().constants[0].value {
        lcd_assets::ir::ConstantValue::Bytes(bytes) => bytes.clone(),
        other => panic!("{other:?}"),
    }
}

#[test]
fn a_stencil_drives_its_opaque_pixels() {
    for grey in [0, 255] {
        let pixel = |x, _| [grey, grey, grey, if x < 4 { 255 } else { 0 }].into();
        assert_eq!(bytes(T6963C, &png(RgbaImage::from_fn(8, 1, pixel))), [0xF0]);
    }
}

#[test]
fn the_darker_of_two_sixteen_bit_greys_is_driven() {
    let greys =
        DynamicImage::ImageLuma16(ImageBuffer::from_raw(2, 1, vec![0x4000, 0xC000]).unwrap());
    assert_eq!(bytes(T6963C, &png(greys)), [0x80]);
}

#[test]
fn rows_and_pages_are_padded_with_undriven_dots() {
    let solid = drawn(17, 13, |_, _| true);
    assert_eq!(bytes(T6963C, &solid), [0xFF, 0xFF, 0x80].repeat(13));
    assert_eq!(bytes(ST7565, &solid), [[0xFF; 17], [0x1F; 17]].concat());
}

#[test]
fn the_first_dot_is_the_bit_that_each_controller_shows_first() {
    let dot = drawn(2, 2, |x, y| (x, y) == (0, 0));
    let first = [ST7565, LC7981, T6963C, SED1335, T6963C_NARROW].map(|module| bytes(module, &dot));
    assert_eq!(first, [[0x01, 0], [0x01, 0], [0x80, 0], [0x80, 0], [0x20, 0]]);
}

#[test]
fn the_last_dot_of_the_largest_glass_is_the_last_bit() {
    let mut expected = vec![0; 9600];
    expected[9599] = 0x01;
    assert_eq!(bytes(SED1335, &drawn(320, 240, |x, y| (x, y) == (319, 239))), expected);
}

#[test]
fn a_negative_panel_drives_the_light_pixels() {
    let negative = "{ extends = 'PG24064WRM-EGAI04Q', polarity = 'negative' }";
    assert_eq!(bytes(negative, &drawn(8, 1, |x, _| x < 3)), [0x1F]);
}

/// rustc needs a token for each number of a list, and one for a whole string.
#[test]
fn a_hundred_full_frames_are_emitted_as_byte_strings() {
    let folder = tempfile::tempdir().unwrap();
    let manifest = folder.path().join("lcd.toml");
    let sheet: Vec<u8> = (0..100)
        .flat_map(|frame| {
            let row: Vec<u8> = (0..320).map(|x| if x / 3 == frame { 0 } else { 255 }).collect();
            row.repeat(240)
        })
        .collect();
    std::fs::write(folder.path().join("a.pgm"), [&b"P5 320 24000 255 "[..], &sheet].concat())
        .unwrap();
    let film = "animations.film = { source = 'a.pgm', frame_size = [320, 240] }";
    std::fs::write(&manifest, format!("module = {SED1335}\n{film}")).unwrap();
    let project = lcd_assets::compile(manifest).unwrap();
    let (source, film) = (project.rust(), project.assets().last().unwrap().flash_bytes());
    let (_, constant) = source.split_once("pub const FILM:").unwrap();
    let (constant, _) = constant.split_once(");").unwrap();
    assert!(film.len() > 1000 && constant.matches("\\x").count() > film.len() - 20);
    assert!(constant.matches(',').count() < 20, "{constant}");
}

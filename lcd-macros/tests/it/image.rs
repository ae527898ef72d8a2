//! `image!` and `image_bytes!`.

use lcd_macros::{image, image_bytes, include_lcd, panel};
use lcd_runtime::Program;

use crate::{ARROW_ROWS, play};

#[test]
fn a_picture_is_drawn_where_it_is_put() {
    panel!("PG320240WRF-DE4-HY4");
    const ARROW: Program<Panel> =
        image!("PG320240WRF-DE4-HY4", "tests/files/arrow.xbm", at = [301, 200]);
    play(Panel, &[INIT, ARROW]).assert_picture((300, 199), &ARROW_ROWS);
}

#[test]
fn a_manifest_or_a_module_file_names_the_module() {
    {
        include_lcd!("tests/files/lcd.toml");
        let corner = image!("tests/files/lcd.toml", art = ["##", "#."], rotate = -90);
        play(Panel, &[INIT, corner]).assert_picture((0, 0), &["#..", "##."]);
    }
    panel!("tests/files/turned.toml");
    let corner = image!({ extends = "PG24064WRM-EGAI04Q", rotation = 180 }, art = "##\n#.");
    play(Panel, &[INIT, corner]).assert_picture((237, 62), &["..#", ".##"]);
}

#[test]
fn plain_bytes_follow_the_controller_and_the_options() {
    const PAGES: &[u8; 5] = image_bytes!("PE12864WRF-001HL6Q", "tests/files/arrow.xbm");
    assert_eq!(PAGES, &[0b010, 0b010, 0b010, 0b111, 0b010]);
    assert_eq!(image_bytes!("PG24064WRU-AYA-HL1", "tests/files/arrow.xbm"), &[0x08, 0x1F, 0x08]);
    let six_a_byte = image_bytes!(
        { extends = "PG24064WRM-EGAI04Q", font_width = 6u8 },
        "tests/files/arrow.xbm",
        flip = "horizontal",
        invert = true,
    );
    assert_eq!(six_a_byte, &[0b10_1110, 0, 0b10_1110]);
}

#[test]
#[deny(deprecated)]
fn a_warning_can_be_allowed() {
    let blank = image_bytes!(
        "PE12864WRF-001HL6Q",
        "tests/files/arrow.xbm",
        threshold = 0,
        allow = ["blank-picture"]
    );
    assert_eq!(blank, &[0; 5]);
}

/// The arguments are those that the messages about this file offer.
#[test]
#[deny(deprecated)]
fn an_array_is_converted_with_no_warning_once_its_layout_is_given() {
    let pages =
        image_bytes!("ssd1306-128x64", "tests/files/arrows.h", array = "down", layout = "rows");
    assert_eq!(pages, &[0b01, 0b11, 0b01]);
    let wide = image_bytes!(
        "st7920-128x64",
        "tests/files/arrows.h",
        array = "up",
        layout = "rows",
        source_size = [3, 2],
        size = [6, 2],
        fit = "stretch",
    );
    assert_eq!(wide, &[0b0011_0000, 0b1111_1100]);
}

//! Each macro, with each form of its arguments. Other files use `include_lcd!`.

use lcd_macros::{image, image_bytes, init, panel, text};
use lcd_runtime::Program;

use crate::support::started;

panel!("PE12864WRF-001HL6Q");
own_types!();

#[test]
fn an_init_and_pictures_draw() {
    const START: Program<Panel> = init!(
        "PE12864WRF-001HL6Q",
        [
            reset,
            wait_ms(1),
            bias("ninth"),
            "C A0 C8",
            resistor_ratio(4),
            { contrast = 32 },
            power(booster = true, regulator = true, follower = true),
            clear_ram,
            page(1),
            column(0),
            data(0x01, 0x02),
            data(b"\x03"),
            "display_on",
        ],
        allow = ["power-order"],
        optimize = "speed"
    );
    const FILE: Program<Panel> = image!(
        "PE12864WRF-001HL6Q",
        "tests/released/program-1/manifests/files/f.xbm",
        at = [60, 8],
        flip = "horizontal",
        allow = ["blank-picture"]
    );
    let mut display = started(Panel, START);
    send!(display, FILE, image!("PE12864WRF-001HL6Q", art = ["##", ".#"]));
    let model = display.bus_mut();
    model.assert_picture((0, 8), &["#.#.", ".##."]);
    model.assert_picture((60, 8), &["########", "......##", "..######"]);
    model.assert_picture((0, 0), &["##.", ".#."]);
}

#[test]
fn a_panel_takes_keys_and_an_init() {
    panel!(
        { extends = "PE12864WRF-001HL6Q", rotation = 90 },
        init = [reset, wait_ms(1), "C A2 A0 C8 24 81 20 2F", clear_ram, display_on],
        allow = ["power-order"],
        optimize = "size"
    );
    let mut display = started(Panel, INIT);
    send!(display, image!({ extends = "PE12864WRF-001HL6Q", rotation = 90 }, art = ["##."]));
    display.bus_mut().assert_picture((126, 0), &[".#", ".#", ".."]);
    assert_eq!((Panel::WIDTH, Panel::HEIGHT), (64u16, 128u16));
}

#[test]
fn bytes_serve_a_driver_of_ones_own() {
    const CORNER: &[u8; 2] = image_bytes!("PG24064WRM-EGAI04Q", art = ["##", "#."]);
    assert_eq!(CORNER, &[0xC0, 0x80]);
    let pages = image_bytes!(
        "tests/released/program-1/manifests/modules/square-dots.toml",
        "tests/released/program-1/manifests/files/f.png"
    );
    assert_eq!(pages, &[0x3F, 0x3F, 0x05, 0x05, 0x05, 0x05, 0x01, 0x01]);

    const CODES: &[u8; 9] = text!("NPC1602WRP-JWA-I", "5 µs, 20°");
    assert_eq!(CODES, b"5 \xE4s, 20\xDF");
    let own = text!("tests/released/program-1/manifests/npc1602.toml", "2 €", glyphs = "extra");
    assert_eq!(own, b"2 \x00");
}

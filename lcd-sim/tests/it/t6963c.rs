use lcd_sim::Blink;

use crate::support::{Suite, THEN, broken_rules, send};

const INIT: &str = "D 00 00 | C 40 | D 28 00 | C 41 | D 00 02 | C 42 | D 28 00 | C 43 | D 03 00 | C 22 80 90 | \
                    D 00 00 | C 24 B0 | D 00*3072 | C B2 9C";

const SIX_DOTS: Suite = Suite {
    hardware: "t6963c 240x64 font_width=6",
    init: INIT,
    cases: &[
        ("D 00 00 | C 40", "R | W 6000 | C B2 | D 00 00 | C 40", ""),
        ("D 00 00 | C 40", "D 12 | C B2 | D 00 00 | C 40", ""),
        (THEN, "D 00 02 | C 24 FD F0 | D 15 | C C0 | D 2A | C C4", ""),
        ("D 00 00 | C 40", "C 40 | D 00 00", "missing-operand spare-data"),
        ("D 03 00", "D 03", "missing-operand"),
        ("D 03 00", "D 00 03", "operand-order"),
        ("D 03 00", "D 23 00", "ignored-bits"),
        ("D 03 00", "D 03 01", "ignored-bits"),
        ("D 03 00", "D 00 03 00", "spare-data"),
        (THEN, "D 01 00 | C D0", "ignored-command"),
        (THEN, "D 50 00 | C 21", "no-such-address"),
        (THEN, "D 01 02 03", "stray-data"),
        ("C B2 9C", "C 9C", "auto-mode"),
        (THEN, "D 00 02 | C 24 B0 | D 01", "auto-mode"),
        (THEN, "C B1 | D 01 | C B2", "auto-mode"),
        ("D 00 00 | C 40 |", "", "unset-register"),
        ("D 28 00 | C 43 |", "", "unset-register"),
        ("D 28 00 | C 43", "D 1E 00 | C 43", "narrow-stride"),
        (THEN, "D 00 02 | C 24 | D 81 | C C0", "wrong-packing"),
        ("D 00 02", "D 00 01", "overlapping-areas"),
        ("D 00 02", "D 00 20", "beyond-ram overlapping-areas"),
        (THEN, "D 00 20 | C 24 | D 01 | C C0", "beyond-ram"),
        (THEN, "D 00 1C | C 24 B0 | D 3F*8 | C B2 | D 00 00 | C 24 | D 80 | C C0", ""),
        (
            THEN,
            "D 00 18 | C 24 B0 | D 3F*8 | C B2 | D 00 00 | C 24 | D 80 | C C0",
            "glyph-not-loaded",
        ),
        (THEN, "D 00 00 | C 24 | D 80 | C C0", "glyph-not-loaded"),
        ("C B2 9C", "C B2 | D 00 18 | C 24 B0 | D 1F*8 | C B2 9C", "glyph-not-loaded"),
        ("C B2 9C", "C B2 | D 00 1C | C 24 B0 | D 1F*8 | C B2 9C", ""),
        ("C B2 9C", "C B2 | D 00 18 | C 24 B0 | D 1F*2048 | C B2 9C", ""),
        (THEN, "D 00 00 | C 22 | D 00 00 | C 24 | D 80 | C C0", "overlapping-areas"),
        (
            "D 03 00 | C 22 80 90 | D 00 00 | C 24 B0 | D",
            "C 80 90 | D 00 00 | C 24 B0 | D 80",
            "unset-register",
        ),
        ("80 90", "82 80 90", "undefined-command"),
        (THEN, "C 25", "undefined-command"),
        (THEN, "C 84 | D 00 02 | C 24 | D 0D | C C0", ""),
        (THEN, "C 84 | D 00 02 | C 24 | D 3F | C C0", "bitmap-as-attributes"),
        ("D 00*3072", "D 20*320 00*2752", "ascii-space"),
        ("80 90", "83 90", "and-with-blank"),
        ("80 90", "90", "reset-value"),
        ("D 00 00 | C 24 B0", "C B0", "reset-value"),
        ("9C", "9E", "reset-value"),
        ("00*3072", "00*3071", "unwritten-ram"),
        ("80 90", "80 9C", "unwritten-ram"),
        ("B2 9C", "B2", "display-off"),
        (THEN, "D 00 00 | C 24 E0", "out-of-range"),
    ],
};

pub const SUITES: &[Suite] = &[SIX_DOTS];

#[test]
fn rules() {
    SIX_DOTS.check();
    assert_eq!(
        broken_rules(&SIX_DOTS.edited_on("t6963c 240x64 font_width=6 reads=no", THEN, "")),
        ["no-polling"].into()
    );
}

#[test]
fn the_leftmost_dot_is_the_highest_bit_of_the_font_width() {
    let writes = "D 28 02 | C 24 B0 | D 30 01 | C B2";
    SIX_DOTS.then(writes).assert_picture((0, 0), &["............", "##.........#"]);
    SIX_DOTS.edited_on("t6963c 240x64", THEN, writes).assert_picture((0, 1), &["..##...........#"]);
}

#[test]
fn codes_are_ascii_less_20_and_user_glyphs_lie_in_the_upper_half() {
    let panel = SIX_DOTS
        .then("D 00 1C | C 24 B0 | D 21 12 0C 00*5 | C B2 | D 28 00 | C 24 B0 | D 21 61 80 | C B2");
    assert_eq!(panel.text()[1], format!("{:40}", "Aü▒"));
    panel.assert_picture((12, 8), &["#....#", ".#..#.", "..##.."]);
}

#[test]
fn layers_combine_by_the_mode() {
    let layers = "D 00 1C | C 24 B0 | D 3C 00*7 | C B2 | D 00 00 | C 24 | D 80 | C C4 | D 00 02 | C 24 | D 0D | C C4";
    for (mode, row) in [
        ("80", "####.#"),
        ("81", "##...#"),
        ("83", "..##.."),
        ("94", "####.."),
        ("98", "..##.#"),
        ("84", "....##"),
    ] {
        SIX_DOTS.then(&format!("{layers} | C {mode}")).assert_picture((0, 0), &[row]);
    }
    SIX_DOTS
        .then(&format!("{layers} | C 84"))
        .glass_at(Blink::Hidden)
        .assert_picture((0, 0), &["......"]);
}

#[test]
fn the_cursor_grows_from_the_bottom() {
    let panel = SIX_DOTS.then("D 01 01 | C 21 A1 9F");
    panel.assert_picture((5, 13), &["........", ".######.", ".######.", "........"]);
    panel.glass_at(Blink::Hidden).assert_picture((5, 14), &["........"]);
}

#[test]
fn moving_the_home_scrolls() {
    SIX_DOTS.then("D 51 02 | C 24 FD | D 29 02 | C 42").assert_picture((0, 0), &["..", "#."]);
}

#[test]
fn the_lower_half_of_a_dual_scan_panel_is_8000_higher() {
    let panel = SIX_DOTS.edited_on(
        "t6963c 240x128 font_width=6 dual_scan=yes ram=16384",
        THEN,
        "C 98 | D 00 82 | C 24 | D 20 | C C0",
    );
    panel.assert_picture((0, 63), &["..", "#.", "??"]);
}

#[test]
fn ram_and_the_combined_picture_can_be_read() {
    let mut panel = SIX_DOTS.then("D 00 02 | C 24 B0 | D 11 22 | C B2 | D 01 02 | C 24 C3");
    assert_eq!(panel.read_data(), 0x22);
    send(&mut panel, "C B1 | P");
    assert_eq!(panel.read_status() & 0x04, 0x04);
    assert_eq!([panel.read_data(), panel.read_data()], [0x11, 0x22]);
    // Row 6 of an `L` is solid.
    send(&mut panel, "C B2 | D 00 00 | C 24 | D 2C | C C0 | D F0 02 | C 24 E0");
    assert_eq!(panel.read_data(), 0x3E);
    send(&mut panel, "C E8 98");
    panel.assert_picture((0, 5), &["......", "#####."]);
    assert_eq!(panel.violations(), []);
    panel.read_data();
    assert_eq!(broken_rules(&panel), ["invalid-read"].into());
}

#[test]
fn the_map_follows_the_registers() {
    let map = SIX_DOTS.then("").ram_map();
    let (graphics, text, glyphs) = (map.graphics.unwrap(), map.text.unwrap(), map.glyphs.unwrap());
    assert_eq!((graphics.base, graphics.stride, graphics.dots_per_byte), (0x200, 40, 6));
    assert_eq!((text.base, text.stride), (0, 40));
    assert_eq!((glyphs.base, glyphs.first_code, glyphs.count), (0x1C00, 0x80, 128));
}

#[test]
fn the_ra6963_can_reverse_the_glass() {
    let panel = SIX_DOTS.edited_on("ra6963 240x64 font_width=6", THEN, "D 01 00 | C D0");
    panel.assert_picture((0, 0), &["#######"]);
    assert_eq!(panel.violations(), []);
}

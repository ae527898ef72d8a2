use lcd_sim::Blink;

use crate::support::{Suite, THEN, broken_rules, send};

const INIT: &str = "R | W 3000 | C 40 | D 30 87 07 27 39 EF 28 00 | C 44 | D 00 00 EF B0 04 EF 00 00 00 00 | C 5A | D 00 | \
                    C 5B | D 00 | C 58 | D 14 | C 5D | D 04 86 | C 4C | C 46 | D 00 00 | C 42 | D 20*1200 00*9600 | C 59 | D 14";

const QVGA: Suite = Suite {
    hardware: "sed1335 320x240",
    init: INIT,
    cases: &[
        ("EF B0 04 EF", "F0 B0 04 F0", ""),
        ("C 59 | D 14", "C 59", ""),
        (THEN, "C 46 | D 10 | C 4F 42 | D 00 00 | C 4C", ""),
        (THEN, "C 53 40 | D 30 | C 59", ""),
        ("W 3000", "W 2999", "short-wait"),
        ("W 3000", "P", "short-wait"),
        ("C 40", "C 58 40", "ignored-command"),
        ("EF 28 00", "EF 28", "system-set-first"),
        ("C 40", "D 40 | C 40", "wrong-select"),
        ("D 30 87", "D 20 87", "out-of-range"),
        ("27 39", "27 2B", ""),
        ("27 39", "27 2A", "short-line-period"),
        ("27 39 EF 28", "F0 FF EF 28", "out-of-range narrow-stride frame-rate"),
        ("EF B0 04 EF", "C7 B0 04 C7", "wrong-geometry"),
        ("39 EF", "39 EE", "wrong-geometry"),
        (THEN, "C 40 | D 30 85 09 34 39 EF 35 | C 58 | D 04", "unused-columns"),
        ("39 EF", "39 F0", "wrong-duty"),
        ("27 39", "26 39", "wrong-geometry"),
        ("EF 28 00", "EF 27 00", "narrow-stride"),
        ("D 30 87", "D 38 87", "wrong-geometry"),
        ("EF B0 04 EF 00 00 00 00", "EF", "unset-register"),
        ("B0 04", "AF 04", "overlapping-areas"),
        (THEN, "C 44 | D 00 00 EF 00 70", "beyond-ram overlapping-areas"),
        ("C 5B | D 00", "C 5B | D 10", ""),
        (THEN, "C 5B | D 10 | C 59 | D 40", "three-layer-text"),
        ("D 04 86", "D 08 86", "unlisted-value"),
        ("D 04 86", "D 04 80", "unlisted-value"),
        (THEN, "C 46 | D 00 00 41", "spare-data"),
        (THEN, "C 46 | D 00 00 41*5", "stray-data"),
        ("C 4C |", "", "reset-value"),
        ("C 46 | D 00 00 |", "", "reset-value"),
        (THEN, "C 44 | D 00 00 EF B0", "missing-operand"),
        (THEN, "C 5C | D 00 | C 4C", "missing-operand"),
        (THEN, "C 41", "undefined-command"),
        (
            THEN,
            "C 5C | D 00 28 | C 46 | D 00 2C | C 42 | D FF*8 | C 46 | D 00 00 | C 42 | D 80",
            "",
        ),
        (
            THEN,
            "C 5C | D 00 30 | C 46 | D 00 30 | C 42 | D FF*8 | C 46 | D 00 00 | C 42 | D 80",
            "glyph-not-loaded",
        ),
        ("C 59", "C 5C | D 00 40 | C 46 | D 00 40 | C 42 | D F8*8 | C 59", "glyph-not-loaded"),
        ("C 59", "C 5C | D 00 40 | C 46 | D 00 44 | C 42 | D F8*8 | C 59", ""),
        ("C 59", "C 5C | D 00 00 | C 59", ""),
        (THEN, "C 5C | D 00 10 | C 46 | D 00 00 | C 42 | D 80", "overlapping-areas"),
        (THEN, "C 46 | D 00 00 | C 42 | D 80", "unset-register"),
        (THEN, "C 46 | D 00 00 | C 42 | D E0", "unknown-character"),
        (
            THEN,
            "C 40 | D 30 87 0F | C 5C | D 00 28 | C 46 | D 00 2C | C 42 | D FF*16 | C 46 | D 00 00 | C 42 | D 80",
            "tall-glyph",
        ),
        (
            THEN,
            "C 40 | D 30 85 07 35 39 EF 36 | C 58 | D 10 | C 46 | D B0 04 | C 42 | D 81",
            "wrong-packing",
        ),
        ("27 39", "27 FF", "frame-rate"),
        ("C 5A | D 00 |", "", "reset-value"),
        ("C 5B | D 00 |", "", "reset-value"),
        ("C 5A | D 00", "C 5A | D 03", "no-spare-byte"),
        ("C 59 | D 14", "C 59 | D 00", "display-off"),
        ("C 59 | D 14", "C 58", "display-off"),
        ("00*9600", "00*9599", "unwritten-ram"),
    ],
};

pub const SUITES: &[Suite] = &[
    QVGA,
    Suite {
        hardware: "sed1335 320x240 oscillator_khz=8000",
        init: INIT,
        cases: &[("27 39", "27 2B", ""), ("27 39", "27 4C", "frame-rate")],
    },
];

#[test]
fn rules() {
    SUITES.iter().for_each(Suite::check);
}

#[test]
fn the_highest_bit_is_leftmost_and_the_pointer_can_go_down() {
    let panel = QVGA.then("C 46 | D B0 04 | C 4F 42 | D C0 01 | C 46 | D 2F 2A | C 42 | D 01");
    panel.assert_picture((0, 0), &["##.......", ".......#."]);
    panel.assert_picture((318, 239), &[".#"]);
}

#[test]
fn layers_combine_by_the_overlay_mode() {
    let layers = "C 5C | D 00 28 | C 46 | D 00 2C | C 42 | D F0 00*7 | C 46 | D 00 00 | C 42 | D 80 | C 46 | D B0 04 | C 42 | D 3C";
    for (overlay, row) in
        [("00", "######.."), ("01", "##..##.."), ("02", "..##...."), ("03", "######..")]
    {
        QVGA.then(&format!("{layers} | C 5B | D {overlay}")).assert_picture((0, 0), &[row]);
    }
    let flashing = QVGA.then(&format!("{layers} | C 59 | D 18"));
    flashing.glass_at(Blink::Hidden).assert_picture((0, 0), &["..####.."]);
    QVGA.then(&format!("{layers} | C 5A | D 03")).assert_picture((0, 0), &["###....."]);
}

#[test]
fn a_third_layer_is_ored_onto_the_other_two() {
    let panel = QVGA.then(
        "C 44 | D 00 00 EF 01 00 EF 02 00 | C 5B | D 1D | C 59 | D 54 | C 46 | D 00 00 | C 42 | D C0 60 41",
    );
    panel.assert_picture((0, 0), &["###....#"]);
}

#[test]
fn block_3_continues_below_block_1() {
    let panel = QVGA.then(
        "C 44 | D 00 00 0F B0 04 EF 28 00 | C 59 | D 44 | C 46 | D 28 00 | C 42 | D 41 5C B1",
    );
    let text = panel.text();
    assert_eq!((text.len(), text[1].trim_end(), text[2].trim_end()), (30, "A¥ｱ", "A¥ｱ"));
}

#[test]
fn the_second_bank_is_stored_without_bit_6() {
    let panel = QVGA.then("C 40 | D 32 | C 59 5C | D 00 28 | C 46 | D 00 2D | C 42 | D 81 00*7 | C 46 | D 00 00 | C 42 | D E0");
    panel.assert_picture((0, 0), &["#......#"]);
    assert_eq!(panel.violations(), []);
}

#[test]
fn the_cursor_is_a_block_or_an_underline() {
    QVGA.then("C 46 | D 01 00 | C 59 | D 15")
        .assert_picture((7, 5), &[".#####.", ".#####.", "......."]);
    QVGA.then("C 46 | D 01 00 | C 59 | D 15 | C 5D | D 01 06")
        .assert_picture((7, 5), &["....", ".##.", "...."]);
}

#[test]
fn ram_and_the_pointer_can_be_read_with_no_dummy() {
    let mut panel = QVGA.then("C 46 | D AF 04 | C 43");
    assert_eq!([panel.read_data(), panel.read_data()], [0x20, 0x00]);
    send(&mut panel, "C 47");
    assert_eq!([panel.read_data(), panel.read_data()], [0xB1, 0x04]);
    panel.read_data();
    assert_eq!(broken_rules(&panel), ["invalid-read"].into());
}

#[test]
fn the_map_prefers_the_block_that_is_shown() {
    let map = QVGA.then("C 5C | D 00 28").ram_map();
    assert_eq!(
        (map.text.unwrap().base, map.graphics.unwrap().base, map.glyphs.unwrap().base),
        (0, 0x4B0, 0x2C00)
    );
    let map = QVGA.then("C 5B | D 0C | C 59 | D 04").ram_map();
    assert_eq!((map.text, map.graphics.unwrap().base), (None, 0));
}

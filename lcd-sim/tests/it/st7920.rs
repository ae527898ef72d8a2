use crate::support::{Suite, THEN, broken_rules, send};

const TEXT: Suite = Suite {
    hardware: "st7920 128x64",
    init: "W 40000 | C 30 | W 101 | C 30 | W 101 | C 0C 01 | W 10000 | C 06",
    cases: &[
        ("W 40000", "W 39999", "tight-wait"),
        ("W 40000", "W 9999", "short-wait"),
        ("W 10000", "W 1599", "short-wait"),
        ("W 10000", "P", ""),
        ("0C", "08", "display-off"),
        ("C 06", "C 06 34 36", "unwritten-ram"),
        (THEN, "C 36", "function-bits"),
        (THEN, "C 36 80 80", "function-bits"),
        (THEN, "C 3E 3E", ""),
        (THEN, "C 34 36 30 80 | D 41 | C 36 30 34", ""),
        (THEN, "C 34 80 80 | D FF | C 81 80", "half-word"),
        (THEN, "C 34 80 | D FF FF", "missing-operand"),
        (THEN, "C 34 80 90", "out-of-range"),
        (THEN, "C 34 80 80 | D 00*34", "spare-data"),
        (THEN, "C 34 80 80 | D 00*1024", "spare-data page-overrun"),
        (THEN, "C 34 80 80 | D 00*32 FF FF", "page-overrun"),
        (THEN, "C 34 10", "ignored-command"),
        ("C 0C 01", "C 24 0C 20 01", ""),
        (THEN, "D 00 02", "glyph-not-loaded"),
    ],
};

pub const SUITES: &[Suite] = &[
    TEXT,
    Suite { hardware: "st7920 128x64 bus=8", cases: &[(THEN, "C 20", "bus-width")], ..TEXT },
    Suite {
        hardware: "st7920 128x64 oscillator_khz=270",
        cases: &[("W 10000", "W 3199", "short-wait"), ("W 10000", "W 3200", "")],
        ..TEXT
    },
    Suite {
        hardware: "st7920 128x64 bus=4",
        init: "W 40000 | N 3 | N 3 | N 3 | N 2 | C 20 0C 01 | W 1600 | C 06",
        cases: &[(THEN, "C 24 26", "")],
    },
];

#[test]
fn rules() {
    SUITES.iter().for_each(Suite::check);
}

#[test]
fn the_lower_half_continues_the_rows_of_the_upper() {
    let clear: String = (0x80..0xA0).map(|row| format!("| C {row:X} 80 | D 00*32")).collect();
    let mut panel = TEXT.edited("C 06", &format!("C 06 34 36 {clear}"));
    assert!(broken_rules(&panel).is_empty());
    send(&mut panel, "C 81 87 | D 00 01 80 00");
    panel.assert_picture((126, 0), &["..", ".#"]);
    panel.assert_picture((0, 32), &["..", "#."]);
    send(&mut panel, "C 03 41");
    panel.assert_picture((126, 0), &[".#"]);
}

#[test]
fn text_rows_start_at_80_90_88_and_98() {
    let panel = TEXT.then("C 80 | D 31 | C 90 | D 32 | C 88 | D 33 | C 98 | D 34 5C B0 A1");
    assert_eq!(panel.text(), ["1", "2", "3", "4\\▒▒"].map(|row| format!("{row:16}")));
}

#[test]
fn a_user_glyph_fills_a_word() {
    let panel = TEXT.then("C 50 | D 80 01 00*28 FF 00 | C 81 | D 00 02");
    panel.assert_picture((15, 0), &[".#..............#."]);
    panel.assert_picture((15, 15), &[".########........."]);
}

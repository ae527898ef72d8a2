use lcd_sim::Blink;

use crate::support::{Suite, THEN, broken_rules, send};

const GRAPHICS: Suite = Suite {
    hardware: "lc7981 240x64",
    init: "C 00 | D 12 | C 01 | D 07 | C 02 | D 1D | C 03 | D 3F | C 08 | D 00 | C 09 | D 00 | \
           C 0A | D 00 | C 0B | D 00 | C 0C | D 00*1920 | C 00 | D 32",
    cases: &[
        ("C 00 | D 12", "D 00 | C 12", "wrong-select undefined-command"),
        (THEN, "C 05 | D 00", "undefined-command"),
        (THEN, "C 0D | D 55", "write-to-read-register"),
        (THEN, "C 08 | C 09 | D 00", "missing-operand"),
        ("D 32", "D 22", "slave-mode"),
        ("D 32", "D 36", "graphics-mode-bits"),
        ("D 32", "D 33", "graphics-mode-bits"),
        ("D 07", "D 08 | D 07", ""),
        ("D 32", "D B2", "ignored-bits"),
        ("D 1D", "D 1E | D 1D", ""),
        ("D 1D", "D 1E", "out-of-range unwritten-ram"),
        ("D 1D", "D 1B", "wrong-geometry"),
        ("D 1D", "D 1F", "wide-row unwritten-ram"),
        ("D 3F", "D 1F", "wrong-duty"),
        ("D 3F", "D 40", "wrong-duty"),
        ("D 3F", "D 7F", "wrong-duty"),
        ("C 03 | D 3F |", "", "unset-register"),
        ("C 02 | D 1D |", "", "unset-register"),
        ("C 0A | D 00 | C 0B | D 00 |", "", "reset-value"),
        (THEN, "C 0A | D 00 | C 0C | D 01", "pointer-carry"),
        (THEN, "C 0B | D 00 | C 0A | D 00 | C 0C | D 01", "pointer-carry"),
        (THEN, "C 0B | D 00 | C 0A | D 81 | C 0C | D 01", "lone-low-byte"),
        ("C 08 | D 00 | C 09 | D 00 |", "", "reset-value"),
        (THEN, "C 0A | D 00 | C 0B | D 00 | C 0F | D 00", ""),
        (THEN, "C 0A | D 00 | C 0B | D 00 | C 0F | D 00 01", "repeated-bit-operation"),
        (THEN, "C 0A | D 00 | C 0B | D 00 | C 0F | D 08", "ignored-bits"),
        (THEN, "C 0A | D 00 | C 0B | D 20 | C 0C | D 01", "beyond-ram"),
        ("00*1920", "00*8200", "spare-data"),
        (THEN, "C 09 | D 1F", "beyond-ram"),
        (THEN, "C 01 | D 05 | C 02 | D 27 | C 0C | D 81", "wrong-packing"),
        ("00*1920", "00*1919", "unwritten-ram"),
        ("D 32", "D 12", "display-off"),
    ],
};

const TEXT: Suite = Suite {
    hardware: "lc7981 240x64",
    init: "C 00 | D 10 | C 01 | D 75 | C 02 | D 27 | C 03 | D 3F | C 04 | D 07 | C 08 | D 00 | C 09 | D 00 | \
           C 0A | D 00 | C 0B | D 00 | C 0C | D 20*320 | C 00 | D 30",
    cases: &[
        ("D 30", "D 31", "no-external-rom"),
        (THEN, "C 04 | D 08 | C 00 | D 34", "hidden-cursor"),
        (THEN, "C 04 | D 08", "hidden-cursor"),
        ("20*320", "01 20*319", "unknown-character"),
        ("20*320", "80 20*319", "unknown-character"),
    ],
};

pub const SUITES: &[Suite] = &[
    GRAPHICS,
    TEXT,
    Suite {
        hardware: "hd61830 240x64",
        cases: &[("D 3F", "D 80", "out-of-range wrong-duty")],
        ..GRAPHICS
    },
    Suite { hardware: "lc7981 240x64 external_cg=yes", cases: &[("D 30", "D 31", "")], ..TEXT },
];

#[test]
fn rules() {
    SUITES.iter().for_each(Suite::check);
}

#[test]
fn the_lowest_bit_is_leftmost_and_bit_operations_advance() {
    let panel =
        GRAPHICS.then("C 0A | D 1E | C 0B | D 00 | C 0C | D 03 | C 0F | D 07 | C 0C | D 01");
    panel.assert_picture((0, 0), &[".................", "##.............##"]);
}

#[test]
fn the_low_byte_of_the_pointer_carries() {
    let panel = GRAPHICS.then("C 0A | D 80 | C 0B | D 00 | C 0A | D 00 | C 0C | D 55");
    assert_eq!([panel.peek(0, 0), panel.peek(0, 0x100)], [Some(0), Some(0x55)]);
}

#[test]
fn text_has_a_cursor_that_may_blink() {
    let mut panel = TEXT.then("C 0A | D 28 | C 0B | D 00 | C 0C | D 4C 5C | C 00 | D 3C");
    assert_eq!(panel.text().len(), 8);
    assert_eq!(panel.text()[1], format!("{:40}", "L¥"));
    panel.assert_picture((11, 14), &["........", ".######."]);
    panel.glass_at(Blink::Hidden).assert_picture((11, 15), &["........"]);
    send(&mut panel, "C 0A | D 28 | C 0B | D 00 | C 00 | D 38");
    panel.assert_picture((0, 14), &["#####."]);
    panel.glass_at(Blink::Hidden).assert_picture((0, 14), &["......"]);
}

#[test]
fn the_lower_half_of_a_dual_scan_panel_follows_the_upper() {
    let mut panel = GRAPHICS.edited_on("lc7981 240x64 dual_scan=yes", "D 3F", "D 1F");
    send(&mut panel, "C 0A | D C0 | C 0B | D 03 | C 0C | D 01");
    panel.assert_picture((0, 31), &["..", "#."]);
    assert_eq!(panel.violations(), []);
}

#[test]
fn the_first_read_is_a_dummy() {
    let mut panel = GRAPHICS.then("C 0C | D 12 34 | C 0A | D 80 | C 0B | D 07 | C 0D");
    panel.read_data();
    assert_eq!([panel.read_data(), panel.read_data()], [0x12, 0x34]);
    send(&mut panel, "C 0D");
    assert_eq!(panel.violations(), []);
    panel.read_data();
    panel.end_sequence();
    assert_eq!(broken_rules(&panel), ["invalid-read"].into());
}

use crate::support::{Suite, THEN};

const TWO_CHIPS: Suite = Suite {
    hardware: "ks0108 128x64",
    init: "S 3 | C C0 B8 40 | D 00*64 | C B9 40 | D 00*64 | C BA 40 | D 00*64 | C BB 40 | D 00*64 | \
           C BC 40 | D 00*64 | C BD 40 | D 00*64 | C BE 40 | D 00*64 | C BF 40 | D 00*64 | C 3F",
    cases: &[
        ("S 3", "S 2", "chip-not-initialised"),
        ("C 3F", "S 1 | C 3F", "display-off"),
        ("C0 B8", "B8", "reset-value"),
        ("C0 B8", "E0 B8", "wrong-offset"),
        ("B8 40", "B8", "reset-value"),
        ("C0", "C0 3F", "unwritten-ram"),
        (THEN, "C 40 | D 00*65", "column-wrap"),
        (THEN, "C AF", "undefined-command"),
    ],
};

pub const SUITES: &[Suite] = &[TWO_CHIPS];

#[test]
fn rules() {
    TWO_CHIPS.check();
}

#[test]
fn each_chip_drives_64_columns_and_scrolls_on_its_own() {
    let mut panel = TWO_CHIPS.edited_on("ks0108 192x64", "S 3", "S 7");
    crate::support::send(&mut panel, "S 2 | C B8 7F | D 02 | S 4 | C B8 40 | D 02 | C C1");
    panel.assert_picture((126, 0), &["..#.", ".#.."]);
    assert_eq!(panel.violations(), []);
}

#[test]
fn status_bit_5_means_off_and_reads_need_a_dummy() {
    let mut panel = TWO_CHIPS.then("S 2 | C B8 40 | D 5A | C 40 3E");
    assert_eq!(panel.read_status(), 0x20);
    panel.read_data();
    assert_eq!(panel.read_data(), 0x5A);
}

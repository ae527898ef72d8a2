use crate::support::{Suite, THEN};

const PCD8544: Suite = Suite {
    hardware: "pcd8544 84x48",
    init: "R | C 21 06 13 C0 20 | D 00*504 | C 0C",
    cases: &[
        ("R |", "", "no-reset"),
        ("R |", "W 50000 | R |", "late-reset"),
        ("C0 20", "20 C0", "power-off"),
        ("C0 20", "C0 20 E0", "instruction-set"),
        ("06 13 C0 20", "C0 20 13", "instruction-set wrong-duty"),
        (THEN, "C 21 40 20", "ignored-command"),
        (THEN, "C 21 41 | D 00 | C 20", "ignored-command instruction-set"),
        (THEN, "C 21 90 | D 00 | C 20", "instruction-set"),
        (THEN, "C 21 B0", "instruction-set"),
        ("C0", "DB", "drive-voltage"),
        ("C0", "DA", ""),
        (THEN, "C 46 | D 00", "no-such-address"),
        (THEN, "C 46 | D 01", "no-such-address out-of-range"),
        (THEN, "C 30", "undefined-command"),
        (THEN, "P", "write-only-bus"),
        ("C 0C", "C 09", "all-dots-on"),
        ("C 0C", "C 0C 24", "display-off"),
        ("00*504", "00*503", "unwritten-ram"),
    ],
};

const TLS8204: Suite = Suite {
    hardware: "tls8204 84x48",
    init: "R | C 21 14 05 40 C0 20 | D 00*612 | C 0C",
    cases: &[("00*612", "00*504", "unwritten-ram"), (THEN, "C E5 48 | D 01", "")],
};

pub const SUITES: &[Suite] = &[PCD8544, TLS8204];

#[test]
fn rules() {
    SUITES.iter().for_each(Suite::check);
}

#[test]
fn the_pointer_wraps_across_or_down() {
    let across = PCD8544.then("C D3 40 | D 80 01 | C D3 45 | D 80 01");
    across.assert_picture((82, 7), &[".#"]);
    across.assert_picture((0, 8), &["#."]);
    across.assert_picture((0, 0), &["#."]);
    PCD8544.then("C 22 80 45 | D 80 01 01 | C 0D").assert_picture((0, 0), &["#.#", "###"]);
}

#[test]
fn a_look_alike_wraps_only_after_102_columns() {
    TLS8204.then("C 80 40 | D 00*84 01 00*17 02").assert_picture((0, 8), &[".", "#"]);
}

use crate::support::{Suite, THEN, send};

const INIT: &str = "R | W 1000 | C A2 A0 C8 24 81 20 2F 40 A6 A4 | CLEAR C AF";

const ST7565: Suite = Suite {
    hardware: "st7565 128x64 upright_commons=reversed duty=65 bias=9 supply=3 booster=4 booster_limit=16 drive_min=8.3 drive_max=8.7",
    init: INIT,
    cases: &[
        ("A0 C8", "A1 C0", ""),
        ("R | W 1000 | C", "C E3 | R | W 1000 | C E3 E2", ""),
        ("24 81 20", "23 81 2C", ""),
        ("2F", "2C 2E 2F F8 00 AD 03 AC", ""),
        (THEN, "C B0 10 00 | D 01 | C 08 | D 01 | C 11 | D 01 | C B1 | D 01", ""),
        (THEN, "C AE A5 | M asleep | C A4 AF 81 3F", ""),
        ("R | W 1000 | C", "C E2", "soft-reset-only"),
        ("R | W 1000 | C", "C", "no-reset"),
        ("2F 40", "2F 60", "wrong-offset"),
        ("W 1000", "W 10", "tight-wait"),
        (THEN, "C 81", "missing-operand"),
        (THEN, "C AD", "missing-operand"),
        (THEN, "C F8 A4", "missing-operand"),
        (THEN, "C 81 | D 20 | C A6", "wrong-select page-overrun"),
        (THEN, "C 81 AA", "ignored-bits"),
        (THEN, "C B8", ""),
        (THEN, "C B9", "no-such-address"),
        (THEN, "C 18 03", ""),
        (THEN, "C 18 04", "no-such-address"),
        (THEN, "C F8 02", "out-of-range"),
        (THEN, "C FC", "undefined-command"),
        (THEN, "C 30", "undefined-command"),
        ("2F", "2B", "power-off"),
        ("24 81", "81", "unset-register"),
        ("A2", "A3", "wrong-bias"),
        ("24 81 20", "27 81 3F", "booster-too-low"),
        ("2F", "F8 03 2F", "overvoltage"),
        ("2F", "E2 2F", "lost-by-reset unset-register"),
        ("C8", "C8 E2", "lost-by-reset"),
        ("C AF", "C AF A5", "all-dots-on"),
        (THEN, "C E0", "unfinished-modify"),
        (THEN, "C B0 10 00 | D 00*133", "spare-data"),
        (THEN, "C B0 10 00 | D 00*132 01", "page-overrun"),
        ("81 20", "81 24", "drive-voltage"),
        ("81 20", "81 1C", "drive-voltage"),
        ("24 81 20 2F", "2F 24 81 20", ""),
        (THEN, "C A1 B0 10 00 | D 00*128", "stale-offset"),
        (THEN, "C A1 B0 10 04 | D 00*128", ""),
        (THEN, "C B0 10 | D 00", "half-column"),
        ("CLEAR", "", "unwritten-ram"),
        ("C AF", "C AE", "display-off"),
        (THEN, "N 3", "bus-width"),
    ],
};

pub const SUITES: &[Suite] = &[
    ST7565,
    Suite {
        hardware: "st7565 128x64 booster_command=no irs=low",
        init: INIT,
        cases: &[("2F", "F8 00 2F", "unlisted-value"), ("24 81", "81", "")],
    },
    Suite {
        hardware: "st7567 128x64 drive_min=8.3 drive_max=8.7",
        init: INIT,
        cases: &[
            ("24 81", "F8 01 81", ""),
            (THEN, "C F8 03", "unlisted-value"),
            (THEN, "C AC", "unlisted-value"),
            (THEN, "C FA 90 AD 00", "unlisted-value"),
            (THEN, "C FF 72 D6 90 9D FE", "unlisted-value"),
            (THEN, "C FF FE 30", "unlisted-value undefined-command"),
        ],
    },
    Suite {
        // The same setting as an ST7565's 8.49 V, but with other ratios and another reference.
        hardware: "uc1701 102x64 drive_min=7.7 drive_max=7.8",
        init: "R | W 5000 | C A2 A0 C8 24 81 14 2F FA 90 F8 02 | CLEAR C AF",
        cases: &[
            ("W 5000", "W 4999", "tight-wait"),
            ("W 5000", "W 999", "short-wait"),
            ("24 81 14", "27 81 3F", "drive-voltage"),
            (THEN, "C FA 93 B0 10 00 | D 00*264", ""),
        ],
    },
    Suite { hardware: "st7567a 128x64", init: INIT, cases: &[(THEN, "C FF 72 D6 90 9D FE", "")] },
    Suite { hardware: "ks0713 128x64", init: INIT, cases: &[(THEN, "C F8 00", "unlisted-value")] },
    Suite { hardware: "nt7534 128x64", init: INIT, cases: &[(THEN, "C 82 E4 85 10 84", "")] },
];

#[test]
fn rules() {
    SUITES.iter().for_each(Suite::check);
}

#[test]
fn a_wrong_voltage_gets_the_setting_that_works() {
    let panel = ST7565.edited("24 81 20", "27 81 18");
    let violation = &panel.violations()[0];
    assert_eq!(
        violation.problem(),
        "ratio 27 and volume 18 give 10.36 V, but the glass needs 8.30 to 8.70 V"
    );
    assert_eq!(violation.help(), "send `24` and `81 20`, for 8.49 V");
}

#[test]
fn bit_0_is_on_top_and_the_start_line_scrolls() {
    let mut panel = ST7565.then("C B1 10 01 | D 01 82");
    panel.assert_picture((0, 7), &["...", ".#.", "..#"]);
    send(&mut panel, "C 49");
    panel.assert_picture((0, 0), &["..#"]);
    panel.assert_picture((0, 63), &[".#."]);
    send(&mut panel, "C A7");
    panel.assert_picture((0, 0), &["##."]);
    send(&mut panel, "C A5");
    panel.assert_picture((0, 0), &["###"]);
    send(&mut panel, "C AE");
    panel.assert_picture((0, 0), &["..."]);
}

#[test]
fn turning_the_picture_changes_the_offset_to_4_less_it() {
    for offset in [0, 1, 4] {
        let hardware = format!("st7565 128x64 column_offset={offset}");
        let upright = ST7565.edited_on(&hardware, THEN, &format!("C A0 C0 B0 10 0{offset} | D 01"));
        upright.assert_picture((0, 0), &["#.", ".."]);
        let turned =
            ST7565.edited_on(&hardware, THEN, &format!("C A1 C8 B0 10 0{} | D 01", 4 - offset));
        turned.assert_picture((126, 62), &["..", ".#"]);
        let area = turned.ram_map().graphics.unwrap();
        assert_eq!(
            (area.base, area.first_line, area.mirrored_x, area.mirrored_y),
            (4 - offset, 0, true, true)
        );
    }
}

#[test]
fn a_short_glass_turns_within_its_own_rows() {
    let panel = ST7565.edited_on("st7565 132x32 duty=33", THEN, "C A1 C8 B0 10 00 | D 01");
    panel.assert_picture((130, 30), &["..", ".#"]);
}

#[test]
fn reads_need_a_dummy_and_stand_still_in_read_modify_write() {
    let mut panel = ST7565.then("C B0 10 00 | D 11 22 | C 00 E0");
    assert_eq!(panel.read_status(), 0x40);
    panel.read_data();
    assert_eq!([panel.read_data(), panel.read_data()], [0x11, 0x11]);
    send(&mut panel, "D 33 | C EE AE A1");
    panel.read_data();
    assert_eq!([panel.read_data(), panel.read_data()], [0x33, 0x22]);
    assert_eq!(panel.read_status(), 0x20);
}

#[test]
fn glass_that_is_wired_from_line_32_swaps_its_halves_without_start_line_32() {
    let hardware = "st7565 128x64 upright_commons=reversed row_offset=32";
    let mut panel = ST7565.edited_on(hardware, THEN, "C B0 10 00 | D 01");
    panel.assert_picture((0, 31), &[".", "#"]);
    assert_eq!(panel.ram_map().graphics.unwrap().scan_error, 32);
    assert!(panel.violations()[0].help().starts_with("send 60;"));
    send(&mut panel, "C 60");
    panel.assert_picture((0, 0), &["#", "."]);
    assert_eq!(ST7565.edited_on(hardware, "2F 40", "2F 60").violations(), []);
}

#[test]
fn a_short_glass_on_the_last_commons_turns_with_start_line_0() {
    let panel = ST7565.edited_on("st7567 132x32 row_offset=32", THEN, "C A1 C8 B0 10 00 | D 01");
    panel.assert_picture((130, 30), &["..", ".#"]);
    let beyond = "st7567 132x32 row_offset=32 duty=33".parse().unwrap();
    assert_eq!(lcd_sim::Simulator::from_hardware(&beyond).unwrap_err().fact(), "row_offset");
}

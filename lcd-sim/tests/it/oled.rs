use lcd_sim::ram_map::Addressing;

use crate::support::{Suite, THEN, broken_rules, powered, script, send};

const SSD1306: Suite = Suite {
    hardware: "ssd1306 128x64 upright_segments=reversed upright_commons=reversed",
    init: "C AE D5 80 A8 3F D3 00 40 8D 14 20 00 A1 C8 DA 12 81 7F D9 22 DB 20 A4 A6 | D 00*1024 | C AF",
    cases: &[
        ("DB 20", "DB 40", ""),
        ("A4", "AD 30 8D 95 D6 00 A4", ""),
        ("8D 14", "8D 16", "unlisted-value"),
        ("A4", "FD 12 A4 21 00 7F", "ignored-command"),
        ("D3 00", "D3 08", "wrong-offset"),
        ("00 40", "00 60", "wrong-offset"),
        ("20 00", "20 03 20 00", "unlisted-value"),
        ("A8 3F", "A8 0E", "out-of-range"),
        ("D9 22", "D9 20", "unlisted-value"),
        (THEN, "C 21 80 7F", "out-of-range"),
        (THEN, "C 22 00 FF", "ignored-bits"),
        (THEN, "C 22 08 07", "out-of-range"),
        (THEN, "C 22 04 03", "out-of-range"),
        (THEN, "C B8 | D 00", "no-such-address"),
        (THEN, "C B8 | D 01", "no-such-address out-of-range"),
        (THEN, "C 21 00", "missing-operand"),
        (THEN, "C 81 | D 7F | C A6", "wrong-select"),
        (THEN, "C E2", "undefined-command"),
        ("A8 3F", "A8 1F", "wrong-geometry"),
        ("DA 12", "DA 02", "wrong-geometry"),
        ("8D 14", "8D 10", "power-off"),
        ("C AF", "C 8D 10 AF 8D 14", "power-order"),
        ("C AF", "C AF 8D 14", ""),
        ("20 00", "20 02", "page-overrun unwritten-ram"),
        (THEN, "C B1 00 10 | D 00", ""),
        (THEN, "C 20 02 21 00 7F | D 00", "addressing-mode"),
        (THEN, "C 26 00 00 00 07 00 FF 2F | D 00", "write-while-scrolling"),
        (THEN, "C 29 00 00 00 07 01 A3 00 40 2F 2E | D 00", ""),
        ("C AF", "C A5 AF", "all-dots-on"),
    ],
};

const SH1106: Suite = Suite {
    hardware: "sh1106 128x64 column_offset=2 upright_segments=reversed upright_commons=reversed",
    init: "C AE D5 50 A8 3F D3 00 40 AD 8B 32 A1 C8 DA 12 81 80 D9 22 DB 35 A4 A6 | CLEAR C AF",
    cases: &[
        ("AD 8B", "", ""),
        ("AD 8B", "AD 8A", "power-off"),
        ("AD 8B", "8D 14", "ignored-command"),
        (THEN, "C 20 00", "ignored-command"),
        (THEN, "C B0 10 00 | D 00*128", "stale-offset"),
        (THEN, "C B0 10 02 | D 00*132", "spare-data"),
        (THEN, "C B0 10 02 | D 00*1024", "page-overrun"),
        (THEN, "C B0 10 02 | D 00*130 01", "page-overrun"),
        (THEN, "C B8", "no-such-address"),
    ],
};

const SHORT: Suite = Suite {
    hardware: "ssd1306 128x32 upright_segments=reversed upright_commons=reversed",
    init: "C AE A8 1F 8D 14 20 00 A1 C8 DA 02 | D 00*1024 | C AF",
    cases: &[("A8 1F", "A8 3F", "wrong-duty wrong-offset"), ("DA 02", "", "wrong-geometry")],
};

const SSD1305: Suite = Suite {
    hardware: "ssd1305 128x64 column_offset=4",
    init: "C AE A8 3F AD 8E 82 80 91 31 3F 3F 3F AB 00 80 80 D8 05 | CLEAR C AF",
    cases: &[
        ("C AF", "C AC", ""),
        ("AD 8E", "AD 8F", "unlisted-value"),
        ("AD 8E", "8D 14", "ignored-command"),
        (THEN, "C 21 04 83", ""),
        (THEN, "C 21 04 84", "out-of-range"),
        (THEN, "C 26 01 00 00 07 E0 EE", ""),
        (THEN, "C B0 10 00 | D 00*128", "stale-offset"),
    ],
};

const SSD1309: Suite = Suite {
    hardware: "ssd1309 128x64",
    init: "C FD 12 AE A8 3F DC 00 DB 34 20 00 | D 00*1024 | C AF",
    cases: &[
        ("DB 34", "8D 14 21 00 7F", "ignored-command"),
        ("C AF", "C AF FD 16", "locked"),
        (THEN, "C FD 16 | D 01", "locked"),
        (THEN, "C FD 16 AE FD 12 | D 01", "ignored-command"),
        (THEN, "C 26 00 00 00 07 00 00", "missing-operand"),
        (THEN, "C 26 00 00 00 07 00 00 7F 29 01 00 00 07 01 00 7F 2C 00 00 01 07 00 00 7F", ""),
    ],
};

const SSD1315: Suite = Suite {
    hardware: "ssd1315 128x64 iref=internal pump_volts=9",
    init: "C AE A8 3F D3 00 AD 10 8D 95 20 00 | D 00*1024 | C AF",
    cases: &[
        ("AD 10", "AD 30 23 00 D6 00", ""),
        ("AD 10", "", "reference-current"),
        ("8D 95", "8D 14", "drive-voltage"),
        ("8D 95", "", "power-off"),
        (THEN, "C 26 00 00 00 07 00 7F 29 01 00 00 07 01 00 7F 2C 00 00 01 07 00 7F", ""),
    ],
};

/// The glass that is sold as 128x64. It is on commons 32 to 95.
const SH1107: Suite = Suite {
    hardware: "sh1107 64x128 row_offset=96",
    init: "C AE A8 3F D3 60 DC 00 A0 C0 AD 8A 21 | CLEAR_COLUMNS C 20 AF",
    cases: &[
        ("A8 3F", "A8 7F", ""),
        ("AD 8A", "AD 80", ""),
        ("AD 8A", "AD 30", "unlisted-value"),
        ("AD 8A", "40 DA 12 8D 14 30", "ignored-command"),
        ("D3 60", "D3 00", "wrong-offset"),
        ("D3 60 DC 00", "D3 00 DC 60", "wrong-geometry"),
        (THEN, "C BF 17 0F | D 01", ""),
        (THEN, "C 18 00 | D 01", "no-such-address out-of-range"),
        (THEN, "C B0 10 00 | D 00*1024", "page-overrun"),
    ],
};

pub const SUITES: &[Suite] = &[SSD1306, SH1106, SHORT, SSD1305, SSD1309, SSD1315, SH1107];

#[test]
fn rules() {
    SUITES.iter().for_each(Suite::check);
}

#[test]
fn the_pointer_wraps_inside_the_window() {
    let across = SSD1306.then("C 21 01 02 22 00 01 | D 80 00 01 01 00 80");
    across.assert_picture((0, 7), &["..#.", ".##."]);
    let down = SSD1306.then("C 20 01 21 01 02 22 00 01 | D 80 00 00 01");
    down.assert_picture((0, 7), &[".#..", "..#."]);
    assert_eq!(
        [across.ram_map().addressing, down.ram_map().addressing],
        [Addressing::Forward, Addressing::Down]
    );
}

#[test]
fn the_segment_direction_moves_only_later_data() {
    let mut panel = SSD1306.then("D 01 | C A0");
    panel.assert_picture((0, 0), &["#."]);
    send(&mut panel, "D 01");
    panel.assert_picture((0, 0), &["#."]);
    panel.assert_picture((125, 0), &[".#."]);
}

#[test]
fn rows_follow_the_direction_offset_and_start_line() {
    for (commands, y) in [("C8", 0), ("C0", 63), ("41", 63), ("D3 02", 62)] {
        SSD1306.then(&format!("D 01 | C {commands}")).assert_picture((0, y), &["#."]);
    }
    SHORT.then("D 01").assert_picture((0, 0), &["#", "."]);
    SHORT.then("D 01 | C C0").assert_picture((0, 30), &[".", "#"]);
}

#[test]
fn a_stopped_scroll_leaves_its_pages_unknown() {
    SSD1306.then("C 26 00 01 00 01 00 FF 2F 2E").assert_picture((0, 7), &[".", "?"]);
}

#[test]
fn the_sh1106_starts_at_column_2_either_way_up() {
    SH1106.then("C B0 10 02 | D 01").assert_picture((0, 0), &["#."]);
    SH1106.then("C A0 C0 B0 10 02 | D 01").assert_picture((126, 63), &[".#"]);
}

#[test]
fn rows_from_column_0_on_an_sh1106_are_said_to_be_2_dots_off() {
    let panel = SH1106.then("C B0 10 00 | D 00*128");
    assert!(panel.violations()[0].effect().contains("shifted by 2 dots"));
}

#[test]
fn the_sh1107_scans_along_x() {
    let dot = "C B0 10 01 | D 01";
    for (commands, place) in
        [("E3", (1, 0)), ("A1", (1, 127)), ("DC 01", (0, 0)), ("D3 61", (0, 0))]
    {
        SH1107.then(&format!("{dot} | C {commands}")).assert_picture(place, &["#."]);
    }
    // The same commons from the other end: the offset becomes 128 less what it was.
    let turned = SH1107.then(&format!("{dot} | C A1 C8 D3 20"));
    turned.assert_picture((61, 127), &[".#."]);
    let area = turned.ram_map().graphics.unwrap();
    assert_eq!((area.base, area.scan_error, area.mirrored_x, area.mirrored_y), (0, 0, true, true));
}

#[test]
fn the_sh1107_wraps_within_a_page_or_a_column() {
    SH1107.then("C B1 17 0F | D 00 01").assert_picture((0, 7), &[".", "#"]);
    let down = SH1107.then("C 21 BF 10 01 | D 80 01");
    down.assert_picture((0, 127), &[".#."]);
    down.assert_picture((0, 0), &[".#."]);
    assert_eq!(down.ram_map().addressing, Addressing::Column);
}

#[test]
fn the_lock_keeps_commands_and_data_out() {
    SSD1309
        .then("D 01 | C FD 16 A7 | D 01 | C FD 12 | D 02")
        .assert_picture((0, 0), &["#..", ".#."]);
}

#[test]
fn commands_are_explained_in_each_chips_own_terms() {
    let meaning = |suite: Suite, commands| {
        let trace = script(commands);
        powered(suite.hardware).explain(&trace).next().unwrap().meaning().to_owned()
    };
    assert_eq!(meaning(SSD1306, "C AD 30"), "reference current internal, 30 µA");
    assert_eq!(meaning(SSD1305, "C AD 8E"), "external supply");
    assert_eq!(meaning(SH1107, "C AD 8A"), "converter off");
    assert_eq!(meaning(SH1107, "C DC 70"), "start line 112");
    assert_eq!(meaning(SSD1309, "C DC 02"), "GPIO 02");
}

#[test]
fn an_sh1106_that_is_driven_as_an_ssd1306_shows_noise() {
    let mut panel = powered(SH1106.hardware);
    panel.play(&script("C 8D 14 20 00 A1 C8 AF 21 00 7F 22 00 07 | D FF*1024"));
    // The operands have chosen column 71 and start line 63, and the page never advances.
    panel.assert_picture((67, 0), &["????", "??##"]);
    assert_eq!(panel.glass().unwritten_count(), 128 * 64 - 59 * 8);
    assert!(broken_rules(&panel).contains("page-overrun"));
}

#[test]
fn wrong_common_pins_interleave_or_swap_the_rows() {
    let sequential = SSD1306.edited_on("ssd1306 128x64", THEN, "C A0 C0 DA 02 | D 07");
    sequential.assert_picture((0, 0), &["#", ".", "#", ".", "#", "."]);
    let halves =
        SSD1306.edited_on("ssd1306 128x64 com_pins=sequential", THEN, "C A0 C0 DA 22 | D 01");
    halves.assert_picture((0, 31), &[".", "#", "."]);
}

#[test]
fn glass_on_commons_12_to_51_needs_an_offset() {
    let hardware = "sh1106 72x40 column_offset=30 row_offset=12 upright_segments=reversed upright_commons=reversed";
    let with = |commands| SH1106.edited_on(hardware, "A8 3F D3 00", commands);
    let dot = "C B0 11 0E | D 01";
    let mut right = with("A8 27 D3 0C");
    send(&mut right, dot);
    right.assert_picture((0, 0), &["#", "."]);
    assert_eq!(right.violations(), []);
    send(&mut right, "C C0 D3 34");
    right.assert_picture((0, 38), &[".", "#"]);

    let mut wrong = with("A8 27 D3 00");
    send(&mut wrong, dot);
    wrong.assert_picture((0, 11), &[".", "#"]);
    assert_eq!(wrong.ram_map().graphics.unwrap().scan_error, 64 - 12);
    assert_eq!(
        wrong.violations()[0].help(),
        "send `D3 0C` and `40`; or, if this init is right for the glass, its `row_offset` is 0"
    );
}

#[test]
fn glass_may_have_fewer_rows_than_are_scanned() {
    let panel = SHORT.edited_on(&format!("{} scan_rows=48", SHORT.hardware), "A8 1F", "A8 2F");
    assert_eq!(panel.violations(), []);
    let too_few = SHORT.edited_on(&format!("{} scan_rows=48", SHORT.hardware), THEN, "D 01");
    too_few.assert_picture((0, 15), &[".", "#"]);
}

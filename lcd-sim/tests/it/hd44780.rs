use lcd_sim::Blink;

use crate::support::{Suite, THEN, broken_rules, script, send};

const INIT: &str = "W 50000 | C 30 | W 4100 | C 30 | W 100 | C 30 | C 38 08 01 | W 2160 | C 06 0C";
const ONE_LINE: &str =
    "W 50000 | C 30 | W 4100 | C 30 | W 100 | C 30 | C 30 08 01 | W 2160 | C 06 0C";

const EIGHT_BIT: Suite = Suite {
    hardware: "hd44780 16x2ch supply=5",
    init: INIT,
    cases: &[
        ("W 50000", "W 15000", ""),
        ("W 50000", "W 14999", "tight-wait"),
        ("W 50000", "W 9999", "short-wait"),
        ("W 50000", "W 50000 | D 30", "wrong-select warm-start"),
        ("W 4100", "W 4099", "tight-wait"),
        ("W 100", "W 99", "tight-wait"),
        ("W 4100", "W 4100 | P", "early-poll"),
        ("W 4100", "P", "early-poll tight-wait"),
        ("C 30 | W 100 | C 30 | C 38", "C 38 | W 100 | C", "warm-start"),
        ("C 30 | C 38", "C 38", ""),
        ("C 38", "C 28", "bus-width"),
        ("W 2160", "W 1519", "short-wait"),
        ("W 2160", "W 1520", "tight-wait"),
        ("W 2160", "P", ""),
        (THEN, "C 02", "short-wait"),
        ("C 38", "C 30", "wrong-geometry"),
        ("C 38", "C 3C", "tall-font-two-lines"),
        ("08 01 | W 2160", "08", "unwritten-ram"),
        ("0C", "08", "display-off"),
        ("C 06 0C", "C 0C", "reset-value"),
        ("08 01", "08 04 01", ""),
        (THEN, "C 04 01 | W 2000", "decrement-lost"),
        (THEN, "C A7 C0 E7", ""),
        (THEN, "C A8 | D 20", "no-such-address"),
        (THEN, "C E8 | D 41", "no-such-address out-of-range"),
        (THEN, "C 00", "ignored-command"),
        (THEN, "C 40 | D 1F*8 | C 80 | D 00 41", ""),
        (THEN, "C 40 | D 1F*8 48 69", "text-in-cgram"),
        (THEN, "C 40 | D 1F*65", "text-in-cgram"),
        (THEN, "C 40 | D 1F 3F", "wide-glyph-row"),
        (THEN, "C 04 47 | D 1F*8", "cgram-backwards"),
        ("C 06", "C 07", "entry-shift"),
        ("C 06", "C 07 06", ""),
        (THEN, "D 01", "glyph-not-loaded"),
        (THEN, "D C3 9F", "unknown-character"),
        (THEN, INIT, ""),
    ],
};

const FOUR_BIT: Suite = Suite {
    hardware: "hd44780 16x2ch bus=4 supply=3.3",
    init: "W 50000 | N 3 | W 4100 | N 3 | W 100 | N 3 | N 2 | C 28 08 01 | W 2160 | C 06 0C",
    cases: &[
        ("W 50000", "W 39999", "tight-wait"),
        ("N 3 | N 2", "N 2", "warm-start"),
        ("N 3 | N 2", "N 3 | P | N 2", "early-poll"),
        ("N 2", "N 2 | P", ""),
        ("N 3 | W 4100 | N 3 | W 100 | N 3 | N 2", "C 33 32", "tight-wait"),
        (THEN, "N 8", "nibble-pairing"),
        (THEN, "N 4 | D 18 | N 0", "nibble-pairing"),
        (
            "N 2 | C 28 08 01 | W 2160 | C 06 0C",
            "N 0",
            "bus-width reset-value unset-register unwritten-ram",
        ),
        (THEN, "N 3 | W 4100 | N 3 | W 100 | N 3 | N 2 | C 28 0C", ""),
    ],
};

pub const SUITES: &[Suite] = &[
    EIGHT_BIT,
    FOUR_BIT,
    Suite {
        hardware: "hd44780 16x2ch reads=no",
        init: INIT,
        cases: &[("W 2160", "P", "write-only-bus")],
    },
    Suite { hardware: "hd44780 16x2ch rom=A02", init: INIT, cases: &[(THEN, "D 9F", "")] },
    Suite {
        hardware: "hd44780 16x1ch split=yes",
        init: INIT,
        cases: &[("C 38", "C 30", "wrong-geometry")],
    },
    Suite {
        hardware: "hd44780 16x1ch",
        init: ONE_LINE,
        cases: &[
            ("C 30 08", "C 38 08", "wrong-duty"),
            (THEN, "D 41 | C 34 80", "function-changed wrong-duty"),
            (THEN, "C CF", ""),
            (THEN, "C D0", "no-such-address"),
        ],
    },
    Suite {
        hardware: "hd44780 16x4ch",
        init: INIT,
        cases: &[
            (THEN, "C 94 | D 41*12", ""),
            (THEN, "C 94 | D 41*16", "row-address"),
            (THEN, "C D4 | D 41*16", "row-address"),
        ],
    },
    Suite {
        hardware: "hd44780 40x4ch",
        init: "S 3 | W 50000 | C 30 | W 4100 | C 30 | W 100 | C 30 | C 38 08 01 | W 2160 | C 06 0C",
        cases: &[
            ("S 3", "S 1", "chip-not-initialised"),
            (THEN, "S 4", "out-of-range"),
            (THEN, "S 1 | C 40 | D 1F*8 | S 2 | C 80 | D 00", "glyph-not-loaded"),
        ],
    },
    Suite {
        hardware: "hd44780 16x2ch oscillator_khz=190",
        init: INIT,
        cases: &[("W 2160", "W 2159", "short-wait")],
    },
];

#[test]
fn rules() {
    SUITES.iter().for_each(Suite::check);
}

#[test]
fn an_init_for_the_other_bus_width_is_refused() {
    assert!(broken_rules(&EIGHT_BIT.edited_on(FOUR_BIT.hardware, THEN, "")).contains("bus-width"));
    let panel = FOUR_BIT.edited_on(EIGHT_BIT.hardware, THEN, "D 48 69");
    assert_eq!(broken_rules(&panel), ["bus-width"].into());
    assert_eq!(panel.text()[0], "Hi              ");
}

#[test]
fn the_init_recovers_from_any_half_byte() {
    for nibble in 0..16 {
        let mut panel = FOUR_BIT.then("D 58");
        send(&mut panel, &format!("N {nibble:X}"));
        panel.extend(FOUR_BIT.trace().transfers().iter().copied());
        send(&mut panel, "C C0 | D 4F 4B");
        assert_eq!(panel.text(), ["                ", "OK              "], "after {nibble:X}");
    }
}

#[test]
fn rows_start_at_the_addresses_of_each_geometry() {
    let first_cells = |hardware, commands: &[u8]| {
        let writes: String = (0x31..)
            .zip(commands)
            .map(|(digit, at): (u8, _)| format!("C {at:X} | D {digit:X} |"))
            .collect();
        EIGHT_BIT
            .edited_on(hardware, THEN, &writes)
            .text()
            .iter()
            .map(|row| row.trim_end().to_owned())
            .collect::<Vec<_>>()
    };
    assert_eq!(first_cells("hd44780 16x4ch", &[0x80, 0xC0, 0x90, 0xD0]), ["1", "2", "3", "4"]);
    assert_eq!(first_cells("hd44780 20x4ch", &[0x80, 0xC0, 0x94, 0xD4]), ["1", "2", "3", "4"]);
    assert_eq!(first_cells("hd44780 16x1ch split=yes", &[0x80, 0xC0]), ["1       2"]);
    let two_chips = SUITES[7].then("S 1 | C C0 | D 32 | S 2 | C 80 | D 33");
    assert_eq!(two_chips.text().iter().map(|row| &row[..1]).collect::<String>(), " 23 ");
    assert_eq!((two_chips.glass().width(), two_chips.glass().height()), (200, 32));
}

#[test]
fn the_counter_wraps_between_lines_and_both_lines_shift_together() {
    let mut panel = EIGHT_BIT.then("C A7 | D 41 42 | C E7 | D 43 44");
    assert_eq!(panel.text(), ["D               ", "B               "]);
    send(&mut panel, "C 1C");
    assert_eq!(panel.text(), ["AD              ", "CB              "]);
    send(&mut panel, "C 18 18 04 C0 | D 45 46");
    assert_eq!(panel.peek(0, 0x27), Some(0x46));
    assert_eq!(panel.text()[0].trim(), "");
}

#[test]
fn user_glyphs_show_at_both_codes_and_read_as_the_character_that_they_draw() {
    let panel = EIGHT_BIT
        .then("C 40 | D 10 10 10 10 10 10 1F 00  11 0A 04 1F 00 15 00 1B | C 80 | D 00 08 01");
    assert_eq!(panel.text()[0], "LL▒             ");
    panel.assert_picture((0, 5), &["#....#....#.#.#", "##########.....", "..........##.##"]);
}

#[test]
fn tall_glyphs_take_sixteen_bytes_and_two_codes() {
    let hardware = "hd44780 8x1ch font_height=11";
    let mut panel = EIGHT_BIT.edited_on(hardware, "C 38", "C 34");
    send(&mut panel, "C 50 | D 00*9 11 0E | C 80 | D 02 03");
    panel.assert_picture((0, 8), &["..........", "#...##...#", ".###..###."]);
    assert_eq!(panel.violations(), []);
}

#[test]
fn the_cursor_underlines_and_the_block_blinks() {
    let panel = EIGHT_BIT.then("C 0F 81");
    panel.glass_at(Blink::Hidden).assert_picture((4, 6), &[".......", ".#####."]);
    panel.glass_at(Blink::Shown).assert_picture((4, 6), &[".#####.", ".#####."]);
}

#[test]
fn reads_give_the_busy_flag_the_counter_and_the_ram() {
    let mut panel = EIGHT_BIT.then("C C3 | D 41 42");
    assert_eq!(panel.read_status(), 0x80 | 0x45);
    send(&mut panel, "P");
    assert_eq!(panel.read_status(), 0x45);
    send(&mut panel, "C C3");
    assert_eq!([panel.read_data(), panel.read_data()], [0x41, 0x42]);
    assert_eq!(panel.violations(), []);
    send(&mut panel, "D 43");
    panel.read_data();
    assert_eq!(broken_rules(&panel), ["invalid-read"].into());
}

#[test]
fn a_short_wait_is_blamed_on_its_own_line() {
    let panel = EIGHT_BIT.edited("W 2160", "W 1000");
    let violation = &panel.violations()[0];
    assert_eq!(
        script(INIT).transfers()[violation.transfer().unwrap()],
        lcd_sim::Transfer::Wait(2160)
    );
    assert_eq!(
        violation.problem(),
        "1000 µs pass after clear (01), but the controller needs 1520 µs"
    );
    assert_eq!(violation.help(), "wait 2000 µs (`W 2000`), or poll the status (`P`)");
}

//! The bytes of derived inits and controls, against values from the controllers' datasheets.

use lcd_sim::Transfer;

use super::{Dots, after, assert_sends, compile, sent, trace};

pub fn module(keys: &str) -> lcd_assets::Project {
    compile(&format!("module = {{ {keys} }}"))
}

pub fn named(name: &str) -> lcd_assets::Project {
    module(&format!("extends = '{name}'"))
}

fn fill(byte: &str, count: usize) -> String {
    format!("D{}", format!(" {byte}").repeat(count))
}

#[track_caller]
pub fn assert_holds(transfers: &[Transfer], part: &str) {
    let wanted = trace(part);
    assert!(transfers.windows(wanted.len()).any(|window| window == wanted), "no `{part}`");
}

#[test]
fn the_hd44780_starts_by_instruction_on_either_bus_width() {
    let end = "C 08 01; W 2160; C 06 0C";
    let eight = format!("W 50000; C 30; W 4500; C 30; W 150; C 30 38; {end}");
    assert_sends(&named("NPC1602WRP-JWA-I"), &[], &eight);
    let four = format!("W 50000; N 3; W 4500; N 3; W 150; N 3; N 2; C 28; {end}");
    assert_sends(&module("extends = 'NPC1602WRP-JWA-I', bus = '4-bit'"), &[], &four);
    assert_sends(&named("hd44780-40x4"), &[], &format!("S 3; {eight}"));
    for (name, function) in [("hd44780-8x1", 30), ("hd44780-16x1", 38), ("hd44780-16x1-linear", 30)]
    {
        assert_holds(&sent(&named(name), &[]), &format!("C 30 {function} 08"));
    }
}

#[test]
fn the_st7565_gets_its_ratio_and_volume_from_the_drive_voltage() {
    let init = sent(&named("PE12864WRF-001HL6Q"), &[]);
    let start =
        format!("R; W 1000; C E3 AE A2 A0 C8 24 81 20 2F 40 A6 A4 B0 10 00; {}", fill("00", 128));
    assert!(init.starts_with(&trace(&start)) && init.ends_with(&trace("D 00; C AF")));
    for (keys, bytes) in [
        ("drive_voltage = 9.0", "C 25 81 1B 2F"),
        ("drive_voltage = 9.0, resistor_ratio = 4", "C 24 81 28 2F"),
        ("resistor_ratio = 3", "C 23 81 2F 2F"),
        ("contrast = 33", "C 24 81 21 2F"),
        ("booster = 5", "C 81 20 F8 01 2F"),
        ("bias = 7", "C AE A3"),
        ("rotation = 180", "C A2 A1 C0"),
        // 5.020 x 1.68 V x (99 + 32) / 162
        ("controller = 'uc1701', drive_voltage = 6.82", "C 22 81 20"),
    ] {
        assert_holds(
            &sent(&module(&format!("extends = 'PE12864WRF-001HL6Q', {keys}")), &[]),
            bytes,
        );
    }
}

#[test]
fn a_border_is_exact_both_ways_up_at_each_column_offset() {
    let border = Dots::from_fn([128, 64], |x, y| x % 127 == 0 || y % 63 == 0 || (x, y) == (2, 2));
    for (offset, rotation, column) in [(0, 0, 0), (0, 180, 4), (4, 180, 0), (1, 0, 1), (1, 180, 3)]
    {
        let keys =
            format!("extends = 'st7565-128x64', column_offset = {offset}, rotation = {rotation}");
        let project = compile(&format!("module = {{ {keys} }}\nimages.p.art = {}", border.art()));
        assert!(
            sent(&project, &["p"]).starts_with(&trace(&format!("C B0 10 0{column}; D FF 01 05")))
        );
        assert_eq!(Dots::on(&after(&project, &["p"]).glass()), border.clone().turned(rotation));
    }
}

#[test]
fn the_t6963c_rows_follow_the_font_width() {
    for (keys, row) in
        [("font_width = 8", "1E"), ("font_width = 6", "28"), ("font_width = 6, width = 128", "16")]
    {
        let init = sent(&module(&format!("extends = 'PG24064WRM-EGAI04Q', {keys}")), &[]);
        let map = format!(
            "D 00 00; C 40; D {row} 00; C 41; D 00 02; C 42; D {row} 00; C 43; D 03 00; C 22 80"
        );
        assert!(init.starts_with(&trace(&format!("R; W 6000; C B2 90; {map}"))), "{keys}");
        assert!(init.ends_with(&trace("D 00; C B2 9C")));
    }
}

#[test]
fn the_lc7981_is_sent_one_less_than_its_bytes_and_rows() {
    let init = sent(&named("PG24064WRU-AYA-HL1"), &[]);
    let registers = "C 00; D 12; C 01; D 07; C 02; D 1D; C 03; D 3F; C 08; D 00; C 09; D 00";
    assert!(init.starts_with(&trace(&format!("R; W 10000; {registers}"))));
    let end = format!("C 0A; D 00; C 0B; D 00; C 0C; {}; C 00; D 32", fill("00", 1920));
    assert!(init.ends_with(&trace(&end)));
}

#[test]
fn the_sed1335_line_period_follows_the_oscillator_and_frame_rate() {
    for (keys, period) in [
        ("rotation = 0", "39"),
        ("oscillator_khz = 6000", "2D"),
        ("oscillator_khz = 8000", "3C"),
        ("oscillator_khz = 10000", "4C"),
        ("oscillator_khz = 10000, frame_rate_hz = 75", "3C"),
        // The chip needs four more than the 40 bytes of a row.
        ("oscillator_khz = 6000, frame_rate_hz = 70", "2B"),
    ] {
        let init = sent(&module(&format!("extends = 'PG320240WRF-DE4-HY4', {keys}")), &[]);
        let start = format!(
            "R; W 3000; C 40; D 30 87 07 27 {period} EF 28 00; C 44; D 00 00 EF B0 04 EF 00 00 00 00;\
            C 5A; D 00; C 5B; D 00; C 58; D 14"
        );
        assert!(init.starts_with(&trace(&start)), "{keys}");
        assert_holds(&init, &format!("C 46; D 00 00; C 42; {}", fill("20", 1200)));
        assert!(init.ends_with(&trace(&format!("{}; C 59; D 14", fill("00", 9600)))));
    }
}

#[test]
fn the_further_controllers_start_as_their_datasheets_say() {
    for (name, parts) in [
        (
            "ssd1306-128x64",
            &["C 8D 14 20 00 D5 80 A8 3F D3 00 DA 12 81 7F D9 22 DB 20 A1 C8 40 A4 A6"][..],
        ),
        ("ssd1306-128x32", &["C A8 1F D3 00 DA 02", "C 21 00 7F 22 00 03; D 00"]),
        (
            "sh1106-128x64",
            &["C AD 8B 32 D5 50 A8 3F D3 00 DA 12 81 80 D9 22 DB 35", "C B0 10 02; D 00"],
        ),
        ("st7567-128x64", &["C A2 A0 C8 24 81 20 2F"]),
        ("ks0108-192x64", &["S 7; C 3E C0; S 1; C B8 40; D 00", "S 4; C B8 40", "S 7; C 3F"]),
        (
            "st7920-128x64",
            &["W 50000; C 30; W 110; C 30", "C 01; W 10000; C 06", "C 34", "D 00; C 36"],
        ),
        (
            "pcd8544-84x48",
            &["R; W 2000; C 21 06 13 C0 20 40 80; D 00", "D 00; C 41 80", "D 00; C 40 0C"],
        ),
    ] {
        let init = sent(&named(name), &[]);
        parts.iter().for_each(|part| assert_holds(&init, part));
    }
}

#[test]
fn controls_send_the_controllers_own_commands() {
    for (name, controls) in [
        (
            "PE12864WRF-001HL6Q",
            "sleep: C AE A5, wake: C A4 AF, contrast=63: C 81 3F, invert_on: C A7, scroll=9: C 49",
        ),
        (
            "NPC1602WRP-JWA-I",
            "sleep: C 08, wake: C 0C, cursor_on: C 0E, cursor_blink: C 0D, scroll_left: C 18, clear: C 01; W 2160",
        ),
        (
            "PG24064WRM-EGAI04Q",
            "sleep: C 90, wake: C 9C, cursor_on: C 9E, cursor_blink: C 9F, scroll=2: D 3C 02; C 42",
        ),
        ("PG24064WRU-AYA-HL1", "sleep: C 00; D 12"),
        (
            "PG320240WRF-DE4-HY4",
            "sleep: C 53, wake: C 40; D 30; C 59; D 14, cursor_on: C 59; D 15, scroll=1: C 44; D 00 00 EF D8 04",
        ),
        ("ssd1306-128x64", "sleep: C AE 8D 10, wake: C 8D 14 AF, contrast=255: C 81 FF"),
        ("sh1106-128x64", "sleep: C AE AD 8A, wake: C AD 8B AF"),
        ("ks0108-128x64", "sleep: S 3; C 3E, scroll=63: S 3; C FF"),
        ("st7920-128x64", "sleep: C 32 08 36, scroll=5: C 03 45 02"),
        ("pcd8544-84x48", "sleep: C 24, contrast=64: C 21 C0 20, invert_on: C 0D"),
    ] {
        let project = named(name);
        for (step, bytes) in controls.split(", ").map(|control| control.split_once(": ").unwrap()) {
            assert_sends(&project, &[step], bytes);
        }
    }
}

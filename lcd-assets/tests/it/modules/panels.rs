//! What real panels need, against the bytes that drivers in the field send them.

use super::derived::{assert_holds, module, named};
use super::{assert_refused, assert_sends, compile, sent, trace, try_compile};
use crate::support::assert_mentions;

fn sized(controller: &str, width: u16, height: u16) -> String {
    format!("controller = '{controller}', width = {width}, height = {height}")
}

#[test]
fn a_size_gives_the_values_that_its_panels_agree_on() {
    for (keys, parts) in [
        (sized("ssd1306", 72, 40), &["C AD 30 8D 14", "C 21 1C 63"][..]),
        (sized("ssd1306", 102, 64), &["C AD 30 8D 95"]),
        (sized("ssd1306", 96, 16), &["C 21 00 5F"]),
        (sized("ssd1306", 96, 39), &["C A8 27 D3 00", "C 21 20 7F"]),
        (sized("ssd1315", 128, 64), &["C AD 30 8D 14"]),
        (sized("sh1106", 72, 40), &["C AD 8B 33", "C A8 27 D3 0C DA 12"]),
        (sized("sh1106", 72, 40) + ", rotation = 180", &["C A8 27 D3 34"]),
        (sized("sh1106", 64, 32), &["C DA 12", "C B0 12 00"]),
        (sized("sh1107", 64, 128), &["C A8 7F D3 60", "C BF 10 00", "C AF; W 100000"]),
        (sized("st7565", 132, 32), &["C 23 81 1F"]),
        ("extends = 'ssd1306-128x64', width = 96, height = 16".into(), &["C 21 00 5F"]),
        (sized("sh1107", 64, 128) + ", duty = 64", &["C A8 3F D3 60", "C B0 10 00"]),
        (sized("sh1106", 72, 40) + ", duty = 40", &["C A8 27 D3 0C"]),
        // What a module states wins, and so does all that goes with it.
        (sized("ssd1306", 96, 16) + ", column_offset = 16", &["C 21 10 6F"]),
        (sized("st7565", 132, 32) + ", contrast = 40", &["C 21 81 28"]),
        (sized("ssd1306", 64, 32) + ", duty = 48", &["C A8 2F D3 00 DA 12"]),
    ] {
        let init = sent(&module(&keys), &[]);
        parts.iter().for_each(|part| assert_holds(&init, part));
    }
}

#[test]
fn a_size_whose_panels_differ_names_them_until_the_module_chooses() {
    for (keys, words, choice) in [
        (sized("st7565", 128, 64), ["EA-DOGM128", "LM6059"], "contrast = 9, column_offset = 0"),
        (sized("st7565", 100, 32), ["drive voltage", "st7567-122x32"], "drive_voltage = 7"),
        (sized("sh1106", 128, 32), ["sh1106-128x32", "visionox"], "allow = 'uncertain-panel'"),
        (sized("ssd1306", 64, 32), ["`ssd1306-64x32`", "duty48"], "duty = 32"),
        (sized("sh1107", 128, 64), ["sh1107-64x128", "rotation"], "row_offset = 0"),
    ] {
        let project = try_compile(&format!("module = {{ {keys} }}")).unwrap();
        assert_mentions(&project.warnings().to_string(), &["uncertain-panel", words[0], words[1]]);
        module(&format!("{keys}, {choice}"));
    }
}

#[test]
fn a_pasted_init_is_not_held_to_what_a_size_only_suggests() {
    for scan in ["D3 10 DA 12", "D3 00 DA 02"] {
        let init = format!("['C A8 1F {scan} A1 C8', 'clear_ram', 'C AF']");
        compile(&format!("module = {{ {} }}\ninit = {init}", sized("sh1106", 128, 32)));
    }
}

#[test]
fn a_pasted_start_line_is_warned_of_and_never_made_up_for() {
    let init = "init = ['R', 'W 1000', 'C 60 A0 C8 A3 2F 27 81 18', 'clear_ram', 'C AF']";
    let text = |module| format!("module = '{module}'\n{init}\nimages.p.art = ['#.']");
    let generic = try_compile(&text("st7565-128x64")).unwrap();
    assert_mentions(&generic.warnings().to_string(), &["wrong-offset", "`row_offset` is 32"]);
    assert_sends(&generic, &["p"], "C B0 10 00; D 01 00");
    assert_sends(&compile(&text("st7565_lm6059")), &["p"], "C B0 10 01; D 01 00");
}

#[test]
fn a_named_start_line_is_warned_of_and_followed() {
    let text = |module, line| {
        let init = format!("'R', 'W 1000', 'C A0 C8 A3 2F 27 81 18', {{ start_line = {line} }}");
        format!("module = '{module}'\ninit = [{init}, 'clear_ram', 'C AF']\nimages.p.art = ['#.']")
    };
    let generic = try_compile(&text("st7565-128x64", 32)).unwrap();
    assert_mentions(&generic.warnings().to_string(), &["wrong-offset", "make up for it"]);
    assert_sends(&generic, &["p"], "C B4 10 00; D 01 00");
    let mid_page = try_compile(&text("st7565-128x64", 12)).unwrap();
    assert_mentions(&mid_page.warnings().to_string(), &["wrong-offset", "assets go to the usual"]);
    assert_sends(&mid_page, &["p"], "C B0 10 00; D 01 00");
    assert_sends(&compile(&text("st7565_lm6059", 32)), &["p"], "C B0 10 01; D 01 00");
}

#[test]
fn an_oled_waits_for_its_board_and_any_module_can() {
    assert!(sent(&named("sh1106-128x64"), &[]).starts_with(&trace("W 250000; R; W 10000")));
    let keys = "extends = 'st7565-128x64', power_on_wait_ms = 30";
    assert!(sent(&module(keys), &[]).starts_with(&trace("W 30000; R")));
    let hasty = "init = [\n'R', 'W 1000', 'C A2 A0 C8 24 2F', 'clear_ram', 'C AF']";
    assert_refused(&format!("module = {{ {keys} }}\n{hasty}"), "[", &["after 1 ms", "`W 30000`"]);
}

#[test]
fn an_init_with_no_power_on_wait_is_refused_where_the_chip_needs_one() {
    for (module, init) in [
        ("hd44780-16x2", "'C 38 0C 01', 'W 2160', 'C 06'"),
        ("st7920-128x64", "'C 30 30 0C 01', 'W 10000', 'C 06'"),
    ] {
        let report = try_compile(&format!("module = '{module}'\ninit = [{init}]")).unwrap_err();
        assert_mentions(&report.to_string(), &["error[short-wait]", "power-on"]);
    }
}

#[test]
fn a_slow_oscillator_stretches_every_wait() {
    let hd44780 = module("extends = 'hd44780-16x2', oscillator_khz = 135");
    assert_sends(&hd44780, &["clear"], "C 01; W 4320");
    assert_eq!(hd44780.ir().target.interface.command_wait_ns(), 106_000);
    let st7920 = module("extends = 'st7920-128x64', oscillator_khz = 270");
    assert_holds(&sent(&st7920, &[]), "C 08; W 220; C 01; W 20000");
    assert_eq!(st7920.ir().target.interface.data_wait_ns(), 144_000);
}

#[test]
fn an_oled_wakes_with_the_pump_as_its_init_had_it() {
    assert_sends(&named("EA-OLEDS102"), &["wake"], "C 8D 95 AF");
    let init = "init = ['C A1 C8 8D 94', 'clear_ram', 'C AF']";
    assert_sends(&compile(&format!("module = 'ssd1306-128x64'\n{init}")), &["wake"], "C 8D 94 AF");
    assert_sends(&named("ssd1309-128x64"), &["sleep"], "C AE");
}

#[test]
fn a_pump_that_the_chip_lacks_is_refused() {
    let text = |keys| format!("module = {{ extends = {keys} }}");
    assert_refused(&text("'ssd1315-128x64', pump_volts = 6"), "6", &["7.5 or 8.5 or 9"]);
    assert_refused(
        &text("'ssd1309-128x64', power = 'internal'"),
        "'internal'",
        &["no charge pump"],
    );
}

#[test]
fn every_equal_name_is_a_controller() {
    for name in "nt7534 ks0713 splc502 st7567a st7567s".split(' ') {
        let init = sent(&module(&format!("extends = 'st7565-128x64', controller = '{name}'")), &[]);
        assert_holds(&init, "C A2 A0 C8 24 81 20 2F");
    }
    for (like, name) in [
        ("hd44780-16x2", "ks0066"),
        ("hd44780-16x2", "splc780d"),
        ("hd44780-16x2", "aip31066"),
        ("t6963c-128x64", "ra6963"),
        ("ks0108-128x64", "nt7108"),
        ("ssd1306-128x64", "ssd1306b"),
        ("pcd8544-84x48", "tls8204"),
    ] {
        let init = sent(&module(&format!("extends = '{like}', controller = '{name}'")), &[]);
        assert_eq!(init, sent(&named(like), &[]), "{name}");
    }
}

#[test]
fn a_closing_command_leaves_the_fingerprint_of_the_pcd8544_as_released() {
    assert_eq!(named("pcd8544-84x48").ir().target.fingerprint(), 0xBBDC_1723);
}

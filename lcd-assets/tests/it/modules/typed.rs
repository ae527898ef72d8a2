//! Inits that the user writes: how they are read, and how assets follow the RAM map they leave.

use lcd_assets::Severity;

use super::{Dots, after, assert_refused, blamed, compile, sent, trace, try_compile};

const NAMED: &str = r#"module = "PE12864WRF-001HL6Q"
init = [
  "reset",
  { wait_ms = 1 },
  { bias = "ninth" },
  { segment_direction = "normal" },
  { common_direction = "reversed" },
  { resistor_ratio = 4 },
  { contrast = 32 },
  { power = { booster = true, regulator = true, follower = true } },
  "clear_ram",
  "display_on",
]
"#;

#[test]
fn named_commands_and_pasted_bytes_give_the_same_init() {
    let named = sent(&compile(NAMED), &[]);
    assert!(named.starts_with(&trace("R; W 1000; C A2 A0 C8 24 81 20 2F B0 10 00")));
    let pasted = named.iter().copied().collect::<lcd_sim::Trace>().to_string();
    let pasted = pasted.replace("C A2 A0 C8", "# scan\nc 0xA2, 0xa0, 0xC8,");
    let module = "[module]\nextends = 'PE12864WRF-001HL6Q'";
    assert_eq!(sent(&compile(&format!("{module}\ninit = '''\n{pasted}'''")), &[]), named);
}

#[test]
fn a_wrong_command_is_refused_where_it_is_typed() {
    for (right, wrong, culprit, words) in [
        ("contrast = 32", "contrast = -1", "-1", "0 to 63"),
        ("\"display_on\"", "\"dispaly_on\"", "\"dispaly_on\"", "did you mean `display_on`?"),
        ("\"display_on\"", "{ display_on = true }", "true", "takes no value"),
        ("{ contrast = 32 }", "\"contrast\"", "\"contrast\"", "{ contrast = 0..63 }"),
        ("{ contrast = 32 }", "0x81", "0x81", "{ command = [0x81] }"),
        ("\"ninth\"", "\"nineth\"", "\"nineth\"", "`ninth`"),
        (
            "\"ninth\"",
            "\"seventh\"",
            "{ bias = \"seventh\" }",
            "the derived init has `{ bias = \"ninth\" }`",
        ),
        ("follower =", "folower =", "folower", "`follower`"),
        ("\"reset\"", "\"C 1G\"", "1G", "help"),
    ] {
        let text = NAMED.replace(right, wrong);
        let report = try_compile(&text).unwrap_err();
        let errors: Vec<_> =
            report.diagnostics().iter().filter(|it| it.severity() == Severity::Error).collect();
        assert_eq!(errors.len(), 1, "{report}");
        assert_eq!(&text[blamed(errors[0], &text)], culprit, "{report}");
        assert!(errors[0].to_string().contains(words), "{report}");
    }
}

#[test]
fn a_value_out_of_range_states_the_range_and_is_never_masked() {
    assert_refused(
        &NAMED.replace("contrast = 32", "contrast = 64"),
        "64",
        &["0 to 63", "`{ contrast = 32 }`"],
    );
    assert_refused(&NAMED.replace("ratio = 4", "ratio = 8"), "8", &["0 to 7"]);
}

#[test]
fn a_diagnostic_says_what_the_glass_would_do_and_offers_a_value() {
    let project = try_compile(&NAMED.replace("contrast = 32", "contrast = 48")).unwrap();
    let expected = "\
warning[drive-voltage]: ratio 24 and volume 30 give 9.53 V, but the glass needs 8.30 to 8.70 V
 --> lcd.toml:9:3
  |
9 |   { contrast = 48 },
  |   ^^^^^^^^^^^^^^^^^ this sends `C 81 30`
  |
  = note: the picture is too dark
  = help: send `24` and `81 20`, for 8.49 V
  = help: the derived init has `{ contrast = 32 }`";
    let report = project.warnings().to_string();
    assert_eq!(report.trim_end(), expected);
}

#[test]
fn a_pasted_byte_is_pointed_at_in_every_kind_of_string() {
    let lines = "R\nW 1000\nC A2 A0 C8 24 81 20 2F\nC FE\nC AF";
    for init in [
        format!("'''\n{lines}'''"),
        format!("\"\"\"\r\n{}\"\"\"", lines.replace('\n', "\r\n")),
        format!("{lines:?}"),
    ] {
        let text = format!("module = 'PE12864WRF-001HL6Q'\nallow = 'unwritten-ram'\ninit = {init}");
        assert_refused(&text, "FE", &["factory test"]);
    }
}

#[test]
fn one_run_reports_the_mistakes_of_the_init_and_of_the_assets() {
    let init = NAMED
        .replace("ninth", "seventh")
        .replace("= 32", "= 99")
        .replace("\"reset\"", "\"reset\", \"C FE\"");
    let report =
        try_compile(&format!("{init}images.logo = {{ art = ['#.'], at = [200, 0] }}")).unwrap_err();
    let report = report.to_string();
    for words in ["wrong-bias", "0 to 63", "undefined-command", "outside the glass"] {
        assert!(report.contains(words), "no `{words}` in\n{report}");
    }
}

#[test]
fn allow_waives_the_error_that_it_names_and_no_other() {
    let wrong = NAMED.replace("ninth", "seventh");
    let waived = compile(&format!("{wrong}allow = ['wrong-bias']"));
    assert!(sent(&waived, &[]).starts_with(&trace("R; W 1000; C A3")));
    let other = format!("{wrong}allow = ['power-off']");
    assert_refused(&other, "{ bias = \"seventh\" }", &["can waive `wrong-bias`"]);
    // Such a value has no bytes.
    let masked = NAMED.replace("= 32", "= 64") + "allow = ['out-of-range']";
    assert_refused(&masked, "64", &["0 to 63"]);
    assert_refused(
        &format!("{NAMED}allow = ['drive-volts']"),
        "'drive-volts'",
        &["`drive-voltage`"],
    );
}

#[test]
fn an_endless_init_is_refused() {
    for step in ["{ fill = { byte = 0, count = 65536 } }", "'clear_ram'"] {
        let text = NAMED.replace("\"clear_ram\",", &format!("{step},").repeat(300));
        assert!(try_compile(&text).unwrap_err().to_string().contains("longer than 262144"));
    }
}

#[test]
fn assets_follow_the_ram_map_and_the_modes_that_the_init_leaves() {
    let picture = Dots::from_fn([45, 37], |x, y| (x * x + y) % 3 == 0);
    for (module, init) in [
        // A stride wider than the glass, at an odd address.
        ("t6963c-128x64", "R; W 6000; D 23 11; C 42; D 20 00; C 43 80; clear_ram; C 98"),
        // Six dots to a byte.
        (
            "PG24064WRU-AYA-HL1",
            "R; W 10000; C 00; D 12; C 01; D 05; C 02; D 27; C 03; D 3F; C 08; D 10; C 09; D 02; clear_ram; C 00; D 32",
        ),
        // Graphics in block 1, and the pointer left going down.
        (
            "sed1335-320x240",
            "R; W 3000; C 40; D 30 87 07 27 39 EF 30 00; C 44; D 00 01 EF 00 40 EF; C 5A; D 00; C 5B; D 0C; C 58; D 04; C 4F; clear_ram; C 59; D 04",
        ),
        ("st7565-128x64", "R; W 1000; C A2 A0 C8 24 2F; clear_ram; C AF"),
        ("ssd1306-128x64", "C A1 C8 8D 14; clear_ram; C AF"),
        ("ssd1306-128x64", "C A1 C8 8D 14 20 01; clear_ram; C AF"),
        ("sh1107-128x128", "C 21; clear_ram; C AF"),
        // It ends in the basic instruction set.
        ("st7920-128x64", "W 40000; C 30 30 0C 01; W 10000; C 06 34; clear_ram; C 36 30"),
    ] {
        let init: Vec<_> = init.split("; ").collect();
        let image = format!("images.p = {{ at = [48, 8], art = {} }}", picture.art());
        let project = compile(&format!("module = '{module}'\ninit = {init:?}\n{image}"));
        for steps in [&["p"][..], &["p_sprite=48,8"], &["p", "sleep", "wake"]] {
            let glass = Dots::on(&after(&project, steps).glass());
            assert_eq!(
                glass,
                Dots::blank(glass.size()).with(&picture, [48, 8]),
                "{module} {steps:?}"
            );
        }
    }
}

#[test]
fn a_pcd8544_that_is_left_in_vertical_addressing_leaves_it_for_each_run() {
    let init = "init = ['R', 'C 21 06 13 C0 22', 'clear_ram', 'C 0C']";
    let project = compile(&format!("module = 'pcd8544-84x48'\n{init}\nimages.p.art = ['#.']"));
    assert_eq!(sent(&project, &["p"]), trace("C 20 40 80; D 01 00; C 22"));
}

#[test]
fn an_init_that_does_not_turn_the_glass_leaves_the_rotation_to_the_compiler() {
    let keys = "module = { extends = 'PE12864WRF-001HL6Q', rotation = 180 }";
    let text = NAMED.replacen("module = \"PE12864WRF-001HL6Q\"", keys, 1);
    let glass = after(&compile(&format!("{text}images.p.art = ['#.']")), &["p"]).glass();
    glass.assert_picture((126, 63), &[".#"]);
}

#[test]
#[ignore = "needs the recorded traces in LCD_SHARED"]
fn the_inits_of_other_drivers_can_be_pasted() {
    let folder = std::path::PathBuf::from(std::env::var_os("LCD_SHARED").unwrap()).join("traces");
    let picture = Dots::from_fn([45, 37], |x, y| (x * x + y) % 3 == 0);
    for name in ["PG24064WRM-EGAI04Q", "PG24064WRU-AYA-HL1", "PG320240WRF-DE4-HY4"] {
        let init = std::fs::read_to_string(folder.join(name).with_extension("trace")).unwrap();
        let screen =
            format!("images.p.art = {}\nscreens.s.items = [{{ image = 'p' }}]", picture.art());
        let text = format!("module = '{name}'\n{screen}\ninit = '''{init}'''");
        let project = try_compile(&text).unwrap_or_else(|report| panic!("{report}"));
        let mut model = crate::support::model_of(&project);
        model.extend([sent(&project, &[]), sent(&project, &["s"])].concat());
        let glass = Dots::on(&model.glass());
        assert_eq!(glass, Dots::blank(glass.size()).with(&picture, [0, 0]), "{name}");
    }
}

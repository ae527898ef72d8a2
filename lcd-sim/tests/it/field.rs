//! The traffic of drivers that are proven in the field, each with the picture or text that it drew.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use lcd_sim::{Severity, Simulator, Trace};

use crate::support::powered;

/// The traces that deserve an error, and its rule.
const REFUSED: &[(&str, &str)] = &[
    // The text block ends 40 lines above the bottom of the glass.
    ("lcdproc-sed1330_sp14q002_text", "wrong-geometry"),
    // The resistor ratio is never set.
    ("marlin-st7565_64128n", "unset-register"),
    ("u8g2-st7565_64128n", "unset-register"),
];

/// The traces that cannot show on their chip what the driver meant.
const MISDRAWN: &[&str] = &[
    "lcdproc-sed1330_sp14q002_text",
    // It sets rows of 20 bytes, and writes rows of 16.
    "u8g2-t6963_128x64_alt",
];

/// The controller, where it is not that of the trace's module file, and the facts that the file lacks.
const FACTS: &[(&str, &str)] = &[
    ("luma-sh1106_128x32", "scan_rows=33 row_offset=15"),
    ("luma-sh1107_64x128", "sh1107 64x128 row_offset=96"),
    ("micropython-ssd1306_72x40_i2c", "iref=internal"),
    ("u8g2-nt7534_tg12864r", "nt7534 128x64 row_offset=32"),
    ("u8g2-sh1106_72x40_wise", "row_offset=12 pump_volts=9"),
    ("u8g2-sh1107_128x128", "sh1107 128x128 column_offset=96"),
    ("u8g2-sh1107_128x80", "sh1107 80x128 column_offset=24"),
    ("u8g2-sh1107_64x128", "sh1107 64x128 row_offset=96"),
    ("u8g2-sh1107_hjr_oel1m0201_96x96", "sh1107 96x96 row_offset=112 first_page=2"),
    ("u8g2-sh1107_pimoroni_128x128", "sh1107 128x128"),
    ("u8g2-sh1107_seeed_128x128", "sh1107 128x128"),
    ("u8g2-sh1107_seeed_96x96", "sh1107 96x96 upright_segments=reversed upright_commons=reversed"),
    ("u8g2-sh1107_tk078f288_80x128", "sh1107 80x128 scan_rows=80 row_offset=104"),
    (
        "u8g2-ssd1305_128x32_adafruit",
        "ssd1305 128x32 column_offset=4 scan_rows=64 row_offset=32 com_pins=alternating",
    ),
    (
        "u8g2-ssd1305_128x32_noname",
        "ssd1305 128x32 scan_rows=64 row_offset=32 com_pins=alternating",
    ),
    ("u8g2-ssd1305_128x64_adafruit", "ssd1305 128x64"),
    ("u8g2-ssd1305_128x64_raystar", "ssd1305 128x64 column_offset=4"),
    ("u8g2-ssd1306_102x64_ea_oleds102", "iref=internal pump_volts=9"),
    ("u8g2-ssd1306_64x32_noname", "scan_rows=48"),
    ("u8g2-ssd1306_72x40_er", "iref=internal"),
    ("u8g2-ssd1306_96x39", "scan_rows=40"),
    ("u8g2-ssd1309_128x64_noname0", "ssd1309 128x64"),
    // An SSD1309 has no columns beyond 127, so this one is for a chip with 132.
    ("u8g2-ssd1309_128x64_noname2", "ssd1305 128x64"),
    ("u8g2-ssd1315_128x64_noname", "ssd1315 128x64 iref=internal"),
    ("u8g2-st7565_ks0713", "ks0713 128x64"),
    ("u8g2-st7565_lm6059", "row_offset=32"),
    ("u8g2-st7565_lx12864", "row_offset=32"),
    ("u8g2-st7567_122x32", "row_offset=32"),
];

/// What a module file means by leaving the wiring of a page-addressed chip out.
fn usual_wiring(controller: &str, width: usize) -> String {
    let centred = |columns: usize| {
        let offset = (columns - width) / 2;
        format!("column_offset={offset} upright_segments=reversed upright_commons=reversed")
    };
    match controller {
        "ssd1306" | "ssd1309" | "ssd1315" => centred(128),
        "ssd1305" | "sh1106" => centred(132),
        "st7565" | "st7567" | "uc1701" | "nt7534" | "ks0713" => "upright_commons=reversed".into(),
        _ => String::new(),
    }
}

/// The model for a trace, from the `key = value` lines of its module file and from `FACTS`.
fn model(trace: &Path, name: &str) -> Simulator {
    let file = fs::read_to_string(trace.with_extension("toml")).unwrap_or_default();
    let file = file.replace('"', "").replace("4-bit", "4");
    let mut keys: BTreeMap<_, _> = file.lines().filter_map(|line| line.split_once(" = ")).collect();
    let mut take = |key| keys.remove(key).unwrap_or_default();
    take("chip_select");
    let mut chip = match (take("controller"), take("width"), take("height")) {
        (controller, "", _) => format!("{controller} {}x{}ch", take("columns"), take("rows")),
        (controller, width, height) => format!("{controller} {width}x{height}"),
    };
    let more = FACTS.iter().find(|(trace, _)| *trace == name).map_or("", |(_, facts)| facts);
    let (facts, other_chip): (Vec<_>, Vec<_>) =
        more.split_whitespace().partition(|word| word.contains('='));
    if !other_chip.is_empty() {
        chip = other_chip.join(" ");
    }
    let words: Vec<_> = chip.split([' ', 'x']).collect();
    let usual = usual_wiring(words[0], words[1].parse().unwrap());
    let stated: Vec<_> = keys.iter().map(|(key, value)| format!("{key}={value}")).collect();
    powered(&format!("{chip} {usual} {} {}", stated.join(" "), facts.join(" ")))
}

fn shows_what_was_meant(panel: &Simulator, trace: &Path) -> bool {
    match fs::read_to_string(trace.with_extension("txt")) {
        Ok(text) => {
            panel.text().iter().map(|row| row.trim_end()).eq(text.lines().map(str::trim_end))
        }
        Err(_) => panel.glass().to_pbm() == fs::read(trace.with_extension("pbm")).unwrap(),
    }
}

#[test]
#[ignore = "reads the folder in LCD_SHARED"]
fn proven_drivers_are_accepted_and_drawn() {
    let shared = std::env::var_os("LCD_SHARED").expect("LCD_SHARED names the folder of test data");
    let files = fs::read_dir(PathBuf::from(shared).join("field")).unwrap();
    let mut traces: Vec<_> = files.map(|file| file.unwrap().path()).collect();
    traces.retain(|path| path.extension().is_some_and(|extension| extension == "trace"));
    traces.sort();
    assert!(traces.len() > 100);

    let (mut accepted, mut warnings, mut failures) = (0, 0, Vec::new());
    for path in &traces {
        let name = path.file_stem().unwrap().to_str().unwrap();
        let mut panel = model(path, name);
        panel.play(&Trace::parse(&fs::read_to_string(path).unwrap()).unwrap());
        let rules_of = |severity| -> Vec<_> {
            let found = panel.violations().iter().filter(|found| found.severity() == severity);
            found.map(|found| found.rule().name()).filter(|&rule| rule != "unwritten-ram").collect()
        };
        let (errors, warned) = (rules_of(Severity::Error), rules_of(Severity::Warning));
        let deserved = REFUSED.iter().filter(|(trace, _)| *trace == name).map(|(_, rule)| *rule);
        if errors != deserved.collect::<Vec<_>>() {
            failures.push(format!("{name} has the errors {errors:?}"));
        }
        if shows_what_was_meant(&panel, path) == MISDRAWN.contains(&name) {
            failures.push(format!("{name} is not drawn as expected: {:?}", panel.text()));
        }
        if errors.is_empty() {
            accepted += 1;
            warnings += warned.len();
        }
        if !warned.is_empty() {
            println!("{name}: {}", warned.join(", "));
        }
    }
    let average = warnings as f64 / f64::from(accepted);
    println!("{accepted} of {} accepted, with {average:.2} warnings each", traces.len());
    assert!(failures.is_empty(), "{}", failures.join("\n"));
    assert!(average <= 0.6);
}

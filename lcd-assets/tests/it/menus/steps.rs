//! Menus in the steps of `lcd trace`, and in previews.

use std::path::PathBuf;

use lcd_assets::replay::{Screens, play_steps, tour};
use lcd_assets::{Project, Report};
use lcd_sim::Simulator;

use crate::cells::{hd44780, project, rows, shown};
use crate::screens::PAGES;
use crate::support::{assert_one_error, model_of, try_compile};

const SETTINGS: &str = r#"
[menus.settings]
rows = [
  { number = "contrast", label = "Contrast", range = [0, 63], value = 32 },
  { toggle = "beep", label = "Beep", value = false, options = ["off", "on"] },
  { select = "units", label = "Units", options = ["°C", "°F"] },
  { menu = "network", label = "Network" },
  { action = "reset", label = "Reset", confirm = "Reset all?" },
]

[menus.network]
rows = [{ back = true, label = "Back" }]

[screens.cells]
lines = ["Settings", "{settings}", "{settings}", "{settings}"]
"#;

const IN_DOTS: &str = r#"
[screens.setup]
font = "builtin:6x10"
items = [{ menu = "settings", at = [0, 12], size = [128, 50], row_height = 10, padding = 2, scrollbar = false }]
"#;

/// `steps` have spaces between them.
fn played(project: &Project, steps: &str) -> Result<Simulator, Report> {
    let shots = play_steps(project.ir(), &Vec::from_iter(steps.split(' ')), Screens::AsStates)?;
    let mut model = model_of(project);
    model.extend(shots.into_iter().flat_map(|shot| shot.transfers));
    Ok(model)
}

#[test]
fn one_menu_serves_dots_and_cells() {
    for module in [PAGES, "module = 'PG24064WRM-EGAI04Q'"] {
        let project = project(module, &format!("{SETTINGS}{IN_DOTS}"));
        for screen in ["setup", "cells"] {
            let glass =
                |steps| played(&project, &format!("{screen} {steps}")).unwrap().glass().to_pbm();
            assert!(glass("settings=enter,next,enter") == glass("contrast=33"));
            assert!(glass("settings=enter,next,back") != glass("contrast=33"));
        }
    }
}

#[test]
fn steps_work_a_menu_and_its_rows() {
    let project = project("module = { extends = 'hd44780-16x4', rom = 'A02' }", SETTINGS);
    for (steps, expected) in [
        ("contrast=7 beep=on", [">Contrast      7", " Beep         on", " Units        °C"]),
        ("settings=enter,-3", ["*Contrast     23", " Beep        off", " Units        °C"]),
        ("hide:beep disable:units", [">Contrast     32", "-Units        °C", " Network       >"]),
        ("settings=3 settings=enter", [">Back", "", ""]),
        ("settings=9,enter,next", [" Reset all?", " No", ">Yes"]),
    ] {
        let model = played(&project, &format!("cells {steps}")).unwrap();
        assert_eq!(rows(&model)[1..], expected, "{steps}");
    }
}

#[test]
fn steps_work_a_list() {
    let project = project(&hd44780(8, 2), "[screens.s]\nlines = ['{it}', '{it}']\nlists.it = {}");
    let model = played(&project, "s fill:it=a|b|0123456789 it=next,next tick:it=4").unwrap();
    assert_eq!(rows(&model), [" b", ">2345678"]);
    assert_one_error(played(&project, "s it=a|b"), &["`'fill:it=a|b'`"]);
}

#[test]
fn a_wrong_step_says_what_would_work() {
    let project = project(PAGES, &format!("{SETTINGS}{IN_DOTS}"));
    for (wrong, words, right) in [
        ("setup settings=nxt", "`next`", "setup settings=next"),
        ("setup settings", "next,enter", "setup settings=next,enter"),
        ("setup contrast=64", "0 to 63", "setup contrast=63"),
        ("setup contrast=1.00001", "0 to 63", "setup contrast=1"),
        ("setup reset=1", "`hide:reset`", "setup hide:reset"),
        ("setup contrst=1", "`contrast`", "setup contrast=1"),
        ("setup hide:contrst", "`contrast`", "setup hide:contrast"),
        ("beep=on", "put the step `setup` before it", "setup beep=on"),
        ("setup touch=1", "8,16", "setup touch=8,16 release"),
    ] {
        assert_one_error(played(&project, wrong), &[words]);
        played(&project, right).unwrap();
    }
}

#[test]
fn the_tour_shows_every_row_of_every_page() {
    let actions = |page: char, count, hidden| -> String {
        let row = |n| {
            format!("{{ action = '{page}{n}', label = '{page}{n}.', hidden = {} }},", n < hidden)
        };
        (0..count).map(row).collect()
    };
    let menus = format!(
        "menus.it = {{ wrap = true, rows = [{} {{ menu = 'sub', label = 'Sub', disabled = true }}] }}
         menus.sub.rows = [{} {{ action = 'ask', label = 'Ask', confirm = 'Sure?' }}]",
        actions('a', 12, 10),
        actions('b', 7, 2)
    );
    for lines in 1..=4 {
        let screen = format!("screens.s.lines = {:?}", vec!["{it}"; lines]);
        let project = project(&hd44780(20, 4), &format!("{screen}\n{menus}"));
        let mut seen = String::new();
        for stop in tour(project.ir(), &project.ir().states[0], 0) {
            let mut model = shown(&project, &[]);
            model.extend(stop.shots(project.ir()).into_iter().flat_map(|shot| shot.transfers));
            seen += &rows(&model).join("\n");
        }
        let labels = (0..12).map(|n| format!("a{n}.")).chain((0..7).map(|n| format!("b{n}.")));
        for label in labels.chain(["Sub", "Ask", "Sure?"].map(String::from)) {
            assert!(seen.contains(&label), "no {label} in {lines} lines:\n{seen}");
        }
    }
}

const BENCHMARK: &str = "
[menus.it]
rows = [
  { number = 'contrast', label = 'Contrast', range = [0, 63], value = 32 },
  { toggle = 'backlight', label = 'Backlight', value = true },
  { number = 'volume', label = 'Volume', range = [0, 10], value = 5 },
  { action = 'language', label = 'Language' },
  { action = 'units', label = 'Units' },
  { toggle = 'beep', label = 'Beep' },
  { number = 'timeout', label = 'Timeout', range = [0, 240], value = 30 },
  { number = 'setpoint', label = 'Setpoint', range = [0, 250], value = 120 },
  { action = 'calibrate', label = 'Calibrate' },
  { action = 'network', label = 'Network' },
  { action = 'reset', label = 'Reset' },
  { action = 'about', label = 'About' },
]
[screens.s]
font = 'builtin:6x10'
items = [
  { text = 'Settings', at = [2, 8] },
  { box = [128, 1], at = [0, 10] },
  { menu = 'it', at = [0, 12], size = [128, 50], row_height = 10, scrollbar = false },
]";

#[test]
#[ignore = "needs the benchmark's pictures in LCD_SHARED"]
fn the_benchmarks_menu_is_that_of_u8g2_outside_an_edit() {
    let folder = PathBuf::from(std::env::var_os("LCD_SHARED").unwrap()).join("bench");
    let project = try_compile(&format!("{PAGES}{BENCHMARK}")).unwrap();
    let mut steps = "s".to_owned();
    for (keys, picture) in [
        ("0", "first"),
        ("next,next,next,next", "key04"),
        ("next,next,next", "key07"),
        ("enter,next,next,next,enter,previous,previous,enter", "last"),
    ] {
        steps += &format!(" it={keys}");
        let expected = std::fs::read(folder.join(format!("menu-{picture}.pbm"))).unwrap();
        assert!(played(&project, &steps).unwrap().glass().to_pbm() == expected, "{picture}");
    }
}

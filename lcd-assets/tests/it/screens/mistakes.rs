//! What the build refuses, and whether its advice works.

use fastrand::Rng;
use lcd_assets::{Project, Report};

use super::reference::Rect;
use super::rig::mountings;
use super::{PAGES, ROWS, Rig, assert_one_error, compile, home};
use crate::support::assert_mentions;

/// Why the item `b` has no constant, as the note of its deprecation says. Empty if it has one.
fn note_of_b(project: Result<Project, Report>) -> String {
    let source = project.unwrap().rust();
    let notes = source.lines().filter(|line| line.contains("deprecated"));
    notes.filter(|note| note.contains("`b` has no constant")).collect()
}

#[track_caller]
fn assert_offers_nothing(note: &str) {
    assert!(note.contains("shares a") && !note.contains("position"), "{note}");
}

#[test]
fn each_mistake_gives_one_error_with_a_remedy() {
    for (item, words) in [
        ("{ text = 'HH', at = [125, 8] }", &["does not fit", "x 125 to 131", "at = [121, 8]"][..]),
        ("{ text = 'H', at = [0, 0] }", &["baseline", "at = [0, 3]"]),
        ("{ text = 'j', at = [0, 64] }", &["at = [2, 63]"]),
        ("{ text = 'H HHH', at = [0, 8], width = 8 }", &["too wide", "width = 11"]),
        ("{ text = 'H H', at = [0, 8], width = 4, height = 10 }", &["too tall", "height = 14"]),
        ("{ text = 'HЖ', at = [0, 8] }", &["tiny", "U+0416", "lcd.toml:4:", "fallback"]),
        ("{ text = 'H', font = 'tini', at = [0, 8] }", &["did you mean `tiny`"]),
        ("{ text = 'H' }", &["`at` is missing"]),
        ("{ text = 5, at = [0, 8] }", &["lcd.toml:4:"]),
        ("{ text = 'H', at = [-1, 8] }", &["lcd.toml:4:"]),
        ("{ text = 'H', at = [0, 8], aling = 'left' }", &["did you mean `align`"]),
        ("{ txet = 'H', at = [0, 8] }", &["did you mean `text`"]),
        ("{ text = 'H', box = [4, 4], at = [0, 8] }", &["both", "two items"]),
        ("{ at = [0, 8] }", &["`field`"]),
        ("'H'", &["table"]),
        ("{ image = 'logo.png' }", &["[images.NAME]"]),
        ("{ line = [[0, 0]] }", &["two or more"]),
        ("{ line = [[0, 0], [128, 0]] }", &["x 0 to 127"]),
        ("{ box = [0, 4], at = [0, 0] }", &["at least 1"]),
        ("{ box = [8, 8], at = [0, 60] }", &["at = [0, 56]"]),
        ("{ box = [8, 8], at = [0, 0], radius = 4 }", &["0 to 3"]),
        ("{ field = 'it', at = [2, 8] }", &["`length` is missing"]),
        ("{ field = 'it', at = [2, 8], length = 0 }", &["1 to 255"]),
        ("{ field = 'it', at = [2, 8], length = 40 }", &["does not fit", "`length`"]),
        ("{ field = 'it', at = [2, 8], length = 2, chars = '0Ж' }", &["U+0416"]),
        ("{ field = 'it', at = [2, 8], length = 2, chars = '' }", &["no character"]),
        ("{ field = 'it', at = [2, 8], length = 2, sample = '000' }", &["`sample`"]),
        ("{ field = 'home', at = [2, 8], length = 2 }", &["HOME"]),
        ("{ bar = 'it', at = [0, 0] }", &["`size` is missing"]),
        ("{ bar = 'it', at = [100, 0], size = [40, 4] }", &["at = [88, 0]"]),
        ("{ bar = 'it', at = [0, 0], size = [40, 4], max = 0 }", &["1 to 65535"]),
        ("{ choice = 'it', at = [0, 8] }", &["`options` is missing"]),
        ("{ choice = 'it', at = [0, 8], options = [] }", &["0 options"]),
        ("{ choice = 'it', at = [0, 8], options = [' '] }", &["can be seen"]),
        ("{ choice = 'it', at = [120, 8], options = ['H', 'HHH'] }", &["does not fit"]),
    ] {
        println!("{item}");
        assert_one_error(compile(&home(PAGES, item)), words);
    }
}

#[test]
fn one_run_reports_the_mistakes_of_all_items() {
    let items = "{ text = 'Ж', at = [0, 8] }, { text = 'H', at = [127, 8] }, { box = [200, 4], at = [0, 0] }, \
                 { bar = 'a', at = [0, 20], size = [4, 1] }, { bar = 'b', at = [0, 64], size = [4, 1] }";
    assert_eq!(compile(&home(PAGES, items)).unwrap_err().diagnostics().len(), 4);
}

#[test]
fn a_character_display_has_no_items() {
    assert_one_error(compile(&home("module = 'NPC1602WRP-JWA-I'\n", "")), &["`lines`"]);
}

#[test]
fn what_shares_a_byte_depends_on_the_layout() {
    let bars = |x, y| {
        format!(
            "{{ bar = 'a', at = [0, 0], size = [3, 3] }}, {{ bar = 'b', at = [{x}, {y}], size = [9, 3] }}"
        )
    };
    let note = |module, x, y| note_of_b(compile(&home(module, &bars(x, y))));
    assert_eq!([note(PAGES, 3, 0), note(ROWS, 0, 3)], ["", ""]);
    assert_mentions(&note(PAGES, 0, 6), &["shares a byte", "with `a`", "1x8", "at = [0, 8]"]);
    assert_mentions(&note(ROWS, 6, 0), &["8x1", "at = [8, 0]"]);
}

#[test]
fn a_full_glass_has_no_free_position() {
    let items =
        "{ bar = 'a', at = [0, 0], size = [128, 60] }, { bar = 'b', at = [0, 62], size = [4, 1] }";
    assert_offers_nothing(&note_of_b(compile(&home(PAGES, items))));
}

#[test]
fn the_position_that_is_offered_is_free_and_no_free_one_is_nearer() {
    let mut random = Rng::with_seed(7);
    for mounting in mountings() {
        let panel = Rig::new(compile(&mounting.table).unwrap(), mounting.degrees).panel;
        let (width, height) = panel.size();
        let first = Rect::new(random.i32(0..width - 12), random.i32(0..height - 12), 9, 9);
        let second = Rect::new(first.x + random.i32(0..9), first.y + random.i32(0..9), 4, 3);
        let bar = |name, Rect { x, y, width, height }| {
            format!("{{ bar = '{name}', at = [{x}, {y}], size = [{width}, {height}] }},")
        };
        let manifest = home(&mounting.table, &(bar("a", first) + &bar("b", second)));
        let report = note_of_b(compile(&manifest));

        let taken = panel.widened(first);
        let places = Rect::new(0, 0, width - 3, height - 2).dots();
        let free: Vec<_> = places.filter(|&(x, y)| !Rect { x, y, ..second }.meets(taken)).collect();
        let distance = |&(x, y): &(i32, i32)| (x - second.x).pow(2) + (y - second.y).pow(2);

        let is_near = |&&(x, y): &&(i32, i32)| {
            (x - second.x).abs() <= width / 4 && (y - second.y).abs() <= height / 4
        };
        let free: Vec<_> = free.iter().filter(is_near).copied().collect();
        let Some(least) = free.iter().map(distance).min() else {
            assert_offers_nothing(&report);
            continue;
        };
        let is_offered =
            |(x, y): &(i32, i32)| report.contains(&format!("position is `at = [{x}, {y}]`"));
        assert!(
            free.iter().filter(|at| distance(at) == least).any(is_offered),
            "{manifest}{report}"
        );
    }
}

#[test]
fn text_that_a_later_shape_has_erased_runs_into_nothing() {
    let warnings = |between: &str, last: &str| {
        let items = format!("{{ text = 'HH', at = [4, 12] }}, {between} {last}");
        let manifest = home(PAGES, &items) + "[images.wall]\nart = ['#']\nsize = [30, 20]";
        compile(&manifest).unwrap().warnings().diagnostics().len()
    };
    let text = "{ text = 'HH', at = [4, 12] }";
    for last in [text, "{ field = 'it', at = [4, 12], length = 2 }"] {
        for eraser in [
            "{ box = [30, 20], at = [0, 0], fill = true, invert = true },",
            "{ box = [30, 20], at = [0, 0], fill = true },",
            "{ image = 'wall', invert = true },",
        ] {
            assert_eq!(warnings(eraser, last), 0, "{eraser} {last}");
        }
        // An outline erases nothing, and a narrow box only the first letter.
        assert_eq!(warnings("{ box = [30, 20], at = [0, 0] },", last), 1);
        assert_eq!(
            warnings("{ box = [6, 20], at = [0, 0], fill = true, invert = true },", last),
            1
        );
    }
    assert_eq!(warnings(&format!("{text},"), "{ box = [30, 20], at = [0, 0], fill = true }"), 0);
}

#[test]
fn the_position_that_is_offered_is_near_and_lies_across_nothing() {
    let bars =
        "{ bar = 'a', at = [0, 0], size = [128, 3] }, { bar = 'b', at = [40, 5], size = [9, 3] }";
    let with = |scenery: &str| note_of_b(compile(&home(PAGES, &format!("{scenery} {bars}"))));
    assert_mentions(&with(""), &["`at = [40, 8]`"]);
    assert_mentions(&with("{ line = [[0, 9], [127, 9]] },"), &["`at = [40, 10]`"]);
    // The letters stand on rows 8 to 14, far enough apart for the bar to fit between two.
    let text = "{ text = 'H   H   H   H', font = 'builtin:5x7', at = [8, 15] },";
    assert_mentions(&with(text), &["`at = [40, 15]`"]);
    assert_offers_nothing(&with("{ box = [128, 30], at = [0, 8], fill = true },"));
}

#[test]
fn items_in_lines_that_share_a_byte_are_offered_no_position() {
    let lines = |line: &str| {
        let module = "module = { extends = 'st7565-128x64', rotation = 90 }";
        note_of_b(compile(&format!("{module}\nscreens.home.lines = ['{line}']")))
    };
    assert_offers_nothing(&lines("{a:1}{b:1}"));
    assert_eq!(lines("{a:1} {b:1}"), "");
}

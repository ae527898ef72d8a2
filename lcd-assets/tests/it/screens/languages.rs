//! Translated screens.

use super::{PAGES, Rig, assert_one_error, compile, home};

fn translated(items: &str) -> String {
    home(&format!("{PAGES}languages = ['en', 'pt-BR']\n"), items)
}

#[test]
fn each_language_has_its_screen_and_its_items_keep_that_screens_dots() {
    let items = "{ text = { en = 'H', pt-BR = 'L' }, at = [0, 3] }, \
                 { bar = 'level', at = [0, 4], size = [3, 1] }, \
                 { choice = 'state', at = [4, 3], options = ['.', { en = '1', pt-BR = '7' }] }";
    let mut rig = Rig::new(compile(&translated(items)).unwrap(), 0);
    for (screen, rows) in [
        ("home_pt-BR", ["#...###", "#.....#", "###...#", "", "##"]),
        ("home", ["#.#.#", "###.#", "#.#.#", "", "##"]),
    ] {
        rig.enter(screen);
        rig.step("level=2");
        rig.step("state=1");
        rig.assert_only((0, 0), &rows);
    }
}

#[test]
fn an_item_that_is_the_same_in_all_languages_is_counted_once() {
    let items = "{ text = { en = 'H', pt-BR = 'L' }, at = [0, 3] }, { bar = 'level', at = [0, 40], size = [3, 1] }";
    let project = compile(&translated(items)).unwrap();
    let names: Vec<_> = project.assets().map(|asset| asset.name()).collect();
    assert_eq!(names, ["init", "home", "level", "home_pt-BR", "tiny"]);
}

#[test]
fn every_translation_is_checked() {
    for (text, words) in [
        ("{ en = 'H', pt-BR = 'HHH' }", &["too wide", "11 dots", "width = 11"][..]),
        ("{ en = 'H', pt-BR = 'ã' }", &["U+00E3"]),
        ("{ en = 'H' }", &["`pt-BR` is missing"]),
        ("{ en = 'H', pt-RB = 'H' }", &["did you mean `pt-BR`"]),
    ] {
        assert_one_error(
            compile(&translated(&format!("{{ text = {text}, at = [0, 8], width = 8 }}"))),
            words,
        );
    }
}

#[test]
fn a_translation_needs_the_list_of_languages() {
    let manifest = home(PAGES, "{ text = { en = 'H', de = 'L' }, at = [0, 8] }");
    assert_one_error(compile(&manifest), &["languages = [", "\"de\""]);
}

#[test]
fn a_translation_that_runs_into_a_field_is_a_warning() {
    let items = "{ text = { en = 'H', pt-BR = 'HHH' }, at = [0, 8] }, \
                 { field = 'it', at = [6, 8], length = 1, chars = '0' }";
    let warnings = compile(&translated(items)).unwrap().warnings().to_string();
    assert!(warnings.contains("text-overlap") && warnings.contains("x 0 to 10"), "{warnings}");
    let allowed = compile(&format!("allow = ['text-overlap']\n{}", translated(items))).unwrap();
    assert!(allowed.warnings().diagnostics().is_empty());
}

#[test]
fn a_preview_shows_a_string_in_the_language_of_its_screen() {
    let items = "{ text = { en = '0', de = '1' }, at = [2, 8] }, { field = 'it', strings = true, at = [9, 8] }";
    let top = format!("{PAGES}languages = ['en', 'de']\nstrings.word = {{ en = 'H', de = 'L' }}\n");
    let mut rig = Rig::new(compile(&home(&top, items)).unwrap(), 0);
    let project = rig.project.ir();
    let shots = lcd_assets::replay::sampled_state(project, &project.states[0], 1, &[]);
    rig.model.extend(shots.into_iter().flat_map(|shot| shot.transfers));
    rig.assert_only((2, 5), &["#......#..", "#......#..", "#......###"]);
}

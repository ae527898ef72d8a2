//! Choices of texts and of pictures.

use lcd_runtime::{Invalid, format};

use super::{PAGES, Rig, assert_one_error, compile, home, showing};
use crate::support::Inspect;

#[test]
fn an_option_wipes_out_the_last_and_is_named_by_its_text_or_its_index() {
    let mut rig =
        showing("{ choice = 'it', at = [1, 9], options = ['HH', 'L', ''], align = 'right' }");
    rig.assert_only((0, 0), &[]);
    rig.step("it=hh");
    rig.assert_only((1, 6), &["#.#.#.#", "###.###", "#.#.#.#"]);
    rig.step("it=1");
    rig.assert_only((5, 6), &["#..", "#..", "###"]);
    rig.step("it=2");
    rig.assert_only((0, 0), &[]);
    assert_one_error(rig.project.play(&["it=3"]), &["0 to 2"]);
}

#[test]
fn an_index_past_the_options_is_refused() {
    let mut rig = showing("{ choice = 'it', at = [1, 9], options = ['H', 'L'] }");
    let (_, tables) = rig.project.parts("it");
    let choice = format::choice(&tables[0], &tables[1]);
    assert_eq!(choice.option_count(), 2);
    for index in [2, 3, usize::MAX] {
        assert_eq!(rig.send(choice.value(index)), Err(Invalid::OutOfRange));
    }
}

#[test]
fn a_menu_row_is_shown_plain_or_inverted() {
    let mut rig = showing(
        "{ choice = 'it', at = [0, 6], width = 6, options = ['L', { text = 'L', invert = true }] }",
    );
    rig.step("it=1");
    let solid = "######";
    rig.assert_only((0, 0), &[solid, solid, solid, ".#####", ".#####", "...###", solid, solid]);
    rig.step("it=0");
    rig.assert_only((0, 3), &["#..", "#..", "###"]);
}

#[test]
fn pictures_of_different_sizes_replace_each_other_and_keep_the_static_dots() {
    let items =
        "{ line = [[3, 5], [6, 5]] }, { choice = 'it', at = [3, 6], images = ['big', 'dot', ''] }";
    let images = "[images.big]\nart = ['###', '#.#', '###']\n[images.dot]\nart = ['#']";
    let mut rig = Rig::new(compile(&(home(PAGES, items) + images)).unwrap(), 0);
    rig.step("home");
    for (step, rows) in [
        ("it=big", &["####", "###", "#.#", "###"][..]),
        ("it=dot", &["####", "#"]),
        ("it=2", &["####"]),
    ] {
        rig.step(step);
        rig.assert_only((3, 5), rows);
    }
}

//! Layout in a right-to-left language. It does not depend on the text, nor on the feature.

use super::*;

const LANGUAGES: &str = "languages = ['en', 'he']\n";
const MENU: &str = "[menus.m]\nrows = [\n\
    { number = 'n', label = 'Heat', range = [-20, 20], value = -5, unit = 'C' },\n\
    { menu = 'sub', label = 'More', disabled = true },\n\
    { language = 'speak', label = 'Say' }]\n\
    [menus.sub]\nrows = [{ back = true, label = 'Back' }]\n";

/// Two lines of ten rows, and 96 columns beside the scroll bar.
const ROWS: &str = "at = [8, 0], size = [100, 20]";

/// The bar at `left`, for two of three rows.
fn scroll_bar(dots: &mut Dots, left: i32, thumb_top: i32) {
    dots.paint(Rect::new(left + 1, 0, 1, 20), |_, _| true);
    dots.paint(Rect::new(left, thumb_top, 3, 13), |_, _| true);
}

#[test]
fn a_menu_has_its_labels_at_the_right_and_its_values_and_scroll_bar_at_the_left() {
    let project =
        project(&format!("{LANGUAGES}{MENU}{}", screen(&format!("{{ menu = 'm', {ROWS} }}"))));
    let rows = |value: &str, inverted: i32| {
        let mut dots =
            glass_with(&[(90, 7, "Heat"), (14, 7, value), (90, 17, "More"), (14, 17, "<")]);
        (12..108).step_by(2).for_each(|x| dots.set(x, 15, true));
        invert(&mut dots, Rect::new(12, 0, inverted, 10));
        scroll_bar(&mut dots, 8, 0);
        dots
    };
    assert_same(&shown(&project, &["s_he"]), &rows("-5C", 96), "at first");
    assert_same(&shown(&project, &["s_he", "m=enter", "m=-3"]), &rows("-14C", 20), "in an edit");
    assert_same(&shown(&project, &["s_he", "n=-14", "n=7"]), &rows("7C", 96), "set");
}

#[test]
fn choosing_the_language_in_a_menu_turns_it_round_and_back() {
    let item = screen(&format!("{{ menu = 'm', {ROWS} }}"));
    let project = project(&format!("{LANGUAGES}{}{item}", MENU.replace(", disabled = true", "")));
    let mut mirrored =
        glass_with(&[(90, 7, "More"), (14, 7, "<"), (94, 17, "Say"), (14, 17, "he")]);
    invert(&mut mirrored, Rect::new(12, 10, 96, 10));
    scroll_bar(&mut mirrored, 8, 7);
    let there = ["s", "m=2,enter,next,enter"];
    assert_same(&shown(&project, &there), &mirrored, "there");

    let mut plain = glass_with(&[(10, 7, "More"), (98, 7, ">"), (10, 17, "Say"), (94, 17, "en")]);
    invert(&mut plain, Rect::new(8, 10, 96, 10));
    scroll_bar(&mut plain, 105, 7);
    assert_same(&shown(&project, &[there[0], there[1], "m=enter,previous,enter"]), &plain, "back");
}

#[test]
fn a_list_is_flush_right_but_for_a_row_that_is_too_long() {
    let project = project(&format!("{LANGUAGES}{}", screen(&format!("{{ list = 'l', {ROWS} }}"))));
    let long = "abcdefghijklmnopqrstuvwxyz";
    let mut expected = glass_with(&[(94, 7, "one"), (14, 17, &long[..23])]);
    invert(&mut expected, Rect::new(12, 0, 96, 10));
    scroll_bar(&mut expected, 8, 0);
    assert_same(&shown(&project, &["s_he", &format!("fill:l=one|{long}|x")]), &expected, "");
}

#[test]
fn what_has_a_width_and_no_align_starts_at_the_right() {
    let items = screen(
        "{ text = 'a', at = [4, 7], width = 40 }, { text = 'b', at = [60, 7] },\
         { text = 'c', at = [4, 15], width = 40, align = 'left' },\
         { field = 'v', at = [4, 23], length = 3, width = 40 }, { field = 'w', at = [60, 23], length = 3 },\
         { choice = 'o', at = [4, 31], width = 40, options = ['d'] }",
    );
    let texts =
        |x| [(x, 7, "a"), (60, 7, "b"), (4, 15, "c"), (x, 23, "1"), (60, 23, "2"), (x, 31, "d")];
    let two_way = project(&format!("{LANGUAGES}{items}"));
    assert_shows(&two_way, &["s", "v=1", "w=2", "o=0"], &texts(4));
    assert_shows(&two_way, &["s_he", "v=1", "w=2", "o=0"], &texts(40));
    let steps = ["s", "v=1", "w=2", "o=0"];
    assert_shows(&project(&format!("languages = ['fa-IR']\n{items}")), &steps, &texts(40));
    assert_shows(
        &project(&format!("shaping = false\nlanguages = ['he']\n{items}")),
        &steps,
        &texts(4),
    );
}

#[test]
fn lines_drawn_as_dots_start_at_the_right_and_so_do_their_menus() {
    let lines = "[screens.s]\nfont = 'f'\nlines = ['T {v:3}', '{m}']";
    let project = project(&format!("{LANGUAGES}{MENU}{lines}"));
    let mut expected = glass_with(&[(108, 6, "T   7"), (111, 14, "Heat"), (1, 14, "-5C")]);
    invert(&mut expected, Rect::new(0, 8, 128, 8));
    assert_same(&shown(&project, &["s_he", "v=7"]), &expected, "");
}

#[test]
fn a_screen_stays_as_it_is_if_the_manifest_has_taken_the_names_of_its_mirror_image() {
    let items = screen("{ field = 'v', at = [4, 7], length = 3, width = 40 }");
    for by_hand in ["[screens.s-he]\nlines = ['x']", "[screens.other]\nlines = ['{v_he:3}']"] {
        let project = project(&format!("{LANGUAGES}{items}\n{by_hand}"));
        assert_shows(&project, &["s", "v=1"], &[(4, 7, "1")]);
    }
}

#[test]
fn a_project_with_no_such_language_has_none_of_the_code() {
    let items = screen(&format!(
        "{{ menu = 'm', {ROWS} }}, {{ field = 'v', at = [4, 40], length = 3, width = 40 }}"
    ));
    let source = |languages| project(&format!("languages = {languages}\n{MENU}{items}")).rust();
    for name in ["TwoWayMenu", "live::Text<"] {
        assert!(
            source("['en', 'he']").contains(name) && !source("['en', 'de']").contains(name),
            "{name}"
        );
    }
}

#[test]
fn the_decimal_sign_of_a_field_in_lines_follows_the_language() {
    let lines = "[screens.s]\nfont = 'f'\nlines = ['{v:3}', '{m}']\nfields.v.decimal = { en = '.', de = ',' }";
    let menu = "[menus.m]\nrows = [{ language = 'speak', label = '' }]\n";
    let project = project(&format!("languages = ['en', 'de']\n{menu}{lines}"));
    let first_row = |steps: &[&str]| {
        let mut dots = shown(&project, steps);
        dots.paint(Rect::new(0, 8, 128, 8), |_, _| false);
        dots
    };
    assert_same(&first_row(&["s_de", "v=2.5"]), &glass_with(&[(0, 6, "2,5")]), "set");
    assert_same(&first_row(&["s", "v=2.5", "speak=1"]), &glass_with(&[(0, 6, "2,5")]), "kept");
    assert_same(&first_row(&["s_de", "v=2.5", "speak=0"]), &glass_with(&[(0, 6, "2.5")]), "back");
}

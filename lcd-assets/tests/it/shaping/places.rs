//! Shaped text in each place where a manifest has text.

use super::*;
use crate::support::assert_mentions;

/// Beh three times, as it is typed and as it is seen.
const WORD: &str = "\u{628}\u{628}\u{628}";
const JOINED: &str = "\u{FE90}\u{FE92}\u{FE91}";
const FIRST: &str = "אבג";
const SECOND: &str = "דה";

#[test]
fn a_paragraph_is_broken_before_it_is_ordered_and_is_flush_right() {
    let (first, second) = (reversed(FIRST), reversed(SECOND));
    let wrapped = project(&one_text(&format!("{FIRST} 12 {SECOND} USB"), "width = 28"));
    let lines = [(8, 20, &*format!("12 {first}")), (8, 28, &*format!("USB {second}"))];
    assert_shows(&wrapped, &["s"], &lines);

    let unwrapped = project(&one_text(&format!("{SECOND}\n{FIRST}"), ""));
    assert_shows(&unwrapped, &["s"], &[(8, 20, &second), (4, 28, &first)]);
    let aligned = project(&one_text(FIRST, "width = 100, align = 'left'"));
    assert_shows(&aligned, &["s"], &[(4, 20, &first)]);
    let hyphenated = project(&one_text(&format!("{FIRST}\u{AD}{SECOND}"), "width = 16"));
    assert_shows(&hyphenated, &["s"], &[(4, 20, &format!("-{first}")), (12, 28, &second)]);
}

#[test]
fn choices_and_buttons_are_shaped() {
    let options = format!("options = ['{WORD}', '{SECOND}']");
    let choices = project(&screen(&format!(
        "{{ choice = 'a', at = [4, 7], {options} }}, {{ choice = 'b', at = [4, 23], width = 40, {options} }}"
    )));
    let steps = ["s", "a=1", &format!("b={WORD}")];
    assert_shows(&choices, &steps, &[(4, 7, &reversed(SECOND)), (32, 23, JOINED)]);

    let button = |label: &str, keys| {
        let item =
            format!("{{ button = 'b', at = [0, 0], size = [40, 16], label = '{label}'{keys} }}");
        shown(&project(&screen(&item)), &["s"])
    };
    assert_same(&button(WORD, ""), &button(JOINED, ", shaping = false"), "");
}

#[test]
fn many_texts_are_right_when_a_state_stores_them_as_glyph_numbers() {
    let word = |index: usize| format!("{WORD} {index:02} {WORD} {FIRST} {WORD} {FIRST} {WORD}");
    let options: Vec<_> = (0..40).map(word).collect();
    let project =
        project(&screen(&format!("{{ choice = 'c', at = [4, 20], options = {options:?} }}")));
    assert_mentions(&project.rust(), &["Labels"]);
    let first = reversed(FIRST);
    let seen = format!("{JOINED} {first} {JOINED} {first} {JOINED} 07 {JOINED}");
    assert_shows(&project, &["s", "c=7"], &[(4, 20, &seen)]);
}

#[test]
fn the_pieces_of_a_line_are_in_the_order_in_which_they_are_seen() {
    let lines = format!(
        "['{FIRST}: {{a:3}}°C {SECOND}', '{WORD}{{...}}{{b:02}}:{{c:02}}', 'Say {FIRST} {{d:1}}']"
    );
    let project = project(&format!("[screens.s]\nfont = 'f'\nlines = {lines}"));
    let (first, second) = (reversed(FIRST), reversed(SECOND));
    let seen = [
        (76, 6, &*format!("{second}  25°C :{first}")),
        (0, 14, "01:30"),
        (116, 14, JOINED),
        (0, 22, &*format!("Say 7 {first}")),
    ];
    assert_shows(&project, &["s", "a=25", "b=1", "c=30", "d=7"], &seen);
}

fn with_string(text: &str, keys: &str) -> String {
    format!(
        "[strings]\nit = {}\n{}",
        quoted(text),
        screen(&format!("{{ field = 'v', at = [4, 20], strings = true{keys} }}"))
    )
}

#[test]
fn the_constant_of_a_string_shows_it_shaped_and_a_step_may_name_it_by_its_text() {
    let text = format!("{WORD} (12) {FIRST}");
    let project = project(&with_string(&text, ""));
    let seen = format!("{} (12) {JOINED}", reversed(FIRST));
    for value in [&project.ir().phrases[0].texts[0], &text] {
        assert_shows(&project, &["s", &format!("v={value}")], &[(4, 20, &seen)]);
    }
}

#[test]
fn a_string_is_broken_during_the_build_for_a_field_that_wraps() {
    let text = format!("{FIRST} {SECOND} {WORD}");
    let project = project(&with_string(&text, ", width = 24, height = 16, overflow = 'wrap'"));
    let seen = [(4, 20, &*reversed(&format!("{FIRST} {SECOND}"))), (16, 28, JOINED)];
    assert_same(&shown(&project, &["s", &format!("v={text}")]), &glass_with(&seen), "");
}

#[test]
fn a_string_with_a_font_is_shaped_as_free_text_and_in_a_list() {
    let list = screen("{ list = 'l', at = [0, 0], size = [128, 20], padding = 0 }");
    let project = project(&format!("[strings]\nit = {{ text = '{WORD}', font = 'f' }}\n{list}"));
    let constant = &project.ir().phrases[0].texts[0];
    let free = shown(&project, &["s", &format!("f={constant}")]);
    assert_same(&free, &glass_with(&[(0, 6, JOINED)]), "");
    assert_same(&shown(&project, &["s", &format!("f={WORD}")]), &free, "by its text");

    let mut expected = glass_with(&[(0, 17, JOINED)]);
    invert(&mut expected, Rect::new(0, 0, 124, 10));
    assert_same(&shown(&project, &["s", &format!("fill:l= |{constant}")]), &expected, "");
}

#[test]
fn a_unit_that_is_read_from_the_right_stands_left_of_its_number() {
    let unit = format!("{{ en = ' min', ar = ' {WORD}', he = '°C' }}");
    let field = format!(
        "{{ field = 'v', at = [4, 20], length = 4, chars = '0123456789.', decimal = ',', unit = {unit} }}"
    );
    let project = project(&format!("languages = ['en', 'ar', 'he']\n{}", screen(&field)));
    for (screen, seen) in [("s", "1,5 min"), ("s_ar", &format!("{JOINED} 1,5")), ("s_he", "1,5°C")]
    {
        assert_same(&shown(&project, &[screen, "v=1.5"]), &glass_with(&[(4, 20, seen)]), screen);
    }
}

#[test]
fn every_text_of_a_menu_is_shaped_and_its_labels_alone_can_mirror_it() {
    let menu = format!(
        "[menus.m]\ntitle = '{SECOND}'\nanswers = ['{SECOND}', '{FIRST}']\nrows = [\n\
         {{ action = 'go', label = '{FIRST}', confirm = '{WORD}?' }},\n\
         {{ number = 'n', label = '{WORD} 2', range = [0, 20], value = 15, unit = ' {SECOND}' }},\n\
         {{ select = 'o', label = 'USB', options = ['{WORD}'] }}]\n"
    );
    let item = "{ menu = 'm', at = [0, 0], size = [100, 42], scrollbar = false }";
    let project = project(&(menu + &screen(item)));
    let (first, second) = (reversed(FIRST), reversed(SECOND));
    let with_title = |texts: &[(i32, i32, &str)], cursor: i32| {
        let mut dots = glass_with(&[texts, &[(90, 7, &second)]].concat());
        invert(&mut dots, Rect::new(0, 10, 100, 1));
        invert(&mut dots, Rect::new(0, cursor, 100, 10));
        dots
    };
    let rows = [
        (86, 19, &*first),
        (78, 29, &*format!("2 {JOINED}")),
        (2, 29, &*format!("{second} 15")),
        (86, 39, "USB"),
        (2, 39, JOINED),
    ];
    assert_same(&shown(&project, &["s"]), &with_title(&rows, 12), "rows");
    let question = [(82, 19, &*format!("?{JOINED}")), (90, 29, &second), (86, 39, &first)];
    assert_same(&shown(&project, &["s", "m=enter"]), &with_title(&question, 22), "question");
}

#[test]
fn lines_make_room_for_marks_that_pass_the_line_of_the_font() {
    let font = font_of(' '..='~', &[Letter::new(0x307, (-1, 7), ADVANCE, &["#"])]);
    let manifest = "[menus.m]\nrows = [{ action = 'go', label = 'Q\u{307}' }]\n\
        [screens.s]\nfont = 'f'\nlines = ['Q\u{307}', 'a', '{m}']";
    let project = without_warning(try_with(&[("font", font.as_bytes())], manifest, ""));
    let mut expected = glass_with(&[(1, 8, "Q"), (1, 16, "a"), (2, 24, "Q")]);
    expected.set(0, 0, true);
    expected.set(1, 16, true);
    invert(&mut expected, Rect::new(1, 16, 124, 8));
    assert_same(&shown(&project, &["s"]), &expected, "");
}

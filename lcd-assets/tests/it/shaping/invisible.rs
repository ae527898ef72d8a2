//! Characters that are not drawn, and where lines break.

use lcd_assets::pipeline::character_codes;

use super::*;
use crate::cells;
use crate::support::{assert_one_error, try_compile};

/// The font has a box for some of them, and lacks the others.
const INVISIBLE: &str = "\u{AD}\u{34F}\u{61C}\u{200B}\u{200C}\u{200D}\u{200E}\u{200F}\u{202A}\u{202C}\
    \u{2060}\u{2066}\u{2069}\u{FE00}\u{FEFF}\u{E0067}";

#[test]
fn none_is_drawn_in_dots() {
    for invisible in INVISIBLE.chars() {
        let text = quoted(&format!("{invisible}A{invisible}B{invisible}"));
        let items = screen(&format!(
            "{{ text = {text}, at = [4, 7] }}, {{ choice = 'c', at = [4, 15], options = [{text}] }},\
             {{ field = 'v', at = [4, 23], strings = true }}, {{ field = 'w', at = [4, 31], length = 5, chars = {text} }}"
        ));
        let project = project(&format!(
            "[strings]\nit = {text}\n{items}[screens.l]\nfont = 'f'\nlines = [{text}]"
        ));
        assert_eq!(project.ir().phrases[0].texts, ["AB"]);
        let steps = ["s", "c=0", "v=AB", &format!("w=A{invisible}B")];
        assert_shows(&project, &steps, &[7, 15, 23, 31].map(|y| (4, y, "AB")));
        assert_shows(&project, &["l"], &[(0, 6, "AB")]);
    }
}

#[test]
fn none_is_drawn_in_a_menu() {
    let menu = |text: &str| {
        let row =
            format!("{{ number = 'n', label = {0}, range = [0, 9], unit = {0} }}", quoted(text));
        let item = screen("{ menu = 'm', at = [0, 0], size = [128, 20] }");
        shown(&project(&format!("[menus.m]\nrows = [{row}]\n{item}")), &["s"])
    };
    assert_same(&menu(&format!("A{INVISIBLE}B")), &menu("AB"), "");
}

#[test]
fn none_takes_a_cell() {
    let text = quoted(&format!("A{INVISIBLE}B"));
    let lines = format!("[{}|{{c}}|{{v:2}}\", '{{m}}']", &text[..text.len() - 1]);
    let project = without_warning(try_compile(&format!(
        "{}\n[strings]\nit = {text}\n[menus.m]\nrows = [{{ action = 'go', label = {text} }}]\n\
         [screens.s]\nlines = {lines}\nchoices.c.options = [{text}]\nfields.v.strings = true",
        cells::hd44780(16, 2)
    )));
    let mut model = model_of(&project);
    let steps = ["s", "c=0", &format!("v=A{INVISIBLE}B")];
    for shot in replay::play_steps(project.ir(), &steps, Screens::AsStates).unwrap() {
        model.extend(shot.transfers);
    }
    assert_eq!(cells::rows(&model), ["AB|AB|AB", ">AB"]);
    assert_eq!(character_codes(project.ir(), &format!("A{INVISIBLE}B"), None).unwrap(), b"AB");
}

#[test]
fn a_glyph_that_is_meant_to_be_seen_at_such_a_code_stays() {
    let icons = font_of('\u{A0}'..='\u{B0}', &[]);
    let (manifest, full) = (one_text("\u{AD}", ""), full_font());
    for (font, keys) in [(&icons, ""), (&full, "remap = { 'U+00AD' = 0xAD }")] {
        let project = without_warning(try_with(&[("font", font.as_bytes())], &manifest, keys));
        assert_shows(&project, &["s"], &[(4, 20, "\u{AD}")]);
    }
}

/// `text`, wrapped to so many characters.
#[track_caller]
fn assert_lines(text: &str, characters: i32, lines: &[&str]) {
    let project = project(&one_text(text, &format!("width = {}", characters * ADVANCE)));
    let placed: Vec<_> = (0..).zip(lines).map(|(index, &line)| (4, 20 + 8 * index, line)).collect();
    assert_shows(&project, &["s"], &placed);
}

#[test]
fn a_line_breaks_at_a_zero_width_space_and_shows_a_soft_hyphen_only_there() {
    assert_lines("abc\u{200B}def", 5, &["abc", "def"]);
    assert_lines("ab\u{AD}cd\u{AD}ef", 6, &["abcdef"]);
    assert_lines("ab\u{AD}cd\u{AD}ef", 5, &["abcd-", "ef"]);
    assert_lines("ab\u{AD}cd\u{AD}ef", 4, &["ab-", "cdef"]);
    assert_lines("ab\u{AD} cd\u{AD}", 3, &["ab", "cd"]);
    assert_lines("ab\u{2028}cd", 9, &["ab", "cd"]);
}

#[test]
fn a_string_breaks_there_too_in_a_field_that_wraps() {
    let field =
        "{ field = 'v', at = [4, 20], strings = true, width = 16, height = 24, overflow = 'wrap' }";
    let project =
        project(&format!("[strings]\nit = {}\n{}", quoted("ab\u{AD}cde\u{200B}fg"), screen(field)));
    let steps = ["s", &format!("v={}", project.ir().phrases[0].texts[0])];
    let expected = glass_with(&[(4, 20, "ab-"), (4, 28, "cde"), (4, 36, "fg")]);
    assert_same(&shown(&project, &steps), &expected, "");
}

#[test]
fn further_breaks_are_used_only_where_the_text_would_not_fit() {
    assert_lines("at km/h", 6, &["at", "km/h"]);
    assert_lines("input/output", 6, &["input/", "output"]);
    assert_lines("a bc !", 4, &["a", "bc !"]);
    assert_lines("abcd !", 4, &["abcd", "!"]);
    let low = project(&one_text("a bc ! de", "width = 16, height = 16"));
    assert_shows(&low, &["s"], &[(4, 20, "a bc"), (4, 28, "! de")]);
}

#[test]
fn a_word_that_is_too_wide_fits_with_either_mark_that_the_help_offers() {
    let with = |mark: &str| {
        try_project(&screen(&format!("{{ text = \"abc{mark}def\", at = [4, 20], width = 16 }}")))
    };
    assert_one_error(with(""), &["cannot be broken", r"`\u200B`", r"`\u00AD`"]);
    for mark in [r"\u200B", r"\u00AD"] {
        without_warning(with(mark));
    }
}

//! Shaping in fonts that have only a glyph for each character.

use super::*;

#[track_caller]
fn assert_seen(typed: &str, seen: &str) {
    assert_shows(&project(&one_text(typed, "")), &["s"], &[(4, 20, seen)]);
}

#[test]
fn hebrew_runs_from_the_right_around_numbers_and_latin_words() {
    let [ab, gd] = ["אב", "גד"];
    let [ba, dg] = [ab, gd].map(reversed);
    assert_seen(&format!("{ab} {gd}!"), &format!("!{dg} {ba}"));
    assert_seen(&format!("{ab} 12.5% {gd}"), &format!("{dg} 12.5% {ba}"));
    assert_seen(&format!("{ab} USB key {gd}"), &format!("{dg} USB key {ba}"));
    assert_seen(&format!("Say {ab} {gd}."), &format!("Say {dg} {ba}."));
    assert_seen(&format!("{ab} ({gd}) [x] <"), &format!("> [x] ({dg}) {ba}"));
}

#[test]
fn directional_marks_and_isolates_are_obeyed() {
    let (ab, ba) = ("אב", reversed("אב"));
    assert_seen(&format!("\u{200F}USB {ab}"), &format!("{ba} USB"));
    assert_seen(&format!("\u{2066}USB\u{2069} {ab}"), &format!("{ba} USB"));
    assert_seen(&format!("\u{200E}{ab} USB"), &format!("{ba} USB"));
    assert_seen("a\u{202E}bc\u{202C}d", "acbd");
}

#[test]
fn in_a_right_to_left_language_a_text_may_start_with_a_latin_word() {
    let seen = |text: &str| project(&format!("languages = ['he']\n{}", one_text(text, "")));
    assert_shows(&seen("USB אב"), &["s"], &[(4, 20, &format!("{} USB", reversed("אב")))]);
    assert_shows(&seen("20 V!"), &["s"], &[(4, 20, "20 V!")]);
}

#[test]
fn arabic_letters_take_their_presentation_forms() {
    let cases: [(&[u32], &[u32]); 10] = [
        // Beh alone, twice and three times.
        (&[0x628], &[0xFE8F]),
        (&[0x628, 0x628], &[0xFE90, 0xFE91]),
        (&[0x628, 0x628, 0x628], &[0xFE90, 0xFE92, 0xFE91]),
        // Dal joins only the letter before it, and hamza none.
        (&[0x628, 0x62F, 0x628, 0x621], &[0xFE80, 0xFE8F, 0xFEAA, 0xFE91]),
        // Lam with alef: alone, after a letter, and with a hamza.
        (&[0x644, 0x627], &[0xFEFB]),
        (&[0x633, 0x644, 0x627, 0x645], &[0xFEE1, 0xFEFC, 0xFEB3]),
        (&[0x627, 0x644, 0x623], &[0xFEF7, 0xFE8D]),
        // A tatweel and a joiner join.
        (&[0x628, 0x640, 0x20, 0x647, 0x200D], &[0xFEEB, 0x20, 0x640, 0xFE91]),
        // Persian, with a non-joiner.
        (&[0x645, 0x6CC, 0x200C, 0x67E, 0x6AF], &[0xFB93, 0xFB58, 0xFBFD, 0xFEE3]),
        // Arabic digits run from the left.
        (&[0x628, 0x20, 0x661, 0x662], &[0x661, 0x662, 0x20, 0xFE8F]),
    ];
    for (typed, seen) in cases {
        assert_seen(&codes(typed), &codes(seen));
    }
}

#[test]
fn a_font_needs_only_the_forms_and_a_fallback_may_have_them() {
    let (forms, latin) = (font_of('\u{FE80}'..='\u{FEFC}', &[]), font_of(' '..='~', &[]));
    let letters = font_of((' '..='~').chain(['\u{628}']), &[]);
    for first in [latin, letters] {
        let files = [("first", first.as_bytes()), ("forms", forms.as_bytes())];
        let keys = "fallback = 'forms'\n[fonts.forms]\nsource = 'forms'";
        let project = without_warning(try_with(&files, &one_text("\u{628}\u{628} 12", ""), keys));
        assert_shows(&project, &["s"], &[(4, 20, "12 \u{FE90}\u{FE91}")]);
    }
}

/// `typed` in a font that also has `marks`.
fn marked(typed: &str, marks: &[Letter]) -> Dots {
    let font = font_of(
        ['Q', 'x', 'א', 'ב', 'ก', '\u{644}', '\u{627}', '\u{FE90}', '\u{FE91}', '\u{FEFB}'],
        marks,
    );
    shown(
        &without_warning(try_with(&[("font", font.as_bytes())], &one_text(typed, ""), "")),
        &["s"],
    )
}

#[test]
fn a_mark_lies_over_its_letter_however_the_font_places_it() {
    let cases = [
        ("Q\u{307}x", 0x307, "Qx", 4),
        ("ก\u{E34}x", 0xE34, "กx", 4),
        ("א\u{5B9}ב", 0x5B9, "\u{5D1}\u{5D0}", 8),
        ("\u{628}\u{64E}\u{628}", 0x64E, "\u{FE90}\u{FE91}", 8),
        ("\u{644}\u{64E}\u{627}", 0x64E, "\u{FEFB}", 4),
    ];
    for (typed, code, seen, left) in cases {
        // In a cell of its own, reaching back from the next pen position, and from that of its letter.
        for (x, advance) in [(0, ADVANCE), (-ADVANCE, 0), (0, 0)] {
            let mut expected = glass_with(&[(4, 20, seen)]);
            expected.art(left, 12, &["##"], true);
            let found = marked(typed, &[Letter::new(code, (x, 7), advance, &["##"])]);
            assert_same(&found, &expected, &format!("{typed} {x} {advance}"));
        }
    }
}

#[test]
fn a_mark_that_its_letter_would_swallow_is_lifted_clear() {
    let mut expected = glass_with(&[(4, 20, "Q")]);
    expected.art(4, 12, &["#", "#"], true);
    let marks = [0x307, 0x308].map(|code| Letter::new(code, (0, 5), ADVANCE, &["#"]));
    assert_same(&marked("Q\u{307}\u{308}", &marks), &expected, "");
}

#[test]
fn the_key_switches_shaping_off_at_the_top_in_a_font_and_in_an_item() {
    let (text, font) = (reversed("שלום"), full_font());
    let cases = [
        (format!("shaping = false\n{}", one_text(&text, "width = 100")), ""),
        (one_text(&text, "width = 100"), "shaping = false"),
        (one_text(&text, "width = 100, shaping = false"), ""),
    ];
    for (manifest, keys) in cases {
        let project = without_warning(try_with(&[("font", font.as_bytes())], &manifest, keys));
        assert_shows(&project, &["s"], &[(4, 20, &text)]);
    }
}

#[test]
fn random_text_gives_a_picture_or_a_message_wherever_it_stands() {
    let pool: Vec<_> = "aQ 1.(-)\n\r\tאבםبلاـکि्ก\u{E49}\u{307}\u{64E}\u{AD}\u{200B}\u{200C}\u{200D}\u{200E}\
        \u{200F}\u{202A}\u{202B}\u{202C}\u{202E}\u{2066}\u{2067}\u{2068}\u{2069}\u{2029}\u{1C}\u{85}\u{FEFF}"
        .chars()
        .collect();
    let drawn = pool
        .iter()
        .copied()
        .filter(|it| !it.is_control() && !('\u{2000}'..'\u{2100}').contains(it));
    let font = font_of(drawn.chain('\u{FE8D}'..='\u{FE92}').chain(['0']), &[]);
    let (mut random, mut built) = (fastrand::Rng::with_seed(7), 0);
    for round in 0..240 {
        let text: String =
            (0..random.usize(..9)).map(|_| pool[random.usize(..pool.len())]).collect();
        let (text, width) = (quoted(&text), random.i32(4..30));
        let manifest = match round % 4 {
            0 => screen(&format!("{{ text = {text}, at = [8, 20], width = {width} }}")),
            1 => format!(
                "[screens.s]\nfont = 'f'\nlines = [{}{{v:2}}{}]",
                &text[..text.len() - 1],
                &text[1..]
            ),
            2 => format!(
                "[strings]\nit = {text}\n{}",
                screen(&format!(
                    "{{ field = 'v', at = [8, 20], strings = true, overflow = 'wrap', width = {width}, height = 40 }}"
                ))
            ),
            _ => format!(
                "[menus.m]\nrows = [{{ action = 'go', label = {text} }}]\n{}",
                screen("{ menu = 'm', at = [0, 0], size = [128, 64], row_height = 30 }")
            ),
        };
        match try_with(&[("font", font.as_bytes())], &manifest, "") {
            Ok(project) => (built, _) = (built + 1, shown(&project, &["s"])),
            Err(report) => assert!(report.to_string().contains("help:"), "{report}"),
        }
    }
    assert!(built > 80, "{built}");
}

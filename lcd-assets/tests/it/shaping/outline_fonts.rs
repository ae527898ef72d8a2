//! Shaping by a font's own rules.

use super::*;
use crate::fonts::outline_files::{Shape, Tables, file, rectangle, truetype, words};

/// An eighth of an em.
const DOT: i32 = 125;
const BEH: char = '\u{628}';
/// Glyphs 1 to 4 are beh, and the three that stand for its joined forms.
const CHARACTERS: &str = "\u{628}imf 12()אבकि";

/// At size 8, the same dots as [`letter`].
fn shape(character: char) -> Shape {
    let ink = crate::screens::reference::ink_of(&pattern(character), (0, -ASCENT));
    let square = |(x, y): (i32, i32)| rectangle(x * DOT, (-y - 1) * DOT, (x + 1) * DOT, -y * DOT);
    (character, ADVANCE * DOT, ink.into_iter().map(square).collect())
}

/// A `GSUB` whose features `fina`, `init` and `medi` give glyphs 4, 2 and 3 for glyph 1.
fn joining_rules() -> Tables {
    let scripts =
        [words(&[1]), b"arab".to_vec(), words(&[8, 4, 0, 0, 0xFFFF, 3, 0, 1, 2])].concat();
    let mut features = words(&[3]);
    for (tag, offset) in [(b"fina", 20), (b"init", 26), (b"medi", 32)] {
        features.extend([tag.to_vec(), words(&[offset])].concat());
    }
    features.extend((0..3).flat_map(|lookup| words(&[0, 1, lookup])));
    let lookup = |step| words(&[1, 0, 1, 8, 1, 6, step, 1, 1, 1]);
    let lookups = [words(&[3, 8, 28, 48]), lookup(3), lookup(1), lookup(2)].concat();
    let starts = [10 + scripts.len(), 10 + scripts.len() + features.len()].map(|at| at as i32);
    vec![(b"GSUB", [words(&[1, 0, 10, starts[0], starts[1]]), scripts, features, lookups].concat())]
}

fn font() -> Vec<u8> {
    file(&[truetype(&CHARACTERS.chars().map(shape).collect::<Vec<_>>()), joining_rules()])
}

fn in_font(font: &[u8], manifest: &str, keys: &str) -> Project {
    let bitmaps = full_font();
    let files = [("font", font), ("bitmaps", bitmaps.as_bytes())];
    without_warning(try_with(&files, manifest, &format!("size = 8\n{keys}")))
}

#[test]
fn the_rules_of_the_font_join_letters_and_the_script_reorders_a_vowel() {
    let cases = [
        (String::from_iter([BEH; 4]), "fmmi".to_owned()),
        (format!("{BEH}{BEH} (12) {BEH}"), format!("{BEH} (12) fi")),
        (format!("{BEH}\u{200C}{BEH}\u{200D}"), format!("i{BEH}")),
        ("\u{915}\u{93F} 1".to_owned(), "\u{93F}\u{915} 1".to_owned()),
    ];
    for (typed, seen) in cases {
        assert_shows(&in_font(&font(), &one_text(&typed, ""), ""), &["s"], &[(4, 20, &seen)]);
    }
}

#[test]
fn letters_join_those_of_a_fallback_and_those_drawn_in_the_manifest_are_kept() {
    let keys = format!(
        "fallback = 'other'\nglyphs.1 = {{ art = {:?}, advance = 4 }}\n[fonts.other]\nsource = 'bitmaps'",
        pattern('7')
    );
    let project = in_font(&font(), &one_text(&format!("{BEH}\u{633}{BEH} 12 x"), ""), &keys);
    assert_shows(&project, &["s"], &[(4, 20, "x 72 f\u{FEB4}i")]);
}

#[test]
fn spacing_and_scale_apply_to_shaped_text_as_to_any() {
    let keys = "spacing = 3\nscale = 2";
    let [shaped, plain] = [String::from_iter([BEH; 3]), "fmi".to_owned()]
        .map(|text| shown(&in_font(&font(), &one_text(&text, ""), keys), &["s"]));
    assert_same(&shaped, &plain, "");
}

#[test]
fn shaped_text_is_kerned_unless_the_font_says_not() {
    let shapes = ['1', '2', 'א'].map(shape);
    let font = file(&[truetype(&shapes), crate::fonts::outline_files::kern(2 * DOT)]);
    let seen = |keys| in_font(&font, &one_text("12א", ""), keys);
    assert_shows(&seen("kerning = false"), &["s"], &[(4, 20, "א12")]);
    assert_shows(&seen(""), &["s"], &[(4, 20, "א1"), (14, 20, "2")]);
}

#[test]
fn a_string_is_spelt_once_for_fonts_that_shape_it_differently() {
    let text = String::from_iter([BEH; 3]);
    let manifest = format!(
        "[strings]\nit = '{text}'\n[fonts.other]\nsource = 'bitmaps'\n{}",
        screen(
            "{ field = 'a', at = [4, 7], strings = true }, { field = 'b', font = 'other', at = [4, 23], strings = true }"
        )
    );
    let project = in_font(&font(), &manifest, "");
    let constant = &project.ir().phrases[0].texts[0];
    let steps = ["s", &format!("a={constant}"), &format!("b={constant}")];
    assert_shows(&project, &steps, &[(4, 7, "fmi"), (4, 23, "\u{FE90}\u{FE92}\u{FE91}")]);
}

#[test]
#[cfg(feature = "hinting")]
fn the_rules_of_a_variable_font_follow_its_weight() {
    use crate::fonts::outline_files::gpos;

    // `I.` is kerned by -100, and at the greatest weight by a further -200.
    let mut positions = gpos(1, 0);
    positions[0]
        .1
        .splice(38.., words(&[1, 12, 0x44, 0, 1, 18, 1, 1, 1, 1, 2, -100, 8, 0, 0, 0x8000]));
    // The shaper takes only the features that a script lists.
    let table = &mut positions[0].1;
    let scripts = [words(&[1]), b"DFLT".to_vec(), words(&[8, 4, 0, 0, 0xFFFF, 1, 0])].concat();
    table.splice(4..6, words(&[table.len() as i32]));
    table.extend(scripts);
    let store = words(&[1, 0, 12, 1, 0, 28, 2, 1, 0, 0x4000, 0x4000, 0, 0, 0, 1, 1, 1, 0, -200]);
    let definitions = vec![(b"GDEF", [words(&[1, 3, 0, 0, 0, 0, 0, 0, 18]), store].concat())];
    let font = file(&[crate::fonts::variable::variable(100), positions, definitions]);

    for (weight, stem, dot) in [(100, "#", 4 - 1), (900, "#####", 8 - 3)] {
        // An override that holds nothing has the text shaped.
        let (manifest, keys) =
            (one_text("I.\u{202E}", ""), format!("size = 10\nweight = {weight}"));
        let mut expected = glass_with(&[]);
        expected.art(5, 17, &[stem; 3], true);
        expected.set(4 + dot, 19, true);
        let project = without_warning(try_with(&[("font", &font)], &manifest, &keys));
        assert_same(&shown(&project, &["s"]), &expected, &keys);
    }
}

#[test]
fn damaged_rules_give_a_picture_or_a_message() {
    let (mut random, mut built) = (fastrand::Rng::with_seed(11), 0);
    let glyphs = truetype(&CHARACTERS.chars().map(shape).collect::<Vec<_>>());
    for _ in 0..150 {
        let mut rules = joining_rules();
        for _ in 0..random.usize(1..5) {
            let at = random.usize(..rules[0].1.len());
            rules[0].1[at] = random.u8(..);
        }
        let manifest = one_text(&String::from_iter([BEH; 3]), "");
        match try_with(&[("font", &file(&[glyphs.clone(), rules]))], &manifest, "size = 8") {
            Ok(_) => built += 1,
            Err(report) => assert!(report.to_string().contains("cannot shape this"), "{report}"),
        }
    }
    assert!(built > 50, "{built}");
}

//! The keys that choose, add and replace glyphs.

use lcd_input::Report;
use lcd_typeset::specimen::Specimen;

use super::bitmap_files::{Letter, bdf};
use super::{assert_one_error, drawing, open, open_with};

fn inline(lines: &str) -> Result<Specimen, Report> {
    open_with(&[], lines)
}

fn builtin(lines: &str) -> Result<Specimen, Report> {
    inline(&format!("source = 'builtin:5x7'\n{lines}"))
}

/// `A` and `C` are one dot and two dots; U+F0F3 is a column of three.
fn tiny() -> String {
    let icon = Letter::new(0xF0F3, (0, -1), 2, &["#", "#", "#"]);
    bdf(
        "ISO10646",
        "1",
        &[Letter::new(0x41, (0, 0), 2, &["#"]), Letter::new(0x43, (0, 0), 3, &["##"]), icon],
    )
}

#[test]
fn a_builtin_letter_stands_on_the_baseline() {
    let rows = ["#....", "#....", "#....", "#....", "#....", "#....", "#####"];
    assert_eq!(builtin("").unwrap().draw("L").unwrap(), drawing((0, -7), 6, &rows));
    assert_one_error(inline("source = 'builtin:5x6'"), &["no built-in font `5x6`", "5x7, icons"]);
}

#[test]
fn text_is_normalised() {
    let font = builtin("chars = \"u\\u0308\"").unwrap();
    assert_eq!(font.declared().unwrap(), "ü");
    assert_eq!(font.draw("u\u{308}").unwrap(), font.draw("ü").unwrap());
    assert_eq!(font.draw("⚠\u{FE0F}").unwrap(), font.draw("⚠").unwrap());
}

#[test]
fn either_code_point_for_micro_and_for_ohm_finds_the_glyph() {
    let letters = [Letter::new(0xB5, (0, 0), 2, &["#"]), Letter::new(0x2126, (0, 0), 3, &["##"])];
    let font = open(bdf("ISO10646", "1", &letters), "").unwrap();
    assert_eq!(font.draw("\u{B5}\u{3BC}\u{3A9}\u{2126}").unwrap().rows, ["#.#.##.##"]);
}

#[test]
fn chars_and_ranges_add_up_and_a_range_may_have_gaps() {
    assert_eq!(open(tiny(), "").unwrap().declared(), None);
    for range in ["U+0020-U+007E", "u+20-7e", "A-Z", "0x41 - 0x43", "U+0041..U+0043", " -~"] {
        let font =
            open(tiny(), &format!("chars = \"\\uF0F3\"\nranges = ['{range}', 'C']")).unwrap();
        assert_eq!(font.declared().unwrap(), "AC\u{F0F3}", "{range}");
        assert!(font.warnings.diagnostics().is_empty());
    }
    assert_eq!(
        open(tiny(), "ranges = ['a-z']").unwrap().warnings.diagnostics()[0].rule(),
        Some("empty-range")
    );
    assert_one_error(open(tiny(), "ranges = ['Z-A']"), &["backwards"]);
    assert_one_error(open(tiny(), "ranges = ['latin']"), &["U+0020-U+007E"]);
}

#[test]
fn a_missing_character_is_an_error_with_the_font_the_code_point_the_place_and_the_remedies() {
    let place = "lcd.toml:3:11";
    let remedies = ["fallback = \"builtin:5x7\"", "glyphs = { \"U+00FC\"", "change the text"];
    let words =
        [&["font `a`", "`ü` (U+00FC)", place, "also missing: `語` (U+8A9E)"][..], &remedies]
            .concat();
    assert_one_error(open(tiny(), "chars = 'Aü語'"), &words);
}

#[test]
fn fallbacks_share_the_baseline_and_are_tried_in_order() {
    let font = open(
        tiny(),
        "fallback = ['b', 'builtin:icons']\n[fonts.b]\nsource = 'builtin:5x7'\nfallback = 'a'",
    );
    let rows = [
        "....#........",
        "...#.#.......",
        "....#....####",
        "...###..#...#",
        "..#...#.#...#",
        "..#####..####",
        "#.#...#.....#",
        ".........###.",
    ];
    let font = font.unwrap();
    assert_eq!(font.draw("AÅg").unwrap(), drawing((0, -7), 14, &rows));
    assert_eq!(font.draw("🔔").unwrap().advance, 6);
    assert_one_error(
        open(tiny(), "fallback = 'smal'\n[fonts.small]\nsource = 'font'"),
        &["did you mean `small`"],
    );
    assert_one_error(
        open(tiny(), "fallback = 'b'\nchars = 'x'\n[fonts.b]\nsource = 'lost.bdf'"),
        &["lost.bdf"],
    );
}

#[test]
fn remap_gives_an_icon_a_character_and_can_swap_two() {
    let font = open(tiny(), "remap = { '🔔' = 0xF0F3, A = 'C', C = 'U+0041' }").unwrap();
    assert_eq!(font.draw("🔔").unwrap(), drawing((0, -2), 2, &["#", "#", "#"]));
    assert_eq!(font.draw("AC").unwrap().rows, ["##.#"]);
    assert_one_error(open(tiny(), "remap = { x = 0xF0F4 }"), &["U+F0F4", "no such glyph"]);
    assert_one_error(open(tiny(), "remap = { bell = 0xF0F3 }"), &["not one character"]);
}

#[test]
fn scale_and_spacing_change_dots_and_advances() {
    let font = open(tiny(), "scale = 2\nspacing = -1").unwrap();
    assert_eq!(font.draw("AC").unwrap(), drawing((0, -2), 8, &["##.####", "##.####"]));
    assert_eq!(font.extent(), (12, 4));
}

#[test]
fn a_font_may_be_all_text_art() {
    let font = inline(
        "[fonts.a.glyphs]\nx = ['#.#', '.#.']\n'U+0079' = { art = ['#', '#'], descent = 1, left = -1, advance = 4 }",
    );
    let font = font.unwrap();
    assert_eq!(font.draw("xy").unwrap(), drawing((0, -2), 8, &["#.#.", ".#.#", "...#"]));
    assert_eq!(font.extent(), (2, 1));
    assert_one_error(inline("chars = 'x'"), &["`source` is missing"]);
}

#[test]
fn a_drawn_glyph_replaces_one_of_the_source_and_keeps_its_advance() {
    let font =
        builtin("glyphs = { 0 = ['##', '##'], 1 = ['#', '.', '.', '.', '.', '.', '.', '#'] }")
            .unwrap();
    assert_eq!(font.draw("0").unwrap(), drawing((0, -2), 6, &["##", "##"]));
    assert_eq!(font.draw("1").unwrap().corner, (0, -7), "art as tall as the line fills it");
    assert_eq!(font.draw("2").unwrap(), builtin("").unwrap().draw("2").unwrap());
    assert_one_error(
        builtin("glyphs = { A = ['#'], 'U+0041' = ['#'] }"),
        &["`A` (U+0041)", "twice"],
    );
}

/// Two rows of three cells of 2x2, ruled with lines. The third cell is empty.
#[cfg(feature = "pnm")]
const SHEET: &[u8] = b"P1 10 7\n1111111111\n1101011001\n1001101001\n1111111111\n1111001011\n1001111011\n1111111111\n";

#[cfg(feature = "pnm")]
#[test]
fn a_picture_is_cut_into_a_grid() {
    let grid = |lines: &str| {
        open(SHEET, &format!("cell = [2, 2]\ngap = [1, 1]\nmargin = [1, 1]\n{lines}"))
    };
    let listed = grid("order = ['ab', 'Жde']\nascent = 1").unwrap();
    assert_eq!(listed.draw("abЖe").unwrap(), drawing((0, -1), 8, &["#..###.#", "..#....#"]));

    let counted =
        grid("first = 0xF4\nencoding = 'koi8-r'\nranges = 'U+0-U+FFFF'\nproportional = true")
            .unwrap();
    assert_eq!(counted.declared().unwrap(), "ВТУЫЬ");
    assert_eq!(counted.draw("ЫТ").unwrap(), drawing((0, -2), 4, &["#.#", "#.."]));

    assert_one_error(grid("order = 'abcdefg'"), &["2 rows of 3"]);
    assert_one_error(open(SHEET, "cell = [4, 4]"), &["cells of 4x4 do not fill a picture of 10x7"]);
    assert_one_error(open(SHEET, "cell = [0, 4]"), &["1 to 512"]);
    assert_one_error(open(SHEET, ""), &["cell = [8, 8]"]);
}

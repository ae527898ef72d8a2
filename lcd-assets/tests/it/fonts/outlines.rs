//! TrueType and OpenType.

use super::bitmap_files::Letter;
use super::outline_files::*;
use super::{assert_one_error, drawing, open};

/// An eighth of an em.
const DOT: i32 = UNITS_PER_EM / 8;

const PIXEL_E: [&str; 5] = [".##.", "#..#", "####", "#...", ".###"];
const PIXEL_H: [&str; 7] = ["#...#", "#...#", "#...#", "#####", "#...#", "#...#", "#...#"];

/// A glyph made of one square for each dot, as pixel font editors write it.
fn squares(character: char, rows: &[&str]) -> Shape {
    let mut contours = Vec::new();
    for (y, row) in (0..).zip(rows.iter().rev()) {
        let ink = (0..).zip(row.chars()).filter(|(_, dot)| *dot == '#');
        contours
            .extend(ink.map(|(x, _)| rectangle(x * DOT, y * DOT, (x + 1) * DOT, (y + 1) * DOT)));
    }
    (character, (rows[0].len() as i32 + 1) * DOT, contours)
}

pub fn pixel_shapes() -> [Shape; 3] {
    [squares('H', &PIXEL_H), squares('e', &PIXEL_E), (' ', 3 * DOT, Vec::new())]
}

#[test]
fn a_pixel_font_is_exact_at_its_grid_and_exactly_doubled_at_twice_that() {
    for tables in [truetype(&pixel_shapes()), opentype(&pixel_shapes())] {
        for (scale, hinting) in [(1, ""), (2, ""), (1, "hinting = 'none'"), (2, "hinting = 'none'")]
        {
            let font = open(
                file(std::slice::from_ref(&tables)),
                &format!("size = {}\n{hinting}", 8 * scale),
            )
            .unwrap();
            assert_eq!(font.extent(), (6 * scale, 2 * scale));
            for (text, rows, advance) in [("H", &PIXEL_H[..], 6), ("e", &PIXEL_E, 5), (" ", &[], 3)]
            {
                let wide = |row: &&str| {
                    row.chars().flat_map(|dot| vec![dot; scale as usize]).collect::<String>()
                };
                let expected: Vec<_> =
                    rows.iter().flat_map(|row| vec![wide(row); scale as usize]).collect();
                let drawn = font.draw(text).unwrap();
                let corner = (0, -(expected.len() as i32));
                assert_eq!(
                    (drawn.corner, drawn.advance, drawn.rows),
                    (corner, advance * scale, expected),
                    "{hinting}"
                );
            }
        }
    }
}

/// PostScript outlines with no hints stay where they are, so this is the scan converter alone.
#[cfg(feature = "hinting")]
#[test]
fn strokes_thinner_than_a_dot_stay_unbroken() {
    let mut hole = rectangle(80, 80, 320, 320);
    hole.reverse();
    let shapes = [
        ('|', 500, vec![rectangle(170, 0, 190, 400)]),
        ('-', 500, vec![rectangle(0, 210, 400, 230)]),
        ('/', 500, vec![vec![(10, 0), (210, 400), (220, 400), (20, 0)]]),
        ('o', 500, vec![rectangle(60, 60, 340, 340), hole]),
        ('.', 500, vec![rectangle(110, 10, 130, 30)]),
    ];
    let font = open(file(&[opentype(&shapes)]), "size = 10").unwrap();
    assert_eq!(font.draw("|").unwrap(), drawing((1, -4), 5, &["#", "#", "#", "#"]));
    assert_eq!(font.draw("-").unwrap(), drawing((0, -3), 5, &["####"]));
    assert_eq!(font.draw("/").unwrap(), drawing((0, -4), 5, &[".#", ".#", "#.", "#."]));
    assert_eq!(font.draw("o").unwrap(), drawing((0, -4), 5, &[".##.", "#..#", "#..#", ".##."]));
    assert_eq!(font.draw(".").unwrap(), drawing((1, -1), 5, &["#"]));
}

#[cfg(feature = "hinting")]
#[test]
fn hinting_gives_equal_stems_where_coverage_does_not() {
    // At size 10 both stems are 1.3 dots wide; the first covers two dots by over half, the second one.
    let h = [
        (35, 0),
        (35, 700),
        (165, 700),
        (165, 400),
        (500, 400),
        (500, 700),
        (630, 700),
        (630, 0),
        (500, 0),
    ];
    let h = [h.to_vec(), vec![(500, 300), (165, 300), (165, 0)]].concat();
    let shapes = truetype(&[('H', 700, vec![h])]);
    let font = file(std::slice::from_ref(&shapes));
    let stems_of = |font: &[u8], lines| -> Vec<usize> {
        let top_row = open(font, lines).unwrap().draw("H").unwrap().rows.remove(0);
        top_row.split('.').map(str::len).filter(|width| *width > 0).collect()
    };
    let stems = |lines| stems_of(&font, lines);
    assert_eq!(stems("size = 10\nhinting = 'none'"), [2, 1]);
    assert_eq!(stems("size = 10"), [1, 1]);
    assert_eq!(stems("size = 10\nhinting = 'font'"), [2, 1], "it has no hints of its own");

    // With a program, even one that does nothing, the font counts as hinted.
    let font = file(&[shapes, vec![(b"prep", vec![0x18])]]);
    assert_eq!(stems_of(&font, "size = 10"), [2, 1]);
    assert_eq!(stems_of(&font, "size = 10\nhinting = 'auto'"), [1, 1]);
    assert_one_error(open(&font, "size = 10\nthreshold = 90"), &["hinting = \"none\""]);
}

#[test]
fn the_threshold_sets_the_weight_of_unhinted_glyphs() {
    // The three columns are covered by 30%, 100% and 70%.
    let font = file(&[truetype(&[('I', 400, vec![rectangle(70, 0, 270, 100)])])]);
    let draw = |threshold| {
        open(&font, &format!("size = 10\nhinting = 'none'\n{threshold}"))
            .unwrap()
            .draw("I")
            .unwrap()
    };
    assert_eq!(draw("threshold = 64"), drawing((0, -1), 4, &["###"]));
    assert_eq!(draw(""), drawing((1, -1), 4, &["##"]));
    assert_eq!(draw("threshold = 200"), drawing((1, -1), 4, &["#"]));
}

#[test]
fn pairs_are_kerned_from_either_table() {
    let outlines = truetype(&pixel_shapes());
    let newer_wins = [gpos(1, -2 * DOT), kern(DOT)].concat();
    for kerning in [kern(-2 * DOT), gpos(1, -2 * DOT), gpos(2, -2 * DOT), newer_wins] {
        let font = file(&[outlines.clone(), kerning]);
        let advance = |lines, text| open(&font, lines).unwrap().draw(text).unwrap().advance;
        assert_eq!(
            [advance("size = 8", "He"), advance("size = 8", "eH"), advance("size = 16", "He")],
            [9, 11, 18]
        );
        assert_eq!(advance("size = 8\nkerning = false", "He"), 11);
    }
}

pub fn strike_letter() -> Letter {
    Letter::new(0x48, (-1, -1), 9, &["#.#", ".#.", "##.", "..#"])
}

#[test]
fn a_strike_is_used_exactly_in_every_format() {
    for (index, image) in [(1, 1), (1, 7), (3, 2), (4, 6), (2, 5), (5, 5)] {
        let font =
            file(&[truetype(&pixel_shapes()), strikes(&[(8, index, image, &strike_letter())])]);
        let at_8 = open(&font, "size = 8").unwrap();
        assert_eq!(
            at_8.draw("H").unwrap(),
            drawing((-1, -3), 9, &["#.#", ".#.", "##.", "..#"]),
            "{index}, {image}"
        );
        assert_eq!(
            at_8.draw("e").unwrap().rows,
            PIXEL_E,
            "what the strike lacks comes from the outlines"
        );
        assert_eq!(open(&font, "size = 16").unwrap().draw("H").unwrap().rows.len(), 14);
    }
}

#[test]
fn without_outlines_another_size_is_an_error_that_lists_the_sizes() {
    let (small, large) = (Letter::new(0x48, (0, 0), 2, &["#"]), strike_letter());
    let font = file(&[common(&pixel_shapes()), strikes(&[(16, 1, 1, &large), (12, 1, 1, &small)])]);
    assert_eq!(open(&font, "size = 12").unwrap().draw("H").unwrap().rows, ["#"]);
    assert_eq!(open(&font, "size = 16").unwrap().draw("H ").unwrap().advance, 9 + 6);
    assert_one_error(open(&font, "size = 14"), &["12, 16", "lcd.toml:3:8"]);
    assert_one_error(open(&font, ""), &["12, 16"]);

    let one_size = file(&[common(&pixel_shapes()), strikes(&[(12, 1, 1, &small)])]);
    assert_eq!(open(one_size, "").unwrap().extent(), (10, 2));
}

#[test]
fn index_picks_a_font_from_a_collection() {
    let font = collection(&[truetype(&pixel_shapes()), truetype(&[squares('H', &["##"])])]);
    assert_eq!(open(&font, "size = 8").unwrap().draw("H").unwrap().rows, PIXEL_H);
    assert_eq!(open(&font, "size = 8\nindex = 1").unwrap().draw("H").unwrap().rows, ["##"]);
    assert_one_error(open(&font, "size = 8\nindex = 2"), &["from 0 to 1"]);
}

#[test]
fn an_outline_font_needs_a_sensible_size() {
    let font = file(&[truetype(&pixel_shapes())]);
    assert_one_error(open(&font, ""), &["needs a `size`"]);
    assert_one_error(open(&font, "size = 0"), &["1 to 400"]);
    assert_one_error(open(&font, "size = 8\nencoding = 'koi8-r'"), &["`encoding` does not apply"]);
}

/// The stroke lies between two centres, nearer to the right one. The square keeps both inside the glyph's box.
#[cfg(feature = "hinting")]
#[test]
fn a_thin_stroke_gets_the_dot_that_the_font_asks_for() {
    let shapes = [(
        '|',
        500,
        vec![rectangle(0, 0, 100, 100), rectangle(310, 0, 330, 500), rectangle(400, 0, 500, 100)],
    )];
    let middle_row = |scan_type: u8| {
        let prep = vec![0xB8, 0x01, 0xFF, 0x85, 0xB0, scan_type, 0x8D];
        let mut tables = [truetype(&shapes), vec![(b"prep", prep)]].concat();
        // The stack that the program may use.
        tables.iter_mut().find(|(tag, _)| *tag == b"maxp").unwrap().1[25] = 8;
        open(file(&[tables]), "size = 10").unwrap().draw("|").unwrap().rows.remove(2)
    };
    assert_eq!([middle_row(1), middle_row(5)], ["..#..", "...#."]);
}

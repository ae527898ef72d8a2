//! Real fonts, from the Debian packages fonts-dejavu-core, fonts-liberation, fonts-terminus-otb, xfonts-base,
//! xfonts-terminus, xfonts-unifont and console-setup-linux.

use std::path::Path;

use lcd_typeset::specimen::Specimen;

use super::assert_one_error;

const DEJAVU: [&str; 3] = ["DejaVuSans", "DejaVuSerif", "DejaVuSansMono"];

fn try_open(path: &str, lines: &str) -> Result<Specimen, lcd_input::Report> {
    Specimen::open(Path::new("/usr/share"), &format!("[fonts.a]\nsource = '{path}'\n{lines}"))
}

fn open(path: &str, lines: &str) -> Specimen {
    try_open(path, lines).unwrap()
}

#[track_caller]
fn assert_same(one: &Specimen, other: &Specimen, characters: &str) {
    for text in characters.chars().map(String::from) {
        assert_eq!(one.draw(&text).unwrap(), other.draw(&text).unwrap(), "{text} in {one:?}");
    }
}

/// How many separate areas of `dot` there are, with a blank border around the glyph. Ink also joins at corners.
fn areas(rows: &[String], dot: char) -> usize {
    let (width, height) = (rows[0].len() as i32, rows.len() as i32);
    let at = |x: i32, y: i32| {
        rows.get(y as usize).and_then(|row| row.chars().nth(x as usize)).unwrap_or('.')
    };
    let all = (-1..=height).flat_map(|y| (-1..=width).map(move |x| (x, y)));
    let mut unseen: Vec<_> = all.filter(|&(x, y)| at(x, y) == dot).collect();
    let mut count = 0;
    while let Some(start) = unseen.pop() {
        count += 1;
        let mut front = vec![start];
        while let Some((x, y)) = front.pop() {
            let reach = if dot == '#' { 2 } else { 1 };
            front
                .extend(unseen.extract_if(.., |(u, v)| (*u - x).pow(2) + (*v - y).pow(2) <= reach));
        }
    }
    count
}

#[test]
#[ignore = "reads system fonts"]
fn dejavu_is_legible_from_8_to_12_pixels() {
    for (name, size) in DEJAVU.into_iter().flat_map(|name| (8..=12).map(move |size| (name, size))) {
        let font = open(&format!("fonts/truetype/dejavu/{name}.ttf"), &format!("size = {size}"));
        let rows = |character: char| font.draw(&character.to_string()).unwrap().rows;
        for character in '!'..='~' {
            assert!(!rows(character).is_empty(), "{character} in {name} {size}");
        }
        let h = rows('H');
        let stems: Vec<_> =
            h[h.len() - 2].split('.').map(str::len).filter(|width| *width > 0).collect();
        assert!(stems.len() == 2 && stems[0] == stems[1], "{name} {size}: {h:#?}");
        assert_eq!(areas(&rows('O'), '.'), 2, "{name} {size}: {:#?}", rows('O'));
        for character in "/\\|-_HLOTVZ17".chars() {
            assert_eq!(areas(&rows(character), '#'), 1, "{name} {size}: {:#?}", rows(character));
        }
    }
}

#[test]
#[ignore = "reads system fonts"]
fn real_fonts_are_kerned() {
    for path in ["dejavu/DejaVuSans.ttf", "liberation/LiberationSerif-Regular.ttf"] {
        let font = open(&format!("fonts/truetype/{path}"), "size = 32");
        let advance = |text| font.draw(text).unwrap().advance;
        assert!(advance("AV") < advance("A") + advance("V"), "{path}");
        assert_eq!(advance("HH"), 2 * advance("H"), "{path}");
    }
}

#[test]
#[ignore = "reads system fonts"]
fn terminus_is_the_same_as_otb_pcf_and_psf() {
    let ascii: String = (' '..='~').collect();
    let pcf = open("fonts/X11/misc/ter-u16n_unicode.pcf.gz", "");
    assert_same(
        &pcf,
        &open("fonts/opentype/terminus/terminus-normal.otb", "size = 16"),
        &format!("{ascii}ąЖ€"),
    );
    assert_same(&pcf, &open("consolefonts/Lat2-Terminus16.psf.gz", ""), &format!("{ascii}ą"));
    let large = open("fonts/X11/misc/ter-u32n_unicode.pcf.gz", "");
    assert_same(&large, &open("consolefonts/Uni2-Terminus32x16.psf.gz", ""), &format!("{ascii}ą"));
    assert_one_error(
        try_open("fonts/opentype/terminus/terminus-normal.otb", "size = 13"),
        &["12, 14, 16"],
    );
}

#[test]
#[ignore = "reads system fonts"]
fn x11_fonts_in_legacy_encodings_match_their_unicode_originals() {
    let unicode = open("fonts/X11/misc/10x20.pcf.gz", "");
    let names =
        [1, 2, 3, 4, 5, 7, 8, 9, 10, 11, 13, 14, 15, 16].map(|part| format!("ISO8859-{part}"));
    for name in names.iter().map(String::as_str).chain(["KOI8-R"]) {
        let legacy =
            open(&format!("fonts/X11/misc/10x20-{name}.pcf.gz"), "ranges = 'U+0020-U+FFFF'");
        let characters = legacy.declared().unwrap();
        assert!(characters.chars().count() > 150, "{name}");
        assert_same(&legacy, &unicode, &characters);
    }
}

#[test]
#[ignore = "reads system fonts"]
fn the_larger_builtin_fonts_match_their_x11_originals() {
    let mut faults = Vec::new();
    for font in lcd_fonts::all().filter(|font| !matches!(font.name(), "5x7" | "icons")) {
        let file = font.name().replace("-bold", "B").replace("-italic", "O");
        let original = open(&format!("fonts/X11/misc/{file}.pcf.gz"), "");
        let builtin = open(&format!("builtin:{}", font.name()), "");
        let differs = |text: &String| builtin.draw(text).ok() != original.draw(text).ok();
        let different: String = font.chars().map(String::from).filter(differs).collect();
        if !different.is_empty() || builtin.extent() != original.extent() {
            faults.push((font.name(), different, builtin.extent(), original.extent()));
        }
    }
    assert_eq!(faults, []);
}

#[test]
#[ignore = "reads system fonts"]
fn unifont_gives_its_ideographs() {
    let font = open("fonts/X11/misc/unifont.pcf.gz", "ranges = 'U+4E00-U+51E7'");
    assert_eq!(font.declared().unwrap().chars().count(), 1000);
    assert_eq!(font.draw("一").unwrap().rows, ["###############"]);
}

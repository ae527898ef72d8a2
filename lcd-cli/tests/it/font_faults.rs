//! Fonts and ROMs that other tools have tripped over, with what FreeType draws.

use std::fs;
use std::path::PathBuf;

use crate::support::{Folder, assert_has, black_pixels};

/// A copy of one folder of samples.
fn samples(name: &str) -> Folder {
    let shared = PathBuf::from(std::env::var_os("LCD_SHARED").unwrap());
    let folder = Folder::new();
    for file in fs::read_dir(shared.join("inputs/faults").join(name)).unwrap().flatten() {
        folder.write(file.file_name().to_str().unwrap(), fs::read(file.path()).unwrap());
    }
    folder
}

/// The glass after the screen `s`.
fn glass(folder: &Folder, manifest: &str, format: &str) -> Vec<u8> {
    assert_eq!(
        folder.ok(&format!("trace {manifest}.toml s -o s.trace")).stderr.find("warning"),
        None
    );
    folder.ok(&format!("sim s.trace --module {manifest}.toml --format {format}")).stdout
}

#[test]
#[ignore = "reads the folder in LCD_SHARED"]
fn each_font_gives_its_picture() {
    let cases = [
        ("bdf", "icons"),
        ("bdf", "prop"),
        ("woff", "woff"),
        ("woff", "woff2"),
        ("variable-font", "weight"),
    ];
    for (name, manifest) in cases {
        let folder = samples(name);
        assert_eq!(
            black_pixels(&glass(&folder, manifest, "pbm")),
            black_pixels(&folder.read("want.pbm")),
            "{manifest}"
        );
    }
    assert_has(&samples("variable-font").ok("check bar.toml").stderr, &["font-weight"]);
}

#[test]
#[ignore = "reads the folder in LCD_SHARED"]
fn each_rom_gives_its_text() {
    let folder = samples("other-roms");
    let text = |manifest| String::from_utf8(glass(&folder, manifest, "txt")).unwrap();
    assert_has(&text("st0b"), &["äöüéñ"]);
    assert_has(&folder.text("s.trace"), &["84 94 81 82 9B"]);
    // The ROM shares the letters that look alike with Latin.
    assert_has(&text("cyrillic"), &["Oшибкa дaтчикa", "Haгpeв cтoлa"]);

    let stem = (0..16).map(|y| (7, y));
    let dots = black_pixels(&glass(&folder, "st7920", "pbm"));
    assert!(dots.len() == 16 + 2 * 10 + 2 * 4 && stem.into_iter().all(|dot| dots.contains(&dot)));
    let module = "module = { extends = \"st7920-128x64\", rom = \"GB2312\" }";
    folder
        .write("gb.toml", folder.text("st7920.toml").replace("module = \"st7920-128x64\"", module));
    assert_has(&text("gb"), &["中"]);
    assert_has(&folder.text("s.trace"), &["D6 D0"]);
}

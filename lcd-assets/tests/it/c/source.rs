//! The generated C as text.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use lcd_assets::backend::c::{self, Prefix};

use super::tools::{Folder, STRICT};
use crate::support::{assert_mentions, try_compile};

const AWKWARD: &str = r#"module = "st7565-128x64"
strings.hint = "Grüße */ \"a\\b\" ??/ 50%"
[screens."main-menu"]
items = [{ choice = "2nd mode", at = [0, 7], options = ["*/ #error", "/* ??/"] }]"#;

fn text_of(manifest: &str, prefix: &str, file: &str) -> String {
    let files = c::files(try_compile(manifest).unwrap().ir(), &prefix.parse().unwrap()).unwrap();
    files.into_iter().find(|it| it.path == file).unwrap().text
}

#[test]
fn users_text_stays_text() {
    assert_mentions(&text_of(AWKWARD, "oled", "oled.c"), &[r#""Grüße */ \"a\\b\" ?\?/ 50%""#]);
    let header = text_of(AWKWARD, "oled", "oled.h");
    assert_mentions(
        &header,
        &["0 is \"* / #error\"", "oled_main_menu_set_2nd_mode(oled_main_menu_state *state"],
    );
}

#[test]
#[ignore = "needs gcc"]
fn a_string_comes_back_as_it_was_typed() {
    let folder = Folder::of(&try_compile(AWKWARD).unwrap());
    folder.write("traffic.h", include_str!("traffic.h"));
    folder.write("main.c", "#include \"traffic.h\"\nint main(void) { char text[LCD_HINT_SIZE]; return puts(lcd_get_hint(text)) < 0; }\n");
    folder.must(&[&["gcc", "-std=c99", "-fsanitize=address", "lcd.c", "main.c"], &STRICT]);
    assert_eq!(folder.must(&[&["./a.out"]]), "Grüße */ \"a\\b\" ??/ 50%\n");
}

#[test]
fn names_that_meet_in_c_are_refused_until_one_is_renamed() {
    let manifest = |menu: &str| {
        format!(
            "module = 'hd44780-16x2'\nmenus.{menu}.rows = [{{ action = 'next', label = 'Next' }}]\n\
             screens.home.lines = ['{{{menu}}}']"
        )
    };
    let files =
        |menu| c::files(try_compile(&manifest(menu)).unwrap().ir(), &"lcd".parse().unwrap());
    assert_mentions(
        &files("key").unwrap_err().to_string(),
        &["`LCD_KEY_NEXT`", "lcd.toml:", "rename it"],
    );
    assert!(files("keys").is_ok());
}

#[test]
fn any_manifests_name_gives_a_prefix() {
    let prefixes = ["lcd", "Front Panel", "20x4", "größe", "экран", "lcdrt"]
        .map(|stem| Prefix::from_stem(stem).to_string());
    assert_eq!(prefixes, ["lcd", "front_panel", "lcd_20x4", "grosse", "lcd", "lcd_lcdrt"]);
}

#[test]
fn every_file_of_the_runtime_is_written() {
    fn under(folder: &Path) -> Vec<PathBuf> {
        let entries = folder.read_dir().unwrap().map(|entry| entry.unwrap().path());
        entries.flat_map(|path| if path.is_dir() { under(&path) } else { vec![path] }).collect()
    }
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../lcd-runtime/c");
    let listed: BTreeSet<_> =
        lcd_runtime::c_source::FILES.iter().map(|(path, _)| root.join(path)).collect();
    assert_eq!(listed, under(&root).into_iter().collect());
}

//! The mistakes of a first manifest, and the help that each gets.

use std::path::Path;

use crate::support::{folder_of, try_in};

const OLED: &str = "module = 'ssd1306-128x64'\n";

/// Each error and warning, rendered.
fn messages(folder: &Path, text: &str) -> Vec<String> {
    let report = match try_in(folder, text) {
        Ok(project) => project.warnings().clone(),
        Err(report) => report,
    };
    report.diagnostics().iter().map(ToString::to_string).collect()
}

#[track_caller]
fn assert_helps(text: &str, help: &str) {
    let messages = messages(Path::new(""), text);
    assert!(messages.iter().any(|message| message.contains(help)), "{}", messages.concat());
}

#[test]
fn another_word_for_a_key_is_one_error_that_names_the_key() {
    for (rest, help) in [
        ("[images.a]\npath = 'a.png'", "did you mean `source`?"),
        ("[images.a]\nart = ['#.']\nwidth = 4", "size = [width, height]"),
        ("[animations.a]\nart = [['#.'], ['.#']]\nfps = 4", "delay_ms = 100"),
        ("screens.a.items = [{ text = 'a', position = [0, 8] }]", "at = [x, y]"),
        ("screens.a.items = [{ text = 'a', at = [0, 8], size = 9 }]", "[fonts.NAME]"),
        ("screens.a.items = [{ rect = [4, 4], at = [0, 0] }]", "did you mean `box`?"),
        ("screens.a.items = [{ animation = 'a' }]", "send it after the screen"),
    ] {
        let messages = messages(Path::new(""), &format!("{OLED}{rest}"));
        assert!(matches!(&messages[..], [only] if only.contains(help)), "{}", messages.concat());
    }
}

#[test]
fn a_key_under_the_wrong_heading_is_told_where_it_belongs() {
    assert_helps(&format!("{OLED}rotation = 180"), "a `[module]` table with `extends");
    assert_helps(&format!("{OLED}[module]\nrotation = 180"), "one `[module]` table");
    assert_helps(&format!("{OLED}[screens.a]\nitems = []\nallow = []"), "to the top");
}

#[test]
fn a_module_that_is_not_in_the_catalogue_gets_its_family_or_a_definition() {
    assert_helps("module = 'SSD1306'", "`ssd1306-128x32`, `ssd1306-128x64`");
    for (name, keys) in [
        ("t6963c-192x64", "{ controller = \"t6963c\", width = 192, height = 64 }"),
        ("hd44780-24x2", "{ controller = \"hd44780\", columns = 24, rows = 2 }"),
    ] {
        assert_helps(&format!("module = '{name}'"), keys);
        assert_eq!(messages(Path::new(""), &format!("module = {keys}")), [""; 0]);
    }
}

#[test]
fn a_value_of_the_wrong_shape_is_shown_the_right_one() {
    let module = "[module]\nextends = 'hd44780-16x2'\n";
    for (rest, help) in [
        ("duty = '1/16'", "such as `16`"),
        ("supply = '3.3 V'", "such as `3.3`"),
        ("[glyphs.bell]\nart = ['#']", "art.NAME"),
        ("[screens.a]\nlines = ['{m}']\nchoices.m = ['a']", "{ options = [...] }"),
        ("[screens.a]\nlines = [\n'a'\n'b'\n]", "with a comma"),
    ] {
        assert_helps(&format!("{module}{rest}"), help);
    }
}

#[test]
fn a_pasted_init_is_blamed_on_its_first_line_and_told_how_to_clear() {
    assert_helps(&format!("{OLED}init = '''\nsend(0xAE)\n'''"), "lcd.toml:3:1");
    assert_helps(&format!("{OLED}init = 'C 8D 14 A1 C8 AF'"), "\"clear_ram\"");
    let cleared = format!("{OLED}init = ['C 8D 14 A1 C8', 'clear_ram', 'C AF']");
    assert_eq!(messages(Path::new(""), &cleared), [""; 0]);
}

#[test]
fn a_dark_logo_on_an_oled_is_offered_invert() {
    let folder = tempfile::tempdir().unwrap();
    // Two dark pixels, and a clear one.
    let header = "P7\nWIDTH 3\nHEIGHT 1\nDEPTH 2\nMAXVAL 255\nTUPLTYPE GRAYSCALE_ALPHA\nENDHDR\n";
    let file = [header.as_bytes(), &[0, 255, 90, 255, 0, 0]].concat();
    std::fs::write(folder.path().join("a.pam"), file).unwrap();
    let manifest = format!("{OLED}images.a.source = 'a.pam'\n");
    assert!(messages(folder.path(), &manifest).concat().contains("`invert = true`"));
    assert_eq!(messages(folder.path(), &(manifest + "images.a.invert = true")), [""; 0]);
}

#[test]
fn a_flood_of_one_warning_hides_no_other_message() {
    let text = |row| format!("{{ text = 'H', at = [0, 20], font = 'f' }}, # {row}\n");
    let flood: String = (0..250).map(text).collect();
    let manifest = |top: &str, last: &str| {
        format!(
            "{OLED}{top}\nfonts.f.source = 'builtin:5x7'\n[screens.a]\nitems = [\n{flood}]\n\
             [screens.b]\n{last}"
        )
    };
    let ranges = "fonts.g = { source = 'builtin:5x7', ranges = 'U+4E00' }";
    let allowed = manifest(&format!("allow = 'text-overlap'\n{ranges}"), "items = []");
    let allowed = messages(Path::new(""), &allowed);
    assert!(allowed.len() == 1 && allowed[0].contains("empty-range"), "{allowed:?}");

    let two_errors = "items = [{ image = 'x' }, { image = 'y' }]";
    let all = messages(Path::new(""), &manifest("", two_errors));
    assert_eq!(all.len(), 200 + 2);
    assert!(all[199].contains("only 200 of this kind are shown"), "{}", all[199]);
    assert!(all[200].contains("no image `x`") && all[201].contains("no image `y`"));
}

#[test]
fn allowed_warnings_leave_room_for_a_later_one() {
    let blank = |number| format!("images.b{number} = {{ source = 'white.xbm' }}\n");
    let xbm = b"#define w_width 1\n#define w_height 1\nchar w[] = { 0x00 };";
    let text = format!(
        "{OLED}allow = 'blank-picture'\n{}[screens.a]\n\
         items = [{{ text = 'H', at = [0, 9] }}, {{ text = 'H', at = [0, 9] }}]",
        (0..250).map(blank).collect::<String>()
    );
    let left = messages(folder_of(&[("white.xbm", xbm)]).path(), &text);
    assert!(left.len() == 1 && left[0].contains("text-overlap"), "{left:?}");
}

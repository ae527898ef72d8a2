use lcd_assets::pipeline::character_codes;

use super::*;

fn codes(module: &str, text: &str) -> Vec<u8> {
    let model = shown(&home(module, &format!("lines = ['{text}']")), &["home"]);
    let mut codes = ram(&model, model.ram_map().text.unwrap().base, 16);
    codes.truncate(text.chars().count());
    codes
}

#[test]
fn a00_has_small_umlauts_a_degree_sign_and_both_micros() {
    assert_eq!(codes(A00, "äöü°\u{B5}\u{3BC}"), [0xE1, 0xEF, 0xF5, 0xDF, 0xE4, 0xE4]);
    assert_eq!(codes(A00, "\u{2126}∑ß·■\u{A0}–"), [0xF4, 0xF6, 0xE2, 0xA5, 0xFF, 0x20, 0x2D]);
}

#[test]
fn a_capital_umlaut_goes_to_cgram() {
    assert!(codes(A00, "Ä")[0] < 8);
    assert_eq!(rows(&shown(&home(A00, "lines = ['Ärger']"), &["home"])), ["Ärger", ""]);
}

#[test]
fn backslash_and_tilde_are_user_glyphs_on_a00_only() {
    assert!(codes(A00, r"\~").iter().all(|&code| code < 8));
    assert_eq!(rows(&shown(&home(A00, r"lines = ['\~¥→']"), &["home"]))[0], r"\~¥→");
    assert_eq!(codes(A02, r"\~"), [0x5C, 0x7E]);
}

#[test]
fn a_combining_accent_gives_the_same_bytes_as_the_whole_letter() {
    let bytes = |text| sent(&home(A00, &format!("lines = ['{text}']")), &["home"]);
    assert_eq!(bytes("u\u{308}A\u{30A}"), bytes("üÅ"));
}

#[test]
fn full_width_katakana_take_a_second_cell_when_voiced() {
    let model = shown(&home(A00, "lines = ['アガパー。']"), &["home"]);
    assert_eq!(ram(&model, 0, 8), [0xB1, 0xB6, 0xDE, 0xCA, 0xDF, 0xB0, 0xA1, 0x20]);
}

#[test]
fn look_alikes_of_other_scripts_cost_no_slot() {
    assert_eq!(codes(A00, "АВЕКМНОРСТХ"), *b"ABEKMHOPCTX");
    assert_eq!(codes(A02, "ГАЗ Π"), [0x92, 0x41, 0x83, 0x20, 0x87]);
}

#[test]
fn the_t6963c_counts_from_the_space() {
    assert_eq!(codes(T6963C, "A é"), [0x21, 0x00, 0x62]);
}

#[test]
fn every_text_mode_shows_the_same_screen() {
    for module in [A00, A02, T6963C, T6963C_NARROW, SED1335, LC7981, ST7920] {
        let project = home(module, "lines = ['Flow {flow:>4} l/h', 'Pump on']");
        let model = shown(&project, &["home", "flow=1234", "flow=56"]);
        assert_eq!(rows(&model)[..2], ["Flow   56 l/h", "Pump on"], "{module}");
    }
}

#[test]
fn rows_start_where_each_geometry_has_them() {
    let lines = "lines = ['a', 'b', 'c', 'd']";
    for (columns, starts) in [(16, [0x00, 0x40, 0x10, 0x50]), (20, [0x00, 0x40, 0x14, 0x54])] {
        let model = shown(&home(&hd44780(columns, 4), lines), &["home"]);
        assert_eq!(starts.map(|start| model.peek(0, start).unwrap()), *b"abcd");
    }
}

#[test]
fn the_ninth_character_of_a_split_row_is_at_40() {
    let project = home("module = 'hd44780-16x1'", "lines = ['123456{rest:5}']");
    let model = shown(&project, &["home", "rest=789ab"]);
    assert_eq!((ram(&model, 0, 8), ram(&model, 0x40, 4)), (b"12345678".into(), b"9ab ".into()));
}

#[test]
fn every_cell_of_every_geometry_is_reached() {
    let sizes = [(8, 1), (8, 2), (16, 1), (16, 2), (16, 4), (20, 2), (20, 4), (40, 2), (40, 4)];
    for (columns, lines) in sizes {
        let line =
            |row| ('A'..='Z').cycle().skip(7 * usize::from(row)).take(columns.into()).collect();
        let text: Vec<String> = (0..lines).map(line).collect();
        let project = home(&hd44780(columns, lines), &format!("lines = {text:?}"));
        assert_eq!(shown(&project, &["home"]).text(), text);
    }
}

#[test]
fn a_screen_leaves_nothing_of_the_one_before() {
    let screens = "screens.long.lines = ['0123456789abcdef', 'x']\nscreens.short.lines = ['y']";
    assert_eq!(rows(&shown(&project(A00, screens), &["long", "short"])), ["y", ""]);
}

#[test]
fn lines_are_aligned_and_gaps_stretch() {
    let text = |keys| shown(&home(A00, keys), &["home"]).text();
    assert_eq!(
        text("lines = ['odd', 'end']\nalign = ['center', 'right']"),
        ["      odd       ", "             end"]
    );
    assert_eq!(
        text("lines = ['a{...}b', '{{{...}}}{...}|']\nalign = 'right'"),
        ["a              b", "{      }       |"]
    );
}

#[test]
fn a_string_becomes_codes_with_or_without_a_glyph_set() {
    let project = project(A00, "[glyphs.money]\nchars = '€₽'");
    assert_eq!(character_codes(project.ir(), "5°ガ", None).unwrap(), [0x35, 0xDF, 0xB6, 0xDE]);
    assert_eq!(character_codes(project.ir(), "₽ä€", Some("money")).unwrap(), [1, 0xE1, 0]);
    assert_mentions(
        character_codes(project.ir(), "€~€", None).unwrap_err().problem(),
        &["`€` `~`"],
    );
    assert!(character_codes(project.ir(), "a", Some("monkey")).is_err());
}

#[test]
fn run_time_text_has_every_stand_in_that_a_screen_has() {
    // Cyrillic and Greek look-alikes, signs, and a dash.
    let text = "АВЕрсΟΤο°µ–";
    for module in [A00, A02, LC7981, SED1335] {
        let project = home(module, "lines = []");
        let model = shown(&project, &["home", &format!("rom={text}")]);
        let start = model.ram_map().text.unwrap().base;
        assert_eq!(ram(&model, start, 8), b"ABEpcOTo", "{module}");
    }
    let model = shown(&home(A00, "lines = []"), &[&format!("rom={text}")]);
    assert_eq!(ram(&model, 8, 3), [0xDF, 0xE4, b'-']);
}

use super::*;

#[test]
fn nine_glyphs_are_an_error_that_lists_them() {
    let message = error(A00, "lines = ['БГДЖЗИЙЛП']");
    assert_mentions(
        &message,
        &["needs 9", "holds 8", "`Б` `Г` `Д` `Ж` `З` `И` `Й` `Л` `П`", "lcd.toml:3"],
    );
}

#[test]
fn each_screen_has_all_eight_slots() {
    let project = project(A00, "screens.a.lines = ['БГДЖЗИЙЛ']\nscreens.b.lines = ['ЦЧШЩЪЫЭЮ']");
    assert_eq!(rows(&shown(&project, &["a", "b"]))[0], "ЦЧШЩЪЫЭЮ");
    assert_eq!(rows(&shown(&project, &["b", "a"]))[0], "БГДЖЗИЙЛ");
}

#[test]
fn equal_bitmaps_share_a_slot() {
    // Cyrillic and Greek Ge: nine characters, eight bitmaps.
    let model = shown(&home(A00, "lines = ['\u{413}\u{393}БДЖЗИЙЛ']"), &["home"]);
    assert_eq!(model.peek(0, 0), model.peek(0, 1));
}

const ARROW: &str = "pictures.arrow.art = ['..#..', '.###.', '#####', '..#..']";

#[test]
fn text_after_an_upload_lands_in_its_cells_and_leaves_slot_0_whole() {
    let project = home(A00, &format!("lines = ['{{arrow}}{{speed:3}}', 'x{{arrow}}']\n{ARROW}"));
    let model = shown(&project, &["home", "speed=120"]);
    assert_eq!((ram(&model, 0, 5), ram(&model, 0x40, 2)), (b"\x00120 ".into(), b"x\0".into()));
    assert_eq!(ram(&model, 0x80, 8), [0x04, 0x0E, 0x1F, 0x04, 0, 0, 0, 0]);
}

#[test]
fn both_chips_of_a_40x4_get_the_glyphs() {
    let project =
        home(&hd44780(40, 4), &format!("lines = ['{{arrow}}', '', '', '{{arrow}}']\n{ARROW}"));
    let model = shown(&project, &["home"]);
    assert_eq!([0, 1].map(|chip| model.peek(chip, 0x82)), [Some(0x1F); 2]);
    model.assert_picture((0, 24), &["..#..", ".###.", "#####"]);
}

#[test]
fn a_tall_font_has_four_slots_at_even_codes() {
    let module = "module = { extends = 'hd44780-16x1-linear', font_height = 11 }";
    let model = shown(&home(module, "lines = ['БДЖЗ']"), &["home"]);
    assert_eq!(ram(&model, 0, 4), [0, 2, 4, 6]);
    // The second glyph starts 16 bytes in, and Zhe has three stems.
    assert_eq!(model.peek(0, 0x80 + 2 * 16), Some(0b10101));
    assert_mentions(&error(module, "lines = ['БДЖЗИ']"), &["needs 5", "holds 4"]);
}

#[test]
fn graphic_controllers_have_room_for_an_alphabet() {
    for module in [T6963C, T6963C_NARROW, SED1335] {
        let model = shown(&home(module, "lines = ['БДЖЗИЙЛЦЧШЩЪЫЭЮЯ']"), &["home"]);
        assert_eq!(rows(&model)[0], "БДЖЗИЙЛЦЧШЩЪЫЭЮЯ", "{module}");
    }
}

#[test]
fn a_user_glyph_stands_where_the_roms_letters_do() {
    let font = "fonts.own = { source = 'builtin:5x7', remap = { 'Ж' = 'H' } }";
    for module in [A00, T6963C, T6963C_NARROW, SED1335] {
        let glass = |line| {
            let manifest = format!("{font}\n[screens.home]\nfont = 'own'\nlines = ['{line}']");
            shown(&project(module, &manifest), &["home"]).glass().to_pbm()
        };
        assert!(glass("Ж") == glass("H"), "{module}");
    }
}

#[test]
fn without_cgram_the_error_points_to_graphic_screens() {
    assert_mentions(&error(LC7981, "lines = ['Åsa €']"), &["`Å` `€`", "graphic screen"]);
    let project = home(LC7981, "lines = ['Åsa']\nplain_letters = true");
    assert_eq!(rows(&shown(&project, &["home"]))[0], "Asa");
}

#[test]
fn plain_letters_are_opt_in_and_the_rarest_go_first() {
    let lines = "lines = ['ąćęłńśźżó', 'ąćęńśźżó']";
    assert_mentions(&error(A00, lines), &["plain_letters = true"]);
    let project = home(A00, &format!("{lines}\nplain_letters = true"));
    assert_eq!(rows(&shown(&project, &["home"])), ["ąćęlńśźżó", "ąćęńśźżó"]);
    assert_mentions(&error(A00, "lines = ['éБГДЖЗИЙЛП']\nplain_letters = true"), &["needs 9"]);
    assert!(!error(A00, "lines = ['éБГДЖЗИЛПЦ']").contains("plain_letters"), "it would not help");
}

#[test]
fn a_glyph_larger_than_the_cell_is_an_error() {
    let message = error(A00, "font = 'builtin:icons'\nlines = ['🔔']");
    assert_mentions(&message, &["does not fit a cell of 5x8", "U+1F514"]);
}

#[test]
fn a_picture_is_cut_into_cells_and_blank_ones_are_free() {
    let mut art = vec![".........."; 16];
    (art[0], art[8], art[15]) = ("#.........", ".#...#....", "..#......#");
    let keys = format!("lines = ['a{{logo}}b', 'c{{logo}}d']\npictures.logo.art = {art:?}");
    let model = shown(&home(A00, &keys), &["home"]);
    assert_eq!((ram(&model, 0, 4), ram(&model, 0x40, 4)), (b"a\0 b".into(), b"c\x01\x02d".into()));
    model.assert_picture((5, 8), &[".#...#....", ".........."]);
    model.assert_picture((5, 15), &["..#......#"]);
}

#[test]
fn each_translation_is_checked_and_may_move_a_field() {
    let module = format!("{A00}\nlanguages = ['en', 'ru']");
    let project = home(&module, "lines = { en = ['{n:2} days'], ru = ['Дней: {n:2}'] }");
    assert_eq!(rows(&shown(&project, &["home", "n=12"]))[0], "12 days");
    assert_eq!(rows(&shown(&project, &["home_ru", "n=12"]))[0], "Днeй: 12");
    assert_mentions(&error(&module, "lines = [{ en = 'ok', ru = 'БГДЖЗИЙЛП' }]"), &["needs 9"]);
    assert_mentions(
        &error(&module, "lines = [{ en = 'ok', ru = 'ooooooooooooooooo' }]"),
        &["17 cells"],
    );
}

#[test]
fn a_transition_loads_the_glyphs_that_differ() {
    let screens = "screens.a.lines = ['Б {x:2}']\nscreens.b.lines = ['Ж']";
    let project = project(A00, &format!("{screens}\n[transitions.on]\nfrom = 'a'\nto = 'b'"));
    assert_eq!(rows(&shown(&project, &["a", "x=12", "on"])), ["Ж", ""]);
    assert!(sent(&project, &["a", "on"]).len() < 16);
}

#[test]
fn a_glyph_set_keeps_its_order_and_returns_to_the_text() {
    let project = project(A00, "[glyphs.set]\nchars = 'L'\nart.dot = ['.....', '..#..']");
    let table = [0x10, 0x10, 0x10, 0x10, 0x10, 0x10, 0x1F, 0, 0, 0x04, 0, 0, 0, 0, 0, 0];
    let upload = [Transfer::Command(0x40)].into_iter().chain(table.map(Transfer::Data));
    assert_eq!(
        sent(&project, &["set"]),
        upload.chain([Transfer::Command(0x80)]).collect::<Vec<_>>()
    );
    assert_mentions(
        &project.rust(),
        &[
            "SET_BYTES: &[u8; 16]",
            r#"b"\x10\x10\x10\x10\x10\x10\x1F\x00\x00\x04"#,
            "SET_DOT: u8 =\n    0x01",
        ],
    );
    assert_eq!(ram(&shown(&project, &["set", "set_charset=LM"]), 0, 2), b"\0M");
}

#[test]
fn a_glyph_set_that_cannot_be_loaded_is_refused() {
    let message =
        |module, keys| compile(module, &format!("[glyphs.set]\n{keys}")).unwrap_err().to_string();
    assert_mentions(&message(A00, "chars = 'abcdefghi'"), &["9 glyphs", "`i`"]);
    assert_mentions(&message(A00, "chars = 'aba'"), &["`a` is in this set twice"]);
    assert_mentions(&message(A00, "art.wide = ['######']"), &["5x8"]);
    assert_mentions(&message(A00, ""), &["empty"]);
    assert_mentions(&message(LC7981, "chars = 'é'"), &["graphic screen"]);
}

#[test]
fn a_user_glyph_of_the_st7920_covers_a_word() {
    let model = shown(&home(ST7920, "lines = ['ab€5{n:2}']"), &["home", "n=7"]);
    assert_eq!(ram(&model, 0x800, 6), b"ab\0\x007 ");
    assert!(driven(&model, 16..24, 8) > 0 && (0..16).any(|y| driven(&model, 24..32, y) > 0));
    assert_mentions(&error(ST7920, "lines = ['€{n:2}']"), &["shares a word"]);
}

//! The ST7920's characters of two cells.
#![cfg(feature = "cjk-encodings")]

use lcd_assets::Project;
use lcd_sim::{Simulator, Transfer};

use super::{ST7920, driven, error, home, project, rows, shown, state_shown};
use crate::support::{assert_mentions, sent};

const GB2312: &str = "module = { extends = 'st7920-128x64', rom = 'GB2312' }";
const BIG5: &str = "module = { extends = 'st7920-128x64', rom = 'Big5' }";

fn data(project: &Project, steps: &[&str]) -> Vec<u8> {
    let byte = |transfer| if let Transfer::Data(byte) = transfer { Some(byte) } else { None };
    sent(project, steps).into_iter().filter_map(byte).collect()
}

/// A font whose `characters` are bars of 16 rows, the first 9 dots wide and each one wider than the last.
fn bars(characters: &str) -> String {
    let glyph = |(width, character)| format!("'{character}' = {:?}\n", vec!["#".repeat(width); 16]);
    format!("[fonts.bars.glyphs]\n{}", (9..).zip(characters.chars()).map(glyph).collect::<String>())
}

/// The width of the bar in a word of the glass.
fn bar_at(model: &Simulator, column: usize, row: usize) -> usize {
    driven(model, column * 8..column * 8 + 16, row * 16)
}

#[test]
fn each_rom_has_its_own_codes() {
    for (module, text, codes) in [
        (GB2312, "中文℃Ж", b"\xD6\xD0\xCE\xC4\xA1\xE6\xA7\xA8"),
        (BIG5, "中文功，", b"\xA4\xA4\xA4\xE5\xA5\x5C\xA1\x41"),
    ] {
        let project = home(module, &format!("lines = ['{text}']"));
        assert!(data(&project, &["home"]).windows(8).any(|bytes| bytes == codes), "{text}");
        assert_eq!(shown(&project, &["home"]).text()[0], format!("{text}        "));
    }
    // The first is only in GBK, and the second lies past the end of the Big5 ROM.
    assert_mentions(&error(GB2312, "lines = ['溫']"), &["no glyph for `溫`"]);
    assert_mentions(&error(BIG5, "lines = ['龘']"), &["no glyph for `龘`"]);
}

#[test]
fn a_wide_character_starts_in_an_even_column() {
    let cases = [
        ("left", "A中B文", "A 中B 文"),
        ("center", "中文字", "      中文字"),
        ("right", "中B", "            中B"),
        ("right", "{n:3}度C", "         123度C"),
        ("left", "温{...}度C", "温          度C"),
        ("left", "{n:3}度", "123 度"),
        ("left", "一二三四五六七八", "一二三四五六七八"),
    ];
    for (align, line, expected) in cases {
        let project = home(GB2312, &format!("align = '{align}'\nlines = ['{line}']"));
        let steps = if line.contains("{n") { &["home", "n=123"][..] } else { &["home"] };
        assert_eq!(rows(&shown(&project, steps))[0], expected);
    }
    assert_mentions(&error(GB2312, "lines = ['A一二三四五六七B']"), &["17 cells", "even column"]);
}

#[test]
fn choices_and_strings_keep_their_words_whole() {
    let keys = "lines = ['>{mode:^7}<', 'A{left:7}|', '{right:>7}|']\n\
        choices.mode.options = ['关', 'A加热']\nfields.left.strings = true\n\
        fields.right = { strings = true, sample = '热' }\n[strings]\nhot = '热'\nmixed = '1号A'";
    let project = home(GB2312, keys);
    for (steps, expected) in [
        (["home", "mode=0", "left=热", "right=热"], [">   关   <", "A 热     |", "      热|"]),
        (["home", "mode=1", "left=1号A", "right=1号A"], ["> A 加热 <", "A 1 号A  |", "  1 号A |"]),
    ] {
        assert_eq!(rows(&shown(&project, &steps))[..3], expected);
        assert_eq!(rows(&state_shown(&project, &steps))[..3], expected);
    }
    assert_eq!(rows(&shown(&project, &["home", "left=热", "left=-5"]))[1], "A -5     |");
}

#[test]
fn a_menu_pads_one_text_for_each_place_that_it_has() {
    let menus = "[menus.m]\ntitle = '设置'\nrows = [{ menu = 'sub', label = '网络' },\n\
        { select = 's', label = 'A温度', options = ['网络', '高2'] },\n\
        { action = 'a', label = '复位', confirm = '确定?' }]\nanswers = ['否', '是']\n\
        [menus.sub]\nrows = [{ number = 'n', label = '号', range = [0, 9], unit = '度' }]";
    let screen = |line: &str, count| {
        project(GB2312, &format!("screens.home.lines = {:?}\n{menus}", vec![line; count]))
    };
    let after =
        |project: &Project, keys: &[&str]| rows(&state_shown(project, &[&["home"], keys].concat()));
    let whole = screen("{m}", 4);
    assert_eq!(after(&whole, &[]), ["设置", "> 网络         >", " A温度      网络", "  复位"]);
    assert_eq!(after(&whole, &["m=enter"])[..2], ["网络", "> 号         0度"]);
    assert_eq!(after(&whole, &["m=next", "m=enter", "m=next"])[2], "*A温度      高 2");
    assert_eq!(after(&screen("[{m:14}]", 3), &[])[..2], ["[ 设置         ]", "[>网络        >]"]);
    assert_eq!(after(&screen("{m}", 1), &["m=next", "m=next", "m=enter"])[0], "* 确定?       否");
}

#[test]
fn without_the_rom_an_ideograph_is_one_user_glyph() {
    let project =
        home(ST7920, &format!("font = 'bars'\nlines = ['一A二一', '三四']\n{}", bars("一二三四")));
    let model = shown(&project, &["home"]);
    assert_eq!(
        [(0, 0), (4, 0), (6, 0), (0, 1), (2, 1)].map(|(x, y)| bar_at(&model, x, y)),
        [9, 10, 9, 11, 12]
    );
    assert!(data(&project, &["home"]).windows(8).any(|bytes| bytes == b"\0\0A \0\x02\0\0"));
}

#[test]
fn changing_items_load_their_ideographs_as_they_are_needed() {
    let font = bars("一二三四五六");
    let keys = "font = 'bars'\nlines = ['{c}', '{f:2}']\nchoices.c.options = ['一二', '三四', '五']\n\
        fields.f.strings = true\n[strings]\nsix = '六'";
    let choice = home(ST7920, &format!("{keys}\n{font}"));
    for show in [shown, state_shown] {
        let model = show(&choice, &["home", "c=0", "f=六", "c=1"]);
        assert_eq!(
            [bar_at(&model, 0, 0), bar_at(&model, 2, 0), bar_at(&model, 0, 1)],
            [11, 12, 14]
        );
    }

    let labels = "{ action = 'a', label = '一二' }, { action = 'b', label = '三四' }, { action = 'c', label = '五六' }";
    let menu = home(
        ST7920,
        &format!("font = 'bars'\nlines = ['{{m}}', '{{m}}']\n[menus.m]\nrows = [{labels}]\n{font}"),
    );
    let model = state_shown(&menu, &["home", "m=next", "m=next"]);
    assert_eq!(
        [(2, 0), (4, 0), (2, 1), (4, 1)].map(|(x, y)| bar_at(&model, x, y)),
        [11, 12, 13, 14]
    );
}

#[test]
fn each_remedy_works() {
    let many = format!("font = 'bars'\nlines = ['一二三四五']\n{}", bars("一二三四五"));
    for keys in ["lines = ['中']", &many] {
        assert_mentions(&error(ST7920, keys), &["`rom = \"GB2312\"` or `rom = \"Big5\"`"]);
        home(GB2312, keys);
        home(BIG5, keys);
    }
    let strings = "fields.f.strings = true\n[strings]\nhot = '热'";
    assert_mentions(&error(GB2312, "lines = ['{f:4}']\nfields.f.chars = '热'"), &["`strings`"]);
    assert_mentions(
        &error(GB2312, &format!("lines = ['{{f:^4}}']\n{strings}")),
        &["leave out the `^`"],
    );
    home(GB2312, &format!("lines = ['{{f:4}}']\n{strings}"));
}

#[test]
fn the_card_names_the_rom_after_the_word_that_can_be_read() {
    assert_eq!(rows(&shown(&project(GB2312, ""), &["rom_card"]))[0], "中文 GB2312");
    assert_eq!(rows(&shown(&project(BIG5, ""), &["rom_card"]))[1], "中文 Big5");
}

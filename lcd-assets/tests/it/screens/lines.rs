//! Screens with `lines` on modules that have no text mode.

use super::{PAGES, Rig, assert_one_error, compile};

fn shown(module: &str, screen: &str, steps: &[&str]) -> Rig {
    let mut rig = Rig::new(compile(&format!("{module}[screens.home]\n{screen}")).unwrap(), 0);
    rig.enter("home");
    steps.iter().for_each(|step| _ = rig.step(step));
    rig
}

#[test]
fn lines_are_drawn_in_cells_of_six_by_eight_dots() {
    let lines = "lines = ['Grüße', '{temp:>5}°C {level}', 'a{...}{mode}', '{minute:02}']
        align = ['center', 'left', 'left', 'right']
        bars.level.max = 2\nchoices.mode.options = ['On', 'Off']";
    let items = "items = [
        { text = 'Grüße', at = [48, 7] }, { text = '-2.5°C', at = [6, 15] },
        { box = [39, 7], at = [48, 8], fill = true },
        { text = 'a', at = [0, 23] }, { text = 'Off', at = [108, 23] },
        { text = '07', at = [114, 31] }]";
    for module in [PAGES, "module = 'ssd1306-128x32'\n", "module = 'ks0108-128x64'\n"] {
        let steps = ["temp=-2.5", "level=1", "mode=Off", "minute=7"];
        shown(module, lines, &steps).assert_shows(&shown(module, items, &[]).view(), module);
    }
}

#[test]
fn rows_of_a_taller_font_start_on_whole_pages() {
    let font = "font = 'builtin:6x10'";
    let lines = shown(PAGES, &format!("{font}\nlines = ['{{a:1}}', '{{b:1}}']"), &["a=H", "b=H"]);
    let items = "items = [{ text = 'H', at = [0, 8] }, { text = 'H', at = [0, 24] }]";
    lines.assert_shows(&shown(PAGES, &format!("{font}\n{items}"), &[]).view(), "");
}

#[test]
fn each_language_is_laid_out_by_itself() {
    let module = &format!("{PAGES}languages = ['en', 'de']\n");
    let mut lines = shown(module, "lines.en = ['{n:1} a']\nlines.de = ['bb {n:1}']", &[]);
    lines.enter("home_de");
    lines.step("n=4");
    lines.assert_shows(&shown(module, "items = [{ text = 'bb 4', at = [0, 7] }]", &[]).view(), "");
}

#[test]
fn what_the_cells_cannot_show_is_one_error() {
    for (screen, words) in [
        ("lines = ['1234567890123456789012']", "22 cells, but a row has 21"),
        ("lines = ['', '', '', '', '', '', '', '', '']", "9 lines"),
        ("lines = ['{t}']", "{t:5}"),
        ("lines = ['{t:.>5}']", "{t:>5}"),
        ("lines = ['漢']", "U+6F22"),
        ("lines = ['']\nbars.level = {}", "in none of the lines"),
        ("lines = ['{b:2}']\nbars.b = {}\nfields.b = {}", "two things"),
        ("lines = ['{b:2} {b:2}']", "`B`"),
        ("lines = ['{b}']\nbars.b.full = '#'", "`full` is for text mode"),
        ("lines = ['{t}']\nnumbers.t.length = 2", "is for text mode"),
        ("lines = ['{m:2}']\nchoices.m.options = ['a b c']", "too tall"),
    ] {
        assert_one_error(compile(&format!("{PAGES}[screens.home]\n{screen}")), &[words]);
    }
}

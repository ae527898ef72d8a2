//! Each controller's packing and cheap moves, as the bytes that reach the bus.

use lcd_assets::Project;

use super::{Dots, assert_sends, compile, sent};

/// A project whose step `go` drives these dots on a blank glass.
fn change(module: &str, dots: impl IntoIterator<Item = [usize; 2]>) -> Project {
    let item = |at| format!("{{ image = 'dot', at = {at:?} }}");
    compile(&format!(
        "module = {{ extends = {module} }}
        optimize = 'speed'
        allow = 'blank-picture'
        images.dot.art = ['#']
        screens.blank.items = []
        screens.dots.items = [{}]
        transitions.go = {{ from = 'blank', to = 'dots' }}",
        dots.into_iter().map(item).collect::<Vec<_>>().join(", ")
    ))
}

#[test]
fn one_dot_lands_on_each_controllers_own_bit() {
    for (module, at, bytes) in [
        ("'PE12864WRF-001HL6Q'", [0, 0], "C B0 10 00; D 01"),
        ("'PG24064WRU-AYA-HL1'", [0, 0], "C 0A; D 00; C 0B; D 00; C 0C; D 01"),
        ("'PG24064WRM-EGAI04Q'", [0, 0], "D 00 02; C 24; D 80; C C0"),
        ("'PG24064WRM-EGAI04Q', font_width = 6", [0, 0], "D 00 02; C 24; D 20; C C0"),
        ("'PG320240WRF-DE4-HY4'", [0, 0], "C 46; D B0 04; C 42; D 80"),
        // 04B0 + 9599
        ("'PG320240WRF-DE4-HY4'", [319, 239], "C 46; D 2F 2A; C 42; D 01"),
        ("'sh1106-128x64'", [127, 63], "C B7 18 01; D 80"),
        ("'ssd1306-128x64'", [127, 63], "C 21 7F 7F 22 07 07; D 80"),
        ("'ks0108-192x64'", [130, 9], "S 4; C B9 42; D 02"),
        ("'st7920-128x64'", [25, 33], "C 81 89; D 00 40"),
        ("'pcd8544-84x48'", [83, 47], "C 45 D3; D 80; C 40"),
    ] {
        let image = format!("images.dot = {{ art = ['#'], at = {at:?}, optimize = 'speed' }}");
        let text = format!("module = {{ extends = {module} }}\nallow = 'blank-picture'\n{image}");
        assert_sends(&compile(&text), &["dot"], bytes);
    }
}

#[test]
fn a_page_addressed_jump_sends_the_page_or_the_whole_column_that_changes() {
    let project = change("'st7565-128x64'", [[0, 0], [9, 0], [42, 0], [43, 8]]);
    assert_sends(&project, &["go"], "C B0 10 00; D 01; C 10 09; D 01; C 12 0A; D 01; C B1; D 01");
}

#[test]
fn the_pcd8544_addresses_every_page_and_ends_on_a_command() {
    assert_sends(
        &change("'pcd8544-84x48'", [[83, 0], [0, 8]]),
        &["go"],
        "C 40 D3; D 01; C 41 80; D 01; C 40",
    );
}

#[test]
fn the_t6963c_changes_one_dot_with_a_bit_command() {
    assert_sends(&change("'t6963c-128x64'", [[10, 1]]), &["go"], "D 11 02; C 24 FD");
}

#[test]
fn the_sed1335_draws_an_upright_line_downwards_and_jumps_by_half_an_address() {
    let line = change("'sed1335-320x240'", (0..6).map(|y| [0, y]));
    assert_sends(&line, &["go"], "C 4F 46; D B0 04; C 42; D 80 80 80 80 80 80; C 4C");
    let dots = change("'sed1335-320x240'", [[0, 0], [128, 0]]);
    assert_sends(&dots, &["go"], "C 46; D B0 04; C 42; D 80; C 46; D C0; C 42; D 80");
}

#[test]
fn the_ssd1306_takes_a_rectangle_in_one_window() {
    let bar = change("'ssd1306-128x64'", (1..7).map(|page| [40, 8 * page]));
    assert_sends(&bar, &["go"], "C 21 28 28 22 01 06; D 01 01 01 01 01 01");
    let whole = Dots::from_fn([128, 64], |x, y| (x + y) % 3 == 0).art();
    let project = compile(&format!("module = 'ssd1306-128x64'\nimages.p.art = {whole}"));
    assert_eq!(sent(&project, &["p"]).len(), 6 + 1024);
}

#[test]
fn the_ssd1306_takes_scattered_dots_in_page_addressing() {
    let dots = change("'ssd1306-128x64', bus = 'spi'", (0..4).map(|step| [17 * step, 16 * step]));
    let writes = "C B0 10 00; D 01; C B2 11 01; D 01; C B4 12 02; D 01; C B6 13 03; D 01";
    assert_sends(&dots, &["go"], &format!("C 21 00 7F 20 02; {writes}; C 20 00"));
}

#[test]
fn the_st7920_writes_a_row_of_each_half_from_one_address() {
    let project = change("'st7920-128x64'", [[127, 2], [0, 34]]);
    assert_sends(&project, &["go"], "C 82 87; D 00 01 80 00");
}

#[test]
fn the_st7920_rows_of_text_are_folded_too() {
    let screen = |name, text| format!("screens.{name}.lines = {:?}\n", [text; 4]);
    let go = "transitions.go = { from = 'a', to = 'b', optimize = 'speed' }";
    let project =
        compile(&format!("module = 'st7920-128x64'\n{}{}{go}", screen("a", ""), screen("b", "A")));
    let rows = ["80", "88", "90", "98"].map(|address| format!("C 32 {address}; D 41 20; C 36"));
    assert_sends(&project, &["go"], &rows.join(";"));
}

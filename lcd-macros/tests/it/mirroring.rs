//! Generated source for layout that a language mirrors.

#![deny(warnings)]

use std::ops::Range;

use lcd_runtime::Display;
use lcd_runtime::live::Key;
use lcd_sim::Simulator;

lcd_macros::include_lcd!("tests/files/mirrored.toml");

/// Whether the left and the right half of these rows have dots that are `driven`, or that are not.
fn sides(model: &Simulator, rows: Range<usize>, driven: bool) -> [bool; 2] {
    let glass = model.glass();
    [4..64, 64..124]
        .map(|mut half| half.any(|x| rows.clone().any(|y| glass.is_driven(x, y) == driven)))
}

#[test]
fn a_menu_a_field_and_a_list_change_sides_with_the_language() {
    let (mut display, mut setup) =
        (Display::new(Simulator::new(Panel), Panel), lcd_screens::Setup::new());
    display.send(INIT).unwrap();
    setup.set_level(12).unwrap();
    setup.set_files(2).unwrap();
    for (key, text) in [(Key::Next, [false, true]), (Key::Previous, [true, false])] {
        for key in [Key::Enter, key, Key::Enter] {
            setup.press_settings(key);
        }
        display.send(setup.changes(|_| "ab")).unwrap();
        let model = display.bus_mut();
        assert_eq!(sides(model, 0..16, false), text.map(|side| !side), "the menu's value");
        assert_eq!([sides(model, 16..32, true), sides(model, 48..64, true)], [text; 2]);
    }
}

#[test]
fn so_do_lines() {
    let (mut display, mut rows) =
        (Display::new(Simulator::new(Panel), Panel), lcd_screens::Rows::new());
    display.send(INIT).unwrap();
    rows.set_count(123).unwrap();
    for (language, text) in [(Language::He, [false, true]), (Language::En, [true, false])] {
        rows.translate(language);
        display.send(rows.changes(|_| "")).unwrap();
        assert_eq!(sides(display.bus_mut(), 0..8, true), text);
    }
}

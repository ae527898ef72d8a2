//! The generated methods and events of menus, lists and buttons.

#![deny(warnings)]

use lcd_runtime::live::{Key, ListEvent};
use lcd_runtime::{Display, Invalid};
use lcd_sim::Simulator;

mod dots {
    lcd_macros::include_lcd!("tests/files/menus.toml");
}

mod cells {
    lcd_macros::include_lcd!("tests/files/cell-menus.toml");
}

#[test]
fn each_row_has_its_typed_event_and_accessors() {
    use dots::lcd_screens::{SettingsEvent as Event, Setup};

    let mut setup = Setup::new();
    assert_eq!((setup.get_offset(), setup.get_beep(), setup.get_units()), (-15, false, 0));
    assert_eq!([setup.set_offset(51), setup.set_units(2)], [Err(Invalid::OutOfRange); 2]);
    assert_eq!(setup.set_units(usize::MAX), Err(Invalid::OutOfRange));
    setup.press_settings(Key::Enter);
    setup.turn_settings(2);
    assert_eq!((setup.draft_settings(), setup.get_offset()), (Some(Event::Offset(5)), -15));
    setup.enable_units(true);
    setup.show_self(true);

    let (enter, next, back) = (Key::Enter, Key::Next, Key::Back);
    let cases: [(&[Key], _); 7] = [
        (&[enter], Event::Offset(5)),
        (&[next, enter], Event::Beep(true)),
        (&[next, enter, next, enter], Event::Units(1)),
        (&[next, enter, next, enter], Event::Language(dots::Language::Ru)),
        (&[next, enter, back, next, enter, enter, enter, next, enter], Event::Reset),
        (&[next, enter], Event::Self_screen),
        (&[back], Event::Closed),
    ];
    for (keys, event) in cases {
        let events: Vec<_> = keys.iter().filter_map(|&key| setup.press_settings(key)).collect();
        assert_eq!(events, [event]);
    }
    assert_eq!((setup.get_offset(), setup.get_language()), (5, dots::Language::Ru));
}

#[test]
fn a_touch_gives_the_button_or_the_row_under_it() {
    use dots::lcd_screens::{Files, FilesTouch};

    let mut files = Files::new();
    files.set_names(3).unwrap();
    assert_eq!(files.touch(30, 20), Some(FilesTouch::Names(2)));
    assert_eq!(files.press_names(Key::Enter), Some(ListEvent::Chosen(2)));
    assert_eq!([files.touch(4, 49), files.touch(3, 49)], [Some(FilesTouch::Open), None]);
    files.show_popup(true);
    assert_eq!(files.touch(30, 30), Some(FilesTouch::Close));
    assert_eq!([files.touch(30, 8), files.touch(100, 30)], [Some(FilesTouch::Network(0)), None]);
}

#[test]
fn a_language_row_translates_its_screen_and_a_list_borrows_its_rows() {
    let mut display = Display::new(Simulator::new(cells::Panel), cells::Panel);
    display.send(cells::INIT).unwrap();
    let mut setup = cells::lcd_screens::Setup::new();
    setup.turn_settings(2);
    for key in [Key::Enter, Key::Next, Key::Enter] {
        setup.press_settings(key);
        display.send(setup.changes()).unwrap();
    }
    let rows = display.bus_mut().text();
    assert!(rows[1].starts_with(">Я") && rows[1].ends_with("ru"), "{rows:?}");

    let names = [String::from("a.txt"), String::from("b.txt")];
    let mut files = cells::lcd_screens::Files::new();
    files.set_names(names.len()).unwrap();
    assert_eq!([files.select_names(2), files.select_names(1)], [Err(Invalid::OutOfRange), Ok(())]);
    display.send(files.changes(|index| &names[index])).unwrap();
    assert_eq!(display.bus_mut().text(), ["Files           ", ">b.txt          "]);
}

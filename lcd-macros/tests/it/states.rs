//! The generated states. Each method has to send what the step of `lcd trace` sends, since the
//! compiler's tests hold those against a reference painter.

#![deny(warnings)]

use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{PrimitiveStyle, Rectangle};
use lcd_assets::Project;
use lcd_assets::replay::{Screens, play_steps};
use lcd_input::Source;
use lcd_runtime::{Display, Fixed, Invalid};
use lcd_sim::{Simulator, Trace};

use self::dots::*;

mod dots {
    lcd_macros::include_lcd!("tests/files/states.toml");
}

mod cells {
    lcd_macros::include_lcd!("tests/files/cell-states.toml");
}

/// A step, and the call that does the same.
type Call<S> = (&'static str, fn(&mut S));

/// `send` sends the changes of `state`, which is new and is called `screen`.
#[track_caller]
fn assert_as_steps<S>(
    screen: &str,
    mut state: S,
    send: impl Fn(&mut Display<Trace, Panel>, &mut S),
    calls: &[Call<S>],
) {
    let source = Source::new("states.toml", "", include_str!("../files/states.toml"));
    let steps: Vec<_> = [screen].into_iter().chain(calls.iter().map(|(step, _)| *step)).collect();
    let project = Project::from_source(&source).unwrap();
    let shots = play_steps(project.ir(), &steps, Screens::AsStates).unwrap();
    let mut display = Display::new(Trace::new(), Panel);
    for (index, step) in steps.iter().enumerate() {
        if let Some(call) = index.checked_sub(1) {
            calls[call].1(&mut state);
        }
        send(&mut display, &mut state);
        let sent = std::mem::take(display.bus_mut());
        assert!(!sent.transfers().is_empty(), "{step} changes nothing");
        assert_eq!(sent.transfers(), shots[index + 1].transfers, "{step}");
    }
}

#[test]
fn each_method_sends_what_its_step_sends() {
    let calls: &[Call<lcd_screens::Home>] = &[
        ("time=62", |home| home.set_time(62).unwrap()),
        ("temp=-3.5", |home| home.set_temp(Fixed::new(-35, 1)).unwrap()),
        ("count=7", |home| home.set_count(7).unwrap()),
        ("note=Zu heiß", |home| home.set_note(Language::De.hot()).unwrap()),
        ("note=Tank 3 is low", |home| home.set_note(("Tank ", 3, " is low")).unwrap()),
        ("scroll:note=28", |home| home.scroll_note(home.overhang_note()).unwrap()),
        ("flow=17/3", |home| home.push_flow([17, 3])),
        ("rescale:flow=-20,20", |home| home.rescale_flow(-20, 20).unwrap()),
        ("clear:flow", lcd_screens::Home::clear_flow),
        ("pulse=1,2,3,4,5,6,7", |home| (1..=7).for_each(|sample| home.push_pulse(sample))),
        ("clear:pulse", lcd_screens::Home::clear_pulse),
        ("pulse=4", |home| home.push_pulse(4)),
        ("power=72", |home| home.set_power(72).unwrap()),
        ("level=41", |home| home.set_level(41).unwrap()),
        ("pad=3,4", |home| home.draw_pad().drive(3, 4)),
        ("clear:pad", |home| home.draw_pad().erase_all()),
        ("mode=0", |home| home.set_mode(0).unwrap()),
        ("move:ball=-1,62", |home| home.move_ball(-1, 62)),
        ("invert:title", |home| home.invert_title(true)),
        ("revert:title", |home| home.invert_title(false)),
        ("hide:power", |home| home.show_power(false)),
        ("show:alarm", |home| home.show_alarm(true)),
        ("why=Too hot", |home| home.set_why(HOT).unwrap()),
        ("invert:alarm", |home| home.invert_alarm(true)),
    ];
    for (screen, language) in [("home", Language::En), ("home_de", Language::De)] {
        let mut home = const { lcd_screens::Home::new() };
        home.translate(language);
        assert_as_steps(screen, home, |display, home| display.send(home.changes()).unwrap(), calls);
    }
}

#[test]
fn lines_have_their_own_layout_in_each_language() {
    for (screen, language) in [("menu", Language::En), ("menu_de", Language::De)] {
        let mut menu = lcd_screens::Menu::default();
        menu.translate(language);
        assert_as_steps(
            screen,
            menu,
            |display, menu| display.send(menu.changes()).unwrap(),
            &[
                ("fan=12", |menu| menu.set_fan(12).unwrap()),
                ("invert:fan", |menu| menu.invert_fan(true)),
            ],
        );
    }
}

#[test]
fn setters_refuse_what_cannot_be_shown() {
    let mut home = lcd_screens::Home::new();
    assert_eq!(home.set_time(6000), Err(Invalid::TooLong));
    assert_eq!(home.set_temp("x"), Err(Invalid::UnknownCharacter));
    for result in
        [home.set_power(101), home.set_mode(2), home.scroll_note(1), home.rescale_flow(1, 1)]
    {
        assert_eq!(result, Err(Invalid::OutOfRange));
    }
    assert_eq!(format!("{home:?}"), format!("{:?}", lcd_screens::Home::new()));
}

#[test]
fn all_is_painted_again_after_a_whole_screen_or_when_asked() {
    let (mut display, mut home) = (Display::new(Trace::new(), Panel), lcd_screens::Home::new());
    let sent = |display: &mut Display<Trace, Panel>, home: &mut lcd_screens::Home| {
        *display.bus_mut() = Trace::new();
        display.send(home.changes()).unwrap();
        display.bus_mut().transfers().to_vec()
    };
    let everything = sent(&mut display, &mut home);
    assert!(everything.len() > 128 * 64 / 8);
    for (program, is_whole) in [(INIT, true), (Panel::CLEAR, true), (STATUS, true), (DOT, false)] {
        display.send(program).unwrap();
        assert_eq!(sent(&mut display, &mut home), if is_whole { &everything[..] } else { &[] });
    }
    home.invalidate();
    assert_eq!(sent(&mut display, &mut home), everything);
}

#[test]
fn a_canvas_is_a_draw_target_that_clips_to_itself() {
    let (mut display, mut home) =
        (Display::new(Simulator::new(Panel), Panel), lcd_screens::Home::new());
    let mut pad = home.draw_pad();
    assert_eq!(pad.bounding_box().size, Size::new(14, 9));
    let square = Rectangle::new(Point::new(11, -1), Size::new(9, 4));
    square.into_styled(PrimitiveStyle::with_fill(BinaryColor::On)).draw(&mut pad).unwrap();
    Pixel(Point::new(12, 1), BinaryColor::Off).draw(&mut pad).unwrap();
    display.send(INIT).unwrap();
    display.send(home.changes()).unwrap();
    let rows = [".....", ".###.", ".#.#.", ".###.", "....."];
    display.into_bus().assert_picture((122, 53), &rows);
}

#[test]
fn a_state_of_cells_keeps_its_values_in_another_language() {
    let mut display = Display::new(Simulator::new(cells::Panel), cells::Panel);
    let mut home = cells::lcd_screens::Home::new();
    home.set_temp(Fixed::new(-35, 1)).unwrap();
    home.set_time(62).unwrap();
    home.set_mode(1).unwrap();
    home.set_level(3).unwrap();
    home.set_big(88).unwrap();
    display.send(cells::INIT).unwrap();
    display.send(home.changes()).unwrap();
    let rows = display.bus_mut().text();
    assert_eq!([rows[0].trim_end(), rows[1].trim_end()], [" -3.5 01:02 off", "###-"]);
    assert_ne!(rows[2].trim_end(), "");

    home.translate(cells::Language::De);
    home.show_big(false);
    display.send(home.changes()).unwrap();
    let rows = display.bus_mut().text();
    assert_eq!(
        Vec::from_iter(rows.iter().map(|row| row.trim_end())),
        ["aus  -3,5 01:02", "###-", "", ""]
    );
}

#[test]
fn a_glob_import_brings_strings_but_no_type_named_after_a_screen() {
    mod own {
        #[derive(Debug)]
        pub struct Home;
        #[derive(Debug)]
        pub struct Menu;
        #[derive(Debug)]
        pub struct Status;
    }
    // Two globs that brought the same name would be ambiguous.
    use own::*;

    use self::dots::*;

    assert_eq!(format!("{:?}", (Home, Menu, Status)), "(Home, Menu, Status)");
    assert_eq!([HOT, LOOP, Language::De.r#loop()], ["Too hot", "Again", "Again"]);
}

//! Screens' states as format 2 stored them. The source that was generated then has to show the same
//! as its manifest does now.

use lcd_runtime::live::Key;
use lcd_runtime::{Display, Fixed};
use lcd_sim::Simulator;

/// Gives the model after each of: the home screen, the menu in an edit, the same in Russian, and the list.
macro_rules! tour {
    (|$home:ident| $more:block) => {
        pub fn tour() -> [Simulator; 4] {
            let mut display = Display::new(Simulator::new(Panel), Panel);
            display.send(INIT).unwrap();
            let mut $home = lcd_screens::Home::new();
            display.send($home.changes()).unwrap();
            $home.set_time(754).unwrap();
            $home.set_temp(Fixed::new(-235, 1)).unwrap();
            $home.set_mode(1).unwrap();
            $home.set_level(7).unwrap();
            $more
            display.send($home.changes()).unwrap();
            let home = display.bus_mut().clone();

            let mut setup = lcd_screens::Setup::new();
            setup.press_settings(Key::Enter);
            setup.turn_settings(-2);
            display.send(setup.changes()).unwrap();
            let edit = display.bus_mut().clone();
            assert_eq!(setup.press_settings(Key::Enter), Some(lcd_screens::SettingsEvent::Offset(-20)));
            setup.translate(Language::Ru);
            setup.turn_settings(2);
            display.send(setup.changes()).unwrap();
            let russian = display.bus_mut().clone();

            let mut files = lcd_screens::Files::new();
            files.set_names(5).unwrap();
            files.turn_names(3);
            display.send(files.changes(|index| &"abcde"[index..])).unwrap();
            [home, edit, russian, display.into_bus()]
        }
    };
}

macro_rules! dots_tour {
    () => {
        tour!(|home| {
            home.set_news(HOT).unwrap();
            home.scroll_news(5).unwrap();
            for sample in 0..50 {
                home.push_flow([sample % 20, sample % 5]);
                home.push_pulse(sample % 8);
            }
            home.rescale_flow(0, 30).unwrap();
            home.set_power(80).unwrap();
            home.draw_pad().drive(1, 1);
            home.move_ball(110, 12);
            home.show_alarm(true);
            assert_eq!(home.touch(60, 30), Some(lcd_screens::HomeTouch::Ok));
        });
    };
}

macro_rules! cells_tour {
    () => {
        tour!(|home| { home.set_big(42).unwrap() });
    };
}

macro_rules! stored_and_afresh {
    ($name:ident, $manifest:literal, $source:literal, $tour:ident) => {
        mod $name {
            pub mod stored {
                use super::super::*;
                include!($source);
                $tour!();
            }

            pub mod afresh {
                use super::super::*;
                lcd_macros::include_lcd!($manifest);
                $tour!();
            }
        }
    };
}

stored_and_afresh!(
    dots,
    "tests/released/format-2/dots.toml",
    "../released/format-2/dots.rs",
    dots_tour
);
stored_and_afresh!(
    cells,
    "tests/released/format-2/cells.toml",
    "../released/format-2/cells.rs",
    cells_tour
);

fn assert_alike(stored: &[Simulator], afresh: &[Simulator]) {
    for (index, (stored, afresh)) in stored.iter().zip(afresh).enumerate() {
        assert!(stored.glass() == afresh.glass(), "picture {index} differs");
    }
}

#[test]
fn stored_states_of_dots_show_what_their_manifest_says() {
    let stored = dots::stored::tour();
    assert_alike(&stored, &dots::afresh::tour());
    stored[0].assert_picture((110, 12), &[".#.", "###", ".#."]);
    stored[0].assert_picture((2, 56), &["#######."]);
    stored[0].assert_picture((120, 54), &["..", ".#"]);
}

#[test]
fn stored_states_of_cells_show_what_their_manifest_says() {
    let stored = cells::stored::tour();
    assert_alike(&stored, &cells::afresh::tour());
    assert_eq!(stored[0].text()[0].trim_end(), "12:34 -23.5 Off");
    assert_eq!(stored[1].text()[..2], ["*Offset        -2.0K", " Beep            off"]);
    assert_eq!([stored[3].text()[0].trim_end(), stored[3].text()[1].trim_end()], [" cde", ">de"]);
}

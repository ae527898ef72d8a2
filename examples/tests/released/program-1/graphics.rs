//! The same assets on each of the four graphic Powertip modules.

macro_rules! module {
    ($name:ident, $manifest:literal, $size:expr, [$($control:ident),+]) => {
        pub mod $name {
            use lcd_runtime::{Animation, Bar, Choice, Fixed, Font, Program, Setting, Sprite};

            use crate::support::{Album, started};

            lcd_macros::include_lcd!($manifest);
            own_types!();

            const _: &[Program<'static, Panel>] =
                &[INIT, LOGO, HOME, HOME_DE, FINISH, Panel::TEST_CARD, $(Panel::$control),+];
            const _: (Sprite<Panel>, &[u8; 8]) = (LOGO_SPRITE, LOGO_BYTES);
            const _: (Animation<Panel>, Font<Panel>) = (BOOT, SMALL);
            const _: (lcd_runtime::Field<Panel, 5>, Setting<Panel>) = (FLOW, Panel::SCROLL);
            const _: (Program<Panel>, &Bar<Panel>, &Choice<Panel>) =
                (Language::De.home(), Language::De.tank(), Language::De.state());

            #[test]
            fn dots_are_as_released() {
                assert_eq!((Panel::WIDTH, Panel::HEIGHT), $size);
                let mut album = Album::default();
                let mut display = started(Panel, INIT);
                album.dots("init", display.bus_mut());
                send!(display, LOGO, LOGO_SPRITE.at(32, 8));
                for frame in BOOT.frames() {
                    send!(display, frame);
                }
                send!(display, SMALL.text("Low").inverted().padded_to(24).at(48, 8));
                album.dots("picture, last frame, sprite, free text", display.bus_mut());

                send!(display, HOME, FLOW.value(Fixed::new(-235, 1)));
                send!(display, STATE.value(0), TANK.value(70));
                album.dots("home", display.bus_mut());
                send!(display, HOME_DE, FLOW_DE.value(42), STATE_DE.value(1), TANK_DE.value(5));
                album.dots("home in German", display.bus_mut());
                let german = display.bus_mut().glass();
                let [_, language @ Language::De]: [Language; 2] = Language::ALL else { panic!() };
                send!(display, language.home(), language.flow().value(42));
                send!(display, language.state().value(1), language.tank().value(5));
                assert_eq!(display.bus_mut().glass(), german);

                send!(display, FINISH, Panel::SLEEP);
                album.dots("asleep", display.bus_mut());
                send!(display, Panel::WAKE);
                album.dots("after the transition", display.bus_mut());
                send!(display, DONE, Panel::SCROLL.value(1));
                let scrolled = display.bus_mut().glass();
                send!(display, Panel::SCROLL.value(0));
                assert_eq!([0, 1].map(|y| scrolled.is_driven(1, y)), [true, true]);
                assert!(!display.bus_mut().glass().is_driven(1, 0));
                send!(display, Panel::CLEAR);
                album.dots("cleared", display.bus_mut());
                album.assert_as_released(stringify!($name));
            }

            #[test]
            fn lines_are_as_released() {
                let mut album = Album::default();
                let mut display = started(Panel, INIT);
                send!(display, STATUS, COUNT.value(17));
                album.dots("status", display.bus_mut());
                album.assert_as_released(concat!(stringify!($name), "-lines"));
            }
        }
    };
}

module!(
    pe12864,
    "tests/released/program-1/manifests/pe12864.toml",
    (128, 64),
    [INVERT_ON, INVERT_OFF]
);
module!(
    pg24064_t6963c,
    "tests/released/program-1/manifests/pg24064_t6963c.toml",
    (240, 64),
    [CURSOR_ON, CURSOR_BLINK, CURSOR_OFF]
);
module!(
    pg24064_lc7981,
    "tests/released/program-1/manifests/pg24064_lc7981.toml",
    (240, 64),
    [CURSOR_ON, CURSOR_BLINK, CURSOR_OFF, SHOW_GRAPHICS, SHOW_TEXT]
);
module!(
    pg320240,
    "tests/released/program-1/manifests/pg320240.toml",
    (320, 240),
    [CURSOR_ON, CURSOR_BLINK, CURSOR_OFF]
);

#[test]
fn plain_bytes_are_in_each_controllers_layout() {
    assert_eq!(pe12864::LOGO_BYTES, &[0x3F, 0x3F, 0x05, 0x05, 0x05, 0x05, 0x01, 0x01]);
    assert_eq!(pg320240::LOGO_BYTES, &[0xFF, 0xC0, 0xFC, 0xC0, 0xC0, 0xC0, 0, 0]);
    assert_eq!(pg24064_lc7981::LOGO_BYTES, &[0xFF, 0x03, 0x3F, 0x03, 0x03, 0x03, 0, 0]);
    assert_eq!(pg24064_t6963c::LOGO_BYTES, pg320240::LOGO_BYTES);
}

#[test]
fn a_graphic_module_with_a_text_mode_has_its_rom() {
    use pg320240::*;

    let mut display = crate::support::started(Panel, INIT);
    send!(display, STATUS, Panel::ROM.text("ok").at(0, 1));
    assert_eq!(display.bus_mut().text()[1].trim_end(), "ok");
    assert_eq!((Panel::COLUMNS, Panel::ROWS), (40, 30));
}

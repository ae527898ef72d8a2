//! Manifests that between them use every key.

use crate::support::{Album, started};

mod pictures {
    use super::*;

    lcd_macros::include_lcd!("tests/released/program-1/manifests/pictures.toml");
    own_types!();

    #[test]
    fn formats_and_options_are_as_released() {
        let mut album = Album::default();
        let mut display = started(Panel, INIT);
        let formats = [PNG_SPRITE, BMP_SPRITE, GIF_SPRITE, JPEG_SPRITE, WEBP_SPRITE, XBM_SPRITE];
        let turned = [RIGHT_SPRITE, OVER_SPRITE, LEFT_SPRITE, NEGATIVE_SPRITE];
        let fitted = [CONTAIN_SPRITE, COVER_SPRITE, STRETCH_SPRITE];
        let dithered = [CUT_SPRITE, FLOYD_SPRITE, ATKINSON_SPRITE, BAYER_SPRITE];
        let rows = [
            ("formats", &formats[..]),
            ("turned", &turned),
            ("fit", &fitted),
            ("dither", &dithered),
        ];
        for (title, sprites) in rows {
            for (sprite, x) in sprites.iter().zip((0..).step_by(20)) {
                send!(display, sprite.at(x, 0));
            }
            album.dots(title, display.bus_mut());
            send!(display, Panel::CLEAR);
        }
        send!(display, BOOT_LOGO, _2ND, GROSSE_SPRITE.at(20, 0));
        album.dots("art", display.bus_mut());

        for (name, animation) in [("listed", LISTED), ("drawn", DRAWN), ("sheet", SHEET)] {
            send!(display, Panel::CLEAR);
            for frame in animation.frames() {
                send!(display, frame);
                album.dots(&format!("{name}, for {} ms", frame.delay_ms()), display.bus_mut());
            }
        }
        album.assert_as_released("pictures");
    }
}

mod fonts {
    use super::*;

    lcd_macros::include_lcd!("tests/released/program-1/manifests/fonts.toml");
    own_types!();

    #[test]
    fn sources_and_options_are_as_released() {
        let mut album = Album::default();
        let mut display = started(Panel, INIT);
        send!(display, SPECIMEN, MIXED.text("CΩ?").at(64, 0));
        album.dots("specimen", display.bus_mut());
        album.assert_as_released("fonts");
    }
}

mod items {
    use super::*;

    lcd_macros::include_lcd!("tests/released/program-1/manifests/items.toml");
    own_types!();

    #[test]
    fn each_kind_is_as_released() {
        let mut album = Album::default();
        let mut display = started(Panel, INIT);
        send!(display, SHAPES);
        album.dots("shapes", display.bus_mut());
        send!(display, MENU, COUNT.value(7), WORD.value("cab"), BATTERY.value(0), START.value(1));
        send!(display, EAST.value(5), WEST.value(5), NORTH.value(5), SOUTH.value(5));
        album.dots("menu", display.bus_mut());
        send!(display, LEFT, LEFT_LEVEL.value(1), ONWARD, RIGHT_LEVEL.value(2));
        album.dots("one name on two screens", display.bus_mut());
        album.assert_as_released("items");
    }
}

/// Each manifest has a screen `hello`, and its `Panel` has the listed controls.
macro_rules! modules {
    ($($name:ident: $manifest:literal [$($control:ident)*])+) => {
        $(pub mod $name {
            lcd_macros::include_lcd!($manifest);
            own_types!();
            const _: () = { $(let _ = Panel::$control;)* };
        })+

        #[test]
        fn modules_are_as_released() {
            let mut album = Album::default();
            $(
                let mut display = started($name::Panel, $name::INIT);
                send!(display, $name::Panel::TEST_CARD);
                assert!(display.bus_mut().glass().to_string().contains('#'));
                send!(display, $name::Panel::SLEEP, $name::Panel::WAKE, $name::Panel::CLEAR);
                send!(display, $name::HELLO);
                album.dots(stringify!($name), display.bus_mut());
            )+
            album.assert_as_released("modules");
        }
    };
}

modules! {
    own_init: "tests/released/program-1/manifests/own-init.toml" []
    hd44780: "tests/released/program-1/manifests/modules/hd44780.toml" []
    ks0108: "tests/released/program-1/manifests/modules/ks0108.toml" [SCROLL]
    lc7981: "tests/released/program-1/manifests/modules/lc7981.toml" []
    pcd8544: "tests/released/program-1/manifests/modules/pcd8544.toml"
        [CONTRAST INVERT_ON INVERT_OFF]
    sed1335: "tests/released/program-1/manifests/modules/sed1335.toml" []
    sh1106: "tests/released/program-1/manifests/modules/sh1106.toml"
        [CONTRAST INVERT_ON INVERT_OFF SCROLL]
    ssd1306: "tests/released/program-1/manifests/modules/ssd1306.toml"
        [CONTRAST INVERT_ON INVERT_OFF SCROLL]
    st7565: "tests/released/program-1/manifests/modules/st7565.toml" []
    st7567: "tests/released/program-1/manifests/modules/st7567.toml"
        [CONTRAST INVERT_ON INVERT_OFF SCROLL]
    st7920: "tests/released/program-1/manifests/modules/st7920.toml"
        [CURSOR_ON CURSOR_BLINK CURSOR_OFF SCROLL]
    t6963c: "tests/released/program-1/manifests/modules/t6963c.toml" []
    uc1701: "tests/released/program-1/manifests/modules/uc1701.toml"
        [CONTRAST INVERT_ON INVERT_OFF SCROLL]
}

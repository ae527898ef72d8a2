//! The character module, whose source comes from the build script.

use core::convert::Infallible;
use core::fmt::Write;

use lcd_runtime::{CellBar, CellField, CellNumber, CellText, Charset, Choice, Console, Program};
use lcd_runtime::{Error, Fixed, Invalid};
use lcd_sim::{Blink, Simulator};

use crate::support::{Album, started};

include!(concat!(env!("OUT_DIR"), "/program-1.rs"));
own_types!();

const _: (CellField<Panel, 5>, CellNumber<Panel, 2>) = (TEMP, HEAT);
const _: (CellBar<Panel>, Choice<Panel>, Program<Panel>) = (LEVEL, MODE, EXTRA);

#[test]
fn screens_are_as_released() {
    let mut album = Album::default();
    let mut display = started(Panel, INIT);
    for language in Language::ALL {
        send!(display, language.home(), language.temp().value(Fixed::new(235, 1)));
        send!(display, language.level().value(const { LEVEL.max() } / 3), language.mode().value(0));
        let title = match language {
            Language::En => "home",
            Language::De => "home in German",
        };
        album.dots(title, display.bus_mut());
    }
    send!(display, MENU, NAME.value("abc"), MINUTE.value(7), DOTTED.value(-1));
    album.dots("menu", display.bus_mut());
    send!(display, FINISH);
    album.dots("after the transition", display.bus_mut());
    send!(display, OVEN, HEAT.value(7), RISE.value(11), FALL.value(1));
    album.dots("oven", display.bus_mut());
    album.assert_as_released("npc1602");
    assert_eq!(Language::default(), Language::En);
}

#[test]
fn a_console_writes_rom_and_user_glyphs() {
    const CHARSET: Charset<'static, Panel> = EXTRA_CHARSET;
    const OK: CellText<'static, Panel> = Panel::ROM.text("ok").padded_to(4);
    assert_eq!(const { (CHARSET.columns(), CHARSET.rows()) }, (Panel::COLUMNS, Panel::ROWS));
    assert_eq!((Panel::COLUMNS, Panel::ROWS), (16u16, 2u16));
    assert_eq!((CHARSET.code('€'), Panel::ROM.code('€')), (Some(0u8), None));
    assert_eq!((EXTRA_CODES, EXTRA_BELL), (&[0u8, 1, 2], 2u8));
    assert_eq!(EXTRA_BYTES[16..], [0x04, 0x0E, 0x0E, 0x0E, 0x1F, 0x00, 0x04, 0x00]);

    let mut display = started(Panel, INIT);
    send!(display, BLANK, EXTRA);
    let mut console: Console<'_, Simulator, Panel> = Console::new(&mut display, CHARSET);
    console.print("gone").unwrap();
    console.clear().unwrap();
    write!(console, "{} €\nrest of row", 12).unwrap();
    assert_eq!(console.move_to(16, 2), Err(Invalid::OffGlass));
    console.move_to(4, 1).unwrap();
    console.clear_rest_of_row().unwrap();
    console.place_cursor().unwrap();
    assert_eq!(console.position(), (4u16, 1u16));
    assert_eq!(console.take_error(), None::<Error<Infallible>>);
    send!(display, OK.at(12, 1));
    assert_eq!(display.bus_mut().text(), ["12 €            ", "rest        ok  "]);
}

#[test]
fn controls_move_the_text_and_show_the_cursor() {
    let mut display = started(Panel, INIT);
    send!(display, Panel::ROM.text("ab").at(1, 0), Panel::SCROLL_LEFT);
    assert_eq!(display.bus_mut().text()[0].trim_end(), "ab");
    send!(display, Panel::SCROLL_HOME, Panel::SCROLL_RIGHT, Panel::SLEEP, Panel::WAKE);
    assert_eq!(display.bus_mut().text()[0].trim_end(), "  ab");
    send!(display, Panel::CLEAR, Panel::ROM.cursor_at(0, 0), Panel::CURSOR_ON);
    display.bus_mut().assert_picture((0, 6), &[".....", "#####"]);
    send!(display, Panel::CURSOR_BLINK);
    assert!(display.bus_mut().glass_at(Blink::Shown).is_driven(0, 0));
    assert!(!display.bus_mut().glass_at(Blink::Hidden).is_driven(0, 0));
    send!(display, Panel::CURSOR_OFF);
    display.bus_mut().assert_picture((0, 6), &[".....", "....."]);
}

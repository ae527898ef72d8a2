//! `lcd-runtime`: values, refusals, `const` methods and `embedded-graphics`.

use core::ops::RangeInclusive;

use embedded_graphics::image::Image;
use embedded_graphics::pixelcolor::BinaryColor::{self, Off, On};
use embedded_graphics::prelude::{Drawable, Point, Primitive};
use embedded_graphics::primitives::{Circle, PrimitiveStyle};
use lcd_runtime::{AsyncDisplay, Display, Draw, Error, Fixed, Invalid, Value};
use lcd_runtime::{FontStyle, Frame, Framebuffer, Frames, Text};
use lcd_sim::Simulator;

use crate::graphics::pe12864::*;
use crate::support::{Album, block_on, started};

/// Firmware is generic over what it draws.
fn refusal(drawing: impl Draw<Panel>) -> Invalid {
    match started(Panel, INIT).send(drawing) {
        Err(Error::Invalid(invalid)) => invalid,
        other => panic!("{other:?}"),
    }
}

fn shown(value: impl Value) -> lcd_sim::Glass {
    let mut display = started(Panel, INIT);
    send!(display, FLOW.value(value));
    display.into_bus().glass()
}

#[test]
fn a_field_takes_every_kind_of_value() {
    const SEVEN: Fixed = Fixed::new(7i32, 0u8);
    let unsigned = [shown(7u8), shown(7u16), shown(7u32), shown(7u64), shown(7usize)];
    let signed = [shown(7i8), shown(7i16), shown(7i32), shown(7i64), shown(7isize)];
    for glass in unsigned.into_iter().chain(signed).chain([shown('7'), shown(SEVEN)]) {
        assert_eq!(glass, shown("7"));
    }
    assert_ne!(shown("7"), shown(""));
}

#[test]
fn wrong_values_are_refused() {
    assert_eq!(refusal(FLOW.value(123_456)), Invalid::TooLong);
    assert_eq!(refusal(FLOW.value("x")), Invalid::UnknownCharacter);
    assert_eq!(refusal(TANK.value(101u16)), Invalid::OutOfRange);
    assert_eq!(refusal(STATE.value(2usize)), Invalid::OutOfRange);
    assert_eq!(refusal(Panel::CONTRAST.value(64u16)), Invalid::OutOfRange);
    assert_eq!(refusal(LOGO_SPRITE.at(128u16, 0u16)), Invalid::OffGlass);
    assert_eq!(refusal(SMALL.text("a").at(0u16, 3u16)), Invalid::Misaligned);
    assert_eq!(Error::<()>::from(Invalid::Unsupported), Error::Invalid(Invalid::Unsupported));
}

#[test]
fn assets_tell_their_sizes() {
    const RANGE: RangeInclusive<u16> = Panel::CONTRAST.range();
    const PASS: Frames<'static, Panel> = BOOT.frames();
    const LOOP: Frames<'static, Panel> = BOOT.looped();
    const fn delay(frame: Frame<'_, Panel>) -> u32 {
        frame.delay_ms()
    }
    assert_eq!(RANGE, 0..=63);
    assert!(PASS.map(delay).eq([50, 70]) && LOOP.map(delay).take(3).eq([50, 70, 50]));
    assert_eq!(const { (BOOT.frame_count(), STATE.option_count()) }, (2usize, 2usize));
    assert_eq!(const { (LOGO_SPRITE.width(), LOGO_SPRITE.height()) }, (8u16, 8u16));
    assert_eq!(const { (SMALL.height(), SMALL.ascent(), TANK.max()) }, (8u16, 7u16, 100u16));
    assert_eq!(SMALL.width("ab"), 12u16);
    assert!(SMALL.contains('a') && !SMALL.contains('é'));
}

#[test]
fn an_async_display_draws_the_same() {
    const LOW: Text<'static, Panel> = SMALL.text("Low").padded_to(30u16).inverted();
    let mut model = Simulator::new(Panel);
    let mut display = blocking(&mut model);
    send!(display, INIT, LOW.at(0, 0), Panel::CONTRAST.value(30), Panel::INVERT_ON);

    let mut display = yielding(Simulator::new(Panel));
    block_on(async {
        display.send(INIT).await?;
        display.send(LOW.at(0, 0)).await?;
        display.send(Panel::INVERT_ON).await
    })
    .unwrap();
    assert!(display.bus_mut().glass().is_driven(127, 63));
    assert_eq!(display.into_bus().glass(), model.glass());
}

const fn blocking(bus: &mut Simulator) -> Display<&mut Simulator, Panel> {
    Display::new(bus, Panel)
}

const fn yielding(bus: Simulator) -> AsyncDisplay<Simulator, Panel> {
    AsyncDisplay::new(bus, Panel)
}

#[test]
fn a_framebuffer_is_as_released() {
    const STYLE: FontStyle<'static, Panel, BinaryColor> = SMALL.style(Off).with_background(On);
    let mut buffer: Framebuffer<Panel, [u8; Panel::FRAMEBUFFER_BYTES]> =
        Framebuffer::new(Panel, [0; Panel::FRAMEBUFFER_BYTES]).unwrap();
    let circle = Circle::new(Point::new(1, 1), 12).into_styled(PrimitiveStyle::with_stroke(On, 1));
    circle.draw(&mut buffer).unwrap();
    embedded_graphics::text::Text::new("Tank", Point::new(16, 9), STYLE).draw(&mut buffer).unwrap();
    Image::new(&LOGO_SPRITE, Point::new(45, 3)).draw(&mut buffer).unwrap();

    let mut display = started(Panel, INIT);
    send!(display, buffer.changes(), HOME);
    buffer.invalidate();
    send!(display, buffer.changes());
    let mut album = Album::default();
    album.dots("circle, text, sprite", display.bus_mut());
    album.assert_as_released("framebuffer");
    assert!(Framebuffer::new(Panel, &mut [0u8; 1]).is_err());
}

//! The dashboard workload with `st7565`, `embedded-graphics` and `u8g2-fonts`.
#![no_std]
#![no_main]

use embedded_graphics::pixelcolor::BinaryColor::{Off, On};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{PrimitiveStyle, Rectangle};
use lcd_firmware::peer::{self, Driver};
use lcd_firmware::{UPDATES, mark_update, tenths};
use u8g2_fonts::types::{FontColor, VerticalPosition};
use u8g2_fonts::{Content, FontRenderer, fonts};

// The crate cannot cut fonts down; these are its smallest with the characters that are needed.
const SMALL: FontRenderer = FontRenderer::new::<fonts::u8g2_font_6x10_tr>();
const LARGE: FontRenderer = FontRenderer::new::<fonts::u8g2_font_10x20_tf>();

lcd_firmware::entry!(main);

fn main() -> Result<(), ()> {
    let mut buffer = st7565::GraphicsPageBuffer::new();
    let mut driver = peer::start(&mut buffer).map_err(drop)?;
    text(&mut driver, &SMALL, "Flow", Point::new(2, 9))?;
    text(&mut driver, &LARGE, "°C", Point::new(56, 32))?;
    let frame = Rectangle::new(Point::new(4, 48), Size::new(120, 11));
    let Ok(()) = frame.into_styled(PrimitiveStyle::with_stroke(On, 1)).draw(&mut driver);
    (0..UPDATES).try_for_each(|index| update(&mut driver, index))
}

fn text(
    driver: &mut Driver<'_>,
    font: &FontRenderer,
    text: impl Content,
    pen: Point,
) -> Result<(), ()> {
    font.render(text, pen, VerticalPosition::Baseline, FontColor::Transparent(On), driver)
        .map(drop)
        .map_err(drop)
}

#[inline(never)]
fn update(driver: &mut Driver<'_>, index: u16) -> Result<(), ()> {
    mark_update();
    let Ok(()) = driver.fill_solid(&Rectangle::new(Point::new(6, 19), Size::new(50, 13)), Off);
    for (digit, x) in peer::digits(tenths(index)).into_iter().zip((6..).step_by(10)) {
        text(driver, &LARGE, char::from(digit), Point::new(x, 32))?;
    }
    let bar = |width| Rectangle::new(Point::new(6, 50), Size::new(width, 7));
    let Ok(()) = driver.fill_solid(&bar(116), Off);
    let Ok(()) = driver.fill_solid(&bar(4 * u32::from(index)), On);
    driver.flush().map_err(drop)
}

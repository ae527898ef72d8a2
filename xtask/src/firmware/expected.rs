//! What the workloads should leave on the glass, drawn without the compiler.

use std::collections::HashSet;
use std::convert::Infallible;
use std::ops::Range;
use std::path::Path;

use embedded_graphics::mono_font::iso_8859_1::{FONT_6X10, FONT_10X20};
use embedded_graphics::mono_font::{MonoFont, MonoTextStyle};
use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{Line, PrimitiveStyle, Rectangle};
use embedded_graphics::text::Text;
use lcd_sim::Glass;

use crate::shell::{self, Result};

/// The driven dots of a picture.
#[derive(Default, PartialEq, Eq)]
pub struct Dots(HashSet<(usize, usize)>);

impl Dots {
    pub fn on(glass: &Glass) -> Self {
        let all = (0..glass.height()).flat_map(|y| (0..glass.width()).map(move |x| (x, y)));
        Self(all.filter(|&(x, y)| glass.is_driven(x, y)).collect())
    }

    /// Positive glass drives the dark pixels of a file, and an OLED the light ones.
    pub fn splash(is_driven: fn(u8) -> bool) -> Result<Self> {
        Self::read(&shell::root().join("xtask/scenes/splash-128x64.png"), is_driven)
    }

    fn read(path: &Path, is_driven: fn(u8) -> bool) -> Result<Self> {
        let picture = image::open(path)?.into_luma8();
        let driven = picture.enumerate_pixels().filter(|(_, _, pixel)| is_driven(pixel[0]));
        Ok(Self(driven.map(|(x, y, _)| (x as usize, y as usize)).collect()))
    }

    /// After the last update.
    pub fn dashboard() -> Self {
        let mut dots = Self::default();
        dots.text("Flow", &FONT_6X10, Point::new(2, 9));
        dots.text(" 24.5°C", &FONT_10X20, Point::new(6, 32));
        dots.framed_bar(Rectangle::new(Point::new(4, 48), Size::new(120, 11)), 40);
        dots
    }

    /// Before the first update.
    pub fn status_first() -> Self {
        Self::status("1200")
    }

    /// After the last update.
    pub fn status_last() -> Self {
        Self::status("1570")
    }

    fn status(fan: &str) -> Self {
        let mut dots = Self::default();
        for (x, label, number, bar) in [(0, "Temp", " 23.5", 35), (66, "Flow", " 12.0", 14)] {
            dots.text(label, &FONT_6X10, Point::new(x, 7));
            dots.text(number, &FONT_10X20, Point::new(x, 23));
            dots.framed_bar(Rectangle::new(Point::new(x, 26), Size::new(62, 7)), bar);
        }
        dots.text("Set   24.0", &FONT_6X10, Point::new(0, 45));
        dots.text(&format!("Fan   {fan}"), &FONT_6X10, Point::new(66, 45));
        dots.text("Volt  12.1", &FONT_6X10, Point::new(0, 57));
        dots.text("Hours  873", &FONT_6X10, Point::new(66, 57));
        dots
    }

    /// Before the first update.
    pub fn graph_first() -> Self {
        Self::graph(100)
    }

    /// After the last update.
    pub fn graph_last() -> Self {
        Self::graph(110)
    }

    /// With sample number `newest` in the last column.
    pub fn graph(newest: i32) -> Self {
        let row = |index: i32| 55 - (index % 64).min(63 - index % 64) - 5 * index % 8;
        let thin = PrimitiveStyle::with_stroke(BinaryColor::On, 1);
        let mut dots = Self::default();
        dots.text("Flow", &FONT_6X10, Point::new(2, 9));
        let frame = Rectangle::new(Point::new(13, 15), Size::new(102, 42));
        let Ok(()) = frame.into_styled(thin).draw(&mut dots);
        for (x, index) in (14..).zip(newest - 99..=newest) {
            let column = Line::new(Point::new(x, row(index - 1)), Point::new(x, row(index)));
            let Ok(()) = column.into_styled(thin).draw(&mut dots);
        }
        dots
    }

    /// After 0, 4, 7, 12 or all 15 keys.
    pub fn menu(keys: usize) -> Self {
        let rows = [
            ("Contrast", "32"),
            ("Backlight", "on"),
            ("Volume", "5"),
            ("Language", ""),
            ("Units", ""),
            ("Beep", if keys < 15 { "off" } else { "on" }),
            ("Timeout", "30"),
            ("Setpoint", if keys < 12 { "120" } else { "123" }),
        ];
        let cursor = if keys < 15 { keys.min(7) } else { 5 };
        let top = if keys < 7 { 0 } else { 3 };
        let mut dots = Self::default();
        dots.text("Settings", &FONT_6X10, Point::new(2, 8));
        dots.flip(0..128, 10..11);
        for (&(label, value), y) in rows[top..top + 5].iter().zip((20..).step_by(10)) {
            dots.text(label, &FONT_6X10, Point::new(2, y));
            dots.text(value, &FONT_6X10, Point::new(126 - 6 * value.len() as i32, y));
        }
        let y = 12 + 10 * (cursor - top);
        dots.flip(0..128, y..y + 10);
        dots
    }

    /// The oven's settings in Russian, with the cursor on the language.
    pub fn oven_settings() -> Self {
        let rows = [
            ("Обдув", "Да"),
            ("ПИД", ">"),
            ("Подсветка", "80%"),
            ("Звук", "Нет"),
            ("Язык", "Русский"),
        ];
        let mut dots = Self::default();
        dots.small_text("Сервис", 2, 8);
        dots.flip(0..128, 10..11);
        for ((label, value), y) in rows.into_iter().zip((20..).step_by(10)) {
            dots.small_text(label, 2, y);
            dots.small_text(value, 122 - 6 * value.chars().count(), y);
        }
        dots.flip(0..124, 52..62);
        // The scroll bar. Its thumb is 5/12 of the track, and has gone 6/7 of its way.
        dots.flip(126..127, 12..37);
        dots.flip(125..128, 37..58);
        dots.flip(126..127, 58..62);
        dots
    }

    /// In the built-in 5x7 font, with the pen at `x` and `y`.
    fn small_text(&mut self, text: &str, x: usize, y: usize) {
        let font = lcd_fonts::find("5x7").expect("it is built in");
        let glyphs = text.chars().filter_map(|character| font.glyph(character));
        for (glyph, left) in glyphs.zip((x..).step_by(6)) {
            let all = (0..glyph.height()).flat_map(|y| (0..glyph.width()).map(move |x| (x, y)));
            let ink = all.filter(|&(x, y)| glyph.dot(x, y));
            self.0.extend(ink.map(|(column, row)| (left + column as usize, y - 7 + row as usize)));
        }
    }

    fn flip(&mut self, xs: Range<usize>, ys: Range<usize>) {
        self.0 = &self.0 ^ &ys.flat_map(|y| xs.clone().map(move |x| (x, y))).collect();
    }

    fn text(&mut self, text: &str, font: &MonoFont<'_>, pen: Point) {
        // `embedded-graphics` places text by the row that its feet are on, one above our pen.
        let feet = pen - Point::new(0, 1);
        let Ok(_) = Text::new(text, feet, MonoTextStyle::new(font, BinaryColor::On)).draw(self);
    }

    /// The bar is `length` dots long, and keeps one dot clear of its frame.
    fn framed_bar(&mut self, frame: Rectangle, length: u32) {
        let Ok(()) = frame.into_styled(PrimitiveStyle::with_stroke(BinaryColor::On, 1)).draw(self);
        let full = frame.offset(-2);
        let bar = Rectangle::new(full.top_left, Size::new(length, full.size.height));
        let Ok(()) = self.fill_solid(&bar, BinaryColor::On);
    }
}

impl OriginDimensions for Dots {
    fn size(&self) -> Size {
        Size::new(128, 64)
    }
}

impl DrawTarget for Dots {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<BinaryColor>>>(
        &mut self,
        pixels: I,
    ) -> std::result::Result<(), Infallible> {
        self.0.extend(pixels.into_iter().map(|Pixel(at, _)| (at.x as usize, at.y as usize)));
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    #[ignore = "reads u8g2's pictures from the folder in LCD_SHARED"]
    fn the_workloads_are_held_to_the_pictures_that_u8g2_draws() {
        let folder = Path::new(&std::env::var_os("LCD_SHARED").unwrap()).join("bench");
        let by_u8g2 = |name: &str| Dots::read(&folder.join(name), |grey| grey < 128).unwrap();
        assert!(Dots::status_first() == by_u8g2("status-first.pbm"));
        assert!(Dots::status_last() == by_u8g2("status-last.pbm"));
        assert!(Dots::graph_first() == by_u8g2("graph-first.pbm"));
        assert!(Dots::graph_last() == by_u8g2("graph-last.pbm"));
        for (keys, file) in [(0, "first"), (4, "key04"), (7, "key07"), (15, "last")] {
            assert!(Dots::menu(keys) == by_u8g2(&format!("menu-{file}.pbm")), "{file}");
        }
    }
}

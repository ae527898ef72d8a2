//! Drivers that know nothing of this project draw on the models.

use display_interface_spi::SPIInterface;
use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{PrimitiveStyle, Rectangle};
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use embedded_hal::i2c::I2c;
use embedded_hal_02::blocking::delay::{DelayMs, DelayUs};
use hd44780_driver::{HD44780 as Driver, bus::DataBus};
use lcd_runtime::bus::Interface;
use lcd_sim::pins::{self, Bench, Fault, Line};
use ssd1306::prelude::*;
use ssd1306::{I2CDisplayInterface, Ssd1306};

use super::{HD44780, bench, broken};

/// Draws a box across a page boundary, and a dot in the last corner.
fn draw(target: &mut impl DrawTarget<Color = BinaryColor, Error: std::fmt::Debug>) {
    let outline = PrimitiveStyle::with_stroke(BinaryColor::On, 1);
    Rectangle::new(Point::new(1, 6), Size::new(4, 3)).into_styled(outline).draw(target).unwrap();
    Pixel(Point::new(127, 63), BinaryColor::On).draw(target).unwrap();
}

#[track_caller]
fn assert_drawn(bench: &Bench) {
    let glass = bench.simulator().glass();
    glass.assert_picture((0, 5), &["......", ".####.", ".#..#.", ".####.", "......"]);
    glass.assert_picture((126, 62), &["..", ".#"]);
    assert_eq!(glass.packed_rows().iter().map(|byte| byte.count_ones()).sum::<u32>(), 11);
}

#[test]
fn the_st7565_crate_draws_over_spi() {
    let figures = Interface::new().with_spi_clock_hz(10_000_000).with_reset_pulse_ns(2000);
    let bench = bench("st7565 128x64 upright_commons=reversed", figures);
    let interface = SPIInterface::new(bench.spi_device(8_000_000), bench.pin(Line::Select));
    let mut buffer = st7565::GraphicsPageBuffer::new();
    let mut driver =
        st7565::ST7565::new(interface, st7565::displays::GMG12864).into_graphics_mode(&mut buffer);
    driver.reset(&mut bench.pin(Line::Reset), &mut bench.delay()).unwrap();
    draw(&mut driver);
    driver.flush().unwrap();
    driver.set_display_on(true).unwrap();
    assert_drawn(&bench);
    assert_eq!(broken(&bench), [""; 0]);
}

const SSD1306: &str = "ssd1306 128x64 upright_segments=reversed upright_commons=reversed";

fn draw_with_ssd1306(bench: &Bench, interface: impl WriteOnlyDataCommand, warnings: &[&str]) {
    let mut driver = Ssd1306::new(interface, DisplaySize128x64, DisplayRotation::Rotate0)
        .into_buffered_graphics_mode();
    driver.reset(&mut bench.pin(Line::Reset), &mut bench.delay()).unwrap();
    driver.init().unwrap();
    driver.flush().unwrap();
    // This flush sends only a window around what changed.
    draw(&mut driver);
    driver.flush().unwrap();
    assert_drawn(bench);
    // The crate switches the display on before it clears RAM.
    assert_eq!(broken(bench), warnings);
}

#[test]
fn the_ssd1306_crate_draws_over_i2c() {
    let bench = bench(SSD1306, Interface::new().with_i2c_clock_hz(400_000));
    draw_with_ssd1306(
        &bench,
        I2CDisplayInterface::new(bench.i2c(0x3C, 400_000)),
        &["unwritten-ram"],
    );
}

#[test]
fn the_ssd1306_crate_draws_over_spi() {
    let bench = bench(SSD1306, Interface::new().with_spi_clock_hz(10_000_000));
    let interface = SPIInterface::new(bench.spi_device(10_000_000), bench.pin(Line::Select));
    draw_with_ssd1306(&bench, interface, &["unwritten-ram"]);
}

#[test]
fn the_ssd1306_crate_draws_on_an_ssd1315_and_an_ssd1309() {
    for (chip, warnings) in
        [("ssd1315", &["unwritten-ram"][..]), ("ssd1309", &["ignored-command", "unwritten-ram"])]
    {
        let bench =
            bench(&SSD1306.replace("ssd1306", chip), Interface::new().with_i2c_clock_hz(400_000));
        draw_with_ssd1306(&bench, I2CDisplayInterface::new(bench.i2c(0x3C, 400_000)), warnings);
    }
}

/// A part for `embedded-hal` 0.2, which `hd44780-driver` is written against.
struct Old<T>(T);

/// The driver leaves set-up and hold times to the slowness of the processor.
struct SlowPin(pins::Pin, pins::Delay);

impl embedded_hal_02::digital::v2::OutputPin for SlowPin {
    type Error = Fault;

    fn set_low(&mut self) -> Result<(), Fault> {
        self.1.delay_ns(500);
        self.0.set_low()
    }

    fn set_high(&mut self) -> Result<(), Fault> {
        self.1.delay_ns(500);
        self.0.set_high()
    }
}

impl DelayUs<u16> for Old<pins::Delay> {
    fn delay_us(&mut self, micros: u16) {
        self.0.delay_us(micros.into());
    }
}

impl DelayMs<u8> for Old<pins::Delay> {
    fn delay_ms(&mut self, millis: u8) {
        self.0.delay_ms(millis.into());
    }
}

impl embedded_hal_02::blocking::i2c::Write for Old<pins::I2c> {
    type Error = Fault;

    fn write(&mut self, address: u8, bytes: &[u8]) -> Result<(), Fault> {
        self.0.write(address, bytes)
    }
}

/// A character module that has had its power-on time.
fn character_module(hardware: &str) -> (Bench, Old<pins::Delay>) {
    let bench = bench(hardware, HD44780);
    bench.delay().delay_ms(50);
    let delay = Old(bench.delay());
    (bench, delay)
}

#[track_caller]
fn write_text(bench: &Bench, mut driver: Driver<impl DataBus>) {
    let delay = &mut Old(bench.delay());
    driver.write_str("Hello,", delay).unwrap();
    driver.set_cursor_pos(0x42, delay).unwrap();
    driver.write_str("world", delay).unwrap();
    assert_eq!(bench.simulator().text(), ["Hello,          ", "  world         "]);
}

#[test]
fn the_hd44780_driver_crate_writes_on_eight_lines() {
    let (bench, mut delay) = character_module("hd44780 16x2ch");
    let pin = |line| SlowPin(bench.pin(line), bench.delay());
    let [d0, d1, d2, d3, d4, d5, d6, d7] = std::array::from_fn(|bit| pin(Line::Data(bit as u8)));
    let (select, enable) = (pin(Line::Select), pin(Line::Enable(0)));
    let driver = Driver::new_8bit(select, enable, d0, d1, d2, d3, d4, d5, d6, d7, &mut delay);
    write_text(&bench, driver.unwrap());
    // Its init has only two 3s.
    assert_eq!(broken(&bench), ["warm-start"]);
}

#[test]
fn the_hd44780_driver_crate_writes_on_four_lines() {
    let (bench, mut delay) = character_module("hd44780 16x2ch bus=4");
    let pin = |line| SlowPin(bench.pin(line), bench.delay());
    let [d4, d5, d6, d7] = [4, 5, 6, 7].map(|bit| pin(Line::Data(bit)));
    let driver =
        Driver::new_4bit(pin(Line::Select), pin(Line::Enable(0)), d4, d5, d6, d7, &mut delay);
    write_text(&bench, driver.unwrap());
    // It leaves 2 ms between the first two nibbles, where the controller asks for 4.1 ms.
    assert_eq!(broken(&bench), ["tight-wait"]);
}

#[test]
fn the_hd44780_driver_crate_writes_through_a_backpack() {
    let (bench, mut delay) = character_module("hd44780 16x2ch bus=4");
    let i2c = Old(bench.backpack(0x27, 100_000, Line::COMMON_BACKPACK));
    write_text(&bench, Driver::new_i2c(i2c, 0x27, &mut delay).unwrap());
    // As on four lines.
    assert_eq!(broken(&bench), ["tight-wait"]);
}

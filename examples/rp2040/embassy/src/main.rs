//! Works a menu with a rotary encoder, on a PE12864WRF-001HL6Q over SPI with DMA.
//!
//! | Module pin | Goes to |
//! |---|---|
//! | 1 IRS, 2 HPM | 3V3 |
//! | 3 P/S, 4 C86 | GND; P/S low selects serial |
//! | 5-19 | the capacitors of a 4x booster and of V1-V5, as in the module's datasheet |
//! | 20 VSS | GND |
//! | 21 VDD | 3V3 |
//! | 22 DB7, serial data | GP19 |
//! | 23 DB6, serial clock | GP18 |
//! | 24-29 DB5-DB0, 30 /RD, 31 /WR | 3V3 |
//! | 32 A0 | GP20 |
//! | 33 /RES | GP21 |
//! | 34 /CS1 | GP17 |
//!
//! The encoder's A and B go to GP10 and GP11, and its button to GP12. They switch to GND.
//!
//! This module runs on 2.7-3.3 V and reads 0.8 of its supply as high, so the RP2040 drives it
//! directly. **Never give it 5 V.** If you change the module, mind that 3.3 V is too low for some
//! that run on 5 V: `docs/buses.md` lists their input levels.
#![no_std]
#![no_main]

mod encoder;

use core::cell::Cell;

use embassy_executor::Spawner;
use embassy_futures::join::join;
use embassy_rp::gpio::{Input, Level, Output, Pull};
use embassy_rp::peripherals::DMA_CH0;
use embassy_rp::{bind_interrupts, dma, spi};
use embassy_time::{Delay, Timer};
use embedded_hal_bus::spi::ExclusiveDevice;
use lcd_runtime::bus::Spi;
use lcd_runtime::live::Key;
use lcd_runtime::{AsyncDisplay, Panel as _};
use panic_halt as _;

use crate::encoder::Encoder;
use crate::lcd_screens::SettingsEvent;

include!(concat!(env!("OUT_DIR"), "/lcd.rs"));

bind_interrupts!(struct Interrupts {
    DMA_IRQ_0 => dma::InterruptHandler<DMA_CH0>;
});

#[embassy_executor::main]
async fn main(_spawner: Spawner) {
    let chip = embassy_rp::init(Default::default());

    let mut config = spi::Config::default();
    config.frequency = Panel.interface().spi_clock_hz();
    let spi =
        spi::Spi::new_txonly(chip.SPI0, chip.PIN_18, chip.PIN_19, chip.DMA_CH0, Interrupts, config);
    let Ok(device) = ExclusiveDevice::new(spi, Output::new(chip.PIN_17, Level::High), Delay);
    let select = Output::new(chip.PIN_20, Level::Low);
    // Reset stays low until the init ends its pulse, as the controller wants at power-on.
    let reset = Output::new(chip.PIN_21, Level::Low);

    let bus = Spi::new(Panel, device, select, Delay).with_reset(reset);
    let mut display = AsyncDisplay::new(bus, Panel);

    display.send(INIT).await.unwrap();

    let mut encoder =
        Encoder::new(Input::new(chip.PIN_10, Pull::Up), Input::new(chip.PIN_11, Pull::Up));
    let button = Input::new(chip.PIN_12, Pull::Up);
    let mut led = Output::new(chip.PIN_25, Level::Low);

    // The encoder is read while a frame is on its way, so no detent is lost.
    let detents = Cell::new(0);
    let read_encoder = async {
        loop {
            let step = encoder.poll();
            detents.set(detents.get() + step);
            Timer::after_micros(500).await;
        }
    };
    let run_menu = async {
        let mut home = lcd_screens::Home::new();
        let mut was_down = false;
        loop {
            // Several detents in one frame are a fast turn, at which a number speeds up.
            home.turn_settings(detents.take());
            let is_down = button.is_low();
            if is_down && !was_down {
                match home.press_settings(Key::Enter) {
                    Some(SettingsEvent::Led(is_on)) => led.set_level(is_on.into()),
                    Some(SettingsEvent::Empty) => home.set_tank(0).unwrap(),
                    _ => {}
                }
            }
            was_down = is_down;

            // The bar follows an edit before it is accepted.
            let percent = match home.draft_settings() {
                Some(SettingsEvent::Tank(percent)) => percent,
                _ => home.get_tank(),
            };
            home.set_level(percent as u16).unwrap();
            display.send(home.changes()).await.unwrap();
            // This also outlasts the bouncing of the button.
            Timer::after_millis(40).await;
        }
    };
    join(read_encoder, run_menu).await;
}

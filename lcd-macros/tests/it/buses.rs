//! Generated panels on real buses and simulated pins.

use std::task::{Context, Waker};

use embedded_hal::digital::OutputPin;
use lcd_assets::Project;
use lcd_input::Source;
use lcd_macros::panel;
use lcd_runtime::bus::{Backpack, Parallel};
use lcd_runtime::{AsyncDisplay, Display, Panel as _};
use lcd_sim::pins::{Bench, Fault, Line};

#[test]
fn a_panel_hands_the_buses_all_the_figures_of_its_module() {
    macro_rules! compare {
        ($($module:literal),+) => {$({
            panel!($module);
            let text = concat!("module = '", $module, "'");
            let project = Project::from_source(&Source::new("lcd.toml", "", text)).unwrap();
            assert_eq!(Panel.interface(), &project.ir().target.interface);
        })+};
    }
    // Between them, they give every figure a value other than its default.
    compare!("NPC1602WRP-JWA-I", "PE12864WRF-001HL6Q", "PG24064WRM-EGAI04Q", "PG24064WRU-AYA-HL1");
    compare!("ks0108-128x64", "ssd1306-128x32", "st7920-128x64");
}

#[test]
fn pins_of_several_types_can_be_lent_to_a_parallel_bus() {
    panel!({ extends = "hd44780-8x2", bus = "4-bit" });
    let bench = Bench::new(Panel);
    let select: &mut dyn OutputPin<Error = Fault> = &mut bench.pin(Line::Select);
    let enable = &mut &mut bench.pin(Line::Enable(0));
    let bus = Parallel::new_4bit(Panel, bench.port(), select, enable, bench.delay());
    let mut display = Display::new(bus, Panel);
    display.send(INIT).unwrap();
    display.send(Panel::TEST_CARD).unwrap();
    assert_eq!(bench.simulator().violations(), []);
    assert_eq!(bench.simulator().text(), ["1ABCDEF1", "2ABCDEF2"]);
}

#[test]
fn the_init_mends_a_send_whose_future_was_dropped() {
    panel!({ extends = "hd44780-8x2", bus = "backpack" });
    /// Whether `future` ends within so many polls.
    fn ends(future: impl Future, polls: usize) -> bool {
        let mut future = std::pin::pin!(future);
        (0..polls).any(|_| future.as_mut().poll(&mut Context::from_waker(Waker::noop())).is_ready())
    }
    for polls in 1.. {
        let bench = Bench::new(Panel);
        let i2c = bench.backpack(0x27, 100_000, Line::COMMON_BACKPACK);
        let mut display = AsyncDisplay::new(Backpack::new(Panel, i2c, 0x27, bench.delay()), Panel);
        if ends(display.send(INIT), polls) {
            return assert!(polls > 4, "the init yields at each of its four waits");
        }
        assert!(ends(display.send(INIT), 100) && ends(display.send(Panel::TEST_CARD), 100));
        assert_eq!(bench.simulator().text(), ["1ABCDEF1", "2ABCDEF2"], "{polls}");
    }
}

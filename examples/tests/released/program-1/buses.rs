//! Each bus carries a screen to the model, through simulated pins.

use lcd_runtime::bus::{Backlight, Backpack, BackpackWiring, I2c, Serial, Spi};
use lcd_runtime::bus::{
    Interface, Level, Mapped, NoPin, OpenDrain, Parallel, Pins, ReadBack, Timing,
};
use lcd_runtime::{AsyncDisplay, Panel as _, Select};
use lcd_sim::pins::{self, Bench, Delay, Line, Pin};

use crate::graphics::pg24064_t6963c;
use crate::keys::{ks0108, ssd1306, st7565, st7920};
use crate::support::{block_on, glass_after, started};

/// The bus that `$wire` makes on a bench shows what the model shows when it is sent to directly.
macro_rules! assert_carries {
    ($module:ident :: $screen:ident, |$bench:ident| $wire:expr) => {{
        use $module::{INIT, Panel, $screen};
        let mut direct = started(Panel, INIT);
        send!(direct, $screen);

        let $bench = Bench::new(Panel);
        let glass = glass_after($wire, Panel, [INIT, $screen], || $bench.simulator());
        assert_eq!(glass, direct.bus_mut().glass());

        let $bench = Bench::new(Panel);
        let mut display = AsyncDisplay::new($wire, Panel);
        block_on(display.send(INIT)).unwrap();
        block_on(display.send($screen)).unwrap();
        assert_eq!($bench.simulator().glass(), glass);
    }};
}

pub mod backpack {
    lcd_macros::panel!({ extends = "NPC1602WRP-JWA-I", bus = "backpack" });
    pub const CARD: lcd_runtime::Program<Panel> = Panel::TEST_CARD;
}

pub mod two_chips {
    lcd_macros::panel!({ extends = "hd44780-40x4", rom = "A00", bus = "4-bit" });
    pub const CARD: lcd_runtime::Program<Panel> = Panel::TEST_CARD;
}

#[test]
fn parallel_buses_carry_a_screen() {
    assert_carries!(pg24064_t6963c::DONE, |bench| {
        let [select, write] = [Line::Select, Line::Write].map(|line| bench.pin(line));
        let bus: Parallel<Panel, Pins<ReadBack<pins::Port>, Pin>, Delay> =
            Parallel::new_8080(Panel, bench.port(), select, write, bench.delay())
                .with_read(bench.pin(Line::Read));
        bus.with_chip_selects([bench.pin(Line::ChipSelect(0))]).with_reset(bench.pin(Line::Reset))
    });
    assert_carries!(ks0108::HELLO, |bench| {
        let data = [0, 1, 2, 3, 4, 5, 6, 7].map(|bit| bench.open_drain_pin(Line::Data(bit)));
        let [select, enable] = [Line::Select, Line::Enable(0)].map(|line| bench.pin(line));
        Parallel::new_6800(Panel, OpenDrain(data), select, enable, bench.delay())
            .with_read(bench.pin(Line::ReadWrite))
            .with_chip_selects([0, 1].map(|chip| bench.pin(Line::ChipSelect(chip))))
    });
    assert_carries!(two_chips::CARD, |bench| {
        let data = [4, 5, 6, 7].map(|bit| bench.pin(Line::Data(bit)));
        let [select, enable] = [Line::Select, Line::Enable(0)].map(|line| bench.pin(line));
        let bus: Parallel<Panel, Pins<[Pin; 4], Pin, 4>, Delay> =
            Parallel::new_4bit(Panel, data, select, enable, bench.delay());
        bus.with_second_enable(bench.pin(Line::Enable(1)))
    });
    assert_carries!(pg24064_t6963c::DONE, |bench| {
        let bus: Parallel<Panel, Mapped<pins::Registers>, Delay> =
            Parallel::new_mapped(Panel, bench.registers(), bench.delay());
        let bus: Parallel<Panel, Mapped<_, Pin>, _> = bus.with_reset(bench.pin(Line::Reset));
        bus.with_polling()
    });
}

#[test]
fn serial_buses_carry_a_screen() {
    assert_carries!(st7565::HELLO, |bench| {
        let device = bench.spi_device(Panel.interface().spi_clock_hz());
        let bus: Spi<Panel, pins::SpiDevice, Pin, Delay> =
            Spi::new(Panel, device, bench.pin(Line::Select), bench.delay());
        bus.with_reset(bench.pin(Line::Reset))
    });
    assert_carries!(st7920::HELLO, |bench| {
        let spi = bench.spi_bus(Panel.interface().spi_clock_hz());
        let bus: Serial<Panel, pins::SpiBus, Pin, Delay> =
            Serial::new(Panel, spi, bench.pin(Line::SerialSelect), bench.delay());
        bus.with_reset(bench.pin(Line::Reset))
    });
    assert_carries!(ssd1306::HELLO, |bench| {
        let i2c = bench.i2c(0x3C, Panel.interface().i2c_clock_hz());
        let bus: I2c<Panel, pins::I2c, Delay> = I2c::new(Panel, i2c, 0x3C, bench.delay());
        let bus: I2c<_, _, _, NoPin> = bus;
        bus.with_reset(bench.pin(Line::Reset))
    });
    assert_carries!(backpack::CARD, |bench| {
        let i2c = bench.backpack(0x27, 100_000, Line::COMMON_BACKPACK);
        Backpack::new(Panel, i2c, 0x27, bench.delay())
    });
}

#[test]
fn a_backpack_switches_its_light() {
    // P3 is the light of the first two wirings, and P7 that of the others.
    let wirings = [
        (BackpackWiring::Common, Line::Backlight, Level::High),
        (BackpackWiring::RobotArduino, Line::Backlight, Level::Low),
        (BackpackWiring::Mjkdz, Line::Data(7), Level::Low),
        (BackpackWiring::Lcdxio, Line::Data(7), Level::Low),
    ];
    for (wiring, line, lit) in wirings {
        let bench = Bench::new(backpack::Panel);
        let i2c = bench.backpack(0x27, 100_000, Line::COMMON_BACKPACK);
        let mut bus: Backpack<backpack::Panel, pins::I2c, Delay> =
            Backpack::new(backpack::Panel, i2c, 0x27, bench.delay()).with_wiring(wiring);
        bus.set_backlight(Backlight::On).unwrap();
        assert_eq!(bench.level(line), lit);
        block_on(bus.set_backlight_async(Backlight::Off)).unwrap();
        assert_eq!(bench.level(line), !lit);
    }
}

#[test]
fn the_interface_has_the_modules_figures() {
    const fn times(timing: Timing) -> [u32; 9] {
        [
            timing.cycle_ns(),
            timing.strobe_ns(),
            timing.strobe_gap_ns(),
            timing.select_setup_ns(),
            timing.select_hold_ns(),
            timing.data_setup_ns(),
            timing.data_hold_ns(),
            timing.read_access_ns(),
            timing.read_release_ns(),
        ]
    }
    const fn waits(interface: &Interface) -> [u32; 3] {
        [interface.command_wait_ns(), interface.data_wait_ns(), interface.longest_wait_ns()]
    }
    const fn serial(interface: &Interface) -> ([u32; 2], [u8; 2]) {
        let clocks = [interface.spi_clock_hz(), interface.i2c_clock_hz()];
        (clocks, [interface.command_prefix(), interface.data_prefix()])
    }
    const fn wiring(interface: &Interface) -> (Timing, Level, u8, u32) {
        (
            interface.timing(),
            interface.command_level(),
            interface.chips(),
            interface.reset_pulse_ns(),
        )
    }
    let (timing, command, chips, reset_ns) = wiring(st7565::Panel.interface());
    assert_eq!(times(timing), [1000, 400, 300, 50, 40, 80, 30, 200, 100]);
    assert_eq!((command, chips, reset_ns), (Level::Low, 1, 5000));
    assert_eq!(pg24064_t6963c::Panel.interface().level(Select::Data), Level::Low);
    let ([_, i2c_hz], prefixes) = serial(ssd1306::Panel.interface());
    assert_eq!((i2c_hz, prefixes), (100_000, [0x00, 0x40]));
    let [command_ns, data_ns, longest_ns] = waits(two_chips::Panel.interface());
    assert!(command_ns >= 37_000 && data_ns >= 37_000 && longest_ns >= 1_520_000);
}

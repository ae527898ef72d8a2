//! The I2C boards, each wired as its maker wires it.

use embedded_hal::i2c::I2c as _;
use lcd_runtime::bus::{AnyPanel, Backlight, Backpack, BackpackWiring, Level};
use lcd_sim::pins::Line;
use lcd_target::BusKind;

use super::rig::Attachment;
use super::send::{block_on, send};
use super::{Case, violations};

#[test]
fn each_backpack_wiring_shows_the_text_and_switches_the_backlight() {
    use Line::{Backlight as Light, Data, ReadWrite, Select as Rs};
    let enable = Line::Enable(0);
    let low_data = |p4, p6| [Data(4), Data(5), Data(6), Data(7), p4, ReadWrite, p6, Light];
    let case = Case::of("NPC1602WRP-JWA-I", BusKind::Backpack);
    for (wiring, lines, lit) in [
        (BackpackWiring::Common, Line::COMMON_BACKPACK, Level::High),
        (BackpackWiring::RobotArduino, Line::COMMON_BACKPACK, Level::Low),
        (BackpackWiring::Mjkdz, low_data(enable, Rs), Level::Low),
        (BackpackWiring::Lcdxio, low_data(Rs, enable), Level::Low),
    ] {
        let bench = case.bench();
        let i2c = bench.backpack(0x3F, 100_000, lines);
        let mut bus =
            Backpack::new(AnyPanel(&case.interface), i2c, 0x3F, bench.delay()).with_wiring(wiring);
        send(&mut bus, &case.init).unwrap();
        assert_eq!(bench.level(Light), lit, "{wiring:?}");
        bus.set_backlight(Backlight::Off).unwrap();
        send(&mut bus, &case.picture).unwrap();
        assert_eq!(bench.level(Light), !lit, "{wiring:?}");
        block_on(bus.set_backlight_async(Backlight::On)).0.unwrap();
        assert_eq!(bench.level(Light), lit, "{wiring:?}");
        assert_eq!(violations(&bench), "", "{wiring:?}");
        assert!(case.is_shown_on(&bench), "{wiring:?}");
    }
}

#[test]
fn an_mcp23008_switches_the_backlight_even_before_the_init() {
    let case = Case::of("hd44780-20x4", BusKind::Backpack);
    let bench = case.bench();
    let i2c = bench.mcp23008(0x21, 100_000);
    let mut bus = Backpack::new_mcp23008(AnyPanel(&case.interface), i2c, 0x21, bench.delay());
    assert_eq!(bench.level(Line::Backlight), Level::Low);
    block_on(bus.set_backlight_async(Backlight::On)).0.unwrap();
    assert_eq!(bench.level(Line::Backlight), Level::High);
    bus.set_backlight(Backlight::Off).unwrap();
    send(&mut bus, &case.whole()).unwrap();
    assert_eq!(bench.level(Line::Backlight), Level::Low);
    assert_eq!(violations(&bench), "");
    assert!(case.is_shown_on(&bench));
}

#[test]
fn the_init_sets_up_an_mcp23008_that_has_lost_its_settings() {
    let case = Case::of("hd44780-16x2", BusKind::Backpack);
    let bench = case.bench();
    let mut send = case.connect(case.rig(Attachment::Mcp23008), &bench);
    send(&case.init).unwrap();
    // IODIR and IOCON as after power-on.
    for setting in [[0x00, 0xFF], [0x05, 0x00]] {
        bench.mcp23008(0x20, 100_000).write(0x20, &setting).unwrap();
    }
    send(&case.picture).unwrap();
    assert!(!case.is_shown_on(&bench));
    send(&case.whole()).unwrap();
    assert!(case.is_shown_on(&bench));
}

#[test]
fn a_simulated_mcp23008_advances_its_pointer_until_told_not_to() {
    let bench = Case::of("hd44780-16x2", BusKind::Backpack).bench();
    let mut i2c = bench.mcp23008(0x20, 100_000);
    // GPIO, OLAT, and round to IODIR.
    i2c.write(0x20, &[0x09, 0x00, 0x80]).unwrap();
    assert_eq!(bench.level(Line::Backlight), Level::Low);
    i2c.write(0x20, &[0x09, 0x00, 0x80, 0x00]).unwrap();
    assert_eq!(bench.level(Line::Backlight), Level::High);
    i2c.write(0x20, &[0x05, 0x20]).unwrap();
    i2c.write(0x20, &[0x09, 0x00, 0x00, 0x82]).unwrap();
    let mut read = [0; 2];
    i2c.write_read(0x20, &[0x09], &mut read).unwrap();
    assert_eq!(read, [0x82, 0x82]);
    assert_eq!(violations(&bench), "");
}

#[test]
fn the_bus_for_a_pcf8574_is_reported_on_an_mcp23008() {
    let case = Case::of("hd44780-16x2", BusKind::Backpack);
    let bench = case.bench();
    let i2c = bench.mcp23008(0x20, 100_000);
    send(&mut Backpack::new(AnyPanel(&case.interface), i2c, 0x20, bench.delay()), &case.init)
        .unwrap();
    assert!(violations(&bench).starts_with("serial-framing"));
}

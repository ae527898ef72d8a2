//! The PCF8574 boards, each wired as its maker wires it.

use lcd_runtime::bus::{AnyPanel, Backlight, Backpack, BackpackWiring, Level};
use lcd_sim::pins::Line;
use lcd_target::BusKind;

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

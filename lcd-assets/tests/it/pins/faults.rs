//! What the buses do when the hardware fails.

use std::time::Duration;

use lcd_runtime::bus::{AnyPanel, Error, I2c, Level, Parallel};
use lcd_runtime::{Bus, Select, Signal};
use lcd_sim::Transfer;
use lcd_sim::pins::{Fault, Line};
use lcd_target::BusKind;

use super::rig::Attachment;
use super::{Case, one_of_each_kind, violations};

#[test]
fn a_status_that_stays_busy_times_out() {
    for case in one_of_each_kind() {
        for rig in case.rigs().filter(|rig| rig.attachment.reads()) {
            let bench = case.bench();
            let mut send = case.connect(rig, &bench);
            // Bit 7 set is busy on most controllers, and bits 0 to 3 clear on the T6963C.
            bench.stick_reads(Some(0x80));
            assert_eq!(send(&case.init), Err(Error::Timeout), "{}", case.name(rig));
            assert!((100..200).contains(&bench.elapsed().as_millis()), "{:?}", bench.elapsed());
            if rig.attachment == Attachment::PolledPort {
                bench.stick_reads(None);
                send(&case.whole()).unwrap();
                assert!(case.is_shown_on(&bench), "{}", case.name(rig));
            }
        }
    }
}

#[test]
fn a_poll_waits_out_a_clear_on_any_wiring() {
    for bus in [BusKind::Parallel6800, BusKind::FourBit, BusKind::Backpack] {
        let case = Case::of("hd44780-16x2", bus);
        for rig in case.rigs() {
            let bench = case.bench();
            let mut send = case.connect(rig, &bench);
            send(&case.init).unwrap();
            let start = bench.elapsed();
            send(&[Transfer::Command(0x01), Transfer::Poll, Transfer::Data(b'A')]).unwrap();
            assert_eq!(violations(&bench), "", "{rig:?}");
            assert!(bench.simulator().text()[0].starts_with("A "));
            let is_quick = bench.elapsed() - start < Duration::from_micros(2160);
            assert_eq!(is_quick, rig.attachment.reads(), "{rig:?}");
        }
    }
}

#[test]
fn a_chip_with_no_wire_is_an_error() {
    for module in ["hd44780-40x4", "ks0108-128x64"] {
        let case = Case::of(module, BusKind::Parallel6800);
        let bench = case.bench();
        let (select, enable) = (bench.pin(Line::Select), bench.pin(Line::Enable(0)));
        let mut bus = Parallel::new_6800(
            AnyPanel(&case.interface),
            bench.port(),
            select,
            enable,
            bench.delay(),
        )
        .with_chip_selects([bench.pin(Line::ChipSelect(0))]);
        assert_eq!(bus.signal(Signal::Chips(1)), Ok(()));
        assert_eq!(bus.signal(Signal::Chips(3)), Err(Error::MissingChip));
    }
}

#[test]
fn chip_select_is_idle_after_a_send_and_after_a_failure() {
    let case = Case::of("PG24064WRM-EGAI04Q", BusKind::Parallel8080);
    let bench = case.bench();
    let mut send = case.connect(case.rig(Attachment::PolledPort), &bench);
    send(&case.init).unwrap();
    assert_eq!(bench.level(Line::ChipSelect(0)), Level::High);
    bench.fail_after(30);
    send(&case.picture).unwrap_err();
    assert_eq!(bench.level(Line::ChipSelect(0)), Level::High);
}

#[test]
fn the_error_of_the_hal_is_handed_back() {
    let case = Case::of("ssd1306-128x64", BusKind::I2c);
    let bench = case.bench();
    let mut bus =
        I2c::new(AnyPanel(&case.interface), bench.i2c(0x3C, 400_000), 0x3D, bench.delay());
    bus.write(Select::Command, &[0xAF]).unwrap();
    assert_eq!(bus.flush(), Err(Error::Transfer(Fault::NoAcknowledge)));
}

//! The buses are as slow as they must be, and no slower.

use lcd_runtime::bus::{AnyPanel, Parallel};
use lcd_sim::pins::{Bench, Line};
use lcd_sim::{Simulator, Transfer};
use lcd_target::BusKind;

use super::least::least_ns;
use super::rig::{Attachment, Rig};
use super::send::{block_on, send_async};
use super::{CASES, Case, one_of_each_kind, violations};

/// Plays the init and the picture, and returns the nanoseconds that each takes.
fn play(case: &Case, rig: Rig, bench: &Bench) -> [f64; 2] {
    let mut send = case.connect(rig, bench);
    [&case.init, &case.picture].map(|transfers| {
        let start = bench.elapsed();
        send(transfers).unwrap_or_else(|error| panic!("{}: {error:?}", case.name(rig)));
        (bench.elapsed() - start).as_nanos() as f64
    })
}

/// The init and the picture are timed apart, so that the init's long waits hide nothing.
fn assert_every_wiring_is_right_and_quick(is_async: bool) {
    let (mut failures, mut ratios_seen) = (String::new(), Vec::new());
    for case in CASES.iter() {
        let [blind, polled] = [false, true].map(|polls| {
            let [init, whole] = [&case.init, &case.whole()].map(|sent| least_ns(case, polls, sent));
            [init, whole - init]
        });
        for rig in case.rigs().map(|rig| Rig { is_async, ..rig }) {
            let (bench, name) = (case.bench(), case.name(rig));
            let times = play(case, rig, &bench);
            let least = if rig.attachment.reads() { polled } else { blind };
            let ratios = [0, 1].map(|part| times[part] / least[part] as f64);
            println!("{name}: picture in {:.2} ms; ratios {ratios:.3?}", times[1] / 1e6);
            // A time well under the least would mean that the least is wrong.
            let in_time = ratios.iter().all(|ratio| (0.95..=1.25).contains(ratio));
            let (shown, broken) = (case.is_shown_on(&bench), violations(&bench));
            if !(in_time && shown && broken.is_empty()) {
                failures += &format!("{name}: shown {shown}, time ratios {ratios:.3?}\n{broken}");
            }
            if rig.attachment == Attachment::Plain {
                let estimate = lcd_tools::bus_time(&case.interface, case.bus, &case.picture);
                let ratio = estimate.as_nanos() as f64 / times[1];
                if !(0.95..=1.05).contains(&ratio) {
                    failures += &format!("{name}: `lcd check` estimates {ratio:.3} of the time\n");
                }
            }
            ratios_seen.push((ratios[0].max(ratios[1]), name));
        }
    }
    let (worst, name) = ratios_seen.iter().max_by(|a, b| a.0.total_cmp(&b.0)).unwrap();
    println!("worst of {} wirings: {worst:.3}, {name}", ratios_seen.len());
    assert!(failures.is_empty(), "{failures}");
}

#[test]
fn every_blocking_wiring_shows_the_picture_with_no_violation_and_little_delay() {
    assert_every_wiring_is_right_and_quick(false);
}

#[test]
fn every_async_wiring_shows_the_picture_with_no_violation_and_little_delay() {
    assert_every_wiring_is_right_and_quick(true);
}

#[test]
fn every_wiring_suits_the_slowest_hd44780() {
    let fast_i2c = "timing.i2c_clock_hz = 1_000_000";
    for (bus, keys) in [
        (BusKind::Parallel6800, ""),
        (BusKind::FourBit, ""),
        (BusKind::Backpack, ""),
        (BusKind::Backpack, fast_i2c),
    ] {
        let case = Case::extending("NPC1602WRP-JWA-I", bus, keys);
        for rig in case.rigs() {
            let slow = Simulator::from_hardware(&case.hardware.clone().with("oscillator_khz", 190));
            let bench = Bench::with_figures(slow.unwrap(), &case.interface);
            play(&case, rig, &bench);
            assert_eq!(violations(&bench), "", "{}", case.name(rig));
            assert!(case.is_shown_on(&bench));
        }
    }
}

/// The figures here are the datasheets', not the catalogue's.
#[test]
fn a_data_byte_takes_the_time_that_the_datasheet_gives() {
    for (module, bus, least_ns) in [
        ("PE12864WRF-001HL6Q", BusKind::Parallel8080, 400),
        ("PE12864WRF-001HL6Q", BusKind::Spi, 800),
        // The pitch of 8 plus 2 periods at 1 MHz, which is the longer of the two quoted times.
        ("PG24064WRU-AYA-HL1", BusKind::Parallel6800, 10_000),
        ("PG320240WRF-DE4-HY4", BusKind::Parallel8080, 917),
        ("NPC1602WRP-JWA-I", BusKind::Parallel6800, 59_000),
        ("NPC1602WRP-JWA-I", BusKind::Backpack, 4 * 90_000),
        ("ssd1306-128x64", BusKind::I2c, 22_500),
        ("ssd1306-128x64", BusKind::Spi, 800),
        ("pcd8544-84x48", BusKind::Spi, 2000),
        ("st7920-128x64", BusKind::Serial, 72_000),
    ] {
        let case = Case::of(module, bus);
        let bench = case.bench();
        case.connect(case.rig(Attachment::Plain), &bench)(&[Transfer::Data(0); 100]).unwrap();
        let ratio = bench.elapsed().as_nanos() as f64 / 99.0 / f64::from(least_ns);
        assert!((1.0..=1.25).contains(&ratio), "{module} {bus:?}: {ratio}");
    }
}

#[test]
fn async_makes_the_same_edges_at_the_same_times() {
    for case in one_of_each_kind() {
        for rig in case.rigs() {
            let [blocking, asynchronous] = [false, true].map(|is_async| {
                let bench = case.bench();
                bench.record();
                let start = &case.init[..case.init.len().min(80)];
                case.connect(Rig { is_async, ..rig }, &bench)(start).unwrap();
                bench.to_vcd()
            });
            assert!(blocking.lines().count() > 50);
            assert!(blocking == asynchronous, "{}", case.name(rig));
        }
    }
}

#[test]
fn an_async_parallel_bus_yields_for_long_waits_and_otherwise_every_64_bytes() {
    // The LC7981 is busy for 6 µs after a byte, and the ST7066U for up to 59 µs.
    for (module, expected) in [("PG24064WRU-AYA-HL1", 10), ("NPC1602WRP-JWA-I", 640 + 10)] {
        let case = Case::of(module, BusKind::Parallel6800);
        let bench = case.bench();
        let (select, enable) = (bench.pin(Line::Select), bench.pin(Line::Enable(0)));
        let panel = AnyPanel(&case.interface);
        let mut bus = Parallel::new_6800(panel, bench.port(), select, enable, bench.delay());
        let outcome = block_on(send_async(&mut bus, &[Transfer::Data(0); 640]));
        assert_eq!(outcome, (Ok(()), expected), "{module}");
    }
}

#[test]
fn the_wrong_select_polarity_shows_no_picture() {
    let case = Case::of("PG24064WRU-AYA-HL1", BusKind::Parallel6800);
    let swapped = case.interface.with_command_level(!case.interface.command_level());
    let bench = case.bench();
    case.rig(Attachment::Plain).connect(&bench, &swapped, bench.delay())(&case.whole()).unwrap();
    assert!(!case.is_shown_on(&bench));
}

//! Sending the init again mends a break at any point, with no reset pin to help.

use std::ops::Range;

use lcd_runtime::bus::Error;
use lcd_sim::Transfer;
use lcd_sim::pins::Bench;
use lcd_target::BusKind;

use super::rig::{Attachment, Rig};
use super::send::Sender;
use super::{Case, one_of_each_kind, violations};

/// The same controller with less glass, if it takes that: there is less RAM to write each time.
fn shrunk(case: &Case) -> Case {
    let keys = format!("controller = {:?}\nwidth = 16\nheight = 16", case.hardware.controller());
    let small = Case::new(case.hardware.controller(), case.bus, &keys).ok();
    let small = small.filter(|small| small.interface.chips() == case.interface.chips());
    small.unwrap_or_else(|| Case::of(&case.module, case.bus))
}

/// Which pin changes and serial bytes belong to each transfer, when they are sent one at a time.
fn operations_of(case: &Case, rig: Rig, transfers: &[Transfer]) -> Vec<Range<usize>> {
    let bench = case.bench();
    let mut send = case.connect(rig, &bench);
    let ranges = transfers.chunks(1).map(|transfer| {
        let start = bench.operation_count();
        send(transfer).unwrap();
        start..bench.operation_count()
    });
    ranges.filter(|range| !range.is_empty()).collect()
}

/// Whether the init and the picture give the right dots after whatever came before.
///
/// Pins are slow to simulate, so only the start goes through them: by then the bus is in step.
fn recovers(case: &Case, whole: &[Transfer], bench: &Bench, mut send: Sender<'_>) -> bool {
    let (start, rest) = whole.split_at(24);
    let sent = send(start);
    let mut model = bench.simulator();
    let chips = start.iter().rfind(|transfer| matches!(transfer, Transfer::Chips(_)));
    model.extend(chips.into_iter().chain(rest).copied());
    sent.is_ok()
        && model.glass().packed_rows() == case.dots
        && !violations(bench).contains("bus-contention")
}

/// Breaks off at up to `in_each_byte` operations of every byte. A bus that polls makes far more
/// operations, and is broken off at no more than `most_polled` of them.
fn assert_recovery(in_each_byte: usize, most_polled: usize) {
    let (mut random, mut failures, mut breaks) = (fastrand::Rng::with_seed(4), Vec::new(), 0);
    for case in one_of_each_kind().into_iter().map(shrunk) {
        let (whole, brief) = (case.whole(), case.brief());
        for rig in case.rigs().map(|rig| Rig { has_reset: false, ..rig }) {
            let most = match rig.attachment {
                Attachment::Plain | Attachment::Mcp23008 => usize::MAX,
                Attachment::PolledPort => most_polled,
                _ => continue,
            };
            let bytes = operations_of(&case, rig, &brief).into_iter();
            let mut operations: Vec<_> =
                bytes.flat_map(|byte| random.choose_multiple(byte, in_each_byte)).collect();
            random.shuffle(&mut operations);
            for operation in operations.into_iter().take(most) {
                let (rig, bench) = (Rig { is_async: random.bool(), ..rig }, case.bench());
                let mut send = case.connect(rig, &bench);
                bench.fail_after(operation);
                let name = format!("{}, operation {operation}", case.name(rig));
                let broken_off = brief.chunks(1).try_for_each(&mut send);
                assert!(matches!(broken_off, Err(Error::Pin(()) | Error::Transfer(()))), "{name}");
                // Half the time the microcontroller restarts, and so forgets all that it knew.
                if random.bool() {
                    send = case.connect(rig, &bench);
                }
                if !recovers(&case, &whole, &bench, send) {
                    failures.push(name);
                }
                breaks += 1;
            }
        }
    }
    println!("{breaks} breaks");
    assert!(failures.is_empty(), "{failures:#?}");
}

#[test]
fn the_init_recovers_from_a_failure_at_any_byte() {
    assert_recovery(1, 30);
}

#[test]
#[ignore = "takes half a minute"]
fn the_init_recovers_from_a_failure_at_many_points_of_each_byte() {
    assert_recovery(16, 300);
}

#[test]
fn a_break_that_is_not_followed_by_the_init_spoils_the_picture() {
    let case = Case::of("hd44780-16x2", BusKind::FourBit);
    let bench = case.bench();
    let mut send = case.connect(case.rig(Attachment::Plain), &bench);
    send(&[&case.init[..], &[Transfer::Nibble(8)]].concat()).unwrap();
    assert!(!recovers(&case, &case.picture, &bench, send));
}

#[test]
fn the_init_recovers_from_a_restart_after_any_half_byte() {
    for module in ["NPC1602WRP-JWA-I", "hd44780-40x4"] {
        for case in [BusKind::FourBit, BusKind::Backpack].map(|bus| Case::of(module, bus)) {
            for (nibble, rig) in
                (0..16).flat_map(|nibble| case.rigs().map(move |rig| (nibble, rig)))
            {
                let bench = case.bench();
                let before = [&case.init[..], &[Transfer::Nibble(nibble)]].concat();
                case.connect(rig, &bench)(&before).unwrap();
                case.connect(rig, &bench)(&case.whole()).unwrap();
                assert!(case.is_shown_on(&bench), "{nibble:X} {}", case.name(rig));
            }
        }
    }
}

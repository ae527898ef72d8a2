//! The checks can fail: each wait that a bus makes is caught when it is shortened.

use std::cell::RefCell;
use std::collections::BTreeSet;

use embedded_hal::delay::DelayNs;
use lcd_runtime::bus::{Interface, Timing};
use lcd_sim::Transfer;
use lcd_sim::pins::Bench;
use lcd_target::BusKind;

use super::rig::Attachment;
use super::{Case, one_of_each_kind, violations};

/// The rules broken when a bus that believes `figures` sends the start of the init.
fn broken_with(case: &Case, attachment: Attachment, figures: &Interface) -> String {
    let bench = case.bench();
    let start = &case.init[..case.init.len().min(40)];
    case.rig(attachment).connect(&bench, figures, bench.delay())(start).unwrap();
    violations(&bench)
}

#[test]
fn each_figure_of_a_cycle_is_kept_to_the_nanosecond() {
    type Setter = fn(Timing, u32) -> Timing;
    let figures: [(_, Setter, _); 9] = [
        ("cycle_ns", Timing::with_cycle_ns, "cycle-time"),
        ("strobe_ns", Timing::with_strobe_ns, "pulse-width"),
        ("strobe_gap_ns", Timing::with_strobe_gap_ns, "pulse-width"),
        ("select_setup_ns", Timing::with_select_setup_ns, "setup-time"),
        ("select_hold_ns", Timing::with_select_hold_ns, "hold-time"),
        ("data_setup_ns", Timing::with_data_setup_ns, "setup-time"),
        ("data_hold_ns", Timing::with_data_hold_ns, "hold-time"),
        ("read_access_ns", Timing::with_read_access_ns, "early-read"),
        ("read_release_ns", Timing::with_read_release_ns, "bus-contention"),
    ];
    for (module, bus) in [
        ("t6963c-128x64", BusKind::Parallel8080),
        ("ks0108-128x64", BusKind::Parallel6800),
        ("hd44780-16x2", BusKind::FourBit),
    ] {
        for (key, set, rule) in figures {
            // In a real module one figure often covers another, so each in turn is made the longest.
            let case = Case::extending(module, bus, &format!("timing.{key} = 3000"));
            assert_eq!(broken_with(&case, Attachment::PolledPort, &case.interface), "");
            let hasty = case.interface.with_timing(set(case.interface.timing(), 2999));
            let broken = broken_with(&case, Attachment::PolledPort, &hasty);
            assert!(broken.starts_with(rule), "{module} {key}: {broken}");
        }
    }
}

#[test]
fn the_reset_pulse_and_the_delay_before_a_poll_are_kept_to_the_nanosecond() {
    let case = Case::of("PE12864WRF-001HL6Q", BusKind::Spi);
    let hasty = case.interface.with_reset_pulse_ns(1999);
    assert!(broken_with(&case, Attachment::Plain, &hasty).starts_with("pulse-width"));

    let case = Case::of("NPC1602WRP-JWA-I", BusKind::Parallel6800);
    let status = case.interface.status().map(|status| status.with_delay_ns(79_999));
    let hasty = case.interface.with_status(status);
    assert!(broken_with(&case, Attachment::PolledPort, &hasty).starts_with("poll-delay"));
}

/// A delay that notes the lengths that it is asked for. From a wait of the length `skipped` up to
/// the next change of a pin, it lets no time pass.
struct Hasty<'a> {
    bench: &'a Bench,
    asked: &'a RefCell<BTreeSet<u32>>,
    skipped: u32,
    skipping_at: Option<usize>,
}

impl DelayNs for Hasty<'_> {
    fn delay_ns(&mut self, nanos: u32) {
        self.asked.borrow_mut().insert(nanos);
        let now = Some(self.bench.operation_count());
        if nanos == self.skipped {
            self.skipping_at = now;
        } else if self.skipping_at != now {
            self.bench.delay().delay_ns(nanos);
        }
    }
}

impl embedded_hal_async::delay::DelayNs for Hasty<'_> {
    async fn delay_ns(&mut self, nanos: u32) {
        DelayNs::delay_ns(self, nanos);
    }
}

/// The lengths of the waits on a write-only wiring, and the rules broken with one of them left out.
fn run_without(case: &Case, skipped: u32) -> (BTreeSet<u32>, BTreeSet<&'static str>) {
    let (bench, asked) = (case.bench(), RefCell::default());
    let delay = Hasty { bench: &bench, asked: &asked, skipped, skipping_at: None };
    case.rig(Attachment::Plain).connect(&bench, &case.interface, delay)(&case.brief()).unwrap();
    (asked.take(), bench.simulator().violations().iter().map(|v| v.rule().name()).collect())
}

/// Whether the init has this wait though the controller's model can do without.
fn is_margin(case: &Case, nanos: u32) -> bool {
    let after_reset = [Transfer::Reset, Transfer::Wait(nanos / 1000)];
    match (case.hardware.controller(), case.bus) {
        // No least time after a reset is known for these.
        ("t6963c" | "lc7981" | "ks0108" | "pcd8544", _) => {
            case.init.windows(2).any(|pair| pair == after_reset)
        }
        // An OLED's waits are for its board, which the model knows nothing of.
        ("sh1106" | "sh1107" | "ssd1305" | "ssd1306" | "ssd1309" | "ssd1315", _) => {
            case.init.contains(&Transfer::Wait(nanos / 1000))
        }
        // I2C itself takes longer.
        ("hd44780", BusKind::Backpack) => nanos == 150_000,
        // The bus has already waited the 72 µs that an instruction takes.
        ("st7920", _) => nanos == 110_000,
        _ => false,
    }
}

#[test]
fn leaving_out_any_wait_breaks_a_rule() {
    let mut needless = Vec::new();
    for case in one_of_each_kind() {
        // Leaving data out breaks rules of its own, such as the one on unwritten RAM.
        let (lengths, anyway) = run_without(case, 0);
        assert!(!lengths.is_empty());
        for nanos in lengths.into_iter().filter(|&nanos| !is_margin(case, nanos)) {
            if run_without(case, nanos).1.is_subset(&anyway) {
                needless.push(format!("{} {:?}: {nanos} ns", case.module, case.bus));
            }
        }
    }
    assert!(needless.is_empty(), "{needless:#?}");
}

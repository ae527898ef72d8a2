//! `lcd_sim::pins`: faults, the clock and recording, and the errors of a bus.

use std::time::Duration;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use lcd_runtime::bus::{Error, I2c, Level, Parallel};
use lcd_runtime::{Display, Error::Bus};
use lcd_sim::pins::{Bench, Fault, Line};

use crate::graphics::pg24064_t6963c::{INIT, Panel};
use crate::keys::{ks0108, ssd1306};

#[test]
fn a_bench_keeps_time_and_records_edges() {
    let bench = Bench::new(Panel);
    bench.record();
    for line in [Line::Clock, Line::SerialData] {
        bench.pin(line).set_high().unwrap();
        assert_eq!(bench.level(line), Level::High);
    }
    bench.delay().delay_us(5);
    assert_eq!(bench.elapsed(), Duration::from_micros(5));
    assert_eq!(bench.operation_count(), 2usize);
    assert!(bench.to_vcd().contains("$var wire 1"));
}

#[test]
fn faults_reach_the_caller() {
    let bench = Bench::new(Panel);
    let [select, write, read] = [Line::Select, Line::Write, Line::Read].map(|line| bench.pin(line));
    let bus = Parallel::new_8080(Panel, bench.port(), select, write, bench.delay());
    let mut display = Display::new(bus.with_read(read), Panel);
    bench.fail_after(0usize);
    let failure = display.send(INIT).unwrap_err();
    assert!(matches!(failure, Bus(Error::Pin(Fault::Injected) | Error::Transfer(Fault::Injected))));
    bench.stick_reads(Some(0x00));
    assert_eq!(display.send(INIT), Err(Bus(Error::Timeout)));
}

#[test]
fn wrong_wiring_is_an_error() {
    let bench = Bench::new(ssd1306::Panel);
    let bus = I2c::new(ssd1306::Panel, bench.i2c(0x3C, 100_000), 0x3D, bench.delay());
    let result = Display::new(bus, ssd1306::Panel).send(ssd1306::INIT);
    assert_eq!(result, Err(Bus(Error::Transfer(Fault::NoAcknowledge))));

    let bench = Bench::new(ks0108::Panel);
    let [select, enable] = [Line::Select, Line::Enable(0)].map(|line| bench.pin(line));
    let bus = Parallel::new_6800(ks0108::Panel, bench.port(), select, enable, bench.delay());
    assert_eq!(Display::new(bus, ks0108::Panel).send(ks0108::INIT), Err(Bus(Error::MissingChip)));
}

//! The bytes that the serial buses hand to the HAL. Timing is tested on simulated pins.

use std::cell::RefCell;
use std::convert::Infallible;

use embedded_hal::{delay::DelayNs, digital, i2c, spi};
use lcd_runtime::bus::{
    AnyPanel, Backlight, Backpack, BackpackWiring, I2c, Interface, Serial, Spi,
};
use lcd_runtime::{Bus, Select, Signal};

const HD44780: Interface = Interface::new().with_command_wait_ns(53_000).with_data_wait_ns(59_000);
const SSD1306: Interface = Interface::new().with_data_prefix(0x40);

#[derive(Debug, PartialEq)]
enum Event {
    Bytes(Vec<u8>),
    Low,
    High,
    Delay(u32),
}
use Event::{Bytes, Delay, High, Low};

/// Every part of a HAL at once.
#[derive(Default)]
struct Log(RefCell<Vec<Event>>);

impl Log {
    fn add<E>(&self, event: Event) -> Result<(), E> {
        self.0.borrow_mut().push(event);
        Ok(())
    }

    fn take(&self) -> Vec<Event> {
        self.0.take()
    }

    fn take_transfers(&self) -> Vec<Vec<u8>> {
        let bytes = |event| if let Bytes(bytes) = event { Some(bytes) } else { None };
        self.take().into_iter().filter_map(bytes).collect()
    }
}

impl DelayNs for &Log {
    fn delay_ns(&mut self, nanos: u32) {
        self.0.borrow_mut().push(Delay(nanos));
    }
}

impl digital::ErrorType for &Log {
    type Error = Infallible;
}

impl digital::OutputPin for &Log {
    fn set_low(&mut self) -> Result<(), Infallible> {
        self.add(Low)
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        self.add(High)
    }
}

impl i2c::ErrorType for &Log {
    type Error = Infallible;
}

impl i2c::I2c for &Log {
    fn transaction(&mut self, address: u8, parts: &mut [i2c::Operation]) -> Result<(), Infallible> {
        assert_eq!(address, 0x27);
        let [i2c::Operation::Write(bytes)] = parts else { panic!("expected one plain write") };
        self.add(Bytes(bytes.to_vec()))
    }
}

impl spi::ErrorType for &Log {
    type Error = Infallible;
}

impl spi::SpiDevice for &Log {
    fn transaction(&mut self, parts: &mut [spi::Operation<u8>]) -> Result<(), Infallible> {
        let [spi::Operation::Write(bytes)] = parts else { panic!("expected one plain write") };
        self.add(Bytes(bytes.to_vec()))
    }
}

impl spi::SpiBus for &Log {
    fn write(&mut self, bytes: &[u8]) -> Result<(), Infallible> {
        self.add(Bytes(bytes.to_vec()))
    }

    fn flush(&mut self) -> Result<(), Infallible> {
        Ok(())
    }

    fn read(&mut self, _: &mut [u8]) -> Result<(), Infallible> {
        panic!("the bus is write-only")
    }

    fn transfer(&mut self, _: &mut [u8], _: &[u8]) -> Result<(), Infallible> {
        panic!("the bus is write-only")
    }

    fn transfer_in_place(&mut self, _: &mut [u8]) -> Result<(), Infallible> {
        panic!("the bus is write-only")
    }
}

#[test]
fn spi_sends_a_slice_as_one_transaction_and_nothing_for_an_empty_one() {
    let log = &Log::default();
    let mut bus = Spi::new(AnyPanel(&const { Interface::new() }), log, log, log);
    bus.write(Select::Command, &[0xB0, 0x10, 0x00]).unwrap();
    bus.write(Select::Data, &[7; 128]).unwrap();
    assert_eq!(log.take(), [Low, Bytes(vec![0xB0, 0x10, 0x00]), High, Bytes(vec![7; 128])]);
    bus.write(Select::Data, &[]).unwrap();
    assert!(log.take_transfers().is_empty());
}

#[test]
fn spi_splits_a_slice_that_a_small_dma_buffer_cannot_hold() {
    let log = &Log::default();
    let mut bus = Spi::new(AnyPanel(&const { Interface::new() }), log, log, log);
    let bytes: Vec<u8> = (0..=255).collect();
    bus.write(Select::Data, &bytes).unwrap();
    assert_eq!(log.take_transfers(), [&bytes[..255], &bytes[255..]]);
}

#[test]
fn spi_repeats_in_chunks() {
    let log = &Log::default();
    let mut bus = Spi::new(AnyPanel(&const { Interface::new() }), log, log, log);
    for (count, lengths) in [(0, &[][..]), (1, &[1]), (32, &[32]), (65, &[32, 32, 1])] {
        bus.repeat(0xAA, count).unwrap();
        let expected: Vec<_> = lengths.iter().map(|&length| vec![0xAA; length]).collect();
        assert_eq!(log.take_transfers(), expected);
    }
}

#[test]
fn spi_pauses_after_each_byte_for_a_controller_that_gets_busy() {
    let log = &Log::default();
    Spi::new(AnyPanel(&HD44780), log, log, log).write(Select::Data, &[1, 2]).unwrap();
    assert_eq!(log.take(), [High, Bytes(vec![1]), Delay(59_000), Bytes(vec![2]), Delay(59_000)]);
}

#[test]
fn reset_is_a_low_pulse_if_the_pin_is_wired() {
    let log = &Log::default();
    let interface = Interface::new().with_reset_pulse_ns(2000);
    let mut bus = Spi::new(AnyPanel(&interface), log, log, log);
    bus.signal(Signal::Reset).unwrap();
    assert_eq!(log.take(), []);
    bus.with_reset(log).signal(Signal::Reset).unwrap();
    assert_eq!(log.take(), [Low, Delay(2000), High]);
}

#[test]
fn i2c_gathers_writes_behind_one_control_byte() {
    let log = &Log::default();
    let mut bus = I2c::new(AnyPanel(&SSD1306), log, 0x27, log);
    bus.write(Select::Command, &[0x81]).unwrap();
    bus.write(Select::Command, &[0x7F]).unwrap();
    bus.write(Select::Data, &[1]).unwrap();
    bus.repeat(2, 2).unwrap();
    bus.wait_us(5).unwrap();
    assert_eq!(
        log.take(),
        [Bytes(vec![0x00, 0x81, 0x7F]), Bytes(vec![0x40, 1, 2, 2]), Delay(5000)]
    );
}

#[test]
fn i2c_starts_each_full_batch_with_a_control_byte() {
    let log = &Log::default();
    let mut bus = I2c::new(AnyPanel(&SSD1306), log, 0x27, log);
    for (count, lengths) in [(0, &[][..]), (32, &[32]), (33, &[32, 1])] {
        bus.repeat(9, count).unwrap();
        bus.flush().unwrap();
        let expected: Vec<_> = lengths.iter().map(|&n| [vec![0x40], vec![9; n]].concat()).collect();
        assert_eq!(log.take_transfers(), expected);
    }
}

#[test]
fn serial_frames_each_byte_under_one_high_chip_select() {
    let log = &Log::default();
    let st7920 =
        Interface::new().with_command_prefix(0xF8).with_data_prefix(0xFA).with_data_wait_ns(72_000);
    Serial::new(AnyPanel(&st7920), log, log, log).write(Select::Data, &[0x41, 0x23]).unwrap();
    let [first, second] = [[0xFA, 0x40, 0x10], [0xFA, 0x20, 0x30]].map(|frame| Bytes(frame.into()));
    assert_eq!(log.take(), [High, first, Delay(72_000), second, Delay(72_000), Low]);
}

/// What a backpack puts out for `bytes` of data, when RS is already high.
fn backpack_writes(interface: Interface, wiring: BackpackWiring, bytes: &[u8]) -> Vec<Vec<u8>> {
    let log = &Log::default();
    let mut bus = Backpack::new(AnyPanel(&interface), log, 0x27, log).with_wiring(wiring);
    bus.write(Select::Data, b" ").unwrap();
    bus.wait_us(100).unwrap();
    log.take();
    bus.write(Select::Data, bytes).unwrap();
    bus.flush().unwrap();
    log.take_transfers()
}

#[test]
fn backpack_wirings_put_a_letter_on_their_own_pins() {
    for (wiring, expected) in [
        (BackpackWiring::Common, [0x4D, 0x49, 0x1D, 0x19]),
        (BackpackWiring::RobotArduino, [0x45, 0x41, 0x15, 0x11]),
        (BackpackWiring::Mjkdz, [0x54, 0x44, 0x51, 0x41]),
        (BackpackWiring::Lcdxio, [0x54, 0x14, 0x51, 0x11]),
    ] {
        assert_eq!(backpack_writes(HD44780, wiring, b"A"), [expected], "{wiring:?}");
    }
}

#[test]
fn an_mcp23008_is_set_up_once_and_then_streamed_to() {
    let log = &Log::default();
    let mut bus = Backpack::new_mcp23008(AnyPanel(&HD44780), log, 0x27, log);
    bus.write(Select::Data, b" ").unwrap();
    bus.flush().unwrap();
    assert_eq!(log.take_transfers()[..2], [[0x05, 0x20], [0x00, 0x00]]);
    bus.write(Select::Data, &[b'A'; 16]).unwrap();
    let eight_letters = [vec![0x09], [0xA6, 0xA2, 0x8E, 0x8A].repeat(8)].concat();
    assert_eq!(log.take_transfers(), [eight_letters.clone(), eight_letters]);
}

#[test]
fn backpack_sends_a_row_in_two_transactions() {
    let transactions = backpack_writes(HD44780, BackpackWiring::Common, &[b'A'; 16]);
    assert_eq!(transactions.len(), 2);
    assert_eq!(transactions.concat(), [0x4D, 0x49, 0x1D, 0x19].repeat(16));
}

#[test]
fn a_fast_backpack_idles_while_the_controller_is_busy() {
    // A write takes 22.5 µs at 400 kHz, so E may rise with the third after 59 µs of work begin.
    let fast = HD44780.with_i2c_clock_hz(400_000);
    assert_eq!(
        backpack_writes(fast, BackpackWiring::Common, b"AA"),
        [[0x4D, 0x49, 0x1D, 0x19, 0x49, 0x49, 0x4D, 0x49, 0x1D, 0x19]]
    );
}

#[test]
fn the_backlight_switches_at_once_and_stays_so() {
    let log = &Log::default();
    let mut bus = Backpack::new(AnyPanel(&HD44780), log, 0x27, log);
    bus.write(Select::Data, b"A").unwrap();
    bus.flush().unwrap();
    log.take();
    bus.set_backlight(Backlight::Off).unwrap();
    assert_eq!(log.take_transfers(), [[0x11]]);
    bus.write(Select::Data, b"A").unwrap();
    bus.set_backlight(Backlight::On).unwrap();
    assert_eq!(log.take_transfers(), [[0x45, 0x41, 0x15, 0x11, 0x19]]);
}

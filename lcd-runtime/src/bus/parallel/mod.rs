//! Parallel buses: on pins, on a port or in the address space.

mod chip_pins;
mod mapped;
mod pace;
mod pins;
mod port;

use embedded_hal::delay::DelayNs;

pub use mapped::{Mapped, Registers};
use pace::{Next, Pace};
pub use pins::Pins;
pub use port::{OpenDrain, Port, ReadBack, ReadPort};

use super::send_loop::saturating_ns;
use super::{Error, Interface, Level, Phases, Select, Signal};
use crate::Panel;

/// An 8080 or 6800 bus, 8 or 4 bits wide.
///
/// It polls the controller's status before each byte if it was given the means, and otherwise
/// waits out the worst case after each.
///
/// All control pins have one type: use your HAL's type-erased pins, or `&mut dyn OutputPin`.
/// Create them at their idle levels: /WR, /RD and /CS high, E and R/W low.
///
/// The delay must never return early, as one on a microsecond timer may: count processor cycles.
/// As an `AsyncBus` it needs a delay that implements both `DelayNs` traits. It blocks for waits of
/// under 20 µs, and yields for longer ones and after every 64 bytes.
///
/// ```
/// # lcd_macros::panel!({ extends = "hd44780-16x2", bus = "4-bit" });
/// use embedded_hal::{delay::DelayNs, digital::OutputPin};
/// use lcd_runtime::{Display, bus::Parallel};
///
/// // The module has `bus = "4-bit"`.
/// fn start<O: OutputPin>(db4_to_db7: [O; 4], rs: O, enable: O, delay: impl DelayNs) {
///     let bus = Parallel::new_4bit(Panel, db4_to_db7, rs, enable, delay);
///     Display::new(bus, Panel).send(INIT).unwrap();
/// }
/// # fn main() {}
/// ```
#[derive(Debug)]
pub struct Parallel<P, W, D> {
    panel: P,
    wires: W,
    delay: D,
    #[cfg(feature = "async")]
    bytes_since_yield: u8,
}

/// A timer's tick and a task switch can outlast a wait shorter than this many times over.
#[cfg(feature = "async")]
const SHORTEST_YIELD_NS: u32 = 20_000;

type Fault<W> = Error<<W as Wires>::TransferError, <W as Wires>::PinError>;

/// What makes the bus cycles. A cycle includes the waits that its timing asks for.
pub trait Wires {
    type TransferError;
    type PinError;
    const IS_FOUR_BIT: bool;

    fn latest(&mut self) -> &mut Latest;

    /// The state of polling, if the status can be read.
    fn pace(&mut self) -> Option<&mut Pace>;

    /// The chips that can be addressed, on a module that has several.
    fn wired_chips(&self) -> u8;

    /// Ends any strobe that a failure or a restart has left active.
    fn end_strobes(&mut self, interface: &Interface) -> Result<(), Fault<Self>>;

    fn deselect(&mut self, interface: &Interface) -> Result<(), Fault<Self>>;

    /// Drives the reset pin, and tells whether there is one.
    fn set_reset(&mut self, level: Level) -> Result<bool, Fault<Self>>;

    /// One write cycle, with as many of `bits` as there are lines.
    fn write_cycle(
        &mut self,
        interface: &Interface,
        delay: &mut impl DelayNs,
        target: Target,
        bits: u8,
    ) -> Result<(), Fault<Self>>;

    /// One byte, which takes two cycles on a 4-bit bus.
    fn write(
        &mut self,
        interface: &Interface,
        delay: &mut impl DelayNs,
        target: Target,
        byte: u8,
    ) -> Result<(), Fault<Self>> {
        self.write_cycle(interface, delay, target, byte)
    }

    /// One read cycle.
    fn read(
        &mut self,
        interface: &Interface,
        delay: &mut impl DelayNs,
        target: Target,
    ) -> Result<u8, Fault<Self>>;
}

/// What earlier traffic has set. The wires hold it, in a word with bytes of their own.
#[derive(Debug)]
pub struct Latest {
    /// Those that are addressed.
    chips: u8,
    /// It is followed only where the wait after data depends on it.
    command: u8,
}

impl Default for Latest {
    fn default() -> Self {
        Self { chips: 1, command: 0 }
    }
}

/// The chips and the register that a cycle addresses.
#[derive(Clone, Copy)]
pub struct Target {
    chips: u8,
    select: Level,
}

#[inline(always)]
fn pause(delay: &mut impl DelayNs, nanos: u32) {
    if nanos > 0 {
        delay.delay_ns(nanos);
    }
}

impl<P, W, D> Parallel<P, W, D> {
    fn on(panel: P, wires: W, delay: D) -> Self {
        Self {
            panel,
            wires,
            delay,
            #[cfg(feature = "async")]
            bytes_since_yield: 0,
        }
    }

    /// Counts a byte, and now and then lets other tasks run: a quick controller has no long waits.
    #[cfg(feature = "async")]
    async fn share_processor(&mut self) {
        const BYTES_IN_A_TURN: u8 = 64;
        self.bytes_since_yield = self.bytes_since_yield.wrapping_add(1);
        core::future::poll_fn(|context| {
            if self.bytes_since_yield < BYTES_IN_A_TURN {
                return core::task::Poll::Ready(());
            }
            self.bytes_since_yield = 0;
            context.waker().wake_by_ref();
            core::task::Poll::Pending
        })
        .await;
    }

    fn rewire<V>(self, change: impl FnOnce(W) -> V) -> Parallel<P, V, D> {
        Parallel::on(self.panel, change(self.wires), self.delay)
    }
}

impl<P: Panel, W: Wires, D: DelayNs> Parallel<P, W, D> {
    /// The state of polling, if the bus can read and the controller has a status.
    #[inline]
    fn pace(&mut self) -> Option<&mut Pace> {
        self.wires.pace().filter(|_| self.panel.interface().status().is_some())
    }

    /// Drops what is known of the controller's state.
    fn forget(&mut self) {
        self.wires.latest().command = 0;
        if let Some(pace) = self.pace() {
            *pace = Pace::default();
        }
    }

    #[inline(always)]
    fn chips(&mut self) -> u8 {
        if self.panel.interface().chips() > 1 { self.wires.latest().chips } else { 1 }
    }

    /// Runs `action`. If that fails, lets go of the module and forgets its state.
    #[inline(always)]
    fn guarded<T>(
        &mut self,
        action: impl FnOnce(&mut Self) -> Result<T, Fault<W>>,
    ) -> Result<T, Fault<W>> {
        let result = action(self);
        if result.is_err() {
            self.let_go();
        }
        result
    }

    /// The first error is the one to report. What fails here is tried again by the init.
    #[cold]
    fn let_go(&mut self) {
        let (interface, timing) = (self.panel.interface(), self.panel.interface().timing());
        let _ = self.wires.end_strobes(interface);
        pause(&mut self.delay, Phases::write(&timing).total().max(Phases::read(&timing).total()));
        let _ = self.wires.deselect(interface);
        self.forget();
    }

    /// How long to wait before asking again, or `None` if the controller is ready.
    #[inline(always)]
    fn until_ready(&mut self) -> Result<Option<u32>, Fault<W>> {
        let panel = self.panel;
        loop {
            match self.pace().map_or(Next::Ready, |pace| pace.next(panel.interface())) {
                Next::Ready => return Ok(None),
                Next::Wait(nanos) => return Ok(Some(nanos)),
                Next::Poll(chip, status) => {
                    let cycle_ns = Phases::read(&panel.interface().timing()).total();
                    let poll_ns = cycle_ns << u8::from(W::IS_FOUR_BIT);
                    let poll = |bus: &mut Self| {
                        let value = bus.read(chip, status.select())?;
                        let pause =
                            bus.pace().and_then(|pace| pace.polled(status, chip, value, poll_ns));
                        pause.ok_or(Error::Timeout)
                    };
                    match self.guarded(poll)? {
                        0 => {}
                        nanos => return Ok(Some(nanos)),
                    }
                }
            }
        }
    }

    fn read(&mut self, chip: u8, select: Select) -> Result<u8, Fault<W>> {
        let interface = self.panel.interface();
        let target = Target { chips: chip, select: interface.level(select) };
        let mut value = self.wires.read(interface, &mut self.delay, target)?;
        if W::IS_FOUR_BIT {
            value = value << 4 | self.wires.read(interface, &mut self.delay, target)? & 0x0F;
        }
        Ok(value)
    }

    #[inline(always)] // Measured: without it, a byte on pins takes a sixth more instructions.
    fn target(&mut self, select: Select) -> Target {
        Target { chips: self.chips(), select: self.panel.interface().level(select) }
    }

    /// Notes a byte, and returns how long to wait straight away. The chips in `polled` are asked
    /// before the next one, if they can be.
    #[inline(always)]
    fn sent(&mut self, select: Select, byte: u8, polled: u8) -> u32 {
        let panel = self.panel;
        let interface = panel.interface();
        if select == Select::Command && interface.slow_data().is_some() {
            self.wires.latest().command = byte;
        }
        let idle_ns = Phases::write(&interface.timing()).idle();
        let busy_ns = interface.wait_after_ns(select, self.wires.latest().command);
        let Some(pace) = self.pace() else { return busy_ns.saturating_sub(idle_ns) };
        if select == Select::Command {
            pace.follow(interface, byte);
        }
        pace.sent(interface, select, busy_ns, idle_ns, polled);
        0
    }

    #[inline(always)]
    fn put_byte(&mut self, select: Select, byte: u8) -> Result<u32, Fault<W>> {
        let target = self.target(select);
        self.guarded(|bus| bus.wires.write(bus.panel.interface(), &mut bus.delay, target, byte))?;
        Ok(self.sent(select, byte, target.chips))
    }

    /// No poll follows a lone nibble, because the chip may still take the bus for 8 bits wide.
    #[inline(always)]
    fn put_nibble(&mut self, nibble: u8) -> Result<u32, Fault<W>> {
        let (target, bits) = (self.target(Select::Command), nibble & 0x0F);
        self.guarded(|bus| {
            bus.wires.write_cycle(bus.panel.interface(), &mut bus.delay, target, bits)
        })?;
        Ok(self.sent(Select::Command, nibble << 4, 0))
    }

    fn address(&mut self, chips: u8) -> Result<(), Fault<W>> {
        let interface = self.panel.interface();
        if interface.chips() > 1 {
            let chips = chips & !u8::MAX.unbounded_shl(interface.chips().into());
            if chips & !self.wires.wired_chips() != 0 {
                return Err(Error::MissingChip);
            }
            self.wires.latest().chips = chips;
        }
        Ok(())
    }
}

macro_rules! send_loop {
    ($($async:tt $await:tt)?) => {
        #[inline(always)]
        $($async)? fn wait<D: DelayNs + hal::delay::DelayNs>(delay: &mut D, nanos: u32) {
            $(if nanos >= SHORTEST_YIELD_NS {
                return hal::delay::DelayNs::delay_ns(delay, nanos).$await;
            })?
            pause(delay, nanos);
        }

        $($async)? fn poll_until_ready<P: Panel, W: Wires, D: DelayNs + hal::delay::DelayNs>(
            bus: &mut Parallel<P, W, D>,
        ) -> Result<(), Fault<W>> {
            while let Some(nanos) = bus.until_ready()? {
                wait(&mut bus.delay, nanos)$(.$await)?;
                if let Some(pace) = bus.pace() {
                    pace.waited(nanos);
                }
            }
            Ok(())
        }

        /// One byte, with the waits around it. The loops are outside, so that its frame is small.
        $($async)? fn send<P: Panel, W: Wires, D: DelayNs + hal::delay::DelayNs>(
            bus: &mut Parallel<P, W, D>,
            select: Select,
            byte: u8,
        ) -> Result<(), Fault<W>> {
            if bus.pace().is_some() {
                poll_until_ready(bus)$(.$await)??;
            }
            let nanos = bus.put_byte(select, byte)?;
            wait(&mut bus.delay, nanos)$(.$await)?;
            $(bus.share_processor().$await;)?
            Ok(())
        }

        impl<P: Panel, W: Wires, D: DelayNs + hal::delay::DelayNs> Bus for Parallel<P, W, D> {
            type Error = Error<W::TransferError, W::PinError>;

            $($async)? fn write(&mut self, select: Select, bytes: &[u8]) -> Result<(), Self::Error> {
                for &byte in bytes {
                    send(self, select, byte)$(.$await)??;
                }
                Ok(())
            }

            $($async)? fn repeat(&mut self, byte: u8, count: usize) -> Result<(), Self::Error> {
                for _ in 0..count {
                    send(self, Select::Data, byte)$(.$await)??;
                }
                Ok(())
            }

            $($async)? fn wait_us(&mut self, micros: u32) -> Result<(), Self::Error> {
                // The end of a stray strobe starts a command, so it has to come before the wait.
                self.guarded(|bus| bus.wires.end_strobes(bus.panel.interface()))?;
                hal::delay::DelayNs::delay_us(&mut self.delay, micros)$(.$await)?;
                if let Some(pace) = self.pace() {
                    pace.waited(saturating_ns(micros));
                    pace.go_blind();
                }
                Ok(())
            }

            $($async)? fn signal(&mut self, signal: Signal) -> Result<(), Self::Error> {
                let panel = self.panel;
                let interface = panel.interface();
                match signal {
                    Signal::Reset if interface.reset_pulse_ns() > 0 => {
                        self.guarded(|bus| bus.wires.end_strobes(interface))?;
                        if self.guarded(|bus| bus.wires.set_reset(Level::Low))? {
                            wait(&mut self.delay, interface.reset_pulse_ns())$(.$await)?;
                            self.forget();
                            self.guarded(|bus| bus.wires.set_reset(Level::High))?;
                        }
                    }
                    Signal::Poll => {
                        let chips = self.chips();
                        if let Some(pace) = self.pace() {
                            pace.expect_slowest(interface, chips);
                            poll_until_ready(self)$(.$await)??;
                        } else {
                            wait(&mut self.delay, interface.longest_wait_ns())$(.$await)?;
                        }
                    }
                    Signal::Nibble(nibble) if W::IS_FOUR_BIT => {
                        if let Some(pace) = self.pace() {
                            pace.go_blind();
                            poll_until_ready(self)$(.$await)??;
                        }
                        let nanos = self.put_nibble(nibble)?;
                        wait(&mut self.delay, nanos)$(.$await)?;
                    }
                    Signal::Chips(chips) => self.guarded(|bus| bus.address(chips))?,
                    Signal::Reset | Signal::Nibble(_) => {}
                }
                Ok(())
            }

            $($async)? fn flush(&mut self) -> Result<(), Self::Error> {
                self.guarded(|bus| bus.wires.deselect(bus.panel.interface()))
            }
        }
    };
}

blocking_and_async!(send_loop);

use crate::encoding::Spec;
use crate::sealed::Sealed;
use crate::showing::Showing;
use crate::step::{Cue, Start, Steps};
use crate::traffic::Step;
use crate::{Bus, Error, Invalid, Panel};

/// Something that a display of panel `M` can be sent: a program, a frame, a field with its value.
///
/// Only this crate implements it.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be sent to a display of `{M}`",
    note = "an asset fits only the panel that it was compiled with",
    note = "fields, bars and settings need `.value(..)`, sprites `.at(x, y)`, animations `.frames()`",
    note = "text goes in a field, or through a font as `FONT.text(text).at(x, y)`"
)]
#[must_use = "nothing is shown until it is passed to `send`"]
pub trait Draw<M>: Sealed {
    #[doc(hidden)]
    type Steps: Start;

    /// Whether the state of a screen has to paint everything again after it.
    #[doc(hidden)]
    #[inline(always)]
    fn replaces_screen(&self) -> bool {
        false
    }

    /// Checks all that can be refused, so that a refusal sends nothing.
    #[doc(hidden)]
    fn steps(self, spec: &Spec<'_>) -> Result<Self::Steps, Invalid>;
}

/// A panel on a blocking bus. It remembers only which screen's state is on the glass.
///
/// ```
/// # lcd_macros::include_lcd!("../docs/assets/screens.toml");
/// # fn main() -> Result<(), Box<dyn std::error::Error>> {
/// use lcd_runtime::{Display, Fixed};
///
/// let bus = lcd_sim::Simulator::new(Panel); // or one of `lcd_runtime::bus`
/// let mut display = Display::new(bus, Panel);
/// display.send(INIT)?;
///
/// let mut home = lcd_screens::Home::new();
/// home.set_flow(Fixed::new(235, 1))?;
/// display.send(home.changes())?; // the whole screen
/// home.set_tank(70)?;
/// display.send(home.changes())?; // only the bar
/// # assert!(display.bus_mut().glass().is_driven(12, 42));
/// # Ok(()) }
/// ```
#[derive(Debug)]
pub struct Display<B, M> {
    bus: B,
    panel: M,
    showing: Showing,
}

impl<B: Bus, M: Panel> Display<B, M> {
    /// Joins a bus and a panel. Nothing is sent: send `INIT` first.
    pub const fn new(bus: B, panel: M) -> Self {
        Self { bus, panel, showing: Showing::NOTHING }
    }

    /// Streams `drawing` to the display.
    ///
    /// # Errors
    ///
    /// [`Error::Invalid`] if a value or position is refused, and [`Error::Bus`] if the bus fails.
    #[inline(always)] // So that the steps are built in place and not copied on the stack.
    pub fn send(&mut self, drawing: impl Draw<M>) -> Result<(), Error<B::Error>> {
        if drawing.replaces_screen() {
            self.showing.forget();
        }
        let mut steps = drawing.steps(self.panel.spec())?;
        self.send_checked(&mut steps)
    }

    #[inline(always)]
    fn send_checked<S: Start>(&mut self, steps: &mut S) -> Result<(), Error<B::Error>> {
        if S::IS_STATE { self.send_state(steps) } else { self.send_parts(steps) }
    }

    #[inline(never)]
    fn send_state(&mut self, steps: &mut impl Start) -> Result<(), Error<B::Error>> {
        steps.claim(&mut self.showing);
        self.send_parts(steps)
    }

    #[inline(always)]
    fn send_parts(&mut self, steps: &mut impl Start) -> Result<(), Error<B::Error>> {
        while let Some(Cue { program, at }) = steps.next_program() {
            self.play(program, at)?;
        }
        match steps.as_program() {
            Some((program, at)) => self.play(program, at),
            None => self.stream(steps),
        }
    }

    /// These arguments travel in registers, where a [`Cue`] would lie on each caller's stack.
    #[inline(never)]
    fn play(&mut self, program: &[u8], at: usize) -> Result<(), Error<B::Error>> {
        self.stream(&mut Cue { program, at })
    }

    fn stream<S: Start>(&mut self, steps: &mut S) -> Result<(), Error<B::Error>> {
        let panel = self.panel;
        let mut room = Default::default();
        let steps = steps.start(panel.spec(), &mut room)?;
        let sent = if S::SHARES_STEPS { self.send_shared(steps) } else { self.send_steps(steps) };
        sent.inspect_err(|_| self.showing.forget()).map_err(Error::Bus)
    }

    /// There is one of these for each type of steps, however many types they are started from.
    fn send_shared(&mut self, steps: impl Steps) -> Result<(), B::Error> {
        self.send_steps(steps)
    }

    #[inline(always)]
    fn send_steps(&mut self, mut steps: impl Steps) -> Result<(), B::Error> {
        while let Some(step) = steps.next(self.panel.spec()) {
            match step {
                Step::Write(select, bytes) => self.bus.write(select, bytes),
                Step::Repeat { byte, count } => self.bus.repeat(byte, count),
                Step::Wait { micros } => self.bus.wait_us(micros),
                Step::Signal(signal) => self.bus.signal(signal),
            }?;
        }
        self.bus.flush()?;
        steps.sent();
        Ok(())
    }

    /// The bus, for its backlight or for commands of your own.
    pub fn bus_mut(&mut self) -> &mut B {
        &mut self.bus
    }

    /// Gives the bus back.
    pub fn into_bus(self) -> B {
        self.bus
    }
}

/// A panel on an [`AsyncBus`](crate::AsyncBus). It takes the same assets as a [`Display`].
///
/// ```
/// # lcd_macros::include_lcd!("../docs/assets/screens.toml");
/// use lcd_runtime::{AsyncBus, AsyncDisplay, Error};
///
/// async fn show<B: AsyncBus>(bus: B) -> Result<(), Error<B::Error>> {
///     let mut display = AsyncDisplay::new(bus, Panel);
///     display.send(INIT).await?;
///     let mut home = lcd_screens::Home::new();
///     home.set_tank(70)?;
///     display.send(home.changes()).await
/// }
/// # fn main() {}
/// ```
#[cfg(feature = "async")]
#[derive(Debug)]
pub struct AsyncDisplay<B, M> {
    bus: B,
    panel: M,
    showing: Showing,
}

#[cfg(feature = "async")]
impl<B: crate::AsyncBus, M: Panel> AsyncDisplay<B, M> {
    /// As [`Display::new`].
    pub const fn new(bus: B, panel: M) -> Self {
        Self { bus, panel, showing: Showing::NOTHING }
    }

    /// Streams `drawing` to the display. If the future is dropped early, send the init again.
    ///
    /// # Errors
    ///
    /// As [`Display::send`].
    pub async fn send(&mut self, drawing: impl Draw<M>) -> Result<(), Error<B::Error>> {
        if drawing.replaces_screen() {
            self.showing.forget();
        }
        let mut steps = drawing.steps(self.panel.spec())?;
        steps.claim(&mut self.showing);
        // Until the end, in case the bus fails or the future is dropped.
        let showing = self.showing;
        self.showing.forget();

        while let Some(mut program) = steps.next_program() {
            self.stream(&mut program).await?;
        }
        let sent = self.stream(&mut steps).await;
        if !matches!(sent, Err(Error::Bus(_))) {
            self.showing = showing;
        }
        sent
    }

    async fn stream(&mut self, steps: &mut impl Start) -> Result<(), Error<B::Error>> {
        let mut room = Default::default();
        let mut steps = steps.start(self.panel.spec(), &mut room)?;
        while let Some(step) = steps.next(self.panel.spec()) {
            match step {
                Step::Write(select, bytes) => self.bus.write(select, bytes).await,
                Step::Repeat { byte, count } => self.bus.repeat(byte, count).await,
                Step::Wait { micros } => self.bus.wait_us(micros).await,
                Step::Signal(signal) => self.bus.signal(signal).await,
            }
            .map_err(Error::Bus)?;
        }
        self.bus.flush().await.map_err(Error::Bus)?;
        steps.sent();
        Ok(())
    }

    /// As [`Display::bus_mut`].
    pub fn bus_mut(&mut self) -> &mut B {
        &mut self.bus
    }

    /// As [`Display::into_bus`].
    pub fn into_bus(self) -> B {
        self.bus
    }
}

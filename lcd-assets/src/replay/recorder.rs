//! Runs the real runtime on the host, and records what it sends.

use lcd_runtime::{Display, Draw, Error, Invalid};
use lcd_sim::{Trace, Transfer};
use lcd_target::{HostPanel, Target};

use super::live::Sink;

/// The traffic up to a moment at which the glass is complete.
#[derive(Clone, Debug, Default)]
pub struct Shot {
    /// What the trace calls that moment.
    pub mark: String,
    /// What was sent since the moment before.
    pub transfers: Vec<Transfer>,
    /// How long an animation's frame is shown.
    pub delay_ms: Option<u32>,
}

/// A display whose bus is a trace.
pub(super) struct Recorder<'a> {
    display: Display<Trace, HostPanel<'a>>,
    shots: Vec<Shot>,
}

impl<'a> Recorder<'a> {
    pub fn new(target: &'a Target) -> Self {
        Self { display: Display::new(Trace::new(), target.panel()), shots: Vec::new() }
    }

    pub fn send(&mut self, drawing: impl Draw<HostPanel<'a>>) -> Result<(), Invalid> {
        match self.display.send(drawing) {
            Err(Error::Invalid(invalid)) => Err(invalid),
            _ => Ok(()),
        }
    }

    /// Ends a shot. An asset that is one shot leaves this to [`finish`](Self::finish).
    pub fn mark(&mut self, mark: String, delay_ms: Option<u32>) {
        let transfers = std::mem::take(self.display.bus_mut()).transfers().to_vec();
        self.shots.push(Shot { mark, transfers, delay_ms });
    }

    /// Takes the shots, the last of which is called `mark` if it has not been ended.
    pub fn finish(&mut self, mark: &str) -> Vec<Shot> {
        if self.shots.is_empty() || !self.display.bus_mut().transfers().is_empty() {
            self.mark(mark.to_owned(), None);
        }
        std::mem::take(&mut self.shots)
    }
}

impl<'a> Sink<HostPanel<'a>> for Recorder<'a> {
    fn take(&mut self, changes: impl Draw<HostPanel<'a>>) {
        // A state refuses a value when it is set, and never when it is sent.
        _ = self.send(changes);
    }
}

//! Runs the real runtime on the host, and records what it sends.

use lcd_runtime::{Display, Draw, Error, Invalid};
use lcd_sim::{Trace, Transfer};
use lcd_target::{HostPanel, Target};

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
    panel: HostPanel<'a>,
    pending: Trace,
    shots: Vec<Shot>,
}

impl<'a> Recorder<'a> {
    pub fn new(target: &'a Target) -> Self {
        Self { panel: target.panel(), pending: Trace::new(), shots: Vec::new() }
    }

    pub fn send(&mut self, drawing: impl Draw<HostPanel<'a>>) -> Result<(), Invalid> {
        match Display::new(&mut self.pending, self.panel).send(drawing) {
            Err(Error::Invalid(invalid)) => Err(invalid),
            _ => Ok(()),
        }
    }

    /// Ends a shot. An asset that is one shot leaves this to [`finish`](Self::finish).
    pub fn mark(&mut self, mark: String, delay_ms: Option<u32>) {
        let transfers = std::mem::take(&mut self.pending).transfers().to_vec();
        self.shots.push(Shot { mark, transfers, delay_ms });
    }

    /// The shots, the last of which is called `mark` if it has not been ended.
    pub fn finish(mut self, mark: &str) -> Vec<Shot> {
        if self.shots.is_empty() || !self.pending.transfers().is_empty() {
            self.mark(mark.to_owned(), None);
        }
        self.shots
    }
}

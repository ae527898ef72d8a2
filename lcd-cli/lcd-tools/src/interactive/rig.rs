//! A display, and the model of the module that it drives.

use lcd_assets::replay::{Live, Sink};
use lcd_runtime::{Display, Draw};
use lcd_sim::{Glass, Simulator, Trace};
use lcd_target::{HostPanel, Target};

use crate::costs::Traffic;
use crate::view::mounted;

pub(super) struct Rig<'a> {
    target: &'a Target,
    /// Its bus holds what the model has not been given yet.
    display: Display<Trace, HostPanel<'a>>,
    pub model: Simulator,
}

impl<'a> Rig<'a> {
    /// After the init.
    pub fn new(target: &'a Target) -> Self {
        let mut model = target.module.simulator();
        model.extend(target.init.iter().copied());
        Self { target, display: Display::new(Trace::new(), target.panel()), model }
    }

    /// Sends the changes of `live`.
    pub fn send(&mut self, live: &mut Live<'_>) -> Traffic {
        live.send(self);
        let sent = std::mem::take(self.display.bus_mut());
        self.model.extend(sent.transfers().iter().copied());
        Traffic::of(sent.transfers(), &self.target.interface, self.target.module.bus)
    }

    pub fn glass(&self) -> Glass {
        mounted(&self.target.module, &self.model)
    }
}

impl<'a> Sink<HostPanel<'a>> for Rig<'a> {
    fn take(&mut self, changes: impl Draw<HostPanel<'a>>) {
        // Neither a trace nor a state refuses anything at this point.
        _ = self.display.send(changes);
    }
}

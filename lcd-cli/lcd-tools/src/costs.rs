//! What each asset takes in flash and on the bus.

use std::fmt;
use std::time::Duration;

use lcd_assets::ir::{Asset, Origin, Project, flash_size};
use lcd_assets::replay::{self, Shot};
use lcd_input::Report;
use lcd_runtime::bus::Interface;
use lcd_sim::Transfer;
use lcd_target::BusKind;

use crate::bus_time::bus_time;
use crate::words::counted;

/// How much goes over the bus.
#[derive(Clone, Copy, Debug, Default)]
pub struct Traffic {
    /// Commands, data bytes and lone nibbles.
    pub writes: usize,
    /// At the module's fastest clock.
    pub duration: Duration,
}

impl Traffic {
    pub(crate) fn of(transfers: &[Transfer], interface: &Interface, bus: BusKind) -> Self {
        let is_write = |transfer: &&Transfer| {
            matches!(transfer, Transfer::Command(_) | Transfer::Data(_) | Transfer::Nibble(_))
        };
        let writes = transfers.iter().filter(is_write).count();
        Self { writes, duration: bus_time(interface, bus, transfers) }
    }

    /// The duration, rounded for reading.
    pub fn time(&self) -> String {
        match self.duration.as_secs_f64() {
            seconds if seconds < 999.5e-6 => format!("{:.0} µs", seconds * 1e6),
            seconds if seconds < 999.95e-3 => format!("{:.1} ms", seconds * 1e3),
            seconds => format!("{seconds:.2} s"),
        }
    }

    fn total(all: impl Iterator<Item = Self>) -> Self {
        all.fold(Self::default(), |sum, more| Self {
            writes: sum.writes + more.writes,
            duration: sum.duration.saturating_add(more.duration),
        })
    }
}

impl fmt::Display for Traffic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}, {}", counted(self.writes, "write"), self.time())
    }
}

/// One asset's costs. It displays as one line.
#[derive(Clone, Debug)]
pub struct Cost {
    /// The asset's.
    pub name: String,
    /// What the user would call it, such as "screen".
    pub kind: &'static str,
    /// If it is used.
    pub flash_bytes: usize,
    /// Of sending it once.
    pub traffic: Traffic,
    /// Whether it is part of the totals.
    is_counted: bool,
    sample: Option<String>,
    frames: usize,
}

impl Cost {
    /// `shots` are what [`sample_shots`] gives for `asset`.
    pub(crate) fn of(project: &Project, asset: &Asset, shots: &[Shot]) -> Self {
        let target = &project.target;
        let traffic =
            |shot: &Shot| Traffic::of(&shot.transfers, &target.interface, target.module.bus);
        Self {
            name: asset.name.clone(),
            kind: asset.data.noun(),
            flash_bytes: asset.data.encode().size(),
            traffic: Traffic::total(shots.iter().map(traffic)),
            is_counted: asset.origin != Origin::Ingredient,
            sample: asset.sample.clone(),
            frames: shots.iter().filter(|shot| shot.delay_ms.is_some()).count(),
        }
    }

    /// Its name and kind.
    pub fn title(&self) -> String {
        format!("{} ({})", self.name, self.kind)
    }

    /// Its flash and traffic.
    pub fn figures(&self) -> String {
        format!("{}, {}", counted(self.flash_bytes, "byte"), self.traffic)
    }

    /// What was sent to count the traffic, where there is a choice; or why it is in no total.
    pub fn remark(&self) -> String {
        match (&self.sample, self.frames) {
            _ if !self.is_counted => "not in the total: screens hold their own copy".to_owned(),
            (Some(sample), _) => format!("for \"{sample}\""),
            (None, 0) => String::new(),
            (None, frames) => format!("for {}", counted(frames, "frame")),
        }
    }
}

impl fmt::Display for Cost {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let line = format!("{}: {} {}", self.title(), self.figures(), self.remark());
        f.write_str(line.trim_end())
    }
}

/// A project's costs. It displays as a one-line summary.
#[derive(Clone, Debug)]
pub struct Costs {
    /// The init, then those that the manifest declares.
    pub assets: Vec<Cost>,
    /// With equal tables counted once.
    pub flash_bytes: usize,
    budget: Option<u32>,
    module: String,
    bus: BusKind,
}

impl Costs {
    /// The module and the bus that the times are for.
    pub fn heading(&self) -> String {
        format!("{} on the {} bus", self.module, self.bus.name())
    }

    fn counted(&self) -> impl Iterator<Item = &Cost> {
        self.assets.iter().filter(|cost| cost.is_counted)
    }

    /// Of sending each asset once.
    pub fn traffic(&self) -> Traffic {
        Traffic::total(self.counted().map(|cost| cost.traffic))
    }

    /// What there is to know about the total flash.
    pub fn remarks(&self) -> String {
        let apart: usize = self.counted().map(|cost| cost.flash_bytes).sum();
        let shared = (apart > self.flash_bytes).then(|| "equal tables counted once".to_owned());
        let budget = self.budget.map(|budget| format!("the budget is {budget} bytes"));
        shared.into_iter().chain(budget).collect::<Vec<_>>().join("; ")
    }
}

impl fmt::Display for Costs {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {} of flash in all", self.heading(), counted(self.flash_bytes, "byte"))
    }
}

/// Counts what the real runtime sends for each asset.
pub fn costs(project: &Project) -> Result<Costs, Report> {
    let cost = |asset| Ok(Cost::of(project, asset, &sample_shots(project, asset)?));
    Ok(Costs {
        assets: project.declared().map(cost).collect::<Result<_, Report>>()?,
        flash_bytes: flash_size(project.counted()),
        budget: project.flash_budget,
        module: project.target.name.clone(),
        bus: project.target.module.bus,
    })
}

pub(crate) fn sample_shots(project: &Project, asset: &Asset) -> Result<Vec<Shot>, Report> {
    match replay::play_asset(project, asset, asset.sample.as_deref()) {
        // A font that is taller than the glass has no sample, and nothing to send.
        Err(_) if asset.sample.is_none() => Ok(Vec::new()),
        shots => Ok(shots?),
    }
}

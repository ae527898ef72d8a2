//! What each asset takes in flash and on the bus.

use std::fmt;
use std::time::Duration;

use lcd_assets::ir::state::State;
use lcd_assets::ir::{Asset, Origin, Project};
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

    fn of_shots(project: &Project, shots: &[Shot]) -> Self {
        let target = &project.target;
        Self::total(
            shots
                .iter()
                .map(|shot| Self::of(&shot.transfers, &target.interface, target.module.bus)),
        )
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
    /// If it is the state of a screen.
    pub ram_bytes: Option<usize>,
    /// Why it is no part of the totals, if it is not.
    left_out: Option<&'static str>,
    sample: Option<String>,
    frames: usize,
}

impl Cost {
    /// `shots` are what [`sample_shots`] gives for `asset`.
    pub(crate) fn of(project: &Project, asset: &Asset, shots: &[Shot]) -> Self {
        let left_out = match asset.origin {
            Origin::Ingredient => Some("screens hold their own copy"),
            Origin::Superseded => Some("its screen's state draws it"),
            Origin::Declared | Origin::Extra => None,
        };
        Self {
            name: asset.name.clone(),
            kind: asset.data.noun(),
            flash_bytes: asset.data.encode().size(),
            traffic: Traffic::of_shots(project, shots),
            ram_bytes: None,
            left_out,
            sample: asset.sample.clone(),
            frames: shots.iter().filter(|shot| shot.delay_ms.is_some()).count(),
        }
    }

    /// With the traffic of painting the whole glass.
    pub(crate) fn of_state(project: &Project, state: &State) -> Self {
        Self {
            name: state.name.clone(),
            kind: "state",
            flash_bytes: state.flash_size(),
            traffic: Traffic::of_shots(
                project,
                &replay::Stop::first(project, state, 0).shots(project),
            ),
            ram_bytes: Some(state.size),
            left_out: (!state.is_required).then_some("constants can draw this screen"),
            sample: None,
            frames: 0,
        }
    }

    /// Its name and kind.
    pub fn title(&self) -> String {
        format!("{} ({})", self.name, self.kind)
    }

    /// Its flash and traffic.
    pub fn figures(&self) -> String {
        let ram = self.ram_bytes.map_or(String::new(), |bytes| format!(", {bytes} of RAM"));
        format!("{}{ram}, {}", counted(self.flash_bytes, "byte"), self.traffic)
    }

    /// What was sent to count the traffic, where there is a choice; or why it is in no total.
    pub fn remark(&self) -> String {
        if let Some(reason) = self.left_out {
            return format!("not in the total: {reason}");
        }
        match (&self.sample, self.frames) {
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
    /// The init, then those that the manifest declares and no state draws in their place.
    pub assets: Vec<Cost>,
    /// That of each screen.
    pub states: Vec<Cost>,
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

    /// The assets, then the states that their screens need.
    pub fn listed(&self) -> impl Iterator<Item = &Cost> {
        self.assets.iter().chain(self.states.iter().filter(|state| state.left_out.is_none()))
    }

    fn counted(&self) -> impl Iterator<Item = &Cost> {
        self.listed().filter(|cost| cost.left_out.is_none())
    }

    /// Of sending each asset once.
    pub fn traffic(&self) -> Traffic {
        Traffic::total(self.counted().map(|cost| cost.traffic))
    }

    /// What there is to know about the total flash.
    pub fn remarks(&self) -> String {
        let apart: usize = self.counted().map(|cost| cost.flash_bytes).sum();
        let saved = apart.saturating_sub(self.flash_bytes);
        let shared = (saved > 0).then(|| format!("equal tables counted once, which saves {saved}"));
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
    let is_listed = |asset: &&Asset| asset.origin != Origin::Superseded;
    Ok(Costs {
        assets: project.declared().filter(is_listed).map(cost).collect::<Result<_, Report>>()?,
        states: project.states.iter().map(|state| Cost::of_state(project, state)).collect(),
        flash_bytes: project.flash_size(project.counted()),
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

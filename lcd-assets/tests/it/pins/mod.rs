//! Every catalogue module on each of its buses, at the pins, with an infinitely fast processor.

mod backpack;
mod faults;
mod least;
mod recovery;
mod rig;
pub mod send;
mod timing;
mod waits;

use std::collections::BTreeSet;
use std::sync::LazyLock;

use lcd_assets::{Project, Report};
use lcd_runtime::bus::Interface;
use lcd_sim::pins::Bench;
use lcd_sim::{Geometry, Hardware, Simulator, Transfer, Violation};
use lcd_target::BusKind;

use crate::support::{Inspect, catalogue, model_of, try_compile};
use rig::{Attachment, Rig};
use send::Sender;

/// Changes of single dots and bytes, for which the planner uses a controller's cheaper moves.
const DELTAS: &str = r#"
[animations.deltas]
art = [
  ['................', '................', '................', '................', '................', '................', '................', '#...............'],
  ['#...............', '................', '................', '.........#......', '................', '................', '................', '#...............'],
  ['#.#.............', '................', '..####..........', '.........#......', '................', '................', '................', '...............#'],
]
"#;

/// A module, compiled for one of its buses.
struct Case {
    module: String,
    bus: BusKind,
    interface: Interface,
    hardware: Hardware,
    init: Vec<Transfer>,
    /// The test card, and an animation on top of it if the module has dots.
    picture: Vec<Transfer>,
    /// The dots that the picture drives when it goes straight to the model.
    dots: Vec<u8>,
}

static CASES: LazyLock<Vec<Case>> = LazyLock::new(|| {
    let names = catalogue();
    let cases = names.iter().flat_map(|name| {
        let buses =
            compile(&format!("extends = {name:?}")).unwrap().ir().target.module.buses.clone();
        buses.into_iter().map(|bus| Case::extending(name, bus, ""))
    });
    cases.collect()
});

fn compile(module: &str) -> Result<Project, Report> {
    try_compile(&format!("[module]\n{module}"))
}

/// The smallest module of each controller, number of chips and bus.
fn one_of_each_kind() -> Vec<&'static Case> {
    let mut cases: Vec<_> = CASES.iter().collect();
    cases.sort_by_key(|case| case.init.len());
    let mut seen = BTreeSet::new();
    cases
        .retain(|case| seen.insert((case.hardware.controller(), case.interface.chips(), case.bus)));
    cases
}

impl Case {
    fn of(module: &str, bus: BusKind) -> Self {
        Self::extending(module, bus, "")
    }

    fn extending(module: &str, bus: BusKind, keys: &str) -> Self {
        Self::new(module, bus, &format!("extends = {module:?}\n{keys}"))
            .unwrap_or_else(|report| panic!("{module}: {report}"))
    }

    fn new(module: &str, bus: BusKind, keys: &str) -> Result<Self, Report> {
        let keys = format!("bus = {:?}\n{keys}", bus.name());
        let mut project = compile(&keys)?;
        let mut steps = vec!["test_card"];
        if matches!(project.hardware().geometry(), Geometry::Dots { .. }) {
            project = compile(&(keys + DELTAS))?;
            steps.push("deltas");
        }
        let mut shots = project.play(&steps)?.into_iter().map(|shot| shot.transfers);
        let (init, picture): (_, Vec<_>) = (shots.next().unwrap(), shots.flatten().collect());
        let (hardware, interface) = (project.hardware().clone(), project.ir().target.interface);
        let mut model = model_of(&project);
        model.extend(init.iter().chain(&picture).copied());
        let dots = model.glass().packed_rows().to_vec();
        assert!(dots.iter().any(|&byte| byte != dots[0]), "{module} shows no picture");
        Ok(Self { module: module.into(), bus, interface, hardware, init, picture, dots })
    }

    /// Each way to attach the module. Read-back is left out where there is nothing to poll.
    fn rigs(&self) -> impl Iterator<Item = Rig> {
        let attachments = Attachment::all(self.bus).iter().copied();
        attachments
            .filter(|attachment| !attachment.reads() || self.interface.status().is_some())
            .map(|attachment| self.rig(attachment))
    }

    fn rig(&self, attachment: Attachment) -> Rig {
        Rig { bus: self.bus, attachment, has_reset: true, is_async: false }
    }

    fn connect(&self, rig: Rig, bench: &Bench) -> Sender<'_> {
        rig.connect(bench, &self.interface, bench.delay())
    }

    fn model(&self) -> Simulator {
        Simulator::from_hardware(&self.hardware).unwrap()
    }

    fn bench(&self) -> Bench {
        Bench::with_figures(self.model(), &self.interface)
    }

    fn whole(&self) -> Vec<Transfer> {
        [&self.init[..], &self.picture].concat()
    }

    /// The init and the picture, less the depths of long runs of data, which are like their starts.
    fn brief(&self) -> Vec<Transfer> {
        let is_data = |transfer: &Transfer| matches!(transfer, Transfer::Data(_));
        let whole = self.whole();
        let runs = whole.chunk_by(|first, second| is_data(first) && is_data(second));
        runs.flat_map(|run| run.iter().take(4)).copied().collect()
    }

    fn is_shown_on(&self, bench: &Bench) -> bool {
        bench.simulator().glass().packed_rows() == self.dots
    }

    fn name(&self, rig: Rig) -> String {
        let form = if rig.is_async { "async" } else { "blocking" };
        format!("{} {} {:?} {form}", self.module, self.bus.name(), rig.attachment)
    }
}

/// The violations so far, one on each line.
fn violations(bench: &Bench) -> String {
    let line = |broken: &Violation| format!("{}: {}\n", broken.rule().name(), broken.problem());
    bench.simulator().violations().iter().map(line).collect()
}

//! Flash, RAM and cycles of the C runtime on an ATmega328P.

use super::Target::{Held, Open};
use super::{Figure, Target, grouped};
use crate::avr::sketches::{I2c, Sketch};
use crate::avr::{self, Run};
use crate::firmware::Elf;
use crate::shell::Result;

/// Which of a run's cycles are counted.
#[derive(Clone, Copy)]
enum Cycles {
    All,
    /// The most of any update.
    Update,
    /// The mean of the four keys that move the cursor, as u8g2 is counted.
    Move,
}

/// A count's target, if it has one, and the peer's count, which is quoted and not measured here.
#[derive(Clone, Copy)]
struct Goal(Option<Target>, Option<u64>);

const NO_GOAL: Goal = Goal(None, None);

const fn goal(target: Target, peer: u64) -> Goal {
    Goal(Some(target), Some(peer))
}

struct Workload {
    name: &'static str,
    flash: Goal,
    ram: Goal,
    counted: Cycles,
    cycles: Goal,
}

const WORKLOADS: [Workload; 6] = [
    Workload {
        name: "splash",
        flash: goal(Held(1000), 2232),
        ram: goal(Held(0), 116),
        counted: Cycles::All,
        cycles: goal(Held(25_000), 28_281),
    },
    Workload {
        name: "dashboard",
        flash: goal(Held(2500), 3782),
        ram: goal(Held(16), 316),
        counted: Cycles::Update,
        cycles: goal(Held(15_000), 58_672),
    },
    Workload {
        name: "status",
        flash: goal(Open(3200), 4252),
        ram: goal(Held(48), 327),
        counted: Cycles::Update,
        cycles: goal(Open(8000), 27_686),
    },
    Workload {
        name: "graph",
        flash: goal(Open(2200), 3392),
        ram: goal(Held(112), 415),
        counted: Cycles::Update,
        cycles: goal(Open(12_500), 12_553),
    },
    Workload {
        name: "menu",
        flash: goal(Open(3600), 4212),
        ram: goal(Held(32), 322),
        counted: Cycles::Move,
        cycles: goal(Held(40_000), 128_627),
    },
    Workload {
        name: "oven",
        flash: NO_GOAL,
        ram: NO_GOAL,
        counted: Cycles::Update,
        cycles: NO_GOAL,
    },
];

fn figure(measure: String, ours: u64, peer: &str, Goal(target, quoted): Goal) -> Figure {
    Figure {
        measure,
        ours,
        target,
        peers: quoted.map_or(String::new(), |count| format!("{peer} {}", grouped(count))),
    }
}

pub(super) fn measure() -> Result<Vec<Figure>> {
    avr::build_workloads()?;
    let mut figures = Vec::new();
    for Workload { name, flash, ram, counted, cycles } in WORKLOADS {
        let (elf, run) = (Elf::read(&avr::image(name))?, Run::to_its_end(&avr::image(name))?);
        let updates = run.counts("update");
        let (label, count) = match counted {
            Cycles::All => ("cycles", run.counts("cycles").pop()),
            Cycles::Update => ("cycles for one update", updates.into_iter().max()),
            Cycles::Move => (
                "cycles to move",
                updates.get(..4).map(|moves| moves.iter().sum::<u64>().div_ceil(4)),
            ),
        };
        let rows = [
            ("flash", Some(elf.flash), flash),
            ("static RAM", Some(elf.static_ram), ram),
            ("peak stack", run.counts("stack").pop(), NO_GOAL),
            (label, count, cycles),
        ];
        for (label, count, goal) in rows {
            let count = count.ok_or(format!("avr-{name} gave no {label}"))?;
            figures.push(figure(format!("AVR {name}: {label}"), count, "u8g2", goal));
        }
    }
    figures.extend(sketches()?);
    Ok(figures)
}

/// Each has to be smaller than its peer.
fn sketches() -> Result<Vec<Figure>> {
    let below = |peer: u64| goal(Held(peer - 1), peer);
    let mut figures = Vec::new();
    let mut add = |name: &str, sketch: Sketch, peer: &str, flash: Goal, ram: Goal| -> Result<()> {
        let elf = Elf::read(&sketch.build()?)?;
        figures.push(figure(format!("Uno {name}: flash"), elf.flash, peer, flash));
        figures.push(figure(format!("Uno {name}: static RAM"), elf.static_ram, peer, ram));
        Ok(())
    };
    add(
        "dashboard on Wire",
        Sketch::dashboard(I2c::Wire)?,
        "SSD1306Ascii",
        below(5030),
        below(265),
    )?;
    add(
        "dashboard on the lean I2C",
        Sketch::dashboard(I2c::Lean)?,
        "SSD1306Ascii",
        below(3124),
        below(50),
    )?;
    // What LiquidCrystal adds to an empty sketch, and that sketch.
    add("counter", Sketch::counter()?, "LiquidCrystal", below(1518 + 448), below(42 + 9))?;
    add("oven", Sketch::oven()?, "", NO_GOAL, NO_GOAL)?;
    Ok(figures)
}

//! Flash, RAM, CPU and bus writes of whole images on a Cortex-M0.

use std::ops::Range;

use super::{Figure, Target, grouped};
use crate::firmware::{self, Footprint, Toolchain};
use crate::shell::Result;

#[derive(Clone, Copy)]
enum Count {
    Flash,
    FurtherField,
    StaticRam,
    Stack,
    Run,
    Update,
    UpdateWrites,
    /// Instructions for one of some keys, on average, as u8g2 is counted.
    Keys(&'static Stretch),
    KeyWrites(&'static Stretch),
    BusTime,
}
use Count::{
    BusTime, Flash, FurtherField, KeyWrites, Keys, Run, Stack, StaticRam, Update, UpdateWrites,
};

/// Some of the keys of the menu workload.
struct Stretch {
    purpose: &'static str,
    keys: Range<usize>,
}

impl Stretch {
    /// Of the counts of its keys, among those of all keys.
    fn mean(&self, counts: &[u64]) -> Result<u64> {
        let own = counts.get(self.keys.clone()).ok_or("the image takes too few keys")?;
        Ok(own.iter().sum::<u64>().div_ceil(own.len() as u64))
    }
}

const MOVE: &Stretch = &Stretch { purpose: "move", keys: 0..4 };
const SCROLL: &Stretch = &Stretch { purpose: "scroll", keys: 4..7 };
const VALUE: &Stretch = &Stretch { purpose: "change a value", keys: 8..11 };

impl Count {
    fn label(self) -> String {
        let label = match self {
            Flash => "flash",
            FurtherField => "flash for a further field",
            StaticRam => "static RAM",
            Stack => "peak stack",
            Run => "instructions",
            Update => "instructions for one update",
            UpdateWrites => "bus writes for one update",
            Keys(stretch) => &format!("instructions to {}", stretch.purpose),
            KeyWrites(stretch) => &format!("bus writes to {}", stretch.purpose),
            BusTime => "microseconds on the bus",
        };
        label.to_owned()
    }

    /// The counts of traffic come from a run of the image's variant that reports it.
    fn of(self, image: &str, footprint: &Footprint) -> Result<u64> {
        let most = |counts: &[u64]| {
            counts.iter().copied().max().ok_or(format!("{image} runs no `update`"))
        };
        Ok(match self {
            Flash => footprint.flash,
            FurtherField => {
                firmware::flash(&format!("{image}-longer"))?.saturating_sub(footprint.flash)
            }
            StaticRam => footprint.static_ram,
            Stack => footprint.peak_stack,
            Run => footprint.instructions,
            Update => most(&footprint.updates)?,
            UpdateWrites => most(&firmware::update_writes(image)?)?,
            Keys(stretch) => stretch.mean(&footprint.updates)?,
            KeyWrites(stretch) => stretch.mean(&firmware::update_writes(image)?)?,
            BusTime => firmware::time_on_pins(image)?.as_micros() as u64,
        })
    }
}

struct Row {
    count: Count,
    target: Option<Target>,
    /// A C library and its count, which is quoted and not measured here.
    quoted: Option<(&'static str, u64)>,
}

const fn row(count: Count) -> Row {
    Row { count, target: None, quoted: None }
}

impl Row {
    const fn target(self, target: u64) -> Self {
        Self { target: Some(Target::Held(target)), ..self }
    }

    const fn missing(self, target: u64) -> Self {
        Self { target: Some(Target::Open(target)), ..self }
    }

    const fn quoting(self, library: &'static str, count: u64) -> Self {
        Self { quoted: Some((library, count)), ..self }
    }
}

struct Workload {
    name: &'static str,
    /// The crates of the image `peer-NAME`, if there is one.
    peer: Option<&'static str>,
    rows: &'static [Row],
}

const WORKLOADS: &[Workload] = &[
    Workload {
        name: "oven",
        peer: None,
        rows: &[
            row(Flash).missing(8500).quoting("u8g2", 11_564),
            row(StaticRam).missing(160).quoting("u8g2", 276),
            row(Stack).missing(400).quoting("u8g2", 480),
            row(Update).target(100_000).quoting("u8g2", 413_000),
        ],
    },
    Workload {
        name: "menu",
        peer: Some("`embedded-menu`"),
        rows: &[
            row(Flash).missing(3200).quoting("u8g2", 3848),
            row(StaticRam).target(32).quoting("u8g2", 274),
            row(Stack),
            row(Keys(MOVE)).target(20_000).quoting("u8g2", 83_357),
            row(Keys(SCROLL)).target(45_000).quoting("u8g2", 180_067),
            row(Keys(VALUE)).missing(4000).quoting("u8g2", 12_345),
            row(KeyWrites(MOVE)).target(426).quoting("u8g2", 426),
            row(KeyWrites(SCROLL)).target(917).quoting("u8g2", 917),
            row(KeyWrites(VALUE)).target(54).quoting("u8g2", 54),
        ],
    },
    Workload {
        name: "splash",
        peer: Some("`st7565`"),
        rows: &[
            row(Flash).target(800).quoting("u8x8", 1948),
            row(StaticRam).target(0).quoting("u8x8", 44),
            row(Stack).target(160),
            row(Run).target(11_000).quoting("u8x8", 11_760),
        ],
    },
    Workload {
        name: "dashboard",
        peer: Some("`st7565` with `u8g2-fonts`"),
        rows: &[
            row(Flash).target(2000).quoting("u8g2", 3620),
            row(StaticRam).target(0).quoting("u8g2", 268),
            row(Stack).target(160),
            row(Update).target(9000).quoting("u8g2", 37_467),
            row(UpdateWrites).quoting("u8g2", 380),
            row(Run).target(115_000),
        ],
    },
    Workload {
        name: "status",
        peer: None,
        rows: &[
            row(Flash).missing(2800).quoting("u8g2", 4127),
            row(FurtherField).target(40),
            row(StaticRam).target(48).quoting("u8g2", 278),
            row(Stack).missing(200),
            row(Update).missing(3000).quoting("u8g2", 15_537),
            row(UpdateWrites).target(56).quoting("u8g2", 70),
        ],
    },
    Workload { name: "status-constants", peer: None, rows: &[row(Flash), row(Stack), row(Update)] },
    Workload {
        name: "graph",
        peer: None,
        rows: &[
            row(Flash).missing(1800).quoting("u8g2", 2853),
            row(StaticRam).target(112).quoting("u8g2", 368),
            row(Stack).missing(200),
            row(Update).missing(8000).quoting("u8g2", 8493),
            row(UpdateWrites).target(575).quoting("u8g2", 575),
        ],
    },
    Workload {
        name: "rows-graph",
        peer: None,
        rows: &[row(Flash), row(Update), row(UpdateWrites)],
    },
    Workload {
        name: "oled-splash",
        peer: Some("`ssd1306`"),
        rows: &[row(Flash), row(Stack), row(Run)],
    },
    Workload {
        name: "counter",
        peer: Some("`hd44780-driver`"),
        rows: &[
            row(Flash).target(1300),
            row(Stack).target(196),
            row(Update).target(730),
            row(BusTime),
        ],
    },
];

pub(super) fn measure(toolchain: Toolchain) -> Result<Vec<Figure>> {
    firmware::build_workloads(toolchain)?;
    let mut figures = Vec::new();
    for workload in WORKLOADS {
        figures.extend(workload.measure()?);
    }
    Ok(figures)
}

impl Workload {
    fn measure(&self) -> Result<Vec<Figure>> {
        let measured_peer = match self.peer {
            Some(crates) => Some((crates, self.counts_of(&format!("peer-{}", self.name))?)),
            None => None,
        };
        let mut figures = Vec::new();
        for (index, (row, ours)) in self.rows.iter().zip(self.counts_of(self.name)?).enumerate() {
            let measured = measured_peer.as_ref().map(|(crates, counts)| (*crates, counts[index]));
            let peers: Vec<_> = [row.quoted, measured]
                .into_iter()
                .flatten()
                .map(|(name, count)| format!("{name} {}", grouped(count)))
                .collect();
            figures.push(Figure {
                measure: format!("{}: {}", self.name, row.count.label()),
                ours,
                target: row.target,
                peers: peers.join("; "),
            });
        }
        Ok(figures)
    }

    /// One count for each row.
    fn counts_of(&self, image: &str) -> Result<Vec<u64>> {
        let footprint = firmware::footprint(image)?;
        self.rows.iter().map(|row| row.count.of(image, &footprint)).collect()
    }
}

//! Flash, RAM, CPU and bus writes of whole images on a Cortex-M0.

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
    BusTime,
}
use Count::{BusTime, Flash, FurtherField, Run, Stack, StaticRam, Update, UpdateWrites};

impl Count {
    fn label(self) -> &'static str {
        match self {
            Flash => "flash",
            FurtherField => "flash for a further field",
            StaticRam => "static RAM",
            Stack => "peak stack",
            Run => "instructions",
            Update => "instructions for one update",
            UpdateWrites => "bus writes for one update",
            BusTime => "microseconds on the bus",
        }
    }

    /// The counts of traffic come from a run of the image's variant that reports it.
    fn of(self, image: &str, footprint: &Footprint) -> Result<u64> {
        Ok(match self {
            Flash => footprint.flash,
            FurtherField => {
                firmware::flash(&format!("{image}-longer"))?.saturating_sub(footprint.flash)
            }
            StaticRam => footprint.static_ram,
            Stack => footprint.peak_stack,
            Run => footprint.instructions,
            Update => footprint.longest_update.ok_or(format!("{image} runs no `update`"))?,
            UpdateWrites => firmware::update_writes(image)?,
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

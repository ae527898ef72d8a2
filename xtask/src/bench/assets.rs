//! Bus writes and flash of single assets.

use std::fs::File;
use std::io::BufReader;

use image::codecs::gif::GifDecoder;
use image::{AnimationDecoder, Frame, RgbaImage};

use super::plain_runs::{Layout, PlainRuns};
use super::{Figure, Target, grouped};
use crate::shell::{self, Result};
use crate::{projects, traffic};

const SCENES: [&str; 3] = ["dashboard", "menu", "sweep"];

/// A module, and what it is compared with.
struct Subject {
    controller: &'static str,
    module: &'static str,
    size: (u64, u64),
    /// Quoted, for each of [`SCENES`].
    u8g2_by_tiles: [u64; 3],
    plain_runs: PlainRuns,
    /// The share of plain runs that the sweep may take.
    sweep_percent: u64,
    splash_target: Option<u64>,
}

const SUBJECTS: [Subject; 4] = [
    Subject {
        controller: "ST7565",
        module: "PE12864WRF-001HL6Q",
        size: (128, 64),
        u8g2_by_tiles: [2665, 3668, 3512],
        plain_runs: PlainRuns { layout: Layout::Pages, cost: |bytes| 3 + bytes },
        sweep_percent: 100,
        splash_target: Some(340),
    },
    Subject {
        controller: "T6963C",
        module: "PG24064WRM-EGAI04Q",
        size: (240, 64),
        u8g2_by_tiles: [43_400, 7840, 64_960],
        // Auto mode takes a command at each end, and single writes take one for each byte.
        plain_runs: PlainRuns {
            layout: Layout::Rows,
            cost: |bytes| 3 + (bytes + 2).min(2 * bytes),
        },
        sweep_percent: 100,
        splash_target: Some(450),
    },
    Subject {
        controller: "LC7981",
        module: "PG24064WRU-AYA-HL1",
        size: (240, 64),
        u8g2_by_tiles: [43_400, 7840, 64_960],
        plain_runs: PlainRuns { layout: Layout::Rows, cost: |bytes| 5 + bytes },
        sweep_percent: 100,
        splash_target: None,
    },
    Subject {
        controller: "SED1335",
        module: "PG320240WRF-DE4-HY4",
        size: (320, 240),
        u8g2_by_tiles: [134_874, 9912, 307_980],
        plain_runs: PlainRuns { layout: Layout::Rows, cost: |bytes| 4 + bytes },
        sweep_percent: 60,
        splash_target: Some(1250),
    },
];

impl Subject {
    fn file(&self, scene: &str) -> String {
        format!("{scene}-{}x{}.gif", self.size.0, self.size.1)
    }
}

/// A font of Debian's, its characters, and the bytes that u8g2's `bdfconv` makes of them.
const FONTS: [(&str, &str, u64); 5] = [
    ("5x8", "U+0020-U+007E", 844),
    ("6x10", "U+0020-U+007E", 979),
    ("10x20", "U+0020-U+007E", 1396),
    ("ter-u32n_unicode", "U+0020-U+007E", 1982),
    ("unifont", "U+4E00-U+51E7", 41_265),
];

pub(super) fn measure() -> Result<Vec<Figure>> {
    let mut figures = Vec::new();
    for subject in &SUBJECTS {
        for (scene, tiles) in SCENES.into_iter().zip(subject.u8g2_by_tiles) {
            let file = subject.file(scene);
            let frames = frames(&file)?;
            let plain = subject.plain_runs.bus_writes(&frames);
            figures.push(Figure {
                measure: format!("{} {scene}: bus writes", subject.controller),
                ours: bus_writes(subject, &file, &frames)?,
                target: Some(Target::Held(if scene == "sweep" {
                    plain * subject.sweep_percent / 100
                } else {
                    plain
                })),
                peers: format!("u8g2 by tiles {}; plain runs {}", grouped(tiles), grouped(plain)),
            });
        }
    }
    for Subject { controller, module, size: (width, height), splash_target, .. } in SUBJECTS {
        figures.push(Figure {
            measure: format!("{controller} splash picture: flash"),
            ours: flash(module, &format!("[images.it]\nsource = 'splash-{width}x{height}.png'"))?,
            target: splash_target.map(Target::Held),
            peers: format!("raw {}", grouped(width * height / 8)),
        });
    }
    for (font, range, bdfconv) in FONTS {
        let table = format!(
            "[fonts.it]\nsource = '/usr/share/fonts/X11/misc/{font}.pcf.gz'\nranges = ['{range}']"
        );
        figures.push(Figure {
            measure: format!("font {font}, {range}: flash"),
            ours: flash(SUBJECTS[0].module, &table)?,
            target: Some(Target::Held(bdfconv)),
            peers: format!("`bdfconv` {}", grouped(bdfconv)),
        });
    }
    Ok(figures)
}

fn flash(module: &str, table: &str) -> Result<u64> {
    let project = projects::compile(&format!("module = '{module}'\n{table}"))?;
    let asset =
        project.assets().find(|asset| asset.name() == "it").ok_or("the asset is missing")?;
    Ok(asset.flash_bytes().len() as u64)
}

fn frames(file: &str) -> Result<Vec<RgbaImage>> {
    let reader = BufReader::new(File::open(shell::root().join("xtask/scenes").join(file))?);
    let frames = GifDecoder::new(reader)?.into_frames().collect_frames()?;
    Ok(frames.into_iter().map(Frame::into_buffer).collect())
}

/// Counts the bytes of all frames after the first, and makes sure that each frame arrives.
fn bus_writes(subject: &Subject, file: &str, frames: &[RgbaImage]) -> Result<u64> {
    let manifest = format!(
        "module = '{}'\noptimize = 'speed'\n[animations.it]\nsource = '{file}'",
        subject.module
    );
    let project = projects::compile(&manifest)?;
    let shots = lcd_assets::replay::play_steps(
        project.ir(),
        &["it"],
        lcd_assets::replay::Screens::AsConstants,
    )?;
    let mut model = project.ir().target.module.simulator();
    model.extend(shots[0].transfers.iter().copied());
    for (shot, frame) in shots[1..].iter().zip(frames) {
        model.extend(shot.transfers.iter().copied());
        let glass = model.glass();
        let mut pixels = frame.enumerate_pixels();
        if !pixels.all(|(x, y, pixel)| glass.is_driven(x as usize, y as usize) == (pixel[0] < 128))
        {
            return Err(format!(
                "{file} is wrong on the {} at `{}`",
                subject.controller, shot.mark
            )
            .into());
        }
    }
    if shots.len() != frames.len() + 1 || !model.violations().is_empty() {
        return Err(
            format!("{file} loses frames or breaks a rule: {:?}", model.violations()).into()
        );
    }
    Ok(shots[2..].iter().map(|shot| traffic::writes(&shot.transfers)).sum())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn plain_runs_agree_with_counts_made_outside_this_project() {
        let counted = SUBJECTS.map(|subject| {
            let count =
                |scene| subject.plain_runs.bus_writes(&frames(&subject.file(scene)).unwrap());
            (subject.controller, SCENES.map(count))
        });
        let expected = [
            ("ST7565", [1496, 3668, 1856]),
            ("T6963C", [4289, 5075, 12_591]),
            ("LC7981", [4521, 5075, 12_690]),
            ("SED1335", [10_691, 6748, 43_596]),
        ];
        assert_eq!(counted, expected);
    }
}

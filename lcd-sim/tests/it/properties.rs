//! Arbitrary input must never panic. The seeds are fixed; `LCD_ROUNDS` asks for more of them.

use fastrand::Rng;
use lcd_sim::{Blink, Geometry, Hardware, Simulator, Trace, Transfer};

use crate::support::{powered, suites};

fn rounds(usual: u64) -> u64 {
    std::env::var("LCD_ROUNDS").map_or(usual, |rounds| rounds.parse().unwrap())
}

/// Mostly bytes that mean something to this controller, so that deep states are reached.
fn transfer(rng: &mut Rng, meaningful: &[Transfer]) -> Transfer {
    let byte = if rng.bool() { rng.u8(..) } else { [0x00, 0x01, 0x7F, 0x80, 0xFF][rng.usize(..5)] };
    match rng.u8(..40) {
        0 => [
            Transfer::Reset,
            Transfer::Poll,
            Transfer::Wait(u32::MAX),
            Transfer::Nibble(byte),
            Transfer::Chips(byte),
        ][rng.usize(..5)],
        1..8 => Transfer::Command(byte),
        8..12 => Transfer::Command(rng.u8(..16)),
        12..22 => meaningful[rng.usize(..meaningful.len())],
        _ => Transfer::Data(byte),
    }
}

fn abuse(panel: &mut Simulator, rng: &mut Rng, meaningful: &[Transfer]) {
    for _ in 0..rng.usize(..300) {
        match rng.u8(..50) {
            0 => _ = panel.read_data(),
            1 => _ = panel.read_status(),
            _ => panel.apply(transfer(rng, meaningful)),
        }
    }
    panel.end_init();
    let glass = panel.glass_at(if rng.bool() { Blink::Shown } else { Blink::Hidden });
    assert_eq!(glass.packed_rows().len(), glass.width().div_ceil(8) * glass.height());
    let text = panel.text();
    assert!(text.iter().all(|row| row.chars().count() == text[0].chars().count()));
    panel.ram_map();
    let count = panel.transfer_count();
    assert!(
        panel
            .take_violations()
            .iter()
            .all(|violation| violation.transfer().is_none_or(|index| index < count.max(1)))
    );
}

fn commands(init: &Trace) -> Vec<Transfer> {
    init.transfers()
        .iter()
        .copied()
        .filter(|transfer| matches!(transfer, Transfer::Command(_)))
        .collect()
}

#[test]
fn models_take_any_transfers() {
    for suite in suites() {
        let (meaningful, ready) = (commands(&suite.trace()), suite.then(""));
        for seed in 0..rounds(12) {
            let mut rng = Rng::with_seed(seed);
            let mut panel = if seed % 4 == 0 { powered(suite.hardware) } else { ready.clone() };
            abuse(&mut panel, &mut rng, &meaningful);
            let trace = (0..100).map(|_| transfer(&mut rng, &meaningful)).collect();
            assert_eq!(
                panel.explain(&trace).map(|line| line.transfers().len()).sum::<usize>(),
                100
            );
        }
    }
}

#[test]
fn models_take_any_size_that_they_accept() {
    let mut modelled = 0;
    for suite in suites() {
        let (usual, init) = (suite.hardware.parse::<Hardware>().unwrap(), suite.trace());
        for seed in 0..rounds(6) {
            let mut rng = Rng::with_seed(seed);
            let (across, down) =
                ([1, 2, 7, 16, 40, 65, 132][rng.usize(..7)], [1, 2, 4, 9, 33, 65][rng.usize(..6)]);
            let geometry = match usual.geometry() {
                Geometry::Dots { .. } => Geometry::Dots { width: across, height: down },
                _ => Geometry::Characters { columns: across, rows: down },
            };
            let mut plain = Hardware::new(usual.controller(), geometry)
                .with("ram", rng.usize(64..5000))
                .with("duty", rng.u8(1..66));
            for fact in ["row_offset", "scan_rows", "column_offset", "first_page"] {
                let wired = plain.clone().with(fact, rng.usize(..[4, 64, 130][seed as usize % 3]));
                if Simulator::from_hardware(&wired).is_ok() {
                    plain = wired;
                }
            }
            let dual = Simulator::from_hardware(&plain.clone().with("dual_scan", "yes"))
                .ok()
                .filter(|_| rng.bool());
            let Some(mut panel) = dual.or(Simulator::from_hardware(&plain).ok()) else { continue };
            panel.play(&init);
            abuse(&mut panel, &mut rng, &commands(&init));
            assert!(panel.glass().render_scaled(1).width() > 0);
            modelled += 1;
        }
    }
    assert!(modelled > 50);
}

#[test]
fn the_parser_takes_any_text_and_what_it_reads_is_written_back() {
    let pieces = [
        "C ", "D ", "N ", "W ", "S ", "M ", "P", "R", "\n", "\n", "\n", "\r", " ", "3", "A2", "0x",
        "h", ",", "#", "/", "/*", "*/", "é", "\u{FEFF}", "\u{85}", "-", "\0",
    ];
    let mut read = 0;
    for seed in 0..rounds(20) * 1000 {
        let mut rng = Rng::with_seed(seed);
        let text: String = (0..rng.usize(..8)).map(|_| pieces[rng.usize(..pieces.len())]).collect();
        match Trace::parse(&text) {
            Ok(trace) => {
                assert_eq!(Trace::parse(&trace.to_string()).as_ref(), Ok(&trace), "{text:?}");
                assert!(
                    (0..trace.transfers().len())
                        .all(|index| text.get(trace.span(index).unwrap()).is_some())
                );
                read += trace.transfers().len();
            }
            Err(errors) => assert!(
                !errors.is_empty() && errors.iter().all(|error| text.get(error.span()).is_some())
            ),
        }
    }
    assert!(read > 500);
}

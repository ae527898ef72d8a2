//! What the macros expand to, played on the models. `build-tests` has their messages and rebuilds.

mod buses;
mod image;
mod init;
mod manifest;
mod menus;
mod mirroring;
mod states;
mod text;

use lcd_runtime::{Display, Panel, Program};
use lcd_sim::Simulator;

/// The model of `panel` after `programs`, which must break no rule.
fn play<M: Panel>(panel: M, programs: &[Program<'_, M>]) -> Simulator {
    let mut display = Display::new(Simulator::new(panel), panel);
    programs.iter().for_each(|&program| display.send(program).unwrap());
    let model = display.into_bus();
    assert!(model.violations().is_empty(), "{:?}", model.violations());
    model
}

/// What `tests/files/arrow.xbm` draws, with a margin of one dot.
const ARROW_ROWS: [&str; 5] = [".......", "....#..", ".#####.", "....#..", "......."];

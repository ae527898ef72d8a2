//! Charts as wide as the largest glass.

use fastrand::Rng;
use lcd_sim::Transfer;

use super::instruments::Chart;
use super::scene::Model;
use crate::screens::reference::Rect;
use crate::screens::rig::Rig;
use crate::screens::{PAGES, compile, home};
use crate::stage::Stage;

/// Adds batches of so many samples to a chart that fills the glass. Gives the bytes of data that each costs.
fn data_bytes(module: &str, gap: Option<usize>, batches: &[usize]) -> Vec<usize> {
    let (width, height) = Rig::new(compile(module).unwrap(), 0).panel.size();
    let mut chart = Chart {
        rect: Rect::new(0, 0, width, height),
        range: [-40, 260],
        styles: vec!["line", "dots"],
        gap,
        is_adjustable: false,
        samples: Vec::new(),
    };
    let item = format!("{{ {}, at = [0, 0] }}", chart.keys("it", (0, 0)));
    let mut rig = Rig::new(compile(&home(module, &item)).unwrap(), 0);
    let (mut stage, mut random) = (Stage::new(rig.project), Rng::with_seed(1));
    rig.model.extend(stage.send());
    let add = |&count: &usize| {
        stage.change("it", &chart.push(&mut random, count));
        let sent = stage.send();
        rig.model.extend(sent.iter().copied());
        let mut expected = rig.blank();
        chart.ink(0).into_iter().for_each(|(x, y)| expected.set(x, y, true));
        rig.assert_shows(&expected, &format!("after {} samples", chart.samples.len()));
        sent.iter().filter(|transfer| matches!(transfer, Transfer::Data(_))).count()
    };
    batches.iter().map(add).collect()
}

#[test]
fn a_chart_fills_the_320_by_240_panel() {
    for gap in [None, Some(4)] {
        data_bytes("module = 'PG320240WRF-DE4-HY4'\n", gap, &[1, 254, 1, 1, 62, 1, 1, 400]);
    }
}

#[test]
fn a_sweeping_chart_rewrites_a_few_columns_for_each_sample() {
    let (gap, pages) = (4, 8);
    // The sample, the gap and the column after it, rounded out to pairs of columns.
    let most = (gap + 2 + 2) * pages;
    let costs = data_bytes(PAGES, Some(gap), &[1; 140]);
    assert!(costs.iter().all(|bytes| (pages..=most).contains(bytes)), "{costs:?}");
}

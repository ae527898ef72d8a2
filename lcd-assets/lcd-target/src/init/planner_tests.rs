//! Each controller's planner, on every layer of every catalogue module.

use super::catalogue_target;
use crate::module::catalogue;
use crate::plan;
use crate::plan::{PlainRuns, shortest_path};
use crate::surface::Costs;

#[test]
fn no_planner_is_slower_than_plain_runs() {
    let mut random = fastrand::Rng::with_seed(5);
    for name in catalogue::names() {
        let ram = catalogue_target(name).ram;
        let text = ram.text.iter().map(|text| &text.surface);
        for surface in text.chain(ram.graphics.iter().map(|graphics| &graphics.surface)) {
            for changes in [1, 3, 10, 30, 100, 1000] {
                let (old, mut new) = (surface.filled(0), surface.filled(0));
                for _ in 0..changes {
                    let (column, line) =
                        (random.u16(..surface.columns), random.u16(..surface.lines));
                    new.set(column, line, Some(random.u8(..)));
                }
                let costs = Costs { switch: surface.switch_cost };
                let plain =
                    shortest_path(&PlainRuns(surface), &plan::cells(surface, &old, &new), costs);
                let planned = plan::fastest(surface, &old, &new);
                assert!(costs.of(&planned) <= costs.of(&plain), "{name}, {changes} changes");
            }
        }
    }
}

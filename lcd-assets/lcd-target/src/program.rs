//! Chooses among the plans for a change by the flash that they take.

use lcd_sim::Transfer;

use crate::compress::{Optimize, compress, estimate};
use crate::plan;
use crate::surface::{Contents, Costs, Surface};

/// A change of the select line starts a new instruction, which is worth about this much flash.
const FLASH_SWITCH_COST: u8 = 2;

/// What a surface holds, and what it should hold.
#[derive(Clone, Copy, Debug)]
pub struct Change<'a> {
    /// Where the bytes go.
    pub surface: &'a Surface,
    /// What is known to be there.
    pub old: &'a Contents,
    /// What has to be there.
    pub new: &'a Contents,
}

impl Change<'_> {
    /// The smallest program that sends `before` and then makes this change.
    pub fn program(self, before: &[Transfer], optimize: Optimize) -> Vec<u8> {
        let plans = self.plans(optimize);
        let programs = plans.iter().map(|plan| compress(&[before, plan].concat(), optimize));
        programs.min_by_key(Vec::len).unwrap_or_default()
    }

    /// The best plan for one of many changes, chosen without compressing each candidate.
    pub fn likely_best_plan(self, optimize: Optimize) -> Vec<Transfer> {
        let mut plans = self.plans(optimize);
        if plans.len() > 1 {
            plans.sort_by_cached_key(|plan| estimate(plan));
        }
        plans.into_iter().next().unwrap_or_default()
    }

    /// The plans worth compressing.
    fn plans(self, optimize: Optimize) -> Vec<Vec<Transfer>> {
        let Self { surface, old, new } = self;
        if optimize == Optimize::Speed {
            return vec![plan::fastest(surface, old, new)];
        }
        let cells = plan::cells(surface, old, new);
        let mut plans = plan::plans(surface, &cells, Costs { switch: surface.switch_cost });
        let has_choice = cells.iter().any(|cell| cell.old.is_some());
        if has_choice && surface.switch_cost < FLASH_SWITCH_COST {
            plans.extend(plan::plans(surface, &cells, Costs { switch: FLASH_SWITCH_COST }));
        }
        plans.dedup();
        plans
    }
}

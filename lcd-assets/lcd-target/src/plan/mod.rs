//! Chooses the writes that turn what a surface holds into what it should hold.

mod path;
mod runs;

use lcd_sim::Transfer;
#[cfg(test)]
pub(crate) use path::assert_optimal;
pub(crate) use path::{Moves, Sink, shortest_path};
pub(crate) use runs::PlainRuns;

use crate::surface::{Cell, Contents, Costs, Surface};

impl Costs {
    /// Bytes count first; among plans of equal bytes the one with fewer pieces wins.
    const BYTE: u64 = 1 << 24;

    /// The price of a whole plan.
    pub(crate) fn of(self, transfers: &[Transfer]) -> u64 {
        let mut meter = path::Meter::new(self);
        transfers.iter().for_each(|&transfer| meter.push(transfer));
        meter.total
    }
}

/// The bytes of `new`, line by line, each marked with whether it has to be written.
pub(crate) fn cells(surface: &Surface, old: &Contents, new: &Contents) -> Vec<Cell> {
    let plane = surface.plane();
    let (columns, word) = (usize::from(surface.columns), usize::from(surface.word));
    let mut cells = Vec::new();
    let lines = old.bytes().chunks(columns.max(1)).zip(new.bytes().chunks(columns.max(1)));
    for (line, (old, new)) in (0..).zip(lines) {
        let mut column = 0;
        while let Some(tile) = plane.tile_at(column, line) {
            let mut address = tile.address(column, line);
            while column < tile.area.column + tile.area.columns {
                let index = usize::from(column);
                if let Some(byte) = new[index] {
                    let required = old[index] != Some(byte) || {
                        let start = index - index % word;
                        word > 1 && old[start..start + word] != new[start..start + word]
                    };
                    let (chips, old) = (tile.chips, old[index]);
                    cells.push(Cell { column, address, chips, old, new: byte, required });
                }
                (column, address) = (column + 1, address.wrapping_add(1));
            }
        }
    }
    cells
}

/// The plans that the surface's controller offers for `cells`.
pub(crate) fn plans(surface: &Surface, cells: &[Cell], costs: Costs) -> Vec<Vec<Transfer>> {
    match &surface.planner {
        _ if !cells.iter().any(|cell| cell.required) => vec![Vec::new()],
        Some(planner) => planner.plans(cells, costs),
        None => vec![shortest_path(&PlainRuns(surface), cells, costs)],
    }
}

/// The plan that takes the least time on the bus.
pub fn fastest(surface: &Surface, old: &Contents, new: &Contents) -> Vec<Transfer> {
    let costs = Costs { switch: surface.switch_cost };
    let plans = plans(surface, &cells(surface, old, new), costs);
    plans.into_iter().min_by_key(|plan| costs.of(plan)).unwrap_or_default()
}

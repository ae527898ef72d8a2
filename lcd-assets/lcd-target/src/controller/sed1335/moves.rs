//! Writes across or downwards, and sends only the low byte of an address where that is enough.

use lcd_sim::Transfer::{self, Command, Data};

use super::command::{CSRDIR, CSRW, Direction, MWRITE};
use crate::plan::{Moves, Sink, shortest_path};
use crate::surface::{Cell, Costs, Planner};

/// Writes with the pointer moving by `step`. The direction is set outside these moves.
pub(super) struct RamMoves {
    pub step: u16,
}

impl Moves for RamMoves {
    /// The pointer, while `MWRITE` is in force.
    type State = Option<u16>;

    #[inline]
    fn write(
        &self,
        pointer: Option<u16>,
        cell: &Cell,
        _: u8,
        out: &mut impl Sink,
    ) -> Option<Self::State> {
        let wrong = match pointer {
            Some(pointer) => pointer ^ cell.address,
            None => u16::MAX,
        };
        if wrong != 0 {
            out.push(Command(CSRW));
            out.push(Data(cell.address as u8));
            if wrong > 0xFF {
                out.push(Data((cell.address >> 8) as u8));
            }
            out.push(Command(MWRITE));
        }
        out.push(Data(cell.new));
        Some(Some(cell.address.wrapping_add(self.step)))
    }
}

/// Offers to write everything across, everything downwards, or each part the way that suits it.
#[derive(Debug)]
pub(super) struct BothWays {
    /// What the downward cursor adds to the pointer.
    pub stride: u16,
}

/// A run goes on over this many bytes that are right already, since a jump costs more.
const BRIDGE: usize = 2;

impl BothWays {
    fn across(&self, cells: &[Cell], costs: Costs) -> Vec<Transfer> {
        shortest_path(&RamMoves { step: 1 }, cells, costs)
    }

    fn down(&self, cells: &[Cell], costs: Costs) -> Vec<Transfer> {
        let turn = |direction: Direction| vec![Command(CSRDIR + direction as u8)];
        let writes = shortest_path(&RamMoves { step: self.stride }, cells, costs);
        [turn(Direction::Down), writes, turn(Direction::Right)].concat()
    }
}

impl Planner for BothWays {
    fn plans(&self, cells: &[Cell], costs: Costs) -> Vec<Vec<Transfer>> {
        let mut plans = vec![self.across(cells, costs)];
        // A plan with hardly a jump in it cannot be bettered.
        let required = cells.iter().filter(|cell| cell.required).count();
        if plans[0].len() - required <= 6 + required / 32 {
            return plans;
        }

        let order = column_order(cells);
        let mut by_column: Vec<Cell> = order.iter().map(|&index| cells[index]).collect();
        plans.push(self.down(&by_column, costs));

        // Each byte goes the way in which it shares the cost of a jump with more others.
        let (wide, tall) = (run_sizes(cells, 1), run_sizes(&by_column, self.stride));
        let mut by_row = cells.to_vec();
        let mut sent_down = 0;
        for ((cell, tall), &index) in by_column.iter_mut().zip(tall).zip(&order) {
            cell.required &= tall > wide[index];
            by_row[index].required &= !cell.required;
            sent_down += usize::from(cell.required);
        }
        if (1..required).contains(&sent_down) {
            plans.push([self.down(&by_column, costs), self.across(&by_row, costs)].concat());
        }
        plans
    }
}

/// The indices of `cells`, which come line by line, column by column.
fn column_order(cells: &[Cell]) -> Vec<usize> {
    let mut columns: Vec<Vec<usize>> = Vec::new();
    for (index, cell) in cells.iter().enumerate() {
        let column = usize::from(cell.column);
        if columns.len() <= column {
            columns.resize(column + 1, Vec::new());
        }
        columns[column].push(index);
    }
    columns.concat()
}

/// For each required cell, how many required cells one run through it would write.
fn run_sizes(cells: &[Cell], step: u16) -> Vec<u16> {
    let mut sizes = vec![0; cells.len()];
    let (mut first, mut last, mut count) = (0, 0, 0_u16);
    for (index, cell) in cells.iter().enumerate().filter(|(_, cell)| cell.required) {
        let distance = index - last;
        let expected = cells[last].address.wrapping_add(step.wrapping_mul(distance as u16));
        if count == 0 || distance > BRIDGE + 1 || cell.address != expected {
            sizes[first..=last].fill(count);
            (first, count) = (index, 0);
        }
        (last, count) = (index, count.saturating_add(1));
    }
    sizes[first..=last].fill(count);
    sizes
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::plan::assert_optimal;
    use crate::surface::{Surface, Template};

    #[test]
    fn no_other_choice_of_moves_is_cheaper() {
        assert_optimal(&RamMoves { step: 1 }, &Surface::new([8, 2], 0xFA, 8, Template::default()));
    }
}

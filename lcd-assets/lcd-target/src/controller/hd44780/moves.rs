//! Writes text in the order of its addresses, which is not always that of the rows.

use lcd_sim::Transfer;

use super::command::SET_DDRAM;
use super::{LINE_LENGTH, SECOND_LINE};
use crate::plan::{Moves, Sink, shortest_path};
use crate::surface::{Cell, Costs, Planner};

#[derive(Debug)]
pub(super) struct TextMoves {
    /// Whether the address goes on from the end of the first line to the second.
    pub two_lines: bool,
}

impl Moves for TextMoves {
    /// The chips that are addressed, and their address counter.
    type State = (u8, Option<u16>);

    fn write(
        &self,
        (chips, counter): Self::State,
        cell: &Cell,
        _: u8,
        out: &mut impl Sink,
    ) -> Option<Self::State> {
        if chips != cell.chips {
            out.push(Transfer::Chips(cell.chips));
        }
        if (chips, counter) != (cell.chips, Some(cell.address)) {
            out.push(Transfer::Command(SET_DDRAM + cell.address as u8));
        }
        out.push(Transfer::Data(cell.new));
        let next = cell.address + 1;
        Some((
            cell.chips,
            Some(if self.two_lines && next == LINE_LENGTH { SECOND_LINE } else { next }),
        ))
    }
}

impl Planner for TextMoves {
    fn plans(&self, cells: &[Cell], costs: Costs) -> Vec<Vec<Transfer>> {
        let mut cells = cells.to_vec();
        cells.sort_by_key(|cell| (cell.chips, cell.address));
        vec![shortest_path(self, &cells, costs)]
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::plan::assert_optimal;
    use crate::surface::{Surface, Template};

    #[test]
    fn no_other_choice_of_moves_is_cheaper() {
        let surface = Surface::new([8, 2], LINE_LENGTH - 8, SECOND_LINE - 32, Template::default());
        assert_optimal(&TextMoves { two_lines: true }, &surface);
    }
}

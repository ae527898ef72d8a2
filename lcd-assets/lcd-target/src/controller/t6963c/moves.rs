//! The three ways into RAM: auto write, a single write, and a command for one bit.

use lcd_sim::Transfer::{self, Command, Data};

use super::command::{AUTO_END, AUTO_WRITE, CLEAR_BIT, POINTER, SET_BIT, WRITE};
use crate::plan::{Moves, Sink, shortest_path};
use crate::surface::{Cell, Costs, Planner};

const STREAM: u8 = 0;
const SINGLE: u8 = 1;
const BIT: u8 = 2;

#[derive(Debug)]
pub(super) struct RamMoves;

#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Pointer {
    address: Option<u16>,
    is_streaming: bool,
}

impl Moves for RamMoves {
    type State = Pointer;
    const WAYS: u8 = 3;

    #[inline]
    fn write(&self, state: Pointer, cell: &Cell, way: u8, out: &mut impl Sink) -> Option<Pointer> {
        let is_there = matches!(state.address, Some(address) if address == cell.address);
        let goes_on = is_there && state.is_streaming;
        // Leaving a stream for a single write never beats leaving it one byte later.
        let changed = match (way, cell.old) {
            (STREAM, _) => 0,
            _ if goes_on => return None,
            (BIT, Some(old)) if (old ^ cell.new).is_power_of_two() => old ^ cell.new,
            (BIT, _) => return None,
            _ => 0,
        };
        if !goes_on {
            self.finish(state, out);
        }
        if !is_there {
            out.push(Data(cell.address as u8));
            out.push(Data((cell.address >> 8) as u8));
            out.push(Command(POINTER));
        }
        if way == BIT {
            let opcode = if cell.new & changed == 0 { CLEAR_BIT } else { SET_BIT };
            out.push(Command(opcode + changed.trailing_zeros() as u8));
            return Some(Pointer { address: None, is_streaming: false });
        }
        if way == STREAM && !goes_on {
            out.push(Command(AUTO_WRITE));
        }
        out.push(Data(cell.new));
        if way == SINGLE {
            out.push(Command(WRITE));
        }
        Some(Pointer { address: cell.address.checked_add(1), is_streaming: way == STREAM })
    }

    fn finish(&self, state: Pointer, out: &mut impl Sink) {
        if state.is_streaming {
            out.push(Command(AUTO_END));
        }
    }
}

impl Planner for RamMoves {
    fn plans(&self, cells: &[Cell], costs: Costs) -> Vec<Vec<Transfer>> {
        vec![shortest_path(self, cells, costs)]
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::plan::assert_optimal;
    use crate::surface::{Surface, Template};

    #[test]
    fn no_other_choice_of_moves_is_cheaper() {
        assert_optimal(&RamMoves, &Surface::new([8, 2], 0xFA, 8, Template::default()));
    }
}

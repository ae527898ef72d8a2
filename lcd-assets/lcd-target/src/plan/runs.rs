//! The moves that every surface has: set the whole address, then write forwards.

use lcd_sim::Transfer;

use super::{Cell, Moves, Sink};
use crate::surface::Surface;

pub(crate) struct PlainRuns<'a>(pub &'a Surface);

/// Where the next byte of the open run would go.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Pointer {
    chips: u8,
    address: u16,
}

impl Moves for PlainRuns<'_> {
    type State = Option<Pointer>;

    fn write(
        &self,
        state: Self::State,
        cell: &Cell,
        _: u8,
        out: &mut impl Sink,
    ) -> Option<Self::State> {
        let Cell { chips, address, .. } = *cell;
        if state != Some(Pointer { chips, address }) {
            if !cell.column.is_multiple_of(self.0.word.into()) {
                return None;
            }
            self.finish(state, out);
            if chips != state.map_or(0, |pointer| pointer.chips) {
                out.push(Transfer::Chips(chips));
            }
            self.0.open.transfers(address).for_each(|transfer| out.push(transfer));
        }
        out.push(Transfer::Data(cell.new));
        Some(Some(Pointer { chips, address: address.wrapping_add(1) }))
    }

    fn finish(&self, state: Self::State, out: &mut impl Sink) {
        if state.is_some() {
            self.0.close.transfers(0).for_each(|transfer| out.push(transfer));
        }
    }
}

#[cfg(test)]
mod tests {
    use lcd_sim::Transfer::{Command, Data};

    use super::*;
    use crate::plan::assert_optimal;
    use crate::plan::fastest;
    use crate::surface::{Bits, Template};

    fn surface() -> Surface {
        let open = Template::default().command(0, Bits::LOW_BYTE).command(0, Bits::HIGH_BYTE);
        Surface::new([6, 2], 0x100, 6, open)
    }

    #[test]
    fn short_gaps_are_written_through_and_long_ones_are_jumped() {
        let surface = surface();
        let mut new = surface.filled(0);
        [(5, 0), (1, 1), (5, 1)]
            .into_iter()
            .for_each(|(column, line)| new.set(column, line, Some(9)));
        let expected =
            [Command(5), Command(1), Data(9), Data(0), Data(9), Command(11), Command(1), Data(9)];
        assert_eq!(fastest(&surface, &surface.filled(0), &new), expected);
    }

    #[test]
    fn no_other_choice_of_runs_is_cheaper() {
        for word in [1, 2] {
            let surface = Surface { word, ..surface() };
            assert_optimal(&PlainRuns(&surface), &surface);
        }
    }
}

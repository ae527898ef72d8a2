//! The cheapest way through a list of cells, for any controller that can describe its moves.

use lcd_sim::Transfer;

use super::{Cell, Costs};

/// No controller's jump costs as much as writing this many bytes that are right already.
const LONGEST_BRIDGE: usize = 16;

/// Takes what a move sends. Costs are counted from the same calls that make the plan, so the two
/// cannot disagree.
pub(crate) trait Sink {
    fn push(&mut self, transfer: Transfer);
}

impl Sink for Vec<Transfer> {
    fn push(&mut self, transfer: Transfer) {
        Vec::push(self, transfer);
    }
}

/// A controller's ways to get one byte into RAM.
pub(crate) trait Moves {
    /// What is known of the pointer and the mode. The default is the state at the start of a plan.
    type State: Copy + Default + PartialEq;

    /// How many ways there are, such as a stream, a single write and a bit command.
    const WAYS: u8 = 1;

    /// Sends all that it takes, from `state`, to write `cell` in this way: leaving a mode, moving
    /// the pointer, the byte itself. `None` if this way does not apply.
    fn write(
        &self,
        state: Self::State,
        cell: &Cell,
        way: u8,
        out: &mut impl Sink,
    ) -> Option<Self::State>;

    /// Returns the controller to rest.
    fn finish(&self, _state: Self::State, _out: &mut impl Sink) {}
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Level {
    Idle,
    Command,
    Data,
}

#[derive(Clone, Copy)]
pub(super) struct Meter {
    switch: u64,
    level: Level,
    pub total: u64,
}

impl Meter {
    pub fn new(costs: Costs) -> Self {
        Self { switch: u64::from(costs.switch) * Costs::BYTE + 1, level: Level::Idle, total: 0 }
    }
}

impl Sink for Meter {
    fn push(&mut self, transfer: Transfer) {
        let (level, bytes) = match transfer {
            Transfer::Command(_) => (Level::Command, Costs::BYTE),
            Transfer::Data(_) => (Level::Data, Costs::BYTE),
            _ => (Level::Idle, 0),
        };
        self.total += bytes + if level == self.level { 0 } else { self.switch };
        self.level = level;
    }
}

/// One write of a path, linked to the one before.
#[derive(Clone, Copy)]
struct Step {
    previous: Option<u32>,
    cell: u32,
    way: u8,
}

/// The cheapest known path to a state.
#[derive(Clone, Copy)]
struct Path<S> {
    state: S,
    meter: Meter,
    last: Option<u32>,
}

/// The cheapest plan that visits `cells` in their order and writes at least the required ones.
pub(crate) fn shortest_path<P: Moves>(moves: &P, cells: &[Cell], costs: Costs) -> Vec<Transfer> {
    let mut search = Search { moves, cells, steps: Vec::new() };
    let mut paths = vec![Path { state: P::State::default(), meter: Meter::new(costs), last: None }];
    let (mut bridged, mut spare) = (Vec::new(), Vec::new());
    let mut gap_start = None;
    for (index, _) in cells.iter().enumerate().filter(|(_, cell)| cell.required) {
        let gap = gap_start.unwrap_or(index)..index;
        if (1..=LONGEST_BRIDGE).contains(&gap.len()) {
            bridged.clone_from(&paths);
            gap.for_each(|filler| search.extend(&mut bridged, &mut spare, filler));
            paths.append(&mut bridged);
        }
        search.extend(&mut paths, &mut spare, index);
        gap_start = Some(index + 1);
    }
    let finished = |path: &&Path<P::State>| {
        let mut meter = path.meter;
        moves.finish(path.state, &mut meter);
        meter.total
    };
    search.transfers(paths.iter().min_by_key(finished).and_then(|path| path.last))
}

struct Search<'a, P> {
    moves: &'a P,
    cells: &'a [Cell],
    steps: Vec<Step>,
}

impl<P: Moves> Search<'_, P> {
    /// Replaces `paths` with the cheapest ones that go on to write cell `index`.
    fn extend(
        &mut self,
        paths: &mut Vec<Path<P::State>>,
        next: &mut Vec<Path<P::State>>,
        index: usize,
    ) {
        next.clear();
        let first_step = self.steps.len();
        for path in paths.iter() {
            for way in 0..P::WAYS {
                let mut meter = path.meter;
                let Some(state) = self.moves.write(path.state, &self.cells[index], way, &mut meter)
                else {
                    continue;
                };
                let step = Step { previous: path.last, cell: index as u32, way };
                let same =
                    |other: &Path<_>| other.state == state && other.meter.level == meter.level;
                match next.iter().position(same) {
                    Some(rival) if next[rival].meter.total <= meter.total => {}
                    Some(rival) => {
                        next[rival].meter = meter;
                        self.steps[first_step + rival] = step;
                    }
                    None => {
                        next.push(Path { state, meter, last: Some(self.steps.len() as u32) });
                        self.steps.push(step);
                    }
                }
            }
        }
        std::mem::swap(paths, next);
    }

    fn transfers(&self, last: Option<u32>) -> Vec<Transfer> {
        let step = |index: Option<u32>| index.map(|index| self.steps[index as usize]);
        let steps: Vec<_> = std::iter::successors(step(last), |last| step(last.previous)).collect();
        let mut transfers = Vec::new();
        let state = steps.iter().rev().try_fold(P::State::default(), |state, step| {
            self.moves.write(state, &self.cells[step.cell as usize], step.way, &mut transfers)
        });
        self.moves.finish(state.unwrap_or_default(), &mut transfers);
        transfers
    }
}

/// Tries every choice of cells and ways, for tests of a controller's moves against [`shortest_path`].
#[cfg(test)]
pub(crate) fn brute_force<P: Moves>(moves: &P, cells: &[Cell], costs: Costs) -> u64 {
    fn cheapest<P: Moves>(
        moves: &P,
        cells: &[Cell],
        state: P::State,
        mut meter: Meter,
    ) -> Option<u64> {
        let Some((cell, rest)) = cells.split_first() else {
            moves.finish(state, &mut meter);
            return Some(meter.total);
        };
        let skipped = if cell.required { None } else { cheapest(moves, rest, state, meter) };
        let written = (0..P::WAYS).filter_map(|way| {
            let mut meter = meter;
            let state = moves.write(state, cell, way, &mut meter)?;
            cheapest(moves, rest, state, meter)
        });
        written.chain(skipped).min()
    }
    cheapest(moves, cells, P::State::default(), Meter::new(costs)).unwrap_or(u64::MAX)
}

/// Checks on random small changes of `surface` that no choice of moves needs fewer bytes.
#[cfg(test)]
pub(crate) fn assert_optimal<P: Moves>(moves: &P, surface: &crate::surface::Surface) {
    let mut random = fastrand::Rng::with_seed(7);
    for _ in 0..150 {
        let (mut old, mut new) = (surface.unknown(), surface.unknown());
        // A few short stretches, so that there are neighbours, gaps and jumps.
        for _ in 0..2 {
            let (start, line) = (random.u16(..surface.columns) & !1, random.u16(..surface.lines));
            for column in start..surface.columns.min(start + 4) {
                let byte = random.u8(..);
                let flipped = [0, 0, 1 << random.u8(..8), random.u8(..)][random.usize(..4)];
                old.set(column, line, Some(byte));
                new.set(column, line, Some(byte ^ flipped));
            }
        }
        let (cells, costs) = (super::cells(surface, &old, &new), Costs { switch: random.u8(..3) });
        let planned = costs.of(&shortest_path(moves, &cells, costs));
        let least = brute_force(moves, &cells, costs);
        assert_eq!(planned / Costs::BYTE, least / Costs::BYTE, "{cells:#?}");
    }
}

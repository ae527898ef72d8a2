//! What a controller is asked when it knows cheaper moves than plain runs.

use std::fmt::Debug;

use lcd_sim::Transfer;

/// A byte that has to be written, or may be.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Cell {
    pub column: u16,
    pub address: u16,
    /// The chips that it lies in; 0 on a module with one.
    pub chips: u8,
    /// What it holds now, if that is known.
    pub old: Option<u8>,
    pub new: u8,
    /// If not, writing it is harmless, and may be cheaper than stepping over it.
    pub required: bool,
}

/// What a plan is charged.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Costs {
    /// The byte times lost at each change of the select line.
    pub switch: u8,
}

/// A controller's knowledge of its own cheap moves.
///
/// A plan may assume nothing about the address pointer at its start, and leaves every mode as the
/// init set it.
pub(crate) trait Planner: Debug + Send + Sync {
    /// Some plans that write the required cells, which come line by line. The cheapest is used.
    /// Most planners give one: the `shortest_path` of their `Moves`.
    fn plans(&self, cells: &[Cell], costs: Costs) -> Vec<Vec<Transfer>>;
}

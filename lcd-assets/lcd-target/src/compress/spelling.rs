//! The cheapest way to spell each tail of a program in literals and runs alone.

use lcd_runtime::format::opcode;

use super::instruction::{Instruction, Symbol};

/// The cost of a byte of flash. Costs are finer than bytes so that they can weigh CPU time too.
pub(super) const BYTE: u32 = 8;

const NEVER: u32 = u32::MAX / 2;

/// Each list has an entry for every symbol, and one for the end.
pub(super) struct Spelling {
    /// The cost of the rest, starting a new instruction here.
    pub cost: Vec<u32>,
    /// The cost of the rest if this symbol is added to a literal that has been paid for.
    continued: Vec<u32>,
    /// How often this symbol comes in a row.
    pub run: Vec<u32>,
    header: u32,
}

impl Spelling {
    pub fn new(symbols: &[Symbol], instruction_cost: u32) -> Self {
        let (length, header) = (symbols.len(), BYTE + instruction_cost);
        let (mut cost, mut continued) = (vec![0; length + 1], vec![NEVER; length + 1]);
        let mut run = vec![0; length + 1];
        let (mut literal_length, mut next) = (0, Symbol(u32::MAX));
        for at in (0..length).rev() {
            let symbol = symbols[at];
            run[at] = if symbol.0 == next.0 { run[at + 1] + 1 } else { 1 };
            if symbol.is_byte() {
                let longer_header =
                    if literal_length == opcode::SHORT_COUNT as u32 { BYTE } else { 0 };
                let joined =
                    if symbol.same_kind(next) { continued[at + 1] + longer_header } else { NEVER };
                let joins = joined <= cost[at + 1];
                literal_length = if joins { literal_length + 1 } else { 1 };
                continued[at] = BYTE + if joins { joined } else { cost[at + 1] };
            }
            cost[at] = header + continued[at];
            if symbol.is_data() || !symbol.is_byte() {
                let count = if symbol.is_data() { run[at] as usize } else { 1 };
                let size = Instruction::Run { symbol, count }.size(0) as u32;
                cost[at] = cost[at].min(size * BYTE + instruction_cost + cost[at + count]);
            }
            next = symbol;
        }
        Self { cost, continued, run, header }
    }

    /// Whether the symbol at `at` is best put in a literal.
    pub fn is_literal(&self, at: usize, in_literal: bool) -> bool {
        self.continued[at] + if in_literal { 0 } else { self.header } <= self.cost[at]
    }

    pub fn cost_from(&self, at: usize, in_literal: bool) -> u32 {
        if in_literal { self.cost[at].min(self.continued[at]) } else { self.cost[at] }
    }
}

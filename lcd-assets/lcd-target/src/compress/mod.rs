//! Turns transfers into a program that the runtime decodes straight onto the bus.
//!
//! A backward pass finds the cheapest spelling in literals and runs. A forward pass follows it,
//! and takes a reference to earlier bytes wherever that is cheaper.

mod chains;
mod instruction;
mod spelling;

use std::ops::Range;

use lcd_input::keywords;
use lcd_sim::Transfer;

use chains::Chains;
use instruction::{Instruction, Symbol};
use spelling::{BYTE, Spelling};

pub use instruction::refers_back;

/// How many earlier places are tried for each reference.
const CANDIDATES: usize = 16;

/// How many symbols back a reference may reach, so that a frame of a long film takes no longer than
/// one of a short film.
const WINDOW: usize = 1 << 15;

/// What a replay has to save. A replay cannot hold another, so small ones spoil large ones.
const LEAST_REPLAY_GAIN: u32 = 4 * BYTE;

/// What counts when flash and bus time pull different ways.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Optimize {
    /// Flash.
    #[default]
    Size,
    /// Bus and CPU time.
    Speed,
}

keywords!(Optimize { "size" => Size, "speed" => Speed });

/// The program for `transfers` alone.
pub fn compress(transfers: &[Transfer], optimize: Optimize) -> Vec<u8> {
    let mut compressor = Compressor::new(optimize);
    compressor.append(transfers);
    compressor.program
}

/// A quick measure of the flash that `transfers` need, for comparing plans.
pub(crate) fn estimate(transfers: &[Transfer]) -> u32 {
    Spelling::new(&Symbol::all(transfers), 0).cost[0]
}

/// An instruction that has been written.
#[derive(Clone, Copy)]
struct Written {
    /// Where its symbols end in the history.
    history_end: usize,
    program_end: usize,
    replayable: bool,
}

/// A reference, how many symbols it stands for, and what it saves.
struct Reference {
    instruction: Instruction<'static>,
    symbols: usize,
    gain: u32,
}

/// Writes programs one after another; later ones may refer to earlier ones.
pub struct Compressor {
    program: Vec<u8>,
    /// Charged for each instruction, which takes the CPU as long as several bytes do.
    instruction_cost: u32,
    history: Vec<Symbol>,
    /// Begins with an empty entry, so that instruction `n` starts where `written[n]` ends.
    written: Vec<Written>,
    /// Instructions, by the first two runs that they send.
    starts: Chains,
    /// Places in the history of data that the program holds literally, by the next three bytes.
    literals: Chains,
}

impl Compressor {
    /// With no program yet.
    pub fn new(optimize: Optimize) -> Self {
        Self {
            program: Vec::new(),
            instruction_cost: match optimize {
                Optimize::Size => BYTE / 2,
                Optimize::Speed => 3 * BYTE,
            },
            history: Vec::new(),
            written: vec![Written { history_end: 0, program_end: 0, replayable: false }],
            starts: Chains::default(),
            literals: Chains::default(),
        }
    }

    /// All the programs.
    pub fn into_bytes(self) -> Vec<u8> {
        self.program
    }

    /// Adds a program, and returns where it is.
    pub fn append(&mut self, transfers: &[Transfer]) -> Range<usize> {
        let (program_start, origin) = (self.program.len(), self.history.len());
        self.history.extend(Symbol::all(transfers));
        let spelling = Spelling::new(&self.history[origin..], self.instruction_cost);
        let piece = Piece { spelling, origin };
        let mut at = origin;
        while at < self.history.len() {
            let symbol = self.history[at];
            let in_literal = at > self.done() && symbol.same_kind(self.history[at - 1]);
            if !in_literal {
                self.end_literal(&piece, at);
            }
            let literal = piece.spelling.is_literal(at - origin, in_literal);
            if !literal {
                self.end_literal(&piece, at);
            }
            if let Some(reference) = self.best_reference(&piece, at) {
                at = self.write_reference(&piece, at, reference);
            } else if literal {
                if symbol.is_data() {
                    self.literals.insert(self.three_bytes(at), at);
                }
                at += 1;
            } else {
                let count = if symbol.is_data() { piece.run(at) } else { 1 };
                at += count;
                self.write(&piece, Instruction::Run { symbol, count }, at);
            }
        }
        self.end_literal(&piece, at);
        program_start..self.program.len()
    }

    /// How much of the history has been written. What follows is an unfinished literal.
    fn done(&self) -> usize {
        self.written[self.written.len() - 1].history_end
    }

    fn end_literal(&mut self, piece: &Piece, end: usize) {
        if end > self.done() {
            let symbols = self.history[self.done()..end].to_vec();
            self.write(piece, Instruction::Literal(&symbols), end);
        }
    }

    fn write(&mut self, piece: &Piece, instruction: Instruction<'_>, history_end: usize) {
        let replayable =
            !matches!(instruction, Instruction::Replay { .. } | Instruction::Loop { .. });
        if replayable {
            self.starts.insert(self.two_runs(piece, self.done()), self.written.len() - 1);
        }
        instruction.encode(&mut self.program);
        self.written.push(Written { history_end, program_end: self.program.len(), replayable });
    }

    fn write_reference(&mut self, piece: &Piece, at: usize, reference: Reference) -> usize {
        self.end_literal(piece, at);
        let instruction = match reference.instruction {
            // Only now is the literal that it points into sure to have a place in the program.
            Instruction::Copy { from, count } => {
                let literal = self.written[self.written.partition_point(|w| w.history_end <= from)];
                Instruction::Copy {
                    from: literal.program_end - (literal.history_end - from),
                    count,
                }
            }
            other => other,
        };
        self.write(piece, instruction, at + reference.symbols);
        at + reference.symbols
    }

    fn three_bytes(&self, at: usize) -> [u32; 4] {
        let symbol = |offset| self.history.get(at + offset).map_or(0, |symbol: &Symbol| symbol.0);
        [symbol(0), symbol(1), symbol(2), 0]
    }

    fn two_runs(&self, piece: &Piece, at: usize) -> [u32; 4] {
        let (first, second) = (piece.run(at), at + piece.run(at));
        let next =
            self.history.get(second).map_or([0, 0], |next| [next.0, piece.run(second) as u32]);
        [self.history[at].0, first as u32, next[0], next[1]]
    }

    fn best_reference(&self, piece: &Piece, at: usize) -> Option<Reference> {
        let pending = at - self.done();
        let position = self.program.len() + pending + usize::from(pending > 0);
        let before = piece.spelling.cost_from(at - piece.origin, pending > 0);
        let mut best: Option<Reference> = None;
        let mut offer = |instruction: Instruction<'static>, size: usize, symbols, least_gain| {
            let after = piece.spelling.cost[at + symbols - piece.origin];
            let gain = before.saturating_sub(after + size as u32 * BYTE + self.instruction_cost);
            if gain > best.as_ref().map_or(least_gain, |best| best.gain.max(least_gain)) {
                best = Some(Reference { instruction, symbols, gain });
            }
        };
        let oldest = at.saturating_sub(WINDOW);
        for first in self.starts.find(self.two_runs(piece, at)).take(CANDIDATES) {
            if self.written[first].history_end < oldest {
                break;
            }
            for (instruction, symbols) in self.replays(first, at).into_iter().flatten() {
                offer(instruction, instruction.size(position), symbols, LEAST_REPLAY_GAIN);
            }
        }
        if self.history[at].is_data() {
            for from in self.literals.find(self.three_bytes(at)).take(CANDIDATES) {
                if from < oldest {
                    break;
                }
                let (count, program_from) = self.literal_match(from, at, position);
                if count > 0 {
                    let size = Instruction::Copy { from: program_from, count }.size(position);
                    offer(Instruction::Copy { from, count }, size, count, 0);
                }
            }
        }
        best
    }

    /// The longest replay from instruction `first` on that sends what comes at `at`, and the loop
    /// if that reaches the latest instruction; each with the symbols that it stands for.
    fn replays(&self, first: usize, at: usize) -> [Option<(Instruction<'static>, usize)>; 2] {
        let start = self.written[first];
        let (mut last, mut symbols) = (first, 0);
        while let Some(next) = self.written.get(last + 1).filter(|next| next.replayable) {
            let sent = &self.history[start.history_end + symbols..next.history_end];
            if !self.history[at + symbols..].starts_with(sent) {
                break;
            }
            (last, symbols) = (last + 1, symbols + sent.len());
        }
        if symbols == 0 {
            return [None, None];
        }
        let from = start.program_end;
        let replay = Instruction::Replay { from, length: self.written[last].program_end - from };
        let repeated = (start.history_end + symbols == at).then(|| {
            let period = &self.history[start.history_end..at];
            let times =
                self.history[at..].chunks(symbols).take_while(|&next| next == period).count();
            (Instruction::Loop { from, times }, times * symbols)
        });
        [Some((replay, symbols)), repeated]
    }

    /// How many symbols at `at` equal those of the literal at `from`, and where the program has it.
    fn literal_match(&self, from: usize, at: usize, position: usize) -> (usize, usize) {
        let literal = self.written.get(self.written.partition_point(|w| w.history_end <= from));
        let (end, program_end) = literal.map_or((at, position), |w| (w.history_end, w.program_end));
        let pairs = self.history[from..end].iter().zip(&self.history[at..]);
        (pairs.take_while(|(old, new)| old == new).count(), program_end - (end - from))
    }
}

/// The program that is being appended.
struct Piece {
    spelling: Spelling,
    /// Where it starts in the history.
    origin: usize,
}

impl Piece {
    /// How often the symbol at this place in the history comes in a row.
    fn run(&self, at: usize) -> usize {
        self.spelling.run[at - self.origin] as usize
    }
}

#[cfg(test)]
mod tests;

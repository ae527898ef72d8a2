//! The bytes of each instruction, as `lcd_runtime::format::opcode` lays them down.

use lcd_runtime::format::opcode;
use lcd_sim::Transfer;

/// A transfer as a number that compares quickly: its opcode in the top byte, then its value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Symbol(pub u32);

const VALUE_BITS: u32 = 24;
const LARGEST_VALUE: u32 = (1 << VALUE_BITS) - 1;

impl Symbol {
    pub fn all(transfers: &[Transfer]) -> Vec<Self> {
        let symbol = |kind: u8, value: u32| Self(u32::from(kind) << VALUE_BITS | value);
        let signal = |signal: u32, byte: u8| symbol(opcode::SIGNAL, signal + u32::from(byte));
        let mut symbols = Vec::with_capacity(transfers.len());
        for &transfer in transfers {
            let next = match transfer {
                Transfer::Data(byte) => symbol(opcode::DATA, byte.into()),
                Transfer::Command(byte) => symbol(opcode::COMMANDS, byte.into()),
                Transfer::Wait(micros) => {
                    let longest = symbol(opcode::WAIT, LARGEST_VALUE);
                    symbols.extend(std::iter::repeat_n(longest, (micros / LARGEST_VALUE) as usize));
                    symbol(opcode::WAIT, micros % LARGEST_VALUE)
                }
                Transfer::Reset => signal(opcode::SIGNAL_RESET, 0),
                Transfer::Nibble(nibble) => signal(opcode::SIGNAL_NIBBLE, nibble),
                Transfer::Chips(chips) => signal(opcode::SIGNAL_CHIPS, chips),
                Transfer::Poll => signal(opcode::SIGNAL_POLL, 0),
                other => unreachable!("the program format has no {other:?}"),
            };
            symbols.push(next);
        }
        symbols
    }

    fn kind(self) -> u8 {
        (self.0 >> VALUE_BITS) as u8
    }

    pub fn is_data(self) -> bool {
        self.kind() == opcode::DATA
    }

    pub fn is_byte(self) -> bool {
        self.kind() <= opcode::DATA
    }

    pub fn same_kind(self, other: Self) -> bool {
        self.kind() == other.kind()
    }
}

/// Places are offsets in the program.
#[derive(Clone, Copy, Debug)]
pub(super) enum Instruction<'a> {
    /// Bytes of one kind.
    Literal(&'a [Symbol]),
    /// A data byte many times, or a wait or signal once.
    Run {
        symbol: Symbol,
        count: usize,
    },
    Copy {
        from: usize,
        count: usize,
    },
    Replay {
        from: usize,
        length: usize,
    },
    Loop {
        from: usize,
        times: usize,
    },
}

/// What every instruction consists of, but for a literal's bytes.
struct Parts {
    kind: u8,
    count: usize,
    operand: Operand,
}

enum Operand {
    None,
    Byte(u8),
    From(usize),
}

impl Instruction<'_> {
    fn parts(self) -> Parts {
        let (kind, count, operand) = match self {
            Self::Literal(symbols) => (symbols[0].kind(), symbols.len(), Operand::None),
            Self::Copy { from, count } => (opcode::COPY, count, Operand::From(from)),
            Self::Replay { from, length } => (opcode::REPLAY, length, Operand::From(from)),
            Self::Loop { from, times } => (opcode::LOOP, times, Operand::From(from)),
            Self::Run { symbol, count } => {
                let (value, byte) = (symbol.0 & LARGEST_VALUE, symbol.0 as u8);
                match (symbol.kind(), edge_index(byte)) {
                    (opcode::DATA, Some(edge)) if count <= usize::from(u8::MAX) => {
                        (opcode::EDGE | edge << 3, count, Operand::None)
                    }
                    (opcode::DATA, _) => (opcode::RUN, count, Operand::Byte(byte)),
                    (kind, _) => (kind, value as usize, Operand::None),
                }
            }
        };
        Parts { kind, count, operand }
    }

    /// Its length if it were written at `position`, without a literal's bytes.
    pub fn size(self, position: usize) -> usize {
        let parts = self.parts();
        let count = match parts.count_form() {
            CountForm::Short => 0,
            CountForm::Byte => 1,
            CountForm::Number => number_size(parts.count),
        };
        1 + count
            + match parts.operand {
                Operand::None => 0,
                Operand::Byte(_) => 1,
                Operand::From(from) => number_size(position - from),
            }
    }

    pub fn encode(self, program: &mut Vec<u8>) {
        let (position, parts) = (program.len(), self.parts());
        match parts.count_form() {
            CountForm::Short => program.push(parts.kind | parts.count as u8),
            CountForm::Byte => program.extend([parts.kind, parts.count as u8]),
            CountForm::Number => {
                program.push(parts.kind);
                push_number(program, parts.count);
            }
        }
        match parts.operand {
            Operand::None => {}
            Operand::Byte(byte) => program.push(byte),
            Operand::From(from) => push_number(program, position - from),
        }
        if let Self::Literal(symbols) = self {
            program.extend(symbols.iter().map(|symbol| symbol.0 as u8));
        }
    }
}

/// Where an instruction's count is: in its first byte, or after it.
enum CountForm {
    Short,
    Byte,
    Number,
}

impl Parts {
    fn count_form(&self) -> CountForm {
        let (most, long) = match self.kind {
            opcode::EDGE.. => (opcode::SHORT_EDGE_COUNT, CountForm::Byte),
            _ => (opcode::SHORT_COUNT, CountForm::Number),
        };
        if self.count != 0 && self.count <= most as usize { CountForm::Short } else { long }
    }
}

fn edge_index(byte: u8) -> Option<u8> {
    let index = if byte & 1 == 1 { byte.leading_zeros() } else { 8 + byte.leading_ones() } as u8;
    (opcode::edge_byte(index) == byte).then_some(index)
}

fn number_size(number: usize) -> usize {
    (number | 1).ilog2() as usize / 7 + 1
}

fn push_number(program: &mut Vec<u8>, number: usize) {
    for group in (0..number_size(number)).rev() {
        program.push((number >> (7 * group)) as u8 & 0x7F | if group > 0 { 0x80 } else { 0 });
    }
}

/// Whether `program` has a copy, a replay or a loop. A player for those that have none is smaller.
pub fn refers_back(program: &[u8]) -> bool {
    let mut bytes = program.iter().copied();
    while let Some(first) = bytes.next() {
        let operands = match first {
            opcode::EDGE.. => usize::from(first & opcode::SHORT_EDGE_COUNT == 0),
            opcode::COPY..opcode::WAIT => return true,
            _ => {
                let mut count = usize::from(first & opcode::SHORT_COUNT);
                let mut goes_on = count == 0;
                while goes_on && let Some(byte) = bytes.next() {
                    (count, goes_on) = (count << 7 | usize::from(byte & 0x7F), byte >= 0x80);
                }
                match first {
                    ..opcode::RUN => count,
                    opcode::RUN..opcode::COPY => 1,
                    _ => 0,
                }
            }
        };
        bytes.by_ref().take(operands).for_each(drop);
    }
    false
}

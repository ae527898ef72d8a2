//! Steps over the coded coefficients of JPEG blocks.

/// The most bits in a code.
const CODE_BITS: u32 = 16;

/// The most bits in a code and the value after it.
const SYMBOL_BITS: u32 = 2 * CODE_BITS;

/// For each 16 bits, the length of the code that starts them times 256, plus its symbol. 0 if none.
pub(super) struct Table(Box<[u16]>);

impl Table {
    /// From the number of codes of each length, and their symbols.
    pub fn new(counts: &[u8; 16], symbols: &[u8]) -> Option<Self> {
        let (mut entries, mut symbols) = (Vec::new(), symbols.iter());
        for (length, &count) in (1..=CODE_BITS as u16).zip(counts) {
            for &symbol in symbols.by_ref().take(count.into()) {
                let end = entries.len() + (1 << (CODE_BITS - u32::from(length)));
                entries.resize(
                    Some(end).filter(|&end| end <= 1 << CODE_BITS)?,
                    length << 8 | u16::from(symbol),
                );
            }
        }
        entries.resize(1 << CODE_BITS, 0);
        Some(Self(entries.into()))
    }
}

/// The coefficients that a progressive scan holds.
#[derive(Clone, Copy)]
pub(super) struct Band {
    pub first: u32,
    pub last: u32,
}

pub(super) struct Bits<'a> {
    data: &'a [u8],
    at: usize,
    /// The lowest `count` bits are still to be read.
    held: u64,
    count: u32,
    /// The bits that were made up since the data ended at a marker.
    invented: u32,
    /// How many more blocks have no new coefficient in this scan.
    empty_blocks: u32,
}

impl<'a> Bits<'a> {
    pub fn new(data: &'a [u8]) -> Self {
        Self { data, at: 0, held: 0, count: 0, invented: 0, empty_blocks: 0 }
    }

    pub fn position(&self) -> usize {
        self.at
    }

    pub fn has_run_out(&self) -> bool {
        self.invented > self.count
    }

    /// Goes on after the restart marker that has to come next.
    pub fn restart(&mut self) -> Option<()> {
        let is_marker = |pair: &[u8]| pair[0] == 0xFF && !matches!(pair[1], 0 | 0xFF);
        let at = self.at + self.data[self.at..].windows(2).position(is_marker)?;
        *self = Self { at: at + 2, ..Self::new(self.data) };
        matches!(self.data[at + 1], 0xD0..=0xD7).then_some(())
    }

    fn fill(&mut self) {
        let (data, mut at, mut held, mut count) = (self.data, self.at, self.held, self.count);
        let end = data.len();
        while count <= u64::BITS - 8 {
            (held, count) = (held << 8, count + 8);
            if at < end && data[at] != 0xFF {
                (held, at) = (held | data[at] as u64, at + 1);
            } else if at + 1 < end && data[at + 1] == 0 {
                (held, at) = (held | 0xFF, at + 2);
            } else {
                self.invented += 8;
            }
        }
        (self.at, self.held, self.count) = (at, held, count);
    }

    /// Up to 32 bits.
    pub fn take(&mut self, bits: u32) -> u32 {
        if self.count < bits {
            self.fill();
        }
        self.count -= bits;
        if bits == 0 { 0 } else { (self.held >> self.count & ((1 << bits) - 1)) as u32 }
    }

    /// Takes a code, and as many bits as the low half of its symbol says. 0 if there is no such code.
    fn entry(&mut self, table: &Table) -> u32 {
        if self.count < SYMBOL_BITS {
            self.fill();
        }
        let entry = table.0[(self.held >> (self.count - CODE_BITS)) as u16 as usize] as u32;
        self.count -= (entry >> 8) + (entry & 15);
        entry
    }

    pub fn first_dc(&mut self, table: &Table) -> Option<()> {
        if self.entry(table) == 0 { None } else { Some(()) }
    }

    pub fn whole_block(&mut self, dc: &Table, ac: &Table) -> Option<()> {
        self.first_dc(dc)?;
        let mut index = 1;
        while index < 64 {
            let entry = self.entry(ac);
            if entry & 15 == 0 && entry & 0xF0 != 0xF0 {
                return if entry == 0 { None } else { Some(()) };
            }
            index += (entry >> 4 & 15) + 1;
        }
        Some(())
    }

    pub fn first_ac(&mut self, table: &Table, band: Band, known: &mut u64) -> Option<()> {
        let mut index = band.first;
        while self.empty_blocks == 0 && index <= band.last {
            let entry = self.entry(table);
            let zeros = entry >> 4 & 15;
            if entry == 0 {
                return None;
            } else if entry & 15 != 0 {
                *known |= 1 << ((index + zeros) & 63);
            } else if zeros < 15 {
                self.empty_blocks = (1 << zeros) + self.take(zeros);
            }
            index += zeros + 1;
        }
        self.empty_blocks -= (self.empty_blocks > 0) as u32;
        Some(())
    }

    /// Each known coefficient that is passed has a bit that corrects it.
    pub fn refine_ac(&mut self, table: &Table, band: Band, known: &mut u64) -> Option<()> {
        let mut ahead = (u64::MAX >> (63 - band.last)) & (u64::MAX << (band.first & 63));
        while self.empty_blocks == 0 && ahead != 0 {
            let entry = self.entry(table);
            let mut zeros = entry >> 4 & 15;
            if entry == 0 {
                return None;
            } else if entry & 15 == 0 && zeros < 15 {
                self.empty_blocks = (1 << zeros) + self.take(zeros);
                break;
            }
            let mut unknown = ahead & !*known;
            while zeros > 0 && unknown != 0 {
                (unknown, zeros) = (unknown & (unknown - 1), zeros - 1);
            }
            let passed = if unknown == 0 { ahead } else { ahead & (unknown ^ (unknown - 1)) };
            self.correct(passed & *known);
            if entry & 15 != 0 {
                *known |= passed & unknown;
            }
            ahead &= !passed;
        }
        if self.empty_blocks > 0 {
            self.correct(ahead & *known);
            self.empty_blocks -= 1;
        }
        Some(())
    }

    fn correct(&mut self, coefficients: u64) {
        if coefficients != 0 {
            let bits = coefficients.count_ones();
            self.take(bits / 2);
            self.take(bits - bits / 2);
        }
    }
}

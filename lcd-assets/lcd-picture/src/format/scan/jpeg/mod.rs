//! The Huffman codes of a baseline or progressive JPEG file.

mod blocks;

use self::blocks::{Band, Bits, Table};
use super::{Fault, corrupt};
use crate::Size;

#[derive(Default)]
struct Frame {
    size: Size,
    is_progressive: bool,
    components: Vec<Component>,
    /// Those for DC, and then those for AC.
    tables: [Option<Table>; 8],
    /// The units between two restart markers, or 0.
    interval: usize,
}

struct Component {
    id: u8,
    /// Its blocks across and down in a unit.
    sampling: Size,
    /// For each block, the coefficients that earlier scans have made other than zero.
    known: Vec<u64>,
}

/// Goes through a file whose headers have been accepted, up to its end marker.
pub(crate) fn scan(file: &[u8]) -> Result<(), Fault> {
    let (mut frame, mut at) = (Frame::default(), 2);
    while at + 3 < file.len() {
        let (0xFF, marker @ (0xC0..=0xCF | 0xDA..=0xFE)) = (file[at], file[at + 1]) else {
            at += 1;
            continue;
        };
        let end = at + 2 + word(&file[at + 2..]);
        let segment = file.get(at + 4..end).ok_or_else(corrupt)?;
        at = end;
        match marker {
            0xC0..=0xC2 => frame.start(segment, marker == 0xC2).ok_or_else(corrupt)?,
            0xC4 => frame.define_tables(segment).ok_or_else(corrupt)?,
            0xDD => frame.interval = word(segment),
            // Motion JPEG leaves its tables to the decoder.
            0xDA if frame.components.is_empty() || frame.tables[0].is_none() => return Ok(()),
            0xDA => at += frame.scan(segment, &file[at..]).ok_or_else(corrupt)?,
            _ => {}
        }
    }
    Ok(())
}

fn word(bytes: &[u8]) -> usize {
    bytes.first_chunk().map_or(0, |&pair| u16::from_be_bytes(pair).into())
}

impl Frame {
    fn start(&mut self, segment: &[u8], is_progressive: bool) -> Option<()> {
        if !self.components.is_empty() {
            return None;
        }
        (self.size, self.is_progressive) =
            ((word(segment.get(3..)?), word(&segment[1..])), is_progressive);
        for &[id, sampling, _] in segment.get(6..)?.as_chunks().0.iter().take(4) {
            let sampling = (usize::from(sampling >> 4).max(1), usize::from(sampling & 15).max(1));
            self.components.push(Component { id, sampling, known: Vec::new() });
        }
        Some(())
    }

    fn define_tables(&mut self, mut segment: &[u8]) -> Option<()> {
        while let Some((&slot, rest)) = segment.split_first() {
            let (counts, rest) = rest.split_first_chunk()?;
            let total = counts.iter().map(|&count| usize::from(count)).sum();
            let (symbols, rest) = rest.split_at_checked(total)?;
            *self.tables.get_mut(usize::from(slot >> 4 << 2 | slot & 3))? =
                Some(Table::new(counts, symbols)?);
            segment = rest;
        }
        Some(())
    }

    /// Follows the data of one scan, and gives its length.
    fn scan(&mut self, header: &[u8], data: &[u8]) -> Option<usize> {
        let (selectors, &[first, last, approximation]) = header.get(1..)?.split_last_chunk()?;
        let most =
            |axis: fn(Size) -> usize| self.components.iter().map(|it| axis(it.sampling)).max();
        let unit = (8 * most(|it| it.0)?, 8 * most(|it| it.1)?);
        let mut units = self.size.0.div_ceil(unit.0) * self.size.1.div_ceil(unit.1);
        // The tables of each block of a unit.
        let (mut blocks, mut index) = (Vec::new(), 0);
        for &[id, tables] in selectors.as_chunks().0 {
            index = self.components.iter().position(|component| component.id == id)?;
            let (mut across, mut down) = self.components[index].sampling;
            if selectors.len() == 2 {
                units =
                    (self.size.0 * across).div_ceil(unit.0) * (self.size.1 * down).div_ceil(unit.1);
                (across, down) = (1, 1);
            }
            let [dc, ac] =
                [tables >> 4 & 3, 4 + (tables & 3)].map(|it| self.tables[usize::from(it)].as_ref());
            blocks.extend(std::iter::repeat_n((dc, ac), across * down));
        }
        let (is_refinement, has_dc) = (self.is_progressive && approximation >> 4 != 0, first == 0);
        let band = Band { first: first.into(), last: last.min(63).into() };
        let known = &mut self.components[index].known;
        known.resize(known.len().max(if self.is_progressive && !has_dc { units } else { 0 }), 0);
        let (known, blocks) = (known.as_mut_slice(), blocks.as_slice());
        let (mut bits, mut unit) = (Bits::new(data), 0);
        while unit < units {
            if self.interval > 0 && unit > 0 && unit % self.interval == 0 {
                bits.restart()?;
            }
            let mut block = 0;
            while block < blocks.len() {
                match (self.is_progressive, has_dc, is_refinement, blocks[block]) {
                    (false, .., (Some(dc), Some(ac))) => bits.whole_block(dc, ac)?,
                    (true, true, false, (Some(dc), _)) => bits.first_dc(dc)?,
                    (true, true, true, _) => _ = bits.take(1),
                    (true, false, false, (_, Some(ac))) => {
                        bits.first_ac(ac, band, &mut known[unit])?
                    }
                    (true, false, true, (_, Some(ac))) => {
                        bits.refine_ac(ac, band, &mut known[unit])?
                    }
                    _ => return None,
                }
                block += 1;
            }
            if bits.has_run_out() {
                return None;
            }
            unit += 1;
        }
        Some(bits.position())
    }
}

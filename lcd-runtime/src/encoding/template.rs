use crate::Select;
use crate::traffic::Step;

/// The most bytes that are painted and sent at once. It is even, so words are not split.
pub(crate) const CHUNK_BYTES: usize = 16;

/// Bus writes with a number, such as an address, spread over them. This is how the runtime
/// addresses a controller that it knows nothing about.
///
/// Each write takes four bytes: the select level (0 command, 1 data), `base`, `shift` and `mask`.
/// It sends `base | (number >> shift) & mask`.
#[derive(Clone, Copy, Debug)]
pub struct Template<'a> {
    writes: &'a [[u8; 4]],
    is_one_command: bool,
}

impl<'a> Template<'a> {
    pub const fn new(bytes: &'a [u8]) -> Self {
        let writes = bytes.as_chunks::<4>().0;
        let mut rest = writes;
        while let [[0, ..], later @ ..] = rest {
            rest = later;
        }
        Self { writes, is_one_command: rest.is_empty() && writes.len() <= CHUNK_BYTES }
    }

    /// Whether all its bytes are commands, so that [`fill`](Self::fill) can make them at once.
    #[inline(always)]
    pub(crate) fn is_one_command(self) -> bool {
        self.is_one_command
    }

    /// Puts all its bytes into `chunk`, and counts them.
    #[inline(always)]
    pub(crate) fn fill(self, number: u16, chunk: &mut [u8]) -> u8 {
        for (byte, write) in chunk.iter_mut().zip(self.writes) {
            *byte = spread(write, number);
        }
        self.writes.len() as u8
    }

    /// Fills `buffer` with the writes from `*done` on that share a select level, and counts them.
    pub fn next_write<'b>(self, done: &mut u8, number: u16, buffer: &'b mut [u8]) -> Step<'b> {
        let rest = self.writes.get(usize::from(*done)..).unwrap_or_default();
        let level = rest.first().map_or(0, |&[level, ..]| level);
        let mut count = 0;
        for (byte, write @ &[select, ..]) in buffer.iter_mut().zip(rest) {
            if select != level {
                break;
            }
            *byte = spread(write, number);
            count += 1;
        }
        *done = done.wrapping_add(count as u8);
        let select = if level == 0 { Select::Command } else { Select::Data };
        Step::Write(select, buffer.get(..count).unwrap_or_default())
    }

    /// Whether writes remain after the first `done`.
    pub fn continues_after(self, done: u8) -> bool {
        usize::from(done) < self.writes.len()
    }
}

#[inline(always)]
fn spread(&[_, base, shift, mask]: &[u8; 4], number: u16) -> u8 {
    base | (u32::from(number).wrapping_shr(shift.into()) as u8 & mask)
}

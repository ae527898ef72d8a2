//! The values of a menu's rows.

/// The value of a row. It is counted from the least, and kept as its exclusive or with the first.
///
/// Its bytes are the least value, the span, the step and the first count in four bytes each, then
/// its place among the values in two, its bytes there, and its decimals.
#[derive(Clone, Copy)]
pub(super) struct Amount<'a>(pub &'a [u8; Amount::BYTES]);

/// The number in the four bytes from `start` on, low first.
#[inline(always)] // Then a number that all rows have alike becomes a constant.
pub(super) fn word(bytes: &[u8], start: usize) -> u32 {
    bytes.get(start..).and_then(<[u8]>::first_chunk).map_or(0, |own| u32::from_le_bytes(*own))
}

/// Fills the bytes `start..start + length` with `number`, low first.
#[inline(never)]
pub(super) fn write(bytes: &mut [u8], start: usize, length: usize, mut number: u32) {
    for byte in bytes.get_mut(start..start + length).unwrap_or_default() {
        (*byte, number) = (number as u8, number >> 8);
    }
}

impl Amount<'_> {
    pub const BYTES: usize = 20;

    #[inline(always)]
    fn word(self, index: usize) -> u32 {
        word(self.0, 4 * index)
    }

    /// The value that is `count` above the least.
    #[inline(always)]
    pub fn value(self, count: u32) -> i32 {
        self.word(0).wrapping_add(count) as i32
    }

    #[inline(always)]
    pub fn span(self) -> u32 {
        self.word(1)
    }

    #[inline(always)]
    pub fn step(self) -> u32 {
        self.word(2)
    }

    #[inline(always)]
    pub fn decimals(self) -> u8 {
        self.0[19]
    }

    /// Where it starts among the values, and its bytes there.
    #[inline(always)]
    fn place(self) -> (usize, usize) {
        (u16::from_le_bytes([self.0[16], self.0[17]]).into(), self.0[18].into())
    }

    #[inline(never)]
    pub fn count(self, values: &[u8]) -> u32 {
        let (start, length) = self.place();
        let own = values.get(start..start + length).unwrap_or_default();
        own.iter().rfold(0, |number, &byte| number << 8 | u32::from(byte)) ^ self.word(3)
    }

    #[inline(always)]
    pub fn store(self, values: &mut [u8], count: u32) {
        let (start, length) = self.place();
        write(values, start, length, count ^ self.word(3));
    }
}

use crate::encoding::Area;

/// The bytes of a field or bar as its screen leaves them, with the static dots that share them.
///
/// Bytes that are the same along a line, or in every line, are stored once: that step is then 0.
#[derive(Clone, Copy, Debug)]
pub(super) struct Ground<'a> {
    pub area: Area,
    column_step: u16,
    line_step: u16,
    /// `0xFF` if ink clears dots, else 0.
    inversion: u8,
    bytes: &'a [u8],
}

impl<'a> Ground<'a> {
    pub const fn new(numbers: [u16; 7], bytes: &'a [u8]) -> Self {
        let [column, line, columns, lines, column_step, line_step, inverted] = numbers;
        let inversion = if inverted == 0 { 0 } else { 0xFF };
        let area = Area::new(column, line, columns, lines);
        Self { area, column_step, line_step, inversion, bytes }
    }

    /// The byte at `column` of `line`, and a column up to which it repeats.
    #[inline(always)]
    pub fn run(&self, column: u16, line: u16) -> Option<(u8, usize)> {
        let rest = self.bytes.get(self.index(column, line)..)?;
        let byte = *rest.first()?;
        if self.column_step == 0 {
            return Some((byte, usize::MAX));
        }
        Some((byte, usize::from(column) + rest.iter().take_while(|next| **next == byte).count()))
    }

    /// Sets `bytes`, which lie side by side from `column` of `line` on.
    #[inline(always)]
    pub fn fill(&self, column: u16, line: u16, bytes: &mut [u8]) {
        let mut index = self.index(column, line);
        for byte in bytes {
            if let Some(&ground) = self.bytes.get(index) {
                *byte = ground;
            }
            index = index.wrapping_add(self.column_step.into());
        }
    }

    #[inline(always)]
    fn index(&self, column: u16, line: u16) -> usize {
        let offset = |at: u16, first: u16, step: u16| {
            usize::from(at).wrapping_sub(first.into()).wrapping_mul(step.into())
        };
        let across = offset(column, self.area.column, self.column_step);
        offset(line, self.area.line, self.line_step).wrapping_add(across)
    }

    #[inline(always)]
    pub fn ink(&self) -> Ink {
        Ink { inversion: self.inversion }
    }
}

/// Whether ink drives dots or clears them.
#[derive(Clone, Copy, Debug)]
pub(super) struct Ink {
    inversion: u8,
}

impl Ink {
    pub const DRIVE: Self = Self { inversion: 0 };
    pub const CLEAR: Self = Self { inversion: 0xFF };

    /// `byte` with `dots` drawn on it.
    #[inline(always)]
    pub fn draw(self, byte: u8, dots: u8) -> u8 {
        (byte | dots) ^ (dots & self.inversion)
    }
}

//! The ways in which numbers stand for pixels.

use crate::Size;
use crate::array_keys::Layout;
use crate::destination::Memory;
use crate::packing::Packing;
use crate::pixels::Pixels;
use crate::plane::Orientation;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Coding {
    /// A bit for each dot of the picture, after that was turned clockwise.
    Bits {
        packing: Packing,
        quarter_turns: u8,
    },
    Rgb565,
    Rgb888,
}

impl Coding {
    pub fn upright(packing: Packing) -> Self {
        Self::Bits { packing, quarter_turns: 0 }
    }

    pub fn of(layout: Layout, memory: &Memory) -> Self {
        match layout {
            Layout::Rows => Self::upright(Packing::ROWS),
            Layout::RowsLsb => Self::upright(Packing::ROWS_LSB),
            Layout::Pages => Self::upright(Packing::Pages),
            Layout::Native => {
                Self::Bits { packing: memory.packing, quarter_turns: memory.quarter_turns }
            }
        }
    }

    /// The same order of dots in numbers of so many bits, if this is whole bytes of rows.
    pub fn widened(self, bits: u8) -> Option<Self> {
        match self {
            _ if self == Self::upright(Packing::ROWS) => Some(Packing::RowsMsbFirst(bits)),
            _ if self == Self::upright(Packing::ROWS_LSB) => Some(Packing::RowsLsbFirst(bits)),
            _ => None,
        }
        .map(Self::upright)
    }

    /// The numbers in a line and the number of lines, for a picture of `size`.
    pub fn grid(self, size: Size) -> Size {
        match self {
            Self::Bits { packing, quarter_turns } => {
                packing.grid(Orientation::quarter_turns(quarter_turns).size(size))
            }
            Self::Rgb565 | Self::Rgb888 => size,
        }
    }

    /// The numbers that a picture of `size` takes.
    pub fn count(self, size: Size) -> usize {
        let (columns, lines) = self.grid(size);
        columns.saturating_mul(lines)
    }

    /// The height of a picture that is so wide, and has as many lines as `count` numbers begin.
    pub fn height(self, width: usize, count: usize) -> Option<usize> {
        let Self::Bits { packing, quarter_turns: 0 | 2 } = self else { return None };
        let lines = count.div_ceil(packing.grid((width, 1)).0);
        Some(if packing == Packing::Pages { lines * 8 } else { lines })
    }

    /// In bits, those that are set are ink.
    pub fn decode(self, numbers: &[u32], size: Size) -> Pixels {
        let colour: fn(u32) -> [u8; 3] = match self {
            Self::Bits { packing, quarter_turns } => {
                let back = Orientation::quarter_turns(4 - quarter_turns);
                return Pixels::stencil(&packing.unpack(numbers, back.size(size))).turned(back);
            }
            Self::Rgb565 => |rgb| {
                let widen = |value: u32, most: u32| ((value & most) * 255 / most) as u8;
                [widen(rgb >> 11, 31), widen(rgb >> 5, 63), widen(rgb, 31)]
            },
            Self::Rgb888 => |rgb| [(rgb >> 16) as u8, (rgb >> 8) as u8, rgb as u8],
        };
        Pixels::from_channels(size, 3, numbers.iter().copied().flat_map(colour).collect())
    }

    /// How many dots are ink. Bits that fall in the padding are none.
    pub fn ink(self, numbers: &[u32], size: Size) -> usize {
        let Self::Bits { packing, quarter_turns } = self else { return 0 };
        let picture = packing.unpack(numbers, Orientation::quarter_turns(quarter_turns).size(size));
        picture.dots().iter().filter(|&&dot| dot).count()
    }

    /// How many dots differ from the one beside or below them. Scrambling raises it.
    pub fn roughness(self, numbers: &[u32], size: Size) -> usize {
        let Self::Bits { packing, quarter_turns } = self else { return 0 };
        let picture = packing.unpack(numbers, Orientation::quarter_turns(quarter_turns).size(size));
        let (dots, width) = (picture.dots(), picture.width());
        let across = dots.chunks(width).flat_map(|row| row.windows(2)).filter(|it| it[0] != it[1]);
        across.count() + dots.iter().zip(&dots[width..]).filter(|(dot, below)| dot != below).count()
    }
}

//! Writes codes that are ready in memory to one row. Unlike a raster, it copies nothing.

use crate::encoding::{Spec, Template};
use crate::step::Steps;
use crate::traffic::Step;
use crate::{Select, Signal};

/// The codes on either side of a row's, which are written again if they share a word with it.
#[derive(Clone, Copy, Debug)]
pub(super) struct Neighbours {
    pub before: u8,
    pub after: u8,
}

/// The steps that write a row's codes: one run for each tile that they lie in.
pub(super) struct Row<'a> {
    /// Those that are still to be sent, from `column` on.
    codes: &'a [u8],
    column: u16,
    row: u16,
    /// The neighbours, until they have been written.
    before: Option<u8>,
    after: Option<u8>,
    /// Those that are addressed; 0 before the first run.
    chips: u8,
    /// How many writes of the opening or closing template have been sent.
    done: u8,
    /// Whether the codes of a run have been sent, and what ends it is due.
    is_closing: bool,
    /// Holds a byte that is not one of the codes. It is lent, so that the rest can stay in registers.
    scratch: &'a mut u8,
}

impl<'a> Row<'a> {
    #[inline]
    pub fn new(
        column: u16,
        row: u16,
        codes: &'a [u8],
        neighbours: Neighbours,
        scratch: &'a mut u8,
    ) -> Self {
        let (before, after) = (Some(neighbours.before), Some(neighbours.after));
        Self { codes, column, row, before, after, chips: 0, done: 0, is_closing: false, scratch }
    }

    #[inline]
    fn write(&mut self, template: Template<'_>, number: u16) -> Step<'_> {
        template.next_write(&mut self.done, number, core::slice::from_mut(self.scratch))
    }

    #[inline]
    fn neighbour(&mut self, code: u8) -> Step<'_> {
        *self.scratch = code;
        Step::Write(Select::Data, core::slice::from_ref(self.scratch))
    }
}

impl Steps for Row<'_> {
    #[inline(always)] // Into the send loop, where the spec is known and most of this falls away.
    fn next(&mut self, spec: &Spec<'_>) -> Option<Step<'_>> {
        let plane = &spec.text;
        let into_word = self.column & u16::from(plane.word).wrapping_sub(1);
        if self.is_closing {
            if into_word != 0
                && let Some(code) = self.after.take()
            {
                return Some(self.neighbour(code));
            }
            if plane.close.continues_after(self.done) {
                return Some(self.write(plane.close, 0));
            }
            (self.done, self.is_closing) = (0, false);
        }
        if self.codes.is_empty() {
            return None;
        }
        let (tile, room) = match plane.tiles {
            [only] => (only, self.codes.len()),
            _ => {
                let tile = plane.tile_at(self.column, self.row)?;
                let right = tile.area.column.wrapping_add(tile.area.columns);
                (tile, self.codes.len().min(right.wrapping_sub(self.column).into()))
            }
        };
        if tile.chips != 0 && tile.chips != self.chips {
            self.chips = tile.chips;
            return Some(Step::Signal(Signal::Chips(tile.chips)));
        }
        if plane.open.continues_after(self.done) {
            let address = tile.address(self.column.wrapping_sub(into_word), self.row);
            return Some(self.write(plane.open, address));
        }
        if into_word != 0
            && let Some(code) = self.before.take()
        {
            return Some(self.neighbour(code));
        }
        let (run, rest) = self.codes.split_at_checked(room)?;
        (self.codes, self.column) = (rest, self.column.wrapping_add(room as u16));
        (self.done, self.is_closing) = (0, true);
        Some(Step::Write(Select::Data, run))
    }
}

#[cfg(test)]
mod tests {
    extern crate std;
    use std::string::String;
    use std::{format, vec::Vec};

    use super::*;
    use crate::encoding::{Area, Layout, Plane, Rotation, Tile};

    const SET_ADDRESS: &[u8] = b"\x00\x80\x00\xFF";
    const ONE_TILE: &[Tile] = &[Tile::new(Area::new(0, 0, 16, 2), 0, 0x40, 0)];

    /// The traffic for `codes` at `column` of row 1, with commands in hexadecimal.
    fn sent(text: Plane<'_>, column: u16, codes: &str) -> String {
        let spec = Spec::new([0, 0], Layout::Pages, Rotation::None, Plane::ABSENT, text);
        let (neighbours, mut scratch) = (Neighbours { before: b'<', after: b'>' }, 0);
        let mut row = Row::new(column, 1, codes.as_bytes(), neighbours, &mut scratch);
        let steps = core::iter::from_fn(|| {
            Some(match row.next(&spec)? {
                Step::Write(Select::Command, bytes) => format!("{bytes:02X?}"),
                Step::Write(Select::Data, bytes) => String::from_utf8_lossy(bytes).into(),
                other => format!("{other:?}"),
            })
        });
        steps.collect::<Vec<_>>().join(" ")
    }

    #[test]
    fn neighbours_complete_the_words_at_either_end() {
        let plane = |word| Plane::new([16, 2], word, ONE_TILE, SET_ADDRESS, b"");
        assert_eq!(sent(plane(1), 3, "ab"), "[C3] ab");
        assert_eq!(sent(plane(2), 2, "ab"), "[C2] ab");
        assert_eq!(sent(plane(2), 2, "abc"), "[C2] abc >");
        assert_eq!(sent(plane(2), 3, "abc"), "[C2] < abc");
        assert_eq!(sent(plane(2), 3, "ab"), "[C2] < ab >");
        assert_eq!(sent(plane(2), 3, ""), "");
    }

    #[test]
    fn each_tile_gets_a_run_that_is_opened_and_closed() {
        let tiles = [
            Tile::new(Area::new(0, 1, 8, 1), 0, 0, 1),
            Tile::new(Area::new(8, 1, 8, 1), 0x40, 0, 2),
        ];
        let plane = Plane::new([16, 2], 1, &tiles, b"\0\x80\0\xFF\0\xB0\0\0", b"\0\xB2\0\0");
        assert_eq!(
            sent(plane, 6, "abcde"),
            "Signal(Chips(1)) [86] [B0] ab [B2] Signal(Chips(2)) [C0] [B0] cde [B2]"
        );
    }
}

//! Where a layer lies, and the part of the state that says how it looks and what has changed.
//!
//! An item's bytes in the state are a header of two bytes, and then its values. The header holds
//! the span that has to be painted again, and in each byte's lowest bit a flag. An item that can
//! move has its offset before that, and the offset that it was last painted with. All bytes start
//! as 0, which is the item as the manifest has it.

use crate::Invalid;

/// The bits of a place's flags.
pub mod flag {
    /// It starts hidden.
    pub const HIDDEN: u8 = 0x01;
    /// It starts inverted.
    pub const INVERTED: u8 = 0x02;
    /// When it is inverted, its whole frame is driven first.
    pub const GROUND: u8 = 0x04;
    /// Its changes are spans of rows, not of columns.
    pub const UPRIGHT: u8 = 0x08;
    /// It can be moved.
    pub const MOVES: u8 = 0x10;
    /// The bits from this one on hold n, where a unit of its spans is 2 to the power of n dots.
    pub const SCALE_SHIFT: u8 = 5;
}

/// The end of a span that stands for the whole frame. Other spans end before it.
const EVERYTHING: u8 = 127;
const HIDDEN_BYTE: usize = 0;
const INVERTED_BYTE: usize = 1;

/// The offset of a layer that never changes. No state has a header there.
const NO_HEADER: u16 = u16::MAX;

/// Left, top, right and bottom. The last two are just outside.
pub(super) type Edges = [i32; 4];

/// What layers of all kinds have.
#[derive(Clone, Copy, Debug)]
pub struct Place {
    frame: [i16; 4],
    /// Of its header in the state.
    offset: u16,
    flags: u8,
    /// How many of the next layers are hidden with it.
    pub(super) children: u8,
    /// The rows at the top and the bottom of the frame that no value reaches.
    margins: [u8; 2],
    /// How many layers at the start and the end of the table have no dot in its bytes.
    pub(super) apart: [u8; 2],
}

/// How a layer looks now.
#[derive(Clone, Copy)]
pub(super) struct Look(u8);

impl Look {
    pub fn has(self, flag: u8) -> bool {
        self.0 & flag != 0
    }
}

impl Place {
    /// The bytes of a header.
    pub const HEADER_BYTES: usize = 2;
    /// The bytes before the header of an item that can move.
    pub const MOVING_BYTES: usize = 8;
    /// The most units along a frame.
    pub const MAX_UNITS: u8 = EVERYTHING - 1;

    /// A layer that never changes has the `offset` 0.
    /// The other `numbers` are the flags, the children, the margins, and the layers that lie apart.
    pub const fn new(frame: [i16; 4], offset: u16, numbers: [u8; 6]) -> Self {
        let [flags, children, above, below, before, after] = numbers;
        let offset = if offset == 0 { NO_HEADER } else { offset };
        Self { frame, offset, flags, children, margins: [above, below], apart: [before, after] }
    }

    /// The frame as the manifest has it.
    #[inline(always)]
    pub(super) fn frame(&self) -> Edges {
        let [left, top, right, bottom] = self.frame;
        [left.into(), top.into(), right.into(), bottom.into()]
    }

    /// The frame as it is now. `MOVES` is whether anything on its screen can move.
    #[inline(always)]
    pub(super) fn frame_in<const MOVES: bool>(&self, state: &[u8]) -> Edges {
        match self.offsets(state).filter(|_| MOVES) {
            Some([now, _]) => self.moved(now),
            None => self.frame(),
        }
    }

    fn moved(&self, [x_low, x_high, y_low, y_high]: [u8; 4]) -> Edges {
        let x = i32::from(i16::from_le_bytes([x_low, x_high]));
        let y = i32::from(i16::from_le_bytes([y_low, y_high]));
        let [left, top, right, bottom] = self.frame();
        [left + x, top + y, right + x, bottom + y]
    }

    #[inline(always)]
    fn offsets_start(&self) -> Option<usize> {
        let start = usize::from(self.offset).wrapping_sub(Self::MOVING_BYTES);
        (self.flags & flag::MOVES != 0).then_some(start)
    }

    /// Its offset now, and the one that it was last painted with.
    #[inline(always)]
    fn offsets(&self, state: &[u8]) -> Option<[[u8; 4]; 2]> {
        state.get(self.offsets_start()?..)?.as_chunks().0.first_chunk().copied()
    }

    fn offsets_mut<'s>(&self, state: &'s mut [u8]) -> Option<&'s mut [[u8; 4]; 2]> {
        state.get_mut(self.offsets_start()?..)?.as_chunks_mut().0.first_chunk_mut()
    }

    #[inline(always)]
    fn values_start(&self) -> usize {
        usize::from(self.offset) + Self::HEADER_BYTES
    }

    /// Its look and its values.
    #[inline(always)]
    pub(super) fn read<'s>(&self, state: &'s [u8]) -> (Look, &'s [u8]) {
        match state.split_at_checked(self.values_start()) {
            Some(([.., first, second], values)) => {
                (Look(self.flags ^ (first & 1) ^ ((second & 1) << 1)), values)
            }
            _ => (Look(self.flags), &[]),
        }
    }

    /// Its marks and its values, to be changed. A layer that never changes has none.
    #[inline(always)]
    pub(super) fn write<'s>(
        &'s self,
        state: &'s mut [u8],
    ) -> Result<(Marks<'s>, &'s mut [u8]), Invalid> {
        let (before, values) =
            state.split_at_mut_checked(self.values_start()).ok_or(Invalid::OutOfRange)?;
        let header = before.last_chunk_mut().ok_or(Invalid::OutOfRange)?;
        Ok((Marks { place: self, header }, values))
    }

    /// The marks of the layer whose header lies just before its own, and which is as high.
    pub(super) fn marks_before<'s>(&'s self, state: &'s mut [u8]) -> Option<Marks<'s>> {
        Some(Marks { place: self, header: state.get_mut(..self.offset.into())?.last_chunk_mut()? })
    }

    /// Whether it is shown, and its frame holds this dot.
    pub fn holds(&self, state: &[u8], x: i32, y: i32) -> bool {
        let [left, top, right, bottom] = self.frame_in::<true>(state);
        !self.read(state).0.has(flag::HIDDEN)
            && (left..right).contains(&x)
            && (top..bottom).contains(&y)
    }

    /// Shows or hides it.
    pub fn show(&self, state: &mut [u8], is_shown: bool) {
        self.set_flag(state, HIDDEN_BYTE, is_shown == (self.flags & flag::HIDDEN != 0));
    }

    /// Has its ink clear dots, or drive them.
    pub fn invert(&self, state: &mut [u8], is_inverted: bool) {
        self.set_flag(state, INVERTED_BYTE, is_inverted != (self.flags & flag::INVERTED != 0));
    }

    /// `differs` is whether the flag is to be other than in the manifest.
    fn set_flag(&self, state: &mut [u8], byte: usize, differs: bool) {
        let Ok((mut marks, _)) = self.write(state) else { return };
        if let Some(byte) = marks.header.get_mut(byte).filter(|byte| (**byte & 1 == 1) != differs) {
            *byte ^= 1;
            marks.all();
        }
    }

    /// Moves it so far from where the manifest has it.
    pub fn shift(&self, state: &mut [u8], x: i16, y: i16) {
        if let Some([now, _]) = self.offsets_mut(state) {
            let ([x_low, x_high], [y_low, y_high]) = (x.to_le_bytes(), y.to_le_bytes());
            *now = [x_low, x_high, y_low, y_high];
        }
    }

    /// Chooses one of `count` options.
    pub fn choose(&self, state: &mut [u8], index: usize, count: u16) -> Result<(), Invalid> {
        let (mut marks, values) = self.write(state)?;
        if index >= count.into() {
            return Err(Invalid::OutOfRange);
        }
        if replace_number(values, index as u16 + 1) != index as u16 + 1 {
            marks.values();
        }
        Ok(())
    }

    /// How many of the next layers are hidden because this one is.
    #[inline(never)]
    pub(super) fn hidden_children(&self, state: &[u8]) -> usize {
        if self.children != 0 && self.is_hidden(state) { self.children.into() } else { 0 }
    }

    #[inline(always)]
    fn is_hidden(&self, state: &[u8]) -> bool {
        let differs = state.get(usize::from(self.offset) + HIDDEN_BYTE).map_or(0, |byte| byte & 1);
        (self.flags ^ differs) & flag::HIDDEN != 0
    }

    /// Whether anything of it is marked.
    pub(super) fn is_marked(&self, state: &[u8]) -> bool {
        state.get(usize::from(self.offset) + 1).is_some_and(|end| *end > 1)
    }

    /// Takes the next rectangle that has to be painted again. One that has moved has two.
    #[inline(always)]
    pub(super) fn take_change<const MOVES: bool>(&self, state: &mut [u8]) -> Option<Edges> {
        if MOVES && let Some(left_behind) = self.take_move(state) {
            return Some(left_behind);
        }
        if !self.is_marked(state) {
            return None;
        }
        let (Marks { header, .. }, _) = self.write(state).ok()?;
        let is_hidden = (self.flags ^ header[HIDDEN_BYTE]) & flag::HIDDEN != 0;
        let (start, end) = (EVERYTHING - (header[0] >> 1), header[1] >> 1);
        *header = [header[0] & 1, header[1] & 1];
        let [left, top, right, bottom] = self.frame_in::<MOVES>(state);
        if end == EVERYTHING {
            return Some([left, top, right, bottom]);
        }
        if is_hidden {
            return None;
        }
        let scale = self.flags >> flag::SCALE_SHIFT;
        let (start, end) = (i32::from(start) << scale, i32::from(end) << scale);
        let [above, below] = self.margins;
        Some(if self.flags & flag::UPRIGHT != 0 {
            [left, top + start, right, bottom.min(top + end)]
        } else {
            [left + start, top + i32::from(above), right.min(left + end), bottom - i32::from(below)]
        })
    }

    /// Where it was, if it has moved. That takes in where it is now if the two meet, and otherwise
    /// the new place is marked.
    fn take_move(&self, state: &mut [u8]) -> Option<Edges> {
        let [now, painted] = self.offsets_mut(state).filter(|[now, painted]| now != painted)?;
        let (new, old) = (self.moved(*now), self.moved(core::mem::replace(painted, *now)));
        let is_hidden = self.is_hidden(state);
        let (mut marks, _) = self.write(state).ok()?;
        if is_hidden && marks.header[1] >> 1 != EVERYTHING {
            return None;
        }
        if new[0] >= old[2] || old[0] >= new[2] || new[1] >= old[3] || old[1] >= new[3] {
            marks.all();
            return Some(old);
        }
        *marks.header = [marks.header[0] & 1, marks.header[1] & 1];
        Some([old[0].min(new[0]), old[1].min(new[1]), old[2].max(new[2]), old[3].max(new[3])])
    }
}

/// Notes which part of an item has to be painted again.
pub(super) struct Marks<'s> {
    place: &'s Place,
    /// The start is counted down from [`EVERYTHING`], so that both ends only ever rise.
    header: &'s mut [u8; 2],
}

impl Marks<'_> {
    /// The columns `start..end` of its frame, or the rows if it is upright.
    pub fn span(&mut self, start: i32, end: i32) {
        let scale = self.place.flags >> flag::SCALE_SHIFT;
        let unit = |dot: i32| (dot >> scale).clamp(0, (Place::MAX_UNITS - 1).into()) as u8;
        if start < end {
            self.raise([EVERYTHING - unit(start), unit(end - 1) + 1]);
        }
    }

    /// All that a value can reach.
    pub fn values(&mut self) {
        self.raise([EVERYTHING, Place::MAX_UNITS]);
    }

    /// The whole frame, even if it is hidden.
    pub fn all(&mut self) {
        self.raise([EVERYTHING; 2]);
    }

    #[inline(always)]
    fn raise(&mut self, [start, end]: [u8; 2]) {
        let [first, second] = *self.header;
        *self.header = [first.max(start << 1 | first & 1), second.max(end << 1 | second & 1)];
    }
}

/// The number that `values` start with.
#[inline]
pub(super) fn number(values: &[u8]) -> u16 {
    values.first_chunk().map_or(0, |bytes| u16::from_le_bytes(*bytes))
}

/// Stores the number that `values` start with, and gives the old one.
#[inline]
pub(super) fn replace_number(values: &mut [u8], number: u16) -> u16 {
    let replace = |bytes: &mut [u8; 2]| core::mem::replace(bytes, number.to_le_bytes());
    values.first_chunk_mut().map_or(0, |bytes| u16::from_le_bytes(replace(bytes)))
}

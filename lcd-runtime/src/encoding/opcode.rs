//! The program format.
//!
//! An instruction starts with one byte that holds its kind and a count. A count of zero means
//! that the real count follows as a *number*: seven bits a byte, highest first, with bit 7 set on
//! all but the last byte. Distances are numbers too, counted back from the instruction's start.
//!
//! | First byte | Then | Sends |
//! | --- | --- | --- |
//! | `0000 nnnn` | n bytes | those bytes as commands |
//! | `0001 nnnn` | n bytes | those bytes as data |
//! | `0010 nnnn` | a byte | that data byte n times |
//! | `0011 nnnn` | distance | n bytes of the program itself, as data |
//! | `0100 nnnn` | distance | what n bytes of earlier instructions send |
//! | `0101 nnnn` | distance | what the instructions from there to here send, n more times |
//! | `0110 nnnn` | | a wait of n microseconds |
//! | `0111 nnnn` | | signal n |
//! | `1eee ennn` | | [`edge_byte`] e, n times; a count that follows is one plain byte |
//!
//! Instructions that are played again hold no replay or loop themselves, so the player needs no
//! stack.

use crate::Signal;

pub const COMMANDS: u8 = 0x00;
pub const DATA: u8 = 0x10;
pub const RUN: u8 = 0x20;
pub const COPY: u8 = 0x30;
pub const REPLAY: u8 = 0x40;
pub const LOOP: u8 = 0x50;
pub const WAIT: u8 = 0x60;
pub const SIGNAL: u8 = 0x70;
pub const EDGE: u8 = 0x80;

/// The largest count in a first byte, and its mask.
pub const SHORT_COUNT: u8 = 0x0F;
/// The same for [`EDGE`].
pub const SHORT_EDGE_COUNT: u8 = 0x07;

pub const SIGNAL_RESET: u32 = 1;
pub const SIGNAL_POLL: u32 = 2;
/// Plus the nibble.
pub const SIGNAL_NIBBLE: u32 = 0x10;
/// Plus the mask of chips.
pub const SIGNAL_CHIPS: u32 = 0x20;

#[inline(always)]
pub(crate) const fn signal(number: u32) -> Signal {
    match number {
        SIGNAL_RESET => Signal::Reset,
        SIGNAL_NIBBLE..SIGNAL_CHIPS => Signal::Nibble((number - SIGNAL_NIBBLE) as u8),
        SIGNAL_CHIPS.. => Signal::Chips((number - SIGNAL_CHIPS) as u8),
        _ => Signal::Poll,
    }
}

/// The sixteen bytes that an edge crosses at most once. Solid shapes consist of little else.
///
/// ```
/// use lcd_runtime::format::opcode::edge_byte;
/// assert_eq!([0, 1, 7, 8, 9, 15].map(edge_byte), [0xFF, 0x7F, 0x01, 0x00, 0x80, 0xFE]);
/// ```
pub const fn edge_byte(index: u8) -> u8 {
    0x00FF_00FF_u32.rotate_right(index as u32) as u8
}

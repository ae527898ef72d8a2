//! What goes to a bus.

/// What the select line (RS, A0, C/D or D/C) says about a byte.
///
/// Which voltage that is depends on the controller, and is the bus's business.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Select {
    /// The level that an opcode is sent with.
    Command,
    /// The level that display RAM is written with.
    Data,
}

/// Something on the bus that is neither a byte nor a wait.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Signal {
    /// Pulse the reset pin, if it is wired. The wait after the pulse is a step of its own.
    Reset,
    /// Return when the controller is ready: poll its status, or wait out the worst case.
    Poll,
    /// Send the low four bits as a lone command nibble on a 4-bit bus.
    Nibble(u8),
    /// Address these chips from now on; bit 0 is the first.
    Chips(u8),
}

/// One call on a bus.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step<'a> {
    Write(Select, &'a [u8]),
    Repeat { byte: u8, count: usize },
    Wait { micros: u32 },
    Signal(Signal),
}

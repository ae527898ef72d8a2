//! A bus that prints its traffic in trace notation.

use core::convert::Infallible;

use lcd_runtime::{Bus, Select, Signal};

use crate::semihosting::print;

/// The display's bus.
pub struct Wire;

fn line(letter: u8, bytes: &[u8]) -> Result<(), Infallible> {
    print(letter);
    for byte in bytes {
        print(b' ');
        for nibble in [byte >> 4, byte & 15] {
            print(if nibble < 10 { b'0' + nibble } else { b'A' + nibble - 10 });
        }
    }
    print(b'\n');
    Ok(())
}

fn decimal(number: u32) {
    if number > 9 {
        decimal(number / 10);
    }
    print(b'0' + (number % 10) as u8);
}

fn numbered_line(start: &str, number: u32) {
    start.bytes().for_each(print);
    print(b' ');
    decimal(number);
    print(b'\n');
}

/// Prints what a pin or a delay does, as a comment.
pub(crate) fn note(event: &str, number: u32) {
    print(b'#');
    numbered_line(event, number);
}

/// Marks the place in the trace where an update starts.
pub fn mark_update() {
    "M update\n".bytes().for_each(print);
}

impl Bus for Wire {
    type Error = Infallible;

    fn write(&mut self, select: Select, bytes: &[u8]) -> Result<(), Infallible> {
        line(if select == Select::Command { b'C' } else { b'D' }, bytes)
    }

    fn wait_us(&mut self, micros: u32) -> Result<(), Infallible> {
        numbered_line("W", micros);
        Ok(())
    }

    fn signal(&mut self, signal: Signal) -> Result<(), Infallible> {
        match signal {
            Signal::Reset => line(b'R', &[]),
            Signal::Nibble(nibble) => line(b'N', &[nibble]),
            Signal::Chips(chips) => line(b'S', &[chips]),
            _ => line(b'P', &[]),
        }
    }
}

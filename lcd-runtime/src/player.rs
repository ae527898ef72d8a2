//! Plays the instructions that [`opcode`] describes.

use core::slice::Iter;

use crate::encoding::{Spec, opcode};
use crate::step::{Start, Steps};
use crate::traffic::Step;
use crate::{Invalid, Select};

/// A program that is about to be played from `at` on. What lies before may be referred to.
#[derive(Clone, Copy, Debug)]
pub struct Cue<'a> {
    pub(crate) program: &'a [u8],
    pub(crate) at: usize,
}

impl Start for Cue<'_> {
    type Room = ();

    #[inline(always)]
    fn start<'s>(&'s mut self, _: &Spec<'_>, (): &'s mut ()) -> Result<impl Steps, Invalid> {
        Ok(Player::new(self.program, self.at))
    }

    #[inline(always)]
    fn as_program(&self) -> Option<(&[u8], usize)> {
        Some((self.program, self.at))
    }
}

/// A program in progress. A malformed one ends early; it cannot read out of bounds or loop for ever.
#[derive(Debug)]
pub struct Player<'a> {
    program: &'a [u8],
    rest: Iter<'a, u8>,
    /// How often `again` is still to be played, this pass included.
    passes: usize,
    again: Iter<'a, u8>,
    resume: Iter<'a, u8>,
}

impl<'a> Player<'a> {
    #[inline(always)]
    pub(crate) fn new(program: &'a [u8], at: usize) -> Self {
        let rest = program.get(at..).unwrap_or_default().iter();
        Self { program, passes: 0, again: rest.clone(), resume: rest.clone(), rest }
    }

    #[inline(always)]
    fn byte(&mut self) -> Option<u8> {
        self.rest.next().copied()
    }

    #[inline(always)]
    fn number(&mut self) -> Option<u32> {
        let mut number = 0;
        loop {
            let byte = self.byte()?;
            number = number << 7 | u32::from(byte & 0x7F);
            if byte < 0x80 {
                return Some(number);
            }
        }
    }
}

impl Steps for Player<'_> {
    #[inline(always)] // Into the send loop, so that a step never exists in memory.
    fn next(&mut self, _: &Spec<'_>) -> Option<Step<'_>> {
        loop {
            let origin = self.rest.as_slice().as_ptr().addr();
            let Some(first) = self.byte() else {
                self.passes = self.passes.checked_sub(1)?;
                self.rest = if self.passes == 0 { self.resume.clone() } else { self.again.clone() };
                continue;
            };
            if first >= opcode::EDGE {
                let count = match first & opcode::SHORT_EDGE_COUNT {
                    0 => self.byte()?,
                    short => short,
                };
                return Some(Step::Repeat {
                    byte: opcode::edge_byte(first >> 3),
                    count: count.into(),
                });
            }
            let number = match first & opcode::SHORT_COUNT {
                0 => self.number()?,
                short => short.into(),
            };
            let count = number as usize;
            if first < opcode::RUN {
                let (bytes, rest) = self.rest.as_slice().split_at_checked(count)?;
                self.rest = rest.iter();
                let select = if first < opcode::DATA { Select::Command } else { Select::Data };
                return Some(Step::Write(select, bytes));
            } else if first < opcode::COPY {
                return Some(Step::Repeat { byte: self.byte()?, count });
            } else if first >= opcode::SIGNAL {
                return Some(Step::Signal(opcode::signal(number)));
            } else if first >= opcode::WAIT {
                return Some(Step::Wait { micros: number });
            }
            let distance = self.number()? as usize;
            let from = origin.wrapping_sub(self.program.as_ptr().addr()).wrapping_sub(distance);
            let (length, passes) =
                if first >= opcode::LOOP { (distance, count) } else { (count, 1) };
            let bytes = self.program.get(from..)?.get(..length)?;
            if first < opcode::REPLAY {
                return Some(Step::Write(Select::Data, bytes));
            }
            if self.passes != 0 {
                return None;
            }
            (self.passes, self.again) = (passes, bytes.iter());
            self.resume = core::mem::replace(&mut self.rest, bytes.iter());
        }
    }
}

#[cfg(test)]
mod tests {
    extern crate std;
    use std::string::String;
    use std::{format, vec::Vec};

    use super::*;
    use crate::encoding::{Layout, Plane, Rotation};

    const SPEC: Spec<'_> =
        Spec::new([0, 0], Layout::Pages, Rotation::None, Plane::ABSENT, Plane::ABSENT);

    fn steps(program: &[u8]) -> impl Iterator<Item = String> {
        let mut player = Player::new(program, 0);
        core::iter::from_fn(move || {
            Some(match player.next(&SPEC)? {
                Step::Write(select, bytes) => format!("{select:?} {bytes:02X?}"),
                Step::Repeat { byte, count } => format!("{count} x {byte:02X}"),
                Step::Wait { micros } => format!("wait {micros}"),
                Step::Signal(signal) => format!("{signal:?}"),
            })
        })
    }

    fn played(program: &[u8]) -> String {
        steps(program).collect::<Vec<_>>().join("; ")
    }

    #[test]
    fn each_instruction_sends_what_the_format_says() {
        assert_eq!(played(&[]), "");
        assert_eq!(played(&[0x02, 0xA2, 0xAF, 0x11, 0x07]), "Command [A2, AF]; Data [07]");
        assert_eq!(
            played(&[0x20, 0x81, 0x48, 0x55, 0xA3, 0xC0, 0xC8]),
            "200 x 55; 3 x 0F; 200 x 00"
        );
        assert_eq!(played(&[0x60, 0x83, 0x86, 0x50]), "wait 50000");
        assert_eq!(
            played(&[0x71, 0x72, 0x70, 0x13, 0x70, 0x22]),
            "Reset; Poll; Nibble(3); Chips(2)"
        );
    }

    #[test]
    fn references_reach_back_from_their_own_first_byte() {
        assert_eq!(played(&[0x13, 1, 2, 3, 0x32, 2]), "Data [01, 02, 03]; Data [02, 03]");
        assert_eq!(
            played(&[0x81, 0xC1, 0x71, 0x42, 3, 0x72]),
            "1 x FF; 1 x 00; Reset; 1 x FF; 1 x 00; Poll"
        );
        assert_eq!(played(&[0x71, 0x81, 0x52, 1]), "Reset; 1 x FF; 1 x FF; 1 x FF");
    }

    #[test]
    fn a_replay_of_itself_ends_the_program() {
        assert_eq!(played(&[0x42, 0, 0x71]), "");
        assert_eq!(played(&[0x71, 0x43, 1]), "Reset; Reset");
    }

    #[test]
    fn arbitrary_programs_end_without_a_panic() {
        let mut random = fastrand::Rng::with_seed(5);
        for _ in 0..20_000 {
            // Small bytes make references that land inside the program.
            let mut byte = |_| if random.bool() { random.u8(..) } else { random.u8(..12) };
            let mut program: Vec<u8> = (0..24).map(&mut byte).collect();
            // A long count can ask for billions of passes, which would be no fault.
            program.retain(|&byte| byte != opcode::LOOP);
            let most = program.len() * program.len() * usize::from(opcode::SHORT_COUNT);
            assert!(steps(&program).nth(most).is_none(), "{program:02X?}");
        }
    }
}

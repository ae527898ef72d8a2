use std::sync::LazyLock;

use lcd_runtime::{Display, format};
use lcd_sim::Trace;
use lcd_sim::Transfer::{self, Chips, Command, Data, Nibble, Poll, Reset, Wait};

use super::*;
use crate::init::catalogue_target;
use crate::target::Target;

/// What the runtime sends for a program.
fn played(program: &[u8]) -> Vec<Transfer> {
    static TARGET: LazyLock<Target> = LazyLock::new(|| catalogue_target("hd44780-8x1"));
    let mut trace = Trace::new();
    Display::new(&mut trace, TARGET.panel()).send(format::program(program)).unwrap();
    trace.transfers().to_vec()
}

#[test]
fn each_instruction_has_the_documented_bytes() {
    let program = |transfers: &[Transfer]| compress(transfers, Optimize::Size);
    assert_eq!(program(&[]), []);
    assert_eq!(program(&[Command(0xA2), Command(0xAF)]), [0x02, 0xA2, 0xAF]);
    assert_eq!(program(&[Data(0x12), Data(0x34)]), [0x12, 0x12, 0x34]);
    assert_eq!(program(&[Data(0x55); 200]), [0x20, 0x81, 0x48, 0x55]);
    assert_eq!(program(&[Data(0x00); 7]), [0xC7]);
    assert_eq!(program(&[Wait(1000)]), [0x60, 0x87, 0x68]);
    assert_eq!(program(&[Data(0x00); 255]), [0xC0, 0xFF]);
    assert_eq!(program(&[Data(0x00); 256]), [0x20, 0x82, 0x00, 0x00]);
    assert_eq!(program(&[Reset, Poll, Nibble(3), Chips(2)]), [0x71, 0x72, 0x70, 0x13, 0x70, 0x22]);
}

#[test]
fn repeated_rows_are_stored_once() {
    let row = [[Data(0x81)].as_slice(), &[Data(0); 20], &[Data(0x42), Command(1)]].concat();
    let (few, many) = (compress(&row.repeat(4), Optimize::Size), row.repeat(14));
    assert_eq!(compress(&many, Optimize::Size).len(), few.len());
    assert_eq!(played(&compress(&many, Optimize::Size)), many);
}

#[test]
fn a_wait_longer_than_a_symbol_holds_is_split() {
    let waits = played(&compress(&[Wait(u32::MAX)], Optimize::Size));
    let micros = |wait: &Transfer| if let Wait(micros) = wait { *micros } else { 0 };
    assert_eq!(waits.iter().map(micros).sum::<u32>(), u32::MAX);
}

/// Noise, runs and echoes of what came before.
fn traffic(random: &mut fastrand::Rng) -> Vec<Transfer> {
    let mut transfers = Vec::new();
    for _ in 0..random.usize(..30) {
        let length = random.usize(1..40);
        match random.u8(..7) {
            0 => transfers.extend((0..length).map(|_| Data(random.u8(..)))),
            1 => transfers.extend((0..length % 5).map(|_| Command(random.u8(..4)))),
            2 => transfers
                .extend(vec![Data([0, 0xFF, 0xF0, 0x55][random.usize(..4)]); length * length / 4]),
            3 => transfers
                .push([Reset, Poll, Wait(0), Wait(70_000), Nibble(2), Chips(3)][length % 6]),
            4 => {
                let tail = transfers[transfers.len().saturating_sub(length)..].to_vec();
                transfers.extend(tail.repeat(random.usize(..5)));
            }
            _ => {
                let start = random.usize(..=transfers.len());
                transfers.extend_from_within(start..transfers.len().min(start + 3 * length));
            }
        }
    }
    transfers
}

#[test]
fn the_runtime_plays_back_what_was_compressed() {
    let mut random = fastrand::Rng::with_seed(3);
    for round in 0..300 {
        let transfers = traffic(&mut random);
        let optimize = [Optimize::Size, Optimize::Speed][round % 2];
        assert_eq!(played(&compress(&transfers, optimize)), transfers, "round {round}");
    }
}

#[test]
fn programs_that_follow_one_another_play_back_too() {
    let mut random = fastrand::Rng::with_seed(4);
    for _ in 0..40 {
        let (first, second) = (traffic(&mut random), traffic(&mut random));
        let pieces = [&first, &second, &first, &first, &second];
        let mut compressor = Compressor::new(Optimize::Size);
        pieces.iter().for_each(|piece| _ = compressor.append(piece));
        assert_eq!(played(&compressor.into_bytes()), pieces.map(Vec::as_slice).concat());
    }
}

#[test]
fn operands_are_not_taken_for_instructions_that_refer_back() {
    // Two commands, a long wait, a run, a long edge and data with a long count, all full of 0x3n to 0x5n.
    let straight = [0x02, 0x31, 0x41, 0x60, 0x81, 0x51, 0x23, 0x31, 0xC0, 0x40, 0x10, 0x01, 0x51];
    assert!(!super::refers_back(&straight));
    for back in [0x31, 0x42, 0x53] {
        assert!(super::refers_back(&[&straight[..], &[back, 0x03]].concat()));
    }
}

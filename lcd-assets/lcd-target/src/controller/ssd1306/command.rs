//! The instruction set, beside what the SH1106 has too.

use crate::command::table::{choices, commands, flag, opcodes};
use crate::controller::pages::column_nibbles;

pub(super) const COLUMN_WINDOW: u8 = 0x21;
pub(super) const PAGE_WINDOW: u8 = 0x22;

choices! {
    /// How the pointer moves. The windows serve the first two, and `page` and `column` the last.
    Mode { "horizontal" => Horizontal = 0, "vertical" => Vertical = 1, "page" => Page = 2 }
}

choices! {
    /// Which way the picture runs.
    Side { "right" => Right = 0, "left" => Left = 1 }
}

commands! {
    /// A command that only the SSD1306 has.
    Command {
        /// `1x 0x`, in page addressing.
        Column(column: u8 [0..=127]) => column_nibbles(column);
        /// `20`.
        Addressing(mode: Mode) => opcodes([0x20, mode as u8]);
        /// `21`.
        ColumnWindow { first: u8 [0..=127], last: u8 [0..=127] } => opcodes([COLUMN_WINDOW, first, last]);
        /// `22`.
        PageWindow { first: u8 [0..=7], last: u8 [0..=7] } => opcodes([PAGE_WINDOW, first, last]);
        /// `8D`: the chip's own supply for the panel.
        ChargePump(on: bool) => opcodes([0x8D, 0x10 | flag(on, 4)]);
        /// `26`, `27`. `interval` is the chip's code for the frames between steps.
        HorizontalScroll { side: Side, first_page: u8 [0..=7], last_page: u8 [0..=7], interval: u8 [0..=7] = 0 } =>
            opcodes([0x26 + side as u8, 0, first_page, interval, last_page, 0, 0xFF]);
        /// `29`, `2A`: the same, and up by `rows` at each step.
        DiagonalScroll {
            side: Side,
            first_page: u8 [0..=7],
            last_page: u8 [0..=7],
            rows: u8 [0..=63],
            interval: u8 [0..=7] = 0,
        } => opcodes([0x29 + side as u8, 0, first_page, interval, last_page, rows]);
        /// `A3`: the rows that a diagonal scroll leaves alone at the top, and those that it moves.
        ScrollArea { fixed: u8 [0..=63], rows: u8 [0..=64] } => opcodes([0xA3, fixed, rows]);
        /// `2F`. RAM must not be written until `stop_scroll`.
        StartScroll => opcodes([0x2F]);
        /// `2E`. The pages that were scrolled have to be written again.
        StopScroll => opcodes([0x2E]);
    }
}

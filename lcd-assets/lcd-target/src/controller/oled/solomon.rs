//! The commands of Solomon's chips, in tables by who has them.

use crate::command::table::{choices, commands, flag, opcodes};
use crate::controller::pages::column_nibbles;

pub(super) const COLUMN_WINDOW: u8 = 0x21;
pub(super) const PAGE_WINDOW: u8 = 0x22;
pub(super) const CHARGE_PUMP: u8 = 0x8D;

choices! {
    /// How the pointer moves. The windows serve the first two, and `page` and `column` the last.
    Mode { "horizontal" => Horizontal = 0, "vertical" => Vertical = 1, "page" => Page = 2 }
}

choices! {
    /// Which way the picture runs.
    Side { "right" => Right = 0, "left" => Left = 1 }
}

choices! {
    /// The voltage of the charge pump.
    PumpLevel { "6V" => Six = 0x15, "7.5V" => Usual = 0x14, "8.5V" => High = 0x94, "9V" => Nine = 0x95 }
}

choices! {
    /// What sets the segment current: a resistor on the board, or 30 or 19 µA from the chip.
    Reference { "external" => External = 0, "internal" => Internal = 0x30, "internal-low" => InternalLow = 0x10 }
}

choices! {
    /// What the contrast does by itself.
    Fade { "off" => Off = 0, "out" => Out = 0x20, "blink" => Blink = 0x30 }
}

commands! {
    /// The commands that all of them have.
    Solomon {
        /// `20`.
        Addressing(mode: Mode) => opcodes([0x20, mode as u8]);
        /// `22`.
        PageWindow { first: u8 [0..=7], last: u8 [0..=7] } => opcodes([PAGE_WINDOW, first, last]);
        /// `A3`: the rows that a diagonal scroll leaves alone at the top, and those that it moves.
        ScrollArea { fixed: u8 [0..=63], rows: u8 [0..=64] } => opcodes([0xA3, fixed, rows]);
        /// `2F`. RAM must not be written until `stop_scroll`.
        StartScroll => opcodes([0x2F]);
        /// `2E`. The pages that were scrolled have to be written again.
        StopScroll => opcodes([0x2E]);
    }
}

commands! {
    /// The commands of those with 128 columns.
    Columns {
        /// `1x 0x`, in page addressing.
        Column(column: u8 [0..=127]) => column_nibbles(column);
        /// `21`.
        ColumnWindow { first: u8 [0..=127], last: u8 [0..=127] } => opcodes([COLUMN_WINDOW, first, last]);
    }
}

commands! {
    /// The commands of those with a charge pump.
    Pumped {
        /// `8D`: the chip's own supply for the panel.
        ChargePump(on: bool) => opcodes([CHARGE_PUMP, 0x10 | flag(on, 4)]);
        /// `8D`: switches that supply on, at this voltage. The SSD1315 lacks 6 V.
        PumpLevel(level: PumpLevel) => opcodes([CHARGE_PUMP, level as u8]);
        /// `AD`: the reference current. The first revision of the SSD1306 ignores it.
        Iref(source: Reference) => opcodes([0xAD, source as u8]);
        /// `23`. A step takes 8 frames for each of `interval` + 1.
        Fade { mode: Fade, interval: u8 [0..=15] = 0 } => opcodes([0x23, mode as u8 + interval]);
        /// `D6`: shows each row twice.
        Zoom(on: bool) => opcodes([0xD6, flag(on, 1)]);
        /// `26`, `27`. `interval` is the chip's code for the frames between steps.
        HorizontalScroll { side: Side, first_page: u8 [0..=7], last_page: u8 [0..=7], interval: u8 [0..=7] = 0 } =>
            opcodes([0x26 + side as u8, 0, first_page, interval, last_page, 0, 0xFF]);
    }
}

commands! {
    /// The command that only the SSD1306 has in this form.
    Ssd1306 {
        /// `29`, `2A`: as `horizontal_scroll`, and up by `rows` at each step.
        DiagonalScroll {
            side: Side,
            first_page: u8 [0..=7],
            last_page: u8 [0..=7],
            rows: u8 [0..=63],
            interval: u8 [0..=7] = 0,
        } => opcodes([0x29 + side as u8, 0, first_page, interval, last_page, rows]);
    }
}

commands! {
    /// The command of the chips that can scroll a range of columns.
    RangedScroll {
        /// `29`, `2A`: as `horizontal_scroll`, and up by `rows` at each step, with seven operands.
        DiagonalScroll {
            side: Side,
            first_page: u8 [0..=7],
            last_page: u8 [0..=7],
            rows: u8 [0..=63],
            interval: u8 [0..=7] = 0,
        } => opcodes([0x29 + side as u8, 1, first_page, interval, last_page, rows, 0, 0x7F]);
    }
}

commands! {
    /// The commands that only the SSD1309 has.
    Ssd1309 {
        /// `26`, `27`, with seven operands. `interval` is the chip's code for the frames between steps.
        HorizontalScroll { side: Side, first_page: u8 [0..=7], last_page: u8 [0..=7], interval: u8 [0..=7] = 0 } =>
            opcodes([0x26 + side as u8, 0, first_page, interval, last_page, 0, 0, 0x7F]);
        /// `FD`: a locked chip takes nothing but this command.
        Lock(on: bool) => opcodes([0xFD, 0x12 | flag(on, 4)]);
        /// `DC`: the mode of the GPIO pin, as the chip's own code.
        Gpio(code: u8 [0..=3]) => opcodes([0xDC, code]);
    }
}

commands! {
    /// The commands that only the SSD1305 has.
    Ssd1305 {
        /// `1x 0x`, in page addressing, for 132 columns.
        Column(column: u8 [0..=131]) => column_nibbles(column);
        /// `21`, for 132 columns.
        ColumnWindow { first: u8 [0..=131], last: u8 [0..=131] } => opcodes([COLUMN_WINDOW, first, last]);
        /// `26`, `27`: a column at each step. `interval` is the chip's code for the frames between steps.
        HorizontalScroll { side: Side, first_page: u8 [0..=7], last_page: u8 [0..=7], interval: u8 [0..=7] = 0 } =>
            opcodes([0x26 + side as u8, 1, first_page, interval, last_page]);
        /// `29`, `2A`: the same, and up by `rows` at each step.
        DiagonalScroll {
            side: Side,
            first_page: u8 [0..=7],
            last_page: u8 [0..=7],
            rows: u8 [0..=63],
            interval: u8 [0..=7] = 0,
        } => opcodes([0x29 + side as u8, 1, first_page, interval, last_page, rows]);
        /// `82`: the brightness of the colour areas.
        Brightness(level: u8) => opcodes([0x82, level]);
        /// `AB`: what `display_dimmed` shows the picture with.
        DimMode { contrast: u8, brightness: u8 } => opcodes([0xAB, 0, contrast, brightness]);
        /// `AC`: switches the display on, dimmed.
        DisplayDimmed => opcodes([0xAC]);
        /// `AD 8E`: the board supplies the panel.
        ExternalSupply => opcodes([0xAD, 0x8E]);
        /// `D8`.
        AreaColour { on: bool, low_power: bool = false } => opcodes([0xD8, flag(on, 0x30) | flag(low_power, 5)]);
    }
}

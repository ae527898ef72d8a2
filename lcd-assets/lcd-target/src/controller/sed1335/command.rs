//! The instruction set. Parameters follow at the data level, and a list may be cut short.

use crate::command::table::{choices, commands, flag, opcodes, with_data};

pub(super) const SYSTEM_SET: u8 = 0x40;
pub(super) const MWRITE: u8 = 0x42;
pub(super) const SCROLL: u8 = 0x44;
pub(super) const CSRW: u8 = 0x46;
pub(super) const CSRDIR: u8 = 0x4C;
pub(super) const DISP_OFF: u8 = 0x58;
pub(super) const DISP_ON: u8 = 0x59;

choices! {
    /// Where the pointer goes after an access.
    Direction { "right" => Right = 0, "left" => Left = 1, "up" => Up = 2, "down" => Down = 3 }
}

choices! {
    /// How a block or the cursor is shown. The two flashing rates depend on which it is.
    Show { "off" => Off = 0, "on" => On = 1, "flash" => Flash = 2, "flash-other" => FlashOther = 3 }
}

choices! {
    /// How the first two layers are put together.
    Combine { "or" => Or = 0, "xor" => Xor = 1, "and" => And = 2, "priority" => Priority = 3 }
}

commands! {
    /// A command of the SED1335.
    Command {
        /// `40`. Give the true counts: one less is sent where the chip wants that.
        SystemSet {
            row_bytes: u16 [1..=240],
            line_period: u16 [5..=256],
            lines: u16 [1..=256],
            stride: u16,
            cell_width: u8 [1..=8] = 8,
            cell_height: u8 [1..=16] = 8,
            dual_scan: bool = false,
            external_glyphs: bool = false,
            second_bank: bool = false,
            tall_glyphs: bool = false,
            lower_text: bool = false,
            two_frame_drive: bool = true,
        } => {
            let glyphs = flag(tall_glyphs, 4) | flag(second_bank, 2) | flag(external_glyphs, 1);
            let first = flag(!lower_text, 0x20) | 0x10 | flag(dual_scan, 8) | glyphs;
            let second = flag(two_frame_drive, 0x80) + cell_width - 1;
            let counts = [row_bytes, line_period, lines].map(|count| (count - 1) as u8);
            let parameters = [&[first, second, cell_height - 1][..], &counts, &stride.to_le_bytes()];
            with_data(SYSTEM_SET, &parameters.concat())
        };
        /// `53`.
        Sleep => opcodes([0x53]);
        /// `59`. Block 2 stands for block 4 too.
        DisplayOn { block1: Show = Show::Off, block2: Show = Show::Off, block3: Show = Show::Off, cursor: Show = Show::Off } =>
            with_data(DISP_ON, &[shown([cursor, block1, block2, block3])]);
        /// `58`.
        DisplayOff { block1: Show = Show::Off, block2: Show = Show::Off, block3: Show = Show::Off, cursor: Show = Show::Off } =>
            with_data(DISP_OFF, &[shown([cursor, block1, block2, block3])]);
        /// `44`: where each block starts, and the true line counts of the first two.
        Scroll {
            address1: u16,
            lines1: u16 [1..=256],
            address2: u16,
            lines2: u16 [1..=256],
            address3: u16 = 0,
            address4: u16 = 0,
        } => {
            let [a, b, c, d] = [address1, address2, address3, address4].map(u16::to_le_bytes);
            with_data(SCROLL, &[&a[..], &[(lines1 - 1) as u8], &b, &[(lines2 - 1) as u8], &c, &d].concat())
        };
        /// `5D`: an underline in row `height`, counted from 1, or a block of that height.
        CursorForm { width: u8 [1..=16], height: u8 [2..=16], block: bool = false } =>
            with_data(0x5D, &[width - 1, flag(block, 0x80) + height - 1]);
        /// `5C`: where the glyph of code 00 would be.
        CgramAddress(address: u16) => with_data(0x5C, &address.to_le_bytes());
        /// `4C` to `4F`.
        CursorDirection(direction: Direction) => opcodes([CSRDIR + direction as u8]);
        /// `5A`: moves the picture left by this many dots.
        DotScroll(dots: u8 [0..=7]) => with_data(0x5A, &[dots]);
        /// `5B`: how layers are combined, and whether blocks 1 and 3 hold graphics rather than text.
        Overlay { combine: Combine, graphics1: bool = false, graphics3: bool = false, three_layers: bool = false } =>
            with_data(0x5B, &[flag(three_layers, 0x10) | flag(graphics3, 8) | flag(graphics1, 4) | combine as u8]);
        /// `46`: the pointer, which is also the cursor.
        Address(address: u16) => with_data(CSRW, &address.to_le_bytes());
        /// `47`.
        ReadAddress => opcodes([0x47]);
        /// `42`: data goes to RAM until the next command.
        Write => opcodes([MWRITE]);
        /// `43`.
        Read => opcodes([0x43]);
    }
}

/// Two bits for each, the first lowest.
fn shown(fields: [Show; 4]) -> u8 {
    fields.iter().rfold(0, |byte, &field| 4 * byte + field as u8)
}

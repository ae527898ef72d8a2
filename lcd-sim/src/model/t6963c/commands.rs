//! What the commands do to the registers and the RAM.

use super::{Combine, LOWER_HALF, T6963c};
use crate::context::{Context, bit, on_off};
use crate::model::areas;
use crate::{Blink, rules};

impl T6963c {
    pub(super) fn set_register(&mut self, opcode: u8, cx: &mut Context) {
        let operands @ [low, high] = self.bus.operands;
        let word = u16::from_le_bytes(operands);
        let registers = &mut self.registers;
        let (layer, name) = if bit(opcode, 1) {
            (&mut registers.graphics, "graphic")
        } else {
            (&mut registers.text, "text")
        };
        match opcode {
            0x21 => {
                name!(cx, "cursor at column {low}, row {high}");
                let last_row = if self.dual_scan || self.height > 128 { 0x1F } else { 0x0F };
                cx.expect_address("the cursor column", low.into(), 0x4F, Some(cx.transfer));
                cx.expect_address("the cursor row", high.into(), last_row, Some(cx.transfer));
                registers.cursor = cx.set(operands);
            }
            0x22 => {
                name!(cx, "glyph offset {low:02X}: base {:04X}", u16::from(low & 0x1F) << 11);
                cx.masked("the glyph offset", low, 0x1F);
                registers.offset = cx.set(low & 0x1F);
            }
            0x24 => {
                name!(cx, "address pointer {word:04X}");
                registers.pointer = cx.set(word);
            }
            0x40 | 0x42 => {
                name!(cx, "{name} home {word:04X}");
                layer.home = cx.set(word);
            }
            _ => {
                name!(cx, "{name} area: {low} bytes a row");
                layer.stride = cx.set(low);
            }
        }
    }

    pub(super) fn set_mode(&mut self, opcode: u8, cx: &mut Context) {
        let (combine, name) = match opcode & 7 {
            0 => (Combine::Or, "OR"),
            1 => (Combine::Xor, "XOR"),
            3 => (Combine::And, "AND"),
            4 => (Combine::Attributes, "text attributes"),
            _ => return cx.undefined(
                opcode,
                "the modes are 80 (OR), 81 (XOR), 83 (AND) and 84 (attributes), plus 08 for no ROM",
            ),
        };
        name!(cx, "mode: {name}, character ROM {}", on_off(!bit(opcode, 3)));
        self.registers.combine = cx.set(combine);
        self.registers.rom_off = bit(opcode, 3);
    }

    /// The address that a RAM access goes to.
    pub(super) fn pointer(&self, cx: &mut Context) -> usize {
        let pointer = &self.registers.pointer;
        if pointer.at.is_none() {
            cx.prefer_set(
                pointer,
                "the address pointer",
                "the data may land anywhere",
                format_args!("`D 00 00`, `C 24` first"),
            );
        }
        pointer.value as usize
    }

    pub(super) fn write(&mut self, byte: u8, cx: &mut Context) {
        let address = self.pointer(cx);
        areas::check_write(
            if self.dual_scan { address % LOWER_HALF } else { address },
            self.bank_size,
            || self.ram.written(address) == Some(byte),
            cx,
        );
        self.ram.write(address, byte, cx.transfer);
    }

    pub(super) fn move_pointer(&mut self, step: i16) {
        self.registers.pointer.value = self.registers.pointer.value.wrapping_add_signed(step);
    }

    pub(super) fn access(&mut self, opcode: u8, cx: &mut Context) {
        let address = self.pointer(cx);
        let (step, then) =
            [(1, "up"), (-1, "down"), (0, "unchanged")][usize::from(opcode >> 1 & 3)];
        if bit(opcode, 0) {
            name!(cx, "read the byte at {address:04X}, pointer {then}");
            self.bus.fetched = Some(self.ram.read(address));
        } else {
            name!(cx, "write a byte at {address:04X}, pointer {then}");
            self.write(self.bus.operands[1], cx);
        }
        self.move_pointer(step);
    }

    /// Runs a command that only the RA6963 has. Of their effects, only the reversal is modelled.
    pub(super) fn raio_command(&mut self, opcode: u8, cx: &mut Context) {
        let value = self.bus.operands[0];
        match opcode {
            _ if !self.is_ra6963 => cx.ignored(opcode, "is a command of the RA6963 alone"),
            0x50 => name!(cx, "blink rate {}", value & 7),
            0x60 => name!(cx, "cursor advance setting {}", value & 1),
            0x70 => name!(cx, "character ROM {}", value & 3),
            _ => {
                name!(cx, "reverse {}", on_off(bit(value, 0)));
                self.registers.reversed = bit(value, 0);
            }
        }
    }

    /// Runs screen peek (E0) or screen copy (E8).
    pub(super) fn peek_or_copy(&mut self, copy: bool, cx: &mut Context) {
        name!(cx, "screen {}", if copy { "copy" } else { "peek" });
        let address = self.pointer(cx);
        let place = self.place_in_graphics(address);
        self.bus.peek_failed = place.is_none();
        let Some((column, y)) = place else {
            let home = self.registers.graphics.home.value;
            return report!(
                cx,
                rules::OUT_OF_RANGE,
                "the address pointer is {address:04X}, outside the graphic area",
                "the screen peek or copy is ignored",
                "point it into the area that starts at {home:04X}"
            );
        };
        let shown = |chip: &Self, column| {
            chip.dots(column, y, Blink::Shown).driven >> (8 - chip.font_width)
        };
        if copy {
            for column in column..self.columns() {
                self.write(shown(self, column), cx);
                self.move_pointer(1);
            }
        } else {
            self.bus.fetched = Some(shown(self, column));
        }
    }
}

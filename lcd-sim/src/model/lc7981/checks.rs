use super::{
    CURSOR_ROW, DUTY, GRAPHICS_MODE_BITS, HIDDEN_CURSOR, LONE_LOW_BYTE, Lc7981, MODE,
    NO_EXTERNAL_ROM, PITCH, POINTER_CARRY, POINTER_HIGH, POINTER_LOW, ROW_BYTES, SLAVE_MODE,
    START_HIGH, START_LOW, WIDE_ROW,
};
use crate::context::{Context, Register};
use crate::model::areas::{self, Area};
use crate::rom::Rom;
use crate::rules;

impl Lc7981 {
    /// Checks the register that is being left.
    pub(super) fn check_value_sent(&mut self, cx: &mut Context) {
        if let Some(Register { value: register, at }) = self.selected
            && self.value_due
        {
            report!(cx, rules::MISSING_OPERAND, at at,
                "register {register:02X} is selected, but gets no value",
                "it keeps its old value",
                "send the value next, as data (RS low)");
        }
        if let Register { value: 1, at } = std::mem::take(&mut self.reads) {
            report!(cx, rules::INVALID_READ, at at,
                "RAM is read only once, but the first read is a dummy",
                "the byte that comes back is stale",
                "read twice, and discard the first byte");
        }
    }

    pub(super) fn check_pointer(&mut self, cx: &mut Context) {
        if let Some(Register { value: carried, at }) = self.lone_low_byte.take() {
            if carried {
                report!(cx, POINTER_CARRY, at at,
                    "a write to 0A carries into the high byte, and RAM is accessed with no write to 0B",
                    "the data lands 256 bytes too high",
                    "write 0A and then 0B, always both and in that order");
            } else {
                report!(cx, LONE_LOW_BYTE, at at,
                    "RAM is accessed after a write to 0A with no write to 0B since",
                    "after another address, 0A would carry into the high byte",
                    "write 0A and then 0B, always both and in that order");
            }
        } else if self.registers[POINTER_LOW].at.is_none() {
            let effect = "the data may land anywhere";
            cx.prefer_set(
                &self.registers[POINTER_LOW],
                "the pointer",
                effect,
                format_args!("`C 0A`, `D 00`, `C 0B`, `D 00` first"),
            );
            // Once is enough.
            self.registers[POINTER_LOW].at = Some(cx.transfer);
            self.registers[POINTER_HIGH].at = Some(cx.transfer);
        }
    }

    /// Judges the value that a register is left with.
    fn check_value(&self, register: usize, cx: &mut Context) {
        let Register { value, at: at @ Some(_) } = self.registers[register] else { return };
        let (mode, count, max) = (self.mode(), self.count(register), self.max_count);
        match register {
            MODE if mode.graphics && (mode.blink || mode.cursor || mode.external_rom) => report!(
                cx,
                GRAPHICS_MODE_BITS, at at,
                "mode {value:02X} combines graphics with blink, cursor or the external character ROM",
                "what the controller shows is undefined",
                "send 32, or 12 while the display is off"
            ),
            MODE if mode.external_rom && !self.external_rom => {
                let internal = value & !1;
                report!(
                    cx,
                    NO_EXTERNAL_ROM, at at,
                    "mode {value:02X} takes characters from an external ROM, which this module lacks",
                    "the text is garbage; the host cannot load glyphs into this controller",
                    "send {internal:02X}, and draw other characters in graphics mode"
                );
            }
            PITCH if !(5..=7).contains(&(value & 0x0F)) => {
                let (dots, fixed) = ((value & 0x0F) + 1, value & 0xF0 | 7);
                report!(
                    cx,
                    rules::OUT_OF_RANGE, at at,
                    "the pitch {value:02X} asks for {dots} dots a byte, outside the range of 6 to 8",
                    "the picture is sheared",
                    "the low nibble is the dots less one: send {fixed:02X} for 8"
                );
            }
            ROW_BYTES | DUTY if count > max => report!(
                cx,
                rules::OUT_OF_RANGE, at at,
                "register {register:02X} is set for {count}, but the HD61830 stops at {max}",
                "the picture is sheared",
                "use a value from 00 to 7F"
            ),
            ROW_BYTES if count % 2 == 1 => {
                let fixed = self.wanted_row_bytes();
                report!(
                    cx,
                    rules::OUT_OF_RANGE, at at,
                    "{value:02X} in register 02 means {count} bytes a row, but the count must be even",
                    "the picture is sheared",
                    "the register takes the count less one: send {fixed:02X}"
                );
            }
            _ => {}
        }
    }

    pub(super) fn check_duty(&self, cx: &mut Context) {
        let (register, duty, wanted) = (&self.registers[DUTY], self.duty, self.duty - 1);
        cx.require_set(
            register,
            "the duty (register 03)",
            "the picture rolls or is faint",
            format_args!("`C 03`, `D {wanted:02X}`"),
        );
        match (register.at, self.count(DUTY)) {
            (None, _) => {}
            // Only a warning, since stored manifests build with it, and allow it by this name.
            (at, lines) if lines < self.lines.min(duty) => {
                report!(cx, rules::WRONG_DUTY, at at,
                "register 03 is set for {lines} lines, but the panel has {duty}",
                "the last rows repeat the first",
                "send `C 03`, `D {wanted:02X}`")
            }
            (at, lines) if lines == duty + 1 => report!(cx, rules::WRONG_DUTY, at at,
                "register 03 is set for {lines} lines, one more than the panel's {duty}",
                "the contrast is a little lower",
                "the register takes the count less one: send {wanted:02X}"),
            (at, lines) if lines != duty => report!(cx, rules::WRONG_DUTY, at at,
                "the duty is 1/{lines}, but the panel's is 1/{duty}",
                "the contrast is poor, and rows may repeat",
                "send `C 03`, `D {wanted:02X}`"),
            _ => {}
        }
    }

    pub(super) fn check_registers(&self, cx: &mut Context) {
        let (mode, registers) = (self.mode(), &self.registers);
        for register in [MODE, PITCH, ROW_BYTES, DUTY] {
            self.check_value(register, cx);
        }
        if registers[MODE].is_set() && !mode.master {
            let fixed = registers[MODE].value | 0x10;
            report!(cx, SLAVE_MODE, at registers[MODE].at,
                "the mode leaves the master bit clear",
                "the controller waits for another one's clock, and nothing is scanned",
                "send {fixed:02X}");
        }
        cx.prefer_set(
            &registers[PITCH],
            "the pitch (register 01)",
            "a byte may show 6 dots",
            format_args!("`C 01`, `D 07` for graphics or `D 75` for text"),
        );
        let start = &registers[if registers[START_LOW].is_set() { START_HIGH } else { START_LOW }];
        cx.prefer_set(
            start,
            "the start address",
            "the glass may show any part of the RAM",
            format_args!("`C 08`, `D 00`, `C 09`, `D 00`"),
        );
        let (pitch, rows) = self.pitch();
        if !mode.graphics && (mode.cursor || registers[CURSOR_ROW].is_set()) {
            let last = rows - 1;
            cx.prefer_set(
                &registers[CURSOR_ROW],
                "the cursor row",
                "the cursor may be invisible",
                format_args!("`C 04`, `D {last:02X}`"),
            );
            let row = self.count(CURSOR_ROW);
            if row > rows {
                report!(cx, HIDDEN_CURSOR, at registers[CURSOR_ROW].at,
                    "the cursor is on row {row} of a cell that has {rows}",
                    "the cursor is invisible",
                    "send `C 04`, `D {last:02X}`");
            }
        }
        let (bytes, width) = (self.count(ROW_BYTES), self.width);
        let wanted = self.wanted_row_bytes();
        cx.require_set(
            &registers[ROW_BYTES],
            "the row length (register 02)",
            "the picture is sheared",
            format_args!("`C 02`, `D {wanted:02X}`"),
        );
        if !registers[ROW_BYTES].is_set() {
            return;
        }
        let dots = pitch * bytes;
        if dots < width && width - dots < pitch {
            areas::report_unused_columns(dots, width, registers[ROW_BYTES].at, cx);
        } else if dots < width {
            report!(cx, rules::WRONG_GEOMETRY, at registers[ROW_BYTES].at,
                "{bytes} bytes of {pitch} dots make a row of {dots}, but the glass is {width} wide",
                "the picture is sheared",
                "send `C 02`, `D {wanted:02X}`");
        } else if bytes > wanted + 1 && bytes.is_multiple_of(2) {
            report!(cx, WIDE_ROW, at registers[ROW_BYTES].at,
                "{bytes} bytes of {pitch} dots make a row of {dots}, but the glass is {width} wide",
                "the frame rate drops, and the picture may be shifted sideways",
                "the register counts bytes, less one: send `C 02`, `D {wanted:02X}`");
        }
        self.check_contents(cx);
    }

    fn check_contents(&self, cx: &mut Context) {
        let (mode, pitch, stride) = (self.mode(), self.pitch().0, self.count(ROW_BYTES));
        let area = Area {
            name: "the picture",
            base: self.word(START_LOW),
            stride,
            columns: stride.min(self.width.div_ceil(pitch)),
            rows: self.height.div_ceil(self.cell_height()),
            at: self.registers[START_HIGH].at,
        };
        areas::check_area(&area, &[], self.ram.len(), cx);
        if mode.graphics && pitch >= 6 {
            areas::check_packing(&self.ram, area, 0xFF >> (8 - pitch), "set a pitch of 8", cx);
        } else if mode.on && !mode.graphics && !mode.external_rom {
            // Many drivers clear with 00, which shows nothing.
            let unknown = |code| code != 0 && Rom::Lc7981.character(code).is_none();
            if let Some((code, at)) = area.codes(&self.ram, unknown).pop_first() {
                report!(cx, rules::UNKNOWN_CHARACTER, at at,
                    "code {code:02X} is on the glass, but the ROM lacks it; there are no user glyphs, and no bitmaps in text mode",
                    "the cell is blank or garbage",
                    "use codes 20 to 7F and A0 to FF, or draw everything in graphics mode (32)");
            }
        }
    }

    /// The value of register 02 that fills the glass.
    fn wanted_row_bytes(&self) -> usize {
        self.width.div_ceil(self.pitch().0).next_multiple_of(2) - 1
    }
}

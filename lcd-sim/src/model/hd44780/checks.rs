use super::{
    CGRAM, CGRAM_BACKWARDS, DECREMENT_LOST, ENTRY_SHIFT, FUNCTION_CHANGED, Function, Hd44780,
    ROW_ADDRESS, Step, TALL_FONT_TWO_LINES, TEXT_IN_CGRAM, WIDE_GLYPH_ROW,
};
use crate::context::Context;
use crate::rom::Rom;
use crate::rules;

impl Hd44780 {
    /// Judges the function that is in force. Many inits pass through others.
    pub(super) fn check_function(&self, cx: &mut Context) {
        let function @ Function { two_lines, tall } = self.function.value;
        let (layout, at) = (self.layout, self.function.at);
        let bits =
            u8::from(layout.needs_two_lines()) << 3 | u8::from(layout.cell_height == 11) << 2;
        let (eight, four) = (0x30 | bits, 0x20 | bits);
        let wanted =
            format!("function set {eight:02X} on an 8-bit bus, or {four:02X} on a 4-bit bus");
        if at.is_none() {
            let effect = "rows are missing or faint";
            cx.require_set(&self.function, "the line count", effect, format_args!("{wanted}"));
        } else if two_lines && tall {
            report!(cx, TALL_FONT_TWO_LINES, at at,
                "the function set asks for two lines (N=1) and the 5x11 font (F=1)",
                "the font bit is ignored, and characters stay 5x8",
                "send {wanted}");
        } else if layout.needs_two_lines() && !two_lines {
            let missing = if layout.split {
                "the right half of the row stays"
            } else {
                "every second row stays"
            };
            report!(cx, rules::WRONG_GEOMETRY, at at,
                "the function set asks for one line (N=0), but the module is wired as two",
                "{missing} blank",
                "send {wanted}");
        } else if two_lines != layout.needs_two_lines() || self.glyph_height() != layout.cell_height
        {
            let (duty, rows) =
                (if two_lines { 16 } else { self.glyph_height() }, layout.cell_height);
            report!(cx, rules::WRONG_DUTY, at at,
                "the function set gives a duty of 1/{duty}, but the glass has {rows} rows of dots",
                "the contrast is off, and characters may be cut",
                "send {wanted}");
        }
        if at.is_some() && self.text_function.is_some_and(|earlier| earlier != function) {
            report!(cx, FUNCTION_CHANGED, at at,
                "the line count or font changes after text has been written",
                "some chips keep the old setting",
                "send {wanted} once, before any other instruction");
        }
    }

    pub(super) fn check_select(&self, data: u8, cx: &mut Context) {
        if self.step == Step::First && data & 0xF0 == 0x30 {
            report!(
                cx,
                rules::WRONG_SELECT,
                "the init opens with {data:02X} as data, where a function set is due",
                "it is taken for a character, and the controller is never set up",
                "send instructions with RS low (`C {data:02X}`), and only text and glyphs with RS high (`D`)"
            );
        }
    }

    pub(super) fn check_decrement(&self, cx: &mut Context) {
        if self.lost_decrement.is_some() {
            report!(cx, DECREMENT_LOST, at self.lost_decrement,
                "decrement mode is set before a clear, which sets increment mode again",
                "text runs from left to right after all",
                "send the entry mode after 01");
        }
    }

    pub(super) fn check_entry(&self, cx: &mut Context) {
        if self.entry.value.shift {
            report!(
                cx,
                ENTRY_SHIFT, at self.entry.at,
                "the entry mode has S=1",
                "the whole text drifts sideways with every character that is written",
                "send 06"
            );
        }
    }

    /// The addresses that DDRAM has, if the counter is at none of them.
    fn missed_ranges(&self) -> Option<&'static str> {
        let (valid, ranges) = match self.function.value.two_lines {
            true => {
                (self.counter & 0x3F < 0x28, "00 to 27 or 40 to 67 (commands 80 to A7, C0 to E7)")
            }
            false => (self.counter < 0x50, "00 to 4F (commands 80 to CF)"),
        };
        (!valid).then_some(ranges)
    }

    pub(super) fn check_address(&self, cx: &mut Context) {
        if let Some(ranges) = self.missed_ranges() {
            let address = self.counter;
            report!(
                cx,
                rules::NO_SUCH_ADDRESS,
                "there is no DDRAM at address {address:02X}",
                "text that is written there is misplaced or lost",
                "use an address from {ranges}"
            );
        }
    }

    pub(super) fn check_data(&mut self, byte: u8, cx: &mut Context) {
        if !self.run.faulty {
            self.run.faulty = if self.in_cgram {
                self.check_glyph_row(byte, cx)
            } else {
                self.check_hole(byte, cx) || self.check_row_address(cx)
            };
        }
    }

    /// Spaces may go where there is no DDRAM, but text may not. Returns whether it reported.
    fn check_hole(&self, byte: u8, cx: &mut Context) -> bool {
        let Some(ranges) = self.missed_ranges().filter(|_| byte != b' ') else { return false };
        let address = self.counter;
        report!(
            cx,
            rules::OUT_OF_RANGE,
            "text is written at address {address:02X}, where there is no DDRAM",
            "the text is misplaced or lost",
            "use an address from {ranges}"
        );
        true
    }

    /// Returns whether it reported.
    fn check_glyph_row(&self, byte: u8, cx: &mut Context) -> bool {
        let glyph_len = if self.is_tall() { 16 } else { 8 };
        let between_glyphs = self.run.len >= 7
            && [0, self.glyph_height()].contains(&(usize::from(self.counter) % glyph_len));
        if !self.entry.value.increment {
            report!(
                cx,
                CGRAM_BACKWARDS,
                "a glyph is loaded while the address counts down",
                "its rows are scrambled into the glyph before it",
                "send 06 first"
            );
        } else if self.run.len >= 64 || between_glyphs && (0x20..0x7F).contains(&byte) {
            report!(
                cx,
                TEXT_IN_CGRAM,
                "data goes on after the glyphs with {byte:02X}, while the address is still in CGRAM",
                "the text overwrites the glyphs and never appears",
                "set a DDRAM address, such as 80, after the last glyph row"
            );
        } else if byte > 0x1F {
            report!(
                cx,
                WIDE_GLYPH_ROW,
                "the glyph row {byte:02X} has dots beyond the five that are shown",
                "the glyph is clipped on the left",
                "keep rows to 00 to 1F, with bit 4 leftmost"
            );
        } else {
            return false;
        }
        true
    }

    /// Address 14 is also the fifth cell of a 16x4's third row, so only text that starts there and
    /// runs off the glass shows the mistake. Returns whether it reported.
    fn check_row_address(&self, cx: &mut Context) -> bool {
        let (columns, start) = (self.layout.columns, self.run.start);
        let off_the_end = usize::from(self.counter & 0x3F) == 2 * columns && self.shift == 0;
        let faulty =
            self.layout.rows == 4 && columns < 20 && start.value & 0x3F == 0x14 && off_the_end;
        if faulty {
            let (address, third, fourth) = (start.value, columns, 0x40 + columns);
            let [to_third, to_fourth] = [third, fourth].map(|address| 0x80 | address);
            report!(cx, ROW_ADDRESS, at start.at,
                "a row is written from address {address:02X}, as on a 20x4, and runs off the glass",
                "the text starts too far right, and its end is cut off",
                "start the third row at {third:02X} and the fourth at {fourth:02X} (commands {to_third:02X} and {to_fourth:02X})");
        }
        faulty
    }

    pub(super) fn check_codes(&self, cx: &mut Context) {
        for address in self.cells().filter_map(|(column, row)| self.shown_address(column, row)) {
            let Some(code) = self.ram.written(address) else { continue };
            match self.user_glyph(code) {
                Some(glyph) if (glyph..glyph + 8).all(|row| self.ram.written(row).is_none()) => {
                    let command = 0x40 + glyph - CGRAM;
                    report!(cx, rules::GLYPH_NOT_LOADED, at self.ram.writer(address),
                        "code {code:02X} is on the glass, but its glyph is never loaded",
                        "the character shows as noise",
                        "send {command:02X}, then the glyph's rows as data; a space is 20");
                }
                None if self.rom.character(code).is_none() => {
                    let (known, effect) = match self.rom {
                        Rom::Table(_) => ("known ", "the cell shows something else, or nothing"),
                        _ => ("", "the cell stays blank"),
                    };
                    report!(cx, rules::UNKNOWN_CHARACTER, at self.ram.writer(address),
                        "code {code:02X} is on the glass, but the ROM has no {known}character there",
                        "{effect}",
                        "use the ROM's own code, not UTF-8, or load a glyph for a code from 00 to 07");
                }
                _ => {}
            }
        }
    }
}

use super::display::Block;
use super::registers::{CGRAM_ADR, MREAD, MWRITE, SCROLL, SYSTEM_SET, describe};
use super::{
    Command, FRAME_RATE, NO_SPARE_BYTE, SHORT_LINE_PERIOD, SYSTEM_SET_FIRST, Sed1335, TALL_GLYPH,
    THREE_LAYER_TEXT,
};
use crate::context::{Context, Register};
use crate::model::areas::{self, Area};
use crate::rules;

/// The fastest clock that an SED1335 takes.
const MAX_KHZ: usize = 10_000;
/// So many lines can be scanned below the glass before its contrast suffers.
const SPARE_LINES: usize = 8;
const BLOCK_NAMES: [&str; 4] = ["block 1", "block 2", "block 3", "block 4"];

impl Sed1335 {
    pub(super) fn check_order(&mut self, opcode: u8, cx: &mut Context) {
        if opcode == SYSTEM_SET || self.registers.has_system() || self.order_reported {
            return;
        }
        if matches!(opcode, MWRITE | MREAD) {
            self.order_reported = true;
            self.report_no_system(Some(cx.transfer), cx);
        } else if !self.registers.system[0].is_set() {
            report!(
                cx,
                rules::IGNORED_COMMAND,
                "a command comes before SYSTEM SET",
                "the controller may ignore it",
                "begin with SYSTEM SET (40)"
            );
        }
    }

    fn report_no_system(&self, at: Option<usize>, cx: &mut Context) {
        let received = self.registers.system.iter().filter(|parameter| parameter.is_set()).count();
        let (bytes, last_line) = (self.width.div_ceil(8), self.scanned_lines() - 1);
        let (first, last_byte) = (if self.dual_scan { 0x38 } else { 0x30 }, bytes - 1);
        let steady = self.khz.map(|khz| steady_period(khz, self.scanned_lines(), bytes));
        let period = steady.unwrap_or((bytes + 17).min(0xFF));
        report!(cx, SYSTEM_SET_FIRST, at self.registers.system[0].at.or(at),
            "the init must begin with SYSTEM SET and its 8 parameters, but {received} of them come first",
            "the registers are undefined, and the glass stays blank or shows garbage",
            "begin with `C 40`, `D {first:02X} 87 07 {last_byte:02X} {period:02X} {last_line:02X} {bytes:02X} 00`");
    }

    /// Checks the command that is being left.
    pub(super) fn check_command_end(&mut self, cx: &mut Context) {
        let Some(Command { opcode, at, count, start, first_spare, .. }) = self.command else {
            return;
        };
        let registers = &self.registers;
        if let (Some(_), Some((name, takes))) = (first_spare, describe(opcode)) {
            let is_padding = count - takes <= areas::MOST_SPARE_BYTES;
            let rule = if is_padding { &rules::SPARE_DATA } else { &rules::STRAY_DATA };
            cx.log.add(
                rule,
                first_spare,
                [
                    format_args!(
                        "{name} ({opcode:02X}) gets more data than the {takes} that it takes"
                    ),
                    format_args!("the extra bytes are lost"),
                    format_args!("leave them out, or send MWRITE (42) before RAM data"),
                ],
            );
        }
        match (opcode, count) {
            (SCROLL, 1 | 4 | 7 | 9) | (CGRAM_ADR, 1) => {
                report!(cx, rules::MISSING_OPERAND, at Some(at),
                "{opcode:02X} ends at parameter {count}, with half of an address",
                "that half is discarded, and the old address stays",
                "send both bytes of the address, the low one first")
            }
            (MWRITE, _) if count > registers.glyph_height() && count <= registers.cell_height() => {
                self.long_glyph = Some(Register { value: (start, count), at: Some(at) });
            }
            _ => {}
        }
    }

    fn scanned_lines(&self) -> usize {
        if self.dual_scan { self.height.div_ceil(2) } else { self.height }
    }

    pub(super) fn check_system(&self, cx: &mut Context) {
        let registers = &self.registers;
        let at = |parameter: usize| registers.system[parameter - 1].at;
        let (bytes, period, lines, stride) = (
            registers.line_bytes(),
            registers.line_period(),
            registers.lines(),
            registers.stride(),
        );
        let (width, cell_width, panel_lines) =
            (self.width, registers.cell_width(), self.scanned_lines());
        if period < bytes + 4 {
            let (least, parameter) = (bytes + 4, bytes + 3);
            report!(cx, SHORT_LINE_PERIOD, at at(5),
                "TC/R is {period}, but with {bytes} bytes a line it must be at least {least}",
                "the scan stops or the picture shears",
                "set P5 to {parameter:02X} or more");
        }
        if registers.dual_scan() != self.dual_scan {
            let (panel, fixed) =
                (if self.dual_scan { "dual" } else { "single" }, registers.system[0].value ^ 0x08);
            report!(cx, rules::WRONG_GEOMETRY, at at(1),
                "the W/S bit does not match the panel, which is {panel} scan",
                "half of the picture is missing or doubled",
                "set P1 to {fixed:02X}");
        } else if (panel_lines + 1..=panel_lines + SPARE_LINES).contains(&lines) && !self.dual_scan
        {
            let parameter = panel_lines - 1;
            report!(cx, rules::WRONG_DUTY, at at(6),
                "L/F is {lines} lines, but the panel has {panel_lines}",
                "the contrast is a little lower",
                "P6 is the count less one: set it to {parameter:02X}");
        } else if lines != panel_lines {
            let parameter = panel_lines - 1;
            report!(cx, rules::WRONG_GEOMETRY, at at(6),
                "L/F is {lines} lines, but the panel has {panel_lines}",
                "the picture rolls or shears",
                "P6 is the count less one: set it to {parameter:02X}");
        }
        let scroll = usize::from(registers.dot_scroll.value);
        let (dots, parameter) = (bytes * cell_width, (width + scroll).div_ceil(cell_width) - 1);
        if dots < width && width - dots < cell_width {
            areas::report_unused_columns(dots, width, at(4), cx);
        } else if dots < width {
            report!(cx, rules::WRONG_GEOMETRY, at at(4),
                "{bytes} bytes of {cell_width} dots make a line of {dots}, but the glass is {width} wide",
                "the right side stays blank, or the picture shears",
                "P4 is the byte count less one: set it to {parameter:02X}");
        } else if dots < width + scroll {
            report!(cx, NO_SPARE_BYTE, at registers.dot_scroll.at,
                "the picture is scrolled by {scroll} dots, but a line has no byte to spare",
                "the right edge is blank or garbage",
                "set P4 to {parameter:02X}, and raise AP to match");
        }
        if stride < bytes {
            report!(cx, rules::NARROW_STRIDE, at at(7),
                "AP is {stride} bytes a row, but C/R shows {bytes}",
                "the rows overlap, and the picture shears",
                "AP is the true count and C/R is one less: set P7 to {bytes:02X}, or lower P4");
        }
        if registers.cursor_form[0].is_set()
            && usize::from(registers.cursor_form[0].value) >= cell_width
        {
            let (cursor, most) = (registers.cursor_form[0].value + 1, cell_width - 1);
            report!(cx, rules::UNLISTED_VALUE, at registers.cursor_form[0].at,
                "the cursor is {cursor} dots wide, but a cell has only {cell_width}",
                "how the cursor looks is undefined",
                "give CSRFORM a first parameter of at most {most:02X}");
        }
    }

    pub(super) fn check_setup(&self, cx: &mut Context) {
        let registers = &self.registers;
        if !registers.has_system() {
            if !self.order_reported {
                self.report_no_system(None, cx);
            }
            return;
        }
        self.check_frame_rate(cx);
        self.check_glyph_upload(cx);
        cx.prefer_set(
            &registers.overlay,
            "OVLAY",
            "the layers may be of any kind",
            format_args!("`C 5B`, `D 00` for text over graphics"),
        );
        cx.prefer_set(
            &registers.dot_scroll,
            "HDOT SCR",
            "the picture may be shifted",
            format_args!("`C 5A`, `D 00`"),
        );
        cx.expect_on(registers.on, "`C 59`, `D 14`");
        if registers.on.value && !registers.flashing.is_set() {
            cx.require_set(
                &registers.flashing,
                "the parameter of DISP ON",
                "any of the blocks may be off",
                format_args!("`D 14` after `C 59`"),
            );
        } else if registers.on.value && self.blocks().iter().all(|block| block.flashing == 0) {
            report!(cx, rules::DISPLAY_OFF, at registers.flashing.at,
                "DISP ON leaves every block that is on the glass switched off",
                "the glass stays blank",
                "give it the parameter 04 for block 1, or 14 for blocks 1 and 2");
        } else if registers.on.value {
            self.check_coverage(cx);
        }
    }

    /// Reports a row of text or more that is scanned, but lies below every block that is on.
    fn check_coverage(&self, cx: &mut Context) {
        let registers = &self.registers;
        let shown = self.blocks().into_iter().filter(|block| block.flashing != 0);
        let Some(last) = shown.max_by_key(|block| block.rows.end) else { return };
        let (end, lines) = (last.rows.end, registers.lines().min(self.scanned_lines()));
        let Some(Register { at: at @ Some(_), .. }) = registers.block_lines.get(last.index) else {
            return;
        };
        if end + registers.cell_height() <= lines {
            let parameter = lines - 1;
            report!(
                cx,
                rules::WRONG_GEOMETRY,
                at * at,
                "the blocks that are on end after {end} lines, but the panel has {lines}",
                "the bottom of the glass stays blank",
                "give the block the line count {parameter:02X} in SCROLL (44)"
            );
        }
    }

    fn check_frame_rate(&self, cx: &mut Context) {
        let registers = &self.registers;
        let (khz, lines) = (self.khz.unwrap_or(MAX_KHZ), registers.lines());
        let hertz = (khz * 1000) as f64 / ((9 * registers.line_period() + 1) * lines) as f64;
        if hertz < 49.5 || hertz > 90.5 && self.khz.is_some() {
            let parameter = steady_period(khz, lines, registers.line_bytes());
            let effect = if hertz < 50.0 {
                "the picture flickers"
            } else {
                "the contrast is poor, and the panel draws more current"
            };
            let even = if self.khz.is_none() { "even " } else { "" };
            report!(cx, FRAME_RATE, at registers.system[4].at,
                "the frame rate is {hertz:.0} Hz, {even}with an oscillator of {khz} kHz; it should be 50 to 90 Hz",
                "{effect}",
                "set P5 to {parameter:02X}");
        }
    }

    pub(super) fn check_blocks(&self, cx: &mut Context) {
        let registers = &self.registers;
        if registers.three_layers()
            && registers.flashing.value >> 6 != 0
            && (registers.overlay.value & 0x0C != 0x0C || registers.dual_scan())
        {
            let (three, two) = (registers.overlay.value | 0x0C, registers.overlay.value & 0x0F);
            let or_three = match registers.dual_scan() {
                true => String::new(),
                false => format!("{three:02X} for three graphic layers, or "),
            };
            report!(cx, THREE_LAYER_TEXT, at registers.overlay.at,
                "OVLAY asks for three layers, which needs blocks 1 and 3 to be graphics, and a single scan",
                "the third layer is ignored",
                "send {or_three}{two:02X} for two layers");
        }
        if registers.flashing.value & 3 != 0 {
            cx.prefer_set(
                &registers.cursor_form[1],
                "the cursor form",
                "the cursor is on, with any shape",
                format_args!("`C 5D`, `D 04 86`"),
            );
        }
        let (kinds, layers) = self.layers(cx);
        areas::check_areas(&layers, self.ram.len(), cx);
        for (is_text, &area) in kinds.into_iter().zip(&layers) {
            if is_text {
                self.check_codes(area, &layers, cx);
            } else {
                let shown = (0xFF00_u16 >> registers.cell_width()) as u8;
                areas::check_packing(&self.ram, area, shown, "set FX to 8 (P2 = 87)", cx);
            }
        }
    }

    /// For each block that is on and set up: whether it holds text, and its area.
    fn layers(&self, cx: &mut Context) -> (Vec<bool>, Vec<Area>) {
        let enabled = self.blocks().into_iter().filter(|block| block.flashing != 0);
        enabled.filter_map(|block| Some((block.is_text, self.area(&block, cx)?))).unzip()
    }

    fn check_glyph_upload(&self, cx: &mut Context) {
        let (registers, (kinds, layers)) = (&self.registers, self.layers(cx));
        if kinds.contains(&true) && registers.glyph_base.is_set() && !registers.external_glyphs() {
            let base = registers.glyph_base.value.into();
            areas::check_glyph_upload(&self.ram, base, registers.glyph_height(), &layers, cx);
        }
    }

    /// Checks the registers of a block that is on, and returns its area if they make one.
    fn area(&self, block: &Block, cx: &mut Context) -> Option<Area> {
        let registers = &self.registers;
        let (name, start) = (BLOCK_NAMES[block.index], registers.block_starts[block.index]);
        let lines = registers.block_lines.get(block.index).map_or(start.at, |lines| lines.at);
        if start.at.and(lines).is_none() {
            let (what, needed) =
                (if start.is_set() { "line count" } else { "address" }, [3, 6, 8, 10][block.index]);
            report!(cx, rules::UNSET_REGISTER, at registers.flashing.at,
                "{name} is switched on, but its {what} is never set",
                "the glass shows garbage",
                "send SCROLL (44) with at least {needed} parameters, or switch the block off");
            return None;
        }
        let rows =
            block.rows.len().div_ceil(if block.is_text { registers.cell_height() } else { 1 });
        Some(Area {
            name,
            base: block.base,
            stride: registers.stride(),
            columns: self.columns(),
            rows,
            at: start.at,
        })
    }

    fn check_codes(&self, text: Area, layers: &[Area], cx: &mut Context) {
        let registers = &self.registers;
        let (external, height) = (registers.external_glyphs(), registers.glyph_height());
        let codes = text.codes(&self.ram, |code| external || matches!(code, 0x80..=0x9F | 0xE0..));
        for (&code, &at) in &codes {
            let Some(address) = self.user_glyph(code) else {
                report!(cx, rules::UNKNOWN_CHARACTER, at at,
                    "code {code:02X} is on the glass, but with M1=0 the user codes are 80 to 9F",
                    "the cell is blank or garbage",
                    "use a code from 80 to 9F, or set M1 (bit 1 of P1) for E0 to FF");
                continue;
            };
            if !external && !registers.glyph_base.is_set() {
                return report!(cx, rules::UNSET_REGISTER, at at,
                    "the user code {code:02X} is on the glass, but CGRAM ADR is never set",
                    "the character is drawn from whatever RAM the register points at",
                    "send it first, such as `C 5C`, `D 00 28`");
            }
            areas::check_area(
                &Area::glyph(address, height, registers.glyph_base.at),
                layers,
                self.ram.len(),
                cx,
            );
            let base = usize::from(registers.glyph_base.value);
            // Counted from the first user code, or with the other glyph height.
            let slips = if external {
                vec![]
            } else {
                vec![address - 0x80 * height, base + (24 - height) * usize::from(code)]
            };
            areas::check_glyph(
                &self.ram,
                code,
                Area::glyph(address, height, at),
                &slips,
                layers,
                cx,
            );
            // Twice the height may also be two glyphs.
            if let Some(Register { value: (start, rows), at }) = self.long_glyph
                && start == address
                && (rows % height != 0 || !codes.contains_key(&code.wrapping_add(1)))
            {
                report!(cx, TALL_GLYPH, at at,
                    "the glyph of code {code:02X} is loaded with {rows} rows, but with M2=0 a glyph has {height}",
                    "its lower rows are missing, and overwrite the next glyph",
                    "set M2 (bit 2 of P1), and load glyphs 16 bytes apart");
            }
        }
    }
}

/// The P5 of SYSTEM SET that gives about 65 frames a second.
fn steady_period(khz: usize, lines: usize, line_bytes: usize) -> usize {
    (khz * 1000 / (65 * lines * 9)).min(256).max(line_bytes + 4) - 1
}

use super::{
    AND_WITH_BLANK, ASCII_SPACE, AUTO_MODE, BITMAP_AS_ATTRIBUTES, Combine, Layer, OPERAND_ORDER,
    STATUS_MASK, T6963c,
};
use crate::context::{Context, Register, bit};
use crate::model::areas::{self, Area};
use crate::rules;

impl T6963c {
    pub(super) fn check_handshake(&mut self, cx: &mut Context) {
        if self.bus.told_to_wait {
            self.bus.told_to_wait = false;
            if cx.is_busy() {
                report!(
                    cx,
                    STATUS_MASK,
                    "a byte is transferred although the status said that the controller is not ready",
                    "bytes are dropped, or the sender hangs",
                    "wait for both bits of mask 03; in auto write for 08, and in auto read for 04"
                );
            }
        }
    }

    /// Checks what came before an opcode, and ends auto mode.
    pub(super) fn check_command(&mut self, opcode: u8, cx: &mut Context) {
        let leaves_auto = matches!(opcode, 0xB2 | 0xB3);
        let Register { value: received, at: first } = std::mem::take(&mut self.bus.received);
        if self.bus.auto.take().is_some() {
            if !leaves_auto {
                report!(
                    cx,
                    AUTO_MODE,
                    "{opcode:02X} is sent in auto mode, where only B2 is allowed",
                    "the controller hangs or corrupts its RAM",
                    "send B2 after the last data byte"
                );
            }
            return;
        }
        let needed = match opcode {
            0x21 | 0x22 | 0x24 | 0x40..=0x43 | 0x50 | 0x60 | 0x70 | 0xD0 => 2,
            0xC0 | 0xC2 | 0xC4 => 1,
            _ => 0,
        };
        let [low, high] = self.bus.operands;
        let one_value = matches!(opcode, 0x22 | 0x41 | 0x43);
        if received < needed {
            let form = match (needed, received, one_value) {
                (1, ..) => "the byte".to_owned(),
                (_, 1, _) => format!("`D {high:02X} 00`"),
                _ => "the low byte and then the high byte".to_owned(),
            };
            report!(
                cx,
                rules::MISSING_OPERAND,
                "{opcode:02X} has {received} of its {needed} operands before it",
                "the controller uses stale bytes in their place",
                "send {form} as data, before `C {opcode:02X}`"
            );
        } else if received > needed && !(leaves_auto && received <= 2) {
            // A B2 that opens an init may find the operands of a command that was cut off.
            let is_padding = received - needed <= areas::MOST_SPARE_BYTES && needed != 1;
            let rule = if is_padding { &rules::SPARE_DATA } else { &rules::STRAY_DATA };
            cx.log.add(
                rule,
                first,
                [
                    format_args!(
                        "{received} data bytes come before {opcode:02X}, which takes {needed}"
                    ),
                    format_args!("the extra bytes are lost"),
                    format_args!(
                        "send operands before their command, and RAM data between B0 and B2"
                    ),
                ],
            );
        } else if one_value && low != 0 {
            cx.masked("the second operand", high, 0);
        } else if one_value && high != 0 {
            report!(
                cx,
                OPERAND_ORDER,
                "the operands of {opcode:02X} are {low:02X} {high:02X}, but the second must be 00",
                "the controller takes {low:02X} as the value",
                "send the low byte first: `D {high:02X} 00`, `C {opcode:02X}`"
            );
        }
    }

    pub(super) fn check_idle(&self, cx: &mut Context) {
        if let Some(Register { at, .. }) = self.bus.auto {
            report!(cx, AUTO_MODE, at at,
                "the sequence ends in auto mode",
                "the operands of the next command are written to RAM",
                "send B2 after the last data byte");
        } else if let Register { value: count @ 1.., at } = self.bus.received {
            report!(cx, rules::STRAY_DATA, at at,
                "the sequence ends with {count} data bytes that no command takes",
                "they are lost",
                "send operands before their command, and RAM data between B0 and B2");
        }
    }

    /// Checks the registers of a layer that is on, and returns its area if they make one.
    fn area(
        &self,
        layer: &Layer,
        name: &'static str,
        home_opcode: u8,
        rows: usize,
        cx: &mut Context,
    ) -> Option<Area> {
        let (columns, area_opcode) = (self.columns(), home_opcode + 1);
        let effect = "the layer is on, and shows garbage";
        let address = format_args!("its address, low byte first, and then {home_opcode:02X}");
        cx.require_set(&layer.home, &format!("the home address of {name}"), effect, address);
        cx.require_set(
            &layer.stride,
            &format!("the row length of {name}"),
            effect,
            format_args!("`D {columns:02X} 00`, `C {area_opcode:02X}`"),
        );
        layer.home.at.and(layer.stride.at)?;
        let stride = usize::from(layer.stride.value);
        if stride < columns {
            let (width, font_width) = (self.width, self.font_width);
            report!(cx, rules::NARROW_STRIDE, at layer.stride.at,
                "{name} has {stride} bytes a row, but {width} dots at {font_width} a byte need {columns}",
                "the right side of the glass repeats the start of the next row",
                "send `D {columns:02X} 00`, `C {area_opcode:02X}`");
        }
        Some(Area { name, base: layer.home.value.into(), stride, columns, rows, at: layer.home.at })
    }

    /// The text area and the graphic area, as far as each is on and set up.
    fn layers(&self, cx: &mut Context) -> [Option<Area>; 2] {
        let registers = &self.registers;
        let attributes = registers.combine.value == Combine::Attributes;
        let text_rows = self.lines().div_ceil(8);
        let graphic_rows = if attributes { text_rows } else { self.lines() };
        let text = registers
            .text_on()
            .then(|| self.area(&registers.text, "the text area", 0x40, text_rows, cx))
            .flatten();
        let graphics = registers
            .graphics_on()
            .then(|| self.area(&registers.graphics, "the graphic area", 0x42, graphic_rows, cx))
            .flatten();
        [text, graphics]
    }

    pub(super) fn check_glyph_upload(&self, cx: &mut Context) {
        let registers = &self.registers;
        if registers.text_on() && registers.offset.is_set() && !registers.rom_off {
            let layers: Vec<_> = self.layers(cx).into_iter().flatten().collect();
            areas::check_glyph_upload(&self.ram, self.glyph_base(), 8, &layers, cx);
        }
    }

    pub(super) fn check_layers(&self, cx: &mut Context) {
        let registers = &self.registers;
        let attributes = registers.combine.value == Combine::Attributes;
        let [text, graphics] = self.layers(cx);
        let layers: Vec<_> = text.into_iter().chain(graphics).collect();
        areas::check_areas(&layers, self.bank_size, cx);
        if let Some(text) = text {
            self.check_glyphs(text, &layers, cx);
            self.check_spaces(text, cx);
        }
        match graphics {
            Some(graphics) if attributes => self.check_attributes(graphics, cx),
            Some(graphics) => {
                let shown = 0xFF >> (8 - self.font_width);
                areas::check_packing(&self.ram, graphics, shown, "wire the FS pin for 8", cx);
            }
            None => {}
        }
        let is_blank =
            |layer: &Area| layer.addresses().all(|address| self.ram.written(address) == Some(0));
        if registers.combine.value == Combine::And
            && (layers.len() == 1 || layers.iter().any(is_blank))
        {
            report!(cx, AND_WITH_BLANK, at registers.combine.at,
                "text and graphics are combined by AND, and one of them is blank or off",
                "the glass stays blank, whatever the other holds",
                "send 80 to combine them by OR");
        }
        if bit(registers.display.value, 1) {
            let effect = "the cursor is on, and may be anywhere or of any height";
            cx.prefer_set(
                &registers.cursor,
                "the cursor position",
                effect,
                format_args!("`D 00 00`, `C 21`"),
            );
            cx.prefer_set(
                &registers.cursor_height,
                "the cursor height",
                effect,
                format_args!("one of A0 to A7"),
            );
        }
    }

    fn check_glyphs(&self, text: Area, layers: &[Area], cx: &mut Context) {
        let offset = &self.registers.offset;
        for (code, at) in text.codes(&self.ram, |code| self.user_glyph(code).is_some()) {
            if !offset.is_set() {
                return report!(cx, rules::UNSET_REGISTER, at at,
                    "the user code {code:02X} is on the glass, but the glyph offset is never set",
                    "the character is drawn from whatever RAM the register points at",
                    "send the offset first, such as `D 03 00`, `C 22` for glyph 80 at 1C00");
            }
            let address = self.glyph_base() + 8 * usize::from(code);
            areas::check_area(&Area::glyph(address, 8, offset.at), layers, self.bank_size, cx);
            let slip = (!self.registers.rom_off).then(|| address - 0x400);
            areas::check_glyph(
                &self.ram,
                code,
                Area::glyph(address, 8, at),
                slip.as_slice(),
                layers,
                cx,
            );
        }
    }

    fn check_spaces(&self, text: Area, cx: &mut Context) {
        let is_20 = |&address: &usize| self.ram.written(address) == Some(0x20);
        let Some(first) = text.addresses().find(is_20).filter(|_| !self.registers.rom_off) else {
            return;
        };
        if text.addresses().filter(is_20).count() * 4 >= text.columns * text.rows * 3 {
            report!(cx, ASCII_SPACE, at self.ram.writer(first),
                "the text area is cleared with 20, but this ROM's codes are ASCII less 20",
                "the glass fills with `@`",
                "clear it with 00");
        }
    }

    fn check_attributes(&self, attributes: Area, cx: &mut Context) {
        if let Some((byte, at)) =
            attributes.codes(&self.ram, |byte| ![0, 3, 5].contains(&(byte & 7))).pop_first()
        {
            report!(cx, BITMAP_AS_ATTRIBUTES, at at,
                "the graphic area holds {byte:02X}, but in mode 84 it is read as text attributes",
                "no bitmap is shown, and characters blink, invert or vanish",
                "send 80 to show a bitmap, or use the attributes 0, 5 and 3, plus 8 to blink");
        }
    }
}

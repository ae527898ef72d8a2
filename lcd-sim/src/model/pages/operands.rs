use crate::context::Context;
use crate::rules;

/// A command that waits for operands at the command level.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Pending {
    pub opcode: u8,
    pub operands: [u8; 7],
    /// An operand went astray and has been reported, so what takes its place is not judged.
    pub spoiled: bool,
    needed: usize,
    received: usize,
    at: usize,
}

impl Pending {
    pub fn new(opcode: u8, needed: usize, cx: &Context) -> Self {
        Self { opcode, operands: [0; 7], spoiled: false, needed, received: 0, at: cx.transfer }
    }

    /// The bits of the first operand that the chip reads.
    ///
    /// Drivers set the others freely. But a byte that does so and is a usual command too is that
    /// command, swallowed because the operand was left out.
    pub fn field(&self, what: &str, mask: u8, cx: &mut Context) -> u8 {
        let (opcode, value) = (self.opcode, self.operands[0]);
        let is_command = match value {
            // Drivers send an offset of 64 for none.
            0x40 => opcode != 0xD3,
            0x81 | 0x8D | 0xA0..=0xA8 | 0xAC..=0xAF | 0xC0 | 0xC8 => true,
            0xD3 | 0xD5 | 0xD9..=0xDB | 0xE2 | 0xF8 => true,
            _ => false,
        };
        if self.spoiled {
            // It has been reported.
        } else if value & !mask != 0 && is_command {
            // Stored manifests build with such a byte after 20, if it gives an addressing mode.
            let is_mode = opcode == 0x20 && value & 3 != 3;
            let rule = if is_mode { &rules::UNLISTED_VALUE } else { &rules::MISSING_OPERAND };
            report!(
                cx,
                rule,
                "{opcode:02X} lacks its operand: {value:02X} is too large for {what}, and is a command",
                "that command is swallowed, and the setting is wrong",
                "follow {opcode:02X} with a value from 00 to {mask:02X}"
            );
        } else {
            cx.masked(what, value, mask);
        }
        value & mask
    }
}

/// Collects the operands of one command.
#[derive(Clone, Debug, Default)]
pub(crate) struct Operands(Option<Pending>);

impl Operands {
    pub fn expect(&mut self, opcode: u8, needed: usize, cx: &Context) {
        self.0 = Some(Pending::new(opcode, needed, cx));
    }

    pub fn is_waiting(&self) -> bool {
        self.0.is_some()
    }

    /// Takes an operand. Returns the command once it is complete.
    pub fn push(&mut self, byte: u8) -> Option<Pending> {
        let pending = self.0.as_mut()?;
        pending.operands[pending.received] = byte;
        pending.received += 1;
        self.0.take_if(|pending| pending.received == pending.needed)
    }

    /// Reports a data byte that comes where an operand is due.
    pub fn check_data(&mut self, byte: u8, cx: &mut Context) {
        let Some(pending) = &mut self.0 else { return };
        if !std::mem::replace(&mut pending.spoiled, true) {
            let opcode = pending.opcode;
            report!(
                cx,
                rules::WRONG_SELECT,
                "the operand of {opcode:02X} is sent as data",
                "it is written to RAM, and the next command is swallowed as the operand",
                "send operands at the command level: `C {opcode:02X} {byte:02X}`"
            );
        }
    }

    pub fn check_finished(&self, cx: &mut Context) {
        if let Some(Pending { opcode, needed, received, at, spoiled: false, .. }) = self.0 {
            report!(cx, rules::MISSING_OPERAND, at Some(at),
                "{opcode:02X} lacks an operand: it has {received} of {needed}",
                "the next command is swallowed as an operand",
                "send the operands straight after it, at the command level");
        }
    }
}

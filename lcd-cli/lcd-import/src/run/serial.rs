//! Bytes on a bare bus, where a select pin or a frame tells commands from data.

use super::call::Call;
use super::value::{Kind, Value};
use super::wire::Fault;
use super::writers::{byte_of, transfer};
use super::{Machine, Outcome};
use crate::error::Span;
use crate::family::Family;
use crate::names::Select;

/// What the next byte of a frame is.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Frame {
    #[default]
    None,
    I2cAddress,
    I2cControl,
    I2cOne(Select),
    I2cStream(Select),
    /// To some other device, which has been reported.
    I2cForeign,
    /// After the ST7920's start byte.
    HighHalf(Select),
    LowHalf(Select, u8, Span),
}

impl Frame {
    pub fn is_open(self) -> bool {
        self != Self::None
    }
}

fn is_display_address(address: i64) -> bool {
    matches!(address, 0x3C..=0x3F | 0x78 | 0x7A | 0x7C | 0x7E)
}

impl Machine<'_> {
    pub(super) fn start_frame(&mut self, call: &Call) {
        self.wire.lines.frame = Frame::I2cAddress;
        let is_address = |value: &&Value| {
            &*call.name == "beginTransmission"
                || value.name.as_ref().is_none_or(|name| !self.traits(name).is_handle)
        };
        if let Some(address) = call.values.last().filter(is_address) {
            self.send_bare(address, call);
        }
    }

    pub(super) fn stop_frame(&mut self) {
        self.wire.lines.frame = Frame::None;
    }

    pub(super) fn finish_frame(&mut self) {
        if let Frame::LowHalf(_, _, span) = self.wire.lines.frame {
            self.fail(span, "only half of this byte is sent", "send its low half too");
        }
    }

    fn check_address(&mut self, value: &Value) {
        let help = "call `write_command(byte)` and `write_data(byte)` instead, and delete what \
            goes to other devices";
        if self.family != Family::Paged {
            self.wire.lines.frame = Frame::I2cForeign;
            return self.fail(
                value.span,
                "this I2C transfer goes to a board whose wiring the file does not give",
                help,
            );
        }
        // An address from a header is taken for the display's.
        let Some(address) = value.as_int() else { return };
        let seven_bits = if address >= 0x78 { address >> 1 } else { address };
        if !is_display_address(address)
            || *self.wire.lines.i2c_address.get_or_insert(seven_bits) != seven_bits
        {
            self.wire.lines.frame = Frame::I2cForeign;
            self.fail(
                value.span,
                format!("the I2C address {address:#04X} is not the display's"),
                help,
            );
        }
    }

    pub(super) fn send_bare(&mut self, value: &Value, call: &Call) {
        self.wire.has_used_bus = true;
        let lines = self.wire.lines;
        if lines.frame == Frame::I2cAddress {
            self.wire.lines.frame = Frame::I2cControl;
            return self.check_address(value);
        } else if lines.frame == Frame::I2cForeign {
            return;
        }
        let byte = match byte_of(value) {
            Ok(byte) => byte,
            Err(error) => return self.wire.report(error, Fault::Unclear),
        };
        let is_st7920 = self.family == Family::St7920;
        self.wire.lines.frame = match (lines.frame, lines.select) {
            (Frame::I2cControl, _) => self.control_byte(byte, value.span),
            (Frame::I2cOne(select), _) => {
                self.emit(transfer(select, byte), value.span);
                Frame::I2cControl
            }
            (Frame::LowHalf(select, high, span), _) if byte & 0x0F == 0 => {
                self.emit(transfer(select, high | byte >> 4), span);
                Frame::HighHalf(select)
            }
            (Frame::None | Frame::HighHalf(_), _) if is_st7920 && byte == 0xF8 => {
                Frame::HighHalf(Select::Command)
            }
            (Frame::None | Frame::HighHalf(_), _) if is_st7920 && byte == 0xFA => {
                Frame::HighHalf(Select::Data)
            }
            (Frame::HighHalf(select), _) if byte & 0x0F == 0 => {
                Frame::LowHalf(select, byte, value.span)
            }
            (frame @ Frame::I2cStream(select), _) | (frame @ Frame::None, Some(select)) => {
                self.emit(transfer(select, byte), value.span);
                frame
            }
            _ => {
                let problem =
                    format!("nothing says whether `{}` sends a command or data", call.name);
                self.fail(
                    call.span,
                    problem,
                    "call `write_command(byte)` or `write_data(byte)` instead",
                );
                Frame::None
            }
        };
    }

    /// Bit 6 says data, and bit 7 that another control byte follows the next byte.
    fn control_byte(&mut self, byte: u8, span: Span) -> Frame {
        if byte & 0x3F != 0 {
            let problem = format!("{byte:#04X} stands where an I2C control byte belongs");
            self.fail(span, problem, "begin each transfer with 0x00 for commands or 0x40 for data");
        }
        let select = if byte & 0x40 == 0 { Select::Command } else { Select::Data };
        if byte & 0x80 == 0 { Frame::I2cStream(select) } else { Frame::I2cOne(select) }
    }

    /// Reads a call that sends a whole transfer. `false` if it does not have that form.
    pub(super) fn send_i2c_frame(&mut self, call: &Call) -> Outcome<bool> {
        if self.wire.lines.frame.is_open() {
            return Ok(false);
        }
        let is_address = |value: &Value| {
            value.as_int().is_some_and(is_display_address)
                || value
                    .name
                    .as_ref()
                    .is_some_and(|name| name.to_ascii_lowercase().contains("addr"))
        };
        let (address, control, rest) = match (&*call.name, &call.values[..]) {
            ("HAL_I2C_Mem_Write", [_, address, control, _, rest @ .., _]) => {
                (address, Some(control), rest)
            }
            (
                "HAL_I2C_Master_Transmit" | "i2c_write_blocking" | "i2c_master_write_to_device",
                [_, address, rest @ .., _],
            ) => (address, None, rest),
            ("writeto" | "writevto", [address, bytes, ..]) => {
                (address, None, std::slice::from_ref(bytes))
            }
            (
                "writeto_mem" | "write_byte_data" | "write_i2c_block_data" | "wiringPiI2CWriteReg8",
                [address, control, rest @ ..],
            ) => (address, Some(control), rest),
            (_, values) => match values.iter().take(2).position(is_address).map(|at| &values[at..])
            {
                Some([address, control @ Value { kind: Kind::Int(_), .. }, rest @ ..]) => {
                    (address, Some(control), rest)
                }
                Some([address, rest @ ..]) => (address, None, rest),
                _ => return Ok(false),
            },
        };
        let Some(mut payload) = self.payload(rest, call)? else { return Ok(false) };
        if &*call.name == "writevto" {
            let parts = std::mem::take(&mut payload);
            for part in parts {
                payload.extend(self.payload(&[part], call)?.unwrap_or_default());
            }
        }
        self.wire.lines.frame = Frame::I2cAddress;
        for value in [address].into_iter().chain(control).chain(&payload) {
            self.send_bare(value, call);
        }
        self.stop_frame();
        Ok(true)
    }
}

//! The SED1335, and the S1D13305, SED1330 and RA8835 that share its commands.
//!
//! Facts read: `ram` (32768), `oscillator_khz` (without it, the frame rate is only checked for being
//! too low at any clock), and this:
//!
//! | Fact | Value | Default |
//! | --- | --- | --- |
//! | `dual_scan` | the glass is scanned as an upper and a lower half: `yes`, `no` | `no` |

mod checks;
mod display;
mod registers;

use lcd_runtime::Select;

use self::registers::{CSRR, MREAD, MWRITE, Registers};
use super::{Chips, Controller, Model, areas};
use crate::context::{Context, LongWait, Register};
use crate::port::Nibbles;
use crate::ram::Ram;
use crate::ram_map::RamMap;
use crate::settings::{Setting, Settings};
use crate::{Blink, Glass, Hardware, facts, rules};

rules! {
    SYSTEM_SET_FIRST: Error "system-set-first" "RAM is accessed, or the init ends, with no complete SYSTEM SET.";
    SHORT_LINE_PERIOD: Error "short-line-period" "TC/R is less than C/R plus 4.";
    THREE_LAYER_TEXT: Error "three-layer-text" "A third layer is switched on with a text block, or on a dual-scan panel.";
    TALL_GLYPH: Error "tall-glyph" "A user glyph has more rows than the glyph height that is set.";
    FRAME_RATE: Warning "frame-rate" "The frame rate is outside 50 to 90 Hz.";
    NO_SPARE_BYTE: Warning "no-spare-byte" "The picture is scrolled by dots with no spare byte in a line.";
}

pub(super) static CONTROLLER: Controller = Controller {
    names: &["sed1335", "sed1330", "s1d13305", "ra8835"],
    facts: &["dual_scan"],
    rules: RULES,
    nibbles: Nibbles::No,
    command_high: true,
    status_select: Select::Data,
    build,
};

fn build(hardware: &Hardware) -> facts::Result<Chips> {
    let (width, height) = hardware.dots(1920, 512)?;
    Ok(vec![Box::new(Sed1335 {
        width,
        height,
        dual_scan: hardware.flag("dual_scan")?.unwrap_or(false),
        khz: hardware.number("oscillator_khz", 100..=60_000)?,
        ram: Ram::new(areas::ram_size(hardware, 32768)?),
        registers: Registers::default(),
        command: None,
        order_reported: false,
        long_glyph: None,
    })])
}

/// The command whose parameters are arriving.
#[derive(Clone, Copy, Debug)]
struct Command {
    opcode: u8,
    at: usize,
    /// Bytes written or read so far.
    count: usize,
    previous: u8,
    /// The pointer when it began.
    start: usize,
    /// The first byte beyond those that it takes.
    first_spare: Option<usize>,
}

#[derive(Clone, Debug)]
struct Sed1335 {
    width: usize,
    height: usize,
    dual_scan: bool,
    khz: Option<usize>,
    ram: Ram,
    registers: Registers,
    command: Option<Command>,
    order_reported: bool,
    /// The address and length of the last write that was one cell high, but longer than a glyph.
    long_glyph: Option<Register<(usize, usize)>>,
}

impl Sed1335 {
    /// Returns the pointer for a RAM access, and steps it.
    fn access(&mut self, first: bool, cx: &mut Context) -> usize {
        let registers = &mut self.registers;
        if first {
            let effect = "the data may land anywhere";
            cx.prefer_set(
                &registers.direction,
                "the pointer direction (CSRDIR)",
                "the pointer probably steps right, but no datasheet says so",
                format_args!("4C before the first RAM access"),
            );
            cx.prefer_set(
                &registers.pointer[1],
                "the pointer (CSRW)",
                effect,
                format_args!("`C 46`, `D 00 00` before the first RAM access"),
            );
        }
        let address = registers.pointer();
        let next = match registers.direction.value {
            0 => address + 1,
            1 => address.wrapping_sub(1),
            2 => address.wrapping_sub(registers.stride()),
            _ => address + registers.stride(),
        };
        registers.pointer[0].value = next as u8;
        registers.pointer[1].value = (next >> 8) as u8;
        address
    }
}

impl Model for Sed1335 {
    fn command(&mut self, byte: u8, cx: &mut Context) {
        self.check_command_end(cx);
        self.check_order(byte, cx);
        let start = self.registers.pointer();
        self.command = Some(Command {
            opcode: byte,
            at: cx.transfer,
            count: 0,
            previous: 0,
            start,
            first_spare: None,
        });
        self.registers.begin(byte, cx);
    }

    fn data(&mut self, byte: u8, cx: &mut Context) {
        let Some(command) = &mut self.command else {
            name!(cx, "data with no command");
            return report!(
                cx,
                rules::WRONG_SELECT,
                "data is written before any command",
                "it is lost",
                "send commands with A0 high (`C`), then their parameters with A0 low (`D`)"
            );
        };
        let Command { opcode, count, previous, .. } = *command;
        (command.count, command.previous) = (count + 1, byte);
        if opcode == MWRITE {
            let address = self.access(count == 0, cx);
            cx.name_write("RAM", address);
            areas::check_write(
                address,
                self.ram.len(),
                || self.ram.written(address) == Some(byte),
                cx,
            );
            self.ram.write(address, byte, cx.transfer);
        } else if registers::describe(opcode).is_some_and(|(_, takes)| count >= takes) {
            cx.name_write("nowhere", 0);
            command.first_spare.get_or_insert(cx.transfer);
        } else {
            self.registers.parameter(opcode, count, [previous, byte], cx);
        }
    }

    /// The one live bit follows the line scan, and is of no use as a handshake.
    fn read_status(&mut self, _: &mut Context) -> u8 {
        0
    }

    fn read_data(&mut self, cx: &mut Context) -> u8 {
        let (opcode, count) =
            self.command.map_or((0, 0), |command| (command.opcode, command.count));
        let byte = match (opcode, count) {
            (MREAD, _) => {
                let address = self.access(count == 0, cx);
                self.ram.read(address)
            }
            (CSRR, 0 | 1) => self.registers.pointer[count].value,
            _ => {
                report!(
                    cx,
                    rules::INVALID_READ,
                    "data is read, but no command has any to give",
                    "the byte that comes back is stale",
                    "send MREAD (43) or CSRR (47) first"
                );
                return 0xFF;
            }
        };
        if let Some(command) = &mut self.command {
            command.count += 1;
        }
        byte
    }

    fn reset(&mut self, cx: &mut Context) {
        self.registers = Registers::default();
        self.command = None;
        self.order_reported = false;
        cx.require(LongWait {
            after: "the reset pulse",
            least_us: 3000,
            safe_us: 3000,
            pollable: false,
            effect: "SYSTEM SET is lost, and the glass stays blank",
        });
    }

    fn check_finished(&mut self, cx: &mut Context) {
        self.check_command_end(cx);
    }

    fn check_picture(&self, cx: &mut Context) {
        if self.registers.has_system() {
            self.check_system(cx);
            self.check_blocks(cx);
        }
    }

    fn check_init(&self, cx: &mut Context) {
        self.check_setup(cx);
    }

    fn draw(&self, glass: &mut Glass, blink: Blink) {
        self.draw_layers(glass, blink);
    }

    fn text(&self) -> Vec<String> {
        self.text_rows()
    }

    fn ram(&self) -> &Ram {
        &self.ram
    }

    fn settings(&self) -> Settings {
        let registers = &self.registers;
        Settings::from([
            (Setting::ON, registers.on.value.into()),
            (Setting::CURSOR, (registers.flashing.value & 3).into()),
            (Setting::SHIFT, registers.dot_scroll.value.into()),
            (Setting::COMBINE, (registers.overlay.value & 3).into()),
            (Setting::DUTY, registers.lines() as u32),
            (Setting("flashing blocks"), (registers.flashing.value & 0xA8).into()),
            (Setting("P1 of SYSTEM SET"), registers.system[0].value.into()),
            (Setting("P2 of SYSTEM SET"), registers.system[1].value.into()),
            (Setting("bytes in a line"), registers.line_bytes() as u32),
            (Setting("line period"), registers.line_period() as u32),
        ])
    }

    fn ram_map(&self) -> RamMap {
        self.map()
    }
}

//! The ST7565 (S, P and R), and the [chips] that copy its command set.
//!
//! Facts read: `column_offset`, `upright_segments` (`reversed` is A1), `upright_commons`
//! (`reversed` is C8), `duty`, `bias`, `supply`, and these:
//!
//! | Fact | Value | Default |
//! | --- | --- | --- |
//! | `row_offset` | the start line for an upright picture | `0` |
//! | `power` | the circuits in use: `internal` (2F), `regulator` (2B), `follower` (29), `external` (28) | `internal` |
//! | `irs` | the IRS pin: `high` for the internal resistors, `low` | `high` |
//! | `booster` | the factor that the capacitors are wired for, 2 to 6 | |
//! | `booster_limit` | the most volts that the booster may give | |
//! | `booster_command` | whether the chip has F8: `yes`, `no` | `yes` |
//! | `drive_min`, `drive_max` | the window of the LCD voltage, in volts | |

pub(super) mod chips;
mod power;

use self::chips::{Extras, Variant};
use self::power::{Power, Supply};
use super::pages::{Advance, Axis, Operands, Pending, Pointer, View, Window, Wiring};
use super::{Chips, Model};
use crate::context::{Context, LongWait, Register, bit};
use crate::ram::Ram;
use crate::ram_map::{Addressing, RamMap};
use crate::settings::{Setting, Settings};
use crate::{Blink, Glass, Hardware, HardwareError, facts, rules};

rules! {
    LOST_BY_RESET: Warning "lost-by-reset" "A soft reset clears a setting that is not sent again.";
    WRONG_BIAS: Error "wrong-bias" "The bias is not the module's.";
    BOOSTER_TOO_LOW: Error "booster-too-low" "The LCD voltage is not below the booster's output.";
    OVERVOLTAGE: Error "overvoltage" "The booster's output is over the module's limit.";
    SOFT_RESET_ONLY: Warning "soft-reset-only" "The init resets an ST7565 by command, and never by its pin.";
}

const COLUMNS: u16 = 132;
const LINES: usize = 64;
const ICON_PAGE: u8 = 8;

#[derive(Clone, Debug)]
struct St7565 {
    variant: &'static Variant,
    wiring: Wiring,
    supply: Supply,
    /// Common outputs that are scanned, without the icon row.
    scanned: usize,
    ram: Ram,
    view: View,
    pointer: Pointer,
    operands: Operands,
    power: Power,
    /// Between FF and FE, an ST7567A takes another set of commands, which is not modelled.
    in_extension: bool,
    /// A command since the reset may have changed the picture in a way that is not modelled.
    has_unmodelled: bool,
    was_reset: bool,
    lost: Option<Lost>,
}

/// What was set when a soft reset came.
#[derive(Clone, Debug)]
struct Lost {
    at: usize,
    view: View,
    power: Power,
}

impl St7565 {
    fn build(hardware: &Hardware, variant: &'static Variant) -> facts::Result<Chips> {
        let wiring = Wiring::new(hardware, COLUMNS, 65, Axis::Y)?;
        let rows = 0..wiring.height.min(LINES);
        let reach = rows.map(|y| wired_common(y, &wiring) + 1).max().unwrap_or(LINES);
        let usual = if wiring.row_offset == 0 { wiring.height } else { LINES };
        let duty = hardware.number("duty", 1..=65_usize)?.unwrap_or(usual);
        // An odd duty counts the icon row.
        let scanned = (duty & !1).max(wiring.height).min(LINES);
        if reach > scanned {
            let message = format!(
                "with this row offset the glass lies beyond the {scanned} rows of the duty; use a duty of 65"
            );
            return Err(HardwareError::new("row_offset", message));
        }
        Ok(vec![Box::new(Self {
            variant,
            wiring,
            supply: Supply::new(hardware, variant, scanned)?,
            scanned,
            ram: Ram::new(usize::from(COLUMNS) * 9),
            view: View::default(),
            pointer: reset_pointer(),
            operands: Operands::default(),
            power: Power::default(),
            in_extension: false,
            has_unmodelled: false,
            was_reset: false,
            lost: None,
        })])
    }

    fn complete(&mut self, command: Pending, cx: &mut Context) {
        let Pending { opcode, operands: [value, ..], spoiled, .. } = command;
        match opcode {
            0x85 | 0xAD if self.variant.extras.is_unconfirmed() => {
                name!(cx, "a command of other revisions");
            }
            0x85 | 0xD3 | 0xE6 => {
                name!(cx, "partial display, inversion or clock setting");
                self.has_unmodelled = true;
            }
            0x81 => {
                let volume = command.field("the volume (contrast)", 0x3F, cx);
                name!(cx, "volume {volume}");
                self.power.volume = cx.set(volume);
            }
            0xAD => {
                let mode = command.field("the indicator mode", 3, cx);
                name!(cx, "static indicator mode {mode}");
            }
            0xF8 if spoiled => {}
            0xF8 => self.power.set_booster(&command, self.variant, &self.supply, cx),
            0xFA if self.variant.extras != Extras::AdvancedControl => {
                name!(cx, "a command of other revisions");
            }
            _ => {
                name!(cx, "advanced control {value:02X}");
                // A reset sets the top bit, which is the temperature coefficient.
                self.has_unmodelled |= !bit(value, 7);
                self.pointer.advance = match value & 3 {
                    3 => Advance::Across,
                    2 => Advance::AroundPage,
                    _ => Advance::UpToLastColumn,
                };
                self.pointer.set_last_page(7);
            }
        }
    }

    fn unconfirmed(&mut self, opcode: u8, cx: &mut Context) {
        report!(
            cx,
            rules::UNLISTED_VALUE,
            "{opcode:02X} is a command of related chips or later revisions, which this one is not known to have",
            "it may be ignored or start a factory test, and its operands may run as commands",
            "leave it out, unless the module's datasheet asks for it"
        );
        self.in_extension = opcode == 0xFF;
        self.has_unmodelled |= self.in_extension;
        match opcode {
            0x85 | 0xAD | 0xFA => self.operands.expect(opcode, 1, cx),
            _ => name!(cx, "a command of other revisions"),
        }
    }

    fn soft_reset(&mut self, cx: &mut Context) {
        name!(cx, "soft reset");
        self.lost = Some(Lost { at: cx.transfer, view: self.view, power: self.power.clone() });
        self.view.start_line = Register::default();
        self.view.commons_reversed = Register::default();
        let advance = self.pointer.advance;
        self.pointer = reset_pointer();
        self.pointer.advance = advance;
        self.power.soft_reset();
    }

    fn check_lost(&self, cx: &mut Context) {
        let Some(Lost { at, view, power }) = &self.lost else { return };
        let settings = [
            ("start line", view.start_line.value != 0, self.view.start_line.at),
            ("common direction", view.commons_reversed.value, self.view.commons_reversed.at),
            ("resistor ratio", power.ratio.is_set(), self.power.ratio.at),
            ("volume", power.volume.value != Power::RESET_VOLUME, self.power.volume.at),
        ];
        for (setting, _, _) in
            settings.iter().filter(|(_, changed, again)| *changed && again.is_none())
        {
            report!(cx, LOST_BY_RESET, at Some(*at),
                "E2 resets the {setting}, which is set before it and not again",
                "the setting is lost",
                "send E2 first, or leave it out");
        }
    }

    /// The RAM line that row `y` of the glass shows.
    fn line(&self, y: usize) -> usize {
        if y == LINES {
            return usize::from(ICON_PAGE) * 8;
        }
        let common = wired_common(y, &self.wiring);
        let mirrored = self.wiring.commons_mirrored(&self.view);
        let row = if mirrored { self.scanned - 1 - common } else { common };
        (usize::from(self.view.start_line.value) + row) % LINES
    }

    /// The RAM line at the edge of the glass that the scan comes from.
    fn first_line(&self) -> usize {
        let mirrored = self.wiring.commons_mirrored(&self.view);
        self.line(if mirrored { self.wiring.height.min(LINES) - 1 } else { 0 })
    }

    fn check_reset(&self, cx: &mut Context) {
        if !self.variant.needs_reset || self.was_reset {
            return;
        }
        match &self.lost {
            Some(Lost { at, .. }) => report!(cx, SOFT_RESET_ONLY, at Some(*at),
                "the reset pin is never pulsed, and E2 resets only some of the registers",
                "unless the board resets it at power-on, the controller may stay blank",
                "begin with a reset pulse and a wait: `R`, `W 1000`"),
            None => report!(cx, rules::NO_RESET, at None,
                "the controller is never reset",
                "the controller starts in an undefined state, and may stay blank",
                "begin with a reset pulse and a wait: `R`, `W 1000`"),
        }
    }
}

/// How many rows into an upright scan row `y` of the glass comes.
fn wired_common(y: usize, wiring: &Wiring) -> usize {
    (LINES + y - wiring.row_offset) % LINES
}

fn reset_pointer() -> Pointer {
    Pointer::new(COLUMNS.into(), usize::from(ICON_PAGE) + 1, Advance::UpToLastColumn)
}

impl Model for St7565 {
    fn command(&mut self, byte: u8, cx: &mut Context) {
        if self.in_extension {
            self.in_extension = byte != 0xFE;
            return name!(cx, "a command of the extension set");
        }
        if self.operands.is_waiting() {
            if let Some(command) = self.operands.push(byte) {
                self.complete(command, cx);
            }
            return;
        }
        if self.pointer.command(byte, &self.wiring, &self.view, cx) || self.view.command(byte, cx) {
            return;
        }
        match byte {
            0x20..=0x27 => self.power.set_ratio(byte & 7, self.variant, cx),
            0x28..=0x2F => self.power.set_circuits(byte & 7, cx),
            0xA2 | 0xA3 => self.power.set_bias(bit(byte, 0), &self.supply, cx),
            0xE0 | 0xEE => self.pointer.modify(byte == 0xE0, cx),
            0xE2 => self.soft_reset(cx),
            0xFF if self.variant.extras == Extras::ExtensionSet => {
                name!(cx, "enter the extension set");
                self.has_unmodelled = true;
                self.in_extension = true;
            }
            0x30..=0x3F | 0x82..=0x84 | 0xE4 | 0xE5
                if self.variant.extras == Extras::PartialDisplay =>
            {
                name!(cx, "partial display, inversion or clock setting");
                self.has_unmodelled = true;
            }
            0x85 | 0xD3 | 0xE6 if self.variant.extras == Extras::PartialDisplay => {
                self.operands.expect(byte, 1, cx);
            }
            0x84 | 0x85 | 0xAC | 0xAD | 0xFA | 0xFC..=0xFF
                if self.variant.extras.is_unconfirmed() =>
            {
                self.unconfirmed(byte, cx);
            }
            0xAC => name!(cx, "static indicator off"),
            0x81 | 0xAD | 0xF8 => self.operands.expect(byte, 1, cx),
            0xFA if self.variant.extras == Extras::AdvancedControl => {
                self.operands.expect(byte, 1, cx)
            }
            // Inits for the UC1701 and the NT7534 are run on this chip too.
            0x84 | 0xE4 | 0xE5 => cx.ignored(byte, "is a command of related chips"),
            0xFA => self.unconfirmed(byte, cx),
            0xF0..=0xFF => cx.undefined(
                byte,
                "leave it out: it starts a factory test, which only a reset or E3 ends",
            ),
            0x30..=0x3F => cx.undefined(
                byte,
                "the resistor ratios are 20 to 27, and the power settings 28 to 2F",
            ),
            _ => cx.undefined(
                byte,
                "leave it out, or check that the bytes are meant for this controller",
            ),
        }
    }

    fn data(&mut self, byte: u8, cx: &mut Context) {
        self.operands.check_data(byte, cx);
        self.pointer.write(byte, &mut self.ram, cx);
    }

    fn read_status(&mut self, cx: &mut Context) -> u8 {
        u8::from(!self.view.segments_reversed) << 6
            | u8::from(!self.view.on.value) << 5
            | u8::from(cx.is_busy()) << 4
    }

    fn read_data(&mut self, _: &mut Context) -> u8 {
        self.pointer.read(&self.ram)
    }

    fn reset(&mut self, cx: &mut Context) {
        self.view = View::default();
        self.operands = Operands::default();
        self.power = Power::default();
        self.has_unmodelled = false;
        self.pointer = reset_pointer();
        (self.in_extension, self.was_reset, self.lost) = (false, true, None);
        let (least_us, safe_us) = self.variant.reset_wait_us;
        cx.require(LongWait {
            after: "the reset pulse",
            least_us,
            safe_us,
            pollable: true,
            effect: "the first commands are lost",
        });
    }

    fn check_finished(&mut self, cx: &mut Context) {
        self.operands.check_finished(cx);
        self.pointer.check_finished(&self.wiring, &self.view, cx);
    }

    fn check_init(&self, cx: &mut Context) {
        self.check_reset(cx);
        self.check_lost(cx);
        self.power.check(self.variant, &self.supply, cx);
        let (start, error) = (self.view.start_line, self.first_line());
        let remedy = format!("{:02X}", 0x40 + (LINES + usize::from(start.value) - error) % LINES);
        self.wiring.check_scan(&self.view, error, start.at, &remedy, cx);
        self.view.check_init(cx);
    }

    fn draw(&self, glass: &mut Glass, _: Blink) {
        let column = |x| Some(self.wiring.column(x, self.view.segments_reversed));
        let window = Window {
            columns: (0..self.wiring.width).map(column).collect(),
            lines: (0..self.wiring.height).map(|y| Some(self.line(y))).collect(),
        };
        self.view.draw(glass, &self.ram, self.wiring.columns, &window);
    }

    fn ram(&self) -> &Ram {
        &self.ram
    }

    fn settings(&self) -> Settings {
        let mut settings = self.view.settings();
        settings.extend(self.power.settings());
        settings
            .insert(Setting("commands that the model does not follow"), self.has_unmodelled.into());
        settings
    }

    fn ram_map(&self) -> RamMap {
        let graphics = Some(self.wiring.area(&self.view, self.first_line()));
        RamMap { graphics, addressing: Addressing::Page, ..RamMap::default() }
    }
}
